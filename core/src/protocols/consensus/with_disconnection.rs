//! CWD, consensus with disconnection (Algorithm 4).
//!
//! Chandra and Toueg's rotating coordinator, over CD and HBD. A node that
//! disconnects drops out of this consensus for good; the others stop writing to
//! it and skip the rounds that it would lead.

use crate::properties::consensus::{self, ThisInstance};
use crate::properties::{Rule, assumptions};
use crate::protocols::detectors::hbd::{self, Hbd};
use crate::protocols::detectors::{cd, dd, hysteresis, watch};
use crate::protocols::mailbox::Mailbox;
use crate::sim::{
    Abilities, Belief, Boot, Context, Mode, Monitor, NodeId, NodeSet, Opinion, Protocol,
    ProtocolInfo, Report, Round, Setup, Signal, Timer, Value, Variables,
};
use crate::text::Text;
use crate::{fields, listing, messages, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    indulgent: true,
    variants: &["repaired", "as-printed"],
    params: &[hysteresis::PARAMS, cd::PARAMS, watch::PARAMS],
    listings: |_| [&LISTING].into_iter().chain(hbd::LISTINGS).collect(),
    uses_values: true,
    abilities: Abilities { forced_suspicions: true, ..Abilities::NONE },
    pictures: &["hysteresis", "beliefs", "traffic", "comparison"],
    check: hysteresis::check,
    ..ProtocolInfo::of::<Cwd>("consensus-disconnection")
};

listing! { "cwd";
    Propose(value: Value) = "estimate ← own value; ts ← 0; round ← 0";
    Loop routine = "while connected and undecided:";
    NextRound(round: Round) = "  next round whose coordinator c is not gone";
    SendEstimate(value: Value, c: NodeId) = "  send ESTIMATE(estimate, ts) to c";
    Collect(have: usize) = "  if p = c: await a majority of ESTIMATEs";
    Pick(value: Value, ts: Round) = "    estimate ← one with the largest ts",
        "as-printed" => "    estimate ← any one of them";
    SendProposal = "    send PROPOSE(estimate) to all but gone";
    Listen = "  await PROPOSE, or c suspected or gone";
    Adopt(value: Value) = "  if PROPOSE(v): estimate ← v; ts ← round";
    Ack(c: NodeId) = "    send ACK to c";
    Nack(c: NodeId) = "  else if c is not gone: send NACK to c";
    Tally(acks: u32, nacks: u32) = "  if p = c: await a majority of replies";
    Announce = "    if a majority are ACKs: DECIDE(estimate)";
    Relay = "upon the first DECIDE(v): relay it";
    Decide(value: Value) = "  decide v";
    Leave = "when mode = d: connected ← false";
    Exclude(nodes: NodeSet) = "when q disconnects: add q to gone";
}

messages! {
    Estimate { round: Round, value: Value, ts: Round } = "ESTIMATE";
    Propose { round: Round, value: Value } = "PROPOSE";
    Ack { round: Round } = "ACK";
    Nack { round: Round } = "NACK";
    Decide { value: Value } = "DECIDE";
    [with Detector(hbd::Message)]
}

impl From<dd::Message> for Message {
    fn from(notice: dd::Message) -> Self {
        Self::Detector(notice.into())
    }
}

/// The phases in which a node can wait, with the listing's numbers.
#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Unstarted = 1,
    Collect = 2,
    Listen = 3,
    Tally = 4,
}

#[derive(Clone)]
pub struct Cwd {
    detector: Hbd,
    me: NodeId,
    everyone: NodeSet,
    as_printed: bool,
    estimate: Value,
    ts: Round,
    round: Round,
    phase: Phase,
    mail: Mailbox,
    connected: bool,
    decided: bool,
    /// The listing's `disc`. Unlike the detector's, it never shrinks.
    gone: NodeSet,
}

impl Cwd {
    fn majority(&self) -> u32 {
        self.everyone.len() / 2 + 1
    }

    fn coordinator(&self) -> NodeId {
        NodeId((self.round % self.everyone.len()) as u16 + 1)
    }

