//! How time and memory grow with the length of a run, and what a seek costs.

use std::hint::black_box;
use std::time::Instant;

use hearsay_core::history::History;
use hearsay_core::sim::Stream;
use hearsay_core::{Scenario, protocols};
use peak_alloc::PeakAlloc;

#[global_allocator]
static MEMORY: PeakAlloc = PeakAlloc;

/// About a million events of `heartbeat`.
const LONG: u32 = 200_000;

fn lasting(protocol: &str, until: u32) -> Scenario {
    let mut scenario = Scenario::new(protocols::find(protocol).expect("a registered protocol"), 16);
    scenario.setup.until = until;
    scenario
}

/// The least time in seconds, since other work can only add to it, and the most memory in bytes.
fn cost<T>(samples: u32, mut work: impl FnMut() -> T) -> (f64, f64) {
    MEMORY.reset_peak_usage();
    let before = MEMORY.current_usage();
    let sample = |_| {
        let start = Instant::now();
        black_box(work());
        start.elapsed().as_secs_f64()
    };
    let time = (0..samples).map(sample).fold(f64::INFINITY, f64::min);
    (time, (MEMORY.peak_usage() - before) as f64)
}

fn main() {
    println!(
        "\nTen times the run length, unrecorded, 16 nodes\n{:<28}{:>8}{:>8}",
        "", "time", "memory"
    );
    for protocol in ["heartbeat", "consensus-disconnection", "election", "membership"] {
        let [short, long] =
            [LONG / 20, LONG / 2].map(|until| cost(5, || lasting(protocol, until).run()));
        println!("{protocol:<28}{:>7.1}×{:>7.2}×", long.0 / short.0, long.1 / short.1);
    }

    let scenario = lasting("heartbeat", LONG);
    let (replay, _) = cost(5, || scenario.run());
    let mut history = History::new(scenario);
    let (_, memory) = cost(1, || history.end());
    let (steps, mut stream) = (history.steps().len() as u32, Stream::new(1));
    let seek = |_| {
        let (start, goal) = (history.at_step(0), history.at_step(stream.between(0, steps)));
        let there = || {
            // From the start each time, so that no seek profits from the last.
            history.machine(start);
            history.snapshot(goal)
        };
        cost(3, there).0
    };
    let slowest = (0..300).map(seek).fold(0.0, f64::max);
    println!("\nA recorded run of {steps} events: {:.0} MB", memory / 1e6);
    println!("The slowest of 300 seeks: {:.2}% of a replay", 100.0 * slowest / replay);
}
