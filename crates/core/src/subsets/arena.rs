use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;
use std::hash::BuildHasher;

/// Numbers distinct keys, and keeps them end to end in one allocation.
#[derive(Clone, Debug)]
pub(super) struct Arena {
    keys: Keys,
    ids: HashTable<u32>,
}

#[derive(Clone, Debug)]
struct Keys {
    words: Vec<u32>,
    /// The length of every key, if they are all alike. Otherwise `bounds` tells them apart.
    width: Option<usize>,
    bounds: Vec<usize>,
}

impl Keys {
    fn get(&self, id: usize) -> &[u32] {
        match self.width {
            Some(width) => &self.words[id * width..][..width],
            None => &self.words[self.bounds[id]..self.bounds[id + 1]],
        }
    }
}

impl Arena {
    pub(super) fn new(width: Option<usize>) -> Self {
        Self { keys: Keys { words: Vec::new(), width, bounds: vec![0] }, ids: HashTable::new() }
    }

    pub(super) fn get(&self, id: usize) -> &[u32] {
        self.keys.get(id)
    }

    pub(super) fn find(&self, key: &[u32]) -> Option<u32> {
        self.ids.find(FxBuildHasher.hash_one(key), |&id| self.get(id as usize) == key).copied()
    }

    /// Adds a key that is not there yet.
    pub(super) fn push(&mut self, key: &[u32]) -> u32 {
        let Self { keys, ids } = self;
        let id = ids.len() as u32;
        keys.words.extend_from_slice(key);
        if keys.width.is_none() {
            keys.bounds.push(keys.words.len());
        }
        ids.insert_unique(FxBuildHasher.hash_one(key), id, |&id| {
            FxBuildHasher.hash_one(keys.get(id as usize))
        });
        id
    }

    /// An estimate that is the same on every platform, so that a budget stops at the same row on all.
    pub(super) fn bytes(&self) -> usize {
        4 * self.keys.words.len() + 8 * self.keys.bounds.len() + 10 * self.ids.len()
    }
}
