//! One step of a lesson.

use hearsay_core::lessons::{Guide, Place, Question};
use hearsay_core::text;
use yew::prelude::*;

use super::{Props, paragraphs, progress, prose};
use crate::state::{Course, Dialog, Guiding, Msg};
use crate::ui::{Ui, use_ui};
use crate::views::{Icon, icon_button};

pub fn heading(place: &Place, ui: &Ui) -> String {
    let (step, count) = (place.index + 1, place.guide.steps.len());
    match place.guide.challenge {
        Some(_) => ui.t("guide-challenge"),
        None => ui.say(&text!("lesson-step", step = step, count = count)),
    }
}

/// How the student's prediction fared.
fn verdict(question: &Question, chosen: Option<usize>, ui: &Ui) -> Html {
    let (look, key) = match chosen {
        Some(choice) if choice == question.answer => ("right", "answer-right"),
        Some(_) => ("wrong", "answer-wrong"),
        None => ("skipped", "answer-skipped"),
    };
    html! {
        <p class={classes!("answer", look)}>
            <b>{ ui.t(key) }</b>{ " " }{ prose(&question.choices[question.answer], ui) }
        </p>
    }
}

#[derive(PartialEq, Properties)]
pub struct PageProps {
    pub course: Course,
}

#[component]
pub fn Page(PageProps { course: Course { place, answers, .. } }: &PageProps) -> Html {
    let (ui, step) = (use_ui(), place.step());
    use_effect_with(place.clone(), |place| {
        if place.moved(1).is_none() {
            progress::finish(&place.guide);
        }
    });
    let answered = place.moved(-1).and_then(|before| {
        Some(verdict(before.step().question.as_ref()?, answers[before.index], &ui))
    });
    let choice = |(index, words)| {
        html! {
            <button aria-current={(answers[place.index] == Some(index)).then_some("true")}
                onclick={ui.on(Msg::Guide(Guiding::Answer(index)))}>
                <span>{ prose(words, &ui) }</span>
            </button>
        }
    };
    html! {
        <div aria-live="polite" aria-atomic="true">
            <span class="hidden">{ heading(place, &ui) }</span>
            { answered }
            { paragraphs(&step.text, &ui) }
            if let Some(question) = &step.question {
                <div class="question" role="group" aria-labelledby="question">
                    <p id="question">{ prose(&question.text, &ui) }</p>
                    { for question.choices.iter().enumerate().map(choice) }
                </div>
            }
        </div>
    }
}

/// The built-in guide that follows this one, or else the list of them all.
pub fn onward(guide: &Guide, ui: &Ui) -> (String, Callback<MouseEvent>) {
    let kind = guide.kind();
    let mut rest = kind.built_in().iter().skip_while(|file| file.name != guide.name);
    let list = || Msg::Dialog(Some(Dialog::Course));
    match rest.nth(1).filter(|_| guide.source.is_none()) {
        Some(next) => {
            let open = move |guide| Msg::Visit(std::rc::Rc::new(Place::from(guide).into()));
            let go = ui.map(move |_| Guide::built_in(kind, next.name).map_or_else(list, open));
            (ui.t(&format!("guide-{}.next", kind.name())), go)
        }
        None => (ui.t("lessons-all"), ui.on(list())),
    }
}

pub fn actions(&Props { ref course, astray, hands_on, .. }: &Props, ui: &Ui) -> Html {
    let place = &course.place;
    let (next, go) = match place.moved(1) {
        Some(_) if place.step().question.is_some() => (ui.t("lesson-reveal"), ui.on(Msg::Turn(1))),
        Some(_) => (ui.t("lesson-next"), ui.on(Msg::Turn(1))),
        None => onward(&place.guide, ui),
    };
    let (aside, guiding) = match astray || hands_on {
        true => ("lesson-resume", Guiding::Resume),
        false => ("lesson-explore", Guiding::Explore),
    };
    html! {
        <>
            <button class={aside} title={ui.t(&format!("{aside}.about"))} onclick={ui.on(Msg::Guide(guiding))}>
                { ui.t(aside) }
            </button>
            <fieldset disabled={place.index == 0}>
                { icon_button(Icon::Back, ui.t("lesson-previous"), ui.on(Msg::Turn(-1))) }
            </fieldset>
            <button class={classes!("next", place.step().question.is_none().then_some("primary"))} onclick={go}>
                { next }
            </button>
        </>
    }
}
