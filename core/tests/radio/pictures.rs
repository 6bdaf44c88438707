//! The data behind the waves, the raster and the bits, and stepping through a round.

use hearsay_core::history::History;
use hearsay_core::sim::radio::{Presence, RadioView, RoundView};
use hearsay_core::sim::{Position, Tick};

use crate::support::{built_in, catalogues, defaults, log};
use crate::{PROTOCOLS, rounds, senders};

fn view(history: &mut History, position: Position) -> RadioView {
    history.snapshot(position).radio.expect("a radio run")
}

fn after_round(name: &str, round: Tick) -> RadioView {
    let mut history = History::new(built_in(name));
    let position = history.at_tick(round);
    view(&mut history, position)
}

#[test]
fn the_log_gives_back_each_round_as_the_snapshot_showed_it() {
    for name in ["different-rounds", "holder-crashes", "missed-collision", "false-alarm"] {
        let mut history = History::new(built_in(name));
        history.end();
        for (round, tick) in rounds(&built_in(name)).into_iter().zip(0..) {
            let position = history.at_tick(tick);
            let logged = |step| RoundView::logged(history.log(), step).count() as Tick;
            assert_eq!((logged(position.step - 1), logged(position.step)), (tick, tick + 1));
            assert_eq!(view(&mut history, position).round, Some(round));
        }
    }
}

#[test]
fn a_round_under_way_shows_only_what_has_happened() {
    let mut history = History::new(built_in("collision-speaks"));
    assert_eq!(view(&mut history, Position::default()).round, None);
    let progress = [1, 2, 3, 8].map(|step| {
        let round = view(&mut history, Position { step, tick: 0 }).round.expect("round 0");
        (senders(&round), round.marks.iter().filter(|mark| mark.hearing.is_some()).count())
    });
    assert_eq!(progress, [(1, 0), (2, 0), (2, 1), (2, 6)]);
}

#[test]
fn the_raster_names_phases_and_marks_who_has_left() {
    let short = |round: &RoundView| round.title().attribute("short").to_string();
    let twelve: Vec<_> = rounds(&built_in("bit-by-bit")).iter().map(short).collect();
    assert_eq!(twelve[3..8], ["length > 4", "bit 4 = 1", "bit 3 = 1", "bit 2 = 1", "bit 2 = 0"]);
    let lemma = rounds(&built_in("different-rounds"));
    let names: Vec<_> = lemma[3..].iter().map(short).collect();
    assert_eq!(names, ["ready?", "propose", "veto false", "veto true", "ready?"]);
    assert!(lemma[3].marks[0].decided && lemma[3].marks[2].forced && !lemma[3].marks[2].decided);
    assert_eq!(lemma[4].marks[0].presence, Presence::Halted);
    for round in PROTOCOLS.iter().flat_map(|protocol| rounds(&defaults(protocol, 4))) {
        for text in [round.title(), round.title().attribute("short")] {
            assert!(catalogues().iter().all(|catalogue| catalogue.try_say(&text).is_some()));
        }
    }
}

#[test]
fn contenders_drop_out_as_the_result_is_built() {
    // 0101, 1100, 1001, 0011 and 1011.
    let stages = [
        (3, 0, 4, [None; 5]),
        (4, 8, 3, [Some(4), None, None, Some(4), None]),
        (9, 12, 0, [Some(4), None, Some(3), Some(4), Some(3)]),
    ];
    for (round, max, bit, lost) in stages {
        let view = after_round("bit-by-bit", round);
        let result = view.result.expect("a search");
        assert_eq!((result.max, result.bit, result.length, result.measuring), (max, bit, 4, false));
        assert_eq!(view.contests.iter().map(|contest| contest.lost_at).collect::<Vec<_>>(), lost);
    }
    let again = after_round("holder-crashes", 7).result.expect("a search");
    assert_eq!((again.restarts, again.measuring, again.max), (1, true, 0));
}

#[test]
fn values_are_delivered_largest_first() {
    let view = after_round("three-values", 19);
    assert_eq!(view.delivered, [12, 9]);
    assert_eq!(view.contests.iter().map(|c| c.value).collect::<Vec<_>>(), [5, 0, 0, 0, 5]);
}

#[test]
fn a_crowd_costs_no_more_stops_or_log_entries_for_each_round() {
    let scenario = defaults("radio-maximum", 1000);
    let (mut history, rounds) = (History::new(scenario.clone()), rounds(&scenario).len());
    history.end();
    let stops = history.steps().iter().filter(|step| step.notable).count();
    assert!((rounds..=4 * rounds).contains(&stops), "{stops} stops in {rounds} rounds");
    assert_eq!(log(&scenario).len(), rounds + 1000, "one for each round and each decision");
}
