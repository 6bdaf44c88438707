//! The functions behind `js/index.js`. Results cross as JSON, in the shapes
//! that the command line prints.

use hearsay_core::lessons::Address;
use hearsay_core::scenario::{BuiltIn, Link};
use hearsay_core::search::{Options, Search};
use wasm_bindgen::prelude::*;

/// A scenario's text, a share link, or a built-in scenario's name.
fn read(input: &str) -> Result<Link, JsError> {
    match BuiltIn::find(input) {
        Some(built_in) => Ok(built_in.scenario().into()),
        // A lesson's short link names its scenario and does not carry it.
        None => Ok(Link::from_file(input.as_bytes())
            .or_else(|_| Address::from_file(input.as_bytes()).map(|address| address.link))?),
    }
}

#[wasm_bindgen]
pub fn run(input: &str) -> Result<String, JsError> {
    Ok(serde_json::to_string(&read(input)?.scenario.run())?)
}

#[wasm_bindgen]
pub fn link(input: &str, base: &str) -> Result<String, JsError> {
    let mut link = read(input)?;
    link.digest = Some(link.scenario.run().digest);
    Ok(link.url(base))
}

#[wasm_bindgen]
pub fn search(
    input: &str,
    runs: u32,
    seed: u32,
    breaking: Vec<String>,
    property: Option<String>,
) -> Result<String, JsError> {
    let search = Search::new(&read(input)?.scenario, &Options { breaking, property, bound: None });
    let search = search.map_err(|why| JsError::new(&why.to_string()))?;
    Ok(serde_json::to_string(&search.run(seed.into(), runs.into()))?)
}
