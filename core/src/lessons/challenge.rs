//! Judging an attempt at a challenge.

use std::rc::Rc;

use super::Claim;
use crate::Scenario;
use crate::history::History;
use crate::scenario::spelling::verb;
use crate::scenario::{Problem, Words};
use crate::sim::{Event, Param, Setup, Tick};
use crate::text;
use crate::text::Text;

#[derive(Debug, PartialEq)]
pub struct Challenge {
    pub start: Rc<Scenario>,
    pub goals: Vec<Goal>,
    pub limits: Limits,
    pub hints: Vec<Words>,
    pub solution: Option<Scenario>,
    /// Why the solution works.
    pub explanation: Words,
}

#[derive(Debug, PartialEq)]
pub struct Goal {
    pub text: Words,
    /// About the end of the run.
    pub claims: Vec<Claim>,
}

/// All that a student may do. The rest of the scenario must stay as it is.
#[derive(Debug, Default, PartialEq)]
pub struct Limits {
    pub actions: Vec<&'static str>,
    pub max_actions: usize,
    /// Actions come before this tick.
    pub before: Option<Tick>,
    pub params: Vec<Param>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Grade {
    /// The events added to the challenge's own.
    pub actions: usize,
    /// The limits that were not kept.
    pub breaches: Vec<Text>,
    /// For each goal, its first false claim. Empty if the scenario is not the challenge's.
    pub goals: Vec<Result<(), Problem>>,
}

impl Grade {
    pub fn passed(&self) -> bool {
        self.failures().is_empty()
    }

    pub fn failures(&self) -> Vec<Text> {
        let missed = self.goals.iter().filter_map(|goal| Some(goal.as_ref().err()?.cause.clone()));
        self.breaches.iter().cloned().chain(missed).collect()
    }
}

/// In the order in which they apply.
fn in_order(setup: &Setup) -> Vec<&Event> {
    setup.script().into_iter().map(|(_, index)| &setup.events[index]).collect()
}

impl Challenge {
    /// Runs the attempt to its end, unless it is of another scenario.
    pub fn judge(&self, attempt: &mut History) -> Grade {
        let scenario = attempt.scenario();
        let (added, kept) = self.added(&scenario.setup);
        let actions = added.len();
        if let Some(key) = self.changed(scenario).or((!kept).then_some("event")) {
            let breaches = vec![text!("limit-changed", key = key)];
            return Grade { actions, breaches, goals: Vec::new() };
        }
        let mut breaches = self.limits.broken_by(&added);
        let end = attempt.end();
        // A run that a limit stopped has not shown how it ends.
        breaches.extend(attempt.outcome().and_then(|outcome| outcome.ending.warning()));
        let met = |goal: &Goal| goal.claims.iter().try_for_each(|claim| claim.check(attempt, end));
        Grade { actions, breaches, goals: self.goals.iter().map(met).collect() }
    }

    /// The first key of the file that differs, events apart.
    fn changed(&self, attempt: &Scenario) -> Option<&'static str> {
        // Taken apart in full, so that a new field cannot escape the judge.
        let Scenario {
            protocol,
            setup,
            progress_by,
            wording: _,
            translations: _,
            positions: _,
            picture: _,
            captions: _,
        } = attempt;
        let Setup { variant, nodes, seed, until, values, network, params, events: _ } = setup;
        let given = &self.start.setup;
        let mut fixed =
            given.params.iter().filter(|(param, _)| !self.limits.params.contains(param));
        let param = fixed.find(|&(param, value)| params.find(param) != Some(value));
        let same = [
            ("protocol", *protocol == self.start.protocol),
            ("variant", *variant == given.variant),
            ("nodes", *nodes == given.nodes),
            ("seed", *seed == given.seed),
            ("until", *until == given.until),
            ("progress_by", *progress_by == self.start.progress_by),
            ("values", *values == given.values),
            ("network", *network == given.network),
        ];
        same.iter().find(|(_, same)| !same).map(|(key, _)| *key).or(param.map(|it| it.0.name))
    }

    /// The student's own events, and whether the challenge's are all there, in their order.
    fn added<'a>(&self, attempt: &'a Setup) -> (Vec<&'a Event>, bool) {
        let mut given = in_order(&self.start.setup).into_iter().peekable();
        let mut added = in_order(attempt);
        added.retain(|event| given.next_if_eq(event).is_none());
        (added, given.next().is_none())
    }
}

impl Limits {
    fn broken_by(&self, added: &[&Event]) -> Vec<Text> {
        let mut verbs = added.iter().map(|event| verb(&event.action));
        let forbidden = verbs.find(|verb| !self.actions.contains(verb));
        let late = self.before.filter(|&before| added.iter().any(|event| event.at >= before));
        let too_many = added.len() > self.max_actions;
        let breaches = [
            forbidden.map(|verb| text!("limit-action", action = verb)),
            too_many.then(|| text!("limit-count", count = added.len(), most = self.max_actions)),
            late.map(|tick| text!("limit-late", tick = tick)),
        ];
        breaches.into_iter().flatten().collect()
    }
}
