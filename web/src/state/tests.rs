use hearsay_core::protocols::detectors::hysteresis;
use hearsay_core::scenario::BuiltIn;
use hearsay_core::sim::Action;

use super::*;

const P2: NodeId = NodeId(2);

fn link(name: &str) -> Link {
    BuiltIn::find(name).unwrap().scenario().into()
}

fn at(tick: u32) -> State {
    let mut state = State::new(&link("five-agree"), Language::English);
    state.update(Msg::Go(Go::Tick(tick)));
    state
}

fn drag_signal(state: &mut State, level: u8) {
    state.update(Msg::Drag(("signal", 2), Edit::act(Action::signal(P2, level))));
}

#[test]
fn a_paused_drag_is_one_event_and_one_undo_step() {
    let mut state = at(50);
    let before = state.link();
    [90, 60, 30, 10].into_iter().for_each(|level| drag_signal(&mut state, level));
    state.update(Msg::Release);
    assert_eq!(state.scenario().setup.events.len(), 1);
    assert_eq!(state.run.history().snapshot(state.position).node(P2).levels[0], 10);
    let after = state.link();
    state.update(Msg::Undo);
    assert_eq!(state.link(), before);
    assert!(!state.edits.can_undo());
    state.update(Msg::Redo);
    assert_eq!(state.link(), after);
}

#[test]
fn a_drag_while_playing_leaves_a_trail_and_is_still_one_undo_step() {
    let mut state = at(10);
    state.update(Msg::Play(true));
    for level in [80, 50, 20] {
        drag_signal(&mut state, level);
        state.update(Msg::Frame(100.0));
    }
    assert!(state.playing);
    assert_eq!(state.scenario().setup.events.len(), 3);
    state.update(Msg::Undo);
    assert!(state.scenario().setup.events.is_empty());
}

#[test]
fn an_action_leaves_the_steps_already_shown() {
    let mut state = at(0);
    (0..4).for_each(|_| state.update(Msg::Go(Go::Forward)));
    let shown = state.position.step as usize;
    let before = state.run.history().steps()[..shown].to_vec();
    state.update(Msg::Edit(Edit::act(Action::crash(P2))));
    assert_eq!(state.run.history().steps()[..shown], before);
    assert!(state.position.step as usize > shown);
}

#[test]
fn stepping_back_retraces_stepping_forward() {
    let mut state = at(0);
    state.update(Msg::Go(Go::Start));
    let mut trail = Vec::new();
    for _ in 0..15 {
        trail.push(state.position);
        state.update(Msg::Go(Go::Forward));
    }
    for position in trail.into_iter().rev() {
        state.update(Msg::Go(Go::Back));
        assert_eq!(state.position, position);
    }
}

#[test]
fn playing_stops_at_the_end_and_starts_again_from_the_start() {
    let mut state = at(1190);
    state.update(Msg::Play(true));
    (0..10).for_each(|_| state.update(Msg::Frame(100.0)));
    assert!(state.at_end() && !state.playing);
    state.update(Msg::Play(true));
    assert_eq!(state.position, Position::default());
}

#[test]
fn thresholds_out_of_order_are_refused() {
    let mut state = at(0);
    let before = state.link();
    state.update(Msg::Edit(Edit::Param(hysteresis::LOW_DOWN, 70)));
    assert_eq!(state.link(), before);
    assert!(state.notice.unwrap().is_error);
}

#[test]
fn opening_a_scenario_can_be_undone_and_keeps_nothing_of_the_last() {
    let mut state = at(50);
    drag_signal(&mut state, 5);
    let work = state.link();
    state.update(Msg::SeenBy(Some(NodeId(5))));
    state.update(Msg::Open(link("two-decisions").into()));
    assert_eq!(state.link().digest, Some(link("two-decisions").scenario.run().digest));
    assert_eq!(state.seen_by, None);
    state.update(Msg::Undo);
    assert_eq!(state.link(), work);
}

#[test]
fn only_a_wrong_digest_gives_a_notice() {
    let shared = at(80).link();
    assert_eq!(State::new(&shared, Language::English).notice, None);
    let forged = Link { digest: Some(Digest(1)), ..shared };
    let notice = State::new(&forged, Language::English).notice.unwrap();
    assert_eq!(notice.text.key, "link-digest-differs");
}

#[test]
fn a_far_position_is_reached_in_slices() {
    let scenario = Scenario::parse("protocol = 'heartbeat'\nnodes = 16\nuntil = 40000").unwrap();
    let events = scenario.run().events;
    let mut state = State::new(&scenario.into(), Language::English);
    state.update(Msg::Go(Go::End));
    assert!(state.position.step <= slice::SLICE && events > 3 * slice::SLICE);
    while !state.run.complete {
        state.update(Msg::Compute);
    }
    assert_eq!((state.position.step, state.goal), (events, None));
}

fn crash(state: &mut State) {
    state.update(Msg::Edit(Edit::act(Action::crash(P2))));
}

#[test]
fn acting_at_the_furthest_moment_starts_no_branch() {
    let mut state = at(50);
    crash(&mut state);
    assert_eq!(state.tree.all.len(), 1);
    assert!(state.link().branches.is_empty());
}

