//! Scripts the selected node's detector from the moment shown.

use hearsay_core::properties::membership::Label;
use hearsay_core::protocols::membership::script;
use hearsay_core::sim::NodeId;
use hearsay_core::text;
use yew::prelude::*;

use super::{sets, use_chronicle};
use crate::pictures::View;
use crate::state::{Edit, Msg, Run};
use crate::ui::use_ui;
use crate::views::select;

pub fn controls(view: &View, node: NodeId) -> Html {
    html! { <Dictate run={view.run.clone()} step={view.position.step} {node} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    run: Run,
    step: u32,
    node: NodeId,
}

#[component]
fn Dictate(&Props { ref run, step, node }: &Props) -> Html {
    let ui = use_ui();
    let output = use_chronicle(run, step).outputs[node];
    let menu = use_memo((output, node, run.scenario.setup.nodes, ui.clone()), |_| {
        let act = move |sets| Msg::Edit(Edit::act(script::action(node, sets)));
        let said = output.map(|output| output.sets).unwrap_or_default();
        let row = |peer: NodeId| {
            let chosen = Label::ALL.iter().position(|&label| said.label(peer) == Some(label));
            let list = select(
                ui.say(&text!("dictate-label", q = peer)),
                Label::ALL.map(|label| sets::name(&ui, label)),
                chosen.unwrap_or(0),
                ui.map(move |index: usize| act(Some(said.relabel(peer.into(), Label::ALL[index])))),
            );
            html! { <div key={peer.0}><b>{ peer.to_string() }</b>{ list }</div> }
        };
        html! {
            <details class="drop dictate">
                <summary>{ ui.t("dictate") }</summary>
                <div class="menu">
                    <p>{ ui.say(&text!("dictate-about", p = node)) }</p>
                    { for run.nodes().filter(|&peer| peer != node).map(row) }
                    <button disabled={!output.is_some_and(|it| it.scripted)} onclick={ui.on(act(None))}>
                        { ui.t("dictate-release") }
                    </button>
                </div>
            </details>
        }
    });
    Html::clone(&menu)
}
