//! The radio's stage: one round's waves, and what each sensor heard of them.

use hearsay_core::sim::radio::{Decision, Mark, Presence, RadioView};
use hearsay_core::sim::{Condition, NodeId, NodeView, Snapshot};
use hearsay_core::sorted_map::SortedMap;
use hearsay_core::text;
use hearsay_core::text::Text;
use yew::prelude::*;

use super::field::Field;
use super::symbols::{Sheet, Symbol};
use super::waves::Waves;
use crate::browser;
use crate::geometry::{Point, n, point, view_box};
use crate::hooks::{use_drag, use_size};
use crate::pictures::View;
use crate::state::Msg;
use crate::ui::{Ui, use_ui};
use crate::views::Entry;

/// The share of a round in which its waves spread. Then the sensors hear.
const SPREADING: f64 = 0.45;

/// What the stage shows of one sensor.
struct Look {
    sends: bool,
    heard: Option<Symbol>,
    /// What has become of it, unless it just runs on.
    fate: Option<Symbol>,
}

impl Look {
    /// All of them. Until `arrived`, the round has had no effect yet.
    fn all(snapshot: &Snapshot, radio: &RadioView, arrived: bool) -> Vec<Self> {
        let usual = commonest(&radio.decisions);
        let look = |node: &NodeView| {
            let mark = radio.round.as_ref().map(|round| round.marks[node.id.index()]);
            let early = !arrived && mark.is_some_and(|mark| mark.decided);
            let fate = match (node.condition, &radio.decisions[node.id.index()]) {
                (Condition::Crashed, _) => Some(Symbol::Crashed),
                (_, Some(own)) if !early && Some(own) == usual => Some(Symbol::Decided),
                (_, Some(_)) if !early => Some(Symbol::Dissents),
                (Condition::OffAir, _) => Some(Symbol::OffAir),
                _ => None,
            };
            let heard = mark.and_then(|mark| mark.hearing).filter(|_| arrived).map(Symbol::from);
            Self { sends: mark.is_some_and(|mark| mark.sent), heard, fate }
        };
        snapshot.nodes.iter().map(look).collect()
    }

    fn symbols(&self) -> impl Iterator<Item = Symbol> {
        [self.sends.then_some(Symbol::Sends), self.heard, self.fate].into_iter().flatten()
    }
}

fn commonest(decisions: &[Option<Decision>]) -> Option<&Decision> {
    let mut counts: Vec<(&Decision, usize)> = Vec::new();
    for decision in decisions.iter().flatten() {
        match counts.iter_mut().find(|(known, _)| *known == decision) {
            Some((_, count)) => *count += 1,
            None => counts.push((decision, 1)),
        }
    }
    counts.into_iter().rev().max_by_key(|&(_, count)| count).map(|(decision, _)| decision)
}

fn word(symbol: Symbol) -> Text {
    Text::new(format!("radio-key-{}", symbol.name()))
}

/// How far the round's waves have spread, from 0 to 1.
#[hook]
fn use_spread(view: &View) -> f64 {
    let still = *use_memo((), |()| browser::prefers_stillness());
    let round = view.snapshot.radio.as_ref().and_then(|radio| radio.round.as_ref());
    match round.filter(|_| view.playing && !still) {
        Some(round) => ((view.clock - f64::from(round.round)) / SPREADING).clamp(0.0, 1.0),
        None => 1.0,
    }
}

