use hearsay_core::Scenario;
use hearsay_core::analysis::views::{Allowed, Fate, State, Table};
use hearsay_core::history::History;
use hearsay_core::sim::{Action, Datum, NodeId, NodeSet, Tick, Verdict};
use hearsay_core::{protocols, scenario};

use crate::support::{
    Fault, Mix, Run, Tally, built_in, defaults, log, parse, refusal, runs_of, set, set_param,
    with_variant,
};
use crate::{RUNS, decisions, log_until};

fn table_at(scenario: &Scenario, tick: Tick) -> Table {
    Table::of(&log_until(scenario, tick), &scenario.setup)
}

/// As the course prints them.
fn rows(table: &Table) -> Vec<String> {
    let cell = |state: &State| match state {
        State::Voted(value) => value.to_string(),
        other => format!("{other:?}").to_lowercase(),
    };
    let row = |states: &hearsay_core::sim::PerNode<State>| {
        states.iter().map(|(_, state)| cell(state)).collect::<Vec<_>>().join(" ")
    };
    table.views.iter().map(|view| row(&view.states)).collect()
}

fn fates(table: &Table) -> Vec<Fate> {
    table.views.iter().map(|view| view.fate).collect()
}

/// For ∅, a, b, ab, c, ac, bc and abc.
fn choices(table: &Table) -> Vec<Allowed> {
    (0..8).map(|bits| table.allowed(4, NodeSet::from_bits(bits))).collect()
}

fn only(value: i64, view: u32) -> Allowed {
    Allowed::Only { values: vec![value], view }
}

#[test]
fn lampsons_first_run_for_every_set_heard() {
    let table = table_at(&built_in("lampson-run-1"), 460);
    assert_eq!(rows(&table), ["7 out out", "8 out out", "out out 9", "init init init"]);
    assert_eq!(fates(&table), [Fate::Null, Fate::Null, Fate::Null, Fate::Open]);
    let (none, one, all) = (Allowed::TooFew(2), Allowed::TooFew(1), Allowed::Any(vec![7, 8, 9]));
    let expected = [none, one.clone(), one.clone(), only(8, 2), one, only(9, 3), only(9, 3), all];
    assert_eq!(choices(&table), expected);
}

#[test]
fn lampsons_second_run_for_every_set_heard() {
    let table = table_at(&built_in("lampson-run-2"), 460);
    assert_eq!(rows(&table), ["8 out out", "9 out 9", "out out 9", "init init init"]);
    assert_eq!(fates(&table), [Fate::Null, Fate::Successful, Fate::Null, Fate::Open]);
    let (none, one) = (Allowed::TooFew(2), Allowed::TooFew(1));
    let expected =
        [none, one.clone(), one.clone(), only(9, 2), one, only(9, 3), only(9, 3), only(9, 2)];
    assert_eq!(choices(&table), expected);
}

#[test]
fn a_real_fourth_primary_proposes_what_the_table_says() {
    let cases = [
        ("{ at = 420, lead = 1 }, { at = 420, cut = [1, 3] }", set(&[1, 2]), [8, 9]),
        ("{ at = 420, lead = 1 }, { at = 420, cut = [1, 2] }", set(&[1, 3]), [9, 9]),
        ("{ at = 420, lead = 2 }, { at = 420, cut = [1, 2] }", set(&[2, 3]), [9, 9]),
    ];
    for (events, heard, values) in cases {
        for (name, value) in ["lampson-run-1", "lampson-run-2"].into_iter().zip(values) {
            let mut scenario = built_in(name);
            scenario.setup.events.pop();
            let ending = parse(&format!("protocol = 'paxos'\nnodes = 3\nevent = [{events}]"));
            scenario.setup.events.extend(ending.setup.events);
            let view = &table_at(&scenario, 600).views[3];
            assert_eq!((view.proposal, view.fate), (Some((value, heard)), Fate::Decided), "{name}");
        }
    }
    assert_eq!(decisions(&Run::built_in("lampson-run-1")), [8; 3]);
    assert_eq!(decisions(&Run::built_in("lampson-run-2")), [9; 3]);
}

#[rustfmt::skip]
const MIX: Mix = Mix {
    nodes: (3, 7),
    faults: &[
        Fault::Crash, Fault::CrashMidSend, Fault::CrashMidSend, Fault::Restart, Fault::Pause,
        Fault::Partition, Fault::Cut, Fault::Loss, Fault::Slowness, Fault::WildStart,
        Fault::Lateness, Fault::Drop, Fault::Duplicate,
    ],
    most_faults: 10,
    calm: 200,
    until: 200_000,
    ..Mix::USUAL
};

