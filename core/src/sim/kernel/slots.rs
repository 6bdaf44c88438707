//! Reference counts for message bodies. The kernel handles slot numbers only,
//! so it needs no type parameter, and a multicast stores its body once.

#[derive(Clone, Copy, Debug)]
pub struct Payload {
    pub slot: u32,
    /// Position in the protocol's kinds.
    pub kind: u8,
}

#[derive(Clone, Default)]
pub struct Slots {
    holders: Vec<u32>,
    free: Vec<u32>,
}

impl Slots {
    /// A slot with one holder: a freed one, or the next new one.
    pub fn acquire(&mut self) -> u32 {
        let slot = self.free.pop().unwrap_or_else(|| {
            self.holders.push(0);
            self.holders.len() as u32 - 1
        });
        self.share(slot);
        slot
    }

    #[inline]
    pub fn share(&mut self, slot: u32) {
        self.holders[slot as usize] += 1;
    }

    #[inline]
    pub fn release(&mut self, slot: u32) {
        self.holders[slot as usize] -= 1;
        if self.holders[slot as usize] == 0 {
            self.free.push(slot);
        }
    }
}
