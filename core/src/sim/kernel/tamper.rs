//! Scripted actions on single messages.

use super::{Flight, Kernel, Pending};
use crate::sim::{FlightState, MessageFate, MessageName};

impl Kernel {
    /// Removes matching messages from wherever they are.
    pub(super) fn take_flights(&mut self, matches: impl Fn(&Flight) -> bool) -> Vec<Flight> {
        let is_match = |pending: &Pending| matches!(pending, Pending::Arrival(f) if matches(f));
        let mut taken: Vec<_> = self.backlog.extract_if(.., |pending| is_match(pending)).collect();
        taken.extend(self.queue.extract(is_match));
        let mut flights: Vec<_> = self.waiting.extract_if(.., |flight| matches(flight)).collect();
        flights.extend(taken.iter().filter_map(Pending::flight));
        flights
    }

    /// Acts on the message now if it is under way, or else when it is sent.
    pub(super) fn tamper(&mut self, name: MessageName, fate: MessageFate) {
        let plan = self.plan.clone();
        let is_named = |flight: &Flight| {
            (flight.from, flight.to, flight.number) == (name.from, name.to, name.number)
                && plan.kinds[usize::from(flight.payload.kind)].0.name == name.kind
        };
        let Some(original) = self.flights().find(|flight| is_named(flight)) else {
            return self.fates.push((name, fate));
        };
        let now = self.world.now;
        if fate == MessageFate::Duplicate {
            self.slots.share(original.payload.slot);
            self.world.first_duplicate.get_or_insert(name);
            self.changed = true;
            // Far from the original's attempts, so that the copy has its own delay.
            return self.transmit(Flight { attempts: self.world.step << 8, ..original });
        }
        for flight in self.take_flights(is_named) {
            match (fate, flight.state) {
                (MessageFate::Hold, _) => {
                    self.waiting.push(Flight { state: FlightState::Held, ..flight });
                }
                (MessageFate::Deliver, _) => {
                    let state =
                        FlightState::Travelling { departed: now, arrives: now, doomed: false };
                    let arrival = Pending::Arrival(Flight { state, ..flight });
                    // It must not overtake the receiver's own start.
                    if now == 0 || self.world.paused.contains(flight.to) {
                        self.queue.push(now, arrival);
                    } else {
                        self.queue.push_first(now, arrival);
                    }
                }
                (
                    MessageFate::Postpone(by),
                    FlightState::Travelling { departed, arrives, doomed },
                ) => {
                    let arrives = arrives.max(now).saturating_add(by);
                    let state = FlightState::Travelling { departed, arrives, doomed };
                    self.queue.push(arrives, Pending::Arrival(Flight { state, ..flight }));
                }
                // It has no arrival time to move.
                (MessageFate::Postpone(_), _) => self.waiting.push(flight),
                _ => self.lose(flight),
            }
        }
    }

    /// Applies what was scripted for a message before it was sent.
    pub(super) fn meet_fate(&mut self, name: MessageName) {
        let fates: Vec<_> = self.fates.extract_if(.., |fate| fate.0 == name).collect();
        fates.into_iter().for_each(|(name, fate)| self.tamper(name, fate));
        self.note_held();
    }

    pub(super) fn note_held(&mut self) {
        let held = self.waiting.iter().find(|flight| flight.state == FlightState::Held);
        let held = held.map(|flight| self.name(flight));
        self.changed |= std::mem::replace(&mut self.world.held, held) != held;
    }

    pub fn slot_of(&self, name: MessageName) -> Option<u32> {
        self.flights().find(|flight| self.name(flight) == name).map(|flight| flight.payload.slot)
    }

    /// Every message under way.
    pub(super) fn flights(&self) -> impl Iterator<Item = Flight> {
        let at_receiver = |flight| Flight { state: FlightState::AtReceiver, ..flight };
        (self.queue.iter().filter_map(Pending::flight))
            .chain(self.backlog.iter().filter_map(Pending::flight).map(at_receiver))
            .chain(self.waiting.iter().copied())
    }
}

impl Pending {
    fn flight(&self) -> Option<Flight> {
        if let Self::Arrival(flight) = self { Some(*flight) } else { None }
    }
}