#[component]
pub fn RadioStage(view: &View) -> Html {
    let (ui, frame, spread) = (use_ui(), use_node_ref(), use_spread(view));
    let size = use_size(&frame);
    let moment = (view.run.clone(), view.position.step, spread == 1.0, ui.clone());
    let key = use_memo(moment, |&(_, _, arrived, _)| key(&view.snapshot, arrived, &ui));
    let round = view.snapshot.radio.as_ref().and_then(|radio| radio.round.as_ref());
    let nodes = view.run.scenario.setup.nodes;
    let pick = ui.map(|typed: String| Msg::Select(NodeId(typed.parse().unwrap_or(0))));
    html! {
        <>
            <div class="bar radio-bar">
                if let Some(round) = round {
                    <h2>{ ui.say(&text!("radio-round", round = round.round)) }</h2>
                    <b>{ ui.say(&round.title()) }</b>
                } else {
                    <h2>{ ui.say(&text!("radio-sensors", count = nodes)) }</h2>
                }
                <label>
                    { ui.t("radio-pick") }
                    <Entry name={ui.t("radio-pick")} range={(1, i64::from(nodes))}
                        value={view.selected.0.to_string()} oninput={pick} />
                </label>
            </div>
            <div class="stage radio" ref={frame}>
                if let Some(size) = size { <Air ..View { size, ..view.clone() } /> }
            </div>
            { Html::clone(&key) }
        </>
    }
}

/// What the symbols mean, and how many sensors have each.
fn key(snapshot: &Snapshot, arrived: bool, ui: &Ui) -> Html {
    let Some(radio) = &snapshot.radio else { return Html::default() };
    let always = [Symbol::Sends, Symbol::Silence, Symbol::Received, Symbol::Collision];
    let mut counts = SortedMap::from_iter(always.map(|symbol| (symbol, 0)));
    for look in Look::all(snapshot, radio, arrived) {
        look.symbols().for_each(|symbol| *counts.entry(symbol).or_default() += 1);
    }
    html! {
        <ul class="radio-key">
            for (symbol, count) in counts {
                <li data-symbol={symbol.name()}>
                    <svg viewBox="-8 -8 16 16" aria-hidden="true">{ symbol.alone(Point::default(), if symbol == Symbol::Sends { 4.0 } else { 6.0 }) }</svg>
                    { ui.say(&word(symbol)) }{ " " }<b>{ count }</b>
                </li>
            }
        </ul>
    }
}

fn spoken(node: &NodeView, look: &Look, ui: &Ui) -> String {
    let words = look.symbols().filter(|&symbol| symbol != Symbol::Decided).map(word);
    let parts = words.chain(node.caption.clone());
    parts.fold(node.id.to_string(), |spoken, part| format!("{spoken}, {}", ui.say(&part)))
}

fn named(node: &NodeView, look: &Look, field: &Field, ui: &Ui) -> Html {
    let r = field.radius;
    let fate = look.fate.map(|fate| format!("is-{}", fate.name()));
    let out = look.fate.filter(|fate| matches!(fate, Symbol::Crashed | Symbol::OffAir));
    let badge = |symbol: Symbol, x: f64| {
        let at = point(x, -0.8 * r);
        html! { <><circle class="plate" cx={n(at.x)} cy={n(at.y)} r="11" />{ symbol.alone(at, 7.5) }</> }
    };
    let caption = node.caption.as_ref().filter(|_| look.fate != Some(Symbol::Crashed));
    let lines = [(caption.cloned(), "caption"), (out.or(look.heard).map(word), "caption heard")];
    let lines = lines.into_iter().filter_map(|(text, class)| Some((text?, class)));
    html! {
        <g class={classes!("node", "sensor", look.sends.then_some("sending"), fate)}
            data-node={node.id.0.to_string()} role="img" aria-label={spoken(node, look, ui)}
            transform={field.points[node.id.index()].translate()}>
            <circle class="body" r={n(r)} />
            <text class="name">{ node.id.to_string() }</text>
            { for look.heard.map(|symbol| badge(symbol, -0.9 * r)) }
            { for look.fate.map(|symbol| badge(symbol, 0.9 * r)) }
            for (row, (text, class)) in lines.enumerate() {
                <text {class} y={n(r + 15.0 + 14.0 * row as f64)}>{ ui.say(&text) }</text>
            }
        </g>
    }
}

fn crowd(looks: &[Look], field: &Field) -> Html {
    let mut sheet = Sheet::default();
    for (look, &at) in looks.iter().zip(&field.points) {
        if look.sends {
            sheet.add(Symbol::Sends, at, field.radius);
        }
        // An error of the detector says more than what came of it.
        let symbol = look.heard.filter(|&heard| heard >= Symbol::Missed).or(look.fate);
        sheet.add(symbol.or(look.heard).unwrap_or(Symbol::Idle), at, field.radius);
    }
    sheet.html(if field.radius < 5.0 { "symbols fine" } else { "symbols" })
}

