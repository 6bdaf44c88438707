//! What must be true of any input, however it was mangled.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::lessons::{Address, locate};
use hearsay_core::scenario::{Link, Problem};

const STEPS: u32 = 150;
/// Claims are checked only on runs that end within so many steps.
const SHORT_RUN: u32 = 1000;

fn check_wording(problem: &Problem) {
    assert!(!problem.to_string().contains("⟦expected"));
}

fn check_round_trip(scenario: &Scenario) {
    assert_eq!(Scenario::parse(&scenario.to_toml()).as_ref(), Ok(scenario));
}

/// A refusal can be put into words. Anything else survives a round trip, and runs.
fn check(read: Result<Link, Problem>) {
    match read {
        Err(problem) => check_wording(&problem),
        Ok(link) => {
            check_round_trip(&link.scenario);
            let mut history = History::new(link.scenario);
            let position = history.at_step(link.position.step.clamp(STEPS / 2, STEPS));
            history.snapshot(position);
            history.explain(position.step);
        }
    }
}

pub fn scenario(bytes: &[u8]) {
    check(Link::from_file(bytes));
}

/// A mutated link rarely passes its checksum, so the bytes also go inside a sound one.
pub fn link(bytes: &[u8]) {
    check(Link::parse(&String::from_utf8_lossy(bytes)));
    let pack = |bytes| URL_SAFE_NO_PAD.encode(miniz_oxide::deflate::compress_to_vec_zlib(bytes, 1));
    let (plain, packed) = (pack(b"protocol = 'paxos'"), pack(bytes));
    check(Link::parse(&format!("#v=1&s={plain}&b={packed}&step=0&tick=0&digest=none")));
}

/// A lesson, a challenge or a link to one. It travels in a link, and can be checked.
pub fn lesson(bytes: &[u8]) {
    let address = match Address::from_file(bytes) {
        Ok(address) => address,
        Err(problem) => return check_wording(&problem),
    };
    let Some(place) = &address.place else { return };
    let sent = Address::parse(&address.fragment()).expect("its own link");
    assert_eq!((&sent.place, &sent.link.scenario), (&address.place, &address.link.scenario));

    // One step of each input, or the built-in scenarios would take all the time.
    let guide = &place.guide;
    let step = &guide.steps[bytes.len() % guide.steps.len()];
    check_round_trip(&step.scenario);
    let mut history = History::new(Scenario::clone(&step.scenario));
    if !history.compute(SHORT_RUN) {
        return;
    }
    let at = locate(&mut history, step.at);
    let falsehoods = step.claims.iter().filter_map(|claim| claim.check(&mut history, at).err());
    falsehoods.for_each(|problem| check_wording(&problem));
    if let Some(challenge) = &guide.challenge {
        let mut attempt = challenge.solution.clone().map_or(history, History::new);
        if attempt.compute(SHORT_RUN) {
            challenge.judge(&mut attempt);
        }
    }
}
