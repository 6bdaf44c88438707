//! Names for nodes, sets of nodes, time and values.

use std::fmt;
use std::ops::{BitAnd, BitOr, BitOrAssign, Index, IndexMut, Sub};

pub type Tick = u32;
pub type Round = u32;
pub type Value = i64;

/// A node, numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct NodeId(pub u16);

impl NodeId {
    pub fn index(self) -> usize {
        usize::from(self.0) - 1
    }

    /// Nodes 1 to `count`.
    pub fn all(count: u16) -> impl Iterator<Item = Self> + Clone {
        (1..=count).map(Self)
    }
}

impl fmt::Display for NodeId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "p{}", self.0)
    }
}

/// A set of the nodes 1 to 64. It iterates in increasing order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct NodeSet(u64);

impl NodeSet {
    pub const EMPTY: Self = Self(0);

    pub fn all(count: u16) -> Self {
        NodeId::all(count).collect()
    }

    pub fn contains(self, node: NodeId) -> bool {
        self.0 >> node.index() & 1 == 1
    }

    pub fn insert(&mut self, node: NodeId) {
        self.0 |= 1 << node.index();
    }

    pub fn remove(&mut self, node: NodeId) {
        self.0 &= !(1 << node.index());
    }

    pub fn set(&mut self, node: NodeId, member: bool) {
        if member { self.insert(node) } else { self.remove(node) }
    }

    pub fn without(self, node: NodeId) -> Self {
        self - Self::from(node)
    }

    pub fn len(self) -> u32 {
        self.0.count_ones()
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn first(self) -> Option<NodeId> {
        self.iter().next()
    }

    pub fn filter(self, mut keep: impl FnMut(NodeId) -> bool) -> Self {
        self.iter().filter(|&node| keep(node)).collect()
    }

    pub fn iter(self) -> Members {
        Members(self.0)
    }

    pub fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    pub fn bits(self) -> u64 {
        self.0
    }
}

#[derive(Clone)]
pub struct Members(u64);

impl Iterator for Members {
    type Item = NodeId;

    fn next(&mut self) -> Option<NodeId> {
        let node = (self.0 != 0).then(|| NodeId(self.0.trailing_zeros() as u16 + 1))?;
        self.0 &= self.0 - 1;
        Some(node)
    }
}

impl IntoIterator for NodeSet {
    type Item = NodeId;
    type IntoIter = Members;

    fn into_iter(self) -> Members {
        self.iter()
    }
}

impl From<NodeId> for NodeSet {
    fn from(node: NodeId) -> Self {
        Self(1 << node.index())
    }
}

impl FromIterator<NodeId> for NodeSet {
    fn from_iter<I: IntoIterator<Item = NodeId>>(nodes: I) -> Self {
        nodes.into_iter().fold(Self::EMPTY, |set, node| set | node.into())
    }
}

impl BitOr for NodeSet {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl BitOrAssign for NodeSet {
    fn bitor_assign(&mut self, other: Self) {
        self.0 |= other.0;
    }
}

impl BitAnd for NodeSet {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl Sub for NodeSet {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

/// One `T` for each node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PerNode<T>(Vec<T>);

impl<T> PerNode<T> {
    pub fn new(count: u16, each: T) -> Self
    where
        T: Clone,
    {
        Self(vec![each; usize::from(count)])
    }

    pub fn from_fn(count: u16, each: impl FnMut(NodeId) -> T) -> Self {
        Self(NodeId::all(count).map(each).collect())
    }

    pub fn iter(&self) -> impl Iterator<Item = (NodeId, &T)> {
        (1..).map(NodeId).zip(&self.0)
    }
}

impl<T> Index<NodeId> for PerNode<T> {
    type Output = T;

    fn index(&self, node: NodeId) -> &T {
        &self.0[node.index()]
    }
}

impl<T> IndexMut<NodeId> for PerNode<T> {
    fn index_mut(&mut self, node: NodeId) -> &mut T {
        &mut self.0[node.index()]
    }
}
