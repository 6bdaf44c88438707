//! What the page's pictures show, as plain data taken from a run.

use super::estimate::Join;
use crate::order::Order;
use crate::properties::membership::facts::Output;
use crate::properties::membership::{Lineage, View, ViewId};
use crate::sim::{Datum, Logged, NodeDetails, NodeId, NodeSet, PerNode, Tick};

/// The part of the stack that a kind of message belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    Heartbeats,
    Notices,
    Transport,
    Membership,
}

impl Layer {
    /// From the top down.
    pub const ALL: [Self; 4] = [Self::Membership, Self::Transport, Self::Notices, Self::Heartbeats];

    pub fn name(self) -> &'static str {
        ["heartbeats", "notices", "transport", "membership"][self as usize]
    }

    pub fn of(kind: &str) -> Self {
        match kind {
            "HEARTBEAT" => Self::Heartbeats,
            "DISCONNECT" | "RECONNECT" => Self::Notices,
            "ACK" | "RECEIPT" => Self::Transport,
            _ => Self::Membership,
        }
    }
}

/// A join of estimates, and where it took place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Joining {
    pub step: u32,
    pub tick: Tick,
    pub node: NodeId,
    pub join: Join,
}

/// Nodes that hold the same view or, without membership, reach the same nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Group {
    pub view: Option<ViewId>,
    pub holders: NodeSet,
    /// Those that the holders count in. More than the holders, while some lag or have left.
    pub members: NodeSet,
}

/// All that the nodes have reported up to some step.
#[derive(Clone, Debug)]
pub struct Chronicle {
    pub outputs: PerNode<Option<Output>>,
    pub lineage: Lineage,
    /// When a node last installed a view.
    pub last_installed: Tick,
    pub joinings: Vec<Joining>,
}

impl Chronicle {
    pub fn new(nodes: u16, log: &[Logged], step: u32) -> Self {
        let (mut outputs, mut last_installed) = (PerNode::new(nodes, None), 0);
        let (mut lineage, mut joinings) = (Lineage::new(nodes), Vec::new());
        let past = log.iter().take_while(|entry| entry.step <= step);
        for &Logged { step, tick, node, ref report } in past {
            if let Some(output) = Output::from_report(report) {
                outputs[node] = Some(output);
            } else if let Some(view) = View::from_report(report) {
                lineage.install(node, view, (step, tick));
                last_installed = tick;
            } else if let Some(join) = Join::from_report(report) {
                joinings.push(Joining { step, tick, node, join });
            }
        }
        Self { outputs, lineage, last_installed, joinings }
    }

    pub fn view(&self, node: NodeId) -> Option<View> {
        self.lineage.current(node).map(|generation| generation.view)
    }

    /// The groups among `live`, by their lowest holder.
    pub fn groups(&self, live: NodeSet) -> Vec<Group> {
        let mut groups: Vec<Group> = Vec::new();
        for node in live {
            let (view, members) = match (self.view(node), self.outputs[node]) {
                (Some(view), _) => (Some(view.id), view.sets.members),
                (None, Some(output)) => (None, output.sets.members),
                (None, None) => continue,
            };
            match groups.iter_mut().find(|group| (group.view, group.members) == (view, members)) {
                Some(group) => group.holders.insert(node),
                None => groups.push(Group { view, holders: node.into(), members }),
            }
        }
        groups
    }

    /// For each view of the lineage, the length of the longest chain of views before it.
    pub fn depths(&self) -> Vec<u32> {
        let generations = &self.lineage.generations;
        let mut depths = vec![0; generations.len()];
        // A predecessor can be first installed after its successor, so one pass
        // may not do. The bound stops a cycle, which only a broken AGM4 makes.
        for _ in generations {
            let before = depths.clone();
            for (position, generation) in generations.iter().enumerate() {
                let above = generation.predecessors.iter().map(|&(old, _)| depths[old] + 1);
                depths[position] = above.max().unwrap_or(0);
            }
            if depths == before {
                break;
            }
        }
        depths
    }

    /// The lineage as one column for each depth, each sorted by lowest node.
    pub fn columns(&self) -> Vec<Vec<Strand>> {
        let depths: Vec<_> = self.depths().into_iter().map(|depth| depth as usize).collect();
        let mut columns = vec![Vec::new(); depths.iter().max().map_or(0, |last| last + 1)];
        for (position, generation) in self.lineage.generations.iter().enumerate() {
            let nodes = generation.installers;
            columns[depths[position]].push(Strand { nodes, installs: Some(position) });
            for &(old, nodes) in &generation.predecessors {
                let skipped = columns.iter_mut().take(depths[position]).skip(depths[old] + 1);
                skipped.for_each(|column| column.push(Strand { nodes, installs: None }));
            }
        }
        columns.iter_mut().for_each(|column| column.order_by_key(|strand| strand.nodes.first()));
        columns
    }
}

/// Nodes that go through one column of the lineage together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strand {
    pub nodes: NodeSet,
    /// The position of the view that they install there; `None` if they keep an earlier one.
    pub installs: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkMark {
    Live,
    Silent,
    Down,
}

impl LinkMark {
    pub const ALL: [Self; 3] = [Self::Live, Self::Silent, Self::Down];

    /// The node's variable that lists such links.
    pub fn name(self) -> &'static str {
        ["live", "silent", "down"][self as usize]
    }
}

/// The network as one node believes it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct BelievedGraph {
    /// From, to and mark. A link that the node has no word of is absent.
    pub links: Vec<(NodeId, NodeId, LinkMark)>,
    /// For each node still heard, the way its latest record came, origin first.
    pub paths: Vec<Vec<NodeId>>,
}

impl BelievedGraph {
    pub fn new(details: &NodeDetails) -> Self {
        let by_node = |wanted: &str| match details.variables.iter().find(|each| each.0 == wanted) {
            Some((_, Datum::ByNode(entries))) => entries.as_slice(),
            _ => &[],
        };
        let mut graph = Self::default();
        for mark in LinkMark::ALL {
            for (to, sources) in by_node(mark.name()) {
                let Datum::Nodes(sources) = sources else { continue };
                graph.links.extend(sources.iter().map(|from| (from, *to, mark)));
            }
        }
        for (_, path) in by_node("paths") {
            let Datum::List(path) = path else { continue };
            let node = |hop: &Datum| if let Datum::Node(node) = hop { Some(*node) } else { None };
            graph.paths.push(path.iter().filter_map(node).collect());
        }
        graph
    }

    /// Whether records of `node` still arrive. If not, the links into it are only remembered.
    pub fn hears(&self, node: NodeId) -> bool {
        self.paths.iter().any(|path| path.first() == Some(&node))
    }
}
