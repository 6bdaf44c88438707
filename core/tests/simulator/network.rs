//! Delays, loss, topologies, the order of things, and the limits.

use std::collections::BTreeSet;

use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::sim::{Cause, Ending, FlightState, MessageName, NodeId, Tick, limits};

use crate::probe::{probe, told};
use crate::support::{catalogues, traces};

const LOSSY: &str = "reliable = false";

fn arrivals(scenario: &Scenario) -> Vec<(Tick, MessageName)> {
    let arrival = |trace: hearsay_core::sim::Trace| match trace.cause {
        Cause::Delivery(name) => Some((trace.step.tick, name)),
        _ => None,
    };
    traces(scenario).into_iter().filter_map(arrival).collect()
}

fn ticks(scenario: &Scenario) -> BTreeSet<Tick> {
    arrivals(scenario).iter().map(|arrival| arrival.0).collect()
}

#[test]
fn delays_cover_their_range_and_reorder_messages() {
    let scenario = probe(2, "delay = [5, 20]", &["0: say = 1, times = 300"]);
    assert_eq!(ticks(&scenario), (5..=20).collect());
    assert!(!arrivals(&scenario).is_sorted_by_key(|arrival| arrival.1.number));
}

#[test]
fn fixed_delays_differ_between_links_and_keep_order_on_each() {
    let scenario = probe(3, "delay = [1, 500]; fixed_delays = true", &["0: say = 1, times = 20"]);
    assert_eq!(ticks(&scenario).len(), 2);
    let arrivals = arrivals(&scenario);
    assert!(arrivals.chunks(20).all(|link| link.is_sorted_by_key(|arrival| arrival.1.number)));
}

#[test]
fn other_traffic_does_not_reshuffle_a_delay_but_the_seed_does() {
    let from_p1 = |scenario: &Scenario| -> Vec<_> {
        arrivals(scenario).into_iter().filter(|arrival| arrival.1.from == NodeId(1)).collect()
    };
    let mut alone = probe(3, "delay = [1, 99]; loss = 20", &["5: say = 1, times = 9"]);
    let busy = probe(3, "delay = [1, 99]; loss = 20", &["0: say = 2", "5: say = 1, times = 9"]);
    assert_eq!(from_p1(&alone), from_p1(&busy));
    alone.setup.seed = 1;
    assert_ne!(from_p1(&alone), from_p1(&busy));
}

#[test]
fn loss_delays_reliable_links_and_thins_fair_lossy_ones() {
    let say = ["0: say = 1, times = 1000"];
    let reliable = probe(2, "loss = 30", &say);
    assert_eq!((arrivals(&reliable).len(), reliable.run().sent()), (1000, 1000));
    assert!(ticks(&reliable).is_superset(&[10, 20, 30].into()));
    let lossy = probe(2, "loss = 30; reliable = false", &say);
    assert!((650..750).contains(&arrivals(&lossy).len()));
    assert_eq!(ticks(&lossy), [10].into());
}

#[test]
fn an_obstacle_makes_a_message_wait_or_loses_it() {
    for (block, clear) in [
        ("5: cut = [1, 2], silent = true", "50: mend = [1, 2]"),
        ("5: partition = [[1], [2]], silent = true", "50: heal = true"),
        ("5: signal = 2, level = 0", "50: signal = 2, level = 1"),
        ("0: signal = 1, level = 0", "50: signal = 1, level = 1"),
        (
            "0: signal = 1, resource = 'battery', level = 0",
            "49: signal = 1, resource = 'battery', level = 9, over = 99",
        ),
        ("0: loss = 100", "50: loss = 0"),
    ] {
        let events = [block, "1: say = 1", clear];
        assert_eq!(told(&probe(2, "", &events)), ["60 p2 gets 1 from p1"], "{block}");
        assert_eq!(told(&probe(2, LOSSY, &events)), [""; 0], "{block}");
    }
}

#[test]
fn a_cut_that_ends_before_the_arrival_goes_unnoticed() {
    let events = ["0: say = 1", "2: cut = [1, 2], silent = true", "10: mend = [1, 2]"];
    assert_eq!(told(&probe(2, LOSSY, &events)), ["10 p2 gets 1 from p1"]);
}

#[test]
fn a_farewell_outlasts_total_loss() {
    let events = ["0: loss = 100", "1: disconnect = 1", "50: loss = 0"];
    assert_eq!(told(&probe(2, "", &events)), ["60 p2 gets bye from p1"]);
}

