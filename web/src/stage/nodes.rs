//! One node: its look, which shape and words double, and what it has decided.

use hearsay_core::sim::{Condition, Level, NodeId, Opinion, Snapshot, Value, Verdict};
use hearsay_core::text;
use hearsay_core::text::Text;
use yew::prelude::*;

use crate::geometry::n;
use crate::ui::{Ui, use_ui};

/// The radius that a node is designed at.
const FULL: f64 = 23.0;

#[derive(Clone, PartialEq)]
pub struct Look {
    id: NodeId,
    /// The name of a [`Condition`] or an [`Opinion`], or `unknown`.
    state: &'static str,
    label: Option<Text>,
    caption: Option<Text>,
    decision: Option<Value>,
    /// The weakest resource, when it is not full.
    level: Option<Level>,
    wrong: bool,
    /// A violated property names it.
    culprit: bool,
}

fn condition_text(condition: Condition) -> Text {
    Text::new(format!("condition-{}", condition.name()))
}

impl Look {
    pub fn of(snapshot: &Snapshot, id: NodeId, viewer: Option<NodeId>) -> Self {
        let node = snapshot.node(id);
        let blank = Self {
            id,
            state: "unknown",
            label: None,
            caption: None,
            decision: None,
            level: None,
            wrong: false,
            culprit: false,
        };
        let Some(viewer) = viewer.filter(|&viewer| viewer != id) else {
            let condition = match node.condition {
                // A node does not know that it is cut off.
                Condition::CutOff if viewer.is_some() => Condition::Up,
                condition => condition,
            };
            let alive = condition != Condition::Crashed;
            return Self {
                state: condition.name(),
                label: (condition != Condition::Up).then(|| condition_text(condition)),
                caption: node.caption.clone().filter(|_| alive),
                decision: node.decision,
                culprit: snapshot
                    .findings
                    .iter()
                    .any(|it| it.verdict == Verdict::Violated && it.witnesses().contains(&id)),
                level: node.levels.into_iter().min().filter(|&level| level < 100 && alive),
                ..blank
            };
        };
        match snapshot.node(viewer).opinion(id) {
            None => Self { label: Some(text!("opinion-unknown")), ..blank },
            Some((opinion, right)) => Self {
                state: opinion.name(),
                label: (opinion != Opinion::Up || !right)
                    .then(|| Text::new(format!("opinion-{}", opinion.name()))),
                caption: (!right)
                    .then(|| text!("in-truth", truth = condition_text(node.condition))),
                wrong: !right,
                ..blank
            },
        }
    }

    pub fn spoken(&self, ui: &Ui) -> String {
        let decided = self.decision.map(|value| text!("decided", value = value));
        let parts = [&self.label, &self.caption, &decided].into_iter().flatten();
        parts.fold(self.id.to_string(), |spoken, part| format!("{spoken}, {}", ui.say(part)))
    }
}

/// The mark of a state, about 10 units across, to be stroked.
pub fn glyph(state: &str) -> &'static str {
    match state {
        "crashed" => "M-4-4 4 4M4-4-4 4",
        "paused" => "M-2.5-4v8M2.5-4v8",
        "off-air" => "M-4.5 0h9",
        "disconnected" => "M0-5v9M-4 .5 0 4.5 4 .5",
        "partly-connected" | "weak" => "M-4 4V2M0 4V-1M4 4v0",
        "cut-off" | "unreachable" => "M-.5-4.5-3.5 4.5M3.5-4.5.5 4.5",
        "unknown" => "M-2.5-2.5a2.6 2.6 0 1 1 2.5 3M0 4.5v0",
        _ => "",
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub look: Look,
    pub radius: f64,
    pub captions: bool,
    pub selected: bool,
}

#[component]
pub fn Node(&Props { ref look, radius, captions, selected }: &Props) -> Html {
    let ui = use_ui();
    let roomy = radius > 15.0;
    let lines = [(&look.label, "label"), (&look.caption, "caption")];
    let lines = lines.into_iter().filter_map(|(text, class)| Some((text.as_ref()?, class)));
    let decision =
        look.decision.map(|value| format!("{} {value}", if look.culprit { "✗" } else { "✓" }));
    let mark = glyph(look.state);
    html! {
        <g class={classes!("node", look.state, look.wrong.then_some("wrong"))}>
            <title>{ look.spoken(&ui) }</title>
            <g transform={format!("scale({})", radius / FULL)}>
                <circle class={classes!("halo", selected.then_some("selected"))} r="30" />
                <circle class="body" r={n(FULL)} />
                if let Some(level) = look.level {
                    <circle class="level" r="26.5" pathLength="100" transform="rotate(-90)"
                        stroke-dasharray={format!("{level} 100")} />
                }
                if roomy {
                    <text class="name">{ look.id.to_string() }</text>
                } else {
                    <text class="name alone">{ look.id.0 }</text>
                }
                if !mark.is_empty() {
                    <g class="badge" transform="translate(-19 -18)"><circle r="10" /><path d={mark} /></g>
                }
                if look.wrong {
                    <g class="mistake" transform="translate(20 -18)">
                        <path d="M0-12 12 9H-12z" /><text y="2">{ "!" }</text>
                    </g>
                }
                if let Some(decision) = decision {
                    <g class={classes!("decision", look.culprit.then_some("culprit"))} transform="translate(11 -31)">
                        <rect width={n(10.0 + 8.5 * decision.chars().count() as f64)} height="22" rx="11" />
                        <text x="8" y="11">{ decision }</text>
                    </g>
                }
            </g>
            if captions {
                for (row, (text, class)) in lines.enumerate() {
                    <text {class} y={n(radius + 16.0 + 14.0 * row as f64)}>{ ui.say(text) }</text>
                }
            }
        </g>
    }
}