    fn active(&self) -> bool {
        self.connected && !self.decided && self.phase != Phase::Unstarted
    }

    fn enter(&mut self, cx: &mut Context<Message>, phase: Phase) {
        self.phase = phase;
        cx.report(Report::Round { round: self.round, phase: phase as u8 });
    }

    fn next_round(&mut self, cx: &mut Context<Message>) {
        cx.at(Line::Loop);
        self.round += 1;
        while self.gone.contains(self.coordinator()) {
            self.round += 1;
        }
        self.mail.discard_before(self.round);
        let (round, c) = (self.round, self.coordinator());
        cx.at(Line::NextRound(round));
        cx.at(Line::SendEstimate(self.estimate, c));
        cx.send(c, Message::Estimate { round, value: self.estimate, ts: self.ts });
        let leads = c == self.me && self.gone.len() < self.majority();
        self.enter(cx, if leads { Phase::Collect } else { Phase::Listen });
    }

    /// Runs the loop until it has to wait.
    fn advance(&mut self, cx: &mut Context<Message>) {
        while self.active() {
            let (round, c, majority) = (self.round, self.coordinator(), self.majority());
            let mail = &self.mail[round];
            match (self.phase, mail.proposal) {
                (Phase::Collect, _) if mail.voters.len() >= majority => {
                    cx.at(Line::Collect(mail.estimates.len()));
                    let (value, ts) = pick(cx, &mail.estimates, self.as_printed);
                    cx.at(Line::Pick(value, ts));
                    self.estimate = value;
                    cx.at(Line::SendProposal);
                    cx.send(self.everyone - self.gone, Message::Propose { round, value });
                    self.enter(cx, Phase::Listen);
                }
                (Phase::Listen, Some(value)) => {
                    cx.at(Line::Listen);
                    cx.at(Line::Adopt(value));
                    (self.estimate, self.ts) = (value, round);
                    cx.at(Line::Ack(c));
                    cx.send(c, Message::Ack { round });
                    if c == self.me { self.enter(cx, Phase::Tally) } else { self.next_round(cx) }
                }
                (Phase::Listen, None)
                    if (self.gone | self.detector.watch.suspected).contains(c) =>
                {
                    cx.at(Line::Listen);
                    if !self.gone.contains(c) {
                        cx.at(Line::Nack(c));
                        cx.send(c, Message::Nack { round });
                    }
                    self.next_round(cx);
                }
                (Phase::Tally, _) if mail.replies() >= majority => {
                    cx.at(Line::Tally(mail.acks.len(), mail.nacks.len()));
                    if mail.acks.len() >= majority {
                        cx.at(Line::Announce);
                        self.decide(cx, self.me, self.estimate);
                    } else {
                        self.next_round(cx);
                    }
                }
                _ => return,
            }
        }
    }

    /// Reliable broadcast: pass the decision on before taking it.
    fn decide(&mut self, cx: &mut Context<Message>, from: NodeId, value: Value) {
        cx.send(
            (self.everyone - self.gone).without(self.me).without(from),
            Message::Decide { value },
        );
        cx.at(Line::Decide(value));
        self.decided = true;
        cx.report(Report::Decided(value));
    }

    /// Tasks 3 and 4 of the listing, after anything that the detector handled.
    fn consult_detector(&mut self, cx: &mut Context<Message>) {
        if self.connected && !self.decided {
            let newly_gone = self.detector.dd.departed - self.gone;
            if self.detector.cd.mode() == Mode::Disconnected {
                cx.at(Line::Leave);
                self.connected = false;
            } else if !newly_gone.is_empty() {
                cx.at(Line::Exclude(newly_gone));
                self.gone |= newly_gone;
            }
        }
        self.advance(cx);
    }
}

/// A value that a majority adopted in some round is the newest one in every
/// later majority. Ignoring the timestamps throws that away.
fn pick(cx: &mut Context<Message>, estimates: &[(Value, Round)], any: bool) -> (Value, Round) {
    if any {
        return estimates[cx.draw(0, estimates.len() as u32 - 1) as usize];
    }
    estimates.iter().fold(estimates[0], |best, &next| if next.1 > best.1 { next } else { best })
}

