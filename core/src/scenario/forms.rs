//! Edits from a form. They go through the file reader, so a form accepts and
//! refuses exactly what a file does, in the same words.

use super::Scenario;
use super::problem::excerpt;
use crate::text;
use crate::text::Text;

impl Scenario {
    /// With `key` set to `value`, as TOML spells it, in `table` or at the top.
    pub fn with_entry(&self, table: Option<&str>, key: &str, value: &str) -> Result<Self, Text> {
        let header = table.map(|table| format!("[{table}]"));
        let entry = format!("{key} = {}", value.replace(['\n', '\r'], " "));
        let (source, prefix) = (self.to_toml(), format!("{key} = "));
        let mut lines: Vec<_> = source.lines().collect();
        let first =
            lines.iter().position(|&line| Some(line) == header.as_deref()).map_or(0, |n| n + 1);
        let mut section = lines[first..].iter().take_while(|line| !line.starts_with('['));
        match section.position(|line| line.starts_with(&prefix)) {
            Some(offset) => lines[first + offset] = &entry,
            None => lines.insert(first, &entry),
        }
        Self::parse_among(&(lines.join("\n") + "\n"), &[self.protocol]).map_err(|problem| {
            match problem.cause.key.starts_with("syntax") {
                true => text!("form-unreadable", key = key, found = excerpt(value)),
                false => problem.cause,
            }
        })
    }
}
