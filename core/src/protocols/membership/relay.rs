//! One hop of a route.
//!
//! Seven hops that each lose a fifth let one packet in five through. So each
//! hop of a longer route is retried a few times, until the link back confirms it.
//! With no link back, only what was lost once is retried, blindly. This only
//! saves time: the transport above makes delivery certain.

use std::collections::VecDeque;

use super::graph::Graph;
use super::packet::Packet;
use crate::sim::{self, Context, NodeId, PerNode, Tick, Timer};
use crate::{listing, messages};

listing! { "relay";
    OnPacket routine = "upon a packet: send RECEIPT if it asks for one";
    Repeat routine = "  drop it if this hop was already made";
    Forward(next: NodeId, to: NodeId) routine = "  if it is for another: send it to the next hop";
    OnReceipt routine = "upon RECEIPT: the hop is made";
    Retry(next: NodeId) routine = "with no RECEIPT in time: retry, up to 4 times";
}

messages! {
    Receipt { ticket: u32 } = "RECEIPT" routine;
    [with Packet(Packet)]
}

/// The messages of a protocol that owns a relay.
pub trait Carries: sim::Message + From<Message> {}
impl<M: sim::Message + From<Message>> Carries for M {}

pub const RETRY: Timer = Timer::named("retry");
const RETRIES: u8 = 4;
const BLIND_RETRIES: u8 = 2;

#[derive(Clone)]
struct Unconfirmed {
    next: NodeId,
    packet: Packet,
    due: Tick,
    /// How many are left.
    retries: u8,
}

/// The latest tickets from one neighbour. Older ones pass for new, which costs
/// only a duplicate.
#[derive(Clone, Copy, Default)]
struct Window {
    highest: u32,
    /// Bit i stands for the ticket `highest - i`.
    seen: u128,
}

impl Window {
    /// Returns whether the ticket is new.
    fn insert(&mut self, ticket: u32) -> bool {
        if ticket > self.highest {
            self.seen = self.seen.unbounded_shl(ticket - self.highest);
            self.highest = ticket;
        }
        let bit = 1u128.unbounded_shl(self.highest - ticket);
        let new = self.seen & bit == 0;
        self.seen |= bit;
        new
    }
}

#[derive(Clone)]
pub struct Relay {
    patience: Tick,
    issued: PerNode<u32>,
    received: PerNode<Window>,
    /// The earliest due first.
    unconfirmed: VecDeque<Unconfirmed>,
}

impl Relay {
    pub fn new(nodes: u16, patience: Tick) -> Self {
        Self {
            patience,
            issued: PerNode::new(nodes, 0),
            received: PerNode::new(nodes, Window::default()),
            unconfirmed: VecDeque::new(),
        }
    }

    /// Sends `packet` to the next node of its route.
    pub fn send(&mut self, cx: &mut Context<impl Carries>, graph: &Graph, mut packet: Packet) {
        let Some(next) = packet.route.after(cx.me()) else { return };
        packet.ticket = None;
        let two_way = graph.into[cx.me()].live.contains(next);
        if packet.route.hops() > 1 && (two_way || packet.again) {
            self.issued[next] += 1;
            packet.ticket = Some(self.issued[next]);
            if self.unconfirmed.is_empty() {
                cx.set_timer(RETRY, self.patience);
            }
            let due = cx.now() + self.patience;
            let retries = if two_way { RETRIES } else { BLIND_RETRIES };
            self.unconfirmed.push_back(Unconfirmed { next, packet: packet.clone(), due, retries });
        }
        cx.send(next, Message::Packet(packet));
    }

    /// Returns the packet if it is for this node. The caller then owes [`confirm`].
    pub fn receive(
        &mut self,
        cx: &mut Context<impl Carries>,
        graph: &Graph,
        from: NodeId,
        message: Message,
    ) -> Option<Packet> {
        let packet = match message {
            Message::Packet(packet) => packet,
            Message::Receipt { ticket } => {
                cx.at(Line::OnReceipt);
                let made =
                    |hop: &Unconfirmed| hop.next == from && hop.packet.ticket == Some(ticket);
                self.unconfirmed.remove(self.unconfirmed.iter().position(made)?);
                return None;
            }
        };
        cx.at(Line::OnPacket);
        let new = packet.ticket.is_none_or(|ticket| self.received[from].insert(ticket));
        match packet.route.after(cx.me()) {
            None if new => return Some(packet),
            Some(next) if new => {
                cx.at(Line::Forward(next, packet.route.end()));
                confirm(cx, from, packet.ticket);
                self.send(cx, graph, packet);
            }
            _ => {
                cx.at(Line::Repeat);
                confirm(cx, from, packet.ticket);
            }
        }
        None
    }

    pub fn on_timer(&mut self, cx: &mut Context<impl Carries>, graph: &Graph) {
        let now = cx.now();
        while self.unconfirmed.front().is_some_and(|hop| hop.due <= now)
            && let Some(hop) = self.unconfirmed.pop_front()
        {
            if hop.retries > 0 && graph.present.contains(hop.next) {
                cx.at(Line::Retry(hop.next));
                cx.send(hop.next, Message::Packet(hop.packet.clone()));
                let (due, retries) = (now + self.patience, hop.retries - 1);
                self.unconfirmed.push_back(Unconfirmed { due, retries, ..hop });
            }
        }
        if let Some(first) = self.unconfirmed.front() {
            cx.set_timer(RETRY, first.due - now);
        }
    }
}

pub fn confirm(cx: &mut Context<impl Carries>, to: NodeId, ticket: Option<u32>) {
    if let Some(ticket) = ticket {
        cx.send(to, Message::Receipt { ticket });
    }
}
