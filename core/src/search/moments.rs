//! What a run did, kept so that the next fault can aim at it.

use crate::sim::{
    Ending, Logged, Machine, NodeId, Report, Round, Step, Stream, Tape, Tick, Transit, Value,
};

#[derive(Default)]
pub struct Moments {
    /// Nothing later is kept, so that faults do not chase their own aftermath for ever.
    pub horizon: Tick,
    tape: Tape,
    steps: Vec<Step>,
    /// The numbers of the steps that are more than routine.
    notable: Vec<u32>,
}

#[derive(Clone, Copy)]
pub struct Moment {
    pub tick: Tick,
    pub node: NodeId,
    /// The number of its step, or 0 for a moment that is none.
    pub step: u32,
}

impl Moments {
    /// Forgets the run, and keeps the memory for the next.
    pub fn clear(&mut self, horizon: Tick) {
        self.horizon = horizon;
        let (mut log, mut transits) =
            (std::mem::take(&mut self.tape.log), std::mem::take(&mut self.tape.transits));
        log.clear();
        transits.clear();
        self.tape = Tape::default();
        (self.tape.log, self.tape.transits) = (log, transits);
        self.steps.clear();
        self.notable.clear();
    }

    pub fn step(&mut self, machine: &mut dyn Machine) -> Result<Step, Ending> {
        let step = machine.taped_step(&mut self.tape)?;
        self.steps.push(step);
        if step.notable && step.node.is_some() {
            self.notable.push(self.steps.len() as u32);
        }
        Ok(step)
    }

    /// How far some node gets beyond the round of the first decision, from which
    /// a second could come; then how often nodes enter a round or a phase.
    pub fn contention(&self) -> (Round, usize) {
        let decided = |entry: &&Logged| matches!(entry.report, Report::Decided(_));
        let first = self.tape.log.iter().find(decided);
        let (mut decisive, mut highest, mut turns) = (Round::MAX, 0, 0);
        for entry in &self.tape.log {
            let Report::Round { round, .. } = entry.report else { continue };
            if first.is_some_and(|first| first.node == entry.node && entry.step <= first.step) {
                decisive = round;
            }
            (highest, turns) = (highest.max(round), turns + 1);
        }
        (highest.saturating_sub(decisive), turns)
    }

    /// The values decided, in order.
    pub fn decisions(&self) -> impl Iterator<Item = (u32, Value)> {
        self.tape.log.iter().filter_map(|entry| match entry.report {
            Report::Decided(value) => Some((entry.step, value)),
            _ => None,
        })
    }

    fn of_step(&self, number: u32) -> Option<Moment> {
        let step = self.steps.get(number.checked_sub(1)? as usize)?;
        Some(Moment { tick: step.tick, node: step.node?, step: number })
    }

    /// Unless it comes before tick `from`.
    pub fn first_decision(&self, from: Tick) -> Option<Moment> {
        self.of_step(self.decisions().next()?.0).filter(|moment| moment.tick >= from)
    }

    /// A step from tick `from` on: the first decision, which a quorum has just
    /// allowed, or a broadcast, or any other that is more than routine.
    pub fn pick(&self, stream: &mut Stream, from: Tick) -> Option<Moment> {
        let tick = |number: &u32| self.steps[*number as usize - 1].tick;
        let ahead = &self.notable[self.notable.partition_point(|number| tick(number) < from)..];
        let sends = |&number: &u32| {
            let before = number.checked_sub(2).map_or(0, |index| self.steps[index as usize].sent);
            self.steps[number as usize - 1].sent - before
        };
        let number = match (stream.between(0, 3), self.first_decision(from)) {
            (0, Some(decision)) => decision.step,
            _ if ahead.is_empty() => return None,
            (1, _) => [(); 3].map(|()| stream.pick(ahead)).into_iter().max_by_key(sends)?,
            _ => stream.pick(ahead),
        };
        self.of_step(number)
    }

    fn remote(&self) -> impl Iterator<Item = &Transit> {
        self.tape.transits.iter().filter(|transit| transit.from != transit.to)
    }

    pub fn sent_in(&self, moment: Moment) -> impl Iterator<Item = &Transit> {
        self.remote().filter(move |transit| transit.origin == moment.step)
    }

    pub fn received_in(&self, moment: Moment) -> Option<&Transit> {
        self.remote().find(|transit| transit.delivered && transit.step == moment.step)
    }

    /// The next message to end its way after `tick`.
    pub fn arriving_after(&self, tick: Tick) -> Option<&Transit> {
        self.remote().find(|transit| transit.tick > tick)
    }

    pub fn departure(&self, transit: &Transit) -> Tick {
        self.of_step(transit.origin).map_or(0, |moment| moment.tick)
    }
}
