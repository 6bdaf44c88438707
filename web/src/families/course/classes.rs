//! The 2×4 table of detector classes, lit by the run so far.

use hearsay_core::analysis::classes::table;
use hearsay_core::protocols::course::detector::Source;
use hearsay_core::sim::{Accuracy, Class, Verdict};
use yew::prelude::*;

use crate::pictures::{Picture, View};
use crate::ui::use_ui;

pub const PICTURE: Picture = Picture { id: "classes", draw };

fn draw(View { run, snapshot, .. }: View) -> Html {
    let verdicts = snapshot.findings.iter().map(|finding| (finding.name, finding.verdict));
    html! {
        <Grid cells={table(&snapshot.findings).unwrap_or_default()} verdicts={Vec::from_iter(verdicts)}
            source={Source::of(&run.scenario.setup.params)} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    cells: Vec<(Class, Verdict)>,
    verdicts: Vec<(&'static str, Verdict)>,
    source: Option<Source>,
}

fn sign(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Holds => "✓",
        Verdict::Pending => "…",
        Verdict::Violated | Verdict::Broken => "✗",
    }
}

#[component]
fn Grid(Props { cells, verdicts, source }: &Props) -> Html {
    let ui = use_ui();
    let heading = |name: &str, scope: &'static str| {
        let verdict = verdicts.iter().find(|it| it.0 == name).map_or(Verdict::Pending, |it| it.1);
        html! {
            <th {scope} class={verdict.name()}><i>{ sign(verdict) }</i>{ " " }{ ui.t(&format!("class-{name}")) }</th>
        }
    };
    let cell = |&(class, verdict): &(Class, Verdict)| {
        let played = *source == Some(Source::Oracle(class));
        html! {
            <td class={classes!(verdict.name(), played.then_some("played"))} data-class={class.symbol()}>
                <b>{ class.symbol() }</b>
                <span>{ sign(verdict) }{ " " }{ ui.t(&format!("classes-fit.{}", verdict.name())) }</span>
                if played { <em>{ ui.t("classes-oracle") }</em> }
            </td>
        }
    };
    html! {
        <div class="course classes">
            <table aria-label={ui.t("picture-classes.about")}>
                <tr>
                    <td>{ ui.t("classes-fit") }</td>
                    { for Accuracy::ALL.map(|accuracy| heading(accuracy.name(), "col")) }
                </tr>
                for row in cells.chunks(Accuracy::ALL.len()) {
                    <tr>{ heading(row[0].0.completeness(), "row") }{ for row.iter().map(cell) }</tr>
                }
            </table>
        </div>
    }
}
