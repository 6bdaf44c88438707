//! Who believes what: all nodes now, and one node's beliefs over time.

use hearsay_core::order::Order;
use hearsay_core::sim::{Condition, NodeId, Snapshot, Tick};
use hearsay_core::sorted_map::SortedMap;
use hearsay_core::text;
use yew::prelude::*;

use super::plot::{Scale, present, x_axis};
use super::{Picture, View, is_narrow};
use crate::geometry::{Path, Point, n, point, view_box};
use crate::hooks::{use_latest, use_slices};
use crate::stage::glyph;
use crate::state::{Msg, Run};
use crate::ui::{Ui, use_ui};

pub const PICTURE: Picture = Picture {
    id: "beliefs",
    draw: |view| {
        let key = view.shape();
        html! { <Beliefs {key} ..view /> }
    },
};

const TOP: f64 = 34.0;
/// The strips look at the run this often, and after its notable steps if those are as few.
const LOOKS: usize = 240;
/// Between its notable steps, a longer run is looked at only where that needs no replay.
const REPLAYED: usize = 50_000;
/// A smaller cell has no room for a glyph, and there are thousands of them.
const LEGIBLE: f64 = 6.0;

/// From `tick` on: each node's true state, the observer's opinion of it, and whether that is wrong.
struct Moment {
    tick: Tick,
    nodes: Vec<(&'static str, Option<&'static str>, bool)>,
}

/// An observer's moments, gathered one at a time.
struct Survey {
    run: Run,
    observer: NodeId,
    ticks: Vec<Tick>,
    moments: Vec<Moment>,
}

impl Survey {
    fn next_tick(&self) -> Option<Tick> {
        self.ticks.get(self.moments.len()).copied()
    }

    /// Returns whether all the moments are in.
    fn part(&mut self) -> bool {
        // A slice has fewer parts than a short run has looks, and should hold them all.
        let looks = if self.run.computed() as usize > REPLAYED { 1 } else { 3 };
        (0..looks).any(|_| self.look())
    }

    fn look(&mut self) -> bool {
        let Some(tick) = self.next_tick() else { return true };
        let mut history = self.run.history();
        let position = history.at_tick(tick);
        let snapshot = history.snapshot(position);
        let nodes = snapshot.nodes.iter().map(|node| {
            let opinion = opinion(&snapshot, self.observer, node.id);
            (node.condition.name(), opinion.map(|it| it.0), opinion.is_some_and(|it| it.1))
        });
        self.moments.push(Moment { tick, nodes: nodes.collect() });
        self.next_tick().is_none()
    }
}

fn ticks_to_look_at(run: &Run) -> Vec<Tick> {
    let last = run.last_tick().min(run.horizon());
    let history = run.history();
    let mut ticks: Vec<_> =
        history.steps().iter().filter(|it| it.notable).map(|it| it.tick).collect();
    ticks.dedup();
    if ticks.len() > LOOKS {
        ticks.clear();
    }
    let looks = (LOOKS * 8 / usize::from(run.scenario.setup.nodes.max(8))) as u64;
    if history.steps().len() > REPLAYED {
        ticks.extend(history.cheap_ticks());
    } else {
        ticks.extend((0..looks).map(|look| (look * u64::from(last) / looks) as Tick));
    }
    ticks.order();
    ticks.dedup();
    ticks
}

/// The opinion's name and whether it is wrong. A crashed node believes nothing.
fn opinion(snapshot: &Snapshot, observer: NodeId, of: NodeId) -> Cell {
    let observer = snapshot.node(observer);
    let (opinion, right) =
        observer.opinion(of).filter(|_| observer.condition != Condition::Crashed)?;
    Some((opinion.name(), !right))
}

