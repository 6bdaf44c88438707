//! Each form of claim can be true, false or malformed.

use hearsay_core::lessons::Guide;

/// What is wrong with the claim, at the end of a built-in scenario's first 400 ticks.
fn fault(scenario: &str, claim: &str) -> Option<String> {
    let source = format!(
        "lesson = 'x'\n[[step]]\nscenario = '{scenario}'\nat = 400\ntext = ''\nclaims = ['{claim}']"
    );
    let problem = Guide::parse(&source).map_or_else(Some, |guide| guide.verify().pop())?;
    assert_eq!(problem.place, Some((6, 11)), "{problem}");
    Some(problem.cause.to_string())
}

#[test]
fn a_claim_holds_and_its_opposite_does_not() {
    let pairs = [
        ("p2 = crashed", "p2 = up"),
        ("p4 != crashed", "p4 != paused"),
        ("p1.suspected = {p2,p4}", "p1.suspected = {p2}"),
        ("p4.suspected = {}", "p1.suspected = ∅"),
        ("p1.suspected has p4", "p1.suspected has p3"),
        ("p1.suspected lacks p3", "p1.suspected lacks p4"),
        ("p1.counters.p2 = 4", "p1.counters.p9 != 4"),
        ("p1.counters.p2 < 5", "p1.counters.p2 < 4"),
        ("p1.counters.p2 > 3", "p1.counters.p2 lacks 3"),
        ("at 899: all.suspected = {p2}", "all.suspected has p2"),
        ("some.suspected has p2", "some.suspected has p1"),
        ("some = paused", "some = crashed"),
        ("at 899: strong-completeness = holds", "strong-completeness = holds"),
        ("at 899: strong-completeness.since = 710", "at 899: strong-completeness.since > 710"),
        ("at 899: assumptions = hold", "assumptions = hold"),
        ("at 0: sent = 12", "sent = 12"),
        ("at 0: sent.HEARTBEAT = 12", "at 0: sent.HEARTBEAT > 12"),
        ("params.period = 50", "params.period = 5"),
        ("network.most_delay = 40", "network.loss > 0"),
    ];
    for (truth, lie) in pairs {
        assert_eq!(fault("slow-or-dead", truth), None);
        assert!(fault("slow-or-dead", lie).is_some_and(|it| it.contains("is false")), "{lie}");
    }
    assert_eq!(fault("two-decisions", "agreement.witnesses has p2"), None);
    assert_eq!(fault("lost-majority", "p1.decision = none"), None);
    assert_eq!(
        fault("two-decisions", "p2.decision = 30").unwrap(),
        "“p2.decision = 30” is false at tick 400: the run has 10"
    );
}

#[test]
fn a_mistake_in_a_claim_is_named() {
    for (claim, cause) in [
        ("p1.suspected", "is not a claim"),
        ("p1=up", "is not a claim"),
        ("sent < many", "is not a claim"),
        ("at noon: p1 = up", "is not a claim"),
        ("at 900: p1 = up", "after the last one, 899"),
        ("p5 = up", "numbered 1 to 4"),
        ("p1 != crashd", "did you mean “crashed”"),
        ("p1.suspectd lacks p2", "did you mean “suspected”"),
        ("strong-completness != holds", "did you mean “strong-completeness”"),
        ("strong-completeness != true", "holds, pending, violated, broken"),
        ("sent.PING = 0", "HEARTBEAT"),
        ("params = 3", "unknown word"),
    ] {
        let found = fault("slow-or-dead", claim).unwrap_or_default();
        assert!(found.contains(cause), "{claim}: {found}");
    }
}
