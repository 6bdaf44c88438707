//! Two branches side by side, from the step at which they part.

use hearsay_core::export::diagram::{Diagram, time_of};
use hearsay_core::history::first_difference;
use hearsay_core::sim::{Role, Tick};
use hearsay_core::text;
use yew::prelude::*;

use crate::geometry::{n, point, view_box};
use crate::hooks::use_size;
use crate::pictures::{Window, figure};
use crate::state::{Run, Tree};
use crate::ui::use_ui;
use crate::views::select;

const TOLD: usize = 4;
const LISTED_NODES: usize = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tree: Tree,
}

#[derive(PartialEq, Properties)]
struct SideProps {
    run: Run,
    other: Run,
    /// The first step that differs, and the earlier of its two ticks.
    parting: Option<(u32, Tick)>,
}

#[component]
fn Side(&SideProps { ref run, ref other, parting }: &SideProps) -> Html {
    let (ui, frame) = (use_ui(), use_node_ref());
    let size = use_size(&frame);
    let mut history = run.history();
    let (first, tick) = parting.unwrap_or((1, 0));
    let computed = history.steps().len() as u32;
    let drawing = size.map(|size| {
        let window = Window::of(&run.scenario).from(f64::from(tick));
        let framing = window.framing(run.scenario.setup.nodes, size, [].into());
        let time = if first <= computed { time_of(&history, first) } else { tick.into() };
        let (x, (top, bottom)) = (framing.clamped_x(time), framing.band());
        html! {
            <svg viewBox={view_box(size)} role="img" aria-label={ui.t("picture-space-time")}>
                { figure(&Diagram::draw(&history, &framing, &ui.catalogue).figure) }
                if parting.is_some() { <path class="parting" d={format!("M{}V{}", point(x, top), n(bottom))} /> }
            </svg>
        }
    });
    let wanted = |&step: &u32| step == first || history.steps()[step as usize - 1].notable;
    let steps: Vec<_> = (first..=computed).filter(wanted).take(TOLD).collect();
    let told: Vec<_> = steps.into_iter().filter_map(|step| history.explain(step)).collect();
    drop(history);
    let endings = [run, other].map(|run| {
        let Some(outcome) = run.outcome() else { return Vec::new() };
        let properties = outcome.findings.iter().filter(|it| it.role == Role::Property);
        let verdicts = properties
            .map(|it| (ui.say(&it.title()), ui.t(&format!("verdict-{}", it.verdict.name()))));
        let nodes = outcome
            .nodes
            .iter()
            .take(LISTED_NODES)
            .map(|it| (it.id.to_string(), it.output.to_string()));
        verdicts.chain(nodes).chain([(ui.t("traffic-sent"), outcome.sent().to_string())]).collect()
    });
    let (same, different): (Vec<_>, Vec<_>) =
        endings[0].iter().partition(|row| endings[1].contains(row));
    html! {
        <>
            <div class="picture" ref={frame}>{ drawing }</div>
            <ol class="chain">
                for told in told {
                    <li class={(parting.is_some() && told.number == first).then_some("outcome")}>
                        <p><b>{ told.trace.step.tick }</b><span>{ told.narrate(&ui.catalogue) }</span></p>
                    </li>
                }
            </ol>
            <table>
                <caption>{ ui.t(if run.complete { "compare-end" } else { "compare-too-long" }) }</caption>
                for row in different.into_iter().chain(same) {
                    <tr class={(!endings[1].contains(row)).then_some("differs")}><th>{ &row.0 }</th><td>{ &row.1 }</td></tr>
                }
            </table>
        </>
    }
}

#[component]
pub fn Compare(Props { tree }: &Props) -> Html {
    let ui = use_ui();
    let chosen = use_state(|| if tree.shown > 0 { [tree.shown - 1, tree.shown] } else { [0, 1] });
    let pair = chosen.map(|index| tree.all[index.min(tree.all.len() - 1)].scenario.clone());
    let compared = use_memo(pair, |pair| {
        let runs = pair.clone().map(Run::at_once);
        let parting = first_difference(&pair[0], &pair[1]).map(|step| {
            let tick = |run: &Run| {
                let mut history = run.history();
                history.at_step(step).tick
            };
            (step, tick(&runs[0]).min(tick(&runs[1])))
        });
        (runs, parting)
    });
    let (runs, parting) = &*compared;
    let side = |side: usize| {
        let (setter, pair) = (chosen.setter(), *chosen);
        let choose = Callback::from(move |index| {
            setter.set(if side == 0 { [index, pair[1]] } else { [pair[0], index] })
        });
        html! {
            <section>
                { select(ui.say(&text!("compare-side", side = side + 1)), tree.all.iter().map(|it| it.name.clone()), pair[side], choose) }
                <Side run={runs[side].clone()} other={runs[1 - side].clone()} parting={*parting} />
            </section>
        }
    };
    let verdict = parting.map_or(text!("compare-same"), |(step, tick)| {
        text!("compare-parting", step = step, tick = tick)
    });
    html! {
        <>
            <p role="status">{ ui.say(&verdict) }</p>
            <div class="columns scroll" tabindex="0">{ side(0) }{ side(1) }</div>
        </>
    }
}
