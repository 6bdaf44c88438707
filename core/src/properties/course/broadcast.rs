//! Reliable broadcast, and the bound on delays that gives it a deadline.

use std::collections::VecDeque;

use super::facts::Fact;
use crate::fields;
use crate::properties::Tense::{Always, Eventually};
use crate::properties::check::Check;
use crate::properties::{Claim, Witnesses};
use crate::sim::{Monitor, NodeId, NodeSet, PerNode, Report, Tick, Value, World};
use crate::sorted_map::SortedMap;

type Name = (NodeId, u32);

/// Once a message is owed, every live node must deliver it.
#[derive(Clone)]
struct Spread {
    /// The live node that makes it owed, given the sender and who has delivered.
    because: fn(NodeId, NodeSet) -> NodeSet,
    /// The messages that some live node lacks.
    open: SortedMap<Name, (Value, NodeSet)>,
}

impl Check for Spread {
    fn note(&mut self, world: &World, node: NodeId, report: &Report) {
        if let Report::Delivered { sender, seq, value } = *report {
            let (_, have) = self.open.entry((sender, seq)).or_insert((value, NodeSet::EMPTY));
            have.insert(node);
            if (world.alive() - *have).is_empty() {
                self.open.remove(&(sender, seq));
            }
        } else if let Some(Fact::Floods { sender, seq, value, .. }) = Fact::of(report)
            && sender == node
        {
            self.open.insert((sender, seq), (value, NodeSet::EMPTY));
        }
    }

    fn against(&mut self, world: &World) -> Witnesses {
        self.open.iter().find_map(|&((sender, _), (value, have))| {
            let p = ((self.because)(sender, have) & world.alive()).first()?;
            let lacking = world.alive() - have;
            (!lacking.is_empty()).then(|| fields![p = p, value = value, nodes = lacking])
        })
    }
}

/// At most once, and only what was broadcast.
#[derive(Clone, Default)]
struct Integrity {
    broadcast: SortedMap<Name, (Value, NodeSet)>,
    breach: Witnesses,
}

impl Check for Integrity {
    fn note(&mut self, _: &World, node: NodeId, report: &Report) {
        if let Report::Delivered { sender, seq, value } = *report {
            match self.broadcast.get_mut(&(sender, seq)).filter(|sent| sent.0 == value) {
                Some((_, have)) if !have.contains(node) => have.insert(node),
                known => {
                    let twice = u8::from(known.is_some());
                    self.breach = Some(fields![p = node, value = value, twice = twice]);
                }
            }
        } else if let Some(Fact::Floods { sender, seq, value, .. }) = Fact::of(report)
            && sender == node
        {
            self.broadcast.insert((sender, seq), (value, NodeSet::EMPTY));
        }
    }

    fn against(&mut self, _: &World) -> Witnesses {
        self.breach.take()
    }
}

pub fn monitors() -> Vec<Box<dyn Monitor>> {
    let spread = |because| Spread { because, open: SortedMap::new() };
    vec![
        spread(|_, have| have)
            .judging(Claim::property("agreement", Eventually).worded("flood-agreement")),
        spread(|sender, _| sender.into())
            .judging(Claim::property("validity", Eventually).worded("flood-validity")),
        Integrity::default()
            .judging(Claim::property("integrity", Always).worded("flood-integrity")),
    ]
}

/// Each node's one value, due to leave at tick 0, takes at most δ per hop.
#[derive(Clone)]
struct DelayBound {
    delta: Tick,
    /// A relay that the algorithm leaves out is not a late message.
    relays: bool,
    /// By sender, then by node: when the node had the value to pass on.
    had: PerNode<PerNode<Option<Tick>>>,
    /// Sendings that no crash cut short: when due, by whom, and whose value.
    owed: VecDeque<(Tick, NodeId, NodeId)>,
    late: Option<(NodeId, NodeId)>,
}

impl DelayBound {
    fn look_for_overdue(&mut self, world: &World) {
        while let Some(&(due, from, sender)) = self.owed.front()
            && due < world.now
        {
            self.owed.pop_front();
            let expecting = world.links.neighbours(from) & world.alive();
            let missed =
                expecting.iter().find(|&to| self.had[sender][to].is_none_or(|at| at > due));
            self.late = self.late.or(missed.map(|to| (from, to)));
        }
    }
}

impl Check for DelayBound {
    fn note(&mut self, world: &World, node: NodeId, report: &Report) {
        if let Some(Fact::Floods { sender, from, .. }) = Fact::of(report) {
            self.had[sender][node] = Some(if node == sender { 0 } else { world.now });
            if from != node && self.had[sender][from].is_some_and(|at| at + self.delta < world.now)
            {
                self.late = self.late.or(Some((from, node)));
            }
        } else if let Report::Delivered { sender, .. } = *report
            && (self.relays || node == sender)
            && let Some(at) = self.had[sender][node]
        {
            self.owed.push_back((at + self.delta, node, sender));
        }
    }

    fn against(&mut self, world: &World) -> Witnesses {
        self.look_for_overdue(world);
        self.late.map(|(from, to)| fields![from = from, to = to, delta = self.delta])
    }
}

pub fn delay_bound(nodes: u16, delta: Tick, relays: bool) -> Box<dyn Monitor> {
    let had = PerNode::new(nodes, PerNode::new(nodes, None));
    DelayBound { delta, relays, had, owed: VecDeque::new(), late: None }
        .judging(Claim::assumption("delay-bound", Always))
}
