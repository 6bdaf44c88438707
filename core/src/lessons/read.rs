//! Reads and checks the file of a lesson or a challenge.

use std::rc::Rc;

use super::{Challenge, Claim, Goal, Guide, Kind, Limits, PANELS, Question, Step};
use crate::scenario::read::{document, take_version};
use crate::scenario::table::{Item, Read, Table};
use crate::scenario::{BUILT_IN, Link, Problem, Words, captions, events};
use crate::sim::{Position, limits};
use crate::{Scenario, protocols, text};

const MAX_STEPS: usize = 100;
const MAX_ENTRIES: usize = 20;
const LONGEST_NAME: usize = 60;

const HEAD_KEYS: &[&str] = &["version", "title", "summary"];
const VIEW_KEYS: &[&str] =
    &["scenario", "text", "at", "after_steps", "picture", "node", "seen_by", "look"];
const STEP_KEYS: &[&str] = &["question", "choice", "answer", "claims"];
const CHALLENGE_KEYS: &[&str] = &["challenge", "limits", "goal", "hint", "solution"];

impl Guide {
    /// Whether `text` is meant as a lesson or a challenge, even a faulty one.
    pub fn is_meant(text: &str) -> bool {
        let squeezed = |line: &str| line.replace(char::is_whitespace, "").to_ascii_lowercase();
        let telling = ["lesson=", "challenge=", "[[step]]", "[[goal]]"];
        // A valid scenario stays one, whatever lines its description holds.
        text.lines().map(squeezed).any(|line| telling.iter().any(|start| line.starts_with(start)))
            && Scenario::parse(text).is_err()
    }

    pub fn parse(source: &str) -> Result<Self, Problem> {
        let document = document(source)?;
        let mut top = Table::new(source, &document);
        take_version(&mut top)?;
        let named = Kind::ALL.into_iter().find_map(|kind| Some((kind, top.take(kind.name())?)));
        let (kind, named) = named.ok_or(text!("guide-unnamed"))?;
        top.allow(&match kind {
            Kind::Lesson => [HEAD_KEYS, &["step"]].concat(),
            Kind::Challenge => [HEAD_KEYS, VIEW_KEYS, CHALLENGE_KEYS].concat(),
        })?;
        let name = name(&named)?;
        let title = top.optional("title", Words::read)?.unwrap_or_else(|| Words::plain(&name));
        let summary = top.optional("summary", Words::read)?.unwrap_or_default();
        let (steps, challenge) = match kind {
            Kind::Lesson => (steps(&top.required("step", &named)?)?, None),
            Kind::Challenge => {
                let step = view(&mut top, &named, None)?;
                let challenge = challenge(&mut top, &named, &step.scenario)?;
                (vec![step], Some(challenge))
            }
        };
        Ok(Self { name, title, summary, steps, challenge, source: Some(source.to_owned()) })
    }
}

fn name(item: &Item) -> Read<String> {
    let name = item.string()?.trim().to_ascii_lowercase();
    let plain = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
    match plain && (1..=LONGEST_NAME).contains(&name.len()) {
        true => Ok(name),
        false => Err(item.expected(text!("expected-name", most = LONGEST_NAME))),
    }
}

/// Like [`Item::sections`], with at least one.
fn some<'a>(list: &Item<'a>, limit: usize) -> Read<Vec<Item<'a>>> {
    let items = list.sections(limit)?;
    if items.is_empty() { Err(list.problem(text!("expected-some"))) } else { Ok(items) }
}

fn steps(list: &Item) -> Read<Vec<Step>> {
    let (items, mut steps) = (some(list, MAX_STEPS)?, Vec::new());
    for item in &items {
        let mut table = item.table()?;
        table.allow(&[VIEW_KEYS, STEP_KEYS].concat())?;
        let mut step = view(&mut table, item, steps.last())?;
        table.update("claims", &mut step.claims, |list| Claim::read_all(list, &step.scenario))?;
        step.question = question(&mut table)?;
        if step.question.is_some() && steps.len() + 1 == items.len() {
            return Err(item.problem(text!("question-last")));
        }
        steps.push(step);
    }
    Ok(steps)
}

/// What a step shows. Until another scenario is named, the moment, the picture
/// and the node stay those of the `previous` step.
fn view(table: &mut Table, owner: &Item, previous: Option<&Step>) -> Read<Step> {
    let text = Words::read(&table.required("text", owner)?)?;
    let (mut scenario, mut at, mut node) = match (table.take("scenario"), previous) {
        (Some(item), _) => (Rc::new(scenario(&item)?), Position::default(), None),
        (None, Some(previous)) => (previous.scenario.clone(), previous.at, previous.node),
        (None, None) => return Err(owner.problem(text!("missing-option", option = "scenario"))),
    };
    let nodes = scenario.setup.nodes;
    if let Some(picture) = table.optional("picture", |item| item.word(&scenario.pictures()))? {
        Rc::make_mut(&mut scenario).picture = Some(picture);
    }
    at = captions::moment(table, scenario.setup.until - 1)?.unwrap_or(at);
    let seen_by = table.optional("seen_by", |item| item.node(nodes))?;
    node = table.optional("node", |item| item.node(nodes))?.or(seen_by).or(node);
    let look = table.optional("look", |item| item.word(&PANELS))?;
    Ok(Step { text, scenario, at, node, seen_by, look, question: None, claims: Vec::new() })
}

