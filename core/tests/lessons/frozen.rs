//! Lessons, challenges and their links of format 1 must open for ever. Never
//! edit the samples in `format-1/guides`.

use hearsay_core::history::History;
use hearsay_core::lessons::{Address, Guide, Step};
use hearsay_core::text::Language::French;

const LESSON: &str = include_str!("../format-1/guides/lesson.toml");
const CHALLENGE: &str = include_str!("../format-1/guides/challenge.toml");
/// A line is what a link must yield, a tab, and the link.
const LINKS: &str = include_str!("../format-1/guides/links.tsv");

/// The digest of the step's run, and what it shows.
fn shown(step: &Step) -> String {
    let parts = [
        Some(format!("{} at {}", step.scenario.run().digest, step.at.tick)),
        (step.at.step != u32::MAX).then(|| format!("after {} steps", step.at.step)),
        step.node.map(|node| format!("node {node}")),
        step.seen_by.map(|node| format!("seen by {node}")),
        step.look.map(|panel| format!("look {panel}")),
        step.question.as_ref().map(|it| format!("answer {}", it.choices[it.answer].get(French))),
        Some(step.text.get(French).to_owned()),
    ];
    Vec::from_iter(parts.into_iter().flatten()).join(", ")
}

#[test]
fn the_lesson_gives_its_steps() {
    let lesson = Guide::parse(LESSON).unwrap();
    let expected = [
        "e7138fa8f16ee99a at 230, node p3, look stage, answer Les deux, p2 est **en panne**.",
        "e7138fa8f16ee99a at 400, node p1, seen by p1, The same scenario, later.",
        "52f57b859767d74e at 0, after 2 steps, look code, A whole scenario.",
        "021fcdc87a4c8b53 at 0, after 0 steps, A changed scenario.",
        "dbd4ac7ab89a675c at 0, after 0 steps, look faults, The scenario of a link.",
    ];
    assert_eq!(Vec::from_iter(lesson.steps.iter().map(shown)), expected);
    assert_eq!(lesson.steps[1].scenario.picture, Some("beliefs"));
    assert_eq!(lesson.steps.iter().map(|step| step.claims.len()).sum::<usize>(), 16);
    assert_eq!((lesson.title.get(French), lesson.verify()), ("Toutes les clés", Vec::new()));
}

#[test]
fn the_challenge_gives_its_rules() {
    let guide = Guide::parse(CHALLENGE).unwrap();
    let expected = "6d2e97bc48a1ef68 at 3, node p2, look properties, Bloquez les survivants.";
    assert_eq!((shown(&guide.steps[0]).as_str(), guide.verify()), (expected, Vec::new()));
    let challenge = guide.challenge.unwrap();
    let limits = &challenge.limits;
    assert_eq!(limits.actions, ["crash", "pause"]);
    assert_eq!(
        (limits.max_actions, limits.before, limits.params[0].name),
        (2, Some(20), "mistakes")
    );
    assert_eq!(challenge.hints[1].get(French), "Trois.");
    assert!(challenge.solution.is_some());
}

#[test]
fn links_lead_to_their_step_and_get_their_grade() {
    assert_eq!(LINKS.lines().count(), 38);
    for line in LINKS.lines() {
        let (expected, url) = line.split_once('\t').unwrap();
        let address = Address::parse(url).unwrap_or_else(|it| panic!("{expected}: {it}"));
        let (link, place) = (address.link, address.place.unwrap());
        let guide = &place.guide;
        assert!(guide.source.as_deref().is_none_or(|it| [LESSON, CHALLENGE].contains(&it)));
        assert!(link.digest.is_none_or(|it| it == link.scenario.run().digest), "{expected}");
        let mut found = format!("{} {} {}", guide.kind().name(), guide.name, place.index + 1);
        if let Some(challenge) = &guide.challenge {
            let grade = challenge.judge(&mut History::new(link.scenario));
            found += if grade.passed() { " pass" } else { " fail" };
        }
        assert_eq!(found, expected);
    }
}