/// A state's name, and whether it is wrongly believed.
type Cell = Option<(&'static str, bool)>;

/// A row of small cells as one path for each state, with a dot on those that are wrong.
fn plain_row(cells: &[Cell], first: Point, cell: f64) -> Html {
    let mut paths: SortedMap<_, Path> = SortedMap::new();
    for (column, content) in cells.iter().enumerate() {
        let Some((state, wrong)) = *content else { continue };
        let mut square = |layer: u8, class, side: f64| {
            let corner = first + point(cell * column as f64 - side / 2.0, -side / 2.0);
            paths.entry((layer, class)).or_default().rectangle(corner, point(side, side));
        };
        square(0, state, cell * 0.85);
        if wrong {
            square(1, "dotted", cell * 0.45);
        }
    }
    bands(paths)
}

/// Every node has a label if each gets the `room` for one. Otherwise round numbers do.
fn is_named(number: usize, pitch: f64, room: f64) -> bool {
    let step = [5, 10].into_iter().find(|&step| step as f64 * pitch >= 1.4 * room);
    pitch >= room || number.is_multiple_of(step.unwrap_or(20))
}

/// Paths by layer and class.
fn bands(paths: SortedMap<(u8, &'static str), Path>) -> Html {
    html! { for ((_, class), path) in paths { <path class={classes!("strip", class)} d={path.0} /> } }
}

#[derive(PartialEq, Properties)]
struct MatrixProps {
    /// The truth, then a row for each observer.
    rows: Vec<Vec<Cell>>,
    watched: NodeId,
    cell: f64,
}

#[component]
fn Matrix(&MatrixProps { ref rows, watched, cell }: &MatrixProps) -> Html {
    let ui = use_ui();
    let left = 50.0;
    let row = |(index, cells): (usize, &Vec<Cell>)| {
        let (y, observer) = (TOP + cell * (index as f64 + 0.5), NodeId(index as u16));
        let draw = |(column, &content): (usize, &Cell)| {
            let (state, wrong) = content?;
            let at = point(left + cell * (column as f64 + 0.5), y);
            Some(html! {
                <g class={classes!("cell", state, wrong.then_some("wrong"))}
                    transform={format!("{} scale({})", at.translate(), cell / 20.0)}>
                    <rect x="-8.5" y="-8.5" width="17" height="17" rx="4" />
                    if wrong { <rect class="mistaken" x="-8.5" y="-8.5" width="17" height="17" rx="4" /> }
                    <path d={glyph(state)} />
                </g>
            })
        };
        let label = if index == 0 { ui.t("beliefs-truth") } else { observer.to_string() };
        html! {
            <g class={classes!((index > 0).then_some("choice"), (observer == watched).then_some("watched"))}
                onclick={(index > 0).then(|| ui.on(Msg::Select(observer)))}>
                if is_named(index, cell, 11.0) { <text class="end" x={n(left - 5.0)} y={n(y)}>{ label }</text> }
                if cell < LEGIBLE {
                    { plain_row(cells, point(left + cell / 2.0, y), cell) }
                } else {
                    { for cells.iter().enumerate().filter_map(draw) }
                }
            </g>
        }
    };
    html! {
        <g class="matrix">
            <text class="heading" x="10" y="10">{ ui.t("beliefs-now") }</text>
            for column in (1..rows.len()).filter(|&column| is_named(column, cell, 14.0)) {
                <text class="middle" x={n(left + cell * (column as f64 - 0.5))} y={n(TOP - 7.0)}>{ column }</text>
            }
            { for rows.iter().enumerate().map(row) }
        </g>
    }
}

fn strips(survey: &Survey, time: Scale, bottom: f64, ui: &Ui) -> Html {
    let (moments, watched) = (&survey.moments[..], survey.observer);
    let end = survey.next_tick().map_or(time.to, |tick| time.at(tick));
    let count = moments.first().map_or(1, |moment| moment.nodes.len());
    let peers = (0..count).filter(|&index| index != watched.index());
    let pitch = ((bottom - TOP + 10.0) / (count - 1).max(1) as f64).min(40.0);
    let mut paths: SortedMap<_, Path> = SortedMap::new();
    let mut labels = Vec::new();
    for (row, index) in peers.enumerate() {
        let y = TOP - 10.0 + pitch * row as f64;
        let mut rest = moments;
        for span in moments.chunk_by(|a, b| a.nodes[index] == b.nodes[index]) {
            rest = &rest[span.len()..];
            let from = time.at(span[0].tick);
            let width = (rest.first().map_or(end, |next| time.at(next.tick)) - from).max(1.0);
            let (truth, opinion, wrong) = span[0].nodes[index];
            let mut band = |layer: u8, class, top: f64, height: f64| {
                let path = paths.entry((layer, class)).or_default();
                path.rectangle(point(from, y + pitch * top), point(width, pitch * height));
            };
            band(0, opinion.unwrap_or("unknown"), 0.0, 0.58);
            band(0, truth, 0.63, 0.19);
            if wrong {
                band(1, "mistaken", 0.0, 0.58);
            }
            if let Some(opinion) = opinion.filter(|&it| it != "up" && width > 14.0 && pitch > 19.0)
            {
                let at = point(from + 8.0, y + pitch * 0.29);
                labels.push(html! {
                    <g class={classes!("cell", opinion)} transform={at.translate()}><path d={glyph(opinion)} /></g>
                });
            }
        }
        if is_named(index + 1, pitch, 10.0) {
            labels.push(html! {
                <text class="end" x={n(time.from - 5.0)} y={n(y + pitch * 0.4)}>{ format!("p{}", index + 1) }</text>
            });
        }
    }
    html! {
        <g class="strips">
            <text class="heading" x={n(time.from - 22.0)} y="10">{ ui.say(&text!("beliefs-of", p = watched)) }</text>
            { bands(paths) }
            { for labels }
            { x_axis(time, bottom) }
        </g>
    }
}

#[component]
fn Beliefs(&View { ref run, position, ref snapshot, watched, size, .. }: &View) -> Html {
    let ui = use_ui();
    let count = snapshot.nodes.len() as f64;
    let stacked = is_narrow(size);
    let room = if stacked { point(size.x, size.y / 2.0) } else { size };
    let across = if stacked { room.x - 60.0 } else { room.x * 0.35 };
    let cell = ((room.y - TOP - 8.0) / (count + 1.0)).min(across / count).min(34.0);
    let (origin, left) = match stacked {
        true => (point(0.0, room.y), 34.0),
        false => (Point::default(), (50.0 + cell * count).max(135.0) + 48.0),
    };
    let (time, bottom) = (Scale::new(run.last_tick(), left, size.x - 14.0), room.y - 22.0);
    let start = |(run, observer): &(Run, NodeId)| {
        let ticks = ticks_to_look_at(run);
        Survey { run: run.clone(), observer: *observer, ticks, moments: Vec::new() }
    };
    let work = use_slices((run.clone(), watched), start, Survey::part);
    let done = work.borrow().done;
    let shown = use_latest(done.then(|| work.clone())).unwrap_or(work);
    let survey = &shown.borrow().state;
    let surveyed = (survey.run.clone(), survey.observer, survey.moments.len());
    let over_time = use_memo((surveyed, size, ui.clone()), |_| strips(survey, time, bottom, &ui));
    let truth = snapshot.nodes.iter().map(|node| Some((node.condition.name(), false))).collect();
    let believed = run.nodes().map(|p| run.nodes().map(|q| opinion(snapshot, p, q)).collect());
    html! {
        <svg viewBox={view_box(size)} role="img" aria-label={ui.t("picture-beliefs.about")}
            aria-busy={(!done).to_string()}>
            <defs>
                <pattern id="mistaken" width="6" height="6" patternUnits="userSpaceOnUse"
                    patternTransform="rotate(45)"><path d="M3 0v6" /></pattern>
            </defs>
            <Matrix rows={[truth].into_iter().chain(believed).collect::<Vec<_>>()} {watched} {cell} />
            <g transform={origin.translate()}>
                { Html::clone(&over_time) }
                { present(time, position.tick, TOP - 10.0, bottom) }
            </g>
        </svg>
    }
}
