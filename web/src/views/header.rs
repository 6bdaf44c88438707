//! The top bar: which scenario is open, undo, language, theme and sharing.

use std::rc::Rc;

use hearsay_core::{Scenario, text};
use yew::prelude::*;

use super::{Icon, icon_button, optional_button, select};
use crate::browser::{self, storage};
use crate::state::{Dialog, Edit, Msg};
use crate::ui::{Ui, use_ui};

pub fn title_of(scenario: &Scenario, ui: &Ui) -> String {
    match scenario.title(ui.language()).trim() {
        "" => ui.say(&scenario.protocol.name()),
        title => title.to_owned(),
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub title: String,
    pub can_undo: bool,
    pub can_redo: bool,
}

#[component]
pub fn Header(Props { scenario, title, can_undo, can_redo }: &Props) -> Html {
    let ui = use_ui();
    let theme = use_state(|| storage::get(storage::THEME));
    use_effect_with((*theme).clone(), |theme| {
        theme.iter().for_each(|theme| browser::set_root_attribute("data-theme", theme));
    });
    let switch_theme = Callback::from(move |_| {
        let system = || browser::media("(prefers-color-scheme: dark)");
        let next =
            if theme.as_ref().map_or_else(system, |it| it == "dark") { "light" } else { "dark" };
        storage::set(storage::THEME, next);
        theme.set(Some(next.to_owned()));
    });
    let other = ui.other_language();
    let switch_language = ui.map(move |_| {
        storage::set(storage::LANGUAGE, other.code());
        Msg::Language(other)
    });
    let open = |dialog| ui.on(Msg::Dialog(Some(dialog)));
    let history = |icon, key, enabled: bool, message| {
        optional_button(icon, ui.t(key), enabled.then(|| ui.on(message)))
    };
    let variants = scenario.protocol.variants;
    html! {
        <header class="top">
            <h1>
                <svg viewBox="0 0 32 32" aria-hidden="true">
                    <circle cx="9" cy="16" r="6" /><path d="M19 10a9 9 0 0 1 0 12" />
                    <path class="faint" d="M24 6a15 15 0 0 1 0 20" />
                </svg>
                <span>{ "Hearsay" }</span>
            </h1>
            <button class="scenario" title={ui.t("gallery-open")} aria-haspopup="dialog"
                onclick={open(Dialog::Gallery)}>
                <span class="hidden">{ ui.t("gallery-open") }</span>
                <b>{ title }</b>{ Icon::Down.html() }
            </button>
            <span class="protocol">
                <span>{ ui.say(&scenario.protocol.name()) }</span>
                if variants.len() > 1 {
                    { select(
                        ui.t("variant"),
                        variants.iter().map(|name| ui.say(&text!("variant-option", name = text!(format!("variant-{name}"))))),
                        variants.iter().position(|&name| name == scenario.setup.variant).unwrap_or(0),
                        ui.map(move |index: usize| Msg::Edit(Edit::change(move |it| it.setup.variant = variants[index]))),
                    ) }
                }
            </span>
            <button class="course-list" aria-haspopup="dialog" onclick={open(Dialog::Course)}>
                { ui.t("lessons-open") }
            </button>
            <span class="tools">
                { history(Icon::Undo, "undo", *can_undo, Msg::Undo) }
                { history(Icon::Redo, "redo", *can_redo, Msg::Redo) }
                { icon_button(Icon::Pencil, ui.t("editor"), open(Dialog::Editor)) }
                { icon_button(Icon::Caption, ui.t("captions"), open(Dialog::Captions)) }
                { icon_button(Icon::Screen, ui.t("present"), ui.on(Msg::Lecture(true))) }
                { icon_button(Icon::Download, ui.t("export"), open(Dialog::Export)) }
                { icon_button(Icon::Theme, ui.t("theme"), switch_theme) }
                <button class="plain" lang={other.code()} title={ui.t("other-language")}
                    onclick={switch_language}>{ other.code().to_uppercase() }</button>
                { icon_button(Icon::Help, ui.t("help"), open(Dialog::Help)) }
            </span>
            <button class="primary share" aria-haspopup="dialog" onclick={open(Dialog::Share)}>
                { Icon::Share.html() }{ ui.t("share") }
            </button>
        </header>
    }
}
