//! Pseudocode with named lines.

use super::Variables;

#[derive(Debug, PartialEq)]
pub struct Listing {
    /// Prefix of the listing's keys in the text catalogue.
    pub id: &'static str,
    pub lines: &'static [LineInfo],
}

#[derive(Debug, PartialEq)]
pub struct LineInfo {
    pub name: &'static str,
    pub code: &'static str,
    /// The line as other variants have it.
    pub variants: &'static [(&'static str, &'static str)],
    /// The names that the line's narration may use, besides `me`.
    pub arguments: &'static [&'static str],
}

impl LineInfo {
    /// Empty when the variant has no such line.
    pub fn code_in(&self, variant: &str) -> &'static str {
        self.variants.iter().find(|(name, _)| *name == variant).map_or(self.code, |(_, code)| code)
    }
}

/// One execution of a line.
#[derive(Clone, Debug, PartialEq)]
pub struct LineRun {
    pub listing: &'static str,
    pub name: &'static str,
    pub routine: bool,
    pub arguments: Variables,
}

/// Implemented by [`listing!`](crate::listing).
pub trait Line {
    /// A step that runs only routine lines is skipped when stepping.
    fn routine(&self) -> bool;
    fn run(self) -> LineRun;
}

/// Declares `LISTING` and the enum `Line`, whose variants carry what their
/// narration needs.
///
/// ```
/// use hearsay_core::{listing, sim::NodeId};
///
/// listing! { "echo";
///     OnPing routine = "upon PING from q:";
///     Reply(q: NodeId) = "  send PONG to q", "mute" => "  do nothing";
/// }
/// assert_eq!(LISTING.lines[1].code_in("mute"), "  do nothing");
/// ```
#[macro_export]
macro_rules! listing {
    ($id:literal; $(
        $name:ident $(($($argument:ident: $type:ty),*))? $($flag:ident)? = $code:literal
        $(, $variant:literal => $other:literal)*;
    )*) => {
        pub enum Line { $($name $(($($type),*))?),* }

        pub const LISTING: $crate::sim::Listing = $crate::sim::Listing {
            id: $id,
            lines: &[$($crate::sim::LineInfo {
                name: stringify!($name),
                code: $code,
                variants: &[$(($variant, $other)),*],
                arguments: &[$($(stringify!($argument)),*)?],
            }),*],
        };

        impl $crate::sim::Line for Line {
            #[inline]
            fn routine(&self) -> bool {
                match self { $(Self::$name { .. } => $crate::is_routine!($($flag)?)),* }
            }

            fn run(self) -> $crate::sim::LineRun {
                let routine = $crate::sim::Line::routine(&self);
                let (name, arguments) = match self {
                    $(Self::$name $(($($argument),*))? =>
                        (stringify!($name), $crate::fields![$($($argument = $argument),*)?])),*
                };
                $crate::sim::LineRun { listing: $id, name, routine, arguments }
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! is_routine {
    () => {
        false
    };
    (routine) => {
        true
    };
}
