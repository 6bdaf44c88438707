//! One detector's level over time with its modes, beside its loop.

use hearsay_core::order::Order;
use hearsay_core::protocols::detectors::hysteresis::Thresholds;
use hearsay_core::protocols::detectors::{cd, connectivity};
use hearsay_core::sim::{NodeId, Param, Params, Reading, Report, Tick};
use hearsay_core::text;
use yew::prelude::*;

use super::cycle::Cycle;
use super::handles::Grip;
use crate::geometry::{Path, n, point, view_box};
use crate::hooks::{Drag, use_drag};
use crate::pictures::plot::{Scale, present, staircase, x_axis};
use crate::pictures::{Picture, View, is_narrow};
use crate::state::Run;
use crate::ui::{Ui, use_ui};
use crate::views::select;

pub const PICTURE: Picture =
    Picture { id: "hysteresis", draw: |view| html! { <Hysteresis ..view /> } };

const TOP: f64 = 24.0;
const TAG: (f64, f64) = (88.0, 16.0);

/// The step, the tick and the reading of each sample that changed something.
type Samples = Vec<(u32, Tick, Reading)>;

/// What the node watches: the links with readings, then its own resources.
fn sources(run: &Run, node: NodeId) -> Vec<Option<NodeId>> {
    let mut peers = run.reports(|logged| match logged.report {
        Report::Sampled { peer: Some(peer), reading } if logged.node == node => {
            Some((reading.level, peer))
        }
        _ => None,
    });
    // The link that suffered most comes first.
    peers.order();
    let mut sources = Vec::new();
    for (_, peer) in peers {
        if !sources.contains(&Some(peer)) {
            sources.push(Some(peer));
        }
    }
    sources.push(None);
    sources
}

fn samples(run: &Run, node: NodeId, source: Option<NodeId>) -> Samples {
    let mut samples = vec![(0, 0, Reading::FULL)];
    samples.extend(run.reports(|logged| match logged.report {
        Report::Sampled { peer, reading } if (logged.node, peer) == (node, source) => {
            Some((logged.step, logged.tick, reading))
        }
        _ => None,
    }));
    samples
}

fn bands(samples: &Samples, time: Scale, bottom: f64) -> Html {
    let mut paths = [Path::default(), Path::default(), Path::default()];
    let mut letters = Vec::new();
    let mut rest = samples.as_slice();
    for span in samples.chunk_by(|a, b| a.2.mode == b.2.mode) {
        rest = &rest[span.len()..];
        let (from, mode) = (time.at(span[0].1), span[0].2.mode);
        let width = rest.first().map_or(time.to, |next| time.at(next.1)) - from;
        paths[mode as usize].rectangle(point(from, TOP), point(width, bottom - TOP));
        if width > 11.0 {
            letters.push(html! {
                <text class="middle" x={n(from + width / 2.0)} y={n(TOP + 7.0)}>{ mode.letter() }</text>
            });
        }
    }
    html! {
        <g class="bands">
            for (path, class) in paths.into_iter().zip(["mode-d", "mode-p", "mode-c"]) {
                <path {class} d={path.0} />
            }
            { for letters }
        </g>
    }
}

fn thresholds(
    shown: &[Param],
    params: &Params,
    time: Scale,
    level: Scale,
    drag: &Drag<Grip>,
    ui: &Ui,
) -> Html {
    let mut lines: Vec<_> = shown.iter().map(|&it| (it, level.at(params.get(it) as u8))).collect();
    lines.order_by(|a, b| a.1.total_cmp(&b.1));
    // Tags slide off their lines rather than cover each other.
    let mut tags = Vec::new();
    for (rank, &(param, y)) in lines.iter().enumerate() {
        let after = tags.last().map_or(0.0, |&(_, _, tag)| tag + TAG.1 + 1.0);
        tags.push((
            param,
            y,
            y.min(level.from - (shown.len() - 1 - rank) as f64 * (TAG.1 + 1.0)).max(after),
        ));
    }
    let handle = |&param| {
        let &(_, y, tag) = tags.iter().find(|tag| tag.0 == param)?;
        let line = format!("M{}H{}L{}", point(time.from, y), n(time.to), point(time.to + 8.0, tag));
        let shape = html! {
            <>
                <path class="reach" d={line.clone()} /><path d={line} />
                <rect x={n(time.to + 8.0)} y={n(tag - TAG.1 / 2.0)} width={n(TAG.0)} height={n(TAG.1)} rx="4" />
                <text x={n(time.to + 12.0)} y={n(tag)}>{ param.name }</text>
                <text class="end" x={n(time.to + TAG.0 + 4.0)} y={n(tag)}>{ params.get(param) }</text>
            </>
        };
        Some(Grip::new(param, params, point(0.0, 1.0 / level.unit())).slider(drag, ui, shape))
    };
    html! { <g>{ for shown.iter().filter_map(handle) }</g> }
}

