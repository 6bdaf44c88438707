//! The few things asked of the browser outside the views.

pub mod drawings;
pub mod files;
pub mod library;
pub mod storage;
pub mod worker;

use hearsay_core::Scenario;
use hearsay_core::text::Language;
use wasm_bindgen::{JsCast, JsValue, UnwrapThrowExt};
use web_sys::{Document, Event, HtmlInputElement, Window};

pub fn window() -> Window {
    web_sys::window().unwrap_throw()
}

pub fn document() -> Document {
    window().document().unwrap_throw()
}

pub fn address() -> String {
    window().location().href().unwrap_or_default()
}

/// With its `#`, or empty.
pub fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub fn replace_address(fragment: &str) {
    _ = window()
        .history()
        .and_then(|it| it.replace_state_with_url(&JsValue::NULL, "", Some(fragment)));
}

/// Whether the page was reloaded, or reached with Back or Forward.
pub fn is_return() -> bool {
    let load = window().performance().map(|it| it.get_entries_by_type("navigation").get(0));
    let kind = load.and_then(|load| js_sys::Reflect::get(&load, &"type".into()).ok()?.as_string());
    matches!(kind.as_deref(), Some("reload" | "back_forward"))
}

pub fn media(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

pub fn prefers_stillness() -> bool {
    media("(prefers-reduced-motion: reduce)")
}

/// The field that an event comes from.
pub fn input(event: &Event) -> HtmlInputElement {
    event.target().unwrap_throw().unchecked_into()
}

pub fn set_root_attribute(name: &str, value: &str) {
    _ = document().document_element().map(|root| root.set_attribute(name, value));
}

/// The reader's choice, or else the browser's.
pub fn language() -> Language {
    let preferred = window().navigator().languages();
    let mut tags = storage::get(storage::LANGUAGE)
        .into_iter()
        .chain(preferred.iter().filter_map(|tag| tag.as_string()));
    tags.find_map(|tag| Language::from_tag(&tag)).unwrap_or_default()
}

/// Pixels to one unit of a drawing.
pub fn zoom() -> f64 {
    let style =
        document().document_element().and_then(|root| window().get_computed_style(&root).ok()?);
    let size = style.and_then(|style| style.get_property_value("font-size").ok());
    size.map_or(1.0, |size| js_sys::parse_float(&size) / 14.0)
}

/// Leaves a text where `static/boot.js` finds it if the module fails.
fn leave(name: &str, text: &str) {
    _ = js_sys::Reflect::set(&js_sys::global(), &name.into(), &text.into());
}

pub fn keep_for_rescue(scenario: &Scenario) {
    leave("hearsayScenario", &scenario.to_toml());
}

pub fn report_panics() {
    std::panic::set_hook(Box::new(|panic| {
        leave("hearsayPanic", &panic.to_string());
        web_sys::console::error_1(&panic.to_string().into());
    }));
}
