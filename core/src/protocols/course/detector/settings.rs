//! Which detector a run uses, and how it is tuned.

use super::lines;
use crate::properties::course::classes;
use crate::protocols::course::DELTA;
use crate::sim::{Class, Domain, Listing, Monitor, NodeSet, Oracle, Param, Params, Refusal, Setup};
use crate::text;
use crate::text::Text;

/// The classes in the order of [`Class::all`], then the methods.
const NAMES: &[&str] = &[
    "P",
    "S",
    "eventually-P",
    "eventually-S",
    "Q",
    "W",
    "eventually-Q",
    "eventually-W",
    "ping",
    "heartbeat",
    "adaptive",
    "kill",
];

/// A real detector, built from timeouts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Ping,
    Heartbeat,
    Adaptive,
    Kill,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Oracle(Class),
    Timeouts(Method),
}

impl Source {
    pub fn all() -> impl Iterator<Item = Self> {
        let methods = [Method::Ping, Method::Heartbeat, Method::Adaptive, Method::Kill];
        Class::all().map(Self::Oracle).chain(methods.map(Self::Timeouts))
    }

    /// `None` for the parameters of a protocol that has no choice of detector.
    pub fn of(params: &Params) -> Option<Self> {
        let (_, chosen) = params
            .iter()
            .find(|(param, _)| *param == DETECTOR && param.domain == DETECTOR.domain)?;
        Self::all().nth(chosen as usize)
    }

    /// As a value of [`DETECTOR`].
    pub const fn value(self) -> i64 {
        match self {
            Self::Oracle(class) => class.position() as i64,
            Self::Timeouts(method) => 8 + method as i64,
        }
    }

    pub fn name(self) -> Text {
        match self {
            Self::Oracle(class) => text!("detector-oracle", class = class.symbol()),
            Self::Timeouts(_) => Text::new(format!("detector-{}", NAMES[self.value() as usize])),
        }
    }
}

/// Each protocol declares it with a default of its own.
pub const DETECTOR: Param = Param {
    name: "detector",
    domain: Domain::Choice(NAMES),
    default: |_| Source::Timeouts(Method::Heartbeat).value(),
};
pub const REDUCTION: Param = Param { name: "reduction", domain: Domain::Flag, default: |_| 0 };
pub const PERIOD: Param = Param::span("period", |_| 50);
pub const DETECTION_TIME: Param =
    Param::span("detection_time", |setup| 2 * i64::from(setup.network.delay.most));
pub const MISTAKES: Param =
    Param { name: "mistakes", domain: Domain::Range(0, 100), default: |_| 25 };
pub const SETTLES_AT: Param =
    Param::span("settles_at", |setup| 10 * i64::from(setup.network.delay.most));
pub const SCAPEGOATS: Param = Param { name: "scapegoats", domain: Domain::Nodes, default: |_| 1 };
/// All but [`DETECTOR`].
pub const TUNING: &[Param] =
    &[REDUCTION, PERIOD, DELTA, DETECTION_TIME, MISTAKES, SETTLES_AT, SCAPEGOATS];

pub fn oracle(setup: &Setup) -> Option<Oracle> {
    let params = &setup.params;
    let Source::Oracle(class) = Source::of(params)? else { return None };
    Some(Oracle {
        class,
        detection_time: params.ticks(DETECTION_TIME),
        mistakes: params.get(MISTAKES) as u8,
        settles_at: params.ticks(SETTLES_AT),
        scapegoats: params.nodes(SCAPEGOATS),
    })
}

pub fn check(setup: &Setup) -> Result<(), Refusal> {
    let spared = NodeSet::all(setup.nodes) - setup.params.nodes(SCAPEGOATS);
    if spared.is_empty() && setup.nodes > 1 {
        return Err((vec![SCAPEGOATS], text!("detector-spares-nobody")));
    }
    Ok(())
}

/// The listings in `own`, then those of the detector in use.
pub fn listings(own: &[&'static Listing], setup: &Setup) -> Vec<&'static Listing> {
    let source: &[&Listing] = match Source::of(&setup.params) {
        Some(Source::Timeouts(Method::Ping)) => &[&lines::ping::LISTING],
        Some(Source::Timeouts(Method::Heartbeat)) => &[&lines::beat::LISTING],
        Some(Source::Timeouts(Method::Adaptive)) => {
            &[&lines::beat::LISTING, &lines::adapt::LISTING]
        }
        Some(Source::Timeouts(Method::Kill)) => &[&lines::beat::LISTING, &lines::kill::LISTING],
        _ => &[&lines::oracle::LISTING],
    };
    let reduction = setup.params.flag(REDUCTION).then_some(&lines::reduction::LISTING);
    own.iter().chain(source).copied().chain(reduction).collect()
}

/// What a theorem for class `needed` assumes of the detector in use.
pub fn assumed(needed: Class, setup: &Setup) -> Vec<Box<dyn Monitor>> {
    classes::assumed(needed, oracle(setup).map(|oracle| oracle.class), setup.params.flag(REDUCTION))
}
