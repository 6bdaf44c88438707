//! Detector outputs and views, and how they travel in reports.

use std::fmt;

use crate::fields;
use crate::sim::{Datum, Digest, Field, NodeId, NodeSet, Opinion, Report, Round, Variables};

/// What a node is taken to be. When two estimates differ, the later label wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Label {
    Member,
    Failed,
    Partitioned,
    Disconnected,
}

impl Label {
    /// In the paper's order.
    pub const ALL: [Self; 4] = [Self::Member, Self::Failed, Self::Disconnected, Self::Partitioned];

    /// The name of its set in reports.
    pub fn name(self) -> &'static str {
        ["members", "failed", "partitioned", "disconnected"][self as usize]
    }

    pub fn opinion(self) -> Opinion {
        [Opinion::Up, Opinion::Crashed, Opinion::Unreachable, Opinion::Disconnected][self as usize]
    }
}

/// The four sets of a detector output, an estimate or an augmented view.
/// That they cover each node once is for the monitors to check.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sets {
    pub members: NodeSet,
    pub failed: NodeSet,
    pub disconnected: NodeSet,
    pub partitioned: NodeSet,
}

impl Sets {
    pub fn alone(me: NodeId, everyone: NodeSet) -> Self {
        Self { members: me.into(), partitioned: everyone.without(me), ..Self::default() }
    }

    pub fn get(self, label: Label) -> NodeSet {
        [self.members, self.failed, self.partitioned, self.disconnected][label as usize]
    }

    /// The first set that holds `node`.
    pub fn label(self, node: NodeId) -> Option<Label> {
        Label::ALL.into_iter().find(|&label| self.get(label).contains(node))
    }

    /// Moves `nodes` to the set of `label`, out of any other.
    pub fn relabel(self, nodes: NodeSet, label: Label) -> Self {
        let [members, failed, disconnected, partitioned] = Label::ALL.map(|each| {
            if each == label { self.get(each) | nodes } else { self.get(each) - nodes }
        });
        Self { members, failed, disconnected, partitioned }
    }

    pub fn outsiders(self) -> NodeSet {
        self.failed | self.disconnected | self.partitioned
    }

    /// The nodes that are in more than one set.
    pub fn overlap(self) -> NodeSet {
        self.members & self.outsiders()
            | self.failed & (self.disconnected | self.partitioned)
            | self.disconnected & self.partitioned
    }

    pub fn fields(self) -> Variables {
        Label::ALL.map(|label| (label.name(), self.get(label).into())).into()
    }

    pub fn encode(self) -> [Datum; 4] {
        Label::ALL.map(|label| self.get(label).into())
    }

    pub fn decode(data: &[Datum]) -> Option<Self> {
        use Datum::Nodes;
        let &[Nodes(members), Nodes(failed), Nodes(disconnected), Nodes(partitioned)] = data else {
            return None;
        };
        Some(Self { members, failed, disconnected, partitioned })
    }
}

impl Field for Sets {
    fn absorb(&self, digest: &mut Digest) {
        Label::ALL.into_iter().for_each(|label| self.get(label).absorb(digest));
    }

    /// Empty sets are left out, to keep a message's label short.
    fn datum(&self) -> Datum {
        let mut fields = self.fields();
        fields.retain(|(_, set)| *set != Datum::Nodes(NodeSet::EMPTY));
        Datum::Record(fields)
    }
}

/// Names one agreement. A node coordinates at most one in each round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Accord {
    pub round: Round,
    pub coordinator: NodeId,
}

impl Accord {
    fn encode(self) -> Datum {
        Datum::Int(i64::from(self.round) << 16 | i64::from(self.coordinator.0))
    }

    fn decode(datum: &Datum) -> Option<Self> {
        let word = datum.as_int()?;
        Some(Self { round: (word >> 16) as Round, coordinator: NodeId(word as u16) })
    }
}

impl fmt::Display for Accord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.round, self.coordinator.0)
    }
}

impl Field for Accord {
    fn absorb(&self, digest: &mut Digest) {
        self.encode().absorb(digest);
    }

    fn datum(&self) -> Datum {
        self.to_string().into()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ViewId {
    pub accord: Accord,
    /// In a partial view, the earlier agreement that its members come from.
    pub part: Option<Accord>,
}

/// `4.1`, or `4.1/2.3` for a partial view.
impl fmt::Display for ViewId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.accord.fmt(f)?;
        self.part.map_or(Ok(()), |part| write!(f, "/{part}"))
    }
}

impl From<ViewId> for Datum {
    fn from(id: ViewId) -> Self {
        id.to_string().into()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct View {
    pub id: ViewId,
    pub sets: Sets,
}

impl View {
    pub fn fields(self) -> Variables {
        [fields![id = self.id], self.sets.fields()].concat()
    }

    /// The paper's `vchg`.
    pub fn report(self) -> Report {
        let id = [self.id.accord.encode(), self.id.part.map(Accord::encode).into()];
        Report::Fact { topic: "view", data: id.into_iter().chain(self.sets.encode()).collect() }
    }

    pub fn from_report(report: &Report) -> Option<Self> {
        let [accord, part, sets @ ..] = about("view", report)? else { return None };
        let id = ViewId { accord: Accord::decode(accord)?, part: Accord::decode(part) };
        Some(Self { id, sets: Sets::decode(sets)? })
    }
}

/// What a partition detector says: the paper's `msuspect`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Output {
    pub sets: Sets,
    /// The scenario dictates it, or forces a suspicion.
    pub scripted: bool,
}

impl Output {
    pub fn report(self) -> Report {
        let data = [self.scripted.into()].into_iter().chain(self.sets.encode()).collect();
        Report::Fact { topic: "detector", data }
    }

    pub fn from_report(report: &Report) -> Option<Self> {
        let [Datum::Bool(scripted), sets @ ..] = about("detector", report)? else { return None };
        Some(Self { sets: Sets::decode(sets)?, scripted: *scripted })
    }
}

/// The data of `report`, if it is a fact about `wanted`.
pub fn about<'a>(wanted: &str, report: &'a Report) -> Option<&'a [Datum]> {
    match report {
        Report::Fact { topic, data } if *topic == wanted => Some(data),
        _ => None,
    }
}
