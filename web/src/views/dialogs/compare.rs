//! Two branches side by side, from the step at which they part.

use std::ops::ControlFlow;
use std::rc::Rc;

use hearsay_core::export::diagram::{Diagram, time_of};
use hearsay_core::history::Lockstep;
use hearsay_core::sim::{Role, Tick};
use hearsay_core::{Scenario, text};
use yew::prelude::*;

use crate::geometry::{n, point, view_box};
use crate::hooks::{use_size, use_slices};
use crate::pictures::{Window, figure};
use crate::state::{PART, Run, Tree};
use crate::ui::use_ui;
use crate::views::select;

const TOLD: usize = 4;
const LISTED_NODES: usize = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub tree: Tree,
}

struct Comparison {
    runs: [Run; 2],
    lockstep: Lockstep,
    /// Once it is known: the first step that differs, if any.
    difference: ControlFlow<Option<u32>>,
}

impl Comparison {
    fn new(pair: &[Rc<Scenario>; 2]) -> Self {
        let lockstep = Lockstep::new(&pair[0], &pair[1]);
        Self {
            runs: pair.clone().map(Run::unstarted),
            lockstep,
            difference: ControlFlow::Continue(()),
        }
    }

    /// Finds where the runs part, then records them to a little past there.
    fn advance(&mut self) -> bool {
        let ControlFlow::Break(step) = self.difference else {
            self.difference = self.lockstep.play(PART);
            return false;
        };
        self.runs.iter_mut().all(|run| run.compute_part(step.unwrap_or(0) + Run::BESIDE))
    }

    fn parting(&self) -> Option<(u32, Tick)> {
        let step = self.difference.break_value()??;
        Some((step, self.runs.iter().map(|run| run.history().at_step(step).tick).min()?))
    }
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
    let work = use_slices(pair, Comparison::new, Comparison::advance);
    let work = work.borrow();
    let (runs, parting) = (&work.state.runs, work.done.then(|| work.state.parting()).flatten());
    let side = |side: usize| {
        let (setter, pair) = (chosen.setter(), *chosen);
        let choose = Callback::from(move |index| {
            setter.set(if side == 0 { [index, pair[1]] } else { [pair[0], index] })
        });
        html! {
            <section>
                { select(ui.say(&text!("compare-side", side = side + 1)), tree.all.iter().map(|it| it.name.clone()), pair[side], choose) }
                if work.done { <Side run={runs[side].clone()} other={runs[1 - side].clone()} {parting} /> }
            </section>
        }
    };
    let verdict = match parting {
        Some((step, tick)) => text!("compare-parting", step = step, tick = tick),
        None => text!(if work.done { "compare-same" } else { "compare-busy" }),
    };
    html! {
        <>
            <p role="status">{ ui.say(&verdict) }</p>
            <div class="columns scroll" tabindex="0">{ side(0) }{ side(1) }</div>
        </>
    }
}
