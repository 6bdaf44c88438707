//! Picking events and messages, tampering with messages, and stopping at things.

use std::rc::Rc;

use hearsay_core::history::{Breakpoint, End, Journey, Stop};
use hearsay_core::sim::{Action, MessageFate, MessageName, NodeId};
use hearsay_core::text;

use super::{Edit, Go, Notice, Run, State};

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
    }

    /// Without a `stop`, runs until a breakpoint.
    pub(super) fn run_until(&mut self, stop: Option<Stop>) {
        let (from, mut history) = (self.position.step, self.run.history());
        let found = match stop {
            Some(stop) => history.next_stop(from, stop),
            None => {
                let computed = history.steps().len() as u32;
                history.next_break(from, computed, &self.breakpoints)
            }
        };
        drop(history);
        self.playing = false;
        self.notice = found.is_none().then(|| {
            let what = text!(format!("until-{}", stop.map_or("breakpoint", Stop::name)));
            let key = if self.run.complete { "until-none" } else { "until-not-yet" };
            Notice { text: text!(key, what = what), is_error: false }
        });
        found.into_iter().for_each(|step| self.go(Go::Step(step)));
    }
}
