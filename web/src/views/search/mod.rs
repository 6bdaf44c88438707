//! The search for a counterexample: its button, its window and its results.

mod errand;
mod job;
mod results;
mod window;

use std::rc::Rc;

pub use errand::use_errand;
use hearsay_core::{Scenario, search};
pub use job::{Reply, Request, answer};
use yew::prelude::*;

use super::Icon;
use crate::browser;
use crate::state::{Msg, Run};
use crate::ui::{Ui, use_ui};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
}

#[component]
pub fn SearchButton(Props { run }: &Props) -> Html {
    let (ui, open) = (use_ui(), use_state_eq(|| false));
    let onclick = {
        let (ui, open) = (ui.clone(), open.clone());
        move |_| {
            ui.send(Msg::Play(false));
            open.set(true);
        }
    };
    let onclose = {
        let open = open.clone();
        Callback::from(move |()| open.set(false))
    };
    html! {
        <>
            <button class="chip hunt" title={ui.t("search")} {onclick}>
                { Icon::Lens.html() }
                { ui.t("search.button") }
            </button>
            // Outside the panel, whose styles are not the window's.
            if let Some(body) = browser::document().body().filter(|_| *open) {
                { create_portal(html! { <window::Window scenario={run.scenario.clone()} {onclose} /> }, body.into()) }
            }
        </>
    }
}

/// Plays the same faults on the default variant. Nothing if `scenario` has that one.
pub fn repair_button(scenario: &Rc<Scenario>, ui: &Ui, then: Callback<()>) -> Html {
    if scenario.setup.variant == scenario.protocol.variants[0] {
        return Html::default();
    }
    let (scenario, sender) = (scenario.clone(), ui.clone());
    let onclick = move |_| {
        if let Some(repaired) = search::repaired(&scenario) {
            sender.send(Msg::Open(Rc::new(repaired.into())));
            sender.send(Msg::Play(true));
        }
        then.emit(());
    };
    html! { <button class="repair" {onclick}>{ ui.t("search-repair") }</button> }
}
