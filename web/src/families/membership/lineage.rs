//! The history of views. Each node is a line, and a view a box around its lines.

use hearsay_core::protocols::membership::pictures::{Chronicle, Strand};
use hearsay_core::sim::{NodeId, PerNode};
use hearsay_core::text;
use yew::prelude::*;

use super::{groups, sets, use_chronicle};
use crate::geometry::{Path, Point, n, point, view_box};
use crate::pictures::{Picture, View};
use crate::state::{Go, Msg};
use crate::ui::{Ui, use_ui};

pub const PICTURE: Picture = Picture { id: "lineage", draw: |view| html! { <Lineage ..view /> } };

const LEFT: f64 = 34.0;
const LEAST_STEP: f64 = 62.0;
const BOX: f64 = 24.0;
/// For a view's name, above its box.
const NAME: f64 = 17.0;
const AXIS: f64 = 18.0;

/// One column, laid out.
struct Column<'a> {
    strands: &'a [Strand],
    x: f64,
    pitch: f64,
    named: bool,
    heights: PerNode<Option<f64>>,
}

impl<'a> Column<'a> {
    fn new(strands: &'a [Strand], nodes: u16, x: f64, room: f64, initial: bool) -> Self {
        let (count, gaps) = (f64::from(nodes), strands.len() as f64);
        let named = !initial && NAME * gaps <= 0.5 * room;
        let gap = if named { NAME } else { f64::min(3.0, 0.3 * room / gaps) };
        let pitch = ((room - gap * gaps) / count).min(44.0);
        let lines: u32 = strands.iter().map(|strand| strand.nodes.len()).sum();
        let mut y = (room - pitch * f64::from(lines) - gap * gaps) / 2.0 + pitch / 2.0;
        let mut heights = PerNode::new(nodes, None);
        for strand in strands {
            y += gap;
            for node in strand.nodes {
                heights[node] = Some(y);
                y += pitch;
            }
        }
        Self { strands, x, pitch, named, heights }
    }

    fn at(&self, node: NodeId) -> Option<Point> {
        Some(point(self.x, self.heights[node]?))
    }
}

/// The first of `shown` columns, so that `present` is among them with one to come.
fn window(count: usize, shown: usize, present: usize) -> usize {
    (present + 2).saturating_sub(shown).min(count - shown)
}

struct Drawing<'a> {
    view: &'a View,
    ui: &'a Ui,
    whole: &'a Chronicle,
    now: &'a Chronicle,
}

