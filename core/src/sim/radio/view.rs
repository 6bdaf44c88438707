//! Radio runs as plain data, ready to draw.

use super::{Decision, Hearing, Medium};
use crate::sim::{Datum, Logged, Report, Tick, Value};
use crate::text;
use crate::text::Text;

/// The radio's part of a [`Snapshot`](crate::sim::Snapshot).
#[derive(Clone, Debug, PartialEq)]
pub struct RadioView {
    pub medium: Medium,
    /// The round under way, or else the last one.
    pub round: Option<RoundView>,
    /// One for each sensor.
    pub decisions: Vec<Option<Decision>>,
    /// One for each sensor in protocols that search for a maximum; else empty.
    pub contests: Vec<Contest>,
    /// The search as the first live sensor sees it.
    pub result: Option<Contest>,
    /// The values that the same sensor has delivered, in that order.
    pub delivered: Vec<Value>,
}

/// One sensor's place in the search for the maximum. Bits count from 1, the lowest.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Contest {
    /// What it proposes in this search.
    pub value: Value,
    /// The length of the maximum; while `measuring`, the least that it can be.
    pub length: u32,
    pub measuring: bool,
    /// The bit to settle next; `max` is final above it. 0 when all are settled.
    pub bit: u32,
    pub max: Value,
    /// The bit at which its value fell behind `max`.
    pub lost_at: Option<u32>,
    pub restarts: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Presence {
    OnAir,
    OffAir,
    /// Before or during the round.
    Crashed,
    /// It decided in an earlier round.
    Halted,
}

/// What one sensor did and heard in one round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub presence: Presence,
    pub sent: bool,
    /// `None` unless it has listened.
    pub hearing: Option<Hearing>,
    /// The scenario chose what it heard.
    pub forced: bool,
    pub decided: bool,
}

const PRESENCES: [Presence; 4] =
    [Presence::OnAir, Presence::OffAir, Presence::Crashed, Presence::Halted];
/// By presence, without and with a send. A capital marks a decision.
const ACTS: &[u8] = b"lsovxkhz";
/// For no hearing, then for each kind. A capital marks a forced one.
const HEARINGS: &[u8] = b"nsrcmpf";

fn letter(letters: &[u8], place: usize, capital: bool) -> char {
    let letter = char::from(letters[place]);
    if capital { letter.to_ascii_uppercase() } else { letter }
}

fn place(letters: &[u8], letter: u8) -> Option<(usize, bool)> {
    let place = letters.iter().position(|known| known.eq_ignore_ascii_case(&letter))?;
    Some((place, letter.is_ascii_uppercase()))
}

impl Mark {
    pub(super) fn new(presence: Presence) -> Self {
        Self { presence, sent: false, hearing: None, forced: false, decided: false }
    }

    fn letters(&self) -> (char, char) {
        (
            letter(ACTS, 2 * self.presence as usize + usize::from(self.sent), self.decided),
            letter(HEARINGS, self.hearing.map_or(0, |kind| kind as usize + 1), self.forced),
        )
    }

    fn from_letters((act, hearing): (u8, u8)) -> Option<Self> {
        let ((act, decided), (hearing, forced)) = (place(ACTS, act)?, place(HEARINGS, hearing)?);
        let hearing = hearing.checked_sub(1).map(|kind| Hearing::ALL[kind]);
        Some(Self { presence: PRESENCES[act / 2], sent: act % 2 == 1, hearing, forced, decided })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct RoundView {
    pub round: Tick,
    /// The name and bit of the first running sensor's [`Phase`](super::Phase).
    pub phase: String,
    pub bit: u32,
    /// One for each sensor.
    pub marks: Vec<Mark>,
}

const ROUND: &str = "radio-round";

impl RoundView {
    /// The phase in words. Its attribute `short` fits a column of the raster.
    pub fn title(&self) -> Text {
        text!(format!("radio-phase-{}", self.phase), bit = self.bit)
    }

    /// The rounds that were over by step number `step`, oldest first. Each is
    /// decoded only when it is taken, from either end.
    pub fn logged(log: &[Logged], step: u32) -> impl DoubleEndedIterator<Item = Self> {
        log[..log.partition_point(|entry| entry.step <= step)].iter().filter_map(Self::read)
    }

    /// One report for the whole round, at two letters a sensor, keeps the log
    /// of a thousand sensors small.
    pub(super) fn report(&self) -> Report {
        let (acts, hearings): (String, String) = self.marks.iter().map(Mark::letters).unzip();
        let data = [self.phase.as_str().into(), self.bit.into(), acts.into(), hearings.into()];
        Report::Fact { topic: ROUND, data: data.into() }
    }

    fn read(entry: &Logged) -> Option<Self> {
        use Datum::{Int, Word};
        let Report::Fact { topic: ROUND, data } = &entry.report else { return None };
        let [Word(phase), Int(bit), Word(acts), Word(hearings)] = &data[..] else { return None };
        let marks = acts.bytes().zip(hearings.bytes()).map(Mark::from_letters);
        let marks = marks.collect::<Option<_>>()?;
        Some(Self { round: entry.tick, phase: phase.clone(), bit: *bit as u32, marks })
    }
}
