//! Changes to a scenario's nodes and links. Events, values, positions and
//! default parameters follow, so the result is always a valid file. A refused
//! edit leaves the scenario as it was.

mod renumbering;
mod shape;

use renumbering::Renumbering;
pub use shape::Shape;

use super::{STAGE_EXTENT, Scenario, default_of, default_values};
use crate::sim::{Action, LinkChoice, Network, NodeId, Params};
use crate::text;
use crate::text::Text;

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
            [network.has_link(a, b), network.has_link(b, a)] == [shape.joins(nodes, a, b); 2]
        })
    }

    pub fn set_shape(&mut self, shape: Shape) -> Edited {
        let (nodes, mut new) = (self.setup.nodes, self.clone());
        new.positions = shape.positions(nodes);
        rewire(&mut new.setup.network, nodes, &|a, b| shape.joins(nodes, a, b));
        self.adopt(new, None)
    }

    /// With nodes added or removed at the end, and their links, values and events.
    pub fn with_nodes(&self, nodes: i64) -> Result<Self, Text> {
        let most = self.protocol.max_nodes;
        let nodes = u16::try_from(nodes).ok().filter(|nodes| (1..=most).contains(nodes));
        let nodes = nodes.ok_or(text!("form-nodes", most = most))?;
        let mut resized = self.clone();
        if self.protocol.radio {
            resized.resize_radio(nodes);
        }
        while resized.setup.nodes < nodes {
            resized.add_node()?;
        }
        while resized.setup.nodes > nodes {
            resized.remove_node(NodeId(resized.setup.nodes))?;
        }
        Ok(resized)
    }

    /// In one go, since sensors may be many and have no links to keep.
    fn resize_radio(&mut self, nodes: u16) {
        let setup = &mut self.setup;
        setup.values.truncate(nodes.into());
        setup.values.extend(&default_values(self.protocol, nodes)[setup.values.len()..]);
        setup.nodes = nodes;
        setup.events.retain_mut(|event| match &mut event.action {
            Action::Partition { groups, .. } => {
                groups.iter_mut().for_each(|group| group.retain(|node| node.0 <= nodes));
                groups.retain(|group| !group.is_empty());
                groups.len() > 1
            }
            action => action.node().is_none_or(|node| node.0 <= nodes),
        });
        self.positions.clear();
    }

    /// Adds a node with the next number. A network that has a shape keeps it;
    /// in any other, the node is linked to the last one.
    pub fn add_node(&mut self) -> Edited {
        let (last, most) = (NodeId(self.setup.nodes), self.protocol.max_nodes);
        if last.0 >= most {
            return Err(text!("topology-too-many", protocol = self.protocol.id, most = most));
        }
        let (node, mut new) = (NodeId(last.0 + 1), self.clone());
        let preferred = [Shape::Complete, Shape::Chain, Shape::Ring, Shape::Star, Shape::Clusters];
        let shape = preferred.into_iter().find(|&shape| self.has_shape(shape));
        let setup = &mut new.setup;
        setup.nodes = node.0;
        setup.values.push(10 * i64::from(node.0));
        rewire(&mut setup.network, node.0, &|a, b| match shape {
            Some(shape) => shape.joins(node.0, a, b),
            None if a.max(b) == node => a.min(b) == last,
            None => self.setup.network.has_link(a, b),
        });
        // In no group, it would bridge every partition.
        for event in &mut setup.events {
            if let Action::Partition { groups, .. } = &mut event.action
                && let Some(group) = groups.iter_mut().find(|group| group.contains(&last))
            {
                group.push(node);
            }
        }
        match shape.filter(|shape| self.positions == shape.positions(last.0)) {
            Some(shape) => new.positions = shape.positions(node.0),
            None => new.positions.extend(free_place(&self.positions)),
        }
        self.adopt(new, None)
    }

    /// Removes `node` with its links and events. Higher nodes move down by one.
    pub fn remove_node(&mut self, node: NodeId) -> Edited {
        self.check_node(node)?;
        if self.setup.nodes == 1 {
            return Err(text!("topology-last-node"));
        }
        let (old, mut new) = (&self.setup.network, self.clone());
        let setup = &mut new.setup;
        setup.nodes -= 1;
        setup.values.remove(node.index());
        // A complete network stays so, and a crowd has too many pairs to go through.
        if old.links.is_some() || !old.one_way_links.is_empty() {
            let was = |p: NodeId| NodeId(p.0 + u16::from(p >= node));
            rewire(&mut setup.network, setup.nodes, &|a, b| old.has_link(was(a), was(b)));
        }
        if !new.positions.is_empty() {
            new.positions.remove(node.index());
        }
        self.adopt(new, Some(node))
    }

    pub fn add_link(&mut self, link: LinkChoice) -> Edited {
        self.set_link(link, true)
    }

    pub fn remove_link(&mut self, link: LinkChoice) -> Edited {
        self.set_link(link, false)
    }

    fn set_link(&mut self, link: LinkChoice, exists: bool) -> Edited {
        self.check_node(link.from)?;
        self.check_node(link.to)?;
        if link.from == link.to {
            return Err(text!("topology-loop", node = link.from));
        }
        let (old, mut new) = (&self.setup.network, self.clone());
        rewire(&mut new.setup.network, new.setup.nodes, &|a, b| {
            if link.directions().any(|way| way == (a, b)) { exists } else { old.has_link(a, b) }
        });
        self.adopt(new, None)
    }

    fn check_node(&self, NodeId(node): NodeId) -> Edited {
        let nodes = self.setup.nodes;
        if !(1..=nodes).contains(&node) {
            return Err(text!("topology-unknown-node", node = node, nodes = nodes));
        }
        Ok(())
    }

    /// Becomes `new`, once its events and parameters have followed its nodes and links.
    fn adopt(&mut self, mut new: Self, removed: Option<NodeId>) -> Edited {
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
fn rewire(network: &mut Network, nodes: u16, has: &dyn Fn(NodeId, NodeId) -> bool) {
    let (mut both, mut complete) = (Vec::new(), true);
    network.one_way_links.clear();
    for [a, b] in pairs(nodes) {
        let ways = (has(a, b), has(b, a));
        match ways {
            (true, true) => both.push([a, b]),
            (true, false) => network.one_way_links.push([a, b]),
            (false, true) => network.one_way_links.push([b, a]),
            (false, false) => {}
        }
        complete &= ways == (true, true);
    }
    network.links = (!complete).then_some(both);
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
