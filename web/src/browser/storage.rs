//! Browser storage. It may be full or blocked, and the page works without it.

use web_sys::Storage;

use super::window;

/// The fragment of the link to the last work.
pub const WORK: &str = "hearsay.v1.work";
pub const LANGUAGE: &str = "hearsay.v1.language";
pub const THEME: &str = "hearsay.v1.theme";
/// The editor's text while it is not a valid scenario.
pub const DRAFT: &str = "hearsay.v1.draft";
/// For one tab: fragments that took each other's place, between spaces, the newest last.
const UNSAVED: &str = "hearsay.v1.unsaved";
/// How many are kept: a slow reload outlasts only a few saves.
const TRAIL: usize = 8;

fn local() -> Option<Storage> {
    window().local_storage().ok()?
}

fn tab() -> Option<Storage> {
    window().session_storage().ok()?
}

pub fn get(key: &str) -> Option<String> {
    local()?.get_item(key).ok()?
}

/// Whether it was stored.
pub fn set(key: &str, value: &str) -> bool {
    local().is_some_and(|storage| storage.set_item(key, value).is_ok())
}

pub fn remove(key: &str) {
    _ = local().map(|storage| storage.remove_item(key));
}

pub fn keys() -> Vec<String> {
    let Some(storage) = local() else { return Vec::new() };
    (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?).collect()
}

/// Notes that `newer` takes the place of `shown` in the address bar.
pub fn leave_unsaved(shown: &str, newer: &str) {
    let Some(storage) = tab() else { return };
    let entry = storage.get_item(UNSAVED).ok().flatten().unwrap_or_default();
    let mut trail: Vec<_> = entry.split(' ').collect();
    if trail.last() != Some(&shown) {
        trail = vec![shown];
    }
    trail.push(newer);
    _ = storage.set_item(UNSAVED, &trail[trail.len().saturating_sub(TRAIL)..].join(" "));
}

/// The newest work of this tab, if it took the place of `shown`.
pub fn take_unsaved(shown: &str) -> Option<String> {
    let storage = tab()?;
    let entry = storage.get_item(UNSAVED).ok()??;
    _ = storage.remove_item(UNSAVED);
    let (older, newest) = entry.rsplit_once(' ')?;
    older.split(' ').any(|it| it == shown).then(|| newest.to_owned())
}
