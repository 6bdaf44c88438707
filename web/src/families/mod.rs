//! What each family of protocols adds to the generic views.

mod course;
mod election;
mod membership;
mod mobile;
mod radio;

use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::sim::{Delay, NodeId, Params, ProtocolInfo};
use yew::prelude::*;

use crate::pictures::{Picture, View};
use crate::stage::Scene;

pub struct Family {
    pub protocols: &'static [&'static ProtocolInfo],
    /// Any protocol may name these.
    pub pictures: &'static [Picture],
    /// Replaces the stage and its bar, for protocols without links.
    pub stage: Option<fn(View) -> Html>,
    /// SVG drawn under the links of the usual stage.
    pub underlay: fn(&Scene) -> Html,
    /// SVG drawn over its links, under its nodes.
    pub overlay: fn(&Scene) -> Html,
    /// More rows for the faults panel.
    pub controls: fn(&View) -> Html,
    /// More buttons among the selected node's actions.
    pub node_controls: fn(&View, NodeId) -> Html,
    /// Whether routine messages start hidden.
    pub hides_routine: bool,
    /// Ticks a second at normal speed.
    pub pace: fn(&Scenario) -> f64,
}

impl Family {
    pub const PLAIN: Self = Self {
        protocols: &[],
        pictures: &[],
        stage: None,
        underlay: |_| Html::default(),
        overlay: |_| Html::default(),
        controls: |_| Html::default(),
        node_controls: |_, _| Html::default(),
        hides_routine: false,
        // The slowest message takes about two and a half seconds.
        pace: |scenario| (f64::from(scenario.setup.network.delay.most) / 2.5).clamp(20.0, 60.0),
    };

    pub fn of(scenario: &Scenario) -> &'static Self {
        ALL.iter().find(|it| it.protocols.contains(&scenario.protocol)).unwrap_or(&Self::PLAIN)
    }
}

pub const ALL: &[Family] =
    &[mobile::FAMILY, course::FAMILY, radio::FAMILY, election::FAMILY, membership::FAMILY];

/// The protocol's defaults, slowed down and cut so that there is time to act and little to wait for.
pub fn blank(protocol: &'static ProtocolInfo, nodes: u16) -> Scenario {
    let mut scenario = Scenario::new(protocol, nodes);
    if !protocol.radio && protocol.delay_bound.is_none() {
        scenario.setup.network.delay = Delay { least: 50, most: 90 };
        scenario.set_params(&Params::default());
        let mut history = History::new(scenario.clone());
        history.compute(50_000);
        let last = history.steps().iter().rfind(|step| step.notable).map_or(0, |step| step.tick);
        scenario.setup.until = (last.div_ceil(250) * 1000).clamp(2000, 20_000);
    }
    scenario
}
