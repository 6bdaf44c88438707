//! Puts texts into words with Fluent.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};

use super::{Language, Text};
use crate::sim::Datum;

/// The core's own catalogue files, which `build.rs` joins.
pub fn sources(language: Language) -> &'static str {
    match language {
        Language::English => include_str!(concat!(env!("OUT_DIR"), "/en.ftl")),
        Language::French => include_str!(concat!(env!("OUT_DIR"), "/fr.ftl")),
    }
}

pub struct Catalogue {
    pub language: Language,
    bundle: FluentBundle<FluentResource>,
}

impl Catalogue {
    /// The core's texts and those in `extra`, which are Fluent sources.
    pub fn new(language: Language, extra: &[&str]) -> Self {
        let mut bundle = FluentBundle::new(language.code().parse().into_iter().collect());
        // Both languages run left to right, and the marks would end up in exports.
        bundle.set_use_isolating(false);
        for source in [sources(language)].iter().chain(extra) {
            let resource = FluentResource::try_new(source.to_string());
            bundle.add_resource_overriding(resource.unwrap_or_else(|(partial, _)| partial));
        }
        Self { language, bundle }
    }

    /// A missing text shows as its key in `⟦⟧`, which the tests look for.
    pub fn say(&self, text: &Text) -> String {
        self.try_say(text).unwrap_or_else(|| format!("⟦{}⟧", text.key))
    }

    pub fn try_say(&self, text: &Text) -> Option<String> {
        let pattern = match text.key.split_once('.') {
            Some((id, attribute)) => self.bundle.get_message(id)?.get_attribute(attribute)?.value(),
            None => self.bundle.get_message(&text.key)?.value()?,
        };
        let mut arguments = FluentArgs::new();
        for (name, datum) in &text.arguments {
            arguments.set(*name, self.value(datum));
            // Lets a verb agree with a set of nodes.
            if let Datum::Nodes(set) = datum {
                arguments.set(format!("{name}_count"), set.len());
            }
        }
        let mut errors = Vec::new();
        let words = self.bundle.format_pattern(pattern, Some(&arguments), &mut errors);
        errors.is_empty().then(|| words.into_owned())
    }

    fn value(&self, datum: &Datum) -> FluentValue<'static> {
        match datum {
            // Fluent's numbers are floats, and only counts need its plural rules.
            Datum::Int(number) if number.unsigned_abs() < 1 << 31 => (*number).into(),
            Datum::Nodes(set) => {
                self.list(set.iter().map(|node| node.to_string()).collect()).into()
            }
            Datum::Text(text) => self.say(text).into(),
            other => other.to_string().into(),
        }
    }

    /// "a, b and c".
    pub fn list(&self, mut items: Vec<String>) -> String {
        match items.pop() {
            None => self.say(&Text::new("list-empty")),
            Some(only) if items.is_empty() => only,
            Some(last) => {
                self.say(&crate::text!("list-and", first = items.join(", "), last = last))
            }
        }
    }
}
