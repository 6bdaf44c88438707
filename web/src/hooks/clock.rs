//! Frames and background work. Each is asked for only while it is needed, so a
//! paused page is idle.

use std::rc::Rc;

use gloo_render::request_animation_frame;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

use crate::browser;
use crate::geometry::Point;
use crate::state::{Msg, State};
use crate::ui::Ui;

/// A dragged pointer that is still for this long is at rest.
const REST_MS: u32 = 120;

#[hook]
pub fn use_clock(state: &State, ui: &Ui) {
    let last_frame = use_mut_ref(|| None::<f64>);
    let frame = use_mut_ref(|| None);
    let (playing, sender) = (state.playing, ui.clone());
    // Every frame renders the app, which asks for the next one here.
    use_effect(move || {
        if !playing {
            (*frame.borrow_mut(), *last_frame.borrow_mut()) = (None, None);
            return;
        }
        *frame.borrow_mut() = Some(request_animation_frame(move |now| {
            let elapsed = last_frame.borrow_mut().replace(now).map_or(0.0, |last| now - last);
            sender.send(Msg::Frame(elapsed));
        }));
    });

    let sender = ui.clone();
    let can_wait = state.edits.dragging() && state.slices == 0 && !playing && state.goal.is_none();
    let wait = if can_wait { REST_MS } else { 0 };
    use_effect_with((state.busy(), state.run.clone(), state.slices), move |(busy, ..)| {
        let next = busy.then(|| Timeout::new(wait, move || sender.send(Msg::Compute)));
        move || drop(next)
    });
}

/// Points that move to `target` over a few frames, or at once if `jump`.
#[hook]
pub fn use_glide(target: Rc<[Point]>, jump: bool) -> Rc<[Point]> {
    let shown = use_mut_ref(|| target.clone());
    let redraw = use_force_update();
    let still = *use_memo((), |()| browser::prefers_stillness());
    let mut points = shown.borrow_mut();
    let far = points.iter().zip(&*target).any(|(&from, &to)| (to - from).length() > 1.0);
    let glides = far && !jump && !still && points.len() == target.len();
    *points = match glides {
        true => points.iter().zip(&*target).map(|(from, &to)| from.toward(to, 0.22)).collect(),
        false => target,
    };
    use_effect(move || {
        let frame = glides.then(|| request_animation_frame(move |_| redraw.force_update()));
        move || drop(frame)
    });
    points.clone()
}
