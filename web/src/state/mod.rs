//! The page's whole state and its one reducer. Nothing here touches the browser.

mod branches;
mod debug;
mod edit;
mod run;
mod slice;
mod teaching;
#[cfg(test)]
mod tests;
mod travel;

use std::rc::Rc;

pub use branches::{Branching, Tree};
pub use debug::Focus;
pub use edit::{Control, Edit, Edits};
use hearsay_core::history::{Breakpoint, Stop};
use hearsay_core::lessons::Address;
use hearsay_core::scenario::Link;
use hearsay_core::sim::{Digest, MessageFate, MessageName, NodeId, Position, Tick};
use hearsay_core::text::{Language, Text};
use hearsay_core::{Scenario, text};
pub use run::Run;
pub use slice::{PART, in_slice};
pub use teaching::{Course, Display, Guiding};
pub use travel::{Go, SPEEDS};
use yew::Reducible;

use crate::families::Family;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Gallery,
    Share,
    Help,
    Editor,
    Export,
    Compare,
    Course,
    Captions,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: Text,
    pub is_error: bool,
}

#[derive(Clone)]
pub enum Msg {
    Go(Go),
    /// The timeline is dragged to a tick, or let go. Only then is the acting node followed.
    Scrub(Option<Tick>),
    Jump(Position),
    /// Next or back, in a lesson or a lecture.
    Turn(isize),
    Play(bool),
    /// Milliseconds since the last frame.
    Frame(f64),
    Speed(usize),
    EveryStep(bool),
    /// Without a stop, until a breakpoint.
    RunUntil(Option<Stop>),
    Breakpoint(Breakpoint),
    /// There is time for one more slice of work.
    Compute,

    /// One undo step.
    Edit(Edit),
    /// One undo step with all the other drags up to `Release`.
    Drag(Control, Edit),
    /// Ends the drag under way, if there is one, with an edit too costly for every move.
    FinishDrag(Edit),
    Release,
    Undo,
    Redo,
    Open(Rc<Link>),
    /// Like `Open`, for a lesson or a challenge too.
    Visit(Rc<Address>),
    /// The browser's address changed, so its history has the entry already.
    Arrive(Rc<Address>),
    Guide(Guiding),
    Tamper(MessageName, MessageFate),
    Branch(Branching),
    Draft(Option<Rc<str>>),

