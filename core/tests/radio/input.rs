//! What files may and may not say, and sensors beyond the sixty-fourth.

use hearsay_core::history::History;
use hearsay_core::scenario::{Link, describe};
use hearsay_core::sim::{NodeId, Verdict};
use hearsay_core::{Scenario, protocols};

use crate::support::{Run, catalogues, defaults, parse, refusal};

#[track_caller]
fn assert_refused(rest: &str, line: usize, words: &str) {
    let message = refusal(&format!("protocol = 'radio-maximum'\n{rest}"));
    let placed = message.starts_with(&format!("line {line},"));
    assert!(placed && message.contains(words), "{rest}\n{message}");
}

#[test]
fn values_out_of_range_are_refused() {
    assert_refused("values = [3, -1]", 2, "from 0 to 9007199254740991, not -1");
    assert_refused("values = [9007199254740992]", 2, "from 0 to 9007199254740991");
    assert_refused("nodes = 0", 2, "from 1 to 1000");
    assert_refused("nodes = 1001", 2, "from 1 to 1000");
    assert_refused(&format!("values = {:?}", [1; 1001]), 2, "1000 nodes, but has 1001");
    assert_refused("[params]\ncollisions = 101", 3, "from 0 to 100");
    assert_refused("[params]\ndetector = 'eventual'", 3, "eventually-perfect");
    assert_refused("[[event]]\nat = 0\nhear = 6", 4, "numbered 1 to 5");
    assert_refused("[[event]]\nat = 0\nhear = 1\noutcome = 'noise'", 5, "silence, received");
}

#[test]
fn an_error_rate_needs_its_detector() {
    assert_refused("[params]\nfalse_alarms = 10", 3, "detector = \"eventually-perfect\"");
    assert_refused("[params]\nmisses = 10", 3, "detector = \"incomplete\"");
}

#[test]
fn no_network_key_is_ignored() {
    assert_refused("[network]\nloss = 10", 3, "set “collisions” under [params]");
    assert_refused("[network]\nstabilisation = 10", 3, "set “stabilisation” under [params]");
    for key in ["delay = 1", "reliable = true", "links = [[1, 2]]", "fixed_delays = true"] {
        assert_refused(&format!("[network]\n{key}"), 3, "has no meaning on the radio");
    }
}

#[test]
fn actions_without_a_meaning_are_refused() {
    let messages =
        ["drop", "duplicate", "hold", "deliver"].map(|v| format!("{v} = 'PULSE 1>900 #1'"));
    let others = [
        "recover = 900",
        "pause = 900",
        "resume = 900",
        "signal = 900\nlevel = 0",
        "cut = [1, 900]",
        "mend = [1, 900]",
        "delay = 3",
        "loss = 5\nlink = [1, 900]",
        "corrupt = 900",
        "suspect = [1, 900]",
        "trust = [1, 900]",
        "postpone = 'PULSE 1>900 #1'\nby = 1",
    ];
    for action in messages.iter().map(String::as_str).chain(others) {
        assert_refused(&format!("nodes = 900\n[[event]]\nat = 0\n{action}"), 5, "radio-maximum");
    }
}

#[test]
fn every_path_takes_a_thousand_sensors() {
    let actions = [
        "hear = 999\noutcome = 'silence'",
        "crash = 1000",
        "crash = 998\nafter_sends = 1",
        "disconnect = 700",
        "reconnect = 700",
        "partition = [[65, 66], [997]]",
        "heal = true",
        "collisions = 50",
        "false_alarms = 0",
        "misses = 0",
        "stabilise_at = 0",
    ];
    let events: String =
        actions.iter().map(|action| format!("[[event]]\nat = 0\n{action}\n")).collect();
    let run = Run::parse(&format!("protocol = 'radio-broadcast'\nnodes = 1000\n{events}"));
    run.assert_verdict("agreement", Verdict::Violated);
    assert_eq!(run.finding("agreement").witnesses(), [NodeId(1), NodeId(999)]);
    assert_eq!(parse(&run.scenario.to_toml()), run.scenario);
    let link = Link::from(run.scenario.clone());
    assert_eq!(Link::parse(&link.url("")), Ok(link));

    let mut history = History::new(run.scenario.clone());
    let split = history.at_step(6);
    assert_eq!(
        history.snapshot(split).islands.iter().map(Vec::len).collect::<Vec<_>>(),
        [997, 2, 1]
    );
    for catalogue in catalogues() {
        let mut words: Vec<_> =
            run.scenario.setup.events.iter().map(|e| catalogue.say(&describe(&e.action))).collect();
        for step in (1..=12).chain([run.outcome.events]) {
            words.push(history.explain(step).expect("a step").narrate(&catalogue));
        }
        assert!(!words.concat().contains('⟦'), "{words:#?}");
    }
    history.end();
    assert_eq!(history.outcome(), Some(run.outcome));
}

#[test]
fn a_crowd_never_reaches_a_protocol_with_links() {
    let heartbeat = protocols::find("heartbeat").expect("registered");
    assert_eq!(Scenario::new(heartbeat, 1000).setup.nodes, 64);
    let switched = defaults("radio-values", 1000).under(heartbeat);
    assert_eq!(parse(&switched.to_toml()).setup.nodes, 64);
}
