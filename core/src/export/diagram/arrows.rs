//! The messages of a diagram.

use super::{Diagram, Framing, time_of};
use crate::export::MOST_ARROWS;
use crate::export::figure::{Anchor, Ink, Label, Pen};
use crate::export::geometry::{Point, point};
use crate::history::{End, History, Journey};

/// Heartbeats are left out beyond this many to a unit of width.
const ROUTINE_DENSITY: f64 = 0.9;
const MOST_LABELLED: usize = 120;
const FAINT: Pen = Pen::line(Ink::Blue, 0.5).faint(0.2);

/// The part of the segment that lies over the lanes.
fn clip(framing: &Framing, from: Point, to: Point) -> Option<[Point; 2]> {
    let (time, (top, bottom)) = (framing.time(), framing.band());
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for (start, travel, low, high) in
        [(from.x, to.x - from.x, time.from, time.to), (from.y, to.y - from.y, top, bottom)]
    {
        let travel = if travel == 0.0 { f64::MIN_POSITIVE } else { travel };
        let (a, b) = ((low - start) / travel, (high - start) / travel);
        (enter, leave) = (enter.max(a.min(b)), leave.min(a.max(b)));
    }
    (enter < leave).then(|| [from.toward(to, enter), from.toward(to, leave)])
}

impl Diagram {
    /// Returns whether routine messages were left out for being too many.
    pub(super) fn messages(&mut self, history: &History, framing: &Framing) -> bool {
        let (from, to) = framing.ticks();
        let last = history.steps().partition_point(|step| step.tick <= to) as u32;
        let visible = || {
            history.journeys(from).filter(|it| {
                it.origin <= last
                    && (framing.shows(it.name.from) || framing.shows(it.name.to))
                    && !framing.hidden.contains(&it.name.kind)
            })
        };
        let mut counts = [0_usize; 2];
        visible().for_each(|journey| counts[usize::from(journey.routine)] += 1);
        let [notable, routine] = counts;
        let left_out = routine as f64 > ROUTINE_DENSITY * framing.size.x;
        self.thinned = notable.div_ceil(MOST_ARROWS).max(1);
        let held = history.held();
        if !left_out {
            for journey in visible().filter(|it| it.routine) {
                self.arrow(history, framing, &journey, held.contains(&journey.name), false);
            }
        }
        for journey in visible().filter(|it| !it.routine).step_by(self.thinned) {
            let labelled = notable <= MOST_LABELLED;
            self.arrow(history, framing, &journey, held.contains(&journey.name), labelled);
        }
        self.pulses(history, framing, last) || left_out
    }

    fn arrow(
        &mut self,
        history: &History,
        framing: &Framing,
        journey: &Journey,
        held: bool,
        labelled: bool,
    ) {
        let Journey { name, routine, origin, end, until } = *journey;
        let from = point(framing.x(time_of(history, origin)), framing.y(name.from));
        let ends =
            if let End::Received(step) = end { time_of(history, step) } else { until.into() };
        let mut to = point(framing.x(ends).max(from.x + 1.0), framing.y(name.to));
        // What never arrives stops short of the lifeline.
        if matches!(end, End::Lost | End::Stuck) {
            to.y -= (to.y - from.y).signum() * framing.pitch() * 0.3;
        }
        let Some(drawn @ [start, tip]) = clip(framing, from, to) else { return };
        let pen = match end {
            _ if held => Pen::line(Ink::Amber, 1.5).dashed(6.0, 4.0),
            End::Lost if routine => Pen { ink: Ink::Red, ..FAINT },
            _ if routine => FAINT,
            End::Lost => Pen::line(Ink::Red, 1.2).dashed(3.0, 3.0),
            End::Stuck => Pen::line(Ink::Soft, 1.0).dashed(6.0, 4.0),
            _ => Pen::line(Ink::Ink, 1.0),
        };
        self.figure.draw(pen, drawn);
        self.arrows.push((drawn, name));
        match end {
            _ if (tip - to).length() > 0.5 => {}
            End::Lost => {
                let (width, reach) = if routine { (0.9, 2.0) } else { (1.8, 3.5) };
                self.figure.cross(Pen::line(Ink::Red, width), tip, reach);
            }
            End::Received(_) if held || !routine => {
                let heading = (to - from).unit();
                self.figure.arrowhead(pen.ink, tip - heading * 2.5, heading, 7.0);
            }
            _ => {}
        }
        if labelled && framing.pitch() >= 20.0 {
            // Between two lifelines, never on one.
            let lanes = ((tip.y - start.y).abs() / framing.pitch()).max(1.0);
            let gaps = (0..lanes.round() as u32).map(|gap| (f64::from(gap) + 0.5) / lanes);
            let label =
                |share| Label::new(start.toward(tip, share), name.kind, pen.ink, Anchor::Middle);
            _ = gaps
                .map(label)
                .any(|label| self.figure.label_if_free(Label { size: 10.0, ..label }));
        }
    }

    /// The radio's: from each sender to each sensor that heard it. Returns
    /// whether they were left out for being too many.
    fn pulses(&mut self, history: &History, framing: &Framing, last: u32) -> bool {
        if !history.scenario().protocol.radio || !framing.hidden.is_empty() {
            return false;
        }
        let first = history.steps().partition_point(|step| step.tick < framing.ticks().0) as u32;
        let place = |step: u32| {
            let node = history.step(step).node.filter(|&node| framing.shows(node))?;
            Some(point(framing.x(time_of(history, step)), framing.y(node)))
        };
        let listeners = (first + 1..=last).filter_map(|step| Some((step, place(step)?)));
        let pairs = listeners.flat_map(|(step, to)| {
            history.sources(step).filter_map(place).map(move |from| (from, to))
        });
        let pairs: Vec<_> =
            pairs.filter(|(from, to)| from.y != to.y).take(MOST_ARROWS + 1).collect();
        if pairs.len() > MOST_ARROWS {
            return true;
        }
        for drawn in pairs.into_iter().filter_map(|(from, to)| clip(framing, from, to)) {
            self.figure.draw(Pen::line(Ink::Ink, 0.8).faint(0.5), drawn);
        }
        false
    }
}
