//! The lifelines of a diagram, and what happens on them.

use super::{Diagram, Framing, spread, time_of};
use crate::export::figure::{Anchor, Ink, Label, Pen};
use crate::export::geometry::{Point, point};
use crate::history::{History, Sight};
use crate::sim::{Condition, NodeId, NodeSet};

const DIAMOND: &[(f64, f64)] = &[(0.0, -1.3), (1.1, 0.0), (0.0, 1.3), (-1.1, 0.0)];
const SQUARE: &[(f64, f64)] = &[(-0.8, -0.8), (0.8, -0.8), (0.8, 0.8), (-0.8, 0.8)];
const UPWARD: &[(f64, f64)] = &[(0.0, -1.1), (1.1, 0.9), (-1.1, 0.9)];
const DOWNWARD: &[(f64, f64)] = &[(-1.1, -0.9), (1.1, -0.9), (0.0, 1.1)];

/// The dashes tell the condition too, for those who cannot tell the colours apart.
fn pen(condition: Condition) -> Pen {
    let pen = Pen::line(Ink::of(condition), 2.0);
    match condition {
        Condition::Up => Pen::line(Ink::Soft, 1.3),
        Condition::Crashed => Pen::line(Ink::Red, 0.8).dashed(1.0, 6.0),
        Condition::OffAir => pen.dashed(0.1, 5.0),
        Condition::Disconnected => pen.dashed(6.0, 6.0),
        Condition::PartlyConnected => pen.dashed(14.0, 4.0),
        Condition::CutOff => pen,
        Condition::Paused => Pen::line(Ink::Wire, 6.0),
    }
}

fn names(nodes: impl IntoIterator<Item = NodeId>) -> String {
    let names: Vec<_> = nodes.into_iter().map(|node| node.to_string()).collect();
    match &names[..] {
        [first, _, _, _, .., last] => format!("{first}…{last} ({})", names.len()),
        few => few.join(" "),
    }
}

/// Remembers where marks stand, so that a crowd of them costs one. Marks come
/// from left to right, so each lane needs only the last cell of each sort.
struct Cells {
    width: f64,
    first: NodeId,
    /// For the network's own lane, then for those of the nodes shown.
    last: Vec<[Option<i32>; 2 * Ink::PALETTE.len()]>,
}

impl Cells {
    fn new(framing: &Framing, width: f64) -> Self {
        let last = vec![Default::default(); usize::from(framing.lanes) + 1];
        Self { width, first: framing.first, last }
    }

    /// Whether the cell at `x` was still free of that sort of mark.
    fn claim(&mut self, sort: u8, node: Option<NodeId>, x: f64) -> bool {
        let lane = node.map_or(0, |node| node.0 - self.first.0 + 1);
        let cell = (x / self.width) as i32;
        self.last[usize::from(lane)][usize::from(sort)].replace(cell) != Some(cell)
    }
}

impl Diagram {
    pub(super) fn lifelines(&mut self, history: &History, framing: &Framing) {
        let time = framing.time();
        let mut runs: Vec<_> = framing.nodes().map(|_| (time.from, Condition::Up)).collect();
        for landmark in history.landmarks().all.iter().filter(|it| framing.shows(it.node)) {
            let Sight::Condition(next) = landmark.sight else { continue };
            let (x, y) =
                (framing.clamped_x(time_of(history, landmark.step)), framing.y(landmark.node));
            let (since, condition) = &mut runs[usize::from(landmark.node.0 - framing.first.0)];
            if x - *since >= 1.0 {
                self.figure.draw(pen(*condition), [point(*since, y), point(x, y)]);
                *since = x;
            }
            *condition = next;
        }
        let every = (12.0 / framing.pitch()).ceil() as u16;
        for (node, (since, condition)) in framing.nodes().zip(runs) {
            let y = framing.y(node);
            if since < time.to {
                self.figure.draw(pen(condition), [point(since, y), point(time.to, y)]);
            }
            if (node.0 - framing.first.0).is_multiple_of(every) {
                let name = Label::new(point(time.from - 7.0, y), node, Ink::Ink, Anchor::End);
                self.figure.labels.push(name.bold(12.0));
            }
        }
    }

