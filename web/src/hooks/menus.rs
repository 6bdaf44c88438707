//! Closes a `details.drop` menu on Escape, or on a press outside it.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::Node;
use yew::prelude::*;

use crate::browser;

fn close_unless_inside(pressed: Option<&Node>) {
    let menu = browser::document().query_selector("details.drop[open]").ok().flatten();
    _ = menu.filter(|menu| !menu.contains(pressed)).map(|menu| menu.remove_attribute("open"));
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
        move || drop((press, escape))
    });
}
