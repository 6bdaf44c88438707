//! The eight classes of failure detectors, and what a protocol asks of the
//! oracle that plays one of them.

use super::{NodeSet, Tick};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Accuracy {
    Strong,
    Weak,
    EventuallyStrong,
    EventuallyWeak,
}

impl Accuracy {
    pub const ALL: [Self; 4] =
        [Self::Strong, Self::Weak, Self::EventuallyStrong, Self::EventuallyWeak];

    /// The name of the property in reports.
    pub fn name(self) -> &'static str {
        ["strong-accuracy", "weak-accuracy", "eventual-strong-accuracy", "eventual-weak-accuracy"]
            [self as usize]
    }

    /// Whether it allows any mistake for a while.
    pub fn is_eventual(self) -> bool {
        matches!(self, Self::EventuallyStrong | Self::EventuallyWeak)
    }

    /// Whether it protects one node only.
    pub fn is_weak(self) -> bool {
        matches!(self, Self::Weak | Self::EventuallyWeak)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Class {
    pub strongly_complete: bool,
    pub accuracy: Accuracy,
}

impl Class {
    pub const P: Self = Self::strong(Accuracy::Strong);
    pub const S: Self = Self::strong(Accuracy::Weak);
    pub const EVENTUALLY_S: Self = Self::strong(Accuracy::EventuallyWeak);

    const fn strong(accuracy: Accuracy) -> Self {
        Self { strongly_complete: true, accuracy }
    }

    /// Row by row: P, S, ◇P, ◇S, then Q, W, ◇Q, ◇W.
    pub fn all() -> impl Iterator<Item = Self> {
        let row =
            |strongly_complete| Accuracy::ALL.map(|accuracy| Self { strongly_complete, accuracy });
        [true, false].into_iter().flat_map(row)
    }

    /// Position in [`Class::all`].
    pub const fn position(self) -> usize {
        self.accuracy as usize + if self.strongly_complete { 0 } else { 4 }
    }

    pub fn symbol(self) -> &'static str {
        ["P", "S", "◇P", "◇S", "Q", "W", "◇Q", "◇W"][self.position()]
    }

    /// The name of its completeness property in reports.
    pub fn completeness(self) -> &'static str {
        if self.strongly_complete { "strong-completeness" } else { "weak-completeness" }
    }

    /// Whether every detector of this class is one of `other` too.
    pub fn implies(self, other: Self) -> bool {
        (self.strongly_complete || !other.strongly_complete)
            && (!self.accuracy.is_eventual() || other.accuracy.is_eventual())
            && (!self.accuracy.is_weak() || other.accuracy.is_weak())
    }
}

/// A detector that the simulator plays, from the truth. Nodes hear of its
/// verdicts through [`Signal::Suspect`](super::Signal::Suspect).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Oracle {
    pub class: Class,
    /// A crash is noticed within this many ticks.
    pub detection_time: Tick,
    /// Percent of the pairs that get a passing mistake, where the class allows one.
    pub mistakes: u8,
    /// Passing mistakes are over by this tick.
    pub settles_at: Tick,
    /// Whom weak accuracy leaves unprotected. The oracle cannot pick a survivor
    /// to protect instead: a crash added later would then change the past.
    pub scapegoats: NodeSet,
}
