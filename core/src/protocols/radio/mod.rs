//! Abboud, Delporte and Fauconnier's algorithms for anonymous sensors with
//! collision detectors.

pub mod back_off;
pub mod broadcast;
pub mod eventual;
pub mod maximum;
pub mod values;

use crate::sim::radio::medium;
use crate::sim::{ProtocolInfo, Setup, Tick};

pub const ALL: &[&ProtocolInfo] =
    &[&broadcast::INFO, &eventual::INFO, &maximum::INFO, &values::INFO];

/// An `until` that leaves so many `rounds` after the last scripted fault, and
/// some to spare for those that the user adds.
fn after_faults(setup: &Setup, rounds: Tick) -> Tick {
    const SPARE: Tick = 10;
    setup.last_event().max(setup.params.ticks(medium::STABILISATION)) + rounds + SPARE
}
