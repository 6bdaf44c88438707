//! What every view needs: words in the reader's language, and a way to act.

use std::rc::Rc;

use hearsay_core::text::{Catalogue, Language, Text};
use yew::prelude::*;

use crate::state::{Msg, State};

/// The page's own catalogue files, which `build.rs` joins.
pub fn sources(language: Language) -> &'static str {
    match language {
        Language::English => include_str!(concat!(env!("OUT_DIR"), "/en.ftl")),
        Language::French => include_str!(concat!(env!("OUT_DIR"), "/fr.ftl")),
    }
}

#[derive(Clone)]
pub struct Ui {
    pub catalogue: Rc<Catalogue>,
    dispatcher: UseReducerDispatcher<State>,
}

impl PartialEq for Ui {
    fn eq(&self, other: &Self) -> bool {
        self.language() == other.language()
    }
}

impl Ui {
    pub fn new(language: Language, dispatcher: UseReducerDispatcher<State>) -> Self {
        Self { catalogue: Rc::new(Catalogue::new(language, &[sources(language)])), dispatcher }
    }

    pub fn language(&self) -> Language {
        self.catalogue.language
    }

    pub fn other_language(&self) -> Language {
        Language::ALL[1 - self.language() as usize]
    }

    /// The text of a key that takes no arguments.
    pub fn t(&self, key: &str) -> String {
        self.say(&Text::new(key.to_owned()))
    }

    pub fn say(&self, text: &Text) -> String {
        self.catalogue.say(text)
    }

    pub fn send(&self, message: Msg) {
        self.dispatcher.dispatch(message);
    }

    /// A listener that always sends `message`.
    pub fn on<E>(&self, message: Msg) -> Callback<E> {
        self.map(move |_| message.clone())
    }

    /// A listener that makes a message of its event.
    pub fn map<E>(&self, message: impl Fn(E) -> Msg + 'static) -> Callback<E> {
        let dispatcher = self.dispatcher.clone();
        Callback::from(move |event| dispatcher.dispatch(message(event)))
    }
}

#[hook]
pub fn use_ui() -> Ui {
    use_context().expect("App provides the Ui")
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each message and attribute, with the variables that it uses.
    fn entries(language: Language) -> Vec<(String, Vec<&'static str>)> {
        let mut entries: Vec<(String, Vec<_>)> = Vec::new();
        for line in sources(language).lines().filter(|line| !line.starts_with('#')) {
            if line.starts_with(char::is_alphabetic) || line.trim_start().starts_with('.') {
                entries.push((line.split('=').next().unwrap().trim().to_owned(), Vec::new()));
            }
            for after in line.split('$').skip(1) {
                let name = after.split(' ').next().unwrap().trim_end_matches("_count");
                let variables = &mut entries.last_mut().unwrap().1;
                variables.push(name);
                variables.sort_unstable();
                variables.dedup();
            }
        }
        entries
    }

    #[test]
    fn french_has_every_english_text() {
        let (english, french) = (entries(Language::English), entries(Language::French));
        assert!(english.len() > 100);
        english.iter().zip(&french).for_each(|(english, french)| assert_eq!(english, french));
        assert_eq!(english.len(), french.len());
    }
}
