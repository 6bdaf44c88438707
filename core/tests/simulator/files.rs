//! Reading scenario files, and saying what is wrong with one.

use hearsay_core::scenario::{BUILT_IN, Link, MAX_BYTES};
use hearsay_core::sim::{ProtocolInfo, limits};
use hearsay_core::text::Language;
use hearsay_core::{Scenario, protocols};

use crate::support::{built_in, defaults, parse, refusal};

/// Each case is the line after `protocol = …`, the column blamed, and part of the message.
#[track_caller]
fn assert_refused(cases: &[(&str, usize, &str)]) {
    for (line, column, cause) in cases {
        let message = refusal(&format!("protocol = 'disconnection'\n{line}\n# end\n"));
        let place = format!("line 2, column {column}: ");
        assert!(message.starts_with(&place) && message.contains(cause), "{line}\n{message}");
    }
}

#[test]
fn only_the_protocol_is_required() {
    assert_eq!(parse("protocol = 'heartbeat'"), defaults("heartbeat", 5));
    assert_eq!(parse("protocol = 'heartbeat'\nvalues = [1, 2]").setup.nodes, 2);
    assert!(refusal("").contains("names no protocol"));
    assert!(refusal("protocol = 'hartbeat'").contains("did you mean “heartbeat”?"));
}

/// The default may take a trial run, and the page reads a scenario at every edit.
#[test]
fn a_length_that_is_given_spares_working_out_the_default() {
    let info =
        ProtocolInfo { until: |_| panic!("worked out"), ..*protocols::find("heartbeat").unwrap() };
    let known = [&*Box::leak(Box::new(info))];
    let scenario = Scenario::parse_among("protocol = 'heartbeat'\nuntil = 9", &known).unwrap();
    assert_eq!(scenario.validate(), Ok(()));
}

#[test]
fn the_examples_in_the_manual_are_valid() {
    let manual = include_str!("../../../docs/scenario-format.md");
    let examples = manual.split("```toml").skip(1).filter_map(|rest| rest.split("```").next());
    let outcomes: Vec<_> = examples.map(|source| parse(source).run()).collect();
    assert!(!outcomes.is_empty() && outcomes.iter().all(|outcome| outcome.events > 0));
}

#[test]
fn names_forgive_case_and_separators() {
    let typed =
        "Protocol = ' Heartbeat_Disconnection'\nVARIANT = 'as printed'\nparams.low-down = 9";
    let plain = "protocol = 'heartbeat-disconnection'\nvariant = 'as-printed'\nparams.low_down = 9";
    assert_eq!(parse(typed), parse(plain));
}

#[test]
fn a_bad_setting_is_refused_at_its_place() {
    assert_refused(&[
        ("nodes = ", 9, "not valid TOML"),
        ("title = “é”", 9, "curly quotes"),
        ("node = 3", 1, "did you mean “nodes”?"),
        ("Protocol = 'heartbeat'", 1, "given twice"),
        ("nodes = 0", 9, "from 1 to 64, not 0"),
        ("nodes = 65", 9, "from 1 to 64, not 65"),
        ("nodes = '3'", 9, "a whole number"),
        ("nodes = 3.0", 9, "a whole number"),
        ("seed = 99999999999999999999", 8, "a whole number"),
        ("until = 0", 9, "from 1 to"),
        ("version = 0", 11, "from 1 to 1"),
        ("title = 3", 9, "text in quotes"),
        ("variant = 'fixed'", 11, "repaired, as-printed, overcounting"),
        ("picture = 'sunset'", 11, "unknown picture"),
        ("values = 3", 10, "a list"),
        ("positions = [[1, 2]]", 13, "each of the 5 nodes, but has 1"),
        ("network = 3", 11, "a table"),
        ("network.delay = [9, 5]", 17, "least delay first"),
        ("network.delay = [0, 5]", 18, "from 1 to"),
        ("network.delay = [1, 2, 3]", 17, "a pair"),
        ("network.loss = 101", 16, "from 0 to 100"),
        ("network.reliable = 1", 20, "true or false"),
        ("network.links = [[1, 6]]", 22, "numbered 1 to 5"),
        ("network.links = [[2, 2]]", 18, "two different nodes"),
        ("params.period = 3", 8, "unknown key “period”"),
        ("params.combine = 'prodcut'", 18, "did you mean “product”?"),
        ("translations.french.title = 'é'", 14, "language code"),
        ("[event]", 2, "double brackets"),
    ]);
}

