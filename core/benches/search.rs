//! The cost of an event in a search of Paxos with 3 nodes.
//!
//! Drawing faults, setting runs up and judging them are all included. Samples are
//! interleaved and the best is kept: other work can only make one slower.

mod yardstick;

use std::time::Instant;

use hearsay_core::search::{Options, Search};
use hearsay_core::{Scenario, protocols};

/// Each part is timed alone, and is short enough to run without interruption.
const PARTS: u64 = 16;
const RUNS_PER_PART: u64 = 64;

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    let samples = if std::env::args().any(|argument| argument == "--bench") { 60 } else { 1 };
    let paxos = Scenario::new(protocols::find("paxos").expect("a registered protocol"), 3);
    let search = Search::new(&paxos, &Options::default()).expect("the default options");
    let mut parts = (0..PARTS).cycle().map(|part| part * RUNS_PER_PART..(part + 1) * RUNS_PER_PART);
    let explore =
        move || parts.next().map_or(0, |runs| search.explore(0, runs).coverage.events as u32);
    let mut rows = yardstick::heaps();
    rows.push(("search of paxos, 3 nodes", Box::new(explore)));
    let mut best = [[(f64::INFINITY, 0); PARTS as usize]; 3];
    for part in (0..PARTS).cycle().take(samples * PARTS as usize) {
        for ((_, work), best) in rows.iter_mut().zip(&mut best) {
            let (start, events) = (Instant::now(), work());
            let best = &mut best[part as usize];
            *best = (best.0.min(start.elapsed().as_secs_f64() * 1e9), events);
        }
    }
    let costs = best.map(|parts| {
        let events: u32 = parts.iter().map(|part| part.1).sum();
        parts.iter().map(|part| part.0).sum::<f64>() / f64::from(events)
    });
    println!("{:<28}{:>10}{:>9}{:>9}", "", "ns/event", "÷ pairs", "÷ words");
    for ((name, _), cost) in rows.iter().zip(costs) {
        println!("{name:<28}{cost:>10.1}{:>9.1}{:>9.1}", cost / costs[0], cost / costs[1]);
    }
}