impl Protocol for Cwd {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self {
            // A coordinator with no link to this node must end up suspected too.
            detector: Hbd::with(boot, "repaired", boot.others()),
            me: boot.me,
            everyone: NodeSet::all(boot.nodes),
            as_printed: boot.variant == "as-printed",
            estimate: boot.value,
            ts: 0,
            round: 0,
            phase: Phase::Unstarted,
            mail: Mailbox::default(),
            connected: true,
            decided: false,
            gone: NodeSet::EMPTY,
        }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        if self.connected {
            cx.at(Line::Propose(self.estimate));
            self.next_round(cx);
        }
        self.detector.start(cx);
        self.consult_detector(cx);
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, timer: Timer) {
        self.detector.timer(cx, timer);
        self.consult_detector(cx);
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        self.detector.signal(cx, signal);
        self.consult_detector(cx);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        match message {
            Message::Detector(message) => self.detector.message(cx, from, message),
            _ if !self.active() => {}
            Message::Estimate { round, value, ts } if round >= self.round => {
                self.mail[round].add_estimate(from, value, ts);
            }
            Message::Propose { round, value } if round >= self.round => {
                self.mail[round].proposal = Some(value);
            }
            Message::Ack { round } if round >= self.round => self.mail[round].acks.insert(from),
            Message::Nack { round } if round >= self.round => self.mail[round].nacks.insert(from),
            Message::Decide { value } => {
                cx.at(Line::Relay);
                self.decide(cx, from, value);
            }
            // For a round that is over.
            _ => {}
        }
        self.consult_detector(cx);
    }

    fn monitors(_: &Setup) -> Vec<Box<dyn Monitor>> {
        let assumed = [
            assumptions::ACCURATE_DETECTOR,
            assumptions::RELIABLE_LINKS,
            assumptions::NO_PARTITION,
            assumptions::COMPLETE_NETWORK,
            assumptions::PAUSES_END,
        ];
        let promised = [
            ThisInstance::boxed(consensus::CONNECTED_AGREEMENT),
            consensus::VALIDITY.boxed(),
            Box::new(consensus::INTEGRITY),
            consensus::CONNECTED_TERMINATION.boxed(),
            ThisInstance::boxed(assumptions::CONNECTED_MAJORITY),
        ];
        promised.into_iter().chain(assumed.map(Rule::boxed)).collect()
    }

    fn variables(&self) -> Variables {
        let own = fields![
            round = self.round,
            c = (self.round > 0).then(|| self.coordinator()),
            estimate = self.estimate,
            ts = self.ts,
            connected = self.connected,
            gone = self.gone,
        ];
        [own, self.detector.variables()].concat()
    }

    fn output(&self, belief: &Belief) -> Variables {
        belief.decision_output()
    }

    fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        self.detector.opinion(peer)
    }

    fn caption(&self) -> Option<Text> {
        let leads = u8::from(self.coordinator() == self.me);
        match self.phase {
            _ if self.decided => None,
            _ if !self.connected => Some(text!("cwd-caption-left")),
            Phase::Unstarted => Some(text!("caption-proposes", value = self.estimate)),
            _ => Some(text!(
                "caption-round",
                round = self.round,
                value = self.estimate,
                leads = leads
            )),
        }
    }

    fn waiting(&self) -> Option<Text> {
        let (mail, need, c) = (&self.mail[self.round], self.majority(), self.coordinator());
        Some(match self.phase {
            _ if !self.active() => return None,
            Phase::Collect => text!("waits-estimates", have = mail.voters.len(), need = need),
            Phase::Tally => text!("waits-replies", have = mail.replies(), need = need),
            _ if self.gone.len() >= need && c == self.me => text!("cwd-waits-in-vain"),
            _ if c == self.me => return None,
            _ => text!("waits-proposal", c = c),
        })
    }
}
