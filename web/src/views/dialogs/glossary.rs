//! The terms of the field in both languages: every `term-…` of the page's catalogue.

use hearsay_core::order::Order;
use hearsay_core::text::{Catalogue, Language, Text};
use yew::prelude::*;

use crate::ui::{Ui, sources, use_ui};

struct Entry {
    term: String,
    /// The same term in the other language.
    foreign: String,
    about: String,
}

/// Lower case, without accents, and as typed on any keyboard.
fn fold(text: &str) -> String {
    let plain = |letter| match letter {
        'à' | 'â' => 'a',
        'ç' => 'c',
        'é' | 'è' | 'ê' | 'ë' => 'e',
        'î' | 'ï' => 'i',
        'ô' => 'o',
        'ù' | 'û' | 'ü' => 'u',
        '’' => '\'',
        '-' => ' ',
        other => other,
    };
    text.to_lowercase().replace('œ', "oe").chars().map(plain).collect()
}

/// In alphabetical order.
fn entries(ui: &Ui, other: Language) -> Vec<Entry> {
    let foreign = Catalogue::new(other, &[sources(other)]);
    let keys = sources(other).lines().filter(|line| line.starts_with("term-"));
    let entry = |key: &'static str| {
        let name = Text::new(key);
        let about = ui.say(&name.attribute("about"));
        Entry { term: ui.say(&name), foreign: foreign.say(&name), about }
    };
    let mut entries: Vec<_> = keys.filter_map(|line| line.split(' ').next()).map(entry).collect();
    entries.order_by_key(|entry| fold(&entry.term));
    entries
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub query: AttrValue,
}

#[component]
pub fn Glossary(Props { query }: &Props) -> Html {
    let ui = use_ui();
    let other = ui.other_language();
    let entries = use_memo(other, |&other| entries(&ui, other));
    let query = fold(query);
    let matches = |text: String| {
        let text = fold(&text);
        query.split_whitespace().all(|word| text.contains(word))
    };
    // A term that is named comes before those that only mention it.
    let (named, rest): (Vec<_>, Vec<_>) =
        entries.iter().partition(|it| matches(format!("{} {}", it.term, it.foreign)));
    let mentioned = rest.into_iter().filter(|it| matches(format!("{} {}", it.term, it.about)));
    let found: Vec<_> = named.into_iter().chain(mentioned).collect();
    let count = ui.say(&Text::new("glossary-count").with("count", found.len()));
    html! {
        <div class="glossary scroll" tabindex="0" role="group" aria-label={ui.t("glossary")}>
            <p role="status">{ count }</p>
            <dl>
                for entry in found {
                    <div>
                        <dt><b>{ entry.term.clone() }</b>{ " " }<i lang={other.code()}>{ entry.foreign.clone() }</i></dt>
                        <dd>{ entry.about.clone() }</dd>
                    </div>
                }
            </dl>
        </div>
    }
}
