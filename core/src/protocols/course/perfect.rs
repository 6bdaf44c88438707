//! Consensus with a perfect detector, in f + 1 rounds.
//!
//! For one correct node to end with a value that another lacks, the value must
//! have passed through a different faulty node in every round. With at most f
//! crashes, f + 1 rounds are one too many for that.

use super::detector;
use super::exchange::{self, Exchange};
use super::guided::{self, Algorithm};
use crate::properties::course::model;
use crate::sim::{
    Boot, Class, Context, Domain, Monitor, NodeId, NodeSet, Param, ProtocolInfo, Refusal, Round,
    Setup, Value, Variables, limits,
};
use crate::text::Text;
use crate::{listing, messages, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: &["repaired", "f-rounds"],
    params: &[&[F, Perfect::DETECTOR], detector::TUNING],
    listings: |setup| detector::listings(&[&LISTING, &exchange::LISTING], setup),
    pictures: &["vectors", "beliefs", "comparison", "traffic"],
    check,
    ..guided::info::<Perfect>("consensus-perfect")
};

/// The number of crashes to survive.
pub const F: Param = Param {
    name: "f",
    domain: Domain::Range(0, limits::NODES as i64 - 1),
    default: |setup| i64::from(setup.nodes) - 1,
};

fn check(setup: &Setup) -> Result<(), Refusal> {
    let f = setup.params.get(F);
    if f >= setup.nodes.into() {
        return Err((vec![F], text!("perfect-f-too-large", f = f, nodes = setup.nodes)));
    }
    detector::check(setup)
}

listing! { "perfect";
    Propose(value: Value) = "V ← own value alone; Δ ← V";
    Loop routine = "for r ← 1 to f + 1: exchange(r)",
        "f-rounds" => "for r ← 1 to f: exchange(r)";
    Decide(value: Value) = "decide the first value in V";
}

messages! {
    [with Exchange(exchange::Message), Detector(detector::Message)]
}

#[derive(Clone)]
pub struct Perfect {
    exchange: Exchange,
    rounds: Round,
}

impl Perfect {
    fn go_on(&mut self, cx: &mut Context<Message>) {
        if self.exchange.round < self.rounds {
            cx.at(Line::Loop);
            self.exchange.begin(cx);
        } else if let Some(value) = self.exchange.first() {
            cx.at(Line::Decide(value));
            self.exchange.decide(cx, value);
        }
    }
}

impl Algorithm for Perfect {
    type Message = Message;
    const NEEDS: Class = Class::P;

    fn new(boot: &Boot) -> Self {
        let f = boot.params.get(F) as Round;
        let rounds = if boot.variant == "f-rounds" { f } else { f + 1 };
        Self { exchange: Exchange::new(boot), rounds }
    }

    fn start(&mut self, cx: &mut Context<Message>) {
        cx.at(Line::Propose(self.exchange.own));
        self.exchange.publish(cx, NodeSet::EMPTY);
        self.go_on(cx);
    }

    fn receive(
        &mut self,
        _: &mut Context<Message>,
        from: NodeId,
        message: Message,
    ) -> Option<detector::Message> {
        match message {
            Message::Detector(message) => return Some(message),
            Message::Exchange(exchange::Message::Delta { round, delta }) => {
                self.exchange.store(from, round, delta);
            }
        }
        None
    }

    fn advance(&mut self, cx: &mut Context<Message>, suspected: NodeSet) {
        while self.exchange.finish(cx, suspected) {
            self.go_on(cx);
        }
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        vec![model::at_most(setup.params.get(F) as u32)]
    }

    fn variables(&self) -> Variables {
        self.exchange.variables()
    }

    fn caption(&self) -> Option<Text> {
        self.exchange.caption(self.rounds)
    }

    fn waiting(&self, suspected: NodeSet) -> Option<Text> {
        self.exchange.waiting(suspected)
    }
}
