//! The choice between the truth and one node's beliefs.

use hearsay_core::sim::NodeId;
use yew::prelude::*;

use crate::state::Msg;
use crate::ui::use_ui;
use crate::views::{chip, select};

/// With more nodes than this, a list replaces the buttons.
const MOST_BUTTONS: u16 = 7;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub nodes: u16,
    pub viewer: Option<NodeId>,
}

#[component]
pub fn SeenBy(&Props { nodes, viewer }: &Props) -> Html {
    let ui = use_ui();
    let viewers = [None].into_iter().chain(NodeId::all(nodes).map(Some));
    let name = |of: Option<NodeId>| of.map_or_else(|| ui.t("the-truth"), |node| node.to_string());
    html! {
        <div class={classes!("seen-by", (6..=MOST_BUTTONS).contains(&nodes).then_some("many"))} role="group" aria-label={ui.t("seen-by")}>
            <h2>{ ui.t("seen-by") }</h2>
            if nodes <= MOST_BUTTONS {
                for each in viewers {
                    { chip(name(each), each == viewer, ui.on(Msg::SeenBy(each))) }
                }
            } else {
                { select(
                    ui.t("seen-by"),
                    viewers.map(name),
                    viewer.map_or(0, |node| node.0.into()),
                    ui.map(|index| Msg::SeenBy((index > 0).then_some(NodeId(index as u16)))),
                ) }
            }
        </div>
    }
}
