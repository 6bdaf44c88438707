//! Moving through the run: playing, stepping and seeking.

use hearsay_core::sim::{Position, Step, Tick};

use super::State;
use crate::families::Family;

pub const SPEEDS: [f64; 7] = [0.25, 0.5, 1.0, 2.0, 4.0, 16.0, 64.0];
pub const NORMAL_SPEED: usize = 2;

/// A longer gap is a hidden tab or a stall, and must not skip the story.
const LONGEST_FRAME: f64 = 100.0;

/// The longest that the way to a step or a caption takes.
const GLIDE_SECONDS: f64 = 3.0;

#[derive(Clone, Copy, Debug)]
pub enum Go {
    Start,
    End,
    Forward,
    Back,
    Tick(Tick),
    /// Just after this step.
    Step(u32),
}

impl State {
    fn ticks_per_second(&self) -> f64 {
        (Family::of(self.scenario()).pace)(self.scenario()) * SPEEDS[self.speed]
    }

    pub(super) fn stand_at(&mut self, position: Position) {
        (self.position, self.clock) = (position, position.tick.into());
        (self.goal, self.stepped, self.seen) = (None, false, self.seen.max(position));
        self.hunted = None;
    }

    /// Goes to `goal`, or toward it while the run is still being computed.
    pub(super) fn seek(&mut self, goal: Position) {
        let horizon = self.run.horizon();
        if goal.tick <= horizon {
            self.stand_at(self.run.nearest(goal));
        } else {
            self.stand_at(self.run.nearest(Position { step: u32::MAX, tick: horizon }));
            self.goal = Some(goal);
        }
    }

    /// Whether there is work for another slice.
    pub fn busy(&self) -> bool {
        !self.run.complete || self.hunted.is_some()
    }

    pub(super) fn compute(&mut self) {
        self.slices += 1;
        if !self.run.complete {
            self.run.compute();
            self.goal.into_iter().for_each(|goal| self.seek(goal));
            self.check_outcome();
        }
        self.hunted.take().into_iter().for_each(|from| self.hunt(from));
    }

    /// Whether a breakpoint is being looked for.
    pub fn hunting(&self) -> bool {
        self.hunted.is_some()
    }

    pub(super) fn go(&mut self, to: Go) {
        self.playing = false;
        match to {
            Go::Start => self.stand_at(Position::default()),
            Go::End => self.seek(Position { step: u32::MAX, tick: self.run.last_tick() }),
            Go::Tick(tick) => self.scrub(tick),
            Go::Step(step) => {
                let position = self.run.history().at_step(step);
                self.step_to(position);
            }
            Go::Forward | Go::Back => {
                let mut history = self.run.history();
                let (past, future) = history.steps().split_at(self.position.step as usize);
                // With nothing but routine that way, skipping it would skip the whole run.
                let way = if let Go::Forward = to { future } else { past };
                let every = self.every_step || !way.iter().any(|step| step.notable);
                let wanted = |step: &Step| every || step.notable;
                let position = match to {
                    Go::Forward => history.next(self.position, wanted),
                    _ => history.previous(self.position, wanted),
                };
                drop(history);
                self.step_to(position);
            }
        }
        self.follow_narration();
    }

    pub(super) fn scrub(&mut self, tick: Tick) {
        self.playing = false;
        self.seek(Position { step: u32::MAX, tick });
    }

    pub(super) fn jump_to(&mut self, position: Position) {
        self.playing = false;
        self.seek(position);
        self.stepped = self.looks_stepped();
        self.follow_narration();
    }

    /// Plays up to `goal`, faster than usual if it is far.
    pub(super) fn glide_to(&mut self, goal: Position) {
        let ticks = f64::from(goal.tick.saturating_sub(self.position.tick));
        if ticks == 0.0 || self.display.still || self.goal.is_some() {
            return self.jump_to(goal);
        }
        let pace = self.ticks_per_second().max(ticks / GLIDE_SECONDS);
        (self.playing, self.glide) = (true, Some((goal, pace)));
    }

    fn step_to(&mut self, position: Position) {
        self.stand_at(position);
        self.stepped = true;
    }

    /// Selects the node that the narration is about. Not while playing: the
    /// buttons under the user's pointer would keep changing their node.
    pub(super) fn follow_narration(&mut self) {
        let actor = self.told().and_then(|step| self.run.history().steps()[step as usize - 1].node);
        self.selected = actor.filter(|_| self.follow && !self.playing).unwrap_or(self.selected);
    }

    /// Whether stepping, rather than seeking, leads to the position.
    pub(super) fn looks_stepped(&self) -> bool {
        let (Position { step, tick }, mut history) = (self.position, self.run.history());
        let last = history.steps()[..step as usize].last().copied();
        history.at_tick(tick) != self.position
            || last.is_some_and(|it| it.notable && it.tick == tick)
    }

    pub fn at_end(&self) -> bool {
        self.run.complete && self.position == self.run.history().end()
    }

    pub(super) fn play(&mut self, playing: bool) {
        if playing && self.at_end() {
            self.stand_at(Position::default());
        }
        (self.playing, self.goal, self.glide, self.hunted) = (playing, None, None, None);
        self.follow_narration();
    }

    pub(super) fn advance(&mut self, elapsed: f64) {
        if !self.playing || self.goal.is_some() {
            return;
        }
        let pace = self.glide.map_or_else(|| self.ticks_per_second(), |(_, pace)| pace);
        let clock = self.clock + elapsed.min(LONGEST_FRAME) / 1000.0 * pace;
        if let Some((goal, _)) = self.glide.filter(|(goal, _)| clock >= goal.tick.into()) {
            return self.jump_to(goal);
        }
        let clock = clock.min(self.run.horizon().into()).max(self.clock);
        let position = self.run.history().at_tick(clock as Tick);
        let stop =
            self.run.history().next_break(self.position.step, position.step, &self.breakpoints);
        if let Some(step) = stop {
            return self.go(Go::Step(step));
        }
        self.stand_at(position);
        if self.at_end() {
            self.playing = false;
        } else {
            self.clock = clock;
        }
    }

    /// The step that the narration tells.
    pub fn told(&self) -> Option<u32> {
        let every = self.every_step || self.stepped;
        let history = self.run.history();
        let notable = history.latest(self.position.step, |step| every || step.notable);
        notable.or_else(|| history.latest(self.position.step, |_| true))
    }
}
