//! The data behind the pictures.

use hearsay_core::history::History;
use hearsay_core::protocols::membership::estimate::JoinRule;
use hearsay_core::protocols::membership::pictures::{BelievedGraph, Chronicle, Layer, LinkMark};
use hearsay_core::protocols::membership::stack;
use hearsay_core::sim::{NodeId, NodeSet, Opinion, Tick};

use crate::support::{built_in, set};
use crate::{chronicle, sets};

fn groups(name: &str, tick: Tick, live: &[u16]) -> Vec<(NodeSet, NodeSet)> {
    let mut history = History::new(built_in(name));
    let step = history.at_tick(tick).step;
    history.end();
    let chronicle = Chronicle::new(history.scenario().setup.nodes, history.log(), step);
    chronicle.groups(set(live)).iter().map(|group| (group.holders, group.members)).collect()
}

fn believed(name: &str, node: u16) -> BelievedGraph {
    let mut history = History::new(built_in(name));
    let end = history.end();
    BelievedGraph::new(&history.details(end, NodeId(node)))
}

#[test]
fn groups_follow_the_views_up_to_the_step_shown() {
    let (all, pair, third) = (set(&[1, 2, 3]), set(&[1, 2]), set(&[3]));
    assert_eq!(groups("partial-view", 290, &[1, 2, 3]), [(all, all)]);
    assert_eq!(groups("partial-view", 310, &[1, 2, 3]), [(pair, all), (third, third)]);
}

#[test]
fn without_views_groups_follow_the_detectors() {
    let (pair, last) = (set(&[1, 2]), set(&[4]));
    assert_eq!(groups("relay-crashes", 899, &[1, 2, 4]), [(pair, pair), (last, last)]);
}

#[test]
fn a_node_remembers_links_that_it_can_no_longer_check() {
    let mark = |graph: &BelievedGraph, from, to| {
        let link = graph.links.iter().find(|link| (link.0.0, link.1.0) == (from, to));
        link.map(|link| link.2)
    };
    let (crashed, cut) = (believed("relay-crashes", 1), believed("link-fails", 1));
    assert_eq!(mark(&crashed, 3, 2), Some(LinkMark::Silent));
    assert_eq!(mark(&crashed, 4, 3), Some(LinkMark::Live));
    assert!(crashed.hears(NodeId(2)) && !crashed.hears(NodeId(3)));
    assert_eq!(mark(&crashed, 1, 3), None);
    assert_eq!(mark(&cut, 3, 2), Some(LinkMark::Down));
}

#[test]
fn paths_show_how_records_came() {
    let paths = [vec![2, 1], vec![3, 2, 1]].map(|path| path.into_iter().map(NodeId).collect());
    assert_eq!(believed("one-way-link", 1).paths, Vec::<Vec<_>>::from(paths));
}

#[test]
fn the_lineage_has_each_view_under_its_predecessors() {
    let chronicle = chronicle(&built_in("partial-view"));
    let generations = &chronicle.lineage.generations;
    let names: Vec<_> = generations.iter().map(|each| each.view.id.to_string()).collect();
    assert_eq!(names, ["0.1", "0.2", "0.3", "1.1", "2.3", "3.1/1.1", "3.1/2.3", "4.1"]);
    assert_eq!(chronicle.depths(), [0, 0, 0, 1, 2, 2, 3, 4]);
    assert_eq!(generations[7].predecessors, [(5, set(&[1, 2])), (6, set(&[3]))]);
    let columns = chronicle.columns();
    let strands = |depth: usize| columns[depth].iter().map(|it| (it.nodes, it.installs));
    assert!(strands(2).eq([(set(&[1, 2]), Some(5)), (set(&[3]), Some(4))]));
    assert!(strands(3).eq([(set(&[1, 2]), None), (set(&[3]), Some(6))]));
}

#[test]
fn joinings_replay_rule_by_rule() {
    let joinings = chronicle(&built_in("detectors-disagree")).joinings;
    let at_q = joinings.iter().find(|each| each.tick >= 650 && each.node == NodeId(1)).unwrap();
    assert_eq!(at_q.join.from, Some(NodeId(2)));
    assert_eq!(at_q.join.own, sets(&[1, 2, 3], &[4], &[], &[]));
    let moved = at_q.join.stages().map(|stage| stage.moved);
    assert_eq!(moved, [&[3][..], &[3, 4], &[], &[4], &[]].map(set));

    let lost = chronicle(&built_in("lost-node")).joinings.pop().unwrap().join.stages()[3];
    assert_eq!((lost.rule, lost.moved), (JoinRule::Misprint, set(&[3])));
}

#[test]
fn only_heartbeats_and_transport_are_routine() {
    let kinds = (stack::INFO.kinds)();
    for kind in &kinds {
        let background = matches!(Layer::of(kind.name), Layer::Heartbeats | Layer::Transport);
        assert_eq!(kind.routine, background, "{}", kind.name);
    }
    let top = kinds.iter().map(|kind| kind.name).filter(|k| Layer::of(k) == Layer::Membership);
    assert!(top.eq(["SYNCHRONIZE", "SYMMETRY", "ESTIMATE", "PROPOSE", "VIEW"]));
}

#[test]
fn opinions_are_judged_over_several_hops() {
    let mut history = History::new(built_in("silent-cut"));
    let (start, end) = (history.at_tick(10), history.end());
    let mut of = |position, q| history.snapshot(position).node(NodeId(1)).opinion(NodeId(q));
    assert_eq!(of(start, 4), Some((Opinion::Unreachable, false)));
    assert_eq!(of(end, 4), Some((Opinion::Unreachable, true)));
    assert_eq!(of(end, 3), Some((Opinion::Crashed, false)));
}
