//! Each action of a scenario, on the toy protocol.

use hearsay_core::history::History;
use hearsay_core::sim::{Cause, Condition, NodeId};

use crate::probe::{probe, told};
use crate::support::traces;

#[track_caller]
fn check(nodes: u16, events: &[&str], expected: &[&str]) {
    assert_eq!(told(&probe(nodes, "", events)), expected);
}

#[test]
fn a_crash_stops_the_node_but_not_what_it_sent() {
    let events = ["0: say = 1", "0: say = 2", "0: alarm = 1", "5: crash = 1", "6: say = 1"];
    check(2, &events, &["10 p2 gets 1 from p1"]);
}

#[test]
fn a_node_that_crashes_at_tick_0_never_starts() {
    let starts =
        traces(&probe(2, "", &["0: crash = 1"])).into_iter().filter(|t| t.cause == Cause::Start);
    assert_eq!(Vec::from_iter(starts.map(|trace| trace.step.node)), [Some(NodeId(2))]);
}

#[test]
fn after_sends_cuts_the_next_sending_step() {
    let all = [
        "15 p2 gets 1 from p1",
        "15 p3 gets 1 from p1",
        "15 p2 gets 2 from p1",
        "15 p3 gets 2 from p1",
    ];
    for k in 0..=5 {
        let crash = format!("0: crash = 1, after_sends = {k}");
        let scenario =
            probe(3, "", &[&crash, "1: show = 1", "5: say = 1, times = 2", "6: show = 1"]);
        let told = told(&scenario);
        assert_eq!(
            (&*told[0], &told[1..]),
            ("1 p1 said=0 x=0 level=100", &all.map(String::from)[..k.min(4)])
        );
        let cut = traces(&scenario).iter().find_map(|trace| trace.crashed_after);
        assert_eq!(cut, Some(k.min(4) as u32));
    }
}

#[test]
fn after_sends_can_wait_for_one_kind() {
    let events = ["0: crash = 1, after_sends = 1, kind = 'BYE'", "1: say = 1", "2: disconnect = 1"];
    check(3, &events, &["11 p2 gets 1 from p1", "11 p3 gets 1 from p1", "12 p2 gets bye from p1"]);
}

#[test]
fn recovery_keeps_stable_storage_only() {
    let events = [
        "0: say = 1, to = [1]",
        "1: corrupt = 1, set = { x = 7 }",
        "1: alarm = 1",
        "2: crash = 1",
        "3: recover = 1",
        "4: show = 1",
        "5: recover = 1",
    ];
    check(1, &events, &["0 p1 gets 1 from p1", "3 p1 starts", "4 p1 said=1 x=0 level=100"]);
}

#[test]
fn a_recovered_node_misses_what_arrived_while_it_was_down() {
    let events = ["0: say = 1", "5: crash = 2", "6: say = 1", "12: recover = 2"];
    check(2, &events, &["12 p2 starts", "16 p2 gets 2 from p1"]);
}

#[test]
fn a_user_disconnects_after_the_farewell_has_left() {
    let events = [
        "1: disconnect = 1",
        "2: say = 1",
        "2: say = 2",
        "3: disconnect = 1",
        "50: reconnect = 1",
        "51: reconnect = 1",
    ];
    let expected =
        ["11 p2 gets bye from p1", "50 p1 returns", "60 p2 gets 1 from p1", "60 p1 gets 1 from p2"];
    check(2, &events, &expected);
}

#[test]
fn a_paused_node_catches_up_in_order() {
    let events = [
        "0: alarm = 2, after = 15",
        "1: pause = 2",
        "2: say = 1",
        "20: suspect = [2, 1]",
        "40: say = 1",
        "50: resume = 2",
    ];
    let expected =
        ["50 p2 gets 1 from p1", "50 p2 rings", "50 p2 suspects p1=true", "50 p2 gets 2 from p1"];
    check(2, &events, &expected);
}

#[test]
fn a_paused_node_still_says_goodbye() {
    check(2, &["1: pause = 1", "2: disconnect = 1"], &["12 p2 gets bye from p1"]);
}

#[test]
fn a_signal_ramps_from_where_it_is() {
    let events = [
        "0: signal = 1, level = 0, over = 200",
        "50: show = 1",
        "100: signal = 1, level = 100, over = 10",
        "105: show = 1",
        "300: show = 1",
    ];
    let levels = told(&probe(1, "", &events));
    assert_eq!(
        levels,
        ["50 p1 said=0 x=0 level=75", "105 p1 said=0 x=0 level=75", "300 p1 said=0 x=0 level=100"]
    );
}

#[test]
fn a_ramp_takes_the_node_off_the_air_at_its_very_end() {
    let events = ["0: signal = 1, level = 0, over = 500", "499: say = 1", "501: say = 1"];
    check(2, &events, &["509 p2 gets 1 from p1"]);
}

