//! A handler's only way to sense and to act. Actions are recorded as effects
//! and applied in order after the handler, so that a crash can cut them short.

use super::kernel::{Kernel, Payload};
use super::{Digest, Level, Line, Message, NodeId, NodeSet, Report, Resource, Tick};

/// A timer has at most one deadline: setting it again replaces the old one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timer {
    pub name: &'static str,
    pub peer: Option<NodeId>,
}

impl Timer {
    pub const fn named(name: &'static str) -> Self {
        Self { name, peer: None }
    }

    /// A separate timer of the same name for each peer.
    pub fn of(self, peer: NodeId) -> Self {
        Self { peer: Some(peer), ..self }
    }
}

#[derive(Clone)]
pub(super) enum Effect {
    Send { from: NodeId, to: NodeSet, payload: Payload, content: u64 },
    Timer { timer: Timer, after: Option<Tick> },
    Report(Report),
}

pub struct Context<'a, M> {
    pub(super) me: NodeId,
    pub(super) kernel: &'a mut Kernel,
    pub(super) payloads: &'a mut Vec<M>,
}

impl<M: Message> Context<'_, M> {
    pub fn me(&self) -> NodeId {
        self.me
    }

    /// The node's clock.
    pub fn now(&self) -> Tick {
        self.kernel.world.now
    }

    /// Measures one of the node's own resources.
    pub fn level(&self, resource: Resource) -> Level {
        self.kernel.world.level(self.me, resource, self.now())
    }

    /// A seeded draw in `low..=high`.
    pub fn draw(&mut self, low: u32, high: u32) -> u32 {
        self.kernel.choose(self.me, low, high)
    }

    /// Records that the handler runs `line` of the pseudocode.
    #[inline]
    pub fn at(&mut self, line: impl Line) {
        self.kernel.notable |= !line.routine();
        if let Some(lines) = &mut self.kernel.lines {
            lines.push((self.kernel.effects.len(), line.run()));
        }
    }

    /// Sends to one node or to a set, lowest number first. A message to oneself
    /// arrives in the same tick, without using the network.
    pub fn send(&mut self, to: impl Into<NodeSet>, message: impl Into<M>) {
        self.post(self.me, to.into(), message.into());
    }

    /// Puts junk on the link from `from` to this node. For corruption only.
    pub fn plant(&mut self, from: NodeId, message: impl Into<M>) {
        self.post(from, self.me.into(), message.into());
    }

    fn post(&mut self, from: NodeId, to: NodeSet, message: M) {
        let mut content = Digest::default();
        message.absorb(&mut content);
        let payload = Payload { slot: self.kernel.slots.acquire(), kind: message.kind() };
        match self.payloads.get_mut(payload.slot as usize) {
            Some(reused) => *reused = message,
            None => self.payloads.push(message),
        }
        self.kernel.effects.push(Effect::Send { from, to, payload, content: content.0 });
    }

    /// Crashes another node at once, through a power switch that needs no network.
    pub fn kill(&mut self, peer: NodeId) {
        debug_assert_ne!(peer, self.me);
        self.kernel.kill(peer);
    }

    /// Fires after at least one tick, so that time always advances.
    pub fn set_timer(&mut self, timer: Timer, after: Tick) {
        self.kernel.effects.push(Effect::Timer { timer, after: Some(after.max(1)) });
    }

    pub fn cancel_timer(&mut self, timer: Timer) {
        self.kernel.effects.push(Effect::Timer { timer, after: None });
    }

    /// Tells the node's user, and so the monitors, what it has concluded.
    #[inline]
    pub fn report(&mut self, report: Report) {
        self.kernel.effects.push(Effect::Report(report));
    }
}