#[test]
fn a_bad_event_is_refused_at_its_place() {
    assert_refused(&[
        ("event = [{ at = 1 }]", 10, "no action"),
        ("event = [{ crash = 1 }]", 12, "also needs “at”"),
        ("event = [{ at = -1, crash = 1 }]", 17, "from 0 to"),
        ("event = [{ at = 1, crsh = 1 }]", 20, "did you mean “crash”?"),
        ("event = [{ at = 1, crash = 0 }]", 28, "numbered 1 to 5"),
        ("event = [{ at = 1, crash = 1, pause = 2 }]", 31, "of its own"),
        ("event = [{ at = 1, crash = 1, level = 2 }]", 31, "does not go with"),
        ("event = [{ at = 1, crash = 1, kind = 'GOSSIP' }]", 20, "also needs “after_sends”"),
        ("event = [{ at = 1, signal = 1 }]", 20, "also needs “level”"),
        ("event = [{ at = 1, heal = false }]", 27, "only be true"),
        ("event = [{ at = 1, partition = [[1, 2]] }]", 32, "at least two groups"),
        ("event = [{ at = 1, partition = [[1], [1]] }]", 39, "p1 is listed twice"),
        ("event = [{ at = 1, recover = 1 }]", 20, "a crash is final"),
        ("event = [{ at = 1, corrupt = 1, set = { x = 1 } }]", 20, "not self-stabilising"),
        ("event = [{ at = 1, trust = [1, 2] }]", 20, "no failure detector"),
        ("event = [{ at = 1, drop = 'GOSSIP 1>9 #1' }]", 27, "a message name"),
        ("event = [{ at = 1, drop = 'GOSIP 1>2 #1' }]", 27, "did you mean “GOSSIP”?"),
        ("event = [{ at = 1, postpone = 'GOSSIP 1>2 #1' }]", 20, "also needs “by”"),
    ]);
    let no_link = "protocol = 'heartbeat'\nnetwork.links = []\nevent = [{ at = 1, cut = [1, 2] }]";
    assert!(refusal(no_link).contains("no link from p1 to p2"));
}

#[test]
fn a_newer_file_is_called_so_whatever_else_it_holds() {
    let message = refusal("hologram = true\nversion = 2\nprotocol = 'tomorrow'");
    assert!(message.starts_with("line 2, column 11: the file is too new"), "{message}");
    let respelt = refusal("version = 1\nVersion = 2\nprotocol = 'paxos'");
    assert!(respelt.starts_with("line 2, column 11: the file is too new"), "{respelt}");
}

#[test]
fn a_file_cut_at_any_length_is_a_shorter_scenario_or_says_where_it_stops() {
    let source = built_in("two-decisions").to_toml();
    let mut in_an_entry = 0;
    for length in 0..source.len() {
        let Err(problem) = Link::from_file(&source.as_bytes()[..length]) else { continue };
        let message = problem.to_string();
        let last_line = source.as_bytes()[..length].split(|&byte| byte == b'\n').count();
        let near_the_end = problem.place.is_some_and(|(line, _)| line + 3 >= last_line);
        assert!(near_the_end || message.contains("cut short"), "{length}: {message}");
        if !source.as_bytes()[..length].ends_with(b"\n") {
            assert!(!message.contains("curly"), "{length}: {message}");
            in_an_entry += usize::from(message.contains("cut short"));
        }
    }
    assert!(in_an_entry > source.len() * 3 / 4, "{in_an_entry} of {}", source.len());
}

