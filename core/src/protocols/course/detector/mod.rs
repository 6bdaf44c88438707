//! A node's failure detector: an oracle of any class or a real one, and on top
//! of either, if asked for, the reduction from weak to strong completeness.

mod lines;
mod settings;
mod timeouts;

use lines::{kill, oracle, ping, reduction};
pub use settings::{
    DETECTION_TIME, DETECTOR, MISTAKES, Method, PERIOD, REDUCTION, SCAPEGOATS, SETTLES_AT, Source,
    TUNING, assumed, check, listings, oracle,
};
use timeouts::Timeouts;

use crate::properties::course::facts::Fact;
use crate::sim::{
    self, Boot, Context, NodeId, NodeSet, Opinion, Report, Signal, Tick, Timer, Variables,
};
use crate::{fields, messages};

messages! {
    Heartbeat { date: Tick } = "HEARTBEAT" routine;
    Ping { date: Tick } = "PING" routine;
    Pong { date: Tick } = "PONG" routine;
    Suspects { nodes: NodeSet } = "SUSPECTS" routine;
}

/// The messages of a protocol that owns a detector.
pub trait Carrier: sim::Message + From<Message> {}

impl<M: sim::Message + From<Message>> Carrier for M {}

const EACH_PERIOD: Timer = Timer::named("period");

#[derive(Clone)]
pub struct Detector {
    others: NodeSet,
    period: Tick,
    timeouts: Option<Timeouts>,
    /// On the word of the oracle, or of the scenario.
    told: NodeSet,
    /// On the word of other nodes; `None` without the reduction.
    hearsay: Option<NodeSet>,
    pub suspected: NodeSet,
}

impl Detector {
    pub fn new(boot: &Boot) -> Self {
        let timeouts = match Source::of(boot.params) {
            Some(Source::Timeouts(method)) => Some(Timeouts::new(boot, method)),
            _ => None,
        };
        Self {
            others: boot.others(),
            period: boot.params.ticks(PERIOD),
            timeouts,
            told: NodeSet::EMPTY,
            hearsay: boot.params.flag(REDUCTION).then_some(NodeSet::EMPTY),
            suspected: NodeSet::EMPTY,
        }
    }

    fn own_list(&self) -> NodeSet {
        self.told | self.timeouts.as_ref().map_or(NodeSet::EMPTY, |timeouts| timeouts.overdue)
    }

    fn kills(&self) -> bool {
        self.timeouts.as_ref().is_some_and(|timeouts| timeouts.method == Method::Kill)
    }

    pub fn start(&mut self, cx: &mut Context<impl Carrier>) {
        if let Some(timeouts) = &self.timeouts {
            timeouts.start(cx);
        }
        if self.timeouts.is_some() || self.hearsay.is_some() {
            self.on_period(cx);
        }
    }

    fn on_period(&mut self, cx: &mut Context<impl Carrier>) {
        if let Some(timeouts) = &mut self.timeouts {
            timeouts.on_period(cx);
        }
        if self.hearsay.is_some() {
            cx.at(reduction::Line::Share);
            cx.send(self.others, Message::Suspects { nodes: self.own_list() });
        }
        cx.set_timer(EACH_PERIOD, self.period - cx.now() % self.period);
    }

    pub fn timer(&mut self, cx: &mut Context<impl Carrier>, timer: Timer) {
        match (timer.peer, &mut self.timeouts) {
            (Some(q), Some(timeouts)) => timeouts.on_overdue(cx, q),
            _ => self.on_period(cx),
        }
        self.publish(cx);
    }

    pub fn signal(&mut self, cx: &mut Context<impl Carrier>, signal: Signal) {
        let Signal::Suspect { peer, forced } = signal else { return };
        if self.timeouts.is_none() && self.told.contains(peer) != forced {
            cx.at(if forced { oracle::Line::Suspect(peer) } else { oracle::Line::Trust(peer) });
        }
        self.told.set(peer, forced);
        self.publish(cx);
    }

    pub fn message(&mut self, cx: &mut Context<impl Carrier>, from: NodeId, message: Message) {
        match message {
            _ if self.kills() && self.suspected.contains(from) => cx.at(kill::Line::Shun),
            Message::Ping { date } => {
                cx.at(ping::Line::Answer);
                cx.send(from, Message::Pong { date });
            }
            Message::Heartbeat { date } | Message::Pong { date } => {
                if let Some(timeouts) = &mut self.timeouts {
                    timeouts.on_life(cx, from, date);
                }
            }
            Message::Suspects { nodes } => self.on_gossip(cx, from, nodes & self.others),
        }
        self.publish(cx);
    }

    /// Whoever speaks is cleared, or one passing mistake would be repeated for ever.
    fn on_gossip(&mut self, cx: &mut Context<impl Carrier>, from: NodeId, nodes: NodeSet) {
        let own = self.own_list();
        let Some(hearsay) = &mut self.hearsay else { return };
        cx.at(reduction::Line::Hear);
        if !(nodes - self.suspected).is_empty() {
            cx.at(reduction::Line::Adopt(nodes - self.suspected));
        }
        if (*hearsay - own).contains(from) {
            cx.at(reduction::Line::Clear(from));
        }
        *hearsay = (*hearsay | nodes).without(from);
        cx.at(reduction::Line::Output);
    }

    fn publish(&mut self, cx: &mut Context<impl Carrier>) {
        let mut suspected = self.own_list() | self.hearsay.unwrap_or_default();
        if self.kills() {
            for peer in self.own_list() - self.suspected {
                cx.at(kill::Line::Kill(peer));
                cx.kill(peer);
                cx.report(Fact::Kills { peer }.report());
            }
            suspected |= self.suspected;
        }
        if suspected != self.suspected {
            self.suspected = suspected;
            cx.report(Report::Suspects(suspected));
        }
    }

    pub fn opinion(&self, peer: NodeId) -> Opinion {
        if self.suspected.contains(peer) { Opinion::Crashed } else { Opinion::Up }
    }

    pub fn variables(&self) -> Variables {
        let mut variables = fields![suspected = self.suspected];
        variables.extend(self.hearsay.map(|hearsay| ("hearsay", hearsay.into())));
        variables.extend(self.timeouts.as_ref().map(|timeouts| ("δ", timeouts.deltas())));
        variables
    }
}
