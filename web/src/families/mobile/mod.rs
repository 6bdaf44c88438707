//! The pictures of the detectors for mobile nodes.

mod cycle;
mod handles;
mod hysteresis;

use super::Family;

pub const FAMILY: Family = Family { pictures: &[hysteresis::PICTURE], ..Family::PLAIN };
