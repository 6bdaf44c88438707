//! Scales and axes.

use hearsay_core::sim::Tick;
use yew::prelude::*;

use crate::geometry::{Path, Point, n, point};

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

    /// Round values, at least `gap` apart on the screen.
    pub fn marks(self, gap: f64) -> impl Iterator<Item = u32> {
        let steps = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10_u32.pow(power)));
        let step = steps.into_iter().find(|&step| (self.unit() * f64::from(step)).abs() >= gap);
        (0..=self.most as u32).step_by(step.unwrap_or(u32::MAX) as usize)
    }
}

/// A horizontal axis at height `y`, with its numbers below.
pub fn x_axis(scale: Scale, y: f64) -> Html {
    let mut lines = Path::default();
    lines.line(point(scale.from, y), point(scale.to, y));
    let marks: Vec<_> = scale.marks(55.0).map(|value| (value, scale.at(value))).collect();
    marks.iter().for_each(|&(_, x)| lines.line(point(x, y), point(x, y + 4.0)));
    html! {
        <g class="axis">
            <path d={lines.0} />
            for (value, x) in marks { <text x={n(x)} y={n(y + 12.0)}>{ value }</text> }
        </g>
    }
}

/// Grid lines across `across`, with their numbers on the left.
pub fn y_axis(scale: Scale, across: Scale) -> Html {
    let mut lines = Path::default();
    let marks: Vec<_> = scale.marks(24.0).map(|value| (value, scale.at(value))).collect();
    marks.iter().for_each(|&(_, y)| lines.line(point(across.from, y), point(across.to, y)));
    html! {
        <g class="axis">
            <path class="grid" d={lines.0} />
            for (value, y) in marks { <text class="end" x={n(across.from - 5.0)} y={n(y)}>{ value }</text> }
        </g>
    }
}

/// Fades what has not happened yet, and marks the present.
pub fn present(time: Scale, tick: Tick, top: f64, bottom: f64) -> Html {
    let x = time.at(tick);
    html! {
        <g class="present">
            <rect x={n(x)} y={n(top - 2.0)} width={n((time.to - x).max(0.0) + 2.0)} height={n(bottom - top + 2.0)} />
            <path d={format!("M{}V{}", point(x, top - 2.0), n(bottom))} />
        </g>
    }
}

/// A line that keeps each value until the next, up to `end`. Points that fall
/// within half a unit of each other are merged, extremes kept.
pub fn staircase(points: impl IntoIterator<Item = Point>, end: f64) -> Path {
    let mut path = Path::default();
    let mut points = points.into_iter().peekable();
    while let Some(first) = points.next() {
        let (mut low, mut high, mut last) = (first.y, first.y, first.y);
        while let Some(next) = points.next_if(|next| next.x - first.x < 0.5) {
            (low, high, last) = (low.min(next.y), high.max(next.y), next.y);
        }
        if low < high {
            path.to(point(first.x, low));
            path.to(point(first.x, high));
        }
        path.to(point(first.x, last));
        path.to(point(points.peek().map_or(end, |next| next.x), last));
    }
    path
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
        assert!(path.0.len() < 10_000 && path.0.contains(" 77.0"));
    }
}
