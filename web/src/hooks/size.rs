//! Measuring elements: drawings fill theirs and keep their type size.

use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use crate::browser;
use crate::geometry::{Point, point};

/// In drawing units; `None` until the element has been laid out.
#[hook]
pub fn use_size(element: &NodeRef) -> Option<Point> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    use_effect_with(element.clone(), move |element| {
        let watching = element.cast::<Element>().and_then(|element| {
            let measured = element.clone();
            let measure = Closure::<dyn Fn()>::new(move || {
                let frame = measured.get_bounding_client_rect();
                let size = point(frame.width(), frame.height()) * (1.0 / browser::zoom());
                setter.set((size.x > 0.0 && size.y > 0.0).then_some(size));
            });
            let observer = ResizeObserver::new(measure.as_ref().unchecked_ref()).ok()?;
            observer.observe(&element);
            Some((observer, measure))
        });
        move || watching.into_iter().for_each(|(observer, _measure)| observer.disconnect())
    });
    *size
}

/// Runs `measure` when `input` has changed, once the browser has laid the page out
/// by itself. Any sooner, measuring would force a second layout in that frame.
#[hook]
pub fn use_after_layout<K, F>(input: K, measure: F)
where
    K: PartialEq + 'static,
    F: FnOnce() + 'static,
{
    use_effect_with(input, move |_| {
        let timer = Timeout::new(0, measure);
        move || drop(timer)
    });
}
