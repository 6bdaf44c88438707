//! A protocol's own settings.

use super::{Datum, NodeSet, Setup, Tick, Variables, limits};

#[derive(Clone, Copy, Debug)]
pub struct Param {
    pub name: &'static str,
    pub domain: Domain,
    /// Sees the nodes, the network and the parameters listed before this one.
    pub default: fn(&Setup) -> i64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Domain {
    Range(i64, i64),
    /// Stored as the position of the word.
    Choice(&'static [&'static str]),
    /// Stored as 0 or 1.
    Flag,
    /// Stored as the bits of a [`NodeSet`].
    Nodes,
}

impl Param {
    /// A duration of at least one tick.
    pub const fn span(name: &'static str, default: fn(&Setup) -> i64) -> Self {
        Self { name, domain: Domain::Range(1, limits::SPAN as i64), default }
    }

    /// `value` as a file spells it.
    pub fn datum(&self, value: i64) -> Datum {
        match self.domain {
            Domain::Range(..) => value.into(),
            Domain::Choice(words) => words[value as usize].into(),
            Domain::Flag => (value != 0).into(),
            Domain::Nodes => Datum::list(NodeSet::from_bits(value as u64)),
        }
    }
}

impl PartialEq for Param {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

/// A value for every parameter that the protocol declares.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Params(Vec<(Param, i64)>);

impl Params {
    pub fn iter(&self) -> impl Iterator<Item = (Param, i64)> {
        self.0.iter().copied()
    }

    /// As a file spells them.
    pub fn fields(&self) -> Variables {
        self.iter().map(|(param, value)| (param.name, param.datum(value))).collect()
    }

    pub fn set(&mut self, param: Param, value: i64) {
        match self.0.iter_mut().find(|(known, _)| *known == param) {
            Some(entry) => entry.1 = value,
            None => self.0.push((param, value)),
        }
    }

    pub fn find(&self, param: Param) -> Option<i64> {
        self.iter().find(|(known, _)| *known == param).map(|(_, value)| value)
    }

    /// # Panics
    /// If the protocol does not declare `param`.
    pub fn get(&self, param: Param) -> i64 {
        self.find(param).unwrap_or_else(|| panic!("undeclared parameter {}", param.name))
    }

    pub fn ticks(&self, param: Param) -> Tick {
        self.get(param) as Tick
    }

    pub fn nodes(&self, param: Param) -> NodeSet {
        NodeSet::from_bits(self.get(param) as u64)
    }

    pub fn flag(&self, param: Param) -> bool {
        self.get(param) != 0
    }
}
