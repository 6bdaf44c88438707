//! Points and paths. One unit is a fourteenth of the page's font size, so
//! drawings grow with the type.

use std::fmt::{self, Write};
use std::ops::{Add, Mul, Sub};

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

/// Printing integers is several times faster than printing floats.
struct Tenths(f64);

impl fmt::Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        let sign = if tenths < 0 { "-" } else { "" };
        write!(f, "{sign}{}.{}", tenths.unsigned_abs() / 10, tenths.unsigned_abs() % 10)
    }
}

impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", Tenths(self.x), Tenths(self.y))
    }
}

/// A number as an attribute.
pub fn n(number: f64) -> String {
    Tenths(number).to_string()
}

pub fn view_box(size: Point) -> String {
    format!("0 0 {size}")
}

/// The `d` of an SVG path. Many marks in one path cost one element.
#[derive(Clone, Default, PartialEq)]
pub struct Path(pub String);

impl Path {
    pub fn line(&mut self, from: Point, to: Point) {
        _ = write!(self.0, "M{from}L{to}");
    }

    /// Shows with a round line cap.
    pub fn dot(&mut self, at: Point) {
        _ = write!(self.0, "M{at}h0");
    }

    pub fn rectangle(&mut self, corner: Point, size: Point) {
        _ = write!(self.0, "M{corner}h{0}v{1}h-{0}z", Tenths(size.x.max(0.0)), Tenths(size.y));
    }

    /// Continues the line, or starts it.
    pub fn to(&mut self, next: Point) {
        let command = if self.0.is_empty() { 'M' } else { 'L' };
        _ = write!(self.0, "{command}{next}");
    }

    /// The two strokes of an arrowhead.
    pub fn arrowhead(&mut self, tip: Point, direction: Point, size: f64) {
        let back = direction.unit() * -size;
        let side = back.turned() * 0.6;
        _ = write!(self.0, "M{}L{tip}L{}", tip + back + side, tip + back - side);
    }

    /// The convex hull, which a thick round stroke turns into a blob.
    pub fn hull(mut points: Vec<Point>) -> Self {
        points.sort_by(|a, b| a.x.total_cmp(&b.x).then(a.y.total_cmp(&b.y)));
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

#[cfg(test)]
mod tests {
    use super::*;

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
