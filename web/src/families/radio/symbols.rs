//! One shape and one colour for each thing that can happen to a sensor, the
//! same on the stage, in its key and in the raster.

use std::f64::consts::TAU;
use std::fmt::Write;

use hearsay_core::sim::radio::Hearing;
use hearsay_core::sorted_map::SortedMap;
use yew::prelude::*;

use crate::geometry::{Path, Point, n, point};

/// In the order of drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Symbol {
    Sends,
    Idle,
    Silence,
    Received,
    Collision,
    OffAir,
    Decided,
    Crashed,
    /// Decided, but not as most have.
    Dissents,
    Missed,
    Phantom,
    FalseAlarm,
}

impl From<Hearing> for Symbol {
    fn from(hearing: Hearing) -> Self {
        match hearing {
            Hearing::Silence => Self::Silence,
            Hearing::Received => Self::Received,
            Hearing::Collision => Self::Collision,
            Hearing::Missed => Self::Missed,
            Hearing::Phantom => Self::Phantom,
            Hearing::FalseAlarm => Self::FalseAlarm,
        }
    }
}

pub fn circle(path: &mut Path, at: Point, radius: f64) {
    let (r, across) = (n(radius), n(2.0 * radius));
    let start = at - point(radius, 0.0);
    _ = write!(path.0, "M{start}a{r} {r} 0 1 0 {across} 0a{r} {r} 0 1 0-{across} 0");
}

/// Corners at even angles from the top, at each of `radii` in turn.
fn polygon(path: &mut Path, at: Point, corners: usize, radii: &[f64]) {
    let (sin, cos) = (TAU / corners as f64).sin_cos();
    let turn = |ray: &Point| Some(*ray * cos + ray.turned() * sin);
    let rays = std::iter::successors(Some(point(0.0, -1.0)), turn).take(corners);
    path.outline(&Vec::from_iter(rays.zip(radii.iter().cycle()).map(|(ray, r)| at + ray * *r)));
    path.0.push('z');
}

impl Symbol {
    /// Its class is `radio-NAME`, and its text `radio-key-NAME`.
    pub fn name(self) -> &'static str {
        [
            "sends",
            "idle",
            "silence",
            "received",
            "collision",
            "off-air",
            "decided",
            "crashed",
            "dissents",
            "missed",
            "phantom",
            "false-alarm",
        ][self as usize]
    }

    pub fn draw(self, path: &mut Path, at: Point, r: f64) {
        let mut strokes = |strokes: &[[f64; 4]]| {
            for &[x, y, to_x, to_y] in strokes {
                path.line(at + point(x, y) * r, at + point(to_x, to_y) * r);
            }
        };
        match self {
            Self::OffAir => strokes(&[[-0.7, 0.0, 0.7, 0.0]]),
            Self::Decided => strokes(&[[-0.7, 0.0, -0.2, 0.6], [-0.2, 0.6, 0.8, -0.6]]),
            Self::Crashed => strokes(&[[-0.6, -0.6, 0.6, 0.6], [0.6, -0.6, -0.6, 0.6]]),
            Self::Dissents => {
                strokes(&[
                    [-0.8, -0.35, 0.8, -0.35],
                    [-0.8, 0.35, 0.8, 0.35],
                    [0.4, -0.9, -0.4, 0.9],
                ]);
            }
            Self::Sends => circle(path, at, 1.6 * r),
            Self::Idle => circle(path, at, 0.35 * r),
            Self::Silence | Self::Received => circle(path, at, 0.68 * r),
            Self::Collision => polygon(path, at, 12, &[1.15 * r, 0.52 * r]),
            Self::Missed => path.rectangle(at - point(r, r) * 0.7, point(r, r) * 1.4),
            Self::Phantom => polygon(path, at, 4, &[1.1 * r]),
            Self::FalseAlarm => polygon(path, at + point(0.0, 0.2 * r), 3, &[1.2 * r]),
        }
    }

    pub fn alone(self, at: Point, r: f64) -> Html {
        let mut sheet = Sheet::default();
        sheet.add(self, at, r);
        sheet.html("symbols")
    }
}

/// Any number of marks, as one path for each symbol.
#[derive(Default)]
pub struct Sheet(SortedMap<Symbol, Path>);

impl Sheet {
    pub fn path(&mut self, symbol: Symbol) -> &mut Path {
        self.0.entry(symbol).or_default()
    }

    pub fn add(&mut self, symbol: Symbol, at: Point, radius: f64) {
        symbol.draw(self.path(symbol), at, radius);
    }

    pub fn html(self, class: &'static str) -> Html {
        html! {
            <g {class}>
                for (symbol, path) in self.0 {
                    <path class={format!("radio-{}", symbol.name())} d={path.0} />
                }
            </g>
        }
    }
}
