//! Changes to a scenario's nodes and links. Events, values, positions and
//! default parameters follow, so the result is always a valid file. A refused
//! edit leaves the scenario as it was.

use std::f64::consts::TAU;

use super::{STAGE_EXTENT, Scenario, default_of};
use crate::sim::{Action, Domain, LinkChoice, Network, NodeId, NodeSet, Params};
use crate::text;
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Chain,
    Ring,
    /// Around node 1.
    Star,
    /// Two complete halves, joined by one link.
    Clusters,
    Complete,
}

impl Shape {
    pub const ALL: [Self; 5] =
        [Self::Chain, Self::Ring, Self::Star, Self::Clusters, Self::Complete];

    pub fn name(self) -> &'static str {
        ["chain", "ring", "star", "clusters", "complete"][self as usize]
    }

    pub fn title(self) -> Text {
        Text::new(format!("shape-{}", self.name()))
    }

    /// Whether it has a link between `a` and the higher-numbered `b`.
    fn joins(self, nodes: u16, [NodeId(a), NodeId(b)]: [NodeId; 2]) -> bool {
        let half = nodes.div_ceil(2);
        match self {
            Self::Chain => b == a + 1,
            Self::Ring => b == a + 1 || (a, b) == (1, nodes),
            Self::Star => a == 1,
            Self::Clusters => (a <= half) == (b <= half) || (a, b) == (half, half + 1),
            Self::Complete => true,
        }
    }

    /// Empty where the automatic layout, a circle, suits.
    fn positions(self, nodes: u16) -> Vec<[u16; 2]> {
        let around = |x: f64, radius: f64, turn: f64| {
            let (sin, cos) = (turn * TAU).sin_cos();
            [x + radius * cos, 0.5 + 0.5 * sin]
        };
        let (n, half) = (f64::from(nodes), f64::from(nodes.div_ceil(2)));
        let place = |i: f64| match self {
            // A zigzag has longer links, on which messages can be read.
            Self::Chain if (3..=10).contains(&nodes) => Some([i / (n - 1.0), 0.9 - i % 2.0 * 0.8]),
            Self::Star if i == 0.0 => Some([0.5, 0.5]),
            Self::Star => Some(around(0.5, 0.4, (i - 1.0) / (n - 1.0) - 0.25)),
            // The ends of the bridge face each other.
            Self::Clusters if i < half => Some(around(0.16, 0.16, (i + 1.0) / half)),
            Self::Clusters => Some(around(0.84, 0.16, (i - half) / (n - half) + 0.5)),
            _ => None,
        };
        let scale = |share: f64| (share * f64::from(STAGE_EXTENT)).round() as u16;
        (0..nodes).filter_map(|i| Some(place(i.into())?.map(scale))).collect()
    }
}

fn pairs(nodes: u16) -> impl Iterator<Item = [NodeId; 2]> {
    NodeId::all(nodes).flat_map(move |a| (a.0 + 1..=nodes).map(move |b| [a, NodeId(b)]))
}

/// Why an edit was refused, if it was.
pub type Edited = Result<(), Text>;

impl Scenario {
    /// Whether the links are exactly those of `shape`. Few nodes fit several shapes.
    pub fn has_shape(&self, shape: Shape) -> bool {
        let (nodes, network) = (self.setup.nodes, &self.setup.network);
        pairs(nodes).all(|[a, b]| {
            [network.has_link(a, b), network.has_link(b, a)] == [shape.joins(nodes, [a, b]); 2]
        })
    }

    pub fn set_shape(&mut self, shape: Shape) -> Edited {
        let nodes = self.setup.nodes;
        self.reshape(None, |new| {
            new.positions = shape.positions(nodes);
            rewire(&mut new.setup.network, nodes, |a, b| shape.joins(nodes, [a.min(b), a.max(b)]));
        })
    }

    /// Adds a node with the next number. A network that has a shape keeps it;
    /// in any other, the node is linked to the last one.
    pub fn add_node(&mut self) -> Edited {
        let (last, most) = (NodeId(self.setup.nodes), self.protocol.max_nodes);
        if last.0 >= most {
            return Err(text!("topology-too-many", protocol = self.protocol.id, most = most));
        }
        let (node, old) = (NodeId(last.0 + 1), self.setup.network.clone());
        let preferred = [Shape::Complete, Shape::Chain, Shape::Ring, Shape::Star, Shape::Clusters];
        let shape = preferred.into_iter().find(|&shape| self.has_shape(shape));
        let laid_out = shape.filter(|shape| self.positions == shape.positions(last.0));
        self.reshape(None, |new| {
            let setup = &mut new.setup;
            setup.nodes = node.0;
            setup.values.push(10 * i64::from(node.0));
            rewire(&mut setup.network, node.0, |a, b| match shape {
                Some(shape) => shape.joins(node.0, [a.min(b), a.max(b)]),
                None if a.max(b) == node => a.min(b) == last,
                None => old.has_link(a, b),
            });
            // In no group, it would bridge every partition.
            for event in &mut setup.events {
                if let Action::Partition { groups, .. } = &mut event.action
                    && let Some(group) = groups.iter_mut().find(|group| group.contains(&last))
                {
                    group.push(node);
                }
            }
            match laid_out {
                Some(shape) => new.positions = shape.positions(node.0),
                None => new.positions.extend(free_place(&new.positions)),
            }
        })
    }

    /// Removes `node` with its links and events. Higher nodes move down by one.
    pub fn remove_node(&mut self, node: NodeId) -> Edited {
        self.check_nodes([node])?;
        if self.setup.nodes == 1 {
            return Err(text!("topology-last-node"));
        }
        let old = self.setup.network.clone();
        let was = |p: NodeId| NodeId(p.0 + u16::from(p >= node));
        self.reshape(Some(node), |new| {
            let setup = &mut new.setup;
            setup.nodes -= 1;
            setup.values.remove(node.index());
            rewire(&mut setup.network, setup.nodes, |a, b| old.has_link(was(a), was(b)));
            if !new.positions.is_empty() {
                new.positions.remove(node.index());
            }
        })
    }

