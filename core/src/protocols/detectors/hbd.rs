//! HBD, heartbeats with disconnection (Algorithm 5): a protocol by itself, and
//! the detector under consensus.
//!
//! Nobody sends heartbeats to a node that announced its departure, and nobody
//! suspects it. The reduction's gossip rides on the heartbeats, so it adds no
//! message.

use super::cd::{self, Cd};
use super::dd::{self, Dd, Gossip};
use super::watch::{self, Watch};
use super::{disconnection::ASSUMPTIONS, hysteresis};
use crate::properties::{Rule, disconnection, heartbeat};
use crate::sim::{
    self, Abilities, Belief, Boot, Context, Listing, Mode, Monitor, NodeId, NodeSet, Opinion,
    Protocol, ProtocolInfo, Setup, Signal, Timer, Variables,
};
use crate::text::Text;
use crate::{fields, listing, messages};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: dd::VARIANTS,
    params: &[hysteresis::PARAMS, cd::PARAMS, watch::PARAMS],
    listings: |_| LISTINGS.into(),
    abilities: Abilities { forced_suspicions: true, ..Abilities::NONE },
    pictures: &["beliefs", "hysteresis", "traffic"],
    baseline: Some("heartbeat"),
    check: hysteresis::check,
    ..ProtocolInfo::of::<Hbd>("heartbeat-disconnection")
};

pub const LISTINGS: [&Listing; 5] =
    [&LISTING, &dd::LISTING, &watch::LISTING, &cd::LISTING, &hysteresis::LISTING];

listing! { "hbd";
    OnPeriod routine = "every period, unless mode = d:";
    Beat routine = "  send HEARTBEAT(latest notices) to all but disc";
    OnHeartbeat routine = "upon HEARTBEAT from q:";
    Count routine = "  D[q] ← D[q] + 1";
    Excuse routine = "watch all but disc; nobody while p is away";
}

messages! {
    Heartbeat { notices: Gossip } = "HEARTBEAT" routine;
    [with Notice(dd::Message)]
}

/// The messages of a protocol that owns an HBD.
pub trait Carries: sim::Message + From<Message> + From<dd::Message> {}
impl<M: sim::Message + From<Message> + From<dd::Message>> Carries for M {}

const BEAT: Timer = Timer::named("beat");

#[derive(Clone)]
pub struct Hbd {
    pub cd: Cd,
    pub dd: Dd,
    pub watch: Watch,
    others: NodeSet,
    /// From a DISCONNECT to the next RECONNECT. Nobody sends this node
    /// heartbeats then, so their absence means nothing.
    away: bool,
}

impl Hbd {
    pub fn with(boot: &Boot, variant: &'static str, watched: NodeSet) -> Self {
        Self {
            cd: Cd::new(boot),
            dd: Dd::new(boot, variant),
            watch: Watch::new(boot, watched),
            others: boot.others(),
            away: false,
        }
    }

    pub fn start(&mut self, cx: &mut Context<impl Carries>) {
        self.timer(cx, cd::SAMPLE);
        self.timer(cx, BEAT);
    }

    pub fn timer(&mut self, cx: &mut Context<impl Carries>, timer: Timer) {
        self.excuse(cx);
        if timer == BEAT {
            self.beat(cx);
        } else {
            let changed = self.cd.sample(cx);
            self.announce(cx, changed);
        }
        self.publish(cx);
    }

    pub fn signal(&mut self, cx: &mut Context<impl Carries>, signal: Signal) {
        self.excuse(cx);
        if let Signal::Suspect { peer, forced } = signal {
            self.watch.force(peer, forced);
        }
        let changed = self.cd.on_signal(cx, signal);
        self.announce(cx, changed);
        self.publish(cx);
    }

    pub fn message(&mut self, cx: &mut Context<impl Carries>, from: NodeId, message: Message) {
        self.excuse(cx);
        match message {
            Message::Notice(notice) => self.dd.on_notice(cx, from, notice),
            Message::Heartbeat { notices } => {
                cx.at(Line::OnHeartbeat);
                cx.at(Line::Count);
                self.watch.count(cx, from);
                self.dd.on_gossip(cx, &notices);
            }
        }
        self.publish(cx);
    }

    fn beat(&mut self, cx: &mut Context<impl Carries>) {
        cx.at(Line::OnPeriod);
        if self.cd.mode() != Mode::Disconnected {
            let notices = self.dd.share(cx);
            cx.at(Line::Beat);
            cx.send(self.others - self.dd.disc, Message::Heartbeat { notices });
        }
        cx.at(Line::Excuse);
        self.excuse(cx);
        self.watch.check(cx);
        cx.set_timer(BEAT, self.watch.period);
    }

    fn announce(&mut self, cx: &mut Context<impl Carries>, changed: Option<Mode>) {
        let Some(mode) = changed else { return };
        self.dd.on_mode(cx, mode);
        if mode != Mode::Partial {
            self.away = mode == Mode::Disconnected;
        }
    }

    fn excused(&self) -> NodeSet {
        if self.away { self.others } else { self.dd.disc }
    }

    /// Runs before every handler, so that a timeout counts from the step that
    /// ends the excuse.
    fn excuse(&mut self, cx: &Context<impl Carries>) {
        self.watch.excuse(self.excused(), cx.now());
    }

    fn publish(&mut self, cx: &mut Context<impl Carries>) {
        self.watch.publish(cx, self.excused());
    }
}

impl Protocol for Hbd {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self::with(boot, boot.variant, boot.heard)
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.start(cx);
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, timer: Timer) {
        self.timer(cx, timer);
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        self.signal(cx, signal);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        self.message(cx, from, message);
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        let properties =
            heartbeat::monitors(setup.nodes).into_iter().chain(disconnection::monitors());
        properties.chain(ASSUMPTIONS.map(Rule::boxed)).collect()
    }

    fn variables(&self) -> Variables {
        [self.dd.variables(), self.watch.variables(), self.cd.variables()].concat()
    }

    fn output(&self, belief: &Belief) -> Variables {
        fields![
            suspected = belief.suspects - belief.sees_disconnected,
            disconnected = belief.sees_disconnected,
            counters = self.watch.counters(),
        ]
    }

    fn caption(&self) -> Option<Text> {
        self.dd.caption(self.cd.mode())
    }

    fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        match self.dd.disc.contains(peer) {
            true => Some(Opinion::Disconnected),
            false if self.away => None,
            false => self.watch.opinion(peer),
        }
    }
}
