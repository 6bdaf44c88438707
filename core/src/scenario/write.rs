//! Writes a scenario file. Defaults that affect the run are spelt out, so that
//! the file says all there is to know.

use std::fmt::Write;

use toml_writer::{TomlStringBuilder, TomlWrite};

use super::{FORMAT_VERSION, Scenario, Wording, default_values, network, spelling};
use crate::fields;
use crate::sim::{Datum, Position, Variables};

impl Scenario {
    pub fn to_toml(&self) -> String {
        let setup = &self.setup;
        let shows_values =
            self.protocol.uses_values || setup.values != default_values(self.protocol, setup.nodes);
        let positions = Datum::list(self.positions.iter().map(|&place| Datum::list(place)));
        let run = fields![
            protocol = self.protocol.id,
            variant = setup.variant,
            nodes = setup.nodes,
            seed = setup.seed as i64,
            until = setup.until,
            progress_by = self.progress_by,
            values = shows_values.then(|| Datum::list(setup.values.iter().copied())),
            positions = (!self.positions.is_empty()).then_some(positions),
            picture = self.picture,
        ];
        let mut out = String::new();
        for part in [fields![version = FORMAT_VERSION], wording(&self.wording), run] {
            table(&mut out, "", part);
        }
        table(&mut out, "[network]", network::spell(self));
        table(&mut out, "[params]", setup.params.fields());
        for (code, translated) in &self.translations {
            table(&mut out, &format!("[translations.{code}]"), wording(translated));
        }
        for event in &setup.events {
            table(&mut out, "[[event]]", fields![at = event.at]);
            table(&mut out, "", spelling::spell(&event.action));
        }
        for caption in &self.captions {
            let Position { step, tick } = caption.at;
            let place = fields![at = tick, after_steps = (step != u32::MAX).then_some(step)];
            table(&mut out, "[[caption]]", place);
            for (code, text) in &caption.text.0 {
                let key = if code.is_empty() { "text".to_owned() } else { format!("text.{code}") };
                assign(&mut out, &key, &text.as_str().into());
                out.push('\n');
            }
        }
        out
    }
}

fn wording(wording: &Wording) -> Variables {
    let filled = |text: &str| (!text.is_empty()).then(|| text.to_owned());
    fields![title = filled(&wording.title), description = filled(&wording.description)]
}

/// Leaves out the entries that are `Nil`, and a table that has none at all.
pub(super) fn table(out: &mut String, header: &str, entries: Variables) {
    if !entries.is_empty() && !header.is_empty() {
        out.extend(["\n", header, "\n"]);
    }
    for (key, datum) in entries.iter().filter(|(_, datum)| !matches!(datum, Datum::Nil)) {
        assign(out, key, datum);
        out.push('\n');
    }
}

fn assign(out: &mut String, key: &str, datum: &Datum) {
    out.extend([key, " = "]);
    value(out, datum);
}

fn value(out: &mut String, datum: &Datum) {
    let comma = |index| if index == 0 { "" } else { ", " };
    match datum {
        Datum::Word(word) => _ = out.value(TomlStringBuilder::new(word).as_basic()),
        Datum::Node(node) => _ = write!(out, "{}", node.0),
        Datum::List(items) => {
            out.push('[');
            for (index, item) in items.iter().enumerate() {
                out.push_str(comma(index));
                value(out, item);
            }
            out.push(']');
        }
        Datum::Record(fields) => {
            out.push_str("{ ");
            for (index, (key, datum)) in fields.iter().enumerate() {
                out.push_str(comma(index));
                assign(out, key, datum);
            }
            out.push_str(" }");
        }
        number_or_flag => _ = write!(out, "{number_or_flag}"),
    }
}
