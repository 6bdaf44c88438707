//! DDP, disconnection notices for partitionable networks.
//!
//! A node counts its departures and returns, so its epoch is odd while it is
//! away. It tells its neighbours, and heartbeats carry the highest epochs on.

use std::rc::Rc;

use super::hbdp::unlikely_losses;
use crate::protocols::detectors::watch::PERIOD;
use crate::sim::{
    self, Boot, Context, Datum, Domain, Mode, NodeId, NodeSet, Param, Report, Tick, Variables,
    limits,
};
use crate::{fields, listing, messages};

listing! { "ddp";
    OnMode routine = "when the mode becomes d, or c after d:";
    Leave(epoch: u32) = "  epoch[p] += 1; if d: send DISCONNECT";
    Return(epoch: u32) = "                 if c: send RECONNECT";
    Linger routine = "while away: send only epochs, during grace";
    OnEpoch routine = "upon a higher epoch of q, from any message:";
    Gone(q: NodeId) = "  keep it; if odd: add q to disc";
    Back(q: NodeId) = "           if even: remove q from disc";
}

messages! {
    Disconnect { epoch: u32 } = "DISCONNECT";
    Reconnect { epoch: u32 } = "RECONNECT";
}

/// How long a node in mode d goes on repeating its epoch in heartbeats.
pub const GRACE: Param = Param {
    name: "grace",
    domain: Domain::Range(0, limits::SPAN as i64),
    default: |setup| (2 + unlikely_losses(setup)) * setup.params.get(PERIOD),
};
/// A user's disconnection leaves no grace, so its notice is repeated at once.
pub const NOTICE_COPIES: Param = Param {
    name: "notice_copies",
    domain: Domain::Range(1, 40),
    default: |setup| unlikely_losses(setup),
};
pub const PARAMS: &[Param] = &[GRACE, NOTICE_COPIES];

#[derive(Clone)]
pub struct Ddp {
    me: NodeId,
    grace: Tick,
    copies: u32,
    /// By node. Shared with the heartbeats under way.
    pub epochs: Rc<[u32]>,
    /// The other nodes with an odd epoch.
    pub disc: NodeSet,
    left_at: Tick,
    /// Copies of its own notice that have yet to be sent.
    unsent: u32,
}

impl Ddp {
    pub fn new(boot: &Boot) -> Self {
        Self {
            me: boot.me,
            grace: boot.params.ticks(GRACE),
            copies: boot.params.get(NOTICE_COPIES) as u32,
            epochs: vec![0; boot.nodes.into()].into(),
            disc: NodeSet::EMPTY,
            left_at: 0,
            unsent: 0,
        }
    }

    fn epoch(&self) -> u32 {
        self.epochs[self.me.index()]
    }

    pub fn away(&self) -> bool {
        self.epoch() % 2 == 1
    }

    pub fn in_grace(&self, now: Tick) -> bool {
        now - self.left_at < self.grace
    }

    /// Returns whether the node left or came back.
    pub fn on_mode(&mut self, cx: &mut Context<impl sim::Message>, mode: Mode, user: bool) -> bool {
        let leaves = mode == Mode::Disconnected;
        if mode == Mode::Partial || leaves == self.away() {
            return false;
        }
        Rc::make_mut(&mut self.epochs)[self.me.index()] += 1;
        cx.at(Line::OnMode);
        cx.at(if leaves { Line::Leave(self.epoch()) } else { Line::Return(self.epoch()) });
        self.left_at = cx.now();
        self.unsent = if user { self.copies } else { 1 };
        true
    }

    pub fn announce<M: sim::Message + From<Message>>(&mut self, cx: &mut Context<M>, to: NodeSet) {
        let epoch = self.epoch();
        for _ in 0..std::mem::take(&mut self.unsent) {
            match self.away() {
                true => cx.send(to, Message::Disconnect { epoch }),
                false => cx.send(to, Message::Reconnect { epoch }),
            }
        }
    }

    /// Returns whether `q` joined or left `disc`.
    pub fn learn(&mut self, cx: &mut Context<impl sim::Message>, q: NodeId, epoch: u32) -> bool {
        if epoch <= self.epochs[q.index()] {
            return false;
        }
        cx.at(Line::OnEpoch);
        Rc::make_mut(&mut self.epochs)[q.index()] = epoch;
        let gone = epoch % 2 == 1;
        if gone == self.disc.contains(q) {
            return false;
        }
        cx.at(if gone { Line::Gone(q) } else { Line::Back(q) });
        self.disc.set(q, gone);
        cx.report(Report::SeesDisconnected(self.disc));
        true
    }

    pub fn variables(&self) -> Variables {
        let moved = (1..).map(NodeId).zip(self.epochs.iter()).filter(|(_, epoch)| **epoch > 0);
        let epochs = Datum::ByNode(moved.map(|(q, &epoch)| (q, epoch.into())).collect());
        fields![disc = self.disc, epoch = epochs]
    }
}
