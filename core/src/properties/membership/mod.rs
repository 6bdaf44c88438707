//! The properties of a partition detector, and AGM1 to AGM5 of group membership.
//!
//! Nodes publish their detector outputs and their views as [`facts`].

pub mod facts;
mod latest;
mod lineage;
mod succession;

pub use facts::{Label, Sets, View, ViewId};
pub use latest::partitions;
pub use lineage::{Generation, Lineage};

use super::{Rule, assumptions, disconnection};
use crate::sim::Monitor;

pub fn detector_monitors(nodes: u16) -> Vec<Box<dyn Monitor>> {
    let mut monitors = latest::of_outputs(nodes);
    monitors.push(disconnection::STRONG_ACCURACY.boxed());
    monitors.extend([assumptions::LOSS_ENDS, assumptions::PAUSES_END].map(Rule::boxed));
    monitors.push(latest::scripts_end());
    monitors
}

/// In the paper's order, followed by those of the detector beneath.
pub fn monitors(nodes: u16) -> Vec<Box<dyn Monitor>> {
    [latest::of_views(nodes), succession::monitors(nodes), detector_monitors(nodes)].concat()
}
