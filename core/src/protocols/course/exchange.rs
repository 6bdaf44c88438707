//! The rounds that fill a vector of proposals, for consensus with P and with S.
//!
//! A node passes on each value once, in the round after it learnt it, and ends
//! a round when it has heard from every node that it does not suspect.

use std::rc::Rc;

use crate::properties::course::facts::{Fact, Vector};
use crate::sim::{self, Boot, Context, Datum, NodeId, NodeSet, Report, Round, Value, Variables};
use crate::sorted_map::SortedMap;
use crate::text::Text;
use crate::{fields, listing, messages, text};

listing! { "exchange";
    Enter routine = "exchange(r):";
    Send(round: Round, count: usize) = "  send DELTA(r, Δ) to all";
    Await(round: Round) = "  await DELTA(r, D) from each node,";
    Skip(nodes: NodeSet) = "      or until it is suspected";
    Learn(nodes: NodeSet) = "  Δ ← the entries of those Ds that V lacks";
    Merge routine = "  add Δ to V";
}

pub type Entries = Rc<[Option<Value>]>;

messages! {
    Delta { round: Round, delta: Entries } = "DELTA";
}

/// What has arrived for one round, perhaps before the node got there.
#[derive(Clone, Default)]
struct Arrivals {
    senders: NodeSet,
    entries: Vec<Entries>,
}

#[derive(Clone)]
pub struct Exchange {
    pub others: NodeSet,
    pub own: Value,
    pub round: Round,
    pub vector: Vector,
    pub decided: bool,
    delta: Vector,
    arrivals: SortedMap<Round, Arrivals>,
}

impl Exchange {
    pub fn new(boot: &Boot) -> Self {
        let vector: Vector =
            NodeId::all(boot.nodes).map(|node| (node == boot.me).then_some(boot.value)).collect();
        Self {
            others: boot.others(),
            own: boot.value,
            round: 0,
            delta: vector.clone(),
            vector,
            decided: false,
            arrivals: SortedMap::new(),
        }
    }

    pub fn publish(&self, cx: &mut Context<impl sim::Message>, skipped: NodeSet) {
        cx.report(Fact::Knows { round: self.round, skipped, vector: self.vector.clone() }.report());
    }

    pub fn enter_next(&mut self, cx: &mut Context<impl sim::Message>, phase: u8) {
        self.round += 1;
        cx.report(Report::Round { round: self.round, phase });
    }

    pub fn begin(&mut self, cx: &mut Context<impl sim::Message + From<Message>>) {
        self.enter_next(cx, 1);
        cx.at(Line::Enter);
        cx.at(Line::Send(self.round, self.delta.iter().flatten().count()));
        cx.send(self.others, Message::Delta { round: self.round, delta: self.delta[..].into() });
    }

    /// What comes for a round that is over is ignored.
    pub fn store(&mut self, from: NodeId, round: Round, entries: Entries) {
        if round >= self.round && !self.decided {
            let arrivals = self.arrivals.entry(round).or_default();
            arrivals.senders.insert(from);
            arrivals.entries.push(entries);
        }
    }

    fn unheard(&self) -> NodeSet {
        self.others - self.arrivals.get(&self.round).map_or(NodeSet::EMPTY, |some| some.senders)
    }

    /// Once the wait is over: what came in this round, and who was not heard.
    pub fn collect(&mut self, suspected: NodeSet) -> Option<(Vec<Entries>, NodeSet)> {
        let skipped = self.unheard();
        (!self.decided && (skipped - suspected).is_empty())
            .then(|| (self.arrivals.remove(&self.round).unwrap_or_default().entries, skipped))
    }

    /// Ends the round if the wait is over, and says whether it was.
    pub fn finish(&mut self, cx: &mut Context<impl sim::Message>, suspected: NodeSet) -> bool {
        let Some((received, skipped)) = self.collect(suspected) else { return false };
        cx.at(Line::Await(self.round));
        if !skipped.is_empty() {
            cx.at(Line::Skip(skipped));
        }
        let mut learnt = NodeSet::EMPTY;
        self.delta.fill(None);
        for node in self.others {
            let k = node.index();
            if self.vector[k].is_none() {
                self.delta[k] = received.iter().find_map(|delta| delta[k]);
                self.vector[k] = self.delta[k];
                learnt.set(node, self.delta[k].is_some());
            }
        }
        cx.at(Line::Learn(learnt));
        cx.at(Line::Merge);
        self.publish(cx, skipped);
        true
    }

    pub fn first(&self) -> Option<Value> {
        self.vector.iter().flatten().next().copied()
    }

    pub fn decide(&mut self, cx: &mut Context<impl sim::Message>, value: Value) {
        self.decided = true;
        cx.report(Report::Decided(value));
    }

    pub fn variables(&self) -> Variables {
        let list = |vector: &Vector| Datum::list(vector.iter().copied());
        fields![r = self.round, V = list(&self.vector), Δ = list(&self.delta)]
    }

    pub fn caption(&self, rounds: Round) -> Option<Text> {
        (!self.decided).then(|| match self.round {
            0 => text!("caption-proposes", value = self.own),
            round => text!("exchange-caption", round = round, rounds = rounds),
        })
    }

    pub fn waiting(&self, suspected: NodeSet) -> Option<Text> {
        (!self.decided).then(|| {
            text!("exchange-waits", nodes = self.unheard() - suspected, round = self.round)
        })
    }
}
