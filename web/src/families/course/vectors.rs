//! The vectors of proposals: a matrix for each round, with a row for each node.

use hearsay_core::analysis::vectors::{Entry, Stage, stages};
use hearsay_core::protocols::course::strong;
use hearsay_core::sim::{NodeId, NodeSet};
use hearsay_core::sorted_map::SortedMap;
use hearsay_core::text;
use yew::prelude::*;

use super::parts::{Moment, Reel, key, latest};
use crate::geometry::{Path, Point, n, point, view_box};
use crate::pictures::{Picture, is_narrow};
use crate::ui::{Ui, use_ui};

pub const PICTURE: Picture =
    Picture { id: "vectors", draw: |view| html! { <Vectors ..Moment::of(view) /> } };

const CORNER: Point = point(27.0, 29.0);
/// The width of a digit.
const DIGIT: f64 = 6.8;
/// The least height of a cell that shows its value.
const LEGIBLE: f64 = 11.0;
/// Older rounds are left out beyond this many cells.
const MOST_CELLS: usize = 5000;

#[derive(Clone, Copy)]
struct Grid {
    nodes: u16,
    cell: Point,
    /// The width of the longest value.
    value: f64,
    crashed: NodeSet,
}

impl Grid {
    fn new(moment: &Moment, in_rounds: bool) -> Self {
        let (setup, size) = (&moment.run.scenario.setup, moment.size);
        let digits = setup.values.iter().map(|value| value.to_string().len()).max().unwrap_or(1);
        let (count, value) = (f64::from(setup.nodes), digits as f64 * DIGIT);
        let room = size - if is_narrow(size) { point(60.0, 85.0) } else { point(200.0, 39.0) };
        let across = (room.x - value) / count;
        // A single round has the panel to itself.
        let (tallest, margin) = match in_rounds {
            // Leaves room for a second line of matrices.
            true if size.y > 300.0 => (24.0, 9.0),
            true => (28.0, 9.0),
            false => (34.0, 26.0),
        };
        let height = (room.y / count).min(across).clamp(4.0, tallest);
        let legible = height >= LEGIBLE && across >= value + 3.0;
        let width =
            if legible { (value + margin).min(across) } else { height.max(across.min(15.0)) };
        Self { nodes: setup.nodes, cell: point(width, height), value, crashed: moment.crashed }
    }

    fn centre(self, row: NodeId, column: NodeId) -> Point {
        let place = |node: NodeId| node.index() as f64 + 0.5;
        CORNER + point(place(column) * self.cell.x, place(row) * self.cell.y)
    }

    fn shows_values(self) -> bool {
        self.cell.y >= LEGIBLE && self.cell.x >= self.value + 3.0
    }
}

/// Cells of one look share a path.
#[derive(Default)]
struct Drawing {
    paths: SortedMap<(u8, &'static str), Path>,
    texts: Vec<Html>,
}

impl Drawing {
    fn path(&mut self, layer: u8, class: &'static str) -> &mut Path {
        self.paths.entry((layer, class)).or_default()
    }

    fn text(&mut self, class: Classes, at: Point, words: String) {
        self.texts.push(html! { <text {class} x={n(at.x)} y={n(at.y)}>{ words }</text> });
    }

