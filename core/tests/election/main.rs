//! Self-stabilising leader election.

#[path = "../support/mod.rs"]
mod support;

mod input;
mod monitors;
mod random;
mod stories;

use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::protocols::election::view::electors;
use hearsay_core::sim::Tick;

/// `rest` is the remainder of the file.
fn scenario(rest: &str) -> Scenario {
    support::parse(&format!("protocol = 'election'\n{rest}"))
}

/// Each node's `leader` at the end of `tick`.
fn leaders(scenario: &Scenario, tick: Tick) -> Vec<u16> {
    let mut history = History::new(scenario.clone());
    let position = history.at_tick(tick);
    electors(&scenario.setup, history.machine(position)).iter().map(|node| node.leader).collect()
}
