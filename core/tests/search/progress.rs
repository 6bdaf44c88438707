//! The key `progress_by`.

use hearsay_core::history::History;
use hearsay_core::sim::Verdict;

use crate::support::{Run, parse};

const PROPERTY: &str = "weak-disconnection-completeness";

fn file(variant: &str, bound: &str) -> String {
    format!(
        "protocol = 'disconnection'\nvariant = '{variant}'\nuntil = 500\n{bound}\n\
         event = [{{ at = 10, disconnect = 2 }}]"
    )
}

#[test]
fn what_is_pending_at_the_bound_is_violated_and_the_run_is_the_same() {
    let (free, bound) =
        (Run::parse(&file("as-printed", "")), Run::parse(&file("as-printed", "progress_by = 400")));
    free.assert_verdict(PROPERTY, Verdict::Pending);
    bound.assert_verdict(PROPERTY, Verdict::Violated);
    assert_eq!(free.outcome.digest, bound.outcome.digest);
    assert_eq!(bound.finding(PROPERTY).since.map(|since| since.1), Some(400));
    Run::parse(&file("repaired", "progress_by = 400")).assert_all_hold();
}

#[test]
fn going_back_before_the_bound_finds_it_pending_again() {
    let mut history = History::new(parse(&file("as-printed", "progress_by = 403")));
    // No step falls on tick 403.
    for (tick, verdict) in [(499, "violated"), (402, "pending"), (403, "violated")] {
        let position = history.at_tick(tick);
        let findings = history.snapshot(position).findings;
        assert_eq!(findings.iter().find(|it| it.name == PROPERTY).unwrap().verdict.name(), verdict);
    }
}
