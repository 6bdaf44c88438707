//! The selected node: what can be done to it, its code and its variables.

use std::rc::Rc;

use hearsay_core::history::{Breakpoint, Explanation};
use hearsay_core::sim::{Condition, NodeDetails, NodeId};
use hearsay_core::text;
use yew::prelude::*;

use super::actions::{Actions, Situation};
use super::checkbox;
use super::code::Code;
use super::focus::{FocusCard, shown};
use crate::families::Family;
use crate::pictures::View;
use crate::state::Msg;
use crate::ui::use_ui;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub view: View,
    pub every_step: bool,
    pub stepped: bool,
    pub follow: bool,
    pub breakpoints: Rc<[Breakpoint]>,
}

/// The node's last step worth showing: routine only if there is nothing else.
fn last_step(&Props { ref view, every_step, stepped, .. }: &Props) -> Option<u32> {
    let &View { ref run, position, selected: node, .. } = view;
    let history = run.history();
    let any = history.latest(position.step, |step| step.node == Some(node))?;
    if every_step || stepped && any == position.step {
        return Some(any);
    }
    history.latest(any, |step| step.node == Some(node) && step.notable).or(Some(any))
}

#[component]
pub fn Inspector(props: &Props) -> Html {
    let &Props { ref view, follow, .. } = props;
    let &View { ref run, position, ref snapshot, selected: node, .. } = view;
    let ui = use_ui();
    let step =
        use_memo((run.clone(), last_step(props)), |(run, step)| run.history().explain((*step)?));
    let details = run.history().details(position, node);
    let condition = snapshot.node(node).condition;
    let heading = use_memo((node, condition, follow, ui.clone()), |_| {
        html! {
            <div class="bar">
                <h2 class="who">{ node.to_string() }</h2>
                <span class={classes!("condition", condition.name())}>
                    { ui.t(&format!("condition-{}", condition.name())) }
                </span>
                { checkbox(ui.t("follow"), ui.t("follow.about"), follow, ui.map(Msg::Follow)) }
            </div>
        }
    });
    html! {
        <section class="panel inspector" aria-label={ui.t("inspector")}>
            { Html::clone(&heading) }
            <Actions run={run.clone()} situation={Situation::of(snapshot, node)}>
                { (Family::of(&run.scenario).node_controls)(view, node) }
            </Actions>
            <Code run={run.clone()} step={step.clone()} squeezed={view.focus.is_some()}
                breakpoints={props.breakpoints.clone()} />
            if let Some(focus) = view.focus.clone() {
                <FocusCard run={run.clone()} {position} {focus} />
            } else {
                <Variables {node} {details} {step} alive={condition != Condition::Crashed} />
            }
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct VariablesProps {
    node: NodeId,
    details: NodeDetails,
    step: Rc<Option<Explanation>>,
    alive: bool,
}

#[component]
fn Variables(VariablesProps { node, details, step, alive }: &VariablesProps) -> Html {
    let ui = use_ui();
    let variable = |(name, value): &(&'static str, _)| {
        // Marked if the step shown set it to the value that it still has.
        let change =
            step.iter().flat_map(Explanation::changes).find(|it| (it.0, it.2) == (name, value));
        let was =
            change.and_then(|it| it.1).map(|old| ui.say(&text!("was", value = shown(old, &ui))));
        html! {
            <div class={change.map(|_| "changed")} title={was}>
                <dt>{ *name }</dt><dd>{ shown(value, &ui) }</dd>
            </div>
        }
    };
    let waiting = details.waiting.clone().filter(|_| *alive);
    html! {
        <div class="variables scroll" tabindex="0" role="group" aria-label={ui.t("variables")}>
            <h3>{ ui.t("variables") }</h3>
            <dl class="pairs">{ for details.variables.iter().map(variable) }</dl>
            if let Some(clauses) = waiting {
                <p class="waiting">{ ui.say(&text!("narration", me = *node, clauses = clauses)) }</p>
            }
        </div>
    }
}
