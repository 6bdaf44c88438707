//! Typed access to parsed TOML, where every error knows its place.

use std::ops::RangeInclusive;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::Problem;
use super::problem::{advice, excerpt, place};
use crate::order::Order;
use crate::sim::{Delay, Domain, NodeId, NodeSet, Param, Params, Tick, limits};
use crate::text;
use crate::text::Text;

pub type Read<T> = Result<T, Problem>;

/// Names match whatever their letter case, stray spaces, or `-` for `_`.
fn same_name(written: &str, name: &str) -> bool {
    let plain = |c: char| if c == '-' || c == ' ' { '_' } else { c.to_ascii_lowercase() };
    written.trim().chars().map(plain).eq(name.chars().map(plain))
}

/// A value, under the key that it was written with.
#[derive(Clone, Copy)]
pub struct Item<'a> {
    source: &'a str,
    pub key: &'a str,
    key_start: usize,
    value: &'a Spanned<DeValue<'a>>,
}

impl<'a> Item<'a> {
    pub fn problem(&self, cause: Text) -> Problem {
        Problem::at(self.source, self.value.span().start, cause.with("key", excerpt(self.key)))
    }

    pub fn key_problem(&self, cause: Text) -> Problem {
        Problem::at(self.source, self.key_start, cause.with("key", excerpt(self.key)))
    }

    /// Its line and column.
    pub fn place(&self) -> (usize, usize) {
        place(self.source, self.value.span().start)
    }

    /// Its key is of no use without `other`.
    pub fn needs(&self, other: &'static str) -> Problem {
        self.key_problem(text!("missing-option", option = other))
    }

    /// `cause` says what was expected; this adds what was found.
    pub fn expected(&self, cause: Text) -> Problem {
        self.problem(cause.with("found", excerpt(self.source.get(self.value.span()).unwrap_or(""))))
    }

    pub fn any_int(&self) -> Option<i64> {
        let number = self.value.get_ref().as_integer()?;
        i64::from_str_radix(number.as_str(), number.radix()).ok()
    }

    pub fn int<T: TryFrom<i64> + Into<i64> + Copy>(&self, range: RangeInclusive<T>) -> Read<T> {
        let (least, most) = range.into_inner();
        let number = self.int_within(least.into(), most.into())?;
        Ok(number.try_into().unwrap_or(most))
    }

    fn int_within(&self, least: i64, most: i64) -> Read<i64> {
        let number = self.any_int().filter(|number| (least..=most).contains(number));
        number.ok_or_else(|| self.expected(text!("expected-integer", least = least, most = most)))
    }

    pub fn tick(&self) -> Read<Tick> {
        self.int(0..=limits::UNTIL)
    }

    /// A duration.
    pub fn span(&self, least: Tick) -> Read<Tick> {
        self.int(least..=limits::SPAN)
    }

    pub fn flag(&self) -> Read<bool> {
        self.value.get_ref().as_bool().ok_or_else(|| self.expected(text!("expected-flag")))
    }

