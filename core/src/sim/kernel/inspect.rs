//! Reads the kernel's state for pages and reports, outside the hot loop.

use super::Kernel;
use crate::sim::{
    Condition, Finding, FlightView, LinkView, Mode, NodeId, NodeSet, NodeView, Opinion, Snapshot,
    Tick, Variables,
};
use crate::text::Text;

impl Kernel {
    pub fn sent_by_kind(&self) -> Vec<(&'static str, u32)> {
        self.plan.kinds.iter().map(|kind| kind.0.name).zip(self.sent_by_kind.clone()).collect()
    }

    /// Changes whenever a node's condition does, scripted events apart.
    pub fn troubled(&self) -> [NodeSet; 4] {
        [self.world.crashed, self.world.off_air(), self.world.in_mode_d, self.world.away]
    }

    pub fn findings(&self) -> Vec<Finding> {
        let settled = self.is_settled();
        self.monitors.iter().map(|monitor| monitor.finding(settled)).collect()
    }

    fn condition(&self, node: NodeId, majority: NodeSet) -> Condition {
        let world = &self.world;
        let partial = world.beliefs[node].reading.is_some_and(|now| now.mode == Mode::Partial);
        [
            (world.crashed.contains(node), Condition::Crashed),
            (world.off_air().contains(node), Condition::OffAir),
            (world.in_mode_d.contains(node), Condition::Disconnected),
            (world.paused.contains(node), Condition::Paused),
            (!majority.contains(node), Condition::CutOff),
            (partial, Condition::PartlyConnected),
        ]
        .into_iter()
        .find_map(|(applies, condition)| applies.then_some(condition))
        .unwrap_or(Condition::Up)
    }

    pub fn snapshot(
        &self,
        tick: Tick,
        caption: &dyn Fn(NodeId) -> Option<Text>,
        opinion: &dyn Fn(NodeId, NodeId) -> Option<Opinion>,
        fields: &dyn Fn(u32) -> Variables,
    ) -> Snapshot {
        let (world, links) = (&self.world, &self.world.links);
        let islands = links.islands();
        let is_majority = |island: &NodeSet| 2 * island.len() > world.everyone.len();
        let majority = islands.iter().copied().find(is_majority).unwrap_or_default();
        let conditions: Vec<_> =
            world.everyone.iter().map(|p| self.condition(p, majority)).collect();
        let on_air = world.alive() - world.off_air();
        // Protocols that follow link reports route around cuts, and need a way there and back.
        let among = world.connected();
        let reach: Option<Vec<_>> = (self.plan.info.abilities.link_reports)
            .then(|| world.everyone.iter().map(|p| links.reachable(p, among)).collect());
        let judged = |node: NodeId, peer: NodeId| {
            let opinion = opinion(node, peer)?;
            let reaches = match &reach {
                Some(reach) => [(node, peer), (peer, node)]
                    .iter()
                    .all(|&(from, to)| among.contains(from) && reach[from.index()].contains(to)),
                None => {
                    on_air.contains(node)
                        && on_air.contains(peer)
                        && links.working(peer).contains(node)
                }
            };
            Some((peer, opinion, opinion.is_right(conditions[peer.index()].status(), reaches)))
        };
        let nodes = world.beliefs.iter().map(|(id, belief)| NodeView {
            id,
            condition: conditions[id.index()],
            paused: world.paused.contains(id),
            voluntary: world.voluntary.contains(id),
            levels: world.ramps[id].map(|ramp| ramp.base(tick)),
            reading: belief.reading,
            decision: belief.decision.map(|(value, _)| value),
            caption: caption(id),
            opinions: world.everyone.without(id).iter().filter_map(|p| judged(id, p)).collect(),
        });
        let (delay, loss) = links.common();
        Snapshot {
            tick,
            nodes: nodes.collect(),
            links: self.link_views(),
            flights: self.flight_views(fields),
            islands: islands.iter().map(|island| island.iter().collect()).collect(),
            delay,
            loss,
            findings: self.findings(),
            radio: None,
        }
    }

    fn link_views(&self) -> Vec<LinkView> {
        let links = &self.world.links;
        let view = |from, to| LinkView {
            from,
            to,
            cut: links.is_cut(from, to),
            loss: links.loss(from, to),
        };
        (self.world.everyone.iter())
            .flat_map(|from| links.neighbours(from).iter().map(move |to| view(from, to)))
            .collect()
    }

    fn flight_views(&self, fields: &dyn Fn(u32) -> Variables) -> Vec<FlightView> {
        let remote = self.flights().filter(|flight| flight.from != flight.to);
        let views = remote.map(|flight| {
            let routine = self.plan.kinds[usize::from(flight.payload.kind)].0.routine;
            let fields = if routine { Vec::new() } else { fields(flight.payload.slot) };
            FlightView {
                name: self.name(&flight),
                routine,
                fields,
                origin: flight.origin,
                state: flight.state,
            }
        });
        views.collect()
    }
}
