//! A running simulation, whatever its protocol.

use super::{
    Digest, Finding, LineRun, MessageName, NodeId, Report, Signal, Snapshot, Tape, Tick, Variables,
};
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    /// The timer that switches a node on.
    Start,
    Timer,
    Delivery(MessageName),
    /// A signal that could not be handled inside its scripted event.
    Signal(Signal),
    /// The event at this position in the scenario.
    Scripted(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step {
    pub tick: Tick,
    pub node: Option<NodeId>,
    /// False for heartbeats and other routine.
    pub notable: bool,
    pub scripted: bool,
    /// Messages sent since the start of the run.
    pub sent: u32,
}

/// A moment of a run: `step` steps are done, and the clock shows `tick`, which
/// lies between the last of them and the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Position {
    pub step: u32,
    pub tick: Tick,
}

/// A report, with its place in the run.
#[derive(Clone, Debug, PartialEq)]
pub struct Logged {
    pub step: u32,
    pub tick: Tick,
    pub node: NodeId,
    pub report: Report,
}

/// The details of one step.
#[derive(Clone, Debug, PartialEq)]
pub struct Trace {
    pub step: Step,
    pub cause: Cause,
    pub lines: Vec<LineRun>,
    /// The node crashed part-way, after sending this many messages.
    pub crashed_after: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The run reached `until`.
    TimeUp,
    /// Nothing more can happen.
    Settled,
    TooManyMessages,
    TooManySteps,
    /// The run goes on, but its record does not.
    TooLongToRecord,
}

impl Ending {
    pub fn name(self) -> &'static str {
        ["time-up", "settled", "too-many-messages", "too-many-steps", "too-long-to-record"]
            [self as usize]
    }

    /// The message for a run that a limit stopped.
    pub fn warning(self) -> Option<Text> {
        let limit = match self {
            Self::TimeUp | Self::Settled => return None,
            Self::TooManyMessages => super::limits::MESSAGES_UNDER_WAY,
            Self::TooManySteps => super::limits::STEPS as usize,
            Self::TooLongToRecord => super::limits::RECORDED_STEPS as usize,
        };
        Some(Text::new(format!("ending-{}", self.name())).with("limit", limit))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct NodeDetails {
    pub variables: Variables,
    pub output: Variables,
    pub waiting: Option<Text>,
}

pub trait Machine {
    /// Executes the next delivery, timer firing or scripted event, and appends
    /// its reports, counters apart, to `log`.
    fn step(&mut self, log: Option<&mut Vec<Logged>>) -> Result<Step, Ending>;
    /// Like `step`, keeping what became of messages too.
    fn taped_step(&mut self, tape: &mut Tape) -> Result<Step, Ending>;
    /// Like `step`, keeping the lines run.
    fn traced_step(&mut self) -> Result<Trace, Ending>;
    /// Lets what happens between steps, such as losses, happen up to `tick`.
    fn idle_until(&mut self, tick: Tick);
    fn fork(&self) -> Box<dyn Machine>;

    /// Messages and timers under way, which is most of what a fork costs.
    fn load(&self) -> usize {
        0
    }

    /// Steps executed so far.
    fn steps(&self) -> u32;
    fn digest(&self) -> Digest;
    /// Messages sent so far, for every kind of the protocol.
    fn sent(&self) -> Vec<(&'static str, u32)>;
    fn findings(&self) -> Vec<Finding>;
    /// `tick` lies between the last step and the next.
    fn snapshot(&self, tick: Tick) -> Snapshot;
    fn details(&self, node: NodeId) -> NodeDetails;
    /// What a message under way carries.
    fn read(&self, _message: MessageName) -> Option<Variables> {
        None
    }

    fn finish(&mut self) -> Ending {
        loop {
            if let Err(ending) = self.step(None) {
                return ending;
            }
        }
    }
}
