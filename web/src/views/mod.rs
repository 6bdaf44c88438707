//! The panels around the stage. None holds any logic of an algorithm.

mod actions;
mod code;
mod controls;
mod debug_menus;
mod dialogs;
mod entry;
mod faults;
mod focus;
mod header;
mod icons;
mod inspector;
mod modal;
mod narration;
pub mod search;
pub mod teaching;
mod timeline;
mod transport;
mod verdicts;

pub use controls::{Slider, checkbox, chip, icon_button, optional_button, select, setting};
pub use debug_menus::{BranchMenu, UntilMenu};
pub use dialogs::{Dialogs, on_drop};
pub use entry::Entry;
pub use faults::Faults;
pub use focus::{Ask, changes};
pub use header::{Header, title_of};
pub use icons::Icon;
pub use inspector::Inspector;
pub use narration::{Narration, NoticeBar};
pub use transport::Transport;
pub use verdicts::Verdicts;
