//! The cost of an event, beside the least that any event queue costs.
//!
//! Everything is timed in short interleaved samples and the best is kept: other
//! work on the machine can only make a sample slower.

mod yardstick;

use std::hint::black_box;
use std::time::Instant;

use hearsay_core::history::History;
use hearsay_core::{Scenario, protocols};
use yardstick::{EVENTS_PER_SAMPLE, Work};

const NODES: u16 = 16;
const SAMPLES: u32 = 200;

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
    let mut rows = yardstick::heaps();
    rows.push((heartbeat.id, runs(Scenario::new(heartbeat, NODES))));
    rows.push(("heartbeat, recorded", recorded(Scenario::new(heartbeat, NODES))));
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
