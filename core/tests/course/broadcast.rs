use hearsay_core::analysis::floods::floods;
use hearsay_core::history::History;
use hearsay_core::sim::{Datum, NodeId, Role, Verdict};

use crate::support::{Mix, Run, Tally, built_in, defaults, log, with_variant};
use crate::{CRASHES_AND_ASYNCHRONY, RUNS, crashed, on_random_graph};

fn delivered(run: &Run) -> Vec<u16> {
    let nodes = 1..=run.scenario.setup.nodes;
    nodes.filter(|&node| *run.output(node, "delivered") != Datum::List(Vec::new())).collect()
}

#[test]
fn all_or_nothing_on_any_graph_that_stays_connected() {
    let mix = Mix {
        nodes: (3, 8),
        faults: CRASHES_AND_ASYNCHRONY,
        victims: |nodes| nodes - 1,
        calm: 20,
        until: 5000,
        ..Mix::USUAL
    };
    let (mut tally, mut within_bounds) = (Tally::default(), 0);
    for seed in 0.. {
        let run = Run::of(on_random_graph(mix.scenario("reliable-broadcast", seed)));
        if run.finding("survivors-connected").verdict == Verdict::Broken {
            tally.note("a cut graph stops it", run.outcome.violated());
            continue;
        }
        run.assert_all_hold();
        let (have, down) = (delivered(&run), crashed(&run));
        let survivors = (1..=run.scenario.setup.nodes).filter(|&p| !down.contains(NodeId(p)));
        let served: Vec<_> = survivors.map(|node| have.contains(&node)).collect();
        run.ensure(served.iter().all(|&one| one == served[0]), "some but not all deliver");
        tally.note("nobody delivers", !served[0]);
        tally.note("a dead sender is delivered", served[0] && !have.contains(&1));
        within_bounds += 1;
        if within_bounds == RUNS {
            break;
        }
    }
    tally.assert_each_at_least(10);
}

#[test]
fn each_link_carries_the_message_once_each_way() {
    assert_eq!(Run::of(defaults("reliable-broadcast", 6)).sent("DATA"), 6 * 5);
}

#[test]
fn a_relay_saves_a_broadcast_cut_short() {
    let run = Run::built_in("sender-crashes");
    run.assert_all_hold();
    assert_eq!(delivered(&run), [2, 3, 4, 5]);
}

#[test]
fn the_message_goes_round_a_crashed_relay() {
    let scenario = built_in("the-long-way-round");
    let [flood] = &floods(&log(&scenario), 6)[..] else { panic!("one broadcast") };
    let ways = flood.arrivals.iter().map(|(_, arrival)| arrival.map(|a| (a.from.0, a.delivered)));
    let expected = [(1, true), (1, false), (4, true), (5, true), (6, true), (1, true)];
    assert_eq!(ways.collect::<Vec<_>>(), expected.map(Some));
    assert_eq!(delivered(&Run::of(scenario.clone())), [1, 3, 4, 5, 6]);

    // The variables of p2 got as far as the delivery; its caption must not.
    let mut history = History::new(scenario);
    let end = history.end();
    assert_eq!(history.snapshot(end).node(NodeId(2)).caption, None);
}

#[test]
fn without_relays_agreement_breaks() {
    let run = Run::built_in("no-relay");
    run.assert_hold(Role::Assumption);
    run.assert_verdict("agreement", Verdict::Violated);
    assert_eq!(delivered(&run), [2, 3]);
    Run::of(with_variant(run.scenario, "repaired")).assert_all_hold();
}

#[test]
fn without_relays_validity_breaks_on_a_ring() {
    let run = Run::of(with_variant(built_in("the-long-way-round"), "no-relay"));
    run.assert_verdict("validity", Verdict::Violated);
}

#[test]
fn equal_values_are_distinct_messages_and_duplicates_are_not() {
    let run = Run::parse(
        r#"protocol = "reliable-broadcast"
        nodes = 3
        event = [
            { at = 0, duplicate = "DATA 1>2 #1" },
            { at = 100, broadcast = 3, value = 7 },
            { at = 200, broadcast = 3, value = 7 },
        ]"#,
    );
    run.assert_hold(Role::Property);
    (1..=3).for_each(|node| run.assert_output(node, "delivered", Datum::list([10, 7, 7])));
}

#[test]
fn a_one_way_link_connects_one_way_only() {
    let run = Run::parse(
        "protocol = 'reliable-broadcast'\nnodes = 3\nnetwork.one_way_links = [[1, 2], [2, 3]]",
    );
    run.assert_verdict("survivors-connected", Verdict::Broken);
    assert_eq!(delivered(&run), [1, 2, 3]);
}
