//! `hearsay search`: spreads the runs over threads, and keeps their order.

use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::ops::{Range, RangeInclusive};
use std::path::PathBuf;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::mpsc;
use std::{fs, thread};

use clap::{Args, value_parser};
use hearsay_core::search::{self, Batch, Search};
use hearsay_core::sim::limits;
use indicatif::{ProgressBar, ProgressStyle};

use crate::{findings, input, report};

/// The runs that a thread takes at a time.
const BLOCK: u64 = 8 * search::WALK;
/// Counts stay exact in JSON, and their sums cannot overflow.
const MOST: u64 = limits::VALUE as u64;

#[derive(Args)]
pub struct Options {
    /// A file, `-`, a share link, or a built-in scenario's name
    input: String,
    /// The most runs to play for each seed
    #[arg(long, value_name = "N", default_value_t = search::DEFAULT_RUNS,
        value_parser = value_parser!(u64).range(1..=MOST))]
    runs: u64,
    /// The search's seed, or a range of them: `3..7` is 3, 4, 5 and 6, and `3..=7` has 7 too
    #[arg(long, value_name = "S", default_value = "0", value_parser = seeds)]
    seed: RangeInclusive<u64>,
    /// Leave out the first N runs of each seed, to split a job or to go past a find
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = value_parser!(u64).range(..=MOST))]
    skip: u64,
    /// Let runs break this assumption; may be repeated
    #[arg(long = "break", value_name = "ASSUMPTION", value_delimiter = ',')]
    breaking: Vec<String>,
    /// Look for a failure of this property only
    #[arg(long, value_name = "NAME")]
    property: Option<String>,
    /// The ticks allowed for progress after the last fault [default: 5000 or more]
    #[arg(long, value_name = "TICKS",
        value_parser = value_parser!(u32).range(1..=i64::from(limits::UNTIL / 2)))]
    bound: Option<u32>,
    /// How many threads to use; the answer is the same [default: all cores]
    #[arg(long, value_name = "N", value_parser = value_parser!(u16).range(1..=1024))]
    threads: Option<u16>,
    /// Write the shrunk scenario to this file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
}

fn seeds(text: &str) -> Result<RangeInclusive<u64>, String> {
    let number = |part: &str| {
        let seed = part.trim().parse::<u64>().ok().filter(|&seed| i64::try_from(seed).is_ok());
        seed.ok_or(format!("expected a seed from 0 to {}, or a range such as 0..20", i64::MAX))
    };
    let (first, end) = match text.split_once("..") {
        None => (number(text)?, number(text)? + 1),
        Some((first, rest)) => match rest.strip_prefix('=') {
            Some(last) => (number(first)?, number(last)? + 1),
            None => (number(first)?, number(rest)?),
        },
    };
    if first < end { Ok(first..=end - 1) } else { Err("this range holds no seed".to_owned()) }
}

impl Options {
    /// What to print, and whether a violation was found.
    pub fn run(self) -> Result<(String, bool), String> {
        let scenario = input::read(&self.input)?.scenario;
        self.check_out()?;
        let options = search::Options {
            breaking: self.breaking.clone(),
            property: self.property.clone(),
            bound: self.bound,
        };
        let search = Search::new(&scenario, &options).map_err(|why| why.to_string())?;
        let seeds = self.seed.end() - self.seed.start() + 1;
        let bar = progress_bar(seeds.saturating_mul(self.runs));
        let (seed, batch) = self.explore(&search, seeds, &bar);
        bar.set_message("shrinking");
        let report = search.conclude(seed, batch);
        bar.finish_and_clear();

        if let Some((path, (shrunk, _))) = self.out.as_ref().zip(report.found.as_ref()) {
            fs::write(path, shrunk.scenario.to_toml())
                .map_err(|error| format!("{}: cannot write: {error}", path.display()))?;
        }
        let text = match self.json {
            true => report::json(&report)?,
            false => findings::summary(&report, self.out.as_deref()),
        };
        Ok((text, report.found.is_some()))
    }

    /// A long search must not end on a file that could never be written.
    fn check_out(&self) -> Result<(), String> {
        let Some(path) = &self.out else { return Ok(()) };
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
        if path.is_dir() {
            Err(format!("{}: this is a folder, not a file to write", path.display()))
        } else if let Some(folder) = folder.filter(|folder| !folder.is_dir()) {
            Err(format!("{}: no such folder", folder.display()))
        } else {
            Ok(())
        }
    }

    /// The seed and the runs of the job's block with this number.
    fn block(&self, number: u64) -> (u64, Range<u64>) {
        let blocks = self.runs.div_ceil(BLOCK);
        let start = number % blocks * BLOCK;
        let runs = self.skip + start..self.skip + self.runs.min(start + BLOCK);
        (self.seed.start() + number / blocks, runs)
    }

    /// Blocks are summed in their own order and up to the first find, so it
    /// does not matter which thread played which, or when.
    fn explore(&self, search: &Search, seeds: u64, bar: &ProgressBar) -> (u64, Batch) {
        let cores = || thread::available_parallelism().map_or(1, NonZeroUsize::get);
        let threads = self.threads.map_or_else(cores, usize::from);
        let next = AtomicU64::new(0);
        let end = AtomicU64::new(seeds.saturating_mul(self.runs.div_ceil(BLOCK)));
        let (sender, receiver) = mpsc::sync_channel(threads);
        thread::scope(|scope| {
            for sender in vec![sender; threads] {
                let (next, end) = (&next, &end);
                scope.spawn(move || {
                    let numbers = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
                    for number in numbers.take_while(|&it| it < end.load(Ordering::Relaxed)) {
                        let (seed, runs) = self.block(number);
                        let batch = search.explore(seed, runs);
                        if batch.find.is_some() {
                            end.fetch_min(number + 1, Ordering::Relaxed);
                        }
                        _ = sender.send((number, batch));
                    }
                });
            }
            let (mut total, mut early, mut due) = (Batch::default(), BTreeMap::new(), 0);
            for (number, batch) in receiver {
                early.insert(number, batch);
                while let Some(Batch { coverage, find }) = early.remove(&due) {
                    total.coverage.add(&coverage);
                    bar.inc(coverage.runs);
                    if find.is_some() {
                        return (self.block(due).0, Batch { find, ..total });
                    }
                    due += 1;
                }
            }
            (*self.seed.start(), total)
        })
    }
}

/// It draws on standard error, and only if that is a terminal.
fn progress_bar(runs: u64) -> ProgressBar {
    let style =
        ProgressStyle::with_template("{bar:30} {human_pos}/{human_len} runs, {eta} left {msg}");
    ProgressBar::new(runs).with_style(style.expect("the template is valid"))
}
