//! The `[network]` table, which the radio does not have.

use super::Scenario;
use super::table::{Item, Read, Table};
use crate::sim::{Datum, Delay, Network, NodeId, Variables};
use crate::{fields, text};

const KEYS: &[&str] = &[
    "delay",
    "fixed_delays",
    "loss",
    "reliable",
    "stabilisation",
    "wild_delay",
    "links",
    "one_way_links",
];

/// Sets the scenario's network. Returns the delay if the file gives one.
pub fn read(item: &Item, scenario: &mut Scenario) -> Read<Option<Delay>> {
    let mut table = item.table()?;
    if scenario.protocol.radio {
        return refuse_every_key(table).map(|()| None);
    }
    table.allow(KEYS)?;
    let (nodes, network) = (scenario.setup.nodes, &mut scenario.setup.network);
    let links = |item: &Item| item.each(|link| link.two_nodes(nodes));
    let delay = table.optional("delay", Item::delay)?;
    network.delay = delay.unwrap_or(network.delay);
    table.update("fixed_delays", &mut network.fixed_delays, Item::flag)?;
    table.update("loss", &mut network.loss, |item| item.int(0..=100))?;
    table.update("reliable", &mut network.reliable, Item::flag)?;
    table.update("stabilisation", &mut network.stabilisation, Item::tick)?;
    table.update("wild_delay", &mut network.wild_delay, |item| item.span(1))?;
    table.update("one_way_links", &mut network.one_way_links, links)?;
    // One-way links beside a complete network would add nothing.
    let only_one_way = (!network.one_way_links.is_empty()).then(Vec::new);
    network.links = table.optional("links", links)?.or(only_one_way);
    Ok(delay)
}

/// Says what the radio has in a key's place.
fn refuse_every_key(mut table: Table) -> Read<()> {
    for (key, param) in [("loss", "collisions"), ("stabilisation", "stabilisation")] {
        if let Some(item) = table.take(key) {
            return Err(item.key_problem(text!("radio-network-param", param = param)));
        }
    }
    table.refuse_rest(text!("radio-no-network"))
}

pub fn spell(scenario: &Scenario) -> Variables {
    if scenario.protocol.radio {
        return Vec::new();
    }
    let network = &scenario.setup.network;
    let links = |links: &[[NodeId; 2]]| Datum::list(links.iter().map(|&link| Datum::list(link)));
    let wild = network.stabilisation > 0 || network.wild_delay != Network::new(true).wild_delay;
    fields![
        delay = Datum::list([network.delay.least, network.delay.most]),
        fixed_delays = network.fixed_delays.then_some(true),
        loss = network.loss,
        reliable = network.reliable,
        stabilisation = wild.then_some(network.stabilisation),
        wild_delay = wild.then_some(network.wild_delay),
        links = network.links.as_deref().map(links),
        one_way_links = (!network.one_way_links.is_empty()).then(|| links(&network.one_way_links)),
    ]
}
