//! The link to the moment shown, and the scenario as a file.

use std::rc::Rc;

use hearsay_core::scenario::Link;
use hearsay_core::text;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::library::Keep;
use crate::browser;
use crate::ui::use_ui;
use crate::views::checkbox;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: Rc<Link>,
}

async fn copy(text: &str) -> bool {
    // Pages served without HTTPS have no clipboard.
    let clipboard = browser::window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

#[component]
pub fn Share(Props { link }: &Props) -> Html {
    let (ui, field) = (use_ui(), use_node_ref());
    let whole = use_state(|| true);
    let branches = if *whole { link.branches.clone() } else { Vec::new() };
    let url = Link { branches, ..Link::clone(link) }.url(&browser::address());
    let status = use_state(|| None);
    let select = {
        let field = field.clone();
        move || field.cast().iter().for_each(HtmlInputElement::select)
    };
    let on_copy = {
        let (url, status, select) = (url.clone(), status.setter(), select.clone());
        move |_| {
            let (url, status) = (url.clone(), status.clone());
            select();
            spawn_local(async move {
                status.set(Some(if copy(&url).await {
                    "share-copied"
                } else {
                    "share-copy-failed"
                }));
            });
        }
    };
    html! {
        <>
            <p>{ ui.say(&text!("share-about", tick = link.position.tick)) }</p>
            <div class="toolbar">
                <input ref={field} type="text" readonly=true value={url} aria-label={ui.t("share-link")}
                    onfocus={move |_| select()} />
                <button class="primary" onclick={on_copy}>{ ui.t("share-copy") }</button>
            </div>
            <div class="toolbar">
                if link.branches.len() > 1 {
                    { checkbox(ui.t("share-branches"), String::new(), *whole, Callback::from(move |it| whole.set(it))) }
                }
                <p role="status">{ status.map(|key| ui.t(key)) }</p>
            </div>
            <Keep link={link.clone()} />
        </>
    }
}
