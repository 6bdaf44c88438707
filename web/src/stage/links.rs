//! The links, and the menu that a click on one opens.

use std::rc::Rc;

use gloo_events::EventListener;
use hearsay_core::order::Order;
use hearsay_core::protocols::membership;
use hearsay_core::protocols::membership::pictures::{BelievedGraph, LinkMark};
use hearsay_core::sim::{Action, LinkChoice, LinkView, NodeId, Snapshot};
use hearsay_core::text;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::Scene;
use super::topology::reshape;
use crate::geometry::{Path, Point, n};
use crate::state::{Edit, Msg, Run};
use crate::ui::use_ui;
use crate::views::{Icon, icon_button};

/// How near a click must fall.
const REACH: f64 = 9.0;

pub fn exists(snapshot: &Snapshot, [from, to]: [NodeId; 2]) -> bool {
    snapshot.links.iter().any(|link| (link.from, link.to) == (from, to))
}

pub fn nearest(snapshot: &Snapshot, points: &[Point], at: Point) -> Option<[NodeId; 2]> {
    let distance = |link: &LinkView| {
        at.distance_to_segment(points[link.from.index()], points[link.to.index()])
    };
    let near = snapshot.links.iter().map(|link| (distance(link), link)).filter(|it| it.0 < REACH);
    // Rounding must not choose between the two directions of a link.
    near.min_by_key(|(distance, _)| (distance * 10.0) as u32).map(|(_, link)| [link.from, link.to])
}

/// The links that a partition detector has word of. A silent one is drawn as lossy.
fn believed(scene: &Scene, viewer: NodeId) -> Rc<[LinkView]> {
    let details = scene.view.run.history().details(scene.view.position, viewer);
    let mut links = BelievedGraph::new(&details).links;
    links.order_by_key(|&(from, to, _)| (from, to));
    let link = |(from, to, mark)| {
        let loss = if mark == LinkMark::Silent { 100 } else { 0 };
        LinkView { from, to, cut: mark == LinkMark::Down, loss }
    };
    links.into_iter().map(link).collect()
}

/// Without a partition detector, a node knows only its own links, and not their state.
pub fn seen(scene: &Scene) -> Rc<[LinkView]> {
    let links = scene.view.snapshot.links.iter().copied();
    match scene.viewer {
        None => links.collect(),
        Some(viewer) if membership::ALL.contains(&scene.view.run.scenario.protocol) => {
            believed(scene, viewer)
        }
        Some(viewer) => (links.filter(|link| link.from == viewer || link.to == viewer))
            .map(|link| LinkView { cut: false, loss: 0, ..link })
            .collect(),
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub links: Rc<[LinkView]>,
    pub points: Rc<[Point]>,
    pub radius: f64,
    pub open: Option<[NodeId; 2]>,
}

#[component]
pub fn Links(Props { links, points, radius, open }: &Props) -> Html {
    let [mut working, mut lossy, mut cut, mut breaks, mut arrows, mut chosen] =
        std::array::from_fn(|_| Path::default());
    let (mut losses, uneven) = (Vec::new(), links.iter().any(|link| link.loss != links[0].loss));
    let crowded = links.len() > 120;
    for link in links.iter() {
        // The list is sorted.
        let back = links.binary_search_by_key(&(link.to, link.from), |it| (it.from, it.to));
        let back = back.ok().map(|index| links[index]);
        let (a, b) = (points[link.from.index()], points[link.to.index()]);
        let along = (b - a).unit();
        let one_way = back.is_none_or(|back| back.cut);
        if !link.cut && one_way {
            arrows.arrowhead(b - along * (radius + 8.0), along, 10.0);
        }
        if back.is_some() && link.from > link.to {
            continue;
        }
        if link.cut && one_way {
            cut.line(a, b);
            let (middle, slant) = (a.toward(b, 0.5), along.turned() * 6.0 + along * 2.0);
            for centre in
                [middle - along * 3.0, middle + along * 3.0].into_iter().filter(|_| !crowded)
            {
                breaks.line(centre - slant, centre + slant);
            }
        } else if link.loss > 0 || back.is_some_and(|back| back.loss > 0) {
            lossy.line(a, b);
            let loss = back.map_or(link.loss, |back| back.loss.max(link.loss));
            losses.extend((uneven && !crowded).then_some((a.toward(b, 0.5), loss)));
        } else {
            working.line(a, b);
        }
    }
    open.iter().for_each(|[a, b]| chosen.line(points[a.index()], points[b.index()]));
    html! {
        <g class={classes!("links", crowded.then_some("crowded"))}>
            <path class="reach" d={[&working, &lossy, &cut].map(|path| path.0.as_str()).concat()} />
            <path class="chosen" d={chosen.0} />
            <path class="working" d={working.0} />
            <path class="lossy" d={lossy.0} />
            <path class="cut" d={cut.0} />
            <path class="breaks" d={breaks.0} />
            <path class="arrows" d={arrows.0} />
            for (at, loss) in losses { <text transform={at.translate()}>{ format!("−{loss}%") }</text> }
        </g>
    }
}

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub run: Run,
    pub snapshot: Rc<Snapshot>,
    pub ends: [NodeId; 2],
    pub at: Point,
    pub room: Point,
    pub onclose: Callback<()>,
}

