//! Each property fails on a made-up history.

use hearsay_core::properties::radio::{BROADCAST, MAXIMUM, Rule, VALUES, monitors};
use hearsay_core::sim::radio::{Decision, World};
use hearsay_core::sim::{NodeId, Value, Verdict};

use crate::scenario;
use crate::support::catalogues;

/// The properties that fail, with their witnesses, once these sensors have
/// decided and crashed and nothing more can happen.
fn failures(
    rules: &[Rule],
    values: &[Value],
    decided: &[Decision],
    crashed: &[u16],
) -> Vec<String> {
    let mut world = World::new(&scenario("radio-maximum", values, "").setup);
    for (decision, node) in decided.iter().zip(1..) {
        world.decide(NodeId(node), decision.clone());
    }
    crashed.iter().for_each(|&node| world.sensors[NodeId(node)].crashed = true);
    let failure = |mut monitor: Box<dyn hearsay_core::sim::radio::Monitor>| {
        monitor.on_change(&world);
        let finding = monitor.finding(true);
        let reason = finding.reason.as_ref()?;
        assert_eq!(finding.verdict, Verdict::Violated);
        assert!(catalogues().iter().all(|catalogue| !catalogue.say(reason).contains('⟦')));
        let witnesses: Vec<_> = finding.witnesses().iter().map(NodeId::to_string).collect();
        Some(format!("{} {}", finding.name, witnesses.join(" ")))
    };
    monitors(&[rules]).into_iter().filter_map(failure).collect()
}

const NONE: [&str; 0] = [];

#[test]
fn agreement_binds_crashed_sensors_too() {
    let split = [Decision::Flag(false), Decision::Flag(true)];
    assert_eq!(failures(BROADCAST, &[1, 0], &split, &[1]), ["agreement p1 p2"]);
}

#[test]
fn termination_and_simultaneity_excuse_only_the_crashed() {
    let one = [Decision::Value(2)];
    let late = failures(MAXIMUM, &[1, 2], &one, &[]);
    assert_eq!(late, ["termination p2", "simultaneous-decision p1 p2"]);
    assert_eq!(failures(MAXIMUM, &[1, 2], &one, &[2]), NONE);
}

#[test]
fn validity_refuses_what_nobody_proposed() {
    let set = |values: &[Value]| Decision::Set(values.into());
    for (rules, value, decision) in [
        (BROADCAST, 0, Decision::Flag(true)),
        (MAXIMUM, 3, Decision::Value(4)),
        (VALUES, 3, set(&[3, 4])),
        (VALUES, 0, set(&[0])),
    ] {
        assert_eq!(failures(rules, &[value], &[decision], &[]), ["validity p1"]);
    }
}

#[test]
fn validity_refuses_to_leave_out_a_correct_sensor() {
    for (rules, decision) in [
        (BROADCAST, Decision::Flag(false)),
        (MAXIMUM, Decision::Value(0)),
        (VALUES, Decision::Set([].into())),
    ] {
        let both = [decision.clone(), decision];
        assert_eq!(failures(rules, &[0, 5], &both, &[]), ["validity p1 p2"]);
        assert_eq!(failures(rules, &[0, 5], &both, &[2]), NONE);
    }
}
