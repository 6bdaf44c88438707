//! The link to the moment shown, as text, as a QR code and in a frame; and the scenario as a file.

use std::fmt::Write;
use std::rc::Rc;

use hearsay_core::export::escape_xml;
use hearsay_core::lessons::Address;
use hearsay_core::text;
use qrcodegen::{QrCode, QrCodeEcc};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::library::Keep;
use crate::browser;
use crate::ui::{Ui, use_ui};
use crate::views::checkbox;
use crate::views::teaching::page_address;

/// The blank border that a scanner needs, in modules.
const QUIET_ZONE: i32 = 4;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub address: Rc<Address>,
    pub title: String,
}

async fn copy(text: &str) -> bool {
    // Pages served without HTTPS have no clipboard.
    let clipboard = browser::window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(text)).await.is_ok()
}

#[derive(PartialEq, Properties)]
struct CopyProps {
    name: String,
    button: String,
    value: String,
    primary: bool,
    /// Gets the key of the text that says how it went.
    report: Callback<&'static str>,
}

#[component]
fn Copyable(CopyProps { name, button, value, primary, report }: &CopyProps) -> Html {
    let field = use_node_ref();
    let select = {
        let field = field.clone();
        move || field.cast().iter().for_each(HtmlInputElement::select)
    };
    let on_copy = {
        let (value, report, select) = (value.clone(), report.clone(), select.clone());
        move |_| {
            let (value, report) = (value.clone(), report.clone());
            select();
            spawn_local(async move {
                report.emit(if copy(&value).await { "share-copied" } else { "share-copy-failed" });
            });
        }
    };
    html! {
        <div class="toolbar">
            <input ref={field} type="text" readonly=true value={value.clone()} aria-label={name.clone()}
                onfocus={move |_| select()} />
            <button class={classes!(primary.then_some("primary"))} onclick={on_copy}>{ button }</button>
        </div>
    }
}

fn snippet(url: &str, title: &str) -> String {
    let (url, title) = (escape_xml(url), escape_xml(title));
    format!(
        r#"<iframe src="{url}" title="{title}" width="900" height="520" style="max-width:100%;border:0" allow="fullscreen"></iframe>"#
    )
}

/// Black on white in either theme, since not every scanner reads the inverse.
fn qr_code(url: &str, ui: &Ui) -> Option<Html> {
    let code = QrCode::encode_binary(url.as_bytes(), QrCodeEcc::Low).ok()?;
    let (size, mut dark) = (code.size(), String::new());
    for (x, y) in (0..size * size).map(|module| (module % size, module / size)) {
        if code.get_module(x, y) {
            _ = write!(dark, "M{} {}h1v1h-1z", x + QUIET_ZONE, y + QUIET_ZONE);
        }
    }
    let frame = format!("0 0 {0} {0}", size + 2 * QUIET_ZONE);
    Some(html! {
        <svg class="qr" viewBox={frame} role="img" aria-label={ui.t("share-qr")}><path d={dark} /></svg>
    })
}

#[component]
pub fn Share(Props { address, title }: &Props) -> Html {
    let ui = use_ui();
    let (whole, large, status) = (use_state(|| true), use_state(|| false), use_state(|| None));
    let mut shared = Address::clone(address);
    shared.link.branches.retain(|_| *whole);
    let (url, link) = (shared.url(&page_address(false)), &address.link);
    let code = use_memo((url.clone(), ui.clone()), |(url, ui)| qr_code(url, ui));
    let (enlarged, report) = (*large, status.setter());
    let report = Callback::from(move |key| report.set(Some(key)));
    let about = match &address.place {
        Some(place) => text!(format!("guide-{}.share", place.guide.kind().name())),
        None => text!("share-about", tick = link.position.tick),
    };
    html! {
        <div class={classes!("ways", "scroll", enlarged.then_some("large"))}>
            <div class="texts">
                <p>{ ui.say(&about) }</p>
                if url.starts_with("file:") { <p class="problem">{ ui.t("share-local") }</p> }
                <Copyable name={ui.t("share-link")} button={ui.t("share-copy")} value={url.clone()}
                    primary=true report={report.clone()} />
                <p>{ ui.t("share-embed.about") }</p>
                <Copyable name={ui.t("share-embed")} button={ui.t("share-embed.copy")} primary=false {report}
                    value={snippet(&shared.url(&page_address(true)), title)} />
                <div class="toolbar">
                    if link.branches.len() > 1 {
                        { checkbox(ui.t("share-branches"), String::new(), *whole, Callback::from(move |it| whole.set(it))) }
                    }
                    <p role="status">{ status.map(|key| ui.t(key)) }</p>
                </div>
                <Keep link={Rc::new(link.clone())} />
            </div>
            <div class="scan">
                if let Some(code) = &*code {
                    { code.clone() }
                    <button onclick={move |_| large.set(!enlarged)}>
                        { ui.t(if enlarged { "share-qr.shrink" } else { "share-qr.grow" }) }
                    </button>
                } else {
                    <p class="problem">{ ui.say(&text!("share-qr.too-long", length = url.len())) }</p>
                }
            </div>
        </div>
    }
}
