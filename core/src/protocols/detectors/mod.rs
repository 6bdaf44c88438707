//! Detectors of failures, connectivity and disconnections.
//!
//! The modules with an `INFO` are protocols. The others are the parts that
//! they, and consensus, are built from.

pub mod cd;
pub mod connectivity;
pub mod dd;
pub mod disconnection;
pub mod hbd;
pub mod heartbeat;
pub mod hysteresis;
pub mod link_quality;
pub mod watch;

use crate::sim::ProtocolInfo;

pub const ALL: &[&ProtocolInfo] =
    &[&heartbeat::INFO, &connectivity::INFO, &disconnection::INFO, &hbd::INFO, &link_quality::INFO];
