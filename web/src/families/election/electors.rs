//! On the stage: each node's arrow to its leader, and its two timers.

use hearsay_core::protocols::election::view::{Elector, Gauge, electors};
use hearsay_core::sim::{Condition, NodeId};
use hearsay_core::text;
use yew::prelude::*;

use crate::geometry::{Path, Point, n, point};
use crate::stage::Scene;
use crate::ui::use_ui;

#[derive(Clone, PartialEq)]
struct Shown {
    node: NodeId,
    elector: Elector,
    at: Point,
    /// Where its leader stands, and whether that one has crashed.
    leader: Option<(Point, bool)>,
}

pub fn overlay(scene: &Scene) -> Html {
    let (run, snapshot) = (&scene.view.run, &scene.view.snapshot);
    let all = electors(&run.scenario.setup, run.history().machine(scene.view.position));
    let crashed = |node| snapshot.node(node).condition == Condition::Crashed;
    // A node knows only its own variables, and not who has crashed.
    let known = |node| !crashed(node) && scene.viewer.is_none_or(|viewer| viewer == node);
    let shown = run.nodes().zip(all).filter(|&(node, _)| known(node)).map(|(node, elector)| {
        let leader = elector.target.map(|p| (scene.at(p), crashed(p) && scene.viewer.is_none()));
        Shown { node, elector, at: scene.at(node), leader }
    });
    let centre = scene.points.iter().fold(Point::default(), |sum, &at| sum + at);
    let centre = centre * (1.0 / scene.points.len() as f64);
    html! { <Electors shown={Vec::from_iter(shown)} radius={scene.radius} {centre} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    shown: Vec<Shown>,
    radius: f64,
    centre: Point,
}

/// Bent, so that it neither hides the link nor meets an arrow coming back.
fn arrow(from: Point, to: Point, clear: (f64, f64), head: f64) -> String {
    let bend = from.toward(to, 0.5) + (to - from).turned() * 0.09;
    let start = from + (bend - from).unit() * clear.0;
    let tip = to + (bend - to).unit() * clear.1;
    let mut path = Path(format!("M{start}Q{bend} {tip}"));
    path.arrowhead(tip, to - bend, head);
    path.0
}

/// An arc beside the node that fills from the bottom: on the left for `side` -1.
fn gauge(class: &'static str, gauge: Gauge, radius: f64, side: f64) -> Html {
    let (end, sweep) = (point(side * 0.82, 0.57) * radius, u8::from(side < 0.0));
    let d = format!("M{end}A{0} {0} 0 0 {sweep} {1}", n(radius), point(end.x, -end.y));
    let share = (100.0 * f64::from(gauge.value) / f64::from(gauge.limit)).min(100.0);
    html! {
        <g class={classes!("timer", class)} data-value={gauge.value.to_string()}>
            <path class="track" d={d.clone()} />
            <path {d} pathLength="100" stroke-dasharray={format!("{} 200", n(share))} />
        </g>
    }
}

#[component]
fn Electors(&Props { ref shown, radius, centre }: &Props) -> Html {
    let (ui, scale) = (use_ui(), radius / 23.0);
    let (ring, head) = (36.0 * scale, 5.0 + 6.0 * scale);
    let one = |&Shown { node, elector, at, leader }: &Shown| {
        let Elector { send, receive, .. } = elector;
        let pointer = match leader {
            _ if elector.target == Some(node) => html! {
                <path class="crown" d="M-11 5-13-7-6-1 0-9 6-1 13-7 11 5z"
                    transform={format!("{} scale({scale})", (at - point(0.0, 31.0 * scale)).translate())} />
            },
            Some((to, crashed)) => html! {
                <path class={classes!("arrow", crashed.then_some("astray"))}
                    d={arrow(at, to, (radius + 3.0, ring + 6.0), head)} />
            },
            None => {
                let inward = if centre == at { point(1.0, 0.0) } else { (centre - at).unit() };
                let ghost = at + (inward - inward.turned() * 0.25) * (ring + 62.0 * scale);
                html! {
                    <g class="ghost">
                        <path class="arrow astray" d={arrow(at, ghost, (radius + 3.0, 20.0), head)} />
                        <circle cx={n(ghost.x)} cy={n(ghost.y)} r="16" />
                        <text x={n(ghost.x)} y={n(ghost.y)}>{ format!("p{}?", elector.leader) }</text>
                    </g>
                }
            }
        };
        let timers = text!(
            "elector-timers",
            send = send.value,
            period = send.limit,
            receive = receive.value,
            timeout = receive.limit
        );
        html! {
            <g key={node.0} data-elector={node.0.to_string()} data-leader={elector.leader.to_string()}>
                { pointer }
                <g transform={at.translate()} stroke-width={n(1.5 + 4.0 * scale)}>
                    <title>{ ui.say(&timers) }</title>
                    { gauge("send", send, ring, -1.0) }
                    { gauge("receive", receive, ring, 1.0) }
                </g>
            </g>
        }
    };
    let key = |(class, side, y): (&'static str, f64, f64)| {
        html! {
            <g class="key" transform={point(17.0, y).translate()} stroke-width="3.5">
                <g transform={point(-9.0 * side, 0.0).translate()}>
                    { gauge(class, Gauge { value: 1, limit: 1 }, 10.0, side) }
                </g>
                <text x="8">{ ui.t(&format!("elector-{class}")) }</text>
            </g>
        }
    };
    html! {
        <g class="electors">
            { for [("send", -1.0, 10.0), ("receive", 1.0, 25.0)].map(key) }
            <g>{ for shown.iter().map(one) }</g>
        </g>
    }
}
