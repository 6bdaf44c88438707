//! The judge takes honest solutions, and nothing else.

use hearsay_core::history::History;
use hearsay_core::lessons::{Challenge, Guide, Kind};
use hearsay_core::sim::{Action, Event, NodeId};
use hearsay_core::{Scenario, protocols};

const FILE: &str = r#"
challenge = "stall"
text = "Stop p1 from deciding."
scenario.protocol = "consensus-rotating"
scenario.until = 900
scenario.event = [{ at = 0, pause = 5 }, { at = 0, resume = 5 }, { at = 1, crash = 5 }]
limits = { actions = ["crash"], max_actions = 2, before = 20, params = ["mistakes"] }
goal = [{ text = "No decision", claims = ["all.decision = none"] }]
solution.event = [{ at = 2, crash = 3 }, { at = 2, crash = 4 }]
"#;

fn failures(challenge: &Challenge, change: impl FnOnce(&mut Scenario)) -> String {
    let mut attempt = challenge.solution.clone().unwrap();
    change(&mut attempt);
    let failures = challenge.judge(&mut History::new(attempt)).failures();
    failures.iter().map(ToString::to_string).collect::<Vec<_>>().join("; ")
}

fn set(scenario: &mut Scenario, name: &str, value: &str) {
    *scenario = scenario.with_entry(Some("params"), name, value).unwrap();
}

fn crash(at: u32, node: u16) -> Event {
    Event { at, action: Action::crash(NodeId(node)) }
}

#[test]
fn what_does_not_shape_the_run_or_is_allowed_may_change() {
    let challenge = Guide::parse(FILE).unwrap().challenge.unwrap();
    let failures = failures(&challenge, |it| {
        (it.wording.title, it.picture) = ("Mine".into(), Some("log"));
        it.positions = vec![[1, 2]; 5];
        it.setup.events.rotate_left(3);
        set(it, "mistakes", "0");
    });
    assert_eq!(failures, "");
}

#[test]
fn every_other_change_is_named() {
    type Cheat = fn(&mut Scenario);
    let challenge = Guide::parse(FILE).unwrap().challenge.unwrap();
    let cheats: [(Cheat, &str); 17] = [
        (|it| *it = it.under(protocols::find("consensus-symmetric").unwrap()), "“protocol” must"),
        (|it| it.setup.variant = "half-quorum", "“variant” must"),
        (|it| *it = it.with_nodes(6).unwrap(), "“nodes” must"),
        (|it| it.setup.seed = 1, "“seed” must"),
        (|it| it.setup.until = 3, "“until” must"),
        (|it| it.progress_by = Some(3), "“progress_by” must"),
        (|it| it.setup.values[0] = 7, "“values” must"),
        (|it| it.setup.network.loss = 100, "“network” must"),
        (|it| set(it, "detection_time", "999"), "“detection_time” must"),
        (|it| _ = it.setup.events.remove(1), "“event” must"),
        (|it| it.setup.events.swap(0, 1), "“event” must"),
        (|it| it.setup.events[2].at = 0, "“event” must"),
        (|it| it.setup.events.push(crash(2, 2)), "too many actions: 3, and the limit is 2"),
        (|it| it.setup.events.push(crash(1, 5)), "too many actions: 3"),
        (|it| it.setup.events[3].action = Action::Pause(NodeId(3)), "“pause” is not allowed"),
        (|it| it.setup.events[3].at = 20, "before tick 20"),
        (|it| _ = it.setup.events.pop(), "“all.decision = none” is false"),
    ];
    for (cheat, cause) in cheats {
        let found = failures(&challenge, cheat);
        assert!(found.contains(cause), "expected {cause}, found {found:?}");
    }
}

#[test]
fn crashing_everybody_proves_nothing_about_all() {
    let file = FILE.replace("max_actions = 2", "max_actions = 4");
    let challenge = Guide::parse(&file).unwrap().challenge.unwrap();
    let found = failures(&challenge, |it| it.setup.events.extend([crash(2, 1), crash(2, 2)]));
    assert!(found.contains("is false"), "{found}");
}

#[test]
fn a_challenge_that_is_trivial_or_unsolved_is_reported() {
    let problem = |from, to| Guide::parse(&FILE.replace(from, to)).unwrap().verify()[0].to_string();
    assert_eq!(
        problem("all.decision = none", "p5 = crashed"),
        "doing nothing passes this challenge"
    );
    assert!(
        problem("max_actions = 2", "max_actions = 1").starts_with("the solution does not pass")
    );
}

#[test]
fn no_built_in_challenge_takes_another_seed_length_or_one_action_too_many() {
    for challenge in Guide::all(Kind::Challenge).filter_map(|guide| guide.challenge) {
        let spare = vec![crash(challenge.start.setup.until, 1); challenge.limits.max_actions + 1];
        assert!(failures(&challenge, |it| it.setup.seed += 1).contains("seed"));
        assert!(failures(&challenge, |it| it.setup.until -= 1).contains("until"));
        assert!(failures(&challenge, |it| it.setup.events.extend(spare)).contains("too many"));
    }
}
