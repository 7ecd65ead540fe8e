//! Regular expressions in documents: the labels of a GNFA, and claims.

use crate::scanner::normalize;
use crate::{Document, Edge, Error, Label, Problem};
use finita_core::{Gnfa, Plus, Regex, Syntax};
use std::borrow::Cow;

/// Reads a regular expression. An error has line 1 and the column of the character at fault.
pub fn read_expression(text: &str, plus: Plus) -> Result<Regex, Error> {
    let text = normalize(text);
    Regex::parse(&text, plus).map_err(|error| {
        let found: String = text.chars().skip(error.at).take(1).collect();
        Error::new(Problem::Expression(error.fault), &found).at(1, error.at + 1)
    })
}

/// This many letters or digits in a row become a class.
const SHORTEST_CLASS: usize = 4;

impl Edge {
    /// All that the edge reads, as one expression.
    pub fn expression(&self) -> Regex {
        let letter = |label: &Label| {
            label
                .symbol()
                .filter(|symbol| symbol.len() == 1)?
                .chars()
                .next()
                .filter(char::is_ascii_alphanumeric)
        };
        let one = |label: &Label| match label {
            Label::Epsilon => Syntax::Epsilon.into(),
            Label::Symbol(symbol) => Syntax::Symbol(symbol.clone()).into(),
            Label::Expression(regex) => regex.clone(),
        };
        let runs = self
            .labels
            .chunk_by(|a, b| letter(a).zip(letter(b)).is_some_and(|(a, b)| a as u32 + 1 == b as u32));
        let parts = runs.flat_map(|run| match run.len() {
            SHORTEST_CLASS.. => vec![Syntax::Class(run.iter().filter_map(letter).collect()).into()],
            _ => run.iter().map(one).collect(),
        });
        Syntax::Union(parts.collect()).into()
    }
}

impl Document {
    /// Makes this a GNFA, in which each edge has one label, an expression.
    pub fn generalize(&mut self) {
        self.is_generalized = true;
        for edge in &mut self.edges {
            edge.labels = vec![Label::Expression(edge.expression())];
        }
    }

    /// The document itself; or for a GNFA, an NFA for its language, for formats that hold no expressions.
    ///
    /// # Errors
    /// As for [`Self::to_nfa`].
    pub fn plain(&self) -> Result<Cow<'_, Self>, Error> {
        if !self.is_generalized {
            return Ok(Cow::Borrowed(self));
        }
        Ok(Cow::Owned(Self { title: self.title.clone(), ..Self::from_nfa(&self.to_nfa()?) }))
    }

    /// The drawing as a GNFA, whatever its kind.
    ///
    /// # Errors
    /// If there is no start state.
    pub fn to_gnfa(&self) -> Result<Gnfa, Error> {
        let mut gnfa = Gnfa::default();
        gnfa.start = self.start.ok_or(Problem::NoStart)?;
        gnfa.alphabet = self.symbols();
        gnfa.states = self.states.iter().map(|state| (state.name.clone(), state.accepting)).collect();
        gnfa.edges = self.edges.iter().map(|edge| ((edge.from, edge.to), edge.expression())).collect();
        Ok(gnfa)
    }

    /// A GNFA's drawing, with no positions.
    pub fn from_gnfa(gnfa: &Gnfa) -> Self {
        let mut document = Self {
            is_generalized: true,
            start: Some(gnfa.start),
            alphabet: gnfa.alphabet.clone(),
            ..Self::default()
        };
        for (name, accepting) in &gnfa.states {
            let state = document.add_state(name, None);
            document.states[state].accepting = *accepting;
        }
        let edge = |(&(from, to), regex): (&(usize, usize), &Regex)| {
            Edge::new(from, to, vec![Label::Expression(regex.clone())])
        };
        document.edges = gnfa.edges.iter().map(edge).collect();
        document
    }
}
