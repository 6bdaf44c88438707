//! Lampson's table for Paxos: views by agents, and what a next primary may propose.

use crate::properties::course::facts::Fact;
use crate::protocols::course::quorum;
use crate::sim::{Logged, NodeId, NodeSet, PerNode, Round, Setup, Value};
use crate::sorted_map::SortedMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Init,
    Out,
    Voted(Value),
    /// A vote lost in a crash: the agent will claim to be out.
    Forgotten(Value),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    Open,
    /// Too many agents are out for it ever to succeed.
    Null,
    /// A quorum has its value, but its primary has not decided.
    Successful,
    Decided,
}

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub number: Round,
    pub primary: NodeId,
    /// What the primary proposed, and whom it had heard.
    pub proposal: Option<(Value, NodeSet)>,
    pub states: PerNode<State>,
    pub fate: Fate,
}

impl View {
    fn count(&self, among: NodeSet, wanted: impl Fn(State) -> bool) -> u32 {
        among.filter(|agent| wanted(self.states[agent])).len()
    }
}

/// What a primary may propose.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Allowed {
    /// Nothing, until it has heard this many more agents.
    TooFew(u32),
    /// It knows every view to be null. These are the values that it has seen, sorted.
    Any(Vec<Value>),
    /// For all it knows `view` has succeeded, so only these, sorted.
    Only { values: Vec<Value>, view: Round },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub agents: NodeSet,
    pub quorum: u32,
    /// The views that a primary has opened, in order.
    pub views: Vec<View>,
}

impl Table {
    pub fn of(log: &[Logged], setup: &Setup) -> Self {
        // Primaries that are cut off from one another open their views in any order.
        let opened = |entry: &Logged| {
            let Fact::Opens { view: number } = Fact::of(&entry.report)? else { return None };
            let (primary, states) = (entry.node, PerNode::new(setup.nodes, State::Init));
            Some((number, View { number, primary, proposal: None, states, fate: Fate::Open }))
        };
        let mut views: SortedMap<Round, View> = log.iter().filter_map(opened).collect();
        let mut joined = PerNode::new(setup.nodes, 0);
        for &Logged { node, ref report, .. } in log {
            match Fact::of(report) {
                Some(Fact::Joins { view }) => joined[node] = view,
                Some(Fact::Proposes { round, value, quorum }) => {
                    views.entry(round).and_modify(|view| view.proposal = Some((value, quorum)));
                }
                Some(Fact::Accepts { view, value }) => {
                    views.entry(view).and_modify(|view| view.states[node] = State::Voted(value));
                }
                Some(Fact::Concludes { round, .. }) => {
                    views.entry(round).and_modify(|view| view.fate = Fate::Decided);
                }
                Some(Fact::Forgets {}) => views.values_mut().for_each(|view| {
                    if let State::Voted(value) = view.states[node] {
                        view.states[node] = State::Forgotten(value);
                    }
                }),
                _ => {}
            }
        }
        let (agents, quorum) = (NodeSet::all(setup.nodes), quorum(setup.nodes, setup.variant));
        for view in views.values_mut() {
            for agent in agents {
                if view.states[agent] == State::Init && view.number < joined[agent] {
                    view.states[agent] = State::Out;
                }
            }
            let out = view.count(agents, |state| state == State::Out);
            let voted = agents.len() - out - view.count(agents, |state| state == State::Init);
            if view.fate == Fate::Open && voted >= quorum {
                view.fate = Fate::Successful;
            } else if agents.len() - out < quorum {
                view.fate = Fate::Null;
            }
        }
        Self { agents, quorum, views: views.into_values().collect() }
    }

    /// The views before number `view`.
    fn before(&self, view: Round) -> &[View] {
        &self.views[..self.views.partition_point(|earlier| earlier.number < view)]
    }

    /// The choice of the primary of `view` if `heard` answer it. Asking them
    /// closes the earlier views, so `init` counts as `out`.
    pub fn allowed(&self, view: Round, heard: NodeSet) -> Allowed {
        let heard = heard & self.agents;
        if heard.len() < self.quorum {
            return Allowed::TooFew(self.quorum - heard.len());
        }
        let mut values = Vec::new();
        for earlier in self.before(view).iter().rev() {
            let vote = |agent| match earlier.states[agent] {
                State::Voted(value) => Some(value),
                _ => None,
            };
            let Some(value) = heard.iter().find_map(vote) else { continue };
            // A null view's value was safe when proposed, and so still is.
            if let Err(place) = values.binary_search(&value) {
                values.insert(place, value);
            }
            let votes = earlier.count(heard, |state| matches!(state, State::Voted(_)));
            if votes + (self.agents - heard).len() >= self.quorum {
                return Allowed::Only { values, view: earlier.number };
            }
        }
        Allowed::Any(values)
    }

    /// The number after the latest view.
    pub fn next_view(&self) -> Round {
        self.views.last().map_or(1, |view| view.number + 1)
    }
}
