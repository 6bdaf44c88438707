//! Writes a scenario file. Defaults that affect the run are spelt out, so that
//! the file says all there is to know.

use toml_writer::{ToTomlValue, TomlStringBuilder};

use super::{FORMAT_VERSION, Scenario, Wording, events};
use crate::fields;
use crate::sim::{Datum, Network, NodeId, Position, Variables};

impl Scenario {
    pub fn to_toml(&self) -> String {
        let setup = &self.setup;
        let shows_values = self.protocol.uses_values
            || setup.values != Self::new(self.protocol, setup.nodes).setup.values;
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
        table(
            &mut out,
            "",
            [fields![version = FORMAT_VERSION], wording(&self.wording), run].concat(),
        );
        if !self.protocol.radio {
            table(&mut out, "[network]", network(&setup.network));
        }
        table(&mut out, "[params]", setup.params.fields());
        for (code, translated) in &self.translations {
            table(&mut out, &format!("[translations.{code}]"), wording(translated));
        }
        for event in &setup.events {
            table(
                &mut out,
                "[[event]]",
                [fields![at = event.at], events::spell(&event.action)].concat(),
            );
        }
        for caption in &self.captions {
            let Position { step, tick } = caption.at;
            let place = fields![at = tick, after_steps = (step != u32::MAX).then_some(step)];
            table(&mut out, "[[caption]]", place);
            for (code, text) in &caption.text.0 {
                let key = if code.is_empty() { "text".to_owned() } else { format!("text.{code}") };
                out.extend([assignment(&(&key, text.as_str().into())).as_str(), "\n"]);
            }
        }
        out
    }
}

fn wording(wording: &Wording) -> Variables {
    let filled = |text: &str| (!text.is_empty()).then(|| text.to_owned());
    fields![title = filled(&wording.title), description = filled(&wording.description)]
}

fn network(network: &Network) -> Variables {
    let links = |links: &[[NodeId; 2]]| Datum::list(links.iter().map(|&link| Datum::list(link)));
    let wild = network.stabilisation > 0 || network.wild_delay != Network::new(true).wild_delay;
    fields![
        delay = Datum::list([network.delay.least, network.delay.most]),
        fixed_delays = network.fixed_delays.then_some(true),
        loss = network.loss,
        reliable = network.reliable,
        stabilisation = wild.then_some(network.stabilisation),
        wild_delay = wild.then_some(network.wild_delay),
        links = network.links.as_deref().map(links),
        one_way_links = (!network.one_way_links.is_empty()).then(|| links(&network.one_way_links)),
    ]
}

pub(super) fn table(out: &mut String, header: &str, entries: Variables) {
    if entries.is_empty() {
        return;
    }
    if !header.is_empty() {
        out.extend(["\n", header, "\n"]);
    }
    for entry in entries.iter().filter(|(_, datum)| *datum != Datum::Nil) {
        out.extend([assignment(entry).as_str(), "\n"]);
    }
}

fn assignment((key, datum): &(&str, Datum)) -> String {
    format!("{key} = {}", value(datum))
}

fn value(datum: &Datum) -> String {
    match datum {
        Datum::Word(word) => TomlStringBuilder::new(word).as_basic().to_toml_value(),
        Datum::Node(node) => node.0.to_string(),
        Datum::List(items) => {
            format!("[{}]", items.iter().map(value).collect::<Vec<_>>().join(", "))
        }
        Datum::Record(fields) => {
            format!("{{ {} }}", fields.iter().map(assignment).collect::<Vec<_>>().join(", "))
        }
        number_or_flag => number_or_flag.to_string(),
    }
}
