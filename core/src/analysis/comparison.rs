//! Several consensus protocols on the same faults.

use super::{Gradual, STEP_BUDGET, at_once};
use crate::Scenario;
use crate::order::Order;
use crate::protocols::{self, course};
use crate::sim::{
    Action, Finding, Machine, NodeId, PerNode, ProtocolInfo, Report, Role, Round, Tick, Value,
    Verdict, limits,
};

/// A story may end before a slower protocol has had its chance.
const LEAST_UNTIL: Tick = 5000;

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// The run that the figures come from.
    pub scenario: Scenario,
    /// The events that this protocol cannot take.
    pub left_out: usize,
    /// The values decided, sorted.
    pub values: Vec<Value>,
    /// When the last node decided, if all that must have.
    pub time: Option<Tick>,
    /// The round or view of the first decision, or else the furthest reached.
    pub rounds: Round,
    /// The algorithm's own messages, up to `time` or else to the end.
    pub messages: u32,
    /// Its detector's, likewise.
    pub background: u32,
    /// The properties that are violated and the assumptions that are broken.
    pub failures: Vec<Finding>,
}

impl Row {
    /// Undecided for a reason, and not merely for lack of time.
    pub fn is_stuck(&self) -> bool {
        self.time.is_none() && !self.failures.is_empty()
    }

    pub fn is_unsafe(&self) -> bool {
        let unsafe_one =
            |found: &Finding| found.role == Role::Property && found.name != "termination";
        self.failures.iter().any(unsafe_one)
    }
}

/// The protocols that solve consensus by messages, in teaching order.
pub fn contenders() -> impl Iterator<Item = &'static ProtocolInfo> {
    let of_course = course::ALL.iter().filter(|info| info.pictures.contains(&"comparison"));
    of_course.chain(protocols::consensus::ALL).copied()
}

pub fn compare(scenario: &Scenario) -> Vec<Row> {
    contenders().map(|protocol| row(scenario, protocol)).collect()
}

/// The scenario's own protocol keeps its variant; the others get their defaults.
pub fn row(scenario: &Scenario, protocol: &'static ProtocolInfo) -> Row {
    at_once(gradual_row(scenario, protocol))
}

pub fn gradual_row(scenario: &Scenario, protocol: &'static ProtocolInfo) -> Gradual<Row> {
    let mut run = if protocol == scenario.protocol {
        scenario.clone()
    } else {
        with_portable_crashes(scenario).under(protocol)
    };
    let rounds_of_all = 10 * Tick::from(run.setup.nodes) * run.setup.network.delay.most;
    run.setup.until = run.setup.until.max(rounds_of_all.clamp(LEAST_UNTIL, limits::UNTIL));
    let mut trial = Trial {
        machine: run.start(),
        rounds: PerNode::new(run.setup.nodes, 0),
        values: Vec::new(),
        first_round: None,
        last: None,
        left_out: scenario.setup.events.len() - run.setup.events.len(),
        run,
    };
    Box::new(move |steps| (0..steps).any(|_| trial.step()).then(|| trial.row()))
}

/// A row's run, under way.
struct Trial {
    run: Scenario,
    left_out: usize,
    machine: Box<dyn Machine>,
    rounds: PerNode<Round>,
    values: Vec<Value>,
    /// That of the first decision.
    first_round: Option<Round>,
    /// The tick of the last decision, and the traffic until then.
    last: Option<(Tick, [u32; 2])>,
}

impl Trial {
    /// The protocol's own messages, and the routine ones.
    fn traffic(&self) -> [u32; 2] {
        let (sent, kinds) = (self.machine.sent(), (self.run.protocol.kinds)());
        [false, true].map(|routine| {
            let of_sort = sent.iter().zip(&kinds).filter(|(_, kind)| kind.routine == routine);
            of_sort.map(|(&(_, count), _)| count).sum()
        })
    }

    fn terminated(&self) -> bool {
        let holds =
            |found: &Finding| found.name == "termination" && found.verdict == Verdict::Holds;
        self.machine.findings().iter().any(holds)
    }

    /// Returns whether the run has been followed far enough.
    fn step(&mut self) -> bool {
        let mut log = Vec::new();
        let within_budget = self.machine.steps() < STEP_BUDGET;
        let Some(Ok(step)) = within_budget.then(|| self.machine.step(Some(&mut log))) else {
            return true;
        };
        let mut news = step.scripted;
        for entry in log {
            match entry.report {
                Report::Round { round, .. } => self.rounds[entry.node] = round,
                Report::Decided(value) => {
                    self.values.push(value);
                    self.first_round.get_or_insert(self.rounds[entry.node]);
                    self.last = Some((step.tick, self.traffic()));
                    news = true;
                }
                _ => {}
            }
        }
        news && step.tick > self.run.setup.last_event() && self.terminated()
    }

    fn row(&self) -> Row {
        let mut values = self.values.clone();
        values.order();
        values.dedup();
        let last = self.last.filter(|_| self.terminated());
        let [messages, background] = last.map_or_else(|| self.traffic(), |(_, sent)| sent);
        let mut failures = self.machine.findings();
        failures.retain(|found| matches!(found.verdict, Verdict::Violated | Verdict::Broken));
        let furthest = self.rounds.iter().map(|(_, &round)| round).max().unwrap_or(0);
        Row {
            left_out: self.left_out,
            values,
            time: last.map(|(tick, _)| tick),
            rounds: self.first_round.unwrap_or(furthest),
            messages,
            background,
            failures,
            scenario: self.run.clone(),
        }
    }
}

/// A crash that waits for one kind of message means nothing to a protocol without
/// that kind. It becomes a plain crash, at the tick at which it really struck.
fn with_portable_crashes(scenario: &Scenario) -> Scenario {
    let waits = |action: &Action| match action {
        Action::Crash { node, during: Some(cut) } if cut.kind.is_some() => Some(*node),
        _ => None,
    };
    let mut portable = scenario.clone();
    let mut machine = scenario.start();
    let events = &mut portable.setup.events;
    while events.iter().any(|event| waits(&event.action).is_some())
        && machine.steps() < STEP_BUDGET
        && let Ok(trace) = machine.traced_step()
    {
        let struck: Option<NodeId> = trace.crashed_after.and(trace.step.node);
        let due = events.iter_mut().filter(|event| event.at <= trace.step.tick);
        let event = due.filter(|event| struck.is_some() && waits(&event.action) == struck).last();
        if let Some((event, node)) = event.zip(struck) {
            (event.at, event.action) = (trace.step.tick, Action::crash(node));
        }
    }
    portable
}
