//! The partition detector: PDG over CD, HBDP and DDP. It is a protocol by
//! itself, and the lowest layers of membership.

use std::rc::Rc;

use super::ddp::{self, Ddp};
use super::hbdp::{self, Entry, Hbdp};
use super::pdg::{self, Evidence, Wait};
use super::script::{self, Script};
use crate::properties::membership::facts::Output;
use crate::properties::membership::{self as properties, Label, Sets};
use crate::protocols::detectors::cd::{self, Cd};
use crate::protocols::detectors::{hysteresis, watch};
use crate::sim::{
    self, Abilities, Belief, Boot, Context, Datum, Field, Listing, Mode, Monitor, NodeId, NodeSet,
    Opinion, Params, Protocol, ProtocolInfo, Refusal, Report, Setup, Signal, Tick, Timer,
    Variables,
};
use crate::text::Text;
use crate::{fields, messages, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    params: &[hysteresis::PARAMS, cd::PARAMS, hbdp::PARAMS, ddp::PARAMS],
    listings: |_| LISTINGS.into(),
    reliable_links: false,
    max_nodes: super::MAX_NODES,
    abilities: ABILITIES,
    pictures: &["graph", "outputs", "beliefs", "hysteresis", "traffic"],
    check,
    ..ProtocolInfo::of::<Detector>("partition-detector")
};

pub const LISTINGS: [&Listing; 6] = [
    &pdg::LISTING,
    &hbdp::LISTING,
    &ddp::LISTING,
    &script::LISTING,
    &cd::LISTING,
    &hysteresis::LISTING,
];

const ABILITIES: Abilities = Abilities {
    link_reports: true,
    forced_suspicions: true,
    commands: script::COMMANDS,
    ..Abilities::NONE
};

fn check(setup: &Setup) -> Result<(), Refusal> {
    hysteresis::check(setup).and_then(|()| script::check(setup))
}

messages! {
    Heartbeat { entries: Rc<[Entry]>, epochs: Rc<[u32]> } = "HEARTBEAT" routine;
    [with Notice(ddp::Message)]
}

/// The messages of a protocol that owns a detector.
pub trait Carries: sim::Message + From<Message> + From<ddp::Message> {}
impl<M: sim::Message + From<Message> + From<ddp::Message>> Carries for M {}

const BEAT: Timer = Timer::named("beat");

/// Its handlers only conclude; [`Detector::transmit`] then sends. A crash in
/// mid-step thus never leaves a node with an output that it did not report.
#[derive(Clone)]
pub struct Detector {
    me: NodeId,
    everyone: NodeSet,
    neighbours: NodeSet,
    period: Tick,
    cd: Cd,
    pub ddp: Ddp,
    pub hbdp: Hbdp,
    script: Script,
    /// What PDG says, whatever the scenario dictates.
    labels: Sets,
    wait: Wait,
    reported: Option<Output>,
    beat_due: bool,
}

impl Detector {
    pub fn sets(&self) -> Sets {
        self.script.output(self.labels).sets
    }

    pub fn start(&mut self, cx: &mut Context<impl Carries>) {
        self.timer(cx, cd::SAMPLE);
        self.timer(cx, BEAT);
    }

    pub fn timer(&mut self, cx: &mut Context<impl Carries>, timer: Timer) {
        if timer == cd::SAMPLE {
            let changed = self.cd.sample(cx);
            return self.on_mode(cx, changed);
        }
        cx.at(hbdp::Line::OnPeriod);
        if !self.ddp.away() {
            self.hbdp.check(cx);
        }
        self.conclude(cx);
        self.beat_due = true;
        cx.set_timer(BEAT, self.period);
    }

    pub fn signal(&mut self, cx: &mut Context<impl Carries>, signal: Signal) {
        match signal {
            Signal::Link { from, to, up } => self.hbdp.on_link(cx, from, to, up),
            Signal::Suspect { peer, forced } => self.script.forced.set(peer, forced),
            _ => {
                let changed = self.cd.on_signal(cx, signal);
                return self.on_mode(cx, changed);
            }
        }
        self.conclude(cx);
    }

    pub fn command(&mut self, cx: &mut Context<impl Carries>, verb: &str, arguments: &Params) {
        self.script.on_command(cx, self.everyone, verb, arguments);
        self.publish(cx);
    }

    pub fn message(&mut self, cx: &mut Context<impl Carries>, from: NodeId, message: Message) {
        if self.ddp.away() {
            return cx.at(ddp::Line::Linger);
        }
        let mut news = false;
        match message {
            Message::Notice(
                ddp::Message::Disconnect { epoch } | ddp::Message::Reconnect { epoch },
            ) => news = self.learn(cx, from, epoch),
            Message::Heartbeat { entries, epochs } => {
                self.hbdp.on_heartbeat(cx, from, &entries);
                for (q, &epoch) in self.everyone.iter().zip(&*epochs) {
                    news |= self.learn(cx, q, epoch);
                }
            }
        }
        if news {
            self.conclude(cx);
        }
    }

