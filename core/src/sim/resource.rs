//! A node's local resources, whose levels are functions of time.

use super::{Draws, Purpose, Tick};

/// From 0 (nothing left) to 100.
pub type Level = u8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Resource {
    Signal,
    Battery,
    Bandwidth,
}

impl Resource {
    pub const ALL: [Self; 3] = [Self::Signal, Self::Battery, Self::Bandwidth];
    pub const NAMES: [&str; 3] = ["signal", "battery", "bandwidth"];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Ramp {
    pub from: Level,
    pub to: Level,
    pub start: Tick,
    pub over: Tick,
    pub noise: Level,
}

impl Ramp {
    pub const FULL: Self = Self { from: 100, to: 100, start: 0, over: 0, noise: 0 };

    /// Rounds up, so that a ramp is at 0 at its very end or start only.
    pub fn base(&self, now: Tick) -> Level {
        let done = now.saturating_sub(self.start);
        if done >= self.over {
            return self.to;
        }
        let blend = u32::from(self.from) * (self.over - done) + u32::from(self.to) * done;
        blend.div_ceil(self.over) as Level
    }

    /// Noise neither takes a node off the air nor brings it back.
    pub fn level(&self, now: Tick, draws: Draws) -> Level {
        let base = self.base(now);
        if base == 0 || self.noise == 0 {
            return base;
        }
        let noise = u32::from(self.noise);
        let wobble = draws.keyed(now.into()).between(Purpose::Noise, 0, 2 * noise);
        (u32::from(base) + wobble).saturating_sub(noise).clamp(1, 100) as Level
    }

    /// The later tick at which the level reaches or leaves 0.
    pub fn crosses_zero(&self) -> Option<Tick> {
        match (self.from, self.to) {
            _ if self.over == 0 => None,
            (0, 1..) => Some(self.start + 1),
            (1.., 0) => Some(self.start + self.over),
            _ => None,
        }
    }
}
