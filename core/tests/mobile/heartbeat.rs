//! HB: counters, and the suspicions drawn from them.

use hearsay_core::sim::{Action, Datum, NodeId, NodeSet, Report, Status, Verdict};

use crate::RUNS;
use crate::support::{Fault, Mix, Run, Tally, built_in, log, runs_of, set};

#[test]
fn a_counter_counts_heartbeats_and_stops_with_its_sender() {
    let run = Run::parse(
        "protocol = 'heartbeat'\nnodes = 3\nuntil = 1000\nevent = [{ at = 120, crash = 2 }]",
    );
    run.assert_all_hold();
    let counters = Datum::ByNode(vec![(NodeId(2), 3.into()), (NodeId(3), 20.into())]);
    run.assert_output(1, "counters", counters);
    run.assert_output(1, "suspected", set(&[2]));
}

#[test]
fn only_neighbours_are_watched() {
    let run = Run::parse(
        "protocol = 'heartbeat'\nnodes = 3\nnetwork.links = [[1, 2], [2, 3]]
        event = [{ at = 120, crash = 3 }]",
    );
    run.assert_all_hold();
    run.assert_output(1, "suspected", NodeSet::EMPTY);
    run.assert_output(2, "suspected", set(&[3]));
}

#[test]
fn growing_timeouts_end_the_mistakes() {
    let last_mistake = |growth| {
        let run = Run::parse(&format!(
            "protocol = 'heartbeat'\nnodes = 3\nnetwork.delay = [1, 200]
            params = {{ period = 20, timeout = 10, timeout_growth = {growth} }}"
        ));
        runs_of(&run.scenario, "watch", "Suspect").last().expect("a mistake").0
    };
    assert!(last_mistake(250) < 1000);
    assert!(last_mistake(0) > 4500);
}

#[test]
fn slow_or_dead_look_the_same_until_the_slow_one_wakes() {
    let scenario = built_in("slow-or-dead");
    for node in [NodeId(1), NodeId(3)] {
        let reports = log(&scenario).into_iter().filter(|logged| logged.node == node);
        let seen: Vec<_> = reports.map(|logged| (logged.tick > 560, logged.report)).collect();
        assert_eq!(
            seen,
            [(false, Report::Suspects(set(&[2, 4]))), (true, Report::Suspects(set(&[2])))]
        );
    }
}

#[test]
fn a_lasting_partition_leaves_accuracy_pending() {
    let run = Run::parse(
        "protocol = 'heartbeat'\nevent = [{ at = 100, partition = [[1, 2], [3, 4, 5]] }]",
    );
    run.assert_verdict("eventual-weak-accuracy", Verdict::Pending);
    run.assert_verdict("no-partition", Verdict::Broken);
    assert!(!run.outcome.violated());
}

#[test]
fn after_random_faults_exactly_the_silent_are_suspected() {
    use Fault::*;
    let faults =
        Fault::asynchrony_and(&[Crash, CrashMidSend, Leave, Blackout, Suspicion, Drop, Duplicate]);
    let mix = Mix { faults, victims: |nodes| nodes - 1, until: 1200, ..Mix::USUAL };
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let run = Run::of(mix.scenario("heartbeat", seed));
        run.assert_all_hold();
        let nodes = &run.outcome.nodes;
        let silent: NodeSet =
            nodes.iter().filter(|n| n.status != Status::Up).map(|n| n.id).collect();
        for node in NodeSet::all(nodes.len() as u16) - silent {
            run.assert_output(node.0, "suspected", silent);
        }
        let forced =
            run.scenario.setup.events.iter().any(|e| matches!(e.action, Action::Suspect { .. }));
        let mistaken =
            |report: &Report| matches!(*report, Report::Suspects(s) if !(s - silent).is_empty());
        tally.note(
            "a timeout was wrong",
            !forced && log(&run.scenario).iter().any(|l| mistaken(&l.report)),
        );
        tally.note("a node crashed", nodes.iter().any(|node| node.status == Status::Crashed));
    }
    tally.assert_each_at_least(200);
}
