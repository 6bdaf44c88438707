//! A radio round waits for nobody, but attempts can keep failing.

use super::is_unmet;
use crate::history::History;
use crate::protocols::radio::back_off;
use crate::sim::Position;
use crate::sim::radio::{Hearing, RoundView};
use crate::text;
use crate::text::Text;

/// So many failures in a row are more than bad luck.
const ATTEMPTS: usize = 10;

/// A sensor that hears a collision in a proposal round vetoes both values. Among n
/// sensors, a fair coin leaves one sender only n times in 2ⁿ. The sweep starts with
/// collisions too, but is on its way to better odds.
pub fn crowded(history: &mut History, position: Position) -> Option<Text> {
    if back_off::sweeps(&history.scenario().setup.params)
        || !history.machine(position).findings().iter().any(is_unmet)
    {
        return None;
    }
    let rounds = RoundView::logged(history.log(), position.step).rev();
    let mut proposals = rounds.filter(|round| round.phase == "propose");
    let mut fewest = usize::MAX;
    for _ in 0..ATTEMPTS {
        let marks = proposals.next()?.marks;
        marks.iter().find(|mark| mark.hearing == Some(Hearing::Collision))?;
        fewest = fewest.min(marks.iter().filter(|mark| mark.sent).count());
    }
    (fewest > 1).then(|| text!("stall-crowded", attempts = ATTEMPTS, senders = fewest))
}
