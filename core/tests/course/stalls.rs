use hearsay_core::Scenario;
use hearsay_core::analysis::comparison::contenders;
use hearsay_core::analysis::stalls::stalls;
use hearsay_core::history::History;
use hearsay_core::sim::{Tick, Verdict};

use crate::support::{Fault, Mix, Tally, built_in, catalogues, ensure, parse, stalls_at};

fn said_at(scenario: Scenario, tick: Tick) -> Vec<String> {
    stalls_at(&scenario, [tick]).concat()
}

#[track_caller]
fn assert_says(scenario: Scenario, tick: Tick, expected: &str) {
    assert_eq!(said_at(scenario, tick).first().map(String::as_str), Some(expected));
}

#[test]
fn a_coordinator_short_of_a_majority_says_who_is_missing() {
    let expected = [
        "p2 has 2 of the 3 estimates it needs; p3 has crashed, and p4 and p5 are cut off.",
        "p4 waits for a proposal from p2; p2 is cut off.",
        "p5 waits for a proposal from p2; p2 is cut off.",
    ];
    assert_eq!(said_at(built_in("two-of-three"), 10), [""; 0], "an estimate is on its way");
    assert_eq!(said_at(built_in("two-of-three"), 200), expected);
    assert_eq!(said_at(built_in("two-of-three"), 290), [""; 0], "healed, so under way again");
}

#[test]
fn the_built_in_blockages_are_explained() {
    let cases = [
        ("one-value-missing", 150, "p1 waits for the value of p4; p4 has crashed."),
        ("half-decide", 150, "p4 waits for the value of p3; p3 has crashed."),
        ("lone-witness", 500, "waits for a proposal from p2; p2 has crashed."),
        (
            "no-relay",
            150,
            "p4 waits for a message from its neighbours (p1, p2, p3 and p5); p1 has crashed.",
        ),
        (
            "three-minorities",
            100,
            "p1 has 2 of the 3 answers it needs in view 1; p3, p4 and p5 are cut off.",
        ),
        (
            "duelling-primaries",
            900,
            "no primary completes its two round trips before the next one takes over.",
        ),
    ];
    for (name, tick, ending) in cases {
        let said = said_at(built_in(name), tick);
        assert!(said.first().is_some_and(|first| first.ends_with(ending)), "{name}: {said:?}");
    }
}

fn three(protocol: &str, events: &str) -> Scenario {
    parse(&format!("protocol = 'consensus-{protocol}'\nnodes = 3\nevent = [{events}]"))
}

#[test]
fn each_obstacle_has_its_words() {
    let cases = [
        ("{ at = 0, pause = 3 }", "p1 waits for the value of p3; p3 is frozen."),
        ("{ at = 0, disconnect = 3 }", "p1 waits for the value of p3; p3 is disconnected."),
        (
            "{ at = 0, hold = 'VALUE 3>1 #1' }",
            "p1 waits for the value of p3; what p3 sent is held back.",
        ),
        (
            "{ at = 0, drop = 'VALUE 3>1 #1' }",
            "p1 waits for the value of p3; nothing more is on its way.",
        ),
        (
            "{ at = 0, cut = [3, 1], one_way = true }",
            "p1 waits for the value of p3; p3 is cut off.",
        ),
    ];
    cases
        .into_iter()
        .for_each(|(event, words)| assert_says(three("coordinator", event), 300, words));
}

#[test]
fn consensus_with_disconnection_is_explained_too() {
    let split = parse(
        "protocol = 'consensus-disconnection'\nnodes = 4\nevent = [{ at = 0, partition = [[1, 2], [3, 4]] }]",
    );
    assert_says(split, 60, "p2 has 2 of the 3 estimates it needs; p3 and p4 are cut off.");

    let back = three(
        "disconnection",
        "{ at = 0, crash = 1 }, { at = 0, disconnect = 3 }, { at = 200, reconnect = 3 }",
    );
    assert_says(
        back,
        900,
        "p2 has 1 of the 2 estimates it needs; p1 has crashed, and p3 has dropped out.",
    );
}

#[test]
fn rounds_that_keep_failing_are_explained() {
    let pairs = [[1, 2], [1, 3], [2, 1], [2, 3], [3, 1], [3, 2]];
    let events = pairs.map(|pair| format!("{{ at = 0, suspect = {pair:?} }}")).join(", ");
    let said = said_at(three("rotating", &events), 1000);
    assert!(said[0].contains("each coordinator is suspected"), "{said:?}");
}

#[test]
fn a_bound_on_progress_leaves_the_reasons_as_they_are() {
    let mut bounded = built_in("two-of-three");
    bounded.progress_by = Some(100);
    let said = stalls_at(&bounded, 1..400);
    assert!(!said[200].is_empty());
    assert_eq!(said, stalls_at(&built_in("two-of-three"), 1..400));
}

#[test]
fn a_run_that_is_merely_under_way_is_left_alone() {
    let mix = Mix { faults: &[Fault::Lateness], calm: 50, until: 400, ..Mix::USUAL };
    for protocol in contenders().map(|info| info.id).chain(["reliable-broadcast"]) {
        for seed in 0..8 {
            let mut scenario = mix.scenario(protocol, seed);
            scenario.setup.events.clear();
            let mut history = History::new(scenario.clone());
            for step in 0..=history.end().step {
                let position = history.at_step(step);
                let said = stalls(&mut history, position);
                ensure(&scenario, said.is_empty(), format_args!("step {step}: {said:?}"));
            }
        }
    }
}

#[test]
fn a_run_is_explained_if_it_is_stuck_for_good_and_never_once_it_is_done() {
    let faults = &[Fault::Crash, Fault::CrashMidSend, Fault::Leave, Fault::Drop, Fault::Partition];
    let mix = Mix { faults, victims: |nodes| nodes - 1, calm: 60, until: 1500, ..Mix::USUAL };
    let (catalogues, mut tally) = (catalogues(), Tally::default());
    for protocol in contenders().filter(|info| info.id != "consensus-synchronous") {
        for seed in 0..80 {
            let scenario = mix.scenario(protocol.id, seed);
            let mut history = History::new(scenario.clone());
            let end = history.end();
            let said = stalls(&mut history, end);
            let outcome = history.outcome().expect("a whole run");
            let verdict = outcome.verdict("termination");
            let done = verdict == Some(Verdict::Holds);
            ensure(&scenario, said.is_empty() == done, format_args!("{verdict:?}: {said:?}"));
            for (stall, catalogue) in said.iter().zip(catalogues.iter().cycle()) {
                ensure(&scenario, !catalogue.say(&stall.text).contains('⟦'), &stall.text);
            }
            tally.note(protocol.id, !said.is_empty());
        }
    }
    tally.assert_each_at_least(10);
}
