//! The rounds of the rotating coordinator: phases, timestamps and quorums.

use crate::properties::course::facts::Fact;
use crate::protocols::course::{quorum, rotating};
use crate::sim::{Logged, NodeId, NodeSet, PerNode, Report, Round, Setup, Value};
use crate::sorted_map::SortedMap;

/// One node's part in a round.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Part {
    /// The phase that it is in, while this is its round and it is undecided.
    pub phase: Option<u8>,
    /// The estimate that it sent, with its timestamp.
    pub vote: Option<(Value, Round)>,
    /// Whether its reply was an ACK.
    pub reply: Option<bool>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Turn {
    pub round: Round,
    pub coordinator: NodeId,
    pub quorum: u32,
    pub parts: PerNode<Part>,
    /// Whose estimates the coordinator had when it chose, or has so far.
    pub collected: NodeSet,
    pub proposal: Option<Value>,
    /// Whose replies the coordinator has counted.
    pub counted: NodeSet,
    /// Whether the coordinator decided, once it has a quorum of replies.
    pub decides: Option<bool>,
}

impl Turn {
    /// Whether a quorum has adopted the proposal, known to the coordinator or not.
    pub fn is_locked(&self) -> bool {
        self.parts.iter().filter(|(_, part)| part.reply == Some(true)).count() as u32 >= self.quorum
    }

    fn new(round: Round, setup: &Setup) -> Self {
        Self {
            round,
            coordinator: rotating::coordinator(round, setup.nodes),
            quorum: quorum(setup.nodes, setup.variant),
            parts: PerNode::new(setup.nodes, Part::default()),
            collected: NodeSet::EMPTY,
            proposal: None,
            counted: NodeSet::EMPTY,
            decides: None,
        }
    }
}

/// The rounds that some node has begun.
pub fn turns(log: &[Logged], setup: &Setup) -> Vec<Turn> {
    let mut turns: SortedMap<Round, Turn> = SortedMap::new();
    let mut places = PerNode::new(setup.nodes, None);
    for &Logged { node, ref report, .. } in log {
        match *report {
            Report::Round { round, phase } => {
                turns.entry(round).or_insert_with(|| Turn::new(round, setup));
                places[node] = Some((round, phase));
            }
            Report::Decided(_) => places[node] = None,
            _ => _ = Fact::of(report).and_then(|fact| note(&mut turns, node, fact)),
        }
    }
    for (node, &place) in places.iter() {
        if let Some((round, phase)) = place {
            turns.entry(round).and_modify(|turn| turn.parts[node].phase = Some(phase));
        }
    }
    turns.into_values().collect()
}

fn note(turns: &mut SortedMap<Round, Turn>, node: NodeId, fact: Fact) -> Option<()> {
    match fact {
        Fact::Votes { round, value, ts } => {
            turns.get_mut(&round)?.parts[node].vote = Some((value, ts))
        }
        Fact::Collects { round, from } => {
            turns.get_mut(&round).filter(|turn| turn.proposal.is_none())?.collected.insert(from);
        }
        Fact::Proposes { round, value, .. } => turns.get_mut(&round)?.proposal = Some(value),
        Fact::Replies { round, ack } => turns.get_mut(&round)?.parts[node].reply = Some(ack),
        Fact::Counts { round, from } => turns.get_mut(&round)?.counted.insert(from),
        Fact::Concludes { round, decides } => turns.get_mut(&round)?.decides = Some(decides),
        _ => {}
    }
    Some(())
}
