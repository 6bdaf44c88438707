//! Estimates of the next view, and the rules that join two of them.
//!
//! Together the rules keep, for each node, the later of its two labels in the
//! order member, failed, partitioned, disconnected. Labels only ever rise, so
//! an exchange of estimates ends.

use crate::listing;
use crate::properties::membership::Sets;
use crate::properties::membership::facts::about;
use crate::sim::{Context, Datum, Message, NodeId, NodeSet, Report, Round};

pub const AS_PRINTED: &str = "as-printed";

listing! { "estimate";
    Join routine = "to join E into the estimate:";
    R1(nodes: NodeSet) = "  R1 members ← members ∩ E.members";
    R2(nodes: NodeSet) = "  R2 add E's other three sets to its own";
    R3(nodes: NodeSet) = "  R3 failed ← failed − disconnected";
    R4(nodes: NodeSet) = "  R4 failed ← failed − partitioned", "as-printed" => "";
    Misprint(nodes: NodeSet) = "", "as-printed" => "  R4 failed ← failed − failed (each Publish)";
    R5(nodes: NodeSet) = "  R5 partitioned ← partitioned − disconnected";
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum JoinRule {
    R1,
    R2,
    R3,
    R4,
    /// R4 as line 7 of Algorithm 4 prints it.
    Misprint,
    /// Not in the paper, whose rules can leave a node both disconnected and partitioned.
    R5,
}

impl JoinRule {
    /// The name of its line in [`LISTING`].
    pub fn name(self) -> &'static str {
        ["R1", "R2", "R3", "R4", "Misprint", "R5"][self as usize]
    }

    fn line(self, nodes: NodeSet) -> Line {
        [Line::R1, Line::R2, Line::R3, Line::R4, Line::Misprint, Line::R5][self as usize](nodes)
    }

    fn apply(self, mut sets: Sets, other: Sets) -> Sets {
        match self {
            Self::R1 => sets.members = sets.members & other.members,
            Self::R2 => {
                sets.failed |= other.failed;
                sets.disconnected |= other.disconnected;
                sets.partitioned |= other.partitioned;
            }
            Self::R3 => sets.failed = sets.failed - sets.disconnected,
            Self::R4 => sets.failed = sets.failed - sets.partitioned,
            Self::Misprint => sets.failed = NodeSet::EMPTY,
            Self::R5 => sets.partitioned = sets.partitioned - sets.disconnected,
        }
        sets
    }
}

/// The estimate after one rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stage {
    pub rule: JoinRule,
    pub sets: Sets,
    /// The nodes that the rule put into a set or took out of one.
    pub moved: NodeSet,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Join {
    pub round: Round,
    /// Who sent `other`; `None` for the node's own detector.
    pub from: Option<NodeId>,
    pub own: Sets,
    pub other: Sets,
    pub as_printed: bool,
}

impl Join {
    pub fn stages(self) -> [Stage; 5] {
        use JoinRule::*;
        let mut sets = self.own;
        [R1, R2, R3, if self.as_printed { Misprint } else { R4 }, R5].map(|rule| {
            let before = sets;
            sets = rule.apply(before, self.other);
            let differ = |of: fn(Sets) -> NodeSet| of(before).bits() ^ of(sets).bits();
            let moved = differ(|s| s.members)
                | differ(|s| s.failed)
                | differ(|s| s.disconnected)
                | differ(|s| s.partitioned);
            Stage { rule, sets, moved: NodeSet::from_bits(moved) }
        })
    }

    pub fn result(self) -> Sets {
        self.stages()[4].sets
    }

    /// Carries out the join, and reports it if any rule had something to do.
    pub fn run(self, cx: &mut Context<impl Message>) -> Sets {
        let stages = self.stages();
        let mut acting = stages.iter().filter(|stage| !stage.moved.is_empty()).peekable();
        cx.at(Line::Join);
        if acting.peek().is_some() {
            cx.report(self.report());
        }
        acting.for_each(|stage| cx.at(stage.rule.line(stage.moved)));
        stages[4].sets
    }

    fn report(self) -> Report {
        let head = [self.round.into(), self.from.into(), self.as_printed.into()];
        let data = head.into_iter().chain(self.own.encode()).chain(self.other.encode()).collect();
        Report::Fact { topic: "join", data }
    }

    pub fn from_report(report: &Report) -> Option<Self> {
        let [round, from, Datum::Bool(as_printed), sets @ ..] = about("join", report)? else {
            return None;
        };
        let (own, other) = sets.split_at_checked(4)?;
        Some(Self {
            round: round.as_int()? as Round,
            from: if let Datum::Node(node) = from { Some(*node) } else { None },
            own: Sets::decode(own)?,
            other: Sets::decode(other)?,
            as_printed: *as_printed,
        })
    }
}
