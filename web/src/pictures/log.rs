//! The event log. Only the rows in view are put into words.

use std::rc::Rc;

use hearsay_core::history::{Explanation, Losses};
use hearsay_core::text;
use web_sys::Element;
use yew::prelude::*;

use super::{Picture, View, is_narrow};
use crate::browser;
use crate::geometry::n;
use crate::hooks::use_slices;
use crate::state::{Focus, Msg, Run};
use crate::ui::{Ui, use_ui};
use crate::views::{changes, checkbox};

pub const PICTURE: Picture = Picture { id: "log", draw: |view| html! { <Log ..view /> } };

/// The height of a row, and of one that has its effects on a second line.
const ROW: [f64; 2] = [24.0, 40.0];
/// Browsers cap an element's height, so a longer list scrolls faster than its rows.
const TALLEST: f64 = 2_000_000.0;
/// The steps searched in one part of a slice.
const SEARCH_PART: usize = 20;

struct Search {
    run: Run,
    ui: Ui,
    losses: Rc<Losses>,
    words: Vec<String>,
    steps: Rc<Vec<u32>>,
    scanned: usize,
    found: Vec<u32>,
}

/// What the step changed, and which of its messages were lost.
fn effects(told: &Explanation, losses: &Losses, ui: &Ui) -> String {
    let lost = losses
        .sent_in(told.number)
        .map(|it| ui.say(&text!("log-lost", kind = it.kind, to = it.to)));
    lost.chain(changes(told, ui)).collect::<Vec<_>>().join(" · ")
}

/// "p2" is not found in "p20".
fn mentions(line: &str, word: &str) -> bool {
    let numbered = word.ends_with(|c: char| c.is_ascii_digit());
    let goes_on = |at: usize| line[at + word.len()..].starts_with(|c: char| c.is_ascii_digit());
    line.match_indices(word).any(|(at, _)| !(numbered && goes_on(at)))
}

impl Search {
    /// Returns whether there is nothing left to search.
    fn advance(&mut self) -> bool {
        let Self { run, ui, losses, words, steps, scanned, found } = self;
        if words.is_empty() {
            return true;
        }
        let part = &steps[*scanned..steps.len().min(*scanned + SEARCH_PART)];
        *scanned += part.len();
        found.extend(part.iter().filter(|&&step| {
            let Some(told) = run.history().explain(step) else { return false };
            let line = format!("{} {}", told.narrate(&ui.catalogue), effects(&told, losses, ui))
                .to_lowercase();
            words.iter().all(|word| mentions(&line, word))
        }));
        *scanned == steps.len()
    }
}

fn row(told: &Explanation, current: Option<u32>, losses: &Losses, ui: &Ui) -> Html {
    let class = classes!((Some(told.number) > current).then_some("ahead"));
    html! {
        <button key={told.number} {class}
            aria-current={(Some(told.number) == current).then_some("step")}
            onclick={ui.on(Msg::Focus(Some(Focus::Step(told.number))))}>
            <b>{ told.trace.step.tick }</b>
            <span>{ told.narrate(&ui.catalogue) }{ " " }<i>{ effects(told, losses, ui) }</i></span>
        </button>
    }
}

#[component]
fn Log(&View { ref run, position, size, .. }: &View) -> Html {
    let (ui, redraw, list) = (use_ui(), use_force_update(), use_node_ref());
    let (query, routine) = (use_state(String::new), use_state(|| false));
    let steps = use_memo((run.clone(), *routine), |_| {
        let history = run.history();
        let every = *routine || !history.steps().iter().any(|step| step.notable);
        let wanted = history.steps().iter().zip(1..).filter(|&(step, number)| {
            every || step.notable || !history.landmarks().of_step(number).is_empty()
        });
        wanted.map(|(_, number)| number).collect::<Vec<u32>>()
    });
    let losses = use_memo(run.clone(), |run| run.history().losses());
    let words: Vec<_> = query.split_whitespace().map(str::to_lowercase).collect();
    let asked = (run.clone(), *routine, words.clone(), ui.clone());
    let start = |(run, _, words, ui): &(Run, bool, Vec<String>, Ui)| Search {
        run: run.clone(),
        ui: ui.clone(),
        losses: losses.clone(),
        words: words.clone(),
        steps: steps.clone(),
        scanned: 0,
        found: Vec::new(),
    };
    let work = use_slices(asked.clone(), start, Search::advance);
    let work = work.borrow();
    let search = &work.state;
    let listed = if words.is_empty() { &steps[..] } else { &search.found[..] };

    let stacked = is_narrow(size);
    let height = ROW[usize::from(stacked)];
    let in_view = ((size.y - 34.0) / height).max(1.0) as usize;
    let hidden_rows = listed.len().saturating_sub(in_view);
    let travel = (hidden_rows as f64 * height).min(TALLEST);
    let per_row = browser::zoom() * travel / hidden_rows.max(1) as f64;
    let passed = listed.partition_point(|&step| step <= position.step);
    let first = use_mut_ref(|| 0);
    // Follows the position when that moves; otherwise the reader scrolls freely.
    use_memo((asked.clone(), passed), |_| {
        let mut first = first.borrow_mut();
        if !(*first + 1..=*first + in_view).contains(&passed) {
            *first = passed.saturating_sub(in_view / 2 + 1);
        }
    });
    let top = (*first.borrow()).min(hidden_rows);
    let row_at =
        move |list: &Element| (f64::from(list.scroll_top()) / per_row.max(1e-9)).round() as usize;
    let scrolled = list.clone();
    use_effect(move || {
        let list = scrolled.cast::<Element>().filter(|list| row_at(list) != top);
        list.into_iter()
            .for_each(|list| list.set_scroll_top((top as f64 * per_row).round() as i32));
    });
    let onscroll = move |event: Event| {
        let list = event.target_unchecked_into::<Element>();
        // A scroll to where the rows already are is this view's own.
        if (f64::from(list.scroll_top()) - top as f64 * per_row).abs() > 1.0 {
            *first.borrow_mut() = row_at(&list);
            redraw.force_update();
        }
    };
    let current = passed.checked_sub(1).map(|index| listed[index]);
    let shown = &listed[top..listed.len().min(top + in_view)];
    let rows = use_memo((asked, shown.to_vec(), current), |_| {
        let told = shown.iter().filter_map(|&step| run.history().explain(step));
        Html::from_iter(told.map(|told| row(&told, current, &losses, &ui)))
    });
    let percent = (100 * search.scanned as u64 / steps.len().max(1) as u64) as u32;
    let key = if work.done { "log-count" } else { "log-searching" };
    let count = text!(key, count = listed.len(), percent = percent);
    let setter = query.setter();
    html! {
        <div class={classes!("log", stacked.then_some("stacked"))} style={format!("--row:{}rem", height / 14.0)}>
            <div class="toolbar">
                <input type="search" placeholder={ui.t("log-search")} aria-label={ui.t("log-search")}
                    oninput={move |event: InputEvent| setter.set(browser::input(&event).value())} />
                { checkbox(ui.t("layer-routine"), String::new(), *routine, Callback::from(move |it| routine.set(it))) }
                <span class="count">{ ui.say(&count) }</span>
            </div>
            <div class="scroll takes-arrows" ref={list} tabindex="0" role="group" aria-label={ui.t("picture-log")} {onscroll}>
                <div style={format!("height:calc(100% + {}rem)", n(travel / 14.0))}>
                    <div class="rows">{ Html::clone(&rows) }</div>
                </div>
            </div>
        </div>
    }
}
