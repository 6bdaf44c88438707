//! A coloured hull around the nodes of each group.

use std::rc::Rc;

use hearsay_core::order::Order;
use hearsay_core::sim::NodeId;
use yew::prelude::*;

use super::sets::numbers;
use super::{groups, use_chronicle};
use crate::geometry::{Path, Point, n};
use crate::pictures::View;
use crate::stage::Scene;

pub fn underlay(scene: &Scene) -> Html {
    let &Scene { view, viewer, points, radius, .. } = scene;
    html! { <Hulls view={view.clone()} {viewer} points={Rc::<[_]>::from(points)} {radius} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    view: View,
    viewer: Option<NodeId>,
    points: Rc<[Point]>,
    radius: f64,
}

#[component]
fn Hulls(&Props { ref view, viewer, ref points, radius }: &Props) -> Html {
    let chronicle = use_chronicle(&view.run, view.position.step);
    // One node knows its own group only, and as it believes it.
    let mut shown: Vec<_> = (groups(view, &chronicle).into_iter())
        .filter(|(group, _)| viewer.is_none_or(|viewer| group.holders.contains(viewer)))
        .map(|(group, colour)| {
            (if viewer.is_some() { group.members } else { group.holders }, colour)
        })
        .collect();
    // A small group may lie inside a large one.
    shown.order_by_key(|(nodes, _)| std::cmp::Reverse(nodes.len()));
    let width = 3.2 * radius;
    html! {
        <g class="hulls">
            for (nodes, colour) in shown {
                <g class={colour} data-group={numbers(nodes)}>
                    { for [("rim", width + 3.0), ("inside", width)].map(|(class, width)| html! {
                        <path {class} stroke-width={n(width)}
                            d={Path::hull(nodes.iter().map(|p| points[p.index()]).collect()).0} />
                    }) }
                </g>
            }
        </g>
    }
}
