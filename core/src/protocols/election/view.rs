//! An election as plain data, ready to draw, and the actions of its controls.

use super::stabilising::{LEADER, RECEIVE_TIMER, SEND_TIMER, pace, timeout};
use crate::properties::election::is_announcement;
use crate::sim::{Action, Links, Logged, Machine, NodeId, Param, PerNode, Position, Setup, Tick};
use crate::sorted_map::SortedMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gauge {
    /// Corruption can put it above `limit`, until the next tick.
    pub value: Tick,
    pub limit: Tick,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Elector {
    pub leader: u16,
    /// The node with that number, crashed or not, if there is one.
    pub target: Option<NodeId>,
    pub send: Gauge,
    pub receive: Gauge,
}

/// One for each node of an election's `machine`.
pub fn electors(setup: &Setup, machine: &dyn Machine) -> Vec<Elector> {
    let elector = |node| {
        let variables = machine.details(node).variables;
        let read = |param: Param| {
            let found = variables.iter().find(|(name, _)| *name == param.name);
            found.and_then(|(_, value)| value.as_int()).unwrap_or(0) as Tick
        };
        let leader = read(LEADER) as u16;
        Elector {
            leader,
            target: (1..=setup.nodes).contains(&leader).then_some(NodeId(leader)),
            send: Gauge { value: read(SEND_TIMER), limit: pace(&setup.params).period },
            receive: Gauge {
                value: read(RECEIVE_TIMER),
                limit: timeout(&setup.params, setup.variant),
            },
        }
    };
    NodeId::all(setup.nodes).map(elector).collect()
}

/// How many directed links were sent on in the last kδ ticks: the count at
/// tick 0, then each change up to `position`.
pub fn links_in_use(setup: &Setup, log: &[Logged], position: Position) -> Vec<(Tick, u32)> {
    let (period, links) = (pace(&setup.params).period, Links::new(setup.nodes, &setup.network));
    let mut changes: SortedMap<Tick, i64> = SortedMap::new();
    changes.insert(0, 0);
    let mut busy_until = PerNode::new(setup.nodes, 0);
    let past = &log[..log.partition_point(|entry| entry.step <= position.step)];
    for entry in past.iter().filter(|entry| is_announcement(&entry.report)) {
        let (count, busy) = (links.neighbours(entry.node).len(), &mut busy_until[entry.node]);
        // A corrupt timer can make two sends overlap; their links count once.
        *changes.entry(entry.tick.max(*busy)).or_default() += i64::from(count);
        *busy = entry.tick + period;
        *changes.entry(*busy).or_default() -= i64::from(count);
    }
    let mut total = 0;
    let totals =
        changes.into_iter().take_while(|&(tick, _)| tick <= position.tick).map(|(tick, change)| {
            total += change;
            (tick, total as u32)
        });
    let mut series: Vec<_> = totals.collect();
    series.dedup_by_key(|(_, count)| *count);
    series
}

/// Random variables at every node, and junk in the channels.
pub fn scramble(setup: &Setup) -> impl Iterator<Item = Action> + use<> {
    NodeId::all(setup.nodes).map(|node| Action::Corrupt { node, set: None })
}
