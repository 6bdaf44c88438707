//! The agreement on augmented views (Algorithms 1 to 4).
//!
//! When its detector changes its mind, a node starts a round. It waits for the
//! nodes that it reaches to join that round, then exchanges estimates with them
//! until all are equal. The lowest member sees this and announces the view.

use std::rc::Rc;

use super::estimate::{AS_PRINTED, Join};
use super::install::{self, Past};
use crate::properties::membership::facts::Accord;
use crate::properties::membership::{Label, Sets, View, ViewId};
use crate::sim::{self, Boot, Context, Field, NodeId, NodeSet, PerNode, Report, Round, Variables};
use crate::text::Text;
use crate::{fields, listing, messages, text};

listing! { "agm";
    Init = "at first: install a view of p alone";
    OnOutput = "when the detector's output changes:";
    Greet(nodes: NodeSet) = "  send SYMMETRY(old reachable) to newcomers";
    Revise = "  if idle: Start; else join it, and redo later";
    Start(round: Round) = "Start: round ← max(round + 1, highest seen)";
    Call(nodes: NodeSet) = "  estimate ← output; send SYNCHRONIZE(round)";
    Synchronised = "  once all members are in this round: Publish";
    Publish(nodes: NodeSet) = "Publish, now and at each change: send ESTIMATE";
    Propose(c: NodeId) = "  send PROPOSE(cview, estimate) to min member";
    OnSynchronize(q: NodeId, round: Round) = "upon SYNCHRONIZE(k, S) from q: seen[q] ← k";
    Follow = "  if k > round: Start, if not yet published";
    Overtaken(nodes: NodeSet) = "    else drop S: its members count as failed";
    OnSymmetry(nodes: NodeSet) = "upon a member's SYMMETRY(k ≥ round, S): drop S";
    OnEstimate = "upon ESTIMATE(k, E) from q:";
    Refuse(q: NodeId) = "  if q ∉ members, unpublished: SYMMETRY(members)";
    Accept(q: NodeId) = "  from a member: if k = round, p ∈ E: join E";
    Excluded(nodes: NodeSet) = "    if k ≥ round, p ∉ E, published: drop E";
    OnPropose(q: NodeId) = "upon PROPOSE of this round from q: keep it";
    Agreed = "  if all members propose the same: Install";
    OnView = "upon VIEW for p's cview: Install";
    Spread(nodes: NodeSet) = "Install: send VIEW to the other members";
    Whole(view: ViewId, nodes: NodeSet) = "  if their cviews fit: install the estimate";
    Partial(view: ViewId, nodes: NodeSet) = "  else only the members with p's cview";
    Again = "  if the view is out of date already: Start";
    Known = "ignore a VIEW that is installed already,";
    Stale = "  and any message of another round or phase";
}

messages! {
    Synchronize { round: Round, apart: NodeSet } = "SYNCHRONIZE";
    Symmetry { round: Round, apart: NodeSet } = "SYMMETRY";
    Estimate { round: Round, estimate: Sets } = "ESTIMATE";
    Propose { round: Round, cview: Past, estimate: Sets } = "PROPOSE";
    View { id: Accord, estimate: Sets, cviews: Rc<[Past]> } = "VIEW";
}

#[derive(Clone, Copy, PartialEq)]
enum Phase {
    Idle,
    Synchronise,
    Exchange,
}

#[derive(Clone)]
pub struct Agreement {
    me: NodeId,
    as_printed: bool,
    /// The detector's latest output.
    out: Sets,
    /// Whether `out` changed since the round began.
    dirty: bool,
    phase: Phase,
    round: Round,
    seen: PerNode<Round>,
    /// Whom this node reached just before it reached each peer.
    symset: PerNode<NodeSet>,
    estimate: Sets,
    proposals: PerNode<Option<(Past, Sets)>>,
    cview: Past,
    pub view: View,
    /// For the transport to take at the end of the step.
    pub outbox: Vec<(NodeSet, Message)>,
}

impl Agreement {
    pub fn new(boot: &Boot) -> Self {
        let (me, alone) = (boot.me, Sets::alone(boot.me, boot.others()));
        let accord = Accord { round: 0, coordinator: me };
        Self {
            me,
            as_printed: boot.variant == AS_PRINTED,
            out: alone,
            dirty: false,
            phase: Phase::Idle,
            round: 0,
            seen: PerNode::new(boot.nodes, 0),
            symset: PerNode::new(boot.nodes, me.into()),
            estimate: alone,
            proposals: PerNode::new(boot.nodes, None),
            cview: Past { node: me, accord, members: me.into() },
            view: View { id: ViewId { accord, part: None }, sets: alone },
            outbox: Vec::new(),
        }
    }

    pub fn init(&self, cx: &mut Context<impl sim::Message>) {
        cx.at(Line::Init);
        cx.report(self.view.report());
    }

