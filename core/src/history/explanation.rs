//! One step in words, derived on demand from the lines that it ran.

use crate::scenario::{Scenario, describe};
use crate::sim::{Action, Cause, Datum, Machine, NodeDetails, NodeId, Trace};
use crate::text;
use crate::text::{Catalogue, Text};

#[derive(Clone, Debug, PartialEq)]
pub struct Explanation {
    /// From 1.
    pub number: u32,
    pub trace: Trace,
    pub action: Option<Action>,
    /// The acting node before and after the step.
    pub change: Option<(NodeDetails, NodeDetails)>,
}

impl Explanation {
    pub(super) fn of_next_step(
        scenario: &Scenario,
        machine: &mut dyn Machine,
        node: Option<NodeId>,
    ) -> Option<Self> {
        let before = node.map(|node| machine.details(node));
        let trace = machine.traced_step().ok()?;
        let action = match trace.cause {
            Cause::Scripted(position) => Some(scenario.setup.events[position].action.clone()),
            _ => None,
        };
        let change = before.zip(node.map(|node| machine.details(node)));
        Some(Self { number: machine.steps(), trace, action, change })
    }

    /// Each variable that the step changed, with its old and its new value.
    pub fn changes(&self) -> impl Iterator<Item = (&'static str, Option<&Datum>, &Datum)> {
        self.change.iter().flat_map(|(before, after)| {
            let changed = after.variables.iter().filter(|entry| !before.variables.contains(entry));
            changed.map(|(name, new)| {
                (*name, before.variables.iter().find(|old| old.0 == *name).map(|old| &old.1), new)
            })
        })
    }

    pub fn ran(&self, listing: &str, line: &str) -> bool {
        self.trace.lines.iter().any(|run| run.listing == listing && run.name == line)
    }

    /// What happened, then what the node now waits for.
    pub fn narrate(&self, catalogue: &Catalogue) -> String {
        let mut sentences: Vec<_> = self.action.iter().map(describe).collect();
        if let Some(me) = self.trace.step.node {
            let clauses = self.clauses(me, catalogue);
            if !clauses.is_empty() {
                sentences.push(text!("narration", me = me, clauses = catalogue.list(clauses)));
            } else if self.action.is_none() {
                sentences.push(text!("narration-idle", me = me));
            }
            let waiting = self.change.as_ref().and_then(|(_, after)| after.waiting.clone());
            if let Some(sent) = self.trace.crashed_after {
                sentences.push(text!("narration-crash", sent = sent));
            } else if let Some(waiting) = waiting.filter(|_| self.action.is_none()) {
                sentences.push(text!("narration-waiting", waiting = waiting));
            }
        }
        sentences.iter().map(|sentence| catalogue.say(sentence)).collect::<Vec<_>>().join(" ")
    }

    fn clauses(&self, me: NodeId, catalogue: &Catalogue) -> Vec<String> {
        let mut clauses = Vec::new();
        if let Cause::Delivery(name) = self.trace.cause {
            let key = if name.from == me { "narration-own" } else { "narration-receives" };
            clauses.push(catalogue.say(&text!(key, kind = name.kind, from = name.from)));
        }
        // A line's `.says` is always told; its `.routine` only if nothing else is.
        let said = |attribute: &str| -> Vec<String> {
            let texts = self.trace.lines.iter().map(|line| Text {
                key: format!("{}-{}.{attribute}", line.listing, line.name).into(),
                arguments: line.arguments.clone(),
            });
            texts.filter_map(|text| catalogue.try_say(&text.with("me", me))).collect()
        };
        let mut told = said("says");
        if told.is_empty() {
            told = said("routine");
        }
        told.dedup();
        clauses.extend(told);
        clauses
    }
}
