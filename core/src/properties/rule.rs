//! Turns "is it true now?" into a verdict on the run so far.

use crate::sim::{Finding, Monitor, Role, Tick, Variables, Verdict, World};
use crate::text::Text;

/// What shows a claim to be false; the arguments of its `.reason` text.
pub type Witnesses = Option<Variables>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tense {
    /// One failure is final.
    Always,
    /// Judged as if the run's faults ended here. A later crash can excuse a
    /// node, and a later heal can mend an assumption.
    AsItStands,
    /// Pending while false, and violated only once nothing more can happen.
    Eventually,
}

#[derive(Clone, Copy, Debug)]
pub struct Claim {
    pub name: &'static str,
    pub key: &'static str,
    pub role: Role,
    pub tense: Tense,
}

impl Claim {
    pub const fn property(name: &'static str, tense: Tense) -> Self {
        Self { name, key: name, role: Role::Property, tense }
    }

    pub const fn assumption(name: &'static str, tense: Tense) -> Self {
        Self { role: Role::Assumption, ..Self::property(name, tense) }
    }

    /// The same name in reports, with other texts.
    pub const fn worded(self, key: &'static str) -> Self {
        Self { key, ..self }
    }

    pub const fn unless(self, check: fn(&World) -> Witnesses) -> Rule {
        Rule { judge: Judge::new(self), check }
    }
}

/// The verdict on one claim. Monitors with a memory of their own embed one.
#[derive(Clone, Debug)]
pub struct Judge {
    claim: Claim,
    against: Witnesses,
    since: (u32, Tick),
}

impl Judge {
    pub const fn new(claim: Claim) -> Self {
        Self { claim, against: None, since: (0, 0) }
    }

    pub fn rule(&mut self, world: &World, against: Witnesses) {
        self.rule_at((world.step, world.now), against);
    }

    /// The same at a given step and tick, for runs that have no [`World`].
    pub fn rule_at(&mut self, moment: (u32, Tick), against: Witnesses) {
        if self.claim.tense == Tense::Always && self.against.is_some() {
            return;
        }
        if self.against.is_some() != against.is_some() {
            self.since = moment;
        }
        self.against = against;
    }

    pub fn finding(&self, settled: bool) -> Finding {
        let Claim { name, key, role, tense } = self.claim;
        let verdict = match (&self.against, role, tense) {
            (None, ..) => Verdict::Holds,
            (_, Role::Assumption, _) => Verdict::Broken,
            (_, _, Tense::Eventually) if !settled => Verdict::Pending,
            _ => Verdict::Violated,
        };
        let since = match self.against {
            None => (tense == Tense::Eventually).then_some(self.since),
            Some(_) => (tense != Tense::Eventually).then_some(self.since),
        };
        let reason = (self.against.clone())
            .map(|arguments| Text { key: format!("{key}.reason").into(), arguments });
        Finding { name, key, role, verdict, since, reason }
    }
}

/// A monitor that needs nothing but the present state of the world.
#[derive(Clone, Debug)]
pub struct Rule {
    judge: Judge,
    check: fn(&World) -> Witnesses,
}

impl Rule {
    pub fn boxed(self) -> Box<dyn Monitor> {
        Box::new(self)
    }
}

impl Monitor for Rule {
    fn reads_reports(&self) -> bool {
        false
    }

    fn on_change(&mut self, world: &World) {
        self.judge.rule(world, (self.check)(world));
    }

    fn finding(&self, settled: bool) -> Finding {
        self.judge.finding(settled)
    }

    fn fork(&self) -> Box<dyn Monitor> {
        self.clone().boxed()
    }
}
