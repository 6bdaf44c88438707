//! The modal window. It starts to search as it opens.

use std::rc::Rc;

use hearsay_core::search::{DEFAULT_RUNS, Options};
use hearsay_core::sim::{Finding, Role};
use hearsay_core::{Scenario, text};
use yew::prelude::*;

use super::results::results;
use super::{Reply, Request, use_errand};
use crate::ui::{Ui, use_ui};
use crate::views::modal::{Modal, closer};
use crate::views::select;

const RUNS: [u64; 3] = [DEFAULT_RUNS, 5 * DEFAULT_RUNS, 50 * DEFAULT_RUNS];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub onclose: Callback<()>,
}

/// Positions in the lists, of which the first entry is the usual choice.
#[derive(Clone, Copy, Default, PartialEq)]
struct Choices {
    breaking: usize,
    property: usize,
    runs: usize,
    seed: u64,
}

fn of(findings: &[Finding], role: Role) -> impl Iterator<Item = &Finding> {
    findings.iter().filter(move |finding| finding.role == role)
}

fn request(scenario: &Scenario, findings: &[Finding], choices: Choices) -> String {
    let chosen =
        |role, choice: usize| Some(of(findings, role).nth(choice.checked_sub(1)?)?.name.into());
    let options = Options {
        breaking: chosen(Role::Assumption, choices.breaking).into_iter().collect(),
        property: chosen(Role::Property, choices.property),
        bound: None,
    };
    // To search again is to ask for another story than the scenario's own.
    let mut scenario = scenario.clone();
    scenario.setup.events.retain(|_| choices.seed == 0);
    Request::Search { runs: RUNS[choices.runs], seed: choices.seed, options: &options }
        .about(&scenario)
}

fn form(findings: &[Finding], choices: &UseStateHandle<Choices>, ui: &Ui) -> Html {
    let field = |key: &str, options: Vec<String>, slot: fn(&mut Choices) -> &mut usize| {
        let (handle, mut now) = (choices.clone(), **choices);
        let onchange = Callback::from(move |choice| {
            let mut next = Choices { seed: 0, ..*handle };
            *slot(&mut next) = choice;
            handle.set(next);
        });
        html! { <label>{ ui.t(key) }{ select(ui.t(key), options, *slot(&mut now), onchange) }</label> }
    };
    let titles = |key: &str, role| {
        let titles = of(findings, role).map(|finding| ui.say(&finding.title()));
        [ui.t(&format!("{key}.usual"))].into_iter().chain(titles).collect()
    };
    let counts = RUNS.map(|runs| runs.to_string());
    html! {
        <div class="choices">
            { field("search-break", titles("search-break", Role::Assumption), |it| &mut it.breaking) }
            { field("search-property", titles("search-property", Role::Property), |it| &mut it.property) }
            { field("search-runs", counts.into(), |it| &mut it.runs) }
        </div>
    }
}

#[component]
pub fn Window(Props { scenario, onclose }: &Props) -> Html {
    let (ui, element, errand) = (use_ui(), use_node_ref(), use_errand());
    let choices = use_state(Choices::default);
    // What the window opens replaces the page's scenario, but not the one searched.
    let scenario = Rc::clone(&*use_memo((), |()| scenario.clone()));
    let findings = use_memo((), |()| scenario.start().findings());
    {
        let (errand, scenario, findings) = (errand.clone(), scenario.clone(), findings.clone());
        use_effect_with(*choices, move |&now| errand.start(&request(&scenario, &findings, now)));
    }
    let close = closer(&element);
    let heard = &*errand.heard;
    let again = {
        let (errand, choices, busy) = (errand.clone(), choices.clone(), heard.busy);
        move |_| match busy {
            true => errand.cancel(),
            false => choices.set(Choices { seed: choices.seed + 1, ..*choices }),
        }
    };
    let (runs, most) = (heard.runs as u32, RUNS[choices.runs]);
    let status = match heard.replies.last() {
        Some(Reply::Shrinking) if heard.busy => text!("search-status.shrinking", runs = runs),
        Some(Reply::Found { .. }) => text!("search-status.found", runs = runs),
        Some(Reply::Nothing { .. }) => text!("search-status.none", runs = runs),
        Some(Reply::Failed) => text!("search-status.failed"),
        _ if heard.busy => text!("search-status.busy"),
        _ => text!("search-status.cancelled", runs = runs),
    };
    let variant = text!(
        "search.subject",
        protocol = scenario.protocol.name(),
        variant = text!(format!("variant-{}", scenario.setup.variant))
    );
    html! {
        <Modal class="search" title={ui.t("search")} {element} onclose={onclose.reform(drop)}>
            <p class="subject">{ ui.say(&variant) }</p>
            { form(&findings, &choices, &ui) }
            <div class="toolbar">
                <b role="status">{ ui.say(&status) }</b>
                <progress class={classes!((!heard.busy).then_some("done"))} aria-label={ui.t("search-runs")}
                    max={most.to_string()} value={runs.to_string()} />
                if heard.busy { <span class="count">{ runs }</span> }
                <button onclick={again}>{ ui.t(if heard.busy { "search-cancel" } else { "search-again" }) }</button>
            </div>
            <div class="scroll results" tabindex="0" role="group" aria-label={ui.t("search-results")}>
                { results(&heard.replies, &findings, &close, &ui) }
            </div>
        </Modal>
    }
}
