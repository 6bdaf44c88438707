//! The transport's two menus: where to stop, and the branches.

use std::rc::Rc;

use hearsay_core::history::Stop;
use hearsay_core::text;
use yew::prelude::*;

use super::{Entry, Icon, checkbox, optional_button};
use crate::state::{Branching, Dialog, Msg};
use crate::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct UntilProps {
    pub every_step: bool,
    pub breakpoints: usize,
}

#[component]
pub fn UntilMenu(&UntilProps { every_step, breakpoints }: &UntilProps) -> Html {
    let ui = use_ui();
    let until = |stop: Option<Stop>| {
        let name = stop.map_or("breakpoint", Stop::name);
        html! {
            <button disabled={stop.is_none() && breakpoints == 0} onclick={ui.on(Msg::RunUntil(stop))}>
                { ui.t(&format!("until-{name}")) }
            </button>
        }
    };
    html! {
        <details class="drop until">
            <summary title={ui.t("until")}>{ Icon::Flag.html() }<span class="wide">{ ui.t("until") }</span></summary>
            <div class="menu">
                { for Stop::ALL.map(Some).into_iter().chain([None]).map(until) }
                <p>{ ui.say(&text!("breakpoints", count = breakpoints)) }</p>
                { checkbox(ui.t("every-step"), ui.t("every-step.about"), every_step, ui.map(Msg::EveryStep)) }
            </div>
        </details>
    }
}

#[derive(PartialEq, Properties)]
pub struct BranchProps {
    pub names: Rc<[String]>,
    pub shown: usize,
}

#[component]
pub fn BranchMenu(&BranchProps { ref names, shown }: &BranchProps) -> Html {
    let ui = use_ui();
    let alone = names.len() == 1;
    let row = |(index, name): (usize, &String)| {
        let about = |key: &'static str| ui.say(&text!(key, name = name.as_str()));
        let rename = ui.map(move |name| Msg::Branch(Branching::Rename(index, name)));
        html! {
            <div>
                <input type="radio" name="branch" checked={index == shown} aria-label={about("branch-switch")}
                    onchange={ui.on(Msg::Branch(Branching::Switch(index)))} />
                <Entry value={name.clone()} maxlength="60" name={about("branch-rename")} onchange={rename} />
                { optional_button(Icon::Close, about("branch-delete"), (!alone).then(|| ui.on(Msg::Branch(Branching::Delete(index))))) }
            </div>
        }
    };
    html! {
        <details class="drop branches">
            <summary title={ui.t("branches")} class={classes!((!alone).then_some("several"))}>
                { Icon::Branch.html() }<span class="hidden">{ ui.t("branches") }</span><b>{ &names[shown] }</b>
            </summary>
            <div class="menu">
                if alone { <p>{ ui.t("branches.about") }</p> }
                { for names.iter().enumerate().map(row) }
                <button onclick={ui.on(Msg::Branch(Branching::Fork))}>{ ui.t("branch-fork") }</button>
                <button disabled={alone} onclick={ui.on(Msg::Dialog(Some(Dialog::Compare)))}>{ ui.t("compare") }</button>
            </div>
        </details>
    }
}
