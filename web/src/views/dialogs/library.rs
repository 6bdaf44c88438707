//! Keeping scenarios: as files, and in this browser's own library.

use std::rc::Rc;

use hearsay_core::scenario::Link;
use hearsay_core::text;
use js_sys::Date;
use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::browser::library::{self, Entry};
use crate::browser::{self, files};
use crate::state::Msg;
use crate::ui::{Ui, use_ui};
use crate::views::{Icon, icon_button, title_of};

pub fn file_picker(ui: &Ui) -> Html {
    let opener = ui.clone();
    let onchange = move |event: Event| {
        let input = browser::input(&event);
        let file = input.files().and_then(|files| files.get(0));
        file.into_iter().for_each(|file| files::open(file, opener.clone()));
    };
    html! { <label class="button">{ ui.t("file-open") }<input type="file" class="hidden" {onchange} /></label> }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: Rc<Link>,
}

#[component]
pub fn Keep(Props { link }: &Props) -> Html {
    let ui = use_ui();
    let kept = use_state(|| None::<(Rc<Link>, bool)>);
    let status = kept.as_ref().filter(|it| it.0.scenario == link.scenario).map(|it| it.1);
    let (name, saved) = (files::name(&title_of(&link.scenario, &ui), "toml"), link.clone());
    let link = link.clone();
    html! {
        <div class="toolbar keep">
            <p role="status" class={classes!((status == Some(false)).then_some("problem"))}>
                { status.map(|kept| ui.t(if kept { "library-added" } else { "library-full" })) }
            </p>
            <button onclick={move |_| kept.set(Some((link.clone(), Entry::new(link.fragment()).save())))}>
                { ui.t("library-add") }
            </button>
            <button onclick={move |_| files::save(&name, "application/toml", &saved.scenario.to_toml())}>
                { ui.t("file-save") }
            </button>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ShelfProps {
    /// In lower case.
    pub query: String,
}

/// A removed entry can be put back until the window closes.
#[component]
pub fn Shelf(ShelfProps { query }: &ShelfProps) -> Html {
    let (ui, redraw) = (use_ui(), use_force_update());
    let entries = use_memo((), |()| {
        let read = |entry: Entry| (Link::parse(&entry.fragment).map(Rc::new), entry);
        library::list().into_iter().map(read).collect::<Vec<_>>()
    });
    let present = library::list();
    let cards = entries.iter().filter_map(|(link, entry)| {
        let (title, open) = match link {
            Ok(link) => (title_of(&link.scenario, &ui), Msg::Open(link.clone())),
            Err(problem) => (ui.t("library-unreadable"), Msg::error(text!("link-refused", cause = problem.text()))),
        };
        query.split_whitespace().all(|word| title.to_lowercase().contains(word)).then_some(())?;
        let when = Date::new(&(entry.saved_at as f64).into());
        let when = String::from(when.to_locale_string(ui.language().code(), &JsValue::UNDEFINED));
        let (entry, redraw, kept) = (entry.clone(), redraw.clone(), present.contains(entry));
        let (icon, key) = if kept { (Icon::Close, "library-remove") } else { (Icon::Undo, "library-restore") };
        let toggle = Callback::from(move |_| {
            if kept { entry.remove() } else { _ = entry.save() }
            redraw.force_update();
        });
        Some(html! {
            <div class="entry">
                <button class="card" disabled={!kept} onclick={ui.on(open)}><b>{ &title }</b><span>{ when }</span></button>
                { icon_button(icon, ui.say(&text!(key, name = title)), toggle) }
            </div>
        })
    });
    let cards: Vec<_> = cards.collect();
    html! {
        if !cards.is_empty() {
            <section class="shelf">
                <header><h3>{ ui.t("library") }</h3></header>
                <div class="cards">{ for cards }</div>
            </section>
        }
    }
}
