//! False suspicions against detection time: one real run for each timeout.

use std::rc::Rc;

use hearsay_core::analysis::timeouts::{Point as Trial, Sweep};
use hearsay_core::protocols::course::DELTA;
use hearsay_core::protocols::course::detector::Source;
use hearsay_core::text;
use yew::prelude::*;

use super::controls::slider;
use super::parts::use_gradually;
use crate::geometry::{Path, Point, n, point, view_box};
use crate::hooks::{use_latest, use_slices};
use crate::pictures::plot::{Scale, x_axis, y_axis};
use crate::pictures::{Picture, is_narrow};
use crate::state::{PART, Run};
use crate::ui::{Ui, use_ui};

pub const PICTURE: Picture = Picture {
    id: "timeouts",
    draw: |view| {
        let key = view.shape();
        html! { <Timeouts {key} run={view.run} size={view.size} dragging={view.dragging} /> }
    },
};

#[derive(PartialEq, Properties)]
struct Props {
    run: Run,
    size: Point,
    dragging: bool,
}

fn plot(
    trials: &[Trial],
    current: Option<Trial>,
    working: Option<String>,
    room: Point,
    ui: &Ui,
) -> Html {
    let all = || trials.iter().chain(&current);
    let slowest = all().filter_map(|trial| trial.detection).max().unwrap_or(0);
    let most = all().map(|trial| trial.false_suspicions).max().unwrap_or(0);
    let bottom = room.y - 35.0;
    let left = (12.0 + 6.0 * most.to_string().len() as f64).max(42.0);
    let time = Scale::new(slowest + slowest / 16, left, room.x - 14.0);
    let count = Scale::new(most.max(4), bottom, 26.0);
    let place = |it: &Trial| Some(point(time.at(it.detection?), count.at(it.false_suspicions)));
    let (mut curve, mut dots) = (Path::default(), Path::default());
    for at in trials.iter().filter_map(place) {
        curve.to(at);
        dots.dot(at);
    }
    html! {
        <svg viewBox={view_box(room)} role="img" aria-label={ui.t("picture-timeouts.about")}
            style={format!("height:{:.2}rem;width:{:.2}rem", room.y / 14.0, room.x / 14.0)}>
            <text class="heading" x="10" y="10">{ "↑ " }{ ui.t("timeouts-false") }</text>
            <text class="heading end" x={n(time.to)} y={n(room.y - 9.0)}>{ ui.t("timeouts-time") }{ " →" }</text>
            <text class="working end" x={n(time.to)} y={n(bottom / 2.0)}>{ working }</text>
            { y_axis(count, time) }{ x_axis(time, bottom) }
            <path class="curve" d={curve.0} /><path class="curve trials" d={dots.0} />
            if let Some((current, at)) = current.and_then(|it| Some((it, place(&it)?))) {
                <circle class="dot" r="7" cx={n(at.x)} cy={n(at.y)} />
                <text class="current" x={n((at.x + 8.0).min(room.x - 54.0))} y={n(at.y - 13.0)}>
                    { format!("δ = {}", current.delta) }
                </text>
            }
        </svg>
    }
}

#[component]
fn Timeouts(&Props { ref run, size, dragging }: &Props) -> Html {
    let (ui, setup) = (use_ui(), &run.scenario.setup);
    let sweep: Rc<Sweep> = use_memo(run.clone(), |run| Sweep::of(&run.scenario));
    let start = |_: &_| (sweep.gradually_at(setup.params.ticks(DELTA)), None);
    let own = use_slices(run.scenario.clone(), start, |(work, result)| {
        *result = work(PART);
        result.is_some()
    });
    let fresh = own.borrow().state.1;
    let current = use_latest(fresh);
    // The open run's own figures come first.
    let (trials, progress) = use_gradually(sweep.clone(), dragging || fresh.is_none(), |it, k| {
        Some(it.gradually_at(*it.deltas().get(k)?))
    });
    let working = progress.map(|done| {
        ui.say(&text!("timeouts-note.working", done = done, count = sweep.deltas().len()))
    });
    let figure = |figure: Option<u32>| figure.map_or("–".to_owned(), |it| it.to_string());
    let narrow = is_narrow(size);
    let room = size - if narrow { point(0.0, 140.0) } else { point(235.0, 0.0) };
    let most = sweep.deltas().last().copied().unwrap_or(1);
    let stands_in = matches!(Source::of(&setup.params), Some(Source::Oracle(_)));
    html! {
        <div class={classes!("course", "timeouts", narrow.then_some("stacked"))} aria-busy={(progress.is_some() || fresh.is_none()).to_string()}>
            { plot(&trials, current, working, room, &ui) }
            <aside class="scroll">
                { slider(setup, DELTA, (1, most)) }
                <dl class={classes!(fresh.is_none().then_some("stale"))}>
                    <dt>{ ui.t("timeouts-false") }</dt><dd>{ figure(current.map(|it| it.false_suspicions)) }</dd>
                    <dt>{ ui.t("timeouts-time") }</dt>
                    <dd>{ figure(current.and_then(|it| it.detection)) }</dd>
                </dl>
                <p>
                    { ui.t("timeouts-note") }
                    if current.is_some_and(|it| it.undetected > 0) { { " " }{ ui.t("timeouts-note.undetected") } }
                    if stands_in { { " " }{ ui.t("timeouts-note.oracle") } }
                    if let Some((node, tick)) = sweep.probe {
                        { " " }{ ui.say(&text!("timeouts-note.probe", p = node, tick = tick)) }
                    }
                </p>
            </aside>
        </div>
    }
}
