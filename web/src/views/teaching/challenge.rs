//! A challenge: its goals and limits, judged at every change.

use hearsay_core::lessons::{Grade, Limits};
use hearsay_core::text;
use hearsay_core::text::Text;
use yew::prelude::*;

use super::lesson::onward;
use super::{paragraphs, progress, prose};
use crate::state::{Course, Dialog, Guiding, Msg, Run};
use crate::ui::{Ui, use_ui};

fn allowed(limits: &Limits, used: usize, ui: &Ui) -> String {
    let verb = |verb: &&str| {
        ui.catalogue.try_say(&Text::new(format!("verb-{verb}"))).unwrap_or((*verb).to_owned())
    };
    let verbs = ui.catalogue.list(limits.actions.iter().map(verb).collect());
    let params = ui.catalogue.list(limits.params.iter().map(|it| it.name.to_owned()).collect());
    let sentences = [
        (!limits.actions.is_empty()).then(|| {
            text!("challenge-actions", verbs = verbs, used = used, most = limits.max_actions)
        }),
        limits.before.map(|tick| text!("challenge-before", tick = tick)),
        (!limits.params.is_empty()).then(|| text!("challenge-params", names = params)),
    ];
    sentences.iter().flatten().map(|it| ui.say(it)).collect::<Vec<_>>().join(" ")
}

#[derive(PartialEq, Properties)]
pub struct AttemptProps {
    pub course: Course,
    pub run: Run,
}

#[component]
pub fn Attempt(AttemptProps { course, run }: &AttemptProps) -> Html {
    let (ui, hints) = (use_ui(), use_state(|| 0));
    let (guide, revealed) = (&course.place.guide, course.revealed);
    let grade = use_memo((run.clone(), course.place.clone()), |(run, _)| {
        guide.challenge.as_ref().filter(|_| run.complete).map(|it| it.judge(&mut run.history()))
    });
    let grade = Option::as_ref(&grade);
    let passed = grade.is_some_and(Grade::passed);
    use_effect_with((passed && !revealed, course.place.clone()), |(earned, place)| {
        if *earned {
            progress::finish(&place.guide);
        }
    });
    let Some(challenge) = &guide.challenge else { return Html::default() };
    let goals = challenge.goals.iter().enumerate().map(|(index, goal)| {
        let met = grade.and_then(|it| it.goals.get(index)).is_some_and(Result::is_ok);
        let (sign, key) = if met { ("✓", "goal-met") } else { ("○", "goal-unmet") };
        html! {
            <li class={key}>
                <span role="img" aria-label={ui.t(key)}>{ sign }</span><span>{ prose(&goal.text, &ui) }</span>
            </li>
        }
    });
    let (next, go_on) = onward(guide, &ui);
    let (shown, more) = (*hints, hints.setter());
    html! {
        <>
            <div role="status">
                if passed {
                    <p class="answer right">
                        <b>{ ui.t(if revealed { "challenge-revealed" } else { "challenge-passed" }) }</b>
                        if revealed { { " " }{ prose(&challenge.explanation, &ui) } }
                    </p>
                }
                for breach in grade.iter().flat_map(|it| &it.breaches) {
                    <p class="answer wrong">{ ui.say(&text!("challenge-breach", cause = breach.clone())) }</p>
                }
            </div>
            if !passed { { paragraphs(&course.place.step().text, &ui) } }
            <ul class="goals" aria-live="polite" title={ui.t("challenge-judged")}>{ for goals }</ul>
            if !passed && grade.is_some_and(|it| it.actions > 0) { <p>{ ui.t("challenge-not-yet") }</p> }
            <p class="limits">{ allowed(&challenge.limits, grade.map_or(0, |it| it.actions), &ui) }</p>
            <div aria-live="polite">
                for hint in challenge.hints.iter().take(shown) { <p class="answer">{ prose(hint, &ui) }</p> }
            </div>
            if passed {
                <button class="link" onclick={go_on}>{ next }</button>
            } else if shown < challenge.hints.len() {
                <button class="link" onclick={move |_| more.set(shown + 1)}>{ ui.t("challenge-hint") }</button>
            } else if challenge.solution.is_some() {
                <button class="link" onclick={ui.on(Msg::Guide(Guiding::Reveal))}>{ ui.t("challenge-reveal") }</button>
            }
        </>
    }
}

pub fn actions(ui: &Ui) -> Html {
    html! {
        <>
            <button class="lesson-resume" onclick={ui.on(Msg::Guide(Guiding::Resume))}>{ ui.t("challenge-restart") }</button>
            <button aria-haspopup="dialog" onclick={ui.on(Msg::Dialog(Some(Dialog::Share)))}>
                { ui.t("challenge-link") }
            </button>
        </>
    }
}
