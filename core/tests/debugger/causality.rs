//! Clocks, stories and stops.

use std::collections::{BTreeMap, BTreeSet};

use hearsay_core::Scenario;
use hearsay_core::history::{End, Part, Sight, Stop, first_difference};
use hearsay_core::scenario::BUILT_IN;
use hearsay_core::sim::{Action, Cause, MessageFate, NodeId, Report, Verdict};

use crate::recorded;
use crate::support::{Tally, built_in, parse};

pub const STEPS: usize = 250;

/// For each step, its node and the set of steps before it. It is worked out
/// without the tape: a message's sender is the step after which it first shows.
pub fn happened_before(scenario: &Scenario) -> Vec<(Option<NodeId>, BTreeSet<u32>)> {
    let mut machine = scenario.start();
    let mut pasts: Vec<(Option<NodeId>, BTreeSet<u32>)> = Vec::new();
    let (mut sent_in, mut pulses, mut sent) = (BTreeMap::new(), Vec::new(), 0);
    while pasts.len() < STEPS
        && let Ok(trace) = machine.traced_step()
    {
        let (number, node, tick) = (machine.steps(), trace.step.node, trace.step.tick);
        let snapshot = machine.snapshot(tick);
        let mut direct: Vec<u32> = Vec::new();
        direct.extend(pasts.iter().rposition(|it| it.0 == node).map(|index| index as u32 + 1));
        if let Cause::Delivery(name) = trace.cause
            && name.from != name.to
        {
            direct.push(sent_in[&name.to_string()]);
        }
        for flight in &snapshot.flights {
            sent_in.entry(flight.name.to_string()).or_insert(number);
        }
        if let Some(node) =
            node.filter(|&it| scenario.protocol.radio && !snapshot.node(it).voluntary)
        {
            let island = snapshot.islands.iter().position(|island| island.contains(&node));
            pulses.extend((trace.step.sent > sent).then_some((tick, island, number)));
            if trace.lines.iter().any(|line| ["Received", "Collision"].contains(&line.name)) {
                direct.extend(
                    pulses.iter().filter(|it| (it.0, it.1) == (tick, island)).map(|it| it.2),
                );
            }
        }
        sent = trace.step.sent;
        let earlier = direct.iter().flat_map(|&step| pasts[step as usize - 1].1.clone());
        let past = earlier.chain([number]).collect();
        pasts.push((node, past));
    }
    pasts
}

#[test]
fn vector_clocks_agree_with_happened_before() {
    let mut tally = Tally::default();
    for scenario in BUILT_IN.iter().map(|it| it.scenario()).filter(|it| it.setup.nodes <= 16) {
        let (pasts, history) = (happened_before(&scenario), recorded(scenario.clone()));
        for (number, (node, past)) in (1..).zip(&pasts) {
            let Some(found) = history.past(number) else {
                assert_eq!(*node, None);
                continue;
            };
            for (p, &count) in found.clock.iter() {
                let own: Vec<_> =
                    past.iter().filter(|&&step| pasts[step as usize - 1].0 == Some(p)).collect();
                let expected = (own.len() as u32, own.last().map_or(0, |&&step| step));
                assert_eq!(
                    (count, found.frontier[p]),
                    expected,
                    "{}, step {number}",
                    scenario.wording.title
                );
            }
            let nodes = found.clock.iter().filter(|entry| *entry.1 > 0).count();
            tally.note("a past of three nodes", nodes > 2);
            tally.note("concurrent steps", past.len() + 5 < number as usize);
            tally.note("on the radio", nodes > 2 && scenario.protocol.radio);
        }
    }
    tally.assert_each_at_least(200);
}

#[test]
fn every_message_sent_has_one_journey() {
    let mut tally = Tally::default();
    for scenario in BUILT_IN.iter().map(|it| it.scenario()).filter(|it| !it.protocol.radio) {
        let plants = |event: &hearsay_core::sim::Event| {
            matches!(event.action, Action::Corrupt { .. } | Action::Command { .. })
                || matches!(event.action, Action::Message { fate: MessageFate::Duplicate, .. })
        };
        if scenario.setup.events.iter().any(plants) {
            continue;
        }
        let history = recorded(scenario);
        let journeys: Vec<_> = history.journeys(0).collect();
        let names: BTreeSet<_> = journeys.iter().map(|it| it.name.to_string()).collect();
        assert_eq!(
            (journeys.len(), names.len() as i64),
            (names.len(), history.outcome().unwrap().sent())
        );
        for end in [End::Lost, End::Stuck, End::Travelling] {
            tally.note(
                if end == End::Lost { "lost" } else { "open" },
                journeys.iter().any(|it| it.end == end),
            );
        }
    }
    tally.assert_each_at_least(5);
}

#[test]
fn a_decision_is_traced_back_through_its_messages_to_a_start() {
    let mut history = recorded(built_in("five-agree"));
    let decision = history.next_stop(0, Stop::Decision).unwrap();
    let story = history.why(decision, &[]);
    let causes =
        story.steps.iter().map(|&(step, _)| match history.explain(step).unwrap().trace.cause {
            Cause::Delivery(name) => name.kind,
            _ => "start",
        });
    assert_eq!(causes.collect::<Vec<_>>(), ["start", "ESTIMATE", "PROPOSE", "ACK"]);
}

