//! The transport's guarantees, under a user that only counts.

use hearsay_core::Scenario;
use hearsay_core::protocols::membership::agreement::Message as Data;
use hearsay_core::protocols::membership::detector::Detector;
use hearsay_core::protocols::membership::stack::{self, Message};
use hearsay_core::protocols::membership::transport::Transport;
use hearsay_core::scenario::topology::Shape;
use hearsay_core::sim::{
    Belief, Boot, Context, Monitor, NodeId, NodeSet, Protocol, ProtocolInfo, Report, Setup, Signal,
    Timer, Variables,
};

use crate::shaped;
use crate::support::{Run, Tally, ensure, log, runs_of};

const COUNT: u32 = 40;
const NEXT: Timer = Timer::named("next");
const INFO: ProtocolInfo =
    ProtocolInfo { start: hearsay_core::sim::start::<Counter>, ..stack::INFO };

/// p1 sends the numbers up to [`COUNT`] to all, one every 50 ticks.
#[derive(Clone)]
struct Counter {
    detector: Detector,
    transport: Transport,
    others: NodeSet,
    sent: u32,
}

impl Counter {
    fn finish(&mut self, cx: &mut Context<Message>) {
        self.detector.transmit(cx);
        self.transport.transmit(cx, &self.detector.hbdp.graph, self.detector.hbdp.trusted());
    }
}

impl Protocol for Counter {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        let (detector, transport) = (Detector::new(boot), Transport::new(boot));
        Self { detector, transport, others: boot.others(), sent: 0 }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.detector.start(cx);
        self.on_timer(cx, NEXT);
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, timer: Timer) {
        if Transport::owns(timer) {
            let hbdp = &self.detector.hbdp;
            self.transport.on_timer(cx, &hbdp.graph, hbdp.trusted(), timer);
        } else if timer != NEXT {
            self.detector.timer(cx, timer);
        } else if cx.me() == NodeId(1) && self.sent < COUNT {
            self.sent += 1;
            let data = Data::Synchronize { round: self.sent, apart: NodeSet::EMPTY };
            self.transport.send(cx, self.others, &data);
            cx.set_timer(NEXT, 50);
        }
        self.finish(cx);
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        self.detector.signal(cx, signal);
        self.finish(cx);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        match message {
            Message::Detector(message) => self.detector.message(cx, from, message),
            Message::Transport(message) => {
                self.transport.receive(cx, &self.detector.hbdp.graph, from, message);
                while let Some(Data::Synchronize { round, .. }) = self.transport.deliver(NodeId(1))
                {
                    cx.report(Report::Decided(round.into()));
                }
            }
        }
        self.finish(cx);
    }

    fn monitors(_: &Setup) -> Vec<Box<dyn Monitor>> {
        Vec::new()
    }

    fn variables(&self) -> Variables {
        Vec::new()
    }

    fn output(&self, _: &Belief) -> Variables {
        Vec::new()
    }
}

fn counting(shape: Shape, rest: &str) -> Scenario {
    Scenario { protocol: &INFO, ..shaped("membership", shape, 6, rest) }
}

#[test]
fn every_message_arrives_once_and_in_order_across_loss_and_outages() {
    let mut tally = Tally::default();
    for (seed, shape) in Shape::ALL.into_iter().cycle().take(10).enumerate() {
        let rest = format!(
            "until = 9000\nseed = {seed}\nnetwork = {{ loss = 30, delay = [1, 60] }}
            event = [{{ at = 900, partition = [[1, 2], [3, 4, 5, 6]], silent = {} }},
                {{ at = 3000, heal = true }}]",
            seed % 2 == 0
        );
        let scenario = counting(shape, &rest);
        let log = log(&scenario);
        for p in 2..=6 {
            let own = log.iter().filter(|entry| entry.node.0 == p);
            let numbers = own.filter_map(|entry| match entry.report {
                Report::Decided(number) => Some(number),
                _ => None,
            });
            ensure(&scenario, numbers.eq(1..=COUNT.into()), format_args!("at p{p}"));
        }
        for line in ["Early", "Duplicate", "Resend"] {
            tally.note(line, !runs_of(&scenario, "transport", line).is_empty());
        }
        tally.note("Retry", !runs_of(&scenario, "relay", "Retry").is_empty());
    }
    tally.assert_each_at_least(5);
}

#[test]
fn without_loss_each_message_makes_each_hop_once() {
    let run = Run::of(counting(Shape::Chain, ""));
    assert_eq!(run.sent("SYNCHRONIZE"), COUNT * (1 + 2 + 3 + 4 + 5));
}

#[test]
fn resending_to_a_crashed_node_stops() {
    let scenario = counting(Shape::Chain, "event = [{ at = 1000, crash = 6 }]");
    let resends = runs_of(&scenario, "transport", "Resend");
    assert!(matches!(resends.last(), Some((1000..2000, 1))), "{resends:?}");
}
