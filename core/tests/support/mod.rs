//! Tools shared by the test binaries, each of which starts with
//! `#[path = "../support/mod.rs"] mod support;`.

// No binary uses every tool.
#![allow(dead_code, unused_imports)]

mod random;
mod story;

use std::collections::BTreeMap;
use std::fmt::Display;

use hearsay_core::analysis::stalls::stalls;
use hearsay_core::history::History;
use hearsay_core::scenario::{BuiltIn, Outcome};
use hearsay_core::sim::{Datum, Finding, Logged, NodeId, NodeSet, Role, Tick, Trace, Verdict};
use hearsay_core::text::{Catalogue, Language};
use hearsay_core::{Scenario, protocols};
pub use random::{Fault, Mix};
pub use story::Story;

#[track_caller]
pub fn parse(source: &str) -> Scenario {
    Scenario::parse(source).unwrap_or_else(|problem| panic!("{problem}\n\n{source}"))
}

/// The message for a file that must be refused.
#[track_caller]
pub fn refusal(source: &str) -> String {
    let Err(problem) = Scenario::parse(source) else { panic!("accepted:\n{source}") };
    for catalogue in catalogues() {
        let words = catalogue.say(&problem.text());
        assert!(!words.contains('⟦'), "{words}\n\n{source}");
    }
    problem.to_string()
}

#[track_caller]
pub fn built_in(name: &str) -> Scenario {
    BuiltIn::find(name).unwrap_or_else(|| panic!("no built-in scenario {name}")).scenario()
}

#[track_caller]
pub fn defaults(protocol: &str, nodes: u16) -> Scenario {
    Scenario::new(protocols::find(protocol).expect("a registered protocol"), nodes)
}

pub fn with_variant(mut scenario: Scenario, variant: &'static str) -> Scenario {
    assert!(scenario.protocol.variants.contains(&variant), "no variant {variant}");
    scenario.setup.variant = variant;
    scenario
}

#[track_caller]
pub fn set_param(scenario: &mut Scenario, name: &str, value: i64) {
    let param = scenario.protocol.all_params().find(|param| param.name == name);
    scenario.setup.params.set(param.expect("a declared parameter"), value);
}

pub fn set(nodes: &[u16]) -> NodeSet {
    nodes.iter().copied().map(NodeId).collect()
}

pub fn catalogues() -> [Catalogue; 2] {
    Language::ALL.map(|language| Catalogue::new(language, &[]))
}

/// Fails with the file that replays the failure.
#[track_caller]
pub fn ensure(scenario: &Scenario, condition: bool, what: impl Display) {
    assert!(condition, "{what}\n\nReplay with `hearsay run -`:\n\n{}", scenario.to_toml());
}

/// A finished run. Its assertions print the scenario when they fail.
pub struct Run {
    pub scenario: Scenario,
    pub outcome: Outcome,
}

impl Run {
    pub fn of(scenario: Scenario) -> Self {
        Self { outcome: scenario.run(), scenario }
    }

    #[track_caller]
    pub fn parse(source: &str) -> Self {
        Self::of(parse(source))
    }

    #[track_caller]
    pub fn built_in(name: &str) -> Self {
        Self::of(built_in(name))
    }

    #[track_caller]
    pub fn ensure(&self, condition: bool, what: impl Display) {
        ensure(&self.scenario, condition, what);
    }

    #[track_caller]
    pub fn finding(&self, name: &str) -> &Finding {
        let found = self.outcome.findings.iter().find(|finding| finding.name == name);
        found.unwrap_or_else(|| panic!("{} does not watch {name}", self.outcome.protocol))
    }

    #[track_caller]
    pub fn assert_verdict(&self, name: &str, expected: Verdict) {
        let Finding { verdict, reason, .. } = self.finding(name);
        if *verdict != expected {
            let reason = reason.as_ref().map_or(String::new(), ToString::to_string);
            self.ensure(false, format_args!("{name}: {verdict:?}, not {expected:?}. {reason}"));
        }
    }

