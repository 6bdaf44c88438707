//! What the page asks of its worker, and how the worker answers.

use hearsay_core::Scenario;
use hearsay_core::scenario::Link;
use hearsay_core::search::valence::{self, Valence};
use hearsay_core::search::{Coverage, Options, Search, WALK};
use hearsay_core::sim::{Position, Tick, Value};

/// Between fields. A scenario file has it escaped, like every control character.
const SEPARATOR: char = '\u{1e}';
/// Replies aim to be so many milliseconds apart.
const PACE: f64 = 60.0;

pub enum Request<'a> {
    Search { runs: u64, seed: u64, options: &'a Options },
    Valence { from: Tick, position: Position },
}

fn join(fields: &[&dyn ToString]) -> String {
    fields.iter().map(|field| field.to_string() + &SEPARATOR.to_string()).collect()
}

impl Request<'_> {
    pub fn about(&self, scenario: &Scenario) -> String {
        let file = scenario.to_toml();
        match self {
            Self::Search { runs, seed, options } => {
                let property = options.property.as_deref().unwrap_or("");
                join(&[&"search", &file, runs, seed, &options.breaking.join(" "), &property])
            }
            Self::Valence { from, position } => {
                join(&[&"valence", &file, from, &position.step, &position.tick])
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Reply {
    /// The runs so far.
    Progress(u64),
    Shrinking,
    /// It opens at the failing step. The find had so many `events` before shrinking.
    Found {
        link: Box<Link>,
        property: String,
        events: usize,
    },
    /// The runs that had a kind of fault, and those that broke an assumption.
    Struck(String, u64),
    Outside(String, u64),
    Nothing {
        judged: u64,
        bound: Tick,
    },
    /// It opens at the moment asked about, and has so many events `added`.
    Witness {
        value: Value,
        added: usize,
        link: Box<Link>,
    },
    /// `decided` says that the first decision was already taken.
    Explored {
        decided: bool,
    },
    Failed,
}

impl Reply {
    pub fn read(text: &str) -> Option<Self> {
        let link = |text| Link::parse(text).ok().map(Box::new);
        Some(match text.split_terminator(SEPARATOR).collect::<Vec<_>>()[..] {
            ["progress", runs] => Self::Progress(runs.parse().ok()?),
            ["shrinking"] => Self::Shrinking,
            ["found", url, property, events] => {
                let (link, events) = (link(url)?, events.parse().ok()?);
                Self::Found { link, property: property.to_owned(), events }
            }
            ["struck", name, runs] => Self::Struck(name.to_owned(), runs.parse().ok()?),
            ["outside", name, runs] => Self::Outside(name.to_owned(), runs.parse().ok()?),
            ["nothing", judged, bound] => {
                Self::Nothing { judged: judged.parse().ok()?, bound: bound.parse().ok()? }
            }
            ["witness", value, added, url] => {
                let (value, added) = (value.parse().ok()?, added.parse().ok()?);
                Self::Witness { value, added, link: link(url)? }
            }
            ["explored", decided] => Self::Explored { decided: decided.parse().ok()? },
            _ => return None,
        })
    }

    pub fn is_last(&self) -> bool {
        matches!(
            self,
            Self::Found { .. } | Self::Nothing { .. } | Self::Explored { .. } | Self::Failed
        )
    }
}

/// The worker's whole job.
pub fn answer(request: &str, reply: &dyn Fn(&str)) {
    let say = |fields: &[&dyn ToString]| reply(&join(fields));
    if work(request, &say).is_none() {
        say(&[&"failed"]);
    }
}

type Say<'a> = &'a dyn Fn(&[&dyn ToString]);

fn work(request: &str, say: Say) -> Option<()> {
    let fields: Vec<_> = request.split_terminator(SEPARATOR).collect();
    let scenario = Scenario::parse(fields.get(1)?).ok()?;
    match fields[..] {
        ["search", _, runs, seed, breaking, property] => {
            let options = Options {
                breaking: breaking.split_whitespace().map(str::to_owned).collect(),
                property: (!property.is_empty()).then(|| property.to_owned()),
                bound: None,
            };
            let search = Search::new(&scenario, &options).ok()?;
            hunt(&search, seed.parse().ok()?, runs.parse().ok()?, say);
        }
        ["valence", _, from, step, tick] => {
            let position = Position { step: step.parse().ok()?, tick: tick.parse().ok()? };
            foresee(Valence::new(&scenario, from.parse().ok()?), position, say);
        }
        _ => return None,
    }
    Some(())
}

fn hunt(search: &Search, seed: u64, runs: u64, say: Say) {
    let (mut coverage, mut size) = (Coverage::default(), WALK);
    while coverage.runs < runs {
        let started = js_sys::Date::now();
        let batch = search.explore(seed, coverage.runs..runs.min(coverage.runs + size));
        coverage.add(&batch.coverage);
        say(&[&"progress", &coverage.runs]);
        if let Some(find) = batch.find {
            say(&[&"shrinking"]);
            let shrunk = search.shrink(&find);
            return say(&[&"found", &shrunk.link().url(""), &shrunk.finding.name, &shrunk.drawn.1]);
        }
        if js_sys::Date::now() - started < PACE / 2.0 {
            size *= 2;
        }
    }
    coverage.faults().for_each(|(fault, runs)| say(&[&"struck", &fault.name(), &runs]));
    coverage.outside.iter().for_each(|(name, runs)| say(&[&"outside", name, runs]));
    say(&[&"nothing", &coverage.judged, &search.bound()]);
}

fn foresee(mut valence: Valence, position: Position, say: Say) {
    let mut told = Vec::new();
    while valence.runs < valence::DEFAULT_RUNS && !valence.is_complete() {
        valence.explore(10 * WALK);
        say(&[&"progress", &valence.runs]);
        for witness in &valence.witnesses {
            if !told.contains(&witness.value) {
                told.push(witness.value);
                say(&[&"witness", &witness.value, &witness.added, &witness.link(position).url("")]);
            }
        }
    }
    say(&[&"explored", &valence.is_decided()]);
}
