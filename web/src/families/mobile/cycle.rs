//! The level-to-mode loop, with the states A to F.

use hearsay_core::protocols::detectors::hysteresis::{PARAMS, Thresholds};
use hearsay_core::sim::{Level, Mode, Param, Params, Reading, Stage};
use yew::prelude::*;

use super::handles::Grip;
use crate::geometry::{Path, Point, n, point};
use crate::hooks::Drag;
use crate::pictures::plot::Scale;
use crate::ui::Ui;

/// In mode p, the way down runs this far above the way up.
const LANE: f64 = 5.0;

#[derive(Clone, Copy, PartialEq)]
pub struct Cycle {
    pub level: Scale,
    pub top: f64,
    pub bottom: f64,
    pub thresholds: Thresholds,
    /// The variant without hysteresis.
    pub single: bool,
}

impl Cycle {
    /// The single threshold lies half-way between the two low ones.
    pub fn handles(self) -> &'static [Param] {
        if self.single { &PARAMS[..2] } else { PARAMS }
    }

    fn height(self, mode: Mode) -> f64 {
        Scale::new(2, self.bottom - 22.0, self.top + 20.0).at(mode as u8)
    }

    fn at(self, level: Level, mode: Mode, lane: f64) -> Point {
        point(self.level.at(level), self.height(mode) + lane * LANE)
    }

    pub fn dot(self, Reading { level, stage, mode }: Reading) -> Point {
        let lane = match (mode, stage) {
            (Mode::Partial, Stage::B | Stage::C) => 1.0,
            (Mode::Partial, _) => -1.0,
            _ => 0.0,
        };
        self.at(level, mode, lane)
    }

    /// The corners of the way down, then of the way up.
    fn ways(self) -> [Vec<Point>; 2] {
        use Mode::{Connected as C, Disconnected as D, Partial as P};
        let Thresholds { low_down, low_up, high_down, high_up } = self.thresholds;
        let corners = |list: &[(Level, Mode)], lane: f64| {
            let corner = |&(level, mode)| self.at(level, mode, if mode == P { lane } else { 0.0 });
            list.iter().map(corner).collect()
        };
        if self.single {
            let only = self.thresholds.single();
            return [corners(&[(100, C), (only, C), (only, D), (0, D)], 0.0), Vec::new()];
        }
        let down = [(100, C), (high_down, C), (high_down, P), (low_down, P), (low_down, D), (0, D)];
        let up = [(low_down, D), (low_up, D), (low_up, P), (high_up, P), (high_up, C)];
        [corners(&down, -1.0), corners(&up, 1.0)]
    }

    /// Each state, in the middle of its stretch and beside the line.
    pub fn states(self, current: Option<Stage>) -> Html {
        let Thresholds { low_down, low_up, high_down, high_up } = self.thresholds;
        let stretches = [
            (Stage::A, 0, low_down, Mode::Disconnected, 2.6),
            (Stage::B, low_down, low_up, Mode::Disconnected, 2.6),
            (Stage::C, low_up, high_up, Mode::Partial, 3.6),
            (Stage::D, high_up, 100, Mode::Connected, -2.6),
            (Stage::E, high_down, high_up, Mode::Connected, -2.6),
            (Stage::F, low_down, high_down, Mode::Partial, -3.6),
        ];
        html! {
            for (stage, from, to, mode, lane) in stretches.into_iter().filter(|_| !self.single) {
                <g class={classes!("state", (current == Some(stage)).then_some("current"))}
                    transform={self.at(from.midpoint(to), mode, lane).translate()}>
                    <circle r="8.5" /><text>{ stage.letter() }</text>
                </g>
            }
        }
    }

    pub fn frame(self, params: &Params, drag: &Drag<Grip>, ui: &Ui) -> Html {
        let mut arrows = Path::default();
        let ways = self.ways().map(|corners| {
            let mut path = Path::default();
            corners.iter().for_each(|&corner| path.to(corner));
            for edge in corners.windows(2).filter(|edge| edge[0].x == edge[1].x && !self.single) {
                arrows.arrowhead(edge[0].toward(edge[1], 0.6), edge[1] - edge[0], 7.0);
            }
            path.0
        });
        let gain = point(1.0 / self.level.unit(), 0.0);
        html! {
            <g class="cycle">
                <text class="heading" x={n(self.level.from - 20.0)} y="10">{ ui.t("hysteresis-loop") }</text>
                for mode in [Mode::Connected, Mode::Partial, Mode::Disconnected] {
                    <g class={classes!("mode", format!("mode-{}", mode.letter()))}
                        transform={point(self.level.from - 14.0, self.height(mode)).translate()}>
                        <title>{ ui.t(&format!("mode-{}", mode.letter())) }</title>
                        <rect x="-8" y="-9" width="16" height="18" rx="4" /><text>{ mode.letter() }</text>
                    </g>
                }
                <g class="axis">
                    <path d={format!("M{}H{}", point(self.level.from, self.bottom), n(self.level.to))} />
                </g>
                for &param in self.handles() {
                    <g class="threshold grip sideways" aria-hidden="true"
                        transform={point(self.level.at(params.get(param) as u8), self.bottom).translate()}
                        onpointerdown={drag.grab(Grip::new(param, params, gain))}>
                        <title>{ ui.t(&format!("threshold-{}", param.name)) }</title>
                        <path class="reach" d={format!("M0 0V{}", n(self.top - self.bottom))} />
                        <path d={format!("M0 0V{}", n(self.top - self.bottom + 8.0))} />
                        <rect x="-11" y="3" width="22" height="16" rx="4" />
                        <text class="middle" y="11">{ params.get(param) }</text>
                    </g>
                }
                <path class="curve" d={ways.concat() + &arrows.0} />
            </g>
        }
    }
}
