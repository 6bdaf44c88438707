//! The fields for everything but the events.

use std::rc::Rc;

use hearsay_core::scenario::{BUILT_IN, Wording};
use hearsay_core::sim::{Datum, Domain, Param, ProtocolInfo};
use hearsay_core::text::Language;
use hearsay_core::{Scenario, protocols};
use yew::prelude::*;

use super::Changed;
use crate::ui::use_ui;
use crate::views::{Entry, select};

type Typed = Box<dyn Fn(&Scenario, &str) -> Changed>;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scenario: Rc<Scenario>,
    pub apply: Callback<Changed>,
}

impl Props {
    pub fn field(
        &self,
        name: String,
        value: String,
        change: impl Fn(&Scenario, &str) -> Changed + 'static,
    ) -> Html {
        let scenario = self.scenario.clone();
        let onchange = self.apply.reform(move |typed: String| change(&scenario, typed.trim()));
        html! { <Entry {name} {value} {onchange} /> }
    }

    fn entry(
        &self,
        name: String,
        table: Option<&'static str>,
        key: &'static str,
        value: Datum,
    ) -> Html {
        let listed = matches!(value, Datum::List(_));
        let shown = value.to_string().replace(['[', ']', 'p'], "");
        let input = self.field(name.clone(), shown, move |scenario, typed| {
            let items: Vec<_> =
                typed.split([',', ' ', '[', ']']).filter(|it| !it.is_empty()).collect();
            let list = format!("[{}]", items.join(", "));
            scenario.with_entry(
                table,
                key,
                if listed && (key != "delay" || items.len() != 1) { &list } else { typed },
            )
        });
        row(name, input)
    }

    fn choice(
        &self,
        name: String,
        options: Vec<String>,
        chosen: usize,
        change: impl Fn(&Scenario, usize) -> Changed + 'static,
    ) -> Html {
        let scenario = self.scenario.clone();
        row(
            name.clone(),
            select(name, options, chosen, self.apply.reform(move |index| change(&scenario, index))),
        )
    }

    fn param(&self, (param, value): (Param, i64)) -> Html {
        let words = match param.domain {
            Domain::Choice(words) => words,
            Domain::Flag => &["false", "true"],
            _ => {
                return self.entry(
                    param.name.into(),
                    Some("params"),
                    param.name,
                    param.datum(value),
                );
            }
        };
        let options = words.iter().map(|&word| word.to_owned()).collect();
        self.choice(param.name.into(), options, value as usize, move |scenario, index| {
            let quote = if param.domain == Domain::Flag { "" } else { "\"" };
            scenario.with_entry(
                Some("params"),
                param.name,
                &format!("{quote}{}{quote}", words[index]),
            )
        })
    }
}

fn row(name: String, control: Html) -> Html {
    html! { <div class="field"><span>{ name }</span>{ control }</div> }
}

/// Changes the wording that the reader sees.
fn reworded(scenario: &Scenario, language: Language, change: impl Fn(&mut Wording)) -> Changed {
    let mut next = scenario.clone();
    let translated = next.translations.iter_mut().find(|it| it.0 == language.code());
    change(translated.map_or(&mut next.wording, |it| &mut it.1));
    Ok(next)
}

/// A built-in scenario's title would be untrue of another protocol; the user's own stays.
fn moved(scenario: &Scenario, protocol: &'static ProtocolInfo) -> Scenario {
    let mut next = scenario.under(protocol);
    if BUILT_IN.iter().any(|built_in| built_in.scenario().wording == next.wording) {
        (next.wording, next.translations) = Default::default();
    }
    next
}

#[component]
pub fn Forms(props: &Props) -> Html {
    let ui = use_ui();
    let (scenario, language) = (&props.scenario, ui.language());
    let (setup, variants) = (&scenario.setup, scenario.protocol.variants);
    let known: Vec<_> = protocols::all().collect();
    let entry =
        |table, key, value: Datum| props.entry(ui.t(&format!("editor-{key}")), table, key, value);
    let text =
        |key, value: String, change: Typed| row(ui.t(key), props.field(ui.t(key), value, change));
    html! {
        <>
            <h3>{ ui.t("editor-scenario") }</h3>
            { text("editor-title", scenario.title(language).into(), Box::new(move |it, typed| {
                reworded(it, language, |wording| wording.title = typed.into())
            })) }
            { text("editor-description", scenario.description(language).into(), Box::new(move |it, typed| {
                reworded(it, language, |wording| wording.description = typed.into())
            })) }
            { props.choice(
                ui.t("editor-protocol"),
                known.iter().map(|info| ui.say(&info.name())).collect(),
                known.iter().position(|&info| info == scenario.protocol).unwrap_or(0),
                move |it, index| Ok(moved(it, known[index])),
            ) }
            { props.choice(
                ui.t("variant"),
                variants.iter().map(|name| ui.t(&format!("variant-{name}"))).collect(),
                variants.iter().position(|&name| name == setup.variant).unwrap_or(0),
                move |it, index| it.with_entry(None, "variant", &format!("\"{}\"", variants[index])),
            ) }
            { text("editor-nodes", setup.nodes.to_string(), Box::new(|it, typed| it.with_nodes(typed.parse().unwrap_or(0)))) }
            if scenario.protocol.uses_values { { entry(None, "values", Datum::list(setup.values.iter().copied())) } }
            { entry(None, "seed", (setup.seed as i64).into()) }
            { entry(None, "until", setup.until.into()) }
            if !scenario.protocol.radio {
                <h3>{ ui.t("editor-network") }</h3>
                { entry(Some("network"), "delay", Datum::list([setup.network.delay.least, setup.network.delay.most])) }
                { entry(Some("network"), "loss", setup.network.loss.into()) }
                { entry(Some("network"), "stabilisation", setup.network.stabilisation.into()) }
            }
            if setup.params.iter().next().is_some() { <h3>{ ui.t("editor-params") }</h3> }
            { for setup.params.iter().map(|param| props.param(param)) }
        </>
    }
}
