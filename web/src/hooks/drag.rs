//! Dragging parts of an SVG drawing by mouse, pen or finger.

use std::cell::RefCell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::Element;
use yew::prelude::*;

use crate::browser;
use crate::geometry::{Point, point};
use crate::state::Msg;
use crate::ui::Ui;

/// A press that moves less than this is a click.
const SLACK: f64 = 3.0;

struct Held<T> {
    item: T,
    pressed_at: Point,
    moved: bool,
}

pub struct Drag<T> {
    /// For the `svg` element.
    pub svg: NodeRef,
    held: Rc<RefCell<Option<Held<T>>>>,
}

impl<T> Clone for Drag<T> {
    fn clone(&self) -> Self {
        Self { svg: self.svg.clone(), held: self.held.clone() }
    }
}

#[hook]
pub fn use_drag<T: 'static>() -> Drag<T> {
    let drag = Drag { svg: use_node_ref(), held: use_mut_ref(|| None) };
    let held = drag.held.clone();
    // `touch-action` has no effect inside an SVG, so a finger would scroll the page.
    use_effect_with(drag.svg.clone(), |svg| {
        let listener = svg.get().map(|svg| {
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&svg, "touchmove", options, move |event| {
                if held.borrow().is_some() {
                    event.prevent_default();
                }
            })
        });
        move || drop(listener)
    });
    drag
}

impl<T: Clone + 'static> Drag<T> {
    /// Where the event is, in the drawing's units.
    pub fn locate(&self, event: &MouseEvent) -> Point {
        let Some(svg) = self.svg.cast::<Element>() else { return Point::default() };
        let frame = svg.get_bounding_client_rect();
        let pointer = point(event.client_x().into(), event.client_y().into());
        (pointer - point(frame.x(), frame.y())) * (1.0 / browser::zoom())
    }

    pub fn active(&self) -> bool {
        self.held.borrow().is_some()
    }

    /// The `onpointerdown` of a handle.
    pub fn grab(&self, item: T) -> Callback<PointerEvent> {
        let drag = self.clone();
        Callback::from(move |event: PointerEvent| {
            if event.button() == 0 {
                event.stop_propagation();
                _ = drag
                    .svg
                    .cast::<Element>()
                    .map(|svg| svg.set_pointer_capture(event.pointer_id()));
                let pressed_at = drag.locate(&event);
                *drag.held.borrow_mut() =
                    Some(Held { item: item.clone(), pressed_at, moved: false });
            }
        })
    }

    /// The `onpointermove` of the drawing. `moved` gets the shift since the press.
    pub fn on_shift(&self, moved: Callback<(T, Point)>) -> Callback<PointerEvent> {
        let drag = self.clone();
        let shifted = move |event: PointerEvent| {
            let mut held = drag.held.borrow_mut();
            let held = held.as_mut()?;
            let shift = drag.locate(&event) - held.pressed_at;
            held.moved |= shift.length() > SLACK;
            held.moved.then(|| (held.item.clone(), shift))
        };
        Callback::from(move |event| shifted(event).into_iter().for_each(|it| moved.emit(it)))
    }

    /// The same, for a drag that edits.
    pub fn on_move(
        &self,
        ui: &Ui,
        message: impl Fn(T, Point) -> Msg + 'static,
    ) -> Callback<PointerEvent> {
        self.on_shift(ui.map(move |(item, shift)| message(item, shift)))
    }

    /// An `onpointerup` that gives the place of a press that did not move.
    pub fn on_click(&self, clicked: Callback<Point>) -> Callback<PointerEvent> {
        let held = self.held.clone();
        Callback::from(move |_| {
            held.take()
                .filter(|held| !held.moved)
                .into_iter()
                .for_each(|held| clicked.emit(held.pressed_at));
        })
    }

    /// The `onpointerup` and `onpointercancel` of the drawing.
    pub fn on_release(&self, ui: &Ui) -> Callback<PointerEvent> {
        let (held, ui) = (self.held.clone(), ui.clone());
        Callback::from(move |_| held.take().into_iter().for_each(|_| ui.send(Msg::Release)))
    }
}
