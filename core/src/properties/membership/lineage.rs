//! Which view followed which, and at whom.

use std::collections::{BTreeMap, BTreeSet};

use super::facts::{View, ViewId};
use crate::sim::{NodeId, NodeSet, PerNode, Tick};

/// A view and its place in the run.
#[derive(Clone, Debug, PartialEq)]
pub struct Generation {
    pub view: View,
    /// The step and tick of its first installation.
    pub since: (u32, Tick),
    pub installers: NodeSet,
    /// Those that have installed another view since.
    pub leavers: NodeSet,
    /// The views that it replaced, by position, each with the nodes that came from it.
    pub predecessors: Vec<(usize, NodeSet)>,
}

#[derive(Clone, Debug)]
pub struct Lineage {
    /// In the order of their first installation.
    pub generations: Vec<Generation>,
    positions: BTreeMap<ViewId, usize>,
    current: PerNode<Option<usize>>,
}

impl Lineage {
    pub fn new(nodes: u16) -> Self {
        Self {
            generations: Vec::new(),
            positions: BTreeMap::new(),
            current: PerNode::new(nodes, None),
        }
    }

    pub fn current(&self, node: NodeId) -> Option<&Generation> {
        self.current[node].map(|position| &self.generations[position])
    }

    pub fn find(&self, id: ViewId) -> Option<&Generation> {
        self.positions.get(&id).map(|&position| &self.generations[position])
    }

    pub fn install(&mut self, node: NodeId, view: View, since: (u32, Tick)) {
        let position = *self.positions.entry(view.id).or_insert(self.generations.len());
        if position == self.generations.len() {
            let (installers, leavers, predecessors) = Default::default();
            self.generations.push(Generation { view, since, installers, leavers, predecessors });
        }
        self.generations[position].installers.insert(node);
        let Some(old) = self.current[node].replace(position) else { return };
        self.generations[old].leavers.insert(node);
        let predecessors = &mut self.generations[position].predecessors;
        match predecessors.iter_mut().find(|(known, _)| *known == old) {
            Some((_, nodes)) => nodes.insert(node),
            None => predecessors.push((old, node.into())),
        }
    }

    /// Whether a chain of successors, perhaps empty, leads from `earlier` to `later`.
    pub fn leads(&self, earlier: ViewId, later: ViewId) -> bool {
        let Some(&start) = self.positions.get(&later) else { return false };
        // The usual case, which spares the search.
        if self.find(earlier).is_none_or(|earlier| earlier.leavers.is_empty()) {
            return earlier == later;
        }
        let (mut seen, mut open) = (BTreeSet::from([start]), vec![start]);
        while let Some(position) = open.pop() {
            let generation = &self.generations[position];
            if generation.view.id == earlier {
                return true;
            }
            let before = generation.predecessors.iter().map(|&(before, _)| before);
            open.extend(before.filter(|&before| seen.insert(before)));
        }
        false
    }
}
