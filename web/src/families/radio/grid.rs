//! A table of sensors against rounds or bits. A few sensors are its rows; a
//! crowd needs the longer side, so its sensors are the columns.

use hearsay_core::sim::NodeId;
use yew::prelude::*;

use crate::geometry::{Point, n, point};
use crate::pictures::plot::Scale;

/// The least height of a line of text.
pub const LINE: f64 = 14.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    pub corner: Point,
    pub cell: Point,
    pub sensors: usize,
    /// The number of rounds or bits.
    pub slots: usize,
    /// Whether the sensors are the columns.
    pub turned: bool,
}

impl Grid {
    fn oriented(&self, sensor: f64, slot: f64) -> Point {
        let (column, row) = if self.turned { (sensor, slot) } else { (slot, sensor) };
        point(column * self.cell.x, row * self.cell.y)
    }

    pub fn centre(&self, sensor: usize, slot: usize) -> Point {
        self.corner + self.oriented(sensor as f64 + 0.5, slot as f64 + 0.5)
    }

    pub fn end(&self) -> Point {
        self.corner + self.oriented(self.sensors as f64, self.slots as f64)
    }

    /// The sensor and the slot at `at`, each if there is one.
    pub fn find(&self, at: Point) -> (Option<usize>, Option<usize>) {
        let (column, row) =
            ((at.x - self.corner.x) / self.cell.x, (at.y - self.corner.y) / self.cell.y);
        let (sensor, slot) = if self.turned { (column, row) } else { (row, column) };
        let within = |at: f64, count| (0.0..count as f64).contains(&at).then_some(at as usize);
        (within(sensor, self.sensors), within(slot, self.slots))
    }

    fn frame(&self, class: &'static str, from: Point, size: Point) -> Html {
        let corner = self.corner + from;
        html! { <rect {class} x={n(corner.x)} y={n(corner.y)} width={n(size.x.max(1.5))} height={n(size.y)} rx="3" /> }
    }

    pub fn sensor_frame(&self, sensor: usize) -> Html {
        let size = self.oriented(1.0, self.slots as f64);
        self.frame("chosen", self.oriented(sensor as f64, 0.0), size)
    }

    pub fn slot_frame(&self, slot: usize) -> Html {
        let size = self.oriented(self.sensors as f64, 1.0);
        self.frame("current", self.oriented(0.0, slot as f64), size)
    }

    /// The names of sensors that stand in order, as many as fit.
    pub fn names(&self) -> Html {
        let name = |number: u32| {
            let at = self.centre(number as usize - 1, 0);
            let (class, at) = match self.turned {
                true => ("middle heading", point(at.x, self.corner.y - 8.0)),
                false => ("end", point(self.corner.x - 6.0, at.y)),
            };
            label(class, at, NodeId(number as u16).to_string())
        };
        let scale = Scale::new(self.sensors as u32, self.corner.x, self.end().x);
        let numbers: Vec<_> = match self.turned {
            true => scale.marks(if self.sensors < 100 { 26.0 } else { 40.0 }).skip(1).collect(),
            false => (1..=self.sensors as u32).collect(),
        };
        html! { <g>{ for numbers.into_iter().map(name) }</g> }
    }
}

pub fn label(class: &'static str, at: Point, words: String) -> Html {
    html! { <text {class} x={n(at.x)} y={n(at.y)}>{ words }</text> }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_click_finds_its_cell_either_way_round() {
        for turned in [false, true] {
            let (corner, cell) = (point(40.0, 30.0), point(2.5, 14.0));
            let grid = Grid { corner, cell, sensors: 200, slots: 9, turned };
            assert_eq!(grid.find(grid.centre(137, 4)), (Some(137), Some(4)));
            assert_eq!(grid.find(point(39.0, 29.0)), (None, None));
        }
    }
}
