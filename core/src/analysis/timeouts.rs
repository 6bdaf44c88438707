//! Detection time against false suspicions, as the timeout varies.

use super::{Gradual, STEP_BUDGET, at_once};
use crate::Scenario;
use crate::properties::course::facts::Fact;
use crate::protocols::course::detector::{DETECTOR, Method, Source};
use crate::protocols::course::{DELTA, failure_detectors};
use crate::sim::{Action, Logged, NodeId, NodeSet, PerNode, Report, Tick, limits};

/// How many timeouts [`Sweep::deltas`] offers at most.
const POINTS: Tick = 24;

/// One run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    pub delta: Tick,
    /// How often a node began to suspect one that was up.
    pub false_suspicions: u32,
    /// The mean time from a crash until a survivor suspects it for good, rounded.
    pub detection: Option<Tick>,
    /// Pairs of a survivor and a crashed node that it does not suspect at the end.
    pub undetected: u32,
}

/// A scenario's network and faults, under a detector built from timeouts.
#[derive(Clone, Debug, PartialEq)]
pub struct Sweep {
    pub scenario: Scenario,
    /// The crash that was added, because the scenario had none to detect.
    pub probe: Option<(NodeId, Tick)>,
}

impl Sweep {
    /// An oracle has no timeout, so heartbeats stand in for it.
    pub fn of(scenario: &Scenario) -> Self {
        let mut scenario = scenario.under(&failure_detectors::INFO);
        let setup = &mut scenario.setup;
        if let Some(Source::Oracle(_)) = Source::of(&setup.params) {
            setup.params.set(DETECTOR, Source::Timeouts(Method::Heartbeat).value());
        }
        // Two scenarios that differ by δ alone make equal sweeps.
        setup.params.set(DELTA, 1);
        let mut crashes = false;
        for event in &mut setup.events {
            // A detection time needs the crash at a known tick.
            if let Action::Crash { during, .. } = &mut event.action {
                *during = None;
                crashes |= event.at < setup.until;
            }
        }
        let probe = (!crashes).then_some((NodeId(setup.nodes), setup.until / 2));
        if let Some((node, at)) = probe {
            scenario.set_crash_time(node, Some(at));
        }
        Self { scenario, probe }
    }

    /// Evenly spaced, to half as much again as the longest delay in the scenario.
    pub fn deltas(&self) -> Vec<Tick> {
        let (network, events) = (&self.scenario.setup.network, &self.scenario.setup.events);
        let changes = events.iter().filter_map(|event| match event.action {
            Action::Delay { delay, .. } => Some(delay.most),
            _ => None,
        });
        let wild = (network.stabilisation > 0).then_some(network.wild_delay);
        let longest = changes.chain(wild).fold(network.delay.most, Tick::max);
        let most = (longest + longest / 2).clamp(POINTS, limits::SPAN);
        let step = most.div_ceil(POINTS);
        (1..=most.div_ceil(step)).map(|k| (k * step).min(limits::SPAN)).collect()
    }

    pub fn at(&self, delta: Tick) -> Point {
        at_once(self.gradually_at(delta))
    }

    pub fn gradually_at(&self, delta: Tick) -> Gradual<Point> {
        let mut scenario = self.scenario.clone();
        scenario.setup.params.set(DELTA, delta.into());
        let (mut machine, mut log, mut end) = (scenario.start(), Vec::new(), 0);
        Box::new(move |steps| {
            for _ in 0..steps {
                match (machine.steps() < STEP_BUDGET).then(|| machine.step(Some(&mut log))) {
                    Some(Ok(step)) => end = step.tick,
                    _ => return Some(Point::of(&scenario, std::mem::take(&mut log), end)),
                }
            }
            None
        })
    }
}

impl Point {
    /// From the reports of a run that was followed up to tick `end`.
    fn of(scenario: &Scenario, log: Vec<Logged>, end: Tick) -> Self {
        let nodes = scenario.setup.nodes;
        let crashes =
            PerNode::from_fn(nodes, |node| scenario.crash_time(node).filter(|&at| at <= end));
        let is_up = |node: NodeId, tick| crashes[node].is_none_or(|at| tick < at);
        let (mut killed, mut false_suspicions) = (NodeSet::EMPTY, 0);
        let mut suspects = PerNode::new(nodes, NodeSet::EMPTY);
        let mut since = PerNode::new(nodes, PerNode::new(nodes, 0));
        for Logged { tick, node, report, .. } in log {
            if let Report::Suspects(now) = report {
                for peer in now - std::mem::replace(&mut suspects[node], now) {
                    since[node][peer] = tick;
                    false_suspicions += u32::from(is_up(peer, tick) && !killed.contains(peer));
                }
            } else if let Some(Fact::Kills { peer }) = Fact::of(&report)
                && is_up(peer, tick)
                && !killed.contains(peer)
            {
                killed.insert(peer);
                false_suspicions += 1;
            }
        }

        let spared = NodeSet::all(nodes) - killed;
        let survivors = spared.filter(|node| crashes[node].is_none());
        let (mut total, mut detected, mut undetected) = (0, 0, 0);
        for (peer, at) in spared.iter().filter_map(|peer| Some((peer, crashes[peer]?))) {
            let aware = survivors.filter(|node| suspects[node].contains(peer));
            total += aware
                .iter()
                .map(|node| u64::from(since[node][peer].saturating_sub(at)))
                .sum::<u64>();
            detected += u64::from(aware.len());
            undetected += (survivors - aware).len();
        }
        let detection = (total + detected / 2).checked_div(detected).map(|mean| mean as Tick);
        let delta = scenario.setup.params.ticks(DELTA);
        Self { delta, false_suspicions, detection, undetected }
    }
}
