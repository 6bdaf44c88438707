//! The proposals that a node has gathered, in the algorithms of a single round.

use crate::properties::course::facts::{Fact, Vector};
use crate::sim::{Boot, Context, Datum, Message, NodeId, NodeSet, Report, Value, Variables};
use crate::text::Text;
use crate::{fields, text};

#[derive(Clone)]
pub struct Values {
    pub own: Value,
    pub everyone: NodeSet,
    pub missing: NodeSet,
    pub decided: bool,
    known: Vector,
}

impl Values {
    pub fn new(boot: &Boot) -> Self {
        let (everyone, known) = (NodeSet::all(boot.nodes), vec![None; boot.nodes.into()]);
        Self { own: boot.value, everyone, missing: everyone, decided: false, known }
    }

    pub fn start(&self, cx: &mut Context<impl Message>) {
        cx.report(Report::Round { round: 1, phase: 1 });
    }

    pub fn add(&mut self, cx: &mut Context<impl Message>, from: NodeId, value: Value) {
        self.known[from.index()] = Some(value);
        self.missing.remove(from);
        let vector = self.known.clone();
        cx.report(Fact::Knows { round: 1, skipped: NodeSet::EMPTY, vector }.report());
    }

    /// The rule that all nodes share.
    pub fn smallest(&self) -> Value {
        self.known.iter().flatten().copied().min().unwrap_or(self.own)
    }

    pub fn decide(&mut self, cx: &mut Context<impl Message>, value: Value) {
        self.decided = true;
        cx.report(Report::Decided(value));
    }

    pub fn count(&self) -> u32 {
        (self.everyone - self.missing).len()
    }

    pub fn variables(&self) -> Variables {
        fields![v = self.own, V = Datum::list(self.known.iter().copied())]
    }

    pub fn caption(&self) -> Option<Text> {
        (!self.decided).then(|| match self.count() {
            0 => text!("caption-proposes", value = self.own),
            have => text!("values-caption", have = have, all = self.everyone.len()),
        })
    }

    pub fn waiting(&self) -> Option<Text> {
        (!self.decided && !self.missing.is_empty())
            .then(|| text!("values-waits", nodes = self.missing))
    }
}
