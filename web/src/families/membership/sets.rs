//! The four sets, in words and as chips.

use hearsay_core::properties::membership::{Label, Sets};
use hearsay_core::sim::{NodeId, NodeSet};
use yew::prelude::*;

use crate::stage::glyph;
use crate::ui::Ui;

/// "1 2 5–9"
pub fn numbers(set: NodeSet) -> String {
    let nodes: Vec<_> = set.iter().map(|NodeId(number)| number).collect();
    let words = nodes.chunk_by(|a, b| a + 1 == *b).map(|row| match row {
        [first, _, _, .., last] => format!("{first}–{last}"),
        _ => row.iter().map(u16::to_string).collect::<Vec<_>>().join(" "),
    });
    words.collect::<Vec<_>>().join(" ")
}

pub fn name(ui: &Ui, label: Label) -> String {
    ui.t(&format!("sets-{}", label.name()))
}

fn filled(sets: Sets) -> impl Iterator<Item = (Label, NodeSet)> {
    Label::ALL.map(|label| (label, sets.get(label))).into_iter().filter(|(_, set)| !set.is_empty())
}

/// One line for each set that is not empty.
pub fn spoken(ui: &Ui, sets: Sets) -> String {
    filled(sets).map(|(label, set)| format!("\n{}: {}", name(ui, label), numbers(set))).collect()
}

fn marked(state: &'static str, title: Option<String>, words: String) -> Html {
    html! {
        <span class={classes!("set", state)} {title}>
            if !glyph(state).is_empty() {
                <svg viewBox="-6 -6 12 12" aria-hidden="true"><path d={glyph(state)} /></svg>
            }
            { words }
        </span>
    }
}

/// The name of a set, with its colour and mark.
pub fn key(ui: &Ui, label: Label) -> Html {
    marked(label.opinion().name(), None, name(ui, label))
}

pub fn chips(ui: &Ui, sets: Sets, everyone: NodeSet) -> Html {
    let lost = everyone - sets.members - sets.outsiders();
    html! {
        <>
            for (label, set) in filled(sets) {
                { marked(label.opinion().name(), Some(name(ui, label)), numbers(set)) }
            }
            if !lost.is_empty() {
                { marked("unknown", None, format!("{} {}", numbers(lost), ui.t("sets-lost"))) }
            }
        </>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_long_rows_of_numbers_are_shortened() {
        let set = [1, 2, 3, 5, 7, 8, 9, 10].map(NodeId).into_iter().collect();
        assert_eq!(numbers(set), "1 2 3 5 7–10");
    }
}
