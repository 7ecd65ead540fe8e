//! Opening anything that Finita reads, told by its content.

mod automatarium;
mod decode;
mod dot;
mod draft;
mod jflap;
mod table;

use crate::{Document, Error, Limit, Link, Problem, fa, json};
use finita_core::Regex;

/// The formats that can be opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
}

/// How to read labels that can be read in two ways.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Readings {
    /// Whether `ab` is one symbol, or a then b. `None` follows the file's own tool.
    pub long_is_symbol: Option<bool>,
    /// Take labels as the file's own tool does, and do not guess at what their author meant.
    pub is_literal: bool,
}

/// Something that was guessed or repaired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
}

/// A [`Remark`], with the first few labels or names that it is about.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Notice {
    /// What was done.
    pub remark: Remark,
    /// To what.
    pub examples: Vec<String>,
}

/// What was opened, and all that a person should know about it.
#[derive(Clone, Debug)]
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
}

impl Import {
    fn exact(document: Document, origin: Origin) -> Self {
        Self { document, origin, notices: Vec::new(), expression: None }
    }
}

/// Opens a file of any format and encoding that Finita reads.
///
/// ```
/// use finita_document::{Readings, Remark, open};
///
/// let import = open(b"state;a;b\np;q;p\n*q;q;p\n", Readings::default())?;
/// assert_eq!(import.document.states.len(), 2);
/// assert_eq!(import.notices[0].remark, Remark::GuessedStart);
/// # Ok::<(), finita_document::Error>(())
/// ```
pub fn open(bytes: &[u8], readings: Readings) -> Result<Import, Error> {
    let (text, is_guess) = decode::decode(bytes)?;
    let text = text.trim_start_matches('\u{feff}');
    // What is copied from a chat or a README often comes in a code fence.
    let fenced = text
        .trim()
        .strip_prefix("```")
        .and_then(|rest| rest.strip_suffix("```"))
        .and_then(|rest| rest.find(['\n', '\r']).map(|end| &rest[end..]));
    let text = fenced.unwrap_or(text);
    let trimmed = text.trim();
    if trimmed.is_empty() {
        return Err(Problem::Empty.into());
    }
    let mut import = if is_json(trimmed) {
        let root = json::parse(text)?;
        if automatarium::is_project(&root) {
            automatarium::read(&root, readings)?
        } else {
            Import::exact(json::from_value(&root)?, Origin::Json)
        }
    } else if is_link(trimmed) {
        Import::exact(read(text)?, Origin::Link)
    } else if jflap::is_xml(trimmed) {
        jflap::read(text, readings)?
    } else if dot::is_graph(text) {
        dot::read(text, readings)?
    } else {
        match fa::read(text) {
            Ok(document) => Import::exact(document, Origin::Fa),
            Err(error)
                if matches!(error.problem, Problem::Over(_) | Problem::NewerVersion)
                    || fa::is_meant(text) =>
            {
                return Err(error);
            }
            Err(error) => table::read(text)?.ok_or(error)?,
        }
    };
    import.notices.extend(is_guess.then_some(Notice { remark: Remark::Windows1252, examples: Vec::new() }));
    Ok(import)
}

/// Reads `.fa` text, Finita's JSON or a link, whichever the text is. None of those needs a guess.
pub fn read(text: &str) -> Result<Document, Error> {
    Limit::Bytes.check(text.len())?;
    let trimmed = text.trim_start_matches('\u{feff}').trim();
    if is_json(trimmed) {
        json::read(text)
    } else if is_link(trimmed) {
        Link::parse(trimmed).document()?.ok_or(Problem::EmptyLink.into())
    } else {
        fa::read(text)
    }
}

fn is_json(text: &str) -> bool {
    text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"') || rest.trim() == "}")
}

fn is_link(text: &str) -> bool {
    let is_address = ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme));
    !text.contains(char::is_whitespace) && (is_address || (text.starts_with('#') && text.contains('=')))
}

/// The links of a file that holds nothing but several of them, one to a line.
pub fn links(bytes: &[u8]) -> Option<Vec<String>> {
    let text = decode::decode(bytes).ok()?.0;
    let lines: Vec<&str> =
        crate::scanner::lines(&text).map(str::trim).filter(|line| !line.is_empty()).collect();
    (lines.len() > 1 && lines.iter().all(|line| is_link(line)))
        .then(|| lines.into_iter().map(String::from).collect())
}
