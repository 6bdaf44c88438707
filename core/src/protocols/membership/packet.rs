//! What the transport puts on a link. A packet takes the kind of its body, so
//! that an ESTIMATE is an ESTIMATE on every hop.

use super::agreement;
use super::graph::Path;
use crate::sim::{self, Digest, Field, Kind, Variables};
use crate::{fields, messages};

pub use Message as Body;

messages! {
    Ack = "ACK" routine;
    [with Data(agreement::Message)]
}

#[derive(Clone, Debug)]
pub struct Packet {
    /// From the sender to the addressee.
    pub route: Path,
    /// Counts the data from the one to the other, from 1. An ACK covers all up to it.
    pub number: u32,
    /// Sent before, or in answer to a packet that was.
    pub again: bool,
    /// Set when this hop may be retried, and is to be confirmed by a RECEIPT.
    pub ticket: Option<u32>,
    pub body: Body,
}

impl sim::Message for Packet {
    const KIND_COUNT: u8 = Body::KIND_COUNT;

    fn kinds() -> Vec<Kind> {
        Body::kinds()
    }

    fn kind(&self) -> u8 {
        self.body.kind()
    }

    fn absorb(&self, digest: &mut Digest) {
        self.route.absorb(digest);
        self.number.absorb(digest);
        self.again.absorb(digest);
        self.ticket.absorb(digest);
        self.body.absorb(digest);
    }

    fn fields(&self) -> Variables {
        [self.body.fields(), fields![route = self.route.datum(), number = self.number]].concat()
    }
}
