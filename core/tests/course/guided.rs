//! Consensus with P and with S, and all three algorithms on other detectors.

use hearsay_core::Scenario;
use hearsay_core::analysis::vectors::{Entry, Stage, stages};
use hearsay_core::protocols::course::detector::Source;
use hearsay_core::sim::{Action, Class, NodeId, NodeSet, Role, Verdict};

use crate::support::{
    Mix, Run, Tally, built_in, defaults, log, refusal, set, set_param, with_variant,
};
use crate::{CRASHES_AND_ASYNCHRONY, RUNS, crashed, decisions, on};

const MIX: Mix = Mix {
    faults: CRASHES_AND_ASYNCHRONY,
    victims: |nodes| nodes - 1,
    most_faults: 8,
    calm: 60,
    until: 8000,
    ..Mix::USUAL
};

/// p1 holds the value that wins, so in some runs it is the one to start late.
fn scenario(protocol: &str, seed: u64) -> Scenario {
    let mut scenario = MIX.scenario(protocol, seed);
    if seed.is_multiple_of(5) {
        scenario.intervene(0, Action::Pause(NodeId(1)));
        scenario.intervene(200, Action::Resume(NodeId(1)));
    }
    scenario
}

fn stages_of(run: &Run) -> Vec<Stage> {
    stages(&log(&run.scenario), run.scenario.setup.nodes)
}

fn entry(stage: &Stage, node: u16, proposer: u16) -> Option<Entry> {
    stage.rows[NodeId(node)].as_ref().map(|row| row.entries[NodeId(proposer)])
}

/// The proofs show more than agreement: the survivors end with one same vector.
fn assert_one_vector(run: &Run, last: &Stage) {
    let survivors = NodeSet::all(run.scenario.setup.nodes) - crashed(run);
    let vector = |node| -> Vec<_> {
        let row = last.rows[node].as_ref().expect("a last vector");
        row.entries.iter().map(|(_, entry)| entry.value()).collect()
    };
    let vectors: Vec<_> = survivors.iter().map(vector).collect();
    run.ensure(vectors.iter().all(|other| *other == vectors[0]), "the vectors differ");
}

fn any_entry(stages: &[Stage], wanted: fn(Entry) -> bool) -> bool {
    let mut rows =
        stages.iter().flat_map(|stage| stage.rows.iter().filter_map(|row| row.1.as_ref()));
    rows.any(|row| row.entries.iter().any(|(_, &entry)| wanted(entry)))
}

#[test]
fn p_survives_f_crashes_in_f_plus_one_rounds() {
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let mut scenario = scenario("consensus-perfect", seed);
        let nodes = NodeSet::all(scenario.setup.nodes);
        let doomed = nodes.filter(|node| scenario.crash_time(node).is_some());
        // Half the time the default, n − 1; else no more than the run needs.
        let f = if seed % 4 < 2 { nodes.len() - 1 } else { doomed.len() };
        set_param(&mut scenario, "f", f.into());
        let run = Run::of(scenario);
        run.assert_all_hold();
        let stages = stages_of(&run);
        run.ensure(stages.len() as u32 == f + 2, "another number of rounds");
        assert_one_vector(&run, &stages[f as usize + 1]);
        tally.note("exactly f crashes", f > 0 && crashed(&run).len() == f);
        tally.note("a sole survivor", crashed(&run).len() == nodes.len() - 1);
        tally.note("a value relayed", any_entry(&stages[2..], |e| matches!(e, Entry::New(_))));
        tally.note("the first value is lost", decisions(&run).contains(&20));
    }
    tally.assert_each_at_least(50);
}

#[test]
fn s_survives_all_but_one_crashing_and_its_mistakes() {
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let mut scenario = scenario("consensus-strong", seed);
        let nodes = NodeSet::all(scenario.setup.nodes);
        if seed % 4 >= 2 {
            // The worst that S allows: everybody is suspected but one survivor.
            let spared = nodes.filter(|node| scenario.crash_time(node).is_none()).first();
            set_param(
                &mut scenario,
                "scapegoats",
                (nodes - spared.into_iter().collect()).bits() as i64,
            );
            set_param(&mut scenario, "mistakes", 90);
        }
        let run = Run::of(scenario);
        run.assert_all_hold();
        let stages = stages_of(&run);
        let last = &stages[nodes.len() as usize];
        run.ensure(last.intersects && stages.len() as u32 == nodes.len() + 1, "not n rounds");
        assert_one_vector(&run, last);
        tally
            .note("an entry erased", any_entry(&stages, |entry| matches!(entry, Entry::Erased(_))));
        tally.note("a sole survivor", crashed(&run).len() == nodes.len() - 1);
        tally.note("a live p1 loses", decisions(&run)[0] > 10);
    }
    tally.assert_each_at_least(30);
}

