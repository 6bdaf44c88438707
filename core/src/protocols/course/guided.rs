//! Joins a consensus algorithm to the detector that it consults, so that the
//! algorithm sees nothing of it but a list of suspects.

use super::detector::{self, Carrier, Detector};
use crate::properties::consensus;
use crate::properties::course::model;
use crate::sim::{
    Abilities, Belief, Boot, Class, Context, Monitor, NodeId, NodeSet, Opinion, Oracle, Param,
    Protocol, ProtocolInfo, Setup, Signal, Timer, Variables,
};
use crate::text::Text;

pub trait Algorithm: Clone + 'static {
    type Message: Carrier;
    /// The class that its proof needs, and that it gets by default.
    const NEEDS: Class;
    const DETECTOR: Param =
        Param { default: |_| detector::Source::Oracle(Self::NEEDS).value(), ..detector::DETECTOR };

    fn new(boot: &Boot) -> Self;
    fn start(&mut self, cx: &mut Context<Self::Message>);
    /// Takes a message in, or hands it back if it is the detector's.
    fn receive(
        &mut self,
        cx: &mut Context<Self::Message>,
        from: NodeId,
        message: Self::Message,
    ) -> Option<detector::Message>;
    /// Runs until it has to wait.
    fn advance(&mut self, cx: &mut Context<Self::Message>, suspected: NodeSet);

    /// Besides those of consensus, of the detector and of the network.
    fn monitors(_setup: &Setup) -> Vec<Box<dyn Monitor>> {
        Vec::new()
    }
    fn variables(&self) -> Variables;
    fn caption(&self) -> Option<Text>;
    fn waiting(&self, suspected: NodeSet) -> Option<Text>;
}

/// What the algorithms share, to complete with struct update syntax.
pub const fn info<A: Algorithm>(id: &'static str) -> ProtocolInfo {
    ProtocolInfo {
        uses_values: true,
        abilities: Abilities { forced_suspicions: true, ..Abilities::NONE },
        check: detector::check,
        ..ProtocolInfo::of::<Guided<A>>(id)
    }
}

#[derive(Clone)]
struct Guided<A> {
    algorithm: A,
    detector: Detector,
    /// A forced suspicion can come before the node's first step.
    started: bool,
}

impl<A: Algorithm> Guided<A> {
    fn advance(&mut self, cx: &mut Context<A::Message>) {
        if self.started {
            self.algorithm.advance(cx, self.detector.suspected);
        }
    }
}

impl<A: Algorithm> Protocol for Guided<A> {
    type Message = A::Message;

    fn new(boot: &Boot) -> Self {
        Self { algorithm: A::new(boot), detector: Detector::new(boot), started: false }
    }

    fn on_start(&mut self, cx: &mut Context<A::Message>) {
        self.started = true;
        self.algorithm.start(cx);
        self.detector.start(cx);
        self.advance(cx);
    }

    fn on_message(&mut self, cx: &mut Context<A::Message>, from: NodeId, message: A::Message) {
        if let Some(message) = self.algorithm.receive(cx, from, message) {
            self.detector.message(cx, from, message);
        }
        self.advance(cx);
    }

    fn on_timer(&mut self, cx: &mut Context<A::Message>, timer: Timer) {
        self.detector.timer(cx, timer);
        self.advance(cx);
    }

    fn on_signal(&mut self, cx: &mut Context<A::Message>, signal: Signal) {
        self.detector.signal(cx, signal);
        self.advance(cx);
    }

    fn oracle(setup: &Setup) -> Option<Oracle> {
        detector::oracle(setup)
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        let own = [consensus::monitors(), A::monitors(setup), detector::assumed(A::NEEDS, setup)];
        own.into_iter().flatten().chain(model::reliable_mesh()).collect()
    }

    fn variables(&self) -> Variables {
        [self.algorithm.variables(), self.detector.variables()].concat()
    }

    fn output(&self, belief: &Belief) -> Variables {
        belief.decision_output()
    }

    fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        Some(self.detector.opinion(peer))
    }

    fn caption(&self) -> Option<Text> {
        self.algorithm.caption()
    }

    fn waiting(&self) -> Option<Text> {
        self.algorithm.waiting(self.detector.suspected).filter(|_| self.started)
    }
}
