use hearsay_core::analysis::rounds::{Part, Turn, turns};
use hearsay_core::sim::{Action, NodeId, Role, Verdict};

use crate::support::{Mix, Run, Tally, built_in, log, parse, set, set_param, with_variant};
use crate::{CRASHES_AND_ASYNCHRONY, RUNS, crashed, decisions, log_until};

const MIX: Mix =
    Mix { nodes: (3, 7), faults: CRASHES_AND_ASYNCHRONY, calm: 150, until: 8000, ..Mix::USUAL };

fn turns_of(run: &Run) -> Vec<Turn> {
    turns(&log(&run.scenario), &run.scenario.setup)
}

#[test]
fn a_majority_decides_whatever_the_oracle_says_at_first() {
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let mut scenario = MIX.scenario("consensus-rotating", seed);
        set_param(&mut scenario, "mistakes", [25, 60, 90][seed as usize % 3]);
        let run = Run::of(scenario);
        run.assert_all_hold();

        // The lemma behind agreement: once locked, a value is the only one proposed.
        let turns = turns_of(&run);
        let locked = turns.iter().position(Turn::is_locked).expect("a round that locks");
        let mut later = turns[locked..].iter().filter_map(|turn| turn.proposal);
        run.ensure(later.all(|value| Some(value) == turns[locked].proposal), "a lock was broken");
        tally.note("locked without deciding", turns[locked].decides != Some(true));
        tally.note("every node led", locked >= run.scenario.setup.nodes.into());
        let nodes = u32::from(run.scenario.setup.nodes);
        tally.note("a bare majority", crashed(&run).len() == (nodes - 1) / 2);
    }
    tally.assert_each_at_least(50);
}

#[test]
fn as_printed_it_decides_two_values() {
    let printed = Run::built_in("round-zero");
    printed.assert_hold(Role::Assumption);
    printed.assert_verdict("agreement", Verdict::Violated);
    assert_eq!(decisions(&printed), [10, 30, 30]);
    let turns = turns_of(&printed);
    assert_eq!(turns[1].parts[NodeId(2)].vote, Some((10, 0)), "adopted, yet with timestamp 0");

    Run::of(with_variant(printed.scenario, "repaired")).assert_all_hold();
}

/// The repair shifts the first coordinator, so the same script must shift too.
#[test]
fn repaired_it_withstands_the_same_attack_on_its_own_first_round() {
    let mut scenario = with_variant(built_in("round-zero"), "repaired");
    let shift = |node: &mut NodeId| node.0 = node.0 % 3 + 1;
    for event in &mut scenario.setup.events {
        match &mut event.action {
            Action::Suspect { node, peer, .. } => [node, peer].into_iter().for_each(shift),
            Action::Message { name, .. } => {
                [&mut name.from, &mut name.to].into_iter().for_each(shift)
            }
            other => panic!("{other:?} is not shifted"),
        }
    }
    let run = Run::of(scenario);
    run.assert_all_hold();
    let turns = turns_of(&run);
    assert_eq!([turns[0].decides, turns[1].decides], [Some(true); 2], "two coordinators decide");
    assert_eq!(turns[1].parts[NodeId(3)].vote, Some((20, 1)));
}

#[test]
fn the_next_coordinator_finds_the_newest_timestamp() {
    let run = Run::built_in("rotating-coordinator");
    run.assert_all_hold();
    let turns = turns_of(&run);
    let summary = |turn: &Turn| (turn.round, turn.coordinator.0, turn.proposal, turn.decides);
    assert_eq!(summary(&turns[0]), (1, 2, Some(20), None));
    assert_eq!(summary(&turns[1]), (2, 3, Some(20), Some(true)));
    let votes: Vec<_> = turns[1].parts.iter().map(|(_, part)| part.vote).collect();
    assert_eq!(votes, [Some((20, 1)), None, Some((20, 1)), Some((40, 0)), Some((50, 0))]);
    assert!(!turns[0].is_locked() && turns[1].is_locked());
    assert_eq!((turns[1].collected.len(), turns[1].counted.len()), (3, 3));
}

#[test]
fn the_coordinator_waits_in_phase_two_until_the_network_heals() {
    let scenario = built_in("two-of-three");
    let [turn] = &turns(&log_until(&scenario, 279), &scenario.setup)[..] else {
        panic!("one round")
    };
    assert_eq!((turn.collected, turn.quorum, turn.proposal), (set(&[1, 2]), 3, None));
    assert_eq!(turn.parts[NodeId(2)], Part { phase: Some(2), vote: Some((20, 0)), reply: None });
    assert_eq!(turn.parts[NodeId(1)].phase, Some(3));
    Run::of(scenario).assert_all_hold();
}

#[test]
fn two_halves_decide_apart() {
    let run = Run::built_in("two-halves");
    assert_eq!(decisions(&run), [20, 20, 30, 30]);
    run.assert_verdict("uniform-agreement", Verdict::Violated);
    assert_eq!(decisions(&Run::of(with_variant(run.scenario, "repaired"))), [0; 4]);
}

#[test]
fn a_lone_witness_needs_the_reduction() {
    let run = Run::built_in("lone-witness");
    run.assert_verdict("termination", Verdict::Violated);
    run.assert_verdict("strong-completeness", Verdict::Broken);
    let mut scenario = run.scenario;
    set_param(&mut scenario, "reduction", 1);
    Run::of(scenario).assert_all_hold();
}

#[test]
fn half_the_nodes_are_too_many_to_lose() {
    let run = Run::of(parse(
        "protocol = 'consensus-rotating'\nnodes = 4\nevent = [{ at = 0, crash = 1 }, { at = 0, crash = 4 }]",
    ));
    run.assert_verdict("majority-correct", Verdict::Broken);
    run.assert_verdict("termination", Verdict::Violated);
}
