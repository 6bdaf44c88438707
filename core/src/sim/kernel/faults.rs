//! Applies scripted events to the world.

use super::{Input, Kernel, Pending};
use crate::sim::resource::Ramp;
use crate::sim::{Action, NodeId, NodeSet, Signal};

impl Kernel {
    /// Returns the handler that the event runs, if any.
    pub(super) fn apply_event(&mut self, position: usize) -> Option<(NodeId, Input)> {
        let plan = self.plan.clone();
        let action = &plan.setup.events[position].action;
        let input = self.apply(action);
        self.absorb_truth(action.node());
        self.release_waiting();
        self.changed = true;
        action.node().zip(input)
    }

    fn apply(&mut self, action: &Action) -> Option<Input> {
        let world = &mut self.world;
        match *action {
            Action::Crash { node, during: None } => self.crash(node),
            Action::Crash { node, during } if !world.crashed.contains(node) => {
                self.hosts[node].doom = during;
            }
            Action::Recover(node) if world.crashed.contains(node) => {
                world.crashed.remove(node);
                self.hosts[node].interrupted = false;
                return Some(Input::Recover);
            }
            Action::Disconnect(node) if !world.voluntary.contains(node) => {
                self.leaving = Some(node);
                return self.signal(node, Signal::Leave);
            }
            Action::Reconnect(node) if world.voluntary.contains(node) => {
                world.voluntary.remove(node);
                world.update_away(node);
                return self.signal(node, Signal::Return);
            }
            Action::Pause(node) if !world.crashed.contains(node) => world.paused.insert(node),
            Action::Resume(node) => self.resume(node),
            Action::Signal { node, resource, level, over, noise } => {
                let ramp = &mut world.ramps[node][resource as usize];
                *ramp =
                    Ramp { from: ramp.base(world.now), to: level, start: world.now, over, noise };
                if let Some(tick) = ramp.crosses_zero() {
                    self.queue.push_first(tick, Pending::Air(node));
                }
                self.update_air(node);
            }
            Action::Partition { ref groups, silent } => self.partition(groups, silent),
            Action::Heal => {
                let everyone = world.everyone;
                for from in everyone {
                    everyone.iter().for_each(|to| self.mend(from, to));
                }
            }
            Action::Cut { link, silent } => {
                link.directions().for_each(|(from, to)| self.cut(from, to, silent));
            }
            Action::Mend(link) => link.directions().for_each(|(from, to)| self.mend(from, to)),
            Action::Delay { delay, link } => world.links.set_delay(link, delay),
            Action::Loss { percent, link } => world.links.set_loss(link, percent),
            Action::Corrupt { node, ref set } if !world.crashed.contains(node) => {
                if set.is_none() {
                    for flight in self.take_flights(|flight| flight.to == node) {
                        self.discard(flight);
                    }
                }
                return Some(Input::Corrupt(set.clone().map(Box::new)));
            }
            Action::Suspect { node, peer, forced } if self.oracle.is_some() => {
                return self.overrule(node, peer, forced).map(Input::Signal);
            }
            Action::Suspect { node, peer, forced } => {
                return self.signal(node, Signal::Suspect { peer, forced });
            }
            Action::Message { name, fate } => self.tamper(name, fate),
            Action::Command { command, node: Some(node), ref arguments }
                if !world.crashed.contains(node) =>
            {
                return Some(Input::Command(Box::new((command.verb, arguments.clone()))));
            }
            // The node is not in a state that the action could change.
            Action::Crash { .. }
            | Action::Recover(_)
            | Action::Disconnect(_)
            | Action::Reconnect(_)
            | Action::Pause(_)
            | Action::Corrupt { .. }
            | Action::Command { .. } => {}
        }
        None
    }

    /// The digest takes an event by its effect, so that it does not depend on
    /// how the event was spelt.
    fn absorb_truth(&mut self, node: Option<NodeId>) {
        let world = &self.world;
        for set in [world.crashed, world.paused, world.off_air()] {
            self.digest.absorb(set.bits());
        }
        match node {
            Some(node) => {
                world.ramps[node].iter().for_each(|ramp| self.digest.absorb(ramp.to.into()))
            }
            None => world
                .everyone
                .iter()
                .for_each(|p| self.digest.absorb(world.links.working(p).bits())),
        }
    }

    fn signal(&mut self, node: NodeId, signal: Signal) -> Option<Input> {
        // A farewell cannot wait for the end of a pause: the radio is off by then.
        if self.world.paused.contains(node) && !matches!(signal, Signal::Leave | Signal::Return) {
            self.backlog.push(Pending::Signal(node, signal));
            return None;
        }
        self.world.alive().contains(node).then_some(Input::Signal(signal))
    }

    /// The node taking this step cuts the power of `node`.
    pub fn kill(&mut self, node: NodeId) {
        self.crash(node);
        self.digest.absorb(self.world.crashed.bits());
        self.release_waiting();
    }

    pub(super) fn crash(&mut self, node: NodeId) {
        if self.world.crashed.contains(node) {
            return;
        }
        self.hosts[node].interrupted = self.crashed_after.is_some();
        self.world.crashed.insert(node);
        self.world.ever_crashed.insert(node);
        self.world.paused.remove(node);
        self.hosts[node].timers.clear();
        self.hosts[node].doom = None;
        let unread: Vec<_> =
            self.backlog.extract_if(.., |pending| pending.node() == node).collect();
        for pending in unread {
            if let Pending::Arrival(flight) = pending {
                self.discard(flight);
            }
        }
        self.tell_oracle_of_crash(node);
        self.changed = true;
    }

    fn resume(&mut self, node: NodeId) {
        self.world.paused.remove(node);
        for pending in self.backlog.extract_if(.., |pending| pending.node() == node) {
            self.queue.push_first(self.world.now, pending);
        }
    }

    pub(super) fn update_air(&mut self, node: NodeId) {
        let drained = self.world.ramps[node].iter().any(|ramp| ramp.base(self.world.now) == 0);
        if drained != self.world.drained.contains(node) {
            self.world.drained.set(node, drained);
            self.release_waiting();
            self.changed = true;
        }
    }

    fn partition(&mut self, groups: &[Vec<NodeId>], silent: bool) {
        let grouped: NodeSet = groups.iter().flatten().copied().collect();
        for group in groups {
            let others = grouped - group.iter().copied().collect();
            for &from in group {
                others.iter().for_each(|to| self.cut(from, to, silent));
            }
        }
    }

    fn cut(&mut self, from: NodeId, to: NodeId, silent: bool) {
        if self.world.links.set_cut(from, to, true) && !silent {
            self.report_link(from, to, false);
        }
    }

    /// The end of a silent cut is silent too.
    fn mend(&mut self, from: NodeId, to: NodeId) {
        if self.world.links.set_cut(from, to, false) && self.hosts[from].reported_down.contains(to)
        {
            self.report_link(from, to, true);
        }
    }

    fn report_link(&mut self, from: NodeId, to: NodeId, up: bool) {
        self.hosts[from].reported_down.set(to, !up);
        if self.plan.info.abilities.link_reports {
            for end in [from, to] {
                self.queue
                    .push(self.world.now, Pending::Signal(end, Signal::Link { from, to, up }));
            }
        }
    }
}
