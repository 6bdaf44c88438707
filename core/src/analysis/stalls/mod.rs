//! Why a run makes no progress.
//!
//! A node's `waiting` text says what it lacks: the nodes that it names, or `need`
//! of any. The snapshot says who cannot supply it. While a message that matters
//! is on its way, there is nothing to explain.

mod radio;
mod scene;

use scene::Scene;

use super::up_to;
use crate::history::History;
use crate::order::Order;
use crate::properties::progress;
use crate::protocols::{consensus, course, membership};
use crate::sim::{
    Finding, FlightView, NodeId, NodeSet, NodeView, Opinion, Position, Report, Role, Round, Verdict,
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

impl Stall {
    fn of_all(text: Text) -> Self {
        Self { node: None, blamed: NodeSet::EMPTY, text }
    }
}

/// A node, and what it waits for.
type Wait = (NodeId, Text);

/// The reasons, the most telling first. Empty while the run is merely under way.
pub fn stalls(history: &mut History, position: Position) -> Vec<Stall> {
    let protocol = history.scenario().protocol;
    if position.tick == 0 {
        return Vec::new();
    }
    if protocol.radio {
        return Vec::from_iter(radio::crowded(history, position).map(Stall::of_all));
    }
    let machine = history.machine(position);
    let snapshot = machine.snapshot(position.tick);
    if !snapshot.findings.iter().any(is_unmet) {
        return Vec::new();
    }
    // Protocols that follow link reports route around cuts.
    let mut scene = Scene::new(&snapshot, protocol.abilities.link_reports);
    let has_views = *protocol == membership::stack::INFO;
    let wait = |node: &NodeView| {
        let own = machine.details(node.id).waiting;
        let wait = own.or_else(|| dead_members(node, scene.crashed).filter(|_| has_views))?;
        Some((node.id, wait))
    };
    let live = snapshot.nodes.iter().filter(|node| !scene.crashed.contains(node.id));
    let mut waits: Vec<Wait> = live.filter_map(wait).collect();
    let ends = course::ALL.iter().chain(consensus::ALL).any(|own| *own == protocol);
    if ends {
        scene.note_retired(&waits);
    } else {
        // In a protocol that runs for ever, only a wait on a named node is a stall.
        waits.retain(|(node, wait)| scene.running.contains(*node) && !wait.nodes().is_empty());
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
        return vec![Stall::of_all(text!(key, round = round))];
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
    let mut unmet = snapshot.findings.iter().filter(|finding| is_unmet(finding));
    let over = unmet.any(|it| it.verdict == Verdict::Violated && !progress::is_overdue(it));
    // Heartbeats keep a run from ever being over, even after a loss has blocked it.
    let mut reasons = snapshot.findings.iter().filter_map(|finding| finding.reason.as_ref());
    let lost = reasons.any(|reason| reason.arguments.contains(&("fate", "lost".into())));
    if !explained.is_empty() || !ends || !(over || lost) {
        return explained;
    }
    waits.retain(|(_, wait)| number(wait, "deadline").is_none());
    let in_vain = |(node, wait): &Wait| stall(*node, wait, NodeSet::EMPTY, text!("stall-silence"));
    waits.iter().map(in_vain).collect()
}

/// Whether it is a property of the "eventually" kind that is not true yet. Only
/// those are false since no tick, until a bound on progress gives them one.
fn is_unmet(finding: &Finding) -> bool {
    finding.role == Role::Property
        && finding.verdict != Verdict::Holds
        && (finding.since.is_none() || progress::is_overdue(finding))
}

/// Between two agreements a node waits for no message. Yet a crashed member stays
/// in its view until the detector gives up on it.
fn dead_members(node: &NodeView, crashed: NodeSet) -> Option<Text> {
    let nodes = crashed.filter(|peer| matches!(node.opinion(peer), Some((Opinion::Up, _))));
    (!nodes.is_empty()).then(|| text!("stall-waits-detector", nodes = nodes))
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
