//! PDG, the partition detector: tells from the graph why a node is out of reach.
//!
//! A silent node at the edge of the reachable region is taken to have failed.
//! Those behind it, behind a reported cut or behind a disconnected node are
//! partitioned.

use super::graph::Graph;
use crate::listing;
use crate::properties::membership::{Label, Sets};
use crate::sim::{Context, Message, NodeSet};

listing! { "pdg";
    OnNews routine = "every period, and on a notice or link report:";
    Prune routine = "  distrust those with no way there and back";
    Away = "  if p is away: all others are partitioned";
    Member(nodes: NodeSet) = "  reachable ← p and the trusted nodes, but";
    Defer routine = "    admit none while a newcomer's echo is due";
    Others routine = "  label each other q by the first that fits:";
    Disconnected(nodes: NodeSet) = "    q is in disc: disconnected";
    Newcomer routine = "    q is a newcomer, just heard: as before";
    Heard(nodes: NodeSet) = "    q is still heard: partitioned";
    Failed(nodes: NodeSet) = "    q has a link to reachable, not down: failed";
    Behind(nodes: NodeSet) = "    otherwise: partitioned";
}

/// What the detectors beneath have found.
pub struct Evidence<'a> {
    pub everyone: NodeSet,
    /// The node itself and those that it trusts.
    pub trusted: NodeSet,
    pub disc: NodeSet,
    pub heard: NodeSet,
    /// Heard again, too recently for their echo to be due.
    pub newcomers: NodeSet,
    pub graph: &'a Graph,
}

impl Evidence<'_> {
    /// The newcomers whose echo is due.
    fn due(&self, before: Sets) -> NodeSet {
        (self.newcomers & self.heard) - self.trusted - before.members - self.disc
    }
}

/// Trusted nodes wait for each newcomer once. Otherwise two nodes that leave and
/// return in turn would keep them out for ever.
#[derive(Clone, Default)]
pub(super) struct Wait {
    due: NodeSet,
    over: NodeSet,
}

impl Wait {
    pub fn classify(
        &mut self,
        cx: &mut Context<impl Message>,
        before: Sets,
        evidence: &Evidence,
    ) -> Sets {
        let due = evidence.due(before);
        let over = self.over | (self.due - due);
        let sets =
            classify(cx, before, &Evidence { newcomers: evidence.newcomers - over, ..*evidence });
        let all_in = (evidence.trusted - sets.members).is_empty();
        *self = if all_in { Self::default() } else { Self { due, over } };
        sets
    }
}

pub fn classify(cx: &mut Context<impl Message>, before: Sets, evidence: &Evidence) -> Sets {
    let Evidence { everyone, trusted, disc, heard, graph, .. } = *evidence;
    // Echoes come back one hop at a time. Passing each on, or each label that a
    // node goes through on its way back, would cost a view every time.
    let mut awaited = evidence.due(before);
    if !awaited.is_empty() {
        cx.at(Line::Defer);
        cx.at(Line::Newcomer);
        awaited |= trusted - before.members;
    }
    let reachable = trusted - awaited;
    let mut sets = before;
    let mut rest = everyone;
    let mut label = |cx: &mut Context<_>, nodes: NodeSet, label, line: fn(NodeSet) -> Line| {
        let moved = (nodes & rest) - before.get(label);
        rest = rest - nodes;
        if !moved.is_empty() {
            cx.at(line(moved));
            sets = sets.relabel(moved, label);
        }
    };
    label(cx, reachable, Label::Member, Line::Member);
    cx.at(Line::Others);
    label(cx, disc, Label::Disconnected, Line::Disconnected);
    label(cx, heard - awaited, Label::Partitioned, Line::Heard);
    label(cx, graph.feeding(reachable) - awaited, Label::Failed, Line::Failed);
    label(cx, everyone - awaited, Label::Partitioned, Line::Behind);
    sets
}
