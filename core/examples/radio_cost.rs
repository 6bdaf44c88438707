//! What a thousand sensors cost, as ratios measured in one run:
//! `cargo run --release -p hearsay-core --example radio_cost`.

use std::hint::black_box;
use std::time::Instant;

use hearsay_core::Scenario;
use hearsay_core::protocols::radio::values;

/// The best of several tries, in seconds for one call.
fn time<T>(calls: u32, mut work: impl FnMut() -> T) -> f64 {
    let mut attempt = || {
        let start = Instant::now();
        (0..calls).for_each(|_| drop(black_box(work())));
        start.elapsed().as_secs_f64() / f64::from(calls)
    };
    (0..9).map(|_| attempt()).fold(f64::MAX, f64::min)
}

fn step_time(scenario: &Scenario, calls: u32) -> f64 {
    time(calls, || scenario.start().finish()) / f64::from(scenario.run().events)
}

fn main() {
    let [few, crowd] = [16, 1000].map(|nodes| Scenario::new(&values::INFO, nodes));
    let step = step_time(&crowd, 5);
    println!("a step among 1,000 sensors: {:.2} of one among 16", step / step_time(&few, 300));

    let mut halfway = crowd.start();
    (0..crowd.run().events / 2).for_each(|_| _ = halfway.step(None));
    println!("a checkpoint: {:.0} steps", time(200, || halfway.fork()) / step);
    println!("a snapshot: {:.0} steps", time(200, || halfway.snapshot(0)) / step);
}
