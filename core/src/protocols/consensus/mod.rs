//! Consensus algorithms.

pub mod with_disconnection;

use crate::sim::ProtocolInfo;

pub const ALL: &[&ProtocolInfo] = &[&with_disconnection::INFO];
