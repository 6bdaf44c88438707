//! Monitors that judge a run from outside. They import nothing from the
//! protocols, and see only the world and what nodes report.

pub mod assumptions;
mod check;
pub mod consensus;
pub mod course;
pub mod disconnection;
pub mod election;
pub mod heartbeat;
pub mod membership;
pub mod ping_pong;
pub mod progress;
pub mod radio;
mod rule;

pub use rule::{Claim, Judge, Rule, Tense, Witnesses};
