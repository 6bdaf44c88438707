//! Sensors by rounds: who sent, what each heard, and what each round was for.

use hearsay_core::sim::radio::{Mark, Presence, RoundView};
use hearsay_core::sim::{NodeId, Tick};
use yew::prelude::*;

use super::grid::{Grid, LINE, label};
use super::symbols::{Sheet, Symbol};
use crate::geometry::{Path, Point, point, view_box};
use crate::hooks::use_drag;
use crate::pictures::{Picture, View};
use crate::state::{Go, Msg};
use crate::ui::{Ui, use_ui};

pub const PICTURE: Picture = Picture { id: "raster", draw: |view| html! { <Raster ..view /> } };

/// Room for the longest word of a phase.
const COLUMN: f64 = 47.0;
/// Bars up to this wide have no gap between them.
const TOUCHING: f64 = 4.0;

fn grid(sensors: usize, rounds: Tick, size: Point) -> Grid {
    let (corner, count) = (point(42.0, 30.0), sensors as f64);
    let room = size - corner - point(8.0, LINE + 4.0);
    if count * LINE <= room.y {
        let slots = (room.x / COLUMN).floor().clamp(1.0, rounds.into());
        let cell = point((room.x / slots).min(2.0 * COLUMN), (room.y / count).min(34.0));
        return Grid { corner, cell, sensors, slots: slots as usize, turned: false };
    }
    let corner = point(100.0, 17.0);
    let room = size - corner - point(52.0, 4.0);
    let slots = (room.y / (LINE + 3.0)).floor().clamp(1.0, rounds.into());
    let cell = point(room.x / count, (room.y / slots).min(34.0));
    Grid { corner, cell, sensors, slots: slots as usize, turned: true }
}

/// The latest rounds, the one under way included.
fn latest(view: &View, count: usize) -> Vec<RoundView> {
    let Some(now) = view.snapshot.radio.as_ref().and_then(|radio| radio.round.clone()) else {
        return Vec::new();
    };
    let (history, last) = (view.run.history(), now.round);
    let earlier = RoundView::logged(history.log(), view.position.step).rev();
    let earlier = earlier.filter(|round| round.round < last);
    let mut rounds: Vec<_> = [now].into_iter().chain(earlier).take(count).collect();
    rounds.reverse();
    rounds
}

fn symbol(mark: Mark) -> Option<Symbol> {
    match mark.presence {
        Presence::Crashed => Some(Symbol::Crashed),
        Presence::OffAir => Some(Symbol::OffAir),
        Presence::Halted => None,
        Presence::OnAir => mark.hearing.map(Symbol::from),
    }
}

fn draw_symbols(sheet: &mut Sheet, mark: Mark, at: Point, cell: Point) {
    if mark.sent {
        let size = cell - point(3.0, 3.0);
        sheet.path(Symbol::Sends).rectangle(at - size * 0.5, size);
    }
    let radius = (0.33 * cell.x.min(cell.y)).min(7.0);
    let beside = mark.decided && cell.x > 5.0 * radius;
    if mark.decided {
        sheet.add(
            Symbol::Decided,
            at + point(if beside { 2.2 * radius } else { 0.0 }, 0.0),
            radius,
        );
    }
    if let Some(symbol) = symbol(mark).filter(|_| beside || !mark.decided) {
        sheet.add(symbol, at, radius);
    }
}

/// Too narrow for a symbol, a cell is a bar: a send above, what was heard below.
/// It stands for `count` equal cells, of which `at` is the centre.
fn draw_bars(sheet: &mut Sheet, mark: Mark, at: Point, cell: Point, count: f64) {
    // A tenth more than the cells, or rounding would leave seams.
    let mut bar = |symbol, least: f64, from: f64, to: f64| {
        let width =
            if cell.x > TOUCHING { cell.x - 1.0 } else { (count * cell.x + 0.1).max(least) };
        let corner = at + point(-width / 2.0, (from - 0.5) * cell.y);
        sheet.path(symbol).rectangle(corner, point(width, (to - from) * cell.y));
    };
    if mark.sent {
        bar(Symbol::Sends, 1.5, 0.1, 0.5);
    }
    match symbol(mark) {
        Some(symbol) if symbol >= Symbol::Missed => bar(symbol, 1.5, 0.1, 0.9),
        _ if mark.decided => bar(Symbol::Decided, 0.0, 0.1, 0.9),
        Some(symbol @ Symbol::Collision) => bar(symbol, 0.0, 0.58, 0.9),
        Some(symbol @ Symbol::Received) => bar(symbol, 0.0, 0.74, 0.9),
        Some(symbol @ Symbol::Crashed) => bar(symbol, 1.5, 0.4, 0.6),
        Some(symbol) => bar(symbol, 0.0, 0.83, 0.9),
        None => {}
    }
}

