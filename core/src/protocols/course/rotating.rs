//! Consensus with ◇S: Chandra and Toueg's rotating coordinator.
//!
//! A value that a majority adopts in a round has the largest timestamp in every
//! later majority, so no mistake of the detector can undo it. The detector only
//! has to leave one correct coordinator alone, once.

use super::detector;
use super::guided::{self, Algorithm};
use crate::properties::consensus;
use crate::properties::course::facts::Fact;
use crate::properties::course::model;
use crate::protocols::mailbox::{Mail, Mailbox};
use crate::sim::{
    Boot, Class, Context, Monitor, NodeId, NodeSet, ProtocolInfo, Report, Round, Setup, Value,
    Variables,
};
use crate::text::Text;
use crate::{fields, listing, messages, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    indulgent: true,
    variants: &["repaired", "as-printed", "half-quorum"],
    params: &[&[Rotating::DETECTOR], detector::TUNING],
    listings: |setup| detector::listings(&[&LISTING], setup),
    pictures: &["rounds", "flp", "beliefs", "comparison", "traffic"],
    ..guided::info::<Rotating>("consensus-rotating")
};

listing! { "rotating";
    Quorum routine = "quorum = more than half of the nodes",
        "half-quorum" => "quorum = half of the nodes, rounded down";
    Propose(value: Value) = "v ← own value; ts ← 0";
    Loop routine = "for r ← 1, 2, 3, … until decided:",
        "as-printed" => "for r ← 0, 1, 2, … until decided:";
    Begin(round: Round) = "  c ← (r mod n) + 1";
    Vote(value: Value, ts: Round, c: NodeId) = "  send VOTE(r, v, ts) to c";
    Collect(have: usize) = "  if p = c: await a quorum of VOTEs";
    Pick(value: Value, ts: Round) = "    v ← one with the largest ts";
    Offer = "    send PROPOSE(r, v) to all";
    Listen = "  await PROPOSE(r, w), or c suspected";
    Adopt(value: Value) = "  if it came: v ← w; ts ← r; send ACK(r)";
    Refuse(c: NodeId) = "  else: send NACK(r)";
    Tally(acks: u32, nacks: u32) = "  if p = c: await a quorum of replies";
    Announce = "    if all are ACKs: send DECIDE(v) to all";
    Relay = "upon the first DECIDE(w): relay it";
    Decide(value: Value) = "  decide w";
}

messages! {
    Vote { round: Round, value: Value, ts: Round } = "VOTE";
    Propose { round: Round, value: Value } = "PROPOSE";
    Ack { round: Round } = "ACK";
    Nack { round: Round } = "NACK";
    Decide { value: Value } = "DECIDE";
    [with Detector(detector::Message)]
}

pub fn coordinator(round: Round, nodes: u16) -> NodeId {
    NodeId((round % Round::from(nodes)) as u16 + 1)
}

/// With the course's numbers. Phase 1 never waits.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Vote = 1,
    Collect = 2,
    Listen = 3,
    Tally = 4,
}

#[derive(Clone)]
pub struct Rotating {
    me: NodeId,
    nodes: u16,
    quorum: u32,
    as_printed: bool,
    value: Value,
    ts: Round,
    round: Round,
    phase: Phase,
    mail: Mailbox,
    decided: bool,
}

impl Rotating {
    fn c(&self) -> NodeId {
        coordinator(self.round, self.nodes)
    }

    fn enter(&mut self, cx: &mut Context<Message>, phase: Phase) {
        self.phase = phase;
        cx.report(Report::Round { round: self.round, phase: phase as u8 });
    }

    fn vote(&mut self, cx: &mut Context<Message>, round: Round) {
        self.mail.discard_before(round);
        self.round = round;
        let (value, ts, c) = (self.value, self.ts, self.c());
        cx.at(Line::Loop);
        cx.at(Line::Begin(round));
        self.enter(cx, Phase::Vote);
        cx.at(Line::Vote(value, ts, c));
        cx.report(Fact::Votes { round, value, ts }.report());
        cx.send(c, Message::Vote { round, value, ts });
        self.enter(cx, if c == self.me { Phase::Collect } else { Phase::Listen });
    }

    fn propose(&mut self, cx: &mut Context<Message>) {
        let Mail { voters, estimates, .. } = &self.mail[self.round];
        cx.at(Line::Collect(estimates.len()));
        let ts = estimates.iter().map(|&(_, ts)| ts).max().unwrap_or(0);
        let mut newest = estimates.iter().filter(|each| each.1 == ts).map(|&(value, _)| value);
        // The listing allows any of them. As printed, the choice can matter.
        let choices = if self.as_printed { newest.clone().count() as u32 } else { 1 };
        self.value = newest.nth(cx.draw(0, choices - 1) as usize).unwrap_or(self.value);
        let (round, value) = (self.round, self.value);
        cx.at(Line::Pick(value, ts));
        cx.report(Fact::Proposes { round, value, quorum: *voters }.report());
        cx.at(Line::Offer);
        cx.send(NodeSet::all(self.nodes), Message::Propose { round, value });
        self.enter(cx, Phase::Listen);
    }

