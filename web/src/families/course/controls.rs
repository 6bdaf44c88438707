//! The choice of detector, the parameters worth a slider, and the protocols' own actions.

use std::cell::Cell;

use hearsay_core::protocols::course::detector::{DETECTOR, MISTAKES, REDUCTION, Source};
use hearsay_core::protocols::course::{DELTA, broadcast, paxos, perfect};
use hearsay_core::sim::{
    Accuracy, Action, Command, Condition, NodeId, Param, Params, Setup, limits,
};
use hearsay_core::text;
use yew::prelude::*;

use crate::pictures::View;
use crate::state::{Edit, Msg, Run};
use crate::ui::use_ui;
use crate::views::{Slider, checkbox, select, setting};

pub fn settings(view: &View) -> Html {
    html! { <Settings run={view.run.clone()} /> }
}

/// Nothing if the protocol does not have the parameter.
pub fn slider(setup: &Setup, param: Param, range: (u32, u32)) -> Html {
    let value = setup.params.find(param).map(|value| value as u32);
    html! { if let Some(value) = value { <Tuner {param} {value} {range} /> } }
}

#[derive(PartialEq, Properties)]
struct TunerProps {
    param: Param,
    value: u32,
    range: (u32, u32),
}

#[component]
fn Tuner(&TunerProps { param, value, range: (least, usual) }: &TunerProps) -> Html {
    let ui = use_ui();
    // A file may go beyond the usual range, which must then not shrink under the pointer.
    let reached = use_memo((param, usual), |_| Cell::new(usual.min(limits::SPAN)));
    reached.set(reached.get().max(value));
    let label = text!(format!("course-{}", param.name), value = value);
    let shown = ui.say(&label.attribute("value"));
    let oninput = ui.map(move |to: u32| Msg::Drag((param.name, 0), Edit::Param(param, to.into())));
    let slider = html! {
        <Slider name={ui.say(&label.attribute("about"))} {value} spoken={shown.clone()}
            {least} most={reached.get()} {oninput} />
    };
    setting(ui.say(&label), slider, shown)
}

#[derive(PartialEq, Properties)]
struct SettingsProps {
    run: Run,
}

#[component]
fn Settings(SettingsProps { run }: &SettingsProps) -> Html {
    let (ui, setup) = (use_ui(), &run.scenario.setup);
    let (source, longest) = (Source::of(&setup.params), setup.network.delay.most);
    let set = |param, value| Msg::Edit(Edit::Param(param, value));
    html! {
        <>
            if let Some(source) = source {
                <div class="setting choice">
                    <span>{ ui.t("course-detector") }</span>
                    { select(
                        ui.t("course-detector"),
                        Source::all().map(|source| ui.say(&source.name())),
                        source.value() as usize,
                        ui.map(move |index: usize| set(DETECTOR, index as i64)),
                    ) }
                    { checkbox(
                        ui.t("course-reduction"),
                        ui.t("course-reduction.about"),
                        setup.params.flag(REDUCTION),
                        ui.map(move |on: bool| set(REDUCTION, on.into())),
                    ) }
                </div>
            }
            { match source {
                Some(Source::Oracle(class)) if class.accuracy == Accuracy::Strong => Html::default(),
                Some(Source::Oracle(_)) => slider(setup, MISTAKES, (0, 100)),
                _ => slider(setup, DELTA, (1, 4 * longest)),
            } }
            { slider(setup, perfect::F, (0, u32::from(setup.nodes) - 1)) }
            { slider(setup, paxos::VIEW_TIMEOUT, (1, 10 * longest)) }
            { slider(setup, paxos::BACKOFF, (0, 4 * longest)) }
        </>
    }
}

pub fn commands(view: &View, node: NodeId) -> Html {
    let state = view.snapshot.node(node);
    let enabled =
        state.condition != Condition::Crashed && !state.paused && state.decision.is_none();
    html! { <Commands run={view.run.clone()} {node} {enabled} /> }
}

#[derive(PartialEq, Properties)]
struct CommandsProps {
    run: Run,
    node: NodeId,
    enabled: bool,
}

#[component]
fn Commands(&CommandsProps { ref run, node, enabled }: &CommandsProps) -> Html {
    let (ui, scenario) = (use_ui(), &run.scenario);
    let button = |command: &'static Command| {
        let mut arguments = Params::default();
        if command.options.contains(&broadcast::VALUE) {
            arguments.set(broadcast::VALUE, scenario.setup.values[node.index()]);
        }
        let action = Action::Command { command, node: Some(node), arguments };
        let label = text!(format!("course-{}", command.verb), p = node);
        html! {
            <button disabled={!enabled} title={ui.say(&label.attribute("about"))}
                onclick={ui.on(Msg::Edit(Edit::act(action)))}>{ ui.say(&label) }</button>
        }
    };
    scenario.protocol.abilities.commands.iter().map(button).collect()
}
