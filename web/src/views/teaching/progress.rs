//! Which built-in lessons and challenges this browser has finished.

use hearsay_core::lessons::Guide;

use crate::browser::storage;

/// Entries such as `lesson=flp`, between spaces.
const DONE: &str = "hearsay.v1.done";

fn entry(guide: &Guide) -> String {
    format!("{}={}", guide.kind().name(), guide.name)
}

pub fn is_done(guide: &Guide) -> bool {
    storage::get(DONE).is_some_and(|done| done.split(' ').any(|it| it == entry(guide)))
}

pub fn finish(guide: &Guide) {
    if guide.source.is_none() && !is_done(guide) {
        storage::set(DONE, &format!("{} {}", storage::get(DONE).unwrap_or_default(), entry(guide)));
    }
}