    fn reply(&mut self, cx: &mut Context<Message>, proposal: Option<Value>) {
        let (round, c) = (self.round, self.c());
        cx.at(Line::Listen);
        cx.report(Fact::Replies { round, ack: proposal.is_some() }.report());
        if let Some(value) = proposal {
            cx.at(Line::Adopt(value));
            (self.value, self.ts) = (value, round);
            cx.send(c, Message::Ack { round });
        } else {
            cx.at(Line::Refuse(c));
            cx.send(c, Message::Nack { round });
        }
        if c == self.me { self.enter(cx, Phase::Tally) } else { self.vote(cx, round + 1) }
    }

    fn conclude(&mut self, cx: &mut Context<Message>, acks: u32, nacks: u32) {
        let decides = acks >= self.quorum;
        cx.at(Line::Tally(acks, nacks));
        cx.report(Fact::Concludes { round: self.round, decides }.report());
        if decides {
            cx.at(Line::Announce);
            self.decide(cx, self.value);
        } else {
            self.vote(cx, self.round + 1);
        }
    }

    /// Reliable broadcast: pass the decision on before taking it.
    fn decide(&mut self, cx: &mut Context<Message>, value: Value) {
        cx.send(NodeSet::all(self.nodes).without(self.me), Message::Decide { value });
        cx.at(Line::Decide(value));
        self.decided = true;
        cx.report(Report::Decided(value));
    }
}

impl Algorithm for Rotating {
    type Message = Message;
    const NEEDS: Class = Class::EVENTUALLY_S;

    fn new(boot: &Boot) -> Self {
        let as_printed = boot.variant == "as-printed";
        Self {
            me: boot.me,
            nodes: boot.nodes,
            quorum: super::quorum(boot.nodes, boot.variant),
            as_printed,
            value: boot.value,
            ts: 0,
            // A value adopted in round 0 cannot be told from one never adopted.
            round: if as_printed { 0 } else { 1 },
            phase: Phase::Vote,
            mail: Mailbox::default(),
            decided: false,
        }
    }

    fn start(&mut self, cx: &mut Context<Message>) {
        cx.at(Line::Propose(self.value));
        self.vote(cx, self.round);
    }

    fn receive(
        &mut self,
        cx: &mut Context<Message>,
        from: NodeId,
        message: Message,
    ) -> Option<detector::Message> {
        match message {
            Message::Detector(message) => return Some(message),
            _ if self.decided => {}
            Message::Decide { value } => {
                cx.at(Line::Relay);
                self.decide(cx, value);
            }
            Message::Vote { round, value, ts } if round >= self.round => {
                let new = self.mail[round].add_estimate(from, value, ts);
                if new {
                    cx.report(Fact::Collects { round, from }.report());
                }
            }
            Message::Propose { round, value } if round >= self.round => {
                self.mail[round].proposal = Some(value);
            }
            Message::Ack { round } if round >= self.round => {
                self.mail[round].acks.insert(from);
                cx.report(Fact::Counts { round, from }.report());
            }
            Message::Nack { round } if round >= self.round => {
                self.mail[round].nacks.insert(from);
                cx.report(Fact::Counts { round, from }.report());
            }
            // For a round that is over.
            _ => {}
        }
        None
    }

    fn advance(&mut self, cx: &mut Context<Message>, suspected: NodeSet) {
        while !self.decided {
            let mail = &self.mail[self.round];
            match self.phase {
                Phase::Collect if mail.voters.len() >= self.quorum => self.propose(cx),
                Phase::Listen if mail.proposal.is_some() || suspected.contains(self.c()) => {
                    self.reply(cx, mail.proposal);
                }
                Phase::Tally if mail.replies() >= self.quorum => {
                    self.conclude(cx, mail.acks.len(), mail.nacks.len());
                }
                _ => return,
            }
        }
    }

    fn monitors(_: &Setup) -> Vec<Box<dyn Monitor>> {
        vec![consensus::UNIFORM_AGREEMENT.boxed(), model::MAJORITY_CORRECT.boxed()]
    }

    fn variables(&self) -> Variables {
        fields![
            r = self.round,
            c = self.c(),
            phase = self.phase as u8,
            v = self.value,
            ts = self.ts
        ]
    }

    fn caption(&self) -> Option<Text> {
        let (round, value, leads) = (self.round, self.value, u8::from(self.c() == self.me));
        (!self.decided).then(|| match self.phase {
            Phase::Vote => text!("caption-proposes", value = value),
            _ => text!("caption-round", round = round, value = value, leads = leads),
        })
    }

    fn waiting(&self, _: NodeSet) -> Option<Text> {
        let (mail, need) = (&self.mail[self.round], self.quorum);
        (!self.decided).then(|| match self.phase {
            Phase::Collect => text!("waits-estimates", have = mail.voters.len(), need = need),
            Phase::Tally => text!("waits-replies", have = mail.replies(), need = need),
            _ => text!("waits-proposal", c = self.c()),
        })
    }
}
