//! The truth about a run, beside what each node has reported. Monitors read it;
//! nodes cannot.

use super::resource::Ramp;
use super::{
    Belief, Cause, Draws, Level, Links, MessageName, Mode, NodeId, NodeSet, PerNode, Report,
    Resource, Setup, Tick, Value,
};

#[derive(Clone, Debug)]
pub struct World {
    pub now: Tick,
    /// The number of the step under way, from 1.
    pub step: u32,
    pub cause: Cause,
    pub everyone: NodeSet,
    pub values: PerNode<Value>,
    pub crashed: NodeSet,
    pub ever_crashed: NodeSet,
    pub paused: NodeSet,
    /// Disconnected by their users.
    pub voluntary: NodeSet,
    /// With a resource at 0.
    pub drained: NodeSet,
    /// Whose own detector is in mode d.
    pub in_mode_d: NodeSet,
    /// That entered mode d or left voluntarily, and have not been fully
    /// connected since.
    pub away: NodeSet,
    pub ever_away: NodeSet,
    pub links: Links,
    /// The first message for a live node that was lost for good.
    pub first_loss: Option<MessageName>,
    pub first_duplicate: Option<MessageName>,
    /// A message that the scenario is holding back.
    pub held: Option<MessageName>,
    /// The oracle has a mistake to make or withdraw, or a crash to announce.
    pub oracle_busy: bool,
    pub beliefs: PerNode<Belief>,
    pub(super) draws: Draws,
    pub(super) ramps: PerNode<[Ramp; 3]>,
}

impl World {
    pub fn new(setup: &Setup) -> Self {
        Self {
            now: 0,
            step: 0,
            cause: Cause::Start,
            everyone: NodeSet::all(setup.nodes),
            values: PerNode::from_fn(setup.nodes, |node| setup.values[node.index()]),
            crashed: NodeSet::EMPTY,
            ever_crashed: NodeSet::EMPTY,
            paused: NodeSet::EMPTY,
            voluntary: NodeSet::EMPTY,
            drained: NodeSet::EMPTY,
            in_mode_d: NodeSet::EMPTY,
            away: NodeSet::EMPTY,
            ever_away: NodeSet::EMPTY,
            links: Links::new(setup.nodes, &setup.network),
            first_loss: None,
            first_duplicate: None,
            held: None,
            oracle_busy: false,
            beliefs: PerNode::new(setup.nodes, Belief::default()),
            draws: Draws::new(setup.seed),
            ramps: PerNode::new(setup.nodes, [Ramp::FULL; 3]),
        }
    }

    pub fn alive(&self) -> NodeSet {
        self.everyone - self.crashed
    }

    pub fn off_air(&self) -> NodeSet {
        self.voluntary | self.drained
    }

    /// Alive, but off the air or in mode d.
    pub fn disconnected(&self) -> NodeSet {
        (self.off_air() | self.in_mode_d) - self.crashed
    }

    /// Alive, on the air, and fully back from any disconnection.
    pub fn connected(&self) -> NodeSet {
        self.alive() - self.off_air() - self.away
    }

    pub fn level(&self, node: NodeId, resource: Resource, tick: Tick) -> Level {
        let draws = self.draws.keyed(u64::from(node.0) << 8 | resource as u64);
        self.ramps[node][resource as usize].level(tick, draws)
    }

    pub(super) fn update_away(&mut self, node: NodeId) {
        let mode = self.beliefs[node].reading.map_or(Mode::Connected, |reading| reading.mode);
        self.in_mode_d.set(node, mode == Mode::Disconnected);
        if (self.voluntary | self.in_mode_d).contains(node) {
            self.away.insert(node);
            self.ever_away.insert(node);
        } else if mode == Mode::Connected {
            self.away.remove(node);
        }
    }

    /// Takes a report in. Returns whether a verdict could depend on it.
    pub fn record(&mut self, node: NodeId, report: &Report) -> bool {
        let belief = &mut self.beliefs[node];
        match *report {
            Report::Counter { .. } | Report::Sampled { peer: Some(_), .. } => return false,
            Report::Decided(value) => belief.decision = belief.decision.or(Some((value, self.now))),
            Report::Delivered { value, .. } => belief.delivered.push(value),
            Report::Suspects(set) => belief.suspects = set,
            Report::SeesDisconnected(set) => belief.sees_disconnected = set,
            Report::Round { round, .. } => {
                belief.round = round;
                return false;
            }
            Report::Sampled { peer: None, reading } => {
                let before = belief.reading.replace(reading);
                self.update_away(node);
                return before.is_none_or(|before| before.mode != reading.mode);
            }
            Report::Fact { .. } => {}
        }
        true
    }
}
