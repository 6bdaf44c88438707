//! The two algorithms without faults, and the synchronous one.

use hearsay_core::analysis::vectors::stages;
use hearsay_core::sim::{NodeId, Role, Verdict};

use crate::support::{Fault, Mix, Run, Tally, built_in, log, parse, with_variant};
use crate::{RUNS, decisions, on_random_graph};

#[test]
fn without_crashes_any_delays_give_the_smallest_value() {
    let mix =
        Mix { nodes: (2, 8), faults: Fault::ASYNCHRONY, calm: 100, until: 5000, ..Mix::USUAL };
    for protocol in ["consensus-coordinator", "consensus-symmetric"] {
        let mut tally = Tally::default();
        for seed in 0..RUNS {
            let mut scenario = mix.scenario(protocol, seed);
            let nodes = u32::from(scenario.setup.nodes);
            scenario.setup.values.rotate_left(seed as usize % nodes as usize);
            let run = Run::of(scenario);
            run.assert_all_hold();
            run.ensure(decisions(&run).iter().all(|&value| value == 10), "not the smallest");
            let messages = if protocol.ends_with("coordinator") { 2 } else { nodes } * (nodes - 1);
            run.ensure(run.outcome.sent() == i64::from(messages), "another number of messages");
            let last = run.ints("decided_at").into_iter().flatten().max();
            tally
                .note("held up", last > Some(2 * i64::from(run.scenario.setup.network.delay.most)));
        }
        tally.assert_each_at_least(100);
    }
}

#[test]
fn one_crash_blocks_each() {
    for (name, expected) in [("one-value-missing", [0; 5]), ("half-decide", [10, 10, 0, 0, 0])] {
        let run = Run::built_in(name);
        assert_eq!(decisions(&run), expected);
        run.assert_verdict("termination", Verdict::Violated);
        run.assert_verdict("no-crash", Verdict::Broken);
    }
}

#[test]
fn a_duplicate_decides_nothing_twice() {
    for (protocol, message) in [("coordinator", "DECIDE 1>2 #1"), ("symmetric", "VALUE 1>2 #1")] {
        let source = format!(
            "protocol = 'consensus-{protocol}'\nnodes = 2\nevent = [{{ at = 0, duplicate = '{message}' }}]"
        );
        Run::parse(&source).assert_hold(Role::Property);
    }
}

#[test]
fn the_deadline_is_safe_on_any_graph_with_all_but_one_crashing() {
    let mix = Mix { nodes: (3, 7), victims: |n| n - 1, most_faults: 7, calm: 25, ..Mix::USUAL };
    let (mut tally, mut within_bounds) = (Tally::default(), 0);
    for seed in 0.. {
        let run = Run::of(on_random_graph(mix.scenario("consensus-synchronous", seed)));
        if run.finding("survivors-connected").verdict == Verdict::Broken {
            continue;
        }
        run.assert_all_hold();
        let setup = &run.scenario.setup;
        let deadline = i64::from(setup.nodes - 1) * i64::from(setup.network.delay.most);
        let times = run.ints("decided_at").into_iter().flatten();
        run.ensure(times.into_iter().all(|tick| tick == deadline + 1), "not at the deadline");
        let lost_p1 = decisions(&run)[0] == 0;
        tally.note("a dead node’s value wins", lost_p1 && decisions(&run).contains(&10));
        tally.note("a dead node’s value is lost", decisions(&run).contains(&20));
        within_bounds += 1;
        if within_bounds == RUNS {
            break;
        }
    }
    tally.assert_each_at_least(20);
}

#[test]
fn the_deadline_is_tight_on_a_chain() {
    let chain = |delta| {
        Run::parse(&format!(
            "protocol = 'consensus-synchronous'\nnodes = 4\nparams.delta = {delta}
            network = {{ delay = [10, 10], links = [[1, 2], [2, 3], [3, 4]] }}"
        ))
    };
    chain(10).assert_all_hold();
    assert_eq!(decisions(&chain(9)), [10, 10, 10, 20]);
}

#[test]
fn no_split_goes_without_a_broken_assumption() {
    let faults =
        &[Fault::Slowness, Fault::Pause, Fault::Partition, Fault::CrashMidSend, Fault::Loss];
    let mix = Mix {
        nodes: (3, 5),
        faults,
        victims: |n| n - 1,
        longest_delay: 12,
        calm: 60,
        ..Mix::USUAL
    };
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let run = Run::of(on_random_graph(mix.scenario("consensus-synchronous", seed)));
        let broken = |name| run.finding(name).verdict == Verdict::Broken;
        if !broken("delay-bound") && !broken("survivors-connected") {
            run.assert_hold(Role::Property);
        }
        tally.note("split by a delay", run.outcome.violated() && !broken("survivors-connected"));
        tally.note("within the bound", !broken("delay-bound"));
    }
    tally.assert_each_at_least(20);
}

#[test]
fn survivors_reach_the_deadline_with_one_vector() {
    let run = Run::built_in("deadline");
    run.assert_all_hold();
    assert_eq!(decisions(&run), [0, 10, 10, 10, 0]);
    let [stage] = &stages(&log(&run.scenario), 5)[..] else { panic!("one round") };
    for node in [2, 3, 4].map(NodeId) {
        let row = stage.rows[node].as_ref().expect("a vector");
        let values: Vec<_> = row.entries.iter().map(|(_, entry)| entry.value()).collect();
        assert_eq!(values, [Some(10), Some(20), Some(30), Some(40), None]);
    }
    Run::of(with_variant(run.scenario, "no-relay")).assert_verdict("agreement", Verdict::Violated);
}

#[test]
fn one_late_message_splits_the_decision() {
    let run = Run::built_in("one-late-message");
    assert_eq!(decisions(&run), [10, 10, 20]);
    run.assert_verdict("agreement", Verdict::Violated);
    assert_eq!(run.finding("delay-bound").witnesses(), [NodeId(2), NodeId(3)]);
    let since = |name| run.finding(name).since;
    assert!(since("delay-bound") <= since("agreement"), "the cause shows no later than its effect");

    let mut in_time = built_in("one-late-message");
    in_time.setup.events.clear();
    Run::of(in_time).assert_all_hold();
}

#[test]
fn a_node_told_the_decision_shows_it_without_a_vector() {
    let log = log(&parse("protocol = 'consensus-coordinator'\nnodes = 3"));
    let rows = &stages(&log, 3)[0].rows;
    let known = |node| {
        let row = rows[NodeId(node)].as_ref().expect("a row");
        (row.entries.iter().filter_map(|(_, entry)| entry.value()).count(), row.decision)
    };
    assert_eq!([1, 2].map(known), [(3, Some(10)), (0, Some(10))]);
}
