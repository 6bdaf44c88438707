//! The simulator: time, network, faults, and the contract that protocols and
//! monitors implement.

mod action;
mod context;
mod datum;
mod digest;
mod draw;
mod engine;
mod ids;
mod kernel;
mod links;
mod listing;
mod machine;
mod message;
mod monitor;
mod oracle;
mod params;
mod protocol;
pub mod radio;
mod report;
mod resource;
mod setup;
mod snapshot;
mod tape;
mod world;

pub use action::{Action, Command, Event, LinkChoice, MessageFate, SendCut};
pub use context::{Context, Timer};
pub use datum::Datum;
pub use digest::Digest;
pub use draw::{Draws, Purpose, Stream};
pub use engine::start;
pub use ids::{NodeId, NodeSet, PerNode, Round, Tick, Value};
pub use links::Links;
pub use listing::{Line, LineInfo, LineRun, Listing};
pub use machine::{Cause, Ending, Logged, Machine, NodeDetails, Position, Step, Trace};
pub use message::{Field, Kind, Message, MessageName};
pub use monitor::{Finding, Monitor, Role, Verdict};
pub use oracle::{Accuracy, Class, Oracle};
pub use params::{Domain, Param, Params};
pub use protocol::{Abilities, Boot, Protocol, ProtocolInfo, Refusal, Signal, Variables};
pub use report::{Belief, Mode, Reading, Report, Stage};
pub use resource::{Level, Resource};
pub use setup::{Delay, Network, Setup, limits};
pub use snapshot::{
    Condition, FlightState, FlightView, LinkView, NodeView, Opinion, Snapshot, Status,
};
pub use tape::{Tape, Transit};
pub use world::World;
