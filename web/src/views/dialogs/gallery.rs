//! The built-in scenarios by protocol, blank ones, and files.

use std::rc::Rc;

use hearsay_core::order::Order;
use hearsay_core::scenario::{BUILT_IN, Link};
use hearsay_core::sim::ProtocolInfo;
use hearsay_core::{Scenario, protocols, text};
use yew::prelude::*;

use super::library::{Shelf, file_picker};
use crate::browser;
use crate::state::Msg;
use crate::ui::{Ui, use_ui};

const BLANK_SIZES: [u16; 4] = [3, 5, 8, 12];

#[derive(PartialEq, Properties)]
pub struct Props {
    pub link: Rc<Link>,
}

fn card(name: &'static str, scenario: &Scenario, current: bool, ui: &Ui) -> Html {
    let link = Rc::new(Link::from(scenario.clone()));
    html! {
        <button class="card" data-name={name} aria-current={current.then_some("true")}
            onclick={ui.on(Msg::Open(link))}>
            <b>{ scenario.title(ui.language()) }</b>
            <span>{ scenario.description(ui.language()) }</span>
        </button>
    }
}

fn blanks(protocol: &'static ProtocolInfo, ui: &Ui) -> Html {
    let blank = |nodes: u16| {
        let name = ui.say(&text!("gallery-blank-of", protocol = protocol.name(), nodes = nodes));
        let open =
            ui.map(move |_| Msg::Open(Rc::new(crate::families::blank(protocol, nodes).into())));
        html! { <button class="chip" aria-label={name.clone()} title={name} onclick={open}>{ nodes }</button> }
    };
    html! { <span class="blanks">{ ui.t("gallery-blank") }{ for BLANK_SIZES.map(blank) }</span> }
}

#[component]
pub fn Gallery(Props { link }: &Props) -> Html {
    let ui = use_ui();
    let all = use_memo((), |()| Vec::from_iter(BUILT_IN.iter().map(|it| (it.name, it.scenario()))));
    let query = use_state(String::new);
    let matches = |words: &[&str]| {
        let haystack = words.join(" ").to_lowercase();
        query.split_whitespace().all(|word| haystack.contains(word))
    };
    let group = |protocol: &'static ProtocolInfo| {
        let (name, language) = (ui.say(&protocol.name()), ui.language());
        let found = all.iter().filter(|(id, it)| {
            it.protocol == protocol
                && matches(&[&name, protocol.id, id, it.title(language), it.description(language)])
        });
        let cards: Vec<_> =
            found.map(|(id, it)| card(id, it, it.wording == link.scenario.wording, &ui)).collect();
        (!cards.is_empty() || matches(&[&name, protocol.id])).then(|| {
            html! {
                <section key={protocol.id}>
                    <header><h3>{ name }</h3>{ blanks(protocol, &ui) }</header>
                    <div class="cards">{ for cards }</div>
                </section>
            }
        })
    };
    // In the gallery's own order, so that it opens on the first scenario.
    let mut ordered: Vec<_> = protocols::all().collect();
    ordered.order_by_key(|&info| {
        all.iter().position(|it| it.1.protocol == info).unwrap_or(usize::MAX)
    });
    let groups: Vec<_> = ordered.into_iter().filter_map(group).collect();
    let setter = query.setter();
    html! {
        <>
            <div class="toolbar">
                <input type="search" placeholder={ui.t("gallery-search")} aria-label={ui.t("gallery-search")}
                    oninput={move |event: InputEvent| setter.set(browser::input(&event).value().to_lowercase())} />
                { file_picker(&ui) }
            </div>
            <div class="scroll">
                <Shelf query={(*query).clone()} />
                if groups.is_empty() { <p>{ ui.t("gallery-none") }</p> } else { { for groups } }
            </div>
        </>
    }
}
