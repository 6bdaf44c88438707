//! The detectors built from timeouts.

use hearsay_core::analysis::timeouts::Sweep;
use hearsay_core::protocols::course::detector::{Method, Source};
use hearsay_core::sim::{Class, NodeId, Verdict};

use crate::oracles::fitted;
use crate::support::{Mix, Run, Tally, built_in, parse, runs_of, set, set_param};
use crate::{CRASHES_AND_ASYNCHRONY, RUNS, crashed, on};

const METHODS: [Method; 4] = [Method::Ping, Method::Heartbeat, Method::Adaptive, Method::Kill];
const CRASHES: Mix = Mix { nodes: (3, 5), victims: |n| n - 1, calm: 150, until: 450, ..Mix::USUAL };

#[test]
fn with_a_true_bound_every_method_is_perfect() {
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let method = METHODS[seed as usize / 2 % 4];
        let run =
            Run::of(on(CRASHES.scenario("failure-detectors", seed), Source::Timeouts(method)));
        run.assert_all_hold();
        tally.note("a crash", !crashed(&run).is_empty());
    }
    tally.assert_each_at_least(1500);
}

#[test]
fn without_one_all_stay_complete_and_only_killing_stays_accurate() {
    let mix = Mix { faults: CRASHES_AND_ASYNCHRONY, until: 1500, ..CRASHES };
    let mut tally = Tally::default();
    for seed in 0..400 {
        let method = METHODS[seed as usize / 2 % 4];
        let run = Run::of(on(mix.scenario("failure-detectors", seed), Source::Timeouts(method)));
        run.assert_verdict("strong-completeness", Verdict::Holds);
        let perfect = fitted(&run).contains(&Class::P);
        if method == Method::Kill {
            run.ensure(perfect, "killing is not P");
            let innocent = crashed(&run).filter(|node| run.scenario.crash_time(node).is_none());
            tally.note("an innocent is killed", !innocent.is_empty());
        } else {
            tally.note(["ping errs", "heartbeat errs", "adaptive errs"][method as usize], !perfect);
        }
    }
    tally.assert_each_at_least(15);
}

#[test]
fn the_deadlines_are_delta_and_twice_delta() {
    for (detector, listing, tick) in
        [("heartbeat", "beat", 100 + 30 + 1), ("ping", "ping", 100 + 60 + 1)]
    {
        let scenario = parse(&format!(
            "protocol = 'failure-detectors'\nnodes = 2\nnetwork.delay = [30, 30]
            params.detector = '{detector}'\nevent = [{{ at = 90, crash = 2 }}]"
        ));
        assert_eq!(runs_of(&scenario, listing, "Suspect"), [(tick, 1)]);
    }
}

#[test]
fn a_frozen_node_looks_dead_until_it_answers() {
    let scenario = built_in("ping");
    let suspected = runs_of(&scenario, "ping", "Suspect");
    assert_eq!(suspected, [(271, 1), (271, 1), (271, 4), (271, 4), (491, 2)]);
    assert_eq!(runs_of(&scenario, "ping", "Trust").len(), 2);
    Run::of(scenario).assert_output(1, "suspected", set(&[3]));
}

#[test]
fn an_adaptive_timeout_grows_and_shrinks() {
    let scenario = built_in("adaptive-timeout");
    let ticks = |scenario, listing, line| -> Vec<_> {
        runs_of(scenario, listing, line).into_iter().map(|(tick, _)| tick).collect()
    };
    assert_eq!(ticks(&scenario, "beat", "Suspect"), [181; 6], "one mistake for each link");
    assert_eq!(ticks(&scenario, "adapt", "Lengthen").len(), 6);
    assert!(ticks(&scenario, "adapt", "Shorten").iter().filter(|&&tick| tick > 900).count() >= 6);

    let fixed = on(scenario.clone(), Source::Timeouts(Method::Heartbeat));
    assert!(ticks(&fixed, "beat", "Suspect").len() > 6);
}

#[test]
fn a_late_heartbeat_lengthens_the_timeout_even_if_overtaken() {
    for by in [40, 60] {
        let scenario = parse(&format!(
            "protocol = 'failure-detectors'\nnodes = 2\nuntil = 400\nnetwork.delay = 10
            params.detector = 'adaptive'\nevent = [
                {{ at = 0, postpone = 'HEARTBEAT 2>1 #3', by = {by} }},
                {{ at = 0, postpone = 'HEARTBEAT 2>1 #6', by = {by} }}]"
        ));
        assert_eq!(runs_of(&scenario, "beat", "Suspect"), [(111, 1)], "by {by}");
        assert_eq!(runs_of(&scenario, "adapt", "Lengthen"), [(110 + by, 1)]);
    }
}

#[test]
fn a_pause_leaves_no_deadline_for_the_pings_that_it_skipped() {
    for (crash, suspected) in
        [(9000, vec![]), (510, vec![(520 + 81, 1)]), (570, vec![(550 + 81, 1)])]
    {
        let scenario = parse(&format!(
            "protocol = 'failure-detectors'\nnodes = 2\nuntil = 9001\nnetwork.delay = 40
            params.detector = 'ping'\nevent = [
                {{ at = 140, pause = 1 }}, {{ at = 520, resume = 1 }}, {{ at = {crash}, crash = 2 }}]"
        ));
        let mut suspicions = runs_of(&scenario, "ping", "Suspect");
        suspicions.retain(|&(tick, node)| node == 1 && tick > 520);
        assert_eq!(suspicions, suspected, "crash at {crash}");
    }
}

#[test]
fn a_frozen_node_is_killed() {
    let run = Run::built_in("kill-the-suspect");
    assert_eq!((crashed(&run), run.scenario.crash_time(NodeId(3))), (set(&[3]), None));
    run.assert_all_hold();
}

#[test]
fn a_longer_timeout_trades_mistakes_for_delay() {
    let scenario = built_in("how-long-to-wait");
    Run::of(scenario.clone()).assert_verdict("strong-accuracy", Verdict::Violated);
    let sweep = Sweep::of(&scenario);
    assert_eq!(sweep.probe, None);
    let points: Vec<_> = sweep.deltas().into_iter().map(|delta| sweep.at(delta)).collect();
    for point in &points {
        assert_eq!(point.false_suspicions == 0, point.delta >= 60, "{point:?}");
        // The first heartbeat that p4 fails to send is that of tick 560.
        assert_eq!((point.detection, point.undetected), (Some(560 + point.delta + 1 - 490), 0));
    }
    assert!(points.is_sorted_by(|a, b| a.false_suspicions >= b.false_suspicions));

    let mut at_twenty = scenario;
    set_param(&mut at_twenty, "delta", 20);
    let suspicions = runs_of(&at_twenty, "beat", "Suspect").len();
    assert_eq!(sweep.at(20).false_suspicions as usize, suspicions - 3);
}

#[test]
fn a_sweep_adds_the_crash_and_the_timeouts_that_it_needs() {
    let sweep =
        Sweep::of(&parse("protocol = 'failure-detectors'\nuntil = 600\nparams.detector = 'S'"));
    assert_eq!(sweep.probe, Some((NodeId(5), 300)));
    assert_eq!(sweep.at(20).detection, Some(21));
    assert_eq!((sweep.at(400).detection, sweep.at(400).undetected), (None, 4));
}

#[test]
fn a_sweep_counts_each_wrongful_killing_once() {
    assert_eq!(Sweep::of(&built_in("kill-the-suspect")).at(35).false_suspicions, 1);
}
