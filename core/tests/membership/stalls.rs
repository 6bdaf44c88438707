//! What is said of a node that is held up.

use hearsay_core::Scenario;
use hearsay_core::scenario::topology::Shape::{self, Chain, Complete};

use crate::shaped;
use crate::support::stalls_at;

fn four(shape: Shape, events: &str) -> Scenario {
    shaped("membership", shape, 4, &format!("until = 2000\nevent = [{events}]"))
}

#[test]
fn a_crashed_member_stays_until_the_detector_gives_up() {
    let crash = four(Complete, "{ at = 1000, crash = 3 }");
    let said = |p| format!("p{p} waits for its detector to give up on p3; p3 has crashed.");
    assert_eq!(stalls_at(&crash, [999, 1100, 1999]), [vec![], [1, 2, 4].map(said).into(), vec![]]);
}

#[test]
fn a_round_waits_for_a_crashed_node_while_messages_to_it_are_resent() {
    let chain = four(Chain, "{ at = 1000, disconnect = 1 }, { at = 1000, crash = 4 }");
    for said in stalls_at(&chain, 1070..1190) {
        assert_eq!(said[0], "p2 waits for p4 to enter round 2; p4 has crashed.");
    }
}

#[test]
fn a_node_some_hops_away_is_not_cut_off() {
    for protocol in ["partition-detector", "membership"] {
        for shape in Shape::ALL {
            let said = stalls_at(&shaped(protocol, shape, 5, "until = 800"), 1..800).concat();
            assert_eq!(said, [""; 0], "{protocol}, {shape:?}");
        }
    }
}

#[test]
fn a_node_behind_a_crashed_relay_is_cut_off() {
    let chain = four(Chain, "{ at = 1000, disconnect = 1 }, { at = 1000, crash = 3 }");
    assert_eq!(
        stalls_at(&chain, [1100])[0][0],
        "p2 waits for p3 and p4 to enter round 2; p3 has crashed, and p4 is cut off."
    );
}
