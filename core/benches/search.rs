//! The cost of an event in a search of Paxos with 3 nodes, and the search's memory.
//!
//! Drawing faults, setting runs up and judging them are all included. Samples are
//! interleaved and the best is kept: other work can only make one slower.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::black_box;
use std::time::Instant;

use hearsay_core::search::{Options, Search};
use hearsay_core::sim::Stream;
use hearsay_core::{Scenario, protocols};
use peak_alloc::PeakAlloc;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

const RUNS_PER_SAMPLE: u64 = 1024;

/// The yardstick of `events.rs`: 256 entries, the earliest pushed back a little later.
fn churn<T: Ord>(delays: &[u64], entry: impl Fn(u64, u64) -> T, tick: impl Fn(T) -> u64) -> u64 {
    let mut heap = BinaryHeap::from_iter((0..256).map(|order| Reverse(entry(0, order))));
    for (delay, order) in delays.iter().zip(256..) {
        let earliest = black_box(heap.pop()).map_or(0, |it| tick(it.0));
        heap.push(Reverse(entry(earliest + delay, order)));
    }
    delays.len() as u64
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    let in_earnest = std::env::args().any(|argument| argument == "--bench");
    let (samples, sizes) = if in_earnest { (200, &[1, 10, 100, 1000][..]) } else { (1, &[1][..]) };
    let paxos = Scenario::new(protocols::find("paxos").expect("a registered protocol"), 3);
    let search = Search::new(&paxos, &Options::default()).expect("the default options");
    let events_in = |runs| {
        let batch = search.explore(0, 0..runs);
        assert_eq!(batch.coverage.runs, runs, "a find cut the search short");
        batch.coverage.events
    };
    let mut stream = Stream::new(1);
    let delays: Vec<u64> = (0..40_000).map(|_| stream.between(5, 20).into()).collect();
    let rows: [(&str, &dyn Fn() -> u64); 3] = [
        ("heap of (tick, order) pairs", &|| churn(&delays, |at, n| (at, n), |pair| pair.0)),
        ("heap of packed words", &|| churn(&delays, |at, n| at << 40 | n, |word| word >> 40)),
        ("search of paxos, 3 nodes", &|| events_in(RUNS_PER_SAMPLE)),
    ];
    let mut best = [f64::INFINITY; 3];
    for ((_, work), row) in rows.iter().zip(0..).cycle().take(3 * samples) {
        let (start, events) = (Instant::now(), work());
        best[row] = best[row].min(start.elapsed().as_secs_f64() * 1e9 / events as f64);
    }
    println!("{:<28}{:>10}{:>9}{:>9}", "", "ns/event", "÷ pairs", "÷ words");
    for ((name, _), cost) in rows.iter().zip(best) {
        println!("{name:<28}{cost:>10.1}{:>9.1}{:>9.1}", cost / best[0], cost / best[1]);
    }

    println!("\n{:>10}{:>12}{:>12}", "runs", "events", "peak bytes");
    for runs in sizes.iter().map(|thousands| 1000 * thousands) {
        MEMORY.reset_peak_usage();
        let (before, events) = (MEMORY.current_usage(), events_in(runs));
        println!("{runs:>10}{events:>12}{:>12}", MEMORY.peak_usage() - before);
    }
}
