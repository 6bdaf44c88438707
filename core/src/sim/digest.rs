//! A running fingerprint of a run. It detects accidents; it is not a signature.

use std::fmt;

use super::draw::mix;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Digest(pub u64);

impl Digest {
    #[inline]
    pub fn absorb(&mut self, word: u64) {
        self.0 = mix(self.0.rotate_left(23).wrapping_add(word) ^ 0x2545_f491_4f6c_dd1d);
    }

    pub fn of_word(word: &str) -> u64 {
        let mut digest = Self::default();
        word.bytes().for_each(|byte| digest.absorb(byte.into()));
        digest.0
    }
}

impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:016x}", self.0)
    }
}
