//! The values in which protocols describe themselves to pages, reports and texts.

use std::fmt;

use serde::{Serialize, Serializer};

use super::{NodeId, NodeSet};
use crate::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub enum Datum {
    Nil,
    Bool(bool),
    Int(i64),
    Word(String),
    Node(NodeId),
    Nodes(NodeSet),
    List(Vec<Datum>),
    ByNode(Vec<(NodeId, Datum)>),
    Record(Vec<(&'static str, Datum)>),
    /// Translated where it is shown.
    Text(Box<Text>),
}

impl Datum {
    pub fn list<T: Into<Self>>(items: impl IntoIterator<Item = T>) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }

    pub fn by_node<T: Into<Self>>(nodes: NodeSet, each: impl Fn(NodeId) -> T) -> Self {
        Self::ByNode(nodes.iter().map(|node| (node, each(node).into())).collect())
    }

    /// A field of a record.
    pub fn get(&self, name: &str) -> Option<&Self> {
        let Self::Record(fields) = self else { return None };
        fields.iter().find(|(field, _)| *field == name).map(|(_, value)| value)
    }

    pub fn as_int(&self) -> Option<i64> {
        if let Self::Int(value) = self { Some(*value) } else { None }
    }
}

/// Builds the `(name, Datum)` pairs of a record, a text or a node's variables.
#[macro_export]
macro_rules! fields {
    ($($name:ident = $value:expr),* $(,)?) => {
        vec![$((stringify!($name), $crate::sim::Datum::from($value))),*]
    };
}

macro_rules! datum_from {
    ($($type:ty => $variant:ident),*) => {$(
        impl From<$type> for Datum {
            fn from(value: $type) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}

datum_from!(
    bool => Bool, u8 => Int, u16 => Int, u32 => Int, i32 => Int, i64 => Int, &str => Word,
    String => Word, NodeId => Node, NodeSet => Nodes, Text => Text
);

impl From<usize> for Datum {
    fn from(count: usize) -> Self {
        Self::Int(count as i64)
    }
}

impl<T: Into<Self>> From<Option<T>> for Datum {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Nil, Into::into)
    }
}

fn joined(items: impl Iterator<Item = String>) -> String {
    items.collect::<Vec<_>>().join(", ")
}

/// The notation of the pseudocode, the same in every language.
impl fmt::Display for Datum {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Nil => f.write_str("⊥"),
            Self::Bool(value) => value.fmt(f),
            Self::Int(value) => value.fmt(f),
            Self::Word(word) => word.fmt(f),
            Self::Node(node) => node.fmt(f),
            Self::Nodes(set) if set.is_empty() => f.write_str("∅"),
            Self::Nodes(set) => write!(f, "{{{}}}", joined(set.iter().map(|p| p.to_string()))),
            Self::List(items) => write!(f, "[{}]", joined(items.iter().map(Self::to_string))),
            Self::ByNode(items) => {
                write!(f, "{{{}}}", joined(items.iter().map(|(p, v)| format!("{p}: {v}"))))
            }
            Self::Record(fields) => joined(fields.iter().map(|(k, v)| format!("{k} = {v}"))).fmt(f),
            Self::Text(text) => text.fmt(f),
        }
    }
}

impl Serialize for Datum {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Nil => out.serialize_none(),
            Self::Bool(value) => value.serialize(out),
            Self::Int(value) => value.serialize(out),
            Self::Word(word) => word.serialize(out),
            Self::Node(node) => node.0.serialize(out),
            Self::Nodes(set) => out.collect_seq(set.iter().map(|node| node.0)),
            Self::List(items) => items.serialize(out),
            Self::ByNode(items) => out.collect_map(items.iter().map(|(p, v)| (p.0.to_string(), v))),
            Self::Record(fields) => out.collect_map(fields.iter().map(|(k, v)| (k, v))),
            Self::Text(text) => out.collect_str(text),
        }
    }
}