#[component]
pub fn LinkMenu(MenuProps { run, snapshot, ends, at, room, onclose }: &MenuProps) -> Html {
    let ui = use_ui();
    let close = onclose.clone();
    use_effect_with((), |()| {
        let escape = EventListener::new(&crate::browser::document(), "keydown", move |event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
                close.emit(());
            }
        });
        move || drop(escape)
    });
    let [a, b] = *ends;
    let is = |cut: bool, from, to| {
        snapshot.links.iter().any(|link| (link.from, link.to, link.cut) == (from, to, cut))
    };
    let both = LinkChoice::both_ways(a, b);
    let two_way = is(false, a, b) && is(false, b, a);
    let cut = |link, silent| Action::Cut { link, silent };
    let one_way = |from, to| {
        let action = cut(LinkChoice { from, to, one_way: true }, false);
        (two_way, text!("act-cut-one-way", from = from, to = to), action)
    };
    let works = is(false, a, b) || is(false, b, a);
    let reported = run.scenario.protocol.abilities.link_reports;
    let choices = [
        (works, text!("act-cut"), cut(both, false)),
        (works && reported, text!("act-cut-silently"), cut(both, true)),
        one_way(a, b),
        one_way(b, a),
        (is(true, a, b) || is(true, b, a), text!("act-mend"), Action::Mend(both)),
    ];
    let choices =
        choices.into_iter().filter(|(fits, _, action)| *fits && run.scenario.allows(action));
    let rem = |units: f64| n(units / 14.0);
    let left = (at.x + 8.0).min(room.x - 170.0).max(0.0);
    let top = (at.y + 8.0).min(room.y - 205.0).max(0.0);
    let name = ui.say(&text!("link-between", a = a, b = b));
    html! {
        <div class="menu link-menu" role="group" aria-label={name.clone()}
            style={format!("left:{}rem;top:{}rem", rem(left), rem(top))}>
            <header>
                <b>{ name }</b>
                { icon_button(Icon::Close, ui.t("close"), onclose.reform(drop)) }
            </header>
            for (_, label, action) in choices {
                <button onclick={
                    let (act, close) = (ui.on(Msg::Edit(Edit::act(action))), onclose.clone());
                    move |event| { act.emit(event); close.emit(()); }
                }>{ ui.say(&label) }</button>
            }
            <button onclick={
                let (remove, close) = (reshape(&ui, run, move |it| it.remove_link(both)), onclose.clone());
                move |event| { remove.emit(event); close.emit(()); }
            }>{ ui.t("topology-remove-link") }</button>
        </div>
    }
}
