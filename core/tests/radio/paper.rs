//! The paper's claims, and those of the built-in scenarios.

use hearsay_core::sim::Verdict::{Broken, Holds, Pending, Violated};
use hearsay_core::sim::radio::Hearing;
use hearsay_core::sim::{Datum, Role};

use crate::support::{Run, built_in, runs_of, stalls_at, with_variant};
use crate::{PROTOCOLS, count, decisions, flags, rounds, run, scenario, senders};

#[track_caller]
fn assert_all_decide(run: &Run, decision: impl Into<Datum> + Clone, round: u32) {
    run.assert_all_hold();
    for node in 1..=run.scenario.setup.nodes {
        run.assert_output(node, "decision", decision.clone());
        run.assert_output(node, "decided_at", round);
    }
}

#[test]
fn proposition_1_one_round_is_enough_despite_collisions() {
    let both = Run::built_in("collision-speaks");
    assert_all_decide(&both, true, 0);
    let [round] = &rounds(&both.scenario)[..] else { panic!("not one round") };
    assert_eq!(senders(round), 2);
    assert!(count(round, Hearing::Received) > 0 && count(round, Hearing::Collision) > 0);
    assert_all_decide(&run("radio-broadcast", &[0, 0, 0], ""), false, 0);
}

#[test]
fn one_round_fails_on_an_eventually_perfect_detector() {
    let run = Run::built_in("false-alarm");
    assert_eq!(decisions(&run), flags([false, false, true, false, false]));
    assert_eq!(run.sent("PULSE"), 0);
    run.assert_verdict("agreement", Violated);
    run.assert_verdict("validity", Violated);
    run.assert_verdict("accuracy", Broken);
    assert_eq!(run.finding("agreement").since, Some((3, 0)), "the step in which p3 decides");
}

#[test]
fn completeness_is_needed() {
    let one_round = Run::built_in("missed-collision");
    assert_eq!(decisions(&one_round), flags([true, true, true, false, true]));
    assert_eq!(one_round.sent("PULSE"), 2);
    for protocol in PROTOCOLS {
        let blind = "[params]\ndetector = 'incomplete'\ncollisions = 100\nmisses = 50";
        let mut runs =
            (0..20).map(|seed| run(protocol, &[6, 7, 0], &format!("seed = {seed}\n{blind}")));
        let failed = runs.find(|run| run.outcome.violated()).expect(protocol);
        failed.assert_verdict("completeness", Broken);
    }
}

#[test]
fn lemma_14_sensors_can_decide_in_different_rounds() {
    let run = Run::built_in("different-rounds");
    run.assert_all_hold();
    assert_eq!(run.ints("decided_at"), [3, 3, 7, 7].map(Some));
    assert_eq!(decisions(&run), flags([true; 4]));
}

#[test]
fn lemma_9_case_1_without_a_sender_the_first_stable_attempt_decides() {
    let run = run("radio-broadcast-eventual", &[0; 4], "[params]\nfalse_alarms = 100");
    assert_all_decide(&run, false, 12 + 3);
}

#[test]
fn without_veto_rounds_a_sensor_that_backs_off_is_overruled() {
    let run = Run::built_in("no-veto");
    assert_eq!(runs_of(&run.scenario, "back-off", "Inactive"), [(0, 1)]);
    assert_eq!(decisions(&run), flags([true, false, false, false]));
    run.assert_verdict("agreement", Violated);
    run.assert_hold(Role::Assumption);
    let with_vetoes = Run::of(with_variant(run.scenario, "repaired"));
    assert!(!with_vetoes.outcome.violated());
    assert_eq!(runs_of(&with_vetoes.scenario, "veto", "VetoFalse")[0], (1, 1));
}

#[test]
fn back_off_finds_a_lone_sender_in_a_crowd() {
    let run = Run::built_in("crowd");
    run.assert_all_hold();
    assert!(run.scenario.setup.values.iter().filter(|&&value| value > 0).count() > 180);
    let proposals: Vec<_> = rounds(&run.scenario).iter().step_by(4).map(senders).collect();
    assert!(proposals[0] > 60 && proposals.last() == Some(&1), "{proposals:?}");
}

