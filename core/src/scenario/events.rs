//! Reads the `[[event]]` tables.

use super::Scenario;
use super::table::{Item, Read, Table};
use crate::sim::{
    Action, Command, Event, LinkChoice, MessageFate, MessageName, NodeId, Params, Resource,
    SendCut, limits,
};
use crate::text;

const ACTIONS: &[&str] = &[
    "crash",
    "recover",
    "disconnect",
    "reconnect",
    "pause",
    "resume",
    "signal",
    "partition",
    "heal",
    "cut",
    "mend",
    "delay",
    "loss",
    "corrupt",
    "suspect",
    "trust",
    "drop",
    "duplicate",
    "postpone",
    "hold",
    "deliver",
];
const OPTIONS: &[&str] = &[
    "at",
    "after_sends",
    "kind",
    "level",
    "over",
    "noise",
    "resource",
    "silent",
    "one_way",
    "link",
    "set",
    "by",
];

/// Every action that an event of this scenario could name.
pub fn verbs(scenario: &Scenario) -> Vec<&'static str> {
    let own = scenario.protocol.abilities.commands.iter().map(|own| own.verb);
    ACTIONS.iter().copied().chain(own).collect()
}

/// Of the scenario, an event depends on the protocol, the nodes and the links only.
/// [`Scenario::validate_edit`] relies on that.
pub fn read(list: &Item, scenario: &Scenario) -> Read<Vec<Event>> {
    let items = list.list().map_err(|_| list.key_problem(text!("expected-events")))?;
    if let Some(extra) = items.get(limits::SCRIPTED_EVENTS) {
        return Err(extra.problem(text!("too-many-events", limit = limits::SCRIPTED_EVENTS)));
    }
    let commands = scenario.protocol.abilities.commands;
    let verbs = verbs(scenario);
    let mut keys = [&verbs, OPTIONS].concat();
    keys.extend(commands.iter().flat_map(|own| own.options).map(|option| option.name));
    let kinds: Vec<_> = (scenario.protocol.kinds)().iter().map(|kind| kind.name).collect();
    let event = |item: &Item| {
        let mut table = item.table()?;
        table.allow(&keys)?;
        let actions: Vec<_> =
            verbs.iter().filter_map(|&key| Some((key, table.take(key)?))).collect();
        let (verb, subject) = match actions[..] {
            [only] => only,
            [] => return Err(item.problem(text!("no-action", names = verbs.join(", ")))),
            [(first, _), (_, second), ..] => {
                return Err(second.key_problem(text!("two-actions", first = first)));
            }
        };
        let mut reader = Reader { scenario, kinds: &kinds, verb, subject, table };
        let at = reader.required("at")?.tick()?;
        let action = reader.action()?;
        if !scenario.allows(&action) {
            let key = format!("cannot-{}", if verb == "trust" { "suspect" } else { verb });
            return Err(subject.key_problem(text!(key, protocol = scenario.protocol.id)));
        }
        reader.table.refuse_rest(text!("stray-option", action = verb))?;
        Ok(Event { at, action })
    };
    items.iter().map(event).collect()
}

struct Reader<'a> {
    scenario: &'a Scenario,
    kinds: &'a [&'static str],
    verb: &'static str,
    /// The value of the action's own key.
    subject: Item<'a>,
    table: Table<'a>,
}

