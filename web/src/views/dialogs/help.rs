//! The key to the stage, and the keyboard shortcuts.

use yew::prelude::*;

use crate::stage::glyph;
use crate::ui::use_ui;

const CONDITIONS: [&str; 7] =
    ["up", "partly-connected", "disconnected", "off-air", "cut-off", "paused", "crashed"];
const SHORTCUTS: [&str; 9] =
    ["play", "step", "ends", "speed", "undo", "select", "truth", "move", "dialogs"];

#[component]
pub fn Help() -> Html {
    let ui = use_ui();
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
            </section>
        </div>
    }
}
