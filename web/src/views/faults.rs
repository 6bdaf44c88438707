//! The sliders that weaken, crash and part the nodes.

use std::rc::Rc;

use hearsay_core::sim::{Action, Delay, Level, NodeId, limits};
use hearsay_core::{Scenario, text};
use yew::prelude::*;

use super::{Slider, chip, setting};
use crate::stage::Split;
use crate::state::{Edit, Msg};
use crate::ui::{Ui, use_ui};

/// With more nodes than this, only the selected one has its sliders.
const MOST_ROWS: u16 = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    /// Each node's signal.
    pub levels: Rc<[Level]>,
    pub delay: Delay,
    pub loss: u8,
    pub split: Split,
    pub selected: NodeId,
    /// The protocol family's own controls.
    pub children: Html,
}

#[component]
pub fn Faults(props: &Props) -> Html {
    let ui = use_ui();
    let scenario = &props.scenario;
    let nodes = scenario.setup.nodes;
    let has_signal = scenario.allows(&Action::signal(NodeId(1), 0));
    let listed = NodeId::all(nodes).filter(|&node| nodes <= MOST_ROWS || node == props.selected);
    html! {
        <section class="panel faults" aria-label={ui.t("faults")}>
            <div class={classes!("bar", "row", (!has_signal).then_some("single"))}>
                <h2>{ ui.t("faults") }</h2>
                if has_signal { <span>{ ui.t("signal") }</span> }
                <span>{ ui.t("crash-time") }</span>
            </div>
            <div class="scroll">
                { for listed.map(|node| node_row(props, node, has_signal, &ui)) }
            </div>
            <div class="network">
                if !scenario.protocol.radio && props.split.groups.len() > 1 && scenario.allows(&Action::Heal) { { partition(props, &ui) } }
                { delay(props, &ui) }
                { loss(props, &ui) }
                { props.children.clone() }
            </div>
        </section>
    }
}

fn node_row(props: &Props, node: NodeId, has_signal: bool, ui: &Ui) -> Html {
    let level = props.levels[node.index()];
    let never = props.scenario.setup.until;
    let crash = props.scenario.crash_time(node).filter(|&tick| tick < never);
    let set_level = ui.map(move |level: u32| {
        Msg::Drag(("signal", node.0), Edit::act(Action::signal(node, level as Level)))
    });
    let set_crash = ui.map(move |tick: u32| {
        Msg::Drag(("crash", node.0), Edit::CrashTime(node, (tick < never).then_some(tick)))
    });
    let when = crash.map_or_else(|| text!("never"), |tick| text!("now", tick = tick));
    html! {
        <div key={node.0} class={classes!("row", (!has_signal).then_some("single"))}>
            { chip(node.to_string(), node == props.selected, ui.on(Msg::Select(node))) }
            if has_signal {
                <div class="gauge">
                    <Slider name={ui.say(&text!("signal-of", p = node))} value={u32::from(level)}
                        spoken={level.to_string()} oninput={set_level} />
                    <span>{ level }</span>
                </div>
            }
            <div class="gauge" style={format!("--digits:{}", never.to_string().len())}>
                <Slider class={classes!("crash", crash.is_none().then_some("unset"))}
                    name={ui.say(&text!("crash-time-of", p = node))} value={crash.unwrap_or(never)}
                    most={never} spoken={ui.say(&when)} oninput={set_crash} />
                <span>{ crash.map_or("∞".to_owned(), |tick| tick.to_string()) }</span>
            </div>
        </div>
    }
}

fn partition(Props { split, scenario, .. }: &Props, ui: &Ui) -> Html {
    let cut_into = |groups: Vec<Vec<NodeId>>| Action::Partition { groups, silent: false };
    let (sender, dragged) = (ui.clone(), split.clone());
    let oninput = move |pull: u32| {
        let cut = pull as u8 >= Split::BREAKS_AT;
        if cut != dragged.cut {
            let action = if cut { cut_into(dragged.groups.to_vec()) } else { Action::Heal };
            sender.send(Msg::Sides(dragged.groups[1..].concat().into()));
            sender.send(Msg::Drag(("partition", 0), Edit::act(action)));
        }
        sender.send(Msg::Pull(pull as u8));
    };
    let side = |node: NodeId| {
        let is_far = |p: NodeId| !split.groups[0].contains(&p);
        let (far, near): (Vec<_>, Vec<_>) =
            NodeId::all(scenario.setup.nodes).partition(|&p| is_far(p) != (p == node));
        let (sender, cut, stuck) = (ui.clone(), split.cut, far.is_empty() || near.is_empty());
        let onclick = move |_| {
            sender.send(Msg::Sides(far.as_slice().into()));
            if cut {
                let again = cut_into(vec![near.clone(), far.clone()]);
                sender.send(Msg::Edit(Edit::Act(vec![Action::Heal, again])));
            }
        };
        html! {
            <button class="chip" aria-pressed={is_far(node).to_string()} disabled={stuck} {onclick}
                title={ui.say(&text!("side-of", p = node))}>{ node.to_string() }</button>
        }
    };
    let state = ui.t(if split.cut { "partition-cut" } else { "partition-whole" });
    let slider = html! {
        <Slider class="partition" name={ui.t("partition")} value={u32::from(split.pull)} step={5}
            spoken={state.clone()} {oninput} />
    };
    html! {
        <>
            { setting(ui.t("partition"), slider, state) }
            <div class="sides" role="group" aria-label={ui.t("sides")}>
                <span>{ ui.t("sides") }</span>
                <div>{ for NodeId::all(scenario.setup.nodes).map(side) }</div>
            </div>
        </>
    }
}

fn delay(&Props { ref scenario, delay, .. }: &Props, ui: &Ui) -> Html {
    if !scenario.allows(&Action::Delay { delay, link: None }) {
        return Html::default();
    }
    let usual = scenario.setup.network.delay;
    // The slider sets the longest delay; the shortest keeps its proportion.
    let oninput = ui.map(move |most: u32| {
        let least =
            (u64::from(most) * u64::from(usual.least) / u64::from(usual.most)).max(1) as u32;
        Msg::Drag(
            ("delay", 0),
            Edit::act(Action::Delay { delay: Delay { least, most }, link: None }),
        )
    });
    let most = (5 * usual.most).clamp(200, limits::SPAN).max(delay.most);
    let spoken = ui.say(&text!("delay-range", least = delay.least, most = delay.most));
    let slider = html! { <Slider name={ui.t("delay")} value={delay.most} least={1} {most} {spoken} {oninput} /> };
    setting(ui.t("delay"), slider, format!("{}–{}", delay.least, delay.most))
}

fn loss(&Props { ref scenario, loss, .. }: &Props, ui: &Ui) -> Html {
    let action = |percent: u32| Action::Loss { percent: percent as u8, link: None };
    if !scenario.allows(&action(0)) {
        return Html::default();
    }
    let oninput = ui.map(move |percent| Msg::Drag(("loss", 0), Edit::act(action(percent))));
    let spoken = ui.say(&text!("percent", percent = loss));
    let slider = html! { <Slider name={ui.t("loss")} value={u32::from(loss)} spoken={spoken.clone()} {oninput} /> };
    setting(ui.t("loss"), slider, spoken)
}
