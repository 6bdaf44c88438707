//! Joins a protocol's sensors to the air.

use super::air::{Air, Turn};
use super::{Boot, Context, PULSE, RadioView, Sensor};
use crate::fields;
use crate::sim::{
    Digest, Ending, Finding, LineRun, Logged, Machine, NodeDetails, NodeId, PerNode, ProtocolInfo,
    Setup, Snapshot, Step, Tape, Tick, Trace,
};

/// A machine before its first step.
pub fn start<S: Sensor>(_: &'static ProtocolInfo, setup: &Setup) -> Box<dyn Machine> {
    let sensors = PerNode::from_fn(setup.nodes, |node| {
        let value = setup.values[node.index()];
        S::new(&Boot { value, variant: setup.variant, params: &setup.params })
    });
    Box::new(Engine { air: Air::new(setup, S::monitors()), sensors })
}

#[derive(Clone)]
struct Engine<S> {
    air: Air,
    sensors: PerNode<S>,
}

impl<S: Sensor> Engine<S> {
    fn advance(
        &mut self,
        mut log: Option<&mut Vec<Logged>>,
        lines: Option<&mut Vec<LineRun>>,
    ) -> Result<Step, Ending> {
        let Self { air, sensors } = self;
        let turn = air.next_turn(&|node, draws| {
            (sensors[node].sends(&mut Context { draws, lines: None }), sensors[node].phase())
        })?;
        let actor = air.open_step(turn);
        let traced = lines.is_some();
        match turn {
            Turn::Event(position) => air.apply_event(position),
            // The choice was made as the round opened; making it again shows its lines.
            Turn::Send(node) => {
                if traced {
                    sensors[node].sends(&mut Context { draws: air.draws(node), lines });
                }
                air.send(node);
            }
            Turn::Listen(node) => {
                let cx = &mut Context { draws: air.draws(node), lines };
                if traced && !air.marks[node].sent {
                    sensors[node].sends(cx);
                }
                let hearing = air.listen(node);
                cx.at(hearing.line());
                let decision = sensors[node].hear(cx, hearing.heard());
                air.conclude(node, hearing, decision, log.as_deref_mut());
            }
        }
        Ok(air.end_step(actor, log))
    }
}

impl<S: Sensor> Machine for Engine<S> {
    fn step(&mut self, log: Option<&mut Vec<Logged>>) -> Result<Step, Ending> {
        self.advance(log, None)
    }

    fn taped_step(&mut self, tape: &mut Tape) -> Result<Step, Ending> {
        let step = self.step(Some(&mut tape.log))?;
        tape.shifted = self.air.crashed_after.is_some();
        if let Some(node) = step.node.filter(|_| !step.scripted) {
            let (truth, mark) = (self.air.world.sensors[node], self.air.marks[node]);
            match mark.hearing {
                _ if truth.off_air => {}
                None if mark.sent => tape.pulse(step.tick, truth.cell, self.steps()),
                Some(it) if it.heard().is_noise() => tape.hear(step.tick, truth.cell, self.steps()),
                _ => {}
            }
        }
        Ok(step)
    }

    fn traced_step(&mut self) -> Result<Trace, Ending> {
        let mut lines = Vec::new();
        let step = self.advance(None, Some(&mut lines))?;
        Ok(Trace { step, cause: self.air.cause, lines, crashed_after: self.air.crashed_after })
    }

    /// Nothing happens between the steps of the radio.
    fn idle_until(&mut self, _: Tick) {}

    fn fork(&self) -> Box<dyn Machine> {
        Box::new(self.clone())
    }

    fn steps(&self) -> u32 {
        self.air.world.step
    }

    fn digest(&self) -> Digest {
        self.air.digest
    }

    fn sent(&self) -> Vec<(&'static str, u32)> {
        vec![(PULSE, self.air.sent)]
    }

    fn findings(&self) -> Vec<Finding> {
        self.air.findings()
    }

    fn snapshot(&self, tick: Tick) -> Snapshot {
        let world = &self.air.world;
        let witness = &self.sensors[world.alive().next().map_or(NodeId(1), |(node, _)| node)];
        let decision = |(node, _)| Some(world.decision(node)?.0.clone());
        let radio = RadioView {
            medium: world.medium,
            round: self.air.round_view(),
            decisions: world.sensors.iter().map(decision).collect(),
            contests: self.sensors.iter().filter_map(|(_, sensor)| sensor.contest()).collect(),
            result: witness.contest(),
            delivered: witness.delivered(),
        };
        self.air.snapshot(tick, radio, &|node| self.sensors[node].caption())
    }

    fn details(&self, node: NodeId) -> NodeDetails {
        let (decision, decided_at) = self.air.world.decision(node).unzip();
        NodeDetails {
            variables: self.sensors[node].variables(),
            output: fields![decision = decision, decided_at = decided_at],
            waiting: None,
        }
    }
}
