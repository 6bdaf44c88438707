//! DD, the disconnection detector (Algorithm 3), and its reduction from weak to
//! strong completeness.
//!
//! A node announces that it leaves or returns. Notices are numbered, because a
//! later one may overtake an earlier one. Nodes pass on the latest notice they
//! know of each node, for those who were away when it was sent.

use std::rc::Rc;

use crate::sim::{
    self, Boot, Context, Datum, Digest, Field, Mode, NodeId, NodeSet, PerNode, Report, Variables,
};
use crate::text::Text;
use crate::{fields, listing, messages, text};

pub const AS_PRINTED: &str = "as-printed";
pub const OVERCOUNTING: &str = "overcounting";
pub const VARIANTS: &[&str] = &["repaired", AS_PRINTED, OVERCOUNTING];

listing! { "dd";
    OnMode routine = "when the mode becomes d or c:";
    CountFirst routine = "  N[p] ← N[p] + 1", "as-printed" => "";
    Leave(n: u32) = "  if d: send DISCONNECT(N[p]) to all but disc";
    Forget routine = "        disc ← ∅";
    Return(n: u32) = "  if c: send RECONNECT(N[p]) to all";
    CountLast routine = "", "as-printed" => "  N[p] ← N[p] + 1";
    OnNotice routine = "upon DISCONNECT(n) or RECONNECT(n) from q:";
    Add(q: NodeId) = "  if N[q] < n: add q to disc,";
    Remove(q: NodeId) = "               or remove it";
    Ignore(n: u32, known: u32) = "  otherwise the notice is stale";
    Catch routine = "  N[q] ← max(N[q], n)",
        "as-printed" => "  N[q] ← max(N[q] + 1, n)", "overcounting" => "  N[q] ← max(N[q] + 1, n)";
    OnGossip routine = "upon hearing of a notice n of q, with n ≥ N[q]:";
    Learn(q: NodeId, gone: u8) = "  N[q] ← n; update disc as the notice says";
}

messages! {
    Disconnect { n: u32 } = "DISCONNECT";
    Reconnect { n: u32 } = "RECONNECT";
}

#[derive(Clone, Copy, Debug)]
pub struct Notice {
    pub node: NodeId,
    pub number: u32,
    pub gone: bool,
}

impl Field for Notice {
    fn absorb(&self, digest: &mut Digest) {
        digest.absorb(
            u64::from(self.number) << 32 | u64::from(self.node.0) << 1 | u64::from(self.gone),
        );
    }

    fn datum(&self) -> Datum {
        format!("{}: {} {}", self.node, if self.gone { "d" } else { "c" }, self.number).into()
    }
}

/// The latest notice known of each node that has sent one.
pub type Gossip = Rc<[Notice]>;

#[derive(Clone)]
pub struct Dd {
    variant: &'static str,
    others: NodeSet,
    pub disc: NodeSet,
    /// Every node known to have disconnected, even through a stale notice.
    pub departed: NodeSet,
    numbers: PerNode<u32>,
    pub gossip: Gossip,
}

impl Dd {
    pub fn new(boot: &Boot, variant: &'static str) -> Self {
        Self {
            variant,
            others: boot.others(),
            disc: NodeSet::EMPTY,
            departed: NodeSet::EMPTY,
            numbers: PerNode::new(boot.nodes, 0),
            gossip: Rc::new([]),
        }
    }

    pub fn on_mode<M: sim::Message + From<Message>>(&mut self, cx: &mut Context<M>, mode: Mode) {
        if mode == Mode::Partial {
            return;
        }
        let me = cx.me();
        cx.at(Line::OnMode);
        if self.variant != AS_PRINTED {
            cx.at(Line::CountFirst);
            self.numbers[me] += 1;
        }
        let n = self.numbers[me];
        if mode == Mode::Disconnected {
            cx.at(Line::Leave(n));
            cx.send(self.others - self.disc, Message::Disconnect { n });
            cx.at(Line::Forget);
            self.see(cx, NodeSet::EMPTY);
        } else {
            cx.at(Line::Return(n));
            cx.send(self.others, Message::Reconnect { n });
        }
        if self.variant == AS_PRINTED {
            cx.at(Line::CountLast);
            self.numbers[me] += 1;
        }
        self.remember(Notice { node: me, number: n, gone: mode == Mode::Disconnected });
    }

    pub fn on_notice(&mut self, cx: &mut Context<impl sim::Message>, q: NodeId, message: Message) {
        let (Message::Disconnect { n } | Message::Reconnect { n }) = message;
        let gone = matches!(message, Message::Disconnect { .. });
        let known = self.numbers[q];
        cx.at(Line::OnNotice);
        if known < n {
            cx.at(if gone { Line::Add(q) } else { Line::Remove(q) });
            self.accept(cx, Notice { node: q, number: n, gone });
        } else {
            cx.at(Line::Ignore(n, known));
        }
        cx.at(Line::Catch);
        let overcounts = matches!(self.variant, AS_PRINTED | OVERCOUNTING);
        self.numbers[q] = n.max(known + u32::from(overcounts));
        if gone {
            self.departed.insert(q);
        }
    }

    /// Equal numbers count too: that refills `disc` after a disconnection emptied it.
    pub fn on_gossip(&mut self, cx: &mut Context<impl sim::Message>, gossip: &[Notice]) {
        for &notice in gossip {
            let Notice { node: q, number, gone } = notice;
            let differs = self.disc.contains(q) != gone;
            if q != cx.me() && (number > self.numbers[q] || number == self.numbers[q] && differs) {
                cx.at(Line::OnGossip);
                if differs {
                    cx.at(Line::Learn(q, gone.into()));
                }
                self.numbers[q] = number;
                self.accept(cx, notice);
            }
        }
    }

    /// The gossip to send. A node is the first to hear its own.
    pub fn share(&mut self, cx: &mut Context<impl sim::Message>) -> Gossip {
        let gossip = self.gossip.clone();
        self.on_gossip(cx, &gossip);
        gossip
    }

    fn accept(&mut self, cx: &mut Context<impl sim::Message>, notice: Notice) {
        self.remember(notice);
        let mut disc = self.disc;
        disc.set(notice.node, notice.gone);
        self.see(cx, disc);
    }

    fn remember(&mut self, notice: Notice) {
        let mut notices = self.gossip.to_vec();
        notices.retain(|known| known.node != notice.node);
        notices.insert(notices.partition_point(|known| known.node < notice.node), notice);
        self.gossip = notices.into();
    }

    fn see(&mut self, cx: &mut Context<impl sim::Message>, disc: NodeSet) {
        if disc != self.disc {
            self.disc = disc;
            self.departed |= disc;
            cx.report(Report::SeesDisconnected(disc));
        }
    }

    /// Says why the others still see a node in mode p as disconnected.
    pub fn caption(&self, mode: Mode) -> Option<Text> {
        let gone =
            self.gossip.iter().any(|notice| !self.others.contains(notice.node) && notice.gone);
        (gone && mode == Mode::Partial).then(|| text!("dd-caption-unannounced"))
    }

    pub fn variables(&self) -> Variables {
        let numbers = Datum::ByNode(self.numbers.iter().map(|(q, &n)| (q, n.into())).collect());
        fields![disc = self.disc, N = numbers]
    }
}
