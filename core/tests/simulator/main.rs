//! The simulator, its files and its texts. Tests that range over the registry
//! and the gallery cover a new protocol or scenario without an edit.

#[path = "../support/mod.rs"]
mod support;

mod faults;
mod files;
mod frozen;
mod gallery;
mod history;
mod links;
mod network;
mod probe;
mod robustness;
mod texts;

use hearsay_core::Scenario;
use hearsay_core::scenario::BUILT_IN;

fn built_ins() -> impl Iterator<Item = Scenario> {
    BUILT_IN.iter().map(|built_in| built_in.scenario())
}
