//! Captions in scenario files, and their markup.

use hearsay_core::Scenario;
use hearsay_core::scenario::Style::{Bold, Code, Italic, Plain};
use hearsay_core::scenario::{Link, spans};
use hearsay_core::sim::Position;
use hearsay_core::text::Language::{English, French};

const SOURCE: &str = r#"protocol = "paxos"
[[caption]]
at = 40
text = { en = "Late \"one\"\nindeed", fr = "Tard" }
[[caption]]
at = 0
after_steps = 2
text = "Early"
"#;

#[test]
fn captions_are_sorted_travel_in_links_and_leave_the_run_alone() {
    let scenario = Scenario::parse(SOURCE).unwrap();
    let french: Vec<_> = scenario.captions.iter().map(|it| it.text.get(French)).collect();
    assert_eq!(french, ["Early", "Tard"]);
    let link = Link::from(scenario.clone());
    assert_eq!(Link::parse(&link.fragment()), Ok(link));
    assert_eq!(scenario.run(), Scenario::parse("protocol = 'paxos'").unwrap().run());
}

#[test]
fn a_caption_is_added_rewritten_in_one_language_and_removed() {
    let mut scenario = Scenario::parse(SOURCE).unwrap();
    let (early, late) = (scenario.captions[0].at, scenario.captions[1].at);
    scenario.set_caption(late, English, " Later ");
    scenario.set_caption(Position { step: 9, tick: 20 }, French, "Entre");
    scenario.set_caption(early, English, "  ");
    let said =
        |language| scenario.captions.iter().map(|it| it.text.get(language)).collect::<Vec<_>>();
    assert_eq!((said(English), said(French)), (vec!["Entre", "Later"], vec!["Entre", "Tard"]));
}

#[test]
fn a_bad_caption_gets_its_line() {
    let refusal = |from, to| Scenario::parse(&SOURCE.replace(from, to)).unwrap_err().to_string();
    assert_eq!(refusal("at = 40", ""), "line 2, column 1: “caption” also needs “at”");
    assert!(refusal("\"Early\"", "3").starts_with("line 8, column 8: “text” needs text"));
}

#[test]
fn only_bold_italic_and_code_are_markup() {
    assert_eq!(
        spans("**é** *b* `c*d*`!"),
        [(Bold, "é"), (Plain, " "), (Italic, "b"), (Plain, " "), (Code, "c*d*"), (Plain, "!")]
    );
    for text in ["2 * 3 * 4", "****", "`", "<b>x</b>", "![x](a.png)", "[x](javascript:go())"] {
        assert_eq!(spans(text), [(Plain, text)]);
    }
}
