//! The pictures and settings of the consensus course.

mod classes;
mod comparison;
mod controls;
mod flood;
mod flp;
mod parts;
mod rounds;
mod timeouts;
mod vectors;
mod views;

use hearsay_core::protocols::course;

use super::Family;

pub const FAMILY: Family = Family {
    protocols: course::ALL,
    pictures: &[
        flood::PICTURE,
        vectors::PICTURE,
        classes::PICTURE,
        timeouts::PICTURE,
        rounds::PICTURE,
        views::PICTURE,
        flp::PICTURE,
        comparison::PICTURE,
    ],
    controls: controls::settings,
    node_controls: controls::commands,
    ..Family::PLAIN
};
