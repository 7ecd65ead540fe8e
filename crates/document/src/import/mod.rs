//! Opening anything that Finita reads, told by its content.

mod automatarium;
mod decode;
mod dot;
mod equations;
mod flaci;
mod foreign;
mod jflap;
mod json;
mod lecture;
mod markdown;
mod markup;
mod mermaid;
pub(crate) mod table;
mod tex;
mod tikz;

use crate::report::Notices;
use crate::scanner::lines;
use crate::{Document, Error, Import, Limit, Link, Notice, Origin, Problem, Readings, Remark, fa};

/// How many of the parts that were passed over [`open`] tells of.
const MOST_TOLD: usize = 4;

/// Something in a file that is an automaton, or might have been.
struct Part {
    line: usize,
    read: Result<Import, Error>,
}

impl Part {
    fn whole(read: Result<Import, Error>) -> Self {
        Self { line: 1, read }
    }

    /// The same part, of a text that stands below this many lines of a longer one.
    fn below(self, lines: usize) -> Self {
        let moved =
            |error: Error| Error { line: if error.line == 0 { 0 } else { error.line + lines }, ..error };
        Self { line: self.line + lines, read: self.read.map_err(moved) }
    }
}

/// The parts of a file, within the limits, which hold for all of them together.
#[derive(Default)]
struct Parts {
    parts: Vec<Part>,
    size: usize,
}

impl Parts {
    fn extend(&mut self, parts: impl IntoIterator<Item = Part>) -> Result<(), Problem> {
        for part in parts {
            self.size += match &part.read {
                Ok(Import { document, .. }) => document.edges.iter().map(|edge| edge.labels.len()).sum(),
                // Finding that out has taken as long as reading that many.
                Err(error) if error.problem == Problem::Over(Limit::Transitions) => {
                    Limit::Transitions.value() / 4
                }
                Err(_) => 0,
            };
            self.parts.push(part);
            Limit::Automata.check(self.parts.len())?;
            Limit::Transitions.check(self.size)?;
        }
        Ok(())
    }
}

/// All that a file holds.
#[derive(Clone, Debug)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
pub struct Contents {
    found: Vec<Import>,
    passed_over: Vec<Error>,
}

impl Contents {
    /// Its automata, in order. There is at least one.
    pub fn found(&self) -> &[Import] {
        &self.found
    }

    /// For each picture or table that is no finite automaton or could not be read, where it is and why.
    pub fn passed_over(&self) -> &[Error] {
        &self.passed_over
    }

    /// The automaton with a number, from 1; or else the first, with notices of what else there is.
    ///
    /// # Errors
    /// If there is none with that number.
    pub fn pick(mut self, number: Option<usize>) -> Result<Import, Error> {
        let count = self.found.len();
        if !(1..=count).contains(&number.unwrap_or(1)) {
            return Err(Error::new(Problem::NoSuchPick, &count.to_string()));
        }
        let mut import = self.found.swap_remove(number.unwrap_or(1) - 1);
        if number.is_none() {
            import
                .notices
                .extend((count > 1).then(|| Notice::new(Remark::FirstOfSeveral, vec![count.to_string()])));
            import.notices.extend(self.passed_over.into_iter().take(MOST_TOLD).map(Notice::passed_over));
        }
        Ok(import)
    }
}

/// Opens a file of any format and encoding that Finita reads. Of several automata it gives the one that
/// is [picked](Readings::picking), or else the first.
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
    open_all(bytes, readings)?.pick(readings.pick())
}

/// Opens every automaton of a file, such as a whole lecture in LaTeX or Markdown.
///
/// # Errors
/// If it holds none: why the first thing that looked like one is not, or else what the file is.
pub fn open_all(bytes: &[u8], readings: Readings) -> Result<Contents, Error> {
    let (text, decoding) = decode::decode(bytes)?;
    let Parts { parts, .. } = parts(&text, readings)?;
    let is_alone = parts.len() == 1;
    let mut contents = Contents { found: Vec::new(), passed_over: Vec::new() };
    for Part { line, read } in parts {
        match read {
            Ok(mut import) => {
                import.line = line;
                import.notices.extend(decoding.0.iter().cloned());
                contents.found.push(import);
            }
            Err(error) if error.line == 0 && !(is_alone && line == 1) => {
                contents.passed_over.push(error.at(line, 0))
            }
            Err(error) => contents.passed_over.push(error),
        }
    }
    if contents.found.is_empty() {
        return Err(contents.passed_over.into_iter().next().unwrap_or(Problem::UnknownFormat.into()));
    }
    Ok(contents)
}

/// A file's text, in any encoding that Finita reads, and what was guessed about that.
pub fn decoded(bytes: &[u8]) -> Result<(String, Vec<Notice>), Error> {
    decode::decode(bytes).map(|(text, notices)| (text, notices.0))
}

