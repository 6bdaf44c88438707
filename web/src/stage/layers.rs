//! The choice of which kinds of message are drawn.

use std::rc::Rc;

use hearsay_core::protocols::membership::pictures::Layer;
use hearsay_core::protocols::membership::{self};
use hearsay_core::sim::{Kind, ProtocolInfo};
use yew::prelude::*;

use crate::state::Msg;
use crate::ui::use_ui;
use crate::views::{Icon, checkbox};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub protocol: &'static ProtocolInfo,
    pub hidden: Rc<[&'static str]>,
}

/// The text of each layer, with its kinds.
fn layers(protocol: &'static ProtocolInfo) -> Vec<(String, Vec<&'static str>)> {
    let kinds = (protocol.kinds)();
    let layer = |name: &str, has: &dyn Fn(&&Kind) -> bool| {
        (format!("layer-{name}"), kinds.iter().filter(has).map(|kind| kind.name).collect())
    };
    if membership::ALL.contains(&protocol) {
        return Layer::ALL.map(|it| layer(it.name(), &|kind| Layer::of(kind.name) == it)).into();
    }
    vec![layer("protocol", &|kind| !kind.routine), layer("routine", &|kind| kind.routine)]
}

#[component]
pub fn Layers(Props { protocol, hidden }: &Props) -> Html {
    let ui = use_ui();
    let switch = |label: String, names: Vec<&'static str>| {
        let shown = names.iter().any(|name| !hidden.contains(name));
        let others: Vec<_> = hidden.iter().copied().filter(|name| !names.contains(name)).collect();
        let onchange = ui.map(move |show: bool| {
            Msg::Hide([&others[..], if show { &[][..] } else { &names }].concat().into())
        });
        checkbox(label, String::new(), shown, onchange)
    };
    let layer = |(key, names): (String, Vec<&'static str>)| {
        html! {
            if !names.is_empty() {
                <b>{ switch(ui.t(&key), names.clone()) }</b>
                for name in names { { switch(name.to_owned(), vec![name]) } }
            }
        }
    };
    html! {
        <details class="drop layers">
            <summary class={classes!((!hidden.is_empty()).then_some("filtered"))} title={ui.t("layers")}>
                { Icon::Envelope.html() }<span class="hidden">{ ui.t("layers") }</span>
            </summary>
            <div class="menu">{ for layers(protocol).into_iter().map(layer) }</div>
        </details>
    }
}
