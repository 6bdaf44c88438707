//! HBDP, DDP and PDG, case by case.

use hearsay_core::Scenario;
use hearsay_core::properties::membership::{Label, Sets};
use hearsay_core::scenario::topology::Shape::{self, Chain, Complete, Ring};
use hearsay_core::sim::{NodeId, Verdict};

use crate::support::{Run, ensure, refusal, runs_of};
use crate::{last_sets, outputs, sets, shaped};

fn detector(shape: Shape, nodes: u16, rest: &str) -> Scenario {
    shaped("partition-detector", shape, nodes, rest)
}

/// The labels that `p` gives `q` in turn, from tick 1000 on.
fn labels(scenario: &Scenario, p: u16, q: u16) -> Vec<Label> {
    let outputs = outputs(scenario, p, 1000);
    let mut labels: Vec<_> = outputs.iter().filter_map(|(_, sets)| sets.label(NodeId(q))).collect();
    labels.dedup();
    labels
}

#[test]
fn a_period_costs_one_heartbeat_on_each_link() {
    for (shape, links) in Shape::ALL.into_iter().zip([7, 8, 7, 13, 28]) {
        let run = Run::of(detector(shape, 8, "until = 2000"));
        run.assert_all_hold();
        assert_eq!(run.outcome.sent(), 2 * links * 2000 / 50, "{shape:?}");
    }
}

#[test]
fn a_one_way_ring_is_one_partition_until_a_link_fails() {
    let ring = "protocol = 'partition-detector'\nnodes = 4
        network.one_way_links = [[1, 2], [2, 3], [3, 4], [4, 1]]\n";
    assert_eq!(last_sets(&Run::parse(ring), 3), sets(&[1, 2, 3, 4], &[], &[], &[]));
    let broken = Run::parse(&format!("{ring}event = [{{ at = 1000, cut = [4, 1] }}]"));
    broken.assert_all_hold();
    assert_eq!(last_sets(&broken, 3), sets(&[3], &[], &[], &[1, 2, 4]));
}

#[test]
fn newcomers_that_take_turns_do_not_keep_a_trusted_node_out() {
    let absence = |node, at, back| {
        format!("{{ at = {at}, disconnect = {node} }}, {{ at = {back}, reconnect = {node} }},")
    };
    let turns = (0..40).map(|turn| absence(3 + turn % 2, 940 + 100 * turn, 1000 + 100 * turn));
    let run = Run::parse(&format!(
        "protocol = 'partition-detector'\nnodes = 4\nuntil = 4900\nevent = [{}{}]
        network = {{ delay = 5, links = [[1, 2]], one_way_links = [[3, 1], [4, 1]] }}",
        absence(2, 500, 1000),
        turns.collect::<String>()
    ));
    let outputs = outputs(&run.scenario, 1, 1000);
    let admitted = outputs.iter().find(|(_, sets)| sets.members.contains(NodeId(2)));
    assert!(admitted.is_some_and(|(tick, _)| (1150..1500).contains(tick)), "{outputs:?}");
    run.assert_verdict("eventual-partition-accuracy", Verdict::Holds);
}

#[test]
fn a_detour_raises_no_suspicion() {
    for silent in [false, true] {
        let cut = format!("event = [{{ at = 1010, cut = [1, 2], silent = {silent} }}]");
        let scenario = detector(Ring, 8, &cut);
        (1..=8).for_each(|p| assert_eq!(outputs(&scenario, p, 1000), [], "p{p}, {cut}"));
    }
}

#[test]
fn the_default_timeout_outlasts_steady_loss() {
    for (seed, shape) in Shape::ALL.into_iter().cycle().take(20).enumerate() {
        let loss = [10, 20, 30][seed % 3];
        let rest = format!("until = 20000\nseed = {seed}\nnetwork.loss = {loss}");
        let scenario = detector(shape, 8, &rest);
        let mistakes = runs_of(&scenario, "hbdp", "Suspect");
        ensure(&scenario, mistakes.is_empty(), format_args!("{mistakes:?}"));
    }
}

#[test]
fn a_timeout_that_is_too_short_grows_until_the_mistakes_end() {
    let rest = "until = 150000\nnetwork.delay = [1, 300]\nparams = { timeout = 1, hop_time = 1 }";
    let run = Run::of(detector(Chain, 4, rest));
    run.assert_all_hold();
    let mistakes = runs_of(&run.scenario, "hbdp", "Suspect");
    assert!(mistakes.len() > 20 && mistakes.iter().all(|&(tick, _)| tick < 75_000), "{mistakes:?}");
}

#[test]
fn an_explained_absence_lengthens_no_timeout() {
    let events = "event = [{ at = 1000, disconnect = 2 }, { at = 2000, reconnect = 2 },
        { at = 3000, cut = [1, 2] }, { at = 4000, heal = true }]";
    assert_eq!(runs_of(&detector(Chain, 4, events), "hbdp", "Lengthen"), []);
}

