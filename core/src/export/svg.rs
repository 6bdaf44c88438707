//! A figure as an SVG file.

use std::fmt::Write;

use super::figure::{Figure, Ink};
use super::geometry::n;

/// The room for the title.
const HEADING: u8 = 34;

/// For text and for attributes. XML cannot hold control characters at all.
pub fn escape(text: &str) -> String {
    let plain = |c: char| match c {
        '&' | '<' | '>' | '"' | '\'' => format!("&#{};", u32::from(c)),
        _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => " ".to_owned(),
        _ => c.to_string(),
    };
    text.chars().map(plain).collect()
}

pub fn write(figure: &Figure) -> String {
    let (width, height) = (n(figure.size.x), n(figure.size.y + f64::from(HEADING)));
    let (title, ink) = (escape(&figure.title), Ink::Ink.hex());
    let mut out = format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\">\n\
         <title>{title}</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#FFFFFF\"/>\n\
         <text x=\"12\" y=\"22\" font-size=\"16\" font-weight=\"bold\" fill=\"#{ink}\">{title}</text>\n\
         <g transform=\"translate(0 {HEADING})\" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n"
    );
    for strokes in &figure.strokes {
        let (pen, colour) = (strokes.pen, strokes.pen.ink.hex());
        _ = match pen.width > 0.0 {
            true => write!(
                out,
                "<path fill=\"none\" stroke=\"#{colour}\" stroke-width=\"{}\"",
                n(pen.width)
            ),
            false => write!(out, "<path fill=\"#{colour}\""),
        };
        if let Some((dash, gap)) = pen.dashes {
            _ = write!(out, " stroke-dasharray=\"{} {}\"", n(dash), n(gap));
        }
        _ = writeln!(out, " opacity=\"{}\" d=\"{}\"/>", n(pen.opacity), strokes.path().0);
    }
    for label in &figure.labels {
        let halo = if label.ink == Ink::Panel {
            ""
        } else {
            " stroke=\"#FFFFFF\" stroke-width=\"3\" paint-order=\"stroke\""
        };
        _ = writeln!(
            out,
            "<text x=\"{}\" y=\"{}\" font-size=\"{}\" font-weight=\"{}\" text-anchor=\"{}\" fill=\"#{}\"{halo}>{}</text>",
            n(label.at.x),
            n(label.at.y + 0.35 * label.size),
            n(label.size),
            if label.bold { "bold" } else { "normal" },
            label.anchor.name(),
            label.ink.hex(),
            escape(&label.text),
        );
    }
    out + "</g>\n</svg>\n"
}