    pub fn on_output(&mut self, cx: &mut Context<impl sim::Message>, out: Sets) {
        if out == self.out {
            return;
        }
        cx.at(Line::OnOutput);
        let (round, apart) = (self.round, self.out.members);
        let newcomers = out.members - apart;
        if !newcomers.is_empty() {
            cx.at(Line::Greet(newcomers));
            newcomers.iter().for_each(|q| self.symset[q] = apart);
            self.outbox.push((newcomers, Message::Symmetry { round, apart }));
            if self.phase == Phase::Exchange {
                self.outbox.push((newcomers, Message::Estimate { round, estimate: self.estimate }));
            }
        }
        (self.out, self.dirty) = (out, true);
        if self.phase == Phase::Idle {
            return self.start(cx);
        }
        cx.at(Line::Revise);
        let joined = self.joined(cx, None, out);
        self.settle(cx, joined);
    }

    pub fn on_message(&mut self, cx: &mut Context<impl sim::Message>, q: NodeId, message: Message) {
        let member = self.phase != Phase::Idle && self.estimate.members.contains(q);
        let exchanging = self.phase == Phase::Exchange;
        match message {
            Message::Synchronize { round, apart } => {
                cx.at(Line::OnSynchronize(q, round));
                self.seen[q] = round;
                let ahead = round > self.round;
                if ahead && !exchanging && self.out.members.contains(q) {
                    cx.at(Line::Follow);
                    self.start(cx);
                } else if ahead && exchanging && member {
                    self.exclude(cx, apart, Line::Overtaken);
                } else {
                    self.settle(cx, self.estimate);
                }
            }
            Message::Symmetry { round, apart } if member && round >= self.round => {
                self.exclude(cx, apart, Line::OnSymmetry);
            }
            Message::Estimate { round, estimate } => {
                cx.at(Line::OnEstimate);
                self.on_estimate(cx, q, round, estimate, member);
            }
            Message::Propose { round, cview, estimate } if exchanging && round == self.round => {
                cx.at(Line::OnPropose(q));
                self.on_proposal(cx, cview, estimate);
            }
            Message::View { id, estimate, cviews }
                if exchanging && member && cviews.contains(&self.cview) =>
            {
                cx.at(Line::OnView);
                self.install(cx, id, estimate, cviews);
            }
            Message::View { id, .. } if id == self.cview.accord => cx.at(Line::Known),
            _ => cx.at(Line::Stale),
        }
    }

    fn on_estimate(
        &mut self,
        cx: &mut Context<impl sim::Message>,
        q: NodeId,
        round: Round,
        theirs: Sets,
        member: bool,
    ) {
        let keeps_me = theirs.members.contains(self.me);
        if !member && self.phase == Phase::Synchronise {
            cx.at(Line::Refuse(q));
            let reply = Message::Symmetry { round: self.round, apart: self.estimate.members };
            self.outbox.push((q.into(), reply));
        } else if member && keeps_me && round == self.round {
            cx.at(Line::Accept(q));
            let joined = self.joined(cx, Some(q), theirs);
            // The sender has done the waiting for both.
            if self.phase == Phase::Synchronise {
                self.publish(cx, joined);
            } else {
                self.settle(cx, joined);
            }
        } else if member && !keeps_me && round >= self.round && self.phase == Phase::Exchange {
            // Joining would have this node count itself as failed.
            self.exclude(cx, theirs.members, Line::Excluded);
        } else {
            cx.at(Line::Stale);
        }
    }

    fn start(&mut self, cx: &mut Context<impl sim::Message>) {
        self.round = self.seen.iter().map(|(_, &round)| round).fold(self.round + 1, Round::max);
        cx.at(Line::Start(self.round));
        (self.estimate, self.dirty) = (self.out, false);
        self.enter(cx, Phase::Synchronise);
        let others = self.out.members.without(self.me);
        if !others.is_empty() {
            cx.at(Line::Call(others));
        }
        for q in others {
            let call = Message::Synchronize { round: self.round, apart: self.symset[q] };
            self.outbox.push((q.into(), call));
        }
        self.out.members.iter().for_each(|q| self.proposals[q] = None);
        self.settle(cx, self.out);
    }

    fn enter(&mut self, cx: &mut Context<impl sim::Message>, phase: Phase) {
        if std::mem::replace(&mut self.phase, phase) != phase || phase == Phase::Synchronise {
            cx.report(Report::Round { round: self.round, phase: phase as u8 });
        }
    }

    fn joined(&self, cx: &mut Context<impl sim::Message>, from: Option<NodeId>, e: Sets) -> Sets {
        let (round, own, as_printed) = (self.round, self.estimate, self.as_printed);
        Join { round, from, own, other: e, as_printed }.run(cx)
    }

