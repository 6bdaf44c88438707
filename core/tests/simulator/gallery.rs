//! What holds of every protocol and every built-in scenario.

use std::collections::BTreeSet;

use hearsay_core::scenario::{BUILT_IN, Link};
use hearsay_core::sim::{Cause, Datum, LineRun, Position, Role, Trace};
use hearsay_core::{Scenario, protocols};

use crate::built_ins;
use crate::support::{Run, ensure, parse, traces};

const TRANSCRIPT_STEPS: usize = 60;

fn line(run: &LineRun) -> String {
    match run.arguments[..] {
        [] => run.name.to_owned(),
        _ => format!("{}({})", run.name, Datum::Record(run.arguments.clone())),
    }
}

fn step(trace: &Trace) -> String {
    let cause = match trace.cause {
        Cause::Delivery(name) => name.to_string(),
        Cause::Scripted(position) => format!("event {}", position + 1),
        other => format!("{other:?}").to_lowercase(),
    };
    let node = trace.step.node.map_or(String::new(), |node| node.to_string());
    let lines: Vec<_> = trace.lines.iter().filter(|run| !run.routine).map(line).collect();
    let text = format!("{:>5} {node:<3} {cause:<20} {}", trace.step.tick, lines.join(" "));
    text.trim_end().to_owned()
}

fn transcript(scenario: Scenario) -> String {
    let mut notable = traces(&scenario);
    notable.retain(|trace| trace.step.notable);
    let outcome = scenario.run();
    let mut lines = vec![format!("{} ({})", outcome.protocol, outcome.variant)];
    lines.extend(notable.iter().take(TRANSCRIPT_STEPS).map(step));
    if notable.len() > TRANSCRIPT_STEPS {
        lines.push(format!("… {} more", notable.len() - TRANSCRIPT_STEPS));
    }
    lines.push(format!("\n{} events, digest {}", outcome.events, outcome.digest));
    lines.extend(
        outcome.nodes.iter().map(|n| format!("{} {}: {}", n.id, n.status.name(), n.output)),
    );
    lines.extend(outcome.findings.iter().map(|f| format!("{} {}", f.verdict.name(), f.name)));
    lines.join("\n")
}

/// After a change that is meant, run the tests with `INSTA_UPDATE=always` and read the diff.
#[test]
fn transcripts() {
    for built_in in BUILT_IN {
        insta::with_settings!({ omit_expression => true, prepend_module_to_snapshot => false }, {
            insta::assert_snapshot!(built_in.name, transcript(built_in.scenario()));
        });
    }
}

#[test]
fn defaults_finish_with_their_properties_holding() {
    for protocol in protocols::all() {
        for nodes in 3..=16 {
            let run = Run::parse(&format!("protocol = {:?}\nnodes = {nodes}", protocol.id));
            run.assert_all_hold();
            run.ensure(run.outcome.events > nodes, "the nodes only started");
            let watched = run.outcome.findings.iter().any(|f| f.role == Role::Property);
            run.ensure(watched, "no property is watched");
        }
    }
}

#[test]
fn files_and_links_round_trip() {
    let plain = protocols::all().map(|protocol| Scenario::new(protocol, 4));
    for scenario in built_ins().chain(plain) {
        ensure(&scenario, parse(&scenario.to_toml()) == scenario, "the file reads back changed");
        let digest = Some(scenario.run().digest);
        let link = Link { position: Position { step: 12, tick: 34 }, digest, ..scenario.into() };
        assert_eq!(Link::parse(&link.url("https://example.org/lab/#old")), Ok(link));
    }
}

#[test]
fn names_are_unique() {
    let scenarios: BTreeSet<_> = BUILT_IN.iter().map(|built_in| built_in.name).collect();
    assert_eq!(scenarios.len(), BUILT_IN.len());
    let ids: BTreeSet<_> = protocols::all().map(|protocol| protocol.id).collect();
    assert_eq!(ids.len(), protocols::all().count());
}

#[test]
fn every_protocol_has_a_scenario() {
    let shown: BTreeSet<_> = built_ins().map(|scenario| scenario.protocol.id).collect();
    protocols::all().for_each(|protocol| assert!(shown.contains(protocol.id), "{protocol:?}"));
}

#[test]
fn every_scenario_is_worded_in_both_languages() {
    for scenario in built_ins() {
        let french = scenario.translations.iter().find(|(code, _)| code == "fr");
        for wording in [Some(&scenario.wording), french.map(|(_, wording)| wording)] {
            let full = wording.is_some_and(|w| !w.title.is_empty() && !w.description.is_empty());
            ensure(&scenario, full, "a title or a description is missing");
        }
    }
}
