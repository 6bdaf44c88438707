//! The messages that a node keeps, round by round, under a rotating coordinator.

use std::collections::VecDeque;
use std::ops::{Index, IndexMut};

use crate::sim::{NodeId, NodeSet, Round, Value};

/// What has arrived for one round, perhaps before the node got there.
#[derive(Clone, Default)]
pub struct Mail {
    pub voters: NodeSet,
    /// The voters' estimates, each with its timestamp, in the order of arrival.
    pub estimates: Vec<(Value, Round)>,
    pub proposal: Option<Value>,
    pub acks: NodeSet,
    pub nacks: NodeSet,
}

impl Mail {
    /// Returns false for a duplicate.
    pub fn add_estimate(&mut self, from: NodeId, value: Value, ts: Round) -> bool {
        let new = !self.voters.contains(from);
        if new {
            self.voters.insert(from);
            self.estimates.push((value, ts));
        }
        new
    }

    pub fn replies(&self) -> u32 {
        (self.acks | self.nacks).len()
    }
}

/// Indexed by any round that is not over.
#[derive(Clone, Default)]
pub struct Mailbox {
    first: Round,
    rounds: VecDeque<Mail>,
}

impl Mailbox {
    pub fn discard_before(&mut self, round: Round) {
        while self.first < round {
            self.rounds.pop_front();
            self.first += 1;
        }
    }
}

impl Index<Round> for Mailbox {
    type Output = Mail;

    fn index(&self, round: Round) -> &Mail {
        static NOTHING: Mail = Mail {
            voters: NodeSet::EMPTY,
            estimates: Vec::new(),
            proposal: None,
            acks: NodeSet::EMPTY,
            nacks: NodeSet::EMPTY,
        };
        self.rounds.get((round - self.first) as usize).unwrap_or(&NOTHING)
    }
}

impl IndexMut<Round> for Mailbox {
    fn index_mut(&mut self, round: Round) -> &mut Mail {
        let place = (round - self.first) as usize;
        while self.rounds.len() <= place {
            self.rounds.push_back(Mail::default());
        }
        &mut self.rounds[place]
    }
}
