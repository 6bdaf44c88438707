//! Plainer forms of a scenario's settings and events, boldest first.

use super::setting::Setting;
use crate::Scenario;
use crate::scenario::default_values;
use crate::sim::{Action, Domain, MessageFate, NodeSet, Resource, Setup, Tick};

/// Events that come closer together than this cannot be watched one by one.
const GAP: Tick = 10;

fn changed(scenario: &Scenario, change: &dyn Fn(&mut Setup)) -> Scenario {
    let mut changed = scenario.clone();
    change(&mut changed.setup);
    changed
}

/// Smaller and rounder numbers, down to `least`.
fn lower(number: Tick, least: Tick) -> impl Iterator<Item = Tick> {
    let mut lower =
        [least, number / 20 * 10, number / 2, number.saturating_sub(1) / 10 * 10].to_vec();
    lower.retain(|candidate| (least..number).contains(candidate));
    lower.dedup();
    lower.into_iter()
}

pub fn settings(scenario: &Scenario, setting: &Setting) -> Vec<Scenario> {
    let (setup, mut plainer) = (&scenario.setup, Vec::new());
    if setup.network.fixed_delays {
        plainer.push(changed(scenario, &|setup| setup.network.fixed_delays = false));
    }
    for knob in &setting.knobs {
        let plainest = knob.plainest.unwrap_or_else(|| (knob.param.default)(setup));
        let legal = match knob.param.domain {
            Domain::Range(least, most) => (least..=most).contains(&plainest),
            _ => true,
        };
        if legal && setup.params.get(knob.param) != plainest {
            plainer.push(changed(scenario, &|setup| setup.params.set(knob.param, plainest)));
        }
    }
    if scenario.protocol.radio {
        for (node, &value) in setup.values.iter().enumerate() {
            let smaller = [0, 1, value / 2, value & (value - 1), value - 1].into_iter();
            let smaller = smaller.filter(|smaller| (0..value).contains(smaller));
            plainer.extend(smaller.map(|to| changed(scenario, &|setup| setup.values[node] = to)));
        }
    } else {
        let usual = default_values(scenario.protocol, setup.nodes);
        if setup.values != usual {
            plainer.push(changed(scenario, &|setup| setup.values.clone_from(&usual)));
        }
    }
    plainer
}

/// The events must be in the order of their ticks.
pub fn event(scenario: &Scenario, position: usize) -> Vec<Scenario> {
    let events = &scenario.setup.events;
    let (at, action) = (events[position].at, &events[position].action);
    let replaced = |action: &Action| {
        changed(scenario, &|setup| setup.events[position].action = action.clone())
    };
    let mut plainer: Vec<_> = actions(action).iter().map(replaced).collect();
    let gap = if scenario.protocol.radio { 1 } else { GAP };
    let floor = position.checked_sub(1).map_or(0, |before| events[before].at) / gap * gap + gap;
    for to in lower(at, floor) {
        let hasten = |setup: &mut Setup| {
            setup.events[position..].iter_mut().for_each(|event| event.at -= at - to);
        };
        plainer.push(changed(scenario, &hasten));
        // The fate of a message moves to its departure, at the end.
        if !matches!(action, Action::Message { .. }) {
            plainer.push(changed(scenario, &|setup| setup.events[position].at = to));
        }
    }
    plainer
}

fn actions(action: &Action) -> Vec<Action> {
    match *action {
        Action::Crash { node, during: Some(_) } => vec![Action::crash(node)],
        Action::Partition { ref groups, silent: true } => {
            vec![Action::Partition { groups: groups.clone(), silent: false }]
        }
        Action::Cut { link, silent: true } => vec![Action::Cut { link, silent: false }],
        Action::Message { name, fate: MessageFate::Postpone(by) } => {
            let postpone = |by| Action::Message { name, fate: MessageFate::Postpone(by) };
            lower(by, GAP).map(postpone).collect()
        }
        Action::Signal { node, resource, level, over, noise } => {
            let ramp = |resource, level, over, noise| Action::Signal {
                node,
                resource,
                level,
                over,
                noise,
            };
            let mut plainer = vec![
                ramp(Resource::Signal, level, over, noise),
                ramp(resource, (level / 10 * 10).max(level.min(1)), over, noise),
                ramp(resource, level, over, 0),
            ];
            plainer.extend(lower(over, 0).map(|over| ramp(resource, level, over, noise)));
            plainer.retain(|other| other != action);
            plainer
        }
        Action::Command { command, node, ref arguments } => {
            let sets = arguments.iter().filter(|(param, _)| param.domain == Domain::Nodes);
            let less_one = sets.flat_map(|(param, bits)| {
                let nodes = NodeSet::from_bits(bits as u64);
                nodes.iter().map(move |gone| {
                    let mut arguments = arguments.clone();
                    arguments.set(param, nodes.without(gone).bits() as i64);
                    Action::Command { command, node, arguments }
                })
            });
            less_one.collect()
        }
        _ => Vec::new(),
    }
}
