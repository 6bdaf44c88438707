//! `hearsay check`: grades solution links, or holds a lesson to its runs.

use std::path::Path;
use std::rc::Rc;

use clap::Args;
use hearsay_core::lessons::{Address, CHALLENGES, Guide, Kind};
use hearsay_core::scenario::{closest, decode_up_to};

use crate::{grades, input};

/// Room for tens of thousands of links.
const MAX_BYTES: usize = 64 << 20;

#[derive(Args)]
pub struct Options {
    /// Solution links, one a line, each after its student's name; or a lesson or challenge file; or `-`
    file: String,
    /// Grade against this challenge only: its file, or a built-in one's name. May be repeated
    #[arg(long = "challenge", value_name = "CHALLENGE")]
    challenges: Vec<String>,
}

impl Options {
    /// What to print, and whether anything failed.
    pub fn run(&self) -> Result<(String, bool), String> {
        let bytes =
            input::bytes(&self.file, MAX_BYTES).map_err(|it| format!("{}: {it}", self.file))?;
        let in_file = |problem| format!("{}: {problem}", self.file);
        let text = decode_up_to(&bytes, MAX_BYTES).map_err(in_file)?;
        if Guide::is_meant(&text) {
            let place = Address::from_file(&bytes).map_err(in_file)?.place;
            return place.map(|it| verify(&self.file, &it.guide)).ok_or("not a lesson".into());
        }
        let given =
            self.challenges.iter().map(|it| challenge(it)).collect::<Result<Vec<_>, _>>()?;
        if !text.lines().any(|line| !grades::links(line).is_empty()) {
            return Err(format!("{}: the file holds no link, lesson or challenge", self.file));
        }
        Ok(grades::table(&text, &given))
    }
}

fn verify(file: &str, guide: &Guide) -> (String, bool) {
    let problems = guide.verify();
    if !problems.is_empty() {
        return (problems.iter().map(|problem| format!("{file}: {problem}\n")).collect(), true);
    }
    let claims: usize = guide.steps.iter().map(|step| step.claims.len()).sum();
    let found = match &guide.challenge {
        None => format!("no claim is false (steps: {}, claims: {claims})", guide.steps.len()),
        Some(it) if it.solution.is_some() => "doing nothing fails, and the solution passes".into(),
        Some(_) => "doing nothing fails; there is no solution to try".into(),
    };
    (format!("{file}: {found}\n"), false)
}

fn challenge(input: &str) -> Result<Rc<Guide>, String> {
    if !Path::new(input).is_file() {
        return Guide::built_in(Kind::Challenge, input).map(Rc::new).ok_or_else(|| {
            let names = || CHALLENGES.iter().map(|file| file.name);
            let advice = match closest(input, names()) {
                Some(name) => format!("did you mean “{name}”?"),
                None => format!("the built-in ones are {}", Vec::from_iter(names()).join(", ")),
            };
            format!("{input}: no such file or built-in challenge; {advice}")
        });
    }
    let guide =
        input::address(input)?.place.map(|place| place.guide).filter(|it| it.challenge.is_some());
    guide.ok_or(format!("{input}: this file is not a challenge"))
}
