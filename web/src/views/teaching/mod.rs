//! The panels of lessons, challenges and lectures.

mod challenge;
mod lesson;
pub mod progress;

use hearsay_core::scenario::{Style, Words, spans};
use web_sys::HtmlElement;
use yew::prelude::*;

use super::{Icon, icon_button};
use crate::browser;
use crate::state::{Course, Guiding, Msg, Run, State};
use crate::ui::{Ui, use_ui};

/// The query that asks for the compact layout.
const EMBED: &str = "embed";

fn is_embed(parameter: &str) -> bool {
    parameter.split('=').next() == Some(EMBED)
}

pub fn is_embedded() -> bool {
    browser::window().location().search().unwrap_or_default().split(['?', '&']).any(is_embed)
}

/// The page's own address, without its fragment.
pub fn page_address(embedded: bool) -> String {
    let address = browser::address();
    let mut parts = address.split('#').next().unwrap_or_default().split(['?', '&']);
    let path = parts.next().unwrap_or_default();
    let query: Vec<_> = parts.filter(|it| !is_embed(it)).chain(embedded.then_some(EMBED)).collect();
    if query.is_empty() { path.to_owned() } else { format!("{path}?{}", query.join("&")) }
}

/// A teacher's text. It only ever becomes text nodes, so it cannot carry HTML, links or images.
pub fn prose(words: &Words, ui: &Ui) -> Html {
    let span = |(style, text): (Style, &str)| match style {
        Style::Plain => html! { text },
        Style::Bold => html! { <b>{ text }</b> },
        Style::Italic => html! { <i>{ text }</i> },
        Style::Code => html! { <code>{ text }</code> },
    };
    spans(words.get(ui.language()).trim()).into_iter().map(span).collect()
}

fn paragraphs(words: &Words, ui: &Ui) -> Html {
    let parts = words.get(ui.language()).split("\n\n").filter(|part| !part.trim().is_empty());
    parts.map(|part| html! { <p>{ prose(&Words::plain(part), ui) }</p> }).collect()
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub course: Course,
    pub run: Run,
    /// The run or the moment shown is not the step's.
    pub astray: bool,
    /// The controls of the faults are on show.
    pub hands_on: bool,
    /// Counts the student's moves from one address to another.
    pub visits: u32,
}

#[component]
pub fn GuidePanel(props: &Props) -> Html {
    let (ui, body) = (use_ui(), use_node_ref());
    let place = &props.course.place;
    // The button that was pressed may be gone, and the keyboard must not start over from the top.
    // Nor may it stay on the button that would skip a question.
    let unfit = if place.step().question.is_some() { "body, .turns *" } else { "body, :disabled" };
    let element = body.clone();
    use_effect_with((props.visits, props.hands_on), move |&(visits, _)| {
        let Some(element) = element.cast::<HtmlElement>() else { return };
        let focused = browser::document().active_element();
        element.set_scroll_top(0);
        if visits > 0 && focused.is_none_or(|it| it.matches(unfit).unwrap_or(false)) {
            _ = element.focus();
        }
    });
    let kind = place.guide.kind().name();
    let (content, actions) = match place.guide.challenge {
        Some(_) => (
            html! { <challenge::Attempt key={&*place.guide.name} course={props.course.clone()} run={props.run.clone()} /> },
            challenge::actions(&ui),
        ),
        None => {
            (html! { <lesson::Page course={props.course.clone()} /> }, lesson::actions(props, &ui))
        }
    };
    html! {
        <section class={classes!("panel", "guide", kind)} aria-label={ui.t(&format!("guide-{kind}"))}>
            <div class="bar">
                <h2>{ lesson::heading(place, &ui) }</h2>
                { icon_button(Icon::Close, ui.t(&format!("guide-{kind}.leave")), ui.on(Msg::Guide(Guiding::Leave))) }
            </div>
            <div class="scroll prose" tabindex="0" ref={body}>{ content }</div>
            <div class="turns">{ actions }</div>
        </section>
    }
}

#[derive(PartialEq, Properties)]
pub struct CaptionProps {
    pub text: Option<Words>,
}

#[component]
pub fn CaptionBar(CaptionProps { text }: &CaptionProps) -> Html {
    let ui = use_ui();
    html! {
        <div class="commentary prose" tabindex="0" role="status" aria-label={ui.t("caption")}>
            <p>{ text.as_ref().map(|text| prose(text, &ui)) }</p>
        </div>
    }
}

/// What stands in for the top bar in a lecture or a frame.
pub fn presenter(state: &State, ui: &Ui) -> Html {
    let display = state.display;
    // Packing a link at every frame would slow the run; the address bar is not far behind.
    let url = || match state.playing {
        true => page_address(false) + &browser::fragment(),
        false => state.address().url(&page_address(false)),
    };
    let (icon, key) =
        if display.lecture { (Icon::Shrink, "present-leave") } else { (Icon::Grow, "present") };
    html! {
        <>
            if display.embedded {
                <a class="button" href={url()} target="_blank" rel="noopener" title={ui.t("embed-open")}
                    aria-label={ui.t("embed-open")}>{ "Hearsay ↗" }</a>
            }
            { icon_button(icon, ui.t(key), ui.on(Msg::Lecture(!display.lecture))) }
        </>
    }
}
