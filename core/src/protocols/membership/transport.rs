//! `msend` and `mrecv`: delivery in order, once, over several hops.
//!
//! A message is kept until it is acknowledged, however long its addressee is
//! out of reach. It is resent only while the addressee is trusted, so that
//! traffic stops when a peer is gone for good.

use std::collections::VecDeque;

use super::agreement::Message as Data;
use super::graph::Graph;
use super::packet::{Body, Packet};
use super::relay::{self, Carries, Relay};
use crate::sim::{Boot, Context, Datum, NodeId, NodeSet, Param, PerNode, Tick, Timer, Variables};
use crate::sorted_map::SortedMap;
use crate::{fields, listing};

listing! { "transport";
    Send routine = "to send m to q: number it, keep it,";
    Route routine = "  and send it along a shortest live route";
    OnData routine = "upon message n from q: send ACK";
    Deliver(q: NodeId) routine = "  if n is next: deliver it and those behind it";
    Early(q: NodeId) routine = "  if it is early: keep it";
    Duplicate routine = "  otherwise it is a duplicate";
    OnAck(q: NodeId) routine = "upon ACK(n) from q: forget messages up to n";
    Resend(q: NodeId) routine = "with no ACK in time: resend, if q is trusted";
    Hold(q: NodeId) routine = "  else keep them until it is";
}

/// How long an answer from a neighbour may take.
pub const RESEND_TIMEOUT: Param =
    Param::span("resend_timeout", |setup| 2 * i64::from(setup.network.delay.most) + 5);
pub const PARAMS: &[Param] = &[RESEND_TIMEOUT];

const RESEND: Timer = Timer::named("resend");

#[derive(Clone, Default)]
struct Channel {
    /// How many messages the peer has acknowledged.
    acknowledged: u32,
    /// The later ones, each with the tick at which to resend it, or 0 if it is unsent.
    unacknowledged: VecDeque<(Data, Tick)>,
    delivered: u32,
    early: SortedMap<u32, Data>,
}

/// What is left to do for the packet just delivered.
#[derive(Clone)]
struct Answer {
    sender: NodeId,
    again: bool,
    last_relay: NodeId,
    ticket: Option<u32>,
}

#[derive(Clone)]
pub struct Transport {
    patience: Tick,
    relay: Relay,
    channels: PerNode<Channel>,
    /// Peers with messages to send.
    ready: NodeSet,
    /// Peers whose messages wait for a route, or for trust.
    held: NodeSet,
    owed: Option<Answer>,
}

impl Transport {
    pub fn new(boot: &Boot) -> Self {
        let patience = boot.params.ticks(RESEND_TIMEOUT);
        Self {
            patience,
            relay: Relay::new(boot.nodes, patience),
            channels: PerNode::new(boot.nodes, Channel::default()),
            ready: NodeSet::EMPTY,
            held: NodeSet::EMPTY,
            owed: None,
        }
    }

    pub fn owns(timer: Timer) -> bool {
        timer.name == RESEND.name || timer == relay::RETRY
    }

    /// The message leaves with the next [`Transport::transmit`].
    pub fn send(&mut self, cx: &mut Context<impl Carries>, to: NodeSet, data: &Data) {
        cx.at(Line::Send);
        for q in to {
            self.channels[q].unacknowledged.push_back((data.clone(), 0));
        }
        self.ready |= to - self.held;
    }

    /// Returns the peer from which [`Transport::deliver`] may now have something.
    pub fn receive(
        &mut self,
        cx: &mut Context<impl Carries>,
        graph: &Graph,
        from: NodeId,
        message: relay::Message,
    ) -> Option<NodeId> {
        let Packet { route, number, again, ticket, body } =
            self.relay.receive(cx, graph, from, message)?;
        let q = route.origin();
        let channel = &mut self.channels[q];
        let Body::Data(data) = body else {
            cx.at(Line::OnAck(q));
            channel.unacknowledged.drain(..number.saturating_sub(channel.acknowledged) as usize);
            channel.acknowledged = channel.acknowledged.max(number);
            if channel.unacknowledged.is_empty() {
                cx.cancel_timer(RESEND.of(q));
            }
            relay::confirm(cx, from, ticket);
            return None;
        };
        cx.at(Line::OnData);
        self.owed = Some(Answer { sender: q, again, last_relay: from, ticket });
        if number <= channel.delivered {
            cx.at(Line::Duplicate);
            return None;
        }
        cx.at(if number == channel.delivered + 1 { Line::Deliver(q) } else { Line::Early(q) });
        channel.early.insert(number, data);
        Some(q)
    }

    /// The next message from `q`, in the order of sending.
    pub fn deliver(&mut self, q: NodeId) -> Option<Data> {
        let channel = &mut self.channels[q];
        let data = channel.early.remove(&(channel.delivered + 1))?;
        channel.delivered += 1;
        Some(data)
    }

    pub fn on_timer(
        &mut self,
        cx: &mut Context<impl Carries>,
        graph: &Graph,
        trusted: NodeSet,
        timer: Timer,
    ) {
        match timer.peer {
            None => self.relay.on_timer(cx, graph),
            Some(q) if trusted.contains(q) => self.ready.insert(q),
            Some(q) => {
                cx.at(Line::Hold(q));
                self.held.insert(q);
            }
        }
    }

    /// Ends every step.
    pub fn transmit(&mut self, cx: &mut Context<impl Carries>, graph: &Graph, trusted: NodeSet) {
        if let Some(Answer { sender: q, again, last_relay, ticket }) = self.owed.take() {
            relay::confirm(cx, last_relay, ticket);
            if let Some(route) = graph.route(cx.me(), q) {
                let number = self.channels[q].delivered;
                self.relay.send(
                    cx,
                    graph,
                    Packet { route, number, again, ticket: None, body: Body::Ack },
                );
            }
        }
        for q in std::mem::take(&mut self.ready) | self.held & trusted {
            let sent = self.send_due(cx, graph, q);
            self.held.set(q, sent.is_none());
        }
    }

    /// `None` if there is no route.
    fn send_due(&mut self, cx: &mut Context<impl Carries>, graph: &Graph, q: NodeId) -> Option<()> {
        let (route, now) = (graph.route(cx.me(), q)?, cx.now());
        let back = graph.route(q, cx.me()).unwrap_or(route);
        let patience = self.patience * (route.hops() + back.hops()).div_ceil(2);
        let channel = &mut self.channels[q];
        for (number, (data, due)) in (channel.acknowledged + 1..).zip(&mut channel.unacknowledged) {
            if *due <= now {
                let again = *due > 0;
                cx.at(if again { Line::Resend(q) } else { Line::Route });
                *due = now + patience;
                let body = Body::Data(data.clone());
                self.relay.send(cx, graph, Packet { route, number, again, ticket: None, body });
            }
        }
        if let Some(due) = channel.unacknowledged.iter().map(|&(_, due)| due).min() {
            cx.set_timer(RESEND.of(q), due - now);
        }
        Some(())
    }

    pub fn variables(&self) -> Variables {
        let counts = self.channels.iter().map(|(q, channel)| (q, channel.unacknowledged.len()));
        let owing = counts.filter(|&(_, count)| count > 0).map(|(q, count)| (q, count.into()));
        fields![unacknowledged = Datum::ByNode(owing.collect())]
    }
}