    pub(super) fn landmarks(&mut self, history: &History, framing: &Framing) {
        let (from, to) = framing.ticks();
        let all = &history.landmarks().all;
        let within =
            all[all.partition_point(|it| it.tick < from)..].iter().take_while(|it| it.tick <= to);
        let mut cells = Cells::new(framing, 5.0);
        let reach = (framing.pitch() * 0.4).min(5.5);
        for landmark in within.filter(|it| framing.shows(it.node)) {
            let time = time_of(history, landmark.step);
            let at = point(framing.x(time), framing.y(landmark.node));
            let doubted = |mark: &str, nodes: NodeSet| format!("{mark}{}", names(nodes));
            let (ink, corners, words): (_, &[(f64, f64)], _) = match landmark.sight {
                // A sensor may have decided a flag, which the log holds as a number.
                Sight::Decided(_) if history.scenario().protocol.radio => {
                    (Ink::Green, DIAMOND, None)
                }
                Sight::Decided(value) => (Ink::Green, DIAMOND, value.map(|it| it.to_string())),
                Sight::Delivered(value) => (Ink::Green, DIAMOND, Some(value.to_string())),
                Sight::View => (Ink::Violet, SQUARE, None),
                Sight::Mode(mode) => (Ink::Amber, SQUARE, Some(mode.letter().to_owned())),
                Sight::Suspects(nodes) => (Ink::Red, UPWARD, Some(doubted("?", nodes))),
                Sight::Trusts(nodes) => (Ink::Blue, DOWNWARD, Some(doubted("+", nodes))),
                Sight::Condition(Condition::Crashed) => (Ink::Red, &[], None),
                Sight::Condition(_) => continue,
            };
            let sort = 2 * ink as u8 + u8::from(corners.is_empty());
            if !framing.holds(time) || !cells.claim(sort, Some(landmark.node), at.x) {
                continue;
            }
            if corners.is_empty() {
                self.figure.cross(Pen::line(ink, 2.6).on(3), at, reach);
            } else {
                let outline = corners.iter().map(|&(x, y)| at + point(x, y) * reach);
                let layer = if ink == Ink::Green { 4 } else { 3 };
                self.figure.draw(Pen::fill(ink).on(layer), outline.collect::<Vec<_>>());
            }
            self.dots.push((at, landmark.step));
            if let Some(words) = words.filter(|_| framing.pitch() >= 16.0 && self.dots.len() < 300)
            {
                self.figure.label_if_free(
                    Label::new(at + point(6.0, -7.0), words, ink, Anchor::Start).bold(11.0),
                );
            }
        }
    }

    pub(super) fn steps(&mut self, history: &History, framing: &Framing, routine: bool) {
        let (from, to) = framing.ticks();
        let steps = history.steps();
        let first = steps.partition_point(|step| step.tick < from);
        let within = &steps[first..steps.partition_point(|step| step.tick <= to)];
        let routine =
            routine && within.len() as f64 <= framing.size.x * f64::from(framing.lanes) / 12.0;
        let mut cells = Cells::new(framing, 2.5);
        let mut number = first as u32;
        let (top, time) = (framing.band().0, framing.time());
        for tick in within.chunk_by(|a, b| a.tick == b.tick) {
            for (rank, step) in tick.iter().enumerate() {
                number += 1;
                let x = framing.x(spread(step.tick, rank, tick.len()));
                let sort = u8::from(step.notable) + u8::from(step.scripted);
                if !(step.notable || routine)
                    || !(time.from..=time.to).contains(&x)
                    || step.node.is_some_and(|node| !framing.shows(node))
                    || !cells.claim(sort, step.node, x)
                {
                    continue;
                }
                let at = point(x, step.node.map_or(top + 2.0, |node| framing.y(node)));
                self.event(at, step.scripted, step.notable, framing.pitch());
                self.dots.push((at, number));
            }
        }
    }

    fn event(&mut self, at: Point, scripted: bool, notable: bool, pitch: f64) {
        if scripted {
            let flag = DOWNWARD.iter().map(|&(x, y)| at + point(x, y - 1.4) * 4.0);
            self.figure.draw(Pen::fill(Ink::Amber).on(2), flag.collect::<Vec<_>>());
        } else if notable {
            self.figure.draw(Pen::line(Ink::Blue, (pitch * 0.4).min(5.5)).on(2), [at]);
        } else {
            self.figure.draw(Pen::line(Ink::Soft, 3.0).on(2), [at]);
        }
    }

    pub(super) fn splits(&mut self, history: &History, framing: &Framing) {
        let (splits, (top, bottom)) = (&history.landmarks().splits, framing.band());
        for (index, (tick, islands)) in splits.iter().enumerate().filter(|it| it.1.1.len() > 1) {
            let left = framing.clamped_x((*tick).into());
            let right = splits
                .get(index + 1)
                .map_or(framing.time().to, |it| framing.clamped_x(it.0.into()));
            if right > left {
                self.figure.rectangle(
                    Pen::fill(Ink::Violet).faint(0.1),
                    point(left, top),
                    point(right, bottom),
                );
                let groups: Vec<_> =
                    islands.iter().take(6).map(|it| names(it.iter().copied())).collect();
                let label = Label::new(
                    point(left + 8.0, 7.0),
                    groups.join(" | "),
                    Ink::Violet,
                    Anchor::Start,
                );
                self.figure.label_if_free(label.bold(11.0));
            }
        }
    }
}
