//! Consensus in a synchronous network, with any number of crashes.
//!
//! Every node broadcasts its value reliably. A value that reaches a correct node
//! at all reaches them all within n − 1 hops, so after (n − 1)·δ they hold the
//! same set. Here silence does prove a crash, as long as δ is a true bound.

use super::DELTA;
use super::flood::{self, Flood, Message};
use super::values::Values;
use crate::properties::consensus;
use crate::properties::course::{broadcast, model};
use crate::sim::{
    Belief, Boot, Context, Monitor, NodeId, Protocol, ProtocolInfo, Setup, Tick, Timer, Value,
    Variables,
};
use crate::text::Text;
use crate::{fields, listing, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: &["repaired", "no-relay"],
    params: &[&[DELTA]],
    listings: |_| vec![&LISTING, &flood::LISTING],
    uses_values: true,
    pictures: &["vectors", "flood", "comparison", "traffic"],
    ..ProtocolInfo::of::<Synchronous>("consensus-synchronous")
};

listing! { "synchronous";
    Propose = "broadcast v";
    Gather = "upon delivering w from q: V[q] ← w";
    Deadline(have: u32) = "once the clock is past T = (n − 1)·δ:";
    Decide(value: Value) = "  decide the smallest value in V";
}

const DEADLINE: Timer = Timer::named("deadline");

#[derive(Clone)]
pub struct Synchronous {
    flood: Flood,
    values: Values,
    deadline: Tick,
}

impl Protocol for Synchronous {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        let deadline = Tick::from(boot.nodes - 1) * boot.params.ticks(DELTA);
        Self { flood: Flood::new(boot), values: Values::new(boot), deadline }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.values.start(cx);
        cx.at(Line::Propose);
        self.flood.broadcast(cx, self.values.own);
        cx.set_timer(DEADLINE, (self.deadline + 1).saturating_sub(cx.now()));
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        if let Some((sender, value)) = self.flood.receive(cx, from, message)
            && !self.values.decided
        {
            cx.at(Line::Gather);
            self.values.add(cx, sender, value);
        }
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, _: Timer) {
        let value = self.values.smallest();
        cx.at(Line::Deadline(self.values.count()));
        cx.at(Line::Decide(value));
        self.values.decide(cx, value);
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        let relays = setup.variant != "no-relay";
        let bound = broadcast::delay_bound(setup.nodes, setup.params.ticks(DELTA), relays);
        consensus::monitors().into_iter().chain([bound]).chain(model::reliable_graph()).collect()
    }

    fn variables(&self) -> Variables {
        [self.values.variables(), fields![T = self.deadline]].concat()
    }

    fn output(&self, belief: &Belief) -> Variables {
        belief.decision_output()
    }

    fn caption(&self) -> Option<Text> {
        self.values.caption()
    }

    fn waiting(&self) -> Option<Text> {
        (!self.values.decided).then(|| text!("synchronous-waits", deadline = self.deadline))
    }
}
