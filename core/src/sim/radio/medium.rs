//! Collisions and their detectors: what a listener hears, and the settings and
//! actions that change it.

use crate::sim::{
    Action, Command, Domain, Draws, NodeId, Param, Params, Purpose, Refusal, Setup, Tick, limits,
};
use crate::{listing, text};

listing! { "medium";
    Noise routine = "“noise” means recv or col";
    Received = "if a sensor sent: recv,";
    Collision = "  or col, when messages collide,";
    Missed = "  or silence, if the detector is incomplete";
    Silence = "if none sent: silence,";
    FalseAlarm = "  or col, as a false alarm,";
    Phantom = "  or recv, only when forced";
}

/// All that a sensor learns from a round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heard {
    Silence,
    Received,
    Collision,
}

impl Heard {
    pub const ALL: [Self; 3] = [Self::Silence, Self::Received, Self::Collision];

    /// The listings' `recv ∨ col`.
    pub fn is_noise(self) -> bool {
        self != Self::Silence
    }

    /// Makes `node` hear this in the round of the event.
    pub fn forced_on(self, node: NodeId) -> Action {
        command(&HEAR, Some(node), OUTCOME, self as i64)
    }
}

/// What a sensor heard, set against the truth.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hearing {
    Silence,
    Received,
    Collision,
    /// Silence, though a sensor sent.
    Missed,
    /// A message, though none sent.
    Phantom,
    /// A collision, though none sent.
    FalseAlarm,
}

impl Hearing {
    pub const ALL: [Self; 6] = [
        Self::Silence,
        Self::Received,
        Self::Collision,
        Self::Missed,
        Self::Phantom,
        Self::FalseAlarm,
    ];

    pub fn of(heard: Heard, any_sent: bool) -> Self {
        Self::ALL[heard as usize + if heard.is_noise() == any_sent { 0 } else { 3 }]
    }

    pub fn heard(self) -> Heard {
        Heard::ALL[self as usize % 3]
    }

    pub fn is_wrong(self) -> bool {
        matches!(self, Self::Missed | Self::Phantom | Self::FalseAlarm)
    }

    pub fn name(self) -> &'static str {
        ["silence", "received", "collision", "missed", "phantom", "false-alarm"][self as usize]
    }

    pub(super) fn line(self) -> Line {
        match self {
            Self::Silence => Line::Silence,
            Self::Received => Line::Received,
            Self::Collision => Line::Collision,
            Self::Missed => Line::Missed,
            Self::Phantom => Line::Phantom,
            Self::FalseAlarm => Line::FalseAlarm,
        }
    }
}

/// The classes of collision detector, in the order of [`DETECTOR`]'s words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detector {
    Perfect,
    EventuallyPerfect,
    Incomplete,
}

impl Detector {
    pub const ALL: [Self; 3] = [Self::Perfect, Self::EventuallyPerfect, Self::Incomplete];

    pub fn of(params: &Params) -> Self {
        Self::ALL[params.get(DETECTOR) as usize]
    }

    /// Puts this detector in place, with its usual errors and no others.
    pub fn install(self, setup: &mut Setup) {
        if self == Self::of(&setup.params) {
            return;
        }
        setup.params.set(DETECTOR, self as i64);
        for param in [FALSE_ALARMS, MISSES, STABILISATION] {
            setup.params.set(param, (param.default)(setup));
        }
    }

    /// `usual` under this detector, and 0 under the others.
    fn only(self, setup: &Setup, usual: i64) -> i64 {
        if Self::of(&setup.params) == self { usual } else { 0 }
    }
}

const fn percent(name: &'static str, default: fn(&Setup) -> i64) -> Param {
    Param { name, domain: Domain::Range(0, 100), default }
}

pub const DETECTOR: Param = Param {
    name: "detector",
    domain: Domain::Choice(&["perfect", "eventually-perfect", "incomplete"]),
    default: |_| Detector::Perfect as i64,
};
pub const COLLISIONS: Param = percent("collisions", |_| 80);
pub const FALSE_ALARMS: Param =
    percent("false_alarms", |setup| Detector::EventuallyPerfect.only(setup, 20));
pub const MISSES: Param = percent("misses", |setup| Detector::Incomplete.only(setup, 50));
pub const STABILISATION: Param = Param {
    name: "stabilisation",
    domain: Domain::Range(0, limits::UNTIL as i64),
    default: |setup| Detector::EventuallyPerfect.only(setup, 12),
};

