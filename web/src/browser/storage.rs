//! Browser storage. It may be full or blocked, and the page works without it.

use web_sys::Storage;

use super::window;

/// The fragment of the link to the last work.
pub const WORK: &str = "hearsay.v1.work";
pub const LANGUAGE: &str = "hearsay.v1.language";
pub const THEME: &str = "hearsay.v1.theme";
/// The editor's text while it is not a valid scenario.
pub const DRAFT: &str = "hearsay.v1.draft";
/// For one tab: the fragment in its address bar, a space, and a newer one.
const UNSAVED: &str = "hearsay.v1.unsaved";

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

/// The address bar lags behind the work, and cannot be changed while leaving.
pub fn leave_unsaved(shown: &str, newer: &str) {
    _ = tab().map(|storage| storage.set_item(UNSAVED, &format!("{shown} {newer}")));
}

/// The work that came after `shown` in this tab, if `shown` was the last address to lag.
pub fn take_unsaved(shown: &str) -> Option<String> {
    let storage = tab()?;
    let entry = storage.get_item(UNSAVED).ok()??;
    _ = storage.remove_item(UNSAVED);
    Some(entry.strip_prefix(shown)?.strip_prefix(' ')?.to_owned())
}
