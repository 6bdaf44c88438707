//! An action as a file spells it, and as a sentence says it.

use crate::sim::{
    Action, Datum, LinkChoice, MessageFate, MessageName, NodeId, Resource, Variables,
};
use crate::text::Text;
use crate::{fields, text};

/// The key that a file gives the action.
pub fn verb(action: &Action) -> &'static str {
    spell(action)[0].0
}

fn link_fields(key: &'static str, link: Option<LinkChoice>) -> Variables {
    let Some(LinkChoice { from, to, one_way }) = link else { return Vec::new() };
    vec![(key, Datum::list([from, to])), ("one_way", one_way.then_some(true).into())]
}

/// The keys of an action, its own first. `Nil` stands for a default.
pub(super) fn spell(action: &Action) -> Variables {
    let silence = |silent: bool| fields![silent = silent.then_some(true)];
    match *action {
        Action::Crash { node, during } => fields![
            crash = node,
            after_sends = during.map(|cut| cut.after_sends),
            kind = during.and_then(|cut| cut.kind),
        ],
        Action::Recover(node) => fields![recover = node],
        Action::Disconnect(node) => fields![disconnect = node],
        Action::Reconnect(node) => fields![reconnect = node],
        Action::Pause(node) => fields![pause = node],
        Action::Resume(node) => fields![resume = node],
        Action::Signal { node, resource, level, over, noise } => fields![
            signal = node,
            resource = (resource != Resource::Signal).then(|| resource.name()),
            level = level,
            over = (over > 0).then_some(over),
            noise = (noise > 0).then_some(noise),
        ],
        Action::Partition { ref groups, silent } => {
            let groups = Datum::list(groups.iter().map(|group| Datum::list(group.iter().copied())));
            [fields![partition = groups], silence(silent)].concat()
        }
        Action::Heal => fields![heal = true],
        Action::Cut { link, silent } => [link_fields("cut", Some(link)), silence(silent)].concat(),
        Action::Mend(link) => link_fields("mend", Some(link)),
        Action::Delay { delay, link } => {
            [fields![delay = Datum::list([delay.least, delay.most])], link_fields("link", link)]
                .concat()
        }
        Action::Loss { percent, link } => {
            [fields![loss = percent], link_fields("link", link)].concat()
        }
        Action::Corrupt { node, ref set } => {
            fields![corrupt = node, set = set.as_ref().map(|set| Datum::Record(set.fields()))]
        }
        Action::Suspect { node, peer, forced } => {
            vec![(if forced { "suspect" } else { "trust" }, Datum::list([node, peer]))]
        }
        Action::Command { command, node, ref arguments } => node
            .map(|node| (command.verb, node.into()))
            .into_iter()
            .chain(arguments.fields())
            .collect(),
        Action::Message { name, fate } => {
            let name = name.to_string();
            match fate {
                MessageFate::Drop => fields![drop = name],
                MessageFate::Duplicate => fields![duplicate = name],
                MessageFate::Postpone(by) => fields![postpone = name, by = by],
                MessageFate::Hold => fields![hold = name],
                MessageFate::Deliver => fields![deliver = name],
            }
        }
    }
}

/// One sentence for what the action does.
pub fn describe(action: &Action) -> Text {
    let on_link = |link: Option<LinkChoice>| match link {
        None => text!("scope-all-links"),
        Some(link) => {
            text!("scope-link", from = link.from, to = link.to, one_way = u8::from(link.one_way))
        }
    };
    let mut spelt = spell(action);
    let (verb, subject) = spelt.remove(0);
    let text = Text { key: format!("action-{verb}").into(), arguments: spelt }.with("it", subject);
    match *action {
        Action::Crash { during: Some(_), .. } => Text { key: "action-crash-later".into(), ..text },
        Action::Signal { node, resource, level, over, noise } => {
            let resource = Text::new(format!("resource-{}", resource.name()));
            text!(
                "action-signal",
                it = node,
                resource = resource,
                level = level,
                over = over,
                noise = noise
            )
        }
        Action::Partition { ref groups, .. } => {
            let group = |group: &Vec<NodeId>| {
                group.iter().map(NodeId::to_string).collect::<Vec<_>>().join(" ")
            };
            text.with("groups", groups.iter().map(group).collect::<Vec<_>>().join(" | "))
        }
        Action::Cut { link, .. } | Action::Mend(link) => text.with("scope", on_link(Some(link))),
        Action::Delay { delay, link } => {
            text.with("least", delay.least).with("most", delay.most).with("scope", on_link(link))
        }
        Action::Loss { link, .. } => text.with("scope", on_link(link)),
        Action::Suspect { node, peer, .. } => text.with("p", node).with("q", peer),
        Action::Message { name: MessageName { kind, from, to, number }, .. } => text.with(
            "message",
            text!("message-name", kind = kind, from = from, to = to, number = number),
        ),
        _ => text,
    }
}
