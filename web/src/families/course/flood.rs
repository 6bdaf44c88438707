//! The way that a broadcast took: who first had it from whom, and when.

use hearsay_core::analysis::floods::{Flood, floods};
use hearsay_core::sim::{Condition, NodeId, Tick};
use hearsay_core::text;
use yew::prelude::*;

use crate::geometry::{Path, n, point, view_box};
use crate::pictures::plot::{Scale, present, x_axis};
use crate::pictures::{Picture, View};
use crate::stage::glyph;
use crate::ui::use_ui;
use crate::views::select;

pub const PICTURE: Picture = Picture { id: "flood", draw: |view| html! { <Spread ..view /> } };

const TOP: f64 = 24.0;

#[derive(Clone, Copy, PartialEq)]
struct Frame {
    time: Scale,
    pitch: f64,
}

impl Frame {
    fn y(self, node: NodeId) -> f64 {
        TOP + self.pitch * (node.index() as f64 + 0.5)
    }
}

fn tree(flood: &Flood, frame: Frame) -> Html {
    let radius = (frame.pitch * 0.45).clamp(2.0, 8.0);
    let place = |node| Some(point(frame.time.at(flood.arrivals[node]?.tick), frame.y(node)));
    let (mut arrows, mut marks) = (Path::default(), Vec::new());
    for (node, arrival) in flood.arrivals.iter() {
        let Some((arrival, to)) = arrival.zip(place(node)) else { continue };
        if let Some(from) = place(arrival.from).filter(|_| arrival.from != node) {
            let tip = to - (to - from).unit() * (radius + 1.0);
            arrows.line(from, tip);
            arrows.arrowhead(tip, to - from, radius.min(6.0));
        }
        let (class, shape) = match arrival.delivered {
            true => ("delivered", "m-4 0 3 3 5-6"),
            false => ("crashed", glyph("crashed")),
        };
        marks.push(html! {
            <g class={classes!("arrival", class)} data-node={node.0.to_string()}
                transform={format!("{} scale({})", to.translate(), radius / 9.0)}>
                <circle r="9" /><path d={shape} />
            </g>
        });
    }
    html! { <><path class="hops" d={arrows.0} />{ for marks }</> }
}

#[component]
fn Spread(&View { ref run, position, ref snapshot, watched, size, .. }: &View) -> Html {
    let (ui, nodes) = (use_ui(), run.scenario.setup.nodes);
    let all = use_memo(run.clone(), |run| floods(run.history().log(), nodes));
    let chosen = use_state(|| None::<usize>);
    let own = all.iter().position(|flood| flood.sender == watched);
    let index = chosen.filter(|&index| index < all.len()).or(own).unwrap_or(0);
    let flood = all.get(index);
    let arrivals = || flood.into_iter().flat_map(|it| it.arrivals.iter().filter_map(|one| *one.1));
    let last = arrivals().map(|arrival| arrival.tick).max().unwrap_or(0);
    let end: Tick = (last + last / 8).max(run.scenario.setup.network.delay.most);
    let bottom = size.y - 22.0;
    let frame = Frame {
        time: Scale::new(end, 44.0, size.x - 18.0),
        pitch: (bottom - TOP) / f64::from(nodes),
    };
    let still = use_memo((run.clone(), index, frame), |_| {
        let mut lanes = Path::default();
        for y in run.nodes().map(|node| frame.y(node)) {
            lanes.line(point(frame.time.from, y), point(frame.time.to, y));
        }
        html! {
            <>
                <g class="axis"><path class="grid" d={lanes.0} /></g>
                { x_axis(frame.time, bottom) }
                { for flood.map(|flood| tree(flood, frame)) }
            </>
        }
    });
    let name = |flood: &Flood| ui.say(&text!("spread-of", value = flood.value, p = flood.sender));
    let count =
        arrivals().filter(|it| it.delivered && it.tick <= position.tick && position.step > 0);
    let named = snapshot.nodes.iter().filter(|node| frame.pitch >= 10.0 || node.id.0 % 5 == 0);
    html! {
        <>
            <svg class="spread" viewBox={view_box(size)} role="img" aria-label={ui.t("picture-flood.about")}>
                { Html::clone(&still) }
                if position.tick < end { { present(frame.time, position.tick, TOP, bottom) } }
                for node in named {
                    <text class={classes!("end", (node.condition == Condition::Crashed).then_some("down"))}
                        x="31" y={n(frame.y(node.id))}>{ node.id.to_string() }</text>
                }
            </svg>
            <div class="legend" style="right:0">
                if all.len() > 1 {
                    { select(ui.t("spread-choice"), all.iter().map(name), index, {
                        let chosen = chosen.setter();
                        Callback::from(move |index| chosen.set(Some(index)))
                    }) }
                } else {
                    <b>{ flood.map_or_else(|| ui.t("spread-none"), name) }</b>
                }
                <span>{ ui.say(&text!("spread-count", count = count.count(), nodes = nodes)) }</span>
            </div>
        </>
    }
}
