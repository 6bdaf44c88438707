//! Paxos, in Lampson's form: views, each with one primary, and agents that are
//! `init`, `out` or hold a value in each view.
//!
//! A primary first has a majority close all earlier views. Any view that has
//! succeeded shares an agent with that majority, so the newest value reported is
//! the only one that can have been decided. Safety needs no timing at all; a
//! decision needs one primary to be left alone for two round trips.

use crate::properties::consensus;
use crate::properties::course::facts::Fact;
use crate::properties::course::{model, views};
use crate::sim::{
    Abilities, Belief, Boot, Command, Context, Datum, Domain, Monitor, NodeId, NodeSet, Param,
    Params, Protocol, ProtocolInfo, Report, Round, Setup, Tick, Timer, Value, Variables, limits,
};
use crate::text::Text;
use crate::{fields, listing, messages, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    indulgent: true,
    variants: &["repaired", "half-quorum", "forgetful", "own-value"],
    params: &[&[VIEW_TIMEOUT, BACKOFF]],
    listings: |_| vec![&LISTING],
    reliable_links: false,
    uses_values: true,
    abilities: Abilities { recovery: true, commands: &[LEAD], ..Abilities::NONE },
    pictures: &["views", "flp", "comparison", "traffic"],
    ..ProtocolInfo::of::<Paxos>("paxos")
};

/// By default two round trips, and the way of the decision.
pub const VIEW_TIMEOUT: Param =
    Param::span("view_timeout", |setup| 5 * i64::from(setup.network.delay.most) + 1);
pub const BACKOFF: Param = Param {
    name: "backoff",
    domain: Domain::Range(0, limits::SPAN as i64),
    default: |setup| setup.network.delay.most.max(1).into(),
};
/// Has a node open its next view at once.
pub const LEAD: Command = Command { verb: "lead", subject: None, options: &[] };

listing! { "paxos";
    Quorum routine = "quorum = more than half of the agents",
        "half-quorum" => "quorum = half of the agents, rounded down";
    Restore(view: Round) = "a crash spares only: view, votes, decision",
        "forgetful" => "a crash spares only: view, decision";
    Timeout(view: Round) = "p1 at first; any p when a view times out:";
    Open(view: Round) = "  n ← p’s next view; send CLOSE(n) to all";
    Collect(have: u32) = "  await STATE(n, vote) from a quorum";
    Keep(value: Value, view: Round) = "  v ← the newest vote’s value, if any,",
        "own-value" => "";
    Own(value: Value) = "      else own value", "own-value" => "  v ← own value";
    Offer = "  send PROPOSE(n, v) to all";
    Tally(have: u32) = "  await ACCEPTED(n) from a quorum";
    Announce(value: Value) = "  decide v; send DECIDE(v) to all";
    OnRequest routine = "upon CLOSE(n) or PROPOSE(n, v):";
    Tell(value: Value) = "  if decided: answer DECIDE(decision)";
    Refuse(view: Round) = "  else if n < view: answer OUT(view)";
    Join(view: Round) = "  else: view ← n; init becomes out below n";
    State = "    to CLOSE: answer STATE(n, newest vote)";
    Accept(value: Value, view: Round) = "    to PROPOSE: vote v; answer ACCEPTED(n)";
    Yield(view: Round) = "upon OUT(m), m > view: view ← m; stop leading";
    Decide(value: Value) = "upon DECIDE(v): decide v";
}

messages! {
    Close { view: Round } = "CLOSE";
    State { view: Round, voted_in: Option<Round>, value: Option<Value> } = "STATE";
    Propose { view: Round, value: Value } = "PROPOSE";
    Accepted { view: Round } = "ACCEPTED";
    Out { view: Round } = "OUT";
    Decide { value: Value } = "DECIDE";
}

const TIMEOUT: Timer = Timer::named("view");

/// Views are dealt out in turn, so that no two primaries share one.
pub fn primary(view: Round, nodes: u16) -> NodeId {
    NodeId(((view - 1) % Round::from(nodes)) as u16 + 1)
}

/// All that survives a crash.
#[derive(Clone, Default)]
struct Stable {
    /// The agent is out of every earlier view in which it has no vote.
    view: Round,
    votes: Vec<(Round, Value)>,
    decision: Option<Value>,
}

