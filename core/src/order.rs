//! Stable sorting that shares its code between all types.
//!
//! The standard sorts are compiled anew for each type and comparison, at about
//! 5 KB each in the page's download. These sort positions, through one copy.

use std::cmp::Ordering;

pub trait Order<T> {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(|a, b| key(a).cmp(&key(b)));
    }

    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(T::cmp);
    }
}

impl<T> Order<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &|a, b| compare(&self[a], &self[b]));
        for (here, &there) in swaps.iter().enumerate() {
            self.swap(here, there);
        }
    }
}

/// For each position in turn, the one to swap it with. Empty if all is in order.
#[inline(never)]
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..count).all(|index| compare(index - 1, index).is_le()) {
        return Vec::new();
    }
    let mut sources: Vec<usize> = (0..count).collect();
    sources.sort_by(|&a, &b| compare(a, b));
    for here in 0..count {
        // An earlier swap may have moved the item away.
        while sources[here] < here {
            sources[here] = sources[sources[here]];
        }
    }
    sources
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn agrees_with_the_standard_stable_sort() {
        for count in 0..=5 {
            for digits in 0..5_u32.pow(count) {
                let mut items: Vec<_> =
                    (0..count).map(|index| (digits / 5_u32.pow(index) % 5, index)).collect();
                let mut expected = items.clone();
                expected.sort_by_key(|item| item.0);
                items.order_by_key(|item| item.0);
                assert_eq!(items, expected);
            }
        }
    }
}
