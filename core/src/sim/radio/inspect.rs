//! Reads the radio's state for pages and reports, outside the hot loop.

use super::air::Air;
use super::{Decision, RadioView, RoundView};
use crate::sim::{Condition, Delay, Finding, NodeId, NodeView, Snapshot, Tick};
use crate::text;
use crate::text::Text;

/// Longer sets are counted in a caption, not spelt out.
const LONGEST_SET: usize = 3;

fn decided(decision: &Decision) -> Text {
    match decision {
        Decision::Flag(flag) => text!("radio-caption-flag", flag = u8::from(*flag)),
        Decision::Set(values) if values.len() > LONGEST_SET => {
            text!("radio-caption-values", count = values.len())
        }
        other => text!("radio-caption-decided", decision = other),
    }
}

impl Air {
    pub fn findings(&self) -> Vec<Finding> {
        let settled = self.is_settled();
        self.monitors.iter().map(|monitor| monitor.finding(settled)).collect()
    }

    pub fn round_view(&self) -> Option<RoundView> {
        let (round, phase) = self.round?;
        let marks = self.marks.iter().map(|(_, mark)| *mark).collect();
        Some(RoundView { round, phase: phase.name.into(), bit: phase.bit, marks })
    }

    fn islands(&self) -> Vec<Vec<NodeId>> {
        let mut islands: Vec<Vec<NodeId>> = Vec::new();
        for (node, truth) in self.world.sensors.iter() {
            let cell = usize::from(truth.cell);
            islands.resize_with(islands.len().max(cell + 1), Vec::new);
            islands[cell].push(node);
        }
        islands
    }

    pub fn snapshot(
        &self,
        tick: Tick,
        radio: RadioView,
        caption: &dyn Fn(NodeId) -> Text,
    ) -> Snapshot {
        let (islands, count) = (self.islands(), usize::from(self.plan.setup.nodes));
        let nodes = self.world.sensors.iter().map(|(id, truth)| {
            let decision = self.world.decision(id).map(|(decision, _)| decision);
            let condition = match truth {
                _ if truth.crashed => Condition::Crashed,
                _ if truth.off_air => Condition::OffAir,
                _ if 2 * islands[usize::from(truth.cell)].len() <= count => Condition::CutOff,
                _ => Condition::Up,
            };
            NodeView {
                id,
                condition,
                paused: false,
                voluntary: truth.off_air,
                levels: [100; 3],
                reading: None,
                decision: decision.and_then(Decision::value),
                caption: Some(decision.map_or_else(|| caption(id), decided)),
                opinions: Vec::new(),
            }
        });
        Snapshot {
            tick,
            nodes: nodes.collect(),
            links: Vec::new(),
            flights: Vec::new(),
            islands,
            delay: Delay { least: 1, most: 1 },
            loss: 0,
            findings: self.findings(),
            radio: Some(radio),
        }
    }
}
