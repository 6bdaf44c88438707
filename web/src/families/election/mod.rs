//! The arrows, gauges, plot and controls of the leader election.

mod controls;
mod electors;
mod links;

use hearsay_core::protocols;
use yew::prelude::*;

use super::Family;

pub const FAMILY: Family = Family {
    protocols: protocols::election::ALL,
    pictures: &[links::PICTURE],
    overlay: electors::overlay,
    controls: |view| html! { <controls::Scramble scenario={view.run.scenario.clone()} /> },
    node_controls: controls::node,
    // A message takes up to two thirds of a second, whatever δ is.
    pace: |scenario| (1.5 * f64::from(scenario.setup.network.delay.most)).min(240.0),
    ..Family::PLAIN
};
