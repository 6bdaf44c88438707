//! Completeness and accuracy of disconnection detection.

use super::Tense::{Always, Eventually};
use super::{Claim, Rule, Witnesses};
use crate::fields;
use crate::sim::{Monitor, NodeId, NodeSet, World};

/// The connected nodes that do not see `gone` disconnected.
fn unaware(world: &World, gone: NodeId) -> NodeSet {
    world.connected().filter(|node| !world.beliefs[node].sees_disconnected.contains(gone))
}

/// The first of `observers` that sees one of `subjects` disconnected.
fn seen_disconnected(world: &World, observers: NodeSet, subjects: NodeSet) -> Witnesses {
    observers.iter().find_map(|p| {
        let q = (world.beliefs[p].sees_disconnected & subjects).first()?;
        Some(fields![p = p, q = q])
    })
}

pub const WEAK_COMPLETENESS: Rule = Claim::property("weak-disconnection-completeness", Eventually)
    .unless(|world| {
        let q = world.disconnected().iter().find(|&q| unaware(world, q) == world.connected())?;
        Some(fields![q = q])
    });

pub const STRONG_COMPLETENESS: Rule =
    Claim::property("strong-disconnection-completeness", Eventually).unless(|world| {
        let q = world.disconnected().iter().find(|&q| !unaware(world, q).is_empty())?;
        Some(fields![q = q, nodes = unaware(world, q)])
    });

pub const STRONG_ACCURACY: Rule = Claim::property("strong-disconnection-accuracy", Always)
    .unless(|world| seen_disconnected(world, world.everyone, world.everyone - world.ever_away));

/// Not in the paper, whose accuracy would let a node be seen disconnected for
/// ever after it came back.
pub const RECONNECTIONS_SEEN: Rule = Claim::property("reconnections-seen", Eventually)
    .unless(|world| seen_disconnected(world, world.connected(), world.connected()));

pub fn monitors() -> Vec<Box<dyn Monitor>> {
    [WEAK_COMPLETENESS, STRONG_COMPLETENESS, STRONG_ACCURACY, RECONNECTIONS_SEEN]
        .map(Rule::boxed)
        .into()
}
