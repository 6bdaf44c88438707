//! A toy protocol that does as it is told and reports all that happens to it.

use hearsay_core::sim::{
    Abilities, Belief, Boot, Command, Context, Domain, Monitor, NodeId, NodeSet, Param, Params,
    Protocol, ProtocolInfo, Report, Resource, Setup, Signal, Timer, Variables,
};
use hearsay_core::{Scenario, fields, messages};

use crate::support::log;

const X: Param = Param { name: "x", domain: Domain::Range(0, 99), default: |_| 0 };
const TIMES: Param = Param { name: "times", domain: Domain::Range(1, 1000), default: |_| 1 };
const TO: Param = Param { name: "to", domain: Domain::Nodes, default: |_| 0 };
const AFTER: Param = Param::span("after", |_| 10);

const fn command(verb: &'static str, options: &'static [Param]) -> Command {
    Command { verb, subject: None, options }
}

const INFO: ProtocolInfo = ProtocolInfo {
    abilities: Abilities {
        recovery: true,
        forced_suspicions: true,
        link_reports: true,
        corruptible: &[X],
        commands: &[
            command("say", &[TIMES, TO]),
            command("alarm", &[AFTER]),
            command("show", &[]),
            command("flood", &[]),
            command("spin", &[]),
        ],
    },
    ..ProtocolInfo::of::<Probe>("probe")
};

messages! {
    Note { n: u32 } = "NOTE";
    Bye = "BYE";
    Flood = "FLOOD";
    Spin = "SPIN";
}

#[derive(Clone)]
struct Probe {
    others: NodeSet,
    /// In stable storage.
    said: u32,
    x: i64,
}

fn tell(cx: &mut Context<Message>, what: String) {
    cx.report(Report::Fact { topic: "probe", data: [what.into()].into() });
}

impl Protocol for Probe {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        Self { others: boot.others(), said: 0, x: 0 }
    }

    fn restore(&mut self, crashed: &Self) {
        self.said = crashed.said;
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        if cx.now() > 0 {
            tell(cx, "starts".into());
        }
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        match message {
            Message::Note { n } => tell(cx, format!("gets {n} from {from}")),
            Message::Bye => tell(cx, format!("gets bye from {from}")),
            Message::Flood => cx.send(self.others, message),
            Message::Spin => cx.send(from, message),
        }
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, _: Timer) {
        tell(cx, "rings".into());
    }

    fn on_signal(&mut self, cx: &mut Context<Message>, signal: Signal) {
        match signal {
            Signal::Leave => cx.send(self.others, Message::Bye),
            Signal::Return => tell(cx, "returns".into()),
            Signal::Link { from, to, up } => tell(cx, format!("{from}>{to} up={up}")),
            Signal::Suspect { peer, forced } => tell(cx, format!("suspects {peer}={forced}")),
        }
    }

    fn on_corrupt(&mut self, cx: &mut Context<Message>, set: Option<&Params>) {
        self.x = set.map_or_else(|| cx.draw(100, 999).into(), |set| set.get(X));
        if let (None, Some(from)) = (set, self.others.first()) {
            cx.plant(from, Message::Note { n: 999 });
        }
    }

    fn on_command(&mut self, cx: &mut Context<Message>, verb: &str, arguments: &Params) {
        match verb {
            "say" => {
                let to = Some(arguments.nodes(TO)).filter(|to| !to.is_empty());
                for _ in 0..arguments.get(TIMES) {
                    self.said += 1;
                    cx.send(to.unwrap_or(self.others), Message::Note { n: self.said });
                }
            }
            "alarm" => cx.set_timer(Timer::named("alarm"), arguments.ticks(AFTER)),
            "show" => {
                let level = cx.level(Resource::Signal);
                tell(cx, format!("said={} x={} level={level}", self.said, self.x));
            }
            "flood" => cx.send(self.others, Message::Flood),
            _ => cx.send(cx.me(), Message::Spin),
        }
    }

    fn monitors(_: &Setup) -> Vec<Box<dyn Monitor>> {
        Vec::new()
    }

    fn variables(&self) -> Variables {
        fields![said = self.said, x = self.x]
    }

    fn output(&self, _: &Belief) -> Variables {
        self.variables()
    }
}

/// `network` has entries separated by semicolons. An event starts with its
/// tick, as in `"5: crash = 2"`. Delays are 10 unless `network` sets them.
pub fn probe(nodes: u16, network: &str, events: &[&str]) -> Scenario {
    let mut network: Vec<_> = network.split_terminator(';').collect();
    network
        .extend((!network.iter().any(|entry| entry.starts_with("delay"))).then_some("delay = 10"));
    let events = events.iter().map(|event| format!("{{ at = {} }}", event.replacen(':', ",", 1)));
    let source = format!(
        "protocol = 'probe'\nnodes = {nodes}\nnetwork = {{ {} }}\nevent = [{}]",
        network.join(","),
        events.collect::<Vec<_>>().join(",\n"),
    );
    let read = |text: &str| {
        Scenario::parse_among(text, &[&INFO]).unwrap_or_else(|p| panic!("{p}\n{text}"))
    };
    let scenario = read(&source);
    assert_eq!(read(&scenario.to_toml()), scenario);
    scenario
}

/// What the nodes reported, as `"10 p2 gets 1 from p1"`.
pub fn told(scenario: &Scenario) -> Vec<String> {
    let facts = log(scenario).into_iter().filter_map(|logged| match logged.report {
        Report::Fact { data, .. } => Some(format!("{} {} {}", logged.tick, logged.node, data[0])),
        _ => None,
    });
    facts.collect()
}
