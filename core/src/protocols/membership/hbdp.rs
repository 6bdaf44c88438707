//! HBDP, heartbeats for partitionable networks.
//!
//! Each period a node sends the newest record that it holds of every node, with
//! the path that the record took. A record echoes the counters that its origin
//! has received, so the echo of p in the records of q keeps rising exactly as
//! long as each reaches the other, even if every link is one-way.

use std::rc::Rc;

use super::graph::{Graph, Inlinks, Path};
use super::pulses::Pulses;
use crate::protocols::detectors::watch::{PERIOD, TIMEOUT_GROWTH};
use crate::sim::{
    Boot, Context, Datum, Digest, Field, Message, NodeId, NodeSet, Param, PerNode, Setup, Tick,
    Variables,
};
use crate::{fields, listing};

listing! { "hbdp";
    OnPeriod routine = "every period:";
    Silence(q: NodeId) = "  mark a link from q silent if it timed out";
    Suspect(q: NodeId, silence: Tick) = "  suspect q if its echo of p stood still";
    Beat routine = "  send HEARTBEAT(newest records, paths)";
    OnHeartbeat routine = "upon HEARTBEAT from q: mark the link live";
    Keep routine = "  keep each newer record; add p to its path";
    Trust(q: NodeId) = "  if r's echo of p rose: trust r";
    Lengthen(q: NodeId, timeout: Tick) = "    if r had timed out: lengthen timeout[r]";
    OnLink(from: NodeId, to: NodeId, up: u8) = "when a link is reported down or up: mark it";
}

/// The longest that a record takes over one hop, if it is not lost.
pub const HOP_TIME: Param =
    Param::span("hop_time", |setup| setup.params.get(PERIOD) + i64::from(setup.network.delay.most));
/// By default, outlasts a neighbour's echo and an unlikely run of losses.
pub const TIMEOUT: Param = Param::span("timeout", |setup| {
    2 * setup.params.get(HOP_TIME) + (1 + unlikely_losses(setup)) * setup.params.get(PERIOD)
});
pub const PARAMS: &[Param] = &[PERIOD, HOP_TIME, TIMEOUT, TIMEOUT_GROWTH];

/// How many losses in a row have a chance under 1 in 100,000; at most 40.
pub fn unlikely_losses(setup: &Setup) -> i64 {
    let (loss, mut chance, mut losses) = (i64::from(setup.network.loss), 1_000_000_000, 0);
    while loss > 0 && chance > 10_000 && losses < 40 {
        (chance, losses) = (chance * loss / 100, losses + 1);
    }
    losses
}

#[derive(Debug)]
struct Record {
    counter: u32,
    /// The highest counter that the origin has received of each node.
    echoes: PerNode<u32>,
    links: Inlinks,
}

/// A record, and the path from its origin to the node that holds it.
#[derive(Clone, Debug)]
pub struct Entry {
    record: Rc<Record>,
    path: Path,
}

impl Field for Entry {
    fn absorb(&self, digest: &mut Digest) {
        let Record { counter, echoes, links } = &*self.record;
        counter.absorb(digest);
        echoes.iter().for_each(|(_, echo)| echo.absorb(digest));
        [links.live, links.silent, links.down].absorb(digest);
        self.path.absorb(digest);
    }

    fn datum(&self) -> Datum {
        Datum::Record(fields![path = self.path.datum(), counter = self.record.counter])
    }
}

#[derive(Clone)]
pub struct Hbdp {
    me: NodeId,
    others: NodeSet,
    incoming: NodeSet,
    /// Outgoing links that the link layer reported down.
    severed: NodeSet,
    hop_time: Tick,
    counters: PerNode<u32>,
    entries: PerNode<Option<Entry>>,
    /// What each peer's echo has to exceed to count.
    echoed: PerNode<u32>,
    echoes: Pulses,
    records: Pulses,
    links: Pulses,
    heard_since: PerNode<Tick>,
    /// Heard again, too recently for their echo to be due.
    pub newcomers: NodeSet,
    pub graph: Graph,
}

impl Hbdp {
    pub fn new(boot: &Boot) -> Self {
        let [timeout, growth] = [TIMEOUT, TIMEOUT_GROWTH].map(|param| boot.params.ticks(param));
        let pulses = Pulses::new(boot.nodes, timeout, growth);
        Self {
            me: boot.me,
            others: boot.others(),
            incoming: boot.heard,
            severed: NodeSet::EMPTY,
            hop_time: boot.params.ticks(HOP_TIME),
            counters: PerNode::new(boot.nodes, 0),
            entries: PerNode::new(boot.nodes, None),
            echoed: PerNode::new(boot.nodes, 0),
            echoes: pulses.clone(),
            records: pulses.clone(),
            links: pulses,
            heard_since: PerNode::new(boot.nodes, 0),
            newcomers: NodeSet::EMPTY,
            graph: Graph::new(boot.nodes),
        }
    }

    /// The peers whose echo keeps rising.
    pub fn trusted(&self) -> NodeSet {
        self.echoes.fresh
    }

    /// The peers whose records keep arriving.
    pub fn heard(&self) -> NodeSet {
        self.records.fresh
    }

    /// The entries of the next heartbeat.
    pub fn beat(&mut self) -> Rc<[Entry]> {
        self.counters[self.me] += 1;
        let (counter, echoes) = (self.counters[self.me], self.counters.clone());
        let record = Rc::new(Record { counter, echoes, links: self.graph.into[self.me] });
        self.entries[self.me] = Some(Entry { record, path: Path::starting_at(self.me) });
        self.entries.iter().filter_map(|(_, entry)| entry.clone()).collect()
    }

