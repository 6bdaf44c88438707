//! The cost of an event in a search of Paxos with 3 nodes.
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

/// Each part is timed alone, and is short enough to run without interruption.
const PARTS: u64 = 16;
const RUNS_PER_PART: u64 = 64;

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
    let samples = if std::env::args().any(|argument| argument == "--bench") { 60 } else { 1 };
    let paxos = Scenario::new(protocols::find("paxos").expect("a registered protocol"), 3);
    let search = Search::new(&paxos, &Options::default()).expect("the default options");
    let explore = |part| search.explore(0, part * RUNS_PER_PART..(part + 1) * RUNS_PER_PART);
    let mut stream = Stream::new(1);
    let delays: Vec<u64> = (0..20_000).map(|_| stream.between(5, 20).into()).collect();
    let rows: [(&str, &dyn Fn(u64) -> u64); 3] = [
        ("heap of (tick, order) pairs", &|_| churn(&delays, |at, n| (at, n), |pair| pair.0)),
        ("heap of packed words", &|_| churn(&delays, |at, n| at << 40 | n, |word| word >> 40)),
        ("search of paxos, 3 nodes", &|part| explore(part).coverage.events),
    ];
    let mut best = [[(f64::INFINITY, 0); PARTS as usize]; 3];
    for part in (0..PARTS).cycle().take(samples * PARTS as usize) {
        for ((_, work), best) in rows.iter().zip(&mut best) {
            let (start, events) = (Instant::now(), work(part));
            let best = &mut best[part as usize];
            *best = (best.0.min(start.elapsed().as_secs_f64() * 1e9), events);
        }
    }
    let costs = best.map(|parts| {
        let events: u64 = parts.iter().map(|part| part.1).sum();
        parts.iter().map(|part| part.0).sum::<f64>() / events as f64
    });
    println!("{:<28}{:>10}{:>9}{:>9}", "", "ns/event", "÷ pairs", "÷ words");
    for ((name, _), cost) in rows.iter().zip(costs) {
        println!("{name:<28}{cost:>10.1}{:>9.1}{:>9.1}", cost / costs[0], cost / costs[1]);
    }
}
