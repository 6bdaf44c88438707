//! Drawings and logs as files.

use std::rc::Rc;

use hearsay_core::export::{self, Drawing, Format, Request};
use hearsay_core::protocols::detectors::hysteresis;
use hearsay_core::sim::{Tick, limits};
use hearsay_core::text;
use hearsay_core::text::Text;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::browser::{drawings, files};
use crate::pictures::View;
use crate::ui::{Ui, use_ui};
use crate::views::{Entry, title_of};

#[derive(Clone, Copy, PartialEq)]
enum Source {
    /// The drawing inside this element, as it looks.
    Screen(&'static str),
    Core(Format),
}

/// The button's label, the file's extension, and its media type.
type Output = (&'static str, &'static str, &'static str);

const SVG: Output = ("SVG", "svg", drawings::SVG);
const PNG: Output = ("PNG", "png", "image/png");

fn make(source: Source, view: &View, [from, to]: [Tick; 2], ui: &Ui) -> Result<String, Text> {
    match source {
        Source::Screen(selector) => drawings::find(selector)
            .and_then(|svg| drawings::serialise(&svg, &title_of(&view.run.scenario, ui)))
            .ok_or(text!("export-failed")),
        Source::Core(format) => {
            let request =
                Request { format, from, to, at: view.position, hidden: view.hidden.to_vec() };
            export::export(&mut view.run.history(), &request, &ui.catalogue)
        }
    }
}

#[component]
pub fn Export(view: &View) -> Html {
    let ui = use_ui();
    let whole = [0, view.run.last_tick()];
    let range = use_state(|| whole);
    let problem = use_state(|| None::<Text>);
    let shared = Rc::new(view.clone());
    let button = |what: &'static str,
                  source: Source,
                  output @ (label, extension, media_type): Output| {
        let (view, sender, range, problem) = (shared.clone(), ui.clone(), *range, problem.setter());
        let name = files::name(&format!("{} {what}", title_of(&view.run.scenario, &ui)), extension);
        let onclick = move |_| {
            let (made, name, problem) =
                (make(source, &view, range, &sender), name.clone(), problem.clone());
            spawn_local(async move {
                let saved = match made {
                    Ok(svg) if output == PNG => {
                        drawings::png(&svg).await.and_then(|png| files::download(&name, &png))
                    }
                    Ok(text) => files::blob(media_type, &text)
                        .and_then(|blob| files::download(&name, &blob)),
                    Err(why) => return problem.set(Some(why)),
                };
                problem.set(saved.err().map(|_| text!("export-failed")));
            });
        };
        let spoken = format!("{}, {label}", ui.t(&format!("export-of-{what}")));
        html! { <button aria-label={spoken} {onclick}>{ label }</button> }
    };
    let row = |what: &'static str, choices: &[(Source, Output)]| {
        html! {
            <div class="toolbar">
                <b>{ ui.t(&format!("export-of-{what}")) }</b>
                <span>{ for choices.iter().map(|&(source, output)| button(what, source, output)) }</span>
            </div>
        }
    };
    let pictures = |source| [(source, SVG), (source, PNG)];
    let drawn = |drawing| pictures(Source::Core(Format::Svg(drawing)));
    let on_screen = |what, selector| match drawings::find(selector) {
        Some(_) => row(what, &pictures(Source::Screen(selector))),
        None => html! { <p>{ ui.t("export-table") }</p> },
    };
    let bound = |end: usize, key| {
        let (setter, next, problem) = (range.setter(), *range, problem.setter());
        let value = next[end].to_string();
        let oninput = move |typed: String| {
            let tick =
                if typed.is_empty() { whole[end] } else { js_sys::parse_float(&typed) as Tick };
            let tick = tick.min(limits::UNTIL);
            problem.set(None);
            setter.set(if end == 0 { [tick, next[1]] } else { [next[0], tick] });
        };
        html! {
            <label>{ ui.t(key) }<Entry name={ui.t(key)} range={(0, limits::UNTIL.into())} {value} {oninput} /></label>
        }
    };
    let tikz = (Source::Core(Format::Tikz), ("TikZ", "tex", "application/x-tex"));
    html! {
        <div class="exports scroll">
            <h3>{ ui.t("export-now") }</h3>
            { on_screen("stage", ".scene") }
            { on_screen("picture", ".pictures .picture") }
            <h3>{ ui.t("export-range") }</h3>
            <div class="range">{ bound(0, "export-from") }{ bound(1, "export-to") }</div>
            if let Some(cause) = (*problem).clone() {
                <p class="problem" role="alert">{ ui.say(&text!("export-refused", cause = cause)) }</p>
            }
            { row("diagram", &[&drawn(Drawing::Diagram)[..], &[tikz]].concat()) }
            if view.run.scenario.setup.params.find(hysteresis::LOW_DOWN).is_some() {
                { row("levels", &drawn(Drawing::Levels)) }
            }
            { row("traffic", &drawn(Drawing::Traffic)) }
            { row("events", &[
                (Source::Core(Format::JsonLines), ("JSON Lines", "jsonl", "application/jsonl")),
                (Source::Core(Format::ShiViz), ("ShiViz", "log", "text/plain")),
            ]) }
        </div>
    }
}
