//! The pseudocode of the detector's parts. A run shows only those that it uses.

pub mod oracle {
    use crate::sim::NodeId;

    crate::listing! { "oracle";
        Suspect(q: NodeId) = "when the oracle accuses q: suspect q";
        Trust(q: NodeId) = "when the oracle clears q: trust q";
    }
}

pub mod ping {
    use crate::sim::{NodeId, Tick};

    crate::listing! { "ping";
        Ask routine = "every period: send PING(now) to all";
        Answer routine = "upon PING(t) from q: send PONG(t) to q";
        Suspect(q: NodeId, wait: Tick) = "when q has not answered by t + 2δ: suspect q";
        Hear routine = "upon PONG(t) from q:";
        Trust(q: NodeId) = "  unless a later one is overdue: trust q";
    }
}

pub mod beat {
    use crate::sim::{NodeId, Tick};

    crate::listing! { "beat";
        Send routine = "at each multiple T of the period:";
        Beat routine = "  send HEARTBEAT(T) to all";
        Suspect(q: NodeId, wait: Tick) = "when q’s is missing after T + δ[q]: suspect q";
        Hear routine = "upon HEARTBEAT(T) from q:";
        Trust(q: NodeId) = "  unless a later one is overdue: trust q";
    }
}

pub mod adapt {
    use crate::sim::{NodeId, Tick};

    crate::listing! { "adapt";
        Lengthen(q: NodeId, delta: Tick) = "upon a late one from q: δ[q] ← 2 × its delay";
        Calm routine = "after 10 in time from q:";
        Shorten(q: NodeId, delta: Tick) = "  δ[q] ← min(δ[q], 2 × their longest delay)";
    }
}

pub mod kill {
    use crate::sim::NodeId;

    crate::listing! { "kill";
        Kill(q: NodeId) = "before suspecting q: cut its power";
        Shun routine = "never trust q again";
    }
}

pub mod reduction {
    use crate::sim::{NodeId, NodeSet};

    crate::listing! { "reduction";
        Share routine = "every period: send SUSPECTS(own list) to all";
        Hear routine = "upon SUSPECTS(L) from q:";
        Adopt(nodes: NodeSet) = "  hearsay ← hearsay ∪ L";
        Clear(q: NodeId) = "  hearsay ← hearsay − {q}";
        Output routine = "suspected = own list ∪ hearsay";
    }
}
