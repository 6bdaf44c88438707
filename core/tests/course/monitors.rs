//! Histories that no protocol here produces, to see each monitor fail.

use hearsay_core::properties::consensus;
use hearsay_core::properties::course::facts::Fact;
use hearsay_core::properties::course::{broadcast, classes, model, views};
use hearsay_core::sim::Verdict::{Holds, Pending};
use hearsay_core::sim::{Class, NodeId, Report};

use crate::support::{Story, defaults, set};

fn broadcasts(value: i64) -> Report {
    Fact::Floods { sender: NodeId(1), seq: 1, value, from: NodeId(1) }.report()
}

fn delivers(value: i64) -> Report {
    Report::Delivered { sender: NodeId(1), seq: 1, value }
}

fn accepts(view: u32, value: i64) -> Report {
    Fact::Accepts { view, value }.report()
}

fn suspects(nodes: &[u16]) -> Report {
    Report::Suspects(set(nodes))
}

#[test]
fn a_crash_excuses_a_decision_unless_agreement_is_uniform() {
    let mut plain = Story::new(3, consensus::AGREEMENT.boxed());
    let mut uniform = Story::new(3, consensus::UNIFORM_AGREEMENT.boxed());
    for story in [&mut plain, &mut uniform] {
        story.report(1, Report::Decided(10)).report(2, Report::Decided(20));
        story.expect_failure(&[1, 2]).crash(1);
    }
    plain.expect(Holds);
    uniform.expect_failure(&[1, 2]);
}

#[test]
fn termination_waits_for_live_nodes_only() {
    let mut story = Story::new(3, consensus::TERMINATION.boxed());
    story.report(1, Report::Decided(10)).crash(2).expect(Pending).expect_failure(&[3]);
    story.report(3, Report::Decided(10)).expect(Holds);
}

#[test]
fn a_broadcast_is_owed_because_of_a_live_node() {
    let mut agreement = Story::named(3, broadcast::monitors(), "agreement");
    agreement.report(1, broadcasts(7)).expect(Holds).report(2, delivers(7));
    agreement.expect(Pending).expect_failure(&[1, 2, 3]).crash(2).expect(Holds);

    let mut validity = Story::named(3, broadcast::monitors(), "validity");
    validity.report(1, broadcasts(7)).report(1, delivers(7)).report(2, delivers(7));
    validity.expect(Pending).expect_failure(&[1, 3]).crash(1).expect(Holds);
}

#[test]
fn a_delivery_is_single_and_genuine() {
    let integrity = || Story::named(3, broadcast::monitors(), "integrity");
    let mut twice = integrity();
    twice.report(1, broadcasts(7)).report(2, delivers(7)).expect(Holds);
    twice.report(2, delivers(7)).expect_failure(&[2]);
    integrity().report(3, delivers(7)).expect_failure(&[3]);
    integrity().report(1, broadcasts(7)).report(3, delivers(8)).expect_failure(&[3]);
}

#[test]
fn completeness_needs_one_witness_or_all() {
    let mut weak = Story::named(3, classes::monitors(), "weak-completeness");
    weak.crash(3).expect(Pending).expect_failure(&[3]).report(1, suspects(&[3])).expect(Holds);
    let mut strong = Story::named(3, classes::monitors(), "strong-completeness");
    strong.crash(3).report(1, suspects(&[3])).expect_failure(&[2, 3]);
    strong.report(2, suspects(&[3])).expect(Holds);
}

#[test]
fn only_eventual_accuracy_forgives() {
    let cases: [(&str, &[u16], bool); 4] = [
        ("strong-accuracy", &[1, 2], false),
        ("weak-accuracy", &[], false),
        ("eventual-strong-accuracy", &[1, 2], true),
        ("eventual-weak-accuracy", &[], true),
    ];
    for (name, witnesses, forgives) in cases {
        let mut story = Story::named(3, classes::monitors(), name);
        story.report(1, suspects(&[2, 3]));
        assert_eq!(story.finding(true).verdict == Holds, name.contains("weak"), "{name}");
        story.report(2, suspects(&[1])).expect_failure(witnesses);
        story.report(1, suspects(&[])).report(2, suspects(&[]));
        assert_eq!(story.finding(true).verdict == Holds, forgives, "{name}");
    }
}

#[test]
fn weak_accuracy_falls_with_the_node_that_it_spared() {
    let mut story = Story::named(3, classes::monitors(), "weak-accuracy");
    story.report(1, suspects(&[2])).report(2, suspects(&[1])).expect(Holds);
    story.crash(3).expect_failure(&[]);
}

#[test]
fn an_oracle_is_given_time_to_speak() {
    for (name, reduced) in [("strong-completeness", false), ("weak-completeness", true)] {
        let mut story = Story::named(3, classes::assumed(Class::P, Some(Class::P), reduced), name);
        story.change(|world| world.oracle_busy = true).crash(3).expect(Holds);
        story.change(|world| world.oracle_busy = false);
        story.expect_failure(if reduced { &[3] } else { &[1, 2, 3] });
    }
    Story::named(3, classes::assumed(Class::P, Some(Class::S), false), "detector-class")
        .expect_failure(&[]);
    Story::named(3, classes::assumed(Class::P, None, false), "detector-class").expect_failure(&[]);
}

#[test]
fn a_view_has_one_value() {
    let mut story = Story::named(3, views::monitors(), "one-value-per-view");
    story.report(1, accepts(1, 7)).report(1, accepts(2, 8)).expect(Holds);
    story.report(2, accepts(1, 8)).expect_failure(&[]);
}

#[test]
fn successful_views_have_one_value() {
    let mut story = Story::named(3, views::monitors(), "successful-views-agree");
    story.report(1, accepts(2, 7)).report(2, accepts(2, 7)).report(3, accepts(1, 8)).expect(Holds);
    story.report(2, accepts(1, 8)).expect_failure(&[]);
}

#[test]
fn later_views_follow_a_success_in_whatever_order_the_votes_come() {
    let follow = || Story::named(3, views::monitors(), "later-views-follow");
    let mut after = follow();
    after.report(1, accepts(2, 7)).report(2, accepts(2, 7)).report(3, accepts(1, 8)).expect(Holds);
    after.report(3, accepts(3, 8)).expect_failure(&[]);

    let mut before = follow();
    before.report(3, accepts(3, 8)).report(1, accepts(2, 7)).expect(Holds);
    before.report(2, accepts(2, 7)).expect_failure(&[]);
}

#[test]
fn a_disconnection_must_end() {
    let mut story = Story::new(3, model::ON_THE_AIR.boxed());
    story.away(2, true).expect_failure(&[2]).away(2, false).expect(Holds);
}

/// A history keeps fewer checkpoints of a run with much under way.
#[test]
fn a_bound_on_progress_hides_no_load() {
    let mut scenario = defaults("paxos", 3);
    let load = scenario.start().load();
    scenario.progress_by = Some(100);
    assert_eq!((scenario.start().load(), load > 0), (load, true));
}
