//! Convergence, closure and communication efficiency of a leader election.
//!
//! Nodes report each leader that they adopt ([`follows`]), each time they send
//! to the others ([`announces`]), and each reception as a [`Report::Counter`].

use super::Tense::{Always, AsItStands, Eventually};
use super::check::Check;
use super::{Claim, Rule, Witnesses, assumptions};
use crate::fields;
use crate::sim::{Cause, Datum, Monitor, NodeId, NodeSet, PerNode, Report, Tick, World};

const LEADER: &str = "leader";
const ANNOUNCES: &str = "announces";

pub fn follows(leader: u16) -> Report {
    Report::Fact { topic: LEADER, data: [leader.into()].into() }
}

pub fn announces() -> Report {
    Report::Fact { topic: ANNOUNCES, data: [].into() }
}

/// The leader that a [`follows`] report names.
pub fn leader_in(report: &Report) -> Option<u16> {
    let Report::Fact { topic: LEADER, data } = report else { return None };
    data.first().and_then(Datum::as_int).map(|leader| leader as u16)
}

pub fn is_announcement(report: &Report) -> bool {
    matches!(report, Report::Fact { topic: ANNOUNCES, .. })
}

#[derive(Clone, Copy, Debug)]
pub struct Pace {
    /// kδ, the time between two announcements.
    pub period: Tick,
    /// The longest delay that the algorithm counts on.
    pub delta: Tick,
}

#[derive(Clone, Copy, Default)]
struct Track {
    leader: Option<u16>,
    /// Its last three announcements, newest first. When a period apart, the
    /// third is more than δ old.
    announced: [Option<Tick>; 3],
    heard: Option<Tick>,
}

/// What the nodes have reported.
#[derive(Clone)]
struct Record {
    pace: Pace,
    nodes: PerNode<Track>,
    /// The live leader that all live nodes have followed since this tick, with
    /// no event and no pause.
    calm: Option<(NodeId, Tick)>,
    /// The first node to leave a leader that was settled.
    defection: Witnesses,
}

impl Record {
    /// The live node that every live node follows, if any is alive; or what shows
    /// that there is none.
    fn common_leader(&self, world: &World) -> Result<Option<NodeId>, Witnesses> {
        let Some(p) = world.alive().first() else { return Ok(None) };
        let fault = |case: &str, p, q| {
            let (first, second) = (self.nodes[p].leader, self.nodes[q].leader);
            Err(Some(fields![case = case, p = p, first = first, q = q, second = second]))
        };
        let leader = |node| self.nodes[node].leader;
        if let Some(late) = world.alive().iter().find(|&node| leader(node).is_none()) {
            return fault("unstarted", late, late);
        }
        if let Some(q) = world.alive().iter().find(|&node| leader(node) != leader(p)) {
            return fault("split", p, q);
        }
        match world.alive().iter().find(|node| Some(node.0) == leader(p)) {
            Some(common) => Ok(Some(common)),
            None => fault("absent", p, p),
        }
    }

    /// Agreement alone is not a legitimate configuration: junk may be under way,
    /// or a timer about to expire. After kδ + δ ticks of it, neither can be.
    fn settled_leader(&self, now: Tick) -> Option<NodeId> {
        let (leader, since) = self.calm?;
        (now - since > self.pace.period + self.pace.delta).then_some(leader)
    }

    /// Whether a fault, and not the algorithm, makes `node` leave `leader`.
    fn is_excused(&self, world: &World, node: NodeId, leader: NodeId) -> bool {
        let overdue = |sent: &Tick| world.now - sent > self.pace.delta;
        match world.cause {
            Cause::Scripted(_) => true,
            // The message is junk, or late.
            Cause::Delivery(name) if name.from != leader => {
                self.nodes[name.from].announced[0].as_ref().is_none_or(overdue)
            }
            // An announcement that should have come has not.
            _ => {
                let due = self.nodes[leader].announced.into_iter().flatten().find(overdue);
                node != leader && due > self.nodes[node].heard
            }
        }
    }

