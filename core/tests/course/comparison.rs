use hearsay_core::analysis::comparison::{Row, compare};
use hearsay_core::protocols::course::detector::{Method, Source};
use hearsay_core::sim::{Class, NodeId};

use crate::support::{Run, built_in, parse};

fn row<'a>(rows: &'a [Row], protocol: &str) -> &'a Row {
    rows.iter().find(|row| row.scenario.protocol.id == protocol).expect("a contender")
}

#[test]
fn without_faults_the_figures_are_those_of_the_course() {
    let rows = compare(&parse(
        "protocol = 'consensus-rotating'\nnetwork.delay = [10, 10]\nparams.mistakes = 0",
    ));
    let figures = |row: &Row| (row.scenario.protocol.id, row.time, row.rounds, row.messages);
    let expected = [
        ("consensus-coordinator", Some(20), 1, 2 * 4),
        ("consensus-symmetric", Some(10), 1, 5 * 4),
        ("consensus-synchronous", Some(41), 1, 5 * 5 * 4),
        ("consensus-perfect", Some(50), 5, 5 * 5 * 4),
        ("consensus-strong", Some(50), 5, 5 * 5 * 4),
    ];
    assert_eq!(rows.iter().map(figures).collect::<Vec<_>>()[..5], expected);
    assert_eq!(figures(row(&rows, "paxos")), ("paxos", Some(50), 1, 5 * 4));
    let (rotating, mobile) =
        (row(&rows, "consensus-rotating"), row(&rows, "consensus-disconnection"));
    assert_eq!((rotating.time, rotating.rounds, rotating.background), (Some(40), 1, 0));
    assert!(mobile.time == Some(40) && mobile.background > 0);
    assert!(
        rows.len() == 8 && rows.iter().all(|row| row.failures.is_empty() && row.values.len() == 1)
    );
}

#[test]
fn each_row_is_what_its_scenario_gives_when_run_alone() {
    for name in ["one-value-missing", "two-of-three", "paxos", "not-perfect", "lost-majority"] {
        for row in compare(&built_in(name)) {
            let run = Run::of(row.scenario.clone());
            let last = run.ints("decided_at").into_iter().flatten().max();
            let ended = run.finding("termination").reason.is_none();
            run.ensure(row.time.map(i64::from) == last.filter(|_| ended), "another time");
        }
    }
}

#[test]
fn one_crash_blocks_only_those_that_assume_none() {
    let rows = compare(&built_in("one-value-missing"));
    let blocked = rows.iter().filter(|row| row.is_stuck()).map(|row| row.scenario.protocol.id);
    assert_eq!(blocked.collect::<Vec<_>>(), ["consensus-coordinator", "consensus-symmetric"]);
    assert!(!rows.iter().any(Row::is_unsafe));
}

#[test]
fn each_keeps_its_own_detector_unless_one_was_chosen() {
    let detectors = |name| {
        let rows = compare(&built_in(name));
        rows.iter().filter_map(|row| Source::of(&row.scenario.setup.params)).collect::<Vec<_>>()
    };
    assert_eq!(
        detectors("two-of-three"),
        [Class::P, Class::S, Class::EVENTUALLY_S].map(Source::Oracle)
    );
    assert_eq!(detectors("not-perfect"), [Source::Timeouts(Method::Heartbeat); 3]);

    let rows = compare(&built_in("not-perfect"));
    assert!(
        row(&rows, "consensus-perfect").is_unsafe()
            && !row(&rows, "consensus-rotating").is_unsafe()
    );
}

#[test]
fn a_crash_in_mid_proposal_strikes_the_others_at_the_same_tick() {
    let rows = compare(&built_in("lampson-run-1"));
    let symmetric = row(&rows, "consensus-symmetric");
    assert_eq!(symmetric.scenario.crash_time(NodeId(2)), Some(180));
    // Six lost messages, three views to open and a recovery.
    assert_eq!((symmetric.left_out, row(&rows, "paxos").left_out), (6 + 3 + 1, 0));
}

#[test]
fn an_endless_run_is_abandoned() {
    let mut duel = built_in("duelling-primaries");
    duel.setup.until = 100_000_000;
    let row = hearsay_core::analysis::comparison::row(&duel, duel.protocol);
    assert!(row.is_stuck() && (1000..1_000_000).contains(&row.rounds));
}

#[test]
fn a_slow_protocol_is_given_its_time() {
    let slow = parse("protocol = 'paxos'\nnodes = 8\nuntil = 10\nnetwork.delay = [1000, 1000]");
    assert_eq!(row(&compare(&slow), "consensus-perfect").time, Some(8000));
}
