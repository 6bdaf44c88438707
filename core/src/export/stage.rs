//! The stage at one moment.

use super::Request;
use super::figure::{Anchor, Figure, Ink, Label, Pen};
use super::geometry::{Point, point, ring, travelled};
use crate::Scenario;
use crate::history::History;
use crate::scenario::STAGE_EXTENT;
use crate::sim::{Condition, FlightState, NodeId, NodeView, limits};
use crate::text;
use crate::text::Catalogue;

const SIZE: Point = point(800.0, 540.0);
const MARGIN: Point = point(100.0, 70.0);

/// Where `count` nodes stand unless the scenario says: a ring, or rows for a crowd of sensors.
pub fn places(count: u16) -> Vec<[u16; 2]> {
    let columns = (count * 3 / 2).isqrt();
    let share = |index: u16, of: u16| {
        (u32::from(index) * u32::from(STAGE_EXTENT) / u32::from(of - 1)) as u16
    };
    match count {
        2 => vec![[150, 500], [850, 500]],
        ..=limits::NODES => ring(count.into(), 0.0),
        _ => (0..count)
            .map(|n| [share(n % columns, columns), share(n / columns, count.div_ceil(columns))])
            .collect(),
    }
}

fn points(scenario: &Scenario) -> Vec<Point> {
    let usual = places(scenario.setup.nodes);
    let room = (SIZE - MARGIN * 2.0) * (1.0 / f64::from(STAGE_EXTENT));
    let placed = if scenario.positions.is_empty() { &usual } else { &scenario.positions };
    placed
        .iter()
        .map(|&[x, y]| MARGIN + point(room.x * f64::from(x), room.y * f64::from(y)))
        .collect()
}

fn node(figure: &mut Figure, view: &NodeView, at: Point, radius: f64, words: &Catalogue) {
    let (ink, up) = (Ink::of(view.condition), view.condition == Condition::Up);
    figure.draw(Pen::line(ink, 2.0 * radius).on(2), [at]);
    if !up {
        figure.draw(Pen::line(Ink::Panel, 1.7 * radius).on(3), [at]);
    }
    if view.condition == Condition::Crashed {
        figure.cross(Pen::line(ink, 1.5).on(4), at, 0.6 * radius);
    }
    if radius < 15.0 {
        return;
    }
    figure.labels.push(
        Label::new(at, view.id, if up { Ink::Panel } else { Ink::Ink }, Anchor::Middle).bold(16.0),
    );
    let lines = [
        (!up).then(|| (text!(format!("condition-{}", view.condition.name())), ink)),
        view.decision.map(|value| (text!("decided", value = value), Ink::Green)),
        view.caption.clone().map(|caption| (caption, Ink::Ink)),
    ];
    for (row, (line, ink)) in lines.into_iter().flatten().enumerate() {
        let below = at + point(0.0, radius + 12.0 + 15.0 * row as f64);
        figure
            .labels
            .push(Label { size: 13.0, ..Label::new(below, words.say(&line), ink, Anchor::Middle) });
    }
}

pub fn draw(history: &mut History, request: &Request, words: &Catalogue) -> Figure {
    let position = history.clamp(request.at);
    let (snapshot, points) = (history.snapshot(position), points(history.scenario()));
    let at = |node: NodeId| points[node.index()];
    let radius = (600.0 / points.len() as f64).clamp(6.0, 24.0);
    let mut figure = Figure::new(SIZE);
    let now = words.say(&text!("now", tick = position.tick));
    figure.labels.push(Label::new(point(12.0, 6.0), now, Ink::Soft, Anchor::Start));
    for link in &snapshot.links {
        let (from, to) = (at(link.from), at(link.to));
        let pen = if link.cut {
            Pen::line(Ink::Red, 1.2).dashed(1.0, 6.0)
        } else {
            Pen::line(Ink::Wire, 1.2)
        };
        // Each direction draws the half at its receiver, so a one-way link or cut shows.
        figure.draw(pen, [from.toward(to, 0.5), to]);
    }
    snapshot.nodes.iter().for_each(|view| node(&mut figure, view, at(view.id), radius, words));
    for flight in snapshot.flights.iter().filter(|it| !request.hidden.contains(&it.name.kind)) {
        let share = match flight.state {
            FlightState::Travelling { departed, arrives, .. } => {
                travelled(departed, arrives, position.tick.into())
            }
            _ => 0.5,
        };
        let (from, to) = (at(flight.name.from), at(flight.name.to));
        let heading = (to - from).unit();
        let place = from.toward(to, 0.2 + 0.6 * share) + heading.turned() * 4.0;
        if flight.routine {
            figure.draw(Pen::line(Ink::Blue, 5.0).faint(0.3), [place]);
        } else {
            figure.arrowhead(Ink::Ink, place, heading, 11.0);
            let label =
                Label::new(place - point(0.0, 12.0), flight.name.kind, Ink::Ink, Anchor::Middle);
            figure.label_if_free(label.bold(11.0));
        }
    }
    figure
}
