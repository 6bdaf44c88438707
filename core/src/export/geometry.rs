//! Points, scales and paths, for exports and for the page. There, one unit is a
//! fourteenth of the font size, so drawings grow with the type.

use std::f64::consts::TAU;
use std::fmt;
use std::ops::{Add, Mul, Sub};

use crate::order::Order;
use crate::scenario::STAGE_EXTENT;
use crate::sim::Tick;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    /// Zero stays zero.
    pub fn unit(self) -> Self {
        self * (1.0 / self.length().max(1e-9))
    }

    /// A quarter turn clockwise on the screen.
    pub fn turned(self) -> Self {
        point(-self.y, self.x)
    }

    pub fn toward(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    pub fn distance_to_segment(self, a: Self, b: Self) -> f64 {
        let (along, offset) = (b - a, self - a);
        let share = (offset.x * along.x + offset.y * along.y) / along.length().powi(2).max(1e-9);
        (self - a.toward(b, share.clamp(0.0, 1.0))).length()
    }

    /// The `transform` that moves the origin here.
    pub fn translate(self) -> String {
        format!("translate({self})")
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

/// Writes `number` with one decimal. A crowd's picture has thousands of them, and
/// the standard formatting would take most of a frame.
fn append(out: &mut String, number: f64) {
    fn digits(out: &mut String, whole: u32) {
        if whole >= 10 {
            digits(out, whole / 10);
        }
        out.push(char::from(b'0' + (whole % 10) as u8));
    }
    let tenths = (number * 10.0).round() as i32;
    if tenths < 0 {
        out.push('-');
    }
    digits(out, tenths.unsigned_abs() / 10);
    out.push('.');
    digits(out, tenths.unsigned_abs() % 10);
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut path = Path(String::with_capacity(16));
        path.command("", *self);
        f.write_str(&path.0)
    }
}

/// A number as an attribute.
pub fn n(number: f64) -> String {
    let mut out = String::new();
    append(&mut out, number);
    out
}

pub fn view_box(size: Point) -> String {
    format!("0 0 {size}")
}

/// The `d` of an SVG path. Many marks in one path cost one element.
#[derive(Clone, Default, PartialEq)]
pub struct Path(pub String);

impl Path {
    fn number(&mut self, before: &str, number: f64) {
        self.0.push_str(before);
        append(&mut self.0, number);
    }

    fn command(&mut self, letter: &str, at: Point) {
        self.number(letter, at.x);
        self.number(" ", at.y);
    }

    pub fn line(&mut self, from: Point, to: Point) {
        self.command("M", from);
        self.command("L", to);
    }

    /// Shows with a round line cap.
    pub fn dot(&mut self, at: Point) {
        self.command("M", at);
        self.0.push_str("h0");
    }

    pub fn rectangle(&mut self, corner: Point, size: Point) {
        self.command("M", corner);
        self.number("h", size.x.max(0.0));
        self.number("v", size.y);
        self.number("h-", size.x.max(0.0));
        self.0.push('z');
    }

    /// A line through the corners, or a dot.
    pub fn outline(&mut self, corners: &[Point]) {
        if let [only] = corners {
            return self.dot(*only);
        }
        for (index, corner) in corners.iter().enumerate() {
            self.command(if index == 0 { "M" } else { "L" }, *corner);
        }
    }

    /// Continues the line, or starts it.
    pub fn to(&mut self, next: Point) {
        self.command(if self.0.is_empty() { "M" } else { "L" }, next);
    }

    /// The two strokes of an arrowhead.
    pub fn arrowhead(&mut self, tip: Point, direction: Point, size: f64) {
        let back = direction.unit() * -size;
        let side = back.turned() * 0.6;
        self.outline(&[tip + back + side, tip, tip + back - side]);
    }

    /// The convex hull, which a thick round stroke turns into a blob.
    pub fn hull(mut points: Vec<Point>) -> Self {
        points.order_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
        let mut path = Self::default();
        for _ in 0..2 {
            let mut side: Vec<Point> = Vec::new();
            for &next in &points {
                while let [.., a, b] = side[..]
                    && (b.x - a.x) * (next.y - a.y) <= (b.y - a.y) * (next.x - a.x)
                {
                    side.pop();
                }
                side.push(next);
            }
            side.into_iter().for_each(|corner| path.to(corner));
            points.reverse();
        }
        path.0.push('z');
        path
    }
}

/// Maps `0..=most` onto `from..=to`, in either direction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    pub most: f64,
    pub from: f64,
    pub to: f64,
}

