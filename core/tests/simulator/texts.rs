//! Both catalogues are whole, and fit the code that uses them.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement};
use hearsay_core::history::History;
use hearsay_core::scenario::describe;
use hearsay_core::sim::{Domain, Finding, LineInfo, Listing, Position};
use hearsay_core::text::{Catalogue, Language, Text, code_key, sources};
use hearsay_core::{Scenario, protocols};

use crate::built_ins;
use crate::support::{catalogues, ensure};

const WIDEST_LINE: usize = 48;
const WIDEST_FRENCH_LINE: usize = 52;

type Names = BTreeSet<&'static str>;

fn in_pattern(pattern: &Pattern<&'static str>, names: &mut Names) {
    for element in &pattern.elements {
        let PatternElement::Placeable { expression } = element else { continue };
        let inline = match expression {
            Expression::Inline(inline) => inline,
            Expression::Select { selector, variants } => {
                variants.iter().for_each(|variant| in_pattern(&variant.value, names));
                selector
            }
        };
        if let InlineExpression::VariableReference { id } = inline {
            // A set comes with its size, which only some languages need.
            names.insert(id.name.trim_end_matches("_count"));
        }
    }
}

/// The variables of each `message` and `message.attribute`.
fn keys(language: Language) -> BTreeMap<String, Names> {
    let resource =
        fluent_syntax::parser::parse(sources(language)).unwrap_or_else(|(partial, errors)| {
            let junk = partial.body.iter().find(|entry| matches!(entry, Entry::Junk { .. }));
            panic!("{language:?}: {errors:?} in {junk:?}")
        });
    let (mut keys, mut ids) = (BTreeMap::new(), BTreeSet::new());
    for entry in &resource.body {
        let Entry::Message(message) = entry else { continue };
        let id = message.id.name;
        assert!(ids.insert(id), "{language:?} defines {id} twice");
        let attributes =
            message.attributes.iter().map(|a| (format!("{id}.{}", a.id.name), &a.value));
        for (key, pattern) in attributes.chain(message.value.iter().map(|v| (id.to_owned(), v))) {
            in_pattern(pattern, keys.entry(key).or_default());
        }
    }
    keys
}

/// Every variant of every protocol, under every word or flag that it takes.
fn configurations() -> Vec<Scenario> {
    let mut all: Vec<_> = built_ins().collect();
    for protocol in protocols::all() {
        for &variant in protocol.variants {
            let mut scenario = Scenario::new(protocol, 4);
            scenario.setup.variant = variant;
            for param in protocol.all_params() {
                let choices = match param.domain {
                    Domain::Choice(words) => words.len(),
                    Domain::Flag => 2,
                    _ => 0,
                };
                all.extend((0..choices).map(|choice| {
                    let mut other = scenario.clone();
                    other.setup.params.set(param, choice as i64);
                    other
                }));
            }
            all.push(scenario);
        }
    }
    all
}

fn listings() -> Vec<&'static Listing> {
    let mut found = BTreeMap::new();
    for listing in configurations().iter().flat_map(|s| (s.protocol.listings)(&s.setup)) {
        let first = *found.entry(listing.id).or_insert(listing);
        assert!(first == listing, "two listings are called {}", listing.id);
    }
    found.into_values().collect()
}

/// Pseudocode is in the French catalogue only.
fn is_code(key: &str) -> bool {
    key.starts_with("code-")
}

/// Each line that some variant shows, with that variant.
fn shown_lines() -> impl Iterator<Item = (&'static Listing, &'static LineInfo, &'static str)> {
    let lines = listings().into_iter().flat_map(|it| it.lines.iter().map(move |line| (it, line)));
    lines.flat_map(|(listing, line)| {
        let variants = line.variants.iter().map(|variant| variant.0).chain(["repaired"]);
        variants.filter(|it| !line.code_in(it).is_empty()).map(move |it| (listing, line, it))
    })
}

#[test]
fn french_pseudocode_has_every_line_of_every_variant_and_no_other() {
    let needed: BTreeSet<_> =
        shown_lines().map(|(listing, line, variant)| code_key(listing, line, variant)).collect();
    let given: BTreeSet<_> = keys(Language::French).into_keys().filter(|k| is_code(k)).collect();
    let (missing, stray) = (&needed - &given, &given - &needed);
    assert!(missing.is_empty(), "missing from core/locales/fr/pseudocode.ftl: {missing:#?}");
    assert!(stray.is_empty(), "these belong to no line: {stray:#?}");
}

#[test]
fn french_pseudocode_keeps_indentation_assignments_and_message_names() {
    let skeleton = |code: &str| {
        let words = code.split(|letter: char| !letter.is_ascii_uppercase());
        let names: BTreeSet<_> = words.filter(|word| word.len() > 2).map(str::to_owned).collect();
        (code.len() - code.trim_start().len(), code.matches('←').count(), names)
    };
    let [english, french] = Language::ALL.map(|language| Catalogue::new(language, &[]));
    for (listing, line, variant) in shown_lines() {
        let (original, code) = (line.code_in(variant), french.code(listing, line, variant));
        assert_eq!(english.code(listing, line, variant), original);
        assert_eq!(skeleton(&code), skeleton(original), "{code}");
        assert!(code.chars().count() <= WIDEST_FRENCH_LINE, "too wide: {code}");
    }
}

