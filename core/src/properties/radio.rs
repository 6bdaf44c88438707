//! What the radio algorithms promise, and what they need from the medium.

use super::Tense::{Always, AsItStands, Eventually};
use super::{Claim, Judge, Tense, Witnesses};
use crate::sim::radio::{Decided, Decision, Hearing, Monitor, World};
use crate::sim::{Datum, Finding, NodeId, Value};
use crate::{fields, text};

/// A claim, and what finds witnesses against it.
pub type Rule = (Claim, fn(&World) -> Witnesses);

#[derive(Clone)]
struct Watch {
    judge: Judge,
    check: fn(&World) -> Witnesses,
}

impl Monitor for Watch {
    fn on_change(&mut self, world: &World) {
        self.judge.rule_at((world.step, world.now), (self.check)(world));
    }

    fn finding(&self, settled: bool) -> Finding {
        self.judge.finding(settled)
    }

    fn fork(&self) -> Box<dyn Monitor> {
        Box::new(self.clone())
    }
}

pub fn monitors(groups: &[&[Rule]]) -> Vec<Box<dyn Monitor>> {
    let watch = |&(claim, check): &Rule| Box::new(Watch { judge: Judge::new(claim), check }) as _;
    groups.iter().copied().flatten().map(watch).collect()
}

pub const BROADCAST: &[Rule] = &[AGREEMENT, validity("radio-broadcast-validity"), TERMINATION];
pub const MAXIMUM: &[Rule] =
    &[AGREEMENT, validity("radio-maximum-validity"), TERMINATION, SIMULTANEOUS];
pub const VALUES: &[Rule] =
    &[AGREEMENT, validity("radio-values-validity"), TERMINATION, SIMULTANEOUS];

pub const PERFECT_DETECTOR: &[Rule] = &[COMPLETENESS, ACCURACY, INTEGRITY];
pub const EVENTUALLY_PERFECT_DETECTOR: &[Rule] =
    &[COMPLETENESS, EVENTUAL_ACCURACY, INTEGRITY, COLLISIONS_END];

/// A decision as a sentence has it.
fn told(decision: &Decision) -> Datum {
    match decision {
        Decision::Flag(flag) => text!("radio-flag", flag = u8::from(*flag)).into(),
        other => other.into(),
    }
}

/// Uniform: it binds the sensors that crash later too.
const AGREEMENT: Rule = (Claim::property("agreement", Always).worded("radio-agreement"), |world| {
    let [one, other, ..] = &world.decisions[..] else { return None };
    Some(fields![
        p = one.by,
        first = told(&one.decision),
        q = other.by,
        second = told(&other.decision)
    ])
});

fn undecided(world: &World) -> impl Iterator<Item = NodeId> {
    world.alive().filter(|(_, truth)| truth.decision.is_none()).map(|(node, _)| node)
}

const TERMINATION: Rule =
    (Claim::property("termination", Eventually).worded("radio-termination"), |world| {
        let mut undecided = undecided(world);
        let p = undecided.next()?;
        Some(fields![p = p, others = undecided.count()])
    });

const SIMULTANEOUS: Rule = (Claim::property("simultaneous-decision", Always), |world| {
    let first = world.decisions.first().filter(|_| !world.mid_round)?;
    Some(fields![p = first.by, round = first.round, q = undecided(world).next()?])
});

/// A sensor whose value was left out may yet crash, and so not be correct.
const fn validity(key: &'static str) -> Rule {
    (Claim::property("validity", AsItStands).worded(key), |world| {
        world.decisions.iter().find_map(|decided| invalid(world, decided))
    })
}

fn invalid(world: &World, Decided { decision, by, .. }: &Decided) -> Witnesses {
    let unfounded = |value: &Value| *value != 0 && !world.proposed(*value);
    let invented = match decision {
        Decision::Flag(flag) => (*flag && world.sensors.iter().all(|(_, truth)| truth.value == 0))
            .then(|| text!("radio-invented-flag")),
        Decision::Value(value) => {
            unfounded(value).then(|| text!("radio-invented-value", value = *value))
        }
        Decision::Set(values) => (values.iter().find(|value| **value == 0 || unfounded(value)))
            .map(|&value| text!("radio-invented-value", value = value)),
    };
    if let Some(why) = invented {
        return Some(fields![p = *by, decision = told(decision), why = why]);
    }
    let covers = |value: Value| match decision {
        Decision::Flag(flag) => *flag,
        Decision::Value(max) => *max >= value,
        Decision::Set(values) => values.binary_search(&value).is_ok(),
    };
    let (q, truth) = world.alive().find(|(_, truth)| truth.value != 0 && !covers(truth.value))?;
    let why = text!("radio-left-out", q = q, value = truth.value);
    Some(fields![p = *by, decision = told(decision), why = why, q = q])
}

const fn assumption(name: &'static str, key: &'static str, tense: Tense) -> Claim {
    Claim::assumption(name, tense).worded(key)
}

fn first(world: &World, error: Hearing) -> Witnesses {
    world.first(error).map(|(p, round)| fields![p = p, round = round])
}

const COMPLETENESS: Rule = (assumption("completeness", "radio-completeness", Always), |world| {
    first(world, Hearing::Missed)
});

const ACCURACY: Rule =
    (assumption("accuracy", "radio-accuracy", Always), |world| first(world, Hearing::FalseAlarm));

const INTEGRITY: Rule = (assumption("medium-integrity", "radio-integrity", Always), |world| {
    first(world, Hearing::Phantom)
});

const EVENTUAL_ACCURACY: Rule =
    (assumption("eventual-accuracy", "radio-eventual-accuracy", AsItStands), |world| {
        (world.medium.false_alarms > 0 && world.medium.alarms_end >= world.until).then(Vec::new)
    });

const COLLISIONS_END: Rule =
    (assumption("collisions-end", "radio-collisions-end", AsItStands), |world| {
        (world.medium.collisions > 0 && world.medium.stabilisation >= world.until).then(Vec::new)
    });
