//! Three sensors, values 0 to 7, and every timing of up to two crashes.
//!
//! With a perfect detector MAX asks only "noise or silence?", so the crashes
//! decide the whole run and no seed needs to vary.

use hearsay_core::Scenario;
use hearsay_core::sim::{Action, Datum, Ending, Event, NodeId, SendCut, Tick, Verdict};

use crate::support::{defaults, ensure, with_variant};
use crate::{is_valid, rounds};

#[derive(Debug, Default, PartialEq)]
struct Count {
    runs: u32,
    invalid: u32,
}

/// Whether the decision is valid. All else must hold, and the monitors must agree.
fn check(scenario: &Scenario, crashed: &[NodeId]) -> bool {
    let mut machine = scenario.start();
    let ending = machine.finish();
    let values = &scenario.setup.values;
    let correct = || NodeId::all(3).filter(|node| !crashed.contains(node));
    let outputs: Vec<_> = correct().map(|node| machine.details(node).output).collect();
    let agreed =
        outputs.iter().all(|output| *output == outputs[0]) && outputs[0][0].1 != Datum::Nil;
    ensure(scenario, agreed && ending == Ending::Settled, "no common decision in one round");
    let kept: Vec<_> = correct().map(|node| values[node.index()]).collect();
    let valid = is_valid(&outputs[0][0].1, values, &kept);
    for finding in machine.findings() {
        let holds = valid || finding.name != "validity";
        ensure(scenario, (finding.verdict == Verdict::Holds) == holds, finding.name);
    }
    valid
}

/// Checks the run, then each run with one more crash that comes after `last`.
fn explore(scenario: &mut Scenario, crashed: &[NodeId], last: (Tick, u16), count: &mut Count) {
    count.runs += 1;
    count.invalid += u32::from(!check(scenario, crashed));
    if crashed.len() == 2 {
        return;
    }
    for round in rounds(scenario) {
        let at = round.round;
        for node in NodeId::all(3).filter(|p| !crashed.contains(p) && (at, p.0) > last) {
            let sends = round.marks[node.index()].sent;
            let after_its_send = sends.then_some(Some(SendCut { after_sends: 1, kind: None }));
            for during in [None].into_iter().chain(after_its_send) {
                scenario.setup.events.push(Event { at, action: Action::Crash { node, during } });
                explore(scenario, &[crashed, &[node]].concat(), (at, node.0), count);
                scenario.setup.events.pop();
            }
        }
    }
}

fn sweep(protocol: &str, variant: &'static str) -> Count {
    let (mut scenario, mut count) =
        (with_variant(defaults(protocol, 3), variant), Count::default());
    scenario.setup.until = 200;
    for values in (0..512).map(|n| [n / 64, n / 8 % 8, n % 8]) {
        scenario.setup.values = values.into();
        explore(&mut scenario, &[], (0, 0), &mut count);
    }
    count
}

#[test]
fn the_maximum_is_always_right() {
    assert_eq!(sweep("radio-maximum", "repaired"), Count { runs: 166_472, invalid: 0 });
}

#[test]
fn the_same_sweep_catches_the_printed_maximum() {
    assert_eq!(sweep("radio-maximum", "as-printed"), Count { runs: 154_472, invalid: 8640 });
}

#[test]
fn the_broadcast_of_values_is_always_right() {
    assert_eq!(sweep("radio-values", "repaired"), Count { runs: 643_988, invalid: 0 });
}
