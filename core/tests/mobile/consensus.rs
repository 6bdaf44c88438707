//! CWD, over the real CD and HBD.

use hearsay_core::sim::{Action, NodeId, Report, Role, Tick, Verdict};

use crate::RUNS;
use crate::support::{Fault, Mix, Run, Tally, built_in, log, runs_of, with_variant};

const CWD: &str = "consensus-disconnection";

fn with_events(events: &str) -> Run {
    Run::parse(&format!("protocol = '{CWD}'\nnetwork.delay = 10\nevent = [{events}]"))
}

/// The values decided, by any node at all.
fn decided(run: &Run) -> Vec<i64> {
    let mut values: Vec<_> = run.ints("decision").into_iter().flatten().collect();
    values.sort_unstable();
    values.dedup();
    values
}

fn deciders(run: &Run) -> Vec<u16> {
    (1..).zip(run.ints("decision")).filter_map(|(node, value)| value.map(|_| node)).collect()
}

#[test]
fn without_faults_p2_leads_and_decides_after_three_delays() {
    let run = with_events("");
    assert_eq!(run.ints("decided_at"), [40, 30, 40, 40, 40].map(Some));
    assert_eq!(decided(&run), [20]);
}

#[test]
fn five_agree_with_or_without_their_coordinator() {
    assert_eq!(deciders(&Run::built_in("five-agree")), [1, 2, 3, 4, 5]);
    for (at, level) in [(5, 0), (5, 10), (100, 0), (100, 10), (200, 0)] {
        let mut scenario = built_in("five-agree");
        scenario.intervene(at, Action::signal(NodeId(2), level));
        let run = Run::of(scenario);
        run.assert_all_hold();
        assert_eq!(deciders(&run), [1, 3, 4, 5]);
    }
}

#[test]
fn a_coordinator_that_says_goodbye_costs_no_timeout() {
    let run = Run::built_in("coordinator-leaves");
    run.assert_all_hold();
    assert_eq!(deciders(&run), [1, 3, 4, 5]);
    assert_eq!(runs_of(&run.scenario, "watch", "Suspect"), []);
    assert_eq!(run.sent("NACK"), 0);
    assert_eq!(runs_of(&run.scenario, "cwd", "Announce")[0].1, 3);
}

#[test]
fn a_lost_majority_decides_nothing() {
    let run = Run::built_in("lost-majority");
    assert_eq!((deciders(&run), run.sent("PROPOSE")), (vec![], 0));
    run.assert_verdict("termination", Verdict::Pending);
    run.assert_verdict("majority-correct", Verdict::Broken);
}

#[test]
fn the_minority_learns_the_decision_when_the_partition_heals() {
    let run = Run::built_in("partition-heals");
    run.assert_all_hold();
    let early: Vec<_> = run.ints("decided_at").iter().map(|&at| at < Some(1000)).collect();
    assert_eq!(early, [false, false, true, true, true]);
}

#[test]
fn line_17_as_printed_decides_two_values() {
    let run = Run::built_in("two-decisions");
    run.assert_verdict("agreement", Verdict::Violated);
    run.assert_hold(Role::Assumption);
    assert_eq!(run.ints("decision")[1..], [Some(10), Some(30)]);
    for seed in 0..50 {
        let mut scenario = with_variant(built_in("two-decisions"), "repaired");
        scenario.setup.seed = seed;
        Run::of(scenario).assert_all_hold();
    }
}

/// Line 4, and Lemmas 7 to 9.
#[test]
fn a_node_that_disconnects_takes_no_further_part() {
    for at in [0, 5] {
        let run =
            with_events(&format!("{{ at = {at}, disconnect = 4 }}, {{ at = 7, reconnect = 4 }}"));
        run.assert_all_hold();
        assert_eq!(deciders(&run), [1, 2, 3, 5]);
        let sent_at_p4 =
            |line| runs_of(&run.scenario, "cwd", line).iter().filter(|r| r.1 == 4).count();
        assert_eq!((sent_at_p4("SendEstimate"), sent_at_p4("Ack")), (usize::from(at > 0), 0));
    }
}

