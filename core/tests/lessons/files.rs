//! Teachers' files, and the links that carry them.

use hearsay_core::lessons::{Address, CHALLENGES, Guide, Kind, LESSONS, Place};
use hearsay_core::scenario::{BUILT_IN, BuiltIn, Link};
use hearsay_core::sim::{Action, Event, NodeId, Position};
use hearsay_core::text::Language;

const LESSON: &str = r#"lesson = "mine"
[[step]]
scenario = "paxos"
at = 50
text = "One"
question = "Which?"
choice = ["A", { en = "B", fr = "Bé" }]
answer = 2
[[step]]
text = "Two"
"#;

fn opened(source: &str) -> Address {
    Address::from_file(source.as_bytes()).unwrap_or_else(|problem| panic!("{problem}"))
}

fn refusal(source: &str) -> String {
    Address::from_file(source.as_bytes()).expect_err(source).to_string()
}

#[test]
fn a_step_inherits_its_scenario_and_moment() {
    let guide = Guide::parse(LESSON).unwrap();
    let [first, second] = &guide.steps[..] else { panic!("two steps") };
    assert_eq!((&second.scenario, second.at.tick), (&first.scenario, 50));
    let question = first.question.as_ref().unwrap();
    assert_eq!(question.choices[question.answer].get(Language::French), "Bé");
    assert_eq!(first.text.get(Language::French), "One");
}

#[test]
fn a_scenario_may_be_a_link_a_change_or_a_table() {
    let paxos = BuiltIn::find("paxos").unwrap().scenario();
    let with = |scenario: &str| opened(&LESSON.replace("\"paxos\"", scenario)).link.scenario;
    assert_eq!(
        with(&format!("'{}'", Link::from(paxos.clone()).url("https://example.org/"))),
        paxos
    );
    assert_eq!(with("{ protocol = 'paxos', nodes = 3 }").setup.nodes, 3);
    let changed =
        with("{ from = 'paxos', variant = 'forgetful', event = [{ at = 1, crash = 2 }] }");
    assert_eq!(changed.setup.variant, "forgetful");
    assert_eq!(changed.setup.events.len(), paxos.setup.events.len() + 1);
}

#[test]
fn a_bad_lesson_gets_its_line_and_cause() {
    for (from, to, expected) in [
        ("\"mine\"", "\"my lesson\"", "line 1, column 10: “lesson” needs a name"),
        ("lesson = \"mine\"", "", "the file needs a first line"),
        ("lesson =", "version = 2\nlesson =", "line 1, column 11: the file is too new"),
        ("\"paxos\"", "\"paxo\"", "line 3, column 12: unknown scenario “paxo”; did you mean"),
        ("\"paxos\"", "{ nodes = 3 }", "line 3, column 12: the file names no protocol"),
        ("\"paxos\"", "{ protocol = 'paxos', nodes = 0 }", "line 3, column 42: “nodes” needs"),
        ("\"paxos\"", "{ from = 'hysteresis', params.low_up = 1 }", "line 3, column 12: the hyst"),
        ("\"paxos\"", "'#v=1&s=eNo'", "line 3, column 12: the link is cut short"),
        ("scenario = \"paxos\"", "", "line 2, column 1: “step” also needs “scenario”"),
        ("at = 50", "at = 480", "line 4, column 6: “at” needs a whole number from 0 to 479"),
        ("at = 50", "after_steps = 3", "line 4, column 1: “after_steps” also needs “at”"),
        ("at = 50", "node = 6", "line 4, column 8: “node” names node 6"),
        ("at = 50", "picture = 'bits'", "line 4, column 11: unknown picture"),
        ("text = \"One\"", "txt = 1", "line 5, column 1: unknown key “txt”; did you mean “text”"),
        ("text = \"One\"", "text.english = ''", "line 5, column 6: “english” is not a language"),
        ("question = \"Which?\"", "", "line 7, column 1: “choice” also needs “question”"),
        (
            "answer = 2",
            "answer = 3",
            "line 8, column 10: “answer” needs a whole number from 1 to 2",
        ),
        ("[[step]]\ntext = \"Two\"", "", "line 2, column 1: the last step asks a question"),
        ("\"One\"", "“One”", "line 5, column 8: this line has curly quotes"),
    ] {
        let found = refusal(&LESSON.replace(from, to));
        assert!(found.starts_with(expected), "{to}: {found}");
    }
    assert!(refusal("lesson = 'x'\nstep = []").contains("at least one"));
    assert!(refusal("lesson = 'x'\n[step]\ntext = ''").contains("double brackets"));
    assert!(
        refusal(&(LESSON.to_owned() + &"[[step]]\ntext = ''\n".repeat(99))).contains("at most")
    );
}