#[test]
fn the_sweep_works_for_any_number_and_a_fair_coin_does_not() {
    let outcome = |nodes: usize, back_off: &str, seed: u32| {
        let rest = format!("seed = {seed}\n[params]\ncollisions = 100\nback_off = {back_off:?}");
        run("radio-broadcast-eventual", &vec![1; nodes], &rest).finding("termination").verdict
    };
    for seed in 0..3 {
        for nodes in [1, 2, 30, 200, 1000] {
            assert_eq!(outcome(nodes, "sweep", seed), Holds, "{nodes} sensors, seed {seed}");
        }
        assert_eq!(outcome(4, "fair-coin", seed), Holds);
        assert_eq!(outcome(30, "fair-coin", seed), Pending);
    }
}

#[test]
fn a_crowd_with_a_fair_coin_is_told_why_it_stalls() {
    let crowd = |rest: &str| {
        scenario("radio-broadcast-eventual", &[1; 30], &format!("until = 120\n{rest}"))
    };
    let coin = "params.back_off = 'fair-coin'";
    let proposals: Vec<_> = rounds(&crowd(coin)).iter().step_by(4).map(senders).collect();
    let fewest = proposals[..10].iter().min().expect("ten attempts");
    let said = stalls_at(&crowd(coin), [35, 36]);
    let start = format!("In each of the last 10 proposal rounds, at least {fewest} sensors sent");
    assert!(said[0].is_empty() && said[1][0].starts_with(&start), "{said:?}");

    let relieved = crowd(&format!("{coin}\nevent = [{{ at = 60, collisions = 0 }}]"));
    assert_eq!(
        stalls_at(&relieved, [59, 60, 119]).iter().map(Vec::len).collect::<Vec<_>>(),
        [1, 0, 0]
    );
    assert_eq!(stalls_at(&built_in("crowd"), 1..130).concat(), [""; 0], "a sweep is under way");
}

#[test]
fn a_maximum_of_b_bits_with_z_zeros_takes_2b_plus_z_rounds() {
    for max in (1..=260_i64).chain([1 << 52, (1 << 53) - 1]) {
        let bits = max.ilog2() + 1;
        let rounds = 2 * bits + (bits - max.count_ones());
        assert_all_decide(&run("radio-maximum", &[max / 3, max, 0, max - 1], ""), max, rounds - 1);
    }
    assert_all_decide(&run("radio-maximum", &[0, 0], ""), 0, 2);
    assert_all_decide(&Run::built_in("bit-by-bit"), 12, 9);
    assert_all_decide(&Run::built_in("two-hundred-values"), 218, 18);
}

#[test]
fn the_crash_of_the_holder_forces_a_restart() {
    let run = Run::built_in("holder-crashes");
    run.assert_all_hold();
    assert_eq!(runs_of(&run.scenario, "max", "Restart"), [(7, 1), (7, 3), (7, 4), (7, 5)]);
    assert_eq!(run.ints("decision"), [Some(11), None, Some(11), Some(11), Some(11)]);
}

#[test]
fn the_printed_maximum_decides_a_value_that_nobody_proposed() {
    let printed = Run::built_in("nobody-proposed");
    printed.assert_output(2, "decision", 2);
    printed.assert_verdict("validity", Violated);
    printed.assert_hold(Role::Assumption);
    let repaired = Run::of(with_variant(built_in("nobody-proposed"), "repaired"));
    repaired.assert_all_hold();
    repaired.assert_output(2, "decision", 1);
    repaired.assert_output(2, "decided_at", 6);

    let values =
        run("radio-values", &[3, 1], "variant = 'as-printed'\n[[event]]\nat = 3\ncrash = 1");
    values.assert_output(2, "decision", Datum::list([1, 2]));
    values.assert_verdict("validity", Violated);
}

#[test]
fn broadcasting_5_9_and_12_takes_30_rounds() {
    assert_all_decide(&Run::built_in("three-values"), Datum::list([5, 9, 12]), 29);
    assert_all_decide(&run("radio-values", &[0], ""), Datum::List(Vec::new()), 2);
}
