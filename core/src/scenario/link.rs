//! Share links: `#v=1&s=SCENARIO&b=BRANCHES&step=N&tick=N&digest=HEX`.
//!
//! The scenario is its TOML text, zlib-compressed, in URL-safe base64, and so
//! are the branches, if any. The digest comes last and has a fixed length, so a
//! link that was cut anywhere shows it.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec_zlib;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit};
use percent_encoding::percent_decode_str;

use super::problem::excerpt;
use super::{Branch, FORMAT_VERSION, MAX_BYTES, Problem, Scenario, branches, decode};
use crate::sim::{Digest, NodeId, Position};
use crate::text;

/// Stands for the digest of a run that was not computed to its end.
pub const NO_DIGEST: &str = "none";

/// How a fragment of Hearsay's begins.
const OPENINGS: [&str; 3] = ["#v=", "#lesson=", "#challenge="];

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub scenario: Scenario,
    pub position: Position,
    pub digest: Option<Digest>,
    /// The node that the user chose to look at, and the one whose beliefs the stage shows.
    pub node: Option<NodeId>,
    pub seen_by: Option<NodeId>,
    /// Empty, or all of them, the one shown included.
    pub branches: Vec<Branch>,
}

/// A link to the start of the run.
impl From<Scenario> for Link {
    fn from(scenario: Scenario) -> Self {
        Self {
            scenario,
            position: Position::default(),
            digest: None,
            node: None,
            seen_by: None,
            branches: Vec::new(),
        }
    }
}

impl Link {
    /// Reads a file that holds a scenario or a link.
    pub fn from_file(bytes: &[u8]) -> Result<Self, Problem> {
        let text = decode(bytes)?;
        if Self::is_meant(&text) {
            return Self::parse(&text);
        }
        read_pasted(&text, Scenario::parse).map(Self::from)
    }

    /// What follows the `#`.
    pub fn fragment(&self) -> String {
        let mut packed = pack(&self.scenario.to_toml());
        if !self.branches.is_empty() {
            packed += &format!("&b={}", pack(&branches::write(&self.branches)));
        }
        for (name, node) in [("node", self.node), ("seen", self.seen_by)] {
            packed.extend(node.map(|node| format!("&{name}={}", node.0)));
        }
        let Position { step, tick } = self.position;
        let digest = self.digest.map_or(NO_DIGEST.to_owned(), |digest| digest.to_string());
        format!("v={FORMAT_VERSION}&s={packed}&step={step}&tick={tick}&digest={digest}")
    }

    /// Replaces any fragment that `base` has.
    pub fn url(&self, base: &str) -> String {
        url(base, &self.fragment())
    }

    /// Whether `text` is meant as a link, even a damaged one.
    pub fn is_meant(text: &str) -> bool {
        let text = text.trim_start_matches(|c: char| c.is_whitespace() || "<([\"'".contains(c));
        let starts = ["http://", "https://", "file://", "v="];
        if starts.iter().chain(&OPENINGS).any(|start| text.starts_with(start)) {
            return true;
        }
        // Elsewhere in the text, unless that is a scenario which quotes a link.
        let text = percent_decode_str(text).decode_utf8_lossy().to_ascii_lowercase();
        let alone = text.starts_with('#') && text.split_whitespace().count() == 1;
        let names_one =
            !text.contains('=') && (alone || text.contains("://") && text.contains('#'));
        (names_one || OPENINGS.iter().any(|opening| text.contains(opening)))
            && !text.contains("protocol")
    }

