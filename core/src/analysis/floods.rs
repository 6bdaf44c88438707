//! The way that each broadcast took through the network.

use crate::properties::course::facts::Fact;
use crate::sim::{Logged, NodeId, PerNode, Report, Tick, Value};
use crate::sorted_map::SortedMap;

/// A node's first sight of a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arrival {
    pub tick: Tick,
    /// The node itself, for the sender.
    pub from: NodeId,
    /// False if it crashed while passing the message on.
    pub delivered: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Flood {
    pub sender: NodeId,
    pub value: Value,
    pub arrivals: PerNode<Option<Arrival>>,
}

/// By sender, then in the order sent.
pub fn floods(log: &[Logged], nodes: u16) -> Vec<Flood> {
    let mut floods = PerNode::new(nodes, SortedMap::new());
    for &Logged { tick, node, ref report, .. } in log {
        if let Some(Fact::Floods { sender, seq, value, from }) = Fact::of(report) {
            let new = || Flood { sender, value, arrivals: PerNode::new(nodes, None) };
            let flood = floods[sender].entry(seq).or_insert_with(new);
            flood.arrivals[node] = Some(Arrival { tick, from, delivered: false });
        } else if let Report::Delivered { sender, seq, .. } = *report
            && let Some(flood) = floods[sender].get_mut(&seq)
            && let Some(arrival) = &mut flood.arrivals[node]
        {
            arrival.delivered = true;
        }
    }
    NodeId::all(nodes)
        .flat_map(|sender| std::mem::take(&mut floods[sender]).into_values())
        .collect()
}