#[test]
fn noise_wobbles_within_its_bound_and_never_crosses_zero() {
    for (level, least, most) in [(50, 45, 55), (2, 1, 7), (0, 0, 0), (99, 94, 100)] {
        let shows: Vec<_> = (1..200).map(|tick| format!("{tick}: show = 1")).collect();
        let signal = format!("0: signal = 1, level = {level}, noise = 5");
        let events: Vec<_> = shows.iter().chain([&signal]).map(String::as_str).collect();
        let told = told(&probe(1, "", &events));
        let levels = told.iter().filter_map(|line| line.rsplit('=').next()?.parse::<u8>().ok());
        assert_eq!((levels.clone().min(), levels.max()), (Some(least), Some(most)));
    }
}

#[test]
fn nodes_outside_a_partition_keep_their_links() {
    let events = ["0: partition = [[1], [2]], silent = true", "0: say = 1", "0: say = 3, to = [2]"];
    check(3, &events, &["10 p3 gets 1 from p1", "10 p2 gets 1 from p3"]);
}

#[test]
fn a_one_way_cut_leaves_the_other_direction() {
    let events = ["0: cut = [1, 2], one_way = true, silent = true", "0: say = 1", "0: say = 2"];
    check(2, &events, &["10 p1 gets 1 from p2"]);
}

#[test]
fn the_link_layer_reports_to_both_ends_unless_silent() {
    let events =
        ["1: cut = [1, 2], one_way = true", "2: cut = [1, 2], one_way = true", "3: heal = true"];
    let expected =
        ["1 p1 p1>p2 up=false", "1 p2 p1>p2 up=false", "3 p1 p1>p2 up=true", "3 p2 p1>p2 up=true"];
    check(3, &events, &expected);
    assert_eq!(told(&probe(3, "", &["1: partition = [[1], [2, 3]]"])).len(), 8);
    check(3, &["1: partition = [[1], [2, 3]], silent = true", "3: heal = true"], &[]);
}

#[test]
fn random_corruption_replaces_state_and_incoming_channels() {
    let scenario = probe(2, "", &["0: say = 1", "0: say = 2", "5: corrupt = 2"]);
    assert_eq!(told(&scenario), ["10 p1 gets 1 from p2", "15 p2 gets 999 from p1"]);
    let outcome = scenario.run();
    assert!(outcome.nodes[1].output.get("x").and_then(|x| x.as_int()) >= Some(100));
    assert_eq!(outcome.sent(), 2);
}

#[test]
fn exact_corruption_leaves_the_channels() {
    let events = ["0: say = 1", "5: corrupt = 2, set = { x = 5 }", "6: show = 2"];
    check(2, &events, &["6 p2 said=0 x=5 level=100", "10 p2 gets 1 from p1"]);
}

#[test]
fn a_suspicion_is_forced_and_lifted() {
    let expected = ["1 p1 suspects p2=true", "2 p1 suspects p2=false"];
    check(2, &["1: suspect = [1, 2]", "2: trust = [1, 2]"], &expected);
}

#[test]
fn one_message_meets_its_fate_whether_named_before_or_after_it_leaves() {
    for at in [0, 5] {
        for (fate, arrivals) in [
            ("drop = 'NOTE 1>2 #2'", vec![]),
            ("duplicate = 'NOTE 1>2 #2'", vec![12, 10 + at.max(2)]),
            ("postpone = 'NOTE 1>2 #2', by = 30", vec![42]),
            ("hold = 'NOTE 1>2 #2'", vec![]),
            ("deliver = 'NOTE 1>2 #2'", vec![at.max(2)]),
        ] {
            let mut told =
                told(&probe(2, "", &["1: say = 1", "2: say = 1", &format!("{at}: {fate}")]));
            assert_eq!(told.extract_if(.., |line| line == "11 p2 gets 1 from p1").count(), 1);
            let expected = arrivals.iter().map(|tick| format!("{tick} p2 gets 2 from p1"));
            assert_eq!(told, Vec::from_iter(expected), "{at}: {fate}");
        }
    }
}

#[test]
fn a_held_message_arrives_when_delivered_and_only_once() {
    let events = [
        "0: hold = 'NOTE 1>2 #1'",
        "0: say = 1",
        "70: deliver = 'NOTE 1>2 #1'",
        "80: deliver = 'NOTE 1>2 #1'",
    ];
    check(2, &events, &["70 p2 gets 1 from p1"]);
}

#[test]
fn a_delivery_never_overtakes_the_start_of_its_receiver() {
    let at_once = probe(2, "", &["0: deliver = 'NOTE 1>2 #1'", "0: say = 1"]);
    assert!(matches!(traces(&at_once).last().map(|trace| trace.cause), Some(Cause::Delivery(_))));
    let events = ["0: pause = 2", "1: say = 1", "5: deliver = 'NOTE 1>2 #1'", "5: resume = 2"];
    check(2, &events, &["5 p2 starts", "5 p2 gets 1 from p1"]);
}

#[test]
fn each_fault_shows_as_a_condition() {
    let events = [
        "1: crash = 1",
        "1: signal = 2, level = 0",
        "1: pause = 3",
        "1: partition = [[4], [1, 2, 3, 5]]",
    ];
    let mut history = History::new(probe(5, "", &events));
    let end = history.end();
    let conditions: Vec<_> =
        history.snapshot(end).nodes.iter().map(|node| node.condition).collect();
    use Condition::*;
    assert_eq!(conditions, [Crashed, OffAir, Paused, CutOff, Up]);
}
