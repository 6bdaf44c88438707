//! Where the nodes stand, and how a partition draws them apart.

use std::rc::Rc;

use hearsay_core::order::Order;
use hearsay_core::scenario::STAGE_EXTENT;
use hearsay_core::sim::{NodeId, Snapshot};
use hearsay_core::{Scenario, export};

use crate::geometry::{Point, point, ring};

const EXTENT: f64 = STAGE_EXTENT as f64;

/// The groups that stand apart, or are being pulled apart.
#[derive(Clone, Debug, PartialEq)]
pub struct Split {
    pub groups: Rc<[Vec<NodeId>]>,
    /// From 0 to 100.
    pub pull: u8,
    /// Whether the links between the groups are cut.
    pub cut: bool,
}

impl Split {
    /// The pull at which the links break.
    pub const BREAKS_AT: u8 = 50;

    /// The run has the last word: the slider's `pull` counts only while it agrees.
    pub fn of(snapshot: &Snapshot, pull: u8, far_side: &[NodeId]) -> Self {
        let cut = snapshot.islands.len() > 1 && snapshot.links.iter().any(|link| link.cut);
        let pull = if cut == (pull >= Self::BREAKS_AT) { pull } else { 100 * u8::from(cut) };
        let mut groups = snapshot.islands.clone();
        // Sensors, which may be a thousand, have no links to cut.
        if !cut && !snapshot.links.is_empty() {
            let near = snapshot.nodes.iter().map(|node| node.id).filter(|p| !far_side.contains(p));
            groups = vec![near.collect(), far_side.to_vec()];
        }
        Self { groups: groups.into(), pull, cut }
    }
}

fn drawn([x, y]: [u16; 2], (corner, extent): (Point, Point)) -> Point {
    corner + point(extent.x * f64::from(x), extent.y * f64::from(y)) * (1.0 / EXTENT)
}

#[derive(PartialEq)]
pub struct Layout {
    pub radius: f64,
    /// Whether every node has room for its captions.
    pub roomy: bool,
    size: Point,
    places: Vec<[u16; 2]>,
    /// For each node: where its place (0, 0) is drawn, and the size of the extent.
    frames: Vec<(Point, Point)>,
}

impl Layout {
    pub fn new(scenario: &Scenario, split: &Split, size: Point) -> Self {
        let usual = export::places(scenario.setup.nodes);
        let places =
            if scenario.positions.is_empty() { &usual } else { &scenario.positions }.clone();
        let count = places.len() as f64;
        let radius = (0.78 * (size.x + size.y) / (1.7 * count)).clamp(7.0, 23.0);
        // Captions need room beside and below a node.
        let side = if radius > 15.0 { 62.0 } else { radius + 10.0 };
        let corner = point(f64::max(side, (size.x - 1.5 * size.y.max(310.0)) / 2.0), radius + 18.0);
        let below = if radius > 15.0 { 41.0 } else { 12.0 };
        let extent = point(size.x - 2.0 * corner.x, size.y - corner.y - radius - below);
        let mut frames = vec![(corner, extent); places.len()];

        let across = |node: &NodeId| f64::from(places[node.index()][0]);
        let centre = |group: &[NodeId]| group.iter().map(across).sum::<f64>() / group.len() as f64;
        let mut groups: Vec<_> = split.groups.iter().filter(|group| !group.is_empty()).collect();
        groups.order_by(|a, b| centre(a).total_cmp(&centre(b)));
        let gaps = groups.len().saturating_sub(1) as f64;
        let gap = f64::min(2.0 * radius + 80.0, (size.x - 2.0 * side) / (gaps + 1.0));
        let room = size.x - 2.0 * side - gap * gaps;
        // A network with a shape of its own gives only a little, or its clusters would be crushed.
        let give = if scenario.setup.network.links.is_some() && !scenario.positions.is_empty() {
            0.3
        } else {
            1.0
        };
        let (mut left, pull) = (side, give * f64::from(split.pull) / 100.0);
        for group in groups {
            // Each group is squeezed into a strip of its own.
            let width = room * group.len() as f64 / count;
            for (node, own) in group.iter().zip(ring(group.len(), 0.25)) {
                let mut strip = (point(left, corner.y), point(width, extent.y));
                // A complete network has no shape to keep, so the group forms a ring there.
                if scenario.setup.network.links.is_none() {
                    strip.0 = strip.0 + drawn(own, strip) - drawn(usual[node.index()], strip);
                }
                frames[node.index()] = (corner.toward(strip.0, pull), extent.toward(strip.1, pull));
            }
            left += width + gap;
        }
        // From the usual places, so that dragging a node resizes nothing.
        let spread = if scenario.positions.is_empty() || scenario.setup.network.links.is_none() {
            &usual
        } else {
            &places
        };
        let points: Vec<_> =
            spread.iter().zip(&frames).map(|(&at, &frame)| drawn(at, frame)).collect();
        let gaps = || {
            (0..points.len())
                .flat_map(|a| (0..a).map(move |b| (a, b)))
                .map(|(a, b)| points[a] - points[b])
        };
        let nearest = gaps().map(Point::length).fold(f64::MAX, f64::min);
        let roomy = radius > 15.0
            && (count <= 6.0 || gaps().all(|gap| gap.x.abs() > 80.0 || gap.y.abs() > 62.0));
        Self { radius: radius.min((0.44 * nearest).max(0.6 * radius)), roomy, size, places, frames }
    }

    pub fn points(&self) -> Rc<[Point]> {
        let inside = |at: Point| {
            let edge = |at: f64, size: f64| at.min(size - self.radius).max(self.radius);
            point(edge(at.x, self.size.x), edge(at.y, self.size.y))
        };
        self.places.iter().zip(&self.frames).map(|(&at, &frame)| inside(drawn(at, frame))).collect()
    }

    /// All the places, with `node` moved to where `at` is drawn.
    pub fn moved(&self, node: NodeId, at: Point) -> Vec<[u16; 2]> {
        let (corner, extent) = self.frames[node.index()];
        let mut places = self.places.clone();
        places[node.index()] = [(at.x - corner.x) / extent.x, (at.y - corner.y) / extent.y]
            .map(|share| (share.clamp(0.0, 1.0) * EXTENT).round() as u16);
        places
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pulled(pull: u8) -> Layout {
        let scenario = Scenario::parse("protocol = 'heartbeat'").unwrap();
        let groups = [[1, 3, 5].map(NodeId).into(), [2, 4].map(NodeId).into()].into();
        Layout::new(&scenario, &Split { groups, pull, cut: false }, point(640.0, 320.0))
    }

    #[test]
    fn a_full_pull_separates_interleaved_groups() {
        let points = pulled(100).points();
        let edge = [0, 2, 4].map(|index| points[index].x).into_iter().fold(0.0, f64::max);
        assert!(points[1].x > edge + 100.0 && points[3].x > edge + 100.0, "{points:?}");
    }

    #[test]
    fn a_node_dropped_where_it_is_drawn_keeps_its_place() {
        for layout in [pulled(0), pulled(40), pulled(100)] {
            assert_eq!(layout.moved(NodeId(4), layout.points()[3]), layout.places);
        }
    }
}
