//! Keyboard shortcuts.

use gloo_events::{EventListener, EventListenerOptions};
use hearsay_core::sim::NodeId;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::browser;
use crate::geometry::{Point, point};
use crate::state::{Dialog, Go, Msg, State};
use crate::ui::Ui;

const TAKES_TEXT: &str = "textarea, select, input:not([type=range], [type=checkbox]), dialog *";
const TAKES_ARROWS: &str = "[type=range], [role=slider], .takes-arrows";
const TAKES_SPACE: &str = "button, summary, [type=checkbox]";

fn shortcut(event: &KeyboardEvent, playing: bool, speed: usize) -> Option<Msg> {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let on = |selector| target.as_ref().is_some_and(|it| it.matches(selector).unwrap_or(false));
    if on(TAKES_TEXT) || event.alt_key() {
        return None;
    }
    let key = event.key().to_lowercase();
    if event.ctrl_key() || event.meta_key() {
        return match key.as_str() {
            "z" if !event.shift_key() => Some(Msg::Undo),
            "z" | "y" => Some(Msg::Redo),
            _ => None,
        };
    }
    Some(match key.as_str() {
        " " if on(TAKES_SPACE) => return None,
        "arrowright" | "arrowleft" | "home" | "end" if on(TAKES_ARROWS) => return None,
        " " | "k" => Msg::Play(!playing),
        "arrowright" | "l" => Msg::Go(Go::Forward),
        "arrowleft" | "j" => Msg::Go(Go::Back),
        "home" => Msg::Go(Go::Start),
        "end" => Msg::Go(Go::End),
        "+" | "=" => Msg::Speed(speed + 1),
        "-" => Msg::Speed(speed.saturating_sub(1)),
        "0" => Msg::SeenBy(None),
        "g" => Msg::Dialog(Some(Dialog::Gallery)),
        "e" => Msg::Dialog(Some(Dialog::Editor)),
        "s" => Msg::Dialog(Some(Dialog::Share)),
        "?" => Msg::Dialog(Some(Dialog::Help)),
        digit => Msg::Select(NodeId(digit.parse().ok()?)),
    })
}

#[hook]
pub fn use_keys(state: &State, ui: &Ui) {
    let ui = ui.clone();
    use_effect_with(
        (state.playing, state.speed, state.dialog),
        move |&(playing, speed, dialog)| {
            let options = EventListenerOptions::enable_prevent_default();
            let listener = EventListener::new_with_options(
                &browser::document(),
                "keydown",
                options,
                move |event| {
                    let key = event.dyn_ref().filter(|_| dialog.is_none());
                    if let Some(message) = key.and_then(|key| shortcut(key, playing, speed)) {
                        event.prevent_default();
                        ui.send(message);
                    }
                },
            );
            move || drop(listener)
        },
    );
}

/// The direction of an arrow key.
pub fn arrow(event: &KeyboardEvent) -> Option<Point> {
    match event.key().as_str() {
        "ArrowLeft" => Some(point(-1.0, 0.0)),
        "ArrowRight" => Some(point(1.0, 0.0)),
        "ArrowUp" => Some(point(0.0, -1.0)),
        "ArrowDown" => Some(point(0.0, 1.0)),
        _ => None,
    }
}
