//! Pseudocode, with the lines that a step ran.

use std::rc::Rc;

use hearsay_core::history::{Breakpoint, Explanation};
use hearsay_core::sim::Listing;
use web_sys::HtmlElement;
use yew::prelude::*;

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
    use_effect_with((step.clone(), *squeezed), move |_| {
        let Some(panel) = scrolled.cast::<HtmlElement>() else { return };
        let find = |selector| panel.query_selector(selector).ok().flatten();
        if let Some(line) = find(".ran.notable").or_else(|| find(".ran")) {
            reveal(&panel, wasm_bindgen::JsCast::unchecked_ref(&line));
        }
    });
    let (scenario, about) = (&run.scenario, ui.t("breakpoint"));
    let ran = step.iter().flat_map(|step| &step.trace.lines);
    let listing = |listing: &Listing| {
        let variant = scenario.setup.variant;
        let lines = listing.lines.iter().filter(|line| !line.code_in(variant).is_empty());
        let lines = lines.map(|line| {
            let (name, code) = (line.name, ui.catalogue.code(listing, line, variant));
            let run = ran.clone().find(|run| (run.listing, run.name) == (listing.id, name));
            let indent = code.len() - code.trim_start().len();
            let class = classes!(
                run.map(|_| "ran"),
                run.filter(|run| !run.routine).map(|_| "notable"),
                (line.code_in(variant) != line.code).then_some("varied"),
            );
            html! {
                <li {class} style={format!("--indent:{indent}")} aria-current={run.map(|_| "step")}>
                    <button title={about.clone()} aria-pressed={breakpoints.contains(&(listing.id, name)).to_string()}
                        onclick={ui.on(Msg::Breakpoint((listing.id, name)))}>{ code.trim_start() }</button>
                </li>
            }
        });
        html! {
            <>
                <h3>{ ui.t(&format!("listing-{}", listing.id)) }</h3>
                <ol>{ for lines }</ol>
            </>
        }
    };
    html! {
        <div class="code scroll" ref={panel} tabindex="0" role="group" aria-label={ui.t("pseudocode")}>
            { for (scenario.protocol.listings)(&scenario.setup).into_iter().map(listing) }
        </div>
    }
}
