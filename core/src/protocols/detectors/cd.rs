//! CD, the connectivity detector (Algorithm 2): samples the node's own
//! resources and feeds the hysteresis.

use super::hysteresis::Thresholds;
use crate::sim::{
    Boot, Context, Domain, Level, Message, Mode, Param, Reading, Report, Resource, Signal, Stage,
    Tick, Timer, Variables,
};
use crate::{fields, listing};

listing! { "cd";
    OnUser = "when the user disconnects or reconnects:";
    Toggle = "  voluntary ← not voluntary";
    OnPeriod routine = "every sample_period:";
    Sample(r: Level) routine = "  r ← level of the resources";
    Hysteresis routine = "  take one step of the hysteresis", "single-threshold" => "";
    Below = "", "single-threshold" => "  if r < threshold: mode ← d";
    Above = "", "single-threshold" => "  otherwise: mode ← c";
}

pub const SINGLE_THRESHOLD: &str = "single-threshold";
pub const SAMPLE_PERIOD: Param = Param::span("sample_period", |_| 10);
pub const COMBINE: Param = Param {
    name: "combine",
    domain: Domain::Choice(&["minimum", "product", "sum"]),
    default: |_| 0,
};
pub const PARAMS: &[Param] = &[SAMPLE_PERIOD, COMBINE];

/// In the order of [`COMBINE`], each scaled back to 0..=100.
const COMBINATIONS: [fn([u32; 3]) -> u32; 3] =
    [|[a, b, c]| a.min(b).min(c), |[a, b, c]| a * b * c / 10_000, |[a, b, c]| (a + b + c) / 3];

pub const SAMPLE: Timer = Timer::named("sample");

/// What a detector with one threshold makes of `level`.
pub fn without_hysteresis(thresholds: Thresholds, level: Level) -> Reading {
    if level < thresholds.single() {
        Reading { level, stage: Stage::A, mode: Mode::Disconnected }
    } else {
        Reading { level, ..Reading::FULL }
    }
}

#[derive(Clone)]
pub struct Cd {
    pub thresholds: Thresholds,
    single_threshold: bool,
    period: Tick,
    combine: fn([u32; 3]) -> u32,
    pub reading: Reading,
    pub voluntary: bool,
    sampled: bool,
}

impl Cd {
    pub fn new(boot: &Boot) -> Self {
        Self {
            thresholds: Thresholds::from(boot.params),
            single_threshold: boot.variant == SINGLE_THRESHOLD,
            period: boot.params.ticks(SAMPLE_PERIOD),
            combine: COMBINATIONS[boot.params.get(COMBINE) as usize],
            reading: Reading::FULL,
            voluntary: false,
            sampled: false,
        }
    }

    /// A voluntary disconnection counts as mode d.
    pub fn mode(&self) -> Mode {
        if self.voluntary { Mode::Disconnected } else { self.reading.mode }
    }

    fn changed_from(&self, before: Mode) -> Option<Mode> {
        Some(self.mode()).filter(|&mode| mode != before)
    }

    /// Call at the start and on [`SAMPLE`]. Returns the mode if it changed.
    pub fn sample(&mut self, cx: &mut Context<impl Message>) -> Option<Mode> {
        let (before, old) = (self.mode(), self.reading);
        let level = (self.combine)(Resource::ALL.map(|each| cx.level(each).into())) as Level;
        cx.at(Line::OnPeriod);
        cx.at(Line::Sample(level));
        if self.single_threshold {
            self.reading = without_hysteresis(self.thresholds, level);
            if self.reading.mode != old.mode {
                cx.at(if old.mode == Mode::Connected { Line::Below } else { Line::Above });
            }
        } else {
            cx.at(Line::Hysteresis);
            let transition;
            (self.reading, transition) = self.thresholds.next(old, level);
            transition.into_iter().for_each(|line| cx.at(line));
        }
        if self.reading != old || !self.sampled {
            self.sampled = true;
            cx.report(Report::Sampled { peer: None, reading: self.reading });
        }
        cx.set_timer(SAMPLE, self.period);
        self.changed_from(before)
    }

    /// Returns the mode if it changed.
    pub fn on_signal(&mut self, cx: &mut Context<impl Message>, signal: Signal) -> Option<Mode> {
        let before = self.mode();
        if let Signal::Leave | Signal::Return = signal {
            cx.at(Line::OnUser);
            cx.at(Line::Toggle);
            self.voluntary = signal == Signal::Leave;
        }
        self.changed_from(before)
    }

    pub fn variables(&self) -> Variables {
        let Reading { level, stage, mode } = self.reading;
        fields![r = level, state = stage, mode = mode, voluntary = self.voluntary]
    }
}
