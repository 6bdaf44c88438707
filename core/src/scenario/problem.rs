//! Why a file or a link cannot be used.

use std::fmt;

use crate::text;
use crate::text::Text;

#[derive(Clone, Debug, PartialEq)]
pub struct Problem {
    /// Line and column, from 1.
    pub place: Option<(usize, usize)>,
    pub cause: Text,
}

impl Problem {
    pub(super) fn at(source: &str, offset: usize, cause: Text) -> Self {
        Self { place: Some(place(source, offset)), cause }
    }

    pub fn text(&self) -> Text {
        match self.place {
            Some((line, column)) => {
                text!("problem-at", line = line, column = column, cause = self.cause.clone())
            }
            None => self.cause.clone(),
        }
    }
}

impl From<Text> for Problem {
    fn from(cause: Text) -> Self {
        Self { place: None, cause }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.text().fmt(f)
    }
}

impl std::error::Error for Problem {}

/// The line and the column of a byte, from 1.
pub(super) fn place(source: &str, offset: usize) -> (usize, usize) {
    let before = &source.as_bytes()[..offset.min(source.len())];
    let line = before.rsplit(|&byte| byte == b'\n').next().unwrap_or_default();
    let breaks = before.iter().filter(|&&byte| byte == b'\n').count();
    (breaks + 1, String::from_utf8_lossy(line).chars().count() + 1)
}

/// The known name that `word` most likely misspells.
pub fn closest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = excerpt(word).to_ascii_lowercase();
    let distance = |name: &str| strsim::osa_distance(&word, &name.to_ascii_lowercase());
    let best = known.into_iter().min_by_key(|name| distance(name))?;
    (distance(best) <= best.len().div_ceil(3)).then_some(best)
}

/// Enough of the user's text to recognise it, on one line.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 40;
    let mut shown: String =
        text.chars().take(LONGEST).map(|c| if c.is_control() { ' ' } else { c }).collect();
    shown.extend(text.chars().nth(LONGEST).map(|_| '…'));
    shown
}

/// "Did you mean…?", or else the list of what is known.
pub fn advice(word: &str, known: &[&str]) -> Text {
    match closest(word, known.iter().copied()) {
        Some(name) => text!("advice-closest", name = name),
        None if known.is_empty() => text!("advice-none"),
        None => text!("advice-known", names = known.join(", ")),
    }
}
