//! Why a run makes no progress.
//!
//! A node's `waiting` text says what it lacks: the nodes that it names, or `need`
//! of any. The snapshot says who cannot supply it. While a message that matters
//! is on its way, there is nothing to explain.

use super::up_to;
use crate::history::History;
use crate::order::Order;
use crate::protocols::{consensus, course};
use crate::sim::{
    Condition, FlightState, FlightView, NodeId, NodeSet, NodeView, Position, Report, Role, Round,
    Snapshot, Verdict,
};
use crate::text;
use crate::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct Stall {
    /// The node that is stuck, unless they all are alike.
    pub node: Option<NodeId>,
    /// The nodes that it is stuck on.
    pub blamed: NodeSet,
    /// A whole sentence.
    pub text: Text,
}

/// The reasons, the most telling first. Empty while the run is merely under way.
pub fn stalls(history: &mut History, position: Position) -> Vec<Stall> {
    let protocol = history.scenario().protocol;
    // A radio round waits for nobody.
    if position.tick == 0 || protocol.radio {
        return Vec::new();
    }
    // The others run for ever: for them, only a wait on a named node is a stall.
    let ends = course::ALL.iter().chain(consensus::ALL).any(|own| *own == protocol);
    let machine = history.machine(position);
    let snapshot = machine.snapshot(position.tick);
    let live = snapshot.nodes.iter().filter(|node| node.condition != Condition::Crashed);
    let mut waits: Vec<_> =
        live.filter_map(|node| Some((node.id, machine.details(node.id).waiting?))).collect();
    let mut scene = Scene::new(&snapshot, &waits);
    if !ends {
        scene.retired = NodeSet::EMPTY;
        waits.retain(|(node, wait)| scene.running.contains(*node) && !wait.nodes().is_empty());
    }
    let unfinished = |verdict| {
        snapshot.findings.iter().any(|finding| {
            // Only a property of the "eventually" kind is false since no tick.
            finding.role == Role::Property && finding.verdict == verdict && finding.since.is_none()
        })
    };
    let over = unfinished(Verdict::Violated);
    if !over && !unfinished(Verdict::Pending) {
        return Vec::new();
    }
    let hopeless: NodeSet = waits
        .iter()
        .filter(|(node, wait)| scene.lacks_quorum(*node, wait))
        .map(|wait| wait.0)
        .collect();
    let retries = *protocol == course::paxos::INFO;
    if ends
        && hopeless.is_empty()
        && !waits.is_empty()
        && let Some(round) = going_in_circles(history, position)
    {
        let key = if retries { "stall-views" } else { "stall-rounds" };
        return vec![Stall { node: None, blamed: NodeSet::EMPTY, text: text!(key, round = round) }];
    }
    let matters = |flight: &FlightView| {
        // In a minority, Paxos keeps sending for ever and to no purpose.
        let futile = retries && hopeless.contains(flight.name.to) && flight.name.kind != "DECIDE";
        scene.will_arrive(flight) && !futile
    };
    if snapshot.flights.iter().any(matters) {
        return Vec::new();
    }
    waits.order_by_key(|(node, wait)| {
        (!scene.running.contains(*node), -number(wait, "have").unwrap_or(-1))
    });
    let explained: Vec<_> =
        waits.iter().filter_map(|(node, wait)| scene.explain(*node, wait)).collect();
    // Heartbeats keep a run from ever being over, even after a loss has blocked it.
    let mut reasons = snapshot.findings.iter().filter_map(|finding| finding.reason.as_ref());
    let lost = reasons.any(|reason| reason.arguments.contains(&("fate", "lost".into())));
    if !explained.is_empty() || !ends || !(over || lost) {
        return explained;
    }
    waits.retain(|(_, wait)| number(wait, "deadline").is_none());
    let in_vain =
        |(node, wait): &(NodeId, Text)| stall(*node, wait, NodeSet::EMPTY, text!("stall-silence"));
    waits.iter().map(in_vain).collect()
}

fn stall(node: NodeId, wait: &Text, blamed: NodeSet, cause: Text) -> Stall {
    Stall {
        node: Some(node),
        blamed,
        text: text!("stall", p = node, wait = wait.clone(), cause = cause),
    }
}

fn number(text: &Text, name: &str) -> Option<i64> {
    text.arguments.iter().find(|(known, _)| *known == name)?.1.as_int()
}

