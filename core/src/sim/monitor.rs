//! The contract for judges that stand outside the nodes.

use super::{NodeId, Report, Tick, World};
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Something that the algorithm promises.
    Property,
    /// Something that its proof needs from the world.
    Assumption,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Holds,
    Pending,
    Violated,
    Broken,
}

impl Verdict {
    pub fn name(self) -> &'static str {
        ["holds", "pending", "violated", "broken"][self as usize]
    }
}

/// One monitor's word on the run so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub name: &'static str,
    /// In the text catalogue. It differs from `name` where a paper narrows a
    /// common property.
    pub key: &'static str,
    pub role: Role,
    pub verdict: Verdict,
    /// The step and tick at which the verdict was reached.
    pub since: Option<(u32, Tick)>,
    /// Why it does not hold, or not yet.
    pub reason: Option<Text>,
}

impl Finding {
    pub fn title(&self) -> Text {
        Text::new(self.key)
    }

    /// The nodes that the reason names.
    pub fn witnesses(&self) -> Vec<NodeId> {
        self.reason.as_ref().map_or_else(Vec::new, Text::nodes)
    }
}

pub trait Monitor {
    /// Called for each report, before `world` takes it in.
    fn on_report(&mut self, _world: &World, _node: NodeId, _report: &Report) {}
    /// False spares a monitor the calls of `on_report`, which most steps make.
    fn reads_reports(&self) -> bool {
        true
    }
    /// Called at the start, and after anything that changed the truth or a belief.
    fn on_change(&mut self, _world: &World) {}
    /// `settled` says that nothing more can happen.
    fn finding(&self, settled: bool) -> Finding;
    fn fork(&self) -> Box<dyn Monitor>;
}

impl Clone for Box<dyn Monitor> {
    fn clone(&self) -> Self {
        self.fork()
    }
}
