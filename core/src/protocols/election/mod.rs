//! Leader election.

pub mod stabilising;
pub mod view;

use crate::sim::ProtocolInfo;

pub const ALL: &[&ProtocolInfo] = &[&stabilising::INFO];
