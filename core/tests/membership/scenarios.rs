//! What the built-in scenarios' descriptions claim.

use hearsay_core::properties::membership::{Generation, Sets};
use hearsay_core::sim::{NodeId, Verdict};

use crate::support::{Run, built_in, runs_of, set, with_variant};
use crate::{chronicle, last_sets, outputs, sets};

#[track_caller]
fn ends_with(name: &str, expected: &[(&[u16], Sets)]) -> Run {
    let run = Run::built_in(name);
    run.assert_all_hold();
    for &(nodes, sets) in expected {
        nodes.iter().for_each(|&p| assert_eq!(last_sets(&run, p), sets, "{name}: p{p}"));
    }
    run
}

#[test]
fn figure_1a_a_failed_link_leaves_both_sides_partitioned() {
    let (left, right) = (sets(&[1, 2], &[], &[], &[3, 4]), sets(&[3, 4], &[], &[], &[1, 2]));
    let run = ends_with("link-fails", &[(&[1, 2], left), (&[3, 4], right)]);
    for p in 1..=4 {
        assert!(outputs(&run.scenario, p, 0).iter().all(|(_, sets)| sets.failed.is_empty()));
    }
}

#[test]
fn figure_1b_those_behind_a_crashed_relay_are_partitioned() {
    let (left, right) = (sets(&[1, 2], &[3], &[], &[4]), sets(&[4], &[3], &[], &[1, 2]));
    ends_with("relay-crashes", &[(&[1, 2], left), (&[4], right)]);
}

#[test]
fn figure_1c_a_notice_spares_the_timeout() {
    let (left, gone) = (sets(&[1, 2], &[], &[3], &[4]), sets(&[3], &[], &[], &[1, 2, 4]));
    let run = ends_with("relay-leaves", &[(&[1, 2], left), (&[3], gone)]);
    assert_eq!(runs_of(&run.scenario, "hbdp", "Suspect"), []);
}

#[test]
fn a_silent_cut_cannot_be_told_from_a_crash() {
    let right = sets(&[3, 4], &[2], &[], &[1]);
    let cut = ends_with("silent-cut", &[(&[3, 4], right)]).scenario;
    let crash = built_in("relay-crashes");
    for p in [1, 2] {
        let said = |scenario| outputs(scenario, p, 0).into_iter().map(|(_, sets)| sets);
        assert!(said(&cut).eq(said(&crash)));
        assert_eq!(said(&cut).next_back(), Some(sets(&[1, 2], &[3], &[], &[4])));
    }
}

#[test]
fn the_views_split_with_the_bridge_and_merge_with_it() {
    let all = [1, 2, 3, 4, 5, 6];
    let whole = sets(&all, &[], &[], &[]);
    let run = ends_with("split-and-merge", &[(&all, whole)]);
    let mut apart = run.scenario.clone();
    apart.setup.until = apart.setup.events[1].at;
    let apart = Run::of(apart);
    apart.assert_all_hold();
    assert_eq!(last_sets(&apart, 1), sets(&[1, 2, 3], &[], &[], &[4, 5, 6]));
    assert_eq!(last_sets(&apart, 6), sets(&[4, 5, 6], &[], &[], &[1, 2, 3]));
    let lineage = chronicle(&run.scenario).lineage;
    let before = |generation: &&Generation| generation.since.1 < run.scenario.setup.events[0].at;
    assert_eq!(lineage.generations.iter().rfind(before).unwrap().installers, set(&all));
    assert!(lineage.generations.last().unwrap().predecessors.len() >= 2);
}

#[test]
fn table_1_ends_with_r_disconnected_and_s_partitioned_at_both() {
    let agreed = sets(&[1, 2], &[], &[3], &[4]);
    let mut scenario = ends_with("detectors-disagree", &[(&[1, 2], agreed)]).scenario;
    // Before the detectors are released, so that the rules alone did it.
    scenario.setup.events.truncate(3);
    let chronicle = chronicle(&scenario);
    let (q, p) = (NodeId(1), NodeId(2));
    assert_eq!(chronicle.outputs[q].unwrap().sets, sets(&[1, 2, 3], &[4], &[], &[]));
    assert_eq!(chronicle.outputs[p].unwrap().sets, agreed);
    assert_eq!([q, p].map(|node| chronicle.view(node).unwrap().sets), [agreed; 2]);
    assert!(runs_of(&scenario, "estimate", "R4").iter().any(|&(_, node)| node == 1));
    Run::of(scenario).assert_verdict("scripts-end", Verdict::Broken);
}

#[test]
fn nodes_with_different_pasts_meet_through_partial_views() {
    let run = ends_with("partial-view", &[(&[1, 2, 3], sets(&[1, 2, 3], &[], &[], &[]))]);
    let generations = chronicle(&run.scenario).lineage.generations;
    let partial = generations.iter().filter(|generation| generation.view.id.part.is_some());
    assert_eq!(
        partial.map(|generation| generation.view.sets).collect::<Vec<_>>(),
        [sets(&[1, 2], &[], &[], &[3]), sets(&[3], &[], &[], &[1, 2])]
    );
}

#[test]
fn hearing_a_node_is_not_reaching_it() {
    let (left, right) = (sets(&[1, 2], &[], &[], &[3]), sets(&[3], &[2], &[], &[1]));
    let run = ends_with("one-way-link", &[(&[1, 2], left), (&[3], right)]);
    assert!(runs_of(&run.scenario, "pdg", "Heard").iter().any(|&(_, node)| node == 2));
}

#[test]
fn the_printed_line_7_loses_a_node() {
    let run = Run::built_in("lost-node");
    run.assert_verdict("every-node-placed", Verdict::Violated);
    run.assert_verdict("agm2-2", Verdict::Pending);
    assert_eq!(last_sets(&run, 1), sets(&[1, 2], &[], &[], &[]));
    let repaired = Run::of(with_variant(run.scenario, "repaired"));
    repaired.assert_all_hold();
    assert_eq!(last_sets(&repaired, 1), sets(&[1, 2], &[3], &[], &[]));
}
