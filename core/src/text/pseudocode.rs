//! Pseudocode in the reader's language. English is in the listings themselves.

use super::{Catalogue, Text};
use crate::sim::{LineInfo, Listing};

/// `code-LISTING.LINE`, followed by `-VARIANT` where the variant has a line of its own.
pub fn code_key(listing: &Listing, line: &LineInfo, variant: &str) -> String {
    let key = format!("code-{}.{}", listing.id, line.name);
    let differs = line.variants.iter().any(|(name, _)| *name == variant);
    if differs { format!("{key}-{variant}") } else { key }
}

impl Catalogue {
    /// The line, indented as in English. Empty when the variant has no such line.
    pub fn code(&self, listing: &Listing, line: &LineInfo, variant: &str) -> String {
        let english = line.code_in(variant);
        let indent = &english[..english.len() - english.trim_start().len()];
        let translated = self.try_say(&Text::new(code_key(listing, line, variant)));
        translated.map_or_else(|| english.to_owned(), |words| format!("{indent}{words}"))
    }
}
