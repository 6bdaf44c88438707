//! "Run until": the next moment of a given kind.

use std::ops::ControlFlow;

use super::{History, Sight};
use crate::Scenario;
use crate::sim::{Machine, Verdict};

/// A listing and the name of one of its lines.
pub type Breakpoint = (&'static str, &'static str);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// Or a delivery, in a broadcast.
    Decision,
    /// Or a new leader.
    View,
    Mode,
    Suspicion,
    Violation,
}

impl Stop {
    pub const ALL: [Self; 5] =
        [Self::Decision, Self::View, Self::Mode, Self::Suspicion, Self::Violation];

    pub fn name(self) -> &'static str {
        ["decision", "view", "mode", "suspicion", "violation"][self as usize]
    }

    fn of(sight: Sight) -> Option<Self> {
        match sight {
            Sight::Decided(_) | Sight::Delivered(_) => Some(Self::Decision),
            Sight::View => Some(Self::View),
            Sight::Mode(_) => Some(Self::Mode),
            Sight::Suspects(_) => Some(Self::Suspicion),
            Sight::Trusts(_) | Sight::Condition(_) => None,
        }
    }
}

impl History {
    /// The first such step after `step`, among those computed.
    pub fn next_stop(&self, step: u32, stop: Stop) -> Option<u32> {
        if stop == Stop::Violation {
            let violated =
                self.frontier.findings().into_iter().filter(|it| it.verdict == Verdict::Violated);
            // A property that never came true is violated where the run ends.
            let steps =
                violated.map(|it| it.since.map_or(self.steps.len() as u32, |since| since.0));
            return steps.filter(|&at| at > step).min();
        }
        let all = &self.landmarks.all;
        let ahead = &all[all.partition_point(|landmark| landmark.step <= step)..];
        ahead.iter().find(|it| Stop::of(it.sight) == Some(stop)).map(|it| it.step)
    }

    /// The first step after `step`, and up to `limit`, that runs one of the lines.
    pub fn next_break(&mut self, step: u32, limit: u32, lines: &[Breakpoint]) -> Option<u32> {
        if lines.is_empty() || step >= limit {
            return None;
        }
        let machine = self.teller(step);
        while machine.steps() < limit {
            let trace = machine.traced_step().ok()?;
            if trace.lines.iter().any(|line| lines.contains(&(line.listing, line.name))) {
                return Some(machine.steps());
            }
        }
        None
    }
}

/// Two runs, played side by side until they differ.
pub struct Lockstep([Box<dyn Machine>; 2]);

impl Lockstep {
    pub fn new(a: &Scenario, b: &Scenario) -> Self {
        Self([a.start(), b.start()])
    }

    /// Plays up to `budget` more steps. Breaks with the number of the first
    /// step that differs, or with `None` if both runs end alike.
    pub fn play(&mut self, budget: u32) -> ControlFlow<Option<u32>> {
        let [a, b] = &mut self.0;
        (0..budget).try_for_each(|_| {
            let number = a.steps() + 1;
            match (a.step(None), b.step(None)) {
                (Err(_), Err(_)) => ControlFlow::Break(None),
                (Ok(x), Ok(y)) if x == y && a.digest() == b.digest() => ControlFlow::Continue(()),
                _ => ControlFlow::Break(Some(number)),
            }
        })
    }
}

/// The number of the first step at which two runs differ.
pub fn first_difference(a: &Scenario, b: &Scenario) -> Option<u32> {
    Lockstep::new(a, b).play(u32::MAX).break_value().flatten()
}
