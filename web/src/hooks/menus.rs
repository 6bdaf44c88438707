//! Closes a `details.drop` menu on Escape or on a press outside it, and gives the
//! keyboard back to the shortcuts after a click or a drag.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, Node, SvgElement};
use yew::prelude::*;

use crate::browser;

fn close_unless_inside(pressed: Option<&Node>) {
    let menu = browser::document().query_selector("details.drop[open]").ok().flatten();
    _ = menu.filter(|menu| !menu.contains(pressed)).map(|menu| menu.remove_attribute("open"));
}

/// Otherwise the arrow keys would go on moving a slider, and Space pressing a button.
fn release_focus() {
    let takes_keys = |it: &Element| {
        it.matches(":is(button, [type=range], [role=slider]):not(dialog *)").unwrap_or(false)
    };
    let Some(focused) = browser::document().active_element().filter(takes_keys) else { return };
    _ = focused.dyn_ref::<HtmlElement>().map(HtmlElement::blur);
    _ = focused.dyn_ref::<SvgElement>().map(SvgElement::blur);
}

#[hook]
pub fn use_menus() {
    use_effect_with((), |()| {
        let document = browser::document();
        let press = EventListener::new(&document, "pointerdown", |event| {
            close_unless_inside(event.target().as_ref().and_then(JsCast::dyn_ref));
        });
        let escape = EventListener::new(&document, "keydown", |event| {
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
                close_unless_inside(None);
            }
        });
        let release = EventListener::new(&document, "pointerup", |_| release_focus());
        move || drop((press, escape, release))
    });
}
