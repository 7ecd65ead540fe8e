/// How much a construction may create before it stops.
#[derive(Clone, Copy, Debug)]
pub struct Budget {
    states: usize,
    bytes: usize,
    report: fn(usize),
}

impl Default for Budget {
    /// 2,000,000 states or 1 GB, whichever comes first.
    fn default() -> Self {
        Self { states: 2_000_000, bytes: 1_000_000_000, report: |_| () }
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

    /// The same budget, which now and then tells how many states a long construction has made.
    #[must_use]
    pub fn reporting(self, report: fn(usize)) -> Self {
        Self { report, ..self }
    }

    #[inline]
    pub(crate) fn allow_states(self, states: usize) -> Result<(), OverBudget> {
        if states.is_multiple_of(1 << 14) {
            (self.report)(states);
        }
        if states > self.states { Err(OverBudget::States(self.states)) } else { Ok(()) }
    }

    pub(crate) fn most_states(self) -> usize {
        self.states
    }

    /// For a search that runs beside the construction that this is for.
    pub(crate) fn with_less_memory(self) -> Self {
        self.with_bytes(self.bytes / 4)
    }

    /// Asks without reporting.
    pub(crate) fn has_room(self, states: usize, bytes: usize) -> bool {
        states <= self.states && bytes <= self.bytes
    }

    /// Checks that there is memory for this many transitions, at the size that they have on their way into a file.
    ///
    /// # Errors
    /// If there is not.
    pub fn allow_transitions(self, transitions: usize) -> Result<(), OverBudget> {
        self.allow_bytes(transitions.saturating_mul(200))
    }

    pub(crate) fn allow_bytes(self, bytes: usize) -> Result<(), OverBudget> {
        if bytes > self.bytes { Err(OverBudget::Bytes(self.bytes)) } else { Ok(()) }
    }
}

/// A construction stopped at the limit that this carries.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum OverBudget {
    /// It needs more states.
    #[error("the construction needs more than {0} states")]
    States(usize),
    /// It needs more memory.
    #[error("the construction needs more than {0} bytes")]
    Bytes(usize),
    /// Its expression would have more symbols.
    #[error("the expression would have more than {0} symbols")]
    Symbols(usize),
    /// Its expression would have more levels of brackets.
    #[error("the expression would be nested more than {0} deep")]
    Nesting(usize),
}
