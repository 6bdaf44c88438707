//! Everything a person reads is a [`Text`]: a key and arguments, put into
//! English or French only where it is shown.

mod catalogue;
mod pseudocode;

use std::borrow::Cow;
use std::fmt;

pub use catalogue::{Catalogue, sources};
pub use pseudocode::code_key;

use crate::order::Order;
use crate::sim::{Datum, NodeId, Variables};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Language {
    #[default]
    English,
    French,
}

impl Language {
    pub const ALL: [Self; 2] = [Self::English, Self::French];

    pub fn code(self) -> &'static str {
        ["en", "fr"][self as usize]
    }

    /// From a tag such as `fr-CA`.
    pub fn from_tag(tag: &str) -> Option<Self> {
        let primary = tag.split(['-', '_']).next()?;
        Self::ALL.into_iter().find(|language| primary.eq_ignore_ascii_case(language.code()))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    /// A Fluent message, or `message.attribute`.
    pub key: Cow<'static, str>,
    pub arguments: Variables,
}

impl Text {
    pub fn new(key: impl Into<Cow<'static, str>>) -> Self {
        Self { key: key.into(), arguments: Vec::new() }
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Datum>) -> Self {
        self.arguments.push((name, value.into()));
        self
    }

    /// The same message's attribute `name`.
    pub fn attribute(&self, name: &str) -> Self {
        Self { key: format!("{}.{name}", self.key).into(), arguments: self.arguments.clone() }
    }

    /// The nodes among the arguments, sorted.
    pub fn nodes(&self) -> Vec<NodeId> {
        let mut nodes = Vec::new();
        for (_, argument) in &self.arguments {
            match argument {
                Datum::Node(node) => nodes.push(*node),
                Datum::Nodes(set) => nodes.extend(*set),
                _ => {}
            }
        }
        nodes.order();
        nodes.dedup();
        nodes
    }
}

/// `text!("key", name = value, …)`
#[macro_export]
macro_rules! text {
    ($key:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::text::Text { key: $key.into(), arguments: $crate::fields![$($name = $value),*] }
    };
}

/// In English.
impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        thread_local!(static ENGLISH: Catalogue = Catalogue::new(Language::English, &[]));
        ENGLISH.with(|catalogue| f.write_str(&catalogue.say(self)))
    }
}
