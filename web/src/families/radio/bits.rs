//! Every sensor's bits, with contenders dropping out as the maximum is built.

use std::cmp::Reverse;

use hearsay_core::order::Order;
use hearsay_core::sim::radio::{Contest, RadioView};
use hearsay_core::sim::{Condition, NodeId, Snapshot, Value};
use hearsay_core::sorted_map::SortedMap;
use hearsay_core::text;
use yew::prelude::*;

use super::grid::{Grid, LINE, label};
use crate::geometry::{Path, Point, point, view_box};
use crate::hooks::use_drag;
use crate::pictures::{Picture, View};
use crate::state::Msg;
use crate::ui::{Ui, use_ui};

pub const PICTURE: Picture = Picture { id: "bits", draw: |view| html! { <Bits ..view /> } };

/// Below the legend.
const TOP: f64 = 22.0;
/// The width of a sensor's name.
const NAME: f64 = 24.0;
/// The legend lists no more of the values delivered.
const MOST_LISTED: usize = 6;

fn grid(sensors: usize, slots: usize, size: Point) -> Grid {
    let (count, bits) = (sensors as f64, slots as f64);
    // Two more rows hold the bits' numbers and the result.
    let height = ((size.y - TOP - LINE - 8.0) / (count + 1.0)).min(32.0);
    let width = ((size.x - 250.0) / bits).min(44.0);
    if height >= LINE && width >= 11.0 {
        let left = f64::max(110.0, (size.x - width * bits) / 2.0 - 10.0);
        let corner = point(left, TOP + LINE + height + 4.0);
        return Grid { corner, cell: point(width, height), sensors, slots, turned: false };
    }
    let corner = point(74.0, TOP + LINE);
    let room = size - corner - point(10.0, 4.0);
    let cell = point(room.x / count, (room.y / bits).min(32.0));
    Grid { corner, cell, sensors, slots, turned: true }
}

/// Rectangles by class, and the digits on them where those fit.
#[derive(Default)]
struct Tiles {
    paths: SortedMap<(&'static str, &'static str), Path>,
    digits: Vec<Html>,
}

impl Tiles {
    fn add(&mut self, state: &'static str, digit: &'static str, at: Point, cell: Point) {
        let gap = |side: f64| if side > 6.0 { 2.0 } else { 0.0 };
        let size = cell - point(gap(cell.x), gap(cell.y));
        let fits = cell.x >= 11.0 && cell.y >= 12.0;
        let class = if digit == "1" { "one" } else { "zero" };
        // Without its digit, a 0 is told from a 1 by being flat.
        let size = if fits || digit == "1" { size } else { point(size.x, 0.3 * size.y) };
        self.paths.entry((state, class)).or_default().rectangle(at - size * 0.5, size);
        if fits {
            self.digits.push(html! { <g class={classes!(state, class)}>{ label("middle", at, digit.into()) }</g> });
        }
    }

    fn html(self) -> Html {
        html! {
            <g class="tiles">
                for ((state, class), path) in self.paths { <path class={classes!(state, class)} d={path.0} /> }
                { for self.digits }
            </g>
        }
    }
}

fn digit(value: Value, bit: u32) -> &'static str {
    if value >> (bit - 1) & 1 == 1 { "1" } else { "0" }
}

fn is_crashed(snapshot: &Snapshot, node: NodeId) -> bool {
    snapshot.node(node).condition == Condition::Crashed
}

/// The result so far, beside the bits' numbers.
fn result(grid: &Grid, result: &Contest, tiles: &mut Tiles, ui: &Ui) -> Html {
    let (shift, cell) = match grid.turned {
        true => (point(-22.0 - grid.cell.x / 2.0, 0.0), point(30.0, grid.cell.y)),
        false => (point(0.0, -grid.cell.y - 4.0), grid.cell),
    };
    let (mut numbers, pitch) = (Vec::new(), if grid.turned { cell.y } else { cell.x - 4.0 });
    for (slot, bit) in (1..=grid.slots as u32).rev().enumerate() {
        let at = grid.centre(0, slot) + shift;
        if bit <= result.bit {
            tiles.add("open", "?", at, cell);
        } else if bit <= result.length {
            tiles.add("result", digit(result.max, bit), at, cell);
        }
        if pitch >= 11.0 || bit.is_multiple_of(8) {
            let at = if grid.turned { point(20.0, at.y) } else { point(at.x, TOP + 6.0) };
            numbers.push(label("middle heading", at, bit.to_string()));
        }
    }
    let first = grid.centre(0, 0) + shift;
    html! {
        <g>
            { for numbers }
            if grid.turned {
                { label("middle heading", point(20.0, TOP + 6.0), ui.t("bits-bit")) }
                { label("middle", point(first.x, TOP + 6.0), "max".into()) }
                if grid.cell.x < NAME {
                    { label("heading", point(grid.corner.x, TOP + 6.0), ui.t("bits-sorted")) }
                }
            } else {
                { label("end heading", point(grid.corner.x - 8.0, TOP + 6.0), ui.t("bits-bit")) }
                { label("end strong", point(grid.corner.x - 8.0, first.y), "max".into()) }
            }
        </g>
    }
}

