//! The course: its lessons in order, and the challenges.

use std::rc::Rc;

use hearsay_core::lessons::{Guide, Kind, Place};
use yew::prelude::*;

use super::library::file_picker;
use crate::state::Msg;
use crate::ui::use_ui;
use crate::views::teaching::progress;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub open: Option<Place>,
}

#[component]
pub fn Lessons(Props { open }: &Props) -> Html {
    let ui = use_ui();
    let all =
        use_memo((), |()| Kind::ALL.map(|kind| Vec::from_iter(Guide::all(kind).map(Place::from))));
    let card = |(index, place): (usize, &Place)| {
        let (guide, current) = (&place.guide, open.as_ref().is_some_and(|it| it.same_guide(place)));
        let target = place.clone();
        html! {
            <button class="card" data-name={guide.name.clone()} aria-current={current.then_some("true")}
                onclick={ui.map(move |_| Msg::Visit(Rc::new(target.clone().into())))}>
                <b>
                    { format!("{}. {}", index + 1, guide.title.get(ui.language())) }
                    if progress::is_done(guide) { <i class="done" role="img" aria-label={ui.t("lessons-done")}>{ "✓" }</i> }
                </b>
                <span>{ guide.summary.get(ui.language()) }</span>
            </button>
        }
    };
    html! {
        <>
            <div class="toolbar"><p>{ ui.t("lessons-about") }</p>{ file_picker(&ui) }</div>
            <div class="scroll">
                for (kind, places) in Kind::ALL.iter().zip(&*all) {
                    <section class={format!("{}s", kind.name())}>
                        <header><h3>{ ui.t(&format!("guide-{}.all", kind.name())) }</h3></header>
                        <div class="cards">{ for places.iter().enumerate().map(card) }</div>
                    </section>
                }
            </div>
        </>
    }
}
