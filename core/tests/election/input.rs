//! k, δ, and the delays that follow from δ.

use hearsay_core::protocols::election::stabilising::DELTA;
use hearsay_core::sim::{Cause, Delay};

use crate::scenario;
use crate::support::{Run, parse, refusal, traces};

#[test]
fn bad_settings_are_refused_at_their_line() {
    for (rest, words) in [
        ("[params]\nk = 0", "“k” needs a whole number from 1 to 100, not 0"),
        ("[params]\ndelta = 0", "“delta” needs a whole number from 1 to 1000000, not 0"),
        ("[params]\ndelta = 3\n[network]\ndelay = [1, 4]", "within 1 to delta (3)"),
        ("[[event]]\nset = { leader = -1 }\nat = 0\ncorrupt = 1", "from 0 to 65535, not -1"),
        ("[[event]]\nset = { leadr = 1 }\nat = 0\ncorrupt = 1", "did you mean “leader”"),
        ("[[event]]\nfrom = [9]\nat = 0\njunk = 1", "numbered 1 to 5"),
    ] {
        let message = refusal(&format!("protocol = 'election'\n{rest}"));
        assert!(message.starts_with("line 3,") && message.contains(words), "{message}");
    }
}

#[test]
fn delta_and_the_delays_follow_each_other() {
    for (rest, delta, least, most) in [
        ("", 20, 1, 20),
        ("[params]\ndelta = 3", 3, 1, 3),
        ("[network]\nloss = 0\n[params]\ndelta = 50", 50, 1, 50),
        ("[network]\ndelay = [4, 9]", 9, 4, 9),
        ("[network]\ndelay = [1, 20]\n[params]\ndelta = 50", 50, 1, 20),
    ] {
        let scenario = scenario(rest);
        assert_eq!(scenario.setup.params.get(DELTA), delta, "{rest}");
        assert_eq!(scenario.setup.network.delay, Delay { least, most }, "{rest}");
        assert_eq!(parse(&scenario.to_toml()), scenario);
    }
    let mut edited = scenario("");
    let mut params = edited.setup.params.clone();
    params.set(DELTA, 5);
    edited.set_params(&params);
    assert_eq!(edited.setup.network.delay, Delay { least: 1, most: 5 });
}

#[test]
fn every_delay_from_1_to_delta_occurs_and_no_other() {
    let steps = traces(&scenario("until = 500\n[params]\nk = 3\ndelta = 4"));
    let deliveries = steps.iter().filter(|trace| matches!(trace.cause, Cause::Delivery(_)));
    // Every send is in the last tick of a period.
    let mut delays: Vec<_> = deliveries.map(|trace| (trace.step.tick + 1) % 12).collect();
    delays.sort_unstable();
    delays.dedup();
    assert_eq!(delays, [1, 2, 3, 4]);
}

#[test]
fn the_extreme_settings_run() {
    Run::of(scenario("nodes = 64\nuntil = 40\n[params]\nk = 1\ndelta = 1")).assert_all_hold();
    Run::of(scenario("nodes = 1")).assert_all_hold();
    let largest = "until = 5\n[params]\nk = 100\ndelta = 1000000\n[[event]]\nat = 0\ncorrupt = 1";
    assert!(!Run::of(scenario(largest)).outcome.violated());
}
