//! Partition detection and group membership.

#[path = "../support/mod.rs"]
mod support;

mod agreement;
mod detector;
mod monitors;
mod pictures;
mod random;
mod scenarios;
mod stalls;
mod topology;
mod transport;

use hearsay_core::Scenario;
use hearsay_core::properties::membership::Sets;
use hearsay_core::properties::membership::facts::Output;
use hearsay_core::protocols::membership::pictures::Chronicle;
use hearsay_core::scenario::topology::Shape;
use hearsay_core::sim::{Datum, Tick};
use support::{Run, log, parse, set};

/// Members, failed, disconnected and partitioned.
fn sets(members: &[u16], failed: &[u16], disconnected: &[u16], partitioned: &[u16]) -> Sets {
    let [members, failed, disconnected, partitioned] =
        [members, failed, disconnected, partitioned].map(set);
    Sets { members, failed, disconnected, partitioned }
}

/// The sets that a node ends with, as `hearsay run` gives them.
fn last_sets(run: &Run, node: u16) -> Sets {
    let view = run.output(node, "view");
    let fields = ["members", "failed", "disconnected", "partitioned"];
    Sets::decode(&fields.map(|name| view.get(name).cloned().unwrap_or(Datum::Nil))).expect("sets")
}

fn chronicle(scenario: &Scenario) -> Chronicle {
    Chronicle::new(scenario.setup.nodes, &log(scenario), u32::MAX)
}

/// `rest` is the file from `until` on.
fn shaped(protocol: &str, shape: Shape, nodes: u16, rest: &str) -> Scenario {
    let mut scenario = parse(&format!("protocol = {protocol:?}\nnodes = {nodes}\n{rest}"));
    scenario.set_shape(shape).unwrap();
    scenario
}

/// Each new output of the detector of `node`, from tick `from` on.
fn outputs(scenario: &Scenario, node: u16, from: Tick) -> Vec<(Tick, Sets)> {
    let own = log(scenario).into_iter().filter(|entry| entry.node.0 == node && entry.tick >= from);
    own.filter_map(|entry| Some((entry.tick, Output::from_report(&entry.report)?.sets))).collect()
}
