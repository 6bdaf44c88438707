//! Collisions, detectors and faults, seen through what the listeners hear.

use hearsay_core::sim::Verdict::{Broken, Holds, Pending, Violated};
use hearsay_core::sim::radio::Hearing::{self, *};
use hearsay_core::sim::radio::medium::{FALSE_ALARMS, MISSES, STABILISATION, tune};
use hearsay_core::sim::radio::{Presence, RoundView};
use hearsay_core::sim::{Datum, Ending, NodeId, Status};

use crate::support::{Run, defaults, parse, traces};
use crate::{PROTOCOLS, count, decisions, flags, rounds, run, scenario, senders};

/// One round of a thousand sensors, of which so many send.
fn crowd(sending: usize, params: &str) -> RoundView {
    let values: Vec<_> = (0..1000).map(|n| i64::from(n < sending)).collect();
    rounds(&scenario("radio-broadcast", &values, &format!("[params]\n{params}"))).remove(0)
}

#[track_caller]
fn assert_share(round: &RoundView, hearing: Hearing, percent: usize) {
    let slack = if percent.is_multiple_of(100) { 0 } else { 50 };
    let found = count(round, hearing);
    assert!(found.abs_diff(10 * percent) <= slack, "{hearing:?}: {found} in 1000");
}

#[test]
fn each_listener_draws_its_own_outcome() {
    for percent in [0, 30, 100] {
        let round = crowd(2, &format!("collisions = {percent}"));
        assert_share(&round, Collision, percent);
        assert_share(&round, Received, 100 - percent);
    }
    assert_share(&crowd(0, "collisions = 100"), Silence, 100);
}

#[test]
fn a_lone_sender_collides_only_before_stabilisation() {
    assert_share(&crowd(1, "collisions = 100"), Received, 100);
    assert_share(&crowd(1, "collisions = 40\nstabilisation = 1"), Collision, 40);
}

#[test]
fn each_detector_makes_its_own_kind_of_error() {
    let eventual = "detector = 'eventually-perfect'\nfalse_alarms = 30";
    assert_share(&crowd(0, eventual), FalseAlarm, 30);
    assert_share(&crowd(0, &format!("{eventual}\nstabilisation = 0")), Silence, 100);
    assert_share(&crowd(2, eventual), Missed, 0);
    let incomplete = "detector = 'incomplete'\ncollisions = 80\nmisses = 25";
    assert_share(&crowd(2, incomplete), Missed, 20);
    assert_share(&crowd(0, incomplete), Silence, 100);
}

/// The rounds in which a lone sensor without a value has a false alarm.
fn alarms(rest: &str) -> (Vec<u32>, Run) {
    let run = run("radio-maximum", &[0], &format!("until = 9\n{rest}"));
    let alarmed = rounds(&run.scenario).into_iter().filter(|round| count(round, FalseAlarm) > 0);
    (alarmed.map(|round| round.round).collect(), run)
}

#[test]
fn false_alarms_last_until_the_stabilisation_round() {
    let noisy = "[params]\ndetector = 'eventually-perfect'\nfalse_alarms = 100\nstabilisation = 3";
    assert_eq!(alarms(noisy).0, [0, 1, 2]);
    assert_eq!(alarms(&format!("{noisy}\n[[event]]\nat = 1\nstabilise_at = 5")).0, [0, 1, 2, 3, 4]);
    assert_eq!(alarms(&format!("{noisy}\n[[event]]\nat = 1\nfalse_alarms = 0")).0, [0]);
    // Turned on after stabilisation, they have no end.
    let (late, run) = alarms("[[event]]\nat = 0\nfalse_alarms = 100");
    assert_eq!(late, Vec::from_iter(0..9));
    run.assert_verdict("accuracy", Broken);
}

#[test]
fn a_slider_brings_the_detector_that_its_rate_needs() {
    let mut scenario = defaults("radio-maximum", 3);
    let mut tuned = |param, value| {
        tune(&mut scenario.setup, param, value);
        assert_eq!(parse(&scenario.to_toml()), scenario);
        scenario.setup.params.iter().map(|(_, value)| value).collect::<Vec<_>>()
    };
    assert_eq!(tuned(FALSE_ALARMS, 35), [1, 80, 35, 0, 12]);
    assert_eq!(tuned(STABILISATION, 4), [1, 80, 35, 0, 4]);
    assert_eq!(tuned(FALSE_ALARMS, 60), [1, 80, 60, 0, 4]);
    assert_eq!(tuned(MISSES, 5), [2, 80, 0, 5, 0]);
}

#[test]
fn endless_false_alarms_cannot_overflow_the_maximum() {
    let noisy = "[params]\ndetector = 'eventually-perfect'\nfalse_alarms = 100\nstabilisation = 90";
    let run = run("radio-maximum", &[5], &format!("until = 300\n{noisy}"));
    run.assert_output(1, "decision", 5);
}

#[test]
fn rates_change_in_the_round_of_their_event() {
    let events = "[[event]]\nat = 1\ncollisions = 100\n[[event]]\nat = 2\nmisses = 100";
    let seen = rounds(&scenario(
        "radio-maximum",
        &[15, 15],
        &format!("[params]\ncollisions = 0\n{events}"),
    ));
    let heard: Vec<_> = seen[..3].iter().map(|round| round.marks[0].hearing).collect();
    assert_eq!(heard, [Received, Collision, Missed].map(Some));
}

