//! The 2×4 table of detector classes, lit by a run.

use crate::sim::{Class, Finding, Verdict};

/// The classes in the order of [`Class::all`], each with the worse verdict of
/// its two properties. `None` unless the findings cover all six properties.
pub fn table(findings: &[Finding]) -> Option<Vec<(Class, Verdict)>> {
    let verdict = |name| Some(findings.iter().find(|finding| finding.name == name)?.verdict);
    let cell = |class: Class| {
        let both = [verdict(class.completeness())?, verdict(class.accuracy.name())?];
        let worst =
            [Verdict::Violated, Verdict::Pending].into_iter().find(|bad| both.contains(bad));
        Some((class, worst.unwrap_or(Verdict::Holds)))
    };
    Class::all().map(cell).collect()
}