#[test]
fn a_suspicion_is_traced_to_the_last_word_and_the_crash() {
    let history = recorded(parse(
        "protocol = 'heartbeat'\n[[event]]\nat = 300\ncrash = 2\n[[event]]\nat = 310\npause = 5",
    ));
    let first =
        history.landmarks().all.iter().find(|it| matches!(it.sight, Sight::Suspects(_))).unwrap();
    let story = history.why(first.step, &[]);
    let parts: Vec<_> = story.steps.iter().map(|it| it.1).collect();
    assert_eq!(parts, [Part::LastWord, Part::Fault, Part::Outcome], "p5's pause has no part in it");
    assert_eq!(history.delivery(story.steps[0].0).unwrap().from, NodeId(2));
}

#[test]
fn a_disagreement_is_traced_to_both_decisions() {
    let history = recorded(built_in("two-decisions"));
    let findings = history.outcome().unwrap().findings;
    let violation = findings.iter().find(|it| it.verdict == Verdict::Violated).unwrap();
    let step = history.next_stop(0, Stop::Violation).unwrap();
    assert_eq!(violation.since.unwrap().0, step);
    let story = history.why(step, &violation.witnesses());
    let decided = story.steps.iter().flat_map(|it| history.landmarks().of_step(it.0)).filter_map(
        |it| match it.sight {
            Sight::Decided(value) => value,
            _ => None,
        },
    );
    assert_eq!(decided.collect::<BTreeSet<_>>().len(), 2);
}

#[test]
fn every_kind_of_stop_is_met_and_none_twice_at_one_step() {
    let histories: Vec<_> = BUILT_IN.iter().map(|it| recorded(it.scenario())).collect();
    for stop in Stop::ALL {
        let met = histories.iter().filter_map(|it| Some((it, it.next_stop(0, stop)?)));
        let again: Vec<_> =
            met.map(|(it, step)| it.next_stop(step, stop).is_none_or(|next| next > step)).collect();
        assert!(again.len() >= 3 && again.iter().all(|&later| later), "{stop:?}");
    }
}

#[test]
fn the_facts_of_each_family_are_stops() {
    for (name, stop) in [
        ("three-values", Stop::Decision),
        ("split-and-merge", Stop::View),
        ("leader-crashes", Stop::View),
    ] {
        let history = recorded(built_in(name));
        let is_fact = |step| {
            history
                .log()
                .iter()
                .any(|it| it.step == step && matches!(it.report, Report::Fact { .. }))
        };
        let mut stops = std::iter::successors(history.next_stop(0, stop), |&step| {
            history.next_stop(step, stop)
        });
        assert!(stops.any(is_fact), "{name}");
    }
}

#[test]
fn a_breakpoint_stops_at_each_step_that_runs_its_line() {
    let mut history = recorded(built_in("five-agree"));
    let end = history.steps().len() as u32;
    let expected: Vec<_> =
        (1..=end).filter(|&step| history.explain(step).unwrap().ran("cwd", "Adopt")).collect();
    let found: Vec<_> =
        std::iter::successors(Some(0), |&step| history.next_break(step, end, &[("cwd", "Adopt")]))
            .skip(1)
            .collect();
    assert!(found.len() >= 5);
    assert_eq!(found, expected);
}

#[test]
fn two_runs_part_at_the_intervention() {
    let first = built_in("five-agree");
    let mut second = first.clone();
    assert_eq!(first_difference(&first, &second), None);
    second.intervene(90, Action::crash(NodeId(2)));
    let before = recorded(first.clone()).at_tick(89).step;
    assert_eq!(first_difference(&first, &second), Some(before + 1));
    // The same steps at the same ticks, with another value in a message.
    second = first.clone();
    second.setup.values[2] = 7;
    assert_eq!(first_difference(&first, &second), Some(3));
}

#[test]
fn a_held_message_breaks_reliable_links_until_it_is_delivered() {
    let held =
        "protocol = 'consensus-disconnection'\n[[event]]\nat = 1\nhold = 'ESTIMATE 1>2 #1'\n";
    assert_eq!(parse(held).run().verdict("reliable-links"), Some(Verdict::Broken));
    let released = format!("{held}[[event]]\nat = 900\ndeliver = 'ESTIMATE 1>2 #1'");
    assert_eq!(parse(&released).run().verdict("reliable-links"), Some(Verdict::Holds));
}

#[test]
fn a_paxos_violation_is_traced_to_the_earlier_votes_and_views_are_stops() {
    let mut history = recorded(built_in("forgetful-agent"));
    assert!(history.next_stop(0, Stop::View).is_some());
    let story = history.why(history.next_stop(0, Stop::Violation).unwrap(), &[]);
    let told: Vec<_> = story.steps.iter().map(|it| history.explain(it.0).unwrap()).collect();
    let accepted = told
        .iter()
        .filter(|it| matches!(it.trace.cause, Cause::Delivery(name) if name.kind == "PROPOSE"));
    assert!(accepted.count() >= 2, "{story:?}");
}

#[test]
fn a_lost_message_is_listed_under_the_step_that_sent_it() {
    let history =
        recorded(parse("protocol = 'heartbeat'\n[[event]]\nat = 1\ndrop = 'HEARTBEAT 2>4 #1'"));
    let losses = history.losses();
    let lost = |step| Vec::from_iter(losses.sent_in(step).map(|name| name.to_string()));
    assert_eq!([lost(1), lost(2)], [vec![], vec!["HEARTBEAT 2>4 #1".to_owned()]]);
}
