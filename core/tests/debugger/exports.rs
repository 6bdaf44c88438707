//! Drawings and logs, read back as their readers would.

use std::collections::BTreeMap;

use hearsay_core::export::diagram::{Diagram, Framing, Pick};
use hearsay_core::export::geometry::point;
use hearsay_core::export::{Drawing, Format, MOST_ARROWS, Request, export};
use hearsay_core::history::History;
use hearsay_core::scenario::BUILT_IN;
use hearsay_core::sim::NodeId;
use hearsay_core::{Scenario, protocols};

use crate::causality::happened_before;
use crate::recorded;
use crate::support::{built_in, catalogues, parse};

const NASTY: &str = "<b>&amp; ]]> \"q\" 'a' \\input{x} 50% $a_b^c$ #1 ~ é 漢 \u{1}\n^^5c";

fn made(scenario: &Scenario, request: &Request) -> Result<String, String> {
    export(&mut History::new(scenario.clone()), request, &catalogues()[0])
        .map_err(|why| why.to_string())
}

fn whole(scenario: &Scenario, format: Format) -> String {
    made(scenario, &Request::whole(format)).unwrap()
}

/// Each event's host and clock, read as ShiViz reads them.
fn read_shiviz(log: &str) -> Vec<(String, BTreeMap<String, u32>)> {
    let mut lines = log.lines();
    assert_eq!(lines.next(), Some(r"(?<host>\S*) (?<clock>{.*})\n(?<event>.*)"));
    assert_eq!(lines.next(), Some(""));
    let mut counts: BTreeMap<String, u32> = BTreeMap::new();
    let mut events = Vec::new();
    while let Some(head) = lines.next() {
        let (host, clock) = head.split_once(' ').unwrap();
        let clock: BTreeMap<String, u32> = serde_json::from_str(clock).unwrap();
        *counts.entry(host.into()).or_default() += 1;
        assert_eq!(clock[host], counts[host], "a host counts 1, 2, 3");
        assert!(clock.iter().all(|(other, count)| count <= &counts[other]));
        assert!(lines.next().is_some_and(|text| !text.is_empty() && !text.contains(['{', '⟦'])));
        events.push((host.to_owned(), clock));
    }
    events
}

/// One scenario of each protocol, cut to a length that is quick to put into words.
fn samples() -> impl Iterator<Item = Scenario> {
    protocols::all().map(|protocol| {
        let mut scenario =
            BUILT_IN.iter().map(|it| it.scenario()).find(|it| it.protocol == protocol).unwrap();
        scenario.setup.until = History::new(scenario.clone()).at_step(400).tick + 1;
        scenario
    })
}

#[test]
fn shiviz_clocks_are_those_of_happened_before() {
    for scenario in samples() {
        let (events, pasts) =
            (read_shiviz(&whole(&scenario, Format::ShiViz)), happened_before(&scenario));
        assert_eq!(events.len() as u32, scenario.run().events);
        for ((host, clock), (node, past)) in events.iter().zip(&pasts).filter(|it| it.1.0.is_some())
        {
            let mut expected = BTreeMap::new();
            for step in past {
                *expected.entry(pasts[*step as usize - 1].0.unwrap().to_string()).or_default() += 1;
            }
            assert_eq!(
                (host, clock),
                (&node.unwrap().to_string(), &expected),
                "{}",
                scenario.protocol.id
            );
        }
    }
}

#[test]
fn a_shiviz_range_starts_its_clocks_afresh() {
    let request = Request { from: 200, to: 1100, ..Request::whole(Format::ShiViz) };
    let events = read_shiviz(&made(&built_in("partition-heals"), &request).unwrap());
    assert!(events.iter().any(|it| it.0 == "network") && events.iter().any(|it| it.1.len() > 3));
}

#[test]
fn json_lines_has_one_object_for_each_event() {
    for scenario in samples() {
        let log = whole(&scenario, Format::JsonLines);
        let records: Vec<serde_json::Value> =
            log.lines().map(|it| serde_json::from_str(it).unwrap()).collect();
        assert_eq!(records.len() as u32, scenario.run().events);
        for (step, record) in (1..).zip(&records) {
            assert_eq!(record["step"], step);
            if record["cause"] == "delivery" && scenario.protocol.id != "election" {
                let sender = &records[record["sent_in"][0].as_u64().unwrap() as usize - 1];
                assert_eq!(sender["node"], record["message"]["from"]);
            }
        }
    }
}