/// The work of the primary of the current view.
#[derive(Clone, Copy)]
enum Lead {
    Closing { heard: NodeSet, newest: Option<(Round, Value)> },
    Proposing { heard: NodeSet, value: Value },
}

#[derive(Clone)]
pub struct Paxos {
    me: NodeId,
    nodes: u16,
    own: Value,
    quorum: u32,
    forgets: bool,
    ignores_votes: bool,
    timeout: Tick,
    backoff: Tick,
    recovered: bool,
    stable: Stable,
    lead: Option<Lead>,
}

impl Paxos {
    /// The first view after the current one that this node may lead.
    fn next_view(&self) -> Round {
        let nodes = Round::from(self.nodes);
        let next = self.stable.view + 1;
        next + (Round::from(self.me.0) + nodes - next % nodes) % nodes
    }

    /// The election: the further a node's turn, the longer it waits.
    fn await_view(&self, cx: &mut Context<Message>) {
        let ahead = self.next_view() - self.stable.view - 1;
        cx.set_timer(TIMEOUT, self.timeout + ahead * self.timeout.div_ceil(2));
    }

    fn join(&mut self, cx: &mut Context<Message>, view: Round) {
        self.stable.view = view;
        self.lead = None;
        cx.report(Report::Round { round: view, phase: 1 });
        cx.report(Fact::Joins { view }.report());
        self.await_view(cx);
    }

    fn open(&mut self, cx: &mut Context<Message>) {
        let view = self.next_view();
        cx.at(Line::Open(view));
        cx.report(Fact::Opens { view }.report());
        self.join(cx, view);
        self.lead = Some(Lead::Closing { heard: NodeSet::EMPTY, newest: None });
        cx.send(NodeSet::all(self.nodes), Message::Close { view });
    }

    fn on_state(&mut self, cx: &mut Context<Message>, from: NodeId, vote: Option<(Round, Value)>) {
        let Some(Lead::Closing { heard, newest }) = &mut self.lead else { return };
        heard.insert(from);
        *newest = vote.max(*newest);
        if heard.len() < self.quorum {
            return;
        }
        cx.at(Line::Collect(heard.len()));
        let kept = newest.filter(|_| !self.ignores_votes);
        let (view, value) = (self.stable.view, kept.map_or(self.own, |(_, value)| value));
        cx.at(kept.map_or(Line::Own(value), |(voted_in, _)| Line::Keep(value, voted_in)));
        cx.report(Fact::Proposes { round: view, value, quorum: *heard }.report());
        self.lead = Some(Lead::Proposing { heard: NodeSet::EMPTY, value });
        cx.at(Line::Offer);
        cx.send(NodeSet::all(self.nodes), Message::Propose { view, value });
    }

    fn on_accepted(&mut self, cx: &mut Context<Message>, from: NodeId) {
        let Some(Lead::Proposing { heard, value }) = &mut self.lead else { return };
        heard.insert(from);
        let (have, value) = (heard.len(), *value);
        if have >= self.quorum {
            cx.at(Line::Tally(have));
            cx.report(Fact::Concludes { round: self.stable.view, decides: true }.report());
            cx.at(Line::Announce(value));
            self.decide(cx, value);
            cx.send(NodeSet::all(self.nodes).without(self.me), Message::Decide { value });
        }
    }

    /// The agent's part. What it stores, it stores before it answers.
    fn answer(&mut self, cx: &mut Context<Message>, view: Round, offer: Option<Value>) -> Message {
        cx.at(Line::OnRequest);
        if let Some(value) = self.stable.decision {
            cx.at(Line::Tell(value));
            return Message::Decide { value };
        }
        if view < self.stable.view {
            cx.at(Line::Refuse(self.stable.view));
            return Message::Out { view: self.stable.view };
        }
        if view > self.stable.view {
            cx.at(Line::Join(view));
            self.join(cx, view);
        }
        let (voted_in, value) = self.stable.votes.last().copied().unzip();
        let Some(offered) = offer else {
            cx.at(Line::State);
            return Message::State { view, voted_in, value };
        };
        cx.at(Line::Accept(offered, view));
        if voted_in != Some(view) {
            self.stable.votes.push((view, offered));
            cx.report(Fact::Accepts { view, value: offered }.report());
        }
        Message::Accepted { view }
    }

    fn decide(&mut self, cx: &mut Context<Message>, value: Value) {
        self.stable.decision = Some(value);
        self.lead = None;
        cx.cancel_timer(TIMEOUT);
        cx.report(Report::Decided(value));
    }
}

