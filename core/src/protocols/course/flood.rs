//! Reliable broadcast by flooding (Hadzilacos and Toueg).
//!
//! A node passes a message on before it delivers it. Whatever a correct node
//! has delivered is therefore already on its way to all its neighbours.

use crate::properties::course::facts::Fact;
use crate::sim::{Boot, Context, NodeId, NodeSet, Report, Value};
use crate::{listing, messages};

listing! { "flood";
    Broadcast(value: Value) = "to broadcast v: m ← (p, next seq, v)";
    Send = "  send DATA(m) to each neighbour and to p";
    OnData routine = "upon DATA(m):";
    Known = "  if m was delivered before: stop here";
    Relay = "  if sender(m) ≠ p: send it to each neighbour", "no-relay" => "";
    Deliver(value: Value, sender: NodeId) = "  deliver m";
}

messages! {
    Data { sender: NodeId, seq: u32, value: Value } = "DATA";
}

#[derive(Clone)]
pub struct Flood {
    neighbours: NodeSet,
    relays: bool,
    pub seq: u32,
    /// For each sequence number, the senders whose message of that number was delivered.
    delivered: Vec<NodeSet>,
}

impl Flood {
    pub fn new(boot: &Boot) -> Self {
        let relays = boot.variant != "no-relay";
        Self { neighbours: boot.neighbours, relays, seq: 0, delivered: Vec::new() }
    }

    pub fn broadcast(&mut self, cx: &mut Context<Message>, value: Value) {
        self.seq += 1;
        let (sender, seq) = (cx.me(), self.seq);
        cx.at(Line::Broadcast(value));
        cx.report(Fact::Floods { sender, seq, value, from: sender }.report());
        cx.at(Line::Send);
        cx.send(self.neighbours | sender.into(), Message::Data { sender, seq, value });
    }

    /// Returns the sender and value of the message if this delivers it.
    pub fn receive(
        &mut self,
        cx: &mut Context<Message>,
        from: NodeId,
        message: Message,
    ) -> Option<(NodeId, Value)> {
        let Message::Data { sender, seq, value } = message;
        cx.at(Line::OnData);
        let delivered = self.delivered_with(seq);
        if delivered.contains(sender) {
            cx.at(Line::Known);
            return None;
        }
        delivered.insert(sender);
        if sender != cx.me() {
            cx.report(Fact::Floods { sender, seq, value, from }.report());
            if self.relays {
                cx.at(Line::Relay);
                cx.send(self.neighbours, message);
            }
        }
        cx.at(Line::Deliver(value, sender));
        cx.report(Report::Delivered { sender, seq, value });
        Some((sender, value))
    }

    fn delivered_with(&mut self, seq: u32) -> &mut NodeSet {
        let place = seq as usize - 1;
        self.delivered.resize(self.delivered.len().max(place + 1), NodeSet::EMPTY);
        &mut self.delivered[place]
    }
}
