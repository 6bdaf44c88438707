//! The three invariants of Paxos. A view has the value that an agent took in it,
//! and succeeds once a majority has, whether or not anybody learns of that.

use super::facts::Fact;
use crate::fields;
use crate::properties::Tense::Always;
use crate::properties::check::Check;
use crate::properties::{Claim, Witnesses};
use crate::sim::{Monitor, NodeId, NodeSet, Report, Round, Value, World};
use crate::sorted_map::SortedMap;

#[derive(Clone, Copy, PartialEq)]
enum Invariant {
    OneValue,
    SuccessesAgree,
    LaterViewsFollow,
}

#[derive(Clone)]
struct Views {
    invariant: Invariant,
    votes: SortedMap<Round, (Value, NodeSet)>,
    earliest_success: Option<(Round, Value)>,
    breach: Witnesses,
}

impl Views {
    fn compare(
        &mut self,
        invariant: Invariant,
        (m, first): (Round, Value),
        (n, second): (Round, Value),
    ) {
        if invariant == self.invariant && first != second && self.breach.is_none() {
            self.breach = Some(fields![m = m, first = first, n = n, second = second]);
        }
    }
}

impl Check for Views {
    fn note(&mut self, world: &World, node: NodeId, report: &Report) {
        let Some(Fact::Accepts { view, value }) = Fact::of(report) else { return };
        let this = (view, value);
        let (first, voters) = self.votes.entry(view).or_insert((value, NodeSet::EMPTY));
        voters.insert(node);
        let (first, succeeds) = (*first, 2 * voters.len() > world.everyone.len());
        self.compare(Invariant::OneValue, (view, first), this);
        if let Some(success) = self.earliest_success {
            if succeeds {
                self.compare(Invariant::SuccessesAgree, success.min(this), success.max(this));
            }
            if success.0 < view {
                return self.compare(Invariant::LaterViewsFollow, success, this);
            }
        }
        if succeeds {
            self.earliest_success = Some(this);
            // Later views may have taken their values before this one succeeded.
            let [_, onwards] = self.votes.split_at(&view);
            if let Some(&(later, (second, _))) = onwards.iter().find(|(_, votes)| votes.0 != value)
            {
                self.compare(Invariant::LaterViewsFollow, this, (later, second));
            }
        }
    }

    fn against(&mut self, _: &World) -> Witnesses {
        self.breach.take()
    }
}

pub fn monitors() -> [Box<dyn Monitor>; 3] {
    [
        ("one-value-per-view", Invariant::OneValue),
        ("successful-views-agree", Invariant::SuccessesAgree),
        ("later-views-follow", Invariant::LaterViewsFollow),
    ]
    .map(|(name, invariant)| {
        Views { invariant, votes: SortedMap::new(), earliest_success: None, breach: None }
            .judging(Claim::property(name, Always))
    })
}
