//! Messages sent over time, beside those of a plainer protocol on the same faults.

use hearsay_core::sim::Tick;
use hearsay_core::{protocols, text};
use yew::prelude::*;

use super::plot::{Scale, present, staircase, x_axis, y_axis};
use super::{Picture, View, is_narrow};
use crate::geometry::{point, view_box};
use crate::hooks::use_slices;
use crate::state::Run;
use crate::ui::use_ui;

pub const PICTURE: Picture = Picture { id: "traffic", draw: |view| html! { <Traffic ..view /> } };

const POINTS: u64 = 400;

fn sent_by(run: &Run, tick: Tick) -> u32 {
    let history = run.history();
    let steps = history.steps();
    steps[..steps.partition_point(|step| step.tick <= tick)].last().map_or(0, |step| step.sent)
}

fn baseline(run: &Run) -> Option<Run> {
    let protocol = protocols::find(run.scenario.protocol.baseline?)?;
    Some(Run::unstarted(run.scenario.under(protocol).into()))
}

#[component]
fn Traffic(&View { ref run, position, size, .. }: &View) -> Html {
    let ui = use_ui();
    let work = use_slices(run.clone(), baseline, |other| {
        other.as_mut().is_none_or(|other| other.compute_part(Run::BESIDE))
    });
    let other = work.borrow().state.clone().filter(|other| other.complete);
    let narrow = is_narrow(size);
    let room = if narrow { point(size.x, size.y * 0.6) } else { point(size.x - 215.0, size.y) };
    let time = Scale::new(run.last_tick(), 48.0, room.x - 14.0);
    let (top, bottom) = (12.0, room.y - 22.0);
    let curves = use_memo((run.clone(), other.is_some(), room), |_| {
        let runs = || [Some(run), other.as_ref()].into_iter().flatten();
        let count =
            Scale::new(runs().map(|it| sent_by(it, Tick::MAX)).max().unwrap_or(0), bottom, top);
        let curve = |(run, class): (&Run, &'static str)| {
            let ticks = (0..=POINTS).map(|n| (n * u64::from(run.last_tick()) / POINTS) as Tick);
            let points = ticks.map(|tick| point(time.at(tick), count.at(sent_by(run, tick))));
            html! { <path {class} d={staircase(points, time.to).0} /> }
        };
        html! {
            <>
                { y_axis(count, time) }{ x_axis(time, bottom) }
                { for runs().zip(["curve", "curve baseline"]).map(curve) }
            </>
        }
    });
    let kinds = run.history().machine(position).sent();
    let sent: u64 = kinds.iter().map(|&(_, count)| u64::from(count)).sum();
    html! {
        <div class={classes!("traffic", narrow.then_some("stacked"))}>
            <svg viewBox={view_box(room)} role="img" aria-label={ui.t("picture-traffic.about")}
                style={format!("aspect-ratio:{}/{}", room.x as u32, room.y as u32)}>
                { Html::clone(&curves) }
                { present(time, position.tick, top, bottom) }
            </svg>
            <div class="scroll" tabindex="0"><table>
                <tr class="total"><th>{ ui.t("traffic-sent") }</th><td>{ sent }</td></tr>
                if let Some(other) = &other {
                    <tr class="total baseline">
                        <th>{ ui.say(&text!("traffic-baseline", protocol = other.scenario.protocol.name())) }</th>
                        <td>{ if position.step == 0 { 0 } else { sent_by(other, position.tick) } }</td>
                    </tr>
                }
                for (kind, count) in kinds.into_iter().filter(|kind| kind.1 > 0) {
                    <tr><th>{ kind }</th><td>{ count }</td></tr>
                }
            </table></div>
        </div>
    }
}
