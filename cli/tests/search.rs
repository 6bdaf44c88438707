//! `hearsay search`, as a script would call it.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::Value;

fn hearsay(line: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hearsay"));
    command.args(line.split(' ')).current_dir(env!("CARGO_TARGET_TMPDIR"));
    command.output().expect("the program starts")
}

/// Writes a bare scenario, under a name that no other test uses.
fn bare(name: &str, protocol: &str, variant: &str) {
    let source = format!("protocol = {protocol:?}\nvariant = {variant:?}\nnodes = 3");
    fs::write(Path::new(env!("CARGO_TARGET_TMPDIR")).join(name), source).unwrap();
}

#[track_caller]
fn printed(line: &str, status: i32) -> String {
    let Output { status: exit, stdout, stderr } = hearsay(line);
    // Progress is for terminals only.
    assert_eq!(
        (exit.code(), String::from_utf8_lossy(&stderr)),
        (Some(status), "".into()),
        "{line}"
    );
    String::from_utf8(stdout).unwrap()
}

#[track_caller]
fn json(line: &str, status: i32) -> Value {
    serde_json::from_str(&printed(&format!("{line} --json"), status)).unwrap()
}

#[test]
fn the_file_and_the_link_of_a_find_replay_its_failure() {
    for (protocol, variant, kind) in [
        ("consensus-rotating", "as-printed", "violation"),
        ("reliable-broadcast", "no-relay", "violation"),
        ("heartbeat-disconnection", "overcounting", "no-progress"),
    ] {
        bare("replay.toml", protocol, variant);
        let report = json("search replay.toml --out replayed.toml", 1);
        let found = &report["counterexample"];
        assert_eq!((&report["found"], &found["kind"]), (&true.into(), &kind.into()));
        assert_eq!(report["runs"], found["run"]);
        let run = json("run replayed.toml", 1);
        let properties = run["properties"].as_array().unwrap();
        let failed = properties.iter().find(|it| it["name"] == found["property"]).unwrap();
        assert_eq!((&failed["verdict"], &failed["reason"]), (&"violated".into(), &found["reason"]));
        assert_eq!(json(&format!("run {}", found["link"].as_str().unwrap()), 1), run);
    }
}

#[test]
fn the_answer_does_not_depend_on_the_threads() {
    bare("threads.toml", "paxos", "forgetful");
    for (input, status) in [("threads.toml --seed 3", 1), ("paxos --runs 700 --seed 0..3", 0)] {
        let answers =
            [1, 2, 7].map(|threads| json(&format!("search {input} --threads {threads}"), status));
        assert!(answers[0]["runs"].as_u64().unwrap() > 128, "one block would prove nothing");
        assert!(answers.iter().all(|answer| *answer == answers[0]));
    }
}

#[test]
fn a_job_splits_by_seeds_and_by_runs() {
    let events =
        |flags: &str| json(&format!("search paxos {flags}"), 0)["events"].as_u64().unwrap();
    let whole = events("--runs 300 --seed 4..7");
    assert_eq!(whole, events("--runs 300 --seed 4") + events("--runs 300 --seed 5..=6"));
    assert_eq!(whole, events("--runs 75 --seed 4..7") + events("--runs 225 --skip 75 --seed 4..7"));
}

#[test]
fn finding_nothing_says_what_was_covered_and_writes_no_file() {
    let text = printed("search paxos --runs 500 --out nothing.toml", 0);
    for part in ["none in 500 runs", "not a proof", "restart", "late-message", "majority-correct"] {
        assert!(text.contains(part), "{part}\n{text}");
    }
    assert!(!Path::new(env!("CARGO_TARGET_TMPDIR")).join("nothing.toml").exists());
    let report = json("search paxos --runs 500", 0);
    assert_eq!((&report["found"], &report["runs"]), (&false.into(), &500.into()));
    assert!(report["counterexample"].is_null());
}

#[test]
fn a_chosen_assumption_may_break() {
    let text = printed("search paxos --break majority-correct --bound 900", 1);
    for part in ["No progress within the bound", "900 ticks", "It breaks: majority-correct"] {
        assert!(text.contains(part), "{part}\n{text}");
    }
}

#[test]
fn bad_usage_is_refused_with_its_cause() {
    for (flags, cause) in [
        ("--runs 0", "--runs"),
        ("--runs many", "--runs"),
        ("--seed 5..5", "holds no seed"),
        ("--seed 1..x", "a range such as"),
        ("--seed 18446744073709551615", "a seed from 0"),
        ("--threads 0", "--threads"),
        ("--break no-partitio", "“no-partition”?"),
        ("--property speed", "no property “speed”"),
        ("--out missing/found.toml", "no such folder"),
        ("--out .", "this is a folder"),
    ] {
        let Output { status, stdout, stderr } = hearsay(&format!("search paxos {flags}"));
        let errors = String::from_utf8_lossy(&stderr);
        assert!(
            status.code() == Some(2) && stdout.is_empty() && errors.contains(cause),
            "{errors}"
        );
    }
}