impl Drawing<'_> {
    /// Whether `node` has installed the view at `position` by now.
    fn reached(&self, position: usize, node: NodeId) -> bool {
        self.now.lineage.generations.get(position).is_some_and(|it| it.installers.contains(node))
    }

    fn lines(&self, columns: &[Column]) -> Html {
        let (mut past, mut future) = (Path::default(), Path::default());
        for node in self.view.run.nodes() {
            // From the right, since a line is as old as the view that it leads to.
            let mut done = false;
            for pair in columns.windows(2).rev() {
                let strand = pair[1].strands.iter().find(|strand| strand.nodes.contains(node));
                if let Some(position) = strand.and_then(|strand| strand.installs) {
                    done = self.reached(position, node);
                }
                let Some((a, b)) = pair[0].at(node).zip(pair[1].at(node)) else { continue };
                let bend = point(0.5 * (b.x - a.x), 0.0);
                let path = if done { &mut past } else { &mut future };
                path.0 += &format!("M{a}C{} {} {b}", a + bend, b - bend);
            }
        }
        html! { <g class="lines"><path class="future" d={future.0} /><path d={past.0} /></g> }
    }

    fn view_box(&self, column: &Column, position: usize, colour: Option<&'static str>) -> Html {
        let generation = &self.whole.lineage.generations[position];
        let (view, nodes, (step, tick)) =
            (generation.view, generation.installers, generation.since);
        let (pitch, top) = (column.pitch, nodes.first().and_then(|first| column.at(first)));
        let corner = top.unwrap_or_default() - point(BOX / 2.0, pitch / 2.0);
        let height = pitch * f64::from(nodes.len());
        let title = self.ui.say(&text!("lineage-view", view = view.id, tick = tick));
        let future = step > self.view.position.step;
        let member = |node: NodeId| {
            let class = (!future && !self.reached(position, node)).then_some("future");
            Some(
                html! { <text {class} x={n(column.x)} y={n(column.heights[node]?)}>{ node.0 }</text> },
            )
        };
        html! {
            <g class={classes!("view", colour, future.then_some("future"), view.id.part.map(|_| "partial"))}
                data-view={view.id.to_string()} onclick={self.ui.on(Msg::Go(Go::Step(step)))}>
                <title>{ title + &sets::spoken(self.ui, view.sets) }</title>
                <rect x={n(corner.x)} y={n(corner.y)} width={n(BOX)} height={n(height)} rx={n(f64::min(6.0, height / 2.0))} />
                if pitch >= 11.0 {
                    { for nodes.iter().filter_map(member) }
                } else if height >= 6.0 * sets::numbers(nodes).chars().count() as f64 + 6.0 && height >= 12.0 {
                    <text transform={format!("{} rotate(-90)", (corner + point(BOX, height) * 0.5).translate())}>
                        { sets::numbers(nodes) }
                    </text>
                }
                if column.named {
                    <text class="name" x={n(column.x)} y={n(corner.y - 7.5)}>{ view.id.to_string() }</text>
                }
            </g>
        }
    }

    fn draw(&self, strands: &[Vec<Strand>]) -> Html {
        let (size, generations) = (self.view.size, &self.whole.lineage.generations);
        let width = size.x - 2.0 * LEFT - 16.0;
        let shown = strands.len().min((width / LEAST_STEP) as usize + 1);
        let ticks = |column: &[Strand]| {
            column.iter().filter_map(|strand| Some(generations[strand.installs?].since)).min()
        };
        let begun =
            |column: &Vec<Strand>| ticks(column).is_some_and(|it| it.0 <= self.view.position.step);
        let first = window(strands.len(), shown, strands.iter().rposition(begun).unwrap_or(0));
        let step = (width / shown.saturating_sub(1).max(1) as f64).min(260.0);
        let column = |index: usize| {
            let (x, depth) = (LEFT + 16.0 + step * index as f64, first + index);
            let nodes = self.view.run.scenario.setup.nodes;
            Column::new(&strands[depth], nodes, x, size.y - AXIS - 2.0, depth == 0)
        };
        let columns: Vec<_> = (0..shown).map(column).collect();
        let groups = groups(self.view, self.now);
        let boxes = columns.iter().flat_map(|column| {
            let views = column.strands.iter().filter_map(|strand| strand.installs);
            views.map(|position| {
                let held =
                    groups.iter().find(|it| it.0.view == Some(generations[position].view.id));
                self.view_box(column, position, held.map(|it| it.1))
            })
        });
        let y = n(size.y - AXIS / 2.0);
        html! {
            <svg class="lineage" viewBox={view_box(size)} role="img" aria-label={self.ui.t("picture-lineage.about")}>
                { self.lines(&columns) }
                { for boxes }
                <g class="axis">
                    <text x="18" y={y.clone()}>{ self.ui.t("lineage-tick") }</text>
                    for column in &columns {
                        <text x={n(column.x)} y={y.clone()}>{ ticks(column.strands).map_or(0, |it| it.1) }</text>
                    }
                    if first > 0 { <text x="18" y={n(size.y / 2.0)}>{ "···" }</text> }
                    if first + shown < strands.len() { <text x={n(size.x - 10.0)} y={n(size.y / 2.0)}>{ "···" }</text> }
                </g>
            </svg>
        }
    }
}

#[component]
fn Lineage(view: &View) -> Html {
    let ui = use_ui();
    let whole = use_chronicle(&view.run, u32::MAX);
    let now = use_chronicle(&view.run, view.position.step);
    let count = whole.lineage.generations.len();
    let strands = use_memo((view.run.clone(), count), |_| whole.columns());
    let installed: u32 = now.lineage.generations.iter().map(|it| it.installers.len()).sum();
    let state = (count, installed, groups(view, &now));
    let picture = use_memo((view.run.clone(), state, view.size, ui.clone()), |_| {
        Drawing { view, ui: &ui, whole: &whole, now: &now }.draw(&strands)
    });
    Html::clone(&picture)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_window_follows_the_present() {
        assert_eq!([0, 3, 4, 50, 99].map(|present| window(100, 5, present)), [0, 0, 1, 47, 95]);
        assert_eq!(window(0, 0, 0), 0);
    }
}
