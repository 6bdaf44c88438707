//! AGM3 to AGM5: what each view holds, and how views follow one another.

use super::facts::View;
use super::lineage::{Generation, Lineage};
use crate::fields;
use crate::properties::Tense::{Always, Eventually};
use crate::properties::{Claim, Judge, Witnesses};
use crate::sim::{Finding, Monitor, NodeId, NodeSet, Report, World};

#[derive(Clone, Copy)]
enum Check {
    /// The nodes that a view misplaces, given who installs it and who exists.
    Contents(fn(View, NodeId, NodeSet) -> NodeSet),
    /// Judges an installation before the lineage takes it in.
    Change(fn(&Lineage, NodeId, View) -> Witnesses),
    /// The nodes that make a live node's current view provisional.
    Lasting(fn(&Generation) -> NodeSet),
}

const CLAUSES: [(&str, Check); 8] = [
    ("agm3-1", Check::Lasting(|held| held.view.sets.members - held.installers)),
    ("agm3-2", Check::Lasting(|held| held.leavers)),
    ("agm3-3", Check::Change(survivors_had_the_old_view)),
    ("agm4", Check::Change(no_cycle)),
    ("agm5-1", Check::Contents(|view, p, _| NodeSet::from(p) - view.sets.members)),
    ("agm5-2", Check::Contents(|view, _, _| view.sets.overlap())),
    (
        "every-node-placed",
        Check::Contents(|view, _, everyone| everyone - view.sets.members - view.sets.outsiders()),
    ),
    ("unique-view-ids", Check::Change(same_id_same_sets)),
];

fn survivors_had_the_old_view(lineage: &Lineage, p: NodeId, new: View) -> Witnesses {
    let old = lineage.current(p)?;
    let nodes = (old.view.sets.members & new.sets.members) - old.installers;
    (!nodes.is_empty()).then(|| fields![p = p, nodes = nodes, old = old.view.id, view = new.id])
}

fn no_cycle(lineage: &Lineage, p: NodeId, new: View) -> Witnesses {
    let old = lineage.current(p)?.view.id;
    lineage.leads(new.id, old).then(|| fields![p = p, old = old, view = new.id])
}

fn same_id_same_sets(lineage: &Lineage, p: NodeId, new: View) -> Witnesses {
    let known = lineage.find(new.id).filter(|known| known.view != new)?;
    Some(fields![p = p, nodes = known.installers, view = new.id])
}

pub fn monitors(nodes: u16) -> Vec<Box<dyn Monitor>> {
    let monitor = |(name, check)| -> Box<dyn Monitor> {
        let tense = if matches!(check, Check::Lasting(_)) { Eventually } else { Always };
        let judge = Judge::new(Claim::property(name, tense));
        Box::new(Clause { judge, check, lineage: Lineage::new(nodes) })
    };
    CLAUSES.map(monitor).into()
}

#[derive(Clone)]
struct Clause {
    judge: Judge,
    check: Check,
    lineage: Lineage,
}

fn blame(p: NodeId, view: View, nodes: NodeSet) -> Witnesses {
    (!nodes.is_empty()).then(|| fields![p = p, nodes = nodes, view = view.id])
}

impl Monitor for Clause {
    fn on_report(&mut self, world: &World, p: NodeId, report: &Report) {
        let Some(view) = View::from_report(report) else { return };
        match self.check {
            Check::Contents(misplaced) => {
                return self.judge.rule(world, blame(p, view, misplaced(view, p, world.everyone)));
            }
            Check::Change(check) => self.judge.rule(world, check(&self.lineage, p, view)),
            Check::Lasting(_) => {}
        }
        self.lineage.install(p, view, (world.step, world.now));
    }

    fn on_change(&mut self, world: &World) {
        let Check::Lasting(absent) = self.check else { return };
        let against = world.alive().iter().find_map(|p| {
            let held = self.lineage.current(p)?;
            blame(p, held.view, absent(held))
        });
        self.judge.rule(world, against);
    }

    fn finding(&self, settled: bool) -> Finding {
        self.judge.finding(settled)
    }

    fn fork(&self) -> Box<dyn Monitor> {
        Box::new(self.clone())
    }
}
