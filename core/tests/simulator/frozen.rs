//! What users stored with format 1 must open for ever. Never edit `format-1`:
//! if a repair changes a run, list its digest in `REPAIRED` with the reason.

use std::collections::BTreeSet;
use std::path::Path;

use hearsay_core::protocols;
use hearsay_core::scenario::Link;

/// A sample's name, and its digest since the repair.
const REPAIRED: &[(&str, &str)] = &[];

#[test]
fn files_and_links_of_format_1_give_their_runs() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/format-1");
    let mut covered = BTreeSet::new();
    for line in std::fs::read_to_string(folder.join("links.tsv")).unwrap().lines() {
        let (name, url) = line.split_once('\t').unwrap();
        let link = Link::parse(url).unwrap_or_else(|problem| panic!("{name}: {problem}"));
        let file = Link::from_file(&std::fs::read(folder.join(format!("{name}.toml"))).unwrap());
        assert_eq!(file.unwrap().scenario, link.scenario, "{name}");
        let repaired = REPAIRED.iter().find(|it| it.0 == name).map(|it| it.1.to_owned());
        let expected = repaired.unwrap_or_else(|| link.digest.unwrap().to_string());
        assert_eq!(link.scenario.run().digest.to_string(), expected, "{name}");
        covered.insert(link.scenario.protocol.id);
    }
    assert_eq!(covered, protocols::all().map(|info| info.id).collect());
}
