//! What the course's protocols tell their monitors and pictures, as [`Report::Fact`].

use crate::sim::{Datum, NodeId, NodeSet, Report, Round, Value};

/// One entry for each node.
pub type Vector = Vec<Option<Value>>;

trait Item: Sized {
    fn write(self) -> Datum;
    fn read(datum: &Datum) -> Option<Self>;
}

macro_rules! items {
    ($($type:ty: $variant:ident),*) => {$(
        impl Item for $type {
            fn write(self) -> Datum {
                self.into()
            }

            fn read(datum: &Datum) -> Option<Self> {
                if let Datum::$variant(item) = *datum { item.try_into().ok() } else { None }
            }
        }
    )*};
}

items!(bool: Bool, u32: Int, Value: Int, NodeId: Node, NodeSet: Nodes);

impl Item for Vector {
    fn write(self) -> Datum {
        Datum::list(self)
    }

    fn read(datum: &Datum) -> Option<Self> {
        let Datum::List(entries) = datum else { return None };
        Some(entries.iter().map(Datum::as_int).collect())
    }
}

macro_rules! facts {
    ($($(#[$doc:meta])* $name:ident { $($field:ident: $type:ty),* } = $topic:literal;)*) => {
        #[derive(Clone, Debug, PartialEq)]
        pub enum Fact { $($(#[$doc])* $name { $($field: $type),* }),* }

        impl Fact {
            pub fn report(self) -> Report {
                match self {
                    $(Self::$name { $($field),* } => Report::fact($topic, [$($field.write()),*])),*
                }
            }

            pub fn of(report: &Report) -> Option<Self> {
                let Report::Fact { topic, data } = report else { return None };
                match (*topic, &data[..]) {
                    $(($topic, [$($field),*]) =>
                        Some(Self::$name { $($field: Item::read($field)?),* }),)*
                    _ => None,
                }
            }
        }
    };
}

facts! {
    /// The node is about to send on a message that it has from `from`, which is
    /// itself if it is the sender.
    Floods { sender: NodeId, seq: u32, value: Value, from: NodeId } = "floods";
    Kills { peer: NodeId } = "kills";
    /// Its vector as of `round`, in which it went on without `skipped`.
    Knows { round: Round, skipped: NodeSet, vector: Vector } = "knows";

    /// It sends its estimate to the coordinator.
    Votes { round: Round, value: Value, ts: Round } = "votes";
    /// As coordinator, it receives an estimate.
    Collects { round: Round, from: NodeId } = "collects";
    /// As coordinator or primary, it proposes on the word of `quorum`.
    Proposes { round: Round, value: Value, quorum: NodeSet } = "proposes";
    Replies { round: Round, ack: bool } = "replies";
    /// As coordinator, it receives a reply.
    Counts { round: Round, from: NodeId } = "counts";
    /// As coordinator or primary, it has its quorum's answer.
    Concludes { round: Round, decides: bool } = "concludes";

    /// As primary, it begins a view.
    Opens { view: Round } = "opens";
    /// It is out of every earlier view in which it has no value.
    Joins { view: Round } = "joins";
    Accepts { view: Round, value: Value } = "accepts";
    /// It lost its votes in a crash.
    Forgets {} = "forgets";
}
