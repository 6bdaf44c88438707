//! The waves of one round's senders, and where they run into each other.

use std::fmt::Write;

use hearsay_core::order::Order;
use yew::prelude::*;

use super::symbols::{Symbol, circle};
use crate::geometry::{Path, Point, n};

/// With more senders than this, only the fronts of their waves are drawn.
const FEW: usize = 6;
/// In a crowd, only so many pairs make waves: more are a blur, and slow to paint.
const MOST_PAIRS: usize = 16;

/// The senders that share one island.
#[derive(PartialEq)]
pub struct Waves {
    senders: Vec<Point>,
    /// Each sender with its nearest rival, once for each pair.
    rivals: Vec<(Point, Point)>,
    /// Where the fronts come to rest: just past meeting, or well out for a lone sender.
    reach: f64,
    /// How far the faint ripples go, which is everywhere.
    range: f64,
}

impl Waves {
    pub fn new(senders: Vec<Point>, size: Point) -> Self {
        let nearest = |own: usize| {
            let distance = |other: &usize| {
                let gap = senders[*other] - senders[own];
                (gap.x * gap.x + gap.y * gap.y) as u32
            };
            let rival = (0..senders.len()).filter(|&other| other != own).min_by_key(distance)?;
            Some((own.min(rival), own.max(rival)))
        };
        let mut pairs: Vec<_> = (0..senders.len()).filter_map(nearest).collect();
        pairs.order();
        pairs.dedup();
        let rivals: Vec<_> = pairs.into_iter().map(|(a, b)| (senders[a], senders[b])).collect();
        let mut gaps: Vec<_> = rivals.iter().map(|&(a, b)| (a - b).length()).collect();
        gaps.order_by(f64::total_cmp);
        let reach = gaps.get(gaps.len() / 2).map_or(0.4 * size.y, |gap| 0.62 * gap);
        if rivals.len() <= MOST_PAIRS {
            return Self { senders, rivals, reach, range: size.length() };
        }
        let every = rivals.len().div_ceil(MOST_PAIRS);
        let rivals: Vec<_> = rivals.into_iter().step_by(every).collect();
        let senders = rivals.iter().flat_map(|&(a, b)| [a, b]).collect();
        Self { senders, rivals, reach, range: size.length() }
    }

    /// `spread` runs from 0, as they leave, to 1.
    pub fn html(&self, spread: f64, collide: bool) -> Html {
        let (radius, few) = (self.reach * spread, self.senders.len() <= FEW);
        let [mut fronts, mut rings, mut ripples, mut overlaps, mut sparks] = <[Path; 5]>::default();
        for &sender in &self.senders {
            circle(&mut fronts, sender, radius);
            if few {
                [0.5, 0.75]
                    .into_iter()
                    .for_each(|share| circle(&mut rings, sender, share * radius));
                let far = (1..).map(|ring| self.reach + 70.0 * f64::from(ring));
                far.take_while(|&far| far < self.range)
                    .for_each(|far| circle(&mut ripples, sender, far * spread));
            }
        }
        for &(a, b) in self.rivals.iter().filter(|_| collide) {
            let half = (b - a).length() / 2.0;
            if half < radius {
                let middle = a.toward(b, 0.5);
                let tip = (b - a).unit().turned() * (radius * radius - half * half).sqrt();
                let (one, other, r) = (middle + tip, middle - tip, n(radius));
                _ = write!(overlaps.0, "M{one}A{r} {r} 0 0 1 {other}A{r} {r} 0 0 1 {one}");
                if few {
                    Symbol::Collision.draw(&mut sparks, middle, (radius - half).clamp(5.0, 15.0));
                }
            }
        }
        html! {
            <g class="waves" data-senders={self.senders.len().to_string()}>
                <path class="ripples" d={ripples.0} />
                <path class="fronts" d={fronts.0} />
                <path class="rings" d={rings.0} />
                <path class="overlaps" d={overlaps.0} />
                <path class="sparks" d={sparks.0} />
            </g>
        }
    }
}
