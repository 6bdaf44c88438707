//! A hysteresis for each link, fed by the rate of its heartbeats.

use hearsay_core::Scenario;
use hearsay_core::sim::{Datum, Mode, NodeId, NodeSet, Report};

use crate::RUNS;
use crate::connectivity::shuffle_thresholds;
use crate::support::{Fault, Mix, Run, Tally, built_in, log, set};

fn worst_mode(scenario: &Scenario, link: impl Fn(u16, u16) -> bool) -> Mode {
    let modes = log(scenario).into_iter().filter_map(|logged| match logged.report {
        Report::Sampled { peer: Some(q), reading } if link(logged.node.0, q.0) => {
            Some(reading.mode)
        }
        _ => None,
    });
    modes.min().unwrap_or(Mode::Connected)
}

#[test]
fn both_ends_of_a_lossy_link_slow_down_and_recover() {
    for (until, mode, period) in [(790, "p", 40), (1400, "d", 80), (2400, "c", 20)] {
        let mut scenario = built_in("lossy-link");
        scenario.setup.until = until;
        let run = Run::of(scenario);
        run.assert_all_hold();
        for (node, peer) in [(1, 2), (2, 1)] {
            let pair = |lossy: Datum, sound: Datum| {
                Datum::ByNode(vec![(NodeId(peer), lossy), (NodeId(3), sound)])
            };
            run.assert_output(node, "modes", pair(mode.into(), "c".into()));
            run.assert_output(node, "periods", pair(period.into(), 20.into()));
        }
        assert_eq!(worst_mode(&run.scenario, |p, q| p == 3 || q == 3), Mode::Connected);
    }
}

#[test]
fn a_weak_node_beats_slowly_without_seeming_lossy() {
    for (level, period) in [(50, 100), (10, 200)] {
        let run = Run::parse(&format!(
            "protocol = 'link-quality'\nnodes = 3\nevent = [{{ at = 100, signal = 1, level = {level} }}]"
        ));
        run.assert_output(1, "periods", Datum::by_node(set(&[2, 3]), |_| period));
        assert_eq!(worst_mode(&run.scenario, |_, _| true), Mode::Connected);
    }
}

#[test]
fn after_random_faults_each_link_ends_in_its_true_mode() {
    use Fault::*;
    let faults = &[Loss, Loss, Cut, Partition, Pause, Crash, Slowness, WildStart, Duplicate];
    let mix = Mix { nodes: (2, 4), faults, calm: 2000, until: 4000, ..Mix::USUAL };
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let mut scenario = mix.scenario("link-quality", seed);
        if seed % 4 < 2 {
            shuffle_thresholds(&mut scenario);
        }
        let run = Run::of(scenario);
        run.assert_all_hold();
        let everyone = NodeSet::all(run.scenario.setup.nodes);
        let alive = everyone.filter(|node| run.scenario.crash_time(node).is_none());
        for node in alive {
            let mode = |peer| if alive.contains(peer) { "c" } else { "d" };
            run.assert_output(node.0, "modes", Datum::by_node(everyone.without(node), mode));
        }
        if seed < RUNS / 4 {
            let worst = worst_mode(&run.scenario, |_, peer| alive.contains(NodeId(peer)));
            tally.note("a link came back from p", worst == Mode::Partial);
            tally.note("a link came back from d", worst == Mode::Disconnected);
        }
    }
    tally.assert_each_at_least(30);
}
