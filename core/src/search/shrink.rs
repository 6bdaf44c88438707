//! Takes away all that a failure does not need.

use super::referee::Referee;
use super::setting::Setting;
use super::{simpler, sort};
use crate::Scenario;
use crate::history::History;
use crate::sim::{Action, NodeId};

/// Beyond so many events, the passes whose cost is quadratic wait for the others.
const FEW: usize = 24;
/// Another schedule may do for free what an event was needed for.
const OTHER_SEEDS: u64 = 24;

struct Shrinker<'a> {
    best: Scenario,
    referee: &'a Referee,
}

/// Every change that is taken makes the scenario strictly simpler, so this ends.
pub fn shrink(mut scenario: Scenario, referee: &Referee, setting: &Setting) -> Scenario {
    sort(&mut scenario.setup.events);
    let mut shrinker = Shrinker { best: scenario, referee };
    while shrinker.remove_events()
        || shrinker.take_first(smaller(&shrinker.best).collect())
        || shrinker.remove_pair()
        || shrinker.take_first(simpler::settings(&shrinker.best, setting))
        || shrinker.simplify_events()
        || shrinker.remove_and_hasten()
        || shrinker.reseed()
    {}
    shrinker.tell_fates_on_departure();
    shrinker.best
}

/// The scenario less one node, each in turn.
fn smaller(scenario: &Scenario) -> impl Iterator<Item = Scenario> {
    (1..=scenario.setup.nodes).rev().filter_map(|node| {
        let mut smaller = scenario.clone();
        smaller.remove_node(NodeId(node)).ok().map(|()| smaller)
    })
}

/// Less `count` events from position `first` on, or as many as there are.
pub fn without(scenario: &Scenario, first: usize, count: usize) -> Scenario {
    let mut shorter = scenario.clone();
    let events = &mut shorter.setup.events;
    events.drain(first..events.len().min(first + count));
    shorter
}

impl Shrinker<'_> {
    fn take(&mut self, mut candidate: Scenario) -> bool {
        sort(&mut candidate.setup.events);
        self.referee.failing(candidate).map(|failing| self.best = failing).is_some()
    }

    fn take_first(&mut self, candidates: Vec<Scenario>) -> bool {
        candidates.into_iter().any(|candidate| self.take(candidate))
    }

    fn count(&self) -> usize {
        self.best.setup.events.len()
    }

    /// Halves first, then quarters, down to single events.
    fn remove_events(&mut self) -> bool {
        let before = self.count();
        let mut size = before;
        while size > 0 {
            let mut start = 0;
            while start < self.count() {
                if !self.take(without(&self.best, start, size)) {
                    start += size;
                }
            }
            size /= 2;
        }
        self.count() < before
    }

    /// A fault and its end often go only together.
    fn remove_pair(&mut self) -> bool {
        let count = if self.count() <= 4 * FEW { self.count() } else { 0 };
        let mut pairs = (0..count).flat_map(|second| (0..second).map(move |first| [first, second]));
        pairs.any(|[first, second]| {
            let mut shorter = without(&self.best, second, 1);
            shorter.setup.events.remove(first);
            self.take(shorter)
        })
    }

    fn simplify_events(&mut self) -> bool {
        let mut changed = false;
        for position in 0..self.count() {
            while self.take_first(simpler::event(&self.best, position)) {
                changed = true;
            }
        }
        changed
    }

    /// An event may only repeat what the nodes do by themselves when they start.
    fn remove_and_hasten(&mut self) -> bool {
        let count = if self.count() <= FEW { self.count() } else { 0 };
        (0..count).any(|gone| {
            let at = self.best.setup.events[gone].at;
            let mut shorter = without(&self.best, gone, 1);
            for event in &mut shorter.setup.events {
                event.at = event.at.saturating_sub(at);
            }
            self.take(shorter)
        })
    }

    /// Moves each message's fate to the tick at which it leaves. The run stays the
    /// same, and reads in order.
    fn tell_fates_on_departure(&mut self) {
        let (mut history, mut told) = (History::new(self.best.clone()), self.best.clone());
        history.end();
        let origins: Vec<_> = history.journeys(0).map(|it| (it.name, it.origin)).collect();
        for event in &mut told.setup.events {
            if let Action::Message { name, .. } = event.action
                && let Some(&(_, origin)) = origins.iter().find(|origin| origin.0 == name)
            {
                event.at = event.at.max(history.at_step(origin).tick);
            }
        }
        self.take(told);
    }

    fn reseed(&mut self) -> bool {
        let best = self.best.clone();
        let seeded = |scenario: &Scenario, seed| {
            let mut seeded = scenario.clone();
            seeded.setup.seed = seed;
            seeded
        };
        let shorter = (0..self.count()).map(|gone| without(&best, gone, 1));
        let few = self.count() <= FEW && usize::from(best.setup.nodes) <= FEW;
        let mut lesser = smaller(&best).chain(shorter).take_while(|_| few);
        lesser.any(|less| (0..OTHER_SEEDS).any(|seed| self.take(seeded(&less, seed))))
            || (0..OTHER_SEEDS.min(best.setup.seed)).any(|seed| self.take(seeded(&best, seed)))
    }
}
