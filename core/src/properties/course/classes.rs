//! The two kinds of completeness and four of accuracy that make the eight classes.
//!
//! A suspicion counts as a mistake if both nodes are up at the time, even if one
//! crashes later. The course counts only those between correct nodes, which is
//! too little for its algorithm with S.

use crate::fields;
use crate::properties::Tense::{Always, AsItStands, Eventually};
use crate::properties::check::Check;
use crate::properties::heartbeat::{EventualWeakAccuracy, nobody_trusted};
use crate::properties::{Claim, Witnesses};
use crate::sim::{Accuracy, Class, Monitor, NodeId, NodeSet, Report, World};

fn unaware(world: &World, crashed: NodeId) -> NodeSet {
    world.alive().filter(|node| !world.beliefs[node].suspects.contains(crashed))
}

fn someone_unaware(world: &World) -> Witnesses {
    let q = world.crashed.iter().find(|&q| !unaware(world, q).is_empty())?;
    Some(fields![q = q, nodes = unaware(world, q)])
}

fn all_unaware(world: &World) -> Witnesses {
    let alive = world.alive();
    let q = world.crashed.iter().find(|&q| !alive.is_empty() && unaware(world, q) == alive)?;
    Some(fields![q = q])
}

fn mistake(world: &World) -> Witnesses {
    world.alive().iter().find_map(|p| {
        let q = (world.beliefs[p].suspects & world.alive()).first()?;
        Some(fields![p = p, q = q])
    })
}

/// The nodes that were ever suspected.
#[derive(Clone, Default)]
struct Accused(NodeSet);

impl Check for Accused {
    fn note(&mut self, _: &World, _: NodeId, report: &Report) {
        if let Report::Suspects(suspects) = *report {
            self.0 |= suspects;
        }
    }

    /// A sole survivor has no correct node to be suspected by.
    fn against(&mut self, world: &World) -> Witnesses {
        (world.alive().len() > 1 && (world.alive() - self.0).is_empty()).then(Vec::new)
    }
}

const STRONG: &str = "class-strong-completeness";
const WEAK: &str = "class-weak-completeness";

/// The accuracy's key in the text catalogue.
pub fn wording(accuracy: Accuracy) -> &'static str {
    [
        "class-strong-accuracy",
        "class-weak-accuracy",
        "class-eventual-strong-accuracy",
        "class-eventual-weak-accuracy",
    ][accuracy as usize]
}

/// All six, as properties of the run.
pub fn monitors() -> Vec<Box<dyn Monitor>> {
    let complete = |name, key| Claim::property(name, Eventually).worded(key);
    let accuracy =
        |kind: Accuracy, tense| Claim::property(kind.name(), tense).worded(wording(kind));
    vec![
        complete("strong-completeness", STRONG).unless(someone_unaware).boxed(),
        complete("weak-completeness", WEAK).unless(all_unaware).boxed(),
        accuracy(Accuracy::Strong, Always).unless(mistake).boxed(),
        Accused::default().judging(accuracy(Accuracy::Weak, AsItStands)),
        accuracy(Accuracy::EventuallyStrong, Eventually).unless(mistake).boxed(),
        EventualWeakAccuracy::judging(accuracy(Accuracy::EventuallyWeak, Eventually), World::alive),
    ]
}

/// What a theorem for class `needed` assumes. `oracle` is the class in use, or
/// `None` for timeouts; `reduced` says that gossip strengthens its completeness.
pub fn assumed(needed: Class, oracle: Option<Class>, reduced: bool) -> Vec<Box<dyn Monitor>> {
    let offered = oracle
        .map(|class| Class { strongly_complete: class.strongly_complete || reduced, ..class });
    let unfit = move |_: &World| {
        (!offered.is_some_and(|class| class.implies(needed))).then(|| {
            fields![needed = needed.symbol(), class = offered.map_or("none", Class::symbol)]
        })
    };
    let mut monitors = vec![unfit.judging(Claim::assumption("detector-class", Always))];

    // An oracle that still has something to say has not failed to say it.
    let in_the_end = |check: fn(&World) -> Witnesses, claim| {
        (move |world: &World| if world.oracle_busy { None } else { check(world) }).judging(claim)
    };
    // Timeouts are complete by construction.
    if oracle.is_some() {
        monitors.push(if reduced {
            in_the_end(all_unaware, Claim::assumption("weak-completeness", AsItStands).worded(WEAK))
        } else {
            let claim = Claim::assumption("strong-completeness", AsItStands).worded(STRONG);
            in_the_end(someone_unaware, claim)
        });
    }
    let claim =
        |tense| Claim::assumption(needed.accuracy.name(), tense).worded(wording(needed.accuracy));
    monitors.push(match needed.accuracy {
        Accuracy::Strong => claim(Always).unless(mistake).boxed(),
        Accuracy::Weak => Accused::default().judging(claim(AsItStands)),
        Accuracy::EventuallyStrong => in_the_end(mistake, claim(AsItStands)),
        Accuracy::EventuallyWeak => {
            in_the_end(|world| nobody_trusted(world, world.alive()), claim(AsItStands))
        }
    });
    monitors
}
