/// Why some input could not be used, and where.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[error("{line}:{column}: {problem:?} at {found:?}")]
#[non_exhaustive]
pub struct Error {
    /// The line, from 1; 0 if the fault has no one place.
    pub line: usize,
    /// The column in characters, from 1; 0 if the fault is in a whole picture or table, which begins on that line.
    pub column: usize,
    /// The text at fault; empty at the end of a line.
    pub found: String,
    /// What is wrong with it.
    pub problem: Problem,
}

impl Error {
    /// A fault that has no one place. Long text is cut short.
    pub fn new(problem: Problem, found: &str) -> Self {
        Self { line: 0, column: 0, found: cut_short(found), problem }
    }

    pub(crate) fn at(self, line: usize, column: usize) -> Self {
        Self { line, column, ..self }
    }
}

/// As much of a text as a message shows.
pub(crate) fn cut_short(text: &str) -> String {
    text.char_indices().nth(40).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

impl From<Problem> for Error {
    fn from(problem: Problem) -> Self {
        Self::new(problem, "")
    }
}

/// The causes of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Problem {
    /// Something else should stand here.
    Expected(Expected),
    /// The word before a colon is no keyword.
    UnknownKeyword,
    /// A quotation or a class of symbols is never closed.
    Unclosed,
    /// A range does not run from one character to a later one.
    BadRange,
    /// A symbol is missing from the declared alphabet.
    NotInAlphabet,
    /// ε is listed in an alphabet.
    EpsilonInAlphabet,
    /// A second start state. No reader gives this: a new start leads to both.
    SecondStart,
    /// There is no start state.
    NoStart,
    /// No state has this name.
    UnknownState,
    /// There is no such edge.
    UnknownEdge,
    /// The format's version is newer than this program.
    NewerVersion,
    /// The `kind:` is not one that Finita reads.
    UnknownKind,
    /// A regular expression is faulty.
    Expression(finita_core::RegexFault),
    /// No group has this name.
    UnknownGroup,
    /// The input is over a limit.
    Over(Limit),
    /// The file is in no format that Finita reads.
    UnknownFormat,
    /// The file holds another kind of machine, which `found` names as the file does.
    OtherMachine,
    /// The file holds nothing.
    Empty,
    /// The file ends before it is complete.
    CutOff,
    /// The text is not well-formed XML.
    BadXml,
    /// The text is not well-formed DOT.
    BadDot,
    /// A cell of a table has no heading above it. The error's column counts cells.
    NoHeading,
    /// The bytes are not text. `found` names their format, if it is known.
    NotText,
    /// The text is not well-formed JSON.
    BadJson,
    /// This field of a JSON or XML file is missing or has the wrong shape.
    BadField,
    /// A link is cut off or damaged in this parameter.
    DamagedLink,
    /// A link holds no automaton.
    EmptyLink,
    /// No example has this name.
    UnknownExample,
    /// The text is in the language that `found` names, which Finita does not read.
    OtherLanguage,
    /// The file is of the kind that `found` names, which can hold automata, and holds none.
    NoAutomaton,
    /// The text has rows and columns, but its cells do not name its rows.
    NotTable,
    /// The file holds fewer automata than the number that was picked. `found` is how many it holds.
    NoSuchPick,
    /// The text is not well-formed Mermaid.
    BadMermaid,
}

/// What a reader was looking for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Expected {
    /// A state's name.
    Name,
    /// A symbol, a range or ε.
    Label,
    /// `->`.
    Arrow,
    /// `->` or `:`.
    ArrowOrColon,
    /// `:`.
    Colon,
    /// `,`.
    Comma,
    /// A whole number of at most a million.
    Number,
    /// The name of a [`Tint`](crate::Tint).
    Tint,
    /// The end of the line.
    End,
}

/// The limits on input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Limit {
    /// Bytes of a file, a paste, or a link once inflated.
    Bytes,
    /// States.
    States,
    /// Symbols in the alphabet.
    Symbols,
    /// Transitions, once ranges are spelled out.
    Transitions,
    /// Levels of XML, JSON, DOT or TikZ.
    Nesting,
    /// Symbols in a word.
    Word,
    /// Characters and options that the macros, loops and styles of LaTeX expand to.
    Expansion,
    /// Nodes and lines in one TikZ picture.
    Shapes,
    /// Automata in one file.
    Automata,
}

impl Limit {
    /// The most that is allowed.
    pub const fn value(self) -> usize {
        match self {
            Self::Bytes => 16 << 20,
            Self::States => 100_000,
            Self::Symbols => 10_000,
            Self::Transitions => 4_000_000,
            Self::Nesting => 200,
            Self::Word | Self::Expansion => 1_000_000,
            Self::Shapes => 25_000,
            Self::Automata => 500,
        }
    }

    /// Checks an amount against the limit.
    pub fn check(self, amount: usize) -> Result<(), Problem> {
        if amount > self.value() { Err(Problem::Over(self)) } else { Ok(()) }
    }
}
