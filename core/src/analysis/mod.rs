//! What pictures and tables show, worked out from real runs.
//!
//! The functions that take a log want the reports up to the step shown: see [`up_to`].

pub mod classes;
pub mod comparison;
pub mod floods;
pub mod rounds;
pub mod stalls;
pub mod timeouts;
pub mod vectors;
pub mod views;

use crate::sim::Logged;

/// The reports of the steps up to number `step`.
pub fn up_to(log: &[Logged], step: u32) -> &[Logged] {
    &log[..log.partition_point(|entry| entry.step <= step)]
}

/// Where a run made for a table gives up, so that the table is always quick.
const STEP_BUDGET: u32 = 400_000;

/// Work that can be done a little at a time. Each call plays up to so many more
/// steps, and the last one gives the result.
pub type Gradual<T> = Box<dyn FnMut(u32) -> Option<T>>;

fn at_once<T>(mut work: Gradual<T>) -> T {
    work(u32::MAX).expect("no run for a table has that many steps")
}