fn table(grid: &Grid, order: &[NodeId], snapshot: &Snapshot, radio: &RadioView, ui: &Ui) -> Html {
    let (mut tiles, mut labels) = (Tiles::default(), Vec::new());
    for (place, &node) in order.iter().enumerate() {
        let contest = radio.contests[node.index()];
        let (state, fate) = match contest.lost_at {
            _ if is_crashed(snapshot, node) => ("dead", text!("condition-crashed")),
            Some(bit) => ("out", text!("bits-out", bit = bit)),
            None => ("racing", text!("bits-racing")),
        };
        for (slot, bit) in (1..=grid.slots as u32).rev().enumerate() {
            let state = if state == "out" && contest.lost_at == Some(bit) { "lost" } else { state };
            tiles.add(state, digit(contest.value, bit), grid.centre(place, slot), grid.cell);
        }
        let Point { x, y } = grid.centre(place, 0);
        if grid.turned && grid.cell.x >= NAME {
            labels.push(label("middle", point(x, TOP + 6.0), node.to_string()));
        }
        labels.extend((!grid.turned).then(|| {
            html! {
                <g class={classes!("entrant", state)}>
                    { label("end", point(grid.corner.x - 8.0, y), format!("{node} · {}", contest.value)) }
                    { label("", point(grid.end().x + 8.0, y), ui.say(&fate)) }
                </g>
            }
        }));
    }
    let Some(search) = &radio.result else { return Html::default() };
    let heading = result(grid, search, &mut tiles, ui);
    let asked = radio.round.as_ref().filter(|_| !search.measuring);
    let current = asked.and_then(|round| grid.slots.checked_sub(round.bit as usize));
    html! { <>{ heading }{ tiles.html() }{ for labels }{ for current.map(|slot| grid.slot_frame(slot)) }</> }
}

fn legend(snapshot: &Snapshot, radio: &RadioView, ui: &Ui) -> Html {
    let Some(search) = radio.result else { return Html::default() };
    let racing = (snapshot.nodes.iter().zip(&radio.contests))
        .filter(|(node, contest)| contest.lost_at.is_none() && !is_crashed(snapshot, node.id));
    let state = match search.bit {
        _ if search.measuring => text!("bits-measuring", length = search.length),
        0 => text!("bits-found", max = search.max),
        _ => text!("bits-building", count = racing.count()),
    };
    let latest = &radio.delivered[radio.delivered.len().saturating_sub(MOST_LISTED)..];
    let notes = [
        (search.restarts > 0).then(|| text!("bits-restarts", count = search.restarts)),
        (!latest.is_empty()).then(|| {
            let dots = (latest.len() < radio.delivered.len()).then(|| "…".to_owned());
            let values =
                Vec::from_iter(dots.into_iter().chain(latest.iter().map(Value::to_string)));
            text!("bits-delivered", values = values.join(", "))
        }),
    ];
    let notes: Vec<_> = notes.iter().flatten().map(|note| ui.say(note)).collect();
    html! { <div class="legend wide"><b>{ ui.say(&state) }</b><span>{ notes.join(" · ") }</span></div> }
}

#[component]
fn Bits(&View { ref run, ref snapshot, position, selected, size, .. }: &View) -> Html {
    let (ui, drag) = (use_ui(), use_drag::<()>());
    let (radio, values) = (snapshot.radio.as_ref(), &run.scenario.setup.values);
    let longest = values.iter().max().map_or(1, |&most| most.max(1).ilog2() + 1);
    let length = radio.and_then(|radio| radio.result).map_or(0, |search| search.length);
    let grid = grid(values.len(), longest.max(length) as usize, size);
    // In order of value, the contenders of a crowd stand side by side.
    let order = use_memo((run.clone(), grid.turned), |&(_, sorted)| {
        let mut order: Vec<_> = run.nodes().collect();
        order.order_by_key(|node| Reverse(sorted.then_some(values[node.index()])));
        order
    });
    let drawn = use_memo((run.clone(), position.step, grid, ui.clone()), |_| {
        radio.map(|it| (table(&grid, &order, snapshot, it, &ui), legend(snapshot, it, &ui)))
    });
    let onclick = {
        let (ui, drag, order) = (ui.clone(), drag.clone(), order.clone());
        move |event: MouseEvent| {
            let (place, _) = grid.find(drag.locate(&event));
            place.into_iter().for_each(|place| ui.send(Msg::Select(order[place])));
        }
    };
    let (table, legend) = Option::clone(&drawn).unwrap_or_default();
    html! {
        <>
            <svg class="radio-grid bits" ref={drag.svg.clone()} viewBox={view_box(size)} role="img"
                aria-label={ui.t("picture-bits.about")} {onclick}>
                { table }
                { for order.iter().position(|&node| node == selected).map(|place| grid.sensor_frame(place)) }
            </svg>
            { legend }
        </>
    }
}
