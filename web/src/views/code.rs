//! Pseudocode, with the lines that a step ran.

use std::rc::Rc;

use hearsay_core::history::{Breakpoint, Explanation};
use hearsay_core::sim::{LineInfo, Listing};
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::hooks::use_after_layout;
use crate::state::{Msg, Run};
use crate::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub step: Rc<Option<Explanation>>,
    /// A card has taken part of its room.
    pub squeezed: bool,
    pub breakpoints: Rc<[Breakpoint]>,
}

/// Brings the first line that ran into view, without moving the page itself.
fn reveal(panel: &HtmlElement, line: &HtmlElement) {
    let (top, height) = (line.offset_top(), panel.client_height());
    let shown = panel.scroll_top()..panel.scroll_top() + height - 3 * line.offset_height();
    if !shown.contains(&top) {
        panel.set_scroll_top(top - height / 3);
    }
}

#[component]
pub fn Code(Props { run, step, squeezed, breakpoints }: &Props) -> Html {
    let (ui, panel) = (use_ui(), use_node_ref());
    let scrolled = panel.clone();
    use_after_layout((step.clone(), *squeezed), move || {
        let Some(panel) = scrolled.cast::<HtmlElement>() else { return };
        let find = |selector| panel.query_selector(selector).ok().flatten();
        if let Some(line) = find(".ran.first").or_else(|| find(".ran")) {
            reveal(&panel, wasm_bindgen::JsCast::unchecked_ref(&line));
        }
    });
    let (scenario, variant) = (&run.scenario, run.scenario.setup.variant);
    let listing = |listing: &'static Listing| {
        let ran =
            step.iter().flat_map(|step| &step.trace.lines).filter(|it| it.listing == listing.id);
        let ran = Vec::from_iter(ran.map(|it| (it.name, it.routine)));
        html! { <Lines {listing} {variant} {ran} breakpoints={breakpoints.clone()} /> }
    };
    html! {
        <div class="code scroll" ref={panel} tabindex="0" role="group" aria-label={ui.t("pseudocode")}>
            { for (scenario.protocol.listings)(&scenario.setup).into_iter().map(listing) }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct LinesProps {
    listing: &'static Listing,
    variant: &'static str,
    /// The name of each line that ran, and whether it is routine.
    ran: Vec<(&'static str, bool)>,
    breakpoints: Rc<[Breakpoint]>,
}

#[component]
fn Lines(&LinesProps { listing, variant, ref ran, ref breakpoints }: &LinesProps) -> Html {
    let ui = use_ui();
    let lines = use_memo((listing, variant, breakpoints.clone(), ui.clone()), |_| {
        let shown = listing.lines.iter().filter(|line| !line.code_in(variant).is_empty());
        Vec::from_iter(shown.map(|line| {
            let (place, code) = ((listing.id, line.name), ui.catalogue.code(listing, line, variant));
            let indent = code.len() - code.trim_start().len();
            let button = html! {
                <button title={ui.t("breakpoint")} aria-pressed={breakpoints.contains(&place).to_string()}
                    onclick={ui.on(Msg::Breakpoint(place))}>{ code.trim_start() }</button>
            };
            (line, AttrValue::from(format!("--indent:{indent}")), button)
        }))
    });
    // In the order of execution: a handler can call code that is listed far above it.
    let first = ran.iter().find(|&&(_, routine)| !routine).map(|it| it.0);
    let item = |(line, style, button): &(&LineInfo, AttrValue, Html)| {
        let has_run = ran.iter().any(|it| it.0 == line.name);
        let class = classes!(
            has_run.then_some("ran"),
            breakpoints.contains(&(listing.id, line.name)).then_some("breaks"),
            (first == Some(line.name)).then_some("first"),
            (line.code_in(variant) != line.code).then_some("varied"),
        );
        html! { <li {class} {style} aria-current={has_run.then_some("step")}>{ button.clone() }</li> }
    };
    html! {
        <>
            <h3>{ ui.t(&format!("listing-{}", listing.id)) }</h3>
            <ol>{ for lines.iter().map(item) }</ol>
        </>
    }
}
