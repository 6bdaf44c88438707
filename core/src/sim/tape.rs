//! What a recorded run keeps of its messages. Runs without a tape pay nothing for it.

use super::{Logged, NodeId, Tick};
use crate::sorted_map::SortedMap;

/// The end of one message's way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Transit {
    /// The step that sent it.
    pub origin: u32,
    /// The step that received it, or else the last step before it was lost.
    pub step: u32,
    pub tick: Tick,
    pub number: u32,
    pub from: NodeId,
    pub to: NodeId,
    /// Position in the protocol's kinds.
    pub kind: u8,
    pub delivered: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Tape {
    pub log: Vec<Logged>,
    /// In the order in which they ended.
    pub transits: Vec<Transit>,
    /// On the radio: the steps that sent in one round, within range of each other.
    pub bursts: Vec<Vec<u32>>,
    /// Each step that heard a burst, with the burst's position.
    pub heard: Vec<(u32, u32)>,
    /// Whether the last step may have changed a node's condition.
    pub shifted: bool,
    /// The burst of each cell, and its round.
    open: SortedMap<u16, (Tick, u32)>,
}

impl Tape {
    fn burst(&self, round: Tick, cell: u16) -> Option<u32> {
        self.open.get(&cell).filter(|open| open.0 == round).map(|open| open.1)
    }

    pub(super) fn pulse(&mut self, round: Tick, cell: u16, step: u32) {
        let burst = self.burst(round, cell).unwrap_or_else(|| {
            self.bursts.push(Vec::new());
            self.bursts.len() as u32 - 1
        });
        self.open.insert(cell, (round, burst));
        self.bursts[burst as usize].push(step);
    }

    pub(super) fn hear(&mut self, round: Tick, cell: u16, step: u32) {
        self.heard.extend(self.burst(round, cell).map(|burst| (step, burst)));
    }
}
