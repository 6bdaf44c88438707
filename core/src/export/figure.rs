//! A drawing as lines and labels, for SVG, TikZ and the page to render alike.

use super::geometry::{Path, Point, Scale, point};
use crate::sim::Condition;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Ink,
    Soft,
    Wire,
    Blue,
    Green,
    Amber,
    Red,
    Violet,
    Panel,
}

impl Ink {
    /// As the page's styles name it, and its colour on paper.
    pub const PALETTE: [(&str, &str); 9] = [
        ("ink", "172033"),
        ("soft", "535F76"),
        ("wire", "AAB3C5"),
        ("blue", "2457CC"),
        ("green", "0F7444"),
        ("amber", "925500"),
        ("red", "C02230"),
        ("violet", "7239C4"),
        ("panel", "FFFFFF"),
    ];

    pub fn name(self) -> &'static str {
        Self::PALETTE[self as usize].0
    }

    pub fn hex(self) -> &'static str {
        Self::PALETTE[self as usize].1
    }

    pub fn of(condition: Condition) -> Self {
        match condition {
            Condition::Up => Self::Blue,
            Condition::PartlyConnected | Condition::Disconnected => Self::Amber,
            Condition::OffAir | Condition::Paused => Self::Soft,
            Condition::CutOff => Self::Violet,
            Condition::Crashed => Self::Red,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub ink: Ink,
    /// 0 fills the outline.
    pub width: f64,
    /// The length of a dash and of a gap; none for a solid line.
    pub dashes: Option<(f64, f64)>,
    pub opacity: f64,
    /// Higher layers cover lower ones.
    pub layer: u8,
}

impl Pen {
    pub const fn line(ink: Ink, width: f64) -> Self {
        Self { ink, width, dashes: None, opacity: 1.0, layer: 1 }
    }

    pub const fn fill(ink: Ink) -> Self {
        Self::line(ink, 0.0)
    }

    pub const fn dashed(self, dash: f64, gap: f64) -> Self {
        Self { dashes: Some((dash, gap)), ..self }
    }

    pub const fn faint(self, opacity: f64) -> Self {
        Self { opacity, layer: 0, ..self }
    }

    pub const fn on(self, layer: u8) -> Self {
        Self { layer, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    pub fn name(self) -> &'static str {
        ["start", "middle", "end"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub at: Point,
    pub text: String,
    pub ink: Ink,
    pub anchor: Anchor,
    pub size: f64,
    pub bold: bool,
}

impl Label {
    pub fn new(at: Point, text: impl ToString, ink: Ink, anchor: Anchor) -> Self {
        Self { at, text: text.to_string(), ink, anchor, size: 11.0, bold: false }
    }

    pub fn bold(self, size: f64) -> Self {
        Self { size, bold: true, ..self }
    }

    /// Its left and right edges, roughly.
    fn extent(&self) -> (f64, f64) {
        let width = 0.66 * self.size * self.text.chars().count() as f64 + 4.0;
        let left = self.at.x - width * f64::from(self.anchor as u8) / 2.0;
        (left, left + width)
    }
}

/// All that one pen draws. An outline of one point is a dot.
#[derive(Clone, Debug, PartialEq)]
pub struct Strokes {
    pub pen: Pen,
    pub outlines: Vec<Vec<Point>>,
}

impl Strokes {
    pub fn path(&self) -> Path {
        let mut path = Path::default();
        self.outlines.iter().for_each(|outline| path.outline(outline));
        path
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    pub title: String,
    pub size: Point,
    /// Lowest layer first.
    pub strokes: Vec<Strokes>,
    pub labels: Vec<Label>,
}

impl Figure {
    pub fn new(size: Point) -> Self {
        Self { size, ..Self::default() }
    }

    pub fn draw(&mut self, pen: Pen, outline: impl Into<Vec<Point>>) {
        let index = self.strokes.iter().position(|it| it.pen == pen).unwrap_or_else(|| {
            let index = self.strokes.partition_point(|it| it.pen.layer <= pen.layer);
            self.strokes.insert(index, Strokes { pen, outlines: Vec::new() });
            index
        });
        self.strokes[index].outlines.push(outline.into());
    }

    pub fn rectangle(&mut self, pen: Pen, from: Point, to: Point) {
        self.draw(pen, [from, point(to.x, from.y), to, point(from.x, to.y), from]);
    }

    pub fn cross(&mut self, pen: Pen, at: Point, reach: f64) {
        for arm in [point(reach, reach), point(reach, -reach)] {
            self.draw(pen, [at - arm, at + arm]);
        }
    }

    pub fn arrowhead(&mut self, ink: Ink, tip: Point, heading: Point, size: f64) {
        let back = heading.unit() * -size;
        let side = back.turned() * 0.4;
        self.draw(Pen::fill(ink), [tip + back + side, tip, tip + back - side]);
    }

    /// Adds the label unless it would cover another or leave the figure.
    pub fn label_if_free(&mut self, label: Label) -> bool {
        let (left, right) = label.extent();
        let covers = |other: &Label| {
            let (from, to) = other.extent();
            from < right && left < to && (other.at.y - label.at.y).abs() < label.size
        };
        let free = left >= 0.0 && right <= self.size.x && !self.labels.iter().any(covers);
        self.labels.extend(free.then_some(label));
        free
    }

    /// A time axis at height `y`, where `time` counts from the tick `from`.
    pub fn time_axis(&mut self, time: Scale, from: f64, y: f64) {
        let pen = Pen::line(Ink::Wire, 1.0);
        self.draw(pen, [point(time.from, y), point(time.to, y)]);
        let step = f64::from(time.round_step(70.0));
        let ticks = (0..).map(|n| ((from / step).ceil() + f64::from(n)) * step);
        for tick in ticks.take_while(|&tick| tick <= from + time.most) {
            let x = time.at(tick - from);
            self.draw(pen, [point(x, y), point(x, y + 4.0)]);
            self.label_if_free(Label::new(
                point(x, y + 12.0),
                tick as u32,
                Ink::Soft,
                Anchor::Middle,
            ));
        }
    }
}
