//! The adversary that holds a decision off, and what can still be decided.

use std::rc::Rc;

use hearsay_core::order::Order;
use hearsay_core::scenario::Link;
use hearsay_core::search::flp::{self, Proposal};
use hearsay_core::sim::{Condition, Report, Setup, Tick};
use hearsay_core::text;
use yew::prelude::*;

use super::parts::latest;
use crate::pictures::{Picture, View, is_narrow};
use crate::state::{Edit, Go, Msg};
use crate::ui::{Ui, use_ui};
use crate::views::search::{Reply, Request, use_errand};

pub const PICTURE: Picture = Picture {
    id: "flp",
    draw: |view| {
        html! {
            <div class={classes!("flp", "scroll", is_narrow(view.size).then_some("stacked"))}>
                <Adversary ..view.clone() /><Outlook ..view />
            </div>
        }
    },
};

const ROUNDS: u32 = 5;
const MOST_SHOWN: usize = 6;

fn proposal(it: &Proposal, ui: &Ui) -> Html {
    let about = text!("flp-proposal", round = it.round, p = it.leader, value = it.value);
    html! {
        <li><button class="chip" title={ui.say(&about.attribute("about"))} onclick={ui.on(Msg::Go(Go::Step(it.step)))}>
            { ui.say(&about) }
        </button></li>
    }
}

#[component]
fn Adversary(view: &View) -> Html {
    let (ui, run) = (use_ui(), &view.run);
    let from = run.history().free_tick(view.position);
    let proposals = use_memo(run.clone(), |run| {
        let mut proposals = run.reports(flp::proposal);
        let decisions =
            run.reports(|it| matches!(it.report, Report::Decided(_)).then_some((it.step, it.node)));
        if let Some(&(step, node)) = decisions.first() {
            proposals.retain(|it| it.step <= step);
            // The next leader may propose before this one has heard its answers.
            let own = proposals.iter().rposition(|it| it.leader == node);
            proposals.truncate(own.map_or(usize::MAX, |index| index + 1));
        }
        proposals
    });
    let (past, ahead) =
        proposals.split_at(proposals.partition_point(|it| it.step <= view.position.step));
    let hold = {
        let (ui, scenario) = (ui.clone(), run.scenario.clone());
        move |_| match flp::hold(&scenario, ROUNDS) {
            Ok(held) => [Msg::Edit(Edit::replace(held)), Msg::Play(true)]
                .into_iter()
                .for_each(|it| ui.send(it)),
            Err(why) => ui.send(Msg::error(why)),
        }
    };
    let release = {
        let scenario = run.scenario.clone();
        ui.map(move |_| Msg::Edit(Edit::replace(flp::release(&scenario, from))))
    };
    let nodes = &view.snapshot.nodes;
    let crashed = nodes.iter().filter(|node| node.condition == Condition::Crashed).count();
    let status = match nodes.iter().find_map(|node| node.decision) {
        Some(value) => text!("flp-status.decided", value = value, made = proposals.len()),
        None => text!("flp-status", made = past.len(), ahead = ahead.len(), crashed = crashed),
    };
    html! {
        <section class="adversary">
            <p class="about">{ ui.t("flp-about") }</p>
            <div>
                <button class="primary" onclick={hold}>{ ui.say(&text!("flp-hold", rounds = ROUNDS)) }</button>
                <button disabled={!flp::holds(&run.scenario, from)} onclick={release}>{ ui.t("flp-release") }</button>
            </div>
            <p class="status">{ ui.say(&status) }</p>
            <ol>{ for latest(past, MOST_SHOWN).iter().map(|it| proposal(it, &ui)) }</ol>
        </section>
    }
}

#[component]
fn Outlook(view: &View) -> Html {
    let (ui, errand, scenario) = (use_ui(), use_errand(), &view.run.scenario);
    let asked = use_state(|| None::<(Tick, Setup)>);
    let heard = &*errand.heard;
    let mut witnesses: Vec<_> = (heard.replies.iter())
        .filter_map(|reply| match reply {
            Reply::Witness { value, added, link } => Some((*value, *added, &**link)),
            _ => None,
        })
        .collect();
    witnesses.order_by_key(|witness| witness.0);
    // An answer holds for the run asked about, and for its own witnesses.
    let shown = |link: &Link| link.scenario.setup == scenario.setup;
    let holds = asked.as_ref().filter(|(_, setup)| {
        *setup == scenario.setup || witnesses.iter().any(|witness| shown(witness.2))
    });
    {
        let errand = errand.clone();
        use_effect_with(holds.is_some(), move |&holds| _ = (!holds).then(|| errand.forget()));
    }
    let ask = {
        let (ui, errand, asked, busy) = (ui.clone(), errand.clone(), asked.clone(), heard.busy);
        let (run, position) = (view.run.clone(), view.position);
        move |_| {
            if busy {
                return errand.cancel();
            }
            let from = run.history().free_tick(position);
            ui.send(Msg::Play(false));
            asked.set(Some((position.tick, run.scenario.setup.clone())));
            errand.start(&Request::Valence { from, position }.about(&run.scenario));
        }
    };
    let status = holds.map_or(text!("valence.about"), |&(tick, _)| match heard.replies.last() {
        _ if heard.busy => text!("valence-status.busy", tick = tick),
        Some(Reply::Failed) => text!("search-status.failed"),
        Some(Reply::Explored { decided: true }) => text!("valence-status.decided", tick = tick),
        _ => {
            text!("valence-status", tick = tick, count = witnesses.len(), runs = heard.runs as u32)
        }
    });
    let witness = |&(value, added, link): &(_, usize, &Link)| {
        let label = text!("valence-open", value = value, added = added);
        let (opened, sender) = (Rc::new(Link::clone(link)), ui.clone());
        let onclick = move |_| {
            sender.send(Msg::Open(opened.clone()));
            sender.send(Msg::Play(true));
        };
        html! {
            <button class="chip" aria-pressed={shown(link).to_string()} title={ui.say(&label.attribute("about"))} {onclick}>
                { ui.say(&label) }
            </button>
        }
    };
    html! {
        <section class="outlook">
            <div><button onclick={ask}>{ ui.t(if heard.busy { "search-cancel" } else { "valence" }) }</button></div>
            <p role="status" class={classes!(holds.is_none().then_some("about"))}>{ ui.say(&status) }</p>
            if holds.is_some() { <div>{ for witnesses.iter().map(witness) }</div> }
        </section>
    }
}
