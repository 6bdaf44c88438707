//! A run as text, one record to an event.

use std::fmt::Write;
use std::ops::Range;

use crate::fields;
use crate::history::{Explanation, History, Losses};
use crate::sim::{Cause, Datum, PerNode};
use crate::text::Catalogue;

const SHIVIZ_PATTERN: &str = r"(?<host>\S*) (?<clock>{.*})\n(?<event>.*)";

fn record(told: &Explanation, sent_in: Vec<u32>, losses: &Losses, words: &Catalogue) -> Datum {
    let (cause, message) = match told.trace.cause {
        Cause::Start => ("start", None),
        Cause::Timer => ("timer", None),
        Cause::Delivery(name) => ("delivery", Some(name)),
        Cause::Signal(_) => ("signal", None),
        Cause::Scripted(_) => ("event", None),
    };
    let message = message.map(|it| {
        Datum::Record(fields![kind = it.kind, from = it.from, to = it.to, number = it.number])
    });
    let lines = told.trace.lines.iter().map(|line| format!("{}.{}", line.listing, line.name));
    let changes = told.changes().map(|(name, _, after)| (name, after.clone()));
    Datum::Record(fields![
        step = told.number,
        tick = told.trace.step.tick,
        node = told.trace.step.node,
        cause = cause,
        message = message,
        sent_in = Datum::list(sent_in),
        lost = Datum::list(losses.sent_in(told.number).map(|name| name.to_string())),
        notable = told.trace.step.notable,
        lines = Datum::list(lines),
        changes = Datum::Record(changes.collect()),
        text = told.narrate(words),
    ])
}

pub fn json_lines(steps: Range<u32>, history: &mut History, words: &Catalogue) -> String {
    let losses = history.losses();
    let line = |number| {
        let record =
            record(&history.explain(number)?, history.sources(number).collect(), &losses, words);
        serde_json::to_string(&record).ok().map(|line| line + "\n")
    };
    steps.filter_map(line).collect()
}

type Clock = PerNode<u32>;

/// The clock of each sending step of a range, kept up to the last step that needs it.
struct Stamps {
    first: u32,
    /// For each step, the last one that receives from it, or 0.
    last_use: Vec<u32>,
    clocks: Vec<Option<Clock>>,
}

impl Stamps {
    fn new(steps: Range<u32>, history: &History) -> Self {
        let (first, count) = (steps.start, steps.len());
        let mut stamps = Self { first, last_use: vec![0; count], clocks: vec![None; count] };
        for step in steps {
            for source in history.sources(step) {
                if let Some(index) = stamps.index(source) {
                    stamps.last_use[index] = step;
                }
            }
        }
        stamps
    }

    /// `None` outside the range.
    fn index(&self, step: u32) -> Option<usize> {
        Some(step.checked_sub(self.first)? as usize).filter(|&index| index < self.clocks.len())
    }

    fn get(&self, step: u32) -> Option<&Clock> {
        self.clocks[self.index(step)?].as_ref()
    }

    /// Keeps the clock of `step` if it will be needed, and drops those that no longer are.
    fn pass(&mut self, step: u32, sources: &[u32], clock: &Clock) {
        for &source in sources {
            if let Some(index) = self.index(source).filter(|&it| self.last_use[it] == step) {
                self.clocks[index] = None;
            }
        }
        if let Some(index) = self.index(step).filter(|&it| self.last_use[it] > 0) {
            self.clocks[index] = Some(clock.clone());
        }
    }
}

/// Clocks count from the start of the range, since ShiViz wants each host to
/// begin at 1. Events of the network as a whole go to a host of their own.
pub fn shiviz(steps: Range<u32>, history: &mut History, words: &Catalogue) -> String {
    let nodes = history.scenario().setup.nodes;
    let mut clocks = PerNode::new(nodes, PerNode::new(nodes, 0_u32));
    let mut stamps = Stamps::new(steps.clone(), history);
    let (mut out, mut network) = (format!("{SHIVIZ_PATTERN}\n\n"), 0);
    // Listeners of one radio round all join the same clocks.
    let mut joined = (Vec::new(), PerNode::new(nodes, 0));
    for step in steps {
        let Some(told) = history.explain(step) else { break };
        if let Some(node) = told.trace.step.node {
            let sources: Vec<_> = history.sources(step).collect();
            if sources != joined.0 {
                let stamps: Vec<_> = sources.iter().filter_map(|&it| stamps.get(it)).collect();
                let latest = |p| stamps.iter().map(|stamp| stamp[p]).max().unwrap_or(0);
                joined = (sources, PerNode::from_fn(nodes, latest));
            }
            let clock = &mut clocks[node];
            joined.1.iter().for_each(|(p, &count)| clock[p] = clock[p].max(count));
            clock[node] += 1;
            stamps.pass(step, &joined.0, clock);
            let known = clock.iter().filter(|entry| *entry.1 > 0);
            let entries: Vec<_> = known.map(|(p, count)| format!("\"{p}\":{count}")).collect();
            _ = writeln!(out, "{node} {{{}}}", entries.join(", "));
        } else {
            network += 1;
            _ = writeln!(out, "network {{\"network\":{network}}}");
        }
        // A text with braces could be taken for a line of clocks.
        let text = told.narrate(words).replace('{', "(").replace('}', ")").replace('\n', " ");
        _ = writeln!(out, "[{}] {text}", told.trace.step.tick);
    }
    out
}