#[test]
fn an_unstable_radio_breaks_the_eventual_assumptions() {
    let rest = "until = 40\n[params]\nfalse_alarms = 100\nstabilisation = 40";
    let run = run("radio-broadcast-eventual", &[1, 0], rest);
    run.assert_verdict("eventual-accuracy", Broken);
    run.assert_verdict("collisions-end", Broken);
    run.assert_verdict("termination", Pending);
    assert_eq!(run.outcome.ending, Ending::TimeUp);
}

#[test]
fn a_crash_falls_before_or_after_the_send() {
    for (option, heard) in [("", false), ("after_sends = 0", false), ("after_sends = 1", true)] {
        let run =
            run("radio-broadcast", &[1, 0], &format!("[[event]]\nat = 0\ncrash = 1\n{option}"));
        run.assert_all_hold();
        assert_eq!(decisions(&run), [Datum::Nil, heard.into()], "{option}");
        assert_eq!(
            (run.outcome.nodes[0].status, run.sent("PULSE")),
            (Status::Crashed, heard.into())
        );
    }
}

#[test]
fn a_crash_in_a_send_waits_for_the_next_send() {
    let doomed = scenario("radio-maximum", &[1], "[[event]]\nat = 0\ncrash = 1\nafter_sends = 1");
    let last = traces(&doomed).pop().expect("a step");
    assert_eq!((last.step.tick, last.crashed_after), (1, Some(1)));
    let mark = rounds(&doomed)[1].marks[0];
    assert_eq!((mark.presence, mark.sent, mark.hearing), (Presence::Crashed, true, None));
}

#[test]
fn forcing_changes_one_listener_in_one_round() {
    let plain = rounds(&scenario("radio-maximum", &[9, 12, 8], "[params]\ncollisions = 50"));
    let rest = "[params]\ncollisions = 50\n[[event]]\nat = 1\nhear = 2\noutcome = 'OUTCOME'";
    for (outcome, hearing) in [("received", Received), ("collision", Collision)] {
        let mut expected = plain.clone();
        (expected[1].marks[1].hearing, expected[1].marks[1].forced) = (Some(hearing), true);
        let forced = scenario("radio-maximum", &[9, 12, 8], &rest.replace("OUTCOME", outcome));
        assert_eq!(rounds(&forced), expected);
    }
}

#[test]
fn forcing_a_lie_breaks_the_matching_assumption() {
    let names = ["completeness", "accuracy", "medium-integrity"];
    for ((value, outcome), broken) in
        [(1, "silence"), (0, "collision"), (0, "received")].into_iter().zip(names)
    {
        let event = format!("[[event]]\nat = 0\nhear = 2\noutcome = {outcome:?}");
        let run = run("radio-broadcast", &[value, 0], &event);
        for name in names {
            run.assert_verdict(name, if name == broken { Broken } else { Holds });
        }
        assert_eq!(run.finding(broken).witnesses(), [NodeId(2)]);
    }
}

#[test]
fn a_partition_makes_cells_and_healing_joins_them() {
    let split = "[[event]]\nat = 0\npartition = [[1, 2], [3]]\n";
    let apart = run("radio-maximum", &[1, 2, 3, 4, 5], split);
    assert_eq!(apart.ints("decision"), [2, 2, 3, 5, 5].map(Some));
    apart.assert_verdict("completeness", Broken);
    apart.assert_verdict("simultaneous-decision", Violated);
    run("radio-maximum", &[1, 2, 3, 4, 5], &format!("{split}[[event]]\nat = 0\nheal = true"))
        .assert_all_hold();
}

#[test]
fn off_the_air_a_sensor_neither_hears_nor_is_heard() {
    let away = "[[event]]\nat = 0\ndisconnect = 1\n";
    let unheard = run("radio-broadcast", &[1, 0], away);
    assert_eq!(decisions(&unheard), flags([false, false]));
    assert_eq!(unheard.outcome.nodes[0].status, Status::Disconnected);
    assert_eq!(decisions(&run("radio-broadcast", &[0, 1], away)), flags([false, true]));
    run("radio-broadcast", &[1, 0], &format!("{away}[[event]]\nat = 0\nreconnect = 1"))
        .assert_all_hold();
}

#[test]
fn from_one_sensor_to_a_thousand_the_defaults_finish() {
    for protocol in PROTOCOLS {
        for nodes in [1, 2, 64, 65, 1000] {
            let run = Run::of(defaults(protocol, nodes));
            run.assert_all_hold();
            assert_eq!(run.outcome.ending, Ending::Settled);
            let sends: usize = rounds(&run.scenario).iter().map(senders).sum();
            assert_eq!(sends, run.sent("PULSE") as usize);
        }
    }
}

#[test]
fn the_default_until_follows_the_values_and_the_faults() {
    let many: Vec<_> = (1..=70).map(|n| n * 1000).collect();
    run("radio-values", &many, "").assert_all_hold();
    run("radio-maximum", &[1 << 40, 1 << 39], "[[event]]\nat = 118\ncrash = 1").assert_all_hold();
}
