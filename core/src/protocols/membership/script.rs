//! The scripted detector: a scenario dictates what a node's detector says.
//! The real one keeps running beneath, for the routes and for later.

use crate::properties::membership::facts::Output;
use crate::properties::membership::{Label, Sets};
use crate::sim::{
    Action, Command, Context, Domain, Message, NodeId, NodeSet, Param, Params, Refusal, Setup,
};
use crate::{listing, text};

listing! { "script";
    Dictate = "when the scenario dictates: output its sets";
    Release = "when it releases p: output those of PDG";
}

const fn nodes(name: &'static str) -> Param {
    Param { name, domain: Domain::Nodes, default: |_| 0 }
}

pub const FAILED: Param = nodes("failed");
pub const DISCONNECTED: Param = nodes("disconnected");
pub const PARTITIONED: Param = nodes("partitioned");
pub const DICTATE: Command =
    Command { verb: "dictate", subject: None, options: &[FAILED, DISCONNECTED, PARTITIONED] };
pub const RELEASE: Command = Command { verb: "release", subject: None, options: &[] };
pub const COMMANDS: &[Command] = &[DICTATE, RELEASE];

/// The action that makes the detector of `node` say `sets`, or releases it.
pub fn action(node: NodeId, sets: Option<Sets>) -> Action {
    let mut arguments = Params::default();
    for Sets { failed, disconnected, partitioned, .. } in sets.as_slice() {
        for (&option, set) in DICTATE.options.iter().zip([failed, disconnected, partitioned]) {
            arguments.set(option, set.bits() as i64);
        }
    }
    let command = if sets.is_some() { &DICTATE } else { &RELEASE };
    Action::Command { command, node: Some(node), arguments }
}

/// The sets as the scenario gives them, with `me` as the only member.
fn given(me: NodeId, arguments: &Params) -> Sets {
    let [failed, disconnected, partitioned] =
        [FAILED, DISCONNECTED, PARTITIONED].map(|param| arguments.nodes(param));
    Sets { members: me.into(), failed, disconnected, partitioned }
}

/// Refuses an output that no detector could give.
pub fn check(setup: &Setup) -> Result<(), Refusal> {
    for event in &setup.events {
        if let Action::Command { command, node: Some(p), arguments } = &event.action
            && **command == DICTATE
            && let Some(q) = given(*p, arguments).overlap().first()
        {
            let key = if q == *p { "dictate-itself" } else { "dictate-twice" };
            return Err((Vec::new(), text!(key, at = event.at, p = *p, q = q)));
        }
    }
    Ok(())
}

#[derive(Clone, Default)]
pub struct Script {
    dictated: Option<Sets>,
    /// Suspicions that the scenario forces on the real detector.
    pub forced: NodeSet,
}

impl Script {
    pub fn on_command(
        &mut self,
        cx: &mut Context<impl Message>,
        everyone: NodeSet,
        verb: &str,
        arguments: &Params,
    ) {
        let dictates = verb == DICTATE.verb;
        cx.at(if dictates { Line::Dictate } else { Line::Release });
        self.dictated = dictates.then(|| {
            let given = given(cx.me(), arguments);
            let all = Sets { members: everyone, ..Sets::default() };
            [Label::Failed, Label::Partitioned, Label::Disconnected, Label::Member]
                .into_iter()
                .fold(all, |sets, label| sets.relabel(given.get(label), label))
        });
    }

    pub fn output(&self, real: Sets) -> Output {
        let scripted = self.dictated.is_some() || !self.forced.is_empty();
        Output { sets: self.dictated.unwrap_or(real), scripted }
    }
}
