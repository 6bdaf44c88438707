//! Every flawed variant is found from a bare scenario, and shrunk.

use hearsay_core::history::History;
use hearsay_core::scenario::Link;
use hearsay_core::search::{self, Counterexample, DEFAULT_RUNS, Options, Search};
use hearsay_core::sim::{Action, Event, NodeId, Position, Role, Verdict};
use hearsay_core::{Scenario, protocols};

use crate::support::{Run, built_in, defaults, ensure, parse, with_variant};
use crate::{search, with_verdict};

const MOST_EVENTS: usize = 10;

fn find(search: &Search, scenario: &Scenario, seed: u64) -> Counterexample {
    let found = search.run(seed, DEFAULT_RUNS).found;
    ensure(scenario, found.is_some(), format_args!("search seed {seed} found nothing"));
    found.unwrap().0
}

fn fails_inside(scenario: &Scenario, property: &str) -> bool {
    with_verdict(scenario, Verdict::Violated).contains(&property)
        && with_verdict(scenario, Verdict::Broken).is_empty()
}

/// Judged by plain runs of the file, without the search's own referee.
fn check(shrunk: &Counterexample) {
    let (scenario, property) = (&parse(&shrunk.scenario.to_toml()), shrunk.finding.name);
    ensure(scenario, *scenario == shrunk.scenario, "the file reads back changed");
    ensure(scenario, fails_inside(scenario, property), "no failure inside the assumptions");
    ensure(scenario, scenario.setup.events.len() <= MOST_EVENTS, "too many events");

    // A run that is cut short may stop on a passing failure.
    let lasts = |mut less: Scenario| {
        less.setup.until += 1000;
        fails_inside(&less, property)
    };
    for gone in 0..scenario.setup.events.len() {
        let mut less = scenario.clone();
        less.setup.events.remove(gone);
        ensure(scenario, !lasts(less), format_args!("event {gone} is not needed"));
    }
    for gone in NodeId::all(scenario.setup.nodes) {
        let mut less = scenario.clone();
        let needed = less.remove_node(gone).is_err() || !lasts(less);
        ensure(scenario, needed, format_args!("{gone} is not needed"));
    }

    let link = Link::parse(&shrunk.link().url("http://example.org/")).unwrap();
    let mut history = History::new(link.scenario);
    let mut failed_at = |position| {
        let findings = history.snapshot(position).findings;
        findings.iter().any(|it| it.name == property && it.verdict == Verdict::Violated)
    };
    ensure(scenario, failed_at(link.position), "the link does not open on the failure");
    let before = Position { step: link.position.step - 1, tick: 0 };
    ensure(scenario, !failed_at(before), "the link opens after the failing step");

    let repaired = search::repaired(scenario).expect("a flawed variant");
    assert_eq!(repaired.setup.events, scenario.setup.events);
    Run::of(repaired).assert_hold(Role::Property);
}

/// Set `SEARCH_SEEDS` to try more seeds.
fn every_variant_is_found_with(nodes: u16) {
    let seeds = std::env::var("SEARCH_SEEDS").map_or(2, |seeds| seeds.parse().expect("a number"));
    let mut variants = 0;
    for protocol in protocols::all() {
        for &variant in &protocol.variants[1..] {
            let scenario = with_variant(Scenario::new(protocol, nodes), variant);
            let search = search(&scenario);
            (0..seeds).for_each(|seed| check(&find(&search, &scenario, seed)));
            variants += 1;
        }
    }
    assert!(variants >= 19, "only {variants} variants");
}

#[test]
fn every_variant_is_found_with_three_nodes() {
    every_variant_is_found_with(3);
}

#[test]
fn every_variant_is_found_with_four_nodes() {
    every_variant_is_found_with(4);
}

#[test]
fn a_detector_that_never_notices_is_reported_as_no_progress() {
    let scenario = with_variant(defaults("disconnection", 3), "as-printed");
    let options = Options { bound: Some(700), ..Options::default() };
    let shrunk = find(&Search::new(&scenario, &options).unwrap(), &scenario, 0);
    assert!(shrunk.is_stall());
    let waited = shrunk.scenario.progress_by.unwrap() - shrunk.scenario.setup.last_event();
    assert!((700..1000).contains(&waited), "{waited}");
    assert!(shrunk.scenario.wording.description.starts_with("No progress within the bound"));
}

#[test]
fn a_scenario_that_fails_as_it_is_given_is_the_first_run() {
    let given = built_in("forgetful-agent");
    let mut healed = given.clone();
    let heal = Event { at: 500, action: Action::Heal };
    healed.setup.events.push(heal);
    assert_eq!(search(&healed).explore(9, 0..1).find.map(|find| find.run), Some(0));
    // Its partition never ends, which the assumptions forbid.
    assert_eq!(search(&given).explore(9, 0..1).coverage.outside["no-partition"], 1);
}

#[test]
fn a_chosen_property_is_the_one_that_fails() {
    let scenario = with_variant(defaults("paxos", 3), "own-value");
    let options = Options { property: Some("agreement".into()), ..Options::default() };
    let shrunk = find(&Search::new(&scenario, &options).unwrap(), &scenario, 0);
    assert_eq!(shrunk.finding.name, "agreement");
    check(&shrunk);
}

#[test]
fn a_repaired_algorithm_fails_once_an_assumption_may_break() {
    for (protocol, assumption) in [
        ("consensus-coordinator", "no-crash"),
        ("consensus-symmetric", "reliable-links"),
        ("consensus-symmetric", "complete-network"),
        ("consensus-synchronous", "delay-bound"),
        ("consensus-perfect", "strong-accuracy"),
        ("consensus-perfect", "detector-class"),
        ("consensus-rotating", "majority-correct"),
        ("consensus-rotating", "pauses-end"),
        ("paxos", "no-partition"),
        ("paxos", "time-for-a-view"),
        ("disconnection", "time-to-announce"),
        ("radio-maximum", "accuracy"),
        ("radio-broadcast", "completeness"),
        ("radio-broadcast-eventual", "eventual-accuracy"),
        ("election", "no-partition"),
        ("membership", "scripts-end"),
    ] {
        let scenario = defaults(protocol, 4);
        let options = Options { breaking: vec![assumption.into()], ..Options::default() };
        let found = find(&Search::new(&scenario, &options).unwrap(), &scenario, 0).scenario;
        let broken = with_verdict(&found, Verdict::Broken);
        ensure(&found, found.run().violated(), "nothing is violated");
        let alone = assumption == "detector-class" || broken.len() == 1;
        ensure(&found, broken.contains(&assumption) && alone, format_args!("broke {broken:?}"));
    }
}

#[test]
fn unknown_names_are_refused_with_advice() {
    let refusal = |options| Search::new(&defaults("paxos", 3), &options).err().unwrap().to_string();
    let breaking = vec!["majority-corect".into()];
    assert!(refusal(Options { breaking, ..Options::default() }).contains("“majority-correct”?"));
    let property = Some("pauses-end".into());
    assert!(refusal(Options { property, ..Options::default() }).contains("no property"));
}
