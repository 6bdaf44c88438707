//! Scrambling the whole network, and editing one node's variables.

use std::rc::Rc;

use hearsay_core::protocols::election::view::scramble;
use hearsay_core::sim::{Action, Condition, Domain, NodeId, Param, Params};
use hearsay_core::{Scenario, text};
use yew::prelude::*;

use crate::pictures::View;
use crate::state::{Edit, Msg};
use crate::ui::use_ui;
use crate::views::Entry;

#[derive(PartialEq, Properties)]
pub struct ScrambleProps {
    pub scenario: Rc<Scenario>,
}

#[component]
pub fn Scramble(ScrambleProps { scenario }: &ScrambleProps) -> Html {
    let ui = use_ui();
    let onclick = ui.on(Msg::Edit(Edit::Act(scramble(&scenario.setup).collect())));
    html! { <button class="scramble" title={ui.t("scramble.about")} {onclick}>{ ui.t("scramble") }</button> }
}

pub fn node(view: &View, node: NodeId) -> Html {
    let now = view.run.history().details(view.position, node).variables;
    let read = |&param: &Param| {
        Some((param, now.iter().find(|(name, _)| *name == param.name)?.1.as_int()?))
    };
    let corruptible = view.run.scenario.protocol.abilities.corruptible;
    let variables = Vec::from_iter(corruptible.iter().filter_map(read));
    let crashed = view.snapshot.node(node).condition == Condition::Crashed;
    html! { <Corrupt {node} {variables} {crashed} /> }
}

fn range(param: Param) -> (i64, i64) {
    if let Domain::Range(least, most) = param.domain { (least, most) } else { (0, 0) }
}

/// The edit that `typed` asks for, or why there is none.
fn assignment(node: NodeId, param: Param, typed: &str) -> Msg {
    let (least, most) = range(param);
    let Some(value) = typed.parse().ok().filter(|value| (least..=most).contains(value)) else {
        let cause = text!("corrupt-range", name = param.name, least = least, most = most);
        return Msg::error(text!("edit-refused", cause = cause));
    };
    let mut set = Params::default();
    set.set(param, value);
    Msg::Edit(Edit::act(Action::Corrupt { node, set: Some(set) }))
}

#[derive(PartialEq, Properties)]
struct CorruptProps {
    node: NodeId,
    variables: Vec<(Param, i64)>,
    crashed: bool,
}

#[component]
fn Corrupt(&CorruptProps { node, ref variables, crashed }: &CorruptProps) -> Html {
    let ui = use_ui();
    let field = |&(param, value): &(Param, i64)| {
        let onchange = ui.map(move |typed: String| assignment(node, param, &typed));
        // Focus pauses, so that the change lands at the moment shown.
        html! {
            <label class="variable">
                { param.name }
                <Entry name={param.name} range={range(param)} value={value.to_string()} disabled={crashed}
                    onfocus={ui.on(Msg::Play(false))} {onchange} />
            </label>
        }
    };
    let random = Msg::Edit(Edit::act(Action::Corrupt { node, set: None }));
    html! {
        <details class="drop corrupt">
            <summary>{ ui.t("corrupt") }</summary>
            <div class="menu">
                { for variables.iter().map(field) }
                <button disabled={crashed} onclick={ui.on(random)}>{ ui.t("corrupt-random") }</button>
            </div>
        </details>
    }
}
