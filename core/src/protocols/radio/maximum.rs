//! MAX, the maximum of the sensors' values (Algorithm 3).
//!
//! Each round is one question, put to all and answered by noise or silence.
//! Phase 1 finds the length of the maximum, and phase 2 its bits from the top.
//! A 0 takes a second round, because silence may also mean that every contender
//! has crashed; then the search starts again.

use crate::properties::radio as claims;
use crate::sim::radio::{
    self, Boot, Contest, Context, Decision, Heard, Monitor, Phase, Sensor, medium,
};
use crate::sim::{ProtocolInfo, Setup, Tick, Value, Variables, limits};
use crate::text::Text;
use crate::{fields, listing, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: &["repaired", "as-printed"],
    listings: |_| vec![&LISTING, &medium::LISTING],
    pictures: &["bits", "raster"],
    // The last fault may ruin a search that has just begun.
    until: |setup| super::after_faults(setup, 2 * longest_search(setup)),
    ..radio::info::<Max>("radio-maximum")
};

listing! { "max";
    Phase1 routine = "phase 1, for r = 1, 2, …:";
    Longer(r: u32) = "  if v has more than r bits: send";
    Next(r: u32) = "  if noise: go on with the next r";
    Size(size: u32) = "  else: size ← r; max ← 0; go to phase 2";
    Phase2 routine = "phase 2, for each bit i from size down to 1:";
    SendOne(i: u32) = "  if v & max = max and v[i] = 1: send";
    One(i: u32) = "  if noise: max[i] ← 1";
    DropOut = "    (a v with v[i] = 0 is now out of the race)";
    Confirm(i: u32) = "  else, in one more round:";
    SendZero(i: u32) = "    if v & max = max and v[i] = 0: send";
    Zero(i: u32) = "    if noise: max[i] ← 0";
    Restart = "    else: go back to phase 1";
    Overlook = "", "as-printed" => "      (but after bit 1, go on all the same)";
    Return(max: Value) = "return max, where 0 stands for ⊥";
}

/// No value is longer. Only false alarms can make phase 1 count past it.
const WIDEST: u32 = limits::VALUE.ilog2() + 1;

/// The listing's `nbsize`: 0 has one bit.
fn length(value: Value) -> u32 {
    value.max(1).ilog2() + 1
}

/// The most rounds that one search takes without faults.
pub(super) fn longest_search(setup: &Setup) -> Tick {
    3 * length(setup.values.iter().copied().max().unwrap_or(0))
}

#[derive(Clone, Copy, PartialEq)]
enum Question {
    Longer,
    One,
    Zero,
}

#[derive(Clone)]
pub struct Max {
    pub(super) v: Value,
    as_printed: bool,
    question: Question,
    /// Once phase 1 is over, the length that it found.
    r: u32,
    /// The listing's `size`: the bit to settle next.
    i: u32,
    max: Value,
    restarts: u32,
}

impl Max {
    fn of(v: Value, as_printed: bool) -> Self {
        Self { v, as_printed, question: Question::Longer, r: 1, i: 0, max: 0, restarts: 0 }
    }

    /// A new search, in which this sensor proposes `v`.
    pub(super) fn start_over(&mut self, v: Value) {
        *self = Self::of(v, self.as_printed);
    }

    fn in_the_race(&self) -> bool {
        self.v & self.max == self.max
    }

    fn bit(&self) -> Value {
        1 << (self.i - 1)
    }

    /// Returns the maximum in the last round of the search.
    pub(super) fn learn(&mut self, cx: &mut Context, heard: Heard) -> Option<Value> {
        match (self.question, heard.is_noise()) {
            (Question::Longer, true) => {
                cx.at(Line::Next(self.r));
                self.r = WIDEST.min(self.r + 1);
            }
            (Question::Longer, false) => {
                cx.at(Line::Size(self.r));
                (self.i, self.question) = (self.r, Question::One);
            }
            (Question::One, true) => {
                cx.at(Line::One(self.i));
                if self.in_the_race() && self.v & self.bit() == 0 {
                    cx.at(Line::DropOut);
                }
                self.max |= self.bit();
                return self.next_bit(cx);
            }
            (Question::One, false) => {
                cx.at(Line::Confirm(self.i));
                self.question = Question::Zero;
            }
            (Question::Zero, true) => {
                cx.at(Line::Zero(self.i));
                return self.next_bit(cx);
            }
            // The listing tests only that no bit is left, not that it is still in phase 2.
            (Question::Zero, false) if self.as_printed && self.i == 1 => {
                cx.at(Line::Overlook);
                return self.next_bit(cx);
            }
            (Question::Zero, false) => {
                cx.at(Line::Restart);
                *self = Self { restarts: self.restarts + 1, ..Self::of(self.v, self.as_printed) };
            }
        }
        None
    }

    fn next_bit(&mut self, cx: &mut Context) -> Option<Value> {
        (self.i, self.question) = (self.i - 1, Question::One);
        (self.i == 0).then(|| {
            cx.at(Line::Return(self.max));
            self.max
        })
    }
}

impl Sensor for Max {
    fn new(boot: &Boot) -> Self {
        Self::of(boot.value, boot.variant == "as-printed")
    }

    fn sends(&self, cx: &mut Context) -> bool {
        cx.at(if self.question == Question::Longer { Line::Phase1 } else { Line::Phase2 });
        let holds = |one: bool| self.in_the_race() && (self.v & self.bit() != 0) == one;
        let (sends, line) = match self.question {
            Question::Longer => (length(self.v) > self.r, Line::Longer(self.r)),
            Question::One => (holds(true), Line::SendOne(self.i)),
            Question::Zero => (holds(false), Line::SendZero(self.i)),
        };
        if sends {
            cx.at(line);
        }
        sends
    }

    fn hear(&mut self, cx: &mut Context, heard: Heard) -> Option<Decision> {
        self.learn(cx, heard).map(Decision::Value)
    }

    fn monitors() -> Vec<Box<dyn Monitor>> {
        claims::monitors(&[claims::MAXIMUM, claims::PERFECT_DETECTOR])
    }

    fn phase(&self) -> Phase {
        match self.question {
            Question::Longer => Phase { name: "length", bit: self.r },
            Question::One => Phase { name: "one", bit: self.i },
            Question::Zero => Phase { name: "zero", bit: self.i },
        }
    }

    fn variables(&self) -> Variables {
        let measuring = self.question == Question::Longer;
        fields![
            v = self.v,
            phase = if measuring { 1 } else { 2 },
            r = self.r,
            i = (!measuring).then_some(self.i),
            max = self.max,
        ]
    }

    fn caption(&self) -> Text {
        text!("radio-caption-race", value = self.v, out = u8::from(!self.in_the_race()))
    }

    fn contest(&self) -> Option<Contest> {
        let measuring = self.question == Question::Longer;
        Some(Contest {
            value: self.v,
            length: self.r,
            measuring,
            bit: if measuring { self.r } else { self.i },
            max: self.max,
            lost_at: (!self.in_the_race()).then(|| length(self.max & !self.v)),
            restarts: self.restarts,
        })
    }
}
