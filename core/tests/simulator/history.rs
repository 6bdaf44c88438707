//! Seeking, stepping and intervening.

use hearsay_core::history::History;
use hearsay_core::sim::{Action, Digest, NodeId, Position, Resource, Stream};
use hearsay_core::{Scenario, protocols};

use crate::built_ins;
use crate::support::{Fault, Mix, Tally, built_in, defaults, ensure, parse};

/// The digest after 0, 1, 2… steps of a plain run.
fn digests(scenario: &Scenario) -> Vec<Digest> {
    let mut machine = scenario.start();
    let start = machine.digest();
    let later = std::iter::from_fn(|| machine.step(None).ok().map(|_| machine.digest()));
    std::iter::once(start).chain(later).collect()
}

fn check_seeks(scenario: &Scenario, steps: impl Iterator<Item = u32>) {
    let (digests, mut history) = (digests(scenario), History::new(scenario.clone()));
    for step in steps {
        let position = history.at_step(step);
        let same = history.machine(position).digest() == digests[step as usize];
        ensure(scenario, same, format_args!("seeking to step {step} differs"));
    }
}

#[test]
fn seeking_to_any_step_equals_running_to_it() {
    for scenario in built_ins() {
        // Backwards, so that every seek starts from a checkpoint.
        let events = scenario.run().events;
        check_seeks(&scenario, (0..=events).rev().step_by(1 + events as usize / 1500));
    }
}

#[test]
fn seeking_survives_the_thinning_of_checkpoints() {
    let mut scenario = defaults("heartbeat", 16);
    scenario.setup.until = 30_000;
    let (events, mut stream) = (scenario.run().events, Stream::new(1));
    assert!(events > 128 * 1024);
    check_seeks(&scenario, (0..100).map(|_| stream.between(0, events)));
}

#[test]
fn a_moment_looks_the_same_however_it_was_reached() {
    let mix = Mix { faults: Fault::ALL, until: 500, ..Mix::USUAL };
    let random = (0..20).map(|seed| mix.scenario("heartbeat-disconnection", seed));
    let mut stream = Stream::new(2);
    for scenario in built_ins().chain(random) {
        let mut history = History::new(scenario.clone());
        for _ in 0..12 {
            let position = history.at_tick(stream.between(0, scenario.setup.until));
            let mut plain = scenario.start();
            (0..position.step).for_each(|_| assert!(plain.step(None).is_ok()));
            plain.idle_until(position.tick);
            let same = history.snapshot(position) == plain.snapshot(position.tick)
                && history.details(position, NodeId(1)) == plain.details(NodeId(1));
            ensure(&scenario, same, format_args!("{position:?} differs"));
        }
        history.end();
        ensure(&scenario, history.outcome() == Some(scenario.run()), "the outcome differs");
    }
}

fn intervention(scenario: &Scenario, stream: &mut Stream) -> Action {
    let nodes: Vec<_> = NodeId::all(scenario.setup.nodes).collect();
    let node = stream.pick(&nodes);
    let mut actions = vec![
        Action::crash(node),
        Action::Recover(node),
        Action::Disconnect(node),
        Action::Pause(node),
        Action::Signal { node, resource: Resource::Signal, level: 0, over: 30, noise: 5 },
        Action::Partition { groups: vec![nodes[..1].into(), nodes[1..].into()], silent: false },
        Action::Loss { percent: 40, link: None },
        Action::Corrupt { node, set: None },
    ];
    actions.retain(|action| scenario.allows(action));
    stream.pick(&actions)
}

#[test]
fn an_intervention_leaves_earlier_steps_unchanged() {
    let (mut stream, mut tally) = (Stream::new(3), Tally::default());
    for scenario in built_ins() {
        let (before, mut history) = (digests(&scenario), History::new(scenario.clone()));
        for _ in 0..8 {
            let position = history.at_step(stream.between(0, before.len() as u32 - 1));
            let (at, mut edited) = (history.free_tick(position), scenario.clone());
            edited.intervene(at, intervention(&scenario, &mut stream));
            let (after, past) = (digests(&edited), ..=position.step as usize);
            ensure(&edited, after.get(past) == before.get(past), format_args!("{position:?}"));
            ensure(&edited, after != before, "the intervention left no trace");
            tally.note("in a tick under way", at > position.tick);
        }
    }
    tally.assert_each_at_least(20);
}

#[test]
fn nothing_leaks_from_a_discarded_future_or_an_earlier_scenario() {
    let (mut stream, mut shown) = (Stream::new(4), History::new(built_in("five-agree")));
    for scenario in built_ins() {
        let untouched = scenario.run();
        let mut edited = scenario.clone();
        edited.intervene(scenario.setup.until / 8, Action::crash(NodeId(1)));
        // What a student gets from the link, with no past at all.
        let shared = parse(&edited.to_toml()).run();
        // Open, intervene, undo.
        for (next, expected) in
            [(&scenario, &untouched), (&edited, &shared), (&scenario, &untouched)]
        {
            let position = shown.at_tick(stream.between(0, 1000));
            shown.snapshot(position);
            shown = History::new(next.clone());
            while !shown.compute(100) {}
            ensure(next, shown.outcome().as_ref() == Some(expected), "the outcome differs");
        }
    }
}

#[test]
fn stepping_back_retraces_stepping_forward() {
    for protocol in protocols::all() {
        let mut scenario = Scenario::new(protocol, 3);
        scenario.setup.until = 400;
        scenario.intervene(30, Action::crash(NodeId(2)));
        let mut history = History::new(scenario);
        let (mut stops, end) = (vec![Position::default()], history.end());
        while let Some(&last) = stops.last().filter(|&&last| last != end) {
            stops.push(history.next(last, |step| step.notable));
        }
        assert!(stops.len() > 2 && stops.is_sorted(), "{protocol:?}");
        for pair in stops.windows(2) {
            assert_eq!(history.previous(pair[1], |step| step.notable), pair[0], "{protocol:?}");
        }
    }
}

#[test]
fn a_position_outside_the_run_is_brought_into_it() {
    let mut history = History::new(built_in("five-agree"));
    let clamped = history.clamp(Position { step: u32::MAX, tick: u32::MAX });
    assert_eq!(clamped, history.end());
    assert_eq!(history.clamp(Position { step: 0, tick: 900 }), Position::default());
    assert_eq!((history.explain(0), history.explain(u32::MAX)), (None, None));
}
