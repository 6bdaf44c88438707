//! Where the sensors stand: a ring or rows for a few, a honeycomb for a crowd,
//! and a strip of the stage for each side of a partition.

use std::f64::consts::TAU;

use hearsay_core::Scenario;
use hearsay_core::scenario::STAGE_EXTENT;
use hearsay_core::sim::NodeId;

use crate::geometry::{Point, point};

/// The room that a sensor needs for its name and captions.
const ROOM: f64 = 90.0;
const MOST_ON_A_RING: usize = 6;

#[derive(PartialEq)]
pub struct Field {
    /// By sensor.
    pub points: Vec<Point>,
    pub radius: f64,
    /// Whether each sensor has its name and captions.
    pub named: bool,
    /// The left edge and the width of each island.
    pub strips: Vec<(f64, f64)>,
}

fn ring(count: usize) -> impl Iterator<Item = Point> {
    // Turned so that the top and the bottom are flat, which leaves room for captions.
    let first = if count.is_multiple_of(2) { -0.5 } else { 0.0 };
    let angle = move |index: usize| TAU * (index as f64 + first) / count as f64;
    let heights = || (0..count).map(move |index| -angle(index).cos());
    let (top, bottom) = (heights().fold(0.0, f64::min), heights().fold(0.0, f64::max));
    (0..count).map(move |index| match count {
        1 => point(0.5, 0.5),
        2 => point(0.15 + 0.7 * index as f64, 0.5),
        _ => point(0.5 + 0.5 * angle(index).sin(), (-angle(index).cos() - top) / (bottom - top)),
    })
}

/// Places within the unit square, and the distance between neighbours in `room`.
fn honeycomb(count: usize, room: Point) -> (impl Iterator<Item = Point>, f64) {
    let rows = ((count as f64 * room.y / room.x.max(1.0)).sqrt().round() as usize).clamp(1, count);
    let columns = count.div_ceil(rows);
    let (rows, across) = (count.div_ceil(columns) as f64, columns as f64 + 0.5);
    let places = (0..count).map(move |index| {
        let (row, column) = (index / columns, index % columns);
        point((column as f64 + 0.5 + 0.5 * (row % 2) as f64) / across, (row as f64 + 0.5) / rows)
    });
    (places, f64::min(room.x / across, room.y / rows))
}

/// Rows of at most `most` places each, centred.
fn rows(count: usize, most: usize) -> impl Iterator<Item = Point> {
    let rows = count.div_ceil(most);
    let columns = count.div_ceil(rows);
    let along = |at: f64, of: usize| if of > 1 { at / (of - 1) as f64 } else { 0.5 };
    (0..count).map(move |index| {
        let (row, column) = (index / columns, index % columns);
        let missing = columns.saturating_sub(count - row * columns) as f64;
        point(along(column as f64 + missing / 2.0, columns), along(row as f64, rows))
    })
}

impl Field {
    pub fn new(scenario: &Scenario, islands: &[Vec<NodeId>], size: Point) -> Self {
        let (count, sides) = (usize::from(scenario.setup.nodes), islands.len() as f64);
        // A small side still gets room to be seen.
        let width =
            |island: &[NodeId]| size.x * (0.6 * island.len() as f64 / count as f64 + 0.4 / sides);
        let fit = |length: f64| (length / ROOM) as usize;
        let named = islands.iter().all(|it| it.len() <= fit(width(it)) * fit(size.y).max(2));
        let (points, radius) = (vec![Point::default(); count], if named { 21.0 } else { 10.0 });
        let (mut field, mut left) = (Self { points, radius, named, strips: Vec::new() }, 0.0);
        for island in islands {
            let (width, count) = (width(island), island.len());
            let on_a_ring = count <= MOST_ON_A_RING && width > 3.5 * ROOM;
            let (side, top, below) = match named {
                true if on_a_ring => {
                    (f64::max(58.0, (width - 1.7 * size.y.max(280.0)) / 2.0), 32.0, 60.0)
                }
                true => (0.55 * ROOM, 32.0, 60.0),
                false => (f64::min(8.0, width / 2.0), 8.0, 8.0),
            };
            let room = point(width - 2.0 * side, size.y - top - below);
            let (comb, pitch) = honeycomb(count, room);
            let given =
                |&[x, y]: &[u16; 2]| point(x.into(), y.into()) * (1.0 / f64::from(STAGE_EXTENT));
            let places: Vec<_> = match named {
                _ if islands.len() == 1 && !scenario.positions.is_empty() => {
                    scenario.positions.iter().map(given).collect()
                }
                true if on_a_ring => ring(count).collect(),
                true => rows(count, fit(width).min(count.div_ceil(2))).collect(),
                false => comb.collect(),
            };
            for (node, place) in island.iter().zip(places) {
                field.points[node.index()] =
                    point(left + side + place.x * room.x, top + place.y * room.y);
            }
            if !named {
                field.radius = field.radius.min(0.24 * pitch).max(1.5);
            }
            field.strips.push((left, width));
            left += width;
        }
        field
    }

    pub fn nearest(&self, at: Point) -> Option<NodeId> {
        let distances = self.points.iter().map(|&sensor| (sensor - at).length()).zip(1..);
        distances.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, number)| NodeId(number))
    }
}

#[cfg(test)]
mod tests {
    use hearsay_core::protocols::radio::maximum;

    use super::*;

    #[test]
    fn sensors_stay_on_the_stage_and_apart() {
        for size in [point(635.0, 280.0), point(370.0, 260.0)] {
            for count in [1, 2, 3, 4, 7, 10, 11, 40, 200, 1000] {
                let everyone = [NodeId::all(count).collect()];
                let field = Field::new(&Scenario::new(&maximum::INFO, count), &everyone, size);
                for (index, &at) in field.points.iter().enumerate() {
                    assert!(at.x > 0.0 && at.y > 0.0 && at.x < size.x && at.y < size.y, "{count}");
                    let clear = |&other: &Point| (other - at).length() > 2.0 * field.radius;
                    assert!(field.points[..index].iter().all(clear), "{count} in {size}");
                }
            }
        }
    }
}
