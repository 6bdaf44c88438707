//! Each node's vector of proposals, round by round.

use crate::properties::course::facts::Fact;
use crate::sim::{Logged, NodeId, NodeSet, PerNode, Report, Round, Value};
use crate::sorted_map::SortedMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Entry {
    Empty,
    /// Learnt in this round.
    New(Value),
    Kept(Value),
    /// Given up in this round, because another node lacks it.
    Erased(Value),
}

impl Entry {
    pub fn value(self) -> Option<Value> {
        match self {
            Self::New(value) | Self::Kept(value) => Some(value),
            Self::Empty | Self::Erased(_) => None,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// By proposer.
    pub entries: PerNode<Entry>,
    /// The suspects that the node did not wait for.
    pub skipped: NodeSet,
    /// Taken on this vector.
    pub decision: Option<Value>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Stage {
    /// 0 for the vectors before any exchange.
    pub round: Round,
    /// Whether this is the round in which S exchanges whole vectors.
    pub intersects: bool,
    /// The nodes that have begun the round.
    pub entered: NodeSet,
    pub rows: PerNode<Option<Row>>,
}

/// The rounds that some node has begun.
pub fn stages(log: &[Logged], nodes: u16) -> Vec<Stage> {
    let mut stages: SortedMap<Round, Stage> = SortedMap::new();
    let blank = |round| Stage {
        round,
        intersects: false,
        entered: NodeSet::EMPTY,
        rows: PerNode::new(nodes, None),
    };
    let mut current = PerNode::new(nodes, 0);
    for &Logged { node, ref report, .. } in log {
        if let Some(Fact::Knows { round, skipped, vector }) = Fact::of(report) {
            let [earlier, _] = stages.split_at(&round);
            let before = earlier.last().and_then(|(_, stage)| stage.rows[node].as_ref());
            let entry = |k: NodeId| match (
                before.and_then(|row| row.entries[k].value()),
                vector[k.index()],
            ) {
                (None, None) => Entry::Empty,
                (None, Some(value)) => Entry::New(value),
                (Some(_), Some(value)) => Entry::Kept(value),
                (Some(value), None) => Entry::Erased(value),
            };
            let row = Row { entries: PerNode::from_fn(nodes, entry), skipped, decision: None };
            stages.entry(round).or_insert_with(|| blank(round)).rows[node] = Some(row);
        } else if let Report::Round { round, phase } = *report {
            let stage = stages.entry(round).or_insert_with(|| blank(round));
            stage.entered.insert(node);
            stage.intersects = phase == 2;
            current[node] = round;
        } else if let Report::Decided(value) = *report
            && let Some(stage) = stages.get_mut(&current[node])
        {
            // A node that is only told the decision has gathered nothing.
            let entries = PerNode::new(nodes, Entry::Empty);
            let empty = Row { entries, skipped: NodeSet::EMPTY, decision: None };
            stage.rows[node].get_or_insert(empty).decision = Some(value);
        }
    }
    stages.into_values().collect()
}