impl Scale {
    pub fn new(most: impl Into<f64>, from: f64, to: f64) -> Self {
        Self { most: most.into().max(1.0), from, to }
    }

    pub fn at(self, value: impl Into<f64>) -> f64 {
        self.from + self.unit() * value.into()
    }

    /// The signed length of one.
    pub fn unit(self) -> f64 {
        (self.to - self.from) / self.most
    }

    /// The least round number that is `gap` long on the screen.
    pub fn round_step(self, gap: f64) -> u32 {
        let mut steps = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
        steps.find(|&step| (self.unit() * f64::from(step)).abs() >= gap).unwrap_or(u32::MAX)
    }

    /// Round values, at least `gap` apart on the screen.
    pub fn marks(self, gap: f64) -> impl Iterator<Item = u32> {
        (0..=self.most as u32).step_by(self.round_step(gap) as usize)
    }
}

/// A line that keeps each value until the next, up to `end`. Points that fall
/// within half a unit of each other are merged, extremes kept.
pub fn staircase(points: impl IntoIterator<Item = Point>, end: f64) -> Vec<Point> {
    let mut path = Vec::new();
    let mut points = points.into_iter().peekable();
    while let Some(first) = points.next() {
        let (mut low, mut high, mut last) = (first.y, first.y, first.y);
        while let Some(next) = points.next_if(|next| next.x - first.x < 0.5) {
            (low, high, last) = (low.min(next.y), high.max(next.y), next.y);
        }
        if low < high {
            path.push(point(first.x, low));
            path.push(point(first.x, high));
        }
        path.push(point(first.x, last));
        path.push(point(points.peek().map_or(end, |next| next.x), last));
    }
    path
}

/// The share of its way, from 0 to 1, that a travelling message has gone at `clock`.
pub fn travelled(departed: Tick, arrives: Tick, clock: f64) -> f64 {
    ((clock - f64::from(departed)) / f64::from((arrives - departed).max(1))).clamp(0.0, 1.0)
}

/// Places on a ring that fills the extent's height, turned by a share of one step.
pub fn ring(count: usize, turn: f64) -> Vec<[u16; 2]> {
    let angles = (0..count).map(|index| {
        let angle = TAU * (index as f64 + turn) / count as f64;
        // The ring is drawn wider than high; this evens out the gaps of a large one.
        if count > 8 { angle - 0.11 * (2.0 * angle).sin() } else { angle }
    });
    let (top, bottom) = angles.clone().fold((0.0, 0.0), |(top, bottom): (f64, f64), angle| {
        (top.min(-angle.cos()), bottom.max(-angle.cos()))
    });
    let place = |angle: f64| match count {
        1 => [0.5, 0.5],
        _ => [0.5 + 0.5 * angle.sin(), (-angle.cos() - top) / (bottom - top)],
    };
    angles
        .map(|angle| place(angle).map(|share| (share * f64::from(STAGE_EXTENT)).round() as u16))
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn marks_are_round_and_apart() {
        let marks: Vec<_> = Scale::new(1199, 0.0, 400.0).marks(55.0).collect();
        assert_eq!(marks, [0, 200, 400, 600, 800, 1000]);
    }

    #[test]
    fn a_dense_staircase_stays_small_and_keeps_its_spike() {
        let height = |n| if n == 50_000 { 77.0 } else { 1.0 };
        let path = staircase((0..100_000).map(|n| point(f64::from(n) / 1000.0, height(n))), 100.0);
        assert!(path.len() < 500 && path.iter().any(|corner| corner.y == 77.0));
    }

    #[test]
    fn numbers_keep_their_sign_below_one() {
        assert_eq!([n(-0.44), n(12.06), n(-3.0)], ["-0.4", "12.1", "-3.0"]);
    }

    #[test]
    fn a_hull_leaves_out_inner_points() {
        let hull = Path::hull(vec![point(0., 0.), point(9., 0.), point(4., 2.), point(4., 9.)]).0;
        assert!(hull.contains("4.0 9.0") && !hull.contains("4.0 2.0"), "{hull}");
    }
}
