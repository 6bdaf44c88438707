//! One event, and the chain of events that led to one.

use std::rc::Rc;

use hearsay_core::history::Part;
use hearsay_core::order::Order;
use hearsay_core::sim::{Cause, MessageName, NodeId};
use hearsay_core::text;
use yew::prelude::*;

use super::{changes, message_name};
use crate::state::{Focus, Go, Msg, Run};
use crate::ui::use_ui;

/// With more nodes than this, a clock leaves out its zeros, and stops at this many entries.
const LONGEST_CLOCK: usize = 64;

#[derive(PartialEq, Properties)]
pub struct EventProps {
    pub run: Run,
    pub number: u32,
}

#[component]
pub fn Event(&EventProps { ref run, number }: &EventProps) -> Html {
    let ui = use_ui();
    let mut history = run.history();
    let Some(told) = history.explain(number) else { return Html::default() };
    let step = told.trace.step;
    let clock = history.past(number).map(|past| {
        let crowd = past.clock.iter().count() > LONGEST_CLOCK;
        let entries = past.clock.iter().filter(|entry| !crowd || *entry.1 > 0).take(LONGEST_CLOCK);
        html! {
            <dl class="pairs clock">
                for (node, count) in entries { <div><dt>{ node.to_string() }</dt><dd>{ *count }</dd></div> }
            </dl>
        }
    });
    let received = match told.trace.cause {
        Cause::Delivery(name) if name.from != name.to => vec![name],
        _ => Vec::new(),
    };
    let sent = history.journeys(step.tick).filter(|it| it.origin == number).map(|it| it.name);
    let mut sent: Vec<_> = sent.collect();
    sent.order_by_key(|name| (name.kind, name.to));
    sent.dedup();
    let messages = |key: &str, names: Vec<MessageName>| {
        let pick = |name| ui.on(Msg::Focus(Some(Focus::Message(name))));
        html! {
            if !names.is_empty() {
                <h3>{ ui.t(key) }</h3>
                <div class="pairs">
                    for name in names { <button class="chip" onclick={pick(name)}>{ message_name(name) }</button> }
                </div>
            }
        }
    };
    let changes = changes(&told, &ui);
    html! {
        <>
            <p>
                { ui.say(&text!("mark", tick = step.tick, what = told.narrate(&ui.catalogue))) }{ " " }
                if step.node.is_some() && !step.scripted {
                    <button class="link" onclick={ui.on(Msg::Focus(Some(Focus::Why(number, [].into()))))}>{ ui.t("why") }</button>
                }
            </p>
            if let Some(clock) = clock { <h3>{ ui.t("focus-clock") }</h3>{ clock } }
            if !changes.is_empty() {
                <h3>{ ui.t("focus-changes") }</h3>
                <ul class="pairs">for change in changes { <li>{ change }</li> }</ul>
            }
            { messages("focus-received", received) }
            { messages("focus-sent", sent) }
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct WhyProps {
    pub run: Run,
    pub number: u32,
    pub witnesses: Rc<[NodeId]>,
    /// The step shown.
    pub at: u32,
}

#[component]
pub fn Why(&WhyProps { ref run, number, ref witnesses, at }: &WhyProps) -> Html {
    let ui = use_ui();
    let story = use_memo((run.clone(), number, witnesses.clone(), ui.clone()), |_| {
        let mut history = run.history();
        let story = history.why(number, witnesses);
        let tell = |&(step, part)| {
            let told = history.explain(step)?;
            Some((step, part, told.trace.step.tick, told.narrate(&ui.catalogue)))
        };
        (story.cut_short, story.steps.iter().filter_map(tell).collect::<Vec<_>>())
    });
    let entry = |&(step, part, tick, ref sentence): &(u32, Part, u32, String)| {
        let role = match part {
            Part::Outcome => Some("outcome"),
            Part::LastWord => Some("last-word"),
            Part::Fault => Some("fault"),
            Part::Sent | Part::Earlier => None,
        };
        html! {
            <li class={role}>
                <button aria-current={(step == at).then_some("step")} onclick={ui.on(Msg::Go(Go::Step(step)))}>
                    <b>{ tick }</b>
                    <span>if let Some(role) = role { <em>{ ui.t(&format!("why-{role}")) }</em> }{ sentence }</span>
                </button>
            </li>
        }
    };
    html! {
        <>
            if story.0 { <p>{ ui.t("why-earlier") }</p> }
            <ol class="chain">{ for story.1.iter().map(entry) }</ol>
        </>
    }
}
