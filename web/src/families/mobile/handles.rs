//! The four thresholds as things to drag.

use hearsay_core::protocols::detectors::hysteresis::MUST_BE_BELOW;
use hearsay_core::sim::{Param, Params};
use yew::prelude::*;

use crate::geometry::Point;
use crate::hooks::Drag;
use crate::state::{Edit, Msg};
use crate::ui::Ui;

/// A threshold in hand.
#[derive(Clone, Copy)]
pub struct Grip {
    param: Param,
    value: i64,
    range: (i64, i64),
    /// How much one unit of pointer travel adds, along each axis.
    gain: Point,
}

impl Grip {
    pub fn new(param: Param, params: &Params, gain: Point) -> Self {
        let (mut least, mut most) = (1, 99);
        for (lower, upper) in MUST_BE_BELOW {
            if upper == param {
                least = least.max(params.get(lower) + 1);
            } else if lower == param {
                most = most.min(params.get(upper) - 1);
            }
        }
        Self { param, value: params.get(param), range: (least, most), gain }
    }

    /// It stops at its neighbours, so the thresholds stay in order.
    fn raised(self, by: i64) -> Msg {
        let value = (self.value + by).clamp(self.range.0, self.range.1);
        Msg::Drag((self.param.name, 0), Edit::Param(self.param, value))
    }

    pub fn shifted(self, shift: Point) -> Msg {
        self.raised((shift.x * self.gain.x + shift.y * self.gain.y).round() as i64)
    }

    /// `shape` as a slider for pointer and keyboard.
    pub fn slider(self, drag: &Drag<Self>, ui: &Ui, shape: Html) -> Html {
        let sender = ui.clone();
        let onkeydown = move |event: KeyboardEvent| {
            let by = match event.key().as_str() {
                "ArrowUp" | "ArrowRight" => 1,
                "ArrowDown" | "ArrowLeft" => -1,
                "PageUp" => 10,
                "PageDown" => -10,
                _ => return,
            };
            event.prevent_default();
            sender.send(self.raised(by));
        };
        html! {
            <g class="threshold grip upright" tabindex="0" role="slider" aria-orientation="vertical"
                aria-label={self.param.name} aria-valuenow={self.value.to_string()}
                aria-valuemin={self.range.0.to_string()} aria-valuemax={self.range.1.to_string()}
                onpointerdown={drag.grab(self)} {onkeydown} onkeyup={ui.on(Msg::Release)}>
                <title>{ ui.t(&format!("threshold-{}", self.param.name)) }</title>
                { shape }
            </g>
        }
    }
}
