//! Applies scripted events to the radio.

use super::air::Air;
use super::medium;
use crate::sim::{Action, Digest, NodeId, PerNode};
use crate::sorted_map::SortedMap;

impl Air {
    pub fn apply_event(&mut self, position: usize) {
        let plan = self.plan.clone();
        let world = &mut self.world;
        // The digest takes an event by its effect, not by how it was spelt.
        let effect = match plan.setup.events[position].action {
            Action::Crash { node, during: None } => {
                world.sensors[node].crashed = true;
                1
            }
            Action::Crash { node, during: Some(cut) } => {
                self.doomed.insert(node, cut.after_sends > 0);
                2 + u64::from(cut.after_sends > 0)
            }
            Action::Disconnect(node) => {
                world.sensors[node].off_air = true;
                4
            }
            Action::Reconnect(node) => {
                world.sensors[node].off_air = false;
                5
            }
            Action::Partition { ref groups, .. } => self.partition(groups),
            Action::Heal => {
                NodeId::all(plan.setup.nodes).for_each(|node| world.sensors[node].cell = 0);
                6
            }
            Action::Command { node: Some(node), ref arguments, .. } => {
                let heard = medium::forced(arguments);
                self.forced.insert(node, heard);
                7 + heard as u64
            }
            Action::Command { command, node: None, ref arguments } => {
                for (param, value) in arguments.iter() {
                    world.medium.set(param, value, world.now);
                    self.digest.absorb(value as u64);
                }
                Digest::of_word(command.verb)
            }
            // `Scenario::allows` refuses the others.
            _ => 0,
        };
        self.digest.absorb(effect);
        self.judge();
    }

    /// Splits the present cells further. The sensors in no group form one more.
    fn partition(&mut self, groups: &[Vec<NodeId>]) -> u64 {
        let mut group_of = PerNode::new(self.plan.setup.nodes, 0);
        for (group, number) in groups.iter().zip(1..) {
            group.iter().for_each(|&node| group_of[node] = number);
        }
        let (mut cells, mut effect) = (SortedMap::<(u16, u16), u16>::new(), Digest::default());
        for (node, &group) in group_of.iter() {
            let (truth, unused) = (&mut self.world.sensors[node], cells.len() as u16);
            truth.cell = *cells.entry((truth.cell, group)).or_insert(unused);
            effect.absorb(truth.cell.into());
        }
        effect.0
    }
}