    /// Every assumption and property holds, and no limit stopped the run.
    #[track_caller]
    pub fn assert_all_hold(&self) {
        self.assert_hold(Role::Assumption);
        self.assert_hold(Role::Property);
    }

    #[track_caller]
    pub fn assert_hold(&self, role: Role) {
        self.ensure(self.outcome.ending.warning().is_none(), self.outcome.ending.name());
        for finding in self.outcome.findings.iter().filter(|finding| finding.role == role) {
            self.assert_verdict(finding.name, Verdict::Holds);
        }
    }

    #[track_caller]
    pub fn output(&self, node: u16, field: &str) -> &Datum {
        let output = &self.outcome.nodes[usize::from(node) - 1].output;
        output.get(field).unwrap_or_else(|| panic!("no output {field}"))
    }

    #[track_caller]
    pub fn assert_output(&self, node: u16, field: &str, expected: impl Into<Datum>) {
        let (found, expected) = (self.output(node, field), expected.into());
        self.ensure(*found == expected, format_args!("p{node}: {field} = {found}, not {expected}"));
    }

    /// One integer field of every node's output; `None` where it is null.
    pub fn ints(&self, field: &str) -> Vec<Option<i64>> {
        (1..=self.scenario.setup.nodes).map(|node| self.output(node, field).as_int()).collect()
    }

    #[track_caller]
    pub fn sent(&self, kind: &str) -> u32 {
        let entry = self.outcome.sent_by_kind.iter().find(|entry| entry.0 == kind);
        entry.unwrap_or_else(|| panic!("no message kind {kind}")).1
    }
}

/// Every report of the run, counters apart.
pub fn log(scenario: &Scenario) -> Vec<Logged> {
    let (mut machine, mut log) = (scenario.start(), Vec::new());
    while machine.step(Some(&mut log)).is_ok() {}
    log
}

/// Every step of the run, with its cause and lines.
pub fn traces(scenario: &Scenario) -> Vec<Trace> {
    let mut machine = scenario.start();
    std::iter::from_fn(|| machine.traced_step().ok()).collect()
}

/// When, and at which node, a line of pseudocode ran.
pub fn runs_of(scenario: &Scenario, listing: &str, line: &str) -> Vec<(Tick, u16)> {
    let ran = |trace: &&Trace| trace.lines.iter().any(|l| l.listing == listing && l.name == line);
    let place = |trace: &Trace| Some((trace.step.tick, trace.step.node?.0));
    traces(scenario).iter().filter(ran).filter_map(place).collect()
}

/// For each tick, why the run is held up, in English. The French must have its words too.
pub fn stalls_at(scenario: &Scenario, ticks: impl IntoIterator<Item = Tick>) -> Vec<Vec<String>> {
    let (mut history, [english, french]) = (History::new(scenario.clone()), catalogues());
    let said = |tick| {
        let position = history.at_tick(tick);
        let stalls = stalls(&mut history, position);
        assert!(stalls.iter().all(|stall| !french.say(&stall.text).contains('⟦')), "{stalls:?}");
        stalls.iter().map(|stall| english.say(&stall.text)).collect()
    };
    ticks.into_iter().map(said).collect()
}

/// Counts the interesting cases, so that idle random runs cannot pass.
#[derive(Debug, Default)]
pub struct Tally(BTreeMap<&'static str, u32>);

impl Tally {
    pub fn note(&mut self, case: &'static str, occurred: bool) {
        *self.0.entry(case).or_default() += u32::from(occurred);
    }

    #[track_caller]
    pub fn assert_each_at_least(&self, least: u32) {
        println!("{self:?}");
        let enough = !self.0.is_empty() && self.0.values().all(|&count| count >= least);
        assert!(enough, "a case occurred fewer than {least} times: {self:?}");
    }
}
