//! A deterministic simulator for fault-tolerant distributed algorithms.
//!
//! A run is a pure function of its [`Scenario`]:
//!
//! ```
//! use hearsay_core::Scenario;
//!
//! let scenario = Scenario::parse(
//!     r#"
//!     protocol = "consensus-disconnection"
//!
//!     [[event]]
//!     at = 0
//!     crash = 2
//!     "#,
//! )?;
//! let outcome = scenario.run();
//! assert!(!outcome.violated());
//! assert_eq!(outcome.digest, scenario.run().digest);
//! # Ok::<(), hearsay_core::scenario::Problem>(())
//! ```
//!
//! | To | See |
//! |---|---|
//! | Read, edit, write or share a scenario | [`Scenario`], [`scenario::Link`] |
//! | Look at any moment of a run, or at its causes | [`history::History`] |
//! | Draw a run or write its log | [`export::export`] |
//! | Define a protocol | [`sim::Protocol`], and the example `own_protocol` |
//! | Judge a run | [`sim::Monitor`], [`properties::Claim`] |

pub mod analysis;
pub mod export;
pub mod history;
pub mod lessons;
#[doc(hidden)]
pub mod order;
pub mod properties;
pub mod protocols;
pub mod scenario;
pub mod search;
pub mod sim;
#[doc(hidden)]
pub mod sorted_map;
pub mod text;

pub use scenario::Scenario;
