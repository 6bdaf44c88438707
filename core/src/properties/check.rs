//! Monitors for claims that need a parameter or a memory, which a [`Rule`](super::Rule) lacks.

use super::{Claim, Judge, Witnesses};
use crate::sim::{Finding, Monitor, NodeId, Report, World};

pub trait Check: Clone + 'static {
    /// Called for each report, before `world` takes it in.
    fn note(&mut self, _world: &World, _node: NodeId, _report: &Report) {}
    fn against(&mut self, world: &World) -> Witnesses;

    fn judging(self, claim: Claim) -> Box<dyn Monitor> {
        Box::new(Checked { judge: Judge::new(claim), check: self })
    }
}

impl<F: FnMut(&World) -> Witnesses + Clone + 'static> Check for F {
    fn against(&mut self, world: &World) -> Witnesses {
        self(world)
    }
}

#[derive(Clone)]
struct Checked<C> {
    judge: Judge,
    check: C,
}

impl<C: Check> Monitor for Checked<C> {
    fn on_report(&mut self, world: &World, node: NodeId, report: &Report) {
        self.check.note(world, node, report);
    }

    fn on_change(&mut self, world: &World) {
        self.judge.rule(world, self.check.against(world));
    }

    fn finding(&self, settled: bool) -> Finding {
        self.judge.finding(settled)
    }

    fn fork(&self) -> Box<dyn Monitor> {
        Box::new(self.clone())
    }
}
