//! The consensus protocols side by side, on this scenario's faults.

use std::rc::Rc;

use hearsay_core::analysis::comparison::{Row, contenders, gradual_row};
use hearsay_core::order::Order;
use hearsay_core::scenario::Wording;
use hearsay_core::sim::Role;
use hearsay_core::{Scenario, text};
use yew::prelude::*;

use super::parts::use_gradually;
use crate::pictures::{Picture, is_narrow};
use crate::state::Msg;
use crate::ui::{Ui, use_ui};

pub const PICTURE: Picture = Picture {
    id: "comparison",
    draw: |view| {
        let (key, scenario, narrow) = (view.shape(), view.run.scenario, is_narrow(view.size));
        html! { <Comparison {key} {scenario} {narrow} dragging={view.dragging} /> }
    },
};

#[derive(PartialEq, Properties)]
struct Props {
    scenario: Rc<Scenario>,
    narrow: bool,
    dragging: bool,
}

/// The row's run, as long as `until` or as its story.
fn to_open(row: &Row, until: u32) -> Scenario {
    let mut scenario = Scenario {
        wording: Wording::default(),
        translations: Vec::new(),
        picture: None,
        ..row.scenario.clone()
    };
    let needed = row.time.map_or(0, |time| time + time / 4 + 1);
    scenario.setup.until = until.max(needed).min(scenario.setup.until);
    scenario
}

fn outcome(row: &Row, ui: &Ui) -> Html {
    let (class, sign, key) = match row.time {
        _ if row.is_unsafe() => ("violated", "✗", "comparison-split"),
        Some(_) => ("holds", "✓", "comparison-agreed"),
        None if !row.is_stuck() => ("pending", "…", "comparison-abandoned"),
        None => ("pending", "■", "comparison-blocked"),
    };
    let values = row.values.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ");
    // The assumptions come first: they are the cause.
    let mut failures: Vec<_> = row.failures.iter().collect();
    failures.order_by_key(|failure| failure.role == Role::Property);
    let reasons: Vec<_> =
        failures.iter().filter_map(|it| Some(ui.say(it.reason.as_ref()?))).collect();
    html! {
        <td class={classes!("outcome", class)} title={(!reasons.is_empty()).then(|| reasons.join("\n"))}>
            { sign }{ " " }{ ui.say(&text!(key, values = values)) }
        </td>
    }
}

fn bar(value: Option<u32>, most: u32, extra: Html) -> Html {
    let share = 100 * u64::from(value.unwrap_or(0)) / u64::from(most.max(1));
    html! {
        <td class="figure" style={format!("--share:{share}%")}>
            <b>{ value.map_or("–".to_owned(), |value| value.to_string()) }</b>{ extra }
        </td>
    }
}

#[component]
fn Comparison(&Props { ref scenario, narrow, dragging }: &Props) -> Html {
    let ui = use_ui();
    let (rows, progress) = use_gradually(scenario.clone(), dragging, |it, k| {
        Some(gradual_row(it, contenders().nth(k)?))
    });
    // A run that never ends would dwarf the others.
    let ended = || rows.iter().filter(|row| row.time.is_some());
    let most = |figure: fn(&Row) -> u32| ended().map(figure).max().unwrap_or(0);
    let scales =
        [most(|row| row.time.unwrap_or(0)), most(|row| row.rounds), most(|row| row.messages)];
    let line = |row: &Row| {
        let protocol = row.scenario.protocol;
        let (own, name) =
            (protocol == scenario.protocol, ui.t(&format!("comparison-name.{}", protocol.id)));
        let opened = Rc::new(to_open(row, scenario.setup.until).into());
        let background =
            html! { if row.background > 0 { <small>{ format!("+{}", row.background) }</small> } };
        let left_out = ui.say(&text!("comparison-left-out", count = row.left_out));
        html! {
            <tr key={protocol.id} data-protocol={protocol.id} aria-current={own.then_some("true")}>
                <th scope="row">
                    if own { { name } } else {
                        <button class="link" title={ui.say(&text!("comparison-open", protocol = protocol.name()))}
                            onclick={ui.on(Msg::Open(opened))}>{ name }</button>
                    }
                    if row.left_out > 0 { <small title={left_out}>{ "*" }</small> }
                </th>
                { outcome(row, &ui) }
                { bar(row.time, scales[0], Html::default()) }
                { bar(Some(row.rounds), scales[1], Html::default()) }
                { bar(Some(row.messages), scales[2], background) }
            </tr>
        }
    };
    html! {
        <div class={classes!("course", "comparison", narrow.then_some("stacked"))} aria-busy={progress.is_some().to_string()}>
            <div class="scroll" tabindex="0" role="group" aria-label={ui.t("picture-comparison.about")}>
                <table>
                    <thead><tr>
                        for column in ["protocol", "outcome", "time", "rounds", "messages"] {
                            <th scope="col">{ ui.t(&format!("comparison-column.{column}")) }</th>
                        }
                    </tr></thead>
                    <tbody>{ for rows.iter().map(line) }</tbody>
                </table>
            </div>
            <aside>
                <p>{ ui.t("comparison-note") }</p>
                if rows.iter().any(|row| row.background > 0) { <p>{ ui.t("comparison-note.background") }</p> }
                if rows.iter().any(|row| row.left_out > 0) { <p>{ ui.t("comparison-note.left-out") }</p> }
            </aside>
        </div>
    }
}
