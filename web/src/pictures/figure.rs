//! Draws one of the core's figures in the page's colours.

use hearsay_core::export::figure::{Figure, Label, Strokes};
use yew::prelude::*;

use crate::geometry::n;

fn strokes(strokes: &Strokes) -> Html {
    let (pen, colour) = (strokes.pen, strokes.pen.ink.name());
    let style = match pen.width > 0.0 {
        true => format!("stroke:var(--{colour});fill:none"),
        false => format!("fill:var(--{colour})"),
    };
    html! {
        <path {style} d={strokes.path().0} stroke-width={n(pen.width)} opacity={n(pen.opacity)}
            stroke-dasharray={pen.dashes.map(|(dash, gap)| format!("{} {}", n(dash), n(gap)))} />
    }
}

fn label(label: &Label) -> Html {
    html! {
        <text x={n(label.at.x)} y={n(label.at.y)} font-size={n(label.size)}
            font-weight={label.bold.then_some("700")} text-anchor={label.anchor.name()}
            style={format!("fill:var(--{})", label.ink.name())}>{ &label.text }</text>
    }
}

pub fn figure(figure: &Figure) -> Html {
    html! {
        <g class="figure">
            { for figure.strokes.iter().map(strokes) }{ for figure.labels.iter().map(label) }
        </g>
    }
}
