//! A run in other formats: drawings for course notes, and logs for other tools.

pub mod diagram;
pub mod figure;
pub mod geometry;
mod logs;
mod plots;
mod stage;
mod svg;
mod tikz;

use std::ops::Range;

use diagram::{Diagram, Framing};
use figure::Figure;
pub use stage::places;
pub use svg::escape as escape_xml;

use crate::history::History;
use crate::sim::{Ending, NodeId, Position, Tick};
use crate::text;
use crate::text::{Catalogue, Text};

/// Past this, a drawing is a smear.
pub const MOST_ARROWS: usize = 2000;
/// Past this many events, a log chokes its reader.
pub const MOST_LOGGED: usize = 200_000;
const MOST_LANES: u16 = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drawing {
    Diagram,
    Stage,
    /// Each node's level over time, with the thresholds.
    Levels,
    Traffic,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Svg(Drawing),
    Tikz,
    ShiViz,
    JsonLines,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Request {
    pub format: Format,
    /// The first and the last tick to export.
    pub from: Tick,
    pub to: Tick,
    /// The moment that the stage shows.
    pub at: Position,
    /// Kinds of message to leave out of a drawing.
    pub hidden: Vec<&'static str>,
}

impl Request {
    pub fn whole(format: Format) -> Self {
        Self { format, from: 0, to: Tick::MAX, at: Position::default(), hidden: Vec::new() }
    }
}

/// The export, or why it cannot be made.
pub fn export(history: &mut History, request: &Request, words: &Catalogue) -> Result<String, Text> {
    let last = history.scenario().setup.until - 1;
    let (from, to) = (request.from, request.to.min(last));
    if from > to {
        return Err(text!("export-empty-range", from = from, to = request.to, last = last));
    }
    // A range that starts beyond the record must not pass for an empty one.
    if history.at_tick(from).tick < from
        && let Some(warning) = history.ending().and_then(Ending::warning)
    {
        return Err(warning);
    }
    let drawing = match request.format {
        Format::ShiViz => return Ok(logs::shiviz(logged(history, from, to)?, history, words)),
        Format::JsonLines => {
            return Ok(logs::json_lines(logged(history, from, to)?, history, words));
        }
        Format::Tikz => Drawing::Diagram,
        Format::Svg(drawing) => drawing,
    };
    if drawing != Drawing::Stage {
        // Far enough to see the messages of the range arrive.
        history.at_tick(to.saturating_add(history.scenario().setup.network.delay.most));
    }
    let mut figure = match drawing {
        Drawing::Diagram => whole_diagram(history, from, to, &request.hidden, words)?,
        Drawing::Stage => stage::draw(history, request, words),
        Drawing::Levels => plots::levels(history, from, to)?,
        Drawing::Traffic => plots::traffic(history, from, to, words),
    };
    let scenario = history.scenario();
    figure.title = match scenario.title(words.language).trim() {
        "" => words.say(&scenario.protocol.name()),
        title => title.to_owned(),
    };
    Ok(if request.format == Format::Tikz { tikz::write(&figure) } else { svg::write(&figure) })
}

/// The numbers of the steps in the range.
fn logged(history: &mut History, from: Tick, to: Tick) -> Result<Range<u32>, Text> {
    let first = from.checked_sub(1).map_or(0, |before| history.at_tick(before).step);
    // Computes no further than it takes to refuse.
    let beyond = history.at_step(first + MOST_LOGGED as u32 + 1);
    if beyond.step > first + MOST_LOGGED as u32 && beyond.tick <= to {
        let fits = beyond.tick.saturating_sub(1).max(from);
        return Err(text!("export-too-many-events", limit = MOST_LOGGED, from = from, fits = fits));
    }
    Ok(first + 1..history.at_tick(to).step + 1)
}

fn whole_diagram(
    history: &History,
    from: Tick,
    to: Tick,
    hidden: &[&'static str],
    words: &Catalogue,
) -> Result<Figure, Text> {
    let lanes = history.scenario().setup.nodes.min(MOST_LANES);
    let height = 50.0 + f64::from(lanes) * (360.0 / f64::from(lanes)).clamp(16.0, 56.0);
    // Nothing happens in the rest of a run that has settled.
    let to =
        to.min(history.steps().last().map_or(0, |last| last.tick + last.tick / 10 + 1)).max(from);
    let framing = Framing {
        from: from.into(),
        span: f64::from(to - from + 1),
        first: NodeId(1),
        lanes,
        size: geometry::point(900.0, height),
        hidden: hidden.into(),
    };
    let diagram = Diagram::draw(history, &framing, words);
    if diagram.thinned > 1 {
        let fits = from + (to - from) / (diagram.thinned as Tick + 1);
        return Err(text!("export-too-many-arrows", limit = MOST_ARROWS, from = from, fits = fits));
    }
    Ok(diagram.figure)
}
