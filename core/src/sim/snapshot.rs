//! A moment of a run as plain data, ready to draw.

use super::radio::RadioView;
use super::{Delay, Finding, Level, MessageName, NodeId, Reading, Tick, Value, Variables};
use crate::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct Snapshot {
    pub tick: Tick,
    pub nodes: Vec<NodeView>,
    /// One entry for each direction.
    pub links: Vec<LinkView>,
    pub flights: Vec<FlightView>,
    /// The groups that no working link joins; one group in a whole network.
    pub islands: Vec<Vec<NodeId>>,
    pub delay: Delay,
    pub loss: u8,
    pub findings: Vec<Finding>,
    /// In radio protocols, which have no links and no flights.
    pub radio: Option<RadioView>,
}

impl Snapshot {
    pub fn node(&self, node: NodeId) -> &NodeView {
        &self.nodes[node.index()]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Up,
    Crashed,
    Disconnected,
}

impl Status {
    pub fn name(self) -> &'static str {
        ["up", "crashed", "disconnected"][self as usize]
    }
}

/// The most telling truth about a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Condition {
    Crashed,
    OffAir,
    /// In mode d, with a radio that still works.
    Disconnected,
    Paused,
    /// On an island without a majority of the nodes.
    CutOff,
    PartlyConnected,
    Up,
}

impl Condition {
    pub fn name(self) -> &'static str {
        ["crashed", "off-air", "disconnected", "paused", "cut-off", "partly-connected", "up"]
            [self as usize]
    }

    pub fn status(self) -> Status {
        match self {
            Self::Crashed => Status::Crashed,
            Self::OffAir | Self::Disconnected => Status::Disconnected,
            _ => Status::Up,
        }
    }
}

/// What one node takes another to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Opinion {
    Up,
    /// Up, behind a poor link.
    Weak,
    Crashed,
    Disconnected,
    /// Out of reach, for a reason it does not claim to know.
    Unreachable,
}

impl Opinion {
    pub fn name(self) -> &'static str {
        ["up", "weak", "crashed", "disconnected", "unreachable"][self as usize]
    }

    /// `reaches` says whether the other's messages can get to the holder.
    pub fn is_right(self, status: Status, reaches: bool) -> bool {
        match self {
            Self::Up | Self::Weak => status == Status::Up,
            Self::Crashed => status == Status::Crashed,
            Self::Disconnected => status == Status::Disconnected,
            Self::Unreachable => !reaches,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct NodeView {
    pub id: NodeId,
    pub condition: Condition,
    pub paused: bool,
    pub voluntary: bool,
    /// By resource, without noise.
    pub levels: [Level; 3],
    pub reading: Option<Reading>,
    pub decision: Option<Value>,
    pub caption: Option<Text>,
    /// Each peer that it has an opinion of, and whether that opinion is right.
    pub opinions: Vec<(NodeId, Opinion, bool)>,
}

impl NodeView {
    pub fn opinion(&self, of: NodeId) -> Option<(Opinion, bool)> {
        self.opinions.iter().find(|entry| entry.0 == of).map(|entry| (entry.1, entry.2))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LinkView {
    pub from: NodeId,
    pub to: NodeId,
    pub cut: bool,
    pub loss: u8,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FlightView {
    pub name: MessageName,
    pub routine: bool,
    /// Left empty for routine messages, which are many and go unlabelled.
    pub fields: Variables,
    /// The step that sent it.
    pub origin: u32,
    pub state: FlightState,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlightState {
    /// A doomed transmission will not arrive.
    Travelling { departed: Tick, arrives: Tick, doomed: bool },
    /// Until the sender is on the air and the link lets something through.
    AtSender,
    /// Until the link is up and the receiver is on the air and running.
    AtReceiver,
    /// Until the scenario delivers it.
    Held,
}
