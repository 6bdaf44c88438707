//! The built program, as a script would call it.

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::{fs, thread};

use hearsay_core::protocols;
use hearsay_core::scenario::{BUILT_IN, MAX_BYTES};
use serde_json::{Value, json};

const SCENARIO: &str = r#"
protocol = "consensus-disconnection"
values = [3, 1, 4, 1, 5]
network.delay = 10
event = [{ at = 0, crash = 2 }, { at = 0, disconnect = 5 }]
"#;

struct Reply {
    status: i32,
    out: String,
    errors: String,
}

impl Reply {
    #[track_caller]
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap_or_else(|_| panic!("{}{}", self.out, self.errors))
    }

    #[track_caller]
    fn assert_refused(&self, cause: &str) {
        assert_eq!((self.status, self.out.as_str()), (2, ""));
        assert!(self.errors.contains(cause), "{}", self.errors);
    }
}

fn folder() -> PathBuf {
    env!("CARGO_TARGET_TMPDIR").into()
}

fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_hearsay"));
    command.args(arguments).current_dir(folder());
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn fed(arguments: &[&str], input: &str) -> Reply {
    let mut child = command(arguments).spawn().expect("the program starts");
    let mut stdin = child.stdin.take().expect("a pipe");
    let output = thread::scope(|scope| {
        // The program may refuse its input before reading it all.
        scope.spawn(move || stdin.write_all(input.as_bytes()).ok());
        child.wait_with_output().expect("the program ends")
    });
    let text = |bytes| String::from_utf8(bytes).expect("UTF-8");
    let status = output.status.code().expect("an exit status");
    Reply { status, out: text(output.stdout), errors: text(output.stderr) }
}

fn hearsay(arguments: &[&str]) -> Reply {
    fed(arguments, "")
}

