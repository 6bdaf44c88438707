//! Everything that determines a run, once the protocol is chosen.

use super::{Event, NodeId, Params, Tick, Value};
use crate::order::Order;

/// What a scenario may ask for, and where a run stops by itself.
pub mod limits {
    use super::{Tick, Value};

    pub const NODES: u16 = 64;
    /// On the radio.
    pub const SENSORS: u16 = 1000;
    pub const UNTIL: Tick = 100_000_000;
    /// Any delay, period, timeout or ramp.
    pub const SPAN: Tick = 1_000_000;
    /// The largest integer that every JSON reader keeps exact.
    pub const VALUE: Value = (1 << 53) - 1;
    pub const SCRIPTED_EVENTS: usize = 10_000;
    pub const STEPS: u32 = 50_000_000;
    /// In a run that is kept for seeking, at about 40 bytes a step.
    pub const RECORDED_STEPS: u32 = 4_000_000;
    pub const MESSAGES_UNDER_WAY: usize = 250_000;
}

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub variant: &'static str,
    pub nodes: u16,
    pub seed: u64,
    /// The run covers ticks 0 to `until - 1`.
    pub until: Tick,
    pub values: Vec<Value>,
    pub network: Network,
    pub params: Params,
    /// In file order, which breaks ties within a tick.
    pub events: Vec<Event>,
}

impl Setup {
    /// The tick of the last event, or 0.
    pub fn last_event(&self) -> Tick {
        self.events.iter().map(|event| event.at).max().unwrap_or(0)
    }

    /// The tick and index of each event, in the order in which they happen.
    pub(crate) fn script(&self) -> Vec<(Tick, usize)> {
        let mut script: Vec<_> = self.events.iter().map(|event| event.at).zip(0..).collect();
        script.order();
        script
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Delay {
    pub least: Tick,
    pub most: Tick,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Network {
    pub delay: Delay,
    /// Each directed link draws its delay once, not once per message.
    pub fixed_delays: bool,
    /// Percent of transmissions.
    pub loss: u8,
    /// Reliable links resend and wait; fair-lossy ones lose.
    pub reliable: bool,
    /// Before this tick, delays reach up to `wild_delay`.
    pub stabilisation: Tick,
    pub wild_delay: Tick,
    /// Two-way links; all pairs when `None`.
    pub links: Option<Vec<[NodeId; 2]>>,
    pub one_way_links: Vec<[NodeId; 2]>,
}

impl Network {
    pub fn new(reliable: bool) -> Self {
        Self {
            delay: Delay { least: 5, most: 20 },
            fixed_delays: false,
            loss: 0,
            reliable,
            stabilisation: 0,
            wild_delay: 400,
            links: None,
            one_way_links: Vec::new(),
        }
    }

    pub fn has_link(&self, from: NodeId, to: NodeId) -> bool {
        let joins = |links: &Vec<_>| links.contains(&[from, to]) || links.contains(&[to, from]);
        self.links.as_ref().is_none_or(joins) || self.one_way_links.contains(&[from, to])
    }
}
