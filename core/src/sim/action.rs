//! What a scenario, or the person at the page, does to a run.

use super::{Delay, Level, MessageName, NodeId, Param, Params, Resource, Tick};

#[derive(Clone, Debug, PartialEq)]
pub struct Event {
    pub at: Tick,
    pub action: Action,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Crash {
        node: NodeId,
        during: Option<SendCut>,
    },
    Recover(NodeId),
    Disconnect(NodeId),
    Reconnect(NodeId),
    Pause(NodeId),
    Resume(NodeId),
    Signal {
        node: NodeId,
        resource: Resource,
        level: Level,
        over: Tick,
        noise: Level,
    },
    /// Nodes in no group keep their links.
    Partition {
        groups: Vec<Vec<NodeId>>,
        silent: bool,
    },
    Heal,
    Cut {
        link: LinkChoice,
        silent: bool,
    },
    Mend(LinkChoice),
    Delay {
        delay: Delay,
        link: Option<LinkChoice>,
    },
    Loss {
        percent: u8,
        link: Option<LinkChoice>,
    },
    /// Random state and incoming channels when `set` is `None`.
    Corrupt {
        node: NodeId,
        set: Option<Params>,
    },
    /// Forces `node` to suspect `peer`, or stops forcing it.
    Suspect {
        node: NodeId,
        peer: NodeId,
        forced: bool,
    },
    Message {
        name: MessageName,
        fate: MessageFate,
    },
    /// `arguments` has a value for each of the command's parameters.
    Command {
        command: &'static Command,
        node: Option<NodeId>,
        arguments: Params,
    },
}

/// An action that a protocol declares for itself. Its text is `action-VERB`.
#[derive(Debug, PartialEq)]
pub struct Command {
    pub verb: &'static str,
    /// What the verb's own key holds, as a parameter named like the verb; a
    /// node when `None`.
    pub subject: Option<Param>,
    pub options: &'static [Param],
}

/// Where a crash cuts the node's next sending step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SendCut {
    pub after_sends: u32,
    /// Only messages of this kind count.
    pub kind: Option<&'static str>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LinkChoice {
    pub from: NodeId,
    pub to: NodeId,
    pub one_way: bool,
}

impl LinkChoice {
    pub fn both_ways(from: NodeId, to: NodeId) -> Self {
        Self { from, to, one_way: false }
    }

    pub fn directions(self) -> impl Iterator<Item = (NodeId, NodeId)> {
        [(self.from, self.to), (self.to, self.from)].into_iter().take(if self.one_way {
            1
        } else {
            2
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MessageFate {
    Drop,
    Duplicate,
    Postpone(Tick),
    Hold,
    /// Arrives at once, held or not.
    Deliver,
}

impl Action {
    pub fn crash(node: NodeId) -> Self {
        Self::Crash { node, during: None }
    }

    /// The radio signal jumps to `level`.
    pub fn signal(node: NodeId, level: Level) -> Self {
        Self::Signal { node, resource: Resource::Signal, level, over: 0, noise: 0 }
    }

    /// The one node that the action is about, if any.
    pub fn node(&self) -> Option<NodeId> {
        match *self {
            Self::Crash { node, .. }
            | Self::Recover(node)
            | Self::Disconnect(node)
            | Self::Reconnect(node)
            | Self::Pause(node)
            | Self::Resume(node)
            | Self::Signal { node, .. }
            | Self::Corrupt { node, .. }
            | Self::Suspect { node, .. } => Some(node),
            Self::Command { node, .. } => node,
            _ => None,
        }
    }
}