impl<'a> Reader<'a> {
    fn required(&mut self, key: &'static str) -> Read<Item<'a>> {
        self.table.take(key).ok_or_else(|| self.subject.needs(key))
    }

    fn action(&mut self) -> Read<Action> {
        let (subject, nodes) = (self.subject, self.scenario.setup.nodes);
        let commands = self.scenario.protocol.abilities.commands;
        if let Some(command) = commands.iter().find(|command| command.verb == self.verb) {
            return self.command(command);
        }
        let node = || subject.node(nodes);
        Ok(match self.verb {
            "crash" => Action::Crash { node: node()?, during: self.send_cut()? },
            "recover" => Action::Recover(node()?),
            "disconnect" => Action::Disconnect(node()?),
            "reconnect" => Action::Reconnect(node()?),
            "pause" => Action::Pause(node()?),
            "resume" => Action::Resume(node()?),
            "signal" => self.signal(node()?)?,
            "partition" => {
                Action::Partition { groups: self.groups()?, silent: self.table.flag("silent")? }
            }
            "heal" if subject.flag()? => Action::Heal,
            "heal" => return Err(subject.expected(text!("expected-true"))),
            "cut" => Action::Cut { link: self.link(subject)?, silent: self.table.flag("silent")? },
            "mend" => Action::Mend(self.link(subject)?),
            "delay" => Action::Delay { delay: subject.delay()?, link: self.optional_link()? },
            "loss" => Action::Loss { percent: subject.int(0..=100)?, link: self.optional_link()? },
            "corrupt" => {
                let variables = self.scenario.protocol.abilities.corruptible;
                // With no variables to set, the refusal of the whole action says more.
                let set = self.table.take("set").filter(|_| !variables.is_empty());
                Action::Corrupt {
                    node: node()?,
                    set: set.map(|set| set.params(variables, nodes)).transpose()?,
                }
            }
            "suspect" | "trust" => {
                let [node, peer] = subject.two_nodes(nodes)?;
                Action::Suspect { node, peer, forced: self.verb == "suspect" }
            }
            _ => Action::Message { name: self.message_name()?, fate: self.fate()? },
        })
    }

    fn command(&mut self, command: &'static Command) -> Read<Action> {
        let setup = &self.scenario.setup;
        let (mut node, mut arguments) = (None, Params::default());
        match command.subject {
            Some(param) => arguments.set(param, self.subject.param(param, setup.nodes)?),
            None => node = Some(self.subject.node(setup.nodes)?),
        }
        for &option in command.options {
            let given = self.table.optional(option.name, |item| item.param(option, setup.nodes))?;
            arguments.set(option, given.unwrap_or_else(|| (option.default)(setup)));
        }
        Ok(Action::Command { command, node, arguments })
    }

    fn send_cut(&mut self) -> Read<Option<SendCut>> {
        let kind = self.table.optional("kind", |item| item.word(self.kinds))?;
        let count = if kind.is_some() {
            Some(self.required("after_sends")?)
        } else {
            self.table.take("after_sends")
        };
        count.map(|item| Ok(SendCut { after_sends: item.int(0..=limits::SPAN)?, kind })).transpose()
    }

    fn signal(&mut self, node: NodeId) -> Read<Action> {
        let resource = self.table.optional("resource", |item| item.choice(&Resource::NAMES))?;
        Ok(Action::Signal {
            node,
            resource: Resource::ALL[resource.unwrap_or(0)],
            level: self.required("level")?.int(0..=100)?,
            over: self.table.optional("over", |item| item.span(0))?.unwrap_or(0),
            noise: self.table.optional("noise", |item| item.int(0..=100))?.unwrap_or(0),
        })
    }

    fn groups(&self) -> Read<Vec<Vec<NodeId>>> {
        let mut seen = Vec::new();
        let groups = self.subject.each(|group| {
            group.each(|item| {
                let node = item.node(self.scenario.setup.nodes)?;
                if seen.contains(&node) {
                    return Err(item.problem(text!("node-in-two-groups", node = node)));
                }
                seen.push(node);
                Ok(node)
            })
        })?;
        if groups.len() < 2 || groups.iter().any(Vec::is_empty) {
            return Err(self.subject.expected(text!("expected-groups")));
        }
        Ok(groups)
    }

    fn link(&mut self, item: Item) -> Read<LinkChoice> {
        let [from, to] = item.two_nodes(self.scenario.setup.nodes)?;
        let link = LinkChoice { from, to, one_way: self.table.flag("one_way")? };
        let network = &self.scenario.setup.network;
        if !link.directions().any(|(from, to)| network.has_link(from, to)) {
            return Err(item.problem(text!("no-such-link", from = from, to = to)));
        }
        Ok(link)
    }

    fn optional_link(&mut self) -> Read<Option<LinkChoice>> {
        self.table.take("link").map(|item| self.link(item)).transpose()
    }

    fn message_name(&self) -> Read<MessageName> {
        let nodes = self.scenario.setup.nodes;
        let malformed = || self.subject.expected(text!("expected-message", nodes = nodes));
        let (kind, from, to, number) = split_name(self.subject.string()?).ok_or_else(malformed)?;
        if from == to || number == 0 || [from, to].iter().any(|node| !(1..=nodes).contains(node)) {
            return Err(malformed());
        }
        let kind = self.kinds[self.subject.choice_of(kind, self.kinds)?];
        Ok(MessageName { kind, from: NodeId(from), to: NodeId(to), number })
    }

    fn fate(&mut self) -> Read<MessageFate> {
        Ok(match self.verb {
            "drop" => MessageFate::Drop,
            "duplicate" => MessageFate::Duplicate,
            "postpone" => MessageFate::Postpone(self.required("by")?.span(1)?),
            "hold" => MessageFate::Hold,
            _ => MessageFate::Deliver,
        })
    }
}

/// The parts of `ACK 1>2 #3`.
fn split_name(name: &str) -> Option<(&str, u16, u16, u32)> {
    let (kind, rest) = name.trim().split_once(' ')?;
    let (from, rest) = rest.split_once('>')?;
    let (to, number) = rest.split_once('#')?;
    Some((kind, from.trim().parse().ok()?, to.trim().parse().ok()?, number.trim().parse().ok()?))
}