    fn learn(&mut self, cx: &mut Context<impl Carries>, q: NodeId, epoch: u32) -> bool {
        let news = self.ddp.learn(cx, q, epoch);
        if news {
            self.hbdp.hear(q, cx.now());
        }
        news
    }

    fn on_mode(&mut self, cx: &mut Context<impl Carries>, changed: Option<Mode>) {
        if changed.is_some_and(|mode| self.ddp.on_mode(cx, mode, self.cd.voluntary)) {
            self.hbdp.start_afresh(cx.now());
            self.conclude(cx);
        }
    }

    fn conclude(&mut self, cx: &mut Context<impl Carries>) {
        let (hbdp, alone) = (&mut self.hbdp, Sets::alone(self.me, self.everyone));
        cx.at(pdg::Line::OnNews);
        if self.ddp.away() {
            hbdp.graph.present = self.me.into();
            if std::mem::replace(&mut self.labels, alone) != alone {
                cx.at(pdg::Line::Away);
            }
        } else {
            cx.at(pdg::Line::Prune);
            hbdp.prune(self.ddp.disc, cx.now());
            let evidence = Evidence {
                everyone: self.everyone,
                trusted: (hbdp.trusted() - self.script.forced) | self.me.into(),
                disc: self.ddp.disc,
                heard: hbdp.heard() - self.script.forced,
                newcomers: hbdp.newcomers,
                graph: &hbdp.graph,
            };
            self.labels = self.wait.classify(cx, self.labels, &evidence);
        }
        self.publish(cx);
    }

    fn publish(&mut self, cx: &mut Context<impl Carries>) {
        let output = self.script.output(self.labels);
        let before = self.reported.replace(output);
        if before != Some(output) {
            cx.report(output.report());
        }
        if before.map_or(NodeSet::EMPTY, |before| before.sets.failed) != output.sets.failed {
            cx.report(Report::Suspects(output.sets.failed));
        }
    }

    /// Ends every step.
    pub fn transmit(&mut self, cx: &mut Context<impl Carries>) {
        self.ddp.announce(cx, self.neighbours);
        if !std::mem::take(&mut self.beat_due) {
            return;
        }
        let entries = if !self.ddp.away() {
            cx.at(hbdp::Line::Beat);
            self.hbdp.beat()
        } else if self.ddp.in_grace(cx.now()) && !self.cd.voluntary {
            cx.at(ddp::Line::Linger);
            Rc::from([])
        } else {
            return;
        };
        cx.send(self.neighbours, Message::Heartbeat { entries, epochs: self.ddp.epochs.clone() });
    }
}

impl Protocol for Detector {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        let everyone = NodeSet::all(boot.nodes);
        Self {
            me: boot.me,
            everyone,
            neighbours: boot.neighbours,
            period: boot.params.ticks(watch::PERIOD),
            cd: Cd::new(boot),
            ddp: Ddp::new(boot),
            hbdp: Hbdp::new(boot),
            script: Script::default(),
            labels: Sets::alone(boot.me, everyone),
            wait: Wait::default(),
            reported: None,
            beat_due: false,
        }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.start(cx);
        self.transmit(cx);
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, timer: Timer) {
        self.timer(cx, timer);
        self.transmit(cx);
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        self.signal(cx, signal);
        self.transmit(cx);
    }

    fn on_command(&mut self, cx: &mut Context<Message>, verb: &str, arguments: &Params) {
        self.command(cx, verb, arguments);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        self.message(cx, from, message);
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        properties::detector_monitors(setup.nodes)
    }

    fn variables(&self) -> Variables {
        let out = fields![out = self.sets().datum()];
        [out, self.ddp.variables(), self.hbdp.variables(), self.cd.variables()].concat()
    }

    fn output(&self, _: &Belief) -> Variables {
        fields![view = Datum::Record(self.sets().fields())]
    }

    fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        self.sets().label(peer).map(Label::opinion)
    }

    fn caption(&self) -> Option<Text> {
        let (count, all) = (self.sets().members.len() - 1, self.everyone.len() - 1);
        Some(text!("pdg-caption", count = count, all = all))
    }

    fn waiting(&self) -> Option<Text> {
        if self.ddp.away() {
            return Some(text!("ddp-waits"));
        }
        let nodes = (self.hbdp.newcomers & self.hbdp.heard()) - self.hbdp.trusted();
        (!nodes.is_empty()).then(|| text!("hbdp-waits", nodes = nodes))
    }
}
