//! The properties of heartbeat counters, and of the suspicions drawn from them.

use super::Tense::{Always, Eventually};
use super::{Claim, Judge, Rule, Witnesses};
use crate::fields;
use crate::sim::{Cause, Finding, Monitor, NodeId, NodeSet, PerNode, Report, Tick, World};

/// A crashed node that was last seen disconnected is accounted for too.
pub const STRONG_COMPLETENESS: Rule = Claim::property("strong-completeness", Eventually)
    .worded("neighbour-completeness")
    .unless(|world| {
        world.crashed.iter().find_map(|crashed| {
            let watchers = world.links.neighbours(crashed) & world.connected();
            let unaware = watchers.filter(|node| {
                let belief = &world.beliefs[node];
                !(belief.suspects | belief.sees_disconnected).contains(crashed)
            });
            (!unaware.is_empty()).then(|| fields![nodes = unaware, q = crashed])
        })
    });

/// Those of `among` that none of `among` suspects.
fn trusted(world: &World, among: NodeSet) -> NodeSet {
    among.iter().fold(among, |set, node| set - world.beliefs[node].suspects)
}

pub(super) fn nobody_trusted(world: &World, among: NodeSet) -> Witnesses {
    (trusted(world, among).is_empty() && !among.is_empty()).then(Vec::new)
}

/// Holds since the tick from which one same node has gone unsuspected.
#[derive(Clone)]
pub struct EventualWeakAccuracy {
    judge: Judge,
    among: fn(&World) -> NodeSet,
    /// For each node now unsuspected, the step and tick since which it has been.
    trusted_since: Vec<(NodeId, (u32, Tick))>,
}

impl EventualWeakAccuracy {
    pub fn among(among: fn(&World) -> NodeSet) -> Box<dyn Monitor> {
        Self::judging(Claim::property("eventual-weak-accuracy", Eventually), among)
    }

    pub(super) fn judging(claim: Claim, among: fn(&World) -> NodeSet) -> Box<dyn Monitor> {
        Box::new(Self { judge: Judge::new(claim), among, trusted_since: Vec::new() })
    }
}

impl Monitor for EventualWeakAccuracy {
    fn reads_reports(&self) -> bool {
        false
    }

    fn on_change(&mut self, world: &World) {
        let among = (self.among)(world);
        let mut trusted = trusted(world, among);
        self.trusted_since.retain(|&(node, _)| trusted.contains(node));
        self.trusted_since.iter().for_each(|&(node, _)| trusted.remove(node));
        self.trusted_since.extend(trusted.iter().map(|node| (node, (world.step, world.now))));
        self.judge.rule(world, nobody_trusted(world, among));
    }

    fn finding(&self, settled: bool) -> Finding {
        let since = self.trusted_since.first().map(|entry| entry.1);
        Finding { since, ..self.judge.finding(settled) }
    }

    fn fork(&self) -> Box<dyn Monitor> {
        Box::new(self.clone())
    }
}

/// Judges each change of a counter.
#[derive(Clone)]
pub struct Counters {
    judge: Judge,
    last: PerNode<PerNode<u32>>,
    allowed: fn(&World, NodeId, u32, u32) -> bool,
}

impl Counters {
    fn boxed(
        name: &'static str,
        nodes: u16,
        allowed: fn(&World, NodeId, u32, u32) -> bool,
    ) -> Box<dyn Monitor> {
        let judge = Judge::new(Claim::property(name, Always));
        Box::new(Self { judge, last: PerNode::new(nodes, PerNode::new(nodes, 0)), allowed })
    }

    pub fn never_fall(nodes: u16) -> Box<dyn Monitor> {
        Self::boxed("counters-never-fall", nodes, |_, _, before, after| after >= before)
    }

    /// A crashed peer has finitely many messages under way, so its counter is
    /// bounded if it rises only by one for each.
    pub fn bounded_for_crashed(nodes: u16) -> Box<dyn Monitor> {
        Self::boxed("counters-bounded", nodes, |world, peer, before, after| {
            let arrived = matches!(world.cause, Cause::Delivery(message) if message.from == peer);
            !world.crashed.contains(peer) || after <= before + u32::from(arrived)
        })
    }
}

impl Monitor for Counters {
    fn on_report(&mut self, world: &World, node: NodeId, report: &Report) {
        let Report::Counter { peer, count } = *report else { return };
        let before = std::mem::replace(&mut self.last[node][peer], count);
        if !(self.allowed)(world, peer, before, count) {
            self.judge
                .rule(world, Some(fields![p = node, q = peer, before = before, after = count]));
        }
    }

    fn finding(&self, settled: bool) -> Finding {
        self.judge.finding(settled)
    }

    fn fork(&self) -> Box<dyn Monitor> {
        Box::new(self.clone())
    }
}

pub fn monitors(nodes: u16) -> Vec<Box<dyn Monitor>> {
    vec![
        STRONG_COMPLETENESS.boxed(),
        EventualWeakAccuracy::among(World::connected),
        Counters::never_fall(nodes),
        Counters::bounded_for_crashed(nodes),
    ]
}
