//! Lessons, challenges and captions.

mod captions;
mod claims;
mod course;
mod files;
mod frozen;
mod judge;