    fn exclude(
        &mut self,
        cx: &mut Context<impl sim::Message>,
        nodes: NodeSet,
        line: fn(NodeSet) -> Line,
    ) {
        let dropped = nodes & self.estimate.members;
        cx.at(line(dropped));
        self.settle(cx, self.estimate.relabel(dropped, Label::Failed));
    }

    fn laggards(&self) -> NodeSet {
        self.estimate.members.without(self.me).filter(|q| self.seen[q] != self.round)
    }

    /// Takes `estimate`, and publishes it if the time has come or it is news.
    fn settle(&mut self, cx: &mut Context<impl sim::Message>, estimate: Sets) {
        let changed = std::mem::replace(&mut self.estimate, estimate) != estimate;
        match self.phase {
            Phase::Synchronise if self.laggards().is_empty() => {
                cx.at(Line::Synchronised);
                self.publish(cx, estimate);
            }
            Phase::Exchange if changed => self.publish(cx, estimate),
            _ => {}
        }
    }

    fn publish(&mut self, cx: &mut Context<impl sim::Message>, estimate: Sets) {
        self.estimate = estimate;
        if self.as_printed {
            // The listing runs R3 and R4 before every send.
            self.estimate = self.joined(cx, None, estimate);
        }
        self.enter(cx, Phase::Exchange);
        let (round, cview, estimate) = (self.round, self.cview, self.estimate);
        let others = self.out.members.without(self.me);
        if !others.is_empty() {
            cx.at(Line::Publish(others));
            self.outbox.push((others, Message::Estimate { round, estimate }));
        }
        let c = self.coordinator();
        if c == self.me {
            return self.on_proposal(cx, cview, estimate);
        }
        cx.at(Line::Propose(c));
        self.outbox.push((c.into(), Message::Propose { round, cview, estimate }));
    }

    fn coordinator(&self) -> NodeId {
        self.estimate.members.first().unwrap_or(self.me)
    }

    /// The members that have not proposed this node's estimate.
    fn dissenters(&self) -> NodeSet {
        let agrees = |q| self.proposals[q].is_some_and(|(_, theirs)| theirs == self.estimate);
        self.estimate.members.filter(|q| !agrees(q))
    }

    fn on_proposal(&mut self, cx: &mut Context<impl sim::Message>, cview: Past, estimate: Sets) {
        self.proposals[cview.node] = Some((cview, estimate));
        if self.dissenters().is_empty() {
            cx.at(Line::Agreed);
            let cviews = self.estimate.members.iter().filter_map(|q| Some(self.proposals[q]?.0));
            let id = Accord { round: self.round, coordinator: self.me };
            self.install(cx, id, self.estimate, cviews.collect());
        }
    }

    fn install(
        &mut self,
        cx: &mut Context<impl sim::Message>,
        id: Accord,
        estimate: Sets,
        cviews: Rc<[Past]>,
    ) {
        self.view = install::view(id, estimate, &cviews, self.cview.accord);
        let (others, members) = (estimate.members.without(self.me), self.view.sets.members);
        if !others.is_empty() {
            cx.at(Line::Spread(others));
            self.outbox.push((others, Message::View { id, estimate, cviews }));
        }
        let line = if self.view.id.part.is_some() { Line::Partial } else { Line::Whole };
        cx.at(line(self.view.id, members));
        cx.report(self.view.report());
        self.cview = Past { node: self.me, accord: id, members: estimate.members };
        self.enter(cx, Phase::Idle);
        let overtaken = self.out.members.iter().any(|q| self.seen[q] > self.round);
        // Labels alone cannot decide: two detectors may differ on them for ever.
        let revised = self.dirty && self.view.sets != self.out;
        if revised || members != self.out.members || overtaken {
            cx.at(Line::Again);
            self.start(cx);
        }
    }

    pub fn caption(&self) -> Text {
        match self.phase {
            Phase::Idle => text!("agm-caption-view", view = self.view.id),
            Phase::Synchronise => text!("agm-caption-synchronise", round = self.round),
            Phase::Exchange => text!("agm-caption-exchange", round = self.round),
        }
    }

    pub fn waiting(&self) -> Option<Text> {
        let (c, round) = (self.coordinator(), self.round);
        Some(match self.phase {
            Phase::Idle => return None,
            Phase::Synchronise => text!("agm-waits-round", nodes = self.laggards(), round = round),
            _ if c == self.me => text!("agm-waits-proposals", nodes = self.dissenters()),
            _ => text!("agm-waits-view", c = c),
        })
    }

    pub fn variables(&self) -> Variables {
        let others = self.out.members.without(self.me);
        fields![
            view = self.view.id,
            sets = self.view.sets.datum(),
            cview = self.cview.accord.datum(),
            phase = ["idle", "synchronise", "exchange"][self.phase as usize],
            round = self.round,
            seen = sim::Datum::by_node(others, |q| self.seen[q]),
            estimate = (self.phase != Phase::Idle).then(|| self.estimate.datum()),
        ]
    }
}
