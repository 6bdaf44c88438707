//! A figure as a LaTeX document with one TikZ picture. It needs only what every
//! TeX installation has.

use std::fmt::Write;

use super::figure::{Anchor, Figure, Ink};
use super::geometry::{Point, n};

/// Points to a unit of the figure, which makes it as wide as a page of text.
const UNIT: f64 = 0.5;
/// The accented letters that LaTeX's default font can set.
const LETTERS: &str =
    "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿŒœČčŠšŽžŁłŘřĚěŃńŚśŹźŻż";
const LONGEST_TITLE: usize = 120;

fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
            '\\' => out += "\\textbackslash{}",
            '^' => out += "\\textasciicircum{}",
            '~' => out += "\\textasciitilde{}",
            '<' => out += "\\textless{}",
            '>' => out += "\\textgreater{}",
            '|' => out += "\\textbar{}",
            '"' | '”' | '»' => out += "''",
            '“' | '«' => out += "``",
            '’' => out += "'",
            '‘' | '`' => out += "{}`{}",
            '-' => out += "-{}",
            '–' | '—' => out += "--",
            '…' => out += "\\dots{}",
            '·' => out += "$\\cdot$",
            '→' => out += "$\\rightarrow$",
            '◇' => out += "$\\diamond$",
            'δ' => out += "$\\delta$",
            _ if c.is_whitespace() || c.is_control() => out.push(' '),
            _ if c.is_ascii() || LETTERS.contains(c) => out.push(c),
            _ => out += "{?}",
        }
    }
    out
}

fn at(point: Point) -> String {
    format!("({},{})", n(point.x), n(point.y))
}

fn font(size: f64, bold: bool) -> String {
    // The sizes that the default fonts come in.
    let size = ((size * UNIT).round() as u8).clamp(5, 10);
    format!("font=\\fontsize{{{size}}}{{{size}}}\\sffamily{}", if bold { "\\bfseries" } else { "" })
}

pub fn write(figure: &Figure) -> String {
    let mut out = format!(
        "% To use the picture in your notes, copy the tikzpicture and load the tikz package.\n\
         \\documentclass{{article}}\n\\usepackage[utf8]{{inputenc}}\n\\usepackage{{tikz}}\n\
         \\usepackage[paperwidth={}pt,paperheight={}pt,margin=8pt]{{geometry}}\n\
         \\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n\
         \\begin{{tikzpicture}}[x={unit}pt,y=-{unit}pt,line cap=round,line join=round,inner sep=0.4pt]\n",
        n(figure.size.x * UNIT + 20.0),
        n(figure.size.y * UNIT + 44.0),
        unit = n(UNIT),
    );
    for (name, hex) in Ink::PALETTE {
        _ = writeln!(out, "\\definecolor{{hearsay{name}}}{{HTML}}{{{hex}}}");
    }
    let title: String = figure.title.chars().take(LONGEST_TITLE).collect();
    _ = writeln!(out, "\\useasboundingbox (0,-34) rectangle {};", at(figure.size));
    _ = writeln!(
        out,
        "\\node[anchor=west,{}] at (12,-16) {{{}}};",
        font(16.0, true),
        escape(&title)
    );
    for strokes in &figure.strokes {
        let pen = strokes.pen;
        let mut style = format!("hearsay{},opacity={}", pen.ink.name(), n(pen.opacity));
        _ = write!(style, ",line width={}pt", n(pen.width * UNIT));
        if let Some((dash, gap)) = pen.dashes {
            _ = write!(style, ",dash pattern=on {}pt off {}pt", n(dash * UNIT), n(gap * UNIT));
        }
        let command = if pen.width > 0.0 { "draw" } else { "fill" };
        // TeX is slow on long paths.
        for outlines in strokes.outlines.chunks(20) {
            _ = write!(out, "\\{command}[{style}]");
            for outline in outlines {
                let dot = outline.first().filter(|_| outline.len() == 1);
                let corners: Vec<_> = outline.iter().chain(dot).copied().map(at).collect();
                _ = write!(out, "\n  {}", corners.join("--"));
            }
            out += ";\n";
        }
    }
    for label in &figure.labels {
        let anchor = match label.anchor {
            Anchor::Start => "west",
            Anchor::Middle => "center",
            Anchor::End => "east",
        };
        _ = writeln!(
            out,
            "\\node[anchor={anchor},text=hearsay{},fill=white,fill opacity=0.7,text opacity=1,{}] at {} {{{}}};",
            label.ink.name(),
            font(label.size, label.bold),
            at(label.at),
            escape(&label.text),
        );
    }
    out + "\\end{tikzpicture}\n\\end{document}\n"
}
