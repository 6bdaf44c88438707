//! The moments of a run that people look for, gathered as it is computed.

use std::mem::replace;

use super::topics;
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
    /// By node, up to the highest one met.
    latest: Vec<Latest>,
}

/// What was last seen of a node, to tell a change from a repetition.
#[derive(Clone)]
struct Latest {
    condition: Condition,
    suspects: NodeSet,
    /// Of its own resources at 0, and of the link from each peer at the peer's number.
    modes: Vec<Mode>,
}

impl Latest {
    const AT_START: Self =
        Self { condition: Condition::Up, suspects: NodeSet::EMPTY, modes: Vec::new() };
}

/// The entry at `index`. Those that are missing start as `first`.
fn entry<T: Clone>(entries: &mut Vec<T>, index: usize, first: T) -> &mut T {
    if entries.len() <= index {
        entries.resize(index + 1, first);
    }
    &mut entries[index]
}

impl Landmarks {
    pub(super) fn read(&mut self, &Logged { step, tick, node, ref report }: &Logged) {
        let latest = entry(&mut self.latest, node.index(), Latest::AT_START);
        let mut note = |sight| self.all.push(Landmark { step, tick, node, sight });
        match *report {
            Report::Decided(value) => note(Sight::Decided(Some(value))),
            Report::Fact { topic: topics::DECIDED_SET, .. } => note(Sight::Decided(None)),
            Report::Delivered { value, .. } => note(Sight::Delivered(value)),
            Report::Fact { topic, .. } if topics::VIEWS.contains(&topic) => note(Sight::View),
            Report::Sampled { peer, reading } => {
                let watched = peer.map_or(0, |peer| peer.0.into());
                let mode = entry(&mut latest.modes, watched, Mode::Connected);
                if replace(mode, reading.mode) != reading.mode {
                    note(Sight::Mode(reading.mode));
                }
            }
            Report::Suspects(now) => {
                let before = replace(&mut latest.suspects, now);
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
            let latest = entry(&mut self.latest, node.index(), Latest::AT_START);
            if replace(&mut latest.condition, now) != now {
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
