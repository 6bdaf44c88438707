//! The modal windows.

mod captions;
mod compare;
mod editor;
mod export;
mod gallery;
mod glossary;
mod help;
mod lessons;
mod library;
mod share;

use std::rc::Rc;

use hearsay_core::lessons::Address;
use yew::prelude::*;

use super::modal::Modal;
use crate::browser::files;
use crate::pictures::View;
use crate::state::{Dialog, Msg, Tree};
use crate::ui::{Ui, use_ui};

/// Opens a file that is dropped anywhere on the page.
pub fn on_drop(ui: &Ui) -> Callback<DragEvent> {
    let ui = ui.clone();
    Callback::from(move |event: DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            files::open(file, ui.clone());
        }
    })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub dialog: Dialog,
    /// To what the page shows.
    pub address: Rc<Address>,
    pub title: String,
    pub view: View,
    pub tree: Tree,
    pub draft: Option<Rc<str>>,
}

#[component]
pub fn Dialogs(Props { dialog, address, title, view, tree, draft }: &Props) -> Html {
    let ui = use_ui();
    let link = Rc::new(address.link.clone());
    let (name, body) = match dialog {
        Dialog::Gallery => ("gallery", html! { <gallery::Gallery link={link.clone()} /> }),
        Dialog::Share => {
            ("sharing", html! { <share::Share address={address.clone()} title={title.clone()} /> })
        }
        Dialog::Course => ("lessons", html! { <lessons::Lessons open={address.place.clone()} /> }),
        Dialog::Captions => ("captions", html! { <captions::Captions ..view.clone() /> }),
        Dialog::Editor => {
            ("editor", html! { <editor::Editor link={link.clone()} draft={draft.clone()} /> })
        }
        Dialog::Export => ("export", html! { <export::Export ..view.clone() /> }),
        Dialog::Compare => ("compare", html! { <compare::Compare tree={tree.clone()} /> }),
        Dialog::Help => ("help", html! { <help::Help /> }),
    };
    let class = classes!(name, (*dialog == Dialog::Course).then_some("gallery"));
    html! { <Modal {class} title={ui.t(name)} onclose={ui.on(Msg::Dialog(None))}>{ body }</Modal> }
}
