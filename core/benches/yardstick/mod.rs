//! The least that any event queue costs: a standard heap that does nothing else.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hint::black_box;

use hearsay_core::sim::Stream;

const HEAP_ENTRIES: u64 = 256;
pub const EVENTS_PER_SAMPLE: u32 = 20_000;

/// Does some work, and returns how many events that was.
pub type Work = Box<dyn FnMut() -> u32>;

/// Pops the earliest entry and pushes it back 5 to 20 ticks later.
fn bare_heap<Entry: Ord + 'static>(
    entry: impl Fn(u64, u64) -> Entry + 'static,
    tick: impl Fn(Entry) -> u64 + 'static,
) -> Work {
    let mut stream = Stream::new(1);
    let delays: Vec<u64> = (0..EVENTS_PER_SAMPLE).map(|_| stream.between(5, 20).into()).collect();
    let mut heap: BinaryHeap<_> = (0..HEAP_ENTRIES).map(|n| Reverse(entry(0, n))).collect();
    let mut order = HEAP_ENTRIES;
    Box::new(move || {
        for delay in &delays {
            let Reverse(earliest) = black_box(heap.pop()).expect("the heap stays full");
            order += 1;
            heap.push(Reverse(entry(tick(earliest) + delay, order)));
        }
        EVENTS_PER_SAMPLE
    })
}

/// A heap's speed depends much on its entries, so both usual forms are timed.
pub fn heaps() -> Vec<(&'static str, Work)> {
    vec![
        ("heap of (tick, order) pairs", bare_heap(|tick, order| (tick, order), |pair| pair.0)),
        ("heap of packed words", bare_heap(|tick, order| tick << 40 | order, |word| word >> 40)),
    ]
}