/// Lasting loss, hasty primaries, and restarts of any node at all.
fn harsh(seed: u64, variant: &'static str) -> Scenario {
    let mut scenario = with_variant(MIX.scenario("paxos", seed), variant);
    scenario.setup.network.loss = [0, 10, 25][seed as usize % 3];
    let most = scenario.setup.network.delay.most;
    if seed % 4 >= 2 {
        set_param(&mut scenario, "view_timeout", most.into());
    }
    let mut stream = hearsay_core::sim::Stream::new(!seed);
    for node in NodeId::all(scenario.setup.nodes) {
        if scenario.crash_time(node).is_none() && stream.percent(50) {
            let at = stream.between(most, 6 * most);
            scenario.intervene(at, Action::crash(node));
            scenario.intervene(at + stream.between(0, most), Action::Recover(node));
        }
    }
    scenario
}

#[test]
fn it_decides_one_value_through_loss_crashes_and_restarts() {
    let mut tally = Tally::default();
    for seed in 0..RUNS {
        let run = Run::of(harsh(seed, "repaired"));
        run.assert_all_hold();
        let table = Table::of(&log(&run.scenario), &run.scenario.setup);
        for view in &table.views {
            let Some((value, heard)) = view.proposal else { continue };
            let own = run.scenario.setup.values[view.primary.index()];
            let expected = match table.allowed(view.number, heard) {
                Allowed::Only { values, .. } => values,
                Allowed::Any(seen) if seen.is_empty() => vec![own],
                Allowed::Any(seen) => seen,
                Allowed::TooFew(_) => Vec::new(),
            };
            // With an even number of agents, a bare majority can prove a view null.
            let choice = expected.len() > 1 && run.scenario.setup.nodes.is_multiple_of(2);
            let fits = expected == [value] || choice && expected.contains(&value);
            run.ensure(fits, format_args!("view {} against the table", view.number));
        }
        tally.note("a success without a decision", fates(&table).contains(&Fate::Successful));
        tally.note("a later value wins", !decisions(&run).contains(&10));
        let mut proposals = table.views.iter().filter_map(|view| view.proposal);
        let first = proposals.next().map(|(value, _)| value);
        tally.note("two values proposed", proposals.any(|(value, _)| Some(value) != first));
    }
    tally.assert_each_at_least(100);
}

#[test]
fn the_same_runs_catch_each_broken_variant() {
    let mut tally = Tally::default();
    for variant in ["half-quorum", "forgetful", "own-value"] {
        for seed in 0..500 {
            let outcome = harsh(seed, variant).run();
            tally.note(variant, outcome.verdict("later-views-follow") == Some(Verdict::Violated));
        }
    }
    tally.assert_each_at_least(2);
}

#[test]
fn it_carries_on_through_loss_and_a_restart() {
    let run = Run::built_in("paxos");
    run.assert_all_hold();
    assert_ne!(table_at(&run.scenario, 480).views[0].fate, Fate::Decided);
    assert!(run.ints("decided_at")[0] > Some(300));
}

#[test]
fn two_primaries_duel_until_they_back_off() {
    let mut scenario = built_in("duelling-primaries");
    let table = table_at(&scenario, 1000);
    let primaries: Vec<_> = table.views.iter().map(|view| view.primary.0).collect();
    assert!(primaries.len() >= 12 && primaries.chunks_exact(2).all(|pair| pair == [1, 2]));
    let run = Run::of(scenario.clone());
    run.assert_verdict("termination", Verdict::Pending);
    run.assert_verdict("time-for-a-view", Verdict::Broken);

    set_param(&mut scenario, "backoff", 20);
    Run::of(scenario).assert_all_hold();
}

#[test]
fn a_view_succeeds_without_deciding() {
    let run = Run::built_in("success-without-decision");
    let table = table_at(&run.scenario, 420);
    assert_eq!(rows(&table), ["10 10 10 10 10", "init 10 10 10 10"]);
    assert_eq!(fates(&table), [Fate::Successful, Fate::Decided]);
    run.assert_all_hold();
}

