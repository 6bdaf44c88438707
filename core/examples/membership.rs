//! What a change of view costs: `cargo run --release -p hearsay-core --example membership`.
//! Every figure is a count from the simulation, the same on any machine.

use std::error::Error;

use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::protocols::detectors::watch::PERIOD;
use hearsay_core::protocols::membership::pictures::{Chronicle, Layer};
use hearsay_core::protocols::membership::stack;
use hearsay_core::scenario::topology::Shape;
use hearsay_core::sim::{Action, Event, NodeId, Tick, Verdict};

/// Between one event and the next: time enough for 32 nodes in a ring.
const SPAN: Tick = 10_000;

fn scenario(shape: Shape, nodes: u16) -> Result<Scenario, String> {
    let mut scenario = Scenario::new(&stack::INFO, nodes);
    scenario.set_shape(shape).map_err(|why| why.to_string())?;
    let (left, right) = NodeId::all(nodes).partition(|node| node.0 <= nodes / 2);
    let split = Action::Partition { groups: vec![left, right], silent: false };
    let actions = [split, Action::Heal, Action::crash(NodeId(1))];
    let events = (1..).zip(actions).map(|(n, action)| Event { at: n * SPAN, action });
    (scenario.setup.events, scenario.setup.until) = (events.collect(), 4 * SPAN);
    Ok(scenario)
}

/// Transmissions before `tick`, in the order of [`Layer::ALL`].
fn sent(history: &mut History, tick: Tick) -> [u32; 4] {
    let position = tick.checked_sub(1).map(|tick| history.at_tick(tick)).unwrap_or_default();
    let sent = history.machine(position).sent();
    Layer::ALL.map(|layer| sent.iter().filter(|s| Layer::of(s.0) == layer).map(|s| s.1).sum())
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("| Network | Nodes | Start | Split | Merge | Crash | Transport | Heartbeats |");
    println!("|---|--:|--:|--:|--:|--:|--:|--:|");
    for shape in [Shape::Complete, Shape::Clusters, Shape::Ring] {
        for nodes in [4, 8, 16, 32] {
            let mut history = History::new(scenario(shape, nodes)?);
            let periods = SPAN / history.scenario().setup.params.ticks(PERIOD);
            let (mut cells, mut most_beats) = (Vec::new(), 0.0_f64);
            for start in (0..4).map(|n| n * SPAN) {
                let [before, after] = [start, start + SPAN].map(|tick| sent(&mut history, tick));
                let end = history.at_tick(start + SPAN - 1);
                let snapshot = history.snapshot(end);
                if let Some(open) = snapshot.findings.iter().find(|f| f.verdict != Verdict::Holds) {
                    return Err(format!("{} of {nodes}: {}", shape.name(), open.name).into());
                }
                let stable = Chronicle::new(nodes, history.log(), end.step).last_installed;
                cells.push(format!("{} / {}", stable - start, after[0] - before[0]));
                let slots = f64::from(periods) * snapshot.links.len() as f64;
                most_beats = most_beats.max(f64::from(after[3] - before[3]) / slots);
            }
            let [membership, transport, ..] = sent(&mut history, 4 * SPAN).map(f64::from);
            let (name, cells, ratio) = (shape.name(), cells.join(" | "), transport / membership);
            println!("| {name} | {nodes} | {cells} | {ratio:.1} | {most_beats:.2} |");
        }
    }
    Ok(())
}
