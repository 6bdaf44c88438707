//! Seeded runs of the whole stack: faults on random graphs, then calm.

use std::collections::BTreeSet;

use hearsay_core::Scenario;
use hearsay_core::properties::membership::{Label, Sets, View};
use hearsay_core::protocols::membership::pictures::{Chronicle, Layer};
use hearsay_core::protocols::membership::script;
use hearsay_core::scenario::Outcome;
use hearsay_core::scenario::topology::Shape;
use hearsay_core::sim::{
    Action, Ending, Event, LinkChoice, Logged, Machine, NodeId, NodeSet, Params, Report, Role,
    Snapshot, Status, Stream, Tick,
};

use crate::last_sets;
use crate::support::{Fault, Mix, Run, Tally, ensure};

const CALM: Tick = 2500;
/// A run has come to rest once only heartbeats were sent for this long.
const QUIET: Tick = 2500;

const MIX: Mix = Mix {
    nodes: (3, 8),
    faults: Fault::ALL,
    most_faults: 8,
    victims: |nodes| nodes / 2 + 1,
    longest_delay: 60,
    calm: CALM,
    until: 60_000,
};

/// One of the shapes, a one-way ring, or any directed graph.
fn rewire(scenario: &mut Scenario, stream: &mut Stream) {
    let nodes = scenario.setup.nodes;
    let (choice, density) = (stream.between(0, 7) as usize, stream.between(25, 70));
    if let Some(&shape) = Shape::ALL.get(choice) {
        return scenario.set_shape(shape).unwrap();
    }
    for from in NodeId::all(nodes) {
        for to in NodeId::all(nodes).filter(|&to| to != from) {
            let keep =
                if choice == 5 { to.0 == from.0 % nodes + 1 } else { stream.percent(density) };
            if !keep {
                scenario.remove_link(LinkChoice { from, to, one_way: true }).unwrap();
            }
        }
    }
}

/// Makes one detector say anything at all for a while.
fn mislead(scenario: &mut Scenario, stream: &mut Stream) {
    let nodes = scenario.setup.nodes;
    let node = NodeId(stream.between(1, nodes.into()) as u16);
    let others = NodeSet::all(nodes).without(node);
    let mut sets = Sets::default();
    for label in [Label::Failed, Label::Disconnected, Label::Partitioned] {
        sets = sets.relabel((others - sets.outsiders()).filter(|_| stream.percent(20)), label);
    }
    let start = stream.between(0, CALM - 1);
    let end = CALM.min(start + stream.between(1, 500));
    for (at, sets) in [(start, Some(sets)), (end, None)] {
        scenario.setup.events.push(Event { at, action: script::action(node, sets) });
    }
}

pub fn scenario(protocol: &str, seed: u64) -> Scenario {
    let (mut scenario, mut stream) = (MIX.scenario(protocol, seed), Stream::new(!seed));
    // The mix mends every cut; here some last.
    let lasting = stream.percent(50);
    let mends = |event: &Event| matches!(event.action, Action::Heal | Action::Mend(_));
    scenario.setup.events.retain(|event| !(lasting && mends(event)));
    rewire(&mut scenario, &mut stream);
    if stream.percent(25) {
        (0..3).for_each(|_| mislead(&mut scenario, &mut stream));
    }
    let loss = stream.pick(&[0, 5, 10, 20]);
    scenario.setup.network.loss = loss;
    for event in &mut scenario.setup.events {
        match &mut event.action {
            Action::Loss { percent: percent @ 0, .. } => *percent = loss,
            // A node that lingers in mode p after mode d is up, but not back.
            Action::Signal { level: level @ 1..100, noise, .. } => {
                (*level, *noise) = (*level / 3 + 1, *noise / 2);
            }
            _ => {}
        }
    }
    scenario.set_params(&Params::default());
    scenario
}

/// The true partitions of the live nodes, worked out apart from the monitors.
fn components(snapshot: &Snapshot) -> Vec<NodeSet> {
    let count = snapshot.nodes.len();
    let up = |node: NodeId| snapshot.node(node).condition.status() == Status::Up;
    let mut reach: Vec<NodeSet> = snapshot.nodes.iter().map(|node| node.id.into()).collect();
    let open = snapshot.links.iter().filter(|link| !link.cut && link.loss < 100);
    let open: Vec<_> = open.filter(|link| up(link.from) && up(link.to)).collect();
    for link in open.iter().cycle().take(count * open.len()) {
        let onward = reach[link.to.index()];
        reach[link.from.index()] |= onward;
    }
    let live = snapshot.nodes.iter().filter(|node| node.condition.status() != Status::Crashed);
    let mutual = |p: NodeId| reach[p.index()].filter(|q| reach[q.index()].contains(p));
    let distinct: BTreeSet<_> = live.map(|node| mutual(node.id).bits()).collect();
    distinct.into_iter().map(NodeSet::from_bits).collect()
}

