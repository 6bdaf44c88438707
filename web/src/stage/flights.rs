//! Messages under way.

use hearsay_core::order::Order;
use hearsay_core::sim::{Datum, FlightState, FlightView, MessageName};
use yew::prelude::*;

use super::Scene;
use crate::geometry::{Path, Point, n, point, travelled};
use crate::state::{Focus, Msg};
use crate::ui::Ui;

const LABEL_HEIGHT: f64 = 19.0;
/// With more messages than this, labels would hide the stage.
const MOST_LABELS: usize = 40;

/// A node sees none of the network, only what it has sent.
fn visible<'a>(scene: &'a Scene) -> impl Iterator<Item = &'a FlightView> {
    let sent_by_viewer = |flight: &&FlightView| scene.viewer.is_none_or(|p| p == flight.name.from);
    let flights = scene.view.snapshot.flights.iter().filter(sent_by_viewer);
    flights.filter(|flight| !scene.view.hidden.contains(&flight.name.kind))
}

/// Its place, on the right of its link so that the two directions stay apart,
/// and its heading. `half` is half the size of what is drawn there.
fn place(scene: &Scene, flight: &FlightView, half: Point) -> (Point, Point) {
    let share = match flight.state {
        FlightState::Travelling { departed, arrives, .. } => {
            travelled(departed, arrives, scene.view.clock)
        }
        FlightState::AtSender => 0.3,
        FlightState::Held => 0.5,
        FlightState::AtReceiver => 0.6,
    };
    let (from, to) = (scene.at(flight.name.from), scene.at(flight.name.to));
    let heading = (to - from).unit();
    let clear =
        heading * (scene.radius + edge(half, heading) + half.y).min((to - from).length() / 2.5);
    ((from + clear).toward(to - clear, share) + heading.turned() * half.y, heading)
}

/// From the centre of a box to its edge, along `heading`.
fn edge(half: Point, heading: Point) -> f64 {
    f64::min(half.x / heading.x.abs(), half.y / heading.y.abs())
}

fn fate(flight: &FlightView) -> &'static str {
    match flight.state {
        FlightState::Travelling { doomed: false, .. } => "travelling",
        FlightState::Travelling { .. } => "doomed",
        _ => "waiting",
    }
}

/// Heartbeats and the like, as faint dots.
pub fn routine(scene: &Scene) -> Html {
    let (mut dots, mut doomed) = (Path::default(), Path::default());
    for flight in visible(scene).filter(|flight| flight.routine && fate(flight) != "waiting") {
        let path = if fate(flight) == "doomed" { &mut doomed } else { &mut dots };
        path.dot(place(scene, flight, half_size(flight)).0);
    }
    html! { <g class="routine"><path d={dots.0} /><path class="doomed" d={doomed.0} /></g> }
}

fn label(flight: &FlightView) -> String {
    let mark = match fate(flight) {
        "doomed" => "✕ ",
        "waiting" => "‖ ",
        _ => "",
    };
    match flight.fields.iter().find(|(name, _)| *name == "value") {
        Some((_, Datum::Int(value))) => format!("{mark}{} {value}", flight.name.kind),
        _ => format!("{mark}{}", flight.name.kind),
    }
}

fn half_size(flight: &FlightView) -> Point {
    match flight.routine {
        true => point(3.0, 3.0),
        false => point(5.0 + 3.7 * label(flight).chars().count() as f64, LABEL_HEIGHT / 2.0),
    }
}

/// The message drawn as a dot or an arrow at `at`; a label takes its own clicks.
pub fn nearest(scene: &Scene, at: Point) -> Option<MessageName> {
    let drawn = visible(scene).filter(|it| !it.routine || fate(it) != "waiting");
    let distances = drawn.map(|it| ((place(scene, it, half_size(it)).0 - at).length(), it.name));
    distances.filter(|it| it.0 < 6.0).min_by(|a, b| a.0.total_cmp(&b.0)).map(|it| it.1)
}

/// The other messages. One whose label would cover another's shows as an arrow alone.
pub fn labelled(scene: &Scene, ui: &Ui) -> Html {
    let mut flights: Vec<_> = visible(scene).filter(|flight| !flight.routine).collect();
    flights.order_by_key(|it| {
        (fate(it) == "waiting", it.name.from, it.name.to, it.name.kind, it.name.number)
    });
    let mut taken: Vec<(Point, f64)> = Vec::new();
    let (mut arrows, mut labels) = (Path::default(), Vec::new());
    for flight in &flights {
        let text = label(flight);
        let corner = half_size(flight);
        let half = corner.x;
        let (at, heading) = place(scene, flight, corner);
        let covers = |&(other, reach): &(Point, f64)| {
            (other.x - at.x).abs() < half + reach && (other.y - at.y).abs() < LABEL_HEIGHT
        };
        // A waiting message may stay for long, so it keeps off the nodes and their captions too.
        let hides = |node: &Point| {
            (node.x - at.x).abs() < half + 50.0
                && (-scene.radius - 8.0..scene.radius + 46.0).contains(&(at.y - node.y))
        };
        let buries = |node: &Point| {
            (node.x - at.x).abs() < half + 0.3 * scene.radius
                && (node.y - at.y).abs() < 0.8 * scene.radius
        };
        let in_the_way = scene
            .points
            .iter()
            .any(|node| buries(node) || fate(flight) == "waiting" && hides(node));
        if flights.len() > MOST_LABELS || in_the_way || taken.iter().any(covers) {
            arrows.arrowhead(at + heading * 4.0, heading, 8.0);
            continue;
        }
        taken.push((at, half));
        let mut nose = Path::default();
        nose.arrowhead(heading * (edge(corner, heading) + 7.0), heading, 9.0);
        let focus = Some(Focus::Message(flight.name));
        let class =
            classes!("flight", fate(flight), (scene.view.focus == focus).then_some("picked"));
        labels.push(html! {
            <g {class}
                transform={at.translate()} onpointerdown={ui.map(move |event: PointerEvent| {
                    event.stop_propagation();
                    Msg::Focus(focus.clone())
                })}>
                <title>{ format!("{}  {}", flight.name, Datum::Record(flight.fields.clone())) }</title>
                <path d={nose.0} />
                <rect x={n(-corner.x)} y={n(-corner.y)} width={n(2.0 * half)} height={n(LABEL_HEIGHT)} rx="5" />
                <text>{ text }</text>
            </g>
        });
    }
    html! { <g><path class="unlabelled" d={arrows.0} />{ for labels }</g> }
}
