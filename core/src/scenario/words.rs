//! A teacher's own text, in one language or several.

use super::table::{Item, Read};
use crate::text;
use crate::text::Language;

/// By language code. The code is empty for a text that names no language.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Words(pub Vec<(String, String)>);

impl Words {
    pub fn plain(text: &str) -> Self {
        Self(vec![(String::new(), text.to_owned())])
    }

    pub fn has(&self, language: Language) -> bool {
        self.0.iter().any(|(code, _)| code == language.code())
    }

    /// In `language`, or else in the first one given.
    pub fn get(&self, language: Language) -> &str {
        self.index(language).map_or("", |index| &self.0[index].1)
    }

    /// Replaces the text that [`Self::get`] returns, and leaves its translations.
    pub fn set(&mut self, language: Language, text: &str) {
        match self.index(language) {
            Some(index) => self.0[index].1 = text.to_owned(),
            None => *self = Self::plain(text),
        }
    }

    fn index(&self, language: Language) -> Option<usize> {
        let own = self.0.iter().position(|(code, _)| code == language.code());
        own.or((!self.0.is_empty()).then_some(0))
    }

    /// `"text"`, or `{ en = "text", fr = "texte" }`.
    pub(crate) fn read(item: &Item) -> Read<Self> {
        let Some(table) = item.table().ok().filter(|table| !table.0.is_empty()) else {
            return item.string().map(Self::plain);
        };
        let mut found = Vec::new();
        for entry in &table.0 {
            found.push((new_language(entry, &found)?, entry.string()?.to_owned()));
        }
        Ok(Self(found))
    }
}

/// The language code that is the key of `item`, unless `found` has it already.
pub(super) fn new_language<T>(item: &Item, found: &[(String, T)]) -> Read<String> {
    let code = item.key.trim().to_ascii_lowercase();
    if !(2..=3).contains(&code.len()) || !code.bytes().all(|byte| byte.is_ascii_lowercase()) {
        return Err(item.key_problem(text!("expected-language")));
    }
    if found.iter().any(|(known, _)| *known == code) {
        return Err(item.key_problem(text!("repeated-key")));
    }
    Ok(code)
}
