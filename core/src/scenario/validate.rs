//! Checks a scenario that code has changed. The rules are the file reader's alone.

use super::{MAX_BYTES, Scenario};
use crate::sim::{Event, limits};
use crate::text::Text;

impl Scenario {
    /// Why no file could hold this scenario, if none could.
    pub fn validate(&self) -> Result<(), Text> {
        Self::parse_among(&self.to_toml(), &[self.protocol]).map(drop).map_err(|it| it.cause)
    }

    /// The same answer for an edit of `valid`, without reading again the events
    /// that the edit left alone. It is quick enough for every frame of a drag.
    pub fn validate_edit(&self, valid: &Self) -> Result<(), Text> {
        let (new, old) = (&self.setup, &valid.setup);
        let events_read_the_same = self.protocol == valid.protocol
            && new.nodes == old.nodes
            && new.network.links == old.network.links
            && new.network.one_way_links == old.network.one_way_links;
        let mut abridged = self.clone();
        abridged.setup.events = changed(&new.events, &old.events).to_vec();
        let sound = events_read_the_same
            && abridged.validate().is_ok()
            // What the reader asks of the events taken together.
            && new.events.len() <= limits::SCRIPTED_EVENTS
            && (self.protocol.check)(new).is_ok()
            && self.to_toml().len() <= MAX_BYTES;
        if sound { Ok(()) } else { self.validate() }
    }
}

/// `new`, less the start and the end that it shares with `old`.
fn changed<'a>(new: &'a [Event], old: &[Event]) -> &'a [Event] {
    let rest = &new[new.iter().zip(old).take_while(|(a, b)| a == b).count()..];
    let shared_end = rest.iter().rev().zip(old.iter().rev()).take_while(|(a, b)| a == b).count();
    &rest[..rest.len() - shared_end]
}
