//! What the course's proofs assume about crashes and the network.

use crate::fields;
use crate::properties::Tense::{Always, AsItStands};
use crate::properties::assumptions::{self, any_of};
use crate::properties::check::Check;
use crate::properties::{Claim, Rule};
use crate::sim::{Monitor, NodeSet, Tick, World};

pub const NO_CRASH: Rule =
    Claim::assumption("no-crash", Always).unless(|world| any_of(world.ever_crashed));

pub const MAJORITY_CORRECT: Rule = Claim::assumption("majority-correct", AsItStands)
    .worded("correct-majority")
    .unless(|world| any_of(world.crashed).filter(|_| world.crashed.len() >= world.alive().len()));

/// The course has no disconnections: a node that stays away is a partition.
pub const ON_THE_AIR: Rule =
    Claim::assumption("on-the-air", AsItStands).unless(assumptions::off_the_air);

pub const SURVIVORS_CONNECTED: Rule =
    Claim::assumption("survivors-connected", AsItStands).unless(|world| {
        let alive = world.alive();
        let first = alive.first()?;
        if let Some(to) = (alive - world.links.reachable(first, alive)).first() {
            return Some(fields![from = first, to = to]);
        }
        // Links may be one-way. A node reaches all if it reaches one that does.
        let (mut reaching, mut rest) = (NodeSet::from(first), alive.without(first));
        while let Some(next) =
            rest.iter().find(|&node| !(world.links.working(node) & reaching).is_empty())
        {
            reaching.insert(next);
            rest.remove(next);
        }
        rest.first().map(|from| fields![from = from, to = first])
    });

pub fn at_most(f: u32) -> Box<dyn Monitor> {
    let check = move |world: &World| {
        (world.crashed.len() > f).then(|| fields![nodes = world.crashed, f = f])
    };
    check.judging(Claim::assumption("at-most-f-crashes", Always))
}

/// Paxos decides once a primary is left alone for two round trips.
pub fn time_for_a_view(timeout: Tick, grows: bool) -> Box<dyn Monitor> {
    let check = move |world: &World| {
        if grows {
            return None;
        }
        let alive = world.alive();
        let links = alive.iter().flat_map(|p| alive.without(p).iter().map(move |q| (p, q)));
        let needed = 4 * links.map(|(p, q)| world.links.delay(p, q).most).max()?;
        (timeout <= needed).then(|| fields![timeout = timeout, needed = needed])
    };
    check.judging(Claim::assumption("time-for-a-view", AsItStands))
}

/// Every live node keeps running and can reach every other directly.
pub fn full_mesh() -> impl Iterator<Item = Box<dyn Monitor>> {
    [assumptions::NO_PARTITION, assumptions::COMPLETE_NETWORK, assumptions::PAUSES_END, ON_THE_AIR]
        .into_iter()
        .map(Rule::boxed)
}

/// The course's usual network: a full mesh that loses nothing.
pub fn reliable_mesh() -> impl Iterator<Item = Box<dyn Monitor>> {
    [assumptions::RELIABLE_LINKS.boxed()].into_iter().chain(full_mesh())
}

/// What reliable broadcast needs, on any graph.
pub fn reliable_graph() -> impl Iterator<Item = Box<dyn Monitor>> {
    [SURVIVORS_CONNECTED, assumptions::RELIABLE_LINKS, assumptions::PAUSES_END, ON_THE_AIR]
        .into_iter()
        .map(Rule::boxed)
}