#[test]
fn every_svg_is_well_formed_and_its_title_stays_text() {
    for mut scenario in samples() {
        (scenario.wording.title, scenario.translations) = (NASTY.into(), Vec::new());
        for drawing in [Drawing::Diagram, Drawing::Stage, Drawing::Levels, Drawing::Traffic] {
            let svg = match made(&scenario, &Request::whole(Format::Svg(drawing))) {
                Err(why) if drawing == Drawing::Levels && why.contains("no levels") => continue,
                other => other.unwrap(),
            };
            let document = roxmltree::Document::parse(&svg).unwrap();
            let title = document.descendants().find(|it| it.has_tag_name("title")).unwrap();
            assert_eq!(title.text().unwrap(), NASTY.replace(char::is_control, " "));
            assert!(document.descendants().any(|it| it.has_tag_name("path")));
            assert!(!svg.contains("NaN") && !svg.contains('⟦'));
        }
    }
}

#[test]
fn a_title_stays_text_in_tikz() {
    let mut scenario = built_in("five-agree");
    scenario.wording.title = NASTY.into();
    let tex = whole(&scenario, Format::Tikz);
    let expected = r"\textless{}b\textgreater{}\&amp; ]]\textgreater{} ''q'' 'a' \textbackslash{}input\{x\} 50\% \$a\_b\textasciicircum{}c\$ \#1 \textasciitilde{} é {?}   \textasciicircum{}\textasciicircum{}5c}";
    assert!(tex.contains(expected), "{}", tex.lines().find(|it| it.contains("textless")).unwrap());
    assert!(tex.contains("{ESTIMATE}") && tex.ends_with("\\end{document}\n"));
}

#[test]
fn an_export_that_is_too_large_names_a_range_that_fits() {
    let long = parse("protocol = 'heartbeat'\nnodes = 16\nuntil = 100000000");
    let refusal = made(&long, &Request::whole(Format::JsonLines)).unwrap_err();
    assert!(
        refusal.contains("more than 200000 events; choose a time range, such as ticks 0 to "),
        "{refusal}"
    );
    let busy = parse("protocol = 'consensus-strong'\nnodes = 20");
    let refusal = made(&busy, &Request::whole(Format::Tikz)).unwrap_err();
    let to = refusal.rsplit(' ').next().unwrap().parse().unwrap();
    assert!(made(&busy, &Request { to, ..Request::whole(Format::Tikz) }).is_ok(), "{refusal}");
    assert!(
        made(&busy, &Request { from: 9, to: 3, ..Request::whole(Format::Tikz) })
            .unwrap_err()
            .contains("is empty")
    );
}

fn framing(from: f64, span: f64, lanes: u16) -> Framing {
    Framing { from, span, first: NodeId(1), lanes, size: point(600.0, 200.0), hidden: [].into() }
}

#[test]
fn a_diagram_of_a_million_events_stays_small_at_every_zoom() {
    let history = recorded(parse(
        "protocol = 'heartbeat'\nnodes = 16\nuntil = 200000\n[[event]]\nat = 199000\ncrash = 3",
    ));
    assert!(history.steps().len() > 1_000_000);
    for (from, span, arrows) in [(0.0, 200_000.0, false), (150_000.0, 40.0, true)] {
        let diagram = Diagram::draw(&history, &framing(from, span, 16), &catalogues()[0]);
        let outlines: usize = diagram.figure.strokes.iter().map(|it| it.outlines.len()).sum();
        assert!(outlines < MOST_ARROWS && diagram.arrows.is_empty() != arrows, "{outlines}");
    }
}

#[test]
fn a_click_picks_the_event_or_the_message_under_it_unless_that_is_hidden() {
    let (history, words) = (recorded(built_in("five-agree")), &catalogues()[0]);
    let shown = Framing { hidden: ["HEARTBEAT"].into(), ..framing(0.0, 400.0, 5) };
    let diagram = Diagram::draw(&history, &shown, words);
    assert!(diagram.arrows.len() > 20 && diagram.arrows.iter().all(|it| it.1.kind != "HEARTBEAT"));
    let ([from, to], name) = diagram.arrows[0];
    assert_eq!(diagram.pick(from.toward(to, 0.4)), Some(Pick::Message(name)));
    assert_eq!(diagram.pick(diagram.dots[0].0), Some(Pick::Step(diagram.dots[0].1)));
    assert_eq!(diagram.pick(point(300.0, 198.0)), None);
}