/// The latest round, if more rounds than there are nodes have gone by in vain
/// since the scenario last did anything.
fn going_in_circles(history: &History, position: Position) -> Option<Round> {
    let calm_since = history.latest(position.step, |step| step.scripted).unwrap_or(0);
    let enough = usize::from(history.scenario().setup.nodes).max(3) + 2;
    let mut rounds = Vec::new();
    for entry in up_to(history.log(), position.step).iter().rev() {
        match entry.report {
            _ if entry.step <= calm_since => break,
            Report::Decided(_) => break,
            Report::Round { round, .. } if !rounds.contains(&round) => rounds.push(round),
            _ => {}
        }
        if rounds.len() >= enough {
            return rounds.into_iter().max();
        }
    }
    None
}

/// Who can do what at this moment.
struct Scene<'a> {
    snapshot: &'a Snapshot,
    everyone: NodeSet,
    crashed: NodeSet,
    away: NodeSet,
    paused: NodeSet,
    /// Up, but no longer taking part in the consensus.
    retired: NodeSet,
    running: NodeSet,
}

impl<'a> Scene<'a> {
    fn new(snapshot: &'a Snapshot, waits: &[(NodeId, Text)]) -> Self {
        let all = |wanted: &dyn Fn(&NodeView) -> bool| -> NodeSet {
            snapshot.nodes.iter().filter(|node| wanted(node)).map(|node| node.id).collect()
        };
        let everyone = all(&|_| true);
        let crashed = all(&|node| node.condition == Condition::Crashed);
        let away =
            all(&|node| matches!(node.condition, Condition::OffAir | Condition::Disconnected));
        let paused = all(&|node| node.condition == Condition::Paused);
        let running = everyone - crashed - away - paused;
        // Only a connectivity detector makes a node drop out.
        let retired = all(&|node| {
            node.reading.is_some()
                && node.decision.is_none()
                && waits.iter().all(|wait| wait.0 != node.id)
        });
        Self { snapshot, everyone, crashed, away, paused, retired: retired & running, running }
    }

    /// The nodes that have a working link to `node`, or from it.
    fn linked(&self, node: NodeId, inward: bool) -> NodeSet {
        let working = self.snapshot.links.iter().filter(|link| !link.cut && link.loss < 100);
        let ends =
            working.map(|link| if inward { (link.to, link.from) } else { (link.from, link.to) });
        ends.filter(|ends| ends.0 == node).map(|ends| ends.1).chain([node]).collect()
    }

    fn will_arrive(&self, flight: &FlightView) -> bool {
        let (from, to) = (flight.name.from, flight.name.to);
        !flight.routine
            && matches!(flight.state, FlightState::Travelling { .. })
            && self.running.contains(to)
            && self.linked(to, true).contains(from)
    }

    /// Those whose message to `node` the scenario holds back.
    fn withheld(&self, node: NodeId) -> NodeSet {
        let held = self.snapshot.flights.iter().filter(|flight| {
            flight.state == FlightState::Held && !flight.routine && flight.name.to == node
        });
        held.map(|flight| flight.name.from).collect()
    }

    /// The nodes that `node` can ask and hear back from.
    fn partners(&self, node: NodeId) -> NodeSet {
        if !self.running.contains(node) {
            return NodeSet::EMPTY;
        }
        (self.running - self.retired) & self.linked(node, true) & self.linked(node, false)
    }

    fn lacks_quorum(&self, node: NodeId, wait: &Text) -> bool {
        number(wait, "need").is_some_and(|need| i64::from(self.partners(node).len()) < need)
    }

    fn explain(&self, node: NodeId, wait: &Text) -> Option<Stall> {
        if !self.running.contains(node) {
            let key = if self.paused.contains(node) { "stall-paused" } else { "stall-away" };
            return Some(stall(node, wait, node.into(), text!(key, nodes = NodeSet::from(node))));
        }
        let named: NodeSet = wait.nodes().into_iter().collect();
        // A wait without arguments is a node that has given up counting.
        let awaited = match self.lacks_quorum(node, wait) || wait.arguments.is_empty() {
            true => self.everyone,
            false => named,
        };
        let counts = number(wait, "have").is_some();
        let missing = awaited - self.partners(node);
        let held = (self.withheld(node) - missing) & if counts { self.everyone } else { awaited };
        let groups = [
            ("stall-crashed", missing & self.crashed),
            ("stall-away", missing & self.away),
            ("stall-paused", missing & self.paused),
            ("stall-retired", missing & self.retired),
            ("stall-cut-off", missing & (self.running - self.retired)),
            ("stall-held", held),
        ];
        let causes = groups.into_iter().filter(|(_, nodes)| !nodes.is_empty());
        let cause = causes
            .map(|(key, nodes)| text!(key, nodes = nodes))
            .reduce(|first, second| text!("stall-both", first = first, second = second))?;
        Some(stall(node, wait, missing | held, cause))
    }
}
