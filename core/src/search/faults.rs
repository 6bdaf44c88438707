//! The kinds of fault that a search draws.

use crate::text::Text;

macro_rules! faults {
    ($($(#[$doc:meta])* $fault:ident = $name:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Fault { $($(#[$doc])* $fault),* }

        impl Fault {
            pub const ALL: &[Self] = &[$(Self::$fault),*];

            pub fn name(self) -> &'static str {
                [$($name),*][self as usize]
            }
        }
    };
}

faults! {
    Crash = "crash",
    CrashMidSend = "crash-mid-send",
    Restart = "restart",
    Disconnection = "disconnection",
    /// A resource ramps to some level, with noise.
    Fade = "fade",
    Blackout = "blackout",
    Pause = "pause",
    Partition = "partition",
    Cut = "cut",
    Loss = "loss",
    DelayChange = "delay-change",
    LateMessage = "late-message",
    EarlyMessage = "early-message",
    LostMessage = "lost-message",
    DuplicateMessage = "duplicate-message",
    Suspicion = "suspicion",
    Corruption = "corruption",
    /// One of the protocol's own actions on a node.
    Command = "command",
    /// A setting of the radio goes to its worst.
    Jamming = "jamming",
}

impl Fault {
    pub fn title(self) -> Text {
        Text::new(format!("search-fault.{}", self.name()))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Strike {
    pub fault: Fault,
    /// Nothing ends it.
    pub lasting: bool,
}

impl Strike {
    pub fn all() -> impl Iterator<Item = Self> {
        use Fault::*;
        let forms = |&fault: &Fault| {
            let forms: &[bool] = match fault {
                Crash | CrashMidSend | Jamming => &[true],
                Restart | EarlyMessage | LostMessage | DuplicateMessage | Corruption => &[false],
                _ => &[false, true],
            };
            forms.iter().map(move |&lasting| Self { fault, lasting })
        };
        Fault::ALL.iter().flat_map(forms)
    }

    /// A state that some algorithms are made for. Other faults last only to
    /// break a chosen assumption: nobody promises progress while they go on.
    pub fn is_fair(self) -> bool {
        use Fault::*;
        let state = [Crash, CrashMidSend, Disconnection, Fade, Blackout, Partition, Cut];
        !self.lasting || state.contains(&self.fault)
    }
}
