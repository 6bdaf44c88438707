//! Defines a protocol outside the crate, and checks it with and without a fault.
//! Each node floods the largest value that it has seen, and decides at a deadline.

use hearsay_core::properties::{Claim, Rule, Tense, assumptions, consensus};
use hearsay_core::sim::{
    Belief, Boot, Context, Monitor, NodeId, NodeSet, Param, Protocol, ProtocolInfo, Report, Setup,
    Tick, Timer, Value, Variables, Verdict,
};
use hearsay_core::{Scenario, fields, listing, messages};

pub const INFO: ProtocolInfo = ProtocolInfo {
    params: &[&[DEADLINE]],
    listings: |_| vec![&LISTING],
    uses_values: true,
    ..ProtocolInfo::of::<Largest>("largest")
};

const DEADLINE: Param =
    Param::span("deadline", |setup| i64::from(setup.nodes) * i64::from(setup.network.delay.most));

listing! { "largest";
    Start = "send BEST(own value) to each neighbour";
    OnBest routine = "upon BEST(v):";
    Adopt(value: Value) = "  if v > best: best ← v; pass it on";
    Decide(value: Value) = "at the deadline: decide best";
}

messages! {
    Best { value: Value } = "BEST";
}

#[derive(Clone)]
pub struct Largest {
    neighbours: NodeSet,
    deadline: Tick,
    best: Value,
}

impl Protocol for Largest {
    type Message = Message;

    fn new(boot: &Boot) -> Self {
        let deadline = boot.params.ticks(DEADLINE);
        Self { neighbours: boot.neighbours, deadline, best: boot.value }
    }

    fn on_start(&mut self, cx: &mut Context<Message>) {
        cx.at(Line::Start);
        cx.send(self.neighbours, Message::Best { value: self.best });
        cx.set_timer(Timer::named("deadline"), self.deadline);
    }

    fn on_message(&mut self, cx: &mut Context<Message>, from: NodeId, message: Message) {
        let Message::Best { value } = message;
        cx.at(Line::OnBest);
        if value > self.best {
            cx.at(Line::Adopt(value));
            self.best = value;
            cx.send(self.neighbours.without(from), message);
        }
    }

    fn on_timer(&mut self, cx: &mut Context<Message>, _: Timer) {
        cx.at(Line::Decide(self.best));
        cx.report(Report::Decided(self.best));
    }

    fn monitors(_: &Setup) -> Vec<Box<dyn Monitor>> {
        [SAME_LARGEST, consensus::VALIDITY, assumptions::NO_PARTITION].map(Rule::boxed).into()
    }

    fn variables(&self) -> Variables {
        fields![best = self.best]
    }

    fn output(&self, belief: &Belief) -> Variables {
        belief.decision_output()
    }
}

// A monitor belongs in `core/src/properties`, apart from the code that it judges.
const SAME_LARGEST: Rule = Claim::property("same-largest", Tense::Always)
    .unless(|world| consensus::disagreement(world, world.everyone));

fn main() -> Result<(), hearsay_core::scenario::Problem> {
    // `parse_among` runs a protocol that is not in the registry.
    let line = "protocol = 'largest'\nnodes = 3\nnetwork.links = [[1, 2], [2, 3]]\n";
    let outcome = Scenario::parse_among(line, &[&INFO])?.run();
    assert_eq!(outcome.nodes[0].output.get("decision"), Some(&30.into()));
    assert!(!outcome.violated());

    let cut = format!("{line}event = [{{ at = 0, cut = [2, 3] }}]");
    let outcome = Scenario::parse_among(&cut, &[&INFO])?.run();
    assert_eq!(outcome.verdict("same-largest"), Some(Verdict::Violated));
    assert_eq!(outcome.verdict("no-partition"), Some(Verdict::Broken));
    println!("with the link cut: {:?}", outcome.verdict("same-largest"));
    Ok(())
}

#[test]
fn the_example_runs() {
    main().unwrap();
}
