//! The built-in lessons and challenges tell the truth, in both languages.

use std::collections::BTreeSet;

use hearsay_core::lessons::{Address, Guide, Kind, Place};
use hearsay_core::protocols;
use hearsay_core::scenario::{Style, Words, spans};
use hearsay_core::text::Language;

fn guides() -> impl Iterator<Item = Guide> {
    Kind::ALL.into_iter().flat_map(Guide::all)
}

fn texts(guide: &Guide) -> Vec<&Words> {
    let mut texts = vec![&guide.title, &guide.summary];
    for step in &guide.steps {
        texts.push(&step.text);
        texts.extend(step.question.iter().flat_map(|it| it.choices.iter().chain([&it.text])));
    }
    if let Some(challenge) = &guide.challenge {
        texts.extend(challenge.goals.iter().map(|goal| &goal.text));
        texts.extend(challenge.hints.iter().chain([&challenge.explanation]));
    }
    texts
}

/// Such as `p3` and `490`.
fn figures(text: &str) -> BTreeSet<&str> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric());
    words.filter(|word| word.contains(|c: char| c.is_ascii_digit())).collect()
}

#[test]
fn every_claim_holds_every_solution_passes_and_idleness_fails() {
    for guide in guides() {
        let problems: Vec<_> = guide.verify().iter().map(ToString::to_string).collect();
        assert!(problems.is_empty(), "{}: {problems:#?}", guide.name);
    }
}

#[test]
fn the_course_uses_every_protocol() {
    let lessons: Vec<_> = Guide::all(Kind::Lesson).collect();
    assert!(lessons.len() >= 14);
    let steps = lessons.iter().flat_map(|lesson| &lesson.steps);
    let used: BTreeSet<_> = steps.map(|step| step.scenario.protocol.id).collect();
    assert_eq!(used, protocols::all().map(|protocol| protocol.id).collect());
}

#[test]
fn every_lesson_asks_and_every_step_claims_and_points() {
    for lesson in Guide::all(Kind::Lesson) {
        assert!(lesson.steps.iter().any(|step| step.question.is_some()), "{}", lesson.name);
        for (step, next) in lesson.steps.iter().zip(&lesson.steps[1..]) {
            let later = (next.at.tick, next.at.step) > (step.at.tick, step.at.step);
            let reveals = next.scenario.setup == step.scenario.setup && later;
            assert!(step.question.is_none() || reveals, "{}: {:?}", lesson.name, step.text);
        }
        for step in &lesson.steps {
            assert!(!step.claims.is_empty() && step.look.is_some(), "{:?}", step.text);
        }
    }
}

#[test]
fn every_challenge_has_hints_and_a_solution() {
    let challenges: Vec<_> = Guide::all(Kind::Challenge).filter_map(|it| it.challenge).collect();
    assert!(challenges.len() >= 10);
    assert!(challenges.iter().all(|it| !it.hints.is_empty() && it.solution.is_some()));
}

#[test]
fn both_languages_say_the_same_figures_in_few_words() {
    for guide in guides() {
        for words in texts(&guide) {
            let [english, french] = Language::ALL.map(|language| words.get(language));
            let is_figure = !english.contains(' ') && !figures(english).is_empty();
            assert!(is_figure || Language::ALL.iter().all(|&it| words.has(it)), "{english}");
            assert_eq!(figures(english), figures(french), "{english}");
            assert!(!french.contains(['\'', '"']) && !french.contains(" :"), "{french}");
            for text in [english, french] {
                assert!(text.chars().count() <= 380, "too long for a slide: {text}");
                let mut plain = spans(text).into_iter().filter(|it| it.0 == Style::Plain);
                assert!(plain.all(|it| !it.1.contains(['*', '`'])), "stray markup: {text}");
            }
        }
    }
}

#[test]
fn every_step_has_a_short_address_of_its_own() {
    for guide in guides() {
        let (first, mut seen) = (Place::from(guide), BTreeSet::new());
        for place in (0..).map_while(|index| first.moved(index)) {
            let address = Address::from(place);
            let url = address.url("https://example.org/#old");
            assert!(url.len() < 70 && seen.insert(url.clone()), "{url}");
            assert_eq!(Address::parse(&url), Ok(address));
        }
    }
}
