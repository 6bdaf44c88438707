//! The contract between an algorithm and the simulator.

use std::fmt;

use super::{
    Belief, Command, Context, Datum, Kind, Listing, Machine, Message, Monitor, NodeId, NodeSet,
    Opinion, Oracle, Param, Params, Setup, Tick, Timer, Value, limits,
};
use crate::text::Text;

pub type Variables = Vec<(&'static str, Datum)>;

/// All that a node knows when it is switched on.
pub struct Boot<'a> {
    pub me: NodeId,
    pub nodes: u16,
    /// The nodes that it has a link to.
    pub neighbours: NodeSet,
    /// The nodes that have a link to it.
    pub heard: NodeSet,
    pub value: Value,
    pub variant: &'static str,
    pub params: &'a Params,
}

impl Boot<'_> {
    pub fn others(&self) -> NodeSet {
        NodeSet::all(self.nodes).without(self.me)
    }
}

/// News from the node's user or its link layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Signal {
    /// The user disconnects. What this step sends still leaves.
    Leave,
    /// The user reconnects.
    Return,
    /// Needs [`Abilities::link_reports`]. One end of the link is this node.
    Link { from: NodeId, to: NodeId, up: bool },
    /// Needs [`Abilities::forced_suspicions`]. It comes from the scenario, or
    /// from the protocol's [`Oracle`].
    Suspect { peer: NodeId, forced: bool },
}

/// One node of an algorithm: a state machine without input or output of its own.
pub trait Protocol: Clone + 'static {
    type Message: Message;

    fn new(boot: &Boot) -> Self;
    /// Runs at tick 0, and again after a recovery.
    fn on_start(&mut self, cx: &mut Context<Self::Message>);
    fn on_message(&mut self, cx: &mut Context<Self::Message>, from: NodeId, message: Self::Message);
    fn on_timer(&mut self, _cx: &mut Context<Self::Message>, _timer: Timer) {}
    fn on_signal(&mut self, _cx: &mut Context<Self::Message>, _signal: Signal) {}

    /// Takes the given values, or random ones and junk on the incoming links.
    /// Needs [`Abilities::corruptible`].
    fn on_corrupt(&mut self, _cx: &mut Context<Self::Message>, _set: Option<&Params>) {}

    /// Carries out one of [`Abilities::commands`] that names this node.
    fn on_command(&mut self, _cx: &mut Context<Self::Message>, _verb: &str, _arguments: &Params) {}

    /// Copies stable storage, and nothing else, from the node as it crashed.
    /// Needs [`Abilities::recovery`].
    fn restore(&mut self, _crashed: &Self) {}

    /// The idealised detector that the simulator is to play for the nodes.
    fn oracle(_setup: &Setup) -> Option<Oracle> {
        None
    }

    /// What judges a run. Monitors see reports and the world, never a node.
    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>>;

    fn variables(&self) -> Variables;

    /// The node's `output` in reports. `belief` holds what it has reported,
    /// which a crash in mid-step can leave behind its variables.
    fn output(&self, belief: &Belief) -> Variables;

    /// What the node takes `peer` to be, if it has a way of knowing.
    fn opinion(&self, _peer: NodeId) -> Option<Opinion> {
        None
    }

    /// A few words shown under the node.
    fn caption(&self) -> Option<Text> {
        None
    }

    /// What blocks the node, as a clause whose subject is the node.
    fn waiting(&self) -> Option<Text> {
        None
    }
}

/// The faults and news that only some protocols can take.
#[derive(Clone, Copy, Debug)]
pub struct Abilities {
    pub recovery: bool,
    pub forced_suspicions: bool,
    pub link_reports: bool,
    /// The variables that `corrupt` can set; none if it is not allowed.
    pub corruptible: &'static [Param],
    pub commands: &'static [Command],
}

impl Abilities {
    pub const NONE: Self = Self {
        recovery: false,
        forced_suspicions: false,
        link_reports: false,
        corruptible: &[],
        commands: &[],
    };
}

/// The parameters at fault, and why.
pub type Refusal = (Vec<Param>, Text);

/// What files, the command line and the page know of a protocol.
pub struct ProtocolInfo {
    pub id: &'static str,
    /// The first is the default.
    pub variants: &'static [&'static str],
    /// In groups, so that a part's parameters are listed once.
    pub params: &'static [&'static [Param]],
    /// The protocol's own listing first, then those of its parts.
    pub listings: fn(&Setup) -> Vec<&'static Listing>,
    pub reliable_links: bool,
    pub uses_values: bool,
    pub max_nodes: u16,
    /// Its proof needs the assumptions for progress only, never for safety.
    pub indulgent: bool,
    /// Sensors that share a radio medium, with rounds for ticks and no links.
    pub radio: bool,
    /// The parameter that no delay of `[network]` may exceed.
    pub delay_bound: Option<Param>,
    /// How long a run lasts when its file does not say.
    pub until: fn(&Setup) -> Tick,
    pub abilities: Abilities,
    /// The page's pictures that suit this protocol, best first.
    pub pictures: &'static [&'static str],
    /// A plainer protocol whose traffic, on the same faults, is worth comparing.
    pub baseline: Option<&'static str>,
    /// Refuses parameters that do not go together.
    pub check: fn(&Setup) -> Result<(), Refusal>,
    pub kinds: fn() -> Vec<Kind>,
    pub start: fn(&'static ProtocolInfo, &Setup) -> Box<dyn Machine>,
}

impl ProtocolInfo {
    /// The usual choices, to complete with struct update syntax.
    pub const fn of<P: Protocol>(id: &'static str) -> Self {
        Self::new(id, P::Message::kinds, super::start::<P>)
    }

    /// The same, for any machine.
    pub const fn new(
        id: &'static str,
        kinds: fn() -> Vec<Kind>,
        start: fn(&'static ProtocolInfo, &Setup) -> Box<dyn Machine>,
    ) -> Self {
        Self {
            id,
            variants: &["repaired"],
            params: &[],
            listings: |_| Vec::new(),
            reliable_links: true,
            uses_values: false,
            max_nodes: limits::NODES,
            indulgent: false,
            radio: false,
            delay_bound: None,
            // Time for a round led by each node, and some to spare.
            until: |setup| ((Tick::from(setup.nodes) + 12) * setup.network.delay.most).max(5000),
            abilities: Abilities::NONE,
            pictures: &[],
            baseline: None,
            check: |_| Ok(()),
            kinds,
            start,
        }
    }

    pub fn all_params(&self) -> impl Iterator<Item = Param> {
        self.params.iter().flat_map(|group| group.iter().copied())
    }

    pub fn name(&self) -> Text {
        Text::new(format!("protocol-{}", self.id))
    }
}

impl PartialEq for ProtocolInfo {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl fmt::Debug for ProtocolInfo {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.id)
    }
}
