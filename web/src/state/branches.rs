//! Branches: acting in the past keeps the old future beside the new one.

use std::rc::Rc;

use hearsay_core::scenario::{self, Link, MAX_BRANCHES};
use hearsay_core::sim::Position;
use hearsay_core::{Scenario, text};

use super::{Notice, State};

#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    pub name: String,
    pub scenario: Rc<Scenario>,
    pub position: Position,
    /// The furthest that anyone has looked. Before it lies the past.
    seen: Position,
}

/// All that undo restores.
#[derive(Clone, Debug, PartialEq)]
pub struct Tree {
    pub all: Rc<[Branch]>,
    pub shown: usize,
}

#[derive(Clone)]
pub enum Branching {
    Switch(usize),
    Rename(usize, String),
    Delete(usize),
    /// A copy of the branch shown.
    Fork,
}

impl Tree {
    pub fn of(link: &Link) -> Self {
        let only = [scenario::Branch { name: "A".into(), scenario: None, position: link.position }];
        let listed = if link.branches.is_empty() { &only } else { &link.branches[..] };
        let branch = |it: &scenario::Branch| {
            let position = if it.scenario.is_some() { it.position } else { link.position };
            let scenario = Rc::new(it.scenario.as_ref().unwrap_or(&link.scenario).clone());
            Branch { name: it.name.clone(), scenario, position, seen: position }
        };
        let shown = listed.iter().position(|it| it.scenario.is_none()).unwrap_or(0);
        Self { all: listed.iter().map(branch).collect(), shown }
    }

    pub fn current(&self) -> &Branch {
        &self.all[self.shown]
    }

    /// As a link carries them. One branch that nobody named is not worth the room.
    pub fn listed(&self) -> Vec<scenario::Branch> {
        let listed = self.all.iter().enumerate().map(|(index, it)| scenario::Branch {
            name: it.name.clone(),
            scenario: (index != self.shown).then(|| Scenario::clone(&it.scenario)),
            position: it.position,
        });
        if self.all.len() == 1 && self.all[0].name == "A" { Vec::new() } else { listed.collect() }
    }

    pub(super) fn seen(&self) -> Position {
        self.current().seen
    }
}

impl State {
    /// The branches, with the one shown brought up to date.
    pub fn tree(&self) -> Tree {
        let mut all = self.tree.all.to_vec();
        let shown = &mut all[self.tree.shown];
        shown.scenario = self.scenario().clone();
        (shown.position, shown.seen) = (self.goal.unwrap_or(self.position), self.seen);
        Tree { all: all.into(), shown: self.tree.shown }
    }

    /// Carries on in a new branch. Returns why it could not, if so.
    pub(super) fn fork(&mut self) -> Option<Notice> {
        let mut all = self.tree().all.to_vec();
        if all.len() >= MAX_BRANCHES {
            return Some(Notice {
                text: text!("branches-full", limit = MAX_BRANCHES),
                is_error: false,
            });
        }
        let mut letters = ('A'..='Z').map(String::from);
        let name =
            letters.find(|letter| all.iter().all(|it| it.name != *letter)).unwrap_or_default();
        all.push(Branch { name, ..all[self.tree.shown].clone() });
        self.tree = Tree { shown: all.len() - 1, all: all.into() };
        None
    }

    pub(super) fn branch(&mut self, branching: Branching) {
        let Tree { all, shown } = self.tree();
        let mut all = all.to_vec();
        match branching {
            Branching::Switch(shown) if shown < all.len() => {
                self.restore(Tree { all: all.into(), shown })
            }
            Branching::Rename(index, name) if index < all.len() && !name.trim().is_empty() => {
                self.remember();
                all[index].name = name.trim().to_owned();
                self.tree.all = all.into();
            }
            Branching::Delete(index) if index < all.len() && all.len() > 1 => {
                self.remember();
                all.remove(index);
                let shown = if index <= shown { shown.saturating_sub(1) } else { shown };
                self.restore(Tree { all: all.into(), shown });
            }
            Branching::Fork => {
                self.remember();
                self.notice = self.fork();
            }
            _ => {}
        }
    }
}
