//! The topics of [`Report::Fact`](crate::sim::Report::Fact) that a history understands.

/// Sensors decide a set of values.
pub const DECIDED_SET: &str = "decided-set";
/// A member installs a view, a Paxos primary opens one, or a node follows a new leader.
pub const VIEWS: [&str; 3] = ["view", "opens", "leader"];
/// A Paxos agent votes, or loses its votes in a crash.
pub const VOTES: [&str; 2] = ["accepts", "forgets"];