#[test]
fn three_minorities_propose_nothing_until_they_meet() {
    let run = Run::built_in("three-minorities");
    let table = table_at(&run.scenario, 599);
    assert!(table.views.len() > 3 && table.views.iter().all(|view| view.proposal.is_none()));
    run.assert_all_hold();
}

#[test]
fn one_witness_carries_the_value_across_a_partition() {
    let run = Run::built_in("partition-after-majority");
    let table = table_at(&run.scenario, 499);
    assert_eq!((&*rows(&table)[0], table.views[0].fate), ("10 10 10 out out", Fate::Successful));
    let decided = table.views.iter().find(|view| view.fate == Fate::Decided);
    assert_eq!(decided.and_then(|view| view.proposal), Some((10, set(&[3, 4, 5]))));
    run.assert_all_hold();
}

#[test]
fn each_what_if_decides_two_values() {
    let halves = parse(
        "protocol = 'paxos'\nvariant = 'half-quorum'\nnodes = 4
        event = [{ at = 0, partition = [[1, 2], [3, 4]] }]",
    );
    let cases = [
        (built_in("forgetful-agent"), &[10, 20, 20][..]),
        (built_in("ignoring-the-past"), &[10, 10, 30, 30, 30]),
        (halves, &[10, 10, 30, 30]),
    ];
    for (scenario, expected) in cases {
        let run = Run::of(scenario);
        assert_eq!(decisions(&run), expected);
        run.assert_verdict("agreement", Verdict::Violated);
        let repaired = Run::of(with_variant(run.scenario, "repaired"));
        repaired.ensure(!repaired.outcome.violated(), "the default breaks too");
    }
    let forgotten = table_at(&built_in("forgetful-agent"), 180);
    assert_eq!(forgotten.views[0].states[NodeId(2)], State::Forgotten(10));
    assert_eq!(forgotten.allowed(2, set(&[2, 3])), Allowed::Any(Vec::new()));
}

#[test]
fn recovery_keeps_stable_storage_and_nothing_else() {
    // View 2 is p2’s, on a timeout. Its votes come back after it has restarted.
    let scenario = parse(
        "protocol = 'paxos'\nnetwork.delay = [30, 30]\nparams.view_timeout = 200
        event = [{ at = 0, crash = 1 }, { at = 370, crash = 2 }, { at = 380, recover = 2 }]",
    );
    let mut history = History::new(scenario.clone());
    let mut variables = |tick| {
        let position = history.at_tick(tick);
        Datum::Record(history.details(position, NodeId(2)).variables).to_string()
    };
    let stable = "view = 2, votes = [2: 20], decision = ⊥, primary = p2";
    assert_eq!(variables(369), format!("{stable}, heard = {{p2}}, timeout = 230"));
    assert_eq!(variables(430), format!("{stable}, heard = ⊥, timeout = 200"));
    assert_eq!(runs_of(&scenario, "paxos", "Announce")[0].1, 3, "p2 no longer leads");
}

#[test]
fn a_decision_survives_a_restart() {
    let run = Run::parse(
        "protocol = 'paxos'\nevent = [{ at = 200, crash = 1 }, { at = 300, recover = 1 }, { at = 400, lead = 1 }]",
    );
    run.assert_all_hold();
    assert_eq!(run.sent("CLOSE"), 4);
}

#[test]
fn actions_are_refused_where_they_make_no_sense() {
    for protocol in protocols::course::ALL {
        let has_detector = protocol.all_params().any(|param| param.name == "detector");
        let actions = [
            ("recover = 1", protocol.id == "paxos", "no stable storage"),
            ("suspect = [1, 2]", has_detector, "no failure detector"),
            ("lead = 1", protocol.id == "paxos", "unknown key “lead”"),
            ("broadcast = 1", protocol.id == "reliable-broadcast", "unknown key “broadcast”"),
        ];
        for (action, allowed, cause) in actions {
            let source = format!("protocol = '{}'\n[[event]]\nat = 5\n{action}", protocol.id);
            if allowed {
                assert!(
                    !scenario::describe(&parse(&source).setup.events[0].action)
                        .to_string()
                        .contains('⟦')
                );
            } else {
                let message = refusal(&source);
                assert!(message.starts_with("line 4") && message.contains(cause), "{message}");
            }
        }
        let offered = defaults(protocol.id, 3).allows(&Action::Recover(NodeId(1)));
        assert_eq!(offered, protocol.id == "paxos");
    }
}