#[test]
fn messages_follow_the_links() {
    let everyone = ["0: say = 1", "0: say = 2", "0: say = 3"];
    let pairs = |network| -> Vec<_> {
        arrivals(&probe(3, network, &everyone)).iter().map(|(_, m)| (m.from.0, m.to.0)).collect()
    };
    assert_eq!(pairs("").len(), 6);
    assert_eq!(pairs("links = []"), []);
    assert_eq!(pairs("links = [[1, 2], [3, 2]]"), [(1, 2), (2, 1), (2, 3), (3, 2)]);
    assert_eq!(pairs("one_way_links = [[3, 1]]"), [(3, 1)]);
    assert_eq!(pairs("links = [[1, 2]]; one_way_links = [[3, 1]]"), [(1, 2), (2, 1), (3, 1)]);
}

#[test]
fn a_message_to_oneself_skips_the_network() {
    let scenario = probe(2, "loss = 100", &["0: signal = 1, level = 0", "7: say = 1, to = [1]"]);
    assert_eq!((told(&scenario), scenario.run().sent()), (vec!["7 p1 gets 1 from p1".into()], 0));
}

#[test]
fn delays_are_wild_until_the_stabilisation_time() {
    let network = "delay = [5, 10]; stabilisation = 200; wild_delay = 300";
    let early = ticks(&probe(2, network, &["0: say = 1, times = 300"]));
    assert!(early.len() > 100 && early.first() >= Some(&5) && early.last() == Some(&210));
    assert_eq!(ticks(&probe(2, network, &["200: say = 1, times = 300"])), (205..=210).collect());
}

#[test]
fn a_setting_of_one_link_outlasts_a_change_to_all() {
    let events = [
        "0: delay = 3, link = [1, 2]",
        "0: loss = 100, link = [1, 4], one_way = true",
        "0: delay = 30",
        "0: loss = 0",
        "0: say = 1",
        "0: say = 4, to = [1]",
    ];
    let expected = ["3 p2 gets 1 from p1", "30 p3 gets 1 from p1", "30 p1 gets 1 from p4"];
    assert_eq!(told(&probe(4, LOSSY, &events)), expected);
}

#[test]
fn events_come_first_in_their_tick_and_in_file_order() {
    let events = [
        "10: show = 2",
        "10: corrupt = 2, set = { x = 7 }",
        "10: show = 2",
        "0: alarm = 2",
        "0: say = 1",
    ];
    let expected = [
        "10 p2 said=0 x=0 level=100",
        "10 p2 said=0 x=7 level=100",
        "10 p2 rings",
        "10 p2 gets 1 from p1",
    ];
    assert_eq!(told(&probe(2, "", &events)), expected);
}

#[test]
fn setting_a_timer_again_replaces_it() {
    assert_eq!(told(&probe(1, "", &["0: alarm = 1", "5: alarm = 1, after = 20"])), ["25 p1 rings"]);
}

#[test]
fn a_run_covers_the_ticks_below_until() {
    let mut scenario = probe(2, "", &["0: say = 1"]);
    for (until, events, ending) in [(10, 3, Ending::TimeUp), (11, 4, Ending::Settled)] {
        scenario.setup.until = until;
        let outcome = scenario.run();
        assert_eq!((outcome.events, outcome.ending), (events, ending));
    }
}

#[test]
fn a_snapshot_shows_where_each_message_is() {
    let events = [
        "0: pause = 3",
        "0: hold = 'NOTE 1>4 #1'",
        "0: signal = 2, level = 0",
        "0: say = 2, to = [1]",
        "0: say = 1, to = [3, 4]",
    ];
    let mut history = History::new(probe(4, "", &events));
    let mut states = |tick| -> Vec<_> {
        let position = history.at_tick(tick);
        let mut flights = history.snapshot(position).flights;
        flights.sort_by_key(|flight| flight.name.to);
        flights.iter().map(|flight| flight.state).collect()
    };
    use FlightState::*;
    assert_eq!(states(9), [AtSender, Travelling { departed: 0, arrives: 10, doomed: false }, Held]);
    assert_eq!(states(10), [AtSender, AtReceiver, Held]);
}

fn assert_stopped(scenario: &Scenario, ending: Ending, limit: usize) {
    assert_eq!(scenario.run().ending, ending);
    let warning = ending.warning().expect("a warning");
    assert!(catalogues().iter().all(|words| words.say(&warning).contains(&limit.to_string())));
}

#[test]
fn a_flood_stops_with_a_message() {
    let scenario = probe(16, "", &["0: flood = 1"]);
    assert_stopped(&scenario, Ending::TooManyMessages, limits::MESSAGES_UNDER_WAY);
    let mut history = History::new(scenario);
    assert!(history.end().tick < 100, "the timeline ends where the run stopped");
}

#[test]
#[ignore = "takes fifty million steps; run it with --release"]
fn a_loop_within_one_tick_stops_with_a_message() {
    assert_stopped(&probe(1, "", &["0: spin = 1"]), Ending::TooManySteps, limits::STEPS as usize);
}
