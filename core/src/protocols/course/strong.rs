//! Consensus with a detector of class S, in n rounds.
//!
//! Mistakes leave the vectors different after n − 1 rounds, but each contains
//! that of the correct node whom nobody suspects. Everybody waits for that
//! node's vector in the last round, and keeps only what all vectors share.

use super::detector;
use super::exchange::{self, Entries, Exchange};
use super::guided::{self, Algorithm};
use crate::sim::{Boot, Class, Context, NodeId, NodeSet, ProtocolInfo, Round, Value, Variables};
use crate::text::Text;
use crate::{listing, messages};

pub const INFO: ProtocolInfo = ProtocolInfo {
    params: &[&[Strong::DETECTOR], detector::TUNING],
    listings: |setup| detector::listings(&[&LISTING, &exchange::LISTING], setup),
    pictures: &["vectors", "beliefs", "comparison", "traffic"],
    ..guided::info::<Strong>("consensus-strong")
};

listing! { "strong";
    Propose(value: Value) = "V ← own value alone; Δ ← V";
    Loop routine = "for r ← 1 to n − 1: exchange(r)";
    Share = "send VECTOR(V) to all";
    Await = "await VECTOR(W) from each unsuspected node";
    Erase(nodes: NodeSet) = "erase from V each entry that some W lacks";
    Decide(value: Value) = "decide the first value in V (own, if none)";
}

messages! {
    Vector { vector: Entries } = "VECTOR";
    [with Exchange(exchange::Message), Detector(detector::Message)]
}

#[derive(Clone)]
pub struct Strong {
    exchange: Exchange,
    /// The round of the whole vectors.
    last: Round,
}

impl Strong {
    fn go_on(&mut self, cx: &mut Context<Message>) {
        let exchange = &mut self.exchange;
        if exchange.round + 1 < self.last {
            cx.at(Line::Loop);
            return exchange.begin(cx);
        }
        exchange.enter_next(cx, 2);
        cx.at(Line::Share);
        cx.send(exchange.others, Message::Vector { vector: exchange.vector[..].into() });
    }

    fn intersect(&mut self, cx: &mut Context<Message>, vectors: &[Entries]) {
        let own = &mut self.exchange.vector;
        let erased = NodeSet::all(own.len() as u16).filter(|node| {
            own[node.index()].is_some() && vectors.iter().any(|other| other[node.index()].is_none())
        });
        erased.iter().for_each(|node| own[node.index()] = None);
        if !erased.is_empty() {
            cx.at(Line::Erase(erased));
        }
    }
}

impl Algorithm for Strong {
    type Message = Message;
    const NEEDS: Class = Class::S;

    fn new(boot: &Boot) -> Self {
        Self { exchange: Exchange::new(boot), last: boot.nodes.into() }
    }

    fn start(&mut self, cx: &mut Context<Message>) {
        cx.at(Line::Propose(self.exchange.own));
        self.exchange.publish(cx, NodeSet::EMPTY);
        self.go_on(cx);
    }

    fn advance(&mut self, cx: &mut Context<Message>, suspected: NodeSet) {
        while self.exchange.round < self.last {
            if !self.exchange.finish(cx, suspected) {
                return;
            }
            self.go_on(cx);
        }
        let Some((vectors, skipped)) = self.exchange.collect(suspected) else { return };
        cx.at(Line::Await);
        self.intersect(cx, &vectors);
        self.exchange.publish(cx, skipped);
        // The vector is empty only if every survivor has been suspected.
        let value = self.exchange.first().unwrap_or(self.exchange.own);
        cx.at(Line::Decide(value));
        self.exchange.decide(cx, value);
    }

    fn receive(
        &mut self,
        _: &mut Context<Message>,
        from: NodeId,
        message: Message,
    ) -> Option<detector::Message> {
        let (round, entries) = match message {
            Message::Detector(message) => return Some(message),
            Message::Exchange(exchange::Message::Delta { round, delta }) => (round, delta),
            Message::Vector { vector } => (self.last, vector),
        };
        self.exchange.store(from, round, entries);
        None
    }

    fn variables(&self) -> Variables {
        self.exchange.variables()
    }

    fn caption(&self) -> Option<Text> {
        self.exchange.caption(self.last)
    }

    fn waiting(&self, suspected: NodeSet) -> Option<Text> {
        self.exchange.waiting(suspected)
    }
}
