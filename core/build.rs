//! Gathers the text catalogues and the built-in scenarios, lessons and
//! challenges, so that adding one is adding a file.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, error::Error, fs, io};

fn files(folder: &Path, extension: &str) -> io::Result<Vec<PathBuf>> {
    println!("cargo::rerun-if-changed={}", folder.display());
    let mut paths =
        fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    paths.sort();
    Ok(paths)
}

fn main() -> Result<(), Box<dyn Error>> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    let out = PathBuf::from(env::var("OUT_DIR")?);
    for language in ["en", "fr"] {
        let sources = files(&root.join("locales").join(language), "ftl")?;
        let texts = sources.iter().map(fs::read_to_string).collect::<io::Result<Vec<_>>>()?;
        fs::write(out.join(format!("{language}.ftl")), texts.join("\n"))?;
    }
    for folder in ["scenarios", "lessons", "challenges"] {
        let mut table = String::from("&[");
        for path in files(&root.join(folder), "toml")? {
            // The number in `010-name.toml` only orders the list.
            let stem = path.file_stem().and_then(|stem| stem.to_str());
            let (_, name) =
                stem.and_then(|stem| stem.split_once('-')).ok_or("expected NNN-name.toml")?;
            write!(table, "BuiltIn {{ name: {name:?}, source: include_str!({path:?}) }},")?;
        }
        fs::write(out.join(format!("{folder}.rs")), table + "]")?;
    }
    Ok(())
}
