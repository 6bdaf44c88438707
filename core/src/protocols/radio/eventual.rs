//! Reliable broadcast with an eventually perfect detector (Algorithm 2).
//!
//! A collision may be a false alarm, so it proves nothing; but silence proves
//! that nobody sent. Sensors therefore object by sending, and move on only
//! after silence. A false alarm in the last round delays only those who hear
//! it, so they need not all decide together.

use super::back_off::{self, BackOff};
use crate::properties::radio as claims;
use crate::sim::radio::{self, Boot, Context, Decision, Heard, Monitor, Phase, Sensor, medium};
use crate::sim::{ProtocolInfo, Setup, Tick, Variables, limits};
use crate::text::Text;
use crate::{fields, listing, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: &["repaired", "no-veto"],
    params: &[medium::EVENTUAL, &[back_off::BACK_OFF]],
    listings: |_| vec![&LISTING, &back_off::LISTING, &medium::LISTING],
    until,
    ..radio::info::<Eventual>("radio-broadcast-eventual")
};

/// Luck decides how long a run takes, and a safe bound would leave the timeline
/// nearly empty. So the run is tried out.
fn until(setup: &Setup) -> Tick {
    // Some twenty sweeps that are deep enough for a thousand sensors.
    const LONGEST: Tick = 2000;
    const SPARE: Tick = 40;
    const TRIAL_STEPS: u32 = 1_000_000;
    let until = super::after_faults(setup, LONGEST).min(limits::UNTIL);
    let (mut trial, mut last) = ((INFO.start)(&INFO, &Setup { until, ..setup.clone() }), 0);
    while let Ok(step) = trial.step(None) {
        if trial.steps() > TRIAL_STEPS {
            return until;
        }
        last = step.tick;
    }
    super::after_faults(setup, 0).max(last + SPARE)
}

listing! { "veto";
    Init routine = "estimate ← has something to broadcast";
    Propose = "proposal round: if estimate and active: send";
    Adopt = "  if recv: estimate ← true; veto only false",
        "no-veto" => "  if recv: estimate ← true; ready";
    Doubt = "  if col: veto both", "no-veto" => "  if col: not ready";
    Keep(estimate: u8) = "  else: veto true, and false if estimate", "no-veto" => "  else: ready";
    VetoFalse = "first veto round: if it vetoes false: send", "no-veto" => "";
    FalseStands = "  if silence: ready", "no-veto" => "";
    VetoTrue = "second veto round: if it vetoes true: send", "no-veto" => "";
    TrueStands = "  if silence: ready", "no-veto" => "";
    Object = "last round: if not ready: send";
    Decide(estimate: u8) = "  if silence: decide estimate and halt";
    Again = "  else: start again, not ready";
}

#[derive(Clone, Copy)]
enum Round {
    Propose,
    VetoFalse,
    VetoTrue,
    Finish,
}

#[derive(Clone)]
pub struct Eventual {
    has_veto_rounds: bool,
    back_off: BackOff,
    round: Round,
    estimate: bool,
    veto_false: bool,
    veto_true: bool,
    /// The listing's `Fait`.
    ready: bool,
}

impl Eventual {
    fn hear_proposals(&mut self, cx: &mut Context, heard: Heard) {
        cx.at(match heard {
            Heard::Received => Line::Adopt,
            Heard::Collision => Line::Doubt,
            Heard::Silence => Line::Keep(self.estimate.into()),
        });
        self.estimate |= heard == Heard::Received;
        self.veto_false = self.estimate || heard == Heard::Collision;
        self.veto_true = heard != Heard::Received;
        self.back_off.next_attempt(cx);
        if self.has_veto_rounds {
            self.round = Round::VetoFalse;
        } else {
            (self.ready, self.round) = (heard != Heard::Collision, Round::Finish);
        }
    }

    fn hear_vetoes(&mut self, cx: &mut Context, heard: Heard, stands: Line, next: Round) {
        if heard == Heard::Silence {
            cx.at(stands);
            self.ready = true;
        }
        self.round = next;
    }
}

impl Sensor for Eventual {
    fn new(boot: &Boot) -> Self {
        Self {
            has_veto_rounds: boot.variant != "no-veto",
            back_off: BackOff::new(boot),
            round: Round::Propose,
            estimate: boot.value != 0,
            veto_false: false,
            veto_true: false,
            ready: false,
        }
    }

    fn sends(&self, cx: &mut Context) -> bool {
        let (sends, line) = match self.round {
            Round::Propose => (self.estimate && self.back_off.is_active(cx), Line::Propose),
            Round::VetoFalse => (self.veto_false, Line::VetoFalse),
            Round::VetoTrue => (self.veto_true, Line::VetoTrue),
            Round::Finish => (!self.ready, Line::Object),
        };
        if sends {
            cx.at(line);
        }
        sends
    }

    fn hear(&mut self, cx: &mut Context, heard: Heard) -> Option<Decision> {
        match self.round {
            Round::Propose => self.hear_proposals(cx, heard),
            Round::VetoFalse => self.hear_vetoes(cx, heard, Line::FalseStands, Round::VetoTrue),
            Round::VetoTrue => self.hear_vetoes(cx, heard, Line::TrueStands, Round::Finish),
            Round::Finish if heard == Heard::Silence => {
                cx.at(Line::Decide(self.estimate.into()));
                return Some(Decision::Flag(self.estimate));
            }
            Round::Finish => {
                cx.at(Line::Again);
                (self.ready, self.round) = (false, Round::Propose);
            }
        }
        None
    }

    fn monitors() -> Vec<Box<dyn Monitor>> {
        claims::monitors(&[claims::BROADCAST, claims::EVENTUALLY_PERFECT_DETECTOR])
    }

    fn phase(&self) -> Phase {
        Phase::named(["propose", "veto-false", "veto-true", "finish"][self.round as usize])
    }

    fn variables(&self) -> Variables {
        fields![
            estimate = self.estimate,
            veto_false = self.veto_false,
            veto_true = self.veto_true,
            ready = self.ready,
            odds = self.back_off.odds(),
        ]
    }

    fn caption(&self) -> Text {
        let (estimate, ready) = (u8::from(self.estimate), u8::from(self.ready));
        text!("radio-caption-estimate", estimate = estimate, ready = ready)
    }
}
