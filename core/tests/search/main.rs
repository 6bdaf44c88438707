//! The search for counterexamples, and the FLP adversary.

#[path = "../support/mod.rs"]
mod support;

mod finding;
mod flp;
mod nothing;
mod progress;
mod regressions;

use hearsay_core::Scenario;
use hearsay_core::search::{Options, Search};
use hearsay_core::sim::Verdict;

fn search(scenario: &Scenario) -> Search {
    Search::new(scenario, &Options::default()).expect("the default options")
}

/// The names of the findings that end a plain run with this verdict.
fn with_verdict(scenario: &Scenario, verdict: Verdict) -> Vec<&'static str> {
    let findings = scenario.run().findings.into_iter();
    findings.filter(|finding| finding.verdict == verdict).map(|finding| finding.name).collect()
}
