//! A bound on "eventually". Timers that fire for ever keep such a property
//! pending for ever, so a scenario may say by which tick it expects progress.

use crate::sim::{
    Digest, Ending, Finding, Logged, Machine, MessageName, NodeDetails, NodeId, Snapshot, Step,
    Tape, Tick, Trace, Variables, Verdict,
};
use crate::text;

/// The same run, in which a property that is pending from tick `bound` on is violated.
pub fn bounded(machine: Box<dyn Machine>, bound: Option<Tick>) -> Box<dyn Machine> {
    match bound {
        Some(bound) => Box::new(Bounded { machine, bound, expired: None }),
        None => machine,
    }
}

const OVERDUE: &str = "no-progress";

/// Whether only the bound makes it violated.
pub(crate) fn is_overdue(finding: &Finding) -> bool {
    finding.reason.as_ref().is_some_and(|reason| reason.key == OVERDUE)
}

struct Bounded {
    machine: Box<dyn Machine>,
    bound: Tick,
    /// The first step at or after the bound, and its tick.
    expired: Option<(u32, Tick)>,
}

impl Bounded {
    fn note(&mut self, step: Step) -> Step {
        if step.tick >= self.bound {
            self.expired.get_or_insert((self.machine.steps(), step.tick));
        }
        step
    }

    fn expire(&self, findings: &mut [Finding]) {
        for finding in findings.iter_mut().filter(|it| it.verdict == Verdict::Pending) {
            finding.verdict = Verdict::Violated;
            finding.since = self.expired.or(Some((self.machine.steps(), self.bound)));
            finding.reason =
                finding.reason.take().map(|why| text!(OVERDUE, bound = self.bound, why = why));
        }
    }
}

impl Machine for Bounded {
    fn step(&mut self, log: Option<&mut Vec<Logged>>) -> Result<Step, Ending> {
        self.machine.step(log).map(|step| self.note(step))
    }

    fn taped_step(&mut self, tape: &mut Tape) -> Result<Step, Ending> {
        self.machine.taped_step(tape).map(|step| self.note(step))
    }

    fn traced_step(&mut self) -> Result<Trace, Ending> {
        self.machine.traced_step().inspect(|trace| _ = self.note(trace.step))
    }

    fn idle_until(&mut self, tick: Tick) {
        self.machine.idle_until(tick);
    }

    fn fork(&self) -> Box<dyn Machine> {
        Box::new(Self { machine: self.machine.fork(), ..*self })
    }

    fn load(&self) -> usize {
        self.machine.load()
    }

    fn steps(&self) -> u32 {
        self.machine.steps()
    }

    fn digest(&self) -> Digest {
        self.machine.digest()
    }

    fn sent(&self) -> Vec<(&'static str, u32)> {
        self.machine.sent()
    }

    fn findings(&self) -> Vec<Finding> {
        let mut findings = self.machine.findings();
        if self.expired.is_some() {
            self.expire(&mut findings);
        }
        findings
    }

    fn snapshot(&self, tick: Tick) -> Snapshot {
        let mut snapshot = self.machine.snapshot(tick);
        if tick >= self.bound {
            self.expire(&mut snapshot.findings);
        }
        snapshot
    }

    fn details(&self, node: NodeId) -> NodeDetails {
        self.machine.details(node)
    }

    fn read(&self, message: MessageName) -> Option<Variables> {
        self.machine.read(message)
    }
}
