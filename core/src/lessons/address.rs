//! Links that lead into a lesson or a challenge.
//!
//! `#lesson=NAME&n=3` and `#challenge=NAME` name built-in ones, and `g=FILE`
//! carries any other, packed like a scenario. A student's own run adds the
//! fields of a share link. A bare `#NAME` is a built-in scenario.

use std::rc::Rc;

use percent_encoding::percent_decode_str;

use super::{Guide, Kind, Step};
use crate::Scenario;
use crate::scenario::link::{Fields, NO_DIGEST, pack, read_pasted, unpack, url};
use crate::scenario::problem::{advice, closest, excerpt};
use crate::scenario::{BUILT_IN, BuiltIn, FORMAT_VERSION, Link, Problem, decode};
use crate::text;

/// A step of a guide.
#[derive(Clone, Debug)]
pub struct Place {
    pub guide: Rc<Guide>,
    /// In its steps.
    pub index: usize,
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index && self.same_guide(other)
    }
}

/// All that a URL or a file can lead to.
#[derive(Clone, Debug, PartialEq)]
pub struct Address {
    pub link: Link,
    pub place: Option<Place>,
}

impl From<Guide> for Place {
    fn from(guide: Guide) -> Self {
        Self { guide: Rc::new(guide), index: 0 }
    }
}

impl From<Link> for Address {
    fn from(link: Link) -> Self {
        Self { link, place: None }
    }
}

impl From<Place> for Address {
    fn from(place: Place) -> Self {
        Self { link: place.link(), place: Some(place) }
    }
}

impl Place {
    pub fn step(&self) -> &Step {
        &self.guide.steps[self.index]
    }

    /// Another step of the same guide.
    pub fn moved(&self, by: isize) -> Option<Self> {
        let index = self.index.checked_add_signed(by).filter(|&it| it < self.guide.steps.len())?;
        Some(Self { guide: self.guide.clone(), index })
    }

    pub fn same_guide(&self, other: &Self) -> bool {
        let (a, b) = (&self.guide, &other.guide);
        Rc::ptr_eq(a, b) || (a.kind(), &a.name, &a.source) == (b.kind(), &b.name, &b.source)
    }

    /// To what the step shows.
    pub fn link(&self) -> Link {
        let &Step { ref scenario, at, node, seen_by, .. } = self.step();
        Link { position: at, node, seen_by, ..Scenario::clone(scenario).into() }
    }

    fn fields(&self) -> String {
        let Guide { name, source, challenge, .. } = &*self.guide;
        let guide = match source {
            Some(source) => format!("g={}", pack(source)),
            None => format!("{}={name}", self.guide.kind().name()),
        };
        if challenge.is_some() { guide } else { format!("{guide}&n={}", self.index + 1) }
    }

    fn from_fields(fields: &Fields) -> Result<Option<Self>, Problem> {
        let named = Kind::ALL.into_iter().find_map(|it| Some((it, fields.get(it.name()).ok()?)));
        let guide = match (fields.get("g"), named) {
            (Ok(packed), _) => {
                fields.whole()?;
                Guide::parse(&unpack(packed)?)
                    .map_err(|it| text!("link-guide", cause = it.text()))?
            }
            (_, Some((kind, name))) => built_in(kind, unpunctuated(name))?,
            _ => return Ok(None),
        };
        let (count, number) = (guide.steps.len(), fields.get("n").map_or("1", unpunctuated));
        let found = number.parse().ok().filter(|number| (1..=count).contains(number));
        let found = found.ok_or(text!("link-no-step", step = excerpt(number), count = count))?;
        Ok(Some(Self { guide: Rc::new(guide), index: found - 1 }))
    }
}

/// A short link may end a sentence.
fn unpunctuated(field: &str) -> &str {
    field.trim_end_matches(|c: char| !c.is_alphanumeric())
}

