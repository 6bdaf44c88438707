//! What nodes tell the outside. Monitors and pictures work from this alone.

use std::rc::Rc;

use super::{Datum, Digest, Field, Level, NodeId, NodeSet, Round, Tick, Value};

#[derive(Clone, Debug, PartialEq)]
pub enum Report {
    Decided(Value),
    /// The node delivers the `seq`-th broadcast of `sender`.
    Delivered {
        sender: NodeId,
        seq: u32,
        value: Value,
    },
    Suspects(NodeSet),
    SeesDisconnected(NodeSet),
    /// The node's heartbeat counter for `peer`.
    Counter {
        peer: NodeId,
        count: u32,
    },
    /// A connectivity detector read a new level or changed state. It watches
    /// the link from `peer`, or the node's own resources.
    Sampled {
        peer: Option<NodeId>,
        reading: Reading,
    },
    /// The node enters a round, or a phase of one.
    Round {
        round: Round,
        phase: u8,
    },
    /// Anything else that a protocol's own monitors and pictures need.
    Fact {
        topic: &'static str,
        data: Rc<[Datum]>,
    },
}

impl Report {
    pub fn fact<const N: usize>(topic: &'static str, data: [Datum; N]) -> Self {
        Self::Fact { topic, data: Rc::new(data) }
    }

    #[inline]
    pub(super) fn absorb(&self, digest: &mut Digest) {
        let node = |node: Option<NodeId>| node.map_or(0, |node| u64::from(node.0));
        let (tag, word) = match self {
            Self::Decided(value) => (1, *value as u64),
            Self::Suspects(set) => (2, set.bits()),
            Self::SeesDisconnected(set) => (3, set.bits()),
            Self::Counter { peer, count } => (4 | node(Some(*peer)) << 8, u64::from(*count)),
            Self::Sampled { peer, reading: Reading { level, stage, mode } } => (
                5 | node(*peer) << 8,
                u64::from(*level) | (*stage as u64) << 8 | (*mode as u64) << 16,
            ),
            Self::Round { round, phase } => (6 | u64::from(*phase) << 8, u64::from(*round)),
            Self::Delivered { sender, seq, value } => {
                (8 | node(Some(*sender)) << 8 | u64::from(*seq) << 24, *value as u64)
            }
            Self::Fact { topic, data } => {
                data.absorb(digest);
                (7, Digest::of_word(topic))
            }
        };
        digest.absorb(tag);
        digest.absorb(word);
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reading {
    pub level: Level,
    pub stage: Stage,
    pub mode: Mode,
}

impl Reading {
    pub const FULL: Self = Self { level: 100, stage: Stage::D, mode: Mode::Connected };
}

/// The six states of the hysteresis.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    A,
    B,
    C,
    D,
    E,
    F,
}

impl Stage {
    pub fn letter(self) -> &'static str {
        ["A", "B", "C", "D", "E", "F"][self as usize]
    }
}

/// Ordered from worst to best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mode {
    Disconnected,
    Partial,
    Connected,
}

impl Mode {
    pub fn letter(self) -> &'static str {
        ["d", "p", "c"][self as usize]
    }
}

impl From<Stage> for Datum {
    fn from(stage: Stage) -> Self {
        stage.letter().into()
    }
}

impl From<Mode> for Datum {
    fn from(mode: Mode) -> Self {
        mode.letter().into()
    }
}

/// The sum of one node's reports so far.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Belief {
    /// The first decision and its tick.
    pub decision: Option<(Value, Tick)>,
    pub delivered: Vec<Value>,
    pub suspects: NodeSet,
    pub sees_disconnected: NodeSet,
    /// From the detector that watches the node's own resources.
    pub reading: Option<Reading>,
    pub round: Round,
}

impl Belief {
    /// The `output` of every consensus protocol.
    pub fn decision_output(&self) -> super::Variables {
        let (decision, decided_at) = self.decision.unzip();
        crate::fields![decision = decision, decided_at = decided_at]
    }
}
