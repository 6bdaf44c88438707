//! The faults, decisions and violations marked along the timeline.

use hearsay_core::history::Sight;
use hearsay_core::scenario::describe;
use hearsay_core::sim::{Action, Tick, Verdict};
use hearsay_core::sorted_map::SortedMap;
use hearsay_core::text;
use hearsay_core::text::Text;
use yew::prelude::*;

use crate::state::{Go, Msg, Run};
use crate::ui::use_ui;

/// Marks of one kind that fall in the same slot show as one.
const SLOTS: u64 = 100;
/// A tooltip lists no more than this.
const MOST_TOLD: usize = 6;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Mark {
    Fault,
    Repair,
    Crash,
    Decision,
    Violation,
}

impl Mark {
    fn of(action: &Action) -> Self {
        match action {
            Action::Crash { .. } => Self::Crash,
            Action::Recover(_)
            | Action::Reconnect(_)
            | Action::Resume(_)
            | Action::Heal
            | Action::Loss { percent: 0, .. }
            | Action::Mend(_)
            | Action::Signal { level: 100, .. } => Self::Repair,
            _ => Self::Fault,
        }
    }

    /// Its class and its shape.
    fn look(self) -> (&'static str, &'static str) {
        match self {
            Self::Fault => ("fault", "M-5-4H5L0 5z"),
            Self::Repair => ("repair", "M-5 5H5L0-4z"),
            Self::Crash => ("crash", "M-4-4 4 4M4-4-4 4"),
            Self::Decision => ("decision", "M0-6 5 0 0 6-5 0z"),
            Self::Violation => ("violation", "M0-6v7M0 5.5v0"),
        }
    }
}

fn marks(run: &Run) -> Vec<(Mark, Tick, Go, Text)> {
    let events = run.scenario.setup.events.iter().filter(|event| event.at <= run.last_tick());
    let mut marks: Vec<_> = events
        .map(|event| {
            (Mark::of(&event.action), event.at, Go::Tick(event.at), describe(&event.action))
        })
        .collect();
    marks.extend(run.history().landmarks().all.iter().filter_map(|landmark| {
        let value = match landmark.sight {
            Sight::Decided(value) => value.filter(|_| !run.scenario.protocol.radio),
            Sight::Delivered(value) => Some(value),
            _ => return None,
        };
        let key = match (landmark.sight, value) {
            (Sight::Delivered(_), _) => "mark-delivery",
            (_, Some(_)) => "mark-decision",
            (_, None) => "mark-decides",
        };
        let told = text!(key, p = landmark.node, value = value);
        Some((Mark::Decision, landmark.tick, Go::Step(landmark.step), told))
    }));
    let findings = run.outcome().into_iter().flat_map(|outcome| &outcome.findings);
    marks.extend(findings.filter(|it| it.verdict == Verdict::Violated).filter_map(|finding| {
        let (step, tick) = finding.since?;
        Some((
            Mark::Violation,
            tick,
            Go::Step(step),
            text!("mark-violation", name = finding.title()),
        ))
    }));
    marks
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub run: Run,
}

/// A shortcut for the pointer; stepping reaches the same moments by keyboard.
#[component]
pub fn Marks(Props { run }: &Props) -> Html {
    let ui = use_ui();
    let span = u64::from(run.last_tick().max(1));
    let mut slots = SortedMap::new();
    for (mark, tick, go, told) in marks(run) {
        let slot = slots.entry((mark, u64::from(tick) * SLOTS / span));
        let (_, _, lines) = slot.or_insert((tick, go, Vec::new()));
        if lines.len() < MOST_TOLD {
            lines.push(ui.say(&text!("mark", tick = tick, what = told)));
        }
    }
    html! {
        <div class="marks" aria-hidden="true">
            for ((mark, _), (tick, go, lines)) in slots {
                <svg class={classes!("mark", mark.look().0)} viewBox="-8 -8 16 16"
                    style={format!("left:{}%", (10_000 * u64::from(tick) / span) as f32 / 100.0)}
                    onclick={ui.on(Msg::Go(go))}>
                    <title>{ lines.join("\n") }</title>
                    <path d={mark.look().1} />
                </svg>
            }
        </div>
    }
}
