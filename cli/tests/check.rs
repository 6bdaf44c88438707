//! `hearsay check`, as a teacher would call it.

use std::fs;
use std::path::Path;
use std::process::Command;

use hearsay_core::Scenario;
use hearsay_core::lessons::{Address, CHALLENGES, Guide, Kind, LESSONS, Place};
use hearsay_core::scenario::Link;

const HEADER: &str = "line,student,challenge,result,actions,reason";

/// Writes the files, runs `check` on the first, and returns the status and what was printed.
fn check(files: &[(&str, &[u8])], options: &[&str]) -> (i32, String) {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    files.iter().for_each(|(name, bytes)| fs::write(folder.join(name), bytes).unwrap());
    let mut command = Command::new(env!("CARGO_BIN_EXE_hearsay"));
    let output =
        command.current_dir(folder).args(["check", files[0].0]).args(options).output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
    )
}

fn solved(guide: Guide, change: fn(&mut Scenario)) -> Address {
    let mut solution = guide.challenge.as_ref().unwrap().solution.clone().unwrap();
    change(&mut solution);
    Address { link: solution.into(), place: Some(guide.into()) }
}

fn url(guide: Guide, change: fn(&mut Scenario)) -> String {
    solved(guide, change).url("https://example.org/")
}

fn first() -> Guide {
    Guide::built_in(Kind::Challenge, "false-suspicion").unwrap()
}

#[test]
fn every_solution_passes_and_doing_nothing_never_does() {
    let links = |link: fn(Guide) -> String| Vec::from_iter(Guide::all(Kind::Challenge).map(link));
    let solutions = links(|guide| url(guide, |_| {})).join("\n");
    let (status, table) = check(&[("solved.txt", solutions.as_bytes())], &[]);
    assert_eq!((status, table.matches(",pass,").count()), (0, CHALLENGES.len()), "{table}");
    let idle =
        links(|guide| Address::from(Place::from(guide)).url("https://example.org/")).join("\n");
    let (status, table) = check(&[("idle.txt", idle.as_bytes())], &[]);
    assert_eq!((status, table.matches(",fail,0,").count()), (1, CHALLENGES.len()), "{table}");
}

#[test]
fn each_line_of_a_class_gets_its_row() {
    let (good, seeded) = (url(first(), |_| {}), url(first(), |it| it.setup.seed = 9));
    let (cut, mailed) = (&good[..200], good.replace('&', "&amp;"));
    let class = format!(
        "# Group A\r\nZoé Müller\t{good}\r\n\r\n\"Doe, Jo\",\"{seeded}\"\r\nAl: <{mailed}> {good}\r\nBo;{cut}\r\nCy\r\n"
    );
    let utf16: Vec<_> =
        format!("\u{feff}{class}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let (status, table) = check(&[("class.txt", &utf16)], &[]);
    let expected = [
        HEADER,
        "2,Zoé Müller,false-suspicion,pass,1,",
        "4,\"Doe, Jo\",false-suspicion,fail,1,“seed” must stay as the challenge gives it",
        "5,Al,false-suspicion,pass,1,",
        "5,Al,false-suspicion,pass,1,",
        "6,Bo,,error,,\"the link is cut short; copy it again, up to its last character\"",
        "7,Cy,,error,,this line has no link",
    ];
    assert_eq!((status, table.lines().collect::<Vec<_>>()), (1, expected.to_vec()));
}

#[test]
fn no_cell_starts_a_formula() {
    let link = url(first(), |_| {});
    let names = ["=1+1", "+1", "-1", "@SUM(A1)", "\t =1", "\u{1}=1", "a;=1", "a, \"=1\""];
    let class: String = names.map(|name| format!("{name} {link}\n")).concat();
    let (_, table) = check(&[("formulas.txt", class.as_bytes())], &[]);
    assert_eq!(table.matches('\'').count(), names.len(), "{table}");
    for cell in table.split([',', ';', '\n', '\t']) {
        assert!(!cell.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']), "{cell}");
    }
}

#[test]
fn the_rules_come_from_the_teacher_and_never_from_the_link() {
    let own = CHALLENGES[0].source.replace("false-suspicion", "homework");
    let lenient = own.replace("max_actions = 1", "max_actions = 9");
    let twice = |it: &mut Scenario| it.setup.events.push(it.setup.events[0].clone());
    let plain = Link::from(solved(first(), |_| {}).link.scenario).url("https://example.org/");
    let links = [
        url(Guide::parse(&own).unwrap(), |_| {}),
        url(Guide::parse(&lenient).unwrap(), twice),
        url(first(), |_| {}),
        plain,
    ]
    .join("\n");
    let files = [("homework.txt", links.as_bytes()), ("homework.toml", own.as_bytes())];
    let results = |options| {
        let (_, table) = check(&files, options);
        Vec::from_iter(table.lines().skip(1).map(|row| row.split(',').nth(3).unwrap().to_owned()))
    };
    assert_eq!(results(&[]), ["error", "error", "pass", "error"]);
    assert_eq!(results(&["--challenge", "homework.toml"]), ["pass", "fail", "error", "pass"]);
}

#[test]
fn a_lesson_is_held_to_its_runs() {
    let source = LESSONS[0].source;
    let (status, report) = check(&[("true.toml", source.as_bytes())], &[]);
    assert!(status == 0 && report.contains("no claim is false (steps: 6"), "{report}");
    let lie = source.replacen("p4 = paused", "p4 = crashed", 1);
    let (status, report) = check(&[("false.toml", lie.as_bytes())], &[]);
    assert!(status == 1 && report.starts_with("false.toml: line "), "{report}");
    assert!(report.ends_with("is false at tick 230: the run has paused\n"), "{report}");
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let link = url(first(), |_| {});
    let cases: [(&[u8], &[&str], &str); 5] = [
        (b"", &[], "holds no link"),
        (b"\0\0\0\0", &[], "not a text file"),
        (b"lesson = 'x'\ntitel = ''", &[], "line 2, column 1: unknown key"),
        (link.as_bytes(), &["--challenge", "cup"], "did you mean “coup”"),
        (link.as_bytes(), &["--challenge", "."], "no such file or built-in challenge"),
    ];
    for (bytes, options, cause) in cases {
        let (status, report) = check(&[("bad.txt", bytes)], options);
        assert!(status == 2 && report.contains(cause), "{report}");
    }
}
