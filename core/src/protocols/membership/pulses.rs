//! One kind of sign of life, awaited from each peer under a timeout that grows
//! by more at each mistake.

use crate::sim::{NodeId, NodeSet, PerNode, Tick};

#[derive(Clone)]
pub struct Pulses {
    last: PerNode<Tick>,
    pub timeouts: PerNode<Tick>,
    growth: Tick,
    mistakes: PerNode<u32>,
    pub fresh: NodeSet,
    /// Timed out, with no known reason for it.
    expired: NodeSet,
}

impl Pulses {
    pub fn new(nodes: u16, timeout: Tick, growth: Tick) -> Self {
        Self {
            last: PerNode::new(nodes, 0),
            timeouts: PerNode::new(nodes, timeout),
            growth,
            mistakes: PerNode::new(nodes, 0),
            fresh: NodeSet::EMPTY,
            expired: NodeSet::EMPTY,
        }
    }

    /// Returns whether `q` had been given up by mistake.
    pub fn feel(&mut self, q: NodeId, now: Tick) -> bool {
        let mistaken = self.expired.contains(q);
        if mistaken {
            self.mistakes[q] += 1;
            let more = self.growth.saturating_mul(self.mistakes[q]);
            self.timeouts[q] = self.timeouts[q].saturating_add(more);
        }
        self.last[q] = now;
        self.fresh.insert(q);
        self.expired.remove(q);
        mistaken
    }

    pub fn silence(&self, q: NodeId, now: Tick) -> Tick {
        now - self.last[q]
    }

    pub fn overdue(&self, q: NodeId, now: Tick, slack: Tick) -> bool {
        self.silence(q, now) > self.timeouts[q].saturating_add(slack)
    }

    pub fn expire(&mut self, q: NodeId) {
        self.fresh.remove(q);
        self.expired.insert(q);
    }

    /// The silence of `peers` is explained, so their return lengthens no timeout.
    pub fn pardon(&mut self, peers: NodeSet) {
        self.expired = self.expired - peers;
    }

    /// Starts afresh with `peers`, as at the start of the run.
    pub fn reset(&mut self, peers: NodeSet, now: Tick) {
        self.pardon(peers);
        self.fresh = self.fresh - peers;
        peers.iter().for_each(|q| self.last[q] = now);
    }
}
