//! The properties and assumptions of the consensus course.

pub mod broadcast;
pub mod classes;
pub mod facts;
pub mod model;
pub mod views;

use super::{Claim, Judge, Witnesses};
use crate::sim::{Finding, Monitor, NodeId, Report, World};

/// The check behind a claim that needs a parameter or a memory.
trait Check: Clone + 'static {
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
