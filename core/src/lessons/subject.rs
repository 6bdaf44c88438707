//! What a claim can be about, and where the run keeps it.

use crate::Scenario;
use crate::order::Order;
use crate::scenario::problem::{advice, excerpt};
use crate::sim::{Condition, Datum, Machine, NodeId, NodeView, Role, Tick, Variables, Verdict};
use crate::text::Text;
use crate::{fields, text};

#[derive(Clone, Debug, PartialEq)]
pub enum Subject {
    Node(NodeId),
    /// Every node that has not crashed.
    All,
    /// At least one of those.
    Some,
    Monitor(&'static str),
    Assumptions,
    Sent,
    Params,
    Network,
}

const SUBJECTS: [(&str, Subject); 6] = [
    ("all", Subject::All),
    ("some", Subject::Some),
    ("assumptions", Subject::Assumptions),
    ("sent", Subject::Sent),
    ("params", Subject::Params),
    ("network", Subject::Network),
];
const VERDICTS: &[&str] = &["holds", "pending", "violated", "broken"];
const CONDITIONS: [Condition; 7] = {
    use Condition::*;
    [Up, Crashed, Paused, OffAir, Disconnected, CutOff, PartlyConnected]
};

/// The name among `known`, or else advice.
pub fn one_of(word: &str, known: &[&'static str]) -> Result<&'static str, Text> {
    let found = known.iter().copied().find(|&name| name == word);
    found.ok_or_else(|| text!("claim-unknown", word = excerpt(word), advice = advice(word, known)))
}

/// A node's output, then its variables.
fn record(machine: &dyn Machine, node: NodeId) -> Variables {
    let details = machine.details(node);
    [details.output, details.variables].concat()
}

impl Subject {
    pub fn named(word: &str, scenario: &Scenario, machine: &dyn Machine) -> Result<Self, Text> {
        let nodes = scenario.setup.nodes;
        if let Some(number) = word.strip_prefix('p').and_then(|number| number.parse::<u32>().ok()) {
            let node = NodeId::all(nodes).find(|node| u32::from(node.0) == number);
            let absent = text!("expected-node", key = "claims", found = number, nodes = nodes);
            return node.map(Self::Node).ok_or(absent);
        }
        let monitors = machine.findings().into_iter().map(|finding| finding.name);
        let known: Vec<_> = SUBJECTS.iter().map(|it| it.0).chain(["p1"]).chain(monitors).collect();
        let name = one_of(word, &known)?;
        Ok(SUBJECTS.into_iter().find(|it| it.0 == name).map_or(Self::Monitor(name), |it| it.1))
    }

    /// The names that may follow a dot, and the values that the subject itself can have.
    pub fn vocabulary(&self, scenario: &Scenario, machine: &dyn Machine) -> [Vec<&'static str>; 2] {
        match *self {
            Self::Node(_) | Self::All | Self::Some => {
                let node = if let Self::Node(node) = *self { node } else { NodeId(1) };
                let mut names: Vec<_> = record(machine, node).iter().map(|it| it.0).collect();
                names.order();
                names.dedup();
                [names, CONDITIONS.map(Condition::name).to_vec()]
            }
            Self::Monitor(_) => [vec!["since", "witnesses"], VERDICTS.to_vec()],
            Self::Assumptions => [Vec::new(), vec!["hold", "broken"]],
            Self::Sent => [machine.sent().iter().map(|it| it.0).collect(), Vec::new()],
            Self::Network => [vec!["least_delay", "most_delay", "loss"], Vec::new()],
            Self::Params => {
                [scenario.protocol.all_params().map(|it| it.name).collect(), Vec::new()]
            }
        }
    }

    /// One for each node meant, or else one. With `bare`, no dot follows the subject.
    pub fn values(
        &self,
        machine: &dyn Machine,
        tick: Tick,
        params: Datum,
        bare: bool,
    ) -> Vec<Datum> {
        let snapshot = machine.snapshot(tick);
        let one = match *self {
            Self::Node(_) | Self::All | Self::Some => {
                let meant = snapshot.nodes.iter().filter(|view| match *self {
                    Self::Node(node) => view.id == node,
                    _ => view.condition != Condition::Crashed,
                });
                let value = |view: &NodeView| match bare {
                    true => view.condition.name().into(),
                    false => Datum::Record(record(machine, view.id)),
                };
                return meant.map(value).collect();
            }
            Self::Monitor(name) => match snapshot.findings.iter().find(|it| it.name == name) {
                Some(finding) if bare => finding.verdict.name().into(),
                Some(finding) => Datum::Record(fields![
                    since = finding.since.map(|since| since.1),
                    witnesses = Datum::list(finding.witnesses()),
                ]),
                None => return Vec::new(),
            },
            Self::Assumptions => {
                let mut assumed = snapshot.findings.iter().filter(|it| it.role == Role::Assumption);
                let hold = assumed.all(|it| it.verdict == Verdict::Holds);
                if hold { "hold" } else { "broken" }.into()
            }
            Self::Sent if bare => {
                machine.sent().iter().map(|it| i64::from(it.1)).sum::<i64>().into()
            }
            Self::Sent => {
                Datum::Record(machine.sent().iter().map(|it| (it.0, it.1.into())).collect())
            }
            Self::Params => params,
            Self::Network => Datum::Record(fields![
                least_delay = snapshot.delay.least,
                most_delay = snapshot.delay.most,
                loss = snapshot.loss,
            ]),
        };
        vec![one]
    }
}
