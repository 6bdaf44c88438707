//! The editor: forms, the list of events, and the file's text, kept in step.

mod events;
mod forms;
mod source;

use std::rc::Rc;

use hearsay_core::scenario::Link;
use hearsay_core::text::Text;
use hearsay_core::{Scenario, text};
use yew::prelude::*;

use super::library::{Keep, file_picker};
use crate::state::{Edit, Msg};
use crate::ui::use_ui;

/// The scenario after a change in a form, or why there is none.
pub type Changed = Result<Scenario, Text>;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: Rc<Link>,
    /// The text as the user typed it.
    pub draft: Option<Rc<str>>,
}

/// The events that went with a change of nodes or of protocol.
fn casualties(before: &Scenario, after: &Scenario) -> Option<Text> {
    let reshaped = (before.protocol, before.setup.nodes) != (after.protocol, after.setup.nodes);
    let count = before.setup.events.len().saturating_sub(after.setup.events.len());
    (reshaped && count > 0).then(|| text!("editor-events-removed", count = count))
}

#[component]
pub fn Editor(Props { link, draft }: &Props) -> Html {
    let ui = use_ui();
    let scenario = Rc::new(link.scenario.clone());
    // The draft stays, with its comments, until something else changes the scenario.
    let (text, problem) = match draft.as_ref().map(|draft| (draft, Scenario::parse(draft))) {
        Some((draft, Err(problem))) => (draft.clone(), Some(problem)),
        Some((draft, Ok(typed))) if typed == *scenario => (draft.clone(), None),
        _ => (scenario.to_toml().into(), None),
    };
    let refusal = use_state(|| None::<Text>);
    let clear = refusal.setter();
    use_effect_with(draft.clone(), move |draft| draft.iter().for_each(|_| clear.set(None)));
    let apply = {
        let (ui, refusal, before) = (ui.clone(), refusal.setter(), scenario.clone());
        Callback::from(move |changed: Changed| {
            let valid = changed.and_then(|it| it.validate().map(|()| it));
            refusal.set(match &valid {
                Ok(next) => casualties(&before, next),
                Err(cause) => Some(text!("edit-refused", cause = cause.clone())),
            });
            if let Ok(next) = valid {
                ui.send(Msg::Edit(Edit::replace(next)));
            }
        })
    };
    html! {
        <>
            <div class="editing">
                <fieldset class="scroll" disabled={problem.is_some()}>
                    <forms::Forms scenario={scenario.clone()} apply={apply.clone()} />
                </fieldset>
                <fieldset class="scroll" disabled={problem.is_some()}>
                    <events::Events {scenario} {apply} />
                </fieldset>
                <source::Source {text} {problem} />
            </div>
            if let Some(cause) = (*refusal).clone() {
                <p class="problem" role="alert">{ ui.say(&cause) }</p>
            }
            <div class="toolbar">{ file_picker(&ui) }<Keep link={link.clone()} /></div>
        </>
    }
}
