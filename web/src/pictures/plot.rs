//! Axes.

use hearsay_core::sim::Tick;
use yew::prelude::*;

pub use crate::geometry::Scale;
use crate::geometry::{self, Path, Point, n, point};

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

pub fn staircase(points: impl IntoIterator<Item = Point>, end: f64) -> Path {
    let mut path = Path::default();
    path.outline(&geometry::staircase(points, end));
    path
}
