//! Things due later, by tick and then in the order they were queued.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use slab::Slab;

use crate::sim::Tick;

/// The limits keep ticks below 2^28, which leaves 36 bits to break ties.
const ORDER_BITS: u32 = 36;
const LAST_TICK: Tick = (1 << (64 - ORDER_BITS)) - 1;
/// Orders below this one are for [`Queue::push_first`].
const FIRST_ORDER: u64 = 1 << (ORDER_BITS - 2);

#[derive(Clone)]
pub struct Queue<T> {
    heap: BinaryHeap<Reverse<(u64, u32)>>,
    items: Slab<T>,
    urgent: u64,
    order: u64,
}

impl<T> Queue<T> {
    pub fn new() -> Self {
        Self { heap: BinaryHeap::new(), items: Slab::new(), urgent: 0, order: FIRST_ORDER }
    }

    pub fn push(&mut self, tick: Tick, item: T) {
        self.order += 1;
        self.insert(tick, self.order, item);
    }

    /// Ahead of everything that `push` queues for the same tick.
    pub fn push_first(&mut self, tick: Tick, item: T) {
        self.urgent += 1;
        self.insert(tick, self.urgent, item);
    }

    fn insert(&mut self, tick: Tick, order: u64, item: T) {
        let key = u64::from(tick.min(LAST_TICK)) << ORDER_BITS | order;
        self.heap.push(Reverse((key, self.items.insert(item) as u32)));
    }

    pub fn peek(&self) -> Option<(Tick, &T)> {
        let &Reverse((key, slot)) = self.heap.peek()?;
        Some(((key >> ORDER_BITS) as Tick, &self.items[slot as usize]))
    }

    pub fn pop(&mut self) -> Option<T> {
        self.heap.pop().map(|Reverse((_, slot))| self.items.remove(slot as usize))
    }

    pub fn len(&self) -> usize {
        self.heap.len()
    }

    /// In no meaningful order.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.items.iter().map(|(_, item)| item)
    }

    /// Removes the items that match, and returns them in queue order.
    pub fn extract(&mut self, matches: impl Fn(&T) -> bool) -> Vec<T> {
        let mut found = Vec::new();
        self.heap.retain(|&Reverse(entry)| {
            let extracted = matches(&self.items[entry.1 as usize]);
            found.extend(extracted.then_some(entry));
            !extracted
        });
        found.sort_unstable();
        found.into_iter().map(|(_, slot)| self.items.remove(slot as usize)).collect()
    }
}
