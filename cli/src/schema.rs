//! `hearsay schema`: a JSON Schema for scenario files, made from the registry.

use hearsay_core::scenario::{FORMAT_VERSION, STAGE_EXTENT};
use hearsay_core::sim::{Domain, Param, ProtocolInfo, Resource, limits};
use hearsay_core::{Scenario, protocols};
use serde_json::{Map, Value, json};

fn int(least: impl Into<i64>, most: impl Into<i64>) -> Value {
    json!({ "type": "integer", "minimum": least.into(), "maximum": most.into() })
}

fn list(items: Value) -> Value {
    json!({ "type": "array", "items": items })
}

fn pair(items: Value) -> Value {
    json!({ "type": "array", "items": items, "minItems": 2, "maxItems": 2 })
}

fn table(properties: Value, required: &[&str]) -> Value {
    json!({ "type": "object", "properties": properties, "required": required, "additionalProperties": false })
}

fn named(name: &str) -> Value {
    json!({ "$ref": format!("#/definitions/{name}") })
}

fn params(params: impl IntoIterator<Item = Param>) -> Map<String, Value> {
    let entry = |param: Param| {
        let domain = match param.domain {
            Domain::Range(least, most) => int(least, most),
            Domain::Choice(words) => json!({ "enum": words }),
            Domain::Flag => named("flag"),
            Domain::Nodes => list(named("node")),
        };
        (param.name.to_owned(), domain)
    };
    params.into_iter().map(entry).collect()
}

fn event() -> Value {
    let mut keys = Map::new();
    let groups = [
        ("crash recover disconnect reconnect pause resume signal corrupt", named("node")),
        ("cut mend suspect trust link", named("link")),
        (
            "drop duplicate postpone hold deliver",
            json!({ "type": "string", "pattern": "^\\S+ \\d+>\\d+ #\\d+$" }),
        ),
        ("loss level noise", named("percent")),
        ("silent one_way", named("flag")),
        ("after_sends over by", int(0, limits::SPAN)),
        ("at", named("tick")),
        ("delay", named("delay")),
        ("partition", list(list(named("node")))),
        ("heal", json!({ "const": true })),
        ("kind", json!({ "type": "string" })),
        ("resource", json!({ "enum": Resource::NAMES })),
        ("set", json!({ "type": "object" })),
    ];
    for (names, shape) in groups {
        keys.extend(names.split(' ').map(|name| (name.to_owned(), shape.clone())));
    }
    for command in protocols::all().flat_map(|info| info.abilities.commands) {
        keys.insert(command.verb.to_owned(), named("node"));
        // Two protocols may give one name different ranges.
        let own = command.subject.iter().chain(command.options);
        keys.extend(own.map(|param| (param.name.to_owned(), json!({}))));
    }
    table(keys.into(), &["at"])
}

fn protocol(info: &'static ProtocolInfo) -> Value {
    json!({
        "if": { "properties": { "protocol": { "const": info.id } } },
        "then": { "properties": {
            "variant": { "enum": info.variants },
            "nodes": int(1, info.max_nodes),
            "picture": { "enum": Scenario::new(info, 1).pictures() },
            "params": table(params(info.all_params()).into(), &[]),
        } },
    })
}

pub fn schema() -> Value {
    let text = json!({ "type": "string" });
    let network = json!({
        "delay": named("delay"),
        "fixed_delays": named("flag"),
        "loss": named("percent"),
        "reliable": named("flag"),
        "stabilisation": named("tick"),
        "wild_delay": int(1, limits::SPAN),
        "links": list(named("link")),
        "one_way_links": list(named("link")),
    });
    let wording = table(json!({ "title": text, "description": text }), &[]);
    let words = json!({ "anyOf": [text, { "type": "object", "additionalProperties": text }] });
    let caption = json!({ "at": named("tick"), "after_steps": int(0, u32::MAX), "text": words });
    let top = json!({
        "version": { "const": FORMAT_VERSION },
        "title": text,
        "description": text,
        "protocol": { "enum": Vec::from_iter(protocols::all().map(|info| info.id)) },
        "variant": text,
        "nodes": named("node"),
        "seed": { "type": "integer", "minimum": 0 },
        "until": int(1, limits::UNTIL),
        "progress_by": named("tick"),
        "values": list(int(-limits::VALUE, limits::VALUE)),
        "positions": list(pair(int(0, STAGE_EXTENT))),
        "picture": text,
        "network": table(network, &[]),
        "params": { "type": "object" },
        "translations": { "type": "object", "additionalProperties": wording },
        "event": list(event()),
        "caption": list(table(caption, &["at", "text"])),
    });
    let mut schema = table(top, &["protocol"]);
    schema["$schema"] = "http://json-schema.org/draft-07/schema#".into();
    schema["title"] = "Hearsay scenario".into();
    schema["allOf"] = protocols::all().map(protocol).collect();
    schema["definitions"] = json!({
        "flag": { "type": "boolean" },
        "percent": int(0, 100),
        "tick": int(0, limits::UNTIL),
        "node": int(1, limits::SENSORS),
        "link": pair(named("node")),
        "delay": { "anyOf": [int(1, limits::SPAN), pair(int(1, limits::SPAN))] },
    });
    schema
}
