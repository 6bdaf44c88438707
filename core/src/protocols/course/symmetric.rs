//! Consensus without faults, in which every node does the coordinator's work.
//!
//! It takes one message delay and n(n − 1) messages. Every node waits for every
//! other, so one crash can block it for ever.

use super::values::Values;
use crate::properties::consensus;
use crate::properties::course::model;
use crate::sim::{
    Belief, Boot, Context, Monitor, NodeId, Protocol, ProtocolInfo, Setup, Value, Variables,
};
use crate::text::Text;
use crate::{listing, messages};

pub const INFO: ProtocolInfo = ProtocolInfo {
    listings: |_| vec![&LISTING],
    uses_values: true,
    pictures: &["vectors", "comparison", "traffic"],
    ..ProtocolInfo::of::<Symmetric>("consensus-symmetric")
};

listing! { "symmetric";
    Propose(value: Value) = "send VALUE(v) to all";
    Gather(value: Value) = "upon VALUE(w) from q: V[q] ← w";
    Decide(value: Value) = "  if V is full: decide its smallest value";
}

messages! {
    Value { value: Value } = "VALUE";
}

#[derive(Clone)]
pub struct Symmetric(Values);

impl Protocol for Symmetric {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self(Values::new(boot))
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.0.start(cx);
        cx.at(Line::Propose(self.0.own));
        cx.send(self.0.everyone, Message::Value { value: self.0.own });
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        let (Self(values), Message::Value { value }) = (self, message);
        if !values.missing.contains(from) {
            return;
        }
        cx.at(Line::Gather(value));
        values.add(cx, from, value);
        if values.missing.is_empty() {
            cx.at(Line::Decide(values.smallest()));
            values.decide(cx, values.smallest());
        }
    }

    fn monitors(_: &Setup) -> Vec<Box<dyn Monitor>> {
        let assumed = [model::NO_CRASH.boxed()].into_iter().chain(model::reliable_mesh());
        consensus::monitors().into_iter().chain(assumed).collect()
    }

    fn variables(&self) -> Variables {
        self.0.variables()
    }

    fn output(&self, belief: &Belief) -> Variables {
        belief.decision_output()
    }

    fn caption(&self) -> Option<Text> {
        self.0.caption()
    }

    fn waiting(&self) -> Option<Text> {
        self.0.waiting()
    }
}
