//! Hunts for a run in which a property fails, and shrinks it to a short story.
//!
//! The search knows the simulator's faults and no protocol's bugs. Only the
//! monitors say whether a run fails, and whether it kept to the assumptions.
//!
//! ```
//! use hearsay_core::Scenario;
//! use hearsay_core::search::{Options, Search};
//!
//! let scenario = Scenario::parse("protocol = 'reliable-broadcast'\nvariant = 'no-relay'")?;
//! let search = Search::new(&scenario, &Options::default())?;
//! let find = search.explore(0, 0..1000).find.expect("a sender can crash part-way");
//! let shrunk = search.shrink(&find);
//! assert!(shrunk.scenario.setup.events.len() <= 2);
//! assert!(shrunk.scenario.run().violated());
//! # Ok::<(), hearsay_core::scenario::Problem>(())
//! ```

mod aim;
mod counterexample;
mod coverage;
mod faults;
pub mod flp;
mod moments;
mod referee;
mod report;
mod setting;
mod shrink;
mod simpler;
pub mod valence;
mod walk;

use std::ops::Range;

pub use counterexample::{Counterexample, repaired};
pub use coverage::Coverage;
pub use faults::Fault;
use faults::Strike;
use referee::{Referee, Ruling};
pub use report::Report;
use setting::Setting;
use walk::Walk;

use crate::Scenario;
use crate::order::Order;
use crate::sim::{Event, Stream, Tick};
use crate::text::Text;

pub const DEFAULT_RUNS: u64 = 20_000;

/// Runs come in walks of this many, each run adding faults to an earlier one.
/// A range of runs that starts at a multiple of it wastes no work.
pub const WALK: u64 = 16;

/// How many more finds may compete for the shortest story, and the events spent to get them.
const RIVALS: u32 = 4;
const RIVALS_EVENTS: u64 = 1_000_000;

/// Puts events in the order in which they apply.
fn sort(events: &mut [Event]) {
    events.order_by_key(|event| event.at);
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Options {
    /// The assumptions that a run may break.
    pub breaking: Vec<String>,
    /// The one property to look for, instead of all that the protocol promises.
    pub property: Option<String>,
    /// The ticks allowed for progress after the last fault.
    pub bound: Option<Tick>,
}

/// A failing run, as it was drawn.
#[derive(Clone, Debug, PartialEq)]
pub struct Find {
    pub seed: u64,
    /// Its number, from 0.
    pub run: u64,
    pub scenario: Scenario,
    pub property: &'static str,
}

/// What a range of runs gave. It ends at the first find.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Batch {
    pub coverage: Coverage,
    pub find: Option<Find>,
}

pub struct Search {
    setting: Setting,
    referee: Referee,
    strikes: Vec<Strike>,
}

impl Search {
    pub fn new(scenario: &Scenario, options: &Options) -> Result<Self, Text> {
        let referee = Referee::new(scenario, options)?;
        let setting = Setting::new(scenario, &referee);
        let strikes = walk::worthwhile(&setting, &referee);
        Ok(Self { setting, referee, strikes })
    }

    /// The ticks allowed for progress after the last fault.
    pub fn bound(&self) -> Tick {
        self.referee.bound
    }

    /// The whole search, on one thread.
    pub fn run(&self, seed: u64, runs: u64) -> Report {
        self.conclude(seed, self.explore(seed, 0..runs))
    }

    /// Shrinks the batch's find, if it has one.
    pub fn conclude(&self, seed: u64, Batch { coverage, find }: Batch) -> Report {
        let given = &self.setting.given;
        Report {
            protocol: given.protocol.id,
            variant: given.setup.variant,
            seed,
            bound: self.bound(),
            properties: self.referee.sought.clone(),
            coverage,
            found: find.map(|find| (self.shrink(&find), find)),
        }
    }

    /// Plays the runs with these numbers. A run depends on the seed and on its
    /// number alone, so ranges may be played in any order, or on other machines.
    pub fn explore(&self, seed: u64, runs: Range<u64>) -> Batch {
        let mut coverage = Coverage::default();
        let mut walk = Walk::new(&self.referee, self.setting.given.clone());
        let key = Stream::new(seed).bits();
        for run in runs.start - runs.start % WALK..runs.end {
            if run % WALK == 0 {
                let mut stream = Stream::new(Stream::new(key.wrapping_add(run)).bits());
                self.setting.draw(&mut walk.scenario, &mut stream, run == 0);
                walk.restart(stream, &self.strikes, 0);
            } else {
                walk.strike();
            }
            let trial = walk.play();
            if run >= runs.start {
                coverage.note(&trial, walk.scenario.setup.nodes, walk.faults());
                if let Ruling::Fails(property) = trial.ruling
                    && let Some(scenario) = self.referee.confirm(&walk.scenario, &trial)
                {
                    return Batch { coverage, find: Some(Find { seed, run, scenario, property }) };
                }
            }
            walk.keep_or_undo(&trial);
        }
        Batch { coverage, find: None }
    }

    /// Simplifies the find until no single removal keeps its failure. A story
    /// that stays long may be a roundabout one, so the next few finds get their turn.
    pub fn shrink(&self, find: &Find) -> Counterexample {
        let mut best = self.shrink_one(find);
        let size = |it: &Counterexample| (it.scenario.setup.events.len(), it.scenario.setup.nodes);
        // The first run is the user's own story.
        let (mut rivals, mut spent) = (if find.run == 0 { 0 } else { RIVALS }, 0);
        let mut start = (find.run + 1).next_multiple_of(WALK);
        while rivals > 0 && spent < RIVALS_EVENTS && size(&best).0 > 2 {
            let batch = self.explore(find.seed, start..start + WALK);
            (start, spent) = (start + WALK, spent + batch.coverage.events.max(WALK));
            if let Some(rival) = batch.find {
                best = std::cmp::min_by_key(best, self.shrink_one(&rival), size);
                rivals -= 1;
            }
        }
        best
    }

    fn shrink_one(&self, find: &Find) -> Counterexample {
        let referee = self.referee.seeking(find.property);
        let shrunk = shrink::shrink(find.scenario.clone(), &referee, &self.setting);
        Counterexample::new(referee.abridged(&shrunk).unwrap_or(shrunk), find)
    }
}
