//! The part of the radio that does not depend on the sensors' code: whose turn
//! it is, and what comes of each send and each listen.

use std::collections::VecDeque;
use std::rc::Rc;

use super::{Decision, Heard, Hearing, Mark, Monitor, Phase, Presence, World};
use crate::sim::{
    Cause, Datum, Digest, Draws, Ending, Logged, NodeId, PerNode, Report, Setup, Step, Tick, limits,
};
use crate::sorted_map::SortedMap;

#[derive(Clone, Copy)]
pub enum Turn {
    Send(NodeId),
    Listen(NodeId),
    /// The event at this position in the scenario.
    Event(usize),
}

/// Shared by all checkpoints of a run.
pub struct Plan {
    pub setup: Setup,
    /// Ticks and positions of the events, in the order they apply.
    script: Vec<(Tick, usize)>,
}

#[derive(Clone)]
pub struct Air {
    pub plan: Rc<Plan>,
    scripted: usize,
    pub world: World,
    pub digest: Digest,
    pub monitors: Vec<Box<dyn Monitor>>,
    draws: Draws,
    pub sent: u32,
    /// Sensors that will crash in their next sending step, and whether the
    /// message leaves first.
    pub doomed: SortedMap<NodeId, bool>,
    /// Outcomes that the scenario imposes in the next round.
    pub forced: SortedMap<NodeId, Heard>,

    // The round under way, or else the last one.
    pub round: Option<(Tick, Phase)>,
    pub marks: PerNode<Mark>,
    senders: VecDeque<NodeId>,
    listeners: VecDeque<NodeId>,
    any_sent: bool,
    sent_in_cell: Vec<u16>,
    /// One bit for each pair of a hearing and "decided" that has had its notable step.
    told: u16,
    /// Whether the monitors need to look again when the round ends.
    changed: bool,

    // The step under way.
    pub cause: Cause,
    pub crashed_after: Option<u32>,
    notable: bool,
}

impl Air {
    pub fn new(setup: &Setup, monitors: Vec<Box<dyn Monitor>>) -> Self {
        let script = setup.script();
        let mut air = Self {
            plan: Rc::new(Plan { setup: setup.clone(), script }),
            scripted: 0,
            world: World::new(setup),
            digest: Digest::default(),
            monitors,
            draws: Draws::new(setup.seed),
            sent: 0,
            doomed: SortedMap::new(),
            forced: SortedMap::new(),
            round: None,
            marks: PerNode::new(setup.nodes, Mark::new(Presence::OnAir)),
            senders: VecDeque::new(),
            listeners: VecDeque::new(),
            any_sent: false,
            sent_in_cell: vec![0; setup.nodes.into()],
            told: 0,
            changed: false,
            cause: Cause::Start,
            crashed_after: None,
            notable: false,
        };
        air.judge();
        air
    }

    /// Keyed by round and sensor, so that no intervention reshuffles them.
    pub fn draws(&self, node: NodeId) -> Draws {
        self.draws.keyed(self.key(Some(node)))
    }

    fn key(&self, node: Option<NodeId>) -> u64 {
        u64::from(self.world.now) << 16 | node.map_or(0, |node| u64::from(node.0))
    }

    fn first_running(&self) -> Option<NodeId> {
        self.world.sensors.iter().find(|(_, truth)| truth.is_running()).map(|(node, _)| node)
    }

    pub fn is_settled(&self) -> bool {
        self.scripted == self.plan.script.len() && self.first_running().is_none()
    }

    /// The next step. When a round opens, `ask` says whether a sensor sends in
    /// it, and in which phase it is.
    pub fn next_turn(
        &mut self,
        ask: &dyn Fn(NodeId, Draws) -> (bool, Phase),
    ) -> Result<Turn, Ending> {
        if self.world.step >= limits::STEPS {
            return Err(Ending::TooManySteps);
        }
        if !self.world.mid_round {
            let until = self.world.until;
            let next_round = self.round.map_or(0, |(last, _)| last + 1);
            let due = if self.first_running().is_some() { next_round } else { until };
            if let Some(&(tick, position)) = self.plan.script.get(self.scripted)
                && tick <= due
                && tick < until
            {
                self.scripted += 1;
                self.world.now = tick;
                return Ok(Turn::Event(position));
            }
            if due >= until {
                return Err(if self.is_settled() { Ending::Settled } else { Ending::TimeUp });
            }
            self.open_round(due, ask);
        }
        let sender = self.senders.pop_front().map(Turn::Send);
        let turn = sender.or_else(|| self.listeners.pop_front().map(Turn::Listen));
        Ok(turn.expect("a running sensor sends or listens"))
    }