/// Lemma 10, and the purpose of the algorithm.
#[test]
fn nobody_writes_to_a_node_that_left_or_waits_for_its_round() {
    let run = with_events(
        "{ at = 0, disconnect = 2 }, { at = 0, disconnect = 3 }, { at = 1, reconnect = 3 }",
    );
    run.assert_all_hold();
    let rounds = log(&run.scenario).into_iter().filter_map(|logged| match logged.report {
        Report::Round { round, .. } if logged.node == NodeId(1) => Some(round),
        _ => None,
    });
    assert_eq!(rounds.last(), Some(4));
    assert_eq!(runs_of(&run.scenario, "cwd", "Announce"), [(40, 4)]);
    // p4 tells p1 and p5, who each tell the other.
    assert_eq!(run.sent("DECIDE"), 4);
}

#[test]
fn an_overtaken_notice_still_releases_those_who_wait() {
    let late =
        [1, 3, 4, 5].map(|to| format!("{{ at = 0, postpone = 'DISCONNECT 2>{to} #1', by = 200 }}"));
    let run = with_events(&format!(
        "{{ at = 1, disconnect = 2 }}, {{ at = 2, reconnect = 2 }}, {}",
        late.join(",")
    ));
    assert_eq!(runs_of(&run.scenario, "dd", "Add"), []);
    run.assert_all_hold();
}

#[test]
fn a_decision_survives_a_crash_in_the_middle_of_its_broadcast() {
    let run = with_events("{ at = 0, crash = 2, after_sends = 1, kind = 'DECIDE' }");
    run.assert_all_hold();
    assert_eq!((deciders(&run), decided(&run)), (vec![1, 3, 4, 5], vec![20]));
}

#[test]
fn a_coordinator_without_links_is_suspected() {
    let run = Run::parse(&format!("protocol = '{CWD}'\nnodes = 3\nnetwork.links = [[1, 3]]"));
    assert_eq!(deciders(&run), [1, 3]);
    run.assert_verdict("complete-network", Verdict::Broken);
}

#[test]
fn a_minority_of_crashes_and_departures_never_stops_it() {
    use Fault::*;
    let faults = Fault::asynchrony_and(&[
        Crash,
        CrashMidSend,
        Leave,
        Leave,
        Fade,
        Blackout,
        Suspicion,
        Suspicion,
    ]);
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let calm: Tick = [60, 150, 400][seed as usize % 3];
        let mix = Mix { faults, most_faults: 10, calm, until: 1500, ..Mix::USUAL };
        let run = Run::of(mix.scenario(CWD, seed));
        run.assert_all_hold();
        run.ensure(decided(&run).len() == 1, "agreement is not uniform");
        tally.note("a coordinator was given up", run.sent("NACK") > 0);
        tally.note(
            "a node left undecided",
            run.sent("DISCONNECT") > 0 && run.ints("decision").contains(&None),
        );
    }
    tally.assert_each_at_least(200);
}

#[test]
fn safety_needs_no_assumption_but_the_repair() {
    let faults =
        &[Fault::Suspicion, Fault::Suspicion, Fault::Lateness, Fault::Slowness, Fault::Cut];
    let hostile =
        Mix { nodes: (3, 3), faults, most_faults: 25, calm: 150, until: 500, ..Mix::USUAL };
    let lawless = Mix { nodes: (2, 6), faults: Fault::ALL, victims: |n| n, ..hostile };
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        for mix in [hostile, lawless] {
            let run = Run::of(mix.scenario(CWD, seed));
            run.ensure(decided(&run).len() <= 1 && !run.outcome.violated(), "unsafe");
        }
        let printed = Run::of(with_variant(hostile.scenario(CWD, seed), "as-printed"));
        tally.note("line 17 decides twice", printed.outcome.violated());
    }
    tally.assert_each_at_least(3);
}
