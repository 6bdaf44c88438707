//! What the monitors say at the moment shown.

use std::rc::Rc;

use hearsay_core::analysis::stalls::Stall;
use hearsay_core::sim::{Finding, Role, Verdict};
use hearsay_core::text;
use yew::prelude::*;

use super::search::{SearchButton, repair_button};
use crate::state::{Focus, Go, Msg, Run};
use crate::ui::{Ui, use_ui};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub findings: Rc<[Finding]>,
    pub stalls: Rc<Vec<Stall>>,
}

fn row(finding: &Finding, ui: &Ui) -> Html {
    let verdict = finding.verdict;
    let failed = matches!(verdict, Verdict::Violated | Verdict::Broken);
    let shape = match verdict {
        Verdict::Holds => "m-4 0 3 3 5-6",
        Verdict::Pending => "M-4 0v0M0 0v0M4 0v0",
        Verdict::Violated => "M-3-3 3 3M3-3-3 3",
        Verdict::Broken => "M0-4v4M0 4v0",
    };
    let reason = finding.reason.as_ref().map(|reason| ui.say(reason));
    let since = finding.since.map(|(step, tick)| {
        let label =
            ui.say(&text!(if failed { "verdict-at" } else { "verdict-since" }, tick = tick));
        html! { <button class="link" onclick={ui.on(Msg::Go(Go::Step(step)))}>{ label }</button> }
    });
    let why = finding.since.filter(|_| verdict == Verdict::Violated).map(|(step, _)| {
        let focus = Focus::Why(step, finding.witnesses().into());
        html! { <button class="link" onclick={ui.on(Msg::Focus(Some(focus)))}>{ ui.t("why") }</button> }
    });
    html! {
        <li key={finding.name} class={verdict.name()} data-name={finding.name}>
            <details>
                <summary>
                    <svg viewBox="-9 -9 18 18" aria-hidden="true"><circle r="9" /><path d={shape} /></svg>
                    <span>{ ui.say(&finding.title()) }</span>
                    <em>{ ui.t(&format!("verdict-{}", verdict.name())) }</em>
                </summary>
                <p>
                    { ui.say(&finding.title().attribute("about")) }
                    if !failed { { " " }{ reason.clone() }{ " " }{ since.clone() } }
                </p>
            </details>
            if failed { <p class="reason">{ reason }{ " " }{ since }{ " " }{ why }</p> }
        </li>
    }
}

fn stuck(stalls: &[Stall], ui: &Ui) -> Html {
    let Some((first, others)) = stalls.split_first() else { return Html::default() };
    html! {
        <div class="stalls">
            <p><b>{ ui.t("stuck-title") }</b>{ " " }{ ui.say(&first.text) }</p>
            if !others.is_empty() {
                <details>
                    <summary>{ ui.say(&text!("stuck-others", count = others.len())) }</summary>
                    <ul>for stall in others { <li>{ ui.say(&stall.text) }</li> }</ul>
                </details>
            }
        </div>
    }
}

#[component]
pub fn Verdicts(Props { run, findings, stalls }: &Props) -> Html {
    let ui = use_ui();
    let of = |role| findings.iter().filter(move |finding: &&Finding| finding.role == role);
    let (broken, kept): (Vec<_>, Vec<_>) =
        of(Role::Assumption).partition(|finding| finding.verdict == Verdict::Broken);
    html! {
        <section class="panel verdicts" aria-label={ui.t("properties")}>
            <div class="bar"><h2>{ ui.t("properties") }</h2><SearchButton run={run.clone()} /></div>
            <div class="scroll">
                if of(Role::Property).any(|finding| finding.verdict == Verdict::Violated) {
                    { repair_button(&run.scenario, &ui, Callback::noop()) }
                }
                <ul>{ for of(Role::Property).map(|finding| row(finding, &ui)) }</ul>
                { stuck(stalls, &ui) }
                if !broken.is_empty() {
                    <p class="void">{ ui.t(if run.scenario.protocol.indulgent { "progress-void" } else { "theorem-void" }) }</p>
                    <ul>{ for broken.iter().map(|finding| row(finding, &ui)) }</ul>
                }
                if !kept.is_empty() {
                    <details class="kept">
                        <summary>{ ui.say(&text!("assumptions-hold", count = kept.len(), all = u8::from(broken.is_empty()))) }</summary>
                        <ul>{ for kept.iter().map(|finding| row(finding, &ui)) }</ul>
                    </details>
                }
            </div>
        </section>
    }
}