#[test]
fn a_returning_node_goes_straight_back_to_the_members() {
    let events = "event = [{ at = 1000, disconnect = 3 }, { at = 2000, reconnect = 3 }]";
    let scenario = detector(Chain, 5, events);
    assert_eq!(labels(&scenario, 1, 3), [Label::Disconnected, Label::Member]);
    assert_eq!(labels(&scenario, 1, 5), [Label::Partitioned, Label::Member]);
    assert_eq!(labels(&scenario, 3, 2), [Label::Partitioned, Label::Member]);
}

#[test]
fn a_chain_is_discovered_in_one_change() {
    assert_eq!(outputs(&detector(Chain, 16, ""), 1, 1).len(), 1);
}

#[test]
fn an_old_record_does_not_revive_a_crashed_node() {
    // p3 has last echoed a heartbeat of p1 that p1 never saw echoed.
    let events = "event = [{ at = 1010, cut = [2, 1], one_way = true, silent = true },
        { at = 1300, crash = 3 }, { at = 2000, heal = true }]";
    let scenario = detector(Chain, 3, events);
    assert_eq!(labels(&scenario, 1, 3), [Label::Partitioned, Label::Failed]);
}

#[test]
fn a_fade_is_a_disconnection_and_a_sudden_drop_a_failure() {
    let seen = |over: u32| {
        let events = format!("event = [{{ at = 1000, signal = 3, level = 0, over = {over} }}]");
        let run = Run::of(detector(Complete, 3, &events));
        run.assert_all_hold();
        last_sets(&run, 1)
    };
    assert_eq!(seen(500), sets(&[1, 2], &[], &[3], &[]));
    assert_eq!(seen(0), sets(&[1, 2], &[3], &[], &[]));
}

#[test]
fn grace_or_copies_make_up_for_a_lost_notice() {
    let seen = |leaving: &str, params: &str| -> Sets {
        let rest = format!(
            "params = {{ {params} }}
            event = [{{ at = 0, drop = 'DISCONNECT 2>1 #1' }}, {{ at = 1005, {leaving} }}]"
        );
        last_sets(&Run::of(detector(Complete, 2, &rest)), 1)
    };
    let (failed, disconnected) = (sets(&[1], &[2], &[], &[]), sets(&[1], &[], &[2], &[]));
    assert_eq!(seen("signal = 2, level = 5", ""), disconnected);
    assert_eq!(seen("signal = 2, level = 5", "grace = 0"), failed);
    assert_eq!(seen("disconnect = 2", "notice_copies = 2"), disconnected);
    assert_eq!(seen("disconnect = 2", ""), failed);
}

#[test]
fn a_node_back_in_mode_p_is_still_away() {
    let events = "event = [{ at = 1000, signal = 2, level = 5 },
        { at = 2000, signal = 2, level = 50 }, { at = 4000, signal = 2, level = 100 }]";
    let changes = outputs(&detector(Complete, 3, events), 1, 1000);
    assert!(matches!(changes[..], [(..2000, _), (4000.., _)]), "{changes:?}");
}

#[test]
fn a_node_that_never_started_is_failed() {
    let run = Run::of(detector(Chain, 4, "event = [{ at = 0, crash = 3 }]"));
    assert_eq!(last_sets(&run, 1), sets(&[1, 2], &[3], &[], &[4]));
}

#[test]
fn a_forced_suspicion_breaks_accuracy_and_its_assumption() {
    let run = Run::of(detector(Complete, 3, "event = [{ at = 500, suspect = [1, 2] }]"));
    assert_eq!(last_sets(&run, 1), sets(&[1, 3], &[2], &[], &[]));
    run.assert_verdict("eventual-partition-accuracy", Verdict::Pending);
    run.assert_verdict("scripts-end", Verdict::Broken);
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    for (rest, cause) in [
        ("network.links = [[1, 2], [2, 9]]", "line 2, column 30: “links” names node 9"),
        ("network.one_way_links = [[0, 2]]", "names node 0"),
        ("nodes = 33", "from 1 to 32"),
        ("event = [{ at = 5, dictate = 1, failed = [7] }]", "names node 7"),
        ("event = [{ at = 5, dictate = 1, failed = [1] }]", "always reaches itself"),
        ("event = [{ at = 5, dictate = 1, failed = [2], partitioned = [2] }]", "p2 in two sets"),
        ("event = [{ at = 5, recover = 1 }]", "a crash is final"),
    ] {
        for protocol in ["partition-detector", "membership"] {
            let message = refusal(&format!("protocol = {protocol:?}\n{rest}"));
            assert!(message.contains(cause), "{message}");
        }
    }
}
