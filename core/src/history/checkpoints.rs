//! Copies of the machine at even spacing. Their number is capped, so the
//! spacing doubles as the run grows and a seek replays under 1/64 of a long run.

use crate::sim::Machine;

const FIRST_SPACING: u32 = 1024;
const MOST: usize = 128;
/// Of messages and timers in all the copies: a flooded run gets fewer of them.
const MOST_LOAD: usize = 600_000;

pub struct Checkpoints {
    spacing: u32,
    machines: Vec<Box<dyn Machine>>,
}

impl Checkpoints {
    pub fn new(start: Box<dyn Machine>) -> Self {
        Self { spacing: FIRST_SPACING, machines: vec![start] }
    }

    /// Call after every step.
    pub fn offer(&mut self, machine: &dyn Machine) {
        if !machine.steps().is_multiple_of(self.spacing) {
            return;
        }
        self.machines.push(machine.fork());
        while self.machines.len() > MOST
            || self.machines.iter().map(|kept| kept.load()).sum::<usize>() > MOST_LOAD
        {
            self.spacing *= 2;
            self.machines.retain(|kept| kept.steps().is_multiple_of(self.spacing));
        }
    }

    pub fn steps(&self) -> impl Iterator<Item = u32> {
        self.machines.iter().map(|kept| kept.steps())
    }

    /// The latest copy that has taken at most `step` steps.
    pub fn before(&self, step: u32) -> &dyn Machine {
        self.machines[((step / self.spacing) as usize).min(self.machines.len() - 1)].as_ref()
    }
}
