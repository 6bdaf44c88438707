//! The properties and assumptions of the consensus course.

pub mod broadcast;
pub mod classes;
pub mod facts;
pub mod model;
pub mod views;
