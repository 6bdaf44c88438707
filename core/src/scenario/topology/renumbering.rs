//! Makes events and parameters follow the removal of a node or of links.

use crate::sim::{Action, Domain, LinkChoice, Network, NodeId, NodeSet, Params};

/// Its methods return `None` for what names a node or a link that is gone.
pub struct Renumbering<'a> {
    pub removed: Option<NodeId>,
    pub network: &'a Network,
}

impl Renumbering<'_> {
    fn node(&self, node: &mut NodeId) -> Option<()> {
        if self.removed == Some(*node) {
            return None;
        }
        node.0 -= u16::from(self.removed.is_some_and(|removed| removed < *node));
        Some(())
    }

    fn link(&self, link: &mut LinkChoice) -> Option<()> {
        self.node(&mut link.from)?;
        self.node(&mut link.to)?;
        link.directions().any(|(from, to)| self.network.has_link(from, to)).then_some(())
    }

    pub fn params(&self, params: &mut Params) {
        for (param, value) in params.clone().iter().filter(|(p, _)| p.domain == Domain::Nodes) {
            let nodes = NodeSet::from_bits(value as u64).iter();
            let kept: NodeSet = nodes.filter_map(|mut p| self.node(&mut p).map(|()| p)).collect();
            params.set(param, kept.bits() as i64);
        }
    }

    pub fn action(&self, action: &mut Action) -> Option<()> {
        match action {
            Action::Crash { node, .. }
            | Action::Recover(node)
            | Action::Disconnect(node)
            | Action::Reconnect(node)
            | Action::Pause(node)
            | Action::Resume(node)
            | Action::Signal { node, .. } => self.node(node),
            Action::Partition { groups, .. } => {
                groups.iter_mut().for_each(|group| group.retain_mut(|p| self.node(p).is_some()));
                groups.retain(|group| !group.is_empty());
                (groups.len() >= 2).then_some(())
            }
            Action::Heal => Some(()),
            Action::Cut { link, .. } | Action::Mend(link) => self.link(link),
            Action::Delay { link, .. } | Action::Loss { link, .. } => {
                link.as_mut().map_or(Some(()), |link| self.link(link))
            }
            Action::Corrupt { node, set } => {
                set.iter_mut().for_each(|set| self.params(set));
                self.node(node)
            }
            Action::Suspect { node, peer, .. } => self.node(node).and(self.node(peer)),
            Action::Message { name, .. } => {
                self.node(&mut name.from).and(self.node(&mut name.to))?;
                self.network.has_link(name.from, name.to).then_some(())
            }
            Action::Command { node, arguments, .. } => {
                self.params(arguments);
                node.as_mut().map_or(Some(()), |node| self.node(node))
            }
        }
    }
}
