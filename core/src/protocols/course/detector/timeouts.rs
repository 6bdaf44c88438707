//! The real detectors: each expects a sign of life by a deadline.
//!
//! They all notice a crash in the end. None is accurate unless δ really bounds
//! the delays, except by killing whoever it suspects.

use super::lines::{adapt, beat, ping};
use super::{Carrier, Message, Method, PERIOD};
use crate::protocols::course::DELTA;
use crate::sim::{Boot, Context, Datum, NodeId, NodeSet, PerNode, Tick, Timer};

const OVERDUE: Timer = Timer::named("overdue");
/// How many heartbeats in time make the adaptive detector bolder.
const CALM: u32 = 10;

#[derive(Clone, Copy)]
struct Peer {
    delta: Tick,
    /// The date of the latest heartbeat received or ping answered.
    heard: Option<Tick>,
    /// How many heartbeats in a row were in time, and their longest delay.
    calm: (u32, Tick),
}

#[derive(Clone)]
pub struct Timeouts {
    pub method: Method,
    period: Tick,
    others: NodeSet,
    peers: PerNode<Peer>,
    pinged: Option<Tick>,
    /// The dates of successive pings that a pause left more or less than a period apart.
    gaps: Vec<(Tick, Tick)>,
    pub overdue: NodeSet,
}

impl Timeouts {
    pub fn new(boot: &Boot, method: Method) -> Self {
        let peer = Peer { delta: boot.params.ticks(DELTA), heard: None, calm: (0, 0) };
        Self {
            method,
            period: boot.params.ticks(PERIOD),
            others: boot.others(),
            peers: PerNode::new(boot.nodes, peer),
            pinged: None,
            gaps: Vec::new(),
            overdue: NodeSet::EMPTY,
        }
    }

    fn wait(&self, q: NodeId) -> Tick {
        self.peers[q].delta * if self.method == Method::Ping { 2 } else { 1 }
    }

    /// Awaits the sign of life dated `date`. Returns whether there is still time.
    fn expect(&self, cx: &mut Context<impl Carrier>, q: NodeId, date: Tick) -> bool {
        // A message that arrives on the deadline itself is in time.
        let left = (date + self.wait(q) + 1).saturating_sub(cx.now());
        cx.set_timer(OVERDUE.of(q), left);
        left > 0
    }

    pub fn start(&self, cx: &mut Context<impl Carrier>) {
        if self.method != Method::Ping {
            self.others.iter().for_each(|q| _ = self.expect(cx, q, 0));
        }
    }

    pub fn on_period(&mut self, cx: &mut Context<impl Carrier>) {
        let now = cx.now();
        if self.method != Method::Ping {
            cx.at(beat::Line::Send);
            cx.at(beat::Line::Beat);
            return cx.send(self.others, Message::Heartbeat { date: now - now % self.period });
        }
        cx.at(ping::Line::Ask);
        cx.send(self.others, Message::Ping { date: now });
        for q in self.others.filter(|q| self.peers[q].heard == self.pinged) {
            self.expect(cx, q, now);
        }
        let last = self.pinged.replace(now);
        self.gaps.extend(last.filter(|last| last + self.period != now).map(|last| (last, now)));
    }

    /// The date of the ping or heartbeat that follows the one dated `date`.
    fn after(&self, date: Tick) -> Tick {
        let gap = self.gaps.binary_search_by_key(&date, |&(from, _)| from);
        gap.map_or(date + self.period, |index| self.gaps[index].1)
    }

    pub fn on_overdue(&mut self, cx: &mut Context<impl Carrier>, q: NodeId) {
        if !self.overdue.contains(q) {
            match self.method {
                Method::Ping => cx.at(ping::Line::Suspect(q, self.wait(q))),
                _ => cx.at(beat::Line::Suspect(q, self.wait(q))),
            }
            self.overdue.insert(q);
        }
    }

    /// A heartbeat, or the answer to a ping.
    pub fn on_life(&mut self, cx: &mut Context<impl Carrier>, q: NodeId, date: Tick) {
        let pings = self.method == Method::Ping;
        if pings {
            cx.at(ping::Line::Hear)
        } else {
            cx.at(beat::Line::Hear)
        }
        // An overtaken heartbeat is no news of q, but it tells of the longest delays.
        let (heard, adapts) = (self.peers[q].heard, self.method == Method::Adaptive);
        if heard == Some(date) || heard > Some(date) && !adapts {
            return;
        }
        if adapts {
            self.adapt(cx, q, cx.now() - date);
        }
        let latest = heard.map_or(date, |heard| heard.max(date));
        self.peers[q].heard = Some(latest);
        let in_time = if self.pinged == Some(latest) {
            cx.cancel_timer(OVERDUE.of(q));
            true
        } else {
            self.expect(cx, q, self.after(latest))
        };
        if in_time && self.overdue.contains(q) {
            if pings {
                cx.at(ping::Line::Trust(q))
            } else {
                cx.at(beat::Line::Trust(q))
            }
            self.overdue.remove(q);
        }
    }

    fn adapt(&mut self, cx: &mut Context<impl Carrier>, q: NodeId, delay: Tick) {
        let peer = &mut self.peers[q];
        let (count, longest) = (peer.calm.0 + 1, peer.calm.1.max(delay));
        peer.calm = (0, 0);
        if delay > peer.delta {
            peer.delta = 2 * delay;
            cx.at(adapt::Line::Lengthen(q, peer.delta));
        } else if count < CALM {
            peer.calm = (count, longest);
        } else if 2 * longest < peer.delta {
            peer.delta = (2 * longest).max(1);
            cx.at(adapt::Line::Calm);
            cx.at(adapt::Line::Shorten(q, peer.delta));
        }
    }

    pub fn deltas(&self) -> Datum {
        Datum::by_node(self.others, |q| self.peers[q].delta)
    }
}
