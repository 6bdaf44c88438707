//! What a number of runs covered. Its size does not depend on that number.

use std::collections::BTreeMap;

use super::Fault;
use super::referee::{Ruling, Trial};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Coverage {
    pub runs: u64,
    /// Deliveries, timer firings and scripted events executed.
    pub events: u64,
    /// The runs that count: they broke no assumption but the chosen ones.
    pub judged: u64,
    /// Those of them that did break a chosen one.
    pub breaking: u64,
    /// The other runs, by the first assumption that each broke.
    pub outside: BTreeMap<&'static str, u64>,
    /// The judged runs, by their number of nodes.
    pub sizes: BTreeMap<u16, u64>,
    /// The most faults in a judged run.
    pub most_faults: u64,
    with_fault: [u64; Fault::ALL.len()],
}

impl Coverage {
    pub(super) fn note(&mut self, trial: &Trial, nodes: u16, faults: &[Fault]) {
        self.runs += 1;
        self.events += u64::from(trial.steps);
        match trial.ruling {
            Ruling::Outside(assumption) => *self.outside.entry(assumption).or_default() += 1,
            Ruling::Overflows => {}
            Ruling::Passes | Ruling::Fails(_) => {
                self.judged += 1;
                *self.sizes.entry(nodes).or_default() += 1;
                self.breaking += u64::from(trial.exempted);
                self.most_faults = self.most_faults.max(faults.len() as u64);
                for (position, &fault) in faults.iter().enumerate() {
                    self.with_fault[fault as usize] +=
                        u64::from(!faults[..position].contains(&fault));
                }
            }
        }
    }

    pub fn add(&mut self, other: &Self) {
        self.runs += other.runs;
        self.events += other.events;
        self.judged += other.judged;
        self.breaking += other.breaking;
        self.most_faults = self.most_faults.max(other.most_faults);
        for (&assumption, runs) in &other.outside {
            *self.outside.entry(assumption).or_default() += runs;
        }
        for (&nodes, runs) in &other.sizes {
            *self.sizes.entry(nodes).or_default() += runs;
        }
        self.with_fault.iter_mut().zip(other.with_fault).for_each(|(sum, runs)| *sum += runs);
    }

    /// Each kind of fault that struck, with the number of judged runs that had it.
    pub fn faults(&self) -> impl Iterator<Item = (Fault, u64)> {
        Fault::ALL.iter().copied().zip(self.with_fault).filter(|&(_, runs)| runs > 0)
    }
}
