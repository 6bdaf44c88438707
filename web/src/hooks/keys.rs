//! Keyboard shortcuts.

use gloo_events::{EventListener, EventListenerOptions};
use hearsay_core::sim::NodeId;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::browser;
use crate::geometry::{Point, point};
use crate::state::{Dialog, Display, Go, Msg, State};
use crate::ui::Ui;

const TAKES_TEXT: &str = "textarea, select, input:not([type=range], [type=checkbox]), dialog *";
const TAKES_ARROWS: &str = "[type=range], [role=slider], .takes-arrows";
const TAKES_SPACE: &str = "button, summary, [type=checkbox]";

/// As much of the state as gives keys their meaning.
#[derive(Clone, Copy, PartialEq)]
struct Situation {
    playing: bool,
    speed: usize,
    display: Display,
    in_lesson: bool,
}

fn shortcut(event: &KeyboardEvent, situation: Situation) -> Option<Msg> {
    let Situation { playing, speed, display, in_lesson } = situation;
    let presenting = display.presenting();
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
        // What a presentation remote sends.
        "pagedown" if presenting || in_lesson => Msg::Turn(1),
        "pageup" if presenting || in_lesson => Msg::Turn(-1),
        "arrowright" | "arrowleft" | "arrowdown" | "arrowup" | "home" | "end"
            if on(TAKES_ARROWS) =>
        {
            return None;
        }
        "arrowright" | "arrowdown" if presenting => Msg::Turn(1),
        "arrowleft" | "arrowup" if presenting => Msg::Turn(-1),
        "escape" if display.lecture => Msg::Lecture(false),
        "p" => Msg::Lecture(!display.lecture),
        "c" => Msg::Dialog(Some(Dialog::Captions)),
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
    let in_lesson = state.course.as_ref().is_some_and(|it| it.place.guide.challenge.is_none());
    let State { playing, speed, display, .. } = *state;
    use_effect_with(
        (Situation { playing, speed, display, in_lesson }, state.dialog),
        move |&(situation, dialog)| {
            let options = EventListenerOptions::enable_prevent_default();
            let listener = EventListener::new_with_options(
                &browser::document(),
                "keydown",
                options,
                move |event| {
                    let key = event.dyn_ref().filter(|_| dialog.is_none());
                    if let Some(message) = key.and_then(|key| shortcut(key, situation)) {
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
