//! The root component: it owns the state and hands each panel its part.

use std::rc::Rc;

use hearsay_core::analysis::stalls::stalls;
use yew::prelude::*;

use crate::families::Family;
use crate::geometry::Point;
use crate::hooks::{restore, use_clock, use_full_screen, use_keys, use_menus, use_persistence};
use crate::pictures::{Pictures, View};
use crate::stage::{Layers, SeenBy, Split, Stage, Topology};
use crate::ui::Ui;
use crate::views::teaching::{CaptionBar, GuidePanel, presenter};
use crate::views::{
    Ask, BranchMenu, Dialogs, Faults, Header, Inspector, Narration, NoticeBar, Transport,
    UntilMenu, Verdicts, title_of,
};
use crate::{browser, views};

#[component]
pub fn App() -> Html {
    let state = use_reducer(restore);
    let ui = use_memo(state.language, |&language| Ui::new(language, state.dispatcher()));
    use_clock(&state, &ui);
    use_keys(&state, &ui);
    use_menus();
    use_persistence(&state, &ui);
    use_full_screen(state.display.lecture, &ui);
    let (course, display) = (state.course.as_ref(), state.display);
    let title = match course {
        Some(course) => course.place.guide.title.get(state.language).to_owned(),
        None => title_of(state.scenario(), &ui),
    };
    use_effect_with((title.clone(), state.language), |(title, language)| {
        browser::document().set_title(&format!("{title} · Hearsay"));
        browser::set_root_attribute("lang", language.code());
    });

    use_effect_with(state.run.clone(), |run| browser::keep_for_rescue(&run.scenario));

    let (run, position) = (&state.run, state.position);
    let snapshot = use_memo((run.clone(), position), |(run, at)| run.history().snapshot(*at));
    let stalls = use_memo((run.clone(), position), |(run, at)| stalls(&mut run.history(), *at));
    let stall = stalls.first().filter(|_| !state.stepped).map(|stall| stall.text.clone());
    let split = Split::of(&snapshot, state.pull, &state.far_side);
    let findings: Rc<[_]> = snapshot.findings.as_slice().into();
    let asked = state.told().filter(|_| stall.is_none());
    let family = Family::of(&run.scenario);
    let view = View {
        run: run.clone(),
        position,
        snapshot: snapshot.clone(),
        watched: state.watched,
        selected: state.selected,
        clock: state.clock,
        playing: state.playing,
        focus: state.focus.clone(),
        hidden: state.hidden.clone(),
        dragging: state.edits.dragging(),
        openings: state.openings,
        size: Point::default(),
    };
    let hands_on = state.hands_on();
    let step = course.map(|course| course.place.step()).filter(|_| !hands_on);
    let class = classes!(
        "app",
        course.map(|_| "guided"),
        hands_on.then_some("hands-on"),
        course.filter(|course| !hands_on && course.will_ask()).map(|_| "asking"),
        display.presenting().then_some("presenting"),
        display.lecture.then_some("lecture"),
    );
    let caption = state.caption().map(|caption| caption.text.clone());
    // A screen reader follows the lesson, rather than two voices.
    let live = !state.playing && (step.is_none() || !state.on_script());
    let words = html! {
        <>
            if !run.scenario.captions.is_empty() { <CaptionBar text={caption} /> }
            <div class="told">
                <Narration run={run.clone()} step={state.told()} {stall} {live} described={course.is_none()} />
                <Ask run={run.clone()} step={asked} />
            </div>
        </>
    };
    html! {
        <ContextProvider<Ui> context={Ui::clone(&ui)}>
            <div
                {class}
                data-look={step.and_then(|step| step.look)}
                data-step={position.step.to_string()}
                data-tick={position.tick.to_string()}
                data-digest={run.digest().map(|digest| digest.to_string())}
                ondragover={|event: DragEvent| event.prevent_default()}
                ondrop={views::on_drop(&ui)}
            >
                <Header
                    scenario={state.scenario().clone()}
                    title={title.clone()}
                    can_undo={state.edits.can_undo()}
                    can_redo={state.edits.can_redo()}
                />
                <main>
                    if let Some(course) = course {
                        <GuidePanel course={course.clone()} run={run.clone()} astray={!state.on_script()}
                            {hands_on} visits={state.visits} />
                    }
                    <section class="panel scene" aria-label={ui.t("stage")}>
                        if let Some(stage) = family.stage {
                            { stage(view.clone()) }
                        } else {
                            <div class="bar">
                                <SeenBy nodes={run.scenario.setup.nodes} viewer={state.seen_by} />
                                <Topology run={run.clone()} node={state.watched} />
                                <Layers protocol={run.scenario.protocol} hidden={state.hidden.clone()} />
                            </div>
                            <Stage
                                view={view.clone()}
                                viewer={state.seen_by}
                                split={split.clone()}
                            />
                        }
                        if !display.presenting() { { words.clone() } }
                    </section>
                    if display.presenting() && step.is_none() { <div class="panel words">{ words }</div> }
                    <Faults
                        scenario={state.scenario().clone()}
                        levels={snapshot.nodes.iter().map(|node| node.levels[0]).collect::<Rc<[_]>>()}
                        delay={snapshot.delay}
                        loss={snapshot.loss}
                        {split}
                        selected={state.selected}
                    >
                        { (family.controls)(&view) }
                    </Faults>
                    <Pictures ..view.clone() />
                    <Verdicts {findings} {stalls} run={run.clone()} />
                    <Inspector
                        view={view.clone()}
                        every_step={state.every_step}
                        stepped={state.stepped}
                        follow={state.follow}
                        breakpoints={state.breakpoints.clone()}
                    />
                </main>
                <Transport
                    run={run.clone()}
                    {position}
                    playing={state.playing}
                    speed={state.speed}
                    hunting={state.hunting()}
                >
                    if display.presenting() {
                        { presenter(&state, &ui) }
                    } else {
                        <UntilMenu every_step={state.every_step} breakpoints={state.breakpoints.len()} />
                        <BranchMenu
                            names={state.tree.all.iter().map(|it| it.name.clone()).collect::<Rc<[_]>>()}
                            shown={state.tree.shown}
                        />
                    }
                </Transport>
                <NoticeBar notice={state.notice.clone()} />
                if let Some(dialog) = state.dialog {
                    <Dialogs {dialog} address={Rc::new(state.address())} {title} {view} tree={state.tree()} draft={state.draft.clone()} />
                }
            </div>
        </ContextProvider<Ui>>
    }
}
