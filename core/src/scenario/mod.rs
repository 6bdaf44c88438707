//! Scenarios: the file format, share links, edits and the built-in gallery.

mod branches;
mod built_in;
pub(crate) mod captions;
mod decode;
mod edit;
pub(crate) mod events;
mod forms;
pub(crate) mod link;
mod markup;
mod network;
mod outcome;
pub(crate) mod problem;
pub(crate) mod read;
pub(crate) mod spelling;
pub(crate) mod table;
pub mod topology;
mod validate;
mod words;
mod write;

pub use branches::{Branch, MAX_BRANCHES};
pub use built_in::{BUILT_IN, BuiltIn};
pub use captions::{Caption, MAX_CAPTIONS};
pub use decode::{MAX_BYTES, decode, decode_up_to};
pub use link::Link;
pub use markup::{Style, spans};
pub use outcome::{NodeOutcome, Outcome};
pub use problem::{Problem, closest};
pub use spelling::describe;
pub use words::Words;

use crate::properties::progress;
use crate::sim::{
    Delay, Domain, Machine, Network, Param, Params, ProtocolInfo, Setup, Tick, Value, limits,
};
use crate::text::Language;

/// The newest version of files and links that this build reads, and the one it writes.
pub const FORMAT_VERSION: i64 = 1;

/// Places on the stage are in thousandths of its width and height.
pub const STAGE_EXTENT: u16 = 1000;

/// The pictures that every protocol has, after its own.
const COMMON_PICTURES: [&str; 2] = ["space-time", "log"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Wording {
    pub title: String,
    pub description: String,
}

/// [`Scenario::parse`] returns only scenarios that can run. Code that changes
/// the fields itself should then call [`Scenario::validate`].
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    pub protocol: &'static ProtocolInfo,
    pub setup: Setup,
    pub wording: Wording,
    /// By language code.
    pub translations: Vec<(String, Wording)>,
    /// One place per node, or none for the automatic layout. It has no effect on the run.
    pub positions: Vec<[u16; 2]>,
    /// The picture that the page opens with, one of the protocol's.
    pub picture: Option<&'static str>,
    /// In the order of their moments. They have no effect on the run.
    pub captions: Vec<Caption>,
    /// From this tick on, a property that is still pending counts as violated.
    pub progress_by: Option<Tick>,
}

impl Scenario {
    pub const DEFAULT_NODES: u16 = 5;

    /// The protocol with all its defaults, and as near to `nodes` as it allows.
    pub fn new(protocol: &'static ProtocolInfo, nodes: u16) -> Self {
        let mut scenario = Self::without_length(protocol, nodes);
        scenario.setup.until = scenario.default_until();
        scenario
    }

    /// The same with `until` still to set, since its default may take a trial run.
    fn without_length(protocol: &'static ProtocolInfo, nodes: u16) -> Self {
        let nodes = nodes.clamp(1, protocol.max_nodes);
        let mut network = Network::new(protocol.reliable_links);
        if protocol.delay_bound.is_some() {
            network.delay.least = 1;
        }
        let setup = Setup {
            variant: protocol.variants[0],
            nodes,
            seed: 0,
            until: 1,
            values: default_values(protocol, nodes),
            network,
            params: Params::default(),
            events: Vec::new(),
        };
        let mut scenario = Self {
            protocol,
            setup,
            wording: Wording::default(),
            translations: Vec::new(),
            positions: Vec::new(),
            picture: None,
            captions: Vec::new(),
            progress_by: None,
        };
        scenario.set_params(&Params::default());
        scenario
    }

    /// Long enough for the protocol to finish, with these values and parameters.
    pub fn default_until(&self) -> Tick {
        (self.protocol.until)(&self.setup).min(limits::UNTIL)
    }

    /// Takes the `given` parameters that the protocol has. The others get their
    /// defaults, which may follow from the network. Delays that ran from 1 to
    /// the protocol's bound on them still do.
    pub fn set_params(&mut self, given: &Params) {
        let follows = self.whole_delay_range() == Some(self.setup.network.delay);
        self.setup.params = Params::default();
        for param in self.protocol.all_params() {
            let value = given.find(param).unwrap_or_else(|| default_of(param, &self.setup));
            self.setup.params.set(param, value);
        }
        if let Some(delay) = self.whole_delay_range().filter(|_| follows) {
            self.setup.network.delay = delay;
        }
    }

    fn whole_delay_range(&self) -> Option<Delay> {
        let most = self.setup.params.find(self.protocol.delay_bound?)?;
        Some(Delay { least: 1, most: most as Tick })
    }

    /// A machine before its first step.
    pub fn start(&self) -> Box<dyn Machine> {
        progress::bounded((self.protocol.start)(self.protocol, &self.setup), self.progress_by)
    }

    /// Runs to the end without recording.
    pub fn run(&self) -> Outcome {
        let mut machine = self.start();
        let ending = machine.finish();
        Outcome::of(self, machine.as_ref(), ending)
    }

    /// The names that `picture` may take.
    pub fn pictures(&self) -> Vec<&'static str> {
        [self.protocol.pictures, &COMMON_PICTURES].concat()
    }

    pub fn title(&self, language: Language) -> &str {
        self.worded(language, |wording| &wording.title)
    }

    pub fn description(&self, language: Language) -> &str {
        self.worded(language, |wording| &wording.description)
    }

    fn worded(&self, language: Language, part: fn(&Wording) -> &String) -> &str {
        let translated = self.translations.iter().find(|(code, _)| code == language.code());
        let translated =
            translated.map(|(_, wording)| part(wording)).filter(|text| !text.is_empty());
        translated.unwrap_or(part(&self.wording))
    }
}

pub(crate) fn default_values(protocol: &ProtocolInfo, nodes: u16) -> Vec<Value> {
    // Sensors spend rounds on each bit of each different value, so theirs stay small.
    let value = |number| if protocol.radio { 7 * number % 13 } else { 10 * number };
    (1..=Value::from(nodes)).map(value).collect()
}

fn default_of(param: Param, setup: &Setup) -> i64 {
    match param.domain {
        Domain::Range(least, most) => (param.default)(setup).clamp(least, most),
        _ => (param.default)(setup),
    }
}
