//! Regular expressions as trees.

mod fault;
mod lex;
mod parse;
mod print;
mod respell;
mod spelling;

pub use fault::{RegexError, RegexFault};
pub use spelling::{Manner, Plus, Reading, Spelling};

use crate::natural_order;
use rustc_hash::{FxBuildHasher, FxHashSet};
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::Arc;

/// A regular expression. Cloning is cheap, and parts are shared. It displays with the fewest brackets,
/// in a form that [`Regex::parse`] reads back. `{:#}` also puts quotes around symbols that could be taken for operators.
///
/// ```
/// use finita_core::{Plus, Regex};
///
/// assert_eq!(Regex::parse("((a+b)+)c", Plus::Guess)?.to_string(), "(a ∪ b)⁺c");
/// assert_eq!(Regex::parse("a(b", Plus::Guess).unwrap_err().at, 1);
/// # Ok::<(), finita_core::RegexError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Regex(Arc<Node>);

#[cfg(feature = "threads")]
impl serde::Serialize for Regex {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.syntax().serialize(serializer)
    }
}

#[cfg(feature = "threads")]
impl<'de> serde::Deserialize<'de> for Regex {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Syntax::deserialize(deserializer).map(Self::from)
    }
}

#[derive(Debug)]
struct Node {
    syntax: Syntax,
    size: usize,
    nesting: usize,
    hash: u64,
}

/// The top of an expression.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "threads", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum Syntax {
    /// ∅.
    Empty,
    /// ε.
    Epsilon,
    /// Σ: any one symbol of the alphabet.
    Any,
    /// One symbol.
    Symbol(String),
    /// Any one of some characters, such as `[0-9]`.
    Class(Vec<char>),
    /// Two or more choices.
    Union(Vec<Regex>),
    /// Two or more factors.
    Concat(Vec<Regex>),
    /// Zero or more.
    Star(Regex),
    /// One or more.
    Plus(Regex),
    /// Zero or one.
    Optional(Regex),
}

impl Syntax {
    /// The operands.
    pub fn children(&self) -> &[Regex] {
        match self {
            Self::Union(parts) | Self::Concat(parts) => parts,
            Self::Star(inner) | Self::Plus(inner) | Self::Optional(inner) => std::slice::from_ref(inner),
            _ => &[],
        }
    }

    /// How tightly it binds. An operand that binds no tighter than its operator gets brackets.
    fn tightness(&self) -> u8 {
        match self {
            Self::Union(_) => 0,
            Self::Concat(_) => 1,
            Self::Star(_) | Self::Plus(_) | Self::Optional(_) => 2,
            _ => 3,
        }
    }

    fn brackets(&self, child: &Regex) -> bool {
        child.syntax().tightness() <= self.tightness()
    }
}

impl From<Syntax> for Regex {
    /// The expression as it is given, except that a union within a union, or a concatenation within
    /// a concatenation, is spread out, and one of fewer than two operands is no operation.
    fn from(syntax: Syntax) -> Self {
        let spread = |parts: &[Regex]| -> Vec<Regex> {
            let is_alike = |part: &Regex| part.syntax().tightness() == syntax.tightness();
            parts
                .iter()
                .flat_map(
                    |part| if is_alike(part) { part.syntax().children() } else { std::slice::from_ref(part) },
                )
                .cloned()
                .collect()
        };
        let syntax = match &syntax {
            Syntax::Union(parts) | Syntax::Concat(parts) if parts.len() == 1 => return parts[0].clone(),
            Syntax::Union(parts) if parts.is_empty() => Syntax::Empty,
            Syntax::Concat(parts) if parts.is_empty() => Syntax::Epsilon,
            Syntax::Union(parts) => Syntax::Union(spread(parts)),
            Syntax::Concat(parts) => Syntax::Concat(spread(parts)),
            _ => syntax,
        };
        let children = syntax.children();
        let size = children.iter().fold(0, |sum: usize, child| sum.saturating_add(child.size())).max(1);
        let nesting = children
            .iter()
            .map(|child| child.nesting() + usize::from(syntax.brackets(child)))
            .max()
            .unwrap_or(0);
        Self(Arc::new(Node { size, nesting, hash: FxBuildHasher.hash_one(&syntax), syntax }))
    }
}

