//! Seeded randomness. A draw is a hash of what it is for, not the next value of
//! a shared stream, so an extra message leaves every other draw unchanged.

const GOLDEN: u64 = 0x9e37_79b9_7f4a_7c15;

/// The output function of SplitMix64.
pub(super) const fn mix(mut x: u64) -> u64 {
    x = (x ^ x >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    x = (x ^ x >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    x ^ x >> 31
}

/// Scales 64 random bits to `low..=high`.
fn scale(bits: u64, low: u32, high: u32) -> u32 {
    low + (((bits >> 32) * (u64::from(high - low) + 1)) >> 32) as u32
}

/// The numbers are part of the file format: changing one changes every run.
#[derive(Clone, Copy)]
pub enum Purpose {
    Delay = 1,
    Loss = 2,
    Noise = 3,
    Choice = 4,
    Collision = 5,
    Alarm = 6,
    Miss = 7,
}

#[derive(Clone, Copy, Debug)]
pub struct Draws(u64);

impl Draws {
    pub fn new(seed: u64) -> Self {
        Self(mix(seed.wrapping_add(GOLDEN)))
    }

    /// The family of draws that belongs to `key`.
    pub fn keyed(self, key: u64) -> Self {
        Self(mix((self.0 ^ key).wrapping_add(GOLDEN)))
    }

    pub fn between(self, purpose: Purpose, low: u32, high: u32) -> u32 {
        scale(self.keyed(purpose as u64).0, low, high)
    }

    pub fn percent(self, purpose: Purpose, percent: u8) -> bool {
        percent > 0 && self.between(purpose, 0, 99) < u32::from(percent)
    }
}

/// A plain SplitMix64 stream, for code that makes up scenarios.
#[derive(Clone, Debug)]
pub struct Stream(u64);

impl Stream {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(GOLDEN);
        mix(self.0)
    }

    pub fn between(&mut self, low: u32, high: u32) -> u32 {
        scale(self.bits(), low, high)
    }

    pub fn percent(&mut self, percent: u32) -> bool {
        self.between(0, 99) < percent
    }

    /// One of `items`, which must not be empty.
    pub fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.between(0, items.len() as u32 - 1) as usize].clone()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stream_is_splitmix64() {
        let mut stream = Stream::new(1_234_567);
        assert_eq!(stream.bits(), 6_457_827_717_110_365_317);
        assert_eq!(stream.bits(), 3_203_168_211_198_807_973);
    }

    #[test]
    fn keyed_draws_are_pinned() {
        let draws =
            [0, 1, 2, 3].map(|key| Draws::new(7).keyed(key).between(Purpose::Delay, 5, 999));
        assert_eq!(draws, [963, 791, 418, 68]);
    }

    #[test]
    fn draws_cover_their_range_evenly() {
        let mut seen = [0; 4];
        for key in 0..4000 {
            seen[Draws::new(0).keyed(key).between(Purpose::Delay, 5, 8) as usize - 5] += 1;
        }
        assert!(seen.iter().all(|count| (900..1100).contains(count)), "{seen:?}");
    }
}