#[test]
fn a_bad_challenge_gets_its_cause() {
    let source = CHALLENGES[0].source;
    for (from, to, expected) in [
        ("\"pause\"", "\"freeze\"", "unknown actions “freeze”"),
        ("max_actions = 1", "", "“actions” also needs “max_actions”"),
        ("[[goal]]", "[[goals]]", "did you mean “goal”"),
        ("cut = [1, 2]", "cut = [1, 7]", "names node 7"),
    ] {
        let found = refusal(&source.replace(from, to));
        assert!(found.starts_with("line ") && found.contains(expected), "{to}: {found}");
    }
}

#[test]
fn a_file_cut_anywhere_is_read_or_refused() {
    for source in [LESSON, CHALLENGES[0].source] {
        let refused =
            (0..source.len()).filter(|&end| Address::from_file(&source.as_bytes()[..end]).is_err());
        assert!(refused.count() > source.len() / 2);
    }
}

#[test]
fn a_teachers_file_travels_in_a_link_that_shows_any_cut() {
    for source in [LESSON, LESSONS[0].source, CHALLENGES[0].source] {
        let first = opened(&format!("\u{feff}{}", source.replace('\n', "\r\n"))).place.unwrap();
        let address = Address::from(first.moved(1).unwrap_or(first));
        let url = address.url("https://example.org/");
        assert_eq!(Address::parse(&url).as_ref(), Ok(&address));
        assert_eq!(opened(&url), address);
        assert!((0..url.len()).step_by(7).all(|end| Address::parse(&url[..end]).is_err()));
    }
}

#[test]
fn a_students_run_keeps_its_place_and_is_still_a_plain_link() {
    let place = Place::from(Guide::built_in(Kind::Lesson, "paxos").unwrap()).moved(2).unwrap();
    let mut address = Address::from(place);
    address.link.scenario.intervene(5, Action::crash(NodeId(2)));
    address.link.position = Position { step: 3, tick: 0 };
    let url = address.url("https://example.org/");
    assert_eq!(Link::parse(&url).as_ref(), Ok(&address.link));
    assert_eq!(Address::parse(&url), Ok(address));
    assert!((0..url.len()).all(|end| Address::parse(&url[..end]).is_err()));
}

#[test]
fn short_links_are_forgiving_and_their_errors_helpful() {
    let index =
        |url| Address::parse(url).map(|it| it.place.unwrap().index).map_err(|it| it.to_string());
    assert_eq!(index("<https://example.org/#lesson=FLP&amp;n=3>."), Ok(2));
    assert_eq!(index("#lesson=flp)"), Ok(0));
    assert!(index("#lesson=flp&n=0").unwrap_err().contains("numbered 1 to 8"));
    assert!(index("#lesson=paxo").unwrap_err().contains("did you mean “paxos”"));
    assert!(index("#challenge=flp").unwrap_err().contains("no built-in challenge"));
}

#[test]
fn a_short_link_is_known_for_one_inside_any_brackets() {
    let url = "https://example.org/#lesson=flp&n=3";
    for text in [format!("« {url} »"), format!("[Step three]({url})"), format!("See {url}.")] {
        assert_eq!(opened(&text), opened(url), "{text}");
    }
}

#[test]
fn words_after_a_short_link_are_not_part_of_it() {
    for fragment in ["lesson=slow-or-dead&n=3", "challenge=false-suspicion", "five-agree"] {
        let url = format!("https://example.org/#{fragment}");
        for text in [
            format!("{url}, by Monday.\n\nGood luck"),
            format!("{url} then set delta=5"),
            format!("{url}\n\nSlides: https://example.org/x?id=3#top"),
            format!("{}\n> bye", url.replace('-', "-\n> ")),
            format!("{}%20hi", url.replace('#', "%23").replace('=', "%3D")),
            format!("<{url}|this one>"),
        ] {
            assert_eq!(opened(&text), opened(&url), "{text}");
        }
    }
    for wrapped in ["#lesson=flp\n&n=99", "#lesson=flp&\nn=99", "#lesson=flp&n\n=99"] {
        assert!(Address::parse(wrapped).unwrap_err().to_string().contains("numbered 1 to 8"));
    }
}

