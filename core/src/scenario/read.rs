//! Reads and checks a scenario file.

use toml::Spanned;
use toml::de::DeTable;

use super::table::{Item, Read, Table};
use super::{
    FORMAT_VERSION, MAX_BYTES, Problem, STAGE_EXTENT, Scenario, Wording, captions, events, network,
    words,
};
use crate::sim::{Delay, Params, ProtocolInfo, limits};
use crate::{protocols, text};

const KEYS: &[&str] = &[
    "version",
    "title",
    "description",
    "protocol",
    "variant",
    "nodes",
    "seed",
    "until",
    "progress_by",
    "values",
    "positions",
    "picture",
    "network",
    "params",
    "translations",
    "event",
    "caption",
];

impl Scenario {
    pub fn parse(source: &str) -> Result<Self, Problem> {
        Self::parse_among(source, &protocols::all().collect::<Vec<_>>())
    }

    /// For protocols that are not in the registry.
    pub fn parse_among(source: &str, known: &[&'static ProtocolInfo]) -> Result<Self, Problem> {
        Self::from_table(Table::new(source, &document(source)?), known)
    }

    pub(crate) fn from_table(mut top: Table, known: &[&'static ProtocolInfo]) -> Read<Self> {
        take_version(&mut top)?;
        top.allow(KEYS)?;
        let ids: Vec<_> = known.iter().map(|info| info.id).collect();
        let named = top.take("protocol").ok_or(text!("no-protocol", names = ids.join(", ")))?;
        let protocol = known[named.choice(&ids)?];

        let mut scenario = sized(&mut top, protocol)?;
        let setup = &mut scenario.setup;
        top.update("variant", &mut setup.variant, |item| item.word(protocol.variants))?;
        top.update("seed", &mut setup.seed, |item| Ok(item.int(0..=i64::MAX)? as u64))?;
        let until = top.optional("until", |item| item.int(1..=limits::UNTIL))?;
        let delay = top.optional("network", |item| network::read(item, &mut scenario))?;
        let given = top.take("params");
        params(&mut scenario, given, delay.flatten())?;
        if let Some(list) = top.take("event") {
            scenario.setup.events = events::read(&list, &scenario)?;
        }
        scenario.setup.until = until.unwrap_or_else(|| scenario.default_until());
        check(&scenario, given, named)?;
        scenario.picture = top.optional("picture", |item| item.word(&scenario.pictures()))?;
        scenario.progress_by = top.optional("progress_by", Item::tick)?;
        scenario.wording = wording(&mut top)?;
        top.update("translations", &mut scenario.translations, translations)?;
        top.update("caption", &mut scenario.captions, captions::read)?;
        Ok(scenario)
    }
}

pub fn document(source: &str) -> Read<DeTable<'_>> {
    if source.len() > MAX_BYTES {
        return Err(text!("file-too-large", limit = MAX_BYTES / 1024).into());
    }
    DeTable::parse(source).map(Spanned::into_inner).map_err(|error| syntax(source, &error))
}

fn syntax(source: &str, error: &toml::de::Error) -> Problem {
    let offset = error.span().map_or(0, |span| span.start.min(source.len()));
    let (before, after) = source.split_at_checked(offset).unwrap_or((source, ""));
    let line =
        [before.rsplit('\n').next(), after.split('\n').next()].map(Option::unwrap_or_default);
    let first_quote = line.concat().chars().find(|&c| "\"'“”‘’«»".contains(c));
    let key = if first_quote.is_some_and(|quote| !quote.is_ascii()) {
        "syntax-curly-quotes"
    } else if after.trim().is_empty() || !after.contains('\n') && source.contains('\n') {
        "syntax-cut-short"
    } else {
        "syntax"
    };
    Problem::at(source, offset, text!(key, detail = error.message()))
}

/// Comes first, because a newer version may have keys that this one lacks.
pub fn take_version(top: &mut Table) -> Read<()> {
    // The key may be there in several spellings.
    std::iter::from_fn(|| top.take("version")).try_for_each(|item| version(&item))
}

fn version(item: &Item) -> Read<()> {
    match item.any_int() {
        Some(version) if version > FORMAT_VERSION => {
            Err(item.problem(text!("file-too-new", version = version, known = FORMAT_VERSION)))
        }
        _ => item.int(1..=FORMAT_VERSION).map(drop),
    }
}

/// The defaults for the right number of nodes, with the lists that have one entry each.
fn sized(top: &mut Table, protocol: &'static ProtocolInfo) -> Read<Scenario> {
    let values = top.take("values");
    let listed = values.map(|item| item.list()).transpose()?.map(|list| list.len());
    let implied = listed.map(|count| count.clamp(1, protocol.max_nodes.into()) as u16);
    let stated = top.optional("nodes", |item| item.int(1..=protocol.max_nodes))?;
    let nodes = stated.or(implied).unwrap_or(Scenario::DEFAULT_NODES);
    let mut scenario = Scenario::without_length(protocol, nodes);
    if let Some(item) = values {
        let least = if protocol.radio { 0 } else { -limits::VALUE };
        scenario.setup.values = per_node(&item, nodes, |item| item.int(least..=limits::VALUE))?;
    }
    top.update("positions", &mut scenario.positions, |item| {
        per_node(item, nodes, |item| {
            let [x, y] = item.pair()?;
            Ok([x.int(0..=STAGE_EXTENT)?, y.int(0..=STAGE_EXTENT)?])
        })
    })?;
    Ok(scenario)
}

fn per_node<T>(item: &Item, nodes: u16, read: impl FnMut(&Item) -> Read<T>) -> Read<Vec<T>> {
    let entries = item.each(read)?;
    if entries.len() != usize::from(nodes) {
        return Err(item.problem(text!(
            "expected-one-per-node",
            nodes = nodes,
            count = entries.len()
        )));
    }
    Ok(entries)
}

fn params(scenario: &mut Scenario, item: Option<Item>, delay: Option<Delay>) -> Read<()> {
    let known: Vec<_> = scenario.protocol.all_params().collect();
    let given = item.map(|item| item.params(&known, scenario.setup.nodes)).transpose()?;
    scenario.set_params(&given.unwrap_or_else(Params::default));
    // A delay that the file gives follows no parameter.
    scenario.setup.network.delay = delay.unwrap_or(scenario.setup.network.delay);
    Ok(())
}

/// Places a refusal at the first parameter to blame, or else at the protocol.
fn check(scenario: &Scenario, item: Option<Item>, protocol: Item) -> Read<()> {
    (scenario.protocol.check)(&scenario.setup).map_err(|(blamed, why)| {
        let mut table = item.and_then(|item| item.table().ok());
        let written = blamed.iter().find_map(|param| table.as_mut()?.take(param.name));
        written.unwrap_or(protocol).problem(why)
    })
}

fn wording(table: &mut Table) -> Read<Wording> {
    let mut string =
        |key| Ok::<_, Problem>(table.optional(key, Item::string)?.unwrap_or("").to_owned());
    Ok(Wording { title: string("title")?, description: string("description")? })
}

fn translations(item: &Item) -> Read<Vec<(String, Wording)>> {
    let mut found: Vec<(String, Wording)> = Vec::new();
    for language in item.table()?.0 {
        let code = words::new_language(&language, &found)?;
        let mut table = language.table()?;
        table.allow(&["title", "description"])?;
        found.push((code, wording(&mut table)?));
    }
    Ok(found)
}
