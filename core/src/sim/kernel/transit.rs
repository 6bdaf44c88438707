//! A message's way from sender to receiver.

use super::{Kernel, Payload, Pending};
use crate::sim::{Draws, FlightState, MessageName, NodeId, NodeSet, Purpose, Tick, Transit};

#[derive(Clone, Copy, Debug)]
pub struct Flight {
    pub from: NodeId,
    pub to: NodeId,
    pub payload: Payload,
    pub number: u32,
    /// The step that sent it.
    pub origin: u32,
    /// Transmissions so far; each has its own draws.
    pub attempts: u32,
    pub state: FlightState,
}

impl Kernel {
    #[inline]
    pub(super) fn name(&self, flight: &Flight) -> MessageName {
        let kind = self.plan.kinds[usize::from(flight.payload.kind)].0.name;
        MessageName { kind, from: flight.from, to: flight.to, number: flight.number }
    }

    /// The name as one word, for draws and the digest.
    pub(super) fn key(&self, flight: &Flight) -> u64 {
        let kind = self.plan.kinds[usize::from(flight.payload.kind)].1;
        kind ^ link_key(flight) ^ u64::from(flight.number)
    }

    pub(super) fn send(&mut self, from: NodeId, to: NodeSet, payload: Payload, content: u64) {
        let kind = usize::from(payload.kind);
        let to = to & (self.world.links.neighbours(from) | from.into());
        self.digest.absorb(self.plan.kinds[kind].1 ^ content);
        self.digest.absorb(to.bits());
        let planted = self.actor != Some(from);
        for to in to {
            let position = self.world.links.position(from, to) * self.plan.kinds.len() + kind;
            self.numbers[position] += 1;
            self.slots.share(payload.slot);
            let (number, origin) = (self.numbers[position], self.world.step);
            let flight = Flight {
                from,
                to,
                payload,
                number,
                origin,
                attempts: 0,
                state: FlightState::AtSender,
            };
            if from == to {
                self.schedule(flight, self.world.now, false);
                continue;
            }
            if planted {
                self.transmit(Flight { state: FlightState::AtSender, ..flight });
                continue;
            }
            self.sent = self.sent.saturating_add(1);
            self.sent_by_kind[kind] = self.sent_by_kind[kind].saturating_add(1);
            if self.world.off_air().contains(from) {
                self.wait_or_lose(flight, FlightState::AtSender);
            } else {
                self.launch(flight);
            }
            if !self.fates.is_empty() {
                self.meet_fate(self.name(&flight));
            }
        }
        self.slots.release(payload.slot);
    }

    pub(super) fn transmit(&mut self, flight: Flight) {
        self.launch(flight);
    }

    /// Inlined for `send`, where a flight then never leaves the registers.
    #[inline(always)]
    fn launch(&mut self, mut flight: Flight) {
        let loss = self.world.links.loss(flight.from, flight.to);
        if loss == 100 && self.setup().network.reliable {
            // Resending is hopeless until the loss changes. The message counts
            // as gone, so that it does not need its sender on the air again.
            flight.attempts = flight.attempts.max(1);
            return self.wait_or_lose(flight, FlightState::AtSender);
        }
        let draws = self.world.draws.keyed(self.key(&flight)).keyed(flight.attempts.into());
        flight.attempts += 1;
        self.schedule(flight, self.arrival(&flight, draws), draws.percent(Purpose::Loss, loss));
    }

    #[inline(always)]
    fn arrival(&self, flight: &Flight, draws: Draws) -> Tick {
        let (network, now) = (&self.setup().network, self.world.now);
        let delay = self.world.links.delay(flight.from, flight.to);
        if now < network.stabilisation {
            let wild =
                draws.between(Purpose::Delay, delay.least, network.wild_delay.max(delay.most));
            return (now + wild).min(network.stabilisation + delay.most);
        }
        let draws =
            if network.fixed_delays { self.world.draws.keyed(link_key(flight)) } else { draws };
        now + draws.between(Purpose::Delay, delay.least, delay.most)
    }

    #[inline(always)]
    pub(super) fn schedule(&mut self, mut flight: Flight, arrives: Tick, doomed: bool) {
        flight.state = FlightState::Travelling { departed: self.world.now, arrives, doomed };
        self.queue.push(arrives, Pending::Arrival(flight));
    }

    fn path_is_open(&self, flight: &Flight) -> bool {
        flight.from == flight.to
            || !(self.world.links.is_cut(flight.from, flight.to)
                || self.world.off_air().contains(flight.to))
    }

    pub(super) fn gets_through(&self, flight: &Flight) -> bool {
        !is_doomed(flight) && !self.world.crashed.contains(flight.to) && self.path_is_open(flight)
    }

    /// Deals with a message that came due and did not get through.
    pub(super) fn miss(&mut self, flight: Flight) {
        if self.world.crashed.contains(flight.to) {
            self.lose(flight);
        } else if is_doomed(&flight) && self.setup().network.reliable {
            self.transmit(flight);
        } else {
            self.wait_or_lose(flight, FlightState::AtReceiver);
        }
    }

    #[inline(always)]
    fn wait_or_lose(&mut self, flight: Flight, state: FlightState) {
        self.set_aside(Flight { state, ..flight });
    }

    fn set_aside(&mut self, flight: Flight) {
        if self.setup().network.reliable && !self.world.crashed.contains(flight.to) {
            self.waiting.push(flight);
        } else {
            self.lose(flight);
        }
    }

    #[inline]
    pub(super) fn tape(&mut self, flight: &Flight, step: u32, tick: Tick, delivered: bool) {
        if let Some(transits) = &mut self.transits {
            let &Flight { from, to, number, origin, payload: Payload { kind, .. }, .. } = flight;
            transits.push(Transit { origin, step, tick, number, from, to, kind, delivered });
        }
    }

    /// The message is gone, through no fault of its link.
    pub(super) fn discard(&mut self, flight: Flight) {
        self.slots.release(flight.payload.slot);
        self.tape(&flight, self.world.step, self.world.now, false);
    }

    pub(super) fn lose(&mut self, flight: Flight) {
        self.discard(flight);
        if self.world.first_loss.is_none() && !self.world.crashed.contains(flight.to) {
            self.world.first_loss = Some(self.name(&flight));
            self.changed = true;
        }
    }

    /// Sends on their way the waiting messages that can now move.
    pub(super) fn release_waiting(&mut self) {
        for flight in std::mem::take(&mut self.waiting) {
            match flight.state {
                _ if self.world.crashed.contains(flight.to) => self.lose(flight),
                FlightState::AtSender
                    if flight.attempts == 0 && self.world.off_air().contains(flight.from) =>
                {
                    self.wait_or_lose(flight, FlightState::AtSender);
                }
                FlightState::AtSender => self.transmit(flight),
                FlightState::AtReceiver if self.path_is_open(&flight) => self.transmit(flight),
                _ => self.waiting.push(flight),
            }
        }
        self.note_held();
    }
}

fn link_key(flight: &Flight) -> u64 {
    u64::from(flight.from.0) << 48 | u64::from(flight.to.0) << 32
}

fn is_doomed(flight: &Flight) -> bool {
    matches!(flight.state, FlightState::Travelling { doomed: true, .. })
}