#[test]
fn a_value_moves_one_crash_a_round() {
    let run = Run::built_in("chain-of-crashes");
    run.assert_all_hold();
    assert_eq!(decisions(&run), [0, 0, 10, 10]);
    let stages = stages_of(&run);
    let of_p1 = |node| [1, 2, 3].map(|round| entry(&stages[round], node, 1));
    let (empty, new, kept) = (Some(Entry::Empty), Some(Entry::New(10)), Some(Entry::Kept(10)));
    assert_eq!([2, 3, 4].map(of_p1), [[new, None, None], [empty, new, kept], [empty, empty, new]]);
    assert_eq!(stages[2].rows[NodeId(4)].as_ref().map(|row| row.skipped), Some(set(&[1, 2])));
}

#[test]
fn f_rounds_are_one_too_few() {
    let run = Run::built_in("one-round-short");
    run.assert_hold(Role::Assumption);
    run.assert_verdict("agreement", Verdict::Violated);
    assert_eq!(decisions(&run), [0, 0, 10, 20]);
    Run::of(with_variant(run.scenario, "repaired")).assert_all_hold();
}

#[test]
fn a_crash_too_many_is_flagged() {
    let mut scenario = built_in("chain-of-crashes");
    set_param(&mut scenario, "f", 1);
    let run = Run::of(scenario);
    run.assert_verdict("at-most-f-crashes", Verdict::Broken);
    run.assert_verdict("agreement", Verdict::Violated);

    let message = refusal("protocol = 'consensus-perfect'\nnodes = 3\nparams.f = 3");
    assert!(message.starts_with("line 3") && message.contains("f (3) must be below"), "{message}");
}

#[test]
fn timeouts_break_the_algorithm_for_p() {
    let run = Run::built_in("not-perfect");
    assert_eq!(decisions(&run), [10, 10, 30]);
    run.assert_verdict("strong-accuracy", Verdict::Broken);
    Run::of(on(run.scenario, Source::Oracle(Class::P))).assert_all_hold();
}

#[test]
fn a_suspect_gives_up_its_own_value() {
    let run = Run::built_in("wrongly-suspected");
    run.assert_all_hold();
    assert_eq!(decisions(&run), [20; 3]);
    assert_eq!(entry(&stages_of(&run)[3], 1, 1), Some(Entry::Erased(10)));
}

/// No correct node ever suspects a correct one, so by the course's definition
/// this detector is even perfect.
#[test]
fn s_needs_a_node_that_not_even_a_faulty_one_suspects() {
    let run = Run::parse(
        r#"protocol = "consensus-strong"
        nodes = 3
        network.delay = [20, 20]
        params = { mistakes = 0, detection_time = 1000 }
        event = [
            { at = 0, suspect = [3, 1] },
            { at = 0, suspect = [3, 2] },
            { at = 0, crash = 3, after_sends = 1, kind = "VECTOR" },
        ]"#,
    );
    assert_eq!(decisions(&run)[..2], [30, 10]);
    run.assert_verdict("weak-accuracy", Verdict::Broken);
    run.assert_verdict("reliable-links", Verdict::Holds);
}

#[test]
fn each_algorithm_knows_which_detectors_fit() {
    let fitting = |protocol, reduction| -> Vec<_> {
        let fits = |&source: &Source| {
            let mut scenario = on(defaults(protocol, 4), source);
            set_param(&mut scenario, "reduction", reduction);
            let findings = scenario.start().findings();
            findings.iter().any(|f| f.name == "detector-class" && f.verdict == Verdict::Holds)
        };
        Source::all().filter(fits).map(Source::value).collect()
    };
    assert_eq!(fitting("consensus-perfect", 0), [0]);
    assert_eq!(fitting("consensus-perfect", 1), [0, 4]);
    assert_eq!(fitting("consensus-strong", 0), [0, 1]);
    assert_eq!(fitting("consensus-rotating", 0), [0, 1, 2, 3]);
    assert_eq!(fitting("consensus-rotating", 1), [0, 1, 2, 3, 4, 5, 6, 7]);
}

#[test]
fn on_any_detector_what_breaks_is_explained_by_what_the_detector_did() {
    let mix = Mix { nodes: (3, 5), victims: |nodes| (nodes - 1) / 2, until: 1500, ..MIX };
    let mut tally = Tally::default();
    for protocol in ["consensus-perfect", "consensus-strong", "consensus-rotating"] {
        for source in Source::all() {
            for seed in 0..40 {
                let mut scenario = on(mix.scenario(protocol, seed), source);
                set_param(&mut scenario, "reduction", (seed % 4 == 3).into());
                set_param(&mut scenario, "mistakes", 90);
                let run = Run::of(scenario);
                let mut findings =
                    run.outcome.findings.iter().filter(|f| f.name != "detector-class");
                if !findings.any(|finding| finding.verdict == Verdict::Broken) {
                    run.assert_hold(Role::Property);
                }
                let split = run.finding("agreement").verdict == Verdict::Violated;
                match protocol {
                    "consensus-rotating" => run.assert_verdict("uniform-agreement", Verdict::Holds),
                    _ => tally.note(protocol, split),
                }
                tally.note("blocked", run.finding("termination").verdict == Verdict::Violated);
            }
        }
    }
    tally.assert_each_at_least(10);
}
