//! Whatever a file may say, every protocol runs it without a panic.

use std::panic::{AssertUnwindSafe, catch_unwind};

use hearsay_core::history::History;
use hearsay_core::sim::{Domain, Network, NodeId, NodeSet, Stream};
use hearsay_core::{Scenario, protocols};

use crate::support::{Fault, Mix, Tally, catalogues, ensure};
use crate::texts::assert_run_is_worded;

const LAWLESS: Mix = Mix {
    nodes: (2, 7),
    faults: Fault::ALL,
    most_faults: 14,
    victims: |nodes| nodes,
    calm: 200,
    until: 400,
    ..Mix::USUAL
};

/// Any variant, topology and link model, and parameters at their extremes.
fn wild(protocol: &str, seed: u64) -> Scenario {
    let (mut scenario, mut stream) = (LAWLESS.scenario(protocol, seed), Stream::new(!seed));
    let setup = &mut scenario.setup;
    setup.variant = stream.pick(scenario.protocol.variants);
    setup.network.reliable ^= stream.percent(20);
    if stream.percent(25) {
        let nodes = NodeId::all(setup.nodes);
        let mut pairs: Vec<_> =
            nodes.clone().flat_map(|a| nodes.clone().map(move |b| [a, b])).collect();
        pairs.retain(|[a, b]| a != b && stream.percent(60));
        setup.network.one_way_links = pairs.split_off(pairs.len() / 2);
        setup.network.links = Some(pairs);
    }
    if scenario.protocol.radio {
        // Its files have no `[network]`.
        setup.network = Network::new(scenario.protocol.reliable_links);
    }
    for param in scenario.protocol.all_params() {
        let value = match param.domain {
            Domain::Range(least, most) => stream.pick(&[least, most, most.min(least + 3)]),
            Domain::Choice(words) => stream.between(0, words.len() as u32 - 1).into(),
            Domain::Flag => stream.between(0, 1).into(),
            Domain::Nodes => (stream.bits() & NodeSet::all(setup.nodes).bits()) as i64,
        };
        if stream.percent(15) {
            setup.params.set(param, value);
        }
    }
    scenario
}

fn survives(scenario: &Scenario, look: impl FnOnce()) {
    ensure(scenario, catch_unwind(AssertUnwindSafe(look)).is_ok(), "the run panicked");
}

#[test]
fn accepted_scenarios_never_panic() {
    let catalogues = catalogues();
    for protocol in protocols::all() {
        let mut tally = Tally::default();
        for seed in 0..200 {
            let scenario = wild(protocol.id, seed);
            let Ok(read) = Scenario::parse(&scenario.to_toml()) else { continue };
            ensure(&scenario, read == scenario, "the file reads back changed");
            survives(&scenario, || tally.note(protocol.id, scenario.run().events > 0));
            if seed < 10 {
                survives(&scenario, || assert_run_is_worded(&scenario, &catalogues));
            }
        }
        tally.assert_each_at_least(20);
    }
}

#[test]
fn the_smallest_and_largest_networks_run() {
    for protocol in protocols::all() {
        for nodes in [1, 2, protocol.max_nodes] {
            let source = format!("protocol = '{}'\nnodes = {nodes}\nuntil = 60", protocol.id);
            // A protocol may refuse so few nodes, but not so many.
            let Ok(scenario) = Scenario::parse(&source) else {
                assert!(nodes < 3, "{source}");
                continue;
            };
            survives(&scenario, || {
                let mut history = History::new(scenario.clone());
                let end = history.end();
                assert_eq!(history.snapshot(end).nodes.len(), usize::from(nodes));
            });
        }
    }
}
