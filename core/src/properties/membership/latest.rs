//! Accuracy and completeness: each node's latest sets against its true partition.

use super::facts::{Output, Sets, View};
use crate::fields;
use crate::properties::Tense::{AsItStands, Eventually};
use crate::properties::assumptions::any_of;
use crate::properties::check::Check;
use crate::properties::{Claim, Judge, Witnesses};
use crate::sim::{Cause, Finding, Monitor, NodeId, NodeSet, PerNode, Report, World};

/// Each node with those that it reaches and that reach it. A crashed or
/// disconnected node is alone, and relays nothing.
pub fn partitions(world: &World) -> PerNode<NodeSet> {
    let (count, among) = (world.everyone.len() as u16, world.connected());
    let reached = PerNode::from_fn(count, |p| match among.contains(p) {
        true => world.links.reachable(p, among),
        false => p.into(),
    });
    PerNode::from_fn(count, |p| reached[p].filter(|q| reached[q].contains(p)))
}

/// The nodes that `sets` gets wrong, given its holder's partition.
type Mistakes = fn(Sets, NodeSet, &World) -> NodeSet;

const LEFT_OUT: Mistakes = |sets, partition, _| partition - sets.members;
const ACCUSED: Mistakes = |sets, partition, _| partition & sets.outsiders();
const KEPT: Mistakes = |sets, partition, _| sets.members - partition;
const UNLISTED: Mistakes = |sets, partition, world| world.alive() - partition - sets.outsiders();

pub fn of_views(nodes: u16) -> Vec<Box<dyn Monitor>> {
    let read = |report: &Report| Some(View::from_report(report)?.sets);
    [("agm1-1", LEFT_OUT), ("agm1-2", ACCUSED), ("agm2-1", KEPT), ("agm2-2", UNLISTED)]
        .map(|(name, mistakes)| Latest::boxed(name, nodes, read, mistakes))
        .into()
}

pub fn of_outputs(nodes: u16) -> Vec<Box<dyn Monitor>> {
    let read = |report: &Report| Some(Output::from_report(report)?.sets);
    let missed: Mistakes = |sets, partition, world| world.everyone - partition - sets.outsiders();
    [("partition-completeness", missed), ("eventual-partition-accuracy", ACCUSED)]
        .map(|(name, mistakes)| Latest::boxed(name, nodes, read, mistakes))
        .into()
}

#[derive(Clone)]
struct Latest {
    judge: Judge,
    read: fn(&Report) -> Option<Sets>,
    mistakes: Mistakes,
    sets: PerNode<Sets>,
    partitions: PerNode<NodeSet>,
    /// The connected nodes for which `partitions` was computed.
    connected: Option<NodeSet>,
    outdated: bool,
}

impl Latest {
    fn boxed(
        name: &'static str,
        nodes: u16,
        read: fn(&Report) -> Option<Sets>,
        mistakes: Mistakes,
    ) -> Box<dyn Monitor> {
        Box::new(Self {
            judge: Judge::new(Claim::property(name, Eventually)),
            read,
            mistakes,
            sets: PerNode::new(nodes, Sets::default()),
            partitions: PerNode::new(nodes, NodeSet::EMPTY),
            connected: None,
            outdated: true,
        })
    }
}

impl Monitor for Latest {
    fn on_report(&mut self, _: &World, node: NodeId, report: &Report) {
        if let Some(sets) = (self.read)(report) {
            (self.sets[node], self.outdated) = (sets, true);
        }
    }

    fn on_change(&mut self, world: &World) {
        // Only scripted events change the links.
        if self.connected != Some(world.connected()) || matches!(world.cause, Cause::Scripted(_)) {
            self.partitions = partitions(world);
            (self.connected, self.outdated) = (Some(world.connected()), true);
        }
        if std::mem::take(&mut self.outdated) {
            let against = world.alive().iter().find_map(|p| {
                let nodes = (self.mistakes)(self.sets[p], self.partitions[p], world);
                (!nodes.is_empty()).then(|| fields![p = p, nodes = nodes])
            });
            self.judge.rule(world, against);
        }
    }

    fn finding(&self, settled: bool) -> Finding {
        self.judge.finding(settled)
    }

    fn fork(&self) -> Box<dyn Monitor> {
        Box::new(self.clone())
    }
}

/// The nodes whose detector the scenario scripts, and can keep wrong for ever.
#[derive(Clone, Default)]
struct Scripted(NodeSet);

impl Check for Scripted {
    fn note(&mut self, _: &World, node: NodeId, report: &Report) {
        if let Some(output) = Output::from_report(report) {
            self.0.set(node, output.scripted);
        }
    }

    fn against(&mut self, world: &World) -> Witnesses {
        any_of(self.0 - world.crashed)
    }
}

pub fn scripts_end() -> Box<dyn Monitor> {
    Scripted::default().judging(Claim::assumption("scripts-end", AsItStands))
}
