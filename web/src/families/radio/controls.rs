//! The sliders of the medium, and what can be done to one sensor.

use std::rc::Rc;

use hearsay_core::sim::radio::Heard;
use hearsay_core::sim::radio::medium::{
    self, COLLISIONS, Detector, FALSE_ALARMS, MISSES, STABILISATION,
};
use hearsay_core::sim::{Action, Condition, Ending, NodeId, Param, SendCut};
use hearsay_core::{Scenario, text};
use yew::prelude::*;

use crate::pictures::View;
use crate::state::{Edit, Msg};
use crate::ui::use_ui;
use crate::views::{Slider, select, setting};

/// The reach of the stabilisation slider, unless the file goes further.
const LATEST_STABILISATION: u32 = 60;
/// The page waits for this trial, so a longer run counts as unfinished.
const TRIED_STEPS: u32 = 300_000;

/// After a change to the medium, a run that no longer finishes gets longer.
fn lengthen(scenario: &mut Scenario) {
    let (usual, mut run) = (scenario.default_until(), scenario.start());
    let mut ending = (0..TRIED_STEPS).filter_map(|_| run.step(None).err());
    if usual > scenario.setup.until && ending.next() != Some(Ending::Settled) {
        scenario.setup.until = usual;
    }
}

pub fn medium(view: &View) -> Html {
    let apart = view.snapshot.islands.iter().skip(1).map(Vec::len).sum::<usize>() as u16;
    html! { <Medium scenario={view.run.scenario.clone()} {apart} /> }
}

#[derive(PartialEq, Properties)]
struct MediumProps {
    scenario: Rc<Scenario>,
    /// How many sensors a partition keeps from the first.
    apart: u16,
}

#[component]
fn Medium(&MediumProps { ref scenario, apart }: &MediumProps) -> Html {
    let (ui, params, nodes) = (use_ui(), &scenario.setup.params, scenario.setup.nodes);
    let slider = |param: Param| {
        let (name, value) = (ui.t(&format!("radio-set-{}", param.name)), params.ticks(param));
        let (most, shown) = match param == STABILISATION {
            true => (value.max(LATEST_STABILISATION), value.to_string()),
            false => (100, ui.say(&text!("percent", percent = value))),
        };
        let oninput = ui.map(move |value: u32| {
            let tune = Edit::change(move |it| medium::tune(&mut it.setup, param, value.into()));
            Msg::Drag((param.name, 0), tune)
        });
        let onrelease = ui.on(Msg::FinishDrag(Edit::change(lengthen)));
        let slider = html! {
            <Slider name={name.clone()} {value} {most} spoken={shown.clone()} {oninput} {onrelease} />
        };
        setting(name, slider, shown)
    };
    let detector = Detector::of(params);
    let detectors = select(
        ui.t("radio-detector"),
        ["perfect", "eventual", "incomplete"].map(|name| ui.t(&format!("radio-detector.{name}"))),
        detector as usize,
        ui.map(|index: usize| {
            Msg::Edit(Edit::change(move |it| {
                Detector::ALL[index].install(&mut it.setup);
                lengthen(it);
            }))
        }),
    );
    let split = ui.map(move |apart: u32| {
        let (far, near) = NodeId::all(nodes).partition(|p| u32::from(nodes - p.0) < apart);
        let cut = Action::Partition { groups: vec![near, far], silent: false };
        let actions = [Action::Heal].into_iter().chain((apart > 0).then_some(cut));
        Msg::Drag(("partition", 0), Edit::Act(actions.collect()))
    });
    let sides = match apart {
        0 => ui.t("partition-whole"),
        _ => format!("{} | {apart}", nodes - apart),
    };
    let partition = html! {
        <Slider class="partition" name={ui.t("partition")} value={u32::from(apart)}
            most={u32::from(nodes - 1)} spoken={sides.clone()} oninput={split} />
    };
    html! {
        <div class="radio-controls">
            <div class="setting"><span>{ ui.t("radio-detector") }</span>{ detectors }</div>
            { slider(COLLISIONS) }
            { slider(if detector == Detector::Incomplete { MISSES } else { FALSE_ALARMS }) }
            { slider(STABILISATION) }
            if nodes > 1 { { setting(ui.t("partition"), partition, sides) } }
        </div>
    }
}

pub fn sensor(view: &View, node: NodeId) -> Html {
    let decided =
        view.snapshot.radio.as_ref().is_some_and(|it| it.decisions[node.index()].is_some());
    let running = !decided && view.snapshot.node(node).condition != Condition::Crashed;
    html! { <NextRound {node} {running} /> }
}

#[derive(PartialEq, Properties)]
struct NextRoundProps {
    node: NodeId,
    running: bool,
}

#[component]
fn NextRound(&NextRoundProps { node, running }: &NextRoundProps) -> Html {
    let ui = use_ui();
    let during = Some(SendCut { after_sends: 1, kind: None });
    let actions = [
        ("silence", Heard::Silence.forced_on(node)),
        ("received", Heard::Received.forced_on(node)),
        ("collision", Heard::Collision.forced_on(node)),
        ("crash", Action::Crash { node, during }),
    ];
    html! {
        <details class="drop">
            <summary>{ ui.t("radio-force") }</summary>
            <div class="menu">
                for (name, action) in actions {
                    <button disabled={!running} onclick={ui.on(Msg::Edit(Edit::act(action)))}>
                        { ui.t(&format!("radio-force.{name}")) }
                    </button>
                }
            </div>
        </details>
    }
}
