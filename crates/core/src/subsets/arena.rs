use hashbrown::HashTable;

/// Numbers distinct keys, and keeps them end to end in one allocation.
#[derive(Clone, Debug)]
pub(crate) struct Arena {
    words: Vec<u32>,
    /// The length of every key, if they are all alike. Otherwise `bounds` tells them apart.
    width: Option<usize>,
    bounds: Vec<usize>,
    /// Each key's hash and number. With the hash at hand, the table grows without reading a key.
    ids: HashTable<(u32, u32)>,
}

/// The same on every platform: `usize` hashers are weak at 32 bits, while WebAssembly multiplies 64 natively.
#[inline(always)]
pub(crate) fn hash(key: &[u32]) -> u32 {
    let mix = |hash: u64, word: u64| (hash.rotate_left(29) ^ word).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    let (pairs, rest) = key.as_chunks::<2>();
    let hash = pairs.iter().fold(1, |hash, pair| mix(hash, u64::from(pair[0]) | u64::from(pair[1]) << 32));
    (mix(hash, rest.first().map_or(0, |&word| word.into())) >> 32) as u32
}

/// The table reads both ends of a hash.
fn widen(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

/// `==` on slices is a call that compares byte by byte in WebAssembly. Keys with one hash hardly ever differ, so this does not stop early.
#[inline(always)]
fn are_equal(a: &[u32], b: &[u32]) -> bool {
    a.len() == b.len() && a.iter().zip(b).fold(0, |differences, (a, b)| differences | a ^ b) == 0
}

impl Arena {
    pub(crate) fn new(width: Option<usize>) -> Self {
        Self { words: Vec::new(), width, bounds: vec![0], ids: HashTable::new() }
    }

    #[inline(always)]
    pub(crate) fn get(&self, id: usize) -> &[u32] {
        match self.width {
            Some(width) => &self.words[id * width..][..width],
            None => &self.words[self.bounds[id]..self.bounds[id + 1]],
        }
    }

    #[inline(always)]
    pub(crate) fn find(&self, key: &[u32], hash: u32) -> Option<u32> {
        // The table's own `find` would call the test, and not inline it.
        let mut slots = self.ids.iter_hash(widen(hash));
        loop {
            let &(own, id) = slots.next()?;
            if own == hash && are_equal(self.get(id as usize), key) {
                return Some(id);
            }
        }
    }

    /// Adds a key that is not there yet.
    #[inline(always)]
    pub(crate) fn push(&mut self, key: &[u32], hash: u32) -> u32 {
        let id = self.ids.len() as u32;
        self.words.extend_from_slice(key);
        if self.width.is_none() {
            self.bounds.push(self.words.len());
        }
        self.ids.insert_unique(widen(hash), (hash, id), |slot| widen(slot.0));
        id
    }

    /// An estimate that is the same on every platform, so that a budget stops at the same row on all.
    pub(crate) fn bytes(&self) -> usize {
        4 * self.words.len() + 8 * self.bounds.len() + 18 * self.ids.len()
    }
}
