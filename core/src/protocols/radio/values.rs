//! Reliable broadcast of values (Algorithm 4).
//!
//! MAX ends in the same round everywhere, so the sensors can run it again and
//! again. Each search delivers the largest value left, until none is.

use std::rc::Rc;

use super::maximum::{self, Max};
use crate::order::Order;
use crate::properties::radio as claims;
use crate::sim::radio::{
    self, Boot, Contest, Context, Decision, Heard, Monitor, Phase, Sensor, medium,
};
use crate::sim::{Datum, ProtocolInfo, Setup, Tick, Value, Variables};
use crate::text::Text;
use crate::{fields, listing};

pub const INFO: ProtocolInfo = ProtocolInfo {
    variants: maximum::INFO.variants,
    listings: |_| vec![&LISTING, &maximum::LISTING, &medium::LISTING],
    pictures: maximum::INFO.pictures,
    until,
    ..radio::info::<Values>("radio-values")
};

/// A search for each value, one that finds nothing, and one lost to the last fault.
fn until(setup: &Setup) -> Tick {
    let different = distinct(setup.values.clone()).len() as Tick;
    super::after_faults(setup, (different + 2) * maximum::longest_search(setup))
}

listing! { "values";
    Init routine = "v ← own value, or 0; delivered ← ∅";
    Search routine = "repeat: m ← MAX(v)";
    Deliver(m: Value) = "  if m ≠ 0: add m to delivered";
    Withdraw = "  if m = v: v ← 0";
    Decide(count: usize) = "until m = 0; decide delivered";
}

/// A list that grows at its head, so that checkpoints share what they have in common.
struct Delivery {
    value: Value,
    earlier: Option<Rc<Delivery>>,
}

/// In a loop: the recursion of a derived drop could exhaust the stack.
impl Drop for Delivery {
    fn drop(&mut self) {
        while let Some(mut earlier) = self.earlier.take().and_then(Rc::into_inner) {
            self.earlier = earlier.earlier.take();
        }
    }
}

#[derive(Clone)]
pub struct Values {
    search: Max,
    /// The listing's `Dif`.
    latest: Option<Rc<Delivery>>,
}

/// In increasing order.
fn distinct(mut values: Vec<Value>) -> Vec<Value> {
    values.order();
    values.dedup();
    values
}

impl Sensor for Values {
    fn new(boot: &Boot) -> Self {
        Self { search: Max::new(boot), latest: None }
    }

    fn sends(&self, cx: &mut Context) -> bool {
        cx.at(Line::Search);
        self.search.sends(cx)
    }

    fn hear(&mut self, cx: &mut Context, heard: Heard) -> Option<Decision> {
        let m = self.search.learn(cx, heard)?;
        if m == 0 {
            let delivered = distinct(self.delivered());
            cx.at(Line::Decide(delivered.len()));
            return Some(Decision::Set(delivered.into()));
        }
        cx.at(Line::Deliver(m));
        self.latest = Some(Rc::new(Delivery { value: m, earlier: self.latest.take() }));
        let mut v = self.search.v;
        if m == v {
            cx.at(Line::Withdraw);
            v = 0;
        }
        self.search.start_over(v);
        None
    }

    fn monitors() -> Vec<Box<dyn Monitor>> {
        claims::monitors(&[claims::VALUES, claims::PERFECT_DETECTOR])
    }

    fn phase(&self) -> Phase {
        self.search.phase()
    }

    fn variables(&self) -> Variables {
        [fields![delivered = Datum::list(distinct(self.delivered()))], self.search.variables()]
            .concat()
    }

    fn caption(&self) -> Text {
        self.search.caption()
    }

    fn contest(&self) -> Option<Contest> {
        self.search.contest()
    }

    fn delivered(&self) -> Vec<Value> {
        let newest_first = std::iter::successors(self.latest.as_deref(), |d| d.earlier.as_deref());
        let mut values: Vec<_> = newest_first.map(|delivery| delivery.value).collect();
        values.reverse();
        values
    }
}
