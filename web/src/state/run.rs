//! A scenario with its recorded run, cheap to clone and to compare.

use std::cell::{OnceCell, RefCell, RefMut};
use std::rc::Rc;

use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::scenario::Outcome;
use hearsay_core::sim::{Digest, Ending, Logged, NodeId, Position, Tick};

/// The steps computed between two looks at the screen and the keyboard.
pub const SLICE: u32 = 20_000;
/// A slice ends early after this long, for protocols whose steps are dear.
const SLICE_MS: f64 = 25.0;
const PART: u32 = 250;
const AT_ONCE: u32 = 500_000;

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
    pub fn new(scenario: Rc<Scenario>) -> Self {
        let history = RefCell::new(History::new(Scenario::clone(&scenario)));
        let recording = Rc::new(Recording { history, outcome: OnceCell::new() });
        let mut run = Self { scenario, recording, complete: false };
        run.compute();
        run
    }

    /// For a run beside the one shown. It stays incomplete if it is long.
    pub fn at_once(scenario: Rc<Scenario>) -> Self {
        let mut run = Self::new(scenario);
        let complete = run.history().compute(AT_ONCE);
        run.complete = complete;
        run
    }

    /// Keeps the recording if only the wording or the layout changed.
    pub fn changed_to(&self, scenario: Rc<Scenario>) -> Self {
        let old = &self.scenario;
        if (scenario.protocol, &scenario.setup, scenario.progress_by)
            == (old.protocol, &old.setup, old.progress_by)
        {
            Self { scenario, ..self.clone() }
        } else {
            Self::new(scenario)
        }
    }

    /// Do not hold it across another call on the run.
    pub fn history(&self) -> RefMut<'_, History> {
        self.recording.history.borrow_mut()
    }

    /// Computes one more slice.
    pub fn compute(&mut self) {
        let now = || if cfg!(target_arch = "wasm32") { js_sys::Date::now() } else { 0.0 };
        let (mut history, deadline) = (self.recording.history.borrow_mut(), now() + SLICE_MS);
        let mut parts = (0..SLICE / PART).take_while(|_| now() < deadline);
        self.complete = parts.any(|_| history.compute(PART));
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
