//! Edits of the topology keep a scenario valid.

use hearsay_core::scenario::topology::Shape;
use hearsay_core::sim::{LinkChoice, NodeId, Stream};
use hearsay_core::{Scenario, protocols};

use crate::support::{Fault, Mix, Tally, built_in, catalogues, defaults, ensure, parse};

fn link(from: u16, to: u16) -> LinkChoice {
    LinkChoice::both_ways(NodeId(from), NodeId(to))
}

fn links(scenario: &Scenario) -> Option<Vec<[u16; 2]>> {
    let links = scenario.setup.network.links.as_ref()?;
    Some(links.iter().map(|link| link.map(|node| node.0)).collect())
}

#[test]
fn the_five_shapes() {
    let expected = [
        Some(vec![[1, 2], [2, 3], [3, 4], [4, 5]]),
        Some(vec![[1, 2], [1, 5], [2, 3], [3, 4], [4, 5]]),
        Some(vec![[1, 2], [1, 3], [1, 4], [1, 5]]),
        Some(vec![[1, 2], [1, 3], [2, 3], [3, 4], [4, 5]]),
        None,
    ];
    let mut scenario = defaults("heartbeat", 5);
    for (shape, expected) in Shape::ALL.into_iter().zip(expected) {
        scenario.set_shape(shape).unwrap();
        assert_eq!(links(&scenario), expected);
        assert!(Shape::ALL.into_iter().all(|other| scenario.has_shape(other) == (other == shape)));
        assert!(catalogues().iter().all(|words| words.try_say(&shape.title()).is_some()));

        let (mut grown, mut direct) = (scenario.clone(), defaults("heartbeat", 6));
        grown.add_node().and(direct.set_shape(shape)).unwrap();
        assert_eq!(grown, direct);
    }
}

#[test]
fn removing_a_node_renumbers_all_that_names_the_others() {
    let mut scenario = parse(
        "protocol = 'membership'\nvalues = [5, 6, 7, 8]\nparams.period = 33
        positions = [[1, 1], [2, 2], [3, 3], [4, 4]]
        network = { links = [[1, 2], [3, 4]], one_way_links = [[4, 1]] }
        event = [{ at = 1, crash = 2 }, { at = 2, crash = 4 }, { at = 3, cut = [1, 2] },
            { at = 4, cut = [3, 4] }, { at = 5, partition = [[1, 2], [3, 4]] },
            { at = 6, partition = [[2], [1, 3]] }, { at = 7, dictate = 3, failed = [2, 4] },
            { at = 8, drop = 'VIEW 4>1 #1' }, { at = 9, suspect = [1, 2] }]",
    );
    scenario.remove_node(NodeId(2)).unwrap();
    let expected = parse(
        "protocol = 'membership'\nvalues = [5, 7, 8]\nparams.period = 33
        positions = [[1, 1], [3, 3], [4, 4]]
        network = { links = [[2, 3]], one_way_links = [[3, 1]] }
        event = [{ at = 2, crash = 3 }, { at = 4, cut = [2, 3] },
            { at = 5, partition = [[1], [2, 3]] }, { at = 7, dictate = 2, failed = [3] },
            { at = 8, drop = 'VIEW 3>1 #1' }]",
    );
    assert_eq!(scenario.to_toml(), expected.to_toml());
}

#[test]
fn a_link_comes_and_goes_one_direction_at_a_time() {
    let mut scenario = defaults("membership", 3);
    scenario.remove_link(LinkChoice { one_way: true, ..link(1, 3) }).unwrap();
    assert_eq!(links(&scenario), Some(vec![[1, 2], [2, 3]]));
    assert_eq!(scenario.setup.network.one_way_links, [[NodeId(3), NodeId(1)]]);
    scenario.add_link(link(1, 3)).unwrap();
    assert_eq!(scenario, defaults("membership", 3));
}

#[test]
fn a_new_node_joins_the_last_ones_side_and_finds_a_free_place() {
    let mut scenario = built_in("lost-node");
    scenario.positions = vec![[100, 100], [900, 100], [100, 900]];
    scenario.remove_link(link(1, 2)).and(scenario.add_node()).unwrap();
    assert_eq!(links(&scenario), Some(vec![[1, 3], [2, 3], [3, 4]]));
    assert_eq!(scenario.positions[3], [900, 900]);
    assert!(scenario.to_toml().contains("partition = [[1, 2], [3, 4]]"));
}

#[test]
fn impossible_edits_are_refused_and_change_nothing() {
    let (mut one, mut full) = (defaults("membership", 1), defaults("membership", 32));
    for (refused, cause) in [
        (one.add_link(link(1, 9)), "there is no node 9"),
        (one.remove_link(link(0, 1)), "there is no node 0"),
        (one.add_link(link(1, 1)), "cannot join p1 to itself"),
        (one.remove_node(NodeId(2)), "there is no node 2"),
        (one.remove_node(NodeId(1)), "the last node"),
        (full.add_node(), "at most 32 nodes"),
    ] {
        let why = refused.unwrap_err();
        assert!(why.to_string().contains(cause), "{why}");
        assert!(catalogues().iter().all(|words| words.try_say(&why).is_some()));
    }
    assert_eq!((one, full), (defaults("membership", 1), defaults("membership", 32)));
}

#[test]
fn random_edits_leave_a_file_that_reads_back_and_runs() {
    let mix = Mix { faults: Fault::ALL, most_faults: 10, until: 300, ..Mix::USUAL };
    let mut tally = Tally::default();
    let linked = protocols::all().filter(|protocol| !protocol.id.starts_with("radio"));
    for (protocol, seed) in linked.flat_map(|protocol| (0..8).map(move |seed| (protocol, seed))) {
        let (mut scenario, mut stream) = (mix.scenario(protocol.id, seed), Stream::new(seed));
        // The mix knows no protocol's own limits.
        if Scenario::parse(&scenario.to_toml()).is_err() {
            continue;
        }
        for _ in 0..8 {
            let (nodes, events) = (scenario.setup.nodes.into(), scenario.setup.events.len());
            let [from, to] = [(); 2].map(|()| NodeId(stream.between(1, nodes) as u16));
            let link = LinkChoice { from, to, one_way: stream.percent(50) };
            let edited = match stream.between(0, 4) {
                0 => scenario.set_shape(stream.pick(&Shape::ALL)),
                1 => scenario.add_node(),
                2 => scenario.remove_node(from),
                3 => scenario.add_link(link),
                _ => scenario.remove_link(link),
            };
            tally.note("an edit", edited.is_ok());
            tally.note("an event dropped", scenario.setup.events.len() < events);
            ensure(&scenario, parse(&scenario.to_toml()) == scenario, "it reads back changed");
        }
        scenario.run();
    }
    tally.assert_each_at_least(30);
}
