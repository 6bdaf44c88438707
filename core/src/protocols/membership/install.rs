//! Which view an agreement gives each of its members.
//!
//! Whoever survives from one view to the next must have installed the first
//! (AGM3). When some member has not, the members go through partial views, one
//! for each agreement that they come from, and merge in the next round.

use crate::properties::membership::facts::Accord;
use crate::properties::membership::{Label, Sets, View, ViewId};
use crate::sim::{Datum, Digest, Field, NodeId, NodeSet};

/// The last agreement that `node` took part in: the paper's `cview`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Past {
    pub node: NodeId,
    pub accord: Accord,
    pub members: NodeSet,
}

impl Field for Past {
    fn absorb(&self, digest: &mut Digest) {
        self.node.absorb(digest);
        self.accord.absorb(digest);
        self.members.absorb(digest);
    }

    fn datum(&self) -> Datum {
        format!("{}: {}", self.node, self.accord).into()
    }
}

/// The view of a member that comes from `own`. `pasts` has every member's.
pub fn view(accord: Accord, agreed: Sets, pasts: &[Past], own: Accord) -> View {
    let strangers = |to: Accord| -> NodeSet {
        pasts.iter().filter(|past| past.accord != to).map(|past| past.node).collect()
    };
    if pasts.iter().all(|past| (past.members & strangers(past.accord)).is_empty()) {
        return View { id: ViewId { accord, part: None }, sets: agreed };
    }
    let sets = agreed.relabel(strangers(own), Label::Partitioned);
    View { id: ViewId { accord, part: Some(own) }, sets }
}
