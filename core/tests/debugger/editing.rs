//! Branches in links, and edits from forms and drags.

use hearsay_core::scenario::{BUILT_IN, Branch, Link, MAX_BRANCHES, MAX_BYTES};
use hearsay_core::sim::{Action, Event, LinkChoice, NodeId, Position, limits};
use hearsay_core::{Scenario, protocols};

use crate::support::{built_in, parse, set_param};

fn branched(count: usize) -> Link {
    let mut link = Link::from(built_in("five-agree"));
    link.branches = Vec::from_iter((0..count).map(|index| {
        let mut scenario = link.scenario.clone();
        scenario.intervene(10 * index as u32, Action::crash(NodeId(2)));
        let name = format!("<{index}> \"a\"\n'''é\\");
        Branch {
            name,
            scenario: (index != 1).then_some(scenario),
            position: Position { step: 9, tick: 4 },
        }
    }));
    link
}

#[test]
fn a_link_carries_its_branches_in_little_room() {
    let link = branched(MAX_BRANCHES);
    assert_eq!(Link::parse(&link.fragment()).unwrap(), link);
    assert!(link.fragment().len() < 2000, "{}", link.fragment().len());
}

#[test]
fn bad_branches_are_refused_with_their_cause() {
    let refusal = |link: Link| Link::parse(&link.fragment()).unwrap_err().to_string();
    assert!(refusal(branched(MAX_BRANCHES + 1)).contains("at most 16 branches"));
    assert!(refusal(branched(1)).contains("damaged"), "none is the one shown");
    let mut link = branched(2);
    link.branches[0].scenario.as_mut().unwrap().setup.until = 0;
    assert!(refusal(link).contains("the branch “<0>"));
    let whole = branched(3).fragment();
    assert!((1..whole.len()).all(|length| Link::parse(&whole[..length]).is_err()));
}

#[test]
fn a_form_changes_one_entry_and_refuses_as_a_file_does() {
    let scenario = built_in("partition-heals");
    let mut expected = scenario.clone();
    expected.setup.network.stabilisation = 70;
    assert_eq!(scenario.with_entry(Some("network"), "stabilisation", "70").unwrap(), expected);
    for (table, key, value, cause) in [
        (None, "until", "0", "from 1 to 100000000"),
        (None, "values", "[1, 2]", "each of the 5 nodes"),
        (None, "seed", "abc", "“abc” is not a value for “seed”"),
        (None, "seed", "1\nnodes = 3", "is not a value"),
        (Some("params"), "low_down", "50", "below low_up"),
    ] {
        let refusal = scenario.with_entry(table, key, value).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}

#[test]
fn every_built_in_can_be_resized_and_moved_to_any_protocol_or_is_refused() {
    let (mut done, mut refused) = (0, 0);
    for scenario in BUILT_IN.iter().map(|it| it.scenario()) {
        assert!(scenario.with_nodes(0).is_err() && scenario.with_nodes(1001).is_err());
        let resized = [2, 9].map(|nodes| scenario.with_nodes(nodes));
        for edited in resized.into_iter().chain(protocols::all().map(|it| Ok(scenario.under(it)))) {
            match edited.and_then(|it: Scenario| it.validate().map(|()| it)) {
                Ok(edited) => done += u32::from(edited.start().step(None).is_ok()),
                Err(_) => refused += 1,
            }
        }
    }
    assert!(done > 10 * refused, "{done} done, {refused} refused");
}

#[test]
fn an_edit_is_refused_exactly_when_the_whole_scenario_is() {
    fn signal(level: u8) -> Action {
        Action::signal(NodeId(1), level)
    }
    fn pad_to(scenario: &mut Scenario, bytes: usize) {
        scenario.wording.title.push('x');
        scenario.wording.title += &"x".repeat(bytes - scenario.to_toml().len());
    }
    type Edit = fn(&mut Scenario);
    let valid = parse(
        "protocol = 'disconnection'
        event = [{ at = 1, crash = 5 }, { at = 2, cut = [1, 2] }, { at = 3, drop = 'GOSSIP 1>2 #1' }]",
    );
    let edits: [(Edit, bool); 12] = [
        (|it| it.intervene(9, signal(100)), true),
        (|it| it.intervene(9, signal(101)), false),
        (|it| it.setup.events[1].action = signal(101), false),
        (
            |it| it.setup.events.insert(0, Event { at: 0, action: Action::Recover(NodeId(1)) }),
            false,
        ),
        (|it| it.setup.events.clear(), true),
        (
            |it| it.setup.events = vec![it.setup.events[0].clone(); limits::SCRIPTED_EVENTS + 1],
            false,
        ),
        (|it| set_param(it, "low_down", 99), false),
        (|it| it.remove_link(LinkChoice::both_ways(NodeId(1), NodeId(2))).unwrap(), true),
        (|it| pad_to(it, MAX_BYTES), true),
        (|it| pad_to(it, MAX_BYTES + 1), false),
        // These leave the events as they are, and make one of them wrong.
        (|it| it.setup.network.links = Some(Vec::new()), false),
        (|it| (it.setup.nodes, _) = (4, it.setup.values.pop()), false),
    ];
    for (index, (edit, sound)) in edits.into_iter().enumerate() {
        let mut edited = valid.clone();
        edit(&mut edited);
        let answer = edited.validate_edit(&valid);
        assert_eq!((answer.is_ok(), &answer), (sound, &edited.validate()), "edit {index}");
    }
}
