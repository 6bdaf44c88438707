//! Lampson's table for Paxos, and what a primary may propose given whom it hears.

use hearsay_core::analysis::views::{Allowed, Fate, State, Table, View};
use hearsay_core::sim::{NodeId, NodeSet, Round, Value};
use hearsay_core::text;
use hearsay_core::text::Text;
use yew::prelude::*;

use super::parts::{Moment, Reel, latest};
use crate::pictures::{Picture, is_narrow};
use crate::ui::{Ui, use_ui};
use crate::views::chip;

pub const PICTURE: Picture =
    Picture { id: "views", draw: |view| html! { <Views ..Moment::of(view) /> } };

const MOST_VIEWS: usize = 60;

/// The primary of `view` hears all agents but the `silent`.
#[derive(Clone, Copy, Default, PartialEq)]
struct Question {
    /// `None` follows the run.
    view: Option<Round>,
    silent: NodeSet,
}

fn answer(allowed: &Allowed) -> Text {
    let list =
        |values: &[Value]| values.iter().map(Value::to_string).collect::<Vec<_>>().join(", ");
    match allowed {
        Allowed::TooFew(more) => text!("views-too-few", more = *more),
        Allowed::Any(seen) => text!("views-any", values = list(seen), count = seen.len()),
        Allowed::Only { values, view } => text!("views-only", values = list(values), view = *view),
    }
}

fn row(view: &View, asked: Round, silent: NodeSet, choose: Callback<MouseEvent>, ui: &Ui) -> Html {
    let cell = |(agent, state): (NodeId, &State)| {
        let (class, content) = match state {
            State::Init => ("init", "init".into()),
            State::Out => ("out", "out".into()),
            State::Voted(value) => ("voted", html! { value }),
            State::Forgotten(value) => ("erased", html! { <s>{ value }</s> }),
        };
        let unheard = view.number < asked && silent.contains(agent);
        html! { <td class={classes!(class, unheard.then_some("unheard"))}>{ content }</td> }
    };
    let fate = match view.fate {
        Fate::Open => "open",
        Fate::Null => "null",
        Fate::Successful => "successful",
        Fate::Decided => "decided",
    };
    html! {
        <>
            <th scope="row">
                <button class="chip" aria-pressed={(view.number == asked).to_string()} onclick={choose}
                    title={ui.say(&text!("views-ask", view = view.number))}>
                    { format!("{} · {}", view.number, view.primary) }
                </button>
            </th>
            <td class="value">{ view.proposal.map(|(value, _)| value) }</td>
            { for view.states.iter().map(cell) }
            <td class={classes!("fate", fate)}>{ ui.t(&format!("views-fate.{fate}")) }</td>
        </>
    }
}

#[component]
fn Views(moment: &Moment) -> Html {
    let ui = use_ui();
    let table = use_memo((moment.run.clone(), moment.reports), |_| moment.read(Table::of));
    let question = use_state_eq(Question::default);
    let Question { view: chosen, silent } = *question;
    let chosen = chosen.filter(|&number| table.views.iter().any(|view| view.number == number));
    let undecided = table.views.last().filter(|view| view.proposal.is_none());
    let asked = chosen.or(undecided.map(|view| view.number)).unwrap_or(table.next_view());
    let ask = |next: Question| {
        let question = question.setter();
        Callback::from(move |_| question.set(next))
    };
    let last = table.next_view() - 1;
    let line = |view: &View| {
        // A view's own question starts from whom its primary really heard.
        let unheard = view.proposal.map_or(silent, |(_, heard)| table.agents - heard);
        let next = match chosen == Some(view.number) {
            true => Question::default(),
            false => Question { view: Some(view.number), silent: unheard },
        };
        html! {
            <tr key={view.number} class={classes!((view.number == last).then_some("focus"))}>
                { row(view, asked, silent, ask(next), &ui) }
            </tr>
        }
    };
    let toggle = |agent: NodeId| {
        let (heard, mut silent) = (!silent.contains(agent), silent);
        silent.set(agent, heard);
        chip(agent.to_string(), heard, ask(Question { view: chosen, silent }))
    };
    let verdict = answer(&table.allowed(asked, table.agents - silent));
    let crowded = table.agents.len() > 7;
    html! {
        <div class={classes!("course", "views", is_narrow(moment.size).then_some("stacked"), crowded.then_some("crowded"))}>
            <Reel label={ui.t("picture-views.about")} focus={last}>
                <table>
                    <thead><tr>
                        <th scope="col">{ ui.t("views-view") }</th>
                        <th scope="col">{ ui.t("views-value") }</th>
                        for agent in table.agents {
                            <th scope="col" class={classes!(moment.crashed.contains(agent).then_some("down"))}>
                                { agent.to_string() }
                            </th>
                        }
                        <th scope="col">{ ui.t("views-fate") }</th>
                    </tr></thead>
                    <tbody>{ for latest(&table.views, MOST_VIEWS).iter().map(line) }</tbody>
                </table>
            </Reel>
            <aside class="scroll">
                <p>{ ui.say(&text!("views-hears", view = asked)) }</p>
                <div class="heard" role="group" aria-label={ui.t("views-heard")}>
                    { for table.agents.iter().map(toggle) }
                </div>
                <p class="allowed" aria-live="polite">
                    <b>{ ui.say(&verdict) }</b>{ " " }{ ui.say(&verdict.attribute("why")) }
                </p>
            </aside>
        </div>
    }
}
