//! CD: the automaton, its thresholds, and the transfers that it saves.

use hearsay_core::Scenario;
use hearsay_core::protocols::detectors::hysteresis::{self, Thresholds};
use hearsay_core::sim::{Level, Mode, NodeId, Reading, Report, Status, Stream, Tick, Verdict};

use crate::RUNS;
use crate::support::{
    Fault, Mix, Run, Tally, built_in, log, parse, refusal, runs_of, set_param, with_variant,
};

const USUAL: Thresholds = Thresholds { low_down: 20, low_up: 40, high_down: 60, high_up: 80 };

/// p1 reads `levels` at ticks 0, 10, 20 and so on.
fn sampled(levels: &[Level]) -> Run {
    let event = |(n, level)| format!("{{ at = {}, signal = 1, level = {level} }}", 10 * n);
    let events: Vec<_> = levels.iter().enumerate().map(event).collect();
    let until = 10 * levels.len();
    Run::parse(&format!(
        "protocol = 'connectivity'\nuntil = {until}\nevent = [{}]",
        events.join(",")
    ))
}

fn readings(scenario: &Scenario, node: u16) -> Vec<(Tick, Reading)> {
    let own = log(scenario).into_iter().filter(|logged| logged.node == NodeId(node));
    own.filter_map(|logged| match logged.report {
        Report::Sampled { peer: None, reading } => Some((logged.tick, reading)),
        _ => None,
    })
    .collect()
}

fn path(run: &Run) -> String {
    let word = |(_, r): &(Tick, Reading)| format!("{}{}", r.stage.letter(), r.mode.letter());
    readings(&run.scenario, 1).iter().map(word).collect::<Vec<_>>().join(" ")
}

#[test]
fn a_fall_to_zero_takes_three_samples() {
    assert_eq!(path(&sampled(&[0, 0, 0, 0])), "Ec Fp Ad");
    sampled(&[0, 0]).assert_output(1, "mode", "p");
    sampled(&[0, 0, 0]).assert_output(1, "mode", "d");
}

#[test]
fn the_whole_loop_has_four_mode_changes() {
    let run = sampled(&[70, 50, 30, 10, 30, 50, 70, 90]);
    assert_eq!(path(&run), "Ec Fp Fp Ad Bd Cp Cp Dc");
    run.assert_output(1, "state", "D");
    run.assert_output(1, "mode_changes", 4);
}

#[test]
fn each_comparison_is_as_strict_as_printed() {
    assert_eq!(
        path(&sampled(&[81, 80, 60, 59, 20, 19, 20, 40, 41, 80, 81])),
        "Dc Ec Ec Fp Fp Ad Bd Bd Cp Cp Dc"
    );
    // The second half of Figure 1: turning back keeps the partial mode.
    assert_eq!(path(&sampled(&[70, 59, 60, 80, 81])), "Ec Fp Ep Ep Dc");
    assert_eq!(path(&sampled(&[70, 50, 10, 30, 41, 40, 20, 19])), "Ec Fp Ad Bd Cp Bp Bp Ad");
}

/// Lemmas 1 to 4, from every state that can be reached and for every wobble.
#[test]
fn a_wobble_around_a_threshold_never_changes_the_mode_back() {
    fn closure(start: Vec<(Reading, u32)>, levels: &[Level], counts: bool) -> Vec<(Reading, u32)> {
        let (mut found, mut done) = (start, 0);
        while let Some(&(from, modes)) = found.get(done) {
            done += 1;
            for &level in levels {
                let to = Reading { level: 0, ..USUAL.next(from, level).0 };
                let bit = u32::from(counts && to.mode != from.mode) << from.mode as u32;
                assert!(modes >> to.mode as u32 & 1 == 0, "{from:?} returns to {to:?}");
                found.extend(Some((to, modes | bit)).filter(|next| !found.contains(next)));
            }
        }
        found
    }
    let reachable = closure(vec![(Reading::FULL, 0)], &Vec::from_iter(0..=100), false);
    for threshold in [20, 40, 60, 80] {
        let levels = Vec::from_iter(threshold - USUAL.epsilon()..=threshold + USUAL.epsilon());
        let states = closure(reachable.clone(), &levels, true);
        assert!(states.iter().any(|&(_, modes)| modes != 0), "nothing changes at {threshold}");
    }
    assert_eq!(USUAL.epsilon(), 19);
}

#[test]
fn thresholds_must_meet_the_assumptions_of_the_listing() {
    let file =
        |protocol: &str, params: &str| format!("protocol = '{protocol}'\n[params]\n{params}");
    for protocol in [
        "connectivity",
        "disconnection",
        "heartbeat-disconnection",
        "link-quality",
        "consensus-disconnection",
    ] {
        for (params, why) in [
            ("low_down = 40", "low_down (40) below low_up (40)"),
            ("low_up = 85", "low_up (85) below high_up (80)"),
            ("high_down = 15", "low_down (20) below high_down (15)"),
            ("high_up = 55", "high_down (60) below high_up (55)"),
            ("low_down = 0", "from 1 to 99"),
            ("high_up = 100", "from 1 to 99"),
        ] {
            let message = refusal(&file(protocol, params));
            assert!(message.starts_with("line 3") && message.contains(why), "{message}");
        }
        parse(&file(protocol, "low_up = 70\nhigh_down = 30"));
        parse(&file(protocol, "low_up = 50\nhigh_down = 50"));
    }
}