impl PartialEq for Regex {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0) || (self.0.hash == other.0.hash && self.syntax() == other.syntax())
    }
}

impl Eq for Regex {}

impl Hash for Regex {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.0.hash);
    }
}

impl Regex {
    /// The most levels of brackets. Work on an expression recurses on those, and on nothing else.
    pub const MOST_NESTING: usize = 200;

    /// Its top.
    pub fn syntax(&self) -> &Syntax {
        &self.0.syntax
    }

    /// How many symbols, ε's and ∅'s it is written with.
    pub fn size(&self) -> usize {
        self.0.size
    }

    pub(crate) fn nesting(&self) -> usize {
        self.0.nesting
    }

    /// The symbols that it names, sorted.
    pub fn symbols(&self) -> Vec<String> {
        let mut symbols = FxHashSet::default();
        for part in self.parts() {
            match part.syntax() {
                Syntax::Symbol(symbol) => symbols.extend([symbol.clone()]),
                Syntax::Class(chars) => symbols.extend(chars.iter().map(char::to_string)),
                _ => {}
            }
        }
        let mut symbols = Vec::from_iter(symbols);
        symbols.sort_by(|a, b| natural_order(a, b));
        symbols
    }

    /// Whether it holds Σ, so that its language depends on the alphabet.
    pub fn has_any(&self) -> bool {
        self.parts().any(|part| *part.syntax() == Syntax::Any)
    }

    fn parts(&self) -> impl Iterator<Item = &Self> {
        let mut stack = vec![self];
        std::iter::from_fn(move || stack.pop().inspect(|part| stack.extend(part.syntax().children())))
    }

    /// A union, simplified by R ∪ ∅ = R and R ∪ R = R.
    pub fn union(parts: impl IntoIterator<Item = Self>) -> Self {
        let whole = Self::from(Syntax::Union(parts.into_iter().collect()));
        let Syntax::Union(parts) = whole.syntax() else { return whole };
        let mut seen = FxHashSet::default();
        Syntax::Union(
            parts
                .iter()
                .filter(|part| *part.syntax() != Syntax::Empty && seen.insert(*part))
                .cloned()
                .collect(),
        )
        .into()
    }

    /// The union of an edge's labels, in which four or more letters or digits in a row become a class.
    #[doc(hidden)]
    pub fn any_of(labels: &[Self]) -> Self {
        const SHORTEST_CLASS: usize = 4;
        let letter = |label: &Self| match label.syntax() {
            Syntax::Symbol(symbol) if symbol.len() == 1 => {
                symbol.chars().next().filter(char::is_ascii_alphanumeric)
            }
            _ => None,
        };
        let runs =
            labels.chunk_by(|a, b| letter(a).zip(letter(b)).is_some_and(|(a, b)| a as u32 + 1 == b as u32));
        let parts = runs.flat_map(|run| match run.len() {
            SHORTEST_CLASS.. => vec![Syntax::Class(run.iter().filter_map(letter).collect()).into()],
            _ => run.to_vec(),
        });
        Syntax::Union(parts.collect()).into()
    }

    /// A concatenation, simplified by R∅ = ∅ and Rε = R.
    pub fn concat(parts: impl IntoIterator<Item = Self>) -> Self {
        let parts: Vec<Self> = parts.into_iter().filter(|part| *part.syntax() != Syntax::Epsilon).collect();
        if parts.iter().any(|part| *part.syntax() == Syntax::Empty) {
            Syntax::Empty
        } else {
            Syntax::Concat(parts)
        }
        .into()
    }

    /// A star, simplified by ∅\* = ε\* = ε, R\*\* = R\* and (ε ∪ R)\* = R\*.
    #[must_use]
    pub fn star(&self) -> Self {
        let inner = match self.syntax() {
            Syntax::Union(parts) => {
                Self::union(parts.iter().filter(|part| *part.syntax() != Syntax::Epsilon).cloned())
            }
            _ => self.clone(),
        };
        match inner.syntax() {
            Syntax::Empty | Syntax::Epsilon => Syntax::Epsilon.into(),
            Syntax::Star(_) => inner,
            _ => Syntax::Star(inner).into(),
        }
    }
}
