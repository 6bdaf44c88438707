//! Keeps lecture mode and the browser's full screen together.

use gloo_events::EventListener;
use yew::prelude::*;

use crate::browser;
use crate::state::Msg;
use crate::ui::Ui;

/// Where full screen is refused, lecture mode fills the window.
#[hook]
pub fn use_full_screen(lecture: bool, ui: &Ui) {
    let ui = ui.clone();
    use_effect_with(lecture, move |&lecture| {
        let document = browser::document();
        match (lecture, document.fullscreen_element()) {
            (true, None) if document.fullscreen_enabled() => {
                _ = document.document_element().map(|root| root.request_fullscreen());
            }
            (false, Some(_)) => document.exit_fullscreen(),
            _ => {}
        }
        // The browser takes Escape for itself while it fills the screen.
        let left = lecture.then(|| {
            EventListener::new(&document, "fullscreenchange", move |_| {
                if browser::document().fullscreen_element().is_none() {
                    ui.send(Msg::Lecture(false));
                }
            })
        });
        move || drop(left)
    });
}
