//! The paper's principles and figure, the built-in scenarios, and their pictures.

use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::properties::election::leader_in;
use hearsay_core::protocols::election::view::{Gauge, electors, links_in_use};
use hearsay_core::sim::Verdict::{Broken, Holds, Pending, Violated};
use hearsay_core::sim::{NodeId, Role, Tick};

use crate::support::{Run, built_in, log, runs_of, with_variant};
use crate::{leaders, scenario};

/// The live nodes' leaders at the start and at the end.
#[track_caller]
fn assert_story(name: &str, start: &[u16], end: &[u16]) -> Scenario {
    let run = Run::built_in(name);
    run.assert_all_hold();
    assert_eq!(leaders(&run.scenario, 0)[..start.len()], *start);
    assert_eq!(leaders(&run.scenario, Tick::MAX)[..end.len()], *end);
    run.scenario
}

fn links(scenario: &Scenario, tick: Tick) -> Vec<(Tick, u32)> {
    let mut history = History::new(scenario.clone());
    history.end();
    let position = history.at_tick(tick);
    links_in_use(&scenario.setup, history.log(), position)
}

#[test]
fn figure_1a_the_larger_claimant_yields() {
    let scenario = assert_story("two-claimants", &[1, 1, 4, 4], &[1; 4]);
    assert_eq!(
        runs_of(&scenario, "election", "Insist").iter().map(|run| run.1).collect::<Vec<_>>(),
        [1]
    );
    assert_eq!(links(&scenario, Tick::MAX), [(0, 0), (39, 6), (79, 3)]);
    assert_eq!(links(&scenario, 78), [(0, 0), (39, 6)]);
}

#[test]
fn figure_1b_followers_adopt_whoever_they_hear() {
    let scenario = assert_story("ghost-leaders", &[1, 5, 4], &[1; 3]);
    assert_eq!(runs_of(&scenario, "election", "Claim"), []);
    assert_eq!(leaders(&scenario, 39 + 20)[..3], [1; 3]);
}

#[test]
fn figure_1c_silence_makes_claimants() {
    let scenario = assert_story("no-claimant", &[2, 5, 4], &[1; 3]);
    assert_eq!(runs_of(&scenario, "election", "Claim"), [(320, 1), (320, 2), (320, 3)]);
    assert_eq!(links(&scenario, 320), [(0, 0)]);
}

#[test]
fn a_crashed_leader_is_replaced() {
    let scenario = assert_story("leader-crashes", &[1, 2, 3, 4, 5], &[1, 2, 2, 2, 2]);
    assert_eq!(leaders(&scenario, 199), [1; 5]);
    assert_eq!(runs_of(&scenario, "election", "Claim").len(), 4);
    let counts: Vec<_> = links(&scenario, Tick::MAX).iter().map(|point| point.1).collect();
    assert_eq!(counts, [0, 20, 4, 0, 16, 4]);
}

#[test]
fn a_partition_elects_two_leaders_until_it_heals() {
    let mut scenario = assert_story("two-leaders", &[], &[1; 6]);
    assert_eq!(leaders(&scenario, 739), [1, 1, 1, 4, 4, 4]);
    scenario.setup.until = 740;
    let split = Run::of(scenario);
    split.assert_verdict("convergence", Pending);
    split.assert_verdict("communication-efficiency", Pending);
    split.assert_verdict("closure", Holds);
    split.assert_verdict("no-partition", Broken);
}

#[test]
fn a_short_timeout_never_settles() {
    let run = Run::built_in("short-timeout");
    run.assert_verdict("closure", Violated);
    run.assert_verdict("convergence", Pending);
    run.assert_hold(Role::Assumption);
    let mut longer = run.scenario;
    longer.setup.until = 5000;
    let changes = |scenario: &Scenario| -> Vec<Tick> {
        let log = log(scenario).into_iter();
        log.filter(|entry| leader_in(&entry.report).is_some()).map(|entry| entry.tick).collect()
    };
    let restless = changes(&longer);
    assert!(restless.len() > 200 && restless.windows(2).all(|pair| pair[1] - pair[0] < 200));
    let repaired = Run::of(with_variant(longer, "repaired"));
    repaired.assert_all_hold();
    assert!(changes(&repaired.scenario).iter().all(|&tick| tick < 150));
}

#[test]
fn a_scrambled_start_need_not_elect_the_smallest() {
    assert_story("scramble", &[], &[2; 7]);
    let mut history = History::new(built_in("scramble"));
    let position = history.after_events(0);
    assert!(history.snapshot(position).flights.len() > 10, "junk in the channels");
}

#[test]
fn each_node_makes_one_pass_a_tick() {
    let passes = runs_of(&scenario("nodes = 2\nuntil = 50"), "election", "Pass");
    assert_eq!(passes, (0..50).flat_map(|tick| [(tick, 1), (tick, 2)]).collect::<Vec<_>>());
}

#[test]
fn corruption_sets_only_what_it_names() {
    let set = "[[event]]\nat = 10\ncorrupt = 2\nset = { leader = 900, receive_timer = 5000 }";
    let scenario = scenario(&format!("nodes = 3\n[params]\nk = 3\ndelta = 7\n{set}"));
    let mut history = History::new(scenario.clone());
    let position = history.after_events(10);
    let [first, second, _] = electors(&scenario.setup, history.machine(position))[..] else {
        panic!("not three nodes")
    };
    assert_eq!((first.target, second.leader, second.target), (Some(NodeId(1)), 900, None));
    assert_eq!(second.send, Gauge { value: 10, limit: 21 });
    assert_eq!(second.receive, Gauge { value: 5000, limit: 168 });
    assert_eq!(leaders(&scenario, 10), [1, 2, 3], "an overfull timer expires at once");
}

#[test]
fn junk_from_a_crashed_node_misleads_only_for_a_while() {
    let events = "[[event]]\nat = 0\ncrash = 1\n[[event]]\nat = 200\njunk = 2\nfrom = [1]";
    let run = Run::of(scenario(&format!("nodes = 3\n{events}")));
    assert_eq!(leaders(&run.scenario, 199)[1..], [2, 2]);
    assert_eq!(leaders(&run.scenario, 220)[1..], [1, 2]);
    run.assert_all_hold();
}

#[test]
fn overlapping_sends_count_their_links_once() {
    let early = scenario("nodes = 3\n[[event]]\nat = 90\ncorrupt = 1\nset = { send_timer = 39 }");
    assert_eq!(links(&early, 300), [(0, 0), (39, 6), (79, 2)]);
}