    fn take(&mut self, world: &World, node: NodeId, report: &Report) {
        if let Some(second) = leader_in(report) {
            if let Some(leader) = self.settled_leader(world.now)
                && second != leader.0
                && self.defection.is_none()
                && !self.is_excused(world, node, leader)
            {
                self.defection = Some(fields![p = node, leader = leader, second = second]);
            }
            self.nodes[node].leader = Some(second);
        } else if is_announcement(report) {
            let [newest, older, _] = self.nodes[node].announced;
            self.nodes[node].announced = [Some(world.now), newest, older];
        } else if let Report::Counter { .. } = report {
            self.nodes[node].heard = Some(world.now);
        }
    }

    fn update_calm(&mut self, world: &World) {
        let leader = self.common_leader(world).ok().flatten().filter(|_| world.paused.is_empty());
        let goes_on = |&(old, _): &(NodeId, Tick)| {
            Some(old) == leader && !matches!(world.cause, Cause::Scripted(_))
        };
        self.calm = self.calm.filter(goes_on).or(leader.map(|leader| (leader, world.now)));
    }

    fn too_many_links(&self, world: &World) -> Witnesses {
        let recent = |sent: Tick| world.now - sent < self.pace.period;
        let senders = world.everyone.filter(|p| self.nodes[p].announced[0].is_some_and(recent));
        let links: u32 = senders.iter().map(|p| world.links.neighbours(p).len()).sum();
        let least = world.everyone.len() - 1;
        // With every node crashed, the last announcements would never grow old.
        let wrong = (links > least || senders.is_empty()) && !world.alive().is_empty();
        wrong.then(|| fields![links = links, least = least, nodes = senders])
    }

    fn slow_link(&self, world: &World) -> Witnesses {
        let delta = self.pace.delta;
        let slow = |from, to| world.links.delay(from, to).most > delta;
        let peers = |from| -> NodeSet { world.links.neighbours(from) & world.alive() };
        world.alive().iter().find_map(|from| {
            let to = peers(from).iter().find(|&to| slow(from, to))?;
            Some(fields![from = from, to = to, delta = delta])
        })
    }
}

/// Each claim keeps a record of its own.
#[derive(Clone)]
struct Watch {
    record: Record,
    check: fn(&mut Record, &World) -> Witnesses,
}

impl Check for Watch {
    fn note(&mut self, world: &World, node: NodeId, report: &Report) {
        self.record.take(world, node, report);
    }

    fn against(&mut self, world: &World) -> Witnesses {
        (self.check)(&mut self.record, world)
    }
}

fn watch(
    claim: Claim,
    (nodes, pace): (u16, Pace),
    check: fn(&mut Record, &World) -> Witnesses,
) -> Box<dyn Monitor> {
    let nodes = PerNode::new(nodes, Track::default());
    let record = Record { pace, nodes, calm: None, defection: None };
    Watch { record, check }.judging(claim)
}

pub fn convergence(nodes: u16, pace: Pace) -> Box<dyn Monitor> {
    watch(Claim::property("convergence", Eventually), (nodes, pace), |record, world| {
        record.common_leader(world).err().flatten()
    })
}

pub fn closure(nodes: u16, pace: Pace) -> Box<dyn Monitor> {
    watch(Claim::property("closure", Always), (nodes, pace), |record, world| {
        record.update_calm(world);
        record.defection.clone()
    })
}

pub fn efficiency(nodes: u16, pace: Pace) -> Box<dyn Monitor> {
    let claim = Claim::property("communication-efficiency", Eventually);
    watch(claim, (nodes, pace), |record, world| record.too_many_links(world))
}

const ON_THE_AIR: Rule = Claim::assumption("on-the-air", AsItStands)
    .worded("election-on-the-air")
    .unless(assumptions::off_the_air);

pub fn monitors(nodes: u16, pace: Pace) -> Vec<Box<dyn Monitor>> {
    let timely = Claim::assumption("timely-links", AsItStands).worded("election-timely-links");
    let timely = watch(timely, (nodes, pace), |record, world| record.slow_link(world));
    let own = [convergence(nodes, pace), closure(nodes, pace), efficiency(nodes, pace), timely];
    let assumed = [
        assumptions::COMPLETE_NETWORK,
        assumptions::NO_PARTITION,
        assumptions::LOSS_ENDS,
        assumptions::PAUSES_END,
        ON_THE_AIR,
    ];
    own.into_iter().chain(assumed.map(Rule::boxed)).collect()
}
