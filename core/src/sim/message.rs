//! How messages describe themselves, and how scenarios name one.

use std::fmt;
use std::rc::Rc;

use super::{Datum, Digest, NodeId, NodeSet, Variables};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Kind {
    pub name: &'static str,
    /// Background traffic, drawn faintly.
    pub routine: bool,
}

/// The `number`-th message of its kind on a directed link, counted from 1.
/// Other traffic does not change the name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct MessageName {
    pub kind: &'static str,
    pub from: NodeId,
    pub to: NodeId,
    pub number: u32,
}

impl fmt::Display for MessageName {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}>{} #{}", self.kind, self.from.0, self.to.0, self.number)
    }
}

/// Implemented by [`messages!`](crate::messages).
pub trait Message: Clone + 'static {
    const KIND_COUNT: u8;
    fn kinds() -> Vec<Kind>;
    /// Position in [`Message::kinds`].
    fn kind(&self) -> u8;
    fn absorb(&self, digest: &mut Digest);
    fn fields(&self) -> Variables;
}

/// Something that a message can carry.
pub trait Field {
    fn absorb(&self, digest: &mut Digest);
    fn datum(&self) -> Datum;
}

macro_rules! scalar_fields {
    ($($type:ty: $value:ident => $bits:expr),*) => {$(
        impl Field for $type {
            fn absorb(&self, digest: &mut Digest) {
                let $value = *self;
                digest.absorb($bits);
            }

            fn datum(&self) -> Datum {
                (*self).into()
            }
        }
    )*};
}

scalar_fields!(
    bool: flag => flag.into(), u8: n => n.into(), u32: n => n.into(), i64: n => n as u64,
    NodeId: node => node.0.into(), NodeSet: set => set.bits()
);

impl<T: Field> Field for Option<T> {
    fn absorb(&self, digest: &mut Digest) {
        self.as_slice().absorb(digest);
    }

    fn datum(&self) -> Datum {
        self.as_ref().map(T::datum).into()
    }
}

impl<T: Field> Field for [T] {
    fn absorb(&self, digest: &mut Digest) {
        digest.absorb(self.len() as u64);
        self.iter().for_each(|item| item.absorb(digest));
    }

    fn datum(&self) -> Datum {
        Datum::list(self.iter().map(T::datum))
    }
}

impl<T: Field + ?Sized> Field for Rc<T> {
    fn absorb(&self, digest: &mut Digest) {
        T::absorb(self, digest);
    }

    fn datum(&self) -> Datum {
        T::datum(self)
    }
}

impl Field for Datum {
    fn absorb(&self, digest: &mut Digest) {
        match self {
            // Wording is not behaviour.
            Self::Nil | Self::Text(_) => digest.absorb(u64::MAX),
            Self::Bool(value) => value.absorb(digest),
            Self::Int(value) => value.absorb(digest),
            Self::Word(word) => digest.absorb(Digest::of_word(word)),
            Self::Node(node) => node.absorb(digest),
            Self::Nodes(set) => set.absorb(digest),
            Self::List(items) => items.absorb(digest),
            Self::ByNode(items) => items.iter().for_each(|(node, item)| {
                node.absorb(digest);
                item.absorb(digest);
            }),
            Self::Record(fields) => fields.iter().for_each(|(_, item)| item.absorb(digest)),
        }
    }

    fn datum(&self) -> Datum {
        self.clone()
    }
}

/// Declares the enum `Message`. The optional `with` list embeds the messages
/// of the parts that the protocol owns.
///
/// ```
/// use hearsay_core::{messages, sim::Message as _};
///
/// messages! {
///     Ping = "PING" routine;
///     Pong { load: u32 } = "PONG";
/// }
/// assert_eq!(Message::kinds()[Message::Pong { load: 3 }.kind() as usize].name, "PONG");
/// ```
#[macro_export]
macro_rules! messages {
    (
        $($name:ident $({ $($field:ident: $type:ty),* })? = $label:literal $($flag:ident)?;)*
        $([with $($part:ident($inner:ty)),*])?
    ) => {
        #[derive(Clone, Debug)]
        pub enum Message { $($name $({ $($field: $type),* })?,)* $($($part($inner),)*)? }

        $($(impl From<$inner> for Message {
            fn from(inner: $inner) -> Self {
                Self::$part(inner)
            }
        })*)?

        // Which variables the expansion uses depends on the messages declared.
        #[allow(unused_variables, unused_mut, unused_assignments, irrefutable_let_patterns)]
        impl $crate::sim::Message for Message {
            const KIND_COUNT: u8 = <[&str]>::len(&[$($label),*]) as u8
                $($(+ <$inner as $crate::sim::Message>::KIND_COUNT)*)?;

            fn kinds() -> Vec<$crate::sim::Kind> {
                let mut kinds = vec![$($crate::sim::Kind {
                    name: $label,
                    routine: $crate::is_routine!($($flag)?),
                }),*];
                $($(kinds.extend(<$inner as $crate::sim::Message>::kinds());)*)?
                kinds
            }

            #[inline]
            fn kind(&self) -> u8 {
                let mut position = 0;
                $(
                    if let Self::$name { .. } = self { return position; }
                    position += 1;
                )*
                $($(
                    if let Self::$part(inner) = self {
                        return position + $crate::sim::Message::kind(inner);
                    }
                    position += <$inner as $crate::sim::Message>::KIND_COUNT;
                )*)?
                position
            }

            fn absorb(&self, digest: &mut $crate::sim::Digest) {
                match self {
                    $(Self::$name { $($($field),*)? } => {
                        $($($crate::sim::Field::absorb($field, digest);)*)?
                    })*
                    $($(Self::$part(inner) => $crate::sim::Message::absorb(inner, digest),)*)?
                }
            }

            fn fields(&self) -> $crate::sim::Variables {
                match self {
                    $(Self::$name { $($($field),*)? } =>
                        $crate::fields![$($($field = $crate::sim::Field::datum($field)),*)?],)*
                    $($(Self::$part(inner) => $crate::sim::Message::fields(inner),)*)?
                }
            }
        }
    };
}