#[test]
fn acting_in_the_past_keeps_the_old_future_as_a_branch() {
    let mut state = at(300);
    crash(&mut state);
    let old = (state.run.digest(), state.position);
    state.update(Msg::Go(Go::Start));
    assert_eq!(state.run.digest(), old.0, "going back erases nothing");
    [70, 40, 10].into_iter().for_each(|level| drag_signal(&mut state, level));
    state.update(Msg::Release);
    assert_eq!((state.tree.all.len(), state.tree.shown), (2, 1), "one drag, one branch");
    let reopened = State::new(&Link::parse(&state.link().fragment()).unwrap(), Language::English);
    assert_eq!(reopened.link(), state.link());
    state.update(Msg::Branch(Branching::Switch(0)));
    assert_eq!(state.run.digest(), old.0);
    state.update(Msg::Branch(Branching::Delete(0)));
    assert_eq!(
        (state.run.digest(), state.tree.current().name.as_str()),
        (reopened.run.digest(), "B")
    );
    state.update(Msg::Undo);
    assert_eq!((state.run.digest(), state.tree.all.len()), (old.0, 2));
}

#[test]
fn with_no_room_for_a_branch_the_page_says_so() {
    let mut state = at(300);
    (0..15).for_each(|_| state.update(Msg::Branch(Branching::Fork)));
    assert_eq!((state.tree.all.len(), &state.notice), (16, &None));
    state.update(Msg::Go(Go::Start));
    crash(&mut state);
    assert_eq!(state.notice.unwrap().text.key, "branches-full");
}

#[test]
fn tampering_with_a_delivered_message_goes_back_to_catch_it() {
    let name = MessageName { kind: "PROPOSE", from: P2, to: NodeId(4), number: 1 };
    let mut state = at(900);
    state.update(Msg::Tamper(name, MessageFate::Drop));
    assert_eq!(state.run.journeys(name)[0].end, hearsay_core::history::End::Lost);
    assert!(state.position.tick < 120 && state.tree.all.len() == 2);
}

#[test]
fn playing_stops_at_a_breakpoint_and_goes_on_from_it() {
    let mut state = at(0);
    state.update(Msg::Breakpoint(("cwd", "Decide")));
    let mut stops = Vec::new();
    for _ in 0..2 {
        state.update(Msg::Play(true));
        (0..200).for_each(|_| state.update(Msg::Frame(100.0)));
        assert!(state.run.history().explain(state.position.step).unwrap().ran("cwd", "Decide"));
        stops.push(state.position);
    }
    assert!(stops[0] < stops[1]);
}

#[test]
fn a_new_bound_on_progress_gives_new_verdicts() {
    let mut state = State::new(&link("lost-majority"), Language::English);
    assert!(!state.run.outcome().unwrap().violated());
    state.update(Msg::Edit(Edit::change(|it| it.progress_by = Some(900))));
    assert!(state.run.outcome().unwrap().violated());
}

#[test]
fn a_far_breakpoint_is_looked_for_in_slices_until_the_user_moves() {
    let file = "protocol = 'heartbeat-disconnection'\nnodes = 16\nuntil = 30000\n\
        [[event]]\nat = 29000\ndisconnect = 2";
    let mut state = State::new(&Scenario::parse(file).unwrap().into(), Language::English);
    let mut history = hearsay_core::history::History::new(Scenario::clone(state.scenario()));
    let step = history.after_events(29_000).step;
    let line = history.explain(step).unwrap().trace.lines[0].clone();
    state.update(Msg::Breakpoint((line.listing, line.name)));
    state.update(Msg::RunUntil(None));
    assert!(step > 2 * slice::SLICE && state.hunting() && state.position.step == 0);

    let mut moved = state.clone();
    moved.update(Msg::Go(Go::Tick(5)));
    assert!(!moved.hunting());

    for expected in [None, Some("until-none")] {
        while state.busy() {
            state.update(Msg::Compute);
        }
        assert_eq!(
            (state.position.step, state.notice.as_ref().map(|it| &*it.text.key)),
            (step, expected)
        );
        state.update(Msg::RunUntil(None));
    }
}

#[test]
fn a_drag_computes_a_long_run_only_to_the_moment_shown() {
    let mut state = State::new(&link("crowd"), Language::English);
    state.update(Msg::Go(Go::Tick(50)));
    let (before, whole) = (state.link(), state.run.computed());
    state.update(Msg::Drag(("crash", 2), Edit::CrashTime(P2, Some(100))));
    assert_eq!((state.position, state.goal), (before.position, None));
    assert!(state.busy() && state.run.computed() < whole * 2 / 3);

    state.update(Msg::FinishDrag(Edit::change(|it| it.setup.until = 200)));
    state.update(Msg::Release);
    state.update(Msg::FinishDrag(Edit::change(|it| it.setup.until = 300)));
    state.update(Msg::Compute);
    assert_eq!((state.scenario().setup.until, state.busy()), (200, false));
    state.update(Msg::Undo);
    assert_eq!(state.link(), before, "one undo step");
}

#[test]
fn the_end_of_a_round_stays_its_end_when_the_medium_changes() {
    let mut state = State::new(&link("crowd"), Language::English);
    state.update(Msg::Go(Go::Tick(3)));
    let mut steps = Vec::new();
    for percent in [0, 100, 20, 80] {
        let edit = Edit::Param(hearsay_core::sim::radio::medium::COLLISIONS, percent);
        state.update(Msg::Drag(("collisions", 0), edit));
        assert_eq!(state.position, state.run.history().at_tick(3));
        steps.push(state.position.step);
    }
    assert!(steps.windows(2).any(|pair| pair[0] < pair[1]), "{steps:?}");
}
