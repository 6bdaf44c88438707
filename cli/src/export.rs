//! `hearsay export`: a scenario, a drawing or a log.

use clap::{Args, ValueEnum};
use hearsay_core::export::{self, Drawing, Request};
use hearsay_core::history::History;
use hearsay_core::sim::{Ending, ProtocolInfo, Tick};
use hearsay_core::text::{Catalogue, Language};

use crate::{input, report};

#[derive(Args)]
pub struct Options {
    /// A file, `-`, a share link, or a built-in scenario's name
    input: String,
    #[arg(long, value_enum, default_value = "toml")]
    format: Format,
    /// What an SVG shows [default: diagram]
    #[arg(long, value_enum)]
    view: Option<View>,
    /// The first tick to export
    #[arg(long, value_name = "TICK")]
    from: Option<Tick>,
    /// The last tick to export
    #[arg(long, value_name = "TICK")]
    to: Option<Tick>,
    /// The tick that the stage shows [default: a link's position, or the end]
    #[arg(long, value_name = "TICK")]
    at: Option<Tick>,
    /// Kinds of message to leave out of a drawing, such as HEARTBEAT
    #[arg(long, value_name = "KIND", value_delimiter = ',')]
    hide: Vec<String>,
    /// The language of titles and narration
    #[arg(long, default_value = "en", value_parser = ["en", "fr"])]
    language: String,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Format {
    /// A scenario file, with its defaults spelt out
    Toml,
    /// A drawing
    Svg,
    /// The space-time diagram as a LaTeX document
    Tikz,
    /// A log with vector clocks, for ShiViz
    Shiviz,
    /// One JSON object for each event
    Jsonl,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum View {
    /// The space-time diagram
    Diagram,
    /// The nodes and links at one moment
    Stage,
    /// Resource levels and modes over time
    Levels,
    /// Messages sent over time
    Traffic,
}

fn kind(protocol: &ProtocolInfo, name: &str) -> Result<&'static str, String> {
    let known: Vec<_> = (protocol.kinds)().iter().map(|kind| kind.name).collect();
    let found = known.iter().find(|kind| kind.eq_ignore_ascii_case(name.trim()));
    found.copied().ok_or_else(|| format!("--hide {name}: {} has {}", protocol.id, known.join(", ")))
}

impl Options {
    /// An option that would have no effect is a mistake.
    fn check(&self) -> Result<(), String> {
        let stage = self.view == Some(View::Stage);
        let draws_messages = matches!(self.format, Format::Svg | Format::Tikz)
            && !matches!(self.view, Some(View::Levels | View::Traffic));
        let mistakes = [
            (
                self.view.is_some_and(|view| view != View::Diagram) && self.format != Format::Svg,
                "this --view needs --format svg",
            ),
            (self.at.is_some() && !stage, "--at needs --view stage"),
            (
                self.from.or(self.to).is_some() && (stage || self.format == Format::Toml),
                "--from and --to apply to diagrams, plots and logs",
            ),
            (
                !self.hide.is_empty() && !draws_messages,
                "--hide applies to the diagram and the stage",
            ),
        ];
        mistakes.into_iter().find(|it| it.0).map_or(Ok(()), |it| Err(it.1.to_owned()))
    }

    pub fn run(&self) -> Result<String, String> {
        self.check()?;
        let link = input::read(&self.input)?;
        let format = match (self.format, self.view.unwrap_or(View::Diagram)) {
            (Format::Toml, _) => return Ok(link.scenario.to_toml()),
            (Format::Tikz, _) => export::Format::Tikz,
            (Format::Shiviz, _) => export::Format::ShiViz,
            (Format::Jsonl, _) => export::Format::JsonLines,
            (Format::Svg, View::Diagram) => export::Format::Svg(Drawing::Diagram),
            (Format::Svg, View::Stage) => export::Format::Svg(Drawing::Stage),
            (Format::Svg, View::Levels) => export::Format::Svg(Drawing::Levels),
            (Format::Svg, View::Traffic) => export::Format::Svg(Drawing::Traffic),
        };
        let hidden = self.hide.iter().map(|name| kind(link.scenario.protocol, name));
        let hidden = hidden.collect::<Result<_, _>>()?;
        let mut history = History::new(link.scenario);
        let at = match self.at {
            Some(tick) => history.at_tick(tick),
            None if link.position.step == 0 && self.view == Some(View::Stage) => history.end(),
            None => link.position,
        };
        let (from, to) = (self.from.unwrap_or(0), self.to.unwrap_or(Tick::MAX));
        let words = Catalogue::new(Language::from_tag(&self.language).unwrap_or_default(), &[]);
        let request = Request { format, from, to, at, hidden };
        let exported = export::export(&mut history, &request, &words).map_err(|why| {
            let ranged = why.key.starts_with("export-too-many");
            format!("{why}{}", if ranged { " (--from and --to)" } else { "" })
        })?;
        let last = if self.view == Some(View::Stage) { at.tick } else { to };
        if let Some(warning) = history.ending().and_then(Ending::warning)
            && history.end().tick <= last
        {
            report::warn(warning);
        }
        Ok(exported)
    }
}
