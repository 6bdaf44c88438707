//! The detectors and the consensus for mobile nodes, held to their paper.

#[path = "../support/mod.rs"]
mod support;

mod connectivity;
mod consensus;
mod disconnection;
mod heartbeat;
mod link_quality;
mod monitors;

/// Seeded fault runs for each protocol.
const RUNS: u64 = 2000;
