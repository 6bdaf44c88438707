//! Joins a protocol's nodes to the kernel. Only this file is compiled once per
//! protocol, which keeps the page small.

use super::kernel::{Input, Kernel};
use super::{
    Boot, Context, Digest, Ending, Finding, Logged, Machine, Message, MessageName, NodeDetails,
    NodeId, PerNode, Protocol, ProtocolInfo, Setup, Snapshot, Step, Tape, Tick, Trace, Variables,
};

/// A machine before its first step.
pub fn start<P: Protocol>(info: &'static ProtocolInfo, setup: &Setup) -> Box<dyn Machine> {
    let mut kernel = Kernel::new(info, setup, P::monitors(setup));
    if let Some(oracle) = P::oracle(setup) {
        kernel.play(oracle);
    }
    let nodes = PerNode::from_fn(setup.nodes, |node| boot(&kernel, node));
    Box::new(Engine::<P> { kernel, nodes, payloads: Vec::new() })
}

fn boot<P: Protocol>(kernel: &Kernel, me: NodeId) -> P {
    let setup = kernel.setup();
    P::new(&Boot {
        me,
        nodes: setup.nodes,
        neighbours: kernel.world.links.neighbours(me),
        heard: kernel
            .world
            .everyone
            .filter(|from| kernel.world.links.neighbours(from).contains(me)),
        value: kernel.world.values[me],
        variant: setup.variant,
        params: &setup.params,
    })
}

#[derive(Clone)]
struct Engine<P: Protocol> {
    kernel: Kernel,
    nodes: PerNode<P>,
    /// Message bodies, by the slots that the kernel hands out.
    payloads: Vec<P::Message>,
}

impl<P: Protocol> Engine<P> {
    fn handle(&mut self, me: NodeId, input: &Input) {
        let node = &mut self.nodes[me];
        let cx = &mut Context { me, kernel: &mut self.kernel, payloads: &mut self.payloads };
        match *input {
            Input::Start => node.on_start(cx),
            Input::Recover => {
                let crashed = std::mem::replace(node, boot(cx.kernel, me));
                node.restore(&crashed);
                node.on_start(cx);
            }
            Input::Message { from, slot } => {
                let message = cx.payloads[slot as usize].clone();
                node.on_message(cx, from, message);
            }
            Input::Timer(timer) => node.on_timer(cx, timer),
            Input::Signal(signal) => node.on_signal(cx, signal),
            Input::Corrupt(ref set) => node.on_corrupt(cx, set.as_deref()),
            Input::Command(ref command) => node.on_command(cx, command.0, &command.1),
        }
    }
}

impl<P: Protocol> Machine for Engine<P> {
    fn step(&mut self, log: Option<&mut Vec<Logged>>) -> Result<Step, Ending> {
        // By reference: copying the fresh result would stall the processor.
        match self.kernel.begin_step() {
            Ok(Some((node, ref input))) => self.handle(node, input),
            Ok(None) => {}
            Err(ending) => return Err(ending),
        }
        Ok(self.kernel.end_step(log))
    }

    fn taped_step(&mut self, tape: &mut Tape) -> Result<Step, Ending> {
        let before = self.kernel.troubled();
        self.kernel.transits = Some(std::mem::take(&mut tape.transits));
        let step = self.step(Some(&mut tape.log));
        tape.transits = self.kernel.transits.take().unwrap_or_default();
        tape.shifted = self.kernel.troubled() != before;
        step
    }

    fn read(&self, message: MessageName) -> Option<Variables> {
        Some(self.payloads[self.kernel.slot_of(message)? as usize].fields())
    }

    fn traced_step(&mut self) -> Result<Trace, Ending> {
        self.kernel.lines = Some(Vec::new());
        let step = self.step(None);
        self.kernel.take_trace(step)
    }

    fn idle_until(&mut self, tick: Tick) {
        self.kernel.idle_until(tick);
    }

    fn fork(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn load(&self) -> usize {
        self.kernel.load()
    }

    fn steps(&self) -> u32 {
        self.kernel.world.step
    }

    fn digest(&self) -> Digest {
        self.kernel.digest
    }

    fn sent(&self) -> Vec<(&'static str, u32)> {
        self.kernel.sent_by_kind()
    }

    fn findings(&self) -> Vec<Finding> {
        self.kernel.findings()
    }

    fn snapshot(&self, tick: Tick) -> Snapshot {
        self.kernel.snapshot(
            tick,
            &|node| self.nodes[node].caption().filter(|_| !self.kernel.is_interrupted(node)),
            &|node, peer| self.nodes[node].opinion(peer),
            &|slot| self.payloads[slot as usize].fields(),
        )
    }

    fn details(&self, node: NodeId) -> NodeDetails {
        let state = &self.nodes[node];
        NodeDetails {
            variables: state.variables(),
            output: state.output(&self.kernel.world.beliefs[node]),
            waiting: state.waiting(),
        }
    }
}
