//! What `hearsay search` prints for a person.

use std::path::Path;

use hearsay_core::scenario::describe;
use hearsay_core::search::{Counterexample, Find, Report};

fn counts<'a>(rows: impl Iterator<Item = (&'a str, u64)>) -> String {
    rows.map(|(name, runs)| format!("  {runs:>9} {name}\n")).collect()
}

fn plural(number: u64, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

fn size((nodes, events): (u16, usize)) -> String {
    format!("{} and {}", plural(nodes.into(), "node"), plural(events as u64, "event"))
}

pub fn summary(report: &Report, file: Option<&Path>) -> String {
    let body = match &report.found {
        Some((shrunk, find)) => story(report, shrunk, find, file),
        None => covered(report),
    };
    format!("{} ({})\n{body}", report.protocol, report.variant)
}

fn story(report: &Report, shrunk: &Counterexample, find: &Find, file: Option<&Path>) -> String {
    let (name, position) = (shrunk.finding.name, shrunk.position);
    let mut out = format!(
        "Counterexample: found in run {} of seed {}, breaks {name}\nShrunk from {} to {}\n\n",
        find.run + 1,
        report.seed,
        size(shrunk.drawn),
        size((shrunk.scenario.setup.nodes, shrunk.scenario.setup.events.len())),
    );
    for event in &shrunk.scenario.setup.events {
        out += &format!("  tick {:<6}{}\n", event.at, describe(&event.action));
    }
    out += &format!("  tick {:<6}{}\n\n", position.tick, shrunk.scenario.wording.description);
    if shrunk.is_stall() {
        let bound = report.bound;
        out += &format!("The run had {bound} ticks after its faults. This is not a proof.\n");
    }
    let broken: Vec<_> = shrunk.broken.iter().map(|finding| finding.name).collect();
    out += &match broken[..] {
        [] => "Every assumption holds.\n".to_owned(),
        _ => format!("It breaks: {}.\n", broken.join(", ")),
    };
    out + &match file {
        Some(path) => format!("Replay it with `hearsay run {}`.\n", path.display()),
        None => format!("\n{}", shrunk.scenario.to_toml()),
    }
}

fn covered(report: &Report) -> String {
    let coverage = &report.coverage;
    let mut out = format!(
        "Counterexample: none in {} ({} events). This is not a proof.\n\n\
             Looked for a failure of {}, with {} ticks for progress after the faults.\n\n\
             {} judged, with up to {} each\n{}",
        plural(coverage.runs, "run"),
        coverage.events,
        report.properties.join(", "),
        report.bound,
        plural(coverage.judged, "run"),
        plural(coverage.most_faults, "fault"),
        counts(coverage.faults().map(|(fault, runs)| (fault.name(), runs))),
    );
    for (&nodes, &runs) in &coverage.sizes {
        out += &format!("  {runs:>9} with {}\n", plural(nodes.into(), "node"));
    }
    if coverage.breaking > 0 {
        out += &format!("{} of them broke a chosen assumption\n", coverage.breaking);
    }
    if !coverage.outside.is_empty() {
        let runs = plural(coverage.outside.values().sum(), "run");
        let rows = counts(coverage.outside.iter().map(|(&name, &runs)| (name, runs)));
        out += &format!("\n{runs} set aside for breaking an assumption (see --break)\n{rows}");
    }
    if coverage.judged == 0 {
        out += "\nNo run was judged: the scenario is outside the assumptions before any fault.\n";
    }
    out
}
