//! The part of the simulator that does not depend on the protocol's types.
//! This file picks the next step.

mod effects;
mod faults;
mod inspect;
mod oracle;
mod queue;
mod slots;
mod tamper;
mod transit;

use std::rc::Rc;

use oracle::{Playing, Turn};
use queue::Queue;
pub use slots::Payload;
use slots::Slots;
use transit::Flight;

use super::context::Effect;
use super::{
    Cause, Digest, Ending, Kind, LineRun, MessageFate, MessageName, Monitor, NodeId, NodeSet,
    Params, PerNode, ProtocolInfo, Purpose, SendCut, Setup, Signal, Tick, Timer, Transit, World,
    limits,
};

/// What a node is asked to handle.
pub enum Input {
    Start,
    Recover,
    Message { from: NodeId, slot: u32 },
    Timer(Timer),
    Signal(Signal),
    Corrupt(Option<Box<Params>>),
    Command(Box<(&'static str, Params)>),
}

#[derive(Clone)]
enum Pending {
    Arrival(Flight),
    Start(NodeId),
    /// Stale unless the node still holds `serial` for this timer.
    Timer {
        node: NodeId,
        serial: u64,
    },
    Signal(NodeId, Signal),
    Oracle {
        node: NodeId,
        peer: NodeId,
        turn: Turn,
    },
    /// A ramp reaches or leaves 0.
    Air(NodeId),
}

impl Pending {
    fn node(&self) -> NodeId {
        match *self {
            Self::Arrival(Flight { to: node, .. })
            | Self::Start(node)
            | Self::Timer { node, .. }
            | Self::Signal(node, _)
            | Self::Oracle { node, .. }
            | Self::Air(node) => node,
        }
    }
}

/// Shared by all checkpoints of a run.
struct Plan {
    info: &'static ProtocolInfo,
    setup: Setup,
    /// Ticks and positions of the events, in the order they apply.
    script: Vec<(Tick, usize)>,
    /// Each kind with a hash of its name: draws and digests must not depend on
    /// the order in which kinds are declared.
    kinds: Vec<(Kind, u64)>,
    /// Positions of the monitors that read reports.
    readers: Vec<usize>,
}

#[derive(Clone, Default)]
struct Host {
    timers: Vec<(Timer, u64)>,
    choices: u64,
    doom: Option<SendCut>,
    /// Outgoing links whose cut the link layer has reported.
    reported_down: NodeSet,
    /// Crashed in mid-step, so its variables tell of things that it never did.
    interrupted: bool,
}

#[derive(Clone)]
pub struct Kernel {
    plan: Rc<Plan>,
    scripted: usize,
    pub world: World,
    pub digest: Digest,
    monitors: Vec<Box<dyn Monitor>>,
    hosts: PerNode<Host>,
    oracle: Option<Box<Playing>>,
    queue: Queue<Pending>,
    timer_serial: u64,
    pub slots: Slots,
    /// Messages that cannot move for now.
    waiting: Vec<Flight>,
    /// What came due for paused nodes.
    backlog: Vec<Pending>,
    /// Fates of messages not yet sent.
    fates: Vec<(MessageName, MessageFate)>,
    /// Messages so far, by link and kind.
    numbers: Vec<u32>,
    sent_by_kind: Vec<u32>,
    sent: u32,

    // The step under way.
    actor: Option<NodeId>,
    pub effects: Vec<Effect>,
    pub notable: bool,
    /// When tracing: each line run, with the number of effects before it.
    pub lines: Option<Vec<(usize, LineRun)>>,
    /// When taping: what became of each message.
    pub transits: Option<Vec<Transit>>,
    crashed_after: Option<u32>,
    /// Goes off the air once its farewell has left.
    leaving: Option<NodeId>,
    /// Whether the monitors need to look again.
    changed: bool,
}

impl Kernel {
    pub fn new(
        info: &'static ProtocolInfo,
        setup: &Setup,
        monitors: Vec<Box<dyn Monitor>>,
    ) -> Self {
        let script = setup.script();
        let kinds: Vec<_> =
            (info.kinds)().into_iter().map(|kind| (kind, Digest::of_word(kind.name))).collect();
        let readers = (0..monitors.len()).filter(|&n| monitors[n].reads_reports()).collect();
        let mut queue = Queue::new();
        NodeId::all(setup.nodes).for_each(|node| queue.push(0, Pending::Start(node)));
        let mut kernel = Self {
            scripted: 0,
            world: World::new(setup),
            digest: Digest::default(),
            monitors,
            hosts: PerNode::new(setup.nodes, Host::default()),
            oracle: None,
            queue,
            timer_serial: 0,
            slots: Slots::default(),
            waiting: Vec::new(),
            backlog: Vec::new(),
            fates: Vec::new(),
            numbers: vec![0; usize::from(setup.nodes).pow(2) * kinds.len()],
            sent_by_kind: vec![0; kinds.len()],
            sent: 0,
            actor: None,
            effects: Vec::new(),
            notable: false,
            lines: None,
            transits: None,
            crashed_after: None,
            leaving: None,
            changed: true,
            plan: Rc::new(Plan { info, setup: setup.clone(), script, kinds, readers }),
        };
        kernel.judge();
        kernel
    }

    pub fn setup(&self) -> &Setup {
        &self.plan.setup
    }

    pub fn is_interrupted(&self, node: NodeId) -> bool {
        self.hosts[node].interrupted
    }

    pub fn load(&self) -> usize {
        self.queue.len() + self.waiting.len() + self.backlog.len()
    }

    pub fn choose(&mut self, node: NodeId, low: u32, high: u32) -> u32 {
        let host = &mut self.hosts[node];
        host.choices += 1;
        let draws = self.world.draws.keyed(node.0.into()).keyed(host.choices);
        draws.between(Purpose::Choice, low, high)
    }

    /// Moves to the next step, and says which handler it runs, if any.
    pub fn begin_step(&mut self) -> Result<Option<(NodeId, Input)>, Ending> {
        if self.world.step >= limits::STEPS {
            return Err(Ending::TooManySteps);
        }
        if self.load() > limits::MESSAGES_UNDER_WAY {
            return Err(Ending::TooManyMessages);
        }
        let until = self.setup().until;
        let due = self.idle_until(until - 1).min(until);
        if let Some(&(tick, position)) = self.plan.script.get(self.scripted)
            && tick <= due
            && tick < until
        {
            self.scripted += 1;
            let node = self.setup().events[position].action.node();
            self.notable = true;
            self.open_step(tick, node, Cause::Scripted(position), 0);
            return Ok(self.apply_event(position));
        }
        let Some(pending) = (due < until).then(|| self.queue.pop()).flatten() else {
            return Err(if self.is_settled() { Ending::Settled } else { Ending::TimeUp });
        };
        let node = pending.node();
        self.notable = matches!(&pending, Pending::Arrival(flight)
            if flight.from != flight.to && !self.plan.kinds[usize::from(flight.payload.kind)].0.routine);
        let (cause, input, word) = self.unpack(pending, due);
        self.open_step(due, Some(node), cause, word);
        Ok(Some((node, input)))
    }

    /// The cause and input of an entry that is a step, and its word in the digest.
    fn unpack(&mut self, pending: Pending, due: Tick) -> (Cause, Input, u64) {
        match pending {
            Pending::Arrival(flight) => {
                // The engine copies the body before anything can reuse the slot.
                self.slots.release(flight.payload.slot);
                self.tape(&flight, self.world.step + 1, due, true);
                let input = Input::Message { from: flight.from, slot: flight.payload.slot };
                (Cause::Delivery(self.name(&flight)), input, self.key(&flight))
            }
            Pending::Timer { node, serial } => {
                let position = self.armed(node, serial).expect("stale timers are not steps");
                let (timer, _) = self.hosts[node].timers.swap_remove(position);
                (Cause::Timer, Input::Timer(timer), 1)
            }
            Pending::Start(_) => (Cause::Start, Input::Start, 2),
            Pending::Signal(_, signal) => (Cause::Signal(signal), Input::Signal(signal), 3),
            Pending::Oracle { node, peer, turn } => {
                let signal = self.take_turn(node, peer, turn);
                (Cause::Signal(signal), Input::Signal(signal), 4)
            }
            Pending::Air(_) => unreachable!("a ramp is not a step"),
        }
    }

    fn open_step(&mut self, tick: Tick, node: Option<NodeId>, cause: Cause, word: u64) {
        self.world.now = tick;
        self.world.step += 1;
        self.world.cause = cause;
        self.actor = node;
        self.crashed_after = None;
        self.digest.absorb(u64::from(tick) << 16 | node.map_or(0, |node| u64::from(node.0)));
        self.digest.absorb(word);
    }

    /// Disposes of the entries up to `limit` that are not steps, stopping at
    /// the first step or scripted event. Returns the tick of the next entry.
    #[inline]
    pub fn idle_until(&mut self, limit: Tick) -> Tick {
        while let Some((tick, pending)) = self.queue.peek() {
            let scripted = || self.plan.script.get(self.scripted).is_some_and(|it| it.0 <= tick);
            if self.is_step(pending) || tick > limit || scripted() {
                return tick;
            }
            self.dispose_of_next(tick);
        }
        Tick::MAX
    }

    #[inline(never)]
    fn dispose_of_next(&mut self, tick: Tick) {
        let Some(pending) = self.queue.pop() else { return };
        self.world.now = tick;
        match pending {
            Pending::Air(node) => self.update_air(node),
            Pending::Arrival(flight) if !self.gets_through(&flight) => self.miss(flight),
            pending if self.is_void(&pending) => {}
            pending => self.backlog.push(pending),
        }
        self.judge();
    }

    #[inline]
    fn is_step(&self, pending: &Pending) -> bool {
        let ready = match pending {
            Pending::Arrival(flight) => self.gets_through(flight),
            Pending::Air(_) => false,
            other => !self.is_void(other),
        };
        ready && !self.world.paused.contains(pending.node())
    }

    /// Whether the entry has lost its purpose.
    fn is_void(&self, pending: &Pending) -> bool {
        match *pending {
            Pending::Timer { node, serial } => self.armed(node, serial).is_none(),
            Pending::Start(node) => self.world.ever_crashed.contains(node),
            Pending::Air(_) => false,
            _ => self.world.crashed.contains(pending.node()),
        }
    }

    fn armed(&self, node: NodeId, serial: u64) -> Option<usize> {
        self.hosts[node].timers.iter().position(|armed| armed.1 == serial)
    }

    /// Whether nothing more can happen, however long the run were.
    fn is_settled(&self) -> bool {
        self.scripted == self.plan.script.len()
            && self.queue.iter().all(|pending| self.is_void(pending))
    }

    fn judge(&mut self) {
        if std::mem::take(&mut self.changed) {
            self.monitors.iter_mut().for_each(|monitor| monitor.on_change(&self.world));
        }
    }
}
