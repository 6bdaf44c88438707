//! Reliable broadcast in one round (Algorithm 1).
//!
//! With a perfect detector, a collision says as much as a message: somebody
//! sent. One false alarm, or one missed collision, is enough to split the sensors.

use crate::properties::radio as claims;
use crate::sim::radio::{self, Boot, Context, Decision, Heard, Monitor, Phase, Sensor, medium};
use crate::sim::{ProtocolInfo, Variables};
use crate::text::Text;
use crate::{fields, listing, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    listings: |_| vec![&LISTING, &medium::LISTING],
    until: |setup| super::after_faults(setup, 1),
    ..radio::info::<Broadcast>("radio-broadcast")
};

listing! { "one-round";
    Send = "if it has something to broadcast: send";
    Yes = "if noise: decide true";
    No = "else: decide false";
}

#[derive(Clone)]
pub struct Broadcast {
    rbcast: bool,
}

impl Sensor for Broadcast {
    fn new(boot: &Boot) -> Self {
        Self { rbcast: boot.value != 0 }
    }

    fn sends(&self, cx: &mut Context) -> bool {
        if self.rbcast {
            cx.at(Line::Send);
        }
        self.rbcast
    }

    fn hear(&mut self, cx: &mut Context, heard: Heard) -> Option<Decision> {
        cx.at(if heard.is_noise() { Line::Yes } else { Line::No });
        Some(Decision::Flag(heard.is_noise()))
    }

    fn monitors() -> Vec<Box<dyn Monitor>> {
        claims::monitors(&[claims::BROADCAST, claims::PERFECT_DETECTOR])
    }

    fn phase(&self) -> Phase {
        Phase::named("broadcast")
    }

    fn variables(&self) -> Variables {
        fields![rbcast = self.rbcast]
    }

    fn caption(&self) -> Text {
        text!("radio-caption-wants", wants = u8::from(self.rbcast))
    }
}
