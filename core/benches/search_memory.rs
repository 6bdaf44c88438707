//! The memory of a search, by its number of runs. Counting bytes slows every
//! allocation, so the search's time has a benchmark of its own.

use hearsay_core::Scenario;
use hearsay_core::search::{Options, Search};

#[global_allocator]
static MEMORY: peak_alloc::PeakAlloc = peak_alloc::PeakAlloc;

fn main() {
    let paxos = Scenario::parse("protocol = 'paxos'\nnodes = 3").expect("a valid scenario");
    let search = Search::new(&paxos, &Options::default()).expect("the default options");
    let sizes = if std::env::args().any(|argument| argument == "--bench") { 4 } else { 1 };
    println!("{:>10}{:>12}{:>12}", "runs", "events", "peak bytes");
    for runs in [1000, 10_000, 100_000, 1_000_000].into_iter().take(sizes) {
        MEMORY.reset_peak_usage();
        let (before, coverage) = (MEMORY.current_usage(), search.explore(0, 0..runs).coverage);
        println!(
            "{:>10}{:>12}{:>12}",
            coverage.runs,
            coverage.events,
            MEMORY.peak_usage() - before
        );
    }
}
