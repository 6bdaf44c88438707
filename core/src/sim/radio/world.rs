//! The truth about a radio run. Monitors read it; sensors cannot.

use std::rc::Rc;

use super::{Decision, Hearing, Medium};
use crate::order::Order;
use crate::sim::{Finding, NodeId, PerNode, Setup, Tick, Value};

#[derive(Clone, Copy, Debug, Default)]
pub struct Truth {
    pub value: Value,
    pub crashed: bool,
    pub off_air: bool,
    /// Sensors hear each other only within one cell. Cells are numbered from 0.
    pub cell: u16,
    /// Its place in [`World::decisions`], and the round.
    pub decision: Option<(u16, Tick)>,
}

impl Truth {
    /// Whether it still takes part in rounds.
    pub fn is_running(&self) -> bool {
        !self.crashed && self.decision.is_none()
    }
}

/// A decision, and the first sensor to take it.
#[derive(Clone, Debug)]
pub struct Decided {
    pub decision: Decision,
    pub by: NodeId,
    pub round: Tick,
}

#[derive(Clone, Debug)]
pub struct World {
    pub now: Tick,
    /// The number of the step under way, from 1.
    pub step: u32,
    pub until: Tick,
    /// Whether some sensors have yet to listen in this round.
    pub mid_round: bool,
    pub medium: Medium,
    pub sensors: PerNode<Truth>,
    /// Each different decision, oldest first.
    pub decisions: Vec<Decided>,
    /// By kind of hearing: the first sensor that had it, and the round.
    first: [Option<(NodeId, Tick)>; Hearing::ALL.len()],
    sorted_values: Rc<[Value]>,
}

impl World {
    pub fn new(setup: &Setup) -> Self {
        let mut sorted_values = setup.values.clone();
        sorted_values.order();
        let truth = |node: NodeId| Truth { value: setup.values[node.index()], ..Truth::default() };
        Self {
            now: 0,
            step: 0,
            until: setup.until,
            mid_round: false,
            medium: Medium::new(&setup.params),
            sensors: PerNode::from_fn(setup.nodes, truth),
            decisions: Vec::new(),
            first: Default::default(),
            sorted_values: sorted_values.into(),
        }
    }

    pub fn alive(&self) -> impl Iterator<Item = (NodeId, &Truth)> {
        self.sensors.iter().filter(|(_, truth)| !truth.crashed)
    }

    /// Whether some sensor, crashed or not, started with `value`.
    pub fn proposed(&self, value: Value) -> bool {
        self.sorted_values.binary_search(&value).is_ok()
    }

    pub fn decision(&self, node: NodeId) -> Option<(&Decision, Tick)> {
        let (place, round) = self.sensors[node].decision?;
        Some((&self.decisions[usize::from(place)].decision, round))
    }

    pub fn first(&self, hearing: Hearing) -> Option<(NodeId, Tick)> {
        self.first[hearing as usize]
    }

    /// Returns whether no sensor had decided this before.
    pub fn decide(&mut self, by: NodeId, decision: Decision) -> bool {
        let known = self.decisions.iter().position(|known| known.decision == decision);
        self.sensors[by].decision = Some((known.unwrap_or(self.decisions.len()) as u16, self.now));
        if known.is_none() {
            self.decisions.push(Decided { decision, by, round: self.now });
        }
        known.is_none()
    }

    /// Returns whether it is the first error of its kind.
    pub fn hear(&mut self, node: NodeId, hearing: Hearing) -> bool {
        let first = &mut self.first[hearing as usize];
        let is_news = first.is_none() && hearing.is_wrong();
        first.get_or_insert((node, self.now));
        is_news
    }
}

pub trait Monitor {
    /// Called at the start; after an event, a new decision or a new kind of
    /// error; and at the end of a round in which a sensor decided or crashed.
    fn on_change(&mut self, world: &World);
    /// `settled` says that nothing more can happen.
    fn finding(&self, settled: bool) -> Finding;
    fn fork(&self) -> Box<dyn Monitor>;
}

impl Clone for Box<dyn Monitor> {
    fn clone(&self) -> Self {
        self.fork()
    }
}
