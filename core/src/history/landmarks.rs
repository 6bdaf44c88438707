//! The moments of a run that people look for, gathered as it is computed.

use std::collections::BTreeMap;

use crate::sim::{Condition, Logged, Mode, NodeId, NodeSet, Report, Snapshot, Tick, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Sight {
    /// Without a value when what was decided is a set.
    Decided(Option<Value>),
    Delivered(Value),
    /// A new view, or a new leader.
    View,
    Mode(Mode),
    /// The nodes that it starts or stops suspecting.
    Suspects(NodeSet),
    Trusts(NodeSet),
    /// The truth about the node changed.
    Condition(Condition),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Landmark {
    pub step: u32,
    pub tick: Tick,
    pub node: NodeId,
    pub sight: Sight,
}

#[derive(Default)]
pub struct Landmarks {
    /// In step order.
    pub all: Vec<Landmark>,
    /// The network's islands from each tick at which they changed.
    pub splits: Vec<(Tick, Vec<Vec<NodeId>>)>,
    modes: BTreeMap<(NodeId, Option<NodeId>), Mode>,
    suspects: BTreeMap<NodeId, NodeSet>,
    conditions: BTreeMap<NodeId, Condition>,
}

impl Landmarks {
    pub(super) fn read(&mut self, &Logged { step, tick, node, ref report }: &Logged) {
        let mut note = |sight| self.all.push(Landmark { step, tick, node, sight });
        match *report {
            Report::Decided(value) => note(Sight::Decided(Some(value))),
            Report::Fact { topic: "decided-set", .. } => note(Sight::Decided(None)),
            Report::Delivered { value, .. } => note(Sight::Delivered(value)),
            Report::Fact { topic: "view" | "opens" | "leader", .. } => note(Sight::View),
            Report::Sampled { peer, reading } => {
                let before = self.modes.insert((node, peer), reading.mode);
                if before.unwrap_or(Mode::Connected) != reading.mode {
                    note(Sight::Mode(reading.mode));
                }
            }
            Report::Suspects(now) => {
                let before = self.suspects.insert(node, now).unwrap_or_default();
                if !(now - before).is_empty() {
                    note(Sight::Suspects(now - before));
                }
                if !(before - now).is_empty() {
                    note(Sight::Trusts(before - now));
                }
            }
            _ => {}
        }
    }

    pub(super) fn look(&mut self, step: u32, snapshot: Snapshot) {
        let tick = snapshot.tick;
        for view in &snapshot.nodes {
            let (node, now) = (view.id, view.condition);
            if self.conditions.insert(node, now).unwrap_or(Condition::Up) != now {
                self.all.push(Landmark { step, tick, node, sight: Sight::Condition(now) });
            }
        }
        let whole = snapshot.islands.len() <= 1;
        if self.splits.last().map_or(!whole, |last| last.1 != snapshot.islands) {
            self.splits.push((tick, snapshot.islands));
        }
    }

    pub fn of_step(&self, step: u32) -> &[Landmark] {
        let from = self.all.partition_point(|landmark| landmark.step < step);
        &self.all[from..self.all.partition_point(|landmark| landmark.step <= step)]
    }
}
