//! A recorded run that can be viewed at any moment.

mod causality;
mod checkpoints;
mod explanation;
mod journeys;
mod landmarks;
mod stops;
mod topics;

pub use causality::{Part, Past, Story};
use checkpoints::Checkpoints;
pub use explanation::Explanation;
pub use journeys::{End, Journey, Losses};
pub use landmarks::{Landmark, Landmarks, Sight};
pub use stops::{Breakpoint, Lockstep, Stop, first_difference};

use crate::Scenario;
use crate::scenario::Outcome;
use crate::sim::{
    Ending, Logged, Machine, NodeDetails, NodeId, Position, Snapshot, Step, Tape, Tick, limits,
};

/// Computes its run on demand. It never changes scenario: an edit makes a new
/// history, so nothing of a discarded future can survive.
pub struct History {
    scenario: Scenario,
    /// The machine at the last step computed.
    frontier: Box<dyn Machine>,
    ending: Option<Ending>,
    checkpoints: Checkpoints,
    steps: Vec<Step>,
    tape: Tape,
    landmarks: Landmarks,
    /// The machine that last explained a step, kept for the next one.
    teller: Box<dyn Machine>,
    /// The machine last looked at, and the tick it has idled to.
    cursor: (Box<dyn Machine>, Tick),
}

impl History {
    pub fn new(scenario: Scenario) -> Self {
        let start = scenario.start();
        Self {
            scenario,
            frontier: start.fork(),
            ending: None,
            cursor: (start.fork(), 0),
            teller: start.fork(),
            checkpoints: Checkpoints::new(start),
            steps: Vec::new(),
            tape: Tape::default(),
            landmarks: Landmarks::default(),
        }
    }

    pub fn scenario(&self) -> &Scenario {
        &self.scenario
    }

    /// The steps computed so far; step `n` is at index `n - 1`.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// The reports of the steps computed so far.
    pub fn log(&self) -> &[Logged] {
        &self.tape.log
    }

    pub fn landmarks(&self) -> &Landmarks {
        &self.landmarks
    }

    /// Computes up to `budget` more steps. Returns whether the run is complete.
    pub fn compute(&mut self, budget: u32) -> bool {
        let goal = self.steps.len().saturating_add(budget as usize);
        self.compute_while(|steps| steps.len() < goal);
        self.ending.is_some()
    }

    fn compute_while(&mut self, wanted: impl Fn(&[Step]) -> bool) {
        while self.ending.is_none() && wanted(&self.steps) {
            self.ending = self.record_step().err();
        }
    }

    fn record_step(&mut self) -> Result<(), Ending> {
        if self.steps.len() >= limits::RECORDED_STEPS as usize {
            return Err(Ending::TooLongToRecord);
        }
        let (logged, marked) = (self.tape.log.len(), self.landmarks.all.len());
        let step = self.frontier.taped_step(&mut self.tape)?;
        self.steps.push(step);
        self.tape.log[logged..].iter().for_each(|report| self.landmarks.read(report));
        let new_mode =
            self.landmarks.all[marked..].iter().any(|it| matches!(it.sight, Sight::Mode(_)));
        // Nothing else changes a node's condition, and a snapshot is costly.
        if step.scripted || self.tape.shifted || new_mode {
            self.landmarks.look(self.steps.len() as u32, self.frontier.snapshot(step.tick));
        }
        self.checkpoints.offer(self.frontier.as_ref());
        Ok(())
    }

    /// `None` until the run is computed to its end.
    pub fn ending(&self) -> Option<Ending> {
        self.ending
    }

    /// Ticks spread over the run, at which a look costs next to no replay.
    pub fn cheap_ticks(&self) -> Vec<Tick> {
        self.checkpoints.steps().map(|step| self.tick_of(step)).collect()
    }

    /// `None` until the run is computed to its end.
    pub fn outcome(&self) -> Option<Outcome> {
        Some(Outcome::of(&self.scenario, self.frontier.as_ref(), self.ending?))
    }

    fn tick_of(&self, step: u32) -> Tick {
        step.checked_sub(1).map_or(0, |index| self.steps[index as usize].tick)
    }

    fn last_tick(&self) -> Tick {
        match self.ending.and_then(Ending::warning) {
            Some(_) => self.tick_of(self.steps.len() as u32),
            None => self.scenario.setup.until - 1,
        }
    }