/// The round's number and phase; in a crowd, also how many sent.
fn heading(grid: &Grid, slot: usize, round: &RoundView, ui: &Ui) -> Html {
    let (at, phase) = (grid.centre(0, slot), ui.say(&round.title().attribute("short")));
    let senders = round.marks.iter().filter(|mark| mark.sent).count();
    let split = phase.find(['=', '>']).or(phase.find(' ')).unwrap_or(phase.len());
    html! {
        <g class="phase">
            <title>{ ui.say(&round.title()) }</title>
            if grid.turned {
                { label("end heading", point(28.0, at.y), round.round.to_string()) }
                { label("", point(35.0, at.y), phase.clone()) }
                { label("end", point(grid.end().x + 44.0, at.y), senders.to_string()) }
            } else {
                { label("middle", point(at.x, 8.0), phase[..split].to_owned()) }
                { label("middle", point(at.x, 21.0), phase[split..].to_owned()) }
                { label("middle heading", point(at.x, grid.end().y + 9.0), round.round.to_string()) }
            }
        </g>
    }
}

fn cells(grid: &Grid, rounds: &[RoundView], ui: &Ui) -> Html {
    let roomy = grid.cell.x >= 11.0;
    let (mut sheet, mut lines) = (Sheet::default(), Path::default());
    for (slot, round) in rounds.iter().enumerate() {
        let mut sensor = 0;
        for alike in round.marks.chunk_by(|a, b| grid.cell.x <= TOUCHING && a == b) {
            let (first, last) =
                (grid.centre(sensor, slot), grid.centre(sensor + alike.len() - 1, slot));
            match roomy {
                true => draw_symbols(&mut sheet, alike[0], first, grid.cell),
                false => draw_bars(
                    &mut sheet,
                    alike[0],
                    first.toward(last, 0.5),
                    grid.cell,
                    alike.len() as f64,
                ),
            }
            sensor += alike.len();
        }
    }
    let rows = if grid.turned { grid.slots } else { grid.sensors };
    for y in (0..=rows).map(|row| grid.corner.y + row as f64 * grid.cell.y) {
        lines.line(point(grid.corner.x, y), point(grid.end().x, y));
    }
    html! {
        <>
            <path class="rules" d={lines.0} />
            { grid.names() }
            if grid.turned {
                { label("heading", point(8.0, 9.0), ui.t("raster-round")) }
                { label("end heading", point(grid.end().x + 46.0, 9.0), ui.t("raster-senders")) }
            } else {
                { label("end heading", point(grid.corner.x - 4.0, grid.end().y + 9.0), ui.t("raster-round")) }
            }
            { for rounds.iter().enumerate().map(|(slot, round)| heading(grid, slot, round, ui)) }
            { sheet.html(if roomy { "symbols" } else { "bars" }) }
            { for rounds.len().checked_sub(1).map(|slot| grid.slot_frame(slot)) }
        </>
    }
}

#[component]
fn Raster(view: &View) -> Html {
    let (ui, drag) = (use_ui(), use_drag::<()>());
    let setup = &view.run.scenario.setup;
    let grid = grid(setup.nodes.into(), setup.until, view.size);
    let drawn = use_memo((view.run.clone(), view.position.step, grid, ui.clone()), |_| {
        let rounds = latest(view, grid.slots);
        (Vec::<Tick>::from_iter(rounds.iter().map(|it| it.round)), cells(&grid, &rounds, &ui))
    });
    let onclick = {
        let (ui, drag, drawn) = (ui.clone(), drag.clone(), drawn.clone());
        move |event: MouseEvent| match grid.find(drag.locate(&event)) {
            (Some(sensor), _) => ui.send(Msg::Select(NodeId(sensor as u16 + 1))),
            (None, slot) => {
                let round = slot.and_then(|slot| drawn.0.get(slot));
                round.into_iter().for_each(|&round| ui.send(Msg::Go(Go::Tick(round))));
            }
        }
    };
    html! {
        <svg class="radio-grid" ref={drag.svg.clone()} viewBox={view_box(view.size)} role="img"
            aria-label={ui.t("picture-raster.about")} {onclick}>
            { grid.sensor_frame(view.selected.index()) }
            { drawn.1.clone() }
        </svg>
    }
}
