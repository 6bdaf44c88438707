//! The space-time diagram, in step with the stage.

use std::cell::RefCell;
use std::rc::Rc;

use hearsay_core::Scenario;
use hearsay_core::export::diagram::{Diagram, Framing, Pick, time_of};
use hearsay_core::sim::NodeId;
use yew::prelude::*;

use super::figure::figure;
use super::{Picture, View};
use crate::geometry::{Path, Point, n, point, view_box};
use crate::hooks::{arrow, use_drag};
use crate::state::{Focus, Go, Msg, Run};
use crate::ui::use_ui;
use crate::views::{Icon, icon_button};

pub const PICTURE: Picture =
    Picture { id: "space-time", draw: |view| html! { <SpaceTime ..view /> } };

const LEAST_PITCH: f64 = 8.0;
const ZOOM: f64 = 1.6;
/// The column of buttons.
const TOOLS: f64 = 32.0;

/// The part of the run in view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Window {
    pub from: f64,
    pub span: f64,
    /// The top lane, from 0.
    lane: f64,
    until: f64,
}

impl Window {
    /// Wide enough for a few rounds of messages.
    pub fn of(scenario: &Scenario) -> Self {
        let until = f64::from(scenario.setup.until);
        let hop = if scenario.protocol.radio { 2 } else { scenario.setup.network.delay.most };
        Self { from: 0.0, span: 7.0 * f64::from(hop), lane: 0.0, until }.bounded()
    }

    fn bounded(self) -> Self {
        let span = self.span.max(2.0).min(self.until);
        Self { span, from: self.from.min(self.until - span).max(0.0), ..self }
    }

    /// `fixed` keeps its place on the screen.
    fn zoomed(self, factor: f64, fixed: f64) -> Self {
        let span = Self { span: self.span / factor, ..self }.bounded().span;
        Self { from: fixed - (fixed - self.from) * span / self.span, span, ..self }.bounded()
    }

    /// With `time` near the left edge.
    pub fn from(self, time: f64) -> Self {
        Self { from: time - 0.15 * self.span, ..self }.bounded()
    }

    /// Turns the page if `time` is off it.
    pub fn showing(self, time: f64) -> Self {
        let share = (time - self.from) / self.span;
        let from = match share {
            0.0..=0.97 => self.from,
            ..0.0 if share > -0.5 => time - 0.75 * self.span,
            _ => time - 0.25 * self.span,
        };
        Self { from, ..self }.bounded()
    }