#[component]
fn Hysteresis(&View { ref run, position, watched, size, .. }: &View) -> Html {
    let (ui, drag) = (use_ui(), use_drag::<Grip>());
    let sources = use_memo((run.clone(), watched), |(run, node)| sources(run, *node));
    let chosen = use_state(|| None::<Option<NodeId>>);
    let index = sources.iter().position(|&source| Some(source) == *chosen).unwrap_or(0);
    let source = sources[index];
    let samples = use_memo((run.clone(), watched, source), |_| samples(run, watched, source));
    let transfers = use_memo((run.clone(), watched), |_| {
        run.reports(|logged| match &logged.report {
            Report::Fact { topic: connectivity::TRANSFERS, data } if logged.node == watched => {
                Some((logged.step, data.clone()))
            }
            _ => None,
        })
    });

    let setup = &run.scenario.setup;
    let stacked = is_narrow(size);
    let room = if stacked { point(size.x, size.y * 0.54) } else { point(size.x * 0.68, size.y) };
    let bottom = room.y - 22.0;
    // The axis doubles as needed, so that a fade early in a long run is not a sliver.
    let needed = samples.last().map_or(0, |last| last.1).max(position.tick);
    let span = 200 * (needed + needed / 8 + 1).div_ceil(200).next_power_of_two();
    let time = Scale::new(span.min(run.last_tick()), 30.0, room.x - TAG.0 - 14.0);
    let level = Scale::new(100, bottom, TOP + 15.0);
    let origin = if stacked { point(0.0, room.y) } else { point(room.x, 0.0) };
    let cycle = Cycle {
        level: Scale::new(100, 32.0, size.x - origin.x - 14.0),
        top: TOP,
        bottom: size.y - origin.y - 22.0,
        thresholds: Thresholds::from(&setup.params),
        single: setup.variant == cd::SINGLE_THRESHOLD,
    };
    let still = use_memo((run.clone(), watched, source, size, span, ui.clone()), |_| {
        let curve = samples.iter().map(|&(_, tick, it)| point(time.at(tick), level.at(it.level)));
        let plot = html! {
            <>
                { bands(&samples, time, bottom) }{ x_axis(time, bottom) }
                <g class="axis">
                    for value in [0, 50, 100] {
                        <text class="end" x={n(time.from - 5.0)} y={n(level.at(value))}>{ value }</text>
                    }
                </g>
                if cycle.single {
                    <path class="only-threshold"
                        d={format!("M{}H{}", point(time.from, level.at(cycle.thresholds.single())), n(time.to))} />
                    <text class="end only-threshold" x={n(time.to - 3.0)} y={n(level.at(cycle.thresholds.single()) - 8.0)}>
                        { ui.say(&text!("hysteresis-single", level = cycle.thresholds.single())) }
                    </text>
                }
                <path class="curve" d={staircase(curve, time.to).0} />
            </>
        };
        [
            plot,
            thresholds(cycle.handles(), &setup.params, time, level, &drag, &ui),
            cycle.frame(&setup.params, &drag, &ui),
        ]
    });

    let reading = samples[samples.partition_point(|sample| sample.0 <= position.step) - 1].2;
    let name = |source: Option<NodeId>| match source {
        Some(peer) => ui.say(&text!("hysteresis-link", p = watched, q = peer)),
        None => ui.say(&text!("hysteresis-own", p = watched)),
    };
    let spent = transfers.iter().rfind(|(step, _)| *step <= position.step).map(|(_, counts)| {
        let key = if cycle.single { "client-caption" } else { "hysteresis-transfers" };
        text!(key, transfers = counts[0].clone(), single = counts[1].clone())
    });
    let status = spent.unwrap_or_else(|| {
        let mode = text::Text::new(format!("mode-{}", reading.mode.letter()));
        text!("hysteresis-reading", level = reading.level, mode = mode)
    });
    html! {
        <>
            <svg ref={drag.svg.clone()} class="hysteresis" viewBox={view_box(size)} role="group"
                aria-label={ui.t("picture-hysteresis.about")} data-state={reading.stage.letter()}
                onpointermove={drag.on_move(&ui, Grip::shifted)}
                onpointerup={drag.on_release(&ui)} onpointercancel={drag.on_release(&ui)}>
                { still[0].clone() }
                { present(time, position.tick, TOP, bottom) }
                { still[1].clone() }
                <circle class="dot" r="5" cx={n(time.at(position.tick))} cy={n(level.at(reading.level))} />
                <g transform={origin.translate()}>
                    { still[2].clone() }
                    { cycle.states(Some(reading.stage)) }
                    <circle class="dot eased" r="6"
                        style={let at = cycle.dot(reading); format!("translate:{}px {}px", n(at.x), n(at.y))} />
                </g>
            </svg>
            <div class="legend" style={format!("width:{}rem", n(room.x / 14.0))}>
                if sources.len() > 1 {
                    { select(ui.t("hysteresis-source"), sources.iter().copied().map(name), index, {
                        let (chosen, sources) = (chosen.setter(), sources.clone());
                        Callback::from(move |index: usize| chosen.set(Some(sources[index])))
                    }) }
                } else {
                    <b>{ name(source) }</b>
                }
                <span>{ ui.say(&status) }</span>
            </div>
        </>
    }
}
