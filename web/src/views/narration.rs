//! What the page says: the step just taken, and notices.

use hearsay_core::text::Text;
use yew::prelude::*;

use super::{Icon, icon_button};
use crate::state::{Msg, Notice, Run};
use crate::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub step: Option<u32>,
    /// Why the run is stuck. It says more than a step that is long past.
    pub stall: Option<Text>,
    /// Whether a screen reader should follow it.
    pub live: bool,
    /// In a lesson, the scenario's description would give the answers away.
    pub described: bool,
}

/// Before the first step, the scenario's own hint.
#[component]
pub fn Narration(Props { run, step, stall, live, described }: &Props) -> Html {
    let ui = use_ui();
    let told = step.filter(|_| stall.is_none()).and_then(|step| run.history().explain(step));
    let hint = match run.scenario.description(ui.language()) {
        _ if !described => ui.t("hint-start"),
        "" => ui.t("hint"),
        description => description.to_owned(),
    };
    let sentence = told.as_ref().map(|told| told.narrate(&ui.catalogue));
    let said = stall.as_ref().map(|stall| ui.say(stall)).or(sentence).unwrap_or(hint);
    let long = (said.chars().count() > 150).then_some("long");
    let look = if stall.is_some() { Some("stalled") } else { told.is_none().then_some("hint") };
    html! {
        <p class={classes!("narration", look, long)} tabindex="0"
            aria-live={if *live { "polite" } else { "off" }}>
            if stall.is_some() {
                <span class="when">{ ui.t("stuck") }</span>
            } else if let Some(told) = told {
                <span class="when" title={ui.t("tick")}>{ told.trace.step.tick }</span>
            }
            <span>{ said }</span>
        </p>
    }
}

#[derive(PartialEq, Properties)]
pub struct NoticeProps {
    pub notice: Option<Notice>,
}

#[component]
pub fn NoticeBar(NoticeProps { notice }: &NoticeProps) -> Html {
    let ui = use_ui();
    let Some(Notice { text, is_error }) = notice else { return Html::default() };
    html! {
        <div class={classes!("notice", is_error.then_some("error"))} role="alert">
            <p>{ ui.say(text).replace("?.", "?") }</p>
            { icon_button(Icon::Close, ui.t("dismiss"), ui.on(Msg::Notice(None))) }
        </div>
    }
}
