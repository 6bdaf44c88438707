//! The cost of an event, beside the least that any event queue costs.
//!
//! Everything is timed in short interleaved samples and the best is kept: other
//! work on the machine can only make a sample slower.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::black_box;
use std::time::Instant;

use hearsay_core::history::History;
use hearsay_core::sim::Stream;
use hearsay_core::{Scenario, protocols};

const NODES: u16 = 16;
const HEAP_ENTRIES: u64 = 256;
const EVENTS_PER_SAMPLE: u32 = 20_000;
const SAMPLES: u32 = 200;

/// Does some work, and returns how many events that was.
type Work = Box<dyn FnMut() -> u32>;

/// Pops the earliest entry and pushes it back 5 to 20 ticks later.
fn bare_heap<Entry: Ord + 'static>(
    entry: impl Fn(u64, u64) -> Entry + 'static,
    tick: impl Fn(Entry) -> u64 + 'static,
) -> Work {
    let mut stream = Stream::new(1);
    let delays: Vec<u64> = (0..EVENTS_PER_SAMPLE).map(|_| stream.between(5, 20).into()).collect();
    let mut heap: BinaryHeap<_> = (0..HEAP_ENTRIES).map(|n| Reverse(entry(0, n))).collect();
    let mut order = HEAP_ENTRIES;
    Box::new(move || {
        for delay in &delays {
            let Reverse(earliest) = black_box(heap.pop()).expect("the heap stays full");
            order += 1;
            heap.push(Reverse(entry(tick(earliest) + delay, order)));
        }
        EVENTS_PER_SAMPLE
    })
}

/// Whole runs with monitors and digest, set-up included.
fn runs(scenario: Scenario) -> Work {
    Box::new(move || {
        let mut machine = scenario.start();
        machine.finish();
        black_box(machine.digest());
        machine.steps()
    })
}

/// As the page runs it, with steps, reports and checkpoints kept.
fn recorded(scenario: Scenario) -> Work {
    Box::new(move || black_box(History::new(scenario.clone()).end()).step)
}

fn nanoseconds_per_event(work: &mut Work) -> f64 {
    let (start, mut events) = (Instant::now(), 0);
    while events < EVENTS_PER_SAMPLE {
        events += work();
    }
    start.elapsed().as_secs_f64() * 1e9 / f64::from(events)
}

fn main() {
    // `cargo test --all-targets` runs this too, unoptimised and without the flag.
    let samples = if std::env::args().any(|argument| argument == "--bench") { SAMPLES } else { 1 };
    let heartbeat = protocols::find("heartbeat").expect("a registered protocol");
    let mut rows = vec![
        // A heap's speed depends much on its entries, so both usual forms are timed.
        ("heap of (tick, order) pairs", bare_heap(|tick, order| (tick, order), |pair| pair.0)),
        ("heap of packed words", bare_heap(|tick, order| tick << 40 | order, |word| word >> 40)),
        (heartbeat.id, runs(Scenario::new(heartbeat, NODES))),
        ("heartbeat, recorded", recorded(Scenario::new(heartbeat, NODES))),
    ];
    // Protocol ids after `--` narrow the rest of the table.
    let named: Vec<_> = std::env::args().filter_map(|id| protocols::find(&id)).collect();
    let others =
        protocols::all().filter(|p| *p != heartbeat && (named.is_empty() || named.contains(p)));
    rows.extend(others.map(|protocol| (protocol.id, runs(Scenario::new(protocol, NODES)))));

    let mut best = vec![f64::INFINITY; rows.len()];
    for _ in 0..samples {
        for ((_, work), best) in rows.iter_mut().zip(&mut best) {
            *best = best.min(nanoseconds_per_event(work));
        }
    }
    println!("{NODES} nodes, best of {samples} samples\n");
    println!("{:<28}{:>12}{:>10}{:>9}{:>9}", "", "events/run", "ns/event", "÷ pairs", "÷ words");
    for ((name, work), cost) in rows.iter_mut().zip(&best) {
        let (pairs, words) = (cost / best[0], cost / best[1]);
        println!("{name:<28}{:>12}{cost:>10.1}{pairs:>9.1}{words:>9.1}", work());
    }
}