impl Protocol for Paxos {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self {
            me: boot.me,
            nodes: boot.nodes,
            own: boot.value,
            quorum: super::quorum(boot.nodes, boot.variant),
            forgets: boot.variant == "forgetful",
            ignores_votes: boot.variant == "own-value",
            timeout: boot.params.ticks(VIEW_TIMEOUT),
            backoff: boot.params.ticks(BACKOFF),
            recovered: false,
            stable: Stable::default(),
            lead: None,
        }
    }

    fn restore(&mut self, crashed: &Self) {
        self.recovered = true;
        self.stable = crashed.stable.clone();
        if self.forgets {
            self.stable.votes.clear();
        }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        if self.recovered {
            cx.at(Line::Restore(self.stable.view));
            if self.forgets {
                cx.report(Fact::Forgets {}.report());
            }
        }
        if self.next_view() == 1 {
            self.open(cx);
        } else if self.stable.decision.is_none() {
            self.await_view(cx);
        }
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, _: Timer) {
        cx.at(Line::Timeout(self.stable.view));
        self.timeout = (self.timeout + self.backoff).min(limits::SPAN);
        self.open(cx);
    }

    fn on_command(&mut self, cx: &mut Context<Message>, _: &str, _: &Params) {
        if self.stable.decision.is_none() {
            self.open(cx);
        }
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        let current = self.stable.view;
        match message {
            Message::Close { view } => {
                let answer = self.answer(cx, view, None);
                cx.send(from, answer);
            }
            Message::Propose { view, value } => {
                let answer = self.answer(cx, view, Some(value));
                cx.send(from, answer);
            }
            _ if self.stable.decision.is_some() => {}
            Message::State { view, voted_in, value } if view == current => {
                self.on_state(cx, from, voted_in.zip(value));
            }
            Message::Accepted { view } if view == current => self.on_accepted(cx, from),
            Message::Out { view } if view > current => {
                cx.at(Line::Yield(view));
                self.join(cx, view);
            }
            Message::Decide { value } => {
                cx.at(Line::Decide(value));
                self.decide(cx, value);
            }
            // About a view that is over.
            _ => {}
        }
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        let (timeout, grows) = (setup.params.ticks(VIEW_TIMEOUT), setup.params.flag(BACKOFF));
        let mut monitors = consensus::monitors();
        monitors.push(consensus::UNIFORM_AGREEMENT.boxed());
        monitors.extend(views::monitors());
        monitors.extend([model::MAJORITY_CORRECT.boxed(), model::time_for_a_view(timeout, grows)]);
        monitors.extend(model::full_mesh());
        monitors
    }

    fn variables(&self) -> Variables {
        let Stable { view, ref votes, decision } = self.stable;
        let vote = |&(view, value): &(Round, Value)| format!("{view}: {value}");
        let heard =
            self.lead.map(|(Lead::Closing { heard, .. } | Lead::Proposing { heard, .. })| heard);
        fields![
            view = view,
            votes = Datum::list(votes.iter().map(vote)),
            decision = decision,
            primary = (view > 0).then(|| primary(view, self.nodes)),
            heard = heard,
            timeout = self.timeout,
        ]
    }

    fn output(&self, belief: &Belief) -> Variables {
        belief.decision_output()
    }

    fn caption(&self) -> Option<Text> {
        let (view, leads) = (self.stable.view, u8::from(self.lead.is_some()));
        self.stable.decision.is_none().then(|| match self.stable.votes.last() {
            _ if view == 0 => text!("caption-proposes", value = self.own),
            Some(&(_, value)) => {
                text!("paxos-caption-voted", view = view, leads = leads, value = value)
            }
            None => text!("paxos-caption", view = view, leads = leads),
        })
    }

    fn waiting(&self) -> Option<Text> {
        let (view, need) = (self.stable.view.max(1), self.quorum);
        self.stable.decision.is_none().then(|| match self.lead {
            Some(Lead::Closing { heard, .. }) => {
                text!("paxos-waits-states", have = heard.len(), need = need, view = view)
            }
            Some(Lead::Proposing { heard, .. }) => {
                text!("paxos-waits-votes", have = heard.len(), need = need, view = view)
            }
            None => text!("paxos-waits", view = view, c = primary(view, self.nodes), need = need),
        })
    }
}
