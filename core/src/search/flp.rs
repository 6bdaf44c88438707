//! An adversary in the spirit of Fischer, Lynch and Paterson: it keeps a
//! consensus undecided with no crash and no lost message.
//!
//! Whenever a leader is about to get its proposal through, the adversary makes
//! that leader's messages slow, until the others have moved on and the next leader
//! has proposed. Nobody can tell a slow leader from a dead one.

use super::sort;
use crate::properties::course::facts::Fact;
use crate::sim::{
    Action, Delay, Event, FlightState, LinkChoice, Logged, Machine, MessageFate, NodeId, Report,
    Round, Tick, Value, limits,
};
use crate::text::Text;
use crate::{Scenario, text};

/// How many longest delays the adversary waits for a decision, or for the next leader.
const PATIENCE: Tick = 2000;

/// Whether the protocol has leaders that propose round after round.
pub fn applies(scenario: &Scenario) -> bool {
    ["consensus-rotating", "paxos"].contains(&scenario.protocol.id)
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Proposal {
    pub step: u32,
    pub tick: Tick,
    pub leader: NodeId,
    pub round: Round,
    pub value: Value,
}

pub fn proposal(entry: &Logged) -> Option<Proposal> {
    let Fact::Proposes { round, value, .. } = Fact::of(&entry.report)? else { return None };
    Some(Proposal { step: entry.step, tick: entry.tick, leader: entry.node, round, value })
}

/// Plays until `wanted` finds something in the reports, and says at which tick.
fn play_until<T>(
    scenario: &Scenario,
    mut wanted: impl FnMut(&Logged) -> Option<T>,
) -> Option<(T, Tick, Box<dyn Machine>)> {
    let mut long = scenario.clone();
    let patience = PATIENCE.saturating_mul(long.setup.network.delay.most);
    long.setup.until = long.setup.last_event().saturating_add(patience).min(limits::UNTIL);
    let (mut machine, mut log) = (long.start(), Vec::new());
    loop {
        let tick = machine.step(Some(&mut log)).ok()?.tick;
        if let Some(found) = log.drain(..).find_map(|entry| wanted(&entry)) {
            return Some((found, tick, machine));
        }
    }
}

/// The proposal that leads to the first decision.
fn decisive(scenario: &Scenario) -> Option<Proposal> {
    let mut latest = vec![None; scenario.setup.nodes.into()];
    let decider = |entry: &Logged| {
        let own = &mut latest[entry.node.index()];
        *own = proposal(entry).or(*own);
        own.filter(|_| matches!(entry.report, Report::Decided(_)))
    };
    play_until(scenario, decider).map(|(proposal, ..)| proposal)
}

/// The events that make `proposal` come to nothing.
fn thwart(scenario: &Scenario, thwarted: Proposal) -> Option<Vec<Event>> {
    let Proposal { tick, leader, round, .. } = thwarted;
    let others = || NodeId::all(scenario.setup.nodes).filter(move |&node| node != leader);
    let suspicions = |at, forced| {
        let suspect = move |node| Action::Suspect { node, peer: leader, forced };
        let allowed = others().map(suspect).filter(|action| scenario.allows(action));
        allowed.map(move |action| Event { at, action })
    };
    // A rehearsal with a mute leader shows how long it has to be slow, and in which messages.
    let mut rehearsal = scenario.clone();
    let never = Delay { least: limits::SPAN, most: limits::SPAN };
    rehearsal.setup.events.extend(others().map(|to| {
        let link = Some(LinkChoice { from: leader, to, one_way: true });
        Event { at: tick, action: Action::Delay { delay: never, link } }
    }));
    rehearsal.setup.events.extend(suspicions(tick + 1, true));
    let successor =
        |entry: &Logged| proposal(entry).filter(|it| it.round > round && it.leader != leader);
    let (_, end, machine) = play_until(&rehearsal, successor)?;

    let slowed = machine.snapshot(end).flights.into_iter().filter_map(|flight| {
        let FlightState::Travelling { departed, .. } = flight.state else { return None };
        let fate = MessageFate::Postpone((end + 1 - departed).min(limits::SPAN));
        let event = Event { at: departed, action: Action::Message { name: flight.name, fate } };
        (flight.name.from == leader && departed >= tick).then_some(event)
    });
    let mut events: Vec<_> = slowed.collect();
    events.extend(suspicions(tick + 1, true).chain(suspicions(end + 1, false)));
    sort(&mut events);
    Some(events)
}

/// Ends the run soon after the last decision.
fn fit(scenario: &mut Scenario) {
    let margin = 4 * scenario.setup.network.delay.most;
    let decided = |entry: &Logged| matches!(entry.report, Report::Decided(_)).then_some(());
    if let Some(((), tick, _)) = play_until(scenario, decided) {
        scenario.setup.until = (tick + margin).min(limits::UNTIL);
    }
}

/// The scenario with `rounds` more proposals thwarted.
pub fn hold(scenario: &Scenario, rounds: u32) -> Result<Scenario, Text> {
    if !applies(scenario) {
        return Err(text!("flp-no-leaders"));
    }
    let mut held = Scenario { progress_by: None, ..scenario.clone() };
    for _ in 0..rounds {
        let proposal = decisive(&held).ok_or(text!("flp-undecided"))?;
        let events = thwart(&held, proposal).ok_or(text!("flp-no-successor"))?;
        held.setup.events.extend(events);
        if held.setup.events.len() > limits::SCRIPTED_EVENTS {
            return Err(text!("too-many-events", limit = limits::SCRIPTED_EVENTS));
        }
    }
    fit(&mut held);
    Ok(held)
}

fn is_hindrance(action: &Action) -> bool {
    matches!(
        action,
        Action::Message { fate: MessageFate::Postpone(_), .. }
            | Action::Suspect { forced: true, .. }
    )
}

/// Whether a message is still to be slowed, or a node suspected, from tick `from` on.
pub fn holds(scenario: &Scenario, from: Tick) -> bool {
    scenario.setup.events.iter().any(|event| event.at >= from && is_hindrance(&event.action))
}

/// From tick `from` on, no message is slowed and no suspicion is forced.
pub fn release(scenario: &Scenario, from: Tick) -> Scenario {
    let mut free = scenario.clone();
    let events = &mut free.setup.events;
    sort(events);
    let mut suspected = Vec::new();
    events.retain(|event| match event.action {
        ref action if event.at >= from && is_hindrance(action) => false,
        Action::Suspect { node, peer, forced } => {
            let was = suspected.extract_if(.., |pair| *pair == (node, peer)).count() > 0;
            suspected.extend(forced.then_some((node, peer)));
            was || event.at < from
        }
        _ => true,
    });
    fit(&mut free);
    free.setup.until = free.setup.until.max(from + 1);
    free
}
