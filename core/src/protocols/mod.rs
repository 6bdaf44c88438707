//! The algorithms, one to a file, and their registry.

pub mod consensus;
pub mod course;
pub mod detectors;
pub mod election;
mod mailbox;
pub mod membership;
pub mod radio;

use crate::sim::ProtocolInfo;

/// Every protocol, in teaching order.
pub fn all() -> impl Iterator<Item = &'static ProtocolInfo> {
    [detectors::ALL, consensus::ALL, course::ALL, radio::ALL, election::ALL, membership::ALL]
        .into_iter()
        .flatten()
        .copied()
}

pub fn find(id: &str) -> Option<&'static ProtocolInfo> {
    all().find(|info| info.id == id)
}
