//! Statements about a run that the run can confirm: `at 350: p1.suspected has p2`.

use super::subject::{Subject, one_of};
use crate::history::History;
use crate::scenario::Problem;
use crate::scenario::problem::excerpt;
use crate::scenario::table::{Item, Read};
use crate::sim::{Datum, Machine, Position, Tick};
use crate::text::Text;
use crate::{Scenario, text};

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
const MAX_CLAIMS: usize = 100;

/// Without spaces, and with the signs that a keyboard lacks spelt out.
fn plain(value: &str) -> String {
    value.replace(char::is_whitespace, "").replace('⊥', "none").replace('∅', "{}")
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
        // Refused as a list, not as tables in double brackets.
        list.list()?;
        let machine = scenario.start();
        let read = |item: &Item| {
            let place = Some(item.place());
            let claim = Self::parse(item.string()?, scenario, machine.as_ref());
            claim.map(|claim| Self { place, ..claim }).map_err(|cause| Problem { place, cause })
        };
        list.sections(MAX_CLAIMS)?.iter().map(read).collect()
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
