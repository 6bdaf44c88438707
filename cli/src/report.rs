//! What `hearsay list` and `hearsay run` print.

use hearsay_core::scenario::{BUILT_IN, Outcome};
use hearsay_core::sim::{Datum, Finding, ProtocolInfo, Role, Verdict};
use hearsay_core::text::Text;
use hearsay_core::{Scenario, fields, protocols};
use serde::Serialize;

pub fn json(value: &impl Serialize) -> Result<String, String> {
    serde_json::to_string_pretty(value).map(|text| text + "\n").map_err(|error| error.to_string())
}

pub fn warn(warning: Text) {
    eprintln!("hearsay: warning: {warning}");
}

fn protocol(info: &'static ProtocolInfo) -> Datum {
    let defaults = Scenario::new(info, Scenario::DEFAULT_NODES);
    let findings = defaults.start().findings();
    let names = |role| Datum::list(findings.iter().filter(|f| f.role == role).map(|f| f.name));
    Datum::Record(fields![
        id = info.id,
        name = info.name(),
        variants = Datum::list(info.variants.iter().copied()),
        params = Datum::Record(defaults.setup.params.fields()),
        messages = Datum::list((info.kinds)().iter().map(|kind| kind.name)),
        properties = names(Role::Property),
        assumptions = names(Role::Assumption),
    ])
}

pub fn catalogue() -> Datum {
    let scenarios = BUILT_IN.iter().map(|built_in| {
        let scenario = built_in.scenario();
        Datum::Record(fields![
            name = built_in.name,
            protocol = scenario.protocol.id,
            variant = scenario.setup.variant,
            title = scenario.wording.title,
            description = scenario.wording.description,
        ])
    });
    Datum::Record(fields![
        protocols = Datum::list(protocols::all().map(protocol)),
        scenarios = Datum::list(scenarios),
    ])
}

pub fn listing() -> String {
    let mut out = String::new();
    for info in protocols::all() {
        out += &format!("{}: {}\n  variants: {}\n", info.id, info.name(), info.variants.join(", "));
        for built_in in BUILT_IN {
            let scenario = built_in.scenario();
            if scenario.protocol == info {
                out += &format!("  {:<26}{}\n", built_in.name, scenario.wording.title);
            }
        }
        out.push('\n');
    }
    out + "Run a scenario with `hearsay run NAME`.\n"
}

fn finding_line(finding: &Finding) -> String {
    let when = match (finding.since, finding.verdict) {
        (None, _) => String::new(),
        (Some((_, tick)), Verdict::Holds) => format!(" since tick {tick}"),
        (Some((step, tick)), _) => format!(" at tick {tick}, step {step}"),
    };
    let reason = finding.reason.as_ref().map_or(String::new(), |reason| format!(": {reason}"));
    format!("  {:<9} {}{when}{reason}\n", finding.verdict.name(), finding.name)
}

pub fn summary(scenario: &Scenario, outcome: &Outcome) -> String {
    // A title comes from a stranger's link, and must not drive the terminal.
    let mut out = scenario.wording.title.replace(char::is_control, " ");
    out.extend((!out.is_empty()).then_some('\n'));
    let setup = &scenario.setup;
    let kinds: Vec<_> = (outcome.sent_by_kind.iter().filter(|(_, count)| *count > 0))
        .map(|(kind, count)| format!("\n  {count:>7} {kind}"))
        .collect();
    out += &format!(
        "{} ({}), {} {}, seed {}, {} ticks\n{} events, digest {}\n\n{} messages{}\n\nNodes\n",
        outcome.protocol,
        outcome.variant,
        setup.nodes,
        if setup.nodes == 1 { "node" } else { "nodes" },
        setup.seed,
        setup.until,
        outcome.events,
        outcome.digest,
        outcome.sent(),
        kinds.concat(),
    );
    for node in &outcome.nodes {
        out += &format!("  {:<4}{:<14}{}\n", node.id.to_string(), node.status.name(), node.output);
    }
    for (role, heading) in [(Role::Property, "Properties"), (Role::Assumption, "Assumptions")] {
        let lines: String =
            outcome.findings.iter().filter(|f| f.role == role).map(finding_line).collect();
        if !lines.is_empty() {
            out += &format!("\n{heading}\n{lines}");
        }
    }
    out
}
