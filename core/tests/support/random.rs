//! Seeded random scenarios: faults first, then calm in which to demand progress.

use hearsay_core::Scenario;
use hearsay_core::sim::{
    Action, Delay, Event, LinkChoice, MessageFate, MessageName, NodeId, Params, Resource, SendCut,
    Stream, Tick,
};

use super::defaults;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    // These strike victims only, and may last.
    Crash,
    CrashMidSend,
    /// A crash and a recovery.
    Restart,
    /// A voluntary disconnection, half the time with a return.
    Leave,
    /// A noisy ramp slow enough to be announced, half the time with a return.
    Fade,
    /// A resource drops to 0 at once, half the time with a return.
    Blackout,

    // These strike anywhere, and end by `Mix::calm`.
    Pause,
    Partition,
    Cut,
    Loss,
    /// One link gets much slower.
    Slowness,
    /// A stabilisation time.
    WildStart,
    Suspicion,
    Corruption,
    /// One message is postponed, or held and then delivered.
    Lateness,
    Drop,
    Duplicate,
}

impl Fault {
    #[rustfmt::skip]
    pub const ALL: &[Self] = &[
        Self::Crash, Self::CrashMidSend, Self::Restart, Self::Leave, Self::Fade, Self::Blackout,
        Self::Pause, Self::Partition, Self::Cut, Self::Loss, Self::Slowness, Self::WildStart,
        Self::Suspicion, Self::Corruption, Self::Lateness, Self::Drop, Self::Duplicate,
    ];

    /// All that an asynchronous, reliable network may do.
    #[rustfmt::skip]
    pub const ASYNCHRONY: &[Self] = &[
        Self::Pause, Self::Partition, Self::Cut, Self::Loss, Self::Slowness, Self::WildStart,
        Self::Lateness,
    ];

    /// For a [`Mix`], in which a fault that is listed twice is twice as likely.
    pub fn asynchrony_and(others: &[Self]) -> &'static [Self] {
        [others, Self::ASYNCHRONY].concat().leak()
    }
}

/// Complete it from [`Mix::USUAL`]. Actions that the protocol refuses are left out.
#[derive(Clone, Copy)]
pub struct Mix {
    /// The least, at least 2, and the most.
    pub nodes: (u16, u16),
    pub faults: &'static [Fault],
    pub most_faults: u32,
    /// How many of so many nodes may crash or disconnect.
    pub victims: fn(u16) -> u16,
    /// Delays stay within it, `Slowness` and `WildStart` apart. Odd seeds give
    /// each link a fixed delay of its own; even seeds draw one for each message.
    pub longest_delay: Tick,
    /// No event comes later.
    pub calm: Tick,
    pub until: Tick,
}

impl Mix {
    /// A minority crashes.
    pub const USUAL: Self = Self {
        nodes: (3, 6),
        faults: &[Fault::Crash, Fault::CrashMidSend],
        most_faults: 5,
        victims: |nodes| (nodes - 1) / 2,
        longest_delay: 40,
        calm: 300,
        until: 2000,
    };

    pub fn scenario(&self, protocol: &str, seed: u64) -> Scenario {
        let mut stream = Stream::new(seed);
        let nodes = stream.between(self.nodes.0.into(), self.nodes.1.into()) as u16;
        let mut scenario = defaults(protocol, nodes);
        let setup = &mut scenario.setup;
        (setup.seed, setup.until) = (seed, self.until);
        let most = stream.between(self.longest_delay.div_ceil(4), self.longest_delay);
        setup.network.delay = Delay { least: stream.between(1, most.div_ceil(2)), most };
        setup.network.fixed_delays = seed % 2 == 1;
        scenario.set_params(&Params::default());

        let mut victims: Vec<_> = NodeId::all(nodes).collect();
        victims.sort_by_cached_key(|_| stream.bits());
        victims.truncate((self.victims)(nodes).into());
        let mut maker = Maker { mix: self, stream, scenario, victims };
        if !self.faults.is_empty() {
            for _ in 0..maker.stream.between(1, self.most_faults) {
                let fault = maker.stream.pick(self.faults);
                maker.add(fault);
            }
        }
        maker.scenario
    }
}

struct Maker<'a> {
    mix: &'a Mix,
    stream: Stream,
    scenario: Scenario,
    victims: Vec<NodeId>,
}

