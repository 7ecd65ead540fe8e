//! The labels of edges, as they are typed and as they are shown.

mod doubt;

pub(crate) use doubt::{Choice, Vocabulary};
#[doc(hidden)]
pub use doubt::{Loosened, loosened};

use crate::latex::respell;
use crate::scanner::{self, Scanner, Token};
use crate::{Error, Expected, Limit, Problem, gatherer::Gatherer};

/// What a transition reads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Label {
    /// Nothing: an ε-move.
    Epsilon,
    /// One symbol, whose name may be long.
    Symbol(String),
    /// Any word of an expression. Only the edges of a GNFA have one.
    Expression(finita_core::Regex),
}

impl Label {
    /// The symbol, if this is one.
    pub fn symbol(&self) -> Option<&str> {
        match self {
            Self::Symbol(symbol) => Some(symbol),
            Self::Epsilon | Self::Expression(_) => None,
        }
    }
}

const EPSILONS: [&str; 7] = ["ε", "ϵ", "λ", "eps", "epsilon", "lambda", "\\epsilon"];

/// A list of labels with LaTeX, look-alikes and ∪ spelled as Finita spells them.
pub(crate) fn plainly(text: &str) -> String {
    let text = respell(text);
    let is_union = text.contains('∪')
        && !text.contains(['"', '“', '”'])
        && text.split(['∪', ',']).all(|part| !part.trim().is_empty());
    let text = if is_union { text.replace('∪', ",") } else { text };
    with_ranges(&text).unwrap_or(text)
}

/// A list in which `0, 1, …, 9` has become `0, 1..9`, if it has such dots.
fn with_ranges(text: &str) -> Option<String> {
    if text.contains(['"', '“', '”']) || !(text.contains('…') || text.contains("...")) {
        return None;
    }
    let text = text.replace("...", "…");
    let mut pieces = text.split('…');
    let mut whole = pieces.next()?.trim_end_matches([',', ' ']).to_owned();
    for piece in pieces.map(|piece| piece.trim_matches([',', ' '])) {
        let end = |item: &str| item.trim().parse::<char>().ok().filter(|c| c.is_alphanumeric());
        let (low, high) = (end(whole.rsplit(',').next()?)?, end(piece.split(',').next()?)?);
        whole.extend((low < high).then_some(["..", piece])?);
    }
    Some(whole)
}

/// Reads a label field, such as `a, 0..9, ε` or `$a, \varepsilon$`. An empty one is ε.
pub fn read(text: &str) -> Result<Vec<Label>, Error> {
    let text = plainly(text);
    let mut scanner = Scanner::new(&text, 1);
    let mut labels = Vec::new();
    for token in scanner.last_list(Expected::Label)? {
        labels.extend(expand(&scanner, &token)?);
        Limit::Symbols.check(labels.len())?;
    }
    Ok(if labels.is_empty() { vec![Label::Epsilon] } else { labels })
}

/// Symbols as they are typed, so that [`read_alphabet`] gives them back.
pub(crate) fn write_alphabet(symbols: &[String]) -> String {
    write(&symbols.iter().cloned().map(Label::Symbol).collect::<Vec<_>>())
}

/// Reads an alphabet, such as `a, b, 0..9`.
pub fn read_alphabet(text: &str) -> Result<Vec<String>, Error> {
    let mut gatherer = Gatherer::default();
    declare(&mut Scanner::new(&plainly(text), 1), &mut gatherer)?;
    Ok(gatherer.finish().alphabet)
}

pub(crate) fn declare(scanner: &mut Scanner, gatherer: &mut Gatherer) -> Result<(), Error> {
    for token in scanner.last_list(Expected::Label)? {
        for label in expand(scanner, &token)? {
            gatherer.declare(label).map_err(|problem| scanner.error(&token, problem))?;
        }
    }
    Ok(())
}

/// The labels that one token stands for.
pub(crate) fn expand(scanner: &Scanner, token: &Token) -> Result<Vec<Label>, Error> {
    if token.quoted {
        return Ok(vec![Label::Symbol(token.text.clone())]);
    }
    expand_bare(&token.text).map_err(|problem| scanner.error(token, problem))
}

