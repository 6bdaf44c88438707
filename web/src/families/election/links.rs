//! The number of links in use over time, against the n − 1 of a lone leader.

use hearsay_core::protocols::election::view::links_in_use;
use hearsay_core::sim::Position;
use hearsay_core::text;
use yew::prelude::*;

use crate::geometry::{Path, n, point, view_box};
use crate::pictures::plot::{Scale, present, staircase, x_axis, y_axis};
use crate::pictures::{Picture, View};
use crate::ui::use_ui;

pub const PICTURE: Picture =
    Picture { id: "links-in-use", draw: |view| html! { <LinksInUse ..view /> } };

#[component]
fn LinksInUse(&View { ref run, position, size, playing, .. }: &View) -> Html {
    let (ui, setup) = (use_ui(), &run.scenario.setup);
    let up_to = |position| links_in_use(setup, run.history().log(), position);
    let series = use_memo(run.clone(), |run| {
        up_to(Position { step: u32::MAX, tick: run.last_tick().min(run.horizon()) })
    });
    let least = u32::from(setup.nodes) - 1;
    let (top, bottom) = (32.0, size.y - 22.0);
    let time = Scale::new(run.last_tick(), 44.0, size.x - 50.0);
    let most = series.iter().map(|&(_, links)| links).fold(least + 1, u32::max);
    let count = Scale::new(most, bottom, top);
    let plot = use_memo((run.clone(), size), |_| {
        let points = series.iter().map(|&(tick, links)| point(time.at(tick), count.at(links)));
        let mut goal = Path::default();
        goal.line(point(time.from, count.at(least)), point(time.to, count.at(least)));
        html! {
            <>
                { y_axis(count, time) }{ x_axis(time, bottom) }
                <path class="curve" d={staircase(points, time.to).0} />
                <path class="goal" d={goal.0} />
            </>
        }
    });
    // Stepping can stop between the sends of one tick.
    let now = match playing {
        true => series[..series.partition_point(|it| it.0 <= position.tick)].last().copied(),
        false => up_to(position).pop(),
    };
    let links = now.map_or(0, |(_, links)| links);
    html! {
        <>
            <svg class="links-in-use" viewBox={view_box(size)} role="img"
                aria-label={ui.t("picture-links-in-use.about")}>
                { Html::clone(&plot) }
                { present(time, position.tick, top, bottom) }
                <text class="goal" x={n(time.to + 8.0)} y={n(count.at(least))}>{ "n − 1" }</text>
                <circle class="dot" cx={n(time.at(position.tick))} cy={n(count.at(links))} r="5" />
            </svg>
            <div class="legend wide">
                <b>{ ui.say(&text!("links-now", links = links)) }</b>
                <span>{ ui.say(&text!("links-least", least = least)) }</span>
            </div>
        </>
    }
}
