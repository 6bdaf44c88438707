//! Settling from any start, and after any passing fault.

use hearsay_core::Scenario;
use hearsay_core::history::History;
use hearsay_core::properties::election::leader_in;
use hearsay_core::protocols::election::stabilising::pace;
use hearsay_core::protocols::election::view::{electors, links_in_use, scramble};
use hearsay_core::sim::{Action, Event, NodeId, Status, Stream, Tick};

use crate::scenario;
use crate::support::{Fault, Mix, Run, Tally, ensure};

/// In periods of kδ.
const SETTLES_WITHIN: Tick = 13;

fn random_start(seed: u64) -> Scenario {
    let mut stream = Stream::new(seed);
    let (nodes, k, delta) = (stream.between(1, 8), stream.between(1, 3), stream.between(1, 6));
    let mut scenario = scenario(&format!(
        "nodes = {nodes}\nseed = {seed}\nuntil = {}\n[network]\nfixed_delays = {}\n\
         [params]\nk = {k}\ndelta = {delta}",
        // Long enough after settling for two timeouts.
        (SETTLES_WITHIN + 17) * k * delta,
        seed % 2 == 1,
    ));
    let setup = &mut scenario.setup;
    let (survivor, share) = (NodeId(stream.between(1, nodes) as u16), stream.pick(&[0, 30, 70]));
    let victims =
        NodeId::all(setup.nodes).filter(|&node| node != survivor && stream.percent(share));
    let actions: Vec<_> = scramble(setup).chain(victims.map(Action::crash)).collect();
    setup.events = actions.into_iter().map(|action| Event { at: 0, action }).collect();
    scenario
}

#[test]
fn from_any_start_it_settles_stays_and_uses_n_minus_1_links() {
    let (mut tally, mut slowest) = (Tally::default(), 0.0_f64);
    for seed in 0..2000 {
        let scenario = random_start(seed);
        let (setup, mut history) = (&scenario.setup, History::new(scenario.clone()));
        let (period, end) = (pace(&setup.params).period, history.end());
        let run = Run { outcome: history.outcome().expect("computed"), scenario: scenario.clone() };
        run.assert_all_hold();

        let nodes = run.outcome.nodes.iter();
        let alive: Vec<_> = nodes.filter(|p| p.status == Status::Up).map(|p| p.id).collect();
        let leader = NodeId(run.output(alive[0].0, "leader").as_int().expect("a number") as u16);
        run.ensure(alive.contains(&leader), "the leader is not alive");
        alive.iter().for_each(|node| run.assert_output(node.0, "leader", leader.0));

        let last_change = history.log().iter().rfind(|entry| leader_in(&entry.report).is_some());
        let settled = last_change.expect("a report at the start").tick;
        run.ensure(settled <= SETTLES_WITHIN * period, format_args!("a change at tick {settled}"));
        slowest = slowest.max(f64::from(settled) / f64::from(period));

        // Counted by the simulator, not from the nodes' reports.
        let (least, from) = (u32::from(setup.nodes) - 1, history.at_tick(end.tick - 16 * period));
        let steps = &history.steps()[from.step as usize - 1..];
        let sending = || steps.windows(2).filter(|pair| pair[1].sent > pair[0].sent);
        run.ensure(sending().all(|pair| pair[1].node == Some(leader)), "a follower sends");
        run.ensure(steps[steps.len() - 1].sent - steps[0].sent == 16 * least, "not n - 1 a period");
        let plotted = links_in_use(setup, history.log(), end).pop().expect("a point");
        run.ensure(plotted.1 == least && plotted.0 <= settled + period, "the plot differs");

        let position = history.after_events(0);
        let start = electors(setup, history.machine(position));
        let targets = || alive.iter().map(|&node| (node, start[node.index()].target));
        let claimants = targets().filter(|&(node, target)| target == Some(node)).count();
        tally.note("no claimant", claimants == 0);
        tally.note("several claimants", claimants > 1);
        tally.note("a leader that does not exist", targets().any(|(_, target)| target.is_none()));
        tally.note(
            "a crashed leader",
            targets().any(|(_, t)| t.is_some_and(|t| !alive.contains(&t))),
        );
        tally.note("junk", !history.snapshot(position).flights.is_empty());
        tally.note("not the smallest", leader != alive[0]);
    }
    println!("the slowest start settled after {slowest:.2} periods");
    tally.assert_each_at_least(100);
}

#[test]
fn no_passing_fault_is_taken_for_a_breach_of_closure() {
    use Fault::*;
    let mix = Mix {
        faults: Fault::asynchrony_and(&[Crash, CrashMidSend, Corruption, Drop, Duplicate]),
        victims: |nodes| nodes - 1,
        longest_delay: 6,
        calm: 400,
        until: 1100,
        ..Mix::USUAL
    };
    let mut tally = Tally::default();
    for seed in 0..500 {
        let mut scenario = mix.scenario("election", seed);
        scenario.setup.network.reliable = seed % 3 == 0;
        let mut history = History::new(scenario.clone());
        history.end();
        let run = Run { outcome: history.outcome().expect("computed"), scenario };
        run.assert_all_hold();
        let late = history.log().iter().any(|e| e.tick > 100 && leader_in(&e.report).is_some());
        tally.note("a settled leader was upset", late);
    }
    tally.assert_each_at_least(100);
}

#[test]
fn the_default_until_follows_k_and_delta() {
    let slow =
        scenario("nodes = 2\n[params]\nk = 10\ndelta = 100\n[[event]]\nat = 3000\ncrash = 1");
    ensure(&slow, slow.setup.until > 3000 + SETTLES_WITHIN * 1000, "too short");
    Run::of(slow).assert_all_hold();
}
