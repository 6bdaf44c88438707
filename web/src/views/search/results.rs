//! The story that the search found, or what it covered in vain.

use std::rc::Rc;

use hearsay_core::scenario::{Link, describe};
use hearsay_core::sim::{Finding, Verdict};
use hearsay_core::text;
use hearsay_core::text::Text;
use yew::prelude::*;

use super::{Reply, repair_button};
use crate::state::{Focus, Msg};
use crate::ui::{Ui, use_ui};

pub fn results(replies: &[Reply], findings: &[Finding], close: &Callback<()>, ui: &Ui) -> Html {
    match replies.last() {
        Some(&Reply::Found { ref link, ref property, events }) => {
            let (link, property) = (Rc::new(Link::clone(link)), property.clone());
            html! { <Story {link} {property} {events} close={close.clone()} /> }
        }
        Some(&Reply::Nothing { judged, bound }) => html! {
            <>
                <p>{ ui.say(&text!("search-covered", judged = judged as u32, bound = bound)) }</p>
                { covered(replies, findings, ui) }
            </>
        },
        _ => html! { <p class="about">{ ui.t("search.about") }</p> },
    }
}

fn covered(replies: &[Reply], findings: &[Finding], ui: &Ui) -> Html {
    let (mut struck, mut outside) = (Vec::new(), Vec::new());
    for reply in replies {
        match reply {
            Reply::Struck(name, runs) => {
                struck.push((Text::new("search-fault").attribute(name), *runs))
            }
            Reply::Outside(name, runs) => {
                let broken = findings.iter().find(|finding| finding.name == name);
                outside.extend(broken.map(|finding| (finding.title(), *runs)));
            }
            _ => {}
        }
    }
    let list = |key: &str, rows: Vec<(Text, u64)>| {
        html! {
            if !rows.is_empty() {
                <h3>{ ui.t(key) }</h3>
                <ul class="tally">
                    for (name, runs) in rows { <li>{ ui.say(&name) }<b>{ runs }</b></li> }
                </ul>
            }
        }
    };
    html! { <>{ list("search-covered.faults", struck) }{ list("search-covered.outside", outside) }</> }
}

#[derive(PartialEq, Properties)]
struct StoryProps {
    link: Rc<Link>,
    property: String,
    /// Before shrinking.
    events: usize,
    close: Callback<()>,
}

#[component]
fn Story(StoryProps { link, property, events, close }: &StoryProps) -> Html {
    let (ui, scenario) = (use_ui(), Rc::new(link.scenario.clone()));
    let findings = use_memo(link.clone(), |link| link.scenario.run().findings);
    let Some(failed) = findings.iter().find(|it| it.name == property) else {
        return Html::default();
    };
    let open = {
        let (ui, link, close) = (ui.clone(), link.clone(), close.clone());
        let why = Focus::Why(link.position.step, failed.witnesses().into());
        // The bound is no step: nothing led to it.
        let why = scenario.progress_by.is_none().then_some(why);
        move |_| {
            ui.send(Msg::Open(link.clone()));
            ui.send(Msg::Focus(why.clone()));
            close.emit(());
        }
    };
    let setup = &scenario.setup;
    let size =
        text!("search-size", nodes = setup.nodes, events = setup.events.len(), before = *events);
    let broken = findings.iter().filter(|finding| finding.verdict == Verdict::Broken);
    let broken: Vec<_> = broken.map(|finding| ui.say(&finding.title())).collect();
    let line = |tick: u32, said: String| {
        html! { <><span>{ ui.say(&text!("now", tick = tick)) }</span><p>{ said }</p></> }
    };
    html! {
        <>
            <h3>{ ui.say(&text!("search-fails", property = failed.title())) }</h3>
            <ol class="plot">
                for event in &setup.events { <li>{ line(event.at, ui.say(&describe(&event.action))) }</li> }
                <li class="failure">{ line(link.position.tick, scenario.description(ui.language()).to_owned()) }</li>
            </ol>
            <p class="about">
                { ui.say(&size) }{ " " }
                { ui.say(&text!("search-broken", count = broken.len(), names = broken.join(", "))) }
                if scenario.progress_by.is_some() { { " " }{ ui.t("search-stall") } }
            </p>
            <div class="next">
                <button class="primary" onclick={open}>{ ui.t("search-open") }</button>
                { repair_button(&scenario, &ui, close.clone()) }
            </div>
        </>
    }
}
