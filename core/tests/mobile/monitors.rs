//! Every monitor can fail, and fails for the right reason.

use hearsay_core::properties::ping_pong::NoPingPong;
use hearsay_core::properties::{consensus, disconnection, heartbeat};
use hearsay_core::sim::Verdict::{Broken, Holds, Pending, Violated};
use hearsay_core::sim::{Cause, Level, MessageName, Mode, NodeId, Reading, Report, World};

use crate::support::{Run, Story, catalogues, set};

fn suspects(nodes: &[u16]) -> Report {
    Report::Suspects(set(nodes))
}

fn sees(nodes: &[u16]) -> Report {
    Report::SeesDisconnected(set(nodes))
}

fn counter(count: u32) -> Report {
    Report::Counter { peer: NodeId(2), count }
}

#[test]
fn connected_agreement_excuses_only_those_who_leave_or_crash() {
    let mut story = Story::new(3, consensus::CONNECTED_AGREEMENT.boxed());
    story.report(1, Report::Decided(10)).report(2, Report::Decided(10)).expect(Holds);
    story.report(3, Report::Decided(30)).expect(Violated).expect_failure(&[1, 3]);
    assert_eq!(story.finding(false).since, Some((3, 30)));
    story.crash(1).expect_failure(&[2, 3]).away(3, true).away(3, false).expect(Holds);
}

#[test]
fn connected_termination_waits_for_those_who_stay() {
    let mut story = Story::new(4, consensus::CONNECTED_TERMINATION.boxed());
    story.crash(1).away(2, true).report(3, Report::Decided(10));
    story.expect(Pending).expect_failure(&[4]).report(4, Report::Decided(10)).expect(Holds);
}

#[test]
fn validity_refuses_an_invented_value() {
    let mut story = Story::new(3, consensus::VALIDITY.boxed());
    story.report(1, Report::Decided(30)).expect(Holds);
    story.report(2, Report::Decided(31)).crash(2).expect_failure(&[2]);
}

#[test]
fn integrity_refuses_a_second_decision() {
    let mut story = Story::new(3, Box::new(consensus::INTEGRITY));
    story.report(1, Report::Decided(10)).expect(Holds);
    story.report(1, Report::Decided(10)).expect_failure(&[1]);
}

#[test]
fn strong_completeness_needs_every_watcher_for_good() {
    let mut story = Story::new(3, heartbeat::STRONG_COMPLETENESS.boxed());
    story.crash(2).report(1, suspects(&[2])).expect(Pending).expect_failure(&[2, 3]);
    story.report(3, sees(&[2])).expect(Holds).report(1, suspects(&[])).expect_failure(&[1, 2]);
}

#[test]
fn weak_accuracy_needs_one_same_node_trusted() {
    let mut story = Story::new(3, heartbeat::EventualWeakAccuracy::among(World::connected));
    story.report(1, suspects(&[2, 3])).expect(Holds);
    story.report(2, suspects(&[1])).expect(Pending).expect_failure(&[]);
    story.report(1, suspects(&[2])).report(1, suspects(&[3])).expect(Holds);
    // Somebody has been trusted since step 3, but p2 only since step 4.
    assert_eq!(story.finding(false).since, Some((4, 40)));
}

#[test]
fn a_counter_may_not_fall() {
    let mut story = Story::new(3, heartbeat::Counters::never_fall(3));
    story.report(1, counter(5)).report(3, counter(1)).expect(Holds);
    story.report(1, counter(4)).expect_failure(&[1, 2]);
}

#[test]
fn the_counter_of_a_crashed_node_moves_only_with_its_last_heartbeats() {
    let last = MessageName { kind: "HEARTBEAT", from: NodeId(2), to: NodeId(1), number: 1 };
    let mut story = Story::new(3, heartbeat::Counters::bounded_for_crashed(3));
    story.crash(2).change(|world| world.cause = Cause::Delivery(last));
    story.report(1, counter(1)).expect(Holds).change(|world| world.cause = Cause::Timer);
    story.report(1, counter(2)).expect_failure(&[1, 2]);
}

#[test]
fn disconnection_completeness_needs_one_connected_witness_or_all() {
    let mut weak = Story::new(4, disconnection::WEAK_COMPLETENESS.boxed());
    weak.away(2, true).expect(Pending).expect_failure(&[2]).report(1, sees(&[2])).expect(Holds);
    weak.crash(1).expect_failure(&[2]);

    let mut strong = Story::new(3, disconnection::STRONG_COMPLETENESS.boxed());
    strong.away(2, true).report(1, sees(&[2])).expect(Pending).expect_failure(&[2, 3]);
    strong.report(3, sees(&[2])).expect(Holds);
}