/// The name and caption of one sensor in a crowd.
fn tag(node: &NodeView, at: Point, size: Point, ui: &Ui) -> Html {
    let caption = node.caption.iter().map(|caption| format!(" · {}", ui.say(caption)));
    let words: String = [node.id.to_string()].into_iter().chain(caption).collect();
    let half = 8.0 + 3.4 * words.chars().count() as f64;
    let x = at.x.min(size.x - half).max(half);
    let y = if at.y < 40.0 { at.y + 25.0 } else { at.y - 25.0 };
    html! {
        <g class="flight" transform={point(x, y).translate()}>
            <rect x={n(-half)} y="-10" width={n(2.0 * half)} height="20" rx="6" />
            <text>{ words }</text>
        </g>
    }
}

#[component]
fn Air(view: &View) -> Html {
    let &View { ref run, ref snapshot, position, selected, size, .. } = view;
    let (ui, drag, spread) = (use_ui(), use_drag::<()>(), use_spread(view));
    let radio = snapshot.radio.as_ref();
    let moment = (run.clone(), position.step, size);
    let field = use_memo(moment.clone(), |_| Field::new(&run.scenario, &snapshot.islands, size));
    let waves = use_memo(moment.clone(), |_| {
        let marks = radio.and_then(|radio| radio.round.as_ref()).map(|round| &round.marks);
        let is_heard = |mark: Mark| mark.sent && mark.presence != Presence::OffAir;
        let of_island = |island: &Vec<NodeId>| {
            let senders = island.iter().filter(|p| marks.is_some_and(|it| is_heard(it[p.index()])));
            Waves::new(senders.map(|node| field.points[node.index()]).collect(), size)
        };
        Vec::from_iter(snapshot.islands.iter().map(of_island))
    });
    let sensors = use_memo((moment, spread == 1.0, ui.clone()), |&(_, arrived, _)| {
        let looks = radio.map_or_else(Vec::new, |radio| Look::all(snapshot, radio, arrived));
        let each = snapshot.nodes.iter().zip(&looks);
        match field.named {
            true => html! { { for each.map(|(node, look)| named(node, look, &field, &ui)) } },
            false => crowd(&looks, &field),
        }
    });
    let collide = radio.is_some_and(|radio| radio.medium.collisions > 0);
    // A drawing of its own keeps an island's waves from crossing the partition.
    let island = |(waves, &(left, width)): (&Waves, &(f64, f64))| {
        html! {
            <svg x={n(left)} width={n(width)} height={n(size.y)}
                viewBox={format!("{} {}", point(left, 0.0), point(width, size.y))}>
                { waves.html(spread, collide) }
                if left > 0.0 { <path class="wall" d={format!("M{}v{}", point(left + 2.0, 0.0), n(size.y))} /> }
            </svg>
        }
    };
    let onpointerdown = {
        let (ui, drag, field) = (ui.clone(), drag.clone(), field.clone());
        move |event: PointerEvent| {
            field.nearest(drag.locate(&event)).into_iter().for_each(|p| ui.send(Msg::Select(p)));
        }
    };
    let chosen = field.points[selected.index()];
    html! {
        <svg ref={drag.svg.clone()} class={(!field.named).then_some("crowd")} viewBox={view_box(size)} {onpointerdown}
            role={if field.named { "group" } else { "img" }} aria-label={ui.t("radio-stage")}>
            <g>{ for waves.iter().zip(&field.strips).map(island) }</g>
            <circle class="chosen" cx={n(chosen.x)} cy={n(chosen.y)}
                r={n(if field.named { field.radius + 6.0 } else { 1.6 * field.radius + 4.0 })} />
            { Html::clone(&sensors) }
            if !field.named { { tag(snapshot.node(selected), chosen, size, &ui) } }
        </svg>
    }
}
