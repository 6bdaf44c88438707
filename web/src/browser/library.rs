//! The reader's own scenarios. Each has a key of its own, so that two tabs
//! cannot overwrite each other's.

use hearsay_core::order::Order;

use super::storage;

/// Followed by the time of saving, in milliseconds.
const PREFIX: &str = "hearsay.v1.library.";

#[derive(Clone, PartialEq)]
pub struct Entry {
    pub saved_at: u64,
    /// Of the link to it.
    pub fragment: String,
}

impl Entry {
    pub fn new(fragment: String) -> Self {
        let after_last = list().first().map_or(0, |last| last.saved_at + 1);
        Self { saved_at: (js_sys::Date::now() as u64).max(after_last), fragment }
    }

    fn key(&self) -> String {
        format!("{PREFIX}{}", self.saved_at)
    }

    /// False if storage is full or blocked.
    pub fn save(&self) -> bool {
        storage::set(&self.key(), &self.fragment)
    }

    pub fn remove(&self) {
        storage::remove(&self.key());
    }
}

/// Newest first.
pub fn list() -> Vec<Entry> {
    let entry = |key: String| {
        Some(Entry {
            saved_at: key.strip_prefix(PREFIX)?.parse().ok()?,
            fragment: storage::get(&key)?,
        })
    };
    let mut entries: Vec<_> = storage::keys().into_iter().filter_map(entry).collect();
    entries.order_by_key(|entry| std::cmp::Reverse(entry.saved_at));
    entries
}
