//! The changes that a person at the page makes to a scenario.

use std::mem::discriminant;

use super::Scenario;
use crate::sim::{Action, Domain, Event, LinkChoice, NodeId, Params, ProtocolInfo, Tick, limits};

/// How far a run goes on after an intervention at its very end.
const AFTERMATH: Tick = 1000;
const RADIO_AFTERMATH: Tick = 50;

impl Scenario {
    /// Whether the protocol can take the action at all.
    pub fn allows(&self, action: &Action) -> bool {
        let abilities = self.protocol.abilities;
        match action {
            Action::Recover(_) => abilities.recovery,
            Action::Corrupt { .. } => !abilities.corruptible.is_empty(),
            Action::Suspect { .. } => abilities.forced_suspicions,
            Action::Command { command, .. } => abilities.commands.contains(command),
            Action::Crash { .. }
            | Action::Disconnect(_)
            | Action::Reconnect(_)
            | Action::Partition { .. }
            | Action::Heal => true,
            // Sensors have no links, named messages or resources, and all keep in step.
            Action::Cut { .. }
            | Action::Mend(_)
            | Action::Delay { .. }
            | Action::Loss { .. }
            | Action::Message { .. }
            | Action::Signal { .. }
            | Action::Pause(_)
            | Action::Resume(_) => !self.protocol.radio,
        }
    }

    /// Adds an event after the others of its tick. Later events of the same
    /// control are dropped, since they would undo it; all others stay.
    pub fn intervene(&mut self, at: Tick, action: Action) {
        let setup = &mut self.setup;
        setup.events.retain(|event| event.at <= at || !same_control(&event.action, &action));
        setup.events.push(Event { at, action });
        if at + 1 >= setup.until {
            let aftermath = if self.protocol.radio { RADIO_AFTERMATH } else { AFTERMATH };
            setup.until = (at + aftermath).min(limits::UNTIL);
        }
    }

    /// When `node` is first told to crash.
    pub fn crash_time(&self, node: NodeId) -> Option<Tick> {
        self.first_crash(node).map(|position| self.setup.events[position].at)
    }

    /// Moves, adds or removes the node's first crash.
    pub fn set_crash_time(&mut self, node: NodeId, at: Option<Tick>) {
        match (self.first_crash(node), at) {
            (Some(position), Some(at)) => self.setup.events[position].at = at,
            (Some(position), None) => _ = self.setup.events.remove(position),
            (None, Some(at)) => self.setup.events.push(Event { at, action: Action::crash(node) }),
            (None, None) => {}
        }
    }

    fn first_crash(&self, node: NodeId) -> Option<usize> {
        let events = &self.setup.events;
        (0..events.len())
            .filter(|&n| matches!(events[n].action, Action::Crash { node: p, .. } if p == node))
            .min_by_key(|&n| events[n].at)
    }

    /// The same nodes, network and faults under another protocol, less the
    /// events that it cannot take.
    pub fn under(&self, protocol: &'static ProtocolInfo) -> Self {
        if protocol.radio != self.protocol.radio {
            // Links and the radio share neither their limits nor their faults.
            return Self::new(protocol, self.setup.nodes.min(protocol.max_nodes));
        }
        let mut other = Self { protocol, picture: None, ..self.clone() };
        other.setup.variant = protocol.variants[0];
        if self.setup.network.reliable == self.protocol.reliable_links {
            other.setup.network.reliable = protocol.reliable_links;
        }
        other.set_params(&self.params_for(protocol));
        let kinds = (protocol.kinds)();
        let has = |name: &str| kinds.iter().any(|kind| kind.name == name);
        let fits = |event: &&Event| match event.action {
            Action::Message { name, .. } => has(name.kind),
            Action::Crash { during: Some(cut), .. } => cut.kind.is_none_or(has),
            ref action => other.allows(action),
        };
        other.setup.events = self.setup.events.iter().filter(fits).cloned().collect();
        other
    }

    /// The parameters that mean the same to `protocol`. A choice left at its
    /// default, such as an algorithm's own detector, is not one to pass on.
    fn params_for(&self, protocol: &ProtocolInfo) -> Params {
        let mut kept = Params::default();
        for (param, value) in self.setup.params.iter() {
            let shared =
                protocol.all_params().any(|own| own == param && own.domain == param.domain);
            let unchosen =
                matches!(param.domain, Domain::Choice(_)) && value == (param.default)(&self.setup);
            if shared && !unchosen {
                kept.set(param, value);
            }
        }
        kept
    }
}

fn same_control(a: &Action, b: &Action) -> bool {
    use Action::*;
    let ends = |link: &LinkChoice| (link.from.min(link.to), link.from.max(link.to));
    match (a, b) {
        (Partition { .. } | Heal, Partition { .. } | Heal) => true,
        (Cut { link: x, .. } | Mend(x), Cut { link: y, .. } | Mend(y)) => ends(x) == ends(y),
        (Disconnect(p) | Reconnect(p), Disconnect(q) | Reconnect(q)) => p == q,
        (Pause(p) | Resume(p), Pause(q) | Resume(q)) => p == q,
        (Crash { node: p, .. } | Recover(p), Crash { node: q, .. } | Recover(q)) => p == q,
        (Signal { resource: x, .. }, Signal { resource: y, .. }) => x == y && a.node() == b.node(),
        (Suspect { peer: x, .. }, Suspect { peer: y, .. }) => x == y && a.node() == b.node(),
        (
            Delay { link: x, .. } | Loss { link: x, .. },
            Delay { link: y, .. } | Loss { link: y, .. },
        ) => x == y && discriminant(a) == discriminant(b),
        (Command { command: x, node: None, .. }, Command { command: y, node: None, .. }) => x == y,
        _ => false,
    }
}