    Select(NodeId),
    Focus(Option<Focus>),
    Follow(bool),
    SeenBy(Option<NodeId>),
    Picture(&'static str),
    /// The kinds of message not to draw.
    Hide(Rc<[&'static str]>),
    /// How far the partition slider stands, and the nodes that it pulls away.
    Pull(u8),
    Sides(Rc<[NodeId]>),
    Dialog(Option<Dialog>),
    Notice(Option<Notice>),
    Language(Language),
    Lecture(bool),
}

impl Msg {
    pub fn error(text: Text) -> Self {
        Self::Notice(Some(Notice { text, is_error: true }))
    }
}

#[derive(Clone)]
pub struct State {
    pub run: Run,
    pub edits: Edits,
    /// Its entry for the branch shown lags behind: read it through [`State::tree`].
    pub tree: Tree,
    /// The furthest position visited on this branch.
    seen: Position,
    /// The editor's text, as it was typed.
    pub draft: Option<Rc<str>>,
    /// The digest that the link promised, until it has been checked.
    promised: Option<Digest>,

    pub position: Position,
    /// The position's tick, with the fraction that makes messages glide.
    pub clock: f64,
    /// Where to go once the run is computed that far.
    pub goal: Option<Position>,
    pub playing: bool,
    /// Where playing stops by itself, and its ticks a second until then.
    glide: Option<(Position, f64)>,
    /// In [`SPEEDS`].
    pub speed: usize,
    /// Whether stepping stops at heartbeats and other routine.
    pub every_step: bool,
    /// The position was reached by stepping, so its own step is the one to tell.
    pub stepped: bool,
    pub breakpoints: Rc<[Breakpoint]>,
    /// The step up to which the next breakpoint has been looked for in vain.
    hunted: Option<u32>,
    /// Counts the slices since the last edit, so that each one asks for the next.
    pub slices: u32,

    /// The node whose code shows.
    pub selected: NodeId,
    /// Whether stepping selects the node that acts.
    pub follow: bool,
    /// The node that the user last chose; pictures stay on it.
    pub watched: NodeId,
    pub focus: Option<Focus>,
    pub seen_by: Option<NodeId>,
    pub hidden: Rc<[&'static str]>,
    pub pull: u8,
    pub far_side: Rc<[NodeId]>,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    pub language: Language,

    pub course: Option<Course>,
    pub display: Display,
    /// Counts the moves that the browser's Back should undo.
    pub visits: u32,
    /// Counts the scenarios opened, as opposed to edited.
    pub openings: u32,
}

impl State {
    pub fn new(link: &Link, language: Language) -> Self {
        let mut state = Self {
            run: Run::new(Rc::new(link.scenario.clone())),
            edits: Edits::default(),
            tree: Tree::of(link),
            seen: Position::default(),
            draft: None,
            breakpoints: Rc::new([]),
            focus: None,
            promised: link.digest,
            position: Position::default(),
            clock: 0.0,
            goal: None,
            playing: false,
            glide: None,
            speed: travel::NORMAL_SPEED,
            every_step: false,
            stepped: false,
            hunted: None,
            slices: 0,
            selected: NodeId(1),
            follow: true,
            watched: NodeId(1),
            seen_by: None,
            hidden: Rc::new([]),
            pull: 0,
            far_side: Rc::new([]),
            dialog: None,
            notice: None,
            language,
            course: None,
            display: Display::default(),
            visits: 0,
            openings: 0,
        };
        state.reset_view();
        state.seek(link.position);
        state.stepped = state.looks_stepped();
        state.follow_narration();
        state.update(Msg::SeenBy(link.seen_by));
        link.node.into_iter().for_each(|node| state.update(Msg::Select(node)));
        state.check_outcome();
        state
    }

    pub fn scenario(&self) -> &Rc<Scenario> {
        &self.run.scenario
    }

    /// The link to what is shown.
    pub fn link(&self) -> Link {
        Link {
            scenario: Scenario::clone(self.scenario()),
            position: self.goal.unwrap_or(self.position),
            digest: self.run.digest(),
            node: (!self.follow).then_some(self.selected),
            seen_by: self.seen_by,
            branches: self.tree().listed(),
        }
    }

    /// Looks at the node that the story is about, as far as one can tell.
    fn reset_view(&mut self) {
        let setup = &self.run.scenario.setup;
        let struck = setup.events.iter().find_map(|event| event.action.node());
        let first_to_act = || {
            let history = self.run.history();
            history.steps().iter().find(|step| step.notable && step.tick > 0)?.node
        };
        self.selected = struck.or_else(first_to_act).unwrap_or(NodeId(1));
        let quiet = Family::of(self.scenario()).hides_routine;
        let kinds = (self.scenario().protocol.kinds)().into_iter();
        self.hidden = kinds.filter(|kind| quiet && kind.routine).map(|kind| kind.name).collect();
        self.far_side = self.run.nodes().skip(setup.nodes.div_ceil(2).into()).collect();
        (self.watched, self.follow, self.seen_by, self.pull) =
            (self.first_to_watch(), true, None, 0);
        (self.focus, self.breakpoints) = (None, Rc::new([]));
    }

    /// A node that crashes has no beliefs to show.
    fn first_to_watch(&self) -> NodeId {
        let scenario = self.scenario();
        let mut nodes = [self.selected].into_iter().chain(self.run.nodes());
        nodes.find(|&node| scenario.crash_time(node).is_none()).unwrap_or(self.selected)
    }

    fn open(&mut self, link: &Link) {
        let mut opened = Self::new(link, self.language);
        self.remember();
        (opened.edits, opened.speed) = (self.edits.clone(), self.speed);
        (opened.display, opened.visits) = (self.display, self.visits);
        (opened.draft, opened.openings) = (self.draft.take(), self.openings + 1);
        *self = opened;
    }

    /// Says what only the end of the run can show.
    fn check_outcome(&mut self) {
        let Some(outcome) = self.run.outcome() else { return };
        let differs =
            self.promised.take().filter(|&it| self.run.digest().is_some_and(|own| own != it));
        let differs = differs.map(|expected| {
            let found = outcome.digest.to_string();
            text!("link-digest-differs", found = found, expected = expected.to_string())
        });
        if let Some(text) = differs.or(outcome.ending.warning()) {
            self.notice = Some(Notice { text, is_error: false });
        }
    }

    pub fn update(&mut self, message: Msg) {
        match message {
            Msg::Go(to) => self.go(to),
            Msg::Scrub(Some(tick)) => self.scrub(tick),
            Msg::Scrub(None) => self.follow_narration(),
            Msg::Play(playing) => self.play(playing),
            Msg::Frame(elapsed) => self.advance(elapsed),
            Msg::Speed(speed) => self.speed = speed.min(SPEEDS.len() - 1),
            Msg::EveryStep(every) => self.every_step = every,
            Msg::RunUntil(stop) => self.run_until(stop),
            Msg::Breakpoint(line) => self.toggle_breakpoint(line),
            Msg::Tamper(name, fate) => self.tamper(name, fate),
            Msg::Branch(branching) => self.branch(branching),
            Msg::Draft(draft) => self.draft = draft,
            Msg::Focus(focus) => self.focus_on(focus),
            Msg::Compute => self.compute(),
            Msg::Edit(edit) => self.edit(None, edit),
            Msg::Drag(control, edit) => self.edit(Some(control), edit),
            Msg::FinishDrag(edit) => self.finish_drag(edit),
            Msg::Release => self.edits.release(),
            Msg::Undo => self.undo(),
            Msg::Redo => self.redo(),
            Msg::Open(link) => self.visit(&Link::clone(&link).into()),
            Msg::Visit(address) => self.visit(&address),
            Msg::Arrive(address) => self.arrive(&address),
            Msg::Guide(guiding) => self.guide(guiding),
            Msg::Turn(by) => self.turn(by),
            Msg::Jump(position) => self.jump_to(position),
            Msg::Lecture(lecture) => self.display.lecture = lecture,
            Msg::Select(node) if !(1..=self.scenario().setup.nodes).contains(&node.0) => {}
            Msg::Select(node) => (self.selected, self.watched, self.follow) = (node, node, false),
            Msg::Follow(follow) => {
                self.follow = follow;
                self.follow_narration();
            }
            Msg::SeenBy(viewer) => {
                self.seen_by = viewer;
                viewer.into_iter().for_each(|node| self.update(Msg::Select(node)));
            }
            Msg::Picture(id) => {
                let scenario = Scenario { picture: Some(id), ..Scenario::clone(self.scenario()) };
                self.run = self.run.changed_to(Rc::new(scenario));
            }
            Msg::Hide(kinds) => self.hidden = kinds,
            Msg::Pull(pull) => self.pull = pull,
            Msg::Sides(far_side) => self.far_side = far_side,
            Msg::Dialog(dialog) => {
                self.playing &= dialog.is_none();
                self.dialog = dialog;
            }
            Msg::Notice(notice) => (self.notice, self.dialog) = (notice, None),
            Msg::Language(language) => self.language = language,
        }
    }
}

impl Reducible for State {
    type Action = Msg;

    fn reduce(self: Rc<Self>, message: Msg) -> Rc<Self> {
        let mut next = Rc::unwrap_or_clone(self);
        next.update(message);
        Rc::new(next)
    }
}
