//! DD and HBD: notices, their printed faults, and the reduction.

use hearsay_core::Scenario;
use hearsay_core::sim::{Cause, Datum, NodeId, NodeSet, Report, Role, Status, Verdict};

use crate::RUNS;
use crate::support::{
    Fault, Mix, Run, Tally, built_in, log, runs_of, set, set_param, traces, with_variant,
};

const BOTH: [&str; 2] = ["disconnection", "heartbeat-disconnection"];
const STRONG: &str = "strong-disconnection-completeness";
const WEAK: &str = "weak-disconnection-completeness";

/// The faults of a built-in scenario under `protocol`.
fn replay(name: &str, protocol: &str, variant: &'static str) -> Run {
    let protocol = hearsay_core::protocols::find(protocol).expect("a registered protocol");
    Run::of(with_variant(built_in(name).under(protocol), variant))
}

fn sees_disconnected(scenario: &Scenario, node: u16) -> Vec<NodeSet> {
    let own = log(scenario).into_iter().filter(|logged| logged.node == NodeId(node));
    own.filter_map(|logged| match logged.report {
        Report::SeesDisconnected(nodes) => Some(nodes),
        _ => None,
    })
    .collect()
}

#[test]
fn as_printed_nobody_is_ever_seen_disconnected() {
    for protocol in BOTH {
        let printed = replay("unheard-notices", protocol, "as-printed");
        assert!((1..=3).all(|node| sees_disconnected(&printed.scenario, node).is_empty()));
        assert_eq!(runs_of(&printed.scenario, "dd", "Ignore").len(), 6);
        printed.assert_verdict(WEAK, Verdict::Pending);
        printed.assert_hold(Role::Assumption);

        for variant in ["overcounting", "repaired"] {
            let run = replay("unheard-notices", protocol, variant);
            run.assert_all_hold();
            assert_eq!(sees_disconnected(&run.scenario, 1), [set(&[2]), set(&[]), set(&[2])]);
        }
    }
}

#[test]
fn the_printed_maximum_loses_the_notice_after_an_overtaking() {
    let run = Run::built_in("overtaking-notices");
    let arrivals = traces(&run.scenario).into_iter().filter_map(|trace| match trace.cause {
        Cause::Delivery(name) if name.to == NodeId(1) => Some(name.to_string()),
        _ => None,
    });
    assert_eq!(
        Vec::from_iter(arrivals),
        ["RECONNECT 2>1 #1", "DISCONNECT 2>1 #1", "DISCONNECT 2>1 #2"]
    );
    assert_eq!(sees_disconnected(&run.scenario, 1), []);
    run.assert_verdict(STRONG, Verdict::Pending);
    run.assert_hold(Role::Assumption);
    for protocol in BOTH {
        let repaired = replay("overtaking-notices", protocol, "repaired");
        repaired.assert_all_hold();
        repaired.assert_output(1, "disconnected", set(&[2]));
    }
}

#[test]
fn with_no_third_node_to_gossip_hbd_loses_that_notice_too() {
    let mut scenario = replay("overtaking-notices", BOTH[1], "overcounting").scenario;
    scenario.setup.nodes = 2;
    scenario.setup.values.truncate(2);
    let run = Run::of(scenario);
    run.assert_verdict(WEAK, Verdict::Pending);
    run.assert_output(1, "suspected", set(&[2]));
}

#[test]
fn gossip_makes_weak_completeness_strong() {
    let run = Run::built_in("hearsay");
    run.assert_all_hold();
    assert_eq!(run.sent("DISCONNECT"), 3 + 2);
    assert_eq!(runs_of(&run.scenario, "dd", "Learn").iter().map(|r| r.1).collect::<Vec<_>>(), [3]);

    let mut scenario = run.scenario;
    set_param(&mut scenario, "reduction", 0);
    let without = Run::of(scenario);
    without.assert_verdict(WEAK, Verdict::Holds);
    without.assert_verdict(STRONG, Verdict::Pending);
}

#[test]
fn late_gossip_does_not_revive_a_disconnection() {
    let run = Run::parse(
        "protocol = 'disconnection'\nnodes = 3\nuntil = 700
        event = [{ at = 10, disconnect = 2 }, { at = 150, reconnect = 2 },
                 { at = 0, postpone = 'GOSSIP 1>3 #1', by = 300 }]",
    );
    assert_eq!(sees_disconnected(&run.scenario, 3), [set(&[2]), set(&[])]);
}

#[test]
fn a_returning_node_remembers_who_had_left() {
    for protocol in BOTH {
        let run = Run::parse(&format!(
            "protocol = '{protocol}'\nnodes = 3
            event = [{{ at = 10, disconnect = 2 }}, {{ at = 100, disconnect = 3 }},
                     {{ at = 200, reconnect = 3 }}]"
        ));
        assert_eq!(sees_disconnected(&run.scenario, 3), [set(&[2]), set(&[]), set(&[2])]);
    }
}

