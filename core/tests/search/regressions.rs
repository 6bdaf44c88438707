//! What the search has found in Hearsay itself. Each file's first line says how
//! it must end: `# holds`, `# violated: PROPERTY` or `# broken: ASSUMPTION`.

use std::fs;

use hearsay_core::sim::Verdict;

use crate::support::{Run, ensure, parse};
use crate::with_verdict;

#[test]
fn each_past_find_ends_as_it_should() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/search/regressions");
    let files: Vec<_> = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!files.is_empty());
    for path in files {
        let source = fs::read_to_string(&path).unwrap();
        let scenario = parse(&source);
        let broken = with_verdict(&scenario, Verdict::Broken);
        match source.lines().next().unwrap().split_whitespace().collect::<Vec<_>>()[..] {
            ["#", "holds"] => Run::of(scenario).assert_all_hold(),
            ["#", "broken:", name] => ensure(&scenario, broken.contains(&name), "it holds"),
            ["#", "violated:", name] => {
                ensure(&scenario, broken.is_empty(), format_args!("it breaks {broken:?}"));
                Run::of(scenario).assert_verdict(name, Verdict::Violated);
            }
            _ => panic!("{} does not say how it ends", path.display()),
        }
    }
}
