/// Why an expression could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{fault:?} at character {at}")]
#[non_exhaustive]
pub struct RegexError {
    /// The character at fault, counted from 0; the length, if the expression ends too early.
    pub at: usize,
    /// What is wrong there.
    pub fault: RegexFault,
}

/// The causes of a [`RegexError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum RegexFault {
    /// An operand should begin here.
    MissingOperand,
    /// This bracket or quote is never closed.
    Unclosed,
    /// This bracket closes nothing.
    Unopened,
    /// This class is empty, negated, or has a range that runs backwards or is too long.
    BadClass,
    /// This `\` or `^` is not followed by what it needs.
    Dangling,
    /// There are more than [`Regex::MOST_NESTING`] levels.
    TooDeep,
    /// There are more than [`Regex::MOST_CHARACTERS`], once powers are written out.
    TooLong,
    /// This command of LaTeX is no part of a regular expression.
    UnknownCommand,
}

pub(super) fn fail<T>(at: usize, fault: RegexFault) -> Result<T, RegexError> {
    Err(RegexError { at, fault })
}