#[test]
fn resources_combine_by_minimum_product_or_sum() {
    for (combine, level) in [("minimum", 40), ("product", 20), ("sum", 63)] {
        let scenario = parse(&format!(
            "protocol = 'connectivity'\nuntil = 1\nparams.combine = '{combine}'
            event = [{{ at = 0, signal = 1, level = 50 }},
                     {{ at = 0, signal = 1, resource = 'battery', level = 40 }}]"
        ));
        assert_eq!(readings(&scenario, 1)[0].1.level, level, "{combine}");
    }
}

#[test]
fn requests_go_to_the_proxy_and_the_journal_as_the_mode_says() {
    // p2 is in mode p from tick 60, in mode d from 110, and in mode p again from 310.
    let scenario = parse(
        "protocol = 'connectivity'\nnodes = 2\nuntil = 400
        event = [{ at = 50, signal = 2, level = 50 }, { at = 110, signal = 2, level = 5 },
                 { at = 300, signal = 2, level = 50 }]",
    );
    let at_p2 = |line| -> Vec<_> {
        runs_of(&scenario, "client", line).iter().filter(|r| r.1 == 2).map(|r| r.0).collect()
    };
    assert_eq!(at_p2("Remote"), [0, 40, 80, 320, 360]);
    assert_eq!(at_p2("Proxy"), [80, 120, 160, 200, 240, 280, 320, 360]);
    assert_eq!(at_p2("Journal"), [120, 160, 200, 240, 280]);
    assert_eq!((at_p2("Fetch"), at_p2("Replay")), (vec![110], vec![310]));
    let mut machine = scenario.start();
    machine.finish();
    assert!(machine.details(NodeId(1)).variables.contains(&("served", 10.into())));
}

#[test]
fn a_voluntary_disconnection_costs_transfers_but_leaves_the_automaton_alone() {
    let run = Run::parse(
        "protocol = 'connectivity'\nevent = [{ at = 50, disconnect = 2 }, { at = 300, reconnect = 2 }]",
    );
    run.assert_output(2, "transfers", 2);
    run.assert_output(2, "mode_changes", 0);
}

#[test]
fn ping_pong_and_hysteresis_share_a_signal() {
    let (single, double) = (Run::built_in("ping-pong"), Run::built_in("hysteresis"));
    let repaired = with_variant(built_in("ping-pong"), "repaired");
    assert_eq!(repaired.setup, double.scenario.setup);

    single.assert_verdict("no-ping-pong", Verdict::Violated);
    let crossings = single.output(2, "mode_changes").clone();
    assert!(crossings.as_int() >= Some(10));
    single.assert_output(2, "transfers", crossings.clone());
    assert_eq!(Some((single.sent("FETCH") + single.sent("JOURNAL")).into()), crossings.as_int());

    double.assert_all_hold();
    assert_eq!((double.sent("FETCH"), double.sent("JOURNAL")), (1, 1));
    double.assert_output(2, "single_threshold_transfers", crossings);
    double.assert_output(2, "mode", "c");
}

#[test]
fn two_weak_resources_disconnect_only_as_a_product() {
    let disconnects = |scenario: &Scenario| {
        readings(scenario, 2).iter().any(|(_, reading)| reading.mode == Mode::Disconnected)
    };
    let mut scenario = built_in("two-weak-resources");
    assert!(disconnects(&scenario));
    set_param(&mut scenario, "combine", 0);
    assert!(!disconnects(&scenario));
}

#[test]
fn mode_d_is_reported_as_disconnected() {
    assert_eq!(sampled(&[5, 5]).outcome.nodes[0].status, Status::Up);
    assert_eq!(sampled(&[5, 5, 5]).outcome.nodes[0].status, Status::Disconnected);
}

/// Any thresholds that the listing allows, the middle two in either order.
pub fn shuffle_thresholds(scenario: &mut Scenario) {
    let mut stream = Stream::new(!scenario.setup.seed);
    let (low, high) = (stream.between(5, 35), stream.between(60, 90));
    let values = [low, stream.between(low + 1, high - 1), stream.between(low + 1, high - 1), high];
    for (&param, value) in hysteresis::PARAMS.iter().zip(values) {
        scenario.setup.params.set(param, value.into());
    }
    // The widest wobble that these thresholds promise to absorb.
    let epsilon = Thresholds::from(&scenario.setup.params).epsilon();
    if scenario.setup.params.find(hysteresis::EPSILON).is_some() {
        scenario.setup.params.set(hysteresis::EPSILON, epsilon.into());
    }
}

#[test]
fn random_signals_never_cause_ping_pong() {
    use Fault::*;
    let faults = &[Fade, Fade, Fade, Fade, Blackout, Leave, Crash, Pause, Loss];
    let mix = Mix { nodes: (2, 3), faults, victims: |n| n, calm: 500, until: 700, ..Mix::USUAL };
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let mut scenario = mix.scenario("connectivity", seed);
        shuffle_thresholds(&mut scenario);
        set_param(&mut scenario, "combine", seed as i64 % 3);
        let run = Run::of(scenario);
        run.assert_all_hold();
        tally.note("a whole loop", run.ints("mode_changes").iter().any(|&n| n >= Some(4)));
        let single = Run::of(with_variant(run.scenario.clone(), "single-threshold"));
        let foretold = run.ints("single_threshold_transfers") == single.ints("transfers");
        run.ensure(foretold, "the count for a single threshold is wrong");
        tally.note("a single threshold ping-pongs", single.outcome.violated());
    }
    tally.assert_each_at_least(50);
}
