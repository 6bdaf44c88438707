//! What a walk starts from: a seed, values, and the temper of the detectors.

use super::referee::Referee;
use crate::Scenario;
use crate::protocols::course::detector::{self, Source};
use crate::protocols::course::{paxos, perfect};
use crate::sim::radio::medium;
use crate::sim::{Action, Event, LinkChoice, NodeId, Param, Setup, Stream, Tick, limits};

/// A parameter that describes the world, or that a theorem leaves free. The
/// others tune the algorithm, and are the user's to choose.
#[derive(Clone, Copy)]
pub struct Knob {
    pub param: Param,
    /// From the setup and the scale of its times.
    draw: fn(&mut Stream, &Setup, Tick) -> u32,
    /// It turns only to break this assumption.
    breaks: Option<&'static str>,
    /// The plainest value, if it is not the default.
    pub plainest: Option<i64>,
}

const fn knob(param: Param, draw: fn(&mut Stream, &Setup, Tick) -> u32) -> Knob {
    Knob { param, draw, breaks: None, plainest: None }
}

const KNOBS: &[Knob] = &[
    knob(perfect::F, |stream, setup, _| stream.between(1, u32::from(setup.nodes).max(2) - 1)),
    Knob {
        plainest: Some(0),
        ..knob(detector::MISTAKES, |stream, _, _| stream.pick(&[0, 0, 25, 60, 100]))
    },
    knob(detector::SETTLES_AT, |stream, _, unit| stream.between(1, 15 * unit)),
    knob(detector::DETECTION_TIME, |stream, _, unit| stream.between(1, 4 * unit)),
    knob(detector::SCAPEGOATS, |stream, setup, _| {
        1 << stream.between(0, u32::from(setup.nodes).min(31) - 1)
    }),
    knob(medium::COLLISIONS, |stream, _, _| stream.pick(&[0, 30, 80, 100])),
    Knob {
        plainest: Some(0),
        // Only a detector that has false alarms takes a rate of them.
        ..knob(medium::FALSE_ALARMS, |stream, setup, _| {
            let alarms = medium::Detector::of(&setup.params) == medium::Detector::EventuallyPerfect;
            stream.pick(&[0, 5, 20, 60]) * u32::from(alarms)
        })
    },
    knob(medium::STABILISATION, |stream, _, _| stream.between(0, 24)),
    Knob {
        breaks: Some("detector-class"),
        ..knob(detector::DETECTOR, |stream, _, _| stream.between(0, 7))
    },
    Knob { breaks: Some("time-for-a-view"), ..knob(paxos::BACKOFF, |_, _, _| 0) },
    Knob {
        breaks: Some("time-for-a-view"),
        ..knob(paxos::VIEW_TIMEOUT, |stream, _, unit| stream.between(1, 4 * unit))
    },
];

pub struct Setting {
    pub given: Scenario,
    /// The same without its events.
    pub bare: Scenario,
    /// The same again with 3 nodes, 4 and 5, if it has more: few nodes meet more often.
    smaller: Vec<Scenario>,
    /// Those that the scenario leaves at their defaults.
    pub knobs: Vec<Knob>,
    unit: Tick,
    removes_links: bool,
}

impl Setting {
    pub fn new(scenario: &Scenario, referee: &Referee) -> Self {
        let mut bare = scenario.clone();
        bare.setup.events.clear();
        if bare.setup.network.loss > 0 && !referee.waived.contains(&"loss-ends") {
            let action = Action::Loss { percent: 0, link: None };
            bare.setup.events.push(Event { at: 40 * referee.unit, action });
        }
        let setup = &scenario.setup;
        let timeouts = matches!(Source::of(&setup.params), Some(Source::Timeouts(_)));
        let turns = |knob: &Knob| {
            let own = scenario.protocol.all_params().find(|&param| param == knob.param)?;
            let wanted = match knob.breaks {
                Some(assumption) => referee.waived.contains(&assumption),
                None => setup.params.get(own) == (own.default)(setup),
            };
            let idle = timeouts && detector::TUNING.contains(&own);
            (wanted && !idle).then_some(Knob { param: own, ..*knob })
        };
        Self {
            given: scenario.clone(),
            smaller: smaller(&bare),
            bare,
            knobs: KNOBS.iter().filter_map(turns).collect(),
            unit: referee.unit,
            removes_links: referee.waived.contains(&"complete-network") && setup.nodes > 1,
        }
    }

    /// Makes `scenario` the start of a walk. The `first` starts from the scenario
    /// as it was given, and so do some others if it has a story of its own.
    pub fn draw(&self, scenario: &mut Scenario, stream: &mut Stream, first: bool) {
        if first || !self.given.setup.events.is_empty() && stream.percent(20) {
            return copy(&self.given, scenario);
        }
        let size = stream.pick(&[0, 0, 0, 1, 2, usize::MAX, usize::MAX, usize::MAX]);
        let bare = self.smaller.get(size).unwrap_or(&self.bare);
        copy(bare, scenario);
        let setup = &mut scenario.setup;
        setup.seed = stream.between(0, 999_999).into();
        if scenario.protocol.radio {
            let (share, most) = (stream.pick(&[30, 70, 100]), stream.pick(&[3, 7, 15]));
            let draw = |_| if stream.percent(share) { stream.between(1, most).into() } else { 0 };
            setup.values = (0..setup.nodes).map(draw).collect();
        } else {
            setup.network.fixed_delays |= stream.percent(25);
        }
        if scenario.protocol.uses_values {
            shuffle(setup, stream);
        }
        for knob in &self.knobs {
            let value = (knob.draw)(stream, setup, self.unit).min(limits::SPAN);
            setup.params.set(knob.param, value.into());
        }
        if self.removes_links && stream.percent(50) {
            let mut node = || NodeId(stream.between(1, bare.setup.nodes.into()) as u16);
            // It refuses a link from a node to itself, and the network stays whole.
            _ = scenario.remove_link(LinkChoice::both_ways(node(), node()));
        }
        if (scenario.protocol.check)(&scenario.setup).is_err() {
            scenario.setup.params.clone_from(&bare.setup.params);
        }
    }
}

fn copy(from: &Scenario, to: &mut Scenario) {
    to.setup.clone_from(&from.setup);
    to.positions.clone_from(&from.positions);
}

fn smaller(bare: &Scenario) -> Vec<Scenario> {
    let (mut scenario, mut smaller) = (bare.clone(), Vec::new());
    while scenario.setup.nodes > 3 && scenario.remove_node(NodeId(scenario.setup.nodes)).is_ok() {
        if scenario.setup.nodes <= 5 {
            smaller.insert(0, scenario.clone());
        }
    }
    smaller
}

/// Now and then two nodes propose the same.
fn shuffle(setup: &mut Setup, stream: &mut Stream) {
    for last in 1..setup.values.len() {
        let other = stream.between(0, last as u32) as usize;
        setup.values.swap(other, last);
        if stream.percent(5) {
            setup.values[last] = setup.values[other];
        }
    }
}
