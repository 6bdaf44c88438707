//! The stage, pictures and controls of sensors on a radio.

mod bits;
mod controls;
mod field;
mod grid;
mod raster;
mod stage;
mod symbols;
mod waves;

use hearsay_core::protocols;
use yew::prelude::*;

use super::Family;

pub const FAMILY: Family = Family {
    protocols: protocols::radio::ALL,
    pictures: &[bits::PICTURE, raster::PICTURE],
    stage: Some(|view| html! { <stage::RadioStage ..view /> }),
    controls: controls::medium,
    node_controls: controls::sensor,
    // A round is slow enough to follow, unless there are very many.
    pace: |scenario| if scenario.setup.until > 100 { 2.0 } else { 0.7 },
    ..Family::PLAIN
};
