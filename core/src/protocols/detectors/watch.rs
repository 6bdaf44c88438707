//! Heartbeat counters, and the timeouts that turn them into suspicions.
//!
//! HB itself only counts; the paper leaves the timing to its user. Each mistake
//! lengthens the timeout, so that once delays are bounded the mistakes end.

use crate::sim::{
    Boot, Context, Datum, Domain, Message, NodeId, NodeSet, Opinion, Param, PerNode, Report, Tick,
    Variables, limits,
};
use crate::{fields, listing};

listing! { "watch";
    Check routine = "every period, for each watched q:";
    Suspect(q: NodeId, silence: Tick) = "  if D[q] stood still for timeout[q]: suspect q";
    OnMoved routine = "when D[q] moves and q is suspected:";
    Retract(q: NodeId, timeout: Tick) = "  trust q; lengthen timeout[q]";
}

pub const PERIOD: Param = Param::span("period", |_| 50);
/// By default long enough for a reconnection notice to go out and the next
/// heartbeat to come back.
pub const TIMEOUT: Param = Param::span("timeout", |setup| {
    setup.params.get(PERIOD) + 2 * i64::from(setup.network.delay.most)
});
pub const TIMEOUT_GROWTH: Param = Param {
    name: "timeout_growth",
    domain: Domain::Range(0, limits::SPAN as i64),
    default: |setup| setup.params.get(PERIOD),
};
pub const PARAMS: &[Param] = &[PERIOD, TIMEOUT, TIMEOUT_GROWTH];

#[derive(Clone, Copy)]
struct Peer {
    count: u32,
    moved_at: Tick,
    timeout: Tick,
}

#[derive(Clone)]
pub struct Watch {
    pub period: Tick,
    growth: Tick,
    watched: NodeSet,
    peers: PerNode<Peer>,
    timed_out: NodeSet,
    forced: NodeSet,
    /// As last reported.
    pub suspected: NodeSet,
}

impl Watch {
    pub fn new(boot: &Boot, watched: NodeSet) -> Self {
        let peer = Peer { count: 0, moved_at: 0, timeout: boot.params.ticks(TIMEOUT) };
        Self {
            period: boot.params.ticks(PERIOD),
            growth: boot.params.ticks(TIMEOUT_GROWTH),
            watched,
            peers: PerNode::new(boot.nodes, peer),
            timed_out: NodeSet::EMPTY,
            forced: NodeSet::EMPTY,
            suspected: NodeSet::EMPTY,
        }
    }

    #[inline]
    pub fn count(&mut self, cx: &mut Context<impl Message>, q: NodeId) {
        let peer = &mut self.peers[q];
        peer.count += 1;
        peer.moved_at = cx.now();
        cx.report(Report::Counter { peer: q, count: peer.count });
        if self.timed_out.contains(q) {
            peer.timeout = peer.timeout.saturating_add(self.growth);
            cx.at(Line::OnMoved);
            cx.at(Line::Retract(q, peer.timeout));
            self.timed_out.remove(q);
        }
    }

    pub fn check(&mut self, cx: &mut Context<impl Message>) {
        cx.at(Line::Check);
        for q in self.watched - self.timed_out {
            let silence = cx.now() - self.peers[q].moved_at;
            if silence > self.peers[q].timeout {
                cx.at(Line::Suspect(q, silence));
                self.timed_out.insert(q);
            }
        }
    }

    /// Forgives the silence of `peers` up to `now`.
    pub fn excuse(&mut self, peers: NodeSet, now: Tick) {
        self.timed_out = self.timed_out - peers;
        peers.iter().for_each(|q| self.peers[q].moved_at = now);
    }

    pub fn force(&mut self, peer: NodeId, forced: bool) {
        self.forced.set(peer, forced);
    }

    /// Reports the suspects outside `except`, if they have changed.
    pub fn publish(&mut self, cx: &mut Context<impl Message>, except: NodeSet) {
        let suspected = (self.timed_out | self.forced) - except;
        if suspected != self.suspected {
            self.suspected = suspected;
            cx.report(Report::Suspects(suspected));
        }
    }

    pub fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        if self.suspected.contains(peer) {
            return Some(Opinion::Crashed);
        }
        self.watched.contains(peer).then_some(Opinion::Up)
    }

    pub fn counters(&self) -> Datum {
        Datum::by_node(self.watched, |q| self.peers[q].count)
    }

    pub fn variables(&self) -> Variables {
        let timeouts = Datum::by_node(self.watched, |q| self.peers[q].timeout);
        fields![suspected = self.suspected, D = self.counters(), timeout = timeouts]
    }
}
