//! Long work is done in slices, between two looks at the screen and the keyboard.

/// The steps of a run in one part. A slice does whole parts.
pub const PART: u32 = 250;
/// The most steps in a slice.
pub const SLICE: u32 = 50_000;
/// A slice ends early after this long, for protocols whose steps are dear.
const SLICE_MS: f64 = 25.0;

/// Repeats `part` for one slice, or until it says that the work is done. Returns whether it is.
pub fn in_slice(part: &mut dyn FnMut() -> bool) -> bool {
    let now = || if cfg!(target_arch = "wasm32") { js_sys::Date::now() } else { 0.0 };
    let deadline = now() + SLICE_MS;
    (0..SLICE / PART).take_while(|_| now() < deadline).any(|_| part())
}
