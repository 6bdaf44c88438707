//! Who can do what at one moment, and so who cannot end a wait.

use super::{Stall, Wait, number, stall};
use crate::sim::{
    Condition, Datum, FlightState, FlightView, NodeId, NodeSet, NodeView, PerNode, Snapshot,
};
use crate::text;
use crate::text::Text;

pub struct Scene<'a> {
    snapshot: &'a Snapshot,
    everyone: NodeSet,
    pub crashed: NodeSet,
    away: NodeSet,
    paused: NodeSet,
    /// Up, but no longer taking part in the consensus.
    retired: NodeSet,
    pub running: NodeSet,
    /// Each node, and those to which it has a working link.
    linked: PerNode<NodeSet>,
    /// The same, and those beyond them if the protocol routes its messages.
    reached: PerNode<NodeSet>,
}

impl<'a> Scene<'a> {
    pub fn new(snapshot: &'a Snapshot, routes: bool) -> Self {
        let all = |wanted: &dyn Fn(&NodeView) -> bool| -> NodeSet {
            snapshot.nodes.iter().filter(|node| wanted(node)).map(|node| node.id).collect()
        };
        let everyone = all(&|_| true);
        let crashed = all(&|node| node.condition == Condition::Crashed);
        let away =
            all(&|node| matches!(node.condition, Condition::OffAir | Condition::Disconnected));
        let paused = all(&|node| node.condition == Condition::Paused);
        let running = everyone - crashed - away - paused;

        let mut linked = PerNode::from_fn(everyone.len() as u16, NodeSet::from);
        for link in snapshot.links.iter().filter(|link| !link.cut && link.loss < 100) {
            linked[link.from].insert(link.to);
        }
        let mut reached = linked.clone();
        for relay in running.filter(|_| routes) {
            let onward = reached[relay];
            for node in everyone.filter(|node| reached[node].contains(relay)) {
                reached[node] |= onward;
            }
        }
        let retired = NodeSet::EMPTY;
        Self { snapshot, everyone, crashed, away, paused, retired, running, linked, reached }
    }

    /// In a consensus, a node that neither decides nor waits has dropped out.
    /// Only a connectivity detector makes it do so.
    pub fn note_retired(&mut self, waits: &[Wait]) {
        self.retired = self.running.filter(|id| {
            let node = self.snapshot.node(id);
            node.reading.is_some()
                && node.decision.is_none()
                && waits.iter().all(|wait| wait.0 != id)
        });
    }

    /// Whether it is no routine, and can get to the node that it is meant for.
    pub fn will_arrive(&self, flight: &FlightView) -> bool {
        let (from, to) = (flight.name.from, flight.name.to);
        let addressee = end_of_route(flight).unwrap_or(to);
        !flight.routine
            && matches!(flight.state, FlightState::Travelling { .. })
            && (self.running & self.linked[from]).contains(to)
            && (self.running & self.reached[to]).contains(addressee)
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
        let asked = (self.running - self.retired) & self.reached[node];
        asked.filter(|peer| self.reached[peer].contains(node))
    }

    pub fn lacks_quorum(&self, node: NodeId, wait: &Text) -> bool {
        number(wait, "need").is_some_and(|need| i64::from(self.partners(node).len()) < need)
    }

    pub fn explain(&self, node: NodeId, wait: &Text) -> Option<Stall> {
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

fn end_of_route(flight: &FlightView) -> Option<NodeId> {
    let (_, route) = flight.fields.iter().find(|(name, _)| *name == "route")?;
    let Datum::List(hops) = route else { return None };
    if let Some(&Datum::Node(end)) = hops.last() { Some(end) } else { None }
}
