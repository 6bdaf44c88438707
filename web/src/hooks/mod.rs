//! Ties between the state and the browser's clocks, keys, pointers and storage.

mod clock;
mod drag;
mod keys;
mod lecture;
mod menus;
mod persist;
mod size;
mod slices;

pub use clock::{use_clock, use_glide};
pub use drag::{Drag, use_drag};
pub use keys::{arrow, use_keys};
pub use lecture::use_full_screen;
pub use menus::use_menus;
pub use persist::{restore, use_persistence};
pub use size::{use_after_layout, use_size};
pub use slices::{use_latest, use_slices};
