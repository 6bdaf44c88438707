//! The latest joining of two estimates, one row for each rule.

use hearsay_core::properties::membership::{Label, Sets};
use hearsay_core::protocols::membership::estimate::JoinRule;
use hearsay_core::protocols::membership::pictures::Joining;
use hearsay_core::text;
use yew::prelude::*;

use super::sets::{self, numbers};
use super::use_chronicle;
use crate::pictures::{Picture, View};
use crate::state::{Go, Msg};
use crate::ui::{Ui, use_ui};
use crate::views::{Icon, optional_button};

pub const PICTURE: Picture =
    Picture { id: "estimates", draw: |view| html! { <Estimates ..view /> } };

/// The four sets, with what has come and gone since `before`.
fn cells(before: Sets, after: Sets) -> Html {
    let cell = |label: Label| {
        let (old, new) = (before.get(label), after.get(label));
        html! {
            <td>
                { if (old | new).is_empty() { "∅".into() } else { numbers(old & new) } }
                if !(new - old).is_empty() { <ins>{ format!("+{}", numbers(new - old)) }</ins> }
                if !(old - new).is_empty() { <del>{ format!("−{}", numbers(old - new)) }</del> }
            </td>
        }
    };
    Label::ALL.map(cell).into_iter().collect()
}

fn rows(ui: &Ui, Joining { node, join, .. }: Joining) -> Html {
    let input = |name: String, sets| {
        html! { <tr class="input"><th scope="row">{ name }</th>{ cells(sets, sets) }</tr> }
    };
    let other = join.from.map_or(text!("estimates-detector"), |q| text!("estimates-own", p = q));
    let mut before = join.own;
    let stages = join.stages().map(|stage| {
        let rule = if stage.rule == JoinRule::Misprint { JoinRule::R4 } else { stage.rule };
        html! {
            <tr class={classes!((!stage.moved.is_empty()).then_some("acts"))} data-rule={stage.rule.name()}>
                <th scope="row">
                    <b>{ rule.name() }</b>{ " " }
                    <span>{ ui.t(&format!("estimates-{}", stage.rule.name())) }</span>
                </th>
                { cells(std::mem::replace(&mut before, stage.sets), stage.sets) }
            </tr>
        }
    });
    html! {
        <tbody>
            { input(ui.say(&text!("estimates-own", p = node)), join.own) }
            if join.other != join.own { { input(ui.say(&other), join.other) } }
            { for stages }
        </tbody>
    }
}

#[component]
fn Estimates(view: &View) -> Html {
    let ui = use_ui();
    let whole = use_chronicle(&view.run, u32::MAX);
    let joinings = &whole.joinings;
    let done = joinings.partition_point(|joining| joining.step <= view.position.step);
    let shown = joinings[..done].last().copied();
    let earlier = joinings[..done].iter().rfind(|it| shown.is_some_and(|now| it.step < now.step));
    let [previous, next] = [earlier, joinings.get(done)].map(|it| it.map(|joining| joining.step));
    let table = use_memo((shown, previous, next, ui.clone()), |_| {
        let go = |step: Option<u32>| step.map(|step| ui.on(Msg::Go(Go::Step(step))));
        let Some(joining) = shown else {
            return html! {
                <p class="estimates none">
                    { ui.t("estimates-none") }
                    if next.is_some() { <button onclick={go(next)}>{ ui.t("estimates-first") }</button> }
                </p>
            };
        };
        let arrow = |icon, key, step| optional_button(icon, ui.t(key), go(step));
        html! {
            <div class="estimates scroll" tabindex="0" role="group" aria-label={ui.t("picture-estimates.about")}>
                <table>
                    <thead><tr>
                        <th scope="col"><div>
                            { arrow(Icon::Back, "estimates-previous", previous) }
                            { ui.say(&text!("estimates-at", p = joining.node, tick = joining.tick)) }
                            { arrow(Icon::Forward, "estimates-next", next) }
                        </div></th>
                        for label in Label::ALL { <th scope="col">{ sets::key(&ui, label) }</th> }
                    </tr></thead>
                    { rows(&ui, joining) }
                </table>
            </div>
        }
    });
    Html::clone(&table)
}
