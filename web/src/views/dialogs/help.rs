//! The keys to the stage and the diagram, the keyboard shortcuts, and the glossary.

use yew::prelude::*;

use super::glossary::Glossary;
use crate::browser;
use crate::stage::glyph;
use crate::ui::{Ui, use_ui};
use crate::views::chip;

const CONDITIONS: [&str; 7] =
    ["up", "partly-connected", "disconnected", "off-air", "cut-off", "paused", "crashed"];
const SIGNS: [&str; 8] =
    ["decision", "suspects", "trusts", "change", "loss", "held", "partition", "past"];
const SHORTCUTS: [&str; 11] = [
    "play", "step", "ends", "speed", "undo", "select", "truth", "move", "dialogs", "present",
    "turn",
];

#[component]
pub fn Help() -> Html {
    let (ui, in_glossary, query) = (use_ui(), use_state(|| false), use_state(AttrValue::default));
    let tab = |key, glossary| {
        let setter = in_glossary.setter();
        chip(ui.t(key), *in_glossary == glossary, Callback::from(move |_| setter.set(glossary)))
    };
    let search = {
        let (in_glossary, query) = (in_glossary.setter(), query.setter());
        move |event: InputEvent| {
            query.set(browser::input(&event).value().into());
            in_glossary.set(true);
        }
    };
    html! {
        <>
            <div class="toolbar">
                { tab("help-page", false) }
                { tab("glossary", true) }
                <input type="search" placeholder={ui.t("glossary-search")} aria-label={ui.t("glossary-search")} oninput={search} />
            </div>
            if *in_glossary { <Glossary query={(*query).clone()} /> } else { { guide(&ui) } }
        </>
    }
}

fn guide(ui: &Ui) -> Html {
    html! {
        <div class="columns scroll" tabindex="0">
            <section>
                <h3>{ ui.t("help-nodes") }</h3>
                for state in CONDITIONS {
                    <p class="key">
                        <svg class={classes!("node", state)} viewBox="-31 -31 58 58" aria-hidden="true">
                            <circle class="body" r="23" />
                            if state != "up" {
                                <g class="badge" transform="translate(-17 -16) scale(1.3)">
                                    <circle r="10" /><path d={glyph(state)} />
                                </g>
                            }
                        </svg>
                        <span>
                            <b>{ ui.t(&format!("condition-{state}")) }</b>
                            { ui.t(&format!("condition-{state}.about")) }
                        </span>
                    </p>
                }
                <p>{ ui.t("help-stage") }</p>
            </section>
            <section>
                <h3>{ ui.t("help-keys") }</h3>
                <dl>
                    for name in SHORTCUTS {
                        <div>
                            <dt><kbd>{ ui.t(&format!("key-{name}.keys")) }</kbd></dt>
                            <dd>{ ui.t(&format!("key-{name}")) }</dd>
                        </div>
                    }
                </dl>
                <h3>{ ui.t("help-diagram") }</h3>
                <dl>
                    for name in SIGNS {
                        <div>
                            <dt>{ ui.t(&format!("sign-{name}.look")) }</dt>
                            <dd>{ ui.t(&format!("sign-{name}")) }</dd>
                        </div>
                    }
                </dl>
            </section>
        </div>
    }
}
