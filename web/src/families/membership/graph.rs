//! The network as one node believes it, and the paths of its heartbeats.

use hearsay_core::properties::membership::Sets;
use hearsay_core::protocols::membership::pictures::{BelievedGraph, LinkMark};
use hearsay_core::scenario::STAGE_EXTENT;
use hearsay_core::sim::NodeId;
use hearsay_core::sorted_map::SortedMap;
use hearsay_core::{Scenario, export};
use yew::prelude::*;

use super::{live, use_chronicle};
use crate::geometry::{Path, Point, n, point, view_box};
use crate::pictures::{Picture, View, is_narrow};
use crate::stage::glyph;
use crate::state::Msg;
use crate::ui::{Ui, use_ui};
use crate::views::select;

pub const PICTURE: Picture = Picture { id: "graph", draw: |view| html! { <Graph ..view /> } };

/// The room beside the graph, or under it on a phone.
const ASIDE: Point = point(235.0, 130.0);
/// With more links than this, arrowheads would hide the nodes.
const MOST_ARROWS: usize = 70;

/// As on the stage, stretched to `room`.
fn places(scenario: &Scenario, room: Point, margin: f64) -> Vec<Point> {
    let stretch = |at: u16, length: f64| {
        margin + f64::from(at) / f64::from(STAGE_EXTENT) * (length - 2.0 * margin)
    };
    let usual = export::places(scenario.setup.nodes);
    let places = if scenario.positions.is_empty() { &usual } else { &scenario.positions };
    places.iter().map(|&[x, y]| point(stretch(x, room.x), stretch(y, room.y))).collect()
}

fn drawing(view: &View, graph: &BelievedGraph, said: Sets, room: Point, ui: &Ui) -> Html {
    let (me, count) = (view.watched, f64::from(view.run.scenario.setup.nodes));
    let radius = (0.45 * (room.x + room.y) / count).clamp(8.0, 16.0);
    let points = places(&view.run.scenario, room, radius + 9.0);
    let crowded = graph.links.len() > MOST_ARROWS;
    let mut paths: SortedMap<_, [Path; 2]> = SortedMap::new();
    for &(from, to, mark) in &graph.links {
        let remembered = mark == LinkMark::Live && to != me && !graph.hears(to);
        let [lines, heads] =
            paths.entry(if remembered { "remembered" } else { mark.name() }).or_default();
        let (a, b) = (points[from.index()], points[to.index()]);
        let along = (b - a).unit();
        // Each direction keeps to its right.
        let aside = along.turned() * if crowded { 1.0 } else { 4.5 };
        let tip = b - along * (radius + 3.0) + aside;
        lines.line(a + along * radius + aside, tip);
        if !crowded {
            heads.arrowhead(tip, along, (0.4 * radius).max(4.0));
        }
    }
    let node = |id: NodeId| {
        let state = said.label(id).map_or("unknown", |label| label.opinion().name());
        html! {
            <g class={classes!("peer", state, (id == me).then_some("watched"))} data-peer={id.0.to_string()}
                transform={points[id.index()].translate()} onclick={ui.on(Msg::Select(id))}>
                <circle r={n(radius)} />
                <text>{ if radius > 13.0 { id.to_string() } else { id.0.to_string() } }</text>
                if !glyph(state).is_empty() {
                    <g class="badge" transform={format!("{} scale({})", point(-radius, -0.9 * radius).translate(), radius / 20.0)}>
                        <circle r="10" /><path d={glyph(state)} />
                    </g>
                }
            </g>
        }
    };
    html! {
        <svg viewBox={view_box(room)} role="img" aria-label={ui.t("picture-graph.about")}
            class={classes!(crowded.then_some("crowded"))}>
            for (mark, [lines, heads]) in paths {
                <g class={classes!("wire", mark)}><path d={lines.0} /><path class="heads" d={heads.0} /></g>
            }
            { for view.run.nodes().map(node) }
        </svg>
    }
}

fn aside(view: &View, graph: &BelievedGraph, ui: &Ui) -> Html {
    let observers: Vec<_> = (live(view) | view.watched.into()).iter().collect();
    let choice = select(
        ui.t("graph-of"),
        observers.clone().into_iter().map(|node| node.to_string()),
        observers.partition_point(|&node| node < view.watched),
        ui.map(move |index| Msg::Select(observers[index])),
    );
    let hops = |path: &Vec<NodeId>| path.iter().map(NodeId::to_string).collect::<Vec<_>>();
    html! {
        <div class="scroll" tabindex="0" role="group" aria-label={ui.t("graph-paths")}>
            <p>{ ui.t("graph-of") }{ choice }</p>
            <ul class="wires">
                for mark in ["live", "remembered", "silent", "down"] {
                    <li>
                        <svg viewBox="0 0 20 8" aria-hidden="true" class={classes!("wire", mark)}><path d="M1 4h18" /></svg>
                        { ui.t(&format!("graph-{mark}")) }
                    </li>
                }
            </ul>
            <p class="remark">{ ui.t(if graph.paths.is_empty() { "graph-no-paths" } else { "graph-paths" }) }</p>
            <ul class="paths">for path in &graph.paths { <li>{ hops(path).join(" → ") }</li> }</ul>
        </div>
    }
}

#[component]
fn Graph(view: &View) -> Html {
    let &View { ref run, position, size, .. } = view;
    // A crashed node believes nothing.
    let live = live(view);
    let watched = live.first().filter(|_| !live.contains(view.watched)).unwrap_or(view.watched);
    let view = &View { watched, ..view.clone() };
    let ui = use_ui();
    let output = use_chronicle(run, position.step).outputs[watched];
    let graph = use_memo((run.clone(), position.step, watched), |_| {
        BelievedGraph::new(&run.history().details(position, watched))
    });
    let picture = use_memo(
        (run.clone(), graph.clone(), output, watched, live, size, ui.clone()),
        |_| {
            let stacked = is_narrow(size);
            let room = size - if stacked { point(0.0, ASIDE.y) } else { point(ASIDE.x, 0.0) };
            let said = output.map(|output| output.sets).unwrap_or_default();
            html! {
                <div class={classes!("believed-graph", stacked.then_some("stacked"))}
                    style={format!("--room:{}rem", n(if stacked { room.y } else { room.x } / 14.0))}>
                    { drawing(view, &graph, said, room, &ui) }
                    { aside(view, &graph, &ui) }
                </div>
            }
        },
    );
    Html::clone(&picture)
}
