//! The joining rules, and the agreement under the worst timing.

use hearsay_core::properties::membership::{Label, Sets};
use hearsay_core::protocols::membership::estimate::{Join, JoinRule};
use hearsay_core::scenario::topology::Shape::{self, Chain, Complete};
use hearsay_core::sim::{NodeId, Role, Verdict};

use crate::support::{Run, Tally, parse, with_variant};
use crate::{chronicle, last_sets, random, sets, shaped};

fn join(own: Sets, other: Sets) -> Join {
    Join { round: 1, from: None, own, other, as_printed: false }
}

#[test]
fn the_rules_keep_the_later_label() {
    let node = NodeId(1);
    let only = |label| Sets::default().relabel(node.into(), label);
    for own in Label::ALL {
        for other in Label::ALL {
            assert_eq!(join(only(own), only(other)).result(), only(own.max(other)));
        }
    }
}

#[test]
fn the_papers_worked_example() {
    let (q, p) = (sets(&[1, 2, 3], &[4], &[], &[]), sets(&[1, 2], &[], &[3], &[4]));
    for [r1, r2, r3, r4, r5] in [join(q, p).stages(), join(p, q).stages()] {
        assert_eq!(r1.sets.members, p.members);
        assert_eq!(r2.sets, sets(&[1, 2], &[4], &[3], &[4]));
        assert_eq!((r4.rule, r4.sets, r4.moved), (JoinRule::R4, p, p.partitioned));
        assert!((r3.moved | r5.moved).is_empty());
    }
}

#[test]
fn any_fault_at_any_moment_of_an_agreement() {
    let faults = [
        "crash = 1",
        "crash = 3",
        "disconnect = 2",
        "signal = 1, level = 0",
        "cut = [2, 3]",
        "cut = [1, 2], one_way = true, silent = true",
        "reconnect = 5",
    ];
    for fault in faults {
        for at in (1000..1400).step_by(10) {
            let events = format!("[{{ at = 1000, disconnect = 5 }}, {{ at = {at}, {fault} }}]");
            let rest = format!("until = 3500\nseed = {at}\nevent = {events}");
            Run::of(shaped("membership", Chain, 5, &rest)).assert_all_hold();
        }
    }
}

#[test]
fn a_coordinator_that_dies_announcing_the_view() {
    for after_sends in 0..3 {
        let crash = format!("{{ at = 0, crash = 1, after_sends = {after_sends}, kind = 'VIEW' }}");
        let run = Run::of(shaped("membership", Complete, 4, &format!("event = [{crash}]")));
        run.assert_all_hold();
        assert_eq!(last_sets(&run, 4), sets(&[2, 3, 4], &[1], &[], &[]));
        let chronicle = chronicle(&run.scenario);
        let last = chronicle.lineage.current(NodeId(1)).unwrap();
        assert_eq!(last_sets(&run, 1), last.view.sets, "its output is what it reported");
        assert_eq!(last.installers.len(), if after_sends == 0 { 1 } else { 4 });
    }
}

#[test]
fn detectors_that_label_a_node_differently_for_ever_still_come_to_rest() {
    let rest = "event = [{ at = 500, crash = 3 }, { at = 500, dictate = 1, disconnected = [3] },
        { at = 500, dictate = 2, partitioned = [3] }]";
    let scenario = shaped("membership", Complete, 3, rest);
    let last = chronicle(&scenario).lineage.generations.pop().unwrap();
    assert_eq!(last.view.sets, sets(&[1, 2], &[], &[3], &[]));
    assert!(last.since.1 < 1000);
    Run::of(scenario).assert_hold(Role::Property);
}

#[test]
fn the_smallest_and_the_largest_networks() {
    for (shape, nodes) in [(Complete, 1), (Complete, 2), (Shape::Star, 32), (Chain, 32)] {
        Run::of(shaped("membership", shape, nodes, "until = 7000")).assert_all_hold();
    }
    let apart = Run::of(parse("protocol = 'membership'\nnodes = 2\nnetwork.links = []"));
    apart.assert_all_hold();
    assert_eq!(last_sets(&apart, 1), sets(&[1], &[], &[], &[2]));
}

#[test]
fn the_misprint_loses_nodes_and_breaks_no_other_safety_property() {
    let mut tally = Tally::default();
    for seed in 0..60 {
        let mut scenario = with_variant(random::scenario("membership", seed), "as-printed");
        scenario.setup.until = 5000;
        let run = Run::of(scenario);
        let violated = run.outcome.findings.iter().filter(|f| f.verdict == Verdict::Violated);
        violated.for_each(|finding| run.ensure(finding.name == "every-node-placed", finding.name));
        tally.note("a lost node", run.outcome.violated());
    }
    tally.assert_each_at_least(10);
}
