//! Levels and traffic over time.

use super::figure::{Anchor, Figure, Ink, Label, Pen};
use super::geometry::{Point, Scale, point, staircase};
use crate::history::History;
use crate::order::Order;
use crate::protocols::detectors::hysteresis;
use crate::sim::{Mode, NodeId, Reading, Report, Tick};
use crate::text;
use crate::text::{Catalogue, Text};

const WIDTH: f64 = 900.0;
const LEVEL_HEIGHT: f64 = 190.0;
const MOST_LEVELS: usize = 8;

/// One plot for each detector whose level moves, or for p1's if none does.
pub fn levels(history: &History, from: Tick, to: Tick) -> Result<Figure, Text> {
    let scenario = history.scenario();
    if scenario.setup.params.find(hysteresis::LOW_DOWN).is_none() {
        return Err(text!("export-no-levels", protocol = scenario.protocol.id));
    }
    let samples = || {
        history.log().iter().filter_map(|logged| match logged.report {
            Report::Sampled { peer, reading } => Some(((logged.node, peer), logged.tick, reading)),
            _ => None,
        })
    };
    let mut watched: Vec<_> = samples().filter(|it| it.2 != Reading::FULL).map(|it| it.0).collect();
    watched.order();
    watched.dedup();
    watched.truncate(MOST_LEVELS);
    watched.extend(watched.is_empty().then_some((NodeId(1), None)));
    let mut figure = Figure::new(point(WIDTH, LEVEL_HEIGHT * watched.len() as f64));
    let time = Scale::new(to - from, 44.0, WIDTH - 100.0);
    for (row, &(node, peer)) in watched.iter().enumerate() {
        let top = LEVEL_HEIGHT * row as f64 + 22.0;
        let level = Scale::new(100, top + LEVEL_HEIGHT - 50.0, top + 14.0);
        let own = samples().filter(|it| it.0 == (node, peer) && it.1 <= to).map(|it| (it.1, it.2));
        let curve = [(0, Reading::FULL)].into_iter().chain(own);
        let curve: Vec<_> =
            curve.map(|(tick, it)| (time.at(tick.saturating_sub(from)), it)).collect();
        let name = peer.map_or(node.to_string(), |peer| format!("{peer} → {node}"));
        heading(&mut figure, point(time.from, top - 10.0), &name);
        modes(&mut figure, &curve, time.to, top, level.from);
        for &param in hysteresis::PARAMS {
            let value = scenario.setup.params.get(param) as u8;
            let y = level.at(value);
            figure.draw(
                Pen::line(Ink::Soft, 0.8).dashed(3.0, 4.0),
                [point(time.from, y), point(time.to, y)],
            );
            let tag = format!("{} {value}", param.name);
            figure.label_if_free(Label::new(
                point(time.to + 5.0, y),
                tag,
                Ink::Soft,
                Anchor::Start,
            ));
        }
        let points = curve.iter().map(|&(x, it)| point(x, level.at(it.level)));
        figure.draw(Pen::line(Ink::Blue, 2.0), staircase(points, time.to));
        values_axis(&mut figure, level, time);
        figure.time_axis(time, from.into(), level.from);
    }
    Ok(figure)
}

/// Shades each stretch of the curve in the colour of its mode.
fn modes(figure: &mut Figure, curve: &[(f64, Reading)], end: f64, top: f64, bottom: f64) {
    let mut rest = curve;
    for span in curve.chunk_by(|a, b| a.1.mode == b.1.mode) {
        rest = &rest[span.len()..];
        let (left, right, mode) = (span[0].0, rest.first().map_or(end, |it| it.0), span[0].1.mode);
        let ink = match mode {
            Mode::Connected => Ink::Green,
            Mode::Partial => Ink::Amber,
            Mode::Disconnected => Ink::Red,
        };
        figure.rectangle(Pen::fill(ink).faint(0.1), point(left, top), point(right, bottom));
        if right - left > 11.0 {
            let middle = point(left.midpoint(right), top + 7.0);
            figure.labels.push(Label::new(middle, mode.letter(), ink, Anchor::Middle).bold(11.0));
        }
    }
}

fn heading(figure: &mut Figure, at: Point, text: &str) {
    figure.labels.push(Label::new(at, text, Ink::Ink, Anchor::Start).bold(13.0));
}

fn values_axis(figure: &mut Figure, values: Scale, time: Scale) {
    for value in values.marks(40.0) {
        let at = point(time.from - 5.0, values.at(value));
        figure.labels.push(Label::new(at, value, Ink::Soft, Anchor::End));
    }
}

pub fn traffic(history: &History, from: Tick, to: Tick, words: &Catalogue) -> Figure {
    let mut figure = Figure::new(point(WIDTH, 360.0));
    let steps = history.steps();
    let steps = &steps[..steps.partition_point(|step| step.tick <= to)];
    let time = Scale::new(to - from, 70.0, WIDTH - 24.0);
    let sent = Scale::new(steps.last().map_or(0, |step| step.sent), 330.0, 28.0);
    let earlier = steps.partition_point(|step| step.tick < from).saturating_sub(1);
    let points = steps[earlier..]
        .iter()
        .map(|it| point(time.at(it.tick.saturating_sub(from)), sent.at(it.sent)));
    figure.draw(Pen::line(Ink::Blue, 2.0), staircase(points, time.to));
    heading(&mut figure, point(time.from, 12.0), &words.say(&text!("export-traffic")));
    values_axis(&mut figure, sent, time);
    figure.time_axis(time, from.into(), sent.from);
    figure
}