    pub fn add_link(&mut self, link: LinkChoice) -> Edited {
        self.set_link(link, true)
    }

    pub fn remove_link(&mut self, link: LinkChoice) -> Edited {
        self.set_link(link, false)
    }

    fn set_link(&mut self, link: LinkChoice, exists: bool) -> Edited {
        self.check_nodes([link.from, link.to])?;
        if link.from == link.to {
            return Err(text!("topology-loop", node = link.from));
        }
        let old = self.setup.network.clone();
        self.reshape(None, |new| {
            rewire(&mut new.setup.network, new.setup.nodes, |a, b| {
                if link.directions().any(|way| way == (a, b)) { exists } else { old.has_link(a, b) }
            });
        })
    }

    fn check_nodes(&self, named: impl IntoIterator<Item = NodeId>) -> Edited {
        let nodes = self.setup.nodes;
        match named.into_iter().find(|node| !(1..=nodes).contains(&node.0)) {
            Some(unknown) => Err(text!("topology-unknown-node", node = unknown.0, nodes = nodes)),
            None => Ok(()),
        }
    }

    fn reshape(&mut self, removed: Option<NodeId>, change: impl FnOnce(&mut Self)) -> Edited {
        let mut new = self.clone();
        change(&mut new);
        let renumbering = Renumbering { removed, network: &new.setup.network };
        new.setup.events.retain_mut(|event| renumbering.action(&mut event.action).is_some());
        let mut chosen = Params::default();
        for (param, value) in self.setup.params.iter() {
            if value != default_of(param, &self.setup) {
                chosen.set(param, value);
            }
        }
        renumbering.params(&mut chosen);
        new.set_params(&chosen);
        (new.protocol.check)(&new.setup).map_err(|(_, why)| why)?;
        *self = new;
        Ok(())
    }
}

/// Gives `network` exactly the directed links for which `has` is true.
fn rewire(network: &mut Network, nodes: u16, has: impl Fn(NodeId, NodeId) -> bool) {
    let both: Vec<_> = pairs(nodes).filter(|&[a, b]| has(a, b) && has(b, a)).collect();
    let directed = pairs(nodes).flat_map(|[a, b]| [[a, b], [b, a]]);
    network.one_way_links = directed.filter(|&[a, b]| has(a, b) && !has(b, a)).collect();
    network.links = (both.len() < pairs(nodes).count()).then_some(both);
}

/// The point of a coarse grid that is farthest from every node, if there is any node.
fn free_place(taken: &[[u16; 2]]) -> Option<[u16; 2]> {
    let lines = || (1..10).map(|tenth| tenth * (STAGE_EXTENT / 10));
    let room = |&[x, y]: &[u16; 2]| {
        let square = |a: u16, b: u16| u32::from(a.abs_diff(b)).pow(2);
        taken.iter().map(|&[a, b]| square(a, x) + square(b, y)).min()
    };
    taken.first()?;
    lines().flat_map(|x| lines().map(move |y| [x, y])).max_by_key(room)
}

/// Its methods return `None` for what names a node or a link that is gone.
struct Renumbering<'a> {
    removed: Option<NodeId>,
    network: &'a Network,
}

impl Renumbering<'_> {
    fn node(&self, node: &mut NodeId) -> Option<()> {
        if self.removed == Some(*node) {
            return None;
        }
        node.0 -= u16::from(self.removed.is_some_and(|removed| removed < *node));
        Some(())
    }

    fn link(&self, link: &mut LinkChoice) -> Option<()> {
        self.node(&mut link.from)?;
        self.node(&mut link.to)?;
        link.directions().any(|(from, to)| self.network.has_link(from, to)).then_some(())
    }

    fn params(&self, params: &mut Params) {
        for (param, value) in params.clone().iter().filter(|(p, _)| p.domain == Domain::Nodes) {
            let nodes = NodeSet::from_bits(value as u64).iter();
            let kept: NodeSet = nodes.filter_map(|mut p| self.node(&mut p).map(|()| p)).collect();
            params.set(param, kept.bits() as i64);
        }
    }

    fn action(&self, action: &mut Action) -> Option<()> {
        match action {
            Action::Crash { node, .. }
            | Action::Recover(node)
            | Action::Disconnect(node)
            | Action::Reconnect(node)
            | Action::Pause(node)
            | Action::Resume(node)
            | Action::Signal { node, .. } => self.node(node),
            Action::Partition { groups, .. } => {
                groups.iter_mut().for_each(|group| group.retain_mut(|p| self.node(p).is_some()));
                groups.retain(|group| !group.is_empty());
                (groups.len() >= 2).then_some(())
            }
            Action::Heal => Some(()),
            Action::Cut { link, .. } | Action::Mend(link) => self.link(link),
            Action::Delay { link, .. } | Action::Loss { link, .. } => {
                link.as_mut().map_or(Some(()), |link| self.link(link))
            }
            Action::Corrupt { node, set } => {
                set.iter_mut().for_each(|set| self.params(set));
                self.node(node)
            }
            Action::Suspect { node, peer, .. } => self.node(node).and(self.node(peer)),
            Action::Message { name, .. } => {
                self.node(&mut name.from).and(self.node(&mut name.to))?;
                self.network.has_link(name.from, name.to).then_some(())
            }
            Action::Command { node, arguments, .. } => {
                self.params(arguments);
                node.as_mut().map_or(Some(()), |node| self.node(node))
            }
        }
    }
}
