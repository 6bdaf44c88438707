//! `hearsay`: a thin shell over the core.

mod check;
mod export;
mod findings;
mod grades;
mod input;
mod report;
mod schema;
mod search;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use hearsay_core::scenario::{Link, Outcome};
use hearsay_core::text;

const FAILED: u8 = 1;
const BAD_INPUT: u8 = 2;

/// Runs, checks and shares scenarios of fault-tolerant distributed algorithms.
///
/// INPUT is a scenario file, `-` for standard input, a share link, or the name
/// of a built-in scenario. The exit status is 1 when a property is violated or a
/// check fails, 2 for bad input or usage, and otherwise 0.
#[derive(Parser)]
#[command(name = "hearsay", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// List the protocols and the built-in scenarios
    List {
        /// Print JSON, with parameters, messages and properties too
        #[arg(long)]
        json: bool,
    },
    /// Run a scenario to its end and report
    Run {
        /// A file, `-`, a share link, or a built-in scenario's name
        input: String,
        /// Print the report as JSON
        #[arg(long)]
        json: bool,
    },
    /// Print a scenario's share link
    Link {
        /// A file, `-`, a share link, or a built-in scenario's name
        input: String,
        /// The address of the page
        #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/")]
        base: String,
    },
    /// Write a scenario, a drawing or a log to standard output
    Export(export::Options),
    /// Hunt for a run in which a property fails, and shrink it
    Search(search::Options),
    /// Grade solution links as CSV, or check a lesson or challenge file
    Check(check::Options),
    /// Print a JSON Schema for scenario files
    Schema,
}

/// Runs the scenario, and warns of what the report alone would not show.
fn run(link: &Link) -> Outcome {
    let outcome = link.scenario.run();
    let differs = link.digest.filter(|&shared| shared != outcome.digest).map(|shared| {
        text!(
            "link-digest-differs",
            found = outcome.digest.to_string(),
            expected = shared.to_string()
        )
    });
    differs.into_iter().chain(outcome.ending.warning()).for_each(report::warn);
    outcome
}

/// What to print, and whether a property or a check failed.
fn execute(command: Command) -> Result<(String, bool), String> {
    Ok(match command {
        Command::List { json: true } => (report::json(&report::catalogue())?, false),
        Command::List { json: false } => (report::listing(), false),
        Command::Run { input, json } => {
            let link = input::read(&input)?;
            let outcome = run(&link);
            let text = if json {
                report::json(&outcome)?
            } else {
                report::summary(&link.scenario, &outcome)
            };
            (text, outcome.violated())
        }
        Command::Link { input, base } => {
            let mut address = input::address(&input)?;
            address.link.digest = Some(run(&address.link).digest);
            (address.url(&base) + "\n", false)
        }
        Command::Export(options) => (options.run()?, false),
        Command::Search(options) => options.run()?,
        Command::Schema => (report::json(&schema::schema())?, false),
        Command::Check(options) => options.run()?,
    })
}

fn main() -> ExitCode {
    let printed = execute(Arguments::parse().command).and_then(|(text, failed)| {
        match io::stdout().write_all(text.as_bytes()) {
            // A reader such as `head` may stop early; that is no failure.
            Err(error) if error.kind() != ErrorKind::BrokenPipe => {
                Err(format!("cannot write: {error}"))
            }
            _ => Ok(failed),
        }
    });
    match printed {
        Ok(false) => ExitCode::SUCCESS,
        Ok(true) => ExitCode::from(FAILED),
        Err(cause) => {
            eprintln!("hearsay: {cause}");
            ExitCode::from(BAD_INPUT)
        }
    }
}
