//! The usual networks, with their layouts.

use std::f64::consts::TAU;

use crate::scenario::STAGE_EXTENT;
use crate::sim::NodeId;
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Chain,
    Ring,
    /// Around node 1.
    Star,
    /// Two complete halves, joined by one link.
    Clusters,
    Complete,
}

impl Shape {
    pub const ALL: [Self; 5] =
        [Self::Chain, Self::Ring, Self::Star, Self::Clusters, Self::Complete];

    pub fn name(self) -> &'static str {
        ["chain", "ring", "star", "clusters", "complete"][self as usize]
    }

    pub fn title(self) -> Text {
        Text::new(format!("shape-{}", self.name()))
    }

    /// Whether it has a link between two different nodes.
    pub(super) fn joins(self, nodes: u16, a: NodeId, b: NodeId) -> bool {
        let (a, b) = (a.0.min(b.0), a.0.max(b.0));
        let half = nodes.div_ceil(2);
        match self {
            Self::Chain => b == a + 1,
            Self::Ring => b == a + 1 || (a, b) == (1, nodes),
            Self::Star => a == 1,
            Self::Clusters => (a <= half) == (b <= half) || (a, b) == (half, half + 1),
            Self::Complete => true,
        }
    }

    /// Empty where the automatic layout, a circle, suits.
    pub(super) fn positions(self, nodes: u16) -> Vec<[u16; 2]> {
        let around = |x: f64, radius: f64, turn: f64| {
            let (sin, cos) = (turn * TAU).sin_cos();
            [x + radius * cos, 0.5 + 0.5 * sin]
        };
        let (n, half) = (f64::from(nodes), f64::from(nodes.div_ceil(2)));
        let place = |i: f64| match self {
            // A zigzag has longer links, on which messages can be read.
            Self::Chain if (3..=10).contains(&nodes) => Some([i / (n - 1.0), 0.9 - i % 2.0 * 0.8]),
            Self::Star if i == 0.0 => Some([0.5, 0.5]),
            Self::Star => Some(around(0.5, 0.4, (i - 1.0) / (n - 1.0) - 0.25)),
            // The ends of the bridge face each other.
            Self::Clusters if i < half => Some(around(0.16, 0.16, (i + 1.0) / half)),
            Self::Clusters => Some(around(0.84, 0.16, (i - half) / (n - half) + 0.5)),
            _ => None,
        };
        let scale = |share: f64| (share * f64::from(STAGE_EXTENT)).round() as u16;
        (0..nodes).filter_map(|i| Some(place(i.into())?.map(scale))).collect()
    }
}
