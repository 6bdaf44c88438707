//! Happened-before, derived on demand from the tape.

use super::{History, Sight, Stop, topics};
use crate::order::Order;
use crate::sim::{Action, NodeId, NodeSet, PerNode, Report, Step, Transit};

/// A chain longer than this starts in the middle.
const LONGEST_CHAIN: usize = 24;
/// Of faults, and of votes, beside the chain.
const MOST_LISTED: usize = 6;

/// A step and all that happened before it.
#[derive(Clone, Debug, PartialEq)]
pub struct Past {
    /// Each node's last step in it, or 0.
    pub frontier: PerNode<u32>,
    /// The step's vector clock: how many steps of each node are in it.
    pub clock: PerNode<u32>,
}

/// Why a step is part of a story.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    /// What was asked about.
    Outcome,
    /// It sent the message that a later step of the story received.
    Sent,
    /// The same node's previous step of note.
    Earlier,
    /// The last message from a node that was then suspected.
    LastWord,
    /// A scripted event, which the nodes may know nothing of.
    Fault,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Story {
    /// In step order.
    pub steps: Vec<(u32, Part)>,
    pub cut_short: bool,
}

impl History {
    pub(crate) fn step(&self, number: u32) -> Step {
        self.steps[number as usize - 1]
    }

    /// The message that step `number` received.
    pub fn delivery(&self, number: u32) -> Option<Transit> {
        let transits = &self.tape.transits;
        let first = transits.partition_point(|transit| transit.step < number);
        let same_step = transits[first..].iter().take_while(|transit| transit.step == number);
        same_step.copied().find(|transit| transit.delivered)
    }

    /// The steps whose messages step `number` received or heard.
    pub fn sources(&self, number: u32) -> impl Iterator<Item = u32> {
        let heard = self.tape.heard.binary_search_by_key(&number, |heard| heard.0).ok();
        let burst = heard.map(|index| &self.tape.bursts[self.tape.heard[index].1 as usize]);
        let origin = self.delivery(number).map(|transit| transit.origin);
        origin.into_iter().chain(burst.into_iter().flatten().copied())
    }

    /// `None` for a step of no node, such as a partition.
    pub fn past(&self, number: u32) -> Option<Past> {
        let node = self.steps.get(number.checked_sub(1)? as usize)?.node?;
        let mut frontier = PerNode::new(self.scenario.setup.nodes, 0);
        let mut clock = frontier.clone();
        frontier[node] = number;
        let mut transits = self.tape.transits.iter().rev().filter(|it| it.delivered).peekable();
        let mut heard = self.tape.heard.iter().rev().peekable();
        let mut joined = vec![false; self.tape.bursts.len()];
        // Going backwards, a step is in the past once a later one of its node is.
        for at in (1..=number).rev() {
            let Some(node) = self.step(at).node.filter(|&node| at <= frontier[node]) else {
                continue;
            };
            clock[node] += 1;
            while transits.next_if(|transit| transit.step > at).is_some() {}
            while heard.next_if(|heard| heard.0 > at).is_some() {}
            let origin = transits.next_if(|transit| transit.step == at).map(|it| it.origin);
            let burst = heard.next_if(|heard| heard.0 == at).map(|heard| heard.1 as usize);
            let burst = burst.filter(|&burst| !std::mem::replace(&mut joined[burst], true));
            let pulses = burst.iter().flat_map(|&burst| &self.tape.bursts[burst]).copied();
            for source in origin.into_iter().chain(pulses) {
                if let Some(sender) = self.step(source).node {
                    frontier[sender] = frontier[sender].max(source);
                }
            }
        }
        Some(Past { frontier, clock })
    }

