//! The rotating coordinator: a card for each round, with its four phases.

use hearsay_core::analysis::rounds::{Part, Turn, turns};
use hearsay_core::sim::{NodeId, NodeSet};
use hearsay_core::text;
use yew::prelude::*;

use super::parts::{Moment, Reel, key, latest};
use crate::pictures::{Picture, is_narrow};
use crate::ui::{Ui, use_ui};

pub const PICTURE: Picture =
    Picture { id: "rounds", draw: |view| html! { <Rounds ..Moment::of(view) /> } };

const MOST_ROUNDS: usize = 24;

/// What `node` did in `phase`, with its look.
fn cell(turn: &Turn, node: NodeId, part: &Part, phase: u8) -> Option<(Classes, Html)> {
    let leads = node == turn.coordinator;
    let counted = |among: NodeSet| among.contains(node).then_some("counted");
    Some(match phase {
        1 => {
            let (value, ts) = part.vote?;
            (classes!("vote", counted(turn.collected)), html! { <>{ value }<sub>{ ts }</sub></> })
        }
        2 => (classes!("proposal"), html! { turn.proposal.filter(|_| leads)? }),
        3 => {
            let (class, sign) = if part.reply? { ("ack", "✓") } else { ("nack", "✗") };
            (classes!(class, counted(turn.counted)), sign.into())
        }
        _ => match turn.decides.filter(|_| leads)? {
            true => (classes!("decides"), html! { turn.proposal? }),
            false => (classes!("nack"), "✗".into()),
        },
    })
}

fn card(turn: &Turn, crashed: NodeSet, focus: bool, ui: &Ui) -> Html {
    let row = |phase: u8| {
        let cells = turn.parts.iter().map(|(node, part)| match cell(turn, node, part, phase) {
            Some((class, content)) => html! { <td {class}>{ content }</td> },
            None if part.phase == Some(phase) && !crashed.contains(node) => {
                html! { <td class="waiting">{ "…" }</td> }
            }
            None => html! { <td /> },
        });
        let heard = match phase {
            2 => Some(turn.collected),
            4 if turn.proposal.is_some() => Some(turn.counted),
            _ => None,
        };
        html! {
            <tr>
                <th scope="row">{ ui.t(&format!("rounds-phase-{phase}")) }</th>
                { for cells }
                <td class={classes!("quorum", heard.filter(|it| it.len() >= turn.quorum).map(|_| "met"))}>
                    { heard.map(|heard| format!("{}/{}", heard.len(), turn.quorum)) }
                </td>
            </tr>
        }
    };
    let state = match turn.decides {
        Some(true) => "decided",
        _ if turn.is_locked() => "locked",
        Some(false) => "failed",
        None => "open",
    };
    let title = text!("rounds-title", round = turn.round, c = turn.coordinator, state = state);
    html! {
        <table key={turn.round} class={classes!(focus.then_some("focus"))} data-round={turn.round.to_string()}>
            <caption class={state}>{ ui.say(&title) }</caption>
            <tr>
                <td />
                for (node, _) in turn.parts.iter() {
                    <th scope="col" class={classes!(
                        (node == turn.coordinator).then_some("leads"),
                        crashed.contains(node).then_some("down"),
                    )}>{ node.to_string() }</th>
                }
                <td />
            </tr>
            { for (1..=4).map(row) }
        </table>
    }
}

#[component]
fn Rounds(moment: &Moment) -> Html {
    let (ui, all) = (use_ui(), moment.read(turns));
    let shown = latest(&all, MOST_ROUNDS);
    // The others run ahead of a coordinator that is still counting.
    let at_work = |turn: &&Turn| {
        turn.parts.iter().any(|(node, part)| part.phase.is_some() && !moment.crashed.contains(node))
    };
    let decisive = shown.iter().rfind(|turn| turn.decides == Some(true));
    let focus = decisive.or(shown.iter().find(at_work)).or(shown.last()).map(|turn| turn.round);
    html! {
        <div class={classes!("course", "rounds", "stacked", is_narrow(moment.size).then_some("narrow"))}>
            <Reel label={ui.t("picture-rounds.about")} focus={focus.unwrap_or(0)}
                class={classes!((moment.size.y > 300.0).then_some("wraps"))}>
                if shown.is_empty() { <p class="idle">{ ui.t("course-idle") }</p> }
                <>{ for shown.iter().map(|turn| card(turn, moment.crashed, Some(turn.round) == focus, &ui)) }</>
            </Reel>
            <aside>
                { key(&ui, "rounds", &[("vote", "v₀"), ("counted", ""), ("ack", "✓"), ("nack", "✗"), ("waiting", "…")]) }
            </aside>
        </div>
    }
}
