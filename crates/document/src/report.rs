//! What a reader is told, and what it tells of its work.

use crate::{Document, Error, error::cut_short};
use finita_core::{Manner, Regex};

/// The formats that can be opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
#[expect(missing_docs, reason = "the names say it all")]
pub enum Origin {
    Fa,
    Json,
    Link,
    Jflap,
    Automatarium,
    Dot,
    Table,
    Tikz,
    Mermaid,
    Flaci,
    /// Lines such as `δ(p, a) = q`.
    Equations,
}

/// How to read labels that can be read in two ways.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Readings {
    /// Whether `ab` is one symbol, or a then b. `None` follows the file's own tool.
    pub long_is_symbol: Option<bool>,
    /// Take labels as the file's own tool does, and do not guess at what their author meant.
    pub is_literal: bool,
    is_loose: bool,
    pick: Option<usize>,
}

impl Readings {
    /// Takes doubtful signs, such as `&` and `[^x]`, for what they were probably meant to be.
    #[must_use]
    pub fn loosely(self, is_loose: bool) -> Self {
        Self { is_loose, ..self }
    }

    /// See [`Self::loosely`].
    pub fn is_loose(self) -> bool {
        self.is_loose
    }

    /// Of a file's automata, takes the one with this number, from 1.
    #[must_use]
    pub fn picking(self, pick: Option<usize>) -> Self {
        Self { pick, ..self }
    }

    /// See [`Self::picking`].
    pub fn pick(self) -> Option<usize> {
        self.pick
    }

    pub(crate) fn manner(self) -> Manner {
        match (self.is_loose, self.is_literal) {
            (true, _) => Manner::Loose,
            (_, true) => Manner::Literal,
            _ => Manner::Usual,
        }
    }
}

/// Something that was guessed or repaired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Remark {
    /// Long labels were read one character after another, through new states.
    Sequence,
    /// Long labels were read as one symbol each.
    LongSymbol,
    /// Labels were read as lists of choices.
    List,
    /// Labels were read as ranges or classes.
    Range,
    /// Labels such as λ were read as ε.
    Epsilon,
    /// Labels that no rule can read became one symbol each.
    Prose,
    /// Exclusions were read as the other symbols that the file names.
    Exclusion,
    /// Edges with no label were read as ε-moves.
    Unlabelled,
    /// No state is marked as the start, and none was guessed.
    NoStart,
    /// No state is marked as the start, and this one was guessed.
    GuessedStart,
    /// Several states are marked as the start, so a new one leads to them.
    SeveralStarts,
    /// No state is marked as accepting.
    NoAccepting,
    /// Repeated names were numbered.
    RepeatedNames,
    /// States that lay on others lost their positions.
    Overlapping,
    /// States that have no row, or several, in a table.
    IrregularRows,
    /// Spaces in an expression were dropped.
    Spaces,
    /// The text is not UTF-8, and was read as Windows-1252.
    Windows1252,
    /// The text is UTF-8 but for some bytes on these lines, which were read as Windows-1252.
    StrayBytes,
    /// Signs were read as symbols, though they may have other [meanings](Notice::meanings).
    Doubtful,
    /// Doubtful signs were read with those meanings.
    Loose,
    /// Labels with spaces in them were read as lists.
    Spaced,
    /// Labels were read as regular expressions.
    Expressions,
    /// Parts of the file were not understood, or have no place in an automaton, and were left out.
    Ignored,
    /// The file holds several automata, and this is the first. The example is their number.
    FirstOfSeveral,
    /// A part of the file is no finite automaton, or could not be read, for this [cause](Notice::cause).
    PassedOver,
    /// Cells such as `q0q1` were read as several states.
    JoinedStates,
    /// Unusual signs before rows' names were read as marking the start or accepting states.
    UnusualMarks,
    /// Stars around rows' names make italics in Markdown, and mark nothing.
    Italics,
    /// A table has a column for each state, and a row for each symbol.
    Transposed,
    /// A table has a row and a column for each state, and symbols in its cells.
    Matrix,
    /// A table's columns of descriptions were read as captions.
    Captions,
    /// A table's start or accepting states were taken from the text beside it.
    MarksFromText,
    /// Styles were taken by their names to mark the start or accepting states.
    NamedStyles,
    /// Weights were left out.
    Weights,
    /// Lines with no arrowhead were read in the direction in which they are written.
    Undirected,
    /// States that an arrow leaves for nowhere were read as accepting.
    ExitArrows,
    /// What shows on only some slides of a frame was all read together.
    Overlays,
    /// A later key or edge took the place of an earlier one.
    Replaced,
}

/// A [`Remark`], with the first few labels or names that it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Notice {
    /// What was done.
    pub remark: Remark,
    /// To what.
    pub examples: Vec<String>,
    meanings: Vec<String>,
    cause: Option<Error>,
}

impl Notice {
    pub(crate) fn new(remark: Remark, examples: Vec<String>) -> Self {
        Self { remark, examples, meanings: Vec::new(), cause: None }
    }

    pub(crate) fn passed_over(cause: Error) -> Self {
        Self { cause: Some(cause), ..Self::new(Remark::PassedOver, Vec::new()) }
    }

    /// For doubtful signs, the loose reading of each example; empty where there is none.
    pub fn meanings(&self) -> &[String] {
        &self.meanings
    }

    /// Why a part was passed over, and where it is.
    pub fn cause(&self) -> Option<&Error> {
        self.cause.as_ref()
    }
}

/// One notice for each remark, as a reader makes them.
#[derive(Default)]
pub(crate) struct Notices(pub(crate) Vec<Notice>);

impl Notices {
    const MOST_EXAMPLES: usize = 4;

    pub(crate) fn add(&mut self, remark: Remark, example: &str) {
        self.add_example(remark, example);
    }

    /// Tells of a doubtful sign, and of whether it was read loosely.
    pub(crate) fn doubt(&mut self, is_loose: bool, sign: &str, meaning: &str) {
        if let Some(notice) = self.add_example(if is_loose { Remark::Loose } else { Remark::Doubtful }, sign)
        {
            notice.meanings.push(cut_short(meaning));
        }
    }

    /// The notice, if the example is new to it.
    fn add_example(&mut self, remark: Remark, example: &str) -> Option<&mut Notice> {
        if self.0.iter().all(|notice| notice.remark != remark) {
            self.0.push(Notice::new(remark, Vec::new()));
        }
        let notice = self.0.iter_mut().find(|notice| notice.remark == remark)?;
        let example = cut_short(example);
        let has_room = notice.examples.len() < Self::MOST_EXAMPLES;
        if example.is_empty() || !has_room || notice.examples.contains(&example) {
            return None;
        }
        notice.examples.push(example);
        Some(notice)
    }
}

/// What was opened, and all that a person should know about it.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub struct Import {
    /// The document.
    pub document: Document,
    /// Its format.
    pub origin: Origin,
    /// What was guessed or repaired.
    pub notices: Vec<Notice>,
    /// The expression, if the file holds one. The document is then a GNFA with that one edge.
    pub expression: Option<Regex>,
    pub(crate) line: usize,
}

impl Import {
    pub(crate) fn new(document: Document, origin: Origin, notices: Notices) -> Self {
        Self { document, origin, notices: notices.0, expression: None, line: 1 }
    }

    /// The line of the file on which it begins, from 1.
    pub fn line(&self) -> usize {
        self.line
    }
}
