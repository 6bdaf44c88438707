//! Statements about a run that the run can confirm: `at 350: p1.suspected has p2`.

use crate::Scenario;
use crate::history::History;
use crate::order::Order;
use crate::scenario::Problem;
use crate::scenario::problem::{advice, excerpt};
use crate::scenario::table::{Item, Read};
use crate::sim::{Condition, Datum, Machine, NodeId, NodeView, Position, Role, Tick, Verdict};
use crate::text::Text;
use crate::{fields, text};

#[derive(Clone, Debug, PartialEq)]
pub struct Claim {
    written: String,
    place: Option<(usize, usize)>,
    /// Another moment than that of the step or goal.
    tick: Option<Tick>,
    subject: Subject,
    /// Into the subject's records and tables.
    path: Vec<String>,
    test: Test,
    value: String,
}

#[derive(Clone, Debug, PartialEq)]
enum Subject {
    Node(NodeId),
    /// Of the nodes that have not crashed.
    All,
    Some,
    Monitor(&'static str),
    Assumptions,
    Sent,
    Params,
    Network,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Test {
    Is,
    IsNot,
    Below,
    Above,
    Has,
    Lacks,
}

const TESTS: [(&str, Test); 6] = [
    ("=", Test::Is),
    ("!=", Test::IsNot),
    ("<", Test::Below),
    (">", Test::Above),
    ("has", Test::Has),
    ("lacks", Test::Lacks),
];
const SUBJECTS: [(&str, Subject); 6] = [
    ("all", Subject::All),
    ("some", Subject::Some),
    ("assumptions", Subject::Assumptions),
    ("sent", Subject::Sent),
    ("params", Subject::Params),
    ("network", Subject::Network),
];
const VERDICTS: &[&str] = &["holds", "pending", "violated", "broken"];
const CONDITIONS: [Condition; 7] = {
    use Condition::*;
    [Up, Crashed, Paused, OffAir, Disconnected, CutOff, PartlyConnected]
};
const MAX_CLAIMS: usize = 100;

/// The name among `known`, or else advice.
fn one_of(word: &str, known: &[&'static str]) -> Result<&'static str, Text> {
    let found = known.iter().copied().find(|&name| name == word);
    found.ok_or_else(|| text!("claim-unknown", word = excerpt(word), advice = advice(word, known)))
}

/// Without spaces, and with the signs that a keyboard lacks spelt out.
fn plain(value: &str) -> String {
    value.replace(char::is_whitespace, "").replace('⊥', "none").replace('∅', "{}")
}

/// A node's output, then its variables.
fn record(machine: &dyn Machine, node: NodeId) -> Vec<(&'static str, Datum)> {
    let details = machine.details(node);
    [details.output, details.variables].concat()
}

fn inside<'a>(datum: &'a Datum, name: &str) -> Option<&'a Datum> {
    match datum {
        Datum::ByNode(entries) => {
            entries.iter().find(|it| it.0.to_string() == name).map(|it| &it.1)
        }
        _ => datum.get(name),
    }
}

impl Claim {
    pub(super) fn read_all(list: &Item, scenario: &Scenario) -> Read<Vec<Self>> {
        list.list()?;
        let machine = scenario.start();
        list.sections(MAX_CLAIMS, |item| {
            let claim = Self::parse(item.string()?, scenario, machine.as_ref());
            let place = item.problem(Text::new("")).place;
            claim.map(|claim| Self { place, ..claim }).map_err(|cause| Problem { place, cause })
        })
    }

    /// Refuses names that the protocol lacks, since a misspelt `!=` would always be true.
    fn parse(written: &str, scenario: &Scenario, machine: &dyn Machine) -> Result<Self, Text> {
        let malformed = || text!("claim-malformed", claim = excerpt(written));
        let (tick, rest) = match written.trim().strip_prefix("at ") {
            Some(rest) => {
                let (tick, rest) = rest.split_once(':').ok_or_else(malformed)?;
                (Some(tick.trim().parse::<Tick>().map_err(|_| malformed())?), rest)
            }
            None => (None, written),
        };
        if tick.is_some_and(|tick| tick >= scenario.setup.until) {
            return Err(text!("claim-too-late", last = scenario.setup.until - 1));
        }
        let words: Vec<_> = rest.split_whitespace().collect();
        let [subject, test, _, ..] = words[..] else { return Err(malformed()) };
        let test = TESTS.iter().find(|it| it.0 == test).ok_or_else(malformed)?.1;
        let value = plain(&words[2..].concat());
        if matches!(test, Test::Below | Test::Above) && value.parse::<i64>().is_err() {
            return Err(malformed());
        }
        let mut path = subject.split('.');
        let subject = Subject::named(path.next().unwrap_or_default(), scenario, machine)?;
        let path: Vec<_> = path.map(str::to_owned).collect();
        let [fields, values] = subject.vocabulary(scenario, machine);
        match path.first() {
            Some(field) => _ = one_of(field, &fields)?,
            None if subject != Subject::Sent => _ = one_of(&value, &values)?,
            None => {}
        }
        Ok(Self {
            written: written.trim().to_owned(),
            place: None,
            tick,
            subject,
            path,
            test,
            value,
        })
    }

    /// `at` is the moment meant, unless the claim names its own.
    pub fn check(&self, history: &mut History, at: Position) -> Result<(), Problem> {
        let at = self.tick.map_or(at, |tick| history.at_tick(tick));
        let params = Datum::Record(history.scenario().setup.params.fields());
        let roots = self.subject.values(history.machine(at), at.tick, params, self.path.is_empty());
        let found: Vec<_> = (roots.iter())
            .map(|root| self.path.iter().try_fold(root, |datum, name| inside(datum, name)))
            .collect();
        let fits = |datum: &Option<&Datum>| datum.is_some_and(|datum| self.fits(datum));
        let holds = match self.subject {
            Subject::Some => found.iter().any(fits),
            // Crashing every node proves nothing about all of them.
            _ => !found.is_empty() && found.iter().all(fits),
        };
        if holds {
            return Ok(());
        }
        let shown = found.iter().map(|datum| datum.map_or("?".to_owned(), Datum::to_string));
        let found = excerpt(&shown.collect::<Vec<_>>().join("; "));
        let cause = text!("claim-false", claim = &*self.written, found = found, tick = at.tick);
        Err(Problem { place: self.place, cause })
    }

    fn fits(&self, datum: &Datum) -> bool {
        let same = |text: String| plain(&text) == self.value;
        let numbers = datum.as_int().zip(self.value.parse::<i64>().ok());
        let has = match datum {
            Datum::Nodes(set) => Some(set.iter().any(|node| same(node.to_string()))),
            Datum::List(items) => Some(items.iter().any(|item| same(item.to_string()))),
            _ => None,
        };
        match self.test {
            Test::Is => same(datum.to_string()),
            Test::IsNot => !same(datum.to_string()),
            Test::Below => numbers.is_some_and(|(found, limit)| found < limit),
            Test::Above => numbers.is_some_and(|(found, limit)| found > limit),
            Test::Has => has == Some(true),
            Test::Lacks => has == Some(false),
        }
    }
}

impl Subject {
    fn named(word: &str, scenario: &Scenario, machine: &dyn Machine) -> Result<Self, Text> {
        let nodes = scenario.setup.nodes;
        if let Some(number) = word.strip_prefix('p').and_then(|number| number.parse::<u32>().ok()) {
            let node = NodeId::all(nodes).find(|node| u32::from(node.0) == number);
            let absent = text!("expected-node", key = "claims", found = number, nodes = nodes);
            return node.map(Self::Node).ok_or(absent);
        }
        let monitors = machine.findings().into_iter().map(|finding| finding.name);
        let known: Vec<_> = SUBJECTS.iter().map(|it| it.0).chain(["p1"]).chain(monitors).collect();
        let name = one_of(word, &known)?;
        Ok(SUBJECTS.into_iter().find(|it| it.0 == name).map_or(Self::Monitor(name), |it| it.1))
    }

    /// The names that may follow a dot, and the values that the subject itself can have.
    fn vocabulary(&self, scenario: &Scenario, machine: &dyn Machine) -> [Vec<&'static str>; 2] {
        match *self {
            Self::Node(_) | Self::All | Self::Some => {
                let node = if let Self::Node(node) = *self { node } else { NodeId(1) };
                let mut names: Vec<_> = record(machine, node).iter().map(|it| it.0).collect();
                names.order();
                names.dedup();
                [names, CONDITIONS.map(Condition::name).to_vec()]
            }
            Self::Monitor(_) => [vec!["since", "witnesses"], VERDICTS.to_vec()],
            Self::Assumptions => [Vec::new(), vec!["hold", "broken"]],
            Self::Sent => [machine.sent().iter().map(|it| it.0).collect(), Vec::new()],
            Self::Network => [vec!["least_delay", "most_delay", "loss"], Vec::new()],
            Self::Params => {
                [scenario.protocol.all_params().map(|it| it.name).collect(), Vec::new()]
            }
        }
    }

    /// One for each node meant, or else one. With `bare`, no dot follows the subject.
    fn values(&self, machine: &dyn Machine, tick: Tick, params: Datum, bare: bool) -> Vec<Datum> {
        let snapshot = machine.snapshot(tick);
        let one = match *self {
            Self::Node(_) | Self::All | Self::Some => {
                let meant = snapshot.nodes.iter().filter(|view| match *self {
                    Self::Node(node) => view.id == node,
                    _ => view.condition != Condition::Crashed,
                });
                let value = |view: &NodeView| match bare {
                    true => view.condition.name().into(),
                    false => Datum::Record(record(machine, view.id)),
                };
                return meant.map(value).collect();
            }
            Self::Monitor(name) => match snapshot.findings.iter().find(|it| it.name == name) {
                Some(finding) if bare => finding.verdict.name().into(),
                Some(finding) => Datum::Record(fields![
                    since = finding.since.map(|since| since.1),
                    witnesses = Datum::list(finding.witnesses()),
                ]),
                None => return Vec::new(),
            },
            Self::Assumptions => {
                let mut assumed = snapshot.findings.iter().filter(|it| it.role == Role::Assumption);
                let hold = assumed.all(|it| it.verdict == Verdict::Holds);
                if hold { "hold" } else { "broken" }.into()
            }
            Self::Sent if bare => {
                machine.sent().iter().map(|it| i64::from(it.1)).sum::<i64>().into()
            }
            Self::Sent => {
                Datum::Record(machine.sent().iter().map(|it| (it.0, it.1.into())).collect())
            }
            Self::Params => params,
            Self::Network => Datum::Record(fields![
                least_delay = snapshot.delay.least,
                most_delay = snapshot.delay.most,
                loss = snapshot.loss,
            ]),
        };
        vec![one]
    }
}
