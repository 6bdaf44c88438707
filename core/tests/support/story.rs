//! Feeds a monitor a made-up history, such as no correct protocol would produce.

use hearsay_core::Scenario;
use hearsay_core::sim::{Finding, Monitor, NodeId, Report, Verdict, World};

use super::{catalogues, defaults};

/// Each report or change is a step, ten ticks after the last.
pub struct Story {
    pub world: World,
    monitor: Box<dyn Monitor>,
}

impl Story {
    /// In a complete network whose nodes propose 10, 20, 30 and so on.
    pub fn new(nodes: u16, monitor: Box<dyn Monitor>) -> Self {
        Self::in_scenario(&defaults("heartbeat", nodes), monitor)
    }

    /// For the one of `monitors` that has this name.
    pub fn named(
        nodes: u16,
        monitors: impl IntoIterator<Item = Box<dyn Monitor>>,
        name: &str,
    ) -> Self {
        let monitor = monitors.into_iter().find(|monitor| monitor.finding(false).name == name);
        Self::new(nodes, monitor.expect("a monitor of that name"))
    }

    pub fn in_scenario(scenario: &Scenario, mut monitor: Box<dyn Monitor>) -> Self {
        let world = World::new(&scenario.setup);
        monitor.on_change(&world);
        Self { world, monitor }
    }

    fn step(&mut self) {
        self.world.step += 1;
        self.world.now += 10;
    }

    pub fn report(&mut self, node: u16, report: Report) -> &mut Self {
        self.step();
        self.monitor.on_report(&self.world, NodeId(node), &report);
        if self.world.record(NodeId(node), &report) {
            self.monitor.on_change(&self.world);
        }
        self
    }

    pub fn change(&mut self, change: impl FnOnce(&mut World)) -> &mut Self {
        self.step();
        change(&mut self.world);
        self.monitor.on_change(&self.world);
        self
    }

    pub fn crash(&mut self, node: u16) -> &mut Self {
        self.change(|world| {
            world.crashed.insert(NodeId(node));
            world.ever_crashed.insert(NodeId(node));
        })
    }

    /// The node's user disconnects or reconnects.
    pub fn away(&mut self, node: u16, away: bool) -> &mut Self {
        self.change(|world| {
            world.voluntary.set(NodeId(node), away);
            world.away.set(NodeId(node), away);
            world.ever_away |= world.away;
        })
    }

    /// `settled` says that nothing more can happen.
    pub fn finding(&self, settled: bool) -> Finding {
        self.monitor.finding(settled)
    }

    /// The verdict while the run goes on.
    #[track_caller]
    pub fn expect(&mut self, verdict: Verdict) -> &mut Self {
        let finding = self.finding(false);
        assert_eq!(finding.verdict, verdict, "{finding:?}");
        self
    }

    /// If the run ends here the claim fails, for a reason that names `witnesses`
    /// and has words in both languages.
    #[track_caller]
    pub fn expect_failure(&mut self, witnesses: &[u16]) -> &mut Self {
        let finding = self.finding(true);
        assert!(matches!(finding.verdict, Verdict::Violated | Verdict::Broken), "{finding:?}");
        assert_eq!(finding.witnesses().iter().map(|node| node.0).collect::<Vec<_>>(), witnesses);
        for catalogue in catalogues() {
            let words = catalogue.say(finding.reason.as_ref().expect("a reason"));
            assert!(!words.contains('⟦'), "{words}");
        }
        self
    }
}
