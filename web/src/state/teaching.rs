//! Following a lesson, trying a challenge, and turning the pages of a lecture.

use std::rc::Rc;

use hearsay_core::lessons::{Address, Place};
use hearsay_core::scenario::{Caption, Link};
use hearsay_core::sim::Position;
use hearsay_core::text::Language;

use super::{Edits, Go, State};

/// The lesson or challenge that is open.
#[derive(Clone, PartialEq)]
pub struct Course {
    pub place: Place,
    /// The student's choice at each step.
    pub answers: Rc<[Option<usize>]>,
    /// The student asked to leave the script.
    pub exploring: bool,
    /// The challenge's own solution was shown.
    pub revealed: bool,
}

impl Course {
    fn new(place: Place) -> Self {
        let answers = place.guide.steps.iter().map(|_| None).collect();
        Self { place, answers, exploring: false, revealed: false }
    }

    /// Whether this step or a later one asks about the run shown.
    pub fn will_ask(&self) -> bool {
        let Place { guide, index } = &self.place;
        let setup = &self.place.step().scenario.setup;
        let mut ahead = guide.steps[*index..].iter().take_while(|it| it.scenario.setup == *setup);
        ahead.any(|step| step.question.is_some())
    }
}

#[derive(Clone, Copy)]
pub enum Guiding {
    Answer(usize),
    Explore,
    /// Back to the step as it was written.
    Resume,
    Reveal,
    Leave,
}

/// How the page is shown. It outlasts scenarios.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Display {
    pub lecture: bool,
    /// In a frame of somebody else's page.
    pub embedded: bool,
    /// The reader wants no animation.
    pub still: bool,
}

impl Display {
    pub fn presenting(self) -> bool {
        self.lecture || self.embedded
    }
}

impl State {
    pub fn at(address: &Address, language: Language) -> Self {
        let course = address.place.clone().map(Course::new);
        Self { course, ..Self::new(&address.link, language) }
    }

    /// The address of what is shown: a short one for a step as it was written.
    pub fn address(&self) -> Address {
        let place = self.course.as_ref().map(|course| course.place.clone());
        match place {
            Some(place) if self.on_script() && self.tree.all.len() == 1 => place.into(),
            place => Address { link: self.link(), place },
        }
    }

    /// Whether the scenario is no longer the step's.
    fn departed(&self) -> bool {
        self.course.as_ref().is_some_and(|course| {
            let (own, given) = (self.scenario(), &course.place.step().scenario);
            (own.protocol, &own.setup, &own.captions, own.progress_by)
                != (given.protocol, &given.setup, &given.captions, given.progress_by)
        })
    }

    /// Whether the student is at the controls: in a challenge, or off a lesson's script.
    pub fn hands_on(&self) -> bool {
        let asked = |it: &Course| it.exploring || it.place.guide.challenge.is_some();
        self.course.as_ref().is_some_and(asked) || self.departed()
    }

    /// Whether the page shows the step's run, at the step's moment or on its way there.
    pub fn on_script(&self) -> bool {
        let Some(course) = self.course.as_ref().filter(|_| !self.departed()) else { return false };
        let at = course.place.step().at;
        let heading = self.glide.filter(|_| self.playing).map(|glide| glide.0).or(self.goal);
        heading == Some(at)
            || self.position.tick == at.tick && self.run.nearest(at) == self.position
    }

    /// Shows an address. Within one guide, the answers stay.
    pub(super) fn arrive(&mut self, Address { link, place }: &Address) {
        let before = self.course.take().zip(place.as_ref());
        let before = before.filter(|(course, place)| course.place.same_guide(place)).map(|it| it.0);
        self.open(link);
        let Some(place) = place.clone() else { return };
        // Undo stops at the step; the browser's Back goes further.
        self.edits = Edits::default();
        self.course = Some(match before {
            Some(before) => Course { place, exploring: false, ..before },
            None => Course::new(place),
        });
    }

    /// The same, as a new entry of the browser's history.
    pub(super) fn visit(&mut self, address: &Address) {
        self.arrive(address);
        self.visits += 1;
    }

    pub(super) fn guide(&mut self, guiding: Guiding) {
        let Some(course) = &mut self.course else { return };
        let place = course.place.clone();
        match guiding {
            Guiding::Answer(choice) => {
                Rc::make_mut(&mut course.answers)[place.index] = Some(choice);
                self.turn(1);
            }
            Guiding::Explore => course.exploring = true,
            Guiding::Resume => self.visit(&place.into()),
            Guiding::Reveal => {
                let challenge = place.guide.challenge.as_ref();
                let Some(solution) = challenge.and_then(|it| it.solution.clone()) else { return };
                course.revealed = true;
                let link = Link { scenario: solution, ..place.link() };
                self.visit(&Address { link, place: Some(place) });
                self.glide_to(Position { step: u32::MAX, tick: self.run.last_tick() });
            }
            Guiding::Leave => (self.course, self.visits) = (None, self.visits + 1),
        }
    }

    /// To the next or previous step of the lesson, or else caption, or else meaningful event.
    pub(super) fn turn(&mut self, by: isize) {
        let lesson = self.course.as_ref().filter(|course| course.place.guide.challenge.is_none());
        if let Some(course) = lesson {
            return course.place.moved(by).into_iter().for_each(|place| self.turn_to(place));
        }
        if let Some((goal, _)) = self.glide.filter(|_| self.playing) {
            self.jump_to(goal);
        }
        let (reached, captions) = (self.captions_reached(), &self.scenario().captions);
        let mut behind = captions[..reached].iter().rev().map(|it| self.run.nearest(it.at));
        let previous = behind.find(|&at| at < self.position);
        match (by > 0, captions.get(reached).map(|caption| caption.at), previous) {
            (true, Some(next), _) => self.glide_to(next),
            (true, None, _) => self.go(Go::Forward),
            (false, _, Some(previous)) => self.jump_to(previous),
            (false, _, None) => self.go(Go::Back),
        }
    }

    /// A step further on in the same run is reached by playing, so that the run itself answers.
    fn turn_to(&mut self, place: Place) {
        let (before, from, goal) = (self.scenario().clone(), self.position, place.step().at);
        self.visit(&place.into());
        let after = self.scenario();
        if (before.protocol, &before.setup) == (after.protocol, &after.setup)
            && from.tick < goal.tick
        {
            self.seek(from);
            self.glide_to(goal);
        }
    }

    fn captions_reached(&self) -> usize {
        let reached = |caption: &&Caption| {
            caption.at.tick <= self.position.tick && self.run.nearest(caption.at) <= self.position
        };
        self.scenario().captions.iter().take_while(reached).count()
    }

    /// The last caption that the run has reached.
    pub fn caption(&self) -> Option<&Caption> {
        self.scenario().captions[..self.captions_reached()].last()
    }
}
