//! Back-off: now and then exactly one of the sensors that want to send may.
//!
//! Among n of them that is likely only at a probability near 1/n. Nobody knows
//! n, so the probability sweeps through 1/2, 1/4, …, one step further each time.

use crate::listing;
use crate::sim::radio::{Boot, Context};
use crate::sim::{Domain, Param, Params};

pub const BACK_OFF: Param =
    Param { name: "back_off", domain: Domain::Choice(&["sweep", "fair-coin"]), default: |_| 0 };

/// False only where a fair coin was chosen.
pub(crate) fn sweeps(params: &Params) -> bool {
    params.find(BACK_OFF).is_none_or(|choice| choice == 0)
}

/// Keeps the odds within a draw.
const DEEPEST: u8 = 31;

listing! { "back-off";
    Active(odds: u32) = "active with probability 1/2^j,";
    Inactive(odds: u32) = "  and else not";
    Sweep routine = "j runs through 1; 1, 2; 1, 2, 3; …";
    Coin routine = "  (with back_off = fair-coin, j stays 1)";
}

#[derive(Clone)]
pub struct BackOff {
    sweeps: bool,
    j: u8,
    /// Where the present sweep ends.
    depth: u8,
}

impl BackOff {
    pub fn new(boot: &Boot) -> Self {
        Self { sweeps: sweeps(boot.params), j: 1, depth: 1 }
    }

    pub fn odds(&self) -> u32 {
        1 << self.j
    }

    pub fn is_active(&self, cx: &mut Context) -> bool {
        let (odds, active) = (self.odds(), cx.one_in(self.odds()));
        cx.at(if active { Line::Active(odds) } else { Line::Inactive(odds) });
        active
    }

    pub fn next_attempt(&mut self, cx: &mut Context) {
        if !self.sweeps {
            return cx.at(Line::Coin);
        }
        cx.at(Line::Sweep);
        if self.j < self.depth {
            self.j += 1;
        } else {
            (self.j, self.depth) = (1, DEEPEST.min(self.depth + 1));
        }
    }
}