#[test]
fn a_slow_fade_is_a_disconnection_and_a_sudden_drop_a_crash() {
    let run = Run::built_in("fade-or-drop");
    for node in [1, 3, 5] {
        run.assert_output(node, "disconnected", set(&[2]));
        run.assert_output(node, "suspected", set(&[4]));
    }
    let suspects_p2 =
        |report: &Report| matches!(report, Report::Suspects(s) if s.contains(NodeId(2)));
    assert!(!log(&run.scenario).iter().any(|logged| suspects_p2(&logged.report)));
    assert_eq!(run.finding("time-to-announce").witnesses(), [NodeId(4)]);
}

#[test]
fn a_node_in_mode_d_sends_its_notice_while_its_level_is_above_zero() {
    for (level, seen) in [(1, set(&[2])), (0, set(&[]))] {
        let events = format!("event = [{{ at = 50, signal = 2, level = {level} }}]");
        Run::parse(&format!("protocol = 'disconnection'\n{events}")).assert_output(
            1,
            "disconnected",
            seen,
        );
    }
}

#[test]
fn hbd_sends_nothing_to_those_who_left() {
    let run = Run::built_in("saved-heartbeats");
    run.assert_all_hold();
    let plain = replay("saved-heartbeats", "heartbeat", "repaired");
    assert!(2 * run.outcome.sent() < plain.outcome.sent());

    // Between the last notice and the return, only the three that stay write to each other.
    let steps: Vec<_> = traces(&run.scenario).iter().map(|trace| trace.step).collect();
    let sent_before = |tick| steps.iter().rfind(|step| step.tick < tick).expect("a step").sent;
    assert_eq!(sent_before(1100) - sent_before(600), 10 * 3 * 2);
}

#[test]
fn a_node_that_was_away_does_not_suspect_the_others() {
    let run = Run::parse(
        "protocol = 'heartbeat-disconnection'
        event = [{ at = 50, signal = 2, level = 5 }, { at = 500, signal = 2, level = 50 },
                 { at = 1500, signal = 2, level = 100 }]",
    );
    run.assert_all_hold();
    assert_eq!(runs_of(&run.scenario, "watch", "Suspect"), []);
}

fn nodes_in(datum: &Datum) -> NodeSet {
    let Datum::Nodes(nodes) = datum else { panic!("{datum} is not a set") };
    *nodes
}

fn random_runs(protocol: &str, check: impl Fn(&Run, u16, NodeSet)) {
    use Fault::*;
    let faults = Fault::asynchrony_and(&[
        Leave,
        Leave,
        Leave,
        Leave,
        Fade,
        Fade,
        Crash,
        CrashMidSend,
        Suspicion,
    ]);
    let mix = Mix { faults, most_faults: 9, victims: |n| n - 1, until: 1200, ..Mix::USUAL };
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let run = Run::of(mix.scenario(protocol, seed));
        run.assert_all_hold();
        let with =
            |status| run.outcome.nodes.iter().filter(move |n| n.status == status).map(|n| n.id);
        let stayed = NodeSet::all(run.scenario.setup.nodes)
            .filter(|p| run.scenario.setup.events.iter().all(|e| e.action.node() != Some(p)));
        stayed.iter().for_each(|node| check(&run, node.0, with(Status::Crashed).collect()));
        tally.note("a node ends disconnected", with(Status::Disconnected).count() > 0);
        tally.note("a node came back", run.sent("RECONNECT") > 0);
        if seed < RUNS / 4 {
            let lines: Vec<_> = traces(&run.scenario).into_iter().flat_map(|t| t.lines).collect();
            tally.note("a notice was stale", lines.iter().any(|line| line.name == "Ignore"));
            tally.note("gossip taught something", lines.iter().any(|line| line.name == "Learn"));
        }
    }
    tally.assert_each_at_least(30);
}

#[test]
fn dd_keeps_its_properties_under_random_faults() {
    random_runs(BOTH[0], |run, node, _| {
        let mut gone = run.outcome.nodes.iter().filter(|n| n.status == Status::Disconnected);
        let seen = nodes_in(run.output(node, "disconnected"));
        run.ensure(gone.all(|other| seen.contains(other.id)), "a departure went unseen");
    });
}

#[test]
fn hbd_keeps_its_properties_under_random_faults() {
    random_runs(BOTH[1], |run, node, crashed| {
        run.assert_output(node, "suspected", crashed - nodes_in(run.output(node, "disconnected")));
    });
}
