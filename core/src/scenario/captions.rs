//! A teacher's remarks, each tied to a moment of the run.

use super::table::{Item, Read, Table};
use super::{Scenario, Words};
use crate::order::Order;
use crate::sim::{Position, limits};
use crate::text;
use crate::text::Language;

pub const MAX_CAPTIONS: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Caption {
    /// A `step` of `u32::MAX` means the end of the tick.
    pub at: Position,
    pub text: Words,
}

impl Caption {
    fn order(&self) -> (u32, u32) {
        (self.at.tick, self.at.step)
    }
}

impl Scenario {
    /// Adds or rewrites the caption of a moment. A blank text removes it.
    pub fn set_caption(&mut self, at: Position, language: Language, text: &str) {
        let captions = &mut self.captions;
        match (captions.iter().position(|caption| caption.at == at), text.trim()) {
            (Some(index), "") => _ = captions.remove(index),
            (Some(index), text) => captions[index].text.set(language, text),
            (None, "") => {}
            (None, text) => captions.push(Caption { at, text: Words::plain(text) }),
        }
        captions.order_by_key(Caption::order);
    }
}

/// The moment that `at` and `after_steps` name, if `at` is there.
pub fn moment(table: &mut Table, last_tick: u32) -> Read<Option<Position>> {
    let tick = table.optional("at", |item| item.int(0..=last_tick))?;
    let step = table.optional("after_steps", |item| match tick {
        Some(_) => item.int(0..=limits::STEPS),
        None => Err(item.needs("at")),
    })?;
    Ok(tick.map(|tick| Position { step: step.unwrap_or(u32::MAX), tick }))
}

pub fn read(list: &Item) -> Read<Vec<Caption>> {
    let mut captions = Vec::new();
    for item in &list.sections(MAX_CAPTIONS)? {
        let mut table = item.table()?;
        table.allow(&["at", "after_steps", "text"])?;
        let at = moment(&mut table, limits::UNTIL)?;
        let at = at.ok_or_else(|| item.problem(text!("missing-option", option = "at")))?;
        captions.push(Caption { at, text: Words::read(&table.required("text", item)?)? });
    }
    captions.order_by_key(Caption::order);
    Ok(captions)
}
