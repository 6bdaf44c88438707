use hearsay_core::Scenario;
use hearsay_core::analysis::classes::table;
use hearsay_core::protocols::course::detector::Source;
use hearsay_core::sim::{Action, Class, NodeId, Role, Verdict};

use crate::support::{Mix, Run, Tally, built_in, log, parse, refusal, set, set_param};
use crate::{CRASHES_AND_ASYNCHRONY, RUNS, crashed, on};

const MIX: Mix = Mix {
    faults: CRASHES_AND_ASYNCHRONY,
    victims: |nodes| nodes - 1,
    most_faults: 6,
    until: 1200,
    ..Mix::USUAL
};

pub fn fitted(run: &Run) -> Vec<Class> {
    let cells = table(&run.outcome.findings).expect("all six properties");
    cells.into_iter().filter(|cell| cell.1 == Verdict::Holds).map(|cell| cell.0).collect()
}

fn symbols(run: &Run) -> Vec<&'static str> {
    fitted(run).into_iter().map(Class::symbol).collect()
}

#[test]
fn each_oracle_keeps_to_its_class_and_is_often_no_better() {
    let mut tally = Tally::default();
    for (seed, class) in (0..RUNS).zip(Class::all().collect::<Vec<_>>().into_iter().cycle()) {
        // Every class gets both fixed and random delays.
        let seed = seed + seed / 8 * 10_001;
        let mut scenario = on(MIX.scenario("failure-detectors", seed), Source::Oracle(class));
        set_param(&mut scenario, "mistakes", 75);
        let run = Run::of(scenario);
        run.assert_hold(Role::Assumption);
        let (fits, implied) = (fitted(&run), Class::all().filter(|&other| class.implies(other)));
        let implied: Vec<_> = implied.collect();
        run.ensure(implied.iter().all(|other| fits.contains(other)), "outside its class");
        tally.note(class.symbol(), fits == implied);
    }
    tally.assert_each_at_least(40);
}

#[test]
fn the_reduction_strengthens_completeness_and_keeps_accuracy() {
    let mut tally = Tally::default();
    for class in Class::all().filter(|class| !class.strongly_complete) {
        for seed in 0..60 {
            let plain = on(MIX.scenario("failure-detectors", seed), Source::Oracle(class));
            let mut reduced = plain.clone();
            set_param(&mut reduced, "reduction", 1);
            let (strong, run) = (Class { strongly_complete: true, ..class }, Run::of(reduced));
            run.ensure(fitted(&run).contains(&strong), format_args!("not {}", strong.symbol()));
            tally.note(class.symbol(), !fitted(&Run::of(plain)).contains(&strong));
        }
    }
    tally.assert_each_at_least(20);
}

#[test]
fn the_classes_imply_one_another_as_in_the_course() {
    let implied = |class: Class| {
        Class::all().filter(|&other| class.implies(other)).map(Class::symbol).collect::<String>()
    };
    let expected = ["PS◇P◇SQW◇Q◇W", "S◇SW◇W", "◇P◇S◇Q◇W", "◇S◇W", "QW◇Q◇W", "W◇W", "◇Q◇W", "◇W"];
    assert_eq!(Class::all().map(implied).collect::<Vec<_>>(), expected);
}

#[test]
fn a_file_names_every_detector() {
    let names =
        "P S eventually-P eventually-S Q W eventually-Q eventually-W ping heartbeat adaptive kill";
    let read = |name| parse(&format!("protocol = 'consensus-strong'\nparams.detector = '{name}'"));
    let sources: Vec<_> =
        names.split(' ').map(|name| Source::of(&read(name).setup.params)).collect();
    assert_eq!(sources, Source::all().map(Some).collect::<Vec<_>>());
}

#[test]
fn a_later_crash_leaves_earlier_verdicts_as_they_were() {
    for class in Class::all() {
        let before = on(parse("protocol = 'failure-detectors'\nseed = 3"), Source::Oracle(class));
        for node in NodeId::all(5) {
            let mut after = before.clone();
            after.intervene(120, Action::crash(node));
            assert_eq!(crate::log_until(&before, 119), crate::log_until(&after, 119));
        }
    }
}

#[test]
fn another_witness_takes_over_from_a_crashed_one() {
    let mut scenario = forced("Q", "{ at = 0, crash = 5 }");
    let witness = log(&scenario)[0].node;
    scenario.intervene(500, Action::crash(witness));
    let run = Run::of(scenario);
    assert_eq!(crashed(&run).len(), 2);
    assert_eq!(symbols(&run), ["Q", "W", "◇Q", "◇W"]);
}

fn forced(detector: &str, events: &str) -> Scenario {
    parse(&format!(
        "protocol = 'failure-detectors'\nparams.detector = '{detector}'\nevent = [{events}]"
    ))
}

#[test]
fn a_forced_mistake_takes_an_oracle_out_of_its_class() {
    let lasting = Run::of(forced("P", "{ at = 10, suspect = [1, 2] }"));
    lasting.assert_output(1, "suspected", set(&[2]));
    assert_eq!(symbols(&lasting), ["S", "◇S", "W", "◇W"]);

    let passing =
        Run::of(forced("P", "{ at = 10, suspect = [1, 2] }, { at = 20, trust = [1, 2] }"));
    assert_eq!(symbols(&passing), ["S", "◇P", "◇S", "W", "◇Q", "◇W"]);

    let blind = Run::of(forced("P", "{ at = 0, crash = 2 }, { at = 100, trust = [1, 2] }"));
    blind.assert_output(1, "suspected", set(&[]));
    assert_eq!(symbols(&blind), ["Q", "W", "◇Q", "◇W"]);
}

#[test]
fn trust_withdraws_the_oracles_own_mistake() {
    assert!(!symbols(&Run::of(forced("S", ""))).contains(&"◇P"));
    let events = [2, 3, 4, 5].map(|node| format!("{{ at = 300, trust = [{node}, 1] }}"));
    assert!(symbols(&Run::of(forced("S", &events.join(", ")))).contains(&"◇P"));
}

#[test]
fn ending_a_forced_suspicion_hides_no_crash() {
    for crash_at in [15, 200] {
        for pause in ["", ", { at = 5, pause = 1 }, { at = 400, resume = 1 }"] {
            let events = format!(
                "{{ at = 10, suspect = [1, 2] }}, {{ at = 100, trust = [1, 2] }},
                {{ at = {crash_at}, crash = 2 }}{pause}"
            );
            Run::of(forced("P", &events)).assert_output(1, "suspected", set(&[2]));
        }
    }
}

#[test]
fn weak_accuracy_needs_someone_to_spare() {
    let message = refusal("protocol = 'consensus-strong'\nnodes = 2\nparams.scapegoats = [1, 2]");
    assert!(
        message.starts_with("line 3") && message.contains("must leave out a node"),
        "{message}"
    );
}

#[test]
fn the_table_lights_only_the_weakest_columns() {
    let run = Run::built_in("eight-classes");
    assert_eq!(symbols(&run), ["◇S", "◇W"]);
    assert_eq!(run.finding("eventual-strong-accuracy").witnesses()[0], NodeId(1));
    assert_eq!(table(&Run::built_in("paxos").outcome.findings), None);
}

#[test]
fn gossip_turns_q_into_p() {
    assert_eq!(symbols(&Run::built_in("weak-to-strong")).len(), 8);
    let mut silent = built_in("weak-to-strong");
    set_param(&mut silent, "reduction", 0);
    assert_eq!(Run::of(silent).finding("strong-completeness").witnesses().len(), 3 + 1);
}
