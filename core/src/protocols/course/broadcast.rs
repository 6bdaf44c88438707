//! Reliable broadcast on any connected graph: p1 broadcasts its value, and the
//! scenario may have any node broadcast more.

use super::flood::{self, Flood, Message};
use crate::properties::course::{broadcast, model};
use crate::sim::{
    Abilities, Belief, Boot, Command, Context, Datum, Domain, Monitor, NodeId, NodeSet, Param,
    Params, Protocol, ProtocolInfo, Setup, Value, Variables, limits,
};
use crate::text::Text;
use crate::{fields, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: &["repaired", "no-relay"],
    listings: |_| vec![&flood::LISTING],
    uses_values: true,
    abilities: Abilities { commands: &[BROADCAST], ..Abilities::NONE },
    pictures: &["flood", "traffic"],
    ..ProtocolInfo::of::<Broadcast>("reliable-broadcast")
};

pub const VALUE: Param =
    Param { name: "value", domain: Domain::Range(-limits::VALUE, limits::VALUE), default: |_| 1 };
pub const BROADCAST: Command = Command { verb: "broadcast", subject: None, options: &[VALUE] };

#[derive(Clone)]
pub struct Broadcast {
    flood: Flood,
    /// What the node broadcasts when it starts.
    first: Option<Value>,
    heard: NodeSet,
    delivered: Vec<Value>,
}

impl Protocol for Broadcast {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        let first = (boot.me == NodeId(1)).then_some(boot.value);
        Self { flood: Flood::new(boot), first, heard: boot.heard, delivered: Vec::new() }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        if let Some(value) = self.first {
            self.flood.broadcast(cx, value);
        }
    }

    fn on_command(&mut self, cx: &mut Context<Message>, _: &str, arguments: &Params) {
        self.flood.broadcast(cx, arguments.get(VALUE));
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        self.delivered.extend(self.flood.receive(cx, from, message).map(|(_, value)| value));
    }

    fn monitors(_: &Setup) -> Vec<Box<dyn Monitor>> {
        broadcast::monitors().into_iter().chain(model::reliable_graph()).collect()
    }

    fn variables(&self) -> Variables {
        fields![seq = self.flood.seq, delivered = Datum::list(self.delivered.iter().copied())]
    }

    fn output(&self, belief: &Belief) -> Variables {
        fields![delivered = Datum::list(belief.delivered.iter().copied())]
    }

    fn caption(&self) -> Option<Text> {
        let (&value, earlier) = self.delivered.split_last()?;
        Some(text!("flood-caption", value = value, more = earlier.len()))
    }

    fn waiting(&self) -> Option<Text> {
        (self.delivered.is_empty() && self.first.is_none())
            .then(|| text!("flood-waits", nodes = self.heard))
    }
}
