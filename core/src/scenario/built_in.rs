//! The gallery: the files in `core/scenarios`.

use super::Scenario;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BuiltIn {
    pub name: &'static str,
    pub source: &'static str,
}

/// The first is the one that a first visit shows.
pub const BUILT_IN: &[BuiltIn] = include!(concat!(env!("OUT_DIR"), "/scenarios.rs"));

impl BuiltIn {
    pub fn find(name: &str) -> Option<Self> {
        BUILT_IN.iter().copied().find(|built_in| built_in.name.eq_ignore_ascii_case(name.trim()))
    }

    pub fn scenario(self) -> Scenario {
        Scenario::parse(self.source).unwrap_or_else(|problem| panic!("{}: {problem}", self.name))
    }
}