pub(crate) fn expand_bare(text: &str) -> Result<Vec<Label>, Problem> {
    if EPSILONS.contains(&text) {
        return Ok(vec![Label::Epsilon]);
    }
    let chars: Vec<char> = text.chars().collect();
    let symbols = match chars[..] {
        ['[', ref inside @ .., ']'] if !inside.is_empty() => class(inside)?,
        ['[', _, ..] if !text.contains(']') => return Err(Problem::Unclosed),
        [low, '.', '.', high] => range(low, high)?,
        [low, '-' | '–', high] if low.is_alphanumeric() && high.is_alphanumeric() => range(low, high)?,
        [low, .., high] if text.contains("..") && low != '.' && high != '.' => return Err(Problem::BadRange),
        _ => return Ok(vec![Label::Symbol(text.to_owned())]),
    };
    Ok(letters(symbols))
}

pub(crate) fn symbol(text: &str) -> Label {
    Label::Symbol(scanner::normalize(text))
}

/// Each character as a symbol.
pub(crate) fn letters(chars: impl IntoIterator<Item = char>) -> Vec<Label> {
    chars.into_iter().map(|c| symbol(c.encode_utf8(&mut [0; 4]))).collect()
}

/// The characters of a class, given what stands between its brackets.
pub(crate) fn class(mut inside: &[char]) -> Result<Vec<char>, Problem> {
    let mut chars = Vec::new();
    loop {
        let (low, high, rest) = match *inside {
            [low, '-' | '–', high, ref rest @ ..] => (low, high, rest),
            [only, ref rest @ ..] => (only, only, rest),
            [] => return Ok(chars),
        };
        chars.extend(range(low, high)?);
        Limit::Symbols.check(chars.len())?;
        inside = rest;
    }
}

fn range(low: char, high: char) -> Result<Vec<char>, Problem> {
    Limit::Symbols.check((high as usize).checked_sub(low as usize).ok_or(Problem::BadRange)? + 1)?;
    Ok((low..=high).collect())
}

/// Labels as they are typed, so that [`read`] gives them back; or a GNFA's one expression.
pub fn write(labels: &[Label]) -> String {
    if let [Label::Expression(regex)] = labels {
        return regex.to_string();
    }
    let has_two_dollars = labels.iter().filter(|label| label.symbol() == Some("$")).count() > 1;
    let token = |symbol: &str| match expand_bare(symbol).as_deref() {
        _ if has_two_dollars && symbol == "$" => scanner::quote(symbol),
        Ok([Label::Symbol(read)]) if read == symbol && is_plain(symbol) => {
            scanner::token(symbol).into_owned()
        }
        _ => scanner::quote(symbol),
    };
    fold(labels.iter().map(Label::symbol), "..", token).join(", ")
}

/// Whether a text stays as it is when it is respelled, whatever stands beside it in a list.
pub(crate) fn is_plain(text: &str) -> bool {
    let may_be_latex = text.contains(['$', '\\', '∪']) && text.chars().nth(1).is_some();
    !may_be_latex && !text.contains('…') && !text.contains("...") && respell(text) == text
}

/// Symbols as they are shown, with runs folded into ranges such as 0–9. `None` is ε.
pub fn show<'a>(symbols: impl IntoIterator<Item = Option<&'a str>>) -> Vec<String> {
    fold(symbols.into_iter(), "–", |symbol| match symbol {
        " " => "␣".to_owned(),
        _ if symbol.contains(',') || EPSILONS[..3].contains(&symbol) => format!("“{symbol}”"),
        _ => symbol.to_owned(),
    })
}

/// A run of fewer letters or digits than this is clearer spelled out.
const SHORTEST_RANGE: usize = 4;

fn fold<'a>(
    symbols: impl Iterator<Item = Option<&'a str>>,
    dash: &str,
    one: impl Fn(&str) -> String,
) -> Vec<String> {
    let letter = |symbol: Option<&str>| match symbol?.as_bytes() {
        &[c] if c.is_ascii_alphanumeric() => Some(c),
        _ => None,
    };
    let symbols: Vec<_> = symbols.collect();
    let mut parts = Vec::new();
    for run in symbols.chunk_by(|&a, &b| letter(a).is_some_and(|a| letter(b) == Some(a + 1))) {
        match run {
            [Some(low), .., Some(high)] if run.len() >= SHORTEST_RANGE => {
                parts.push(format!("{low}{dash}{high}"))
            }
            _ => parts.extend(run.iter().map(|symbol| symbol.map_or_else(|| "ε".to_owned(), &one))),
        }
    }
    parts
}
