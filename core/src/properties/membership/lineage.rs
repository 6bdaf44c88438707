//! Which view followed which, and at whom.

use super::facts::{View, ViewId};
use crate::sim::{NodeId, NodeSet, PerNode, Tick};
use crate::sorted_map::SortedMap;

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
    /// By coordinator first: the views of each come in the order of their names.
    positions: SortedMap<NodeId, SortedMap<ViewId, usize>>,
    current: PerNode<Option<usize>>,
}

impl Lineage {
    pub fn new(nodes: u16) -> Self {
        Self {
            generations: Vec::new(),
            positions: SortedMap::new(),
            current: PerNode::new(nodes, None),
        }
    }

    pub fn current(&self, node: NodeId) -> Option<&Generation> {
        self.current[node].map(|position| &self.generations[position])
    }

    pub fn find(&self, id: ViewId) -> Option<&Generation> {
        self.position(id).map(|position| &self.generations[position])
    }

    fn position(&self, id: ViewId) -> Option<usize> {
        self.positions.get(&id.accord.coordinator)?.get(&id).copied()
    }

    pub fn install(&mut self, node: NodeId, view: View, since: (u32, Tick)) {
        let positions = self.positions.entry(view.id.accord.coordinator).or_default();
        let position = *positions.entry(view.id).or_insert(self.generations.len());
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
        let Some(start) = self.position(later) else { return false };
        // The usual case, which spares the search.
        if self.find(earlier).is_none_or(|earlier| earlier.leavers.is_empty()) {
            return earlier == later;
        }
        let (mut seen, mut open) = (vec![false; self.generations.len()], vec![start]);
        while let Some(position) = open.pop() {
            let generation = &self.generations[position];
            if generation.view.id == earlier {
                return true;
            }
            if !std::mem::replace(&mut seen[position], true) {
                open.extend(generation.predecessors.iter().map(|&(before, _)| before));
            }
        }
        false
    }
}
