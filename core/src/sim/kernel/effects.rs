//! Carries out what a handler asked for.

use super::{Kernel, Pending};
use crate::sim::context::Effect;
use crate::sim::{Cause, Ending, Logged, NodeId, Report, SendCut, Step, Tick, Timer, Trace};

impl Kernel {
    pub fn end_step(&mut self, mut log: Option<&mut Vec<Logged>>) -> Step {
        if let Some(node) = self.actor {
            let mut effects = std::mem::take(&mut self.effects);
            let cut =
                self.hosts[node].doom.and_then(|doom| self.cut_short(node, doom, &mut effects));
            for effect in &effects {
                match *effect {
                    Effect::Send { from, to, payload, content } => {
                        self.send(from, to, payload, content);
                    }
                    Effect::Timer { timer, after } => self.set_timer(node, timer, after),
                    Effect::Report(ref report) => self.report(node, report, log.as_deref_mut()),
                }
            }
            effects.clear();
            self.effects = effects;
            if cut.is_some() {
                (self.crashed_after, self.notable) = (cut, true);
                self.crash(node);
            }
        }
        if let Some(node) = self.leaving.take() {
            self.world.voluntary.insert(node);
            self.world.update_away(node);
        }
        self.judge();
        Step {
            tick: self.world.now,
            node: self.actor,
            notable: self.notable,
            scripted: matches!(self.world.cause, Cause::Scripted(_)),
            sent: self.sent,
        }
    }

    /// If this is the sending step that `doom` waits for, removes what comes
    /// after the crash and returns how many messages leave.
    fn cut_short(&mut self, node: NodeId, doom: SendCut, effects: &mut Vec<Effect>) -> Option<u32> {
        let neighbours = self.world.links.neighbours(node);
        let mut left = None;
        let mut kept = effects.len();
        for (position, effect) in effects.iter_mut().enumerate() {
            let Effect::Send { from, to, payload, .. } = effect else { continue };
            let kind = self.plan.kinds[usize::from(payload.kind)].0.name;
            let remote = *to & neighbours;
            if *from != node || remote.is_empty() || doom.kind.is_some_and(|only| only != kind) {
                continue;
            }
            let left = left.get_or_insert(0);
            *to = remote.iter().take((doom.after_sends - *left) as usize).collect();
            *left += to.len();
            if *left == doom.after_sends {
                kept = position + 1;
                break;
            }
        }
        if let Some(lines) = &mut self.lines
            && left == Some(doom.after_sends)
        {
            lines.retain(|(effects_before, _)| *effects_before < kept);
        }
        for effect in effects.drain(kept..) {
            if let Effect::Send { payload, .. } = effect {
                self.slots.release(payload.slot);
            }
        }
        left
    }

    fn set_timer(&mut self, node: NodeId, timer: Timer, after: Option<Tick>) {
        let timers = &mut self.hosts[node].timers;
        // Peers are cheaper to compare than names.
        let same = |armed: &(Timer, u64)| armed.0.peer == timer.peer && armed.0 == timer;
        if let Some(position) = timers.iter().position(same) {
            timers.swap_remove(position);
        }
        if let Some(after) = after {
            self.timer_serial += 1;
            let serial = self.timer_serial;
            timers.push((timer, serial));
            self.queue.push(self.world.now.saturating_add(after), Pending::Timer { node, serial });
        }
    }

    fn report(&mut self, node: NodeId, report: &Report, log: Option<&mut Vec<Logged>>) {
        report.absorb(&mut self.digest);
        for &reader in &self.plan.readers {
            self.monitors[reader].on_report(&self.world, node, report);
        }
        self.changed |= self.world.record(node, report);
        if let Some(log) = log
            && !matches!(report, Report::Counter { .. })
        {
            let report = report.clone();
            log.push(Logged { step: self.world.step, tick: self.world.now, node, report });
        }
    }

    pub fn take_trace(&mut self, step: Result<Step, Ending>) -> Result<Trace, Ending> {
        let lines = self.lines.take().into_iter().flatten().map(|(_, line)| line).collect();
        Ok(Trace { step: step?, cause: self.world.cause, lines, crashed_after: self.crashed_after })
    }
}
