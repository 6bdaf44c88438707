//! A failure detector by itself, judged against all eight classes.

use super::detector::{self, Detector, Message};
use crate::properties::course::{classes, model};
use crate::sim::{
    Abilities, Belief, Boot, Context, Monitor, NodeId, Opinion, Oracle, Protocol, ProtocolInfo,
    Setup, Signal, Timer, Variables,
};
use crate::text::Text;
use crate::{fields, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    params: &[&[detector::DETECTOR], detector::TUNING],
    listings: |setup| detector::listings(&[], setup),
    abilities: Abilities { forced_suspicions: true, ..Abilities::NONE },
    pictures: &["beliefs", "classes", "timeouts", "traffic"],
    check: detector::check,
    ..ProtocolInfo::of::<Detector>("failure-detectors")
};

impl Protocol for Detector {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self::new(boot)
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.start(cx);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        self.message(cx, from, message);
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, timer: Timer) {
        self.timer(cx, timer);
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        self.signal(cx, signal);
    }

    fn oracle(setup: &Setup) -> Option<Oracle> {
        detector::oracle(setup)
    }

    fn monitors(_: &Setup) -> Vec<Box<dyn Monitor>> {
        classes::monitors().into_iter().chain(model::reliable_mesh()).collect()
    }

    fn variables(&self) -> Variables {
        self.variables()
    }

    fn output(&self, belief: &Belief) -> Variables {
        fields![suspected = belief.suspects]
    }

    fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        Some(self.opinion(peer))
    }

    fn caption(&self) -> Option<Text> {
        (!self.suspected.is_empty()).then(|| text!("detector-caption", nodes = self.suspected))
    }
}
