//! A map that is a sorted `Vec`.
//!
//! A `BTreeMap` is compiled anew for each key and value, at about 3 KB each in
//! the page's download. Here adding or removing a key moves all the later ones,
//! so this suits maps that are small, or whose keys come roughly in order.

use std::ops::Index;

use crate::order::Order;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SortedMap<K, V>(Vec<(K, V)>);

/// The place of a key, whether or not it has a value.
pub struct Entry<'a, K, V> {
    map: &'a mut SortedMap<K, V>,
    key: K,
}

impl<K, V> SortedMap<K, V> {
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn iter(&self) -> std::slice::Iter<'_, (K, V)> {
        self.0.iter()
    }

    pub fn values_mut(&mut self) -> impl Iterator<Item = &mut V> {
        self.0.iter_mut().map(|(_, value)| value)
    }

    pub fn into_values(self) -> impl Iterator<Item = V> {
        self.0.into_iter().map(|(_, value)| value)
    }
}

impl<K: Ord, V> SortedMap<K, V> {
    /// Where `key` is, or else where it belongs.
    fn place(&self, key: &K) -> Result<usize, usize> {
        self.0.binary_search_by(|(known, _)| known.cmp(key))
    }

    pub fn get(&self, key: &K) -> Option<&V> {
        self.place(key).ok().map(|place| &self.0[place].1)
    }

    pub fn get_mut(&mut self, key: &K) -> Option<&mut V> {
        self.place(key).ok().map(|place| &mut self.0[place].1)
    }

    pub fn entry(&mut self, key: K) -> Entry<'_, K, V> {
        Entry { map: self, key }
    }

    pub fn insert(&mut self, key: K, value: V) {
        match self.place(&key) {
            Ok(place) => self.0[place].1 = value,
            Err(place) => self.0.insert(place, (key, value)),
        }
    }

    pub fn remove(&mut self, key: &K) -> Option<V> {
        self.place(key).ok().map(|place| self.0.remove(place).1)
    }

    /// The entries before `key`, and the others.
    pub fn split_at(&self, key: &K) -> [&[(K, V)]; 2] {
        let (Ok(place) | Err(place)) = self.place(key);
        self.0.split_at(place).into()
    }
}

impl<'a, K: Ord, V> Entry<'a, K, V> {
    pub fn or_insert_with(self, new: impl FnOnce() -> V) -> &'a mut V {
        let Self { map, key } = self;
        let place = map.place(&key).unwrap_or_else(|place| {
            map.0.insert(place, (key, new()));
            place
        });
        &mut map.0[place].1
    }

    pub fn or_insert(self, value: V) -> &'a mut V {
        self.or_insert_with(|| value)
    }

    pub fn or_default(self) -> &'a mut V
    where
        V: Default,
    {
        self.or_insert_with(V::default)
    }

    pub fn and_modify(self, change: impl FnOnce(&mut V)) -> Self {
        if let Some(value) = self.map.get_mut(&self.key) {
            change(value);
        }
        self
    }
}

impl<K, V> Default for SortedMap<K, V> {
    fn default() -> Self {
        Self::new()
    }
}

impl<K: Ord, V> Index<&K> for SortedMap<K, V> {
    type Output = V;

    fn index(&self, key: &K) -> &V {
        self.get(key).expect("the key is in the map")
    }
}

/// Quick in any order. Of equal keys, the first stays.
impl<K: Ord, V> FromIterator<(K, V)> for SortedMap<K, V> {
    fn from_iter<I: IntoIterator<Item = (K, V)>>(entries: I) -> Self {
        let mut entries = Vec::from_iter(entries);
        entries.order_by(|a, b| a.0.cmp(&b.0));
        entries.dedup_by(|a, b| a.0 == b.0);
        Self(entries)
    }
}

impl<K, V> IntoIterator for SortedMap<K, V> {
    type Item = (K, V);
    type IntoIter = std::vec::IntoIter<(K, V)>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl<'a, K, V> IntoIterator for &'a SortedMap<K, V> {
    type Item = &'a (K, V);
    type IntoIter = std::slice::Iter<'a, (K, V)>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn agrees_with_the_standard_map() {
        // Every sequence of four operations, of three kinds, on three keys.
        for digits in 0..9_u32.pow(4) {
            let (mut map, mut model) = (SortedMap::new(), BTreeMap::new());
            for step in 0..4 {
                let digit = digits / 9_u32.pow(step) % 9;
                let key = digit % 3;
                match digit / 3 {
                    0 => _ = (map.insert(key, step), model.insert(key, step)),
                    1 => assert_eq!(map.remove(&key), model.remove(&key)),
                    _ => assert_eq!(
                        map.entry(key).and_modify(|value| *value += 10).or_insert(step),
                        model.entry(key).and_modify(|value| *value += 10).or_insert(step)
                    ),
                }
                assert_eq!(map.get(&1), model.get(&1));
                assert_eq!(map.split_at(&1)[0].len(), model.range(..1).count());
            }
            assert!(map.into_iter().eq(model));
        }
    }

    #[test]
    fn collects_in_order_and_keeps_the_first_of_equal_keys() {
        let map = SortedMap::from_iter([(2, 'a'), (1, 'b'), (2, 'c')]);
        assert_eq!(Vec::from_iter(map), [(1, 'b'), (2, 'a')]);
    }
}