fn question(table: &mut Table) -> Read<Option<Question>> {
    let Some(item) = table.take("question") else {
        return table.0.first().map_or(Ok(None), |stray| Err(stray.needs("question")));
    };
    let choices = listed(&table.required("choice", &item)?)?;
    let answer = table.required("answer", &item)?.int(1..=choices.len() as u32)?;
    Ok(Some(Question { text: Words::read(&item)?, choices, answer: answer as usize - 1 }))
}

/// A list of texts, at least one.
fn listed(list: &Item) -> Read<Vec<Words>> {
    // Refused as a list, not as tables in double brackets.
    list.list()?;
    some(list, MAX_ENTRIES)?.iter().map(Words::read).collect()
}

/// A built-in scenario's name, a share link, a table that changes either, or a whole scenario.
fn scenario(item: &Item) -> Read<Scenario> {
    let Ok(mut table) = item.table() else { return named_scenario(item) };
    let Some(from) = table.take("from") else {
        let placed = |it: Problem| if it.place.is_some() { it } else { item.problem(it.cause) };
        return Scenario::from_table(table, &protocols::all().collect::<Vec<_>>()).map_err(placed);
    };
    table.allow(&["variant", "until", "params", "event"])?;
    let mut scenario = named_scenario(&from)?;
    let (setup, variants) = (&mut scenario.setup, scenario.protocol.variants);
    table.update("variant", &mut setup.variant, |item| item.word(variants))?;
    table.update("until", &mut setup.until, |item| item.int(1..=limits::UNTIL))?;
    changed(scenario, &mut table, item)
}

fn named_scenario(item: &Item) -> Read<Scenario> {
    let name = item.string()?;
    if Link::is_meant(name) {
        return Link::parse(name).map(|link| link.scenario).map_err(|it| item.problem(it.text()));
    }
    let names: Vec<_> = BUILT_IN.iter().map(|built_in| built_in.name).collect();
    Ok(BUILT_IN[item.choice(&names)?].scenario())
}

/// With the table's `params` set and its `event`s added.
fn changed(mut scenario: Scenario, table: &mut Table, owner: &Item) -> Read<Scenario> {
    let known: Vec<_> = scenario.protocol.all_params().collect();
    let given = table.optional("params", |item| item.params(&known, scenario.setup.nodes))?;
    for (param, value) in given.iter().flat_map(|given| given.iter()) {
        scenario.setup.params.set(param, value);
    }
    if let Some(list) = table.take("event") {
        scenario.setup.events.extend(events::read(&list, &scenario)?);
    }
    scenario.validate().map_err(|cause| Problem { place: Some(owner.place()), cause })?;
    Ok(scenario)
}

fn challenge(top: &mut Table, named: &Item, start: &Rc<Scenario>) -> Read<Challenge> {
    let goals = some(&top.required("goal", named)?, MAX_ENTRIES)?;
    let goals = goals.iter().map(|item| goal(item, start)).collect::<Read<_>>()?;
    let limits = limits(&top.required("limits", named)?, start)?;
    let hints = top.optional("hint", listed)?.unwrap_or_default();
    let mut explanation = Words::default();
    let solution = top.optional("solution", |item| {
        let mut table = item.table()?;
        table.allow(&["text", "params", "event"])?;
        table.update("text", &mut explanation, Words::read)?;
        changed(Scenario::clone(start), &mut table, item)
    })?;
    Ok(Challenge { start: start.clone(), goals, limits, hints, solution, explanation })
}

fn goal(item: &Item, start: &Scenario) -> Read<Goal> {
    let mut table = item.table()?;
    table.allow(&["text", "claims"])?;
    let list = table.required("claims", item)?;
    let claims = Claim::read_all(&list, start)?;
    if claims.is_empty() {
        return Err(list.problem(text!("expected-some")));
    }
    Ok(Goal { text: Words::read(&table.required("text", item)?)?, claims })
}

fn limits(item: &Item, start: &Scenario) -> Read<Limits> {
    let (mut table, mut limits) = (item.table()?, Limits::default());
    table.allow(&["actions", "max_actions", "before", "params"])?;
    if let Some(list) = table.take("actions") {
        let verbs = events::verbs(start);
        limits.actions = list.each(|item| item.word(&verbs))?;
        let most = table.required("max_actions", &list)?;
        limits.max_actions = most.int(0..=limits::SCRIPTED_EVENTS as u32)? as usize;
        limits.before = table.optional("before", |item| item.int(1..=limits::UNTIL))?;
    }
    let params: Vec<_> = start.protocol.all_params().collect();
    let names: Vec<_> = params.iter().map(|param| param.name).collect();
    table.update("params", &mut limits.params, |list| {
        list.each(|item| Ok(params[item.choice(&names)?]))
    })?;
    table.0.first().map_or(Ok(limits), |stray| Err(stray.needs("actions")))
}
