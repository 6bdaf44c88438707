//! Several consensus protocols on the same faults.

use super::STEP_BUDGET;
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
    let mut run = if protocol == scenario.protocol {
        scenario.clone()
    } else {
        with_portable_crashes(scenario).under(protocol)
    };
    let rounds_of_all = 10 * Tick::from(run.setup.nodes) * run.setup.network.delay.most;
    run.setup.until = run.setup.until.max(rounds_of_all.clamp(LEAST_UNTIL, limits::UNTIL));
    let last_event = run.setup.events.iter().map(|event| event.at).max().unwrap_or(0);
    let kinds = (protocol.kinds)();
    let traffic = |machine: &dyn Machine| {
        let sent = machine.sent();
        [false, true].map(|routine| {
            let of_sort = sent.iter().zip(&kinds).filter(|(_, kind)| kind.routine == routine);
            of_sort.map(|(&(_, count), _)| count).sum::<u32>()
        })
    };
    let terminated = |machine: &dyn Machine| {
        let holds =
            |found: &Finding| found.name == "termination" && found.verdict == Verdict::Holds;
        machine.findings().iter().any(holds)
    };

    let (mut machine, mut log) = (run.start(), Vec::new());
    let mut rounds = PerNode::new(run.setup.nodes, 0);
    let (mut values, mut first_round, mut last) = (Vec::new(), None, None);
    while machine.steps() < STEP_BUDGET
        && let Ok(step) = machine.step(Some(&mut log))
    {
        let mut news = step.scripted;
        for entry in log.drain(..) {
            match entry.report {
                Report::Round { round, .. } => rounds[entry.node] = round,
                Report::Decided(value) => {
                    values.push(value);
                    first_round.get_or_insert(rounds[entry.node]);
                    last = Some((step.tick, traffic(machine.as_ref())));
                    news = true;
                }
                _ => {}
            }
        }
        if news && step.tick > last_event && terminated(machine.as_ref()) {
            break;
        }
    }
    values.order();
    values.dedup();
    let last = last.filter(|_| terminated(machine.as_ref()));
    let [messages, background] = last.map_or_else(|| traffic(machine.as_ref()), |(_, sent)| sent);
    let mut failures = machine.findings();
    failures.retain(|found| matches!(found.verdict, Verdict::Violated | Verdict::Broken));
    let furthest = rounds.iter().map(|(_, &round)| round).max().unwrap_or(0);
    Row {
        left_out: scenario.setup.events.len() - run.setup.events.len(),
        values,
        time: last.map(|(tick, _)| tick),
        rounds: first_round.unwrap_or(furthest),
        messages,
        background,
        failures,
        scenario: run,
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
