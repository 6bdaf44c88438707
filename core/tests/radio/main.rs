//! The radio medium and the four algorithms that run on it.

#[path = "../support/mod.rs"]
mod support;

mod exhaustive;
mod input;
mod medium;
mod monitors;
mod paper;
mod pictures;
mod random;

use hearsay_core::Scenario;
use hearsay_core::sim::radio::{Hearing, RoundView};
use hearsay_core::sim::{Datum, Value};
use support::{Run, log, parse};

const PROTOCOLS: [&str; 4] =
    ["radio-broadcast", "radio-broadcast-eventual", "radio-maximum", "radio-values"];

/// `rest` is the remainder of the file.
fn scenario(protocol: &str, values: &[Value], rest: &str) -> Scenario {
    parse(&format!("protocol = {protocol:?}\nvalues = {values:?}\n{rest}"))
}

fn run(protocol: &str, values: &[Value], rest: &str) -> Run {
    Run::of(scenario(protocol, values, rest))
}

fn decisions(run: &Run) -> Vec<Datum> {
    (1..=run.scenario.setup.nodes).map(|node| run.output(node, "decision").clone()).collect()
}

fn flags<const N: usize>(flags: [bool; N]) -> [Datum; N] {
    flags.map(Datum::Bool)
}

fn rounds(scenario: &Scenario) -> Vec<RoundView> {
    RoundView::logged(&log(scenario), u32::MAX).collect()
}

fn senders(round: &RoundView) -> usize {
    round.marks.iter().filter(|mark| mark.sent).count()
}

fn count(round: &RoundView, hearing: Hearing) -> usize {
    round.marks.iter().filter(|mark| mark.hearing == Some(hearing)).count()
}

/// Whether `decision` meets the paper's validity, worked out without the monitors.
fn is_valid(decision: &Datum, all: &[Value], correct: &[Value]) -> bool {
    match decision {
        Datum::Bool(true) => all.iter().any(|&value| value > 0),
        Datum::Bool(false) => correct.iter().all(|&value| value == 0),
        Datum::Int(max) => (*max == 0 || all.contains(max)) && correct.iter().all(|v| v <= max),
        Datum::List(set) => {
            set.iter().all(|item| item.as_int().is_some_and(|v| v > 0 && all.contains(&v)))
                && correct.iter().all(|&value| value == 0 || set.contains(&value.into()))
        }
        _ => false,
    }
}
