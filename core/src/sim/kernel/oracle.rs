//! Plays an idealised failure detector.

use super::{Kernel, Pending};
use crate::sim::{Draws, NodeId, NodeSet, Oracle, PerNode, Purpose, Signal, Tick};

/// A change in what the oracle tells one node about one peer.
#[derive(Clone, Copy)]
pub(super) enum Turn {
    Err,
    Retract,
    Detect,
    /// The scenario's `suspect` or `trust`.
    Force(bool),
}

/// What the oracle holds for one node.
#[derive(Clone, Copy, Default)]
struct Row {
    mistaken: NodeSet,
    /// The crashes that this node knows of, or is about to.
    witnessed: NodeSet,
    detected: NodeSet,
    forced: NodeSet,
    /// Trusted by order of the scenario.
    overruled: NodeSet,
    /// Turns still to come.
    due: u32,
}

#[derive(Clone)]
pub(super) struct Playing {
    oracle: Oracle,
    rows: PerNode<Row>,
}

/// Keeps the oracle's draws apart from one another and from those of the nodes.
#[derive(Clone, Copy)]
enum Question {
    Errs = 1,
    From = 2,
    Until = 3,
    Accuser = 4,
    Witness = 5,
    Detection = 6,
}

impl Kernel {
    /// Plans the mistakes, which depend on nothing but the seed.
    pub fn play(&mut self, oracle: Oracle) {
        let rows = PerNode::new(self.setup().nodes, Row::default());
        self.oracle = Some(Box::new(Playing { oracle, rows }));
        let (everyone, accuracy) = (self.world.everyone, oracle.class.accuracy);
        let unprotected = accuracy.is_weak() && oracle.mistakes > 0;
        for peer in everyone {
            let scapegoat = unprotected && oracle.scapegoats.contains(peer);
            // One suspicion lasts, or a weakly accurate run would end up strongly so.
            let accuser =
                self.pick(Question::Accuser, peer, everyone.without(peer)).filter(|_| scapegoat);
            for node in everyone.without(peer) {
                let draws = self.question(Question::Errs, node, peer);
                if accuser == Some(node) {
                    self.plan_mistake(node, peer, oracle.settles_at, true);
                } else if (scapegoat || accuracy.is_eventual())
                    && draws.percent(Purpose::Choice, oracle.mistakes)
                {
                    self.plan_mistake(node, peer, oracle.settles_at, false);
                }
            }
        }
    }

    fn plan_mistake(&mut self, node: NodeId, peer: NodeId, settles_at: Tick, lasts: bool) {
        // A third begin at once, while a consensus still has everything to lose.
        let from = self.question(Question::From, node, peer);
        let from = from.between(Purpose::Choice, 0, settles_at / 4 * 3);
        let from = from.saturating_sub(settles_at / 4);
        self.plan_turn(from, node, peer, Turn::Err);
        if !lasts {
            let until = self.question(Question::Until, node, peer);
            let until = until.between(Purpose::Choice, from + 1, settles_at);
            self.plan_turn(until, node, peer, Turn::Retract);
        }
    }

    fn question(&self, question: Question, node: NodeId, peer: NodeId) -> Draws {
        let pair = u64::from(node.0) << 16 | u64::from(peer.0);
        self.world.draws.keyed((question as u64) << 56 | pair)
    }

    fn pick(&self, question: Question, peer: NodeId, among: NodeSet) -> Option<NodeId> {
        among.iter().min_by_key(|&node| {
            self.question(question, node, peer).between(Purpose::Choice, 0, u32::MAX - 1)
        })
    }

    fn plan_turn(&mut self, tick: Tick, node: NodeId, peer: NodeId, turn: Turn) {
        let Some(playing) = &mut self.oracle else { return };
        playing.rows[node].due += 1;
        self.world.oracle_busy = true;
        self.queue.push(tick, Pending::Oracle { node, peer, turn });
    }

    /// Has every crash noticed: by all, or by one live witness.
    pub(super) fn tell_oracle_of_crash(&mut self, crashed: NodeId) {
        let Some(mut playing) = self.oracle.take() else { return };
        let (alive, oracle) = (self.world.alive(), playing.oracle);
        let mut news = Vec::new();
        alive.iter().for_each(|node| playing.rows[node].overruled.remove(crashed));
        for peer in self.world.crashed {
            let aware = alive.filter(|node| playing.rows[node].witnessed.contains(peer));
            let told = match oracle.class.strongly_complete {
                true => alive - aware,
                false if aware.is_empty() => {
                    self.pick(Question::Witness, peer, alive).into_iter().collect()
                }
                false => NodeSet::EMPTY,
            };
            for node in told {
                playing.rows[node].witnessed.insert(peer);
                news.push((node, peer));
            }
        }
        self.oracle = Some(playing);
        for (node, peer) in news {
            let draws = self.question(Question::Detection, node, peer);
            let after = draws.between(Purpose::Choice, 1, oracle.detection_time);
            self.plan_turn(self.world.now + after, node, peer, Turn::Detect);
        }
        self.note_oracle_busy();
    }

    /// The scenario's `suspect` or `trust`. A paused node hears of it later.
    pub(super) fn overrule(&mut self, node: NodeId, peer: NodeId, forced: bool) -> Option<Signal> {
        self.oracle.as_mut()?.rows[node].due += 1;
        let turn = Turn::Force(forced);
        if self.world.paused.contains(node) {
            self.backlog.push(Pending::Oracle { node, peer, turn });
            return None;
        }
        self.world.alive().contains(node).then(|| self.take_turn(node, peer, turn))
    }

    pub(super) fn take_turn(&mut self, node: NodeId, peer: NodeId, turn: Turn) -> Signal {
        let row = &mut self.oracle.as_mut().expect("only an oracle plans turns").rows[node];
        row.due -= 1;
        match turn {
            Turn::Err => row.mistaken.insert(peer),
            Turn::Retract => row.mistaken.remove(peer),
            Turn::Detect => row.detected.insert(peer),
            Turn::Force(true) => {
                row.forced.insert(peer);
                row.overruled.remove(peer);
            }
            // Ending a forced suspicion must not hide a crash that came meanwhile.
            Turn::Force(false) if row.forced.contains(peer) => {
                row.forced.remove(peer);
                row.overruled.set(peer, !self.world.crashed.contains(peer));
            }
            Turn::Force(false) => row.overruled.insert(peer),
        }
        let suspected = (row.mistaken | row.detected | row.forced) - row.overruled;
        self.note_oracle_busy();
        Signal::Suspect { peer, forced: suspected.contains(peer) }
    }

    fn note_oracle_busy(&mut self) {
        let Some(playing) = &self.oracle else { return };
        self.world.oracle_busy = self.world.alive().iter().any(|node| playing.rows[node].due > 0);
        self.changed = true;
    }
}
