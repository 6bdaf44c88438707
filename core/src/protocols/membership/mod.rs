//! Partition detection, and group membership with augmented views.
//!
//! From the bottom up: [`hbdp`] and [`ddp`] feed [`pdg`], and together they are
//! the [`detector`]. The [`transport`] routes over the detector's [`graph`], and
//! the [`agreement`] turns detector outputs into views. [`stack`] joins them.

pub mod agreement;
pub mod ddp;
pub mod detector;
pub mod estimate;
pub mod graph;
pub mod hbdp;
mod install;
pub mod packet;
pub mod pdg;
pub mod pictures;
mod pulses;
pub mod relay;
pub mod script;
pub mod stack;
pub mod transport;

use crate::sim::ProtocolInfo;

pub const ALL: &[&ProtocolInfo] = &[&detector::INFO, &stack::INFO];

/// A heartbeat grows with the square of this.
pub const MAX_NODES: u16 = 32;
