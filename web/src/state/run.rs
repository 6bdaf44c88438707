//! A scenario with its recorded run, cheap to clone and to compare.

use std::cell::{OnceCell, RefCell, RefMut};
use std::rc::Rc;

use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::scenario::Outcome;
use hearsay_core::sim::{Digest, Ending, Logged, NodeId, Position, Tick};

use super::slice::{PART, in_slice};

struct Recording {
    history: RefCell<History>,
    outcome: OnceCell<Outcome>,
}

#[derive(Clone)]
pub struct Run {
    pub scenario: Rc<Scenario>,
    recording: Rc<Recording>,
    /// Part of the identity, so that views redraw when the run is complete.
    pub complete: bool,
}

impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scenario, &other.scenario)
            && Rc::ptr_eq(&self.recording, &other.recording)
            && self.complete == other.complete
    }
}

impl Run {
    /// A run beside the one shown is left incomplete after this many steps, to spare memory.
    pub const BESIDE: u32 = 500_000;

    /// With its first slice computed.
    pub fn new(scenario: Rc<Scenario>) -> Self {
        let mut run = Self::unstarted(scenario);
        run.compute();
        run
    }

    pub fn unstarted(scenario: Rc<Scenario>) -> Self {
        let history = RefCell::new(History::new(Scenario::clone(&scenario)));
        let recording = Rc::new(Recording { history, outcome: OnceCell::new() });
        Self { scenario, recording, complete: false }
    }

    /// Keeps the recording if only the wording or the layout changed. Otherwise it is unstarted.
    pub fn changed_to(&self, scenario: Rc<Scenario>) -> Self {
        let old = &self.scenario;
        if (scenario.protocol, &scenario.setup, scenario.progress_by)
            == (old.protocol, &old.setup, old.progress_by)
        {
            Self { scenario, ..self.clone() }
        } else {
            Self::unstarted(scenario)
        }
    }

    /// Do not hold it across another call on the run.
    pub fn history(&self) -> RefMut<'_, History> {
        self.recording.history.borrow_mut()
    }

    /// Computes one more slice.
    pub fn compute(&mut self) {
        in_slice(&mut || self.compute_part(u32::MAX));
    }

    /// Returns whether the run is complete, or has `enough` steps.
    pub fn compute_part(&mut self, enough: u32) -> bool {
        if !self.complete && self.computed() < enough {
            self.complete = self.recording.history.borrow_mut().compute(PART);
        }
        self.complete || self.computed() >= enough
    }

    /// The number of steps so far.
    pub fn computed(&self) -> u32 {
        self.history().steps().len() as u32
    }

    pub fn outcome(&self) -> Option<&Outcome> {
        let outcome = &self.recording.outcome;
        if outcome.get().is_none() && self.complete {
            _ = outcome.set(self.history().outcome()?);
        }
        outcome.get()
    }

    pub fn digest(&self) -> Option<Digest> {
        self.outcome().filter(|it| it.ending != Ending::TooLongToRecord).map(|it| it.digest)
    }

    pub fn last_tick(&self) -> Tick {
        self.scenario.setup.until - 1
    }

    pub fn nodes(&self) -> impl Iterator<Item = NodeId> + Clone + use<> {
        NodeId::all(self.scenario.setup.nodes)
    }

    /// The tick up to which the run is known.
    pub fn horizon(&self) -> Tick {
        match self.complete {
            true => Tick::MAX,
            false => self.history().steps().last().map_or(0, |step| step.tick.saturating_sub(1)),
        }
    }

    /// What `pick` makes of each report computed so far, future ones included.
    pub fn reports<T>(&self, pick: impl FnMut(&Logged) -> Option<T>) -> Vec<T> {
        self.history().log().iter().filter_map(pick).collect()
    }

    /// `position` if the run passes through it, or else the end of its tick.
    pub fn nearest(&self, position: Position) -> Position {
        let mut history = self.history();
        let end_of_tick = history.at_tick(position.tick);
        let passes = position.step <= end_of_tick.step && history.clamp(position) == position;
        if passes { position } else { end_of_tick }
    }
}
