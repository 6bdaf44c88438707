//! One message: what it carries, where it is, and what an adversary can do to it.

use hearsay_core::history::{End, Journey};
use hearsay_core::sim::{FlightState, MessageFate, MessageName, Position, limits};
use hearsay_core::text;
use hearsay_core::text::Text;
use yew::prelude::*;

use super::shown;
use crate::state::{Focus, Msg, Run};
use crate::ui::use_ui;
use crate::views::Entry;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
    pub name: MessageName,
    pub position: Position,
}

fn fate(journey: &Journey, position: Position) -> Text {
    match journey.end {
        End::Received(step) if step > position.step => {
            text!("message-arrives", tick = journey.until)
        }
        End::Received(_) => text!("message-received", tick = journey.until),
        End::Lost => text!("message-lost", tick = journey.until),
        End::Travelling | End::Stuck => text!("message-never"),
    }
}

#[component]
pub fn Message(&Props { ref run, name, position }: &Props) -> Html {
    let ui = use_ui();
    let known = use_memo((run.clone(), name), |_| {
        let journeys = run.journeys(name);
        let fields = journeys.first().and_then(|journey| run.history().read(journey));
        (journeys, fields.unwrap_or_default())
    });
    let later =
        use_state(|| (2 * run.scenario.setup.network.delay.most.min(limits::SPAN / 2)).to_string());
    let (journeys, fields) = &*known;
    let Some(first) = journeys.first() else { return html! { <p>{ ui.t("message-absent") }</p> } };
    let flights = run.history().snapshot(position).flights;
    let state = flights.iter().find(|flight| flight.name == name).map(|flight| flight.state);
    let now = match state {
        Some(FlightState::Travelling { .. }) => "travelling",
        Some(FlightState::Held) => "held",
        Some(_) => "waiting",
        None if first.origin > position.step => "unsent",
        None => "over",
    };
    let visit = |step, label: Text| {
        html! { <button class="link" onclick={ui.on(Msg::Focus(Some(Focus::Step(step))))}>{ ui.say(&label) }</button> }
    };
    let sent_at = run.history().steps()[first.origin as usize - 1].tick;
    let act = |key: &str, fate, enabled: bool| {
        html! { <button disabled={!enabled} onclick={ui.on(Msg::Tamper(name, fate))}>{ ui.t(key) }</button> }
    };
    let setter = later.setter();
    let ticks = later.parse().ok().filter(|ticks| (1..=limits::SPAN).contains(ticks));
    let stands_still = matches!(now, "held" | "waiting");
    html! {
        <>
            <dl class="pairs">
                for (field, value) in fields { <div><dt>{ *field }</dt><dd>{ shown(value, &ui) }</dd></div> }
            </dl>
            <p class="journey">
                { visit(first.origin, text!("message-sent", tick = sent_at)) }
                for journey in journeys {
                    <>
                        { " " }
                        if let End::Received(step) = journey.end { { visit(step, fate(journey, position)) } } else { { ui.say(&fate(journey, position)) } }
                    </>
                }
            </p>
            <p class="state" data-state={now}>{ ui.t(&format!("message-{now}")) }</p>
            <div class="tamper">
                { act("message-drop", MessageFate::Drop, true) }
                { act("message-hold", MessageFate::Hold, now != "held") }
                { act("message-duplicate", MessageFate::Duplicate, true) }
                { act("message-deliver", MessageFate::Deliver, now != "waiting") }
                <span>
                    { act("message-postpone", MessageFate::Postpone(ticks.unwrap_or(1)), !stands_still && ticks.is_some()) }
                    <Entry name={ui.t("message-postpone.ticks")} range={(1, limits::SPAN.into())}
                        value={(*later).clone()} oninput={move |typed| setter.set(typed)} />
                    { ui.t("message-postpone.unit") }
                </span>
            </div>
            if ticks.is_none() {
                <p class="problem" role="alert">{ ui.say(&text!("message-postpone.range", most = limits::SPAN)) }</p>
            }
        </>
    }
}
