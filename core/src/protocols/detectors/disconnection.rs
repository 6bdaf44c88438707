//! DD over CD, with gossip for the reduction to strong completeness (§5).

use super::cd::{self, Cd};
use super::dd::{self, Dd, Gossip};
use super::hysteresis;
use crate::properties::{Rule, assumptions, disconnection};
use crate::sim::{
    Belief, Boot, Context, Domain, Mode, Monitor, NodeId, NodeSet, Opinion, Param, Protocol,
    ProtocolInfo, Setup, Signal, Tick, Timer, Variables,
};
use crate::text::Text;
use crate::{fields, listing, messages};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: dd::VARIANTS,
    params: &[hysteresis::PARAMS, cd::PARAMS, &[REDUCTION, GOSSIP_PERIOD]],
    listings: |_| vec![&dd::LISTING, &LISTING, &cd::LISTING, &hysteresis::LISTING],
    pictures: &["beliefs", "hysteresis", "traffic"],
    check: hysteresis::check,
    ..ProtocolInfo::of::<Disconnection>("disconnection")
};

/// Without it, completeness is only weak.
const REDUCTION: Param = Param { name: "reduction", domain: Domain::Flag, default: |_| 1 };
const GOSSIP_PERIOD: Param = Param::span("gossip_period", |_| 100);

pub const ASSUMPTIONS: [Rule; 6] = [
    assumptions::TIME_TO_ANNOUNCE,
    assumptions::ONE_STAYS_CONNECTED,
    assumptions::RELIABLE_LINKS,
    assumptions::NO_PARTITION,
    assumptions::COMPLETE_NETWORK,
    assumptions::PAUSES_END,
];

listing! { "gossip";
    OnPeriod routine = "every gossip_period, unless mode = d:";
    Share routine = "  send GOSSIP(latest notices) to all but disc";
}

messages! {
    Gossip { notices: Gossip } = "GOSSIP" routine;
    [with Notice(dd::Message)]
}

const GOSSIP: Timer = Timer::named("gossip");

#[derive(Clone)]
pub struct Disconnection {
    cd: Cd,
    dd: Dd,
    others: NodeSet,
    gossip_period: Option<Tick>,
}

impl Disconnection {
    fn announce(&mut self, cx: &mut Context<Message>, changed: Option<Mode>) {
        if let Some(mode) = changed {
            self.dd.on_mode(cx, mode);
        }
    }

    fn gossip(&mut self, cx: &mut Context<Message>) {
        let Some(period) = self.gossip_period else { return };
        cx.at(Line::OnPeriod);
        if self.cd.mode() != Mode::Disconnected && !self.dd.gossip.is_empty() {
            let notices = self.dd.share(cx);
            cx.at(Line::Share);
            cx.send(self.others - self.dd.disc, Message::Gossip { notices });
        }
        cx.set_timer(GOSSIP, period);
    }
}

impl Protocol for Disconnection {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self {
            cd: Cd::new(boot),
            dd: Dd::new(boot, boot.variant),
            others: boot.others(),
            gossip_period: boot.params.flag(REDUCTION).then(|| boot.params.ticks(GOSSIP_PERIOD)),
        }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.on_timer(cx, cd::SAMPLE);
        self.gossip(cx);
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, timer: Timer) {
        if timer == GOSSIP {
            return self.gossip(cx);
        }
        let changed = self.cd.sample(cx);
        self.announce(cx, changed);
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        let changed = self.cd.on_signal(cx, signal);
        self.announce(cx, changed);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        match message {
            Message::Notice(notice) => self.dd.on_notice(cx, from, notice),
            Message::Gossip { notices } => self.dd.on_gossip(cx, &notices),
        }
    }

    fn monitors(_: &Setup) -> Vec<Box<dyn Monitor>> {
        disconnection::monitors().into_iter().chain(ASSUMPTIONS.map(Rule::boxed)).collect()
    }

    fn variables(&self) -> Variables {
        [self.dd.variables(), self.cd.variables()].concat()
    }

    fn output(&self, belief: &Belief) -> Variables {
        fields![disconnected = belief.sees_disconnected]
    }

    fn caption(&self) -> Option<Text> {
        self.dd.caption(self.cd.mode())
    }

    fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        Some(if self.dd.disc.contains(peer) { Opinion::Disconnected } else { Opinion::Up })
    }
}
