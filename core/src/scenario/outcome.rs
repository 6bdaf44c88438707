//! How a run ended: what `hearsay run` reports.

use serde::{Serialize, Serializer};

use super::Scenario;
use crate::fields;
use crate::sim::{Datum, Digest, Ending, Finding, Machine, NodeId, Role, Status, Verdict};

#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub protocol: &'static str,
    pub variant: &'static str,
    pub digest: Digest,
    /// Deliveries, timer firings and scripted events executed.
    pub events: u32,
    pub ending: Ending,
    pub sent_by_kind: Vec<(&'static str, u32)>,
    pub nodes: Vec<NodeOutcome>,
    pub findings: Vec<Finding>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct NodeOutcome {
    pub id: NodeId,
    pub status: Status,
    /// A [`Datum::Record`].
    pub output: Datum,
}

impl Outcome {
    pub fn of(scenario: &Scenario, machine: &dyn Machine, ending: Ending) -> Self {
        let snapshot = machine.snapshot(scenario.setup.until - 1);
        let nodes = snapshot.nodes.iter().map(|node| NodeOutcome {
            id: node.id,
            status: node.condition.status(),
            output: Datum::Record(machine.details(node.id).output),
        });
        Self {
            protocol: scenario.protocol.id,
            variant: scenario.setup.variant,
            digest: machine.digest(),
            events: machine.steps(),
            ending,
            sent_by_kind: machine.sent(),
            nodes: nodes.collect(),
            findings: snapshot.findings,
        }
    }

    pub fn sent(&self) -> i64 {
        self.sent_by_kind.iter().map(|&(_, count)| i64::from(count)).sum()
    }

    pub fn violated(&self) -> bool {
        self.findings.iter().any(|finding| finding.verdict == Verdict::Violated)
    }

    pub fn verdict(&self, name: &str) -> Option<Verdict> {
        self.findings.iter().find(|finding| finding.name == name).map(|finding| finding.verdict)
    }

    fn findings_of(&self, role: Role) -> Datum {
        Datum::list(self.findings.iter().filter(|finding| finding.role == role).map(|finding| {
            let (step, tick) = finding.since.unzip();
            Datum::Record(fields![
                name = finding.name,
                verdict = finding.verdict.name(),
                since = tick,
                step = step,
                witnesses = Datum::list(finding.witnesses()),
                reason = finding.reason.clone(),
            ])
        }))
    }
}

impl Serialize for Outcome {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let by_kind = self.sent_by_kind.iter().map(|&(kind, count)| (kind, count.into())).collect();
        let nodes = self.nodes.iter().map(|node| {
            Datum::Record(fields![
                id = node.id,
                status = node.status.name(),
                output = node.output.clone()
            ])
        });
        Datum::Record(fields![
            protocol = self.protocol,
            variant = self.variant,
            digest = self.digest.to_string(),
            events = self.events,
            ending = self.ending.name(),
            messages = Datum::Record(fields![sent = self.sent(), by_kind = Datum::Record(by_kind)]),
            nodes = Datum::list(nodes),
            properties = self.findings_of(Role::Property),
            assumptions = self.findings_of(Role::Assumption),
        ])
        .serialize(out)
    }
}