/// The medium's parameters, with a perfect detector by default.
pub const PERFECT: &[Param] = &[DETECTOR, COLLISIONS, FALSE_ALARMS, MISSES, STABILISATION];
/// The same, with an eventually perfect one.
pub const EVENTUAL: &[Param] = &[
    Param { default: |_| Detector::EventuallyPerfect as i64, ..DETECTOR },
    COLLISIONS,
    FALSE_ALARMS,
    MISSES,
    STABILISATION,
];

/// Each rate of error, and the detector that has it.
const ERRORS: [(Param, Detector); 2] =
    [(FALSE_ALARMS, Detector::EventuallyPerfect), (MISSES, Detector::Incomplete)];

/// Refuses a kind of error that the chosen detector never makes.
pub fn check(setup: &Setup) -> Result<(), Refusal> {
    let params = &setup.params;
    for (rate, class) in ERRORS {
        if params.get(rate) > 0 && Detector::of(params) != class {
            let needed = DETECTOR.datum(class as i64);
            return Err((
                vec![rate],
                text!("radio-needs-detector", rate = rate.name, needed = needed),
            ));
        }
    }
    Ok(())
}

/// Sets a parameter of the medium, with the detector that it needs.
pub fn tune(setup: &mut Setup, param: Param, value: i64) {
    let needed = ERRORS.into_iter().filter(|&(rate, _)| rate == param && value > 0);
    needed.for_each(|(_, detector)| detector.install(setup));
    setup.params.set(param, value);
}

const OUTCOME: Param = Param {
    name: "outcome",
    domain: Domain::Choice(&["silence", "received", "collision"]),
    default: |_| Heard::Collision as i64,
};
const STABILISE_AT: Param = Param { name: "stabilise_at", ..STABILISATION };

const fn setter(param: Param) -> Command {
    Command { verb: param.name, subject: Some(param), options: &[] }
}

const HEAR: Command = Command { verb: "hear", subject: None, options: &[OUTCOME] };
pub const COMMANDS: &[Command] =
    &[HEAR, setter(COLLISIONS), setter(FALSE_ALARMS), setter(MISSES), setter(STABILISE_AT)];

fn command(command: &'static Command, node: Option<NodeId>, param: Param, value: i64) -> Action {
    let mut arguments = Params::default();
    arguments.set(param, value);
    Action::Command { command, node, arguments }
}

/// The outcome that the arguments of a `hear` action force.
pub(super) fn forced(arguments: &Params) -> Heard {
    Heard::ALL[arguments.get(OUTCOME) as usize]
}

/// The settings in force. Rates are percentages, drawn for each listener.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Medium {
    pub collisions: u8,
    pub false_alarms: u8,
    pub misses: u8,
    /// From this round on, a lone sender is always received.
    pub stabilisation: Tick,
    /// The stabilisation round, unless false alarms were turned on after it.
    pub alarms_end: Tick,
}

impl Medium {
    pub fn new(params: &Params) -> Self {
        Self {
            collisions: params.get(COLLISIONS) as u8,
            false_alarms: params.get(FALSE_ALARMS) as u8,
            misses: params.get(MISSES) as u8,
            stabilisation: params.ticks(STABILISATION),
            alarms_end: params.ticks(STABILISATION),
        }
    }

    pub(super) fn set(&mut self, param: Param, value: i64, round: Tick) {
        if param == COLLISIONS {
            self.collisions = value as u8;
        } else if param == MISSES {
            self.misses = value as u8;
        } else if param == FALSE_ALARMS {
            self.false_alarms = value as u8;
            if round >= self.alarms_end {
                self.alarms_end = Tick::MAX;
            }
        } else {
            (self.stabilisation, self.alarms_end) = (value as Tick, value as Tick);
        }
    }

    /// What a listener hears with so many `senders` in range.
    pub(super) fn outcome(&self, round: Tick, senders: u16, draws: Draws) -> Heard {
        if senders == 0 {
            let alarm = round < self.alarms_end && draws.percent(Purpose::Alarm, self.false_alarms);
            return if alarm { Heard::Collision } else { Heard::Silence };
        }
        let can_collide = senders > 1 || round < self.stabilisation;
        if !(can_collide && draws.percent(Purpose::Collision, self.collisions)) {
            Heard::Received
        } else if draws.percent(Purpose::Miss, self.misses) {
            Heard::Silence
        } else {
            Heard::Collision
        }
    }
}
