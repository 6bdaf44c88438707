//! Changes to the scenario, and undoing them.

use std::rc::Rc;

use hearsay_core::Scenario;
use hearsay_core::scenario::Link;
use hearsay_core::sim::{Action, NodeId, Param, Position, Tick, limits};
use hearsay_core::text;
use hearsay_core::text::Text;

use super::{Msg, State};

const UNDO_DEPTH: usize = 200;

/// Names a slider or a handle: what it sets, and for which node.
pub type Control = (&'static str, u16);

#[derive(Clone)]
pub enum Edit {
    /// Happens at the moment shown.
    Act(Vec<Action>),
    CrashTime(NodeId, Option<Tick>),
    Param(Param, i64),
    /// Any other change. It must leave a scenario that a file could hold.
    Change(Rc<dyn Fn(&mut Scenario)>),
}

impl Edit {
    pub fn change(change: impl Fn(&mut Scenario) + 'static) -> Self {
        Self::Change(Rc::new(change))
    }

    pub fn act(action: Action) -> Self {
        Self::Act(vec![action])
    }
}

type Version = (Rc<Scenario>, Position);

#[derive(Clone, Default)]
pub struct Edits {
    undo: Rc<Vec<Version>>,
    redo: Rc<Vec<Version>>,
    /// The control being dragged.
    held: Option<Control>,
    /// The scenario before a control first acted at a tick. While time stands
    /// still, the control replaces its event rather than adding more.
    anchor: Option<(Control, Tick, Rc<Scenario>)>,
}

impl Edits {
    pub fn can_undo(&self) -> bool {
        !self.undo.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.redo.is_empty()
    }

    pub fn dragging(&self) -> bool {
        self.held.is_some()
    }

    pub(super) fn release(&mut self) {
        self.held = None;
    }

    /// Puts earlier work one undo away.
    pub fn keep(&mut self, link: Link) {
        Rc::make_mut(&mut self.undo).push((Rc::new(link.scenario), link.position));
    }
}

fn check(scenario: &Scenario) -> Result<(), Text> {
    if scenario.setup.events.len() > limits::SCRIPTED_EVENTS {
        return Err(text!("too-many-events", limit = limits::SCRIPTED_EVENTS));
    }
    (scenario.protocol.check)(&scenario.setup).map_err(|(_, why)| why)
}

impl State {
    fn version(&self) -> Version {
        (self.scenario().clone(), self.position)
    }

    /// Starts an undo step.
    pub(super) fn remember(&mut self) {
        let kept =
            self.edits.undo.iter().skip((self.edits.undo.len() + 1).saturating_sub(UNDO_DEPTH));
        let undo = kept.cloned().chain([self.version()]).collect();
        self.edits = Edits { undo: Rc::new(undo), ..Edits::default() };
    }

    pub(super) fn edit(&mut self, control: Option<Control>, edit: Edit) {
        let at = self.run.history().free_tick(self.position);
        let acts = matches!(edit, Edit::Act(_));
        let base = match &self.edits.anchor {
            Some((anchored, tick, base)) if acts && (Some(*anchored), *tick) == (control, at) => {
                base
            }
            _ => self.scenario(),
        };
        let (base, mut scenario) = (base.clone(), Scenario::clone(base));
        let mut struck = None;
        match edit {
            Edit::Act(actions) => {
                struck = actions.first().and_then(Action::node);
                actions.into_iter().for_each(|action| scenario.intervene(at, action));
            }
            Edit::CrashTime(node, tick) => scenario.set_crash_time(node, tick),
            Edit::Param(param, value) => scenario.setup.params.set(param, value),
            Edit::Change(change) => change(&mut scenario),
        }
        if scenario == **self.scenario() {
            return;
        }
        if let Err(cause) = check(&scenario) {
            return self.update(Msg::error(text!("edit-refused", cause = cause)));
        }
        if control.is_none() || control != self.edits.held {
            self.remember();
        }
        self.edits.held = control;
        self.edits.anchor = control.map(|control| (control, at, base));
        let (position, clock, stepped) = (self.position, self.clock, self.stepped);
        self.switch_to(scenario.into());
        if acts {
            let after = self.run.history().after_events(at);
            self.stand_at(after);
        } else {
            self.seek(position);
        }
        if self.position.tick == position.tick {
            (self.clock, self.stepped) = (clock, stepped);
        }
        if let Some(node) = struck {
            (self.selected, self.watched) = (node, node);
        }
    }

    fn switch_to(&mut self, scenario: Rc<Scenario>) {
        let before = self.scenario().clone();
        self.run = self.run.changed_to(scenario);
        let after = self.scenario();
        if (before.protocol, before.setup.nodes) != (after.protocol, after.setup.nodes) {
            self.reset_view();
        }
        (self.promised, self.notice) = (None, None);
        self.check_outcome();
    }

    fn restore(&mut self, (scenario, position): Version) {
        (self.edits.held, self.edits.anchor, self.playing, self.pull) = (None, None, false, 0);
        self.switch_to(scenario);
        self.seek(position);
    }

    pub(super) fn undo(&mut self) {
        if let Some(version) = Rc::make_mut(&mut self.edits.undo).pop() {
            let undone = self.version();
            Rc::make_mut(&mut self.edits.redo).push(undone);
            self.restore(version);
        }
    }

    pub(super) fn redo(&mut self) {
        if let Some(version) = Rc::make_mut(&mut self.edits.redo).pop() {
            let replaced = self.version();
            Rc::make_mut(&mut self.edits.undo).push(replaced);
            self.restore(version);
        }
    }
}
