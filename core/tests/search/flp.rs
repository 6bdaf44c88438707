//! The adversary, and what can still be decided.

use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::search::flp::{self, Proposal};
use hearsay_core::search::valence::{DEFAULT_RUNS, Valence};
use hearsay_core::sim::{Action, MessageFate, Report, Tick, Value};

use crate::support::{Run, built_in, defaults, ensure, parse};

const PROTOCOLS: [&str; 2] = ["paxos", "consensus-rotating"];

/// The proposals before the first decision, its value and its tick.
fn course(scenario: &Scenario) -> (Vec<Proposal>, Value, Tick) {
    let mut history = History::new(scenario.clone());
    history.end();
    let decided = |report: &Report| matches!(report, Report::Decided(_));
    let first = history.log().iter().position(|entry| decided(&entry.report));
    ensure(scenario, first.is_some(), "nobody decides");
    let (before, after) = history.log().split_at(first.unwrap());
    let Report::Decided(value) = after[0].report else { unreachable!() };
    (before.iter().filter_map(flp::proposal).collect(), value, after[0].tick)
}

fn possible(scenario: &Scenario, from: Tick) -> Valence {
    let mut valence = Valence::new(scenario, from);
    valence.explore(DEFAULT_RUNS);
    valence
}

#[test]
fn it_holds_off_every_proposal_without_a_crash_or_a_loss() {
    for (protocol, seed) in PROTOCOLS.into_iter().flat_map(|it| (0..24).map(move |seed| (it, seed)))
    {
        let mut scenario = defaults(protocol, 3 + seed as u16 % 4);
        (scenario.setup.seed, scenario.setup.network.fixed_delays) = (seed, seed % 3 == 0);
        let held = parse(&flp::hold(&scenario, 8).unwrap().to_toml());
        ensure(&held, course(&held).0.len() > 8, "it decides too soon");
        let harmless = |action: &Action| {
            matches!(
                action,
                Action::Message { fate: MessageFate::Postpone(_), .. } | Action::Suspect { .. }
            )
        };
        ensure(&held, held.setup.events.iter().all(|event| harmless(&event.action)), "a fault");
        Run::of(held).assert_all_hold();
    }
}

#[test]
fn it_goes_on_for_as_long_as_it_is_asked_and_leaves_the_past_alone() {
    for name in ["flp-paxos", "flp-rotating"] {
        let mut scenario = built_in(name);
        assert_eq!(course(&scenario).0.len(), 1, "left alone, the first proposal decides");
        for _ in 0..5 {
            let longer = flp::hold(&scenario, 20).unwrap();
            let (old, new) = longer.setup.events.split_at(scenario.setup.events.len());
            assert!(old == scenario.setup.events && !flp::holds(&scenario, new[0].at + 1));
            scenario = longer;
        }
        assert!(course(&scenario).0.len() > 100);
    }
}

#[test]
fn once_released_it_lets_the_next_proposal_decide() {
    for name in ["flp-paxos", "flp-rotating"] {
        let held = flp::hold(&built_in(name), 20).unwrap();
        let from = course(&held).0[4].tick + 5;
        let free = flp::release(&held, from);
        assert!(flp::holds(&held, from) && !flp::holds(&free, from));
        let (proposals, _, tick) = course(&free);
        ensure(&free, tick > from && proposals.len() <= 7, format_args!("{proposals:?}"));
        Run::of(free).assert_all_hold();
    }
}

#[test]
fn it_says_why_it_cannot_play() {
    let refusal = |source| flp::hold(&parse(source), 1).unwrap_err().key;
    assert_eq!(refusal("protocol = 'election'"), "flp-no-leaders");
    assert_eq!(refusal("protocol = 'paxos'\nnodes = 2"), "flp-no-successor");
    assert_eq!(refusal("protocol = 'paxos'\nnetwork.loss = 100"), "flp-undecided");
}

#[test]
fn at_the_start_every_value_can_be_decided_and_after_a_decision_one() {
    for name in ["flp-paxos", "flp-rotating"] {
        let scenario = built_in(name);
        let values =
            |valence: &Valence| Vec::from_iter(valence.witnesses.iter().map(|it| it.value));
        assert_eq!(values(&possible(&scenario, 0)), [10, 20, 30], "{name}");
        let (_, value, tick) = course(&scenario);
        let after = possible(&scenario, tick + 1);
        assert!(after.is_decided() && values(&after) == [value]);
        // A majority has the value, though nobody knows it yet.
        let locked = possible(&scenario, tick - 1);
        assert!(!locked.is_decided() && locked.runs >= DEFAULT_RUNS && values(&locked) == [value]);
    }
}

#[test]
fn a_held_run_stays_bivalent_and_each_witness_continues_it() {
    for name in ["flp-paxos", "flp-rotating"] {
        let held = flp::hold(&built_in(name), 10).unwrap();
        let proposals = course(&held).0;
        for from in (proposals[3].tick..proposals[7].tick).step_by(37) {
            let mut valence = Valence::new(&held, from);
            valence.explore(200);
            ensure(&held, valence.witnesses.len() >= 2, format_args!("one value at tick {from}"));
        }
        let from = proposals[7].tick + 1;
        let digest = |scenario: &Scenario| {
            let mut past = scenario.clone();
            past.setup.until = from;
            past.run().digest
        };
        let witnesses = possible(&held, from).witnesses;
        ensure(&held, witnesses.len() >= 2, "one value at most");
        for witness in witnesses {
            let scenario = parse(&witness.scenario.to_toml());
            ensure(&scenario, digest(&scenario) == digest(&held), "another past");
            ensure(&scenario, course(&scenario).1 == witness.value, "another decision");
            Run::of(scenario).assert_all_hold();
        }
    }
}
