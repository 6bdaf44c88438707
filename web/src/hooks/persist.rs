//! Keeps the work in the address bar and in storage, and takes it back.

use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use hearsay_core::lessons::Address;
use hearsay_core::scenario::{BUILT_IN, Link};
use hearsay_core::text;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::HashChangeEvent;
use yew::prelude::*;

use crate::browser::{self, storage};
use crate::state::{Msg, State};
use crate::ui::Ui;
use crate::views::teaching::is_embedded;

/// Browsers limit how often a page may rewrite its address.
const QUIET_MS: u32 = 350;

fn read(fragment: &str) -> Result<Address, Msg> {
    Address::parse(fragment).map_err(|it| Msg::error(text!("link-refused", cause = it.text())))
}

/// The link in the address bar, or else the last work, or else the first built-in scenario.
pub fn restore() -> State {
    let mut state = reopen();
    state.draft = storage::get(storage::DRAFT).map(Into::into);
    state.display.embedded = is_embedded();
    state.display.still = browser::prefers_stillness();
    state
}

fn reopen() -> State {
    let shown = browser::fragment();
    // A link that is followed means what it says, whatever the tab did with it before.
    let newer = storage::take_unsaved(&shown).filter(|_| browser::is_return());
    let work = storage::get(storage::WORK);
    let stored = work.as_deref().and_then(|work| Address::parse(work).ok());
    // What is restored goes in the address bar, so that the next reload finds it too.
    let last = work.filter(|_| stored.is_some() && shown.is_empty());
    if let Some(restored) = newer.as_ref().or(last.as_ref()) {
        browser::replace_address(restored);
    }
    let fragment = newer.unwrap_or(shown);
    let refusal = match (!fragment.is_empty()).then(|| read(&fragment)) {
        Some(Ok(address)) => {
            let (mut state, link) = (State::at(&address, browser::language()), &address.link);
            let other_work = stored.map(|stored| stored.link).filter(|stored| {
                (&stored.scenario, &stored.branches) != (&link.scenario, &link.branches)
            });
            other_work.into_iter().for_each(|work| state.edits.keep(work));
            return state;
        }
        Some(Err(refusal)) => Some(refusal),
        None => None,
    };
    let address = stored.unwrap_or_else(|| Link::from(BUILT_IN[0].scenario()).into());
    let mut state = State::at(&address, browser::language());
    refusal.into_iter().for_each(|refusal| state.update(refusal));
    state
}

fn fragment(state: &State) -> String {
    format!("#{}", state.address().fragment())
}

fn save(state: &State) -> String {
    let fragment = fragment(state);
    // A slide must not replace the reader's own work.
    if !state.display.embedded {
        storage::set(storage::WORK, &fragment);
    }
    fragment
}

/// Saves work that is ahead of the address bar. A reload that is under way
/// keeps the address it started with, so the tab notes what has replaced it.
fn catch_up(state: &State) -> String {
    let newer = save(state);
    if !state.display.embedded {
        storage::leave_unsaved(&browser::fragment(), &newer);
    }
    newer
}

/// Gives each visit an entry in the browser's history. A frame shares that
/// history with the slides around it, and leaves it alone.
#[hook]
fn use_history(state: &State) {
    let (last, state) = (use_mut_ref(|| state.clone()), state.clone());
    use_effect(move || {
        let before = last.replace(state.clone());
        let moved = before.visits != state.visits && !state.display.embedded;
        if let Some(history) = moved.then(|| browser::window().history().ok()).flatten() {
            let (left, reached) = (fragment(&before), save(&state));
            if left != browser::fragment() {
                browser::replace_address(&left);
            }
            if left != reached {
                _ = history.push_state_with_url(&JsValue::NULL, "", Some(&reached));
            }
        }
    });
}

#[hook]
pub fn use_persistence(state: &State, ui: &Ui) {
    use_history(state);
    // The state not yet saved. A page that was only opened saves nothing.
    let unsaved = use_mut_ref(|| None::<State>);
    let opened = use_memo((), |()| {
        (state.scenario().clone(), state.goal.unwrap_or(state.position), state.tree.clone())
    });
    let touched = use_mut_ref(|| false);
    *touched.borrow_mut() |= !std::rc::Rc::ptr_eq(&opened.0, state.scenario())
        || opened.1 != state.goal.unwrap_or(state.position)
        || opened.2 != state.tree;

    let (pending, current) = (unsaved.clone(), touched.borrow().then(|| state.clone()));
    let (work, place) =
        ((state.run.clone(), state.tree.clone()), (state.selected, state.seen_by, state.position));
    use_effect_with((work.clone(), place, state.playing), move |_| *pending.borrow_mut() = current);
    // The position is never quiet during play, and must not hold back a change.
    let pending = unsaved.clone();
    use_effect_with((work, (!state.playing).then_some(place)), move |_| {
        let timer = Timeout::new(QUIET_MS, move || {
            if let Some(state) = pending.take() {
                browser::replace_address(&catch_up(&state));
            }
        });
        move || drop(timer)
    });

    let ui = ui.clone();
    use_effect_with((), move |()| {
        let window = browser::window();
        let leaving = EventListener::new(&window, "pagehide", move |_| {
            if let Some(state) = &*unsaved.borrow() {
                catch_up(state);
            }
        });
        let pasted = EventListener::new(&window, "hashchange", move |event| {
            // Not the address bar's: a pending save may have rewritten that since.
            let address = event.unchecked_ref::<HashChangeEvent>().new_url();
            if let Some(fragment) =
                address.find('#').map(|at| &address[at..]).filter(|&it| it != "#")
            {
                ui.send(read(fragment).map_or_else(|refusal| refusal, |it| Msg::Arrive(it.into())));
            }
        });
        move || drop((leaving, pasted))
    });
}
