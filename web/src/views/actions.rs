//! Direct actions on the selected node and its links.

use std::rc::Rc;

use hearsay_core::sim::{Action, Condition, LinkChoice, NodeId, Opinion, Snapshot};
use hearsay_core::text;
use hearsay_core::text::Text;
use yew::prelude::*;

use crate::state::{Edit, Msg, Run};
use crate::ui::use_ui;

/// As much of a node's situation as decides which actions make sense.
#[derive(Clone, PartialEq)]
pub struct Situation {
    node: NodeId,
    crashed: bool,
    paused: bool,
    voluntary: bool,
    /// Each peer, whether the link to it is cut, and whether it is suspected.
    peers: Rc<[(NodeId, bool, bool)]>,
}

impl Situation {
    pub fn of(snapshot: &Snapshot, node: NodeId) -> Self {
        let view = snapshot.node(node);
        let suspects = |peer| view.opinion(peer).is_some_and(|it| it.0 == Opinion::Crashed);
        let links = snapshot.links.iter().filter(|link| link.from == node);
        Self {
            node,
            crashed: view.condition == Condition::Crashed,
            paused: view.paused,
            voluntary: view.voluntary,
            peers: links.map(|link| (link.to, link.cut, suspects(link.to))).collect(),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub situation: Situation,
    /// The protocol family's own buttons.
    pub children: Html,
}

#[component]
pub fn Actions(Props { run, situation, children }: &Props) -> Html {
    let ui = use_ui();
    let &Situation { node, crashed, paused, voluntary, ref peers } = situation;
    let button = |label: Text, action: Action, enabled: bool| {
        html! {
            if run.scenario.allows(&action) {
                <button disabled={!enabled} onclick={ui.on(Msg::Edit(Edit::act(action)))}>
                    { ui.say(&label) }
                </button>
            }
        }
    };
    let recovers = crashed && run.scenario.allows(&Action::Recover(node));
    let pick = |undo: bool, doing: (&'static str, Action), undoing| {
        let (key, action) = if undo { undoing } else { doing };
        let enabled = !crashed || matches!(action, Action::Recover(_));
        button(text!(key), action, enabled)
    };
    let peer_row = |&(peer, cut, suspected): &(NodeId, bool, bool)| {
        let link = LinkChoice::both_ways(node, peer);
        let (wire, on_link) = match cut {
            true => ("act-mend-to", Action::Mend(link)),
            false => ("act-cut-to", Action::Cut { link, silent: false }),
        };
        let doubt = if suspected { "act-trust" } else { "act-suspect" };
        html! {
            <div key={peer.0}>
                { button(text!(wire, q = peer), on_link, true) }
                { button(text!(doubt, q = peer), Action::Suspect { node, peer, forced: !suspected }, !crashed) }
            </div>
        }
    };
    html! {
        <div class="actions" role="group" aria-label={ui.say(&text!("actions-on", p = node))}>
            { pick(recovers, ("act-crash", Action::crash(node)), ("act-recover", Action::Recover(node))) }
            { pick(voluntary, ("act-disconnect", Action::Disconnect(node)), ("act-reconnect", Action::Reconnect(node))) }
            { pick(paused, ("act-pause", Action::Pause(node)), ("act-resume", Action::Resume(node))) }
            { children.clone() }
            if !peers.is_empty() {
                <details class="drop">
                    // Choosing the node stops the open menu from following the steps.
                    <summary onclick={ui.on(Msg::Select(node))}>{ ui.t("act-peers") }</summary>
                    <div class="menu">{ for peers.iter().map(peer_row) }</div>
                </details>
            }
        </div>
    }
}