#[test]
fn a_bare_name_is_a_built_in_scenario() {
    let paxos = hearsay_core::scenario::BuiltIn::find("paxos").unwrap().scenario();
    for url in ["https://example.org/#paxos", "#Paxos.", "#paxos?from=mail"] {
        let address = Address::parse(url).unwrap();
        assert!(address.link.scenario == paxos && address.place.is_none(), "{url}");
    }
    let refusal = |url| Address::parse(url).unwrap_err().to_string();
    assert!(refusal("#paxso").contains("did you mean “paxos”"));
    assert!(refusal("#flp").contains("did you mean “lesson=flp”"));
    assert!(refusal("#chapter-one").contains("not from Hearsay"));
    assert!(refusal("In #paxos, see https://example.org/#v=1&s=eN").contains("cut"));
    assert!(refusal("#lesson=flp&n=99 tonight").contains("no step 99:"));
    for text in ["#paxos\n", "Try https://example.org/#paxos tonight"] {
        assert!(Address::from_file(text.as_bytes()).unwrap().link.scenario == paxos, "{text}");
    }
    let misspelt = Address::from_file(b"# https://example.org/#paxos\nprotcol = 'paxos'");
    assert!(misspelt.unwrap_err().to_string().contains("protocol"));
}

#[test]
fn a_lesson_is_read_as_editors_save_it() {
    let expected = Guide::parse(LESSON).unwrap().steps;
    let saved: [Vec<u8>; 4] = [
        format!("\u{feff}{LESSON}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        LESSON.chars().map(|latin_1| latin_1 as u8).collect(),
        LESSON.replace(" = ", "\u{a0}= ").into(),
        LESSON.replace("lesson", "Lesson").replace("[[step]]", "[[ STEP ]]").into(),
    ];
    for bytes in saved {
        assert_eq!(Address::from_file(&bytes).unwrap().place.unwrap().guide.steps, expected);
    }
}

#[test]
fn plain_files_and_links_stay_what_they_were() {
    for built_in in BUILT_IN {
        let link = Link::from(built_in.scenario());
        assert_eq!(opened(built_in.source), link.clone().into());
        assert_eq!(opened(&link.url("https://example.org/")).fragment(), link.fragment());
    }
    assert_eq!(opened("protocol = 'paxos'\ndescription = '''\nlesson = 3\n'''").place, None);
}

#[test]
fn twenty_interventions_fit_in_a_link_of_2000_characters() {
    for built_in in BUILT_IN {
        let mut link = Link::from(built_in.scenario());
        let (nodes, until) = (link.scenario.setup.nodes, link.scenario.setup.until);
        for n in 0..20_u16 {
            let (node, at) = (NodeId(1 + n * 7 % nodes), u32::from(n) * 7919 % until);
            let kinds = [
                Action::signal(node, (n * 37 % 101) as u8),
                Action::Pause(node),
                Action::Loss { percent: (n * 13 % 97) as u8, link: None },
                Action::Disconnect(node),
                Action::crash(node),
            ];
            let action =
                kinds.into_iter().cycle().skip(n.into()).find(|it| link.scenario.allows(it));
            link.scenario.setup.events.extend(action.map(|action| Event { at, action }));
        }
        link.digest = Some(link.scenario.start().digest());
        let url = link.url("https://some-university.example.org/courses/distributed-algorithms/");
        assert!(url.len() < 2000, "{}: {}", built_in.name, url.len());
    }
}

#[test]
fn the_manuals_examples_are_true() {
    let blocks = include_str!("../../../docs/teaching.md").split("```toml").skip(1);
    let examples: Vec<_> = blocks.map(|block| opened(block.split("```").next().unwrap())).collect();
    let guides: Vec<_> = examples.iter().filter_map(|it| it.place.as_ref()).collect();
    assert_eq!((examples.len(), guides.len()), (3, 2));
    guides.iter().for_each(|place| assert_eq!(place.guide.verify(), []));
}
