//! Plays one run for as long as it takes to judge it.

use super::Options;
use super::moments::Moments;
use crate::protocols::course::detector::{REDUCTION, SETTLES_AT, Source};
use crate::scenario::problem::advice;
use crate::sim::radio::medium::STABILISATION;
use crate::sim::{
    Accuracy, Action, Class, Domain, Ending, Finding, MessageFate, Role, Setup, Tick, Verdict,
    limits,
};
use crate::text::Text;
use crate::{Scenario, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ruling {
    Passes,
    /// It breaks this assumption, which it may not.
    Outside(&'static str),
    Fails(&'static str),
    /// A limit of the simulator stopped it.
    Overflows,
}

#[derive(Clone, Copy, Debug)]
pub struct Trial {
    pub ruling: Ruling,
    pub steps: u32,
    /// The tick of its last step.
    pub tick: Tick,
    /// The property is not violated, but still pending at the bound.
    pub stalled: bool,
    /// It breaks an assumption that it may.
    pub exempted: bool,
}

#[derive(Clone)]
pub struct Referee {
    /// The properties that a run waits for.
    promised: Vec<&'static str>,
    /// Those whose failure counts.
    pub sought: Vec<&'static str>,
    /// The assumptions that a run may break.
    pub waived: Vec<&'static str>,
    pub bound: Tick,
    bound_is_given: bool,
    /// The scale of a run's times: the longest delay, or two rounds of the radio.
    pub unit: Tick,
}

impl Referee {
    pub fn new(scenario: &Scenario, options: &Options) -> Result<Self, Text> {
        let findings = scenario.start().findings();
        let names = |role| -> Vec<_> {
            findings.iter().filter(|finding| finding.role == role).map(|it| it.name).collect()
        };
        let (properties, assumptions) = (names(Role::Property), names(Role::Assumption));
        let waived = options.breaking.iter().map(|name| named(name, &assumptions, "assumption"));
        let mut waived = waived.collect::<Result<Vec<_>, _>>()?;
        if waived.contains(&"detector-class") {
            // A detector of another class has other properties.
            let of_detector = |name: &&str| name.ends_with("accuracy") || name.ends_with("ness");
            waived.extend(assumptions.iter().copied().filter(of_detector));
        }
        let promised = promised(&scenario.setup, properties.clone());
        let sought = match &options.property {
            Some(name) => vec![named(name, &properties, "property")?],
            None => promised.clone(),
        };
        let unit = if scenario.protocol.radio { 2 } else { scenario.setup.network.delay.most };
        let bound = options.bound.unwrap_or_else(|| usual_bound(scenario, unit));
        Ok(Self {
            promised,
            sought,
            waived,
            bound: bound.min(limits::UNTIL / 2),
            bound_is_given: options.bound.is_some(),
            unit: unit.max(1),
        })
    }

    /// The same, blind to failures of other properties.
    pub fn seeking(&self, property: &'static str) -> Self {
        Self { sought: vec![property], ..self.clone() }
    }

    /// Sets `until` to the bound, but stops once two looks in a row, after the
    /// faults, find the same and nothing pending.
    pub fn play(&self, scenario: &mut Scenario, mut moments: Option<&mut Moments>) -> Trial {
        let calm = calm(&scenario.setup);
        scenario.setup.until = (calm + self.bound + 1).min(limits::UNTIL);
        scenario.progress_by = None;
        let mut machine = scenario.start();
        let (mut look_at, mut before, mut tick) = (calm + 2 * self.unit, None, 0);
        let (findings, ending) = loop {
            let step = match &mut moments {
                Some(moments) if tick <= moments.horizon => moments.step(machine.as_mut()),
                _ => machine.step(None),
            };
            match step {
                Ok(step) => tick = step.tick,
                Err(ending) => break (machine.findings(), ending),
            }
            if tick >= look_at {
                let findings = machine.findings();
                let ruling = self.rule(&findings);
                if ruling.is_some() && std::mem::replace(&mut before, ruling) == ruling {
                    break (findings, Ending::TimeUp);
                }
                (look_at, before) = (tick + 5 * self.unit, ruling);
            }
        };
        let ruled = self.rule(&findings);
        let stalled = self.first(&findings, Verdict::Pending).filter(|_| ruled.is_none());
        let ruling = match ending {
            Ending::TooManyMessages | Ending::TooManySteps if ruled.is_none() => Ruling::Overflows,
            _ => ruled.or(stalled.map(Ruling::Fails)).unwrap_or(Ruling::Passes),
        };
        let exempted = findings.iter().any(|it| it.verdict == Verdict::Broken && self.waives(it));
        Trial { ruling, steps: machine.steps(), tick, stalled: stalled.is_some(), exempted }
    }

    fn waives(&self, finding: &Finding) -> bool {
        self.waived.contains(&finding.name)
    }

    fn first(&self, findings: &[Finding], verdict: Verdict) -> Option<&'static str> {
        let sought = |it: &&Finding| it.verdict == verdict && self.sought.contains(&it.name);
        findings.iter().find(sought).map(|finding| finding.name)
    }

    /// `None` while something is pending.
    fn rule(&self, findings: &[Finding]) -> Option<Ruling> {
        let broken = findings.iter().find(|it| it.verdict == Verdict::Broken && !self.waives(it));
        let awaited = |it: &Finding| {
            it.verdict == Verdict::Pending
                && (self.promised.contains(&it.name) || self.sought.contains(&it.name))
        };
        (broken.map(|finding| Ruling::Outside(finding.name)))
            .or_else(|| self.first(findings, Verdict::Violated).map(Ruling::Fails))
            .or_else(|| (!findings.iter().any(awaited)).then_some(Ruling::Passes))
    }

    /// The played scenario with an end at which a plain run shows the trial's failure.
    pub fn confirm(&self, played: &Scenario, trial: &Trial) -> Option<Scenario> {
        let Ruling::Fails(property) = trial.ruling else { return None };
        // Where no assumption forbids them, such links only make progress slow.
        if trial.stalled && !trial.exempted && links_stay_poor(&played.setup) {
            return None;
        }
        let (mut scenario, limit) = (played.clone(), played.setup.until);
        let referee = self.seeking(property);
        scenario.progress_by = trial.stalled.then_some(limit - 1);
        let mut shows = |until: Tick| {
            scenario.setup.until = until.min(limits::UNTIL);
            let findings = scenario.run().findings;
            let failed = findings.iter().find(|it| it.name == property).and_then(|it| it.since);
            (referee.rule(&findings) == Some(trial.ruling)).then_some(failed)
        };
        let margin = 2 * self.unit;
        let preferred = margin + if trial.stalled { limit } else { trial.tick };
        let mut ends = [preferred, limit].into_iter();
        let (mut until, since) = ends.find_map(|until| Some((until, shows(until)?)))?;
        if let Some((_, tick)) = since {
            let soon = tick.max(played.setup.last_event()) + margin;
            until = if soon < until && shows(soon).is_some() { soon } else { until };
        }
        scenario.setup.until = until.min(limits::UNTIL);
        Some(scenario)
    }

    /// A stall with a tenth of the wait, which is easier to watch. That is fair
    /// only if the default variant needs no longer on the same faults.
    pub fn abridged(&self, stall: &Scenario) -> Option<Scenario> {
        stall.progress_by.filter(|_| !self.bound_is_given)?;
        let brief = Self { bound: self.bound / 10, sought: self.promised.clone(), ..self.clone() };
        let mut repaired = stall.clone();
        repaired.setup.variant = stall.protocol.variants[0];
        (brief.play(&mut repaired, None).ruling == Ruling::Passes).then_some(())?;
        Self { sought: self.sought.clone(), ..brief }.failing(stall.clone())
    }

    /// The scenario with a suitable end, if it fails.
    pub fn failing(&self, mut scenario: Scenario) -> Option<Scenario> {
        (scenario.protocol.check)(&scenario.setup).ok()?;
        let trial = self.play(&mut scenario, None);
        self.confirm(&scenario, &trial)
    }
}

fn named(word: &str, known: &[&'static str], role: &str) -> Result<&'static str, Text> {
    known.iter().copied().find(|name| name.eq_ignore_ascii_case(word)).ok_or_else(|| {
        let name = word.replace(char::is_control, " ");
        text!(format!("search-unknown-{role}"), name = name, advice = advice(word, known))
    })
}

/// A detector that is judged against all eight classes promises its own only.
/// Timeouts promise what holds once delays are bounded again.
fn promised(setup: &Setup, mut properties: Vec<&'static str>) -> Vec<&'static str> {
    let class = match Source::of(&setup.params) {
        Some(_) if !properties.contains(&Accuracy::Strong.name()) => return properties,
        None => return properties,
        Some(Source::Oracle(class)) => {
            let strongly_complete = class.strongly_complete || setup.params.flag(REDUCTION);
            Class { strongly_complete, ..class }
        }
        Some(Source::Timeouts(_)) => {
            Class { strongly_complete: true, accuracy: Accuracy::EventuallyStrong }
        }
    };
    let implied = || Class::all().filter(|&other| class.implies(other));
    properties.retain(|&name| {
        implied().any(|it| [it.completeness(), it.accuracy.name()].contains(&name))
    });
    properties
}

/// A default run's length, stretched for slow links and long timeouts.
fn usual_bound(scenario: &Scenario, unit: Tick) -> Tick {
    let mut bare = scenario.clone();
    bare.setup.events.clear();
    let spans = scenario.setup.params.iter().filter_map(|(param, value)| {
        (param.domain == Domain::Range(1, limits::SPAN.into())).then_some(value as Tick)
    });
    let longest = spans.max().unwrap_or(0);
    bare.default_until().max(5000).max(100 * unit).max(20 * longest)
}

/// Whether some loss, or some delay above the usual, never ends.
fn links_stay_poor(setup: &Setup) -> bool {
    let mut settings = vec![(("loss", None), setup.network.loss > 0)];
    for (_, index) in setup.script() {
        let (control, poor) = match setup.events[index].action {
            Action::Loss { percent, link } => (("loss", link), percent > 0),
            Action::Delay { delay, link } => {
                (("delay", link), delay.most > setup.network.delay.most)
            }
            _ => continue,
        };
        settings.retain(|setting| setting.0 != control);
        settings.push((control, poor));
    }
    settings.iter().any(|setting| setting.1)
}

/// The tick by which every fault that ends has ended.
fn calm(setup: &Setup) -> Tick {
    let ends = setup.events.iter().map(|event| {
        event.at
            + match event.action {
                Action::Message { fate: MessageFate::Postpone(by), .. } => by,
                Action::Signal { over, .. } => over,
                Action::Delay { delay, .. } => delay.most,
                _ => 0,
            }
    });
    let settling = [SETTLES_AT, STABILISATION].map(|param| setup.params.find(param).unwrap_or(0));
    ends.chain(settling.map(|tick| tick as Tick)).fold(setup.network.stabilisation, Tick::max)
}
