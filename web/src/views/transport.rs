//! The bottom bar: play, step, the timeline and the speed.

use hearsay_core::sim::Position;
use hearsay_core::text;
use yew::prelude::*;

use super::timeline::Marks;
use super::{Icon, Slider, icon_button, select};
use crate::state::{Go, Msg, Run, SPEEDS};
use crate::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub position: Position,
    pub playing: bool,
    pub speed: usize,
    /// A breakpoint is being looked for.
    pub hunting: bool,
    /// The menus at its right end.
    pub children: Html,
}

#[component]
pub fn Transport(
    &Props { ref run, position, playing, speed, hunting, ref children }: &Props,
) -> Html {
    let ui = use_ui();
    let buttons = use_memo((playing, ui.clone()), |_| {
        let go = |icon, key, to| icon_button(icon, ui.t(key), ui.on(Msg::Go(to)));
        let (icon, name) = if playing { (Icon::Pause, "pause") } else { (Icon::Play, "play") };
        html! {
            <div class="buttons">
                { go(Icon::Start, "go-start", Go::Start) }
                { go(Icon::Back, "step-back", Go::Back) }
                <button class="primary play" aria-label={ui.t(name)} title={ui.t(name)}
                    onclick={ui.on(Msg::Play(!playing))}>{ icon.html() }</button>
                { go(Icon::Forward, "step-forward", Go::Forward) }
                { go(Icon::End, "go-end", Go::End) }
            </div>
        }
    });
    let speeds = use_memo((speed, ui.clone()), |_| {
        let name = |speed: &f64| match speed {
            0.25 => "¼×".to_owned(),
            0.5 => "½×".to_owned(),
            whole => format!("{}×", *whole as u32),
        };
        select(ui.t("speed"), SPEEDS.iter().map(name), speed, ui.map(Msg::Speed))
    });
    let status = match (hunting, run.complete) {
        (true, _) => "until-busy",
        (_, true) => "step-count",
        (_, false) => "computing",
    };
    let now = ui.say(&text!("now", tick = position.tick));
    html! {
        <footer class="transport">
            { Html::clone(&buttons) }
            <div class="timeline">
                <Marks run={run.clone()} />
                <Slider name={ui.t("timeline")} value={position.tick} spoken={now.clone()}
                    most={run.last_tick()} oninput={ui.map(|tick| Msg::Scrub(Some(tick)))}
                    onrelease={ui.on(Msg::Scrub(None))} />
            </div>
            <div class="now">
                <b>{ now }</b>
                <span>{ ui.say(&text!(status, step = position.step)) }</span>
            </div>
            <div class="options">{ Html::clone(&speeds) }{ children.clone() }</div>
        </footer>
    }
}
