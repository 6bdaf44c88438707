//! Alternative courses of one story, as a link carries them.

use toml::de::DeTable;

use super::Scenario;
use super::link::damaged;
use super::problem::excerpt;
use super::table::{Item, Read, Table};
use super::write;
use crate::sim::Position;
use crate::{fields, text};

pub const MAX_BRANCHES: usize = 16;

#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    pub name: String,
    /// `None` for the branch that the link shows, which has the link's own.
    pub scenario: Option<Scenario>,
    pub position: Position,
}

pub(super) fn write(branches: &[Branch]) -> String {
    let mut out = String::new();
    for Branch { name, scenario, position } in branches {
        let scenario = scenario.as_ref().map(Scenario::to_toml);
        let entries = fields![
            name = name.as_str(),
            step = position.step,
            tick = position.tick,
            scenario = scenario
        ];
        write::table(&mut out, "[[branch]]", entries);
    }
    out
}

pub(super) fn read(source: &str) -> Read<Vec<Branch>> {
    let document = DeTable::parse(source).map_err(|_| damaged())?;
    let items =
        Table::new(source, document.get_ref()).take("branch").ok_or_else(damaged)?.list()?;
    if items.len() > MAX_BRANCHES {
        return Err(text!("too-many-branches", limit = MAX_BRANCHES).into());
    }
    let branches = items.iter().map(branch).collect::<Read<Vec<_>>>()?;
    let shown = branches.iter().filter(|branch| branch.scenario.is_none()).count();
    if shown == 1 { Ok(branches) } else { Err(damaged()) }
}

fn branch(item: &Item) -> Read<Branch> {
    let mut table = item.table()?;
    table.allow(&["name", "step", "tick", "scenario"])?;
    let name = table.optional("name", Item::string)?.unwrap_or_default().to_owned();
    let mut position = Position::default();
    table.update("step", &mut position.step, |item| item.int(0..=u32::MAX))?;
    table.update("tick", &mut position.tick, |item| item.int(0..=u32::MAX))?;
    let scenario = table.optional("scenario", |item| {
        Scenario::parse(item.string()?).map_err(|problem| {
            text!("link-branch", name = excerpt(&name), cause = problem.text()).into()
        })
    })?;
    Ok(Branch { name, scenario, position })
}
