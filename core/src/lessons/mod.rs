//! Lessons and challenges: files that guide a student through scenarios.

mod address;
mod challenge;
mod claim;
mod read;
mod subject;

use std::rc::Rc;

pub use address::{Address, Place};
pub use challenge::{Challenge, Goal, Grade, Limits};
pub use claim::Claim;

use crate::Scenario;
use crate::history::History;
use crate::scenario::{BuiltIn, Problem, Words};
use crate::sim::{NodeId, Position};
use crate::text;

/// The files in `core/lessons`, in the order of the course.
pub const LESSONS: &[BuiltIn] = include!(concat!(env!("OUT_DIR"), "/lessons.rs"));
/// The files in `core/challenges`.
pub const CHALLENGES: &[BuiltIn] = include!(concat!(env!("OUT_DIR"), "/challenges.rs"));

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Lesson,
    Challenge,
}

impl Kind {
    pub const ALL: [Self; 2] = [Self::Lesson, Self::Challenge];

    /// The key that names one, in a file and in a link.
    pub fn name(self) -> &'static str {
        ["lesson", "challenge"][self as usize]
    }

    pub fn built_in(self) -> &'static [BuiltIn] {
        [LESSONS, CHALLENGES][self as usize]
    }
}

/// A lesson, or a challenge, which has one step.
#[derive(Debug, PartialEq)]
pub struct Guide {
    pub name: String,
    pub title: Words,
    pub summary: Words,
    /// At least one.
    pub steps: Vec<Step>,
    pub challenge: Option<Challenge>,
    /// The file, which a link has to carry. `None` for a built-in one.
    pub source: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub text: Words,
    /// With the step's picture.
    pub scenario: Rc<Scenario>,
    /// See [`locate`].
    pub at: Position,
    /// The node whose code and beliefs show.
    pub node: Option<NodeId>,
    pub seen_by: Option<NodeId>,
    /// One of [`PANELS`].
    pub look: Option<&'static str>,
    /// The next step reveals its answer.
    pub question: Option<Question>,
    pub claims: Vec<Claim>,
}

/// The parts of the page that a step can point at.
pub const PANELS: [&str; 5] = ["stage", "picture", "code", "properties", "faults"];

#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub text: Words,
    pub choices: Vec<Words>,
    /// In `choices`.
    pub answer: usize,
}

/// `position` if the run passes through it, or else the end of its tick.
pub fn locate(history: &mut History, position: Position) -> Position {
    let end_of_tick = history.at_tick(position.tick);
    let passes = position.step <= end_of_tick.step && history.clamp(position) == position;
    if passes { position } else { end_of_tick }
}

impl Guide {
    pub fn built_in(kind: Kind, name: &str) -> Option<Self> {
        let file = kind.built_in().iter().find(|file| file.name.eq_ignore_ascii_case(name))?;
        let guide = Self::parse(file.source).unwrap_or_else(|problem| panic!("{name}: {problem}"));
        Some(Self { source: None, ..guide })
    }

    /// Every built-in one of a kind.
    pub fn all(kind: Kind) -> impl Iterator<Item = Self> {
        kind.built_in().iter().filter_map(move |file| Self::built_in(kind, file.name))
    }

    pub fn kind(&self) -> Kind {
        if self.challenge.is_some() { Kind::Challenge } else { Kind::Lesson }
    }

    /// What the runs contradict: false claims, a solution that fails, or a
    /// challenge that needs no work.
    pub fn verify(&self) -> Vec<Problem> {
        let mut problems = Vec::new();
        for step in self.steps.iter().filter(|step| !step.claims.is_empty()) {
            let mut history = History::new(Scenario::clone(&step.scenario));
            let at = locate(&mut history, step.at);
            problems.extend(step.claims.iter().filter_map(|it| it.check(&mut history, at).err()));
        }
        if let Some(challenge) = &self.challenge {
            let grade = |scenario: &Scenario| challenge.judge(&mut History::new(scenario.clone()));
            if grade(&challenge.start).passed() {
                problems.push(text!("challenge-trivial").into());
            }
            let failures = challenge.solution.iter().flat_map(|it| grade(it).failures());
            problems
                .extend(failures.map(|cause| text!("challenge-unsolved", cause = cause).into()));
        }
        problems
    }
}
