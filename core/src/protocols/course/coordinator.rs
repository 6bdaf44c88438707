//! Consensus without faults, through a coordinator fixed in advance.
//!
//! It takes two message delays and 2(n − 1) messages. It waits for everybody,
//! so one crash can block it for ever.

use super::values::Values;
use crate::properties::consensus;
use crate::properties::course::model;
use crate::sim::{
    Belief, Boot, Context, Monitor, NodeId, Protocol, ProtocolInfo, Setup, Value, Variables,
};
use crate::text::Text;
use crate::{listing, messages, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    listings: |_| vec![&LISTING],
    uses_values: true,
    pictures: &["vectors", "comparison", "traffic"],
    ..ProtocolInfo::of::<Coordinated>("consensus-coordinator")
};

listing! { "coordinator";
    Propose(value: Value) = "send VALUE(v) to the coordinator p1";
    Gather(value: Value) = "p1, upon VALUE(w) from q: V[q] ← w";
    Choose(value: Value) = "  if V is full: d ← its smallest value";
    Announce = "    send DECIDE(d) to all";
    Decide(value: Value) = "upon DECIDE(d): decide d";
}

messages! {
    Value { value: Value } = "VALUE";
    Decide { value: Value } = "DECIDE";
}

const COORDINATOR: NodeId = NodeId(1);

#[derive(Clone)]
pub struct Coordinated {
    leads: bool,
    values: Values,
}

impl Protocol for Coordinated {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self { leads: boot.me == COORDINATOR, values: Values::new(boot) }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.values.start(cx);
        cx.at(Line::Propose(self.values.own));
        cx.send(COORDINATOR, Message::Value { value: self.values.own });
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        match message {
            Message::Value { value } if self.values.missing.contains(from) => {
                cx.at(Line::Gather(value));
                self.values.add(cx, from, value);
                if self.values.missing.is_empty() {
                    let value = self.values.smallest();
                    cx.at(Line::Choose(value));
                    cx.at(Line::Announce);
                    cx.send(self.values.everyone, Message::Decide { value });
                }
            }
            Message::Decide { value } if !self.values.decided => {
                cx.at(Line::Decide(value));
                self.values.decide(cx, value);
            }
            // A duplicate.
            _ => {}
        }
    }

    fn monitors(_: &Setup) -> Vec<Box<dyn Monitor>> {
        let assumed = [model::NO_CRASH.boxed()].into_iter().chain(model::reliable_mesh());
        consensus::monitors().into_iter().chain(assumed).collect()
    }

    fn waiting(&self) -> Option<Text> {
        if self.leads {
            return self.values.waiting();
        }
        (!self.values.decided).then(|| text!("coordinator-waits", c = COORDINATOR))
    }

    fn caption(&self) -> Option<Text> {
        self.values.caption()
    }

    fn variables(&self) -> Variables {
        self.values.variables()
    }

    fn output(&self, belief: &Belief) -> Variables {
        belief.decision_output()
    }
}
