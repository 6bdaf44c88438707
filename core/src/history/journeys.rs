//! Each message's way through the run, whatever became of it.

use super::History;
use crate::order::Order;
use crate::sim::{Action, FlightState, MessageFate, MessageName, Tick, Variables};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// By this step.
    Received(u32),
    Lost,
    /// Still on its way where the run ends, or where it is computed to.
    Travelling,
    /// The same, but unable to move.
    Stuck,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Journey {
    pub name: MessageName,
    pub routine: bool,
    /// The step that sent it.
    pub origin: u32,
    pub end: End,
    /// When it ended, or will.
    pub until: Tick,
}

pub struct Losses(Vec<(u32, MessageName)>);

impl Losses {
    pub fn sent_in(&self, step: u32) -> impl Iterator<Item = MessageName> {
        let from = self.0[self.0.partition_point(|loss| loss.0 < step)..].iter();
        from.take_while(move |loss| loss.0 == step).map(|loss| loss.1)
    }
}

impl History {
    /// The messages between different nodes that were under way at or after `tick`.
    pub fn journeys(&self, tick: Tick) -> impl Iterator<Item = Journey> {
        let kinds = (self.scenario.protocol.kinds)();
        let transits = &self.tape.transits;
        let ended = transits[transits.partition_point(|it| it.tick < tick)..].iter();
        let ended = ended.filter(|it| it.from != it.to).map(move |it| {
            let kind = kinds[usize::from(it.kind)];
            Journey {
                name: MessageName { kind: kind.name, from: it.from, to: it.to, number: it.number },
                routine: kind.routine,
                origin: it.origin,
                end: if it.delivered { End::Received(it.step) } else { End::Lost },
                until: it.tick,
            }
        });
        let last = self.scenario.setup.until - 1;
        let open = self.frontier.snapshot(last).flights.into_iter().map(move |flight| {
            let (end, until) = match flight.state {
                FlightState::Travelling { arrives, .. } => (End::Travelling, arrives),
                _ => (End::Stuck, last),
            };
            Journey {
                name: flight.name,
                routine: flight.routine,
                origin: flight.origin,
                end,
                until,
            }
        });
        ended.chain(open)
    }

    /// The messages that were lost, by the step that sent them.
    pub fn losses(&self) -> Losses {
        let lost = self.journeys(0).filter(|journey| journey.end == End::Lost);
        let mut losses: Vec<_> = lost.map(|journey| (journey.origin, journey.name)).collect();
        losses.order_by_key(|loss| loss.0);
        Losses(losses)
    }

    /// The messages that the scenario holds back at some time.
    pub fn held(&self) -> Vec<MessageName> {
        let held = self.scenario.setup.events.iter().filter_map(|event| match event.action {
            Action::Message { name, fate: MessageFate::Hold } => Some(name),
            _ => None,
        });
        held.collect()
    }

    /// What the message carries. `None` if it was lost as it was sent.
    pub fn read(&mut self, journey: &Journey) -> Option<Variables> {
        let sent = self.at_step(journey.origin);
        self.machine(sent).read(journey.name)
    }
}
