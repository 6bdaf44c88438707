//! The menu that reshapes the network.

use hearsay_core::scenario::topology::{Edited, Shape};
use hearsay_core::sim::{LinkChoice, NodeId};
use hearsay_core::{Scenario, text};
use yew::prelude::*;

use crate::state::{Edit, Msg, Run};
use crate::ui::{Ui, use_ui};
use crate::views::{Icon, checkbox, chip, select};

/// A listener that makes the edit, or says why it cannot be made.
pub fn reshape(
    ui: &Ui,
    run: &Run,
    edit: impl Fn(&mut Scenario) -> Edited + 'static,
) -> Callback<MouseEvent> {
    let before = run.scenario.clone();
    ui.map(move |_| {
        let mut after = Scenario::clone(&before);
        match edit(&mut after) {
            Ok(()) => Msg::Edit(Edit::replace(after)),
            Err(cause) => Msg::error(text!("edit-refused", cause = cause)),
        }
    })
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    /// The node whose links show.
    pub node: NodeId,
}

#[component]
pub fn Topology(&Props { ref run, node }: &Props) -> Html {
    let (ui, one_way) = (use_ui(), use_state(|| false));
    let setup = &run.scenario.setup;
    let shape = |shape: Shape| {
        let choose = reshape(&ui, run, move |it| it.set_shape(shape));
        chip(ui.say(&shape.title()), run.scenario.has_shape(shape), choose)
    };
    let link = |peer: NodeId| {
        let link = LinkChoice { from: node, to: peer, one_way: *one_way };
        let ways = [(node, peer), (peer, node)].map(|(from, to)| setup.network.has_link(from, to));
        let linked = if *one_way { ways[0] } else { ways.contains(&true) };
        let arrow = match ways {
            [true, false] => "→ ",
            [false, true] => "← ",
            _ => "",
        };
        let toggle = if linked { Scenario::remove_link } else { Scenario::add_link };
        chip(format!("{arrow}{peer}"), linked, reshape(&ui, run, move |it| toggle(it, link)))
    };
    let group = |name: String, content: Html| {
        html! { <><h2>{ &name }</h2><div role="group" aria-label={name.clone()}>{ content }</div></> }
    };
    html! {
        <details class="drop topology">
            <summary title={ui.t("topology")}>
                { Icon::Network.html() }
                <span class="hidden">{ ui.t("topology") }</span>
            </summary>
            <div class="menu">
                { group(ui.t("topology-shape"), Shape::ALL.map(shape).into_iter().collect()) }
                { group(ui.say(&text!("topology-nodes", count = setup.nodes)), html! {
                    <>
                        <button onclick={reshape(&ui, run, Scenario::add_node)}>{ ui.t("topology-add-node") }</button>
                        { select(
                            ui.t("topology-node"),
                            run.nodes().map(|each| each.to_string()),
                            node.index(),
                            ui.map(|index| Msg::Select(NodeId(index as u16 + 1))),
                        ) }
                        <button onclick={reshape(&ui, run, move |it| it.remove_node(node))}>
                            { ui.say(&text!("topology-remove-node", p = node)) }
                        </button>
                    </>
                }) }
                { group(
                    ui.say(&text!("topology-links", p = node)),
                    run.nodes().filter(|&peer| peer != node).map(link).collect(),
                ) }
                { checkbox(
                    ui.say(&text!("topology-one-way", p = node)),
                    String::new(),
                    *one_way,
                    Callback::from(move |it| one_way.set(it)),
                ) }
                <p>{ ui.t("topology-note") }</p>
            </div>
        </details>
    }
}