impl Maker<'_> {
    fn add(&mut self, fault: Fault) {
        // The smaller of two draws, so that short runs are hit too.
        let last = self.mix.calm - 1;
        let start = self.stream.between(0, last).min(self.stream.between(0, last));
        let end = self.stream.between(start + 1, self.mix.calm);
        let actions = self.actions(fault, end - start).unwrap_or_default();
        if actions.iter().all(|action| self.scenario.allows(action)) {
            let events = [start, end].into_iter().zip(actions);
            self.scenario.setup.events.extend(events.map(|(at, action)| Event { at, action }));
        }
    }

    /// What starts the fault, and what ends it `span` ticks later.
    fn actions(&mut self, fault: Fault, span: Tick) -> Option<Vec<Action>> {
        let stream = &mut self.stream;
        let victim = (!self.victims.is_empty()).then(|| stream.pick(&self.victims));
        let mut order: Vec<_> = NodeId::all(self.scenario.setup.nodes).collect();
        order.sort_by_cached_key(|_| stream.bits());
        let (node, peer) = (order[0], order[1]);
        let link = LinkChoice { from: node, to: peer, one_way: stream.percent(30) };
        let (silent, returns) = (stream.percent(50), stream.percent(50));
        let maybe_ended = |start, end| if returns { vec![start, end] } else { vec![start] };
        let resource = stream.pick(&Resource::ALL);
        let ramp = |node, level, over, noise| Action::Signal { node, resource, level, over, noise };
        let kinds = (self.scenario.protocol.kinds)();
        let kind = (!kinds.is_empty()).then(|| stream.pick(&kinds).name);
        let number = stream.between(1, 2);
        let message = |fate| {
            let name = MessageName { kind: kind?, from: node, to: peer, number };
            Some(Action::Message { name, fate })
        };
        let network = &mut self.scenario.setup.network;
        Some(match fault {
            Fault::Crash => vec![Action::crash(victim?)],
            Fault::CrashMidSend => {
                let after_sends = stream.between(0, order.len() as u32 - 1);
                let during = Some(SendCut { after_sends, kind: kind.filter(|_| silent) });
                vec![Action::Crash { node: victim?, during }]
            }
            Fault::Restart => vec![Action::crash(victim?), Action::Recover(victim?)],
            Fault::Leave => maybe_ended(Action::Disconnect(victim?), Action::Reconnect(victim?)),
            Fault::Fade => {
                let (level, noise) = (stream.between(1, 30) as u8, stream.between(0, 15) as u8);
                let over = stream.between(0, span / 2);
                maybe_ended(ramp(victim?, level, over, noise), ramp(victim?, 100, over, 0))
            }
            Fault::Blackout => maybe_ended(ramp(victim?, 0, 0, 0), ramp(victim?, 100, 0, 0)),
            Fault::Pause => vec![Action::Pause(node), Action::Resume(node)],
            Fault::Partition => {
                let (left, right) = order.split_at(stream.between(1, order.len() as u32 - 1) as _);
                vec![
                    Action::Partition { groups: vec![left.into(), right.into()], silent },
                    Action::Heal,
                ]
            }
            Fault::Cut => vec![Action::Cut { link, silent }, Action::Mend(link)],
            Fault::Loss => {
                let link = silent.then_some(link);
                let percents = [stream.pick(&[10, 30, 60, 100]), 0];
                percents.map(|percent| Action::Loss { percent, link }).into()
            }
            Fault::Slowness => {
                let slow = stream.between(1, self.mix.calm);
                let delays = [Delay { least: slow, most: slow }, network.delay];
                delays.map(|delay| Action::Delay { delay, link: Some(link) }).into()
            }
            Fault::WildStart => {
                (network.stabilisation, network.wild_delay) = (span, self.mix.calm);
                return None;
            }
            Fault::Suspicion => {
                [true, false].map(|forced| Action::Suspect { node, peer, forced }).into()
            }
            Fault::Corruption => vec![Action::Corrupt { node, set: None }],
            Fault::Lateness if silent => vec![message(MessageFate::Postpone(span))?],
            Fault::Lateness => vec![message(MessageFate::Hold)?, message(MessageFate::Deliver)?],
            Fault::Drop => vec![message(MessageFate::Drop)?],
            Fault::Duplicate => vec![message(MessageFate::Duplicate)?],
        })
    }
}
