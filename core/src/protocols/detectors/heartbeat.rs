//! HB, the heartbeat failure detector (Algorithm 1).
//!
//! Each node sends heartbeats to its neighbours and counts those it receives.
//! The counter of a crashed neighbour stops; so, for a while, does that of a
//! slow one, and no node can tell the two apart.

use super::watch::{self, Watch};
use crate::properties::{Rule, assumptions, heartbeat};
use crate::sim::{
    Abilities, Belief, Boot, Context, Monitor, NodeId, NodeSet, Opinion, Protocol, ProtocolInfo,
    Setup, Signal, Timer, Variables,
};
use crate::{fields, listing, messages};

pub const INFO: ProtocolInfo = ProtocolInfo {
    params: &[watch::PARAMS],
    listings: |_| vec![&LISTING, &watch::LISTING],
    reliable_links: false,
    abilities: Abilities { forced_suspicions: true, ..Abilities::NONE },
    pictures: &["beliefs", "traffic"],
    ..ProtocolInfo::of::<Heartbeat>("heartbeat")
};

listing! { "hb";
    OnPeriod routine = "every period:";
    Beat routine = "  send HEARTBEAT to each neighbour";
    OnHeartbeat routine = "upon HEARTBEAT from q:";
    Count routine = "  D[q] ← D[q] + 1";
}

messages! {
    Heartbeat = "HEARTBEAT" routine;
}

const BEAT: Timer = Timer::named("beat");

#[derive(Clone)]
pub struct Heartbeat {
    neighbours: NodeSet,
    watch: Watch,
}

impl Protocol for Heartbeat {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self { neighbours: boot.neighbours, watch: Watch::new(boot, boot.heard) }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.on_timer(cx, BEAT);
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, _: Timer) {
        cx.at(Line::OnPeriod);
        cx.at(Line::Beat);
        cx.send(self.neighbours, Message::Heartbeat);
        cx.set_timer(BEAT, self.watch.period);
        self.watch.check(cx);
        self.watch.publish(cx, NodeSet::EMPTY);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, _: Message) {
        cx.at(Line::OnHeartbeat);
        cx.at(Line::Count);
        self.watch.count(cx, from);
        self.watch.publish(cx, NodeSet::EMPTY);
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        if let Signal::Suspect { peer, forced } = signal {
            self.watch.force(peer, forced);
            self.watch.publish(cx, NodeSet::EMPTY);
        }
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        let assumed = [assumptions::NO_PARTITION, assumptions::LOSS_ENDS, assumptions::PAUSES_END];
        heartbeat::monitors(setup.nodes).into_iter().chain(assumed.map(Rule::boxed)).collect()
    }

    fn variables(&self) -> Variables {
        self.watch.variables()
    }

    fn output(&self, belief: &Belief) -> Variables {
        fields![suspected = belief.suspects, counters = self.watch.counters()]
    }

    fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        self.watch.opinion(peer)
    }
}
