//! The six-state automaton inside CD (Algorithm 2).
//!
//! A mode is entered at one threshold and left at another, so a level that
//! wobbles around either changes the mode once at most.

use crate::properties::ping_pong::{self, NoPingPong};
use crate::sim::{Domain, Level, Mode, Monitor, Param, Params, Reading, Refusal, Setup, Stage};
use crate::{listing, text};

listing! { "hysteresis";
    AtoB(r: Level) = "in A: if r ≥ low_down: go to B";
    BtoC(r: Level) = "in B: if r > low_up: go to C; mode ← p";
    BtoA(r: Level) = "      if r < low_down: go to A; mode ← d";
    CtoD(r: Level) = "in C: if r > high_up: go to D; mode ← c";
    CtoB(r: Level) = "      if r ≤ low_up: go to B";
    DtoE(r: Level) = "in D: if r ≤ high_up: go to E";
    EtoF(r: Level) = "in E: if r < high_down: go to F; mode ← p";
    EtoD(r: Level) = "      if r > high_up: go to D; mode ← c";
    FtoA(r: Level) = "in F: if r < low_down: go to A; mode ← d";
    FtoE(r: Level) = "      if r ≥ high_down: go to E";
}

const fn threshold(name: &'static str, default: fn(&Setup) -> i64) -> Param {
    Param { name, domain: Domain::Range(1, 99), default }
}

pub const LOW_DOWN: Param = threshold("low_down", |_| 20);
pub const LOW_UP: Param = threshold("low_up", |_| 40);
pub const HIGH_DOWN: Param = threshold("high_down", |_| 60);
pub const HIGH_UP: Param = threshold("high_up", |_| 80);
pub const PARAMS: &[Param] = &[LOW_DOWN, LOW_UP, HIGH_DOWN, HIGH_UP];

/// How far the level may wobble around a threshold and still count as staying there.
pub const EPSILON: Param = Param { name: "epsilon", domain: Domain::Range(1, 49), default: |_| 9 };

/// The listing's assumptions. `low_up` and `high_down` come in either order.
pub const MUST_BE_BELOW: [(Param, Param); 4] =
    [(LOW_DOWN, LOW_UP), (LOW_UP, HIGH_UP), (LOW_DOWN, HIGH_DOWN), (HIGH_DOWN, HIGH_UP)];

pub fn check(setup: &Setup) -> Result<(), Refusal> {
    for (lower, upper) in MUST_BE_BELOW {
        let (low, high) = (setup.params.get(lower), setup.params.get(upper));
        if low >= high {
            let why = text!(
                "threshold-order",
                lower = lower.name,
                low = low,
                upper = upper.name,
                high = high
            );
            return Err((vec![lower, upper], why));
        }
    }
    Ok(())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Thresholds {
    pub low_down: Level,
    pub low_up: Level,
    pub high_down: Level,
    pub high_up: Level,
}

impl Thresholds {
    pub fn from(params: &Params) -> Self {
        let [low_down, low_up, high_down, high_up] =
            [LOW_DOWN, LOW_UP, HIGH_DOWN, HIGH_UP].map(|param| params.get(param) as Level);
        Self { low_down, low_up, high_down, high_up }
    }

    /// The largest ε for which the listing's assumptions hold.
    pub fn epsilon(self) -> Level {
        let Self { low_down, low_up, high_down, high_up } = self;
        let gaps = [low_up - low_down, high_up - low_up, high_down - low_down, high_up - high_down];
        gaps.into_iter().fold(low_down.min(100 - high_up), Level::min) - 1
    }

    /// Where a detector without hysteresis would disconnect.
    pub fn single(self) -> Level {
        self.low_down.midpoint(self.low_up)
    }

    /// At most one transition for each sample.
    pub fn next(self, from: Reading, r: Level) -> (Reading, Option<Line>) {
        use {Mode::*, Stage::*};
        let (stage, mode, line) = match from.stage {
            A if r >= self.low_down => (B, from.mode, Line::AtoB(r)),
            B if r > self.low_up => (C, Partial, Line::BtoC(r)),
            B if r < self.low_down => (A, Disconnected, Line::BtoA(r)),
            C if r > self.high_up => (D, Connected, Line::CtoD(r)),
            C if r <= self.low_up => (B, from.mode, Line::CtoB(r)),
            D if r <= self.high_up => (E, from.mode, Line::DtoE(r)),
            E if r < self.high_down => (F, Partial, Line::EtoF(r)),
            E if r > self.high_up => (D, Connected, Line::EtoD(r)),
            F if r < self.low_down => (A, Disconnected, Line::FtoA(r)),
            F if r >= self.high_down => (E, from.mode, Line::FtoE(r)),
            _ => return (Reading { level: r, ..from }, None),
        };
        (Reading { level: r, stage, mode }, Some(line))
    }
}

pub fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
    let (thresholds, epsilon) =
        (Thresholds::from(&setup.params), setup.params.get(EPSILON) as Level);
    if setup.variant == super::cd::SINGLE_THRESHOLD {
        return vec![NoPingPong::boxed(setup.nodes, vec![thresholds.single()], epsilon)];
    }
    let all = PARAMS.iter().map(|&param| setup.params.get(param) as Level).collect();
    vec![
        NoPingPong::boxed(setup.nodes, all, epsilon),
        ping_pong::thresholds_apart(thresholds.epsilon(), epsilon),
    ]
}
