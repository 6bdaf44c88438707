//! The space-time diagram of a window of a run: a lifeline for each node, and
//! an arrow for each message. Its size depends on the window, not on the run.

mod arrows;
mod lifelines;

use std::rc::Rc;

use super::figure::{Anchor, Figure, Ink, Label};
use super::geometry::{Point, Scale, point};
use crate::history::History;
use crate::sim::{MessageName, NodeId, Tick};
use crate::text;
use crate::text::Catalogue;

const TOP: f64 = 16.0;
const BOTTOM: f64 = 22.0;

/// The part of the run to draw, and the room for it.
#[derive(Clone, Debug, PartialEq)]
pub struct Framing {
    /// In ticks.
    pub from: f64,
    pub span: f64,
    /// The top lifeline, and how many follow.
    pub first: NodeId,
    pub lanes: u16,
    pub size: Point,
    /// Kinds of message to leave out.
    pub hidden: Rc<[&'static str]>,
}

impl Framing {
    /// Counts ticks from the left edge.
    pub fn time(&self) -> Scale {
        Scale::new(self.span, 40.0, self.size.x - 10.0)
    }

    pub fn x(&self, time: f64) -> f64 {
        self.time().at(time - self.from)
    }

    pub fn clamped_x(&self, time: f64) -> f64 {
        self.x(time.clamp(self.from, self.from + self.span))
    }

    pub fn time_at(&self, x: f64) -> f64 {
        self.from + (x - self.time().from) / self.time().unit()
    }

    /// The top and the bottom of the lanes.
    pub fn band(&self) -> (f64, f64) {
        (TOP, self.size.y - BOTTOM)
    }

    pub fn pitch(&self) -> f64 {
        (self.size.y - TOP - BOTTOM) / f64::from(self.lanes)
    }

    pub fn y(&self, node: NodeId) -> f64 {
        TOP + self.pitch() * (f64::from(node.0) - f64::from(self.first.0) + 0.5)
    }

    pub fn nodes(&self) -> impl Iterator<Item = NodeId> + use<> {
        (self.first.0..self.first.0 + self.lanes).map(NodeId)
    }

    pub fn shows(&self, node: NodeId) -> bool {
        (self.first.0..self.first.0 + self.lanes).contains(&node.0)
    }

    fn ticks(&self) -> (Tick, Tick) {
        (self.from as Tick, (self.from + self.span) as Tick)
    }

    fn holds(&self, time: f64) -> bool {
        (self.from..=self.from + self.span).contains(&time)
    }
}

/// When step `number` is drawn: the steps of one tick are spread over it, in order.
pub fn time_of(history: &History, number: u32) -> f64 {
    let (steps, tick) = (history.steps(), history.step(number).tick);
    let first = steps.partition_point(|step| step.tick < tick);
    let count = steps.partition_point(|step| step.tick <= tick) - first;
    spread(tick, number as usize - 1 - first, count)
}

/// The time of a step that comes after `rank` others, among the `count` of its tick.
fn spread(tick: Tick, rank: usize, count: usize) -> f64 {
    f64::from(tick) + 0.8 * rank as f64 / count as f64
}

/// Something on the diagram that can be picked.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    Step(u32),
    Message(MessageName),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Diagram {
    pub figure: Figure,
    pub dots: Vec<(Point, u32)>,
    pub arrows: Vec<([Point; 2], MessageName)>,
    /// Above 1 when there are too many arrows, and only one in so many is drawn.
    pub thinned: usize,
}

impl Diagram {
    pub fn draw(history: &History, framing: &Framing, words: &Catalogue) -> Self {
        let mut diagram = Self { figure: Figure::new(framing.size), ..Self::default() };
        diagram.figure.time_axis(framing.time(), framing.from, framing.band().1);
        diagram.lifelines(history, framing);
        diagram.landmarks(history, framing);
        let left_out = diagram.messages(history, framing);
        diagram.steps(history, framing, !left_out);
        diagram.splits(history, framing);
        let notes = [
            (framing.lanes < history.scenario().setup.nodes)
                .then(|| text!("diagram-some-nodes", shown = framing.lanes)),
            (diagram.thinned > 1).then(|| text!("diagram-thinned", one_in = diagram.thinned)),
            left_out.then(|| text!("diagram-no-routine")),
        ];
        let notes: Vec<_> = notes.iter().flatten().map(|note| words.say(note)).collect();
        let note =
            Label::new(point(framing.time().to, 7.0), notes.join(" · "), Ink::Soft, Anchor::End);
        diagram.figure.labels.extend((!notes.is_empty()).then_some(note));
        diagram
    }

    /// The event within reach of `at`, or else the message.
    pub fn pick(&self, at: Point) -> Option<Pick> {
        let nearest = |candidates: &mut dyn Iterator<Item = (f64, Pick)>, reach: f64| {
            candidates.filter(|it| it.0 <= reach).min_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1)
        };
        let mut dots = self.dots.iter().map(|&(dot, step)| ((dot - at).length(), Pick::Step(step)));
        let mut arrows = self
            .arrows
            .iter()
            .map(|&([a, b], name)| (at.distance_to_segment(a, b), Pick::Message(name)));
        nearest(&mut dots, 6.0).or_else(|| nearest(&mut arrows, 4.0))
    }
}
