//! The card for what the user is looking into: an event, a message, or a "why".

mod message;
mod step;

use hearsay_core::history::{Explanation, Sight};
use hearsay_core::sim::{Datum, MessageName, Position};
use hearsay_core::text;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::{Icon, icon_button};
use crate::state::{Focus, Msg, Run};
use crate::ui::{Ui, use_ui};

pub fn shown(value: &Datum, ui: &Ui) -> String {
    match value {
        Datum::Text(text) => ui.say(text),
        notation => notation.to_string(),
    }
}

/// "round: 1 → 2", for each variable that the step changed.
pub fn changes(told: &Explanation, ui: &Ui) -> Vec<String> {
    let change = |(name, old, new): (&str, Option<&Datum>, &Datum)| match (old, new) {
        // Of a table by node, only the entries that moved.
        (Some(Datum::ByNode(old)), Datum::ByNode(new)) if old.len() == new.len() => {
            let moved = old.iter().zip(new).filter(|(old, new)| old != new);
            moved.map(|((_, old), (p, new))| format!("{name}[{p}]: {old} → {new}")).collect()
        }
        _ => {
            vec![format!("{name}: {} → {}", shown(old.unwrap_or(&Datum::Nil), ui), shown(new, ui))]
        }
    };
    told.changes().flat_map(change).collect()
}

fn message_name(name: MessageName) -> String {
    format!("{} {} → {}", name.kind, name.from, name.to)
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub position: Position,
    pub focus: Focus,
}

#[component]
pub fn FocusCard(&Props { ref run, position, ref focus }: &Props) -> Html {
    let ui = use_ui();
    let card = use_node_ref();
    // On a phone the card is far below what was tapped, and a long chain ends below its own fold.
    use_effect_with((focus.clone(), card.clone()), |(_, card)| {
        let Some(card) = card.cast::<Element>() else { return };
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        let outcome = card.query_selector(".chain li:last-child").ok().flatten();
        outcome
            .iter()
            .chain([&card])
            .for_each(|it| it.scroll_into_view_with_scroll_into_view_options(&options));
    });
    let (title, body) = match *focus {
        Focus::Step(number) => (
            ui.say(&text!("focus-step", step = number)),
            html! { <step::Event run={run.clone()} {number} /> },
        ),
        Focus::Why(number, ref witnesses) => (
            ui.t("why"),
            html! { <step::Why run={run.clone()} {number} witnesses={witnesses.clone()} at={position.step} /> },
        ),
        Focus::Message(name) => {
            (message_name(name), html! { <message::Message run={run.clone()} {name} {position} /> })
        }
    };
    html! {
        <div ref={card} class={classes!("in-focus", matches!(focus, Focus::Why(..)).then_some("why"))} role="group"
            aria-label={title.clone()}>
            <header><b>{ title }</b>{ icon_button(Icon::Close, ui.t("focus-close"), ui.on(Msg::Focus(None))) }</header>
            <div class="scroll" tabindex="0">{ body }</div>
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ToldProps {
    pub run: Run,
    pub step: Option<u32>,
}

/// Beside the narration: asks why of a step that concluded something, and else what it did.
#[component]
pub fn Ask(ToldProps { run, step }: &ToldProps) -> Html {
    let ui = use_ui();
    let Some(step) = *step else { return Html::default() };
    let history = run.history();
    let concludes =
        history.landmarks().of_step(step).iter().any(|it| !matches!(it.sight, Sight::Condition(_)));
    let (key, focus) = if concludes {
        ("why", Focus::Why(step, [].into()))
    } else {
        ("details", Focus::Step(step))
    };
    html! {
        <button class={classes!("chip", "ask", key)} onclick={ui.on(Msg::Focus(Some(focus)))}>{ ui.t(key) }</button>
    }
}
