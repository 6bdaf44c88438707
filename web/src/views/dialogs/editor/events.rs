//! The scenario's events in time order, each movable and removable.

use hearsay_core::order::Order;
use hearsay_core::scenario::describe;
use hearsay_core::sim::limits;
use hearsay_core::{Scenario, text};
use web_sys::Element;
use yew::prelude::*;

use super::forms::Props;
use crate::ui::use_ui;
use crate::views::{Icon, icon_button};

const PAGE: usize = 100;

#[component]
pub fn Events(props: &Props) -> Html {
    let (ui, listed) = (use_ui(), use_state(|| PAGE));
    let events = &props.scenario.setup.events;
    let (list, order, redraw) = (use_node_ref(), use_mut_ref(Vec::new), use_force_update());
    let mut order = order.borrow_mut();
    // A row that moved would lose the focus, or dodge a click.
    let in_use = list.cast::<Element>().and_then(|it| it.matches(":hover, :focus-within").ok());
    if in_use != Some(true) || order.len() != events.len() {
        *order = (0..events.len()).collect();
        order.order_by_key(|&index| events[index].at);
    }
    let left = Callback::from(move |()| redraw.force_update());
    let row = |&index: &usize| {
        let what = ui.say(&describe(&events[index].action));
        let about = |key: &'static str| ui.say(&text!(key, what = what.as_str()));
        let tick = props.field(
            about("event-move"),
            events[index].at.to_string(),
            move |scenario, typed| {
                let mut moved = scenario.clone();
                moved.setup.events[index].at = typed.parse().map_err(|_| {
                    text!(
                        "expected-integer",
                        key = "at",
                        least = 0,
                        most = limits::UNTIL,
                        found = typed
                    )
                })?;
                Ok(moved)
            },
        );
        let scenario = props.scenario.clone();
        let remove = props.apply.reform(move |_| {
            let mut fewer = Scenario::clone(&scenario);
            fewer.setup.events.remove(index);
            Ok(fewer)
        });
        html! { <li key={index}>{ tick }<span>{ &what }</span>{ icon_button(Icon::Close, about("event-remove"), remove) }</li> }
    };
    html! {
        <>
            <h3>{ ui.t("editor-events") }</h3>
            if events.is_empty() { <p>{ ui.t("editor-no-events") }</p> }
            <ol class="events" ref={list} onfocusout={left.reform(drop)} onmouseleave={left.reform(drop)}>
                { for order.iter().take(*listed).map(row) }
            </ol>
            if events.len() > *listed {
                <button onclick={move |_| listed.set(*listed + PAGE)}>{ ui.t("editor-more") }</button>
            }
        </>
    }
}