fn file(name: &'static str, content: &str) -> &'static str {
    fs::write(folder().join(name), content).expect("a writable folder");
    name
}

fn column(list: &Value, field: &str) -> Value {
    list.as_array().expect("a list").iter().map(|entry| entry[field].clone()).collect()
}

#[test]
fn list_names_every_protocol_and_scenario() {
    let ids: Vec<_> = protocols::all().map(|protocol| protocol.id).collect();
    let names: Vec<_> = BUILT_IN.iter().map(|built_in| built_in.name).collect();
    let listed = hearsay(&["list", "--json"]).json();
    assert_eq!(column(&listed["protocols"], "id"), json!(ids));
    assert_eq!(column(&listed["scenarios"], "name"), json!(names));
    assert_eq!(listed["protocols"][1]["variants"], json!(["repaired", "single-threshold"]));
    assert_eq!(listed["scenarios"][0]["protocol"], "consensus-disconnection");

    let Reply { status, out, .. } = hearsay(&["list"]);
    let words: Vec<_> = out.split([' ', ':', '\n']).collect();
    assert!(status == 0 && ids.iter().chain(&names).all(|name| words.contains(name)), "{out}");
}

#[test]
fn run_reports_in_json() {
    let reply = fed(&["run", "-", "--json"], SCENARIO);
    assert_eq!((reply.status, reply.errors.as_str()), (0, ""));
    let report = reply.json();
    let digest = report["digest"].as_str().expect("a string");
    assert!(digest.len() == 16 && digest.bytes().all(|byte| byte.is_ascii_hexdigit()));
    assert!(report["events"].as_u64() > Some(100));

    let by_kind = report["messages"]["by_kind"].as_object().expect("a map");
    assert_eq!(report["messages"]["sent"], by_kind.values().filter_map(Value::as_u64).sum::<u64>());
    assert_eq!(by_kind["DISCONNECT"], 4);

    let nodes = &report["nodes"];
    assert_eq!(column(nodes, "id"), json!([1, 2, 3, 4, 5]));
    assert_eq!(column(nodes, "status"), json!(["up", "crashed", "up", "up", "disconnected"]));
    assert_eq!(nodes[2]["output"], json!({ "decision": 4, "decided_at": 130 }));
    assert_eq!(nodes[1]["output"], json!({ "decision": null, "decided_at": null }));

    let properties = json!(["agreement", "validity", "integrity", "termination"]);
    assert_eq!(column(&report["properties"], "name"), properties);
    assert_eq!(column(&report["properties"], "verdict"), json!(vec!["holds"; 4]));
    assert_eq!(report["assumptions"][0]["name"], "majority-correct");
}

#[test]
fn sets_are_sorted_arrays_and_tables_are_keyed_by_node() {
    let output = &hearsay(&["run", "slow-or-dead", "--json"]).json()["nodes"][0]["output"];
    assert_eq!((&output["suspected"], &output["counters"]["2"]), (&json!([2]), &json!(4)));
}

#[test]
fn only_a_violation_sets_status_1() {
    let violated = hearsay(&["run", "two-decisions", "--json"]);
    let agreement = &violated.json()["properties"][0];
    assert_eq!((violated.status, &agreement["verdict"]), (1, &json!("violated")));
    assert_eq!((&agreement["witnesses"], &agreement["since"]), (&json!([1, 2]), &json!(250)));

    let stuck = hearsay(&["run", "lost-majority"]);
    assert_eq!(stuck.status, 0);
    assert!(stuck.out.contains("pending   termination: p1 and p3 have not decided."));
    assert!(stuck.out.contains("broken    majority-correct"));
    assert_eq!(hearsay(&["link", "two-decisions"]).status, 0);
}

#[test]
fn every_kind_of_input_gives_the_same_run() {
    let name = "coordinator-leaves";
    let expected = hearsay(&["run", name, "--json"]).json();
    let (toml, link) =
        (hearsay(&["export", name, "--format", "toml"]).out, hearsay(&["link", name]).out);
    for reply in [
        hearsay(&["run", file("exported.toml", &toml), "--json"]),
        hearsay(&["run", file("link.txt", &link), "--json"]),
        hearsay(&["run", link.trim(), "--json"]),
        fed(&["run", "-", "--json"], &toml),
        fed(&["run", "-", "--json"], &link),
    ] {
        assert_eq!((reply.json(), reply.errors.as_str()), (expected.clone(), ""));
    }
    assert_eq!(hearsay(&["export", link.trim()]).out, toml);
}

#[test]
fn a_file_wins_over_a_built_in_of_the_same_name() {
    let reply = hearsay(&["run", file("ping-pong", SCENARIO), "--json"]);
    assert_eq!(reply.json()["protocol"], "consensus-disconnection");
}

#[test]
fn link_takes_a_base_and_keeps_a_position() {
    let link = hearsay(&["link", "five-agree"]).out.replace("step=0&tick=0", "step=7&tick=10");
    let moved = hearsay(&["link", &link, "--base", "https://example.org/lab/#old"]).out;
    assert_eq!(moved, link.replace("http://127.0.0.1:8080/", "https://example.org/lab/"));
}

#[test]
fn a_link_whose_digest_differs_runs_with_a_warning() {
    let link = hearsay(&["link", "five-agree"]).out;
    let (start, _) = link.split_once("digest=").expect("a digest");
    let reply = hearsay(&["run", &format!("{start}digest=0123456789abcdef")]);
    assert!(reply.status == 0 && reply.errors.contains("not 0123456789abcdef"), "{}", reply.errors);
}

#[test]
fn a_run_that_a_limit_stops_says_so() {
    let flood = "protocol = 'heartbeat'\nnodes = 64\nnetwork.delay = 999\nparams.period = 1";
    let reply = fed(&["run", "-", "--json"], flood);
    assert_eq!(reply.json()["ending"], "too-many-messages");
    assert!(reply.errors.contains("The run stopped here"));

    let plot = ["export", "-", "--format", "svg", "--view", "traffic"];
    let whole = fed(&plot, flood);
    assert!(whole.out.starts_with("<svg") && whole.errors.contains("The run stopped here"));
    assert_eq!(fed(&[&plot[..], &["--to", "9"]].concat(), flood).errors, "");
}

#[test]
fn bad_input_sets_status_2_and_names_its_cause() {
    let link = hearsay(&["link", "five-agree"]).out;
    let broken = file("broken.toml", "protocol = 'heartbeat'\nnodes = 0");
    for verb in ["run", "link", "export"] {
        for (input, cause) in [
            (broken, "broken.toml: line 2, column 9"),
            ("five-agre", "did you mean “five-agree”?"),
            ("missing.toml", "no such file"),
            (".", "a folder"),
            ("-", "standard input: the file names no protocol"),
            (&link[..link.len() / 2], "cut short"),
            (&link.replace("v=1", "v=2"), "too new"),
        ] {
            hearsay(&[verb, input]).assert_refused(cause);
        }
    }
    fed(&["run", "-"], &"#".repeat(2 * MAX_BYTES)).assert_refused("larger than the limit");
}

#[test]
fn bad_usage_sets_status_2() {
    hearsay(&[]).assert_refused("Usage");
    hearsay(&["run"]).assert_refused("<INPUT>");
    hearsay(&["export", "five-agree", "--format", "gif"]).assert_refused("toml");
}

#[test]
fn a_title_cannot_drive_the_terminal() {
    let source = "protocol = 'heartbeat'\ntitle = \"a\\u001b[2Jb\"";
    assert!(fed(&["run", "-"], source).out.starts_with("a [2Jb\n"));
    assert!(!fed(&["export", "-"], source).out.contains('\u{1b}'));
}

#[test]
fn a_reader_that_stops_early_is_no_failure() {
    let mut child = command(&["run", "-"]).spawn().expect("the program starts");
    drop(child.stdout.take());
    child.stdin.take().expect("a pipe").write_all(SCENARIO.as_bytes()).expect("a reader");
    let output = child.wait_with_output().expect("the program ends");
    assert!(output.status.success() && output.stderr.is_empty());
}
