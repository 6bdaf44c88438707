//! The contract between a radio algorithm and the medium.

use std::rc::Rc;

use super::{Contest, Heard, Monitor};
use crate::sim::{Datum, Draws, Line, LineRun, Params, Purpose, Value, Variables};
use crate::text::Text;

/// All that a sensor knows: neither who it is, nor how many others there are.
pub struct Boot<'a> {
    /// 0 when it has nothing to send.
    pub value: Value,
    pub variant: &'static str,
    pub params: &'a Params,
}

pub struct Context<'a> {
    pub(super) draws: Draws,
    pub(super) lines: Option<&'a mut Vec<LineRun>>,
}

impl Context<'_> {
    /// Records that the sensor runs `line` of the pseudocode.
    #[inline]
    pub fn at(&mut self, line: impl Line) {
        if let Some(lines) = &mut self.lines {
            lines.push(line.run());
        }
    }

    /// The sensor's one seeded draw of this round.
    pub fn one_in(&self, odds: u32) -> bool {
        self.draws.between(Purpose::Choice, 1, odds) == 1
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Decision {
    Flag(bool),
    /// 0 stands for ⊥.
    Value(Value),
    /// In increasing order.
    Set(Rc<[Value]>),
}

impl Decision {
    /// As one number, which a set is not.
    pub fn value(&self) -> Option<Value> {
        match *self {
            Self::Flag(flag) => Some(flag.into()),
            Self::Value(value) => Some(value),
            Self::Set(_) => None,
        }
    }
}

impl From<&Decision> for Datum {
    fn from(decision: &Decision) -> Self {
        match decision {
            Decision::Flag(flag) => (*flag).into(),
            Decision::Value(value) => (*value).into(),
            Decision::Set(values) => Self::list(values.iter().copied()),
        }
    }
}

/// What a round is for. Its text is `radio-phase-NAME`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Phase {
    pub name: &'static str,
    /// The bit that the round is about, from 1 for the lowest; else 0.
    pub bit: u32,
}

impl Phase {
    pub const fn named(name: &'static str) -> Self {
        Self { name, bit: 0 }
    }
}

/// One sensor of an algorithm. Each round it may send, and then it listens.
pub trait Sensor: Clone + 'static {
    fn new(boot: &Boot) -> Self;
    fn sends(&self, cx: &mut Context) -> bool;
    /// A sensor halts when it decides.
    fn hear(&mut self, cx: &mut Context, heard: Heard) -> Option<Decision>;

    /// What judges a run. Monitors see the world, never a sensor.
    fn monitors() -> Vec<Box<dyn Monitor>>;

    /// Of its next round.
    fn phase(&self) -> Phase;
    fn variables(&self) -> Variables;
    /// A few words shown under the sensor until it decides.
    fn caption(&self) -> Text;

    /// Where it stands in a search for the maximum, if it runs one.
    fn contest(&self) -> Option<Contest> {
        None
    }

    /// The values that it has delivered so far, in that order.
    fn delivered(&self) -> Vec<Value> {
        Vec::new()
    }
}