fn chatter(machine: &dyn Machine) -> u32 {
    let above = machine.sent().into_iter().filter(|(kind, _)| Layer::of(kind) != Layer::Heartbeats);
    above.map(|(_, count)| count).sum()
}

/// Plays `scenario` up to the first stretch of [`QUIET`] after the faults in which
/// nothing but heartbeats is sent and no node changes its mind.
fn play(mut scenario: Scenario) -> (Run, Snapshot, Vec<Logged>) {
    let (mut machine, mut log) = (scenario.start(), Vec::new());
    let (mut now, mut look_at, mut last_change, mut before) = (0, CALM, CALM, None);
    while now < last_change + QUIET {
        let step = machine.step(Some(&mut log));
        ensure(&scenario, step.is_ok(), "the run did not come to rest");
        now = step.unwrap().tick;
        if now >= look_at {
            look_at = now + QUIET / 10;
            let facts = log.iter().rposition(|entry| matches!(entry.report, Report::Fact { .. }));
            let state = Some((chatter(&*machine), facts));
            if std::mem::replace(&mut before, state) != state {
                last_change = now;
            }
        }
    }
    scenario.setup.until = now + 1;
    let outcome = Outcome::of(&scenario, &*machine, Ending::TimeUp);
    (Run { scenario, outcome }, machine.snapshot(now), log)
}

/// Returns how long after the calm the run came to rest.
fn check(scenario: Scenario, tally: &mut Tally) -> Tick {
    let (run, snapshot, log) = play(scenario);
    run.assert_hold(Role::Property);
    let components = components(&snapshot);
    let outputs = Chronicle::new(run.scenario.setup.nodes, &log, u32::MAX).outputs;
    for &component in &components {
        let first = component.first().unwrap().0;
        for NodeId(p) in component {
            run.ensure(last_sets(&run, p).members == component, format_args!("members of p{p}"));
        }
        if run.outcome.protocol == "membership" {
            let view = run.output(first, "view");
            run.ensure(component.iter().all(|p| run.output(p.0, "view") == view), "several views");
            for q in NodeId::all(run.scenario.setup.nodes) {
                let said = component.iter().filter_map(|p| outputs[p]?.sets.label(q));
                let joined = last_sets(&run, first).label(q) == said.max();
                run.ensure(joined, format_args!("p{first} has an outdated label for {q}"));
            }
        }
    }

    let (setup, last) = (&run.scenario.setup, last_sets(&run, components[0].first().unwrap().0));
    tally.note("loss", setup.network.loss > 0);
    tally.note("fixed delays", setup.network.fixed_delays);
    tally.note("one-way links", !setup.network.one_way_links.is_empty());
    tally.note("several groups", components.iter().filter(|group| group.len() > 1).count() > 1);
    tally.note("a failed node", !last.failed.is_empty());
    tally.note("a disconnected node", !last.disconnected.is_empty());
    tally.note("a partitioned node", !last.partitioned.is_empty());
    if run.outcome.protocol == "membership" {
        let mut views = log.iter().filter_map(|entry| View::from_report(&entry.report));
        tally.note("a partial view", views.any(|view| view.id.part.is_some()));
        let mut busy = NodeSet::EMPTY;
        let mut ticks: Vec<_> = setup.events.iter().map(|event| event.at).collect();
        let struck = log.iter().any(|entry| {
            let due = ticks.extract_if(.., |at| *at <= entry.tick).count();
            let struck = due > 0 && !busy.is_empty();
            if let Report::Round { phase, .. } = entry.report {
                busy.set(entry.node, phase > 0);
            }
            struck
        });
        tally.note("a fault during an agreement", struck);
    }
    setup.until - CALM - QUIET
}

/// Set `MEMBERSHIP_RUNS` to search harder.
fn campaign(protocol: &str, runs: u64) {
    let asked = std::env::var("MEMBERSHIP_RUNS").ok().and_then(|runs| runs.parse().ok());
    let mut tally = Tally::default();
    let seeds = 0..asked.unwrap_or(runs);
    let mut times: Vec<_> = seeds.map(|seed| check(scenario(protocol, seed), &mut tally)).collect();
    times.sort_unstable();
    let quantiles = [50, 99, 100].map(|percent| times[(times.len() - 1) * percent / 100]);
    println!("ticks from calm to rest (median, 99th percentile, most): {quantiles:?}");
    tally.assert_each_at_least(runs as u32 / 50);
}

#[test]
fn each_component_ends_with_one_view_of_itself_and_falls_quiet() {
    campaign("membership", 2000);
}

#[test]
fn each_detector_ends_up_reaching_exactly_its_partition() {
    campaign("partition-detector", 300);
}
