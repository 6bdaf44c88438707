//! Picking events and messages, tampering with messages, and stopping at things.

use std::rc::Rc;

use hearsay_core::history::{Breakpoint, End, Journey, Stop};
use hearsay_core::sim::{Action, MessageFate, MessageName, NodeId};
use hearsay_core::text;

use super::{Edit, Go, Notice, PART, Run, State, in_slice};

/// What the user is looking into.
#[derive(Clone, Debug, PartialEq)]
pub enum Focus {
    Step(u32),
    Message(MessageName),
    /// What led to this step, and to the decisions of these witnesses.
    Why(u32, Rc<[NodeId]>),
}

impl Focus {
    pub fn step(&self) -> Option<u32> {
        match *self {
            Self::Step(step) | Self::Why(step, _) => Some(step),
            Self::Message(_) => None,
        }
    }
}

impl Run {
    /// The message of that name, and its copies, as they end.
    pub fn journeys(&self, name: MessageName) -> Vec<Journey> {
        self.history().journeys(0).filter(|journey| journey.name == name).collect()
    }
}

impl State {
    pub(super) fn focus_on(&mut self, focus: Option<Focus>) {
        self.playing &= focus.is_none();
        if let Some(Focus::Step(step)) = focus {
            self.go(Go::Step(step));
        }
        self.focus = focus;
    }

    /// Acts now if the message is under way, or else just after it was sent.
    pub(super) fn tamper(&mut self, name: MessageName, fate: MessageFate) {
        let Some(journey) = self.run.journeys(name).pop() else { return };
        let too_late = journey.until < self.run.history().free_tick(self.position)
            && matches!(journey.end, End::Received(_) | End::Lost);
        if too_late || journey.origin > self.position.step {
            self.go(Go::Step(journey.origin));
        }
        self.edit(None, Edit::act(Action::Message { name, fate }));
        let arrival = self.run.journeys(name).into_iter().find_map(|it| match it.end {
            End::Received(step) if it.until == self.position.tick && step > self.position.step => {
                Some(step)
            }
            _ => None,
        });
        if let (MessageFate::Deliver, Some(step)) = (fate, arrival) {
            self.go(Go::Step(step));
        }
    }

    pub(super) fn toggle_breakpoint(&mut self, line: Breakpoint) {
        let others = self.breakpoints.iter().copied().filter(|&other| other != line);
        self.breakpoints =
            others.chain((!self.breakpoints.contains(&line)).then_some(line)).collect();
        self.hunted = None;
    }

    /// Without a `stop`, runs until a breakpoint.
    pub(super) fn run_until(&mut self, stop: Option<Stop>) {
        (self.playing, self.notice, self.goal, self.hunted) = (false, None, None, None);
        let Some(stop) = stop else { return self.hunt(self.position.step) };
        let found = self.run.history().next_stop(self.position.step, stop);
        self.stop_at(found, stop.name());
    }

    /// Looks for a breakpoint after step `from`, for one slice. This replays the run.
    pub(super) fn hunt(&mut self, mut from: u32) {
        let (computed, mut found) = (self.run.computed(), None);
        in_slice(&mut || {
            let to = computed.min(from + PART);
            found = self.run.history().next_break(from, to, &self.breakpoints);
            from = to;
            found.is_some() || from == computed
        });
        if found.is_some() || from == computed && self.run.complete {
            self.stop_at(found, "breakpoint");
        } else {
            self.hunted = Some(from);
        }
    }

    fn stop_at(&mut self, step: Option<u32>, what: &str) {
        let Some(step) = step else {
            let key = if self.run.complete { "until-none" } else { "until-not-yet" };
            let text = text!(key, what = text!(format!("until-{what}")));
            return self.notice = Some(Notice { text, is_error: false });
        };
        self.go(Go::Step(step));
    }
}