    /// Reads a whole URL or a fragment, as mail and chat deliver them.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        Self::from_fields(&Fields::of(text)?)
    }

    pub(crate) fn from_fields(fields: &Fields) -> Result<Self, Problem> {
        let digest = fields.whole()?;
        let number = |name| fields.get(name)?.parse().map_err(|_| damaged());
        let position = Position { step: number("step")?, tick: number("tick")? };
        let scenario = Scenario::parse(&unpack(fields.get("s")?)?)
            .map_err(|problem| text!("link-scenario", cause = problem.text()))?;
        let branches = fields.get("b").map_or(Ok(Vec::new()), |it| branches::read(&unpack(it)?))?;
        let node = |name| {
            let Ok(number) = fields.get(name) else { return Ok(None) };
            let nodes = scenario.setup.nodes;
            let known = number.parse().ok().filter(|number| (1..=nodes).contains(number));
            let unknown =
                text!("expected-node", key = name, found = excerpt(number), nodes = nodes);
            known.map(|number| Some(NodeId(number))).ok_or(unknown)
        };
        let (node, seen_by) = (node("node")?, node("seen")?);
        Ok(Self { scenario, position, digest, node, seen_by, branches })
    }
}

/// A link's fragment, rid of what mail and chat did to it.
pub struct Fields(String);

impl Fields {
    pub fn of(text: &str) -> Result<Self, Problem> {
        if text.len() > 2 * MAX_BYTES {
            return Err(too_large());
        }
        let mut text = percent_decode_str(text).decode_utf8_lossy().replace("&amp;", "&");
        // Line breaks, quotation marks of replies, and invisible hints for wrapping.
        text.retain(|c| !c.is_whitespace() && !['>', '\u{200b}', '\u{ad}'].contains(&c));
        let parts = || text.rsplit('#');
        let fragment = parts().find(|part| part.starts_with("v=")).or(parts().next());
        Ok(Self(fragment.unwrap_or_default().to_owned()))
    }

    pub fn get(&self, name: &str) -> Result<&str, Problem> {
        let mut parts = self.0.split(['&', '?']);
        let value = parts.find_map(|part| part.strip_prefix(name)?.strip_prefix('='));
        value.filter(|value| !value.is_empty()).ok_or(text!("link-cut-short").into())
    }

    /// What a fragment holds that is a name and no share link.
    pub(crate) fn bare_name(&self) -> Option<&str> {
        self.0.split(['&', '?']).next().filter(|it| !it.contains('=') && self.get("v").is_err())
    }

    /// Checks the version that starts a link and the digest that ends it, which it returns.
    pub fn whole(&self) -> Result<Option<Digest>, Problem> {
        if !self.0.starts_with("v=") && self.get("v").is_err() {
            return Err(text!("link-empty").into());
        }
        match self.get("v")?.parse::<i64>() {
            Ok(FORMAT_VERSION) => digest(self.get("digest")?),
            Ok(version) if version > FORMAT_VERSION => {
                Err(text!("link-too-new", version = version, known = FORMAT_VERSION).into())
            }
            _ => Err(damaged()),
        }
    }
}

pub fn url(base: &str, fragment: &str) -> String {
    format!("{}#{fragment}", base.split('#').next().unwrap_or(base))
}

/// Text copied from a page or a slide has no-break spaces, which TOML refuses
/// outside strings. A file that is valid as it stands keeps them.
pub fn read_pasted<T>(text: &str, parse: fn(&str) -> Result<T, Problem>) -> Result<T, Problem> {
    parse(text).or_else(|_| parse(&text.replace(['\u{a0}', '\u{202f}'], " ")))
}

pub(super) fn damaged() -> Problem {
    text!("link-damaged").into()
}

fn too_large() -> Problem {
    text!("link-too-large", limit = MAX_BYTES / 1024).into()
}

/// Whatever follows the digest is the rest of somebody's sentence.
fn digest(field: &str) -> Result<Option<Digest>, Problem> {
    if field.starts_with(NO_DIGEST) {
        return Ok(None);
    }
    let hex = field.get(..16).ok_or(text!("link-cut-short"))?;
    u64::from_str_radix(hex, 16).map(|bits| Some(Digest(bits))).map_err(|_| damaged())
}

pub fn pack(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(text.as_bytes(), 9))
}

pub fn unpack(packed: &str) -> Result<String, Problem> {
    let compressed = URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?;
    let bytes = decompress_to_vec_zlib_with_limit(&compressed, MAX_BYTES).map_err(|error| {
        if error.status == TINFLStatus::HasMoreOutput { too_large() } else { damaged() }
    })?;
    String::from_utf8(bytes).map_err(|_| damaged())
}
