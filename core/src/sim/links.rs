//! The directed links between nodes, and the state of each.

use super::{Delay, LinkChoice, Network, NodeId, NodeSet, PerNode};
use crate::order::Order;

#[derive(Clone, Copy, Debug, Default)]
struct Quality {
    delay: Option<Delay>,
    loss: Option<u8>,
}

#[derive(Clone, Debug)]
pub struct Links {
    nodes: u16,
    outgoing: PerNode<NodeSet>,
    cut: PerNode<NodeSet>,
    delay: Delay,
    loss: u8,
    /// Settings of single links, which outlast a change to the whole network.
    own: Vec<Quality>,
}

impl Links {
    pub fn new(nodes: u16, network: &Network) -> Self {
        let mut outgoing = PerNode::from_fn(nodes, |node| match network.links {
            None => NodeSet::all(nodes).without(node),
            Some(_) => NodeSet::EMPTY,
        });
        for &[a, b] in network.links.iter().flatten() {
            outgoing[a].insert(b);
            outgoing[b].insert(a);
        }
        for &[from, to] in &network.one_way_links {
            outgoing[from].insert(to);
        }
        Self {
            nodes,
            outgoing,
            cut: PerNode::new(nodes, NodeSet::EMPTY),
            delay: network.delay,
            loss: network.loss,
            own: vec![Quality::default(); usize::from(nodes).pow(2)],
        }
    }

    pub(super) fn position(&self, from: NodeId, to: NodeId) -> usize {
        from.index() * usize::from(self.nodes) + to.index()
    }

    /// The nodes that `from` has a link to, cut or not.
    pub fn neighbours(&self, from: NodeId) -> NodeSet {
        self.outgoing[from]
    }

    pub fn is_cut(&self, from: NodeId, to: NodeId) -> bool {
        self.cut[from].contains(to)
    }

    /// The neighbours that a message from `from` has a chance to reach.
    pub fn working(&self, from: NodeId) -> NodeSet {
        (self.outgoing[from] - self.cut[from]).filter(|to| self.loss(from, to) < 100)
    }

    pub fn delay(&self, from: NodeId, to: NodeId) -> Delay {
        self.own[self.position(from, to)].delay.unwrap_or(self.delay)
    }

    pub fn loss(&self, from: NodeId, to: NodeId) -> u8 {
        self.own[self.position(from, to)].loss.unwrap_or(self.loss)
    }

    /// The delay and loss of links without settings of their own.
    pub fn common(&self) -> (Delay, u8) {
        (self.delay, self.loss)
    }

    /// Those of `among` that `from` reaches over working links inside `among`.
    pub fn reachable(&self, from: NodeId, among: NodeSet) -> NodeSet {
        let (mut reached, mut done) = (NodeSet::from(from), NodeSet::EMPTY);
        while let Some(node) = (reached - done).first() {
            done.insert(node);
            reached |= self.working(node) & among;
        }
        reached
    }

    /// The groups of nodes that no working link joins, in either direction.
    pub fn islands(&self) -> Vec<NodeSet> {
        let mut islands: Vec<NodeSet> = Vec::new();
        for node in NodeId::all(self.nodes) {
            let mut island = self.working(node) | node.into();
            islands.retain(|&other| {
                let apart = (other & island).is_empty();
                if !apart {
                    island |= other;
                }
                apart
            });
            islands.push(island);
        }
        islands.order_by_key(|island| island.first());
        islands
    }

    /// Whether the link exists and this changed it.
    pub(super) fn set_cut(&mut self, from: NodeId, to: NodeId, cut: bool) -> bool {
        let changed = self.outgoing[from].contains(to) && self.is_cut(from, to) != cut;
        if changed {
            self.cut[from].set(to, cut);
        }
        changed
    }

    pub(super) fn set_delay(&mut self, link: Option<LinkChoice>, delay: Delay) {
        match link {
            None => self.delay = delay,
            Some(link) => self.set_own(link, |quality| quality.delay = Some(delay)),
        }
    }

    pub(super) fn set_loss(&mut self, link: Option<LinkChoice>, percent: u8) {
        match link {
            None => self.loss = percent,
            Some(link) => self.set_own(link, |quality| quality.loss = Some(percent)),
        }
    }

    fn set_own(&mut self, link: LinkChoice, change: impl Fn(&mut Quality)) {
        for (from, to) in link.directions() {
            let position = self.position(from, to);
            change(&mut self.own[position]);
        }
    }
}
