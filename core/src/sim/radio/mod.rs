//! The radio medium: anonymous sensors, synchronous rounds and empty messages.
//!
//! A tick is a round. Its scripted events come first, then a step for each
//! sensor that sends, then a step for each sensor that listens. There can be
//! more sensors than a [`NodeSet`](super::NodeSet) holds, so none is used here.

mod air;
mod engine;
mod faults;
mod inspect;
pub mod medium;
mod sensor;
mod view;
mod world;

pub use medium::{Heard, Hearing, Medium};
pub use sensor::{Boot, Context, Decision, Phase, Sensor};
pub use view::{Contest, Mark, Presence, RadioView, RoundView};
pub use world::{Decided, Monitor, Truth, World};

use super::{Abilities, Kind, ProtocolInfo, limits};

/// The one kind of message. It carries nothing.
pub const PULSE: &str = "PULSE";

/// The usual choices for a radio protocol, to complete with struct update syntax.
pub const fn info<S: Sensor>(id: &'static str) -> ProtocolInfo {
    ProtocolInfo {
        radio: true,
        params: &[medium::PERFECT],
        uses_values: true,
        max_nodes: limits::SENSORS,
        abilities: Abilities { commands: medium::COMMANDS, ..Abilities::NONE },
        pictures: &["raster"],
        check: medium::check,
        ..ProtocolInfo::new(id, || vec![Kind { name: PULSE, routine: false }], engine::start::<S>)
    }
}
