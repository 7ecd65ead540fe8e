//! Short expressions: simplifying by named laws, and searching for a better way to eliminate states.

mod inclusion;
mod laws;
mod search;

pub use search::{Route, Shortest};

use crate::{Regex, Syntax};
use inclusion::Oracle;
use laws::{Instance, STAGES};
use rustc_hash::FxHashSet;

/// An identity between expressions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Law {
    /// Rε = R, R∅ = ∅, R ∪ ∅ = R, ∅\* = ε\* = ε.
    Neutral,
    /// R ∪ S = S, where every word of R is one of S.
    Absorption,
    /// ε ∪ RR\* = R\*, and ε ∪ R(SR)\*S = (RS)\*.
    Unrolled,
    /// (R\* ∪ S)\* = (R\*S\*)\* = (ε ∪ R ∪ S)\* = (R ∪ S)\*.
    InnerStar,
    /// RS\* = S\*R = S\*, where R has ε and no word that S\* lacks.
    Neighbour,
    /// R\*(SR\*)\* = (R\*S)\*R\* = (R ∪ S)\*.
    Denesting,
    /// RS ∪ RT = R(S ∪ T), and SR ∪ TR = (S ∪ T)R.
    Factoring,
    /// A part adds no word to those that the rest gives.
    Redundancy,
    /// RR\* = R\*R = R⁺, and R(SR)\*S = (RS)⁺.
    OneOrMore,
}

/// One use of a law.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rewrite {
    /// The law.
    pub law: Law,
    /// The part that it applies to.
    pub before: Regex,
    /// What that becomes.
    pub after: Regex,
    /// What the whole expression becomes.
    pub whole: Regex,
}

/// A longer expression is left as it is, and a shorter one is rewritten this many times at most.
const MOST_SYMBOLS: usize = 2_000;
const MOST_REWRITES: usize = 200;

impl Regex {
    /// Rewritings, each of the last one's result, that make this expression shorter and keep its language.
    ///
    /// ```
    /// use finita_core::{Plus, Regex};
    ///
    /// let long = Regex::parse("ε ∪ (ε ∪ yy*)x((ε ∪ yy*)x)*", Plus::Guess)?;
    /// assert_eq!(long.simplification().last().unwrap().whole.to_string(), "(y*x)*");
    /// # Ok::<(), finita_core::RegexError>(())
    /// ```
    pub fn simplification(&self) -> Vec<Rewrite> {
        Simplifier::default().rewrites(self)
    }

    /// The same operation on other operands.
    fn with_children(&self, mut change: impl FnMut(&Self) -> Self) -> Self {
        match self.syntax() {
            Syntax::Union(parts) => Syntax::Union(parts.iter().map(change).collect()).into(),
            Syntax::Concat(parts) => Syntax::Concat(parts.iter().map(change).collect()).into(),
            Syntax::Star(inner) => Syntax::Star(change(inner)).into(),
            Syntax::Plus(inner) => Syntax::Plus(change(inner)).into(),
            Syntax::Optional(inner) => Syntax::Optional(change(inner)).into(),
            _ => self.clone(),
        }
    }

    fn replacing(&self, old: &Self, new: &Self) -> Self {
        if self == old {
            new.clone()
        } else if self.size() < old.size() {
            self.clone()
        } else {
            self.with_children(|child| child.replacing(old, new))
        }
    }
}

/// It remembers what it has learnt, so it is quicker on expressions that share parts.
#[derive(Default)]
struct Simplifier {
    oracle: Oracle,
    /// For each stage, the expressions in which none of its laws applies.
    settled: [FxHashSet<Regex>; STAGES.len()],
}

impl Simplifier {
    fn rewrites(&mut self, regex: &Regex) -> Vec<Rewrite> {
        let mut rewrites = Vec::new();
        let mut whole = regex.clone();
        while whole.size() <= MOST_SYMBOLS && rewrites.len() < MOST_REWRITES {
            let found = (0..STAGES.len()).find_map(|stage| self.innermost(&whole, stage));
            let found = found.or_else(|| Some((whole.clone(), laws::redundancy(&whole, &mut self.oracle)?)));
            let Some((part, Instance { law, before, after, result })) = found else { break };
            whole = whole.replacing(&part, &result);
            if whole.nesting() > Regex::MOST_NESTING {
                break;
            }
            rewrites.push(Rewrite { law, before, after, whole: whole.clone() });
        }
        rewrites
    }

    fn simplest(&mut self, regex: Regex) -> Regex {
        self.rewrites(&regex).pop().map_or(regex, |last| last.whole)
    }

    /// The innermost part to which a law of this stage applies.
    fn innermost(&mut self, regex: &Regex, stage: usize) -> Option<(Regex, Instance)> {
        if self.settled[stage].contains(regex) {
            return None;
        }
        let within = regex.syntax().children().iter().find_map(|child| self.innermost(child, stage));
        let found = within.or_else(|| {
            Some((regex.clone(), STAGES[stage].iter().find_map(|law| law(regex, &mut self.oracle))?))
        });
        if found.is_none() {
            self.settled[stage].insert(regex.clone());
        }
        found
    }
}
