//! How a search ended: what `hearsay search` reports.

use serde::{Serialize, Serializer};

use super::{Counterexample, Coverage, Find};
use crate::fields;
use crate::sim::{Datum, Tick};

#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    pub protocol: &'static str,
    pub variant: &'static str,
    /// That of the find, or else the first.
    pub seed: u64,
    /// The ticks allowed for progress after the last fault.
    pub bound: Tick,
    /// Those looked for.
    pub properties: Vec<&'static str>,
    pub coverage: Coverage,
    /// The shortest story, and the first failing run.
    pub found: Option<(Counterexample, Find)>,
}

fn count(number: u64) -> Datum {
    Datum::Int(number as i64)
}

impl Report {
    fn datum(&self) -> Datum {
        let coverage = &self.coverage;
        let outside = coverage.outside.iter().map(|(&name, &runs)| (name, count(runs)));
        let faults = coverage.faults().map(|(fault, runs)| (fault.name(), count(runs)));
        let counterexample = self.found.as_ref().map(|(shrunk, find)| {
            Datum::Record(fields![
                run = count(find.run + 1),
                property = shrunk.finding.name,
                kind = if shrunk.is_stall() { "no-progress" } else { "violation" },
                reason = shrunk.finding.reason.clone(),
                step = shrunk.position.step,
                tick = shrunk.position.tick,
                broken = Datum::list(shrunk.broken.iter().map(|finding| finding.name)),
                nodes = shrunk.scenario.setup.nodes,
                scripted_events = shrunk.scenario.setup.events.len(),
                scenario = shrunk.scenario.to_toml(),
                link = shrunk.link().url(""),
            ])
        });
        Datum::Record(fields![
            found = self.found.is_some(),
            runs = count(coverage.runs),
            events = count(coverage.events),
            protocol = self.protocol,
            variant = self.variant,
            seed = count(self.seed),
            bound = self.bound,
            properties = Datum::list(self.properties.iter().copied()),
            coverage = Datum::Record(fields![
                judged = count(coverage.judged),
                breaking = count(coverage.breaking),
                sizes = Datum::list(coverage.sizes.iter().map(|(&nodes, &runs)| {
                    Datum::Record(fields![nodes = nodes, runs = count(runs)])
                })),
                outside = Datum::Record(outside.collect()),
                faults = Datum::Record(faults.collect()),
                most_faults = count(coverage.most_faults),
            ]),
            counterexample = counterexample,
        ])
    }
}

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        self.datum().serialize(out)
    }
}
