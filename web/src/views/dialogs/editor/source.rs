//! The scenario as TOML. What is typed applies as soon as it is valid.

use std::rc::Rc;

use hearsay_core::Scenario;
use hearsay_core::scenario::Problem;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::browser::storage;
use crate::state::{Edit, Msg};
use crate::ui::{Ui, use_ui};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub text: Rc<str>,
    pub problem: Option<Problem>,
}

fn typed(text: &str, ui: &Ui) {
    ui.send(Msg::Draft(Some(text.into())));
    match Scenario::parse(text) {
        Ok(next) => {
            storage::remove(storage::DRAFT);
            ui.send(Msg::Drag(("source", 0), Edit::replace(next)));
        }
        // No link can hold it, so it is kept apart.
        Err(_) => _ = storage::set(storage::DRAFT, text),
    }
}

#[component]
pub fn Source(Props { text, problem }: &Props) -> Html {
    let (ui, area) = (use_ui(), use_node_ref());
    let lines = text.split('\n').count();
    let wrong = problem.as_ref().and_then(|problem| problem.place).map(|place| place.0);
    let sender = ui.clone();
    let oninput = move |event: InputEvent| {
        typed(&event.target_unchecked_into::<HtmlTextAreaElement>().value(), &sender)
    };
    let show = {
        let (area, text) = (area.clone(), text.clone());
        move |_| {
            let (Some(area), Some(line)) = (area.cast::<HtmlTextAreaElement>(), wrong) else {
                return;
            };
            let before =
                text.split_inclusive('\n').take(line - 1).flat_map(str::encode_utf16).count()
                    as u32;
            _ = area.set_selection_range(before, before);
            _ = area.focus();
            let mark = crate::browser::document().query_selector(".source mark").ok().flatten();
            mark.iter().for_each(web_sys::Element::scroll_into_view);
        }
    };
    let discard = ui.map(|_| {
        storage::remove(storage::DRAFT);
        Msg::Draft(None)
    });
    let numbers: String = (1..=lines).map(|number| format!("{number}\n")).collect();
    html! {
        <div class="source">
            <h3>{ ui.t("editor-source") }</h3>
            <div class="scroll">
                if let Some(line) = wrong { <mark data-line={line.to_string()} style={format!("--line-number:{line}")} /> }
                <pre aria-hidden="true">{ numbers }</pre>
                <textarea ref={area} value={text.clone()} rows={(lines + 1).to_string()} wrap="off" spellcheck="false"
                    autocapitalize="off" aria-label={ui.t("editor-source")} aria-invalid={problem.is_some().to_string()}
                    {oninput} onblur={ui.on(Msg::Release)} />
            </div>
            if let Some(problem) = problem {
                <p class="problem" role="alert">
                    { ui.say(&problem.text()) }{ " " }
                    if wrong.is_some() { <button class="link" onclick={show}>{ ui.t("editor-show") }</button>{ " · " } }
                    <button class="link" onclick={discard}>{ ui.t("editor-discard") }</button>
                </p>
            }
        </div>
    }
}
