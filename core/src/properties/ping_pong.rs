//! A level that stays within ε of a threshold changes the mode at most once.

use super::check::Check;
use super::{Claim, Judge, Tense};
use crate::fields;
use crate::sim::{Finding, Level, Mode, Monitor, NodeId, PerNode, Reading, Report, World};

#[derive(Clone, Copy)]
struct Track {
    mode: Mode,
    /// The mode before the last change, and the extremes of the level since.
    before: Option<Mode>,
    lowest: Level,
    highest: Level,
}

#[derive(Clone)]
pub struct NoPingPong {
    judge: Judge,
    thresholds: Vec<Level>,
    epsilon: Level,
    /// By node, then by the peer whose link it watches, or itself.
    tracks: PerNode<PerNode<Track>>,
}

impl NoPingPong {
    pub fn boxed(nodes: u16, thresholds: Vec<Level>, epsilon: Level) -> Box<dyn Monitor> {
        let track = Track { mode: Mode::Connected, before: None, lowest: 100, highest: 100 };
        Box::new(Self {
            judge: Judge::new(Claim::property("no-ping-pong", Tense::Always)),
            thresholds,
            epsilon,
            tracks: PerNode::new(nodes, PerNode::new(nodes, track)),
        })
    }
}

impl Monitor for NoPingPong {
    fn on_report(&mut self, world: &World, node: NodeId, report: &Report) {
        let Report::Sampled { peer, reading: Reading { level, mode, .. } } = *report else {
            return;
        };
        let track = &mut self.tracks[node][peer.unwrap_or(node)];
        let (lowest, highest) = (track.lowest.min(level), track.highest.max(level));
        if mode == track.mode {
            (track.lowest, track.highest) = (lowest, highest);
            return;
        }
        let near = |threshold: &&Level| {
            threshold.abs_diff(lowest).max(threshold.abs_diff(highest)) <= self.epsilon
        };
        if track.before == Some(mode)
            && let Some(&threshold) = self.thresholds.iter().find(near)
        {
            let witnesses =
                fields![p = node, threshold = threshold, lowest = lowest, highest = highest];
            self.judge.rule(world, Some(witnesses));
        }
        *track = Track { mode, before: Some(track.mode), lowest: level, highest: level };
    }

    fn finding(&self, settled: bool) -> Finding {
        self.judge.finding(settled)
    }

    fn fork(&self) -> Box<dyn Monitor> {
        Box::new(self.clone())
    }
}

/// Line 3 of the listing: the gaps that it names exceed ε. `largest` is the
/// greatest ε for which that is so.
pub fn thresholds_apart(largest: Level, epsilon: Level) -> Box<dyn Monitor> {
    let mut against = (epsilon > largest).then(|| fields![gap = largest + 1, epsilon = epsilon]);
    // The parameters settle it before the run, and one failure is final.
    (move |_: &World| against.take()).judging(Claim::assumption("thresholds-apart", Tense::Always))
}
