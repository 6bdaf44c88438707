//! What must be true of any input, however it was mangled.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::scenario::{Link, Problem};

const STEPS: u32 = 150;

/// A refusal can be put into words. Anything else survives a round trip, and runs.
fn check(read: Result<Link, Problem>) {
    match read {
        Err(problem) => assert!(!problem.to_string().contains("⟦expected")),
        Ok(link) => {
            assert_eq!(Scenario::parse(&link.scenario.to_toml()).as_ref(), Ok(&link.scenario));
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
