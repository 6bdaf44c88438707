//! Works out what INPUT is, and reads it.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use hearsay_core::lessons::Address;
use hearsay_core::scenario::{BUILT_IN, BuiltIn, Link, MAX_BYTES, closest};

/// Anything but a link is taken as a link to the start of its run.
pub fn read(input: &str) -> Result<Link, String> {
    address(input).map(|address| address.link)
}

/// The same, with the lesson or challenge that the input belongs to.
pub fn address(input: &str) -> Result<Address, String> {
    let path = Path::new(input);
    // A file wins over a built-in scenario of the same name.
    if input == "-" || path.exists() && !path.is_dir() {
        let name = if input == "-" { "standard input" } else { input };
        let bytes = bytes(input, MAX_BYTES).map_err(|error| format!("{name}: {error}"))?;
        return Address::from_file(&bytes).map_err(|problem| format!("{name}: {problem}"));
    }
    if Link::is_meant(input) {
        return Address::parse(input).map_err(|problem| problem.to_string());
    }
    let built_in = BuiltIn::find(input).ok_or_else(|| not_found(input))?;
    Ok(Link::from(built_in.scenario()).into())
}

/// Reads a file, or standard input for `-`, up to one byte past `limit`: enough to refuse it.
pub fn bytes(file: &str, limit: usize) -> io::Result<Vec<u8>> {
    let stream: Box<dyn Read> =
        if file == "-" { Box::new(io::stdin()) } else { Box::new(File::open(file)?) };
    let mut bytes = Vec::new();
    stream.take(limit as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn not_found(input: &str) -> String {
    if Path::new(input).is_dir() {
        return format!("{input}: this is a folder, not a scenario file");
    }
    let advice = match closest(input, BUILT_IN.iter().map(|built_in| built_in.name)) {
        Some(name) => format!("did you mean “{name}”?"),
        None => "`hearsay list` shows the built-in ones".to_owned(),
    };
    format!("{input}: no such file or built-in scenario; {advice}")
}
