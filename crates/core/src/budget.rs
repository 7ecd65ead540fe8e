/// How much a construction may create before it stops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Budget {
    states: usize,
    bytes: usize,
}

impl Default for Budget {
    /// 2,000,000 states or 1 GB, whichever comes first.
    fn default() -> Self {
        Self { states: 2_000_000, bytes: 1_000_000_000 }
    }
}

impl Budget {
    /// At most this many states, in the default memory.
    pub fn states(states: usize) -> Self {
        Self { states: states.min(u32::MAX as usize - 1), ..Self::default() }
    }

    /// The same budget with another limit on memory.
    #[must_use]
    pub fn with_bytes(self, bytes: usize) -> Self {
        Self { bytes, ..self }
    }

    pub(crate) fn allow_states(self, states: usize) -> Result<(), OverBudget> {
        if states > self.states { Err(OverBudget::States(self.states)) } else { Ok(()) }
    }

    pub(crate) fn allow_bytes(self, bytes: usize) -> Result<(), OverBudget> {
        if bytes > self.bytes { Err(OverBudget::Bytes(self.bytes)) } else { Ok(()) }
    }
}

/// A construction stopped at the limit that this carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum OverBudget {
    /// It needs more states.
    #[error("the construction needs more than {0} states")]
    States(usize),
    /// It needs more memory.
    #[error("the construction needs more than {0} bytes")]
    Bytes(usize),
}
