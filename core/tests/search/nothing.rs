//! Searches that find nothing, and what they cover.

use hearsay_core::protocols::course::detector::Source;
use hearsay_core::scenario::BUILT_IN;
use hearsay_core::search::{Coverage, Fault, Search};
use hearsay_core::text::Text;
use hearsay_core::{Scenario, protocols};

use crate::search;
use crate::support::{catalogues, defaults, ensure, parse, set_param};

#[track_caller]
fn in_vain(search: &Search, runs: u64) -> Coverage {
    let report = search.run(1, runs);
    if let Some((shrunk, _)) = &report.found {
        ensure(&shrunk.scenario, false, &shrunk.scenario.wording.description);
    }
    assert_eq!(report.coverage.runs, runs);
    report.coverage
}

/// A slice of the campaign in `docs/search.md`.
#[test]
fn no_repaired_protocol_fails_inside_its_assumptions() {
    let mut all = Coverage::default();
    for protocol in protocols::all() {
        let runs = if protocol.abilities.link_reports { 500 } else { 2000 };
        let coverage = in_vain(&search(&Scenario::new(protocol, 4)), runs);
        assert!(2 * coverage.judged > runs, "{}: {coverage:?}", protocol.id);
        assert!(coverage.faults().count() >= 4 && coverage.most_faults >= 4, "{coverage:?}");
        assert_eq!(coverage.judged + coverage.outside.values().sum::<u64>(), runs);
        assert_eq!((Vec::from_iter(coverage.sizes.keys()), coverage.breaking), (vec![&3, &4], 0));
        all.add(&coverage);
    }
    // Jamming never ends, so it is always outside the assumptions.
    let unused = Fault::ALL.iter().filter(|&&fault| all.faults().all(|used| used.0 != fault));
    assert_eq!(Vec::from_iter(unused), [&Fault::Jamming]);
}

#[test]
fn a_detector_is_held_to_its_own_class_only() {
    for source in Source::all() {
        let mut scenario = defaults("failure-detectors", 3);
        set_param(&mut scenario, "detector", source.value());
        in_vain(&search(&scenario), 500);
    }
    let weak = parse("protocol = 'failure-detectors'\nparams.detector = 'W'");
    let promised = ["weak-completeness", "weak-accuracy", "eventual-weak-accuracy"];
    assert_eq!(search(&weak).run(0, 1).properties, promised);
}

#[test]
fn ranges_of_runs_add_up_to_the_whole() {
    let search = search(&defaults("consensus-rotating", 4));
    let mut parts = Coverage::default();
    for runs in [333..700, 0..5, 5..333] {
        parts.add(&search.explore(7, runs).coverage);
    }
    assert_eq!(parts, search.explore(7, 0..700).coverage);
    assert_ne!(parts, search.explore(8, 0..700).coverage);
}

#[test]
fn a_scenario_outside_the_assumptions_has_no_run_judged() {
    let scenario = parse("protocol = 'consensus-perfect'\nparams.detector = 'eventually-S'");
    let coverage = in_vain(&search(&scenario), 100);
    assert_eq!((coverage.judged, coverage.outside["detector-class"]), (0, 100));
}

#[test]
fn a_loss_that_never_ends_is_no_failure_of_liveness() {
    let mut lossy = parse("protocol = 'paxos'\nnodes = 2\nnetwork.loss = 90\nuntil = 5001");
    in_vain(&search(&lossy), 200);
    lossy.progress_by = Some(5000);
    ensure(&lossy, lossy.run().violated(), "it decides in time, so this proves nothing");
}

#[test]
fn odd_scenarios_are_searched_without_a_panic() {
    let small = BUILT_IN.iter().map(|it| it.scenario()).filter(|it| it.setup.nodes <= 8);
    let tiny = protocols::all().flat_map(|it| [1, 2].map(|nodes| Scenario::new(it, nodes)));
    let slow = parse("protocol = 'paxos'\nnetwork.delay = [1, 1000000]\nnetwork.loss = 50");
    for scenario in small.chain(tiny).chain([slow]) {
        if let Some((shrunk, _)) = search(&scenario).run(0, 40).found {
            ensure(&scenario, parse(&shrunk.scenario.to_toml()).run().violated(), "a false find");
        }
    }
}

#[test]
fn every_fault_has_a_name_in_both_languages() {
    let titles: Vec<Text> = Fault::ALL.iter().map(|fault| fault.title()).collect();
    for catalogue in catalogues() {
        titles.iter().for_each(|title| assert!(catalogue.try_say(title).is_some(), "{title:?}"));
    }
}
