//! The frame of every modal window.

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::{Icon, icon_button};
use crate::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub class: Classes,
    pub title: String,
    /// Lets the contents close the window, through [`closer`].
    #[prop_or_default]
    pub element: Option<NodeRef>,
    pub onclose: Callback<Event>,
    pub children: Html,
}

/// Closing it the browser's way gives the focus back.
pub fn closer(element: &NodeRef) -> Callback<()> {
    let element = element.clone();
    Callback::from(move |()| element.cast().iter().for_each(HtmlDialogElement::close))
}

#[component]
pub fn Modal(Props { class, title, element, onclose, children }: &Props) -> Html {
    let (ui, own) = (use_ui(), use_node_ref());
    let element = element.clone().unwrap_or(own);
    let opened = element.clone();
    use_effect_with((), move |()| _ = opened.cast().map(|it: HtmlDialogElement| it.show_modal()));
    let close = closer(&element);
    let on_backdrop = {
        let (element, close) = (element.clone(), close.clone());
        move |event: MouseEvent| {
            if event.target_dyn_into::<web_sys::Node>() == element.get() {
                close.emit(());
            }
        }
    };
    html! {
        <dialog ref={element} class={class.clone()} aria-labelledby="dialog-title" onmousedown={on_backdrop} {onclose}>
            <div>
                <header>
                    <h2 id="dialog-title">{ title }</h2>
                    { icon_button(Icon::Close, ui.t("close"), close.reform(drop)) }
                </header>
                { children.clone() }
            </div>
        </dialog>
    }
}
