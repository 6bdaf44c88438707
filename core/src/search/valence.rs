//! What can still be decided: a search among the continuations of a run.

use super::aim::RELEASE;
use super::counterexample::entitle;
use super::faults::{Fault, Strike};
use super::referee::{Referee, Ruling, Trial};
use super::shrink::without;
use super::walk::Walk;
use super::{Options, WALK, flp};
use crate::order::Order;
use crate::scenario::Link;
use crate::sim::{Action, Event, MessageFate, Position, Report, Stream, Tick, Value, Verdict};
use crate::{Scenario, text};

pub const DEFAULT_RUNS: u64 = 4000;

/// How many ever longer parts of the run's own future are tried before any search.
const OWN_FUTURES: usize = 24;

/// What an asynchronous network may do, and a crash.
const FAULTS: [Fault; 7] = [
    Fault::LateMessage,
    Fault::EarlyMessage,
    Fault::DelayChange,
    Fault::Suspicion,
    Fault::Pause,
    Fault::Command,
    Fault::Crash,
];

/// A run that is the same up to the moment asked about, and first decides `value`.
#[derive(Clone, Debug, PartialEq)]
pub struct Witness {
    pub value: Value,
    pub scenario: Scenario,
    /// Just after the decision.
    pub position: Position,
    /// How many events it adds.
    pub added: usize,
}

impl Witness {
    pub fn link(&self, position: Position) -> Link {
        Link { position, ..self.scenario.clone().into() }
    }
}

pub struct Valence {
    /// The run's past, and the ends of the faults that are under way.
    past: Scenario,
    from: Tick,
    referee: Referee,
    /// By value. One that has no witness may be out of reach, or only hard to reach.
    pub witnesses: Vec<Witness>,
    pub runs: u64,
}

fn ends_a_fault(action: &Action) -> bool {
    match *action {
        Action::Recover(_)
        | Action::Reconnect(_)
        | Action::Resume(_)
        | Action::Heal
        | Action::Mend(_)
        | Action::Loss { percent: 0, .. }
        | Action::Suspect { forced: false, .. }
        | Action::Message { fate: MessageFate::Deliver, .. } => true,
        Action::Command { command, .. } => command.verb == RELEASE,
        _ => false,
    }
}

/// The scenario with no new fault from tick `from` on.
fn cut(scenario: &Scenario, from: Tick) -> Scenario {
    let mut past = flp::release(scenario, from);
    past.setup.events.retain(|event| event.at < from || ends_a_fault(&event.action));
    past
}

impl Valence {
    /// Continuations differ from `scenario` from tick `from` on. They break no
    /// assumption that it has not broken by then.
    pub fn new(scenario: &Scenario, from: Tick) -> Self {
        let mut past = cut(scenario, from);
        past.setup.until = from.max(past.setup.last_event()) + 1;
        let broken = past.run().findings.into_iter().filter(|it| it.verdict == Verdict::Broken);
        let breaking = broken.map(|finding| finding.name.to_owned()).collect();
        let options = Options { breaking, ..Options::default() };
        let referee = Referee::new(&past, &options).expect("the names are the protocol's own");
        let mut valence = Self { past, from, referee, witnesses: Vec::new(), runs: 0 };
        // The run's own future, followed more and more, is the first place to look.
        let mut ticks: Vec<_> = scenario.setup.events.iter().map(|event| event.at + 1).collect();
        ticks.retain(|&tick| tick > from);
        ticks.order();
        ticks.dedup();
        for tick in [from].into_iter().chain(ticks).take(OWN_FUTURES) {
            valence.follow(cut(scenario, tick).setup.events);
        }
        valence
    }

    fn follow(&mut self, mut events: Vec<Event>) {
        let mut scenario = self.past.clone();
        events.retain(|event| event.at >= self.from && !scenario.setup.events.contains(event));
        scenario.setup.events.extend(events);
        let trial = self.referee.play(&mut scenario, None);
        self.consider(&scenario, &trial);
    }

    /// Whether every proposed value has its witness, or a decision is in the past.
    pub fn is_complete(&self) -> bool {
        let witnessed = |&value: &Value| self.witnesses.iter().any(|it| it.value == value);
        self.is_decided() || self.past.setup.values.iter().all(witnessed)
    }

    pub fn is_decided(&self) -> bool {
        self.witnesses.iter().any(|witness| witness.position.tick < self.from)
    }

    /// Plays about so many more continuations, or fewer if none can add anything.
    pub fn explore(&mut self, runs: u64) {
        let passing = |fault| Strike { fault, lasting: fault == Fault::Crash };
        let (strikes, referee, goal) =
            (FAULTS.map(passing), self.referee.clone(), self.runs + runs);
        let mut walk = Walk::new(&referee, self.past.clone());
        while self.runs < goal && !self.is_complete() {
            if self.runs.is_multiple_of(WALK) {
                walk.scenario.setup.clone_from(&self.past.setup);
                walk.restart(Stream::new(Stream::new(self.runs).bits()), &strikes, self.from);
            } else {
                walk.strike();
            }
            let trial = walk.play();
            self.runs += 1;
            let value = walk.latest.decisions().next().map(|(_, value)| value);
            if value.is_none_or(|value| self.witnesses.iter().all(|it| it.value != value)) {
                self.consider(&walk.scenario, &trial);
            }
            walk.keep_or_undo(&trial);
        }
    }

    /// The first decision of a run inside the assumptions.
    fn outcome(scenario: &Scenario, trial: &Trial) -> Option<(Value, Position)> {
        if matches!(trial.ruling, Ruling::Outside(_)) || trial.stalled {
            return None;
        }
        let (mut machine, mut log) = (scenario.start(), Vec::new());
        loop {
            let tick = machine.step(Some(&mut log)).ok()?.tick;
            for entry in log.drain(..) {
                if let Report::Decided(value) = entry.report {
                    return Some((value, Position { step: entry.step, tick }));
                }
            }
        }
    }

    fn consider(&mut self, played: &Scenario, trial: &Trial) {
        let Some((value, mut position)) = Self::outcome(played, trial) else { return };
        let Err(place) = self.witnesses.binary_search_by_key(&value, |it| it.value) else { return };
        let (mut scenario, kept) = (played.clone(), self.past.setup.events.len());
        // Each added event goes if it can, alone or with the next, which may be its end.
        let mut next = kept;
        while next < scenario.setup.events.len() {
            let shorter = (1..=2).find_map(|count| {
                let mut shorter = without(&scenario, next, count);
                let trial = self.referee.play(&mut shorter, None);
                let (decided, at) = Self::outcome(&shorter, &trial)?;
                (decided == value).then_some((shorter, at))
            });
            match shorter {
                Some(shorter) => ((scenario, position), next) = (shorter, kept),
                None => next += 1,
            }
        }
        let last = position.tick.max(scenario.setup.last_event()).max(self.from);
        scenario.setup.until = last + 4 * self.referee.unit;
        let about = text!("valence-witness.about", value = value, tick = self.from);
        entitle(&mut scenario, &text!("valence-witness", value = value), &about);
        let added = scenario.setup.events.len() - kept;
        self.witnesses.insert(place, Witness { value, scenario, position, added });
    }
}
