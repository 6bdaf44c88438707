//! The events that make up one fault.

use super::faults::{Fault, Strike};
use super::moments::{Moment, Moments};
use crate::Scenario;
use crate::sim::{
    Action, Command, Delay, Domain, Event, Kind, LinkChoice, MessageFate, MessageName, NodeId,
    NodeSet, Params, Resource, SendCut, Stream, Tick, Transit, limits,
};

/// The command that ends what a protocol's other commands begin, if it has one.
pub const RELEASE: &str = "release";

/// Draws the details of faults, around one moment of the last run.
pub struct Aim<'a> {
    pub stream: &'a mut Stream,
    pub scenario: &'a Scenario,
    pub moments: &'a Moments,
    pub kinds: &'a [Kind],
    pub unit: Tick,
    /// No event may come earlier.
    pub from: Tick,
}

impl Aim<'_> {
    /// Appends the events of one fault, or none if it finds no target.
    pub fn strike(&mut self, Strike { fault, lasting }: Strike, events: &mut Vec<Event>) {
        let mut moment = self.moment();
        // A detector errs where it matters just before it would have heard from its suspect.
        for _ in 0..3 {
            if fault == Fault::Suspicion && self.moments.received_in(moment).is_none() {
                moment = self.moment();
            }
        }
        let reach = self.stream.pick(&[1, 4, 12, 24]) * self.unit;
        let span = self.stream.between(1, reach).min(limits::SPAN);
        let fate = match fault {
            Fault::LateMessage if lasting => MessageFate::Hold,
            Fault::LateMessage => MessageFate::Postpone(span),
            Fault::EarlyMessage => MessageFate::Deliver,
            Fault::LostMessage => MessageFate::Drop,
            Fault::DuplicateMessage => MessageFate::Duplicate,
            _ => {
                let Some((at, start, end)) = self.interval(fault, moment, span) else { return };
                events.push(Event { at, action: start });
                let end = end.filter(|_| !lasting);
                return events.extend(end.map(|action| Event { at: at + span, action }));
            }
        };
        self.tamper(moment, fate, events);
    }

    /// Keeps the first decision to its node for a good while.
    pub fn hush(&mut self, events: &mut Vec<Event>) {
        if let Some(moment) = self.moments.first_decision(self.from) {
            let span = (self.stream.between(4, 16) * self.unit).min(limits::SPAN);
            let sent = self.moments.sent_in(moment);
            events.extend(sent.map(|transit| self.doom(transit, MessageFate::Postpone(span))));
        }
    }

    fn moment(&mut self) -> Moment {
        let aimed = self.stream.percent(80).then(|| self.moments.pick(self.stream, self.from));
        aimed.flatten().unwrap_or_else(|| {
            let reach = self.stream.pick(&[1, 5, 15]) * self.unit;
            let tick = self.from + self.stream.between(0, reach);
            Moment { tick, node: self.node(), step: 0 }
        })
    }

    fn node(&mut self) -> NodeId {
        NodeId(self.stream.between(1, self.scenario.setup.nodes.into()) as u16)
    }

    /// The node that `moment` hears from, or some other.
    fn peer(&mut self, moment: Moment) -> Option<NodeId> {
        let heard = self.moments.received_in(moment).filter(|_| self.stream.percent(70));
        let nodes = self.scenario.setup.nodes;
        heard.map(|transit| transit.from).or_else(|| {
            let ahead = (nodes > 1).then(|| self.stream.between(0, u32::from(nodes) - 2))?;
            Some(NodeId((moment.node.0 + ahead as u16) % nodes + 1))
        })
    }

    fn link(&mut self, moment: Moment) -> Option<LinkChoice> {
        let (node, peer) = (moment.node, self.peer(moment)?);
        let (from, to) = if self.stream.percent(50) { (node, peer) } else { (peer, node) };
        let link = LinkChoice { from, to, one_way: self.stream.percent(40) };
        self.scenario.setup.network.has_link(from, to).then_some(link)
    }

    fn doom(&self, transit: &Transit, fate: MessageFate) -> Event {
        let &Transit { from, to, number, kind, .. } = transit;
        let name = MessageName { kind: self.kinds[usize::from(kind)].name, from, to, number };
        // Only a message that has left can be hurried.
        let at = self.moments.departure(transit) + Tick::from(fate == MessageFate::Deliver);
        Event { at: at.max(self.from), action: Action::Message { name, fate } }
    }

    /// Strikes what the step sends, or else one message.
    fn tamper(&mut self, moment: Moment, fate: MessageFate, events: &mut Vec<Event>) {
        let (moments, before) = (self.moments, events.len());
        let share = self.stream.pick(&[0, 50, 100, 100]);
        for transit in moments.sent_in(moment) {
            if self.stream.percent(share) {
                events.push(self.doom(transit, fate));
            }
        }
        if events.len() == before {
            let one = moments.received_in(moment).or_else(|| moments.arriving_after(moment.tick));
            events.extend(one.map(|transit| self.doom(transit, fate)));
        }
    }

    /// The tick of a fault, what starts it, and what would end it.
    fn interval(
        &mut self,
        fault: Fault,
        moment: Moment,
        span: Tick,
    ) -> Option<(Tick, Action, Option<Action>)> {
        let (node, setup) = (moment.node, &self.scenario.setup);
        // Events come first in their tick: this is just before the step, or just after.
        let mut at = moment.tick + Tick::from(self.stream.percent(60));
        let silent = self.scenario.protocol.abilities.link_reports && self.stream.percent(50);
        let (start, end) = match fault {
            Fault::Crash => (Action::crash(node), None),
            Fault::CrashMidSend => {
                let most = if self.scenario.protocol.radio { 1 } else { setup.nodes - 1 };
                let after_sends = self.stream.between(0, most.into());
                at = moment.tick;
                (Action::Crash { node, during: Some(SendCut { after_sends, kind: None }) }, None)
            }
            Fault::Restart => (Action::crash(node), Some(Action::Recover(node))),
            Fault::Disconnection => (Action::Disconnect(node), Some(Action::Reconnect(node))),
            Fault::Fade => {
                let resource = self.stream.pick(&Resource::ALL);
                let ramp =
                    |level, over, noise| Action::Signal { node, resource, level, over, noise };
                let (level, over) = (self.stream.between(1, 90), self.stream.between(0, span / 2));
                let noise = self.stream.pick(&[0, 3, 8, 20]);
                (ramp(level as u8, over, noise), Some(ramp(100, over, 0)))
            }
            Fault::Blackout => (Action::signal(node, 0), Some(Action::signal(node, 100))),
            Fault::Pause => (Action::Pause(node), Some(Action::Resume(node))),
            Fault::Partition => {
                let share = self.stream.pick(&[0, 0, 40]);
                let (near, far): (Vec<_>, Vec<_>) = NodeId::all(setup.nodes)
                    .partition(|&p| p == node || self.stream.percent(share));
                far.first()?;
                (Action::Partition { groups: vec![near, far], silent }, Some(Action::Heal))
            }
            Fault::Cut => {
                let link = self.link(moment)?;
                (Action::Cut { link, silent }, Some(Action::Mend(link)))
            }
            Fault::Loss => {
                let link = self.link(moment).filter(|_| self.stream.percent(50));
                let percent = self.stream.pick(&[10, 30, 60, 100]);
                (Action::Loss { percent, link }, Some(Action::Loss { percent: 0, link }))
            }
            Fault::DelayChange => {
                let link = self.link(moment).filter(|_| self.stream.percent(60));
                let reach = self.stream.pick(&[1, 4, 10]) * self.unit;
                let most = self.stream.between(1, reach).min(limits::SPAN);
                let delay = Delay { least: self.stream.pick(&[1, most]), most };
                at = moment.tick;
                let usual = Action::Delay { delay: setup.network.delay, link };
                (Action::Delay { delay, link }, Some(usual))
            }
            Fault::Suspicion => {
                let peer = self.peer(moment)?;
                let lead = self.stream.pick(&[0, self.unit]);
                at = moment.tick.saturating_sub(self.stream.between(0, lead)).max(self.from);
                let suspect = |forced| Action::Suspect { node, peer, forced };
                (suspect(true), Some(suspect(false)))
            }
            Fault::Corruption => (Action::Corrupt { node, set: None }, None),
            Fault::Command => self.command(node)?,
            Fault::Jamming => (self.jamming()?, None),
            _ => return None,
        };
        Some((at, start, end))
    }

    /// One of the protocol's commands: on a node, or else on a setting.
    fn pick_command(&mut self, on_nodes: bool) -> Option<&'static Command> {
        let all = self.scenario.protocol.abilities.commands.iter();
        let fit = all.filter(|it| it.subject.is_none() == on_nodes && it.verb != RELEASE);
        let last = fit.clone().count().checked_sub(1)?;
        fit.clone().nth(self.stream.between(0, last as u32) as usize)
    }

    fn command(&mut self, node: NodeId) -> Option<(Action, Option<Action>)> {
        let (command, setup) = (self.pick_command(true)?, &self.scenario.setup);
        let node = if self.stream.percent(50) { node } else { self.node() };
        let mut arguments = Params::default();
        // Sets of nodes do not overlap, as a detector's cannot.
        let mut named = NodeSet::EMPTY;
        for &option in command.options {
            let value = match option.domain {
                Domain::Nodes => {
                    let free = NodeSet::all(setup.nodes).without(node) - named;
                    let chosen = free.filter(|_| self.stream.percent(30));
                    named |= chosen;
                    chosen.bits() as i64
                }
                Domain::Choice(words) => self.stream.between(0, words.len() as u32 - 1).into(),
                Domain::Flag => self.stream.between(0, 1).into(),
                Domain::Range(least, most) => {
                    i64::from(self.stream.between(1, 9)).clamp(least, most)
                }
            };
            arguments.set(option, value);
        }
        let act = |command, arguments| Action::Command { command, node: Some(node), arguments };
        let release =
            self.scenario.protocol.abilities.commands.iter().find(|it| it.verb == RELEASE);
        Some((act(command, arguments), release.map(|release| act(release, Params::default()))))
    }

    fn jamming(&mut self) -> Option<Action> {
        let command = self.pick_command(false)?;
        let Domain::Range(_, worst) = command.subject?.domain else { return None };
        let mut arguments = Params::default();
        arguments.set(command.subject?, worst);
        Some(Action::Command { command, node: None, arguments })
    }
}