    pub fn on_heartbeat(&mut self, cx: &mut Context<impl Message>, q: NodeId, entries: &[Entry]) {
        let me = self.me;
        cx.at(Line::OnHeartbeat);
        self.links.feel(q, cx.now());
        let own = &mut self.graph.into[me];
        own.live.set(q, !own.down.contains(q));
        own.silent.remove(q);
        cx.at(Line::Keep);
        for Entry { record, path } in entries {
            let r = path.origin();
            // A node already on the path has this counter, so paths never loop.
            if record.counter <= self.counters[r] {
                continue;
            }
            self.counters[r] = record.counter;
            self.entries[r] = Some(Entry { record: record.clone(), path: path.then(me) });
            self.copy_links(r);
            self.hear(r, cx.now());
            if record.echoes[me] > self.echoed[r] {
                self.echoed[r] = record.echoes[me];
                if !self.trusted().contains(r) {
                    cx.at(Line::Trust(r));
                }
                if self.echoes.feel(r, cx.now()) {
                    cx.at(Line::Lengthen(r, self.echoes.timeouts[r]));
                }
            }
        }
    }

    pub fn hear(&mut self, q: NodeId, now: Tick) {
        if !self.heard().contains(q) {
            self.heard_since[q] = now;
            self.newcomers.insert(q);
        }
        self.records.feel(q, now);
    }

    /// Takes the links into `q` from its record, unless this node knows better.
    fn copy_links(&mut self, q: NodeId) {
        let told = self.entries[q].as_ref().map(|entry| entry.record.links).unwrap_or_default();
        let known = if self.severed.contains(q) { self.me.into() } else { NodeSet::EMPTY };
        self.graph.into[q] = told.with_down(known);
    }

    pub fn on_link(&mut self, cx: &mut Context<impl Message>, from: NodeId, to: NodeId, up: bool) {
        cx.at(Line::OnLink(from, to, up.into()));
        if from == self.me {
            self.severed.set(to, !up);
            return self.copy_links(to);
        }
        self.links.reset(from.into(), cx.now());
        let own = &mut self.graph.into[to];
        *own = own.with_down(from.into());
        own.down.set(from, !up);
    }

    /// Runs each period.
    pub fn check(&mut self, cx: &mut Context<impl Message>) {
        let now = cx.now();
        self.newcomers = self.newcomers - self.trusted();
        let own = &mut self.graph.into[self.me];
        for q in self.incoming - own.silent - own.down {
            if self.links.overdue(q, now, 0) {
                cx.at(Line::Silence(q));
                self.links.expire(q);
                own.live.remove(q);
                own.silent.insert(q);
            }
        }
        for q in self.trusted().filter(|q| self.echoes.overdue(q, now, 0)) {
            // A detour delays the echo without ending it.
            let hops = self.graph.round_trip(self.me, q).unwrap_or(0);
            if self.echoes.overdue(q, now, self.slack(hops)) {
                self.suspect(cx, q);
            }
        }
        for q in self.heard() {
            let slack = self.slack(self.entries[q].as_ref().map_or(0, |e| 2 * e.path.hops()));
            if self.records.overdue(q, now, slack) {
                self.records.expire(q);
            }
            if now - self.heard_since[q] > self.records.timeouts[q].saturating_add(slack) {
                self.newcomers.remove(q);
            }
        }
    }

    /// The time for a round trip of `hops`, beyond that of a neighbour.
    fn slack(&self, hops: u32) -> Tick {
        hops.saturating_sub(2) * self.hop_time
    }

    fn suspect(&mut self, cx: &mut Context<impl Message>, q: NodeId) {
        let silence = self.echoes.silence(q, cx.now());
        cx.at(Line::Suspect(q, silence));
        self.echoes.expire(q);
        self.outdate(q);
        // Records that stopped with the echo are no sign of a one-way path.
        if self.records.silence(q, cx.now()) > silence / 2 {
            self.records.expire(q);
        }
    }

    /// Old records of `q` may still be going round. Only the echo of a later
    /// heartbeat shows that it is back.
    fn outdate(&mut self, q: NodeId) {
        self.echoed[q] = self.counters[self.me];
    }

    /// Stops trusting the peers to which the graph leaves no way there and back.
    pub fn prune(&mut self, absent: NodeSet, now: Tick) {
        self.graph.present = (self.others | self.me.into()) - absent;
        let beyond = self.others - self.graph.circle(self.me);
        (beyond & self.trusted()).iter().for_each(|q| self.outdate(q));
        self.echoes.reset(beyond, now);
        self.records.reset(absent, now);
        self.links.pardon(absent);
    }

    /// What fell silent while the node was away says nothing of the others.
    pub fn start_afresh(&mut self, now: Tick) {
        for pulses in [&mut self.echoes, &mut self.records, &mut self.links] {
            pulses.reset(self.others, now);
        }
        self.others.iter().for_each(|q| self.outdate(q));
        let own = &mut self.graph.into[self.me];
        *own = Inlinks::default().with_down(own.down);
    }

    pub fn variables(&self) -> Variables {
        let held = self.entries.iter().filter(|(q, _)| self.heard().contains(*q));
        let paths = held.filter_map(|(q, entry)| Some((q, entry.as_ref()?.path.datum())));
        let own = fields![
            trusted = self.trusted(),
            timeout = Datum::by_node(self.others, |q| self.echoes.timeouts[q]),
            paths = Datum::ByNode(paths.collect()),
        ];
        [own, self.graph.variables()].concat()
    }
}