#[test]
fn oversized_input_is_refused() {
    let events = "[[event]]\nat = 1\nheal = true\n".repeat(limits::SCRIPTED_EVENTS + 1);
    assert!(refusal(&format!("protocol = 'heartbeat'\n{events}")).contains("at most 10000 events"));
    assert!(refusal(&" ".repeat(MAX_BYTES + 1)).contains("larger than the limit"));
    assert!(refusal(&format!("values = {}", "[".repeat(100_000))).starts_with("line 1"));
    let long = refusal(&format!("protocol = \"\\u001b[2J{}\"", "x".repeat(100_000)));
    assert!(long.len() < 1000 && !long.contains('\u{1b}'), "{long}");
}

#[test]
fn a_title_stays_text() {
    let mut scenario = defaults("heartbeat", 3);
    scenario.wording.title = "\"\n[[event]]\\ { $x } <b>\0\u{7f}\r\t'''😀".into();
    assert_eq!(parse(&scenario.to_toml()), scenario);
    assert_eq!(scenario.title(Language::French), scenario.wording.title);
    assert_eq!(scenario.run().digest, defaults("heartbeat", 3).run().digest);
}

#[test]
fn files_are_read_as_editors_save_them() {
    let source = "title = \"L’été\"\nprotocol = \"heartbeat\"\n";
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{source}");
    let saved: [Vec<u8>; 10] = [
        marked.clone().into(),
        (source.replace('\n', "\r\n") + "\u{1a}").into(),
        source.replace('\n', "\r").into(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(source, u16::to_le_bytes),
        utf16(source, u16::to_be_bytes),
        b"title = \"L\x92\xe9t\xe9\"\nprotocol = \"heartbeat\"\n".into(),
        format!("```toml\n{source}```\n").into(),
        source.replace(" = ", "\u{a0}= ").into(),
    ];
    for bytes in &saved {
        assert_eq!(Link::from_file(bytes), Ok(parse(source).into()), "{bytes:?}");
    }
    let message = |bytes: &[u8]| Link::from_file(bytes).expect_err("a refusal").to_string();
    assert!(message(&saved[3][..9]).contains("cut short"));
    assert!(message(b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR").contains("not a text file"));
}

#[test]
fn no_slip_of_the_keyboard_causes_a_panic() {
    let source = BUILT_IN[1].source;
    let mut accepted = 0;
    for (position, old) in source.char_indices() {
        for new in ["", "0", "99", "-", "\"", "[", "\n", "é"] {
            let slipped = [&source[..position], new, &source[position + old.len_utf8()..]].concat();
            match Scenario::parse(&slipped) {
                Ok(scenario) => accepted += u32::from(scenario.start().step(None).is_ok()),
                Err(problem) => assert!(!problem.to_string().contains('⟦'), "{slipped}"),
            }
        }
    }
    assert!(accepted > 100);
}

#[test]
fn deep_nesting_is_refused() {
    for (open, close) in [("[", "]"), ("{ a = ", " }")] {
        let nested =
            |depth| refusal(&format!("x = {}1{}\n", open.repeat(depth), close.repeat(depth)));
        assert!(nested(80).contains("unknown key"), "{}", nested(80));
        assert!(nested(81).contains("recurs") && nested(50_000).contains("recurs"));
    }
}

#[test]
fn each_limit_of_the_manual_is_the_last_value_accepted() {
    for (protocol, entry, most) in [
        ("heartbeat", "nodes = N", 64),
        ("membership", "nodes = N", 32),
        ("radio-values", "nodes = N", 1000),
        ("heartbeat", "until = N", 100_000_000),
        ("heartbeat", "network.stabilisation = N", 100_000_000),
        ("heartbeat", "event = [{ at = N, heal = true }]", 100_000_000),
        ("heartbeat", "network.delay = N", 1_000_000),
        ("heartbeat", "params.period = N", 1_000_000),
    ] {
        let file =
            |n: u32| format!("protocol = '{protocol}'\n{}", entry.replace('N', &n.to_string()));
        parse(&file(most));
        assert!(refusal(&file(most + 1)).contains(&format!("to {most}, not")), "{entry}");
    }
}
