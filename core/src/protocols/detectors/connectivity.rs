//! CD at work under a client application (§4.1).
//!
//! While disconnected, requests go to a local proxy and a journal. Every
//! disconnection costs a transfer of state to the proxy, and every return a
//! transfer of the journal: that is what ping-pong wastes.

use super::cd::{self, Cd};
use super::hysteresis;
use crate::sim::{
    Belief, Boot, Context, Mode, Monitor, NodeId, NodeSet, Param, Protocol, ProtocolInfo, Report,
    Setup, Signal, Tick, Timer, Variables,
};
use crate::text::Text;
use crate::{fields, listing, messages, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: &["repaired", cd::SINGLE_THRESHOLD],
    params: &[hysteresis::PARAMS, cd::PARAMS, &[hysteresis::EPSILON, REQUEST_PERIOD]],
    listings: |setup| match setup.variant {
        cd::SINGLE_THRESHOLD => vec![&cd::LISTING, &LISTING],
        _ => vec![&cd::LISTING, &hysteresis::LISTING, &LISTING],
    },
    pictures: &["hysteresis", "traffic"],
    check: hysteresis::check,
    ..ProtocolInfo::of::<Client>("connectivity")
};

const REQUEST_PERIOD: Param = Param::span("request_period", |_| 40);

/// The topic of the fact `[transfers, transfers with a single threshold]`.
pub const TRANSFERS: &str = "transfers";

listing! { "client";
    OnRequest routine = "for each request of the application:";
    Remote routine = "  if mode ≠ d: send REQUEST to the server";
    Proxy routine = "  if mode ≠ c: apply it to the local proxy";
    Journal routine = "  if mode = d: append it to the journal";
    Fetch = "on entering d: FETCH the server's STATE";
    Replay(requests: u32) = "on leaving d: send the JOURNAL; empty it";
    Serve(q: NodeId) = "upon FETCH from q: send STATE to q";
    Apply routine = "upon REQUEST or JOURNAL: serve the requests";
    Load routine = "upon STATE: load it into the proxy";
}

messages! {
    Request = "REQUEST" routine;
    Fetch = "FETCH";
    State { served: u32 } = "STATE";
    Journal { requests: u32 } = "JOURNAL";
}

const REQUEST: Timer = Timer::named("request");

#[derive(Clone)]
pub struct Client {
    cd: Cd,
    /// The lowest-numbered neighbour; empty for a node alone.
    server: NodeSet,
    request_period: Tick,
    journal: u32,
    proxy: u32,
    served: u32,
    mode_changes: u32,
    offline: Transfers,
    /// What the same samples would cost without hysteresis.
    yardstick: Transfers,
}

#[derive(Clone, Copy, Default)]
struct Transfers {
    disconnected: bool,
    count: u32,
}

impl Transfers {
    /// Whether following the mode took a transfer.
    fn follow(&mut self, disconnected: bool) -> bool {
        let changed = std::mem::replace(&mut self.disconnected, disconnected) != disconnected;
        self.count += u32::from(changed);
        changed
    }
}

impl Client {
    fn request(&mut self, cx: &mut Context<Message>) {
        cx.at(Line::OnRequest);
        if self.cd.mode() != Mode::Disconnected {
            cx.at(Line::Remote);
            cx.send(self.server, Message::Request);
        }
        if self.cd.mode() != Mode::Connected {
            cx.at(Line::Proxy);
            self.proxy += 1;
        }
        if self.cd.mode() == Mode::Disconnected {
            cx.at(Line::Journal);
            self.journal += 1;
        }
        cx.set_timer(REQUEST, self.request_period);
    }

    fn follow_mode(&mut self, cx: &mut Context<Message>) {
        let transferred = self.offline.follow(self.cd.mode() == Mode::Disconnected);
        if transferred && self.offline.disconnected {
            cx.at(Line::Fetch);
            cx.send(self.server, Message::Fetch);
        } else if transferred {
            cx.at(Line::Replay(self.journal));
            cx.send(self.server, Message::Journal { requests: std::mem::take(&mut self.journal) });
        }
        let naive = cd::without_hysteresis(self.cd.thresholds, self.cd.reading.level);
        if self.yardstick.follow(self.cd.voluntary || naive.mode == Mode::Disconnected)
            || transferred
        {
            let data = [self.offline.count.into(), self.yardstick.count.into()].into();
            cx.report(Report::Fact { topic: TRANSFERS, data });
        }
    }
}

impl Protocol for Client {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self {
            cd: Cd::new(boot),
            server: boot.neighbours.first().into_iter().collect(),
            request_period: boot.params.ticks(REQUEST_PERIOD),
            journal: 0,
            proxy: 0,
            served: 0,
            mode_changes: 0,
            offline: Transfers::default(),
            yardstick: Transfers::default(),
        }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.on_timer(cx, cd::SAMPLE);
        self.request(cx);
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, timer: Timer) {
        if timer == REQUEST {
            return self.request(cx);
        }
        let before = self.cd.reading.mode;
        self.cd.sample(cx);
        self.mode_changes += u32::from(self.cd.reading.mode != before);
        self.follow_mode(cx);
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        self.cd.on_signal(cx, signal);
        self.follow_mode(cx);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        let requests = match message {
            Message::Request => 1,
            Message::Journal { requests } => requests,
            Message::Fetch => {
                cx.at(Line::Serve(from));
                return cx.send(from, Message::State { served: self.served });
            }
            Message::State { served } => {
                cx.at(Line::Load);
                self.proxy = served + self.journal;
                return;
            }
        };
        cx.at(Line::Apply);
        self.served = self.served.saturating_add(requests);
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        hysteresis::monitors(setup)
    }

    fn variables(&self) -> Variables {
        let own = fields![journal = self.journal, proxy = self.proxy, served = self.served];
        [self.cd.variables(), own].concat()
    }

    fn output(&self, _: &Belief) -> Variables {
        fields![
            state = self.cd.reading.stage,
            mode = self.cd.reading.mode,
            mode_changes = self.mode_changes,
            transfers = self.offline.count,
            single_threshold_transfers = self.yardstick.count,
            journal = self.journal,
        ]
    }

    fn caption(&self) -> Option<Text> {
        (self.offline.count > 0).then(|| text!("client-caption", transfers = self.offline.count))
    }
}
