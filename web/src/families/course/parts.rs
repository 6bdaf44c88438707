//! What the course's pictures share.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use hearsay_core::analysis::{Gradual, up_to};
use hearsay_core::sim::{Condition, Logged, NodeSet, Setup};
use web_sys::HtmlElement;
use yew::prelude::*;

use crate::geometry::Point;
use crate::hooks::use_after_layout;
use crate::pictures::View;
use crate::state::{PART, Run, in_slice};
use crate::ui::Ui;

/// The run as far as the reports shown. It changes far less often than the clock,
/// so a picture that takes it as its properties is seldom redrawn.
#[derive(Clone, PartialEq, Properties)]
pub struct Moment {
    pub run: Run,
    pub reports: usize,
    pub crashed: NodeSet,
    pub size: Point,
}

impl Moment {
    pub fn of(View { run, position, snapshot, size, .. }: View) -> Self {
        let reports = up_to(run.history().log(), position.step).len();
        let down = snapshot.nodes.iter().filter(|node| node.condition == Condition::Crashed);
        Self { run, reports, crashed: down.map(|node| node.id).collect(), size }
    }

    pub fn read<T>(&self, analyse: impl FnOnce(&[Logged], &Setup) -> T) -> T {
        analyse(&self.run.history().log()[..self.reports], &self.run.scenario.setup)
    }
}

/// The last `most` of `items`.
pub fn latest<T>(items: &[T], most: usize) -> &[T] {
    &items[items.len().saturating_sub(most)..]
}

#[derive(PartialEq, Properties)]
pub struct ReelProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub class: Classes,
    /// Changes when another part gets the class `focus`.
    pub focus: u32,
    pub children: Html,
}

/// Scrolls to keep its `.focus` in view, without moving the page itself.
#[component]
pub fn Reel(ReelProps { label, class, focus, children }: &ReelProps) -> Html {
    let frame = use_node_ref();
    let scrolled = frame.clone();
    let follow = move || {
        let frame = scrolled.cast::<HtmlElement>()?;
        let part = frame.query_selector(".focus").ok()??;
        let (outer, inner) = (frame.get_bounding_client_rect(), part.get_bounding_client_rect());
        // Its far edge comes into view, unless that would hide its near edge.
        let left = (inner.right() - outer.left() - f64::from(frame.client_width()))
            .min(inner.left() - outer.left());
        let top = (inner.bottom() - outer.top() - f64::from(frame.client_height()))
            .min(inner.top() - outer.top());
        frame.set_scroll_left(frame.scroll_left() + left.ceil() as i32);
        frame.set_scroll_top(frame.scroll_top() + top.ceil() as i32);
        Some(())
    };
    use_after_layout(*focus, move || _ = follow());
    html! {
        <div ref={frame} class={classes!("scroll", "reel", class.clone())} tabindex="0" role="group"
            aria-label={label}>{ children.clone() }</div>
    }
}

/// What each look in a picture means. The texts are `PICTURE-key.LOOK`.
pub fn key(ui: &Ui, picture: &str, looks: &[(&'static str, &'static str)]) -> Html {
    html! {
        <ul class="key">
            for &(look, sample) in looks {
                <li><i class={look} aria-hidden="true">{ sample }</i>{ ui.t(&format!("{picture}-key.{look}")) }</li>
            }
        </ul>
    }
}

struct Progress<K, T> {
    input: Option<Rc<K>>,
    fresh: Vec<T>,
    /// The work on the next result.
    work: Option<Gradual<T>>,
    turns: u32,
    done: bool,
    shown: Rc<[T]>,
}

impl<K, T> Progress<K, T> {
    /// Does one part, and returns whether all the results are in.
    fn advance(&mut self, input: &K, next: fn(&K, usize) -> Option<Gradual<T>>) -> bool {
        match self.work.take().or_else(|| next(input, self.fresh.len())) {
            Some(mut work) => match work(PART) {
                Some(result) => self.fresh.push(result),
                None => self.work = Some(work),
            },
            None => (self.shown, self.done) = (std::mem::take(&mut self.fresh).into(), true),
        }
        self.done
    }
}

/// The results of `next` for 0, 1, 2… until it gives none, worked out in slices. Until
/// all are in, it gives their count too, and those of the last `input` if there was one.
#[hook]
pub fn use_gradually<K, T>(
    input: Rc<K>,
    hold: bool,
    next: fn(&K, usize) -> Option<Gradual<T>>,
) -> (Rc<[T]>, Option<usize>)
where
    K: PartialEq + 'static,
    T: Clone + 'static,
{
    let start = || Progress {
        input: None,
        fresh: Vec::new(),
        work: None,
        turns: 0,
        done: false,
        shown: Rc::from([]),
    };
    let (progress, update) = (use_mut_ref(start), use_force_update());
    let mut now = progress.borrow_mut();
    if now.input.as_ref().is_none_or(|old| !Rc::ptr_eq(old, &input) && *old != input) {
        (now.fresh, now.work, now.done) = (Vec::new(), None, false);
    }
    now.input = Some(input.clone());
    let (turns, done, count) = (now.turns, now.done, now.fresh.len());
    let shown = if now.shown.is_empty() { now.fresh[..].into() } else { now.shown.clone() };
    drop(now);
    let shared = progress.clone();
    use_effect_with((Rc::as_ptr(&input), turns, done || hold), move |&(_, _, idle)| {
        let turn = move || {
            in_slice(&mut || shared.borrow_mut().advance(&input, next));
            shared.borrow_mut().turns += 1;
            update.force_update();
        };
        let timeout = (!idle).then(|| Timeout::new(0, turn));
        move || drop(timeout)
    });
    (shown, (!done).then_some(count))
}
