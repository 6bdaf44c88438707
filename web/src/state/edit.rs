//! Changes to the scenario, and undoing them.

use std::rc::Rc;

use hearsay_core::scenario::Link;
use hearsay_core::sim::{Action, NodeId, Param, Position, Tick};
use hearsay_core::{Scenario, text};

use super::{Focus, Msg, Run, State, Tree, in_slice};

const UNDO_DEPTH: usize = 200;
/// Up to this step, an edit computes the run to the moment shown in one go.
const WAITED_FOR: u32 = 50_000;
/// During a drag, a longer run is computed past the moment shown only when the pointer rests.
const WHILE_DRAGGING: u32 = 10_000;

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

    pub fn replace(scenario: Scenario) -> Self {
        Self::change(move |old| old.clone_from(&scenario))
    }

    pub fn act(action: Action) -> Self {
        Self::Act(vec![action])
    }
}

#[derive(Clone, Default)]
pub struct Edits {
    undo: Rc<Vec<Tree>>,
    redo: Rc<Vec<Tree>>,
    /// The control being dragged.
    held: Option<Control>,
    /// The scenario before a control first acted at a tick. While time stands
    /// still, the control replaces its event rather than adding more.
    anchor: Option<(Control, Tick, Rc<Scenario>)>,
    /// The control that started the branch shown, if nothing else was changed since.
    forked_by: Option<Control>,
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
        Rc::make_mut(&mut self.undo).push(Tree::of(&link));
    }
}

impl State {
    /// Starts an undo step.
    pub(super) fn remember(&mut self) {
        let kept =
            self.edits.undo.iter().skip((self.edits.undo.len() + 1).saturating_sub(UNDO_DEPTH));
        let undo = kept.cloned().chain([self.tree()]).collect();
        self.edits = Edits { undo: Rc::new(undo), ..Edits::default() };
    }

    pub(super) fn finish_drag(&mut self, edit: Edit) {
        self.edits.held.into_iter().for_each(|held| self.edit(Some(held), edit.clone()));
    }

    pub(super) fn edit(&mut self, control: Option<Control>, edit: Edit) {
        // While a long run is computed anew, the moment meant is still ahead.
        let position = self.goal.unwrap_or(self.position);
        let at = self.goal.map_or_else(|| self.run.history().free_tick(position), |goal| goal.tick);
        // The end of a tick stays its end, though the new run may have more steps before it.
        let ends_tick =
            self.goal.is_none() && self.run.history().at_tick(position.tick) == position;
        let kept = if ends_tick { Position { step: u32::MAX, ..position } } else { position };
        let acts = matches!(edit, Edit::Act(_));
        let anchor =
            self.edits.anchor.as_ref().filter(|it| acts && (Some(it.0), it.1) == (control, at));
        let (anchored, base) = (anchor.is_some(), anchor.map_or(self.scenario(), |it| &it.2));
        let (base, mut scenario) = (base.clone(), Scenario::clone(base));
        let mut struck = None;
        let rewrites_past = match edit {
            Edit::Act(_) => position < self.seen,
            Edit::CrashTime(node, tick) => {
                tick.into_iter().chain(base.crash_time(node)).any(|tick| tick < self.seen.tick)
            }
            _ => false,
        };
        let mut events = base.setup.events.len();
        match edit {
            Edit::Act(actions) => {
                struck = actions.first().and_then(Action::node);
                events += actions.len();
                actions.into_iter().for_each(|action| scenario.intervene(at, action));
            }
            Edit::CrashTime(node, tick) => scenario.set_crash_time(node, tick),
            Edit::Param(param, value) => scenario.setup.params.set(param, value),
            Edit::Change(change) => change(&mut scenario),
        }
        if scenario == **self.scenario() {
            return;
        }
        if let Err(cause) = scenario.validate_edit(self.scenario()) {
            return self.update(Msg::error(text!("edit-refused", cause = cause)));
        }
        // A crash time or an action that is being adjusted stays in the branch that it started.
        let adjusts = control.is_some() && self.edits.forked_by == control && (!acts || anchored);
        if control.is_none() || control != self.edits.held {
            self.remember();
        }
        let forks = !adjusts && (rewrites_past || acts && scenario.setup.events.len() < events);
        let full = if forks { self.fork() } else { None };
        self.edits.forked_by = control.filter(|_| forks || adjusts);
        self.edits.held = control;
        self.edits.anchor = control.map(|control| (control, at, base));
        let (clock, stepped) = (self.clock, self.stepped);
        self.switch_to(scenario.into());
        // A short run is worth waiting for: the picture then never flickers.
        let awaited = |run: &Run| run.horizon() < at && run.computed() < 2 * WAITED_FOR;
        while position.step <= WAITED_FOR && awaited(&self.run) {
            self.run.compute_part(u32::MAX);
        }
        self.check_outcome();
        if acts && at <= self.run.horizon() {
            let after = self.run.history().after_events(at);
            self.stand_at(after);
        } else {
            self.seek(if acts { Position { step: u32::MAX, tick: at } } else { kept });
        }
        if forks || acts {
            self.seen = self.position;
        }
        self.notice = full.or(self.notice.take());
        if self.position.tick == position.tick {
            (self.clock, self.stepped) = (clock, stepped);
        }
        if let Some(node) = struck {
            (self.selected, self.watched) = (node, node);
        }
    }

    fn switch_to(&mut self, scenario: Rc<Scenario>) {
        let before = self.scenario().clone();
        (self.run, self.slices) = (self.run.changed_to(scenario), 0);
        let enough = if self.edits.dragging() { WHILE_DRAGGING } else { u32::MAX };
        in_slice(&mut || self.run.compute_part(enough));
        // A message keeps its name in another run; a step does not keep its number.
        if before.setup != self.scenario().setup {
            self.focus.take_if(|focus| !matches!(focus, Focus::Message(_)));
        }
        let after = self.scenario();
        if (before.protocol, before.setup.nodes) != (after.protocol, after.setup.nodes) {
            self.reset_view();
        }
        (self.promised, self.notice) = (None, None);
        self.check_outcome();
    }

    pub(super) fn restore(&mut self, tree: Tree) {
        (self.edits.held, self.edits.anchor, self.edits.forked_by) = (None, None, None);
        (self.playing, self.pull) = (false, 0);
        self.switch_to(tree.current().scenario.clone());
        self.seek(tree.current().position);
        (self.seen, self.tree) = (tree.seen(), tree);
    }

    pub(super) fn undo(&mut self) {
        if let Some(version) = Rc::make_mut(&mut self.edits.undo).pop() {
            let undone = self.tree();
            Rc::make_mut(&mut self.edits.redo).push(undone);
            self.restore(version);
        }
    }

    pub(super) fn redo(&mut self) {
        if let Some(version) = Rc::make_mut(&mut self.edits.redo).pop() {
            let replaced = self.tree();
            Rc::make_mut(&mut self.edits.undo).push(replaced);
            self.restore(version);
        }
    }
}
