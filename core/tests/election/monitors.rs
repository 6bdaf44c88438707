//! Each monitor fails on a made-up history, or on a network outside the model.

use hearsay_core::properties::election::{
    Pace, announces, closure, convergence, efficiency, follows,
};
use hearsay_core::sim::Verdict::{Broken, Holds, Pending};
use hearsay_core::sim::{Cause, MessageName, NodeId, Report};

use crate::scenario;
use crate::support::{Run, Story};

const PACE: Pace = Pace { period: 40, delta: 20 };

#[test]
fn convergence_needs_one_live_leader() {
    let mut story = Story::new(2, convergence(2, PACE));
    story.report(1, follows(1)).expect(Pending).expect_failure(&[2]);
    story.report(2, follows(2)).expect_failure(&[1, 2]);
    story.report(2, follows(1)).expect(Holds);
    story.crash(1).expect_failure(&[2]);
    story.report(2, follows(999)).expect_failure(&[2]);
    story.crash(2).expect(Holds);
}

/// Three nodes have followed p1 for long, and p2 has or has not heard it.
fn settled(heard: bool) -> Story {
    let mut story = Story::new(3, closure(3, PACE));
    (1..=3).for_each(|node| _ = story.report(node, follows(1)));
    story.report(1, announces());
    if heard {
        story.report(2, Report::Counter { peer: NodeId(1), count: 1 });
    }
    story.change(|world| world.now += 60);
    story
}

#[test]
fn closure_fails_when_a_node_leaves_a_leader_that_it_hears() {
    settled(true).report(2, follows(2)).expect_failure(&[1, 2]);
    settled(true).report(1, follows(3)).expect_failure(&[1]);
}

#[test]
fn closure_excuses_faults_and_an_agreement_that_is_too_fresh() {
    settled(false).report(2, follows(2)).expect(Holds);
    let stale = MessageName { kind: "ALIVE", from: NodeId(3), to: NodeId(2), number: 1 };
    for cause in [Cause::Scripted(0), Cause::Delivery(stale)] {
        settled(true).change(|world| world.cause = cause).report(2, follows(3)).expect(Holds);
    }
    // The same message is no fault of the network if a follower has just sent it.
    let mut story = settled(true);
    story.change(|world| world.cause = Cause::Delivery(stale)).report(3, announces());
    story.report(2, follows(3)).expect_failure(&[1, 2]);

    let mut fresh = Story::new(2, closure(2, PACE));
    fresh.report(1, follows(1)).report(2, follows(1)).report(2, follows(2)).expect(Holds);
}

#[test]
fn efficiency_needs_exactly_one_sender() {
    let mut story = Story::new(3, efficiency(3, PACE));
    story.expect_failure(&[]).report(1, announces()).expect(Holds);
    story.report(3, announces()).expect(Pending).expect_failure(&[1, 3]);
    story.change(|world| world.now += 20).report(1, announces()).expect(Holds);
}

#[test]
fn assumptions_break_while_the_network_is_outside_the_model() {
    for (name, fault, repair) in [
        ("timely-links", "delay = [1, 21]", "delay = [1, 20]"),
        ("on-the-air", "disconnect = 1", "reconnect = 1"),
        ("loss-ends", "loss = 50", "loss = 0"),
        ("pauses-end", "pause = 1", "resume = 1"),
    ] {
        let broken = format!("nodes = 3\nuntil = 1500\n[[event]]\nat = 200\n{fault}\n");
        Run::of(scenario(&broken)).assert_verdict(name, Broken);
        Run::of(scenario(&format!("{broken}[[event]]\nat = 800\n{repair}"))).assert_all_hold();
    }
    let line = Run::of(scenario("nodes = 3\n[network]\nlinks = [[1, 2], [2, 3]]"));
    line.assert_verdict("complete-network", Broken);
    line.assert_verdict("convergence", Pending);
}
