//! Seeded runs, judged by the monitors and again from their outputs.

use hearsay_core::Scenario;
use hearsay_core::sim::radio::{Heard, Hearing};
use hearsay_core::sim::{Action, Datum, Event, NodeId, Role, SendCut, Status, Stream, Verdict};

use crate::support::{Run, Tally, defaults, parse, set_param};
use crate::{PROTOCOLS, count, decisions, is_valid, rounds};

const RUNS: u64 = 2000;

/// Any number of sensors may crash, within the first `span` rounds.
fn crashing(protocol: &str, stream: &mut Stream, span: u32) -> Scenario {
    let most = if stream.percent(3) { 120 } else { 9 };
    let mut scenario = defaults(protocol, stream.between(1, most) as u16);
    set_param(&mut scenario, "collisions", stream.pick(&[0, 30, 80, 100]));
    set_param(&mut scenario, "stabilisation", stream.between(0, 30).into());
    let (setup, share) = (&mut scenario.setup, stream.pick(&[0, 20, 70, 100]));
    (setup.seed, setup.until) = (stream.bits() >> 1, 20_000);
    for node in NodeId::all(setup.nodes) {
        let value = if stream.percent(share) { stream.between(1, 40) } else { 0 };
        setup.values[node.index()] = value.into();
        if stream.percent(35) {
            let cut = SendCut { after_sends: stream.between(0, 1), kind: None };
            let action = Action::Crash { node, during: stream.percent(60).then_some(cut) };
            setup.events.push(Event { at: stream.between(0, span), action });
        }
    }
    scenario
}

fn check(run: &Run, tally: &mut Tally) {
    run.assert_all_hold();
    let (values, decisions) = (&run.scenario.setup.values, decisions(run));
    let correct = || run.outcome.nodes.iter().filter(|node| node.status != Status::Crashed);
    let kept: Vec<_> = correct().map(|node| values[node.id.index()]).collect();
    run.ensure(correct().all(|node| decisions[node.id.index()] != Datum::Nil), "undecided");
    let mut taken = decisions.iter().filter(|decision| **decision != Datum::Nil);
    let Some(first) = taken.next() else { return };
    run.ensure(taken.all(|other| other == first), "two decisions");
    run.ensure(is_valid(first, values, &kept), "an invalid decision");
    let nothing = [false.into(), 0.into(), Datum::List(Vec::new())].contains(first);
    tally.note("decided nothing", nothing);
    tally.note("decided something", !nothing);
    tally.note("a crashed sensor's value counted", !is_valid(first, &kept, &kept));
    tally.note("a crashed sensor's value was lost", !is_valid(first, values, values));
    tally.note("more than 64 sensors", values.len() > 64);
}

fn sweep(protocol: &str, span: u32) {
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        check(&Run::of(crashing(protocol, &mut Stream::new(seed), span)), &mut tally);
    }
    tally.assert_each_at_least(10);
}

#[test]
fn broadcast_in_one_round() {
    sweep("radio-broadcast", 0);
}

#[test]
fn maximum() {
    sweep("radio-maximum", 16);
}

#[test]
fn broadcast_of_values() {
    sweep("radio-values", 40);
}

#[test]
fn broadcast_with_veto_rounds() {
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let stream = &mut Stream::new(seed);
        let mut scenario = crashing("radio-broadcast-eventual", stream, 12);
        set_param(&mut scenario, "false_alarms", stream.pick(&[0, 5, 20, 60, 100]));
        for _ in 0..stream.between(0, 2) {
            let node = NodeId(stream.between(1, scenario.setup.nodes.into()) as u16);
            let action = Heard::Collision.forced_on(node);
            scenario.setup.events.push(Event { at: stream.between(0, 20), action });
        }
        let run = Run::of(scenario);
        check(&run, &mut tally);
        let when: Vec<_> = run.ints("decided_at").into_iter().flatten().collect();
        tally.note("decided in different rounds", when.iter().any(|round| *round != when[0]));
        let alarms = rounds(&run.scenario).iter().any(|r| count(r, Hearing::FalseAlarm) > 0);
        tally.note("a false alarm", alarms);
    }
    tally.assert_each_at_least(10);
}

/// Outside the model anything may be decided, but nothing may panic, and no
/// property may fail without a broken assumption to blame.
#[test]
fn a_violation_always_comes_with_a_broken_assumption() {
    let mut tally = Tally::default();
    for seed in 0..1200 {
        let (stream, protocol) = (&mut Stream::new(seed), PROTOCOLS[seed as usize % 4]);
        let mut scenario = crashing(protocol, stream, 20);
        scenario.setup.until = 150;
        let (mut file, nodes) = (scenario.to_toml(), scenario.setup.nodes.into());
        for _ in 0..stream.between(1, 3) {
            let (node, rate) = (stream.between(1, nodes), stream.pick(&[10, 50, 100]));
            let outcome = stream.pick(&["silence", "received", "collision"]);
            let action = stream.pick(&[
                format!("hear = {node}\noutcome = {outcome:?}"),
                format!("false_alarms = {rate}"),
                format!("misses = {rate}"),
                format!("stabilise_at = {rate}"),
                format!("disconnect = {node}"),
                format!("reconnect = {node}"),
                if node > 1 {
                    format!("partition = [[1], [{node}]]")
                } else {
                    "heal = true".into()
                },
            ]);
            let latest = stream.pick(&[0, 12]);
            file += &format!("[[event]]\nat = {}\n{action}\n", stream.between(0, latest));
        }
        let run = Run::parse(&file);
        run.ensure(parse(&run.scenario.to_toml()) == run.scenario, "the file reads back changed");
        let mut assumptions = run.outcome.findings.iter().filter(|f| f.role == Role::Assumption);
        let excused = assumptions.any(|finding| finding.verdict == Verdict::Broken);
        run.ensure(excused || !run.outcome.violated(), "a violation within the model");
        tally.note(protocol, run.outcome.violated());
    }
    tally.assert_each_at_least(20);
}
