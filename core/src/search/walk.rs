//! A series of runs, each adding faults to an earlier one. A fault leaves all
//! that came before it as it was, so it hits the very step that it aims at.

use std::cmp::Ordering;

use super::aim::Aim;
use super::faults::{Fault, Strike};
use super::moments::Moments;
use super::referee::{Referee, Ruling, Trial};
use super::setting::Setting;
use crate::Scenario;
use crate::sim::{Accuracy, Event, Kind, Role, Stream, Tick, limits};

/// More faults than this mostly hide each other.
const MOST_FAULTS: usize = 8;
/// In units of the longest delay.
const HORIZON: Tick = 40;
const LATE: Strike = Strike { fault: Fault::LateMessage, lasting: false };

pub struct Walk<'a> {
    referee: &'a Referee,
    kinds: Vec<Kind>,
    pub scenario: Scenario,
    stream: Stream,
    /// This walk's share of the kinds of fault.
    mix: Vec<Strike>,
    from: Tick,
    faults: Vec<Fault>,
    /// How many faults and events the run that was kept has.
    kept: (usize, usize),
    /// Of the run that was kept.
    moments: Moments,
    /// Of the run last played.
    pub latest: Moments,
    drawn: Vec<Event>,
}

impl<'a> Walk<'a> {
    pub fn new(referee: &'a Referee, scenario: Scenario) -> Self {
        Self {
            referee,
            kinds: (scenario.protocol.kinds)(),
            scenario,
            stream: Stream::new(0),
            mix: Vec::new(),
            from: 0,
            faults: Vec::new(),
            kept: (0, 0),
            moments: Moments::default(),
            latest: Moments::default(),
            drawn: Vec::new(),
        }
    }

    /// Starts again from `self.scenario`, with a new mix of faults from tick `from` on.
    /// A few kinds at a time go deeper than all at once.
    pub fn restart(&mut self, mut stream: Stream, strikes: &[Strike], from: Tick) {
        self.mix.clear();
        // The schedule and the detector's mistakes matter to every algorithm.
        for fault in [Fault::LateMessage, Fault::Suspicion] {
            let usual = Strike { fault, lasting: false };
            self.mix.extend((strikes.contains(&usual) && stream.percent(70)).then_some(usual));
        }
        let least = u32::from(self.mix.len() < 2);
        for _ in 0..stream.between(least, 3).min(strikes.len() as u32) {
            self.mix.push(stream.pick(strikes));
        }
        (self.stream, self.from, self.kept) = (stream, from, (0, self.scenario.setup.events.len()));
        self.faults.clear();
        self.moments.clear(0);
    }

    pub fn faults(&self) -> &[Fault] {
        &self.faults
    }

    /// Adds a fault or two.
    pub fn strike(&mut self) {
        // A node is already past the round that decides: let it get further unawares.
        if self.mix.contains(&LATE) && self.moments.contention().0 > 0 && self.stream.percent(30) {
            self.add(Fault::LateMessage, |aim, events| aim.hush(events));
        }
        let wanted = self.faults.len() + self.stream.pick(&[1, 1, 2]);
        // Some draws find no target.
        for _ in 0..8 {
            if self.faults.len() < wanted && !self.mix.is_empty() {
                let strike = self.stream.pick(&self.mix);
                self.add_one(strike);
            }
        }
    }

    fn add_one(&mut self, strike: Strike) -> bool {
        self.add(strike.fault, |aim, events| aim.strike(strike, events))
    }

    fn add(&mut self, fault: Fault, draw: impl FnOnce(&mut Aim, &mut Vec<Event>)) -> bool {
        let Self { stream, scenario, moments, kinds, drawn, .. } = self;
        let (unit, from) = (self.referee.unit, self.from);
        drawn.clear();
        draw(&mut Aim { stream, scenario, moments, kinds, unit, from }, drawn);
        let fits = !drawn.is_empty()
            && drawn.iter().all(|event| event.at < limits::UNTIL && scenario.allows(&event.action))
            && scenario.setup.events.len() + drawn.len() <= limits::SCRIPTED_EVENTS;
        if fits {
            scenario.setup.events.append(drawn);
            self.faults.push(fault);
        }
        fits
    }

    pub fn play(&mut self) -> Trial {
        self.latest.clear(self.from + HORIZON * self.referee.unit);
        self.referee.play(&mut self.scenario, Some(&mut self.latest))
    }

    /// Chooses whether the next run builds on the last one, or on the one before.
    pub fn keep_or_undo(&mut self, trial: &Trial) {
        let inside = matches!(trial.ruling, Ruling::Passes | Ruling::Fails(_));
        let chance = match self.latest.contention().cmp(&self.moments.contention()) {
            Ordering::Greater => 90,
            Ordering::Equal => 45,
            Ordering::Less => 10,
        };
        let promising = inside && self.faults.len() < MOST_FAULTS && self.stream.percent(chance);
        if promising || self.faults.is_empty() {
            std::mem::swap(&mut self.moments, &mut self.latest);
            self.kept = (self.faults.len(), self.scenario.setup.events.len());
        } else {
            self.undo();
        }
    }

    fn undo(&mut self) {
        self.faults.truncate(self.kept.0);
        self.scenario.setup.events.truncate(self.kept.1);
    }
}

/// Tries each kind of fault alone, and keeps those that the assumption monitors
/// often let pass. This is all that the search knows of a protocol's model.
pub fn worthwhile(setting: &Setting, referee: &Referee) -> Vec<Strike> {
    const TRIES: usize = 24;
    const ENOUGH: usize = 4;
    let mut walk = Walk::new(referee, setting.bare.clone());
    walk.restart(Stream::new(0), &[], 0);
    let trial = walk.play();
    walk.keep_or_undo(&trial);
    // To force a detector that is itself on trial would prove nothing.
    let findings = setting.bare.start().findings();
    let on_trial =
        findings.iter().any(|it| it.name == Accuracy::Strong.name() && it.role == Role::Property);
    let useful = |strike: &Strike| {
        if strike.fault == Fault::Suspicion && on_trial
            || !strike.is_fair() && referee.waived.is_empty()
        {
            return false;
        }
        let passes = |_: &usize| {
            let trial = walk.add_one(*strike).then(|| walk.play());
            walk.undo();
            trial.is_some_and(|trial| {
                !matches!(trial.ruling, Ruling::Outside(_)) && (strike.is_fair() || trial.exempted)
            })
        };
        (0..TRIES).filter(passes).nth(ENOUGH - 1).is_some()
    };
    Strike::all().filter(useful).collect()
}
