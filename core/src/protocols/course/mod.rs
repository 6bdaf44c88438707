//! The algorithms of S. Krakowiak's course on consensus.
//!
//! The modules with an `INFO` are protocols. The others are the parts that they
//! are built from.

pub mod broadcast;
pub mod coordinator;
pub mod detector;
mod exchange;
pub mod failure_detectors;
mod flood;
mod guided;
pub mod paxos;
pub mod perfect;
pub mod rotating;
pub mod strong;
pub mod symmetric;
pub mod synchronous;
mod values;

use crate::sim::{Param, ProtocolInfo};

pub const ALL: &[&ProtocolInfo] = &[
    &broadcast::INFO,
    &coordinator::INFO,
    &symmetric::INFO,
    &synchronous::INFO,
    &failure_detectors::INFO,
    &perfect::INFO,
    &strong::INFO,
    &rotating::INFO,
    &paxos::INFO,
];

/// The bound on a message's delay that the nodes believe in.
pub const DELTA: Param = Param::span("delta", |setup| setup.network.delay.most.into());

/// How many nodes a coordinator or a primary waits for. Any two majorities
/// share a node; two halves need not.
pub fn quorum(nodes: u16, variant: &str) -> u32 {
    let half = u32::from(nodes) / 2;
    if variant == "half-quorum" { half.max(1) } else { half + 1 }
}
