//! What the proofs need from the world.

use super::Tense::{Always, AsItStands};
use super::{Claim, Rule, Witnesses};
use crate::fields;
use crate::sim::{NodeId, NodeSet, World};

/// The first live node with a live peer in `faulty`.
fn bad_link(world: &World, faulty: impl Fn(NodeId) -> NodeSet) -> Witnesses {
    world.alive().iter().find_map(|from| {
        let to = (faulty(from) & world.alive()).first()?;
        Some(fields![from = from, to = to])
    })
}

pub(super) fn any_of(nodes: NodeSet) -> Witnesses {
    (!nodes.is_empty()).then(|| fields![nodes = nodes])
}

pub(super) fn off_the_air(world: &World) -> Witnesses {
    any_of(world.off_air() - world.crashed)
}

pub const NO_PARTITION: Rule = Claim::assumption("no-partition", AsItStands).unless(|world| {
    bad_link(world, |from| world.links.neighbours(from) - world.links.working(from))
});

pub const COMPLETE_NETWORK: Rule = Claim::assumption("complete-network", Always).unless(|world| {
    bad_link(world, |from| world.everyone.without(from) - world.links.neighbours(from))
});

pub const RELIABLE_LINKS: Rule = Claim::assumption("reliable-links", AsItStands).unless(|world| {
    let faults =
        [("lost", world.first_loss), ("duplicated", world.first_duplicate), ("held", world.held)];
    let (fate, message) = faults.into_iter().find_map(|(fate, message)| Some((fate, message?)))?;
    Some(fields![message = message.to_string(), fate = fate])
});

/// Fair loss alone allows silences longer than any timeout.
pub const LOSS_ENDS: Rule = Claim::assumption("loss-ends", AsItStands).unless(|world| {
    bad_link(world, |from| world.links.neighbours(from).filter(|to| world.links.loss(from, to) > 0))
});

pub const PAUSES_END: Rule =
    Claim::assumption("pauses-end", AsItStands).unless(|world| any_of(world.paused));

/// A node counts as lost to the consensus from its first disconnection.
pub const CONNECTED_MAJORITY: Rule = Claim::assumption("majority-correct", AsItStands)
    .worded("connected-majority")
    .unless(|world| {
        let gone = world.ever_crashed | world.ever_away | world.off_air();
        (2 * gone.len() >= world.everyone.len()).then(|| fields![nodes = gone])
    });

pub const ONE_STAYS_CONNECTED: Rule = Claim::assumption("one-stays-connected", Always)
    .unless(|world| (world.connected() - world.ever_away).is_empty().then(Vec::new));

/// The connectivity detector reaches mode d while a notice can still leave.
pub const TIME_TO_ANNOUNCE: Rule = Claim::assumption("time-to-announce", Always)
    .unless(|world| any_of(world.drained - world.away - world.crashed));

pub const ACCURATE_DETECTOR: Rule = Claim::assumption("accurate-detector", AsItStands)
    .unless(|world| super::heartbeat::nobody_trusted(world, world.connected() - world.ever_away));
