//! The pictures of partition detection and group membership.

mod dictate;
mod estimates;
mod graph;
mod hulls;
mod lineage;
mod outputs;
mod sets;

use std::rc::Rc;

use hearsay_core::protocols::membership::pictures::{Chronicle, Group};
use hearsay_core::sim::{Condition, NodeSet};
use yew::prelude::*;

use super::Family;
use crate::pictures::View;
use crate::state::Run;

pub const FAMILY: Family = Family {
    protocols: hearsay_core::protocols::membership::ALL,
    pictures: &[lineage::PICTURE, outputs::PICTURE, estimates::PICTURE, graph::PICTURE],
    underlay: hulls::underlay,
    node_controls: dictate::controls,
    hides_routine: true,
    // Brisk, since most of a run is spent waiting for heartbeats.
    pace: |_| 40.0,
    ..Family::PLAIN
};

/// What the nodes have reported up to `step`. It is read again only when that has grown.
#[hook]
fn use_chronicle(run: &Run, step: u32) -> Rc<Chronicle> {
    let reports = run.history().log().partition_point(|entry| entry.step <= step);
    use_memo((run.clone(), reports), |(run, _)| {
        Chronicle::new(run.scenario.setup.nodes, run.history().log(), step)
    })
}

fn live(view: &View) -> NodeSet {
    view.run.nodes().filter(|&p| view.snapshot.node(p).condition != Condition::Crashed).collect()
}

/// The groups at the moment shown, each with the class of its colour.
fn groups(view: &View, chronicle: &Chronicle) -> Vec<(Group, &'static str)> {
    let colours = ["group-a", "group-b", "group-c", "group-d"].into_iter().cycle();
    chronicle.groups(live(view)).into_iter().zip(colours).collect()
}
