//! Group membership: the agreement, over the transport, over the detector.

use super::agreement::{self, Agreement};
use super::detector::{self, Detector};
use super::transport::{self, Transport};
use super::{ddp, estimate, hbdp, relay};
use crate::properties::membership::{self as properties, Label};
use crate::protocols::detectors::{cd, hysteresis};
use crate::sim::{
    Belief, Boot, Context, Datum, Monitor, NodeId, Opinion, Params, Protocol, ProtocolInfo, Setup,
    Signal, Timer, Variables,
};
use crate::text::Text;
use crate::{fields, messages};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: &["repaired", estimate::AS_PRINTED],
    params: &[hysteresis::PARAMS, cd::PARAMS, hbdp::PARAMS, ddp::PARAMS, transport::PARAMS],
    listings: |_| {
        let own = [&agreement::LISTING, &estimate::LISTING, &transport::LISTING, &relay::LISTING];
        own.into_iter().chain(detector::LISTINGS).collect()
    },
    reliable_links: false,
    max_nodes: super::MAX_NODES,
    abilities: detector::INFO.abilities,
    pictures: &["lineage", "outputs", "estimates", "graph", "traffic"],
    check: detector::INFO.check,
    ..ProtocolInfo::of::<Membership>("membership")
};

messages! {
    [with Transport(relay::Message), Detector(detector::Message)]
}

impl From<ddp::Message> for Message {
    fn from(notice: ddp::Message) -> Self {
        Self::Detector(notice.into())
    }
}

#[derive(Clone)]
pub struct Membership {
    detector: Detector,
    transport: Transport,
    agreement: Agreement,
    /// Events at tick 0 reach a node before it starts.
    started: bool,
}

impl Membership {
    /// Ends every step. All sends come last, after all that the node reports.
    fn finish(&mut self, cx: &mut Context<Message>) {
        if self.started {
            self.agreement.on_output(cx, self.detector.sets());
        }
        self.detector.transmit(cx);
        for (to, message) in self.agreement.outbox.drain(..) {
            self.transport.send(cx, to, &message);
        }
        let hbdp = &self.detector.hbdp;
        self.transport.transmit(cx, &hbdp.graph, hbdp.trusted());
    }
}

impl Protocol for Membership {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self {
            detector: Detector::new(boot),
            transport: Transport::new(boot),
            agreement: Agreement::new(boot),
            started: false,
        }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.started = true;
        self.agreement.init(cx);
        self.detector.start(cx);
        self.finish(cx);
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, timer: Timer) {
        if Transport::owns(timer) {
            let hbdp = &self.detector.hbdp;
            self.transport.on_timer(cx, &hbdp.graph, hbdp.trusted(), timer);
        } else {
            self.detector.timer(cx, timer);
        }
        self.finish(cx);
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        self.detector.signal(cx, signal);
        self.finish(cx);
    }

    fn on_command(&mut self, cx: &mut Context<Message>, verb: &str, arguments: &Params) {
        self.detector.command(cx, verb, arguments);
        self.finish(cx);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        match message {
            Message::Detector(message) => self.detector.message(cx, from, message),
            Message::Transport(_) if self.detector.ddp.away() => cx.at(ddp::Line::Linger),
            Message::Transport(message) => {
                let sender = self.transport.receive(cx, &self.detector.hbdp.graph, from, message);
                while let Some(q) = sender
                    && let Some(data) = self.transport.deliver(q)
                {
                    self.agreement.on_message(cx, q, data);
                }
            }
        }
        self.finish(cx);
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        properties::monitors(setup.nodes)
    }

    fn variables(&self) -> Variables {
        [self.agreement.variables(), self.transport.variables(), self.detector.variables()].concat()
    }

    fn output(&self, _: &Belief) -> Variables {
        fields![view = Datum::Record(self.agreement.view.fields())]
    }

    fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        self.agreement.view.sets.label(peer).map(Label::opinion)
    }

    fn caption(&self) -> Option<Text> {
        Some(self.agreement.caption())
    }

    fn waiting(&self) -> Option<Text> {
        self.agreement.waiting().or_else(|| self.detector.waiting())
    }
}