#[test]
fn french_punctuation_cannot_start_a_line() {
    let breaks =
        |line: &&str| [" :", " ;", " ?", " !", " %", " »", "« "].iter().any(|it| line.contains(it));
    let lines = sources(Language::French).lines().filter(|line| !line.starts_with('#'));
    assert_eq!(lines.filter(breaks).collect::<Vec<_>>(), [""; 0], "these need a no-break space");
}

#[test]
fn both_languages_have_the_same_keys_and_variables() {
    let [english, french] = Language::ALL.map(keys);
    for key in english.keys().chain(french.keys().filter(|key| !is_code(key))) {
        assert_eq!(english.get(key), french.get(key), "{key}, in English and in French");
    }
}

#[test]
fn french_has_typographic_apostrophes() {
    assert_eq!(sources(Language::French).lines().find(|line| line.contains('\'')), None);
}

#[test]
fn each_clause_belongs_to_a_line_and_uses_only_its_arguments() {
    let lines: BTreeMap<_, _> = (listings().into_iter())
        .flat_map(|listing| listing.lines.iter().map(|l| (format!("{}-{}", listing.id, l.name), l)))
        .collect();
    for (key, variables) in keys(Language::English) {
        let Some((id, "says" | "routine")) = key.split_once('.') else { continue };
        let line = lines.get(id).unwrap_or_else(|| panic!("{key} belongs to no line"));
        let given =
            |name: &str| line.arguments.iter().any(|a| a.trim_end_matches("_count") == name);
        variables.iter().for_each(|&name| assert!(name == "me" || given(name), "{key}: ${name}"));
    }
}

#[test]
fn pseudocode_fits_the_panel() {
    let lines = listings().into_iter().flat_map(|listing| listing.lines);
    let codes = lines.flat_map(|line| line.variants.iter().map(|v| v.1).chain([line.code]));
    let too_wide: Vec<_> = codes.filter(|code| code.chars().count() > WIDEST_LINE).collect();
    assert!(too_wide.is_empty(), "{too_wide:#?}");
}

fn assert_worded(scenario: &Scenario, catalogues: &[Catalogue], texts: &[Text]) {
    for catalogue in catalogues {
        for words in texts.iter().map(|text| catalogue.say(text)) {
            ensure(
                scenario,
                !words.contains('⟦'),
                format_args!("{:?}: {words}", catalogue.language),
            );
        }
    }
}

fn texts_of(finding: &Finding) -> impl Iterator<Item = Text> {
    [finding.title(), finding.title().attribute("about")].into_iter().chain(finding.reason.clone())
}

#[test]
fn protocols_variants_listings_and_findings_have_names() {
    let catalogues = catalogues();
    for scenario in configurations() {
        let (protocol, setup) = (scenario.protocol, &scenario.setup);
        let mut texts = vec![protocol.name(), Text::new(format!("variant-{}", setup.variant))];
        texts.extend(
            (protocol.listings)(setup).iter().map(|l| Text::new(format!("listing-{}", l.id))),
        );
        texts.extend(scenario.start().findings().iter().flat_map(texts_of));
        texts.extend(setup.events.iter().map(|event| describe(&event.action)));
        assert_worded(&scenario, &catalogues, &texts);
    }
}

/// Says all that the page could show at each notable step, and at the first routine ones.
pub fn assert_run_is_worded(scenario: &Scenario, catalogues: &[Catalogue]) {
    let mut history = History::new(scenario.clone());
    let (end, listings) = (history.end(), (scenario.protocol.listings)(&scenario.setup));
    let mut positions = vec![Position::default()];
    for number in 1..=end.step {
        if number > 60 && !history.steps()[number as usize - 1].notable {
            continue;
        }
        positions.push(history.at_step(number));
        let explanation = history.explain(number).expect("a step of the run");
        for line in &explanation.trace.lines {
            let shown = listings.iter().any(|listing| listing.id == line.listing);
            ensure(scenario, shown, format_args!("step {number} runs the hidden {}", line.listing));
        }
        for words in catalogues.iter().map(|catalogue| explanation.narrate(catalogue)) {
            let whole = !words.is_empty() && !words.contains('⟦');
            ensure(scenario, whole, format_args!("step {number}: {words:?}"));
        }
    }
    let mut texts = Vec::new();
    for position in positions.into_iter().chain([end]) {
        let snapshot = history.snapshot(position);
        texts.extend(snapshot.findings.into_iter().filter_map(|finding| finding.reason));
        for node in snapshot.nodes {
            texts
                .extend(node.caption.into_iter().chain(history.details(position, node.id).waiting));
        }
    }
    assert_worded(scenario, catalogues, &texts);
}

#[test]
fn every_built_in_run_is_worded_in_both_languages() {
    let catalogues = catalogues();
    built_ins().for_each(|scenario| assert_run_is_worded(&scenario, &catalogues));
}