    pub fn framing(self, nodes: u16, size: Point, hidden: Rc<[&'static str]>) -> Framing {
        let lanes = (((size.y - 40.0) / LEAST_PITCH) as u16).clamp(1, nodes);
        let first = NodeId((self.lane.round() as u16).min(nodes - lanes) + 1);
        Framing { from: self.from, span: self.span, first, lanes, size, hidden }
    }
}

/// The causal past of the step in focus, or the message in focus.
fn highlight(run: &Run, focus: &Focus, framing: &Framing, diagram: &Diagram) -> Html {
    let history = run.history();
    let (mut past, mut chosen) = (Path::default(), Path::default());
    if let Some(frontier) = focus.step().and_then(|step| history.past(step)).map(|it| it.frontier) {
        let (left, pitch) = (framing.time().from, framing.pitch());
        for node in framing.nodes().filter(|&node| frontier[node] > 0) {
            let right = framing.clamped_x(time_of(&history, frontier[node]));
            let width = if right > left { right + 4.0 - left } else { 0.0 };
            past.rectangle(point(left, framing.y(node) - pitch / 2.0), point(width, pitch));
        }
    }
    let steps = match focus {
        Focus::Step(step) => vec![*step],
        Focus::Why(step, witnesses) => {
            history.why(*step, witnesses).steps.iter().map(|it| it.0).collect()
        }
        Focus::Message(name) => {
            let arrows = diagram.arrows.iter().filter(|arrow| arrow.1 == *name);
            arrows.for_each(|&([from, to], _)| chosen.line(from, to));
            Vec::new()
        }
    };
    let place = |step: u32| {
        let (node, time) = (history.steps().get(step as usize - 1)?.node?, time_of(&history, step));
        framing.shows(node).then(|| point(framing.x(time), framing.y(node)))
    };
    let mut rings = Path::default();
    for (&step, at) in steps.iter().filter_map(|step| Some((step, place(*step)?))) {
        rings.dot(at);
        let sources = history.sources(step).filter(|source| steps.contains(source));
        sources.filter_map(place).for_each(|from| chosen.line(from, at));
    }
    html! {
        <g class="highlight">
            <path class="past" d={past.0} /><path class="chosen" d={chosen.0} /><path class="rings" d={rings.0} />
        </g>
    }
}

#[component]
fn SpaceTime(View { run, position, focus, hidden, size, clock, .. }: &View) -> Html {
    let (ui, drag, redraw) = (use_ui(), use_drag::<Window>(), use_force_update());
    let fresh = Window::of(&run.scenario);
    let window = use_memo((run.scenario.protocol.id, fresh), |_| RefCell::new(fresh));
    let exact = (position.step > 0).then(|| time_of(&run.history(), position.step));
    let now = exact.map_or(*clock, |exact| exact.max(*clock));
    // It follows the position when that moves, and otherwise stays where it was put.
    use_memo((*position, fresh), |_| window.replace_with(|it| it.showing(now)));

    use_memo(focus.clone(), |focus| {
        let Some(Focus::Why(step, witnesses)) = focus else { return };
        let history = run.history();
        let first = history.why(*step, witnesses).steps.first().map_or(*step, |it| it.0);
        let (from, to) = (time_of(&history, first), time_of(&history, *step));
        let margin = 0.08 * (to - from) + 1.0;
        window.replace_with(|it| {
            Window { from: from - margin, span: to - from + 2.0 * margin, ..*it }.bounded()
        });
    });

    let shown = *window.borrow();
    let nodes = run.scenario.setup.nodes;
    let framing = shown.framing(nodes, *size - point(TOOLS, 0.0), hidden.clone());
    let inputs = (run.clone(), framing.clone(), ui.clone());
    let drawn = use_memo(inputs.clone(), |_| {
        let diagram = Diagram::draw(&run.history(), &framing, &ui.catalogue);
        (figure(&diagram.figure), diagram)
    });
    let lit = use_memo((inputs, focus.clone()), |_| {
        focus.as_ref().map(|focus| highlight(run, focus, &framing, &drawn.1)).unwrap_or_default()
    });

    let set = Callback::from(move |next: Window| {
        window.replace(next.bounded());
        redraw.force_update();
    });
    let (unit, pitch, last_lane) =
        (framing.time().unit(), framing.pitch(), f64::from(nodes - framing.lanes));
    let panned = move |held: Window, shift: Point| Window {
        from: held.from - shift.x / unit,
        lane: (held.lane - shift.y / pitch).clamp(0.0, last_lane),
        ..held
    };
    let onwheel = set.reform({
        let (drag, framing) = (drag.clone(), framing.clone());
        move |event: WheelEvent| {
            event.prevent_default();
            let factor = ZOOM.powf(-event.delta_y().clamp(-100.0, 100.0) / 100.0);
            let zoomed = shown.zoomed(factor, framing.time_at(drag.locate(&event).x));
            panned(zoomed, point(-event.delta_x(), 0.0))
        }
    });
    let pan = set.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let Some(shift) = arrow(&event) else { return };
        event.prevent_default();
        pan.emit(panned(shown, shift * -60.0));
    };
    let onpointerup = drag.on_click(ui.map({
        let (drawn, framing) = (drawn.clone(), framing.clone());
        move |at: Point| match drawn.1.pick(at) {
            Some(Pick::Step(step)) => Msg::Focus(Some(Focus::Step(step))),
            Some(Pick::Message(name)) => Msg::Focus(Some(Focus::Message(name))),
            None => Msg::Go(Go::Tick(framing.time_at(at.x).max(framing.from) as u32)),
        }
    }));
    let centre = now.clamp(shown.from, shown.from + shown.span);
    let tool = |icon, key, factor| {
        icon_button(icon, ui.t(key), set.reform(move |_| shown.zoomed(factor, centre)))
    };
    let (x, (top, bottom)) = (framing.clamped_x(now), framing.band());
    html! {
        <>
            <svg ref={drag.svg.clone()} class="space-time takes-arrows" viewBox={view_box(*size)}
                tabindex="0" role="img" aria-label={ui.t("picture-space-time.about")}
                data-from={n(shown.from)} data-span={n(shown.span)}
                onpointerdown={drag.grab(shown)} onpointercancel={drag.on_release(&ui)}
                onpointermove={drag.on_shift(set.reform(move |(held, shift)| panned(held, shift)))}
                {onpointerup} {onwheel} {onkeydown}>
                { drawn.0.clone() }
                <g class="present">
                    <rect x={n(x + 6.0)} y={n(top)} width={n((framing.time().to - x).max(0.0))} height={n(bottom - top)} />
                    if centre == now { <path d={format!("M{}V{}", point(x, top), n(bottom))} /> }
                </g>
                <svg x={n(framing.time().from)} width={n(framing.time().to - framing.time().from + 6.0)}>
                    <g transform={point(-framing.time().from, 0.0).translate()}>{ Html::clone(&lit) }</g>
                </svg>
            </svg>
            <div class="zoom">
                { tool(Icon::Plus, "zoom-in", ZOOM) }
                { tool(Icon::Minus, "zoom-out", 1.0 / ZOOM) }
                { tool(Icon::Fit, "zoom-all", 1e-12) }
            </div>
        </>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const WINDOW: Window = Window { from: 100.0, span: 200.0, lane: 0.0, until: 1000.0 };

    #[test]
    fn zooming_keeps_the_pointer_on_its_tick_and_stays_in_the_run() {
        assert_eq!(WINDOW.zoomed(2.0, 200.0), Window { from: 150.0, span: 100.0, ..WINDOW });
        assert_eq!(WINDOW.zoomed(0.01, 200.0), Window { from: 0.0, span: 1000.0, ..WINDOW });
    }

    #[test]
    fn the_window_moves_only_when_the_position_leaves_it() {
        assert_eq!(WINDOW.showing(250.0), WINDOW);
        assert_eq!(WINDOW.showing(600.0).from, 550.0);
        assert_eq!(WINDOW.showing(999.0).from, 800.0);
    }
}
