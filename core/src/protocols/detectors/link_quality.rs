//! End-to-end link quality from heartbeats (§6.1, which sketches it in prose).
//!
//! The rate of a neighbour's heartbeats feeds a hysteresis for that link, and
//! the mode sets how often this node sends its own. A heartbeat says how long a
//! period it stands for: otherwise slowing down would look like loss to the
//! other end, and both would slow each other down for good.

use std::collections::VecDeque;

use super::cd::{self, Cd};
use super::hysteresis;
use super::watch::PERIOD;
use crate::sim::{
    Belief, Boot, Context, Datum, Level, Mode, Monitor, NodeId, NodeSet, Opinion, Param, PerNode,
    Protocol, ProtocolInfo, Reading, Report, Setup, Signal, Tick, Timer, Variables,
};
use crate::{fields, listing, messages};

pub const INFO: ProtocolInfo = ProtocolInfo {
    params: &[hysteresis::PARAMS, cd::PARAMS, &[hysteresis::EPSILON, PERIOD, WINDOW]],
    listings: |_| vec![&LISTING, &hysteresis::LISTING, &cd::LISTING],
    reliable_links: false,
    pictures: &["hysteresis", "beliefs", "traffic"],
    baseline: Some("heartbeat"),
    check: hysteresis::check,
    ..ProtocolInfo::of::<LinkQuality>("link-quality")
};

/// By default it holds four of the slowest heartbeats, whatever their jitter.
const WINDOW: Param = Param::span("window", |setup| {
    16 * setup.params.get(PERIOD) + 4 * i64::from(setup.network.delay.most)
});

listing! { "link";
    OnBeat routine = "when a heartbeat to q is due:";
    Pace routine = "  t ← period × (1 in c, 2 in p, 4 in d),";
    Worse routine = "      by the worse of mode and modes[q]";
    Beat routine = "  send HEARTBEAT(t) to q; next one in t";
    Note routine = "upon HEARTBEAT(t) from q: note t";
    OnPeriod routine = "every period, for each neighbour q:";
    Measure(q: NodeId, r: Level) routine = "  r ← share of the window that q's t's cover";
    Step routine = "  step q's hysteresis, which sets modes[q]";
}

messages! {
    Heartbeat { covers: Tick } = "HEARTBEAT" routine;
}

const BEAT: Timer = Timer::named("beat");
const MEASURE: Timer = Timer::named("measure");

#[derive(Clone)]
struct Link {
    reading: Reading,
    /// The arrival and the span of each heartbeat in the window.
    beats: VecDeque<(Tick, Tick)>,
    covered: u64,
}

#[derive(Clone)]
pub struct LinkQuality {
    cd: Cd,
    neighbours: NodeSet,
    heard: NodeSet,
    period: Tick,
    window: Tick,
    links: PerNode<Link>,
}

impl LinkQuality {
    fn pace(&self, q: NodeId) -> Tick {
        match self.cd.mode().min(self.links[q].reading.mode) {
            Mode::Connected => self.period,
            Mode::Partial => 2 * self.period,
            Mode::Disconnected => 4 * self.period,
        }
    }

    fn beat(&mut self, cx: &mut Context<Message>, q: NodeId) {
        [Line::OnBeat, Line::Pace, Line::Worse, Line::Beat]
            .into_iter()
            .for_each(|line| cx.at(line));
        cx.send(q, Message::Heartbeat { covers: self.pace(q) });
        cx.set_timer(BEAT.of(q), self.pace(q));
    }

    fn measure(&mut self, cx: &mut Context<Message>, q: NodeId) {
        let link = &mut self.links[q];
        while let Some(&(arrived, covers)) = link.beats.front()
            && arrived + self.window <= cx.now()
        {
            link.beats.pop_front();
            link.covered -= u64::from(covers);
        }
        // The part of the window before the start is taken on trust.
        let covered = link.covered + u64::from(self.window.saturating_sub(cx.now()));
        let level = (100 * covered / u64::from(self.window)).min(100) as Level;
        cx.at(Line::OnPeriod);
        cx.at(Line::Measure(q, level));
        cx.at(Line::Step);
        let (reading, transition) = self.cd.thresholds.next(link.reading, level);
        transition.into_iter().for_each(|line| cx.at(line));
        if std::mem::replace(&mut link.reading, reading) != reading {
            cx.report(Report::Sampled { peer: Some(q), reading });
        }
        cx.set_timer(MEASURE.of(q), self.period);
    }

    fn modes(&self) -> Datum {
        Datum::by_node(self.heard, |q| self.links[q].reading.mode)
    }
}

impl Protocol for LinkQuality {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        let link = Link { reading: Reading::FULL, beats: VecDeque::new(), covered: 0 };
        Self {
            cd: Cd::new(boot),
            neighbours: boot.neighbours,
            heard: boot.heard,
            period: boot.params.ticks(PERIOD),
            window: boot.params.ticks(WINDOW),
            links: PerNode::new(boot.nodes, link),
        }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.cd.sample(cx);
        self.neighbours.iter().for_each(|q| self.beat(cx, q));
        self.heard.iter().for_each(|q| cx.set_timer(MEASURE.of(q), self.period));
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, timer: Timer) {
        match timer.peer {
            Some(q) if timer == BEAT.of(q) => self.beat(cx, q),
            Some(q) => self.measure(cx, q),
            None => _ = self.cd.sample(cx),
        }
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        self.cd.on_signal(cx, signal);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        let Message::Heartbeat { covers } = message;
        cx.at(Line::Note);
        self.links[from].beats.push_back((cx.now(), covers));
        self.links[from].covered += u64::from(covers);
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        hysteresis::monitors(setup)
    }

    fn variables(&self) -> Variables {
        let own = fields![
            modes = self.modes(),
            levels = Datum::by_node(self.heard, |q| self.links[q].reading.level),
            t = Datum::by_node(self.neighbours, |q| self.pace(q)),
        ];
        [own, self.cd.variables()].concat()
    }

    fn output(&self, _: &Belief) -> Variables {
        fields![modes = self.modes(), periods = Datum::by_node(self.neighbours, |q| self.pace(q))]
    }

    fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        self.heard.contains(peer).then(|| match self.links[peer].reading.mode {
            Mode::Connected => Opinion::Up,
            Mode::Partial => Opinion::Weak,
            Mode::Disconnected => Opinion::Unreachable,
        })
    }
}
