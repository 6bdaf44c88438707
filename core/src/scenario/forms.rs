//! Edits from a form. They go through the file reader, so a form accepts and
//! refuses exactly what a file does, in the same words.

use super::Scenario;
use crate::sim::{Action, NodeId};
use crate::text;
use crate::text::Text;

impl Scenario {
    /// Why no file could hold this scenario, if none could.
    pub fn validate(&self) -> Result<(), Text> {
        Self::parse_among(&self.to_toml(), &[self.protocol]).map(drop).map_err(|it| it.cause)
    }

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
                true => text!("form-unreadable", key = key, found = super::problem::excerpt(value)),
                false => problem.cause,
            }
        })
    }

    /// With nodes added or removed at the end, and their links, values and events.
    pub fn with_nodes(&self, nodes: i64) -> Result<Self, Text> {
        let most = self.protocol.max_nodes;
        let nodes = u16::try_from(nodes).ok().filter(|nodes| (1..=most).contains(nodes));
        let nodes = nodes.ok_or(text!("form-nodes", most = most))?;
        let mut resized = self.clone();
        if self.protocol.radio {
            resized.resize_radio(nodes);
        }
        while resized.setup.nodes < nodes {
            resized.add_node()?;
        }
        while resized.setup.nodes > nodes {
            resized.remove_node(NodeId(resized.setup.nodes))?;
        }
        Ok(resized)
    }

    fn resize_radio(&mut self, nodes: u16) {
        let usual = Self::new(self.protocol, nodes).setup.values;
        let setup = &mut self.setup;
        setup.nodes = nodes;
        setup.values.truncate(nodes.into());
        setup.values.extend_from_slice(&usual[setup.values.len()..]);
        setup.events.retain_mut(|event| match &mut event.action {
            Action::Partition { groups, .. } => {
                groups.iter_mut().for_each(|group| group.retain(|node| node.0 <= nodes));
                groups.retain(|group| !group.is_empty());
                groups.len() > 1
            }
            action => action.node().is_none_or(|node| node.0 <= nodes),
        });
        self.positions.clear();
    }
}