/// No digest marks the end of a short link. These are the ends that it could have
/// among the words of a message, the nearest first.
fn short_links(text: &str) -> Vec<String> {
    const LONGEST: usize = 200;
    let text = percent_decode_str(text).decode_utf8_lossy();
    if text.replace(char::is_whitespace, "").contains("#v=") {
        return Vec::new();
    }
    let guide = Kind::ALL.into_iter().find_map(|kind| text.find(&format!("#{}=", kind.name())));
    let Some(start) = guide.or_else(|| text.find('#')) else { return Vec::new() };
    let text: String = text[start..].chars().take(LONGEST).collect();
    let parts = |c: char| c.is_whitespace() || c == '|' || c == '>';
    let cuts = text.match_indices(parts).map(|(end, _)| text.split_at(end));
    let whole = |&(link, rest): &(&str, &str)| {
        !link.trim_end_matches(parts).ends_with(['&', '=', '-'])
            && !rest.trim_start_matches(parts).starts_with(['&', '='])
    };
    cuts.filter(whole).map(|(link, _)| link.to_owned()).collect()
}

/// What `#NAME` leads to.
fn built_in_scenario(name: &str) -> Result<Scenario, Problem> {
    if let Some(built_in) = BuiltIn::find(name) {
        return Ok(built_in.scenario());
    }
    let has_it = |kind: &Kind| kind.built_in().iter().any(|file| file.name == name);
    let guide = Kind::ALL.into_iter().find(has_it).map(|kind| format!("{}={name}", kind.name()));
    let meant = guide.as_deref().or_else(|| closest(name, BUILT_IN.iter().map(|it| it.name)));
    let advice = text!("advice-closest", name = meant.ok_or(text!("link-empty"))?);
    Err(text!("link-no-scenario", name = excerpt(name), advice = advice).into())
}

fn built_in(kind: Kind, name: &str) -> Result<Guide, Problem> {
    Guide::built_in(kind, name).ok_or_else(|| {
        let known: Vec<_> = kind.built_in().iter().map(|file| file.name).collect();
        let key = format!("link-no-{}", kind.name());
        text!(key, name = excerpt(name), advice = advice(name, &known)).into()
    })
}

impl Address {
    /// Reads a whole URL or a fragment.
    pub fn parse(text: &str) -> Result<Self, Problem> {
        Self::parse_joined(text).or_else(|problem| {
            let mut readings = short_links(text).into_iter().map(|link| Self::parse_joined(&link));
            // The first one's refusal quotes none of the words that follow.
            let first = readings.next().unwrap_or(Err(problem));
            first.or_else(|problem| readings.find_map(Result::ok).ok_or(problem))
        })
    }

    /// Takes all white space for the work of a mail program.
    fn parse_joined(text: &str) -> Result<Self, Problem> {
        let fields = Fields::of(text)?;
        match (Place::from_fields(&fields)?, fields.bare_name()) {
            (Some(place), _) if fields.get("s").is_err() => Ok(place.into()),
            (None, Some(name)) => Ok(Link::from(built_in_scenario(unpunctuated(name))?).into()),
            (place, _) => Ok(Self { link: Link::from_fields(&fields)?, place }),
        }
    }

    /// Reads a file that holds a lesson, a challenge, a scenario or a link.
    pub fn from_file(bytes: &[u8]) -> Result<Self, Problem> {
        let text = decode(bytes)?;
        if Guide::is_meant(&text) {
            read_pasted(&text, Guide::parse).map(|guide| Place::from(guide).into())
        } else if Link::is_meant(&text) {
            Self::parse(&text)
        } else {
            Link::from_file(bytes).map(Self::from)
        }
    }

    /// Whether it shows a step as its author wrote it.
    pub fn is_scripted(&self) -> bool {
        let link = Link { digest: None, ..self.link.clone() };
        self.place.as_ref().is_some_and(|place| place.link() == link)
    }

    /// What follows the `#`.
    pub fn fragment(&self) -> String {
        let Some(place) = &self.place else { return self.link.fragment() };
        let fields = place.fields();
        match (self.is_scripted(), &place.guide.source) {
            (true, None) => fields,
            (true, Some(_)) => format!("v={FORMAT_VERSION}&{fields}&digest={NO_DIGEST}"),
            // After the scenario, so that a link cut before it cannot pass for a short one.
            (false, _) => self.link.fragment().replacen("&step=", &format!("&{fields}&step="), 1),
        }
    }

    /// Replaces any fragment that `base` has.
    pub fn url(&self, base: &str) -> String {
        url(base, &self.fragment())
    }
}