    pub fn string(&self) -> Read<&'a str> {
        self.value.get_ref().as_str().ok_or_else(|| self.expected(text!("expected-string")))
    }

    /// The position of the value among `words`.
    pub fn choice(&self, words: &[&str]) -> Read<usize> {
        self.choice_of(self.string()?, words)
    }

    /// The value, as `words` spell it.
    pub fn word(&self, words: &[&'static str]) -> Read<&'static str> {
        Ok(words[self.choice(words)?])
    }

    pub fn choice_of(&self, word: &str, words: &[&str]) -> Read<usize> {
        words.iter().position(|known| same_name(word, known)).ok_or_else(|| {
            self.problem(text!("unknown-word", word = excerpt(word), advice = advice(word, words)))
        })
    }

    pub fn list(&self) -> Read<Vec<Self>> {
        let array = self.value.get_ref().as_array();
        let array = array.ok_or_else(|| self.expected(text!("expected-list")))?;
        Ok(array.iter().map(|value| Self { value, ..*self }).collect())
    }

    pub fn each<T>(&self, read: impl FnMut(&Self) -> Read<T>) -> Read<Vec<T>> {
        self.list()?.iter().map(read).collect()
    }

    /// Like `list`, for at most `limit` tables in double brackets.
    pub fn sections(&self, limit: usize) -> Read<Vec<Self>> {
        let items = self.list().map_err(|_| self.key_problem(text!("expected-sections")))?;
        match items.get(limit) {
            Some(extra) => Err(extra.problem(text!("too-many-sections", limit = limit))),
            None => Ok(items),
        }
    }

    pub fn pair(&self) -> Read<[Self; 2]> {
        let items = self.list().ok().and_then(|items| items.try_into().ok());
        items.ok_or_else(|| self.expected(text!("expected-pair")))
    }

    pub fn node(&self, nodes: u16) -> Read<NodeId> {
        let number = self.int(1..=nodes);
        number.map(NodeId).map_err(|_| self.expected(text!("expected-node", nodes = nodes)))
    }

    pub fn two_nodes(&self, nodes: u16) -> Read<[NodeId; 2]> {
        let [a, b] = self.pair()?;
        let (a, b) = (a.node(nodes)?, b.node(nodes)?);
        if a == b { Err(self.expected(text!("expected-two-nodes"))) } else { Ok([a, b]) }
    }

    /// `[least, most]`, or one number for both.
    pub fn delay(&self) -> Read<Delay> {
        let [least, most] = if self.any_int().is_some() { [*self; 2] } else { self.pair()? };
        let (least, most) = (least.span(1)?, most.span(1)?);
        if least > most {
            Err(self.expected(text!("expected-rising")))
        } else {
            Ok(Delay { least, most })
        }
    }

    pub fn table(&self) -> Read<Table<'a>> {
        let table = self.value.get_ref().as_table();
        let table = table.ok_or_else(|| self.expected(text!("expected-table")))?;
        Ok(Table::new(self.source, table))
    }

    pub fn param(&self, param: Param, nodes: u16) -> Read<i64> {
        Ok(match param.domain {
            Domain::Range(least, most) => self.int(least..=most)?,
            Domain::Choice(words) => self.choice(words)? as i64,
            Domain::Flag => self.flag()?.into(),
            Domain::Nodes => NodeSet::from_iter(self.each(|item| item.node(nodes))?).bits() as i64,
        })
    }

    /// The values given for any of `known`, in the order of `known`.
    pub fn params(&self, known: &[Param], nodes: u16) -> Read<Params> {
        let mut table = self.table()?;
        table.allow(&known.iter().map(|param| param.name).collect::<Vec<_>>())?;
        let mut given = Params::default();
        for &param in known {
            if let Some(item) = table.take(param.name) {
                given.set(param, item.param(param, nodes)?);
            }
        }
        Ok(given)
    }
}

/// The entries not yet taken, in file order.
pub struct Table<'a>(pub Vec<Item<'a>>);

impl<'a> Table<'a> {
    pub fn new(source: &'a str, table: &'a DeTable<'a>) -> Self {
        let mut items: Vec<_> = (table.iter())
            .map(|(key, value)| Item {
                source,
                key: key.get_ref(),
                key_start: key.span().start,
                value,
            })
            .collect();
        items.order_by_key(|item| item.key_start);
        Self(items)
    }

    /// Refuses keys outside `known`, and two spellings of one key.
    pub fn allow(&self, known: &[&str]) -> Read<()> {
        let mut seen = Vec::new();
        for item in &self.0 {
            let Some(name) = known.iter().find(|name| same_name(item.key, name)) else {
                return Err(
                    item.key_problem(text!("unknown-key", advice = advice(item.key, known)))
                );
            };
            if seen.contains(&name) {
                return Err(item.key_problem(text!("repeated-key")));
            }
            seen.push(name);
        }
        Ok(())
    }

    pub fn take(&mut self, key: &str) -> Option<Item<'a>> {
        let position = self.0.iter().position(|item| same_name(item.key, key))?;
        Some(self.0.remove(position))
    }

    pub fn optional<T>(
        &mut self,
        key: &str,
        read: impl FnOnce(&Item<'a>) -> Read<T>,
    ) -> Read<Option<T>> {
        self.take(key).as_ref().map(read).transpose()
    }

    /// Replaces `target` if the key is there.
    pub fn update<T>(
        &mut self,
        key: &str,
        target: &mut T,
        read: impl FnOnce(&Item<'a>) -> Read<T>,
    ) -> Read<()> {
        if let Some(item) = self.take(key) {
            *target = read(&item)?;
        }
        Ok(())
    }

    /// `owner` is the item that holds this table, where the error goes.
    pub fn required(&mut self, key: &'static str, owner: &Item) -> Read<Item<'a>> {
        self.take(key).ok_or_else(|| owner.problem(text!("missing-option", option = key)))
    }

    /// Refuses the first entry that was not taken, if there is one.
    pub fn refuse_rest(&self, cause: Text) -> Read<()> {
        self.0.first().map_or(Ok(()), |stray| Err(stray.key_problem(cause)))
    }

    pub fn flag(&mut self, key: &str) -> Read<bool> {
        Ok(self.optional(key, Item::flag)?.unwrap_or(false))
    }
}
