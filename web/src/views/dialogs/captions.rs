//! Writing a caption for the moment shown, and the list of all captions.

use hearsay_core::scenario::Caption;
use hearsay_core::sim::Position;
use hearsay_core::text;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::pictures::View;
use crate::state::{Edit, Msg};
use crate::ui::use_ui;
use crate::views::teaching::prose;
use crate::views::{Icon, icon_button};

#[component]
pub fn Captions(View { run, position, .. }: &View) -> Html {
    let (ui, field) = (use_ui(), use_node_ref());
    let (captions, language) = (&run.scenario.captions, ui.language());
    let here =
        captions.iter().find(|it| it.at.tick == position.tick && run.nearest(it.at) == *position);
    // The end of a tick is still the end of it after an edit that renumbers the steps.
    let end_of_tick = Position { step: u32::MAX, ..*position };
    let new_place = if run.nearest(end_of_tick) == *position { end_of_tick } else { *position };
    let at = here.map_or(new_place, |caption| caption.at);
    let written = here.map_or("", |caption| caption.text.get(language)).to_owned();
    use_effect_with((at, written, field.clone()), |(_, written, field)| {
        field.cast::<HtmlTextAreaElement>().into_iter().for_each(|it| it.set_value(written));
    });
    let set = move |at, text: String| {
        Msg::Edit(Edit::change(move |it| it.set_caption(at, language, &text)))
    };
    let save = {
        let (ui, field) = (ui.clone(), field.clone());
        move |_| {
            field
                .cast::<HtmlTextAreaElement>()
                .into_iter()
                .for_each(|it| ui.send(set(at, it.value())));
            ui.send(Msg::Dialog(None));
        }
    };
    let row = |caption: &Caption| {
        let when = ui.say(&text!("now", tick = caption.at.tick));
        let remove = ui.say(&text!("caption-remove", tick = caption.at.tick));
        html! {
            <li>
                <button class="link" onclick={ui.on(Msg::Jump(caption.at))}>{ when }</button>
                <p class="prose">{ prose(&caption.text, &ui) }</p>
                { icon_button(Icon::Close, remove, ui.on(set(caption.at, String::new()))) }
            </li>
        }
    };
    html! {
        <>
            <label for="caption-text">{ ui.say(&text!("caption-at", tick = position.tick)) }</label>
            <textarea id="caption-text" rows="3" autofocus=true ref={field} />
            <div class="toolbar">
                <p>{ ui.t("caption-about") }</p>
                <button class="primary" onclick={save}>{ ui.t("caption-save") }</button>
            </div>
            <ul class="scroll">{ for captions.iter().map(row) }</ul>
        </>
    }
}
