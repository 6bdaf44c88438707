//! Delporte-Gallet, Devismes and Fauconnier's leader election (Algorithm 1):
//! robust, self-stabilising and communication-efficient.
//!
//! Only a node that takes itself for the leader sends. Rival claimants yield to
//! the smaller, followers adopt whoever they hear, and a long silence turns a
//! follower into a claimant. No variable needs a first value.

use crate::properties::election::{self, Pace};
use crate::sim::{
    Abilities, Belief, Boot, Command, Context, Domain, Monitor, NodeId, NodeSet, Opinion, Param,
    Params, PerNode, Protocol, ProtocolInfo, Refusal, Report, Setup, Tick, Timer, Variables,
    limits,
};
use crate::text::Text;
use crate::{fields, listing, messages, text};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: &["repaired", "short-timeout"],
    params: &[&[K, DELTA]],
    listings: |_| vec![&LISTING],
    reliable_links: false,
    delay_bound: Some(DELTA),
    // Twice what the slowest starts take.
    until: |setup| {
        let settling = pace(&setup.params).period.saturating_mul(30);
        setup.last_event().saturating_add(settling).max(5000)
    },
    abilities: Abilities {
        corruptible: &[LEADER, SEND_TIMER, RECEIVE_TIMER],
        commands: &[JUNK],
        ..Abilities::NONE
    },
    pictures: &["links-in-use", "beliefs", "traffic"],
    check,
    ..ProtocolInfo::of::<Election>("election")
};

const MOST_K: i64 = 100;
const MOST_PERIOD: i64 = MOST_K * limits::SPAN as i64;

pub const K: Param = Param { name: "k", domain: Domain::Range(1, MOST_K), default: |_| 2 };
pub const DELTA: Param = Param::span("delta", |setup| setup.network.delay.most.into());

const fn variable(name: &'static str, most: i64) -> Param {
    Param { name, domain: Domain::Range(0, most), default: |_| 0 }
}

pub const LEADER: Param = variable("leader", u16::MAX as i64);
pub const SEND_TIMER: Param = variable("send_timer", MOST_PERIOD);
pub const RECEIVE_TIMER: Param = variable("receive_timer", 8 * MOST_PERIOD);

const FROM: Param = Param {
    name: "from",
    domain: Domain::Nodes,
    default: |setup| NodeSet::all(setup.nodes).bits() as i64,
};
const JUNK: Command = Command { verb: "junk", subject: None, options: &[FROM] };

fn check(setup: &Setup) -> Result<(), Refusal> {
    let (most, delta) = (setup.network.delay.most, setup.params.ticks(DELTA));
    if most > delta {
        return Err((vec![DELTA], text!("election-beyond-delta", most = most, delta = delta)));
    }
    Ok(())
}

pub fn pace(params: &Params) -> Pace {
    Pace { period: params.ticks(K) * params.ticks(DELTA), delta: params.ticks(DELTA) }
}

/// The longest silence that a follower bears.
pub fn timeout(params: &Params, variant: &str) -> Tick {
    // One period leaves no room for a message that is slower than the last.
    pace(params).period * if variant == "short-timeout" { 1 } else { 8 }
}

listing! { "election";
    OnAlive routine = "upon ALIVE from q:";
    Adopt(q: NodeId) = "  if leader ≠ p or q < p: leader ← q";
    Insist(q: NodeId) = "  else: stay leader";
    Reset routine = "  receive_timer ← 0";
    Pass routine = "every tick: add 1 to both timers";
    SendDue routine = "  if send_timer ≥ kδ: send_timer ← 0";
    Send = "    if leader = p: send ALIVE to the others";
    Expire routine = "  if receive_timer > 8kδ: receive_timer ← 0",
        "short-timeout" => "  if receive_timer > kδ: receive_timer ← 0";
    Claim(leader: u16) = "    if leader ≠ p: leader ← p";
}

messages! {
    Alive = "ALIVE";
}

const PASS: Timer = Timer::named("pass");

