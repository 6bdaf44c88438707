//! The network as one node believes it, and the ways through it.

use super::MAX_NODES;
use crate::fields;
use crate::sim::{Datum, Digest, Field, NodeId, NodeSet, PerNode, Variables};

/// A walk that visits no node twice. It is small enough to copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Path {
    nodes: [u8; MAX_NODES as usize],
    len: u8,
}

impl Path {
    pub fn starting_at(origin: NodeId) -> Self {
        Self { nodes: [0; MAX_NODES as usize], len: 0 }.then(origin)
    }

    pub fn then(mut self, node: NodeId) -> Self {
        self.nodes[usize::from(self.len)] = node.0 as u8;
        self.len += 1;
        self
    }

    pub fn iter(&self) -> impl Iterator<Item = NodeId> {
        self.nodes[..self.len.into()].iter().map(|&node| NodeId(node.into()))
    }

    pub fn origin(&self) -> NodeId {
        NodeId(self.nodes[0].into())
    }

    pub fn end(&self) -> NodeId {
        NodeId(self.nodes[self.hops() as usize].into())
    }

    pub fn hops(&self) -> u32 {
        u32::from(self.len) - 1
    }

    pub fn after(&self, node: NodeId) -> Option<NodeId> {
        self.iter().skip_while(|&each| each != node).nth(1)
    }
}

impl Field for Path {
    fn absorb(&self, digest: &mut Digest) {
        self.nodes[..self.len.into()].absorb(digest);
    }

    fn datum(&self) -> Datum {
        Datum::list(self.iter())
    }
}

/// The links into one node, by their other ends. A link is in no set until it
/// has carried a heartbeat, timed out or been reported down.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Inlinks {
    pub live: NodeSet,
    pub silent: NodeSet,
    /// According to the link layer.
    pub down: NodeSet,
}

impl Inlinks {
    /// The links that may still work.
    pub fn standing(self) -> NodeSet {
        self.live | self.silent
    }

    pub fn with_down(self, nodes: NodeSet) -> Self {
        Self { live: self.live - nodes, silent: self.silent - nodes, down: self.down | nodes }
    }
}

#[derive(Clone, Debug)]
pub struct Graph {
    pub into: PerNode<Inlinks>,
    /// The nodes that relay: all but those that announced their departure.
    pub present: NodeSet,
}

impl Graph {
    pub fn new(nodes: u16) -> Self {
        Self { into: PerNode::new(nodes, Inlinks::default()), present: NodeSet::all(nodes) }
    }

    /// A shortest path over live links.
    pub fn route(&self, from: NodeId, to: NodeId) -> Option<Path> {
        let mut towards = [to; MAX_NODES as usize];
        let mut reached = self.present & to.into();
        let mut frontier = reached;
        while !reached.contains(from) {
            frontier.first()?;
            for node in std::mem::take(&mut frontier) {
                let found = (self.into[node].live & self.present) - reached;
                found.iter().for_each(|before| towards[before.index()] = node);
                reached |= found;
                frontier |= found;
            }
        }
        let mut path = Path::starting_at(from);
        while path.end() != to {
            path = path.then(towards[path.end().index()]);
        }
        Some(path)
    }

    /// Hops from `a` to `b` and back, over live links.
    pub fn round_trip(&self, a: NodeId, b: NodeId) -> Option<u32> {
        Some(self.route(a, b)?.hops() + self.route(b, a)?.hops())
    }

    /// The nodes that may be in the partition of `me`: standing links lead there and back.
    pub fn circle(&self, me: NodeId) -> NodeSet {
        let closure = |next: &dyn Fn(NodeSet) -> NodeSet| {
            let mut set = NodeSet::from(me);
            loop {
                let more = (next(set) & self.present) - set;
                if more.is_empty() {
                    return set;
                }
                set |= more;
            }
        };
        let fed_by = |set| self.present.filter(|to| !(self.into[to].standing() & set).is_empty());
        closure(&fed_by) & closure(&|set| self.feeding(set))
    }

    /// The nodes with a standing link into `set`.
    pub fn feeding(&self, set: NodeSet) -> NodeSet {
        set.iter().fold(NodeSet::EMPTY, |found, to| found | self.into[to].standing())
    }

    pub fn variables(&self) -> Variables {
        let marked = |mark: fn(&Inlinks) -> NodeSet| {
            let sets = self.into.iter().map(|(to, links)| (to, mark(links)));
            let filled = sets.filter(|(_, set)| !set.is_empty());
            Datum::ByNode(filled.map(|(to, set)| (to, set.into())).collect())
        };
        fields![
            live = marked(|links| links.live),
            silent = marked(|links| links.silent),
            down = marked(|links| links.down),
        ]
    }
}