    fn cell(&mut self, grid: Grid, at: Point, entry: Entry, skipped: bool) {
        let (class, value) = match entry {
            Entry::Empty => ("empty", None),
            Entry::New(value) => ("new", Some(value)),
            Entry::Kept(value) => ("kept", Some(value)),
            Entry::Erased(value) => ("erased", Some(value)),
        };
        let size = grid.cell - point(1.5, 1.5);
        let corner = at - size * 0.5;
        self.path(0, class).rectangle(corner, size);
        match value {
            Some(value) if grid.shows_values() => {
                self.text(classes!("middle", class), at, value.to_string());
            }
            Some(_) if class == "kept" => self.path(1, "held").dot(at),
            _ => {}
        }
        if class == "erased" {
            self.path(1, "stroke").line(corner + point(0.0, size.y), corner + point(size.x, 0.0));
        }
        if skipped {
            let side = (size.y * 0.5).min(8.0);
            let notch = format!("M{corner}h{0}l-{0} {0}z", n(side));
            self.path(1, "skipped").0.push_str(&notch);
        }
    }
}

fn matrix(stage: &Stage, grid: Grid, focus: bool, ui: &Ui) -> Html {
    let (nodes, mut drawing) = (NodeId::all(grid.nodes), Drawing::default());
    let extent = grid.cell * f64::from(grid.nodes);
    let mut margin = 6.0;
    for node in nodes.clone() {
        let centre = grid.centre(node, node);
        let down = grid.crashed.contains(node);
        let named = |pitch: f64, least: f64| pitch >= least || node.0 % 5 == 0;
        if named(grid.cell.x, 14.0) {
            drawing.text(classes!("middle", "heading"), point(centre.x, 22.0), node.0.to_string());
        }
        if named(grid.cell.y, 10.5) {
            let class = classes!("end", down.then_some("down"));
            drawing.text(class, point(CORNER.x - 3.0, centre.y), node.to_string());
        }
        let Some(row) = &stage.rows[node] else {
            if stage.entered.contains(node) && !down {
                let corner = point(CORNER.x + 1.0, centre.y - grid.cell.y / 2.0 + 1.0);
                drawing
                    .path(0, "waiting")
                    .rectangle(corner, point(extent.x, grid.cell.y) - point(2.0, 2.0));
            }
            continue;
        };
        for (of, &entry) in row.entries.iter() {
            drawing.cell(grid, grid.centre(node, of), entry, row.skipped.contains(of));
        }
        if let Some(value) = row.decision.filter(|_| named(grid.cell.y, 10.5)) {
            margin = grid.value + 22.0;
            let at = point(CORNER.x + extent.x + 3.0, centre.y);
            drawing.text(classes!("decision"), at, format!("→ {value}"));
        }
    }
    let title = text!("vectors-round", round = stage.round, last = u8::from(stage.intersects));
    let size = CORNER + extent + point(margin, 1.0);
    let size = point(size.x.max(96.0), size.y);
    html! {
        <svg key={stage.round} class={classes!(focus.then_some("focus"))} viewBox={view_box(size)}
            style={format!("width:{:.2}rem", size.x / 14.0)} data-round={stage.round.to_string()}
            role="img" aria-label={ui.say(&title)}>
            <text class="title" x={n(CORNER.x)} y="8">{ ui.say(&title) }</text>
            for ((_, class), path) in drawing.paths { <path {class} d={path.0} /> }
            { for drawing.texts }
        </svg>
    }
}

#[component]
fn Vectors(moment: &Moment) -> Html {
    let (ui, nodes) = (use_ui(), moment.run.scenario.setup.nodes);
    let all = moment.read(|log, _| stages(log, nodes));
    let shown = latest(&all, (MOST_CELLS / usize::from(nodes).pow(2)).max(2));
    // Only the algorithms with a detector have a round 0, and others after it.
    let in_rounds = all.first().is_some_and(|stage| stage.round == 0);
    let grid = Grid::new(moment, in_rounds);
    // Where one matrix fills the panel, a round that nobody has ended says little.
    let wide = grid.cell.x * f64::from(nodes) > 200.0;
    let telling = shown.iter().rfind(|stage| !wide || stage.rows.iter().any(|row| row.1.is_some()));
    let focus = telling.map_or(0, |stage| stage.round);
    // A decision widens its matrix, which must then be brought into view again.
    let rows = shown.last().into_iter().flat_map(|stage| stage.rows.iter());
    let decided = rows.filter_map(|(_, row)| row.as_ref()).any(|row| row.decision.is_some());
    let erases = moment.run.scenario.protocol == &strong::INFO;
    let kept = if grid.shows_values() { "" } else { "•" };
    let looks = [("new", ""), ("waiting", ""), ("kept", kept), ("skipped", ""), ("erased", "╱")];
    let looks = match (erases, in_rounds) {
        (true, _) => &looks[..],
        (_, true) => &looks[..4],
        _ => &looks[..2],
    };
    html! {
        <div class={classes!("course", "vectors", is_narrow(moment.size).then_some("stacked"))}>
            <Reel label={ui.t("picture-vectors.about")} focus={2 * focus + u32::from(decided)}
                class={classes!((moment.size.y > 2.0 * (CORNER.y + grid.cell.y * f64::from(nodes))).then_some("wraps"))}>
                if shown.is_empty() { <p class="idle">{ ui.t("course-idle") }</p> }
                <>{ for shown.iter().map(|stage| matrix(stage, grid, stage.round == focus, &ui)) }</>
            </Reel>
            <aside>
                <p>{ ui.t("vectors-axes") }</p>
                { key(&ui, "vectors", looks) }
            </aside>
        </div>
    }
}