#[test]
fn disconnection_accuracy_refuses_a_sighting_that_comes_first() {
    let mut story = Story::new(3, disconnection::STRONG_ACCURACY.boxed());
    story.away(2, true).away(2, false).report(1, sees(&[2])).expect(Holds);
    story.report(1, sees(&[3])).away(3, true).expect_failure(&[1, 3]);
}

#[test]
fn a_reconnection_must_be_seen() {
    let mut story = Story::new(3, disconnection::RECONNECTIONS_SEEN.boxed());
    story.away(2, true).report(1, sees(&[2])).expect(Holds);
    story.away(2, false).expect(Pending).expect_failure(&[1, 2]).report(1, sees(&[])).expect(Holds);
}

#[test]
fn ping_pong_is_a_change_and_back_within_epsilon_on_one_link() {
    let tell = |samples: &[(Option<u16>, Level, Mode)]| {
        let mut story = Story::new(3, NoPingPong::boxed(3, vec![30], 5));
        for &(peer, level, mode) in samples {
            let reading = Reading { level, mode, ..Reading::FULL };
            story.report(1, Report::Sampled { peer: peer.map(NodeId), reading });
        }
        story
    };
    let (c, d) = (Mode::Connected, Mode::Disconnected);
    tell(&[(None, 25, d), (None, 35, c)]).expect_failure(&[1]);
    tell(&[(Some(2), 25, d), (Some(2), 35, c)]).expect_failure(&[1]);
    tell(&[(None, 25, d), (None, 36, c)]).expect(Holds);
    tell(&[(None, 29, d), (None, 10, d), (None, 31, c)]).expect(Holds);
    tell(&[(Some(2), 25, d), (Some(3), 35, c)]).expect(Holds);
}

#[test]
fn each_assumption_is_broken_by_its_fault() {
    let (hb, dd, cwd) = ("heartbeat", "disconnection", "consensus-disconnection");
    let all_suspected =
        "{ at = 9, suspect = [1, 2] }, { at = 9, suspect = [2, 3] }, { at = 9, suspect = [3, 1] }";
    for (protocol, name, events, witnesses) in [
        (hb, "no-partition", "{ at = 9, cut = [3, 2], one_way = true }", &[2, 3][..]),
        (hb, "no-partition", "{ at = 9, loss = 100, link = [1, 3] }", &[1, 3]),
        (hb, "loss-ends", "{ at = 9, loss = 1 }", &[1, 2]),
        (hb, "pauses-end", "{ at = 9, pause = 3 }", &[3]),
        (dd, "time-to-announce", "{ at = 9, signal = 2, level = 0, over = 15 }", &[2]),
        (
            dd,
            "one-stays-connected",
            "{ at = 1, crash = 1 }, { at = 2, disconnect = 2 }, { at = 3, reconnect = 2 }, { at = 4, disconnect = 3 }",
            &[],
        ),
        (cwd, "reliable-links", "{ at = 0, drop = 'ESTIMATE 1>2 #1' }", &[]),
        (cwd, "reliable-links", "{ at = 0, duplicate = 'ESTIMATE 1>2 #1' }", &[]),
        (
            cwd,
            "majority-correct",
            "{ at = 1, crash = 1 }, { at = 2, disconnect = 2 }, { at = 3, reconnect = 2 }",
            &[1, 2],
        ),
        (cwd, "accurate-detector", all_suspected, &[]),
    ] {
        let run = Run::parse(&format!("protocol = '{protocol}'\nnodes = 3\nevent = [{events}]"));
        run.assert_verdict(name, Broken);
        let finding = run.finding(name);
        assert_eq!(finding.witnesses(), Vec::from_iter(set(witnesses)), "{name}");
        let reason = finding.reason.as_ref().expect("a reason");
        assert!(catalogues().iter().all(|catalogue| catalogue.try_say(reason).is_some()), "{name}");
    }
}

#[test]
fn thresholds_too_close_break_their_assumption_and_let_ping_pong_in() {
    let mut scenario = crate::support::built_in("hysteresis");
    crate::support::set_param(&mut scenario, "low_down", 29);
    crate::support::set_param(&mut scenario, "low_up", 31);
    let outcome = scenario.run();
    assert_eq!(outcome.verdict("thresholds-apart"), Some(Broken));
    assert_eq!(outcome.verdict("no-ping-pong"), Some(Violated));
}

#[test]
fn leaving_after_the_consensus_excuses_nothing_and_costs_nothing() {
    let late = |name, nodes: &[u16]| {
        let mut scenario = crate::support::built_in(name);
        for &node in nodes {
            scenario.intervene(700, hearsay_core::sim::Action::Disconnect(NodeId(node)));
        }
        scenario.run()
    };
    assert_eq!(late("two-decisions", &[2]).verdict("agreement"), Some(Violated));
    assert_eq!(late("five-agree", &[1, 2, 3]).verdict("majority-correct"), Some(Holds));
}