    /// The chain of events that led to step `number`. For a violation, the
    /// decisions of its `witnesses` are explained too.
    pub fn why(&self, number: u32, witnesses: &[NodeId]) -> Story {
        let mut story = Story::default();
        let decisions = self.landmarks.all.iter().filter(|it| {
            it.step <= number
                && matches!(it.sight, Sight::Decided(_))
                && witnesses.contains(&it.node)
        });
        let mut about = witnesses.to_vec();
        for outcome in decisions.map(|it| it.step).take(2).chain([number]) {
            self.follow(outcome, &mut story, &mut about);
        }
        let actors = story.steps.iter().filter_map(|&(step, _)| self.step(step).node);
        about.extend(actors.collect::<Vec<_>>());
        for (step, action) in self.faults(number, &about) {
            story.steps.push((step, Part::Fault));
            if let Action::Message { name, .. } = *action {
                let sent = self.journeys(0).find(|it| it.name == name && it.origin <= number);
                story.steps.extend(sent.map(|journey| (journey.origin, Part::Sent)));
            }
        }
        story.steps.extend(self.votes(number).map(|step| (step, Part::Earlier)));
        story.steps.order();
        story.steps.dedup_by_key(|entry| entry.0);
        story
    }

    /// Walks back from `outcome` along what set each step off.
    fn follow(&self, outcome: u32, story: &mut Story, about: &mut Vec<NodeId>) {
        let (mut at, mut part) = (outcome, Part::Outcome);
        for _ in 0..LONGEST_CHAIN {
            story.steps.push((at, part));
            let step = self.step(at);
            let suspects = self.newly_suspected(at);
            about.extend(suspects);
            story.steps.extend(self.last_words(at, suspects).map(|step| (step, Part::LastWord)));
            let earlier = || self.latest(at - 1, |it| it.node == step.node && it.notable);
            (at, part) = match self.sources(at).last() {
                Some(origin) => (origin, Part::Sent),
                // Silence, a fault and the beat of a clock have no earlier cause.
                None if !suspects.is_empty() || step.scripted || !step.notable => return,
                None => match earlier() {
                    Some(earlier) => (earlier, Part::Earlier),
                    None => return,
                },
            };
        }
        story.cut_short = true;
    }

    fn newly_suspected(&self, step: u32) -> NodeSet {
        let suspects = self.landmarks.of_step(step).iter().find_map(|it| match it.sight {
            Sight::Suspects(nodes) => Some(nodes),
            _ => None,
        });
        suspects.unwrap_or_default()
    }

    fn last_words(&self, step: u32, suspects: NodeSet) -> impl Iterator<Item = u32> {
        let node = self.step(step).node;
        suspects.iter().filter_map(move |suspect| {
            let mut received = self.tape.transits.iter().rev().filter(|it| it.delivered);
            let last =
                received.find(|it| it.step < step && it.from == suspect && Some(it.to) == node);
            last.map(|transit| transit.step)
        })
    }

    /// A violation in Paxos is about earlier votes, of which its step may know nothing.
    fn votes(&self, number: u32) -> impl Iterator<Item = u32> {
        let violates = number > 0 && self.next_stop(number - 1, Stop::Violation) == Some(number);
        let votes = self.log().iter().rev().filter(move |logged| {
            let vote = matches!(logged.report, Report::Fact { topic, .. } if topics::VOTES.contains(&topic));
            violates && vote && logged.step <= number
        });
        votes.take(MOST_LISTED).map(|logged| logged.step)
    }

    /// The last scripted steps up to `number` that could matter to `about`.
    fn faults(&self, number: u32, about: &[NodeId]) -> Vec<(u32, &Action)> {
        let setup = &self.scenario.setup;
        let scripted = (1..=number).filter(|&step| self.step(step).scripted);
        let mut faults: Vec<(u32, &Action)> = Vec::new();
        for (step, (_, index)) in scripted.zip(setup.script()) {
            let action = &setup.events[index].action;
            // A node that falls silent matters by the messages that it does not send.
            let silences = matches!(action, Action::Crash { .. } | Action::Disconnect(_));
            if silences || action.node().is_none_or(|node| about.contains(&node)) {
                // A dragged slider leaves a trail; its end tells the story.
                faults.pop_if(|last| {
                    matches!((last.1, action), (Action::Signal { .. }, Action::Signal { .. }))
                        && last.1.node() == action.node()
                });
                faults.push((step, action));
            }
        }
        faults.into_iter().rev().take(MOST_LISTED).collect()
    }
}
