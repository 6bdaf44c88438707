//! The Hearsay page: one reducer in `state`, and thin views of it.

mod app;
mod browser;
mod families;
mod hooks;
mod pictures;
mod stage;
mod state;
mod ui;
mod views;

use hearsay_core::export::geometry;

fn main() {
    if web_sys::window().is_none() {
        return browser::worker::serve(views::search::answer);
    }
    browser::report_panics();
    yew::Renderer::<app::App>::new().render();
}