    /// The nearest position that the run really passes through.
    pub fn clamp(&mut self, position: Position) -> Position {
        self.compute_while(|steps| steps.len() <= position.step as usize);
        let step = position.step.min(self.steps.len() as u32);
        let next = self.steps.get(step as usize).map_or(self.last_tick(), |next| next.tick);
        Position { step, tick: position.tick.clamp(self.tick_of(step), next) }
    }

    /// Just after step number `step`.
    pub fn at_step(&mut self, step: u32) -> Position {
        self.clamp(Position { step, tick: 0 })
    }

    /// After everything that happens at `tick`.
    pub fn at_tick(&mut self, tick: Tick) -> Position {
        self.compute_while(|steps| steps.last().is_none_or(|last| last.tick <= tick));
        let step = self.steps.partition_point(|step| step.tick <= tick) as u32;
        Position { step, tick: tick.min(self.last_tick()) }
    }

    /// After the scripted events of `tick`, before its other steps.
    pub fn after_events(&mut self, tick: Tick) -> Position {
        self.at_tick(tick);
        let step = self.steps.partition_point(|s| s.tick < tick || s.tick == tick && s.scripted);
        self.clamp(Position { step: step as u32, tick })
    }

    pub fn end(&mut self) -> Position {
        self.at_tick(Tick::MAX)
    }

    /// Just after the next step that is `wanted`, or the end.
    pub fn next(&mut self, from: Position, wanted: impl Fn(&Step) -> bool) -> Position {
        for index in from.step as usize.. {
            self.compute_while(|steps| steps.len() <= index);
            match self.steps.get(index) {
                Some(step) if wanted(step) => return self.at_step(index as u32 + 1),
                Some(_) => {}
                None => break,
            }
        }
        self.end()
    }

    /// Just after the last `wanted` step that leaves the run earlier than `from`, or the start.
    pub fn previous(&mut self, from: Position, wanted: impl Fn(&Step) -> bool) -> Position {
        let idled = from.tick > self.tick_of(from.step);
        let last = if idled { from.step } else { from.step.saturating_sub(1) };
        self.at_step(self.latest(last, wanted).unwrap_or(0))
    }

    /// The number of the last `wanted` step up to `step`.
    pub fn latest(&self, step: u32, wanted: impl Fn(&Step) -> bool) -> Option<u32> {
        self.steps[..step as usize].iter().rposition(wanted).map(|index| index as u32 + 1)
    }

    /// The first tick at which a new event leaves every step up to `position`
    /// as it is. Events come first in their tick, so a tick under way is too late.
    pub fn free_tick(&self, position: Position) -> Tick {
        let last = self.steps[..position.step as usize].last();
        position.tick + Tick::from(last.is_some_and(|s| s.tick == position.tick && !s.scripted))
    }

    /// A checkpoint and a short replay, or less when moving forward.
    pub fn machine(&mut self, position: Position) -> &dyn Machine {
        let Position { step, tick } = self.clamp(position);
        let (cursor, idled_to) = &mut self.cursor;
        let checkpoint = self.checkpoints.before(step);
        if (cursor.steps(), *idled_to) > (step, tick) || cursor.steps() < checkpoint.steps() {
            *cursor = checkpoint.fork();
        }
        replay(cursor.as_mut(), step);
        cursor.idle_until(tick);
        *idled_to = tick;
        &**cursor
    }

    pub fn snapshot(&mut self, position: Position) -> Snapshot {
        self.machine(position).snapshot(position.tick)
    }

    pub fn details(&mut self, position: Position, node: NodeId) -> NodeDetails {
        self.machine(position).details(node)
    }

    /// What step number `step` did.
    pub fn explain(&mut self, step: u32) -> Option<Explanation> {
        self.at_step(step);
        let node = self.steps.get(step.checked_sub(1)? as usize)?.node;
        self.teller(step - 1);
        Explanation::of_next_step(&self.scenario, self.teller.as_mut(), node)
    }

    /// A machine that has taken `step` steps. Going forward costs only the steps between.
    fn teller(&mut self, step: u32) -> &mut dyn Machine {
        let checkpoint = self.checkpoints.before(step);
        if !(checkpoint.steps()..=step).contains(&self.teller.steps()) {
            self.teller = checkpoint.fork();
        }
        replay(self.teller.as_mut(), step);
        self.teller.as_mut()
    }
}

fn replay(machine: &mut dyn Machine, step: u32) {
    while machine.steps() < step && machine.step(None).is_ok() {}
}
