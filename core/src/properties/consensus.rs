//! Agreement, validity, integrity and termination.

use super::Tense::{Always, AsItStands, Eventually};
use super::assumptions::any_of;
use super::{Claim, Judge, Rule, Witnesses};
use crate::fields;
use crate::sim::{Finding, Monitor, NodeId, NodeSet, Report, Value, World};

fn decisions(world: &World, among: NodeSet) -> impl Iterator<Item = (NodeId, Value)> {
    among.iter().filter_map(|node| Some((node, world.beliefs[node].decision?.0)))
}

pub fn disagreement(world: &World, among: NodeSet) -> Witnesses {
    let (p, first) = decisions(world, among).next()?;
    let (q, second) = decisions(world, among).find(|&(_, value)| value != first)?;
    Some(fields![p = p, first = first, q = q, second = second])
}

pub fn undecided(world: &World, among: NodeSet) -> Witnesses {
    any_of(among.filter(|node| world.beliefs[node].decision.is_none()))
}

fn always_connected(world: &World) -> NodeSet {
    world.everyone - world.ever_crashed - world.ever_away
}

pub const CONNECTED_AGREEMENT: Rule = Claim::property("agreement", AsItStands)
    .worded("connected-agreement")
    .unless(|world| disagreement(world, always_connected(world)));

pub const CONNECTED_TERMINATION: Rule = Claim::property("termination", Eventually)
    .worded("connected-termination")
    .unless(|world| undecided(world, always_connected(world) - world.off_air()));

/// Among correct nodes: one that decides otherwise and then crashes is excused.
pub const AGREEMENT: Rule = Claim::property("agreement", AsItStands)
    .worded("consensus-agreement")
    .unless(|world| disagreement(world, world.alive()));

pub const UNIFORM_AGREEMENT: Rule = Claim::property("uniform-agreement", Always)
    .unless(|world| disagreement(world, world.everyone));

pub const TERMINATION: Rule = Claim::property("termination", Eventually)
    .worded("consensus-termination")
    .unless(|world| undecided(world, world.alive()));

/// The four properties that define consensus.
pub fn monitors() -> Vec<Box<dyn Monitor>> {
    vec![AGREEMENT.boxed(), VALIDITY.boxed(), Box::new(INTEGRITY), TERMINATION.boxed()]
}

pub const VALIDITY: Rule = Claim::property("validity", Always).unless(|world| {
    let proposed = |value| world.values.iter().any(|(_, &proposal)| proposal == value);
    let (p, value) = decisions(world, world.everyone).find(|&(_, value)| !proposed(value))?;
    Some(fields![p = p, value = value])
});

/// Judges by `rule` until the consensus is over. Who leaves after that leaves
/// another instance: it excuses no decision, and costs no majority.
#[derive(Clone)]
pub struct ThisInstance {
    rule: Rule,
    /// How many nodes had decided when all that stayed had.
    over: Option<usize>,
}

impl ThisInstance {
    pub fn boxed(rule: Rule) -> Box<dyn Monitor> {
        Box::new(Self { rule, over: None })
    }
}

impl Monitor for ThisInstance {
    fn on_change(&mut self, world: &World) {
        let decided = decisions(world, world.everyone).count();
        if self.over != Some(decided) {
            self.rule.on_change(world);
            let stayed = always_connected(world);
            self.over =
                (!stayed.is_empty() && undecided(world, stayed).is_none()).then_some(decided);
        }
    }

    fn finding(&self, settled: bool) -> Finding {
        self.rule.finding(settled)
    }

    fn fork(&self) -> Box<dyn Monitor> {
        Box::new(self.clone())
    }
}

/// Nobody decides twice, even the same value.
#[derive(Clone)]
pub struct Integrity(Judge);

pub const INTEGRITY: Integrity = Integrity(Judge::new(Claim::property("integrity", Always)));

impl Monitor for Integrity {
    fn on_report(&mut self, world: &World, node: NodeId, report: &Report) {
        if let Report::Decided(second) = *report
            && let Some((first, _)) = world.beliefs[node].decision
        {
            self.0.rule(world, Some(fields![p = node, first = first, second = second]));
        }
    }

    fn finding(&self, settled: bool) -> Finding {
        self.0.finding(settled)
    }

    fn fork(&self) -> Box<dyn Monitor> {
        Box::new(self.clone())
    }
}