/// Whether a text is meant as an automaton in a format other than a table, however faulty it is.
pub fn is_other_than_table(text: &str) -> bool {
    let text = unfenced(text).trim();
    is_json(text) || jflap::is_xml(text) || dot::is_graph(text) || fa::is_meant(text)
}

/// What is copied from a chat or a README often comes in a code fence.
fn unfenced(text: &str) -> &str {
    let inside = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    let body = inside.and_then(|rest| rest.find(['\n', '\r']).map(|end| &rest[end..]));
    body.filter(|body| !lines(body).any(|line| line.starts_with("```"))).unwrap_or(text)
}

fn parts(text: &str, readings: Readings) -> Result<Parts, Error> {
    let text = unfenced(text);
    if text.trim().is_empty() {
        return Err(Problem::Empty.into());
    }
    let mut parts = Parts::default();
    if marked_parts(text, readings, &mut parts)? {
        return Ok(parts);
    }
    let fault = match fa::import(text, readings) {
        Err(error) if !matches!(error.problem, Problem::Over(_) | Problem::NewerVersion) => error,
        read => return Ok(Parts { parts: vec![Part::whole(read)], size: 0 }),
    };
    let kind = lecture::read(text, readings, &mut parts)?;
    if !parts.parts.is_empty() {
        return Ok(parts);
    }
    foreign::refuse(text)?;
    parts.extend(equations::parts(text, equations::Setting::Alone, readings))?;
    match kind {
        _ if !parts.parts.is_empty() => {}
        _ if fa::is_meant(text) && kind != Some(lecture::LATEX) => return Err(fault),
        Some(kind) => return Err(Error::new(Problem::NoAutomaton, kind)),
        None => parts.extend(table::parts(text, readings))?,
    }
    let is_no_table = |part: &Part| part.read.as_ref().is_err_and(|error| error.problem == Problem::NotTable);
    if parts.parts.iter().all(is_no_table) && fa::may_be_meant(text) {
        return Err(fault);
    }
    Ok(parts)
}

/// Reads a text whose beginning shows its format, and tells whether it is one.
fn marked_parts(text: &str, readings: Readings, parts: &mut Parts) -> Result<bool, Error> {
    let trimmed = text.trim();
    let linked = |link: &str| Ok(Import::new(read(link)?, Origin::Link, Notices::default()));
    if is_json(trimmed) {
        json::read(text, readings, parts)?;
    } else if lines(trimmed).map(str::trim).all(|line| line.is_empty() || is_link(line))
        && lines(trimmed).any(holds_document)
    {
        let links = (1..).zip(lines(text)).filter(|(_, link)| !link.trim().is_empty());
        parts.extend(links.map(|(line, link)| Part { line, read: linked(link) }))?;
    } else if is_link(trimmed) {
        parts.extend([Part::whole(linked(text))])?;
    } else if jflap::is_xml(trimmed) {
        parts.extend([Part::whole(jflap::read(text, readings))])?;
    } else if dot::is_graph(text) {
        parts.extend(dot::parts(text, readings))?;
    } else if let Some(read) = mermaid::read(text, readings) {
        parts.extend([Part::whole(read)])?;
    } else {
        return Ok(false);
    }
    Ok(true)
}

/// Reads `.fa` text, a 5-tuple in JSON or a link, whichever the text is.
pub fn read(text: &str) -> Result<Document, Error> {
    Limit::Bytes.check(text.len())?;
    let trimmed = text.trim_start_matches('\u{feff}').trim();
    if is_json(trimmed) {
        crate::json::read(text)
    } else if is_link(trimmed) {
        Link::parse(trimmed).document()?.ok_or(Problem::EmptyLink.into())
    } else {
        fa::read(text)
    }
}

fn is_json(text: &str) -> bool {
    // JSON has no comments, and its reader is the one to say so.
    let text = if text.starts_with("//") {
        text.split_once('\n').map_or(text, |(_, rest)| rest.trim_start())
    } else {
        text
    };
    let object = text.strip_prefix('[').map_or(text, str::trim_start);
    object.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with('"') || rest.trim() == "}")
}

fn is_link(text: &str) -> bool {
    let is_address = ["http://", "https://", "file://"].iter().any(|scheme| text.starts_with(scheme));
    !text.contains(char::is_whitespace) && (is_address || (text.starts_with('#') && text.contains('=')))
}

/// Comments of `.fa` can look like links, but not like these.
fn holds_document(link: &str) -> bool {
    ["v1", "text", "example", "exercise", "seed"].iter().any(|name| Link::parse(link).get(name).is_some())
}

/// The links of a file that holds nothing but several of them, one to a line.
pub fn links(bytes: &[u8]) -> Option<Vec<String>> {
    let text = decode::decode(bytes).ok()?.0;
    let lines: Vec<&str> = lines(&text).map(str::trim).filter(|line| !line.is_empty()).collect();
    (lines.len() > 1 && lines.iter().all(|line| is_link(line)))
        .then(|| lines.into_iter().map(String::from).collect())
}
