//! The protocols of the consensus course, held to what the course proves.

#[path = "../support/mod.rs"]
mod support;

mod broadcast;
mod comparison;
mod detectors;
mod guided;
mod monitors;
mod oracles;
mod paxos;
mod rotating;
mod single_round;
mod stalls;

use hearsay_core::Scenario;
use hearsay_core::protocols::course::detector::{DETECTOR, Source};
use hearsay_core::sim::{Logged, NodeId, NodeSet, Status, Stream, Tick};
use support::{Fault, Run, log};

/// Seeded fault runs for each protocol.
const RUNS: u64 = 2000;

/// [`Fault::ASYNCHRONY`], and as many crashes again.
#[rustfmt::skip]
const CRASHES_AND_ASYNCHRONY: &[Fault] = &[
    Fault::Crash, Fault::Crash, Fault::Crash, Fault::CrashMidSend, Fault::CrashMidSend,
    Fault::CrashMidSend, Fault::CrashMidSend, Fault::Pause, Fault::Partition, Fault::Cut,
    Fault::Loss, Fault::Slowness, Fault::WildStart, Fault::Lateness,
];

fn on(mut scenario: Scenario, source: Source) -> Scenario {
    scenario.setup.params.set(DETECTOR, source.value());
    scenario
}

fn log_until(scenario: &Scenario, tick: Tick) -> Vec<Logged> {
    log(scenario).into_iter().take_while(|entry| entry.tick <= tick).collect()
}

fn crashed(run: &Run) -> NodeSet {
    let nodes = run.outcome.nodes.iter();
    nodes.filter(|node| node.status == Status::Crashed).map(|node| node.id).collect()
}

/// Each node's decision, with 0 for none.
fn decisions(run: &Run) -> Vec<i64> {
    run.ints("decision").into_iter().map(Option::unwrap_or_default).collect()
}

/// A random tree and a few more links, so that crashes often cut it.
fn on_random_graph(mut scenario: Scenario) -> Scenario {
    let (nodes, mut stream) = (scenario.setup.nodes, Stream::new(!scenario.setup.seed));
    let mut links = Vec::new();
    for node in 2..=nodes {
        let parent = stream.between(1, u32::from(node) - 1) as u16;
        let others = (1..node).filter(|&other| other == parent || stream.percent(35));
        links.extend(others.map(|other| [NodeId(other), NodeId(node)]));
    }
    scenario.setup.network.links = Some(links);
    scenario
}
