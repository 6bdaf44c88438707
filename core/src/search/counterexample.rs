//! A shrunk find, as an ordinary scenario that tells its own story.

use super::referee::{Referee, Ruling};
use super::{Find, Options};
use crate::history::History;
use crate::scenario::{Link, Wording};
use crate::sim::{Finding, Position, Verdict, limits};
use crate::text::{Catalogue, Language, Text};
use crate::{Scenario, text};

#[derive(Clone, Debug, PartialEq)]
pub struct Counterexample {
    /// A plain run of it ends with `finding`.
    pub scenario: Scenario,
    pub finding: Finding,
    /// Just after the failing step, or the last one if the run is stuck.
    pub position: Position,
    /// The chosen assumptions that it does break.
    pub broken: Vec<Finding>,
    /// Its nodes and events before shrinking.
    pub drawn: (u16, usize),
}

impl Counterexample {
    pub(super) fn new(mut scenario: Scenario, find: &Find) -> Self {
        let mut history = History::new(scenario.clone());
        let end = history.end();
        let findings = history.snapshot(end).findings;
        let failed = |it: &&Finding| it.name == find.property && it.verdict == Verdict::Violated;
        let finding = findings.iter().find(failed).expect("the find was confirmed").clone();
        let position =
            finding.since.map(|(step, tick)| Position { step, tick }).unwrap_or_else(|| {
                // A run may be stuck only once its last messages have missed their receivers.
                let last = history.at_step(end.step);
                if history.snapshot(last).findings.iter().any(|it| failed(&it)) {
                    last
                } else {
                    end
                }
            });
        let broken = findings.into_iter().filter(|it| it.verdict == Verdict::Broken).collect();

        let property = finding.title();
        let why = finding.reason.clone().unwrap_or_else(|| property.clone());
        entitle(&mut scenario, &text!("search-found", property = property), &why);
        let drawn = (find.scenario.setup.nodes, find.scenario.setup.events.len());
        Self { scenario, finding, position, broken, drawn }
    }

    /// Opens at the failing step.
    pub fn link(&self) -> Link {
        let digest = Some(self.scenario.run().digest);
        Link { position: self.position, digest, ..self.scenario.clone().into() }
    }

    /// Whether it shows no progress within a bound, which is no proof that none comes.
    pub fn is_stall(&self) -> bool {
        self.scenario.progress_by.is_some()
    }
}

/// The same faults under the default variant, for as long as it takes to do its
/// work. `None` if the scenario has that variant.
pub fn repaired(scenario: &Scenario) -> Option<Scenario> {
    let variant = Some(scenario.protocol.variants[0]).filter(|&it| it != scenario.setup.variant)?;
    let mut repaired = scenario.clone();
    repaired.setup.variant = variant;
    let referee = Referee::new(&repaired, &Options::default()).ok()?;
    let trial = referee.play(&mut repaired, None);
    // A run that waited for its bound has no need to once it makes progress.
    let (least, bound) = match scenario.progress_by {
        Some(_) if trial.ruling == Ruling::Passes => (0, None),
        bound => (scenario.setup.until, bound),
    };
    repaired.setup.until = least.max(trial.tick + referee.unit).min(limits::UNTIL);
    repaired.progress_by = bound;
    entitle(&mut repaired, &text!("search-repaired"), &text!("search-repaired.about"));
    Some(repaired)
}

/// Gives the scenario a title and a description in every language.
pub(super) fn entitle(scenario: &mut Scenario, title: &Text, description: &Text) {
    scenario.translations.clear();
    for language in Language::ALL {
        let catalogue = Catalogue::new(language, &[]);
        let wording =
            Wording { title: catalogue.say(title), description: catalogue.say(description) };
        match language {
            Language::English => scenario.wording = wording,
            _ => scenario.translations.push((language.code().to_owned(), wording)),
        }
    }
}