    fn open_round(&mut self, round: Tick, ask: &dyn Fn(NodeId, Draws) -> (bool, Phase)) {
        (self.world.now, self.world.mid_round) = (round, true);
        (self.round, self.any_sent, self.told) = (None, false, 0);
        self.sent_in_cell.fill(0);
        for (node, truth) in self.world.sensors.iter() {
            self.marks[node] = Mark::new(match truth {
                _ if truth.crashed => Presence::Crashed,
                _ if truth.decision.is_some() => Presence::Halted,
                _ if truth.off_air => Presence::OffAir,
                _ => Presence::OnAir,
            });
            if !truth.is_running() {
                continue;
            }
            let (sends, phase) = ask(node, self.draws(node));
            self.round.get_or_insert((round, phase));
            self.senders.extend(sends.then_some(node));
            if !(sends && self.doomed.get(&node).is_some()) {
                self.listeners.push_back(node);
            }
        }
    }

    /// Returns the sensor that the step is about, if any.
    pub fn open_step(&mut self, turn: Turn) -> Option<NodeId> {
        let (node, cause) = match turn {
            Turn::Send(node) | Turn::Listen(node) => (Some(node), Cause::Timer),
            Turn::Event(position) => {
                (self.plan.setup.events[position].action.node(), Cause::Scripted(position))
            }
        };
        self.world.step += 1;
        (self.cause, self.crashed_after) = (cause, None);
        self.notable = matches!(turn, Turn::Event(_));
        self.digest.absorb(self.key(node));
        node
    }

    pub fn send(&mut self, node: NodeId) {
        let doom = self.doomed.remove(&node);
        let (truth, mark) = (&mut self.world.sensors[node], &mut self.marks[node]);
        mark.sent = doom.unwrap_or(true);
        self.any_sent |= mark.sent;
        self.sent += u32::from(mark.sent);
        self.sent_in_cell[usize::from(truth.cell)] += u16::from(mark.sent && !truth.off_air);
        if doom.is_some() {
            (truth.crashed, mark.presence) = (true, Presence::Crashed);
            (self.crashed_after, self.changed) = (Some(mark.sent.into()), true);
        }
        self.digest.absorb(1 << 8 | u64::from(mark.sent) << 1 | u64::from(truth.crashed));
        self.notable = doom.is_some() || self.senders.is_empty();
    }

    pub fn listen(&mut self, node: NodeId) -> Hearing {
        let (truth, forced) = (self.world.sensors[node], self.forced.get(&node).copied());
        let in_range = self.sent_in_cell[usize::from(truth.cell)];
        let heard = forced.unwrap_or_else(|| match truth.off_air {
            true => Heard::Silence,
            false => self.world.medium.outcome(self.world.now, in_range, self.draws(node)),
        });
        let hearing = Hearing::of(heard, self.any_sent);
        (self.marks[node].hearing, self.marks[node].forced) = (Some(hearing), forced.is_some());
        self.digest.absorb(hearing as u64);
        if self.world.hear(node, hearing) {
            self.judge();
        }
        hearing
    }

    /// Takes in what the sensor made of its `hearing`.
    pub fn conclude(
        &mut self,
        node: NodeId,
        hearing: Hearing,
        decision: Option<Decision>,
        log: Option<&mut Vec<Logged>>,
    ) {
        // Stepping stops once for each story of the round, however many sensors share it.
        let story = 1 << (2 * hearing as u16 + u16::from(decision.is_some()));
        self.notable = self.told & story == 0 || self.marks[node].forced;
        self.told |= story;
        let Some(decision) = decision else { return };
        let report = match &decision {
            Decision::Flag(flag) => Report::Decided((*flag).into()),
            Decision::Value(value) => Report::Decided(*value),
            Decision::Set(values) => Report::Fact {
                topic: "decided-set",
                data: values.iter().copied().map(Datum::Int).collect(),
            },
        };
        report.absorb(&mut self.digest);
        self.record(node, log, |_| Some(report));
        (self.marks[node].decided, self.changed) = (true, true);
        if self.world.decide(node, decision) {
            self.judge();
        }
    }

    fn record(
        &self,
        node: NodeId,
        log: Option<&mut Vec<Logged>>,
        report: impl FnOnce(&Self) -> Option<Report>,
    ) {
        let Some(log) = log else { return };
        let (step, tick) = (self.world.step, self.world.now);
        log.extend(report(self).map(|report| Logged { step, tick, node, report }));
    }

    pub fn end_step(&mut self, node: Option<NodeId>, log: Option<&mut Vec<Logged>>) -> Step {
        if let Some(node) = node
            && self.world.mid_round
            && self.senders.is_empty()
            && self.listeners.is_empty()
        {
            (self.world.mid_round, self.notable) = (false, true);
            self.forced = SortedMap::new();
            self.record(node, log, |air| Some(air.round_view()?.report()));
            if std::mem::take(&mut self.changed) {
                self.judge();
            }
        }
        let scripted = matches!(self.cause, Cause::Scripted(_));
        Step { tick: self.world.now, node, notable: self.notable, scripted, sent: self.sent }
    }

    pub fn judge(&mut self) {
        self.monitors.iter_mut().for_each(|monitor| monitor.on_change(&self.world));
    }
}
