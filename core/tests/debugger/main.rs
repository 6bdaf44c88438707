//! Causality, stops, branches, forms and exports, for every protocol.

#[path = "../support/mod.rs"]
mod support;

mod causality;
mod editing;
mod exports;

use hearsay_core::Scenario;
use hearsay_core::history::History;

fn recorded(scenario: Scenario) -> History {
    let mut history = History::new(scenario);
    history.end();
    history
}
