//! Joins the page's text catalogues, so that adding one is adding a file.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=../static/locales");
    for language in ["en", "fr"] {
        let mut texts = Vec::new();
        for entry in fs::read_dir(Path::new("../static/locales").join(language))? {
            let path = entry?.path();
            if path.extension().is_some_and(|extension| extension == "ftl") {
                texts.push((path.clone(), fs::read_to_string(path)?));
            }
        }
        texts.sort();
        let joined: String = texts.into_iter().map(|(_, text)| text + "\n").collect();
        fs::write(format!("{}/{language}.ftl", env::var("OUT_DIR")?), joined)?;
    }
    Ok(())
}
