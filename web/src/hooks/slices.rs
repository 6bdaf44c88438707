//! A view's own long work, done between frames.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::state::in_slice;

pub struct Work<T> {
    pub state: T,
    pub done: bool,
}

impl<T> Work<T> {
    fn advance(&mut self, part: fn(&mut T) -> bool) {
        self.done = in_slice(&mut || part(&mut self.state));
    }
}

/// Starts anew when `input` changes, and repeats `part` until it returns true.
/// Short work is done at once; otherwise the view is redrawn after each slice.
#[hook]
pub fn use_slices<K, T, F>(input: K, start: F, part: fn(&mut T) -> bool) -> Rc<RefCell<Work<T>>>
where
    K: PartialEq + 'static,
    T: 'static,
    F: FnOnce(&K) -> T,
{
    let work = use_memo(input, |input| {
        let mut work = Work { state: start(input), done: false };
        work.advance(part);
        RefCell::new(work)
    });
    let (shared, redraw) = (work.clone(), use_force_update());
    use_effect(move || {
        let done = shared.borrow().done;
        let next = (!done).then(|| {
            Timeout::new(0, move || {
                shared.borrow_mut().advance(part);
                redraw.force_update();
            })
        });
        move || drop(next)
    });
    work
}

/// `result`, or else the last one there was, so that a view does not blink while it works.
#[hook]
pub fn use_latest<T>(result: Option<T>) -> Option<T>
where
    T: Clone + 'static,
{
    let last = use_mut_ref(|| None);
    if result.is_some() {
        last.replace(result);
    }
    last.borrow().clone()
}
