//! Each clause fails on a made-up history that breaks it.

use hearsay_core::properties::membership::facts::{Accord, Output};
use hearsay_core::properties::membership::{Sets, View, ViewId, monitors};
use hearsay_core::sim::Verdict::{Holds, Pending, Violated};
use hearsay_core::sim::{NodeId, Report};

use crate::sets;
use crate::support::Story;

fn view(round: u32, sets: Sets) -> Report {
    View { id: ViewId { accord: Accord { round, coordinator: NodeId(1) }, part: None }, sets }
        .report()
}

fn output(sets: Sets) -> Report {
    Output { sets, scripted: false }.report()
}

fn all() -> Sets {
    sets(&[1, 2, 3], &[], &[], &[])
}

fn pair() -> Sets {
    sets(&[1, 2], &[3], &[], &[])
}

fn third() -> Sets {
    sets(&[3], &[], &[], &[1, 2])
}

/// Three nodes that reach each other and have installed view 1, for which `name` holds.
fn story(name: &str) -> Story {
    let mut story = Story::named(3, monitors(3), name);
    for p in 1..=3 {
        story.report(p, output(all())).report(p, view(1, all()));
    }
    story.expect(Holds);
    story
}

#[test]
fn agm1_1_a_reachable_node_is_left_out() {
    story("agm1-1").report(1, view(2, pair())).expect_failure(&[1, 3]).crash(3).expect(Holds);
}

#[test]
fn agm1_2_a_reachable_node_is_labelled() {
    let accusing = [sets(&[1, 2, 3], &[], &[3], &[]), sets(&[1, 2], &[], &[], &[3]), pair()];
    for sets in accusing {
        story("agm1-2").report(1, view(2, sets)).expect(Pending).expect_failure(&[1, 3]);
    }
}

#[test]
fn agm2_1_an_unreachable_node_stays_a_member() {
    let mut story = story("agm2-1");
    story.crash(3).report(1, view(2, pair())).expect_failure(&[2, 3]);
    story.report(2, view(2, pair())).expect(Holds);
}

#[test]
fn agm2_2_a_node_of_another_partition_is_in_no_set() {
    let mut story = story("agm2-2");
    story.away(3, true).report(3, view(3, third())).report(1, view(2, pair()));
    story.report(2, view(2, sets(&[1, 2], &[], &[], &[]))).expect_failure(&[2, 3]);
    story.report(2, view(4, pair())).expect(Holds);
}

#[test]
fn agm3_1_a_member_never_installs_the_view() {
    let mut story = story("agm3-1");
    story.report(1, view(2, pair())).expect_failure(&[1, 2]);
    story.crash(2).expect_failure(&[1, 2]);
    story.report(1, view(3, sets(&[1], &[2, 3], &[], &[]))).expect(Holds);
}

#[test]
fn agm3_2_a_node_stays_in_a_view_that_others_left() {
    let mut story = story("agm3-2");
    story.report(1, view(2, pair())).report(2, view(2, pair())).expect_failure(&[1, 2, 3]);
    story.crash(3).expect(Holds);
}

#[test]
fn agm3_3_a_survivor_skipped_the_old_view() {
    let mut story = story("agm3-3");
    story.report(1, view(2, pair())).expect(Holds);
    story.report(1, view(3, all())).expect(Violated).expect_failure(&[1, 2]);
}

#[test]
fn agm4_views_form_a_cycle() {
    let mut story = story("agm4");
    story.report(1, view(2, all())).report(1, view(3, all()));
    story.report(2, view(3, all())).report(2, view(4, all()));
    story.report(3, view(4, all())).expect(Holds);
    story.report(3, view(2, all())).expect(Violated).expect_failure(&[3]);
}

#[test]
fn agm4_a_view_follows_itself() {
    story("agm4").report(2, view(1, all())).expect_failure(&[2]);
}

#[test]
fn agm5_1_a_node_is_not_in_its_own_view() {
    story("agm5-1").report(3, view(2, pair())).report(3, view(3, all())).expect_failure(&[3]);
}

#[test]
fn agm5_2_any_two_sets_overlap() {
    for first in 0..4 {
        for second in 0..first {
            let mut lists = [vec![1, 2], vec![], vec![], vec![]];
            [first, second].into_iter().for_each(|list| lists[list].push(3));
            let sets = sets(&lists[0], &lists[1], &lists[2], &lists[3]);
            story("agm5-2").report(1, view(2, sets)).expect(Violated).expect_failure(&[1, 3]);
        }
    }
}

#[test]
fn a_view_forgets_a_node() {
    let forgetful = view(2, sets(&[1, 2], &[], &[], &[]));
    story("every-node-placed").report(1, forgetful).expect(Violated).expect_failure(&[1, 3]);
}

#[test]
fn two_views_share_a_name() {
    let mut story = story("unique-view-ids");
    story.report(1, view(2, pair())).report(2, view(2, sets(&[1, 2], &[], &[3], &[])));
    story.expect(Violated).expect_failure(&[1, 2]);
}

/// AGM3.1 even allows a node to move on for ever. The random runs demand rest.
#[test]
fn no_clause_forbids_needless_views() {
    for monitor in monitors(3) {
        let name = monitor.finding(false).name;
        let mut story = story(name);
        for round in 2..10 {
            (1..=3).for_each(|p| _ = story.report(p, view(round, all())));
            story.expect(Holds);
        }
        // These two are pending during each change, and so hold only since the last.
        let renewed = story.finding(false).since.is_some_and(|(step, _)| step == story.world.step);
        assert_eq!(renewed, ["agm3-1", "agm3-2"].contains(&name), "{name}");
    }
}

#[test]
fn a_detector_misses_a_crash() {
    let mut story = story("partition-completeness");
    story.crash(3).report(1, output(pair())).expect_failure(&[2, 3]);
    story.report(2, output(pair())).expect(Holds);
}

#[test]
fn a_detector_suspects_its_own_partition() {
    let mut story = story("eventual-partition-accuracy");
    story.report(3, output(third())).expect_failure(&[1, 2, 3]).away(3, true).expect(Holds);
}

#[test]
fn a_script_never_ends() {
    let scripted = Output { sets: all(), scripted: true }.report();
    story("scripts-end").report(2, scripted).expect_failure(&[2]).crash(2).expect(Holds);
}