#[derive(Clone)]
pub struct Election {
    me: NodeId,
    others: NodeSet,
    period: Tick,
    timeout: Tick,
    /// The listing's `Elu`: any number, perhaps that of no node.
    leader: u16,
    send_timer: Tick,
    receive_timer: Tick,
    /// For the monitors; the algorithm does not read it.
    received: PerNode<u32>,
}

impl Election {
    fn leads(&self) -> bool {
        self.leader == self.me.0
    }

    fn follow(&mut self, cx: &mut Context<Message>, leader: u16) {
        self.leader = leader;
        cx.report(election::follows(leader));
    }

    fn scramble(&mut self, cx: &mut Context<Message>) {
        // From 0 to two more than there are nodes, so that some do not exist.
        self.leader = cx.draw(0, self.others.len() + 3) as u16;
        self.send_timer = cx.draw(0, self.period);
        self.receive_timer = cx.draw(0, self.timeout);
        for from in self.others {
            // Half the channels stay empty; the others get one or two.
            for _ in 1..cx.draw(0, 3) {
                cx.plant(from, Message::Alive);
            }
        }
    }
}

impl Protocol for Election {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self {
            me: boot.me,
            others: boot.others(),
            period: pace(boot.params).period,
            timeout: timeout(boot.params, boot.variant),
            leader: boot.me.0,
            send_timer: 0,
            receive_timer: 0,
            received: PerNode::new(boot.nodes, 0),
        }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        self.follow(cx, self.leader);
        self.on_timer(cx, PASS);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, _: Message) {
        cx.at(Line::OnAlive);
        self.received[from] += 1;
        cx.report(Report::Counter { peer: from, count: self.received[from] });
        // A follower trusts any claimant; a claimant yields only to a smaller one.
        if self.leads() && from > self.me {
            cx.at(Line::Insist(from));
        } else if self.leader != from.0 {
            cx.at(Line::Adopt(from));
            self.follow(cx, from.0);
        }
        cx.at(Line::Reset);
        self.receive_timer = 0;
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, _: Timer) {
        cx.at(Line::Pass);
        self.send_timer += 1;
        if self.send_timer >= self.period {
            cx.at(Line::SendDue);
            if self.leads() {
                cx.at(Line::Send);
                cx.report(election::announces());
                cx.send(self.others, Message::Alive);
            }
            self.send_timer = 0;
        }
        self.receive_timer += 1;
        if self.receive_timer > self.timeout {
            cx.at(Line::Expire);
            if !self.leads() {
                cx.at(Line::Claim(self.leader));
                self.follow(cx, self.me.0);
            }
            self.receive_timer = 0;
        }
        cx.set_timer(PASS, 1);
    }

    fn on_corrupt(&mut self, cx: &mut Context<Message>, set: Option<&Params>) {
        match set {
            None => self.scramble(cx),
            Some(set) => {
                let value = |param, old: Tick| set.find(param).map_or(old, |new| new as Tick);
                self.leader = value(LEADER, self.leader.into()) as u16;
                self.send_timer = value(SEND_TIMER, self.send_timer);
                self.receive_timer = value(RECEIVE_TIMER, self.receive_timer);
            }
        }
        self.follow(cx, self.leader);
    }

    fn on_command(&mut self, cx: &mut Context<Message>, _: &str, arguments: &Params) {
        for from in arguments.nodes(FROM) & self.others {
            cx.plant(from, Message::Alive);
        }
    }

    fn monitors(setup: &Setup) -> Vec<Box<dyn Monitor>> {
        election::monitors(setup.nodes, pace(&setup.params))
    }

    fn variables(&self) -> Variables {
        fields![
            leader = self.leader,
            send_timer = self.send_timer,
            receive_timer = self.receive_timer
        ]
    }

    fn output(&self, _: &Belief) -> Variables {
        fields![leader = self.leader]
    }

    fn opinion(&self, peer: NodeId) -> Option<Opinion> {
        (self.leader == peer.0).then_some(Opinion::Up)
    }

    fn caption(&self) -> Option<Text> {
        Some(text!("election-caption", leads = u8::from(self.leads()), leader = self.leader))
    }
}
