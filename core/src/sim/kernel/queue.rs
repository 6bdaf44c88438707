//! Things due later, by tick and then in the order they were queued.
//!
//! Most are due soon. They go on a wheel with one list for each tick, where
//! queueing and taking cost no comparison. A heap holds the others.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use slab::Slab;

use crate::order::Order;
use crate::sim::Tick;

/// One bit of [`Queue::busy`] for each.
const SPOKES: Tick = u128::BITS;
/// Orders below this one are for [`Queue::push_first`].
const LATE: u64 = 1 << 63;
/// In place of a slot, at the end of a spoke's list.
const END: u32 = u32::MAX;

#[derive(Clone)]
struct Entry<T> {
    item: T,
    /// The entry after this one on its spoke.
    next: u32,
}

#[derive(Clone, Copy)]
struct Spoke {
    first: u32,
    last: u32,
}

#[derive(Clone)]
pub struct Queue<T> {
    entries: Slab<Entry<T>>,
    /// The wheel covers the ticks from this one, the latest taken so far.
    base: Tick,
    spokes: [Spoke; SPOKES as usize],
    /// Bit `n` is set if spoke `n` has an entry.
    busy: u128,
    /// The earliest tick on the wheel.
    soonest: Option<Tick>,
    /// Within a tick these come before the wheel's: they were queued while the
    /// tick was still out of its reach, or asked to be first.
    heap: BinaryHeap<Reverse<(Tick, u64, u32)>>,
    order: u64,
}

impl<T> Queue<T> {
    pub fn new() -> Self {
        Self {
            entries: Slab::new(),
            base: 0,
            spokes: [Spoke { first: END, last: END }; SPOKES as usize],
            busy: 0,
            soonest: None,
            heap: BinaryHeap::new(),
            order: 0,
        }
    }

    #[inline(always)]
    pub fn push(&mut self, tick: Tick, item: T) {
        let slot = self.store(item);
        self.schedule(tick, slot);
    }

    #[inline(always)]
    fn store(&mut self, item: T) -> u32 {
        self.entries.insert(Entry { item, next: END }) as u32
    }

    #[inline]
    fn schedule(&mut self, tick: Tick, slot: u32) {
        if tick < self.base || tick - self.base >= SPOKES {
            return self.push_on_heap(tick, LATE, slot);
        }
        let spoke = &mut self.spokes[(tick % SPOKES) as usize];
        let last = std::mem::replace(&mut spoke.last, slot);
        if spoke.first == END {
            spoke.first = slot;
            self.busy |= 1 << (tick % SPOKES);
            self.soonest = Some(self.soonest.map_or(tick, |other| other.min(tick)));
        } else {
            self.entries[last as usize].next = slot;
        }
    }

    /// Ahead of everything that `push` queues for the same tick.
    pub fn push_first(&mut self, tick: Tick, item: T) {
        let slot = self.store(item);
        self.push_on_heap(tick, 0, slot);
    }

    fn push_on_heap(&mut self, tick: Tick, rank: u64, slot: u32) {
        self.order += 1;
        self.heap.push(Reverse((tick, rank | self.order, slot)));
    }

    /// The next entry's tick and slot, and whether it is on the wheel.
    #[inline]
    fn front(&self) -> Option<(Tick, u32, bool)> {
        let on_wheel = self.soonest;
        match self.heap.peek() {
            Some(&Reverse((tick, _, slot))) if on_wheel.is_none_or(|other| tick <= other) => {
                Some((tick, slot, false))
            }
            _ => on_wheel.map(|tick| (tick, self.spokes[(tick % SPOKES) as usize].first, true)),
        }
    }

    #[inline]
    pub fn peek(&self) -> Option<(Tick, &T)> {
        self.front().map(|(tick, slot, _)| (tick, &self.entries[slot as usize].item))
    }

    #[inline]
    pub fn pop(&mut self) -> Option<T> {
        let (tick, slot, on_wheel) = self.front()?;
        self.base = self.base.max(tick);
        if on_wheel {
            self.leave_wheel(tick, slot);
        } else {
            self.heap.pop();
        }
        Some(self.entries.remove(slot as usize).item)
    }

    /// Unlinks `slot`, the first entry of the soonest `tick`.
    #[inline]
    fn leave_wheel(&mut self, tick: Tick, slot: u32) {
        let (index, next) = (tick % SPOKES, self.entries[slot as usize].next);
        self.spokes[index as usize].first = next;
        if next == END {
            self.busy ^= 1 << index;
            self.soonest =
                (self.busy != 0).then(|| tick + self.busy.rotate_right(index).trailing_zeros());
        }
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// In no meaningful order.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        self.entries.iter().map(|(_, entry)| &entry.item)
    }

    /// Removes the items that match, and returns them in queue order.
    pub fn extract(&mut self, matches: impl Fn(&T) -> bool) -> Vec<T> {
        self.empty_wheel_into_heap();
        let mut found = Vec::new();
        self.heap.retain(|&Reverse(key)| {
            let extracted = matches(&self.entries[key.2 as usize].item);
            found.extend(extracted.then_some(key));
            !extracted
        });
        found.order();
        found.into_iter().map(|(.., slot)| self.entries.remove(slot as usize).item).collect()
    }

    fn empty_wheel_into_heap(&mut self) {
        while let Some(tick) = self.soonest {
            let slot = self.spokes[(tick % SPOKES) as usize].first;
            self.leave_wheel(tick, slot);
            self.push_on_heap(tick, LATE, slot);
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::sim::Stream;

    #[test]
    fn the_queue_keeps_the_order_of_a_sorted_set() {
        let (mut queue, mut model) = (Queue::new(), BTreeSet::new());
        let (mut stream, mut now) = (Stream::new(1), 0_u32);
        for serial in 0..100_000 {
            let reach = stream.pick(&[2, 20, SPOKES + 2, 3 * SPOKES]);
            let tick = (now + stream.between(0, reach)).saturating_sub(1);
            match stream.between(0, 99) {
                0 => {
                    let chosen = |key: &(Tick, bool, u32)| key.2.is_multiple_of(3);
                    let expected: Vec<_> = model.iter().copied().filter(chosen).collect();
                    model.retain(|key| !chosen(key));
                    assert_eq!(queue.extract(chosen), expected);
                }
                draw @ 1..55 => {
                    let key = (tick, draw > 5, serial);
                    model.insert(key);
                    if key.1 { queue.push(tick, key) } else { queue.push_first(tick, key) }
                }
                _ => {
                    now = model.first().map_or(now, |key| key.0);
                    assert_eq!(queue.pop(), model.pop_first());
                }
            }
            assert_eq!(queue.peek(), model.first().map(|key| (key.0, key)));
            assert_eq!(queue.len(), model.len());
        }
    }
}
