//! The last pass over an expression: its tokens become a tree.

use super::fault::{RegexError, RegexFault, fail};
use super::{Regex, Syntax, lex::Token};

/// The expression that some tokens spell, from a text of this many characters.
pub(super) fn expression(mut tokens: Vec<(usize, Token)>, length: usize) -> Result<Regex, RegexError> {
    tokens.push((length, Token::End));
    let mut parser = Parser { tokens: &tokens, depth: 0, length };
    let regex = parser.union()?;
    match parser.tokens[0] {
        (_, Token::End) => Ok(regex),
        (at, _) => fail(at, RegexFault::Unopened),
    }
}

struct Parser<'a> {
    /// What is left to read. It ends in `End`, which is never passed.
    tokens: &'a [(usize, Token)],
    depth: usize,
    /// How long the text would be with the powers so far written out.
    length: usize,
}

impl Parser<'_> {
    fn skip(&mut self) {
        self.tokens = &self.tokens[1..];
    }

    fn node(&self, syntax: Syntax) -> Result<Regex, RegexError> {
        let regex = Regex::from(syntax);
        if regex.nesting() > Regex::MOST_NESTING {
            fail(self.tokens[0].0, RegexFault::TooDeep)
        } else {
            Ok(regex)
        }
    }

    fn union(&mut self) -> Result<Regex, RegexError> {
        let mut choices = Vec::new();
        let mut follows_bar = false;
        loop {
            let is_empty = match self.tokens[0].1 {
                Token::Bar => follows_bar || choices.is_empty(),
                Token::Close => follows_bar || (choices.is_empty() && self.depth > 0),
                Token::End => follows_bar,
                _ => false,
            };
            choices.push(if is_empty { Syntax::Epsilon.into() } else { self.concatenation()? });
            follows_bar = match self.tokens[0].1 {
                Token::Bar => true,
                Token::Or => false,
                _ => return self.node(Syntax::Union(choices)),
            };
            self.skip();
        }
    }

    fn concatenation(&mut self) -> Result<Regex, RegexError> {
        let mut factors = vec![self.factor()?];
        loop {
            match self.tokens[0].1 {
                Token::Dot => self.skip(),
                Token::Leaf(_) | Token::Open => {}
                _ => return self.node(Syntax::Concat(factors)),
            }
            factors.push(self.factor()?);
        }
    }

    fn factor(&mut self) -> Result<Regex, RegexError> {
        let mut regex = match &self.tokens[0] {
            (_, Token::Leaf(leaf)) => leaf.clone().into(),
            &(at, Token::Open) if self.depth == Regex::MOST_NESTING => return fail(at, RegexFault::TooDeep),
            &(at, Token::Open) => {
                self.skip();
                self.depth += 1;
                let inner = self.union()?;
                self.depth -= 1;
                if !matches!(self.tokens[0].1, Token::Close) {
                    return fail(at, RegexFault::Unclosed);
                }
                inner
            }
            &(at, _) => return fail(at, RegexFault::MissingOperand),
        };
        self.skip();
        loop {
            regex = match self.tokens[0].1 {
                Token::Postfix(operator) => self.node(operator(regex))?,
                Token::Times(least, most) => self.written_out(&regex, least, most)?,
                _ => return Ok(regex),
            };
            self.skip();
        }
    }

    /// R{2,3} is RRR?, and R{2,} is RRR\*.
    fn written_out(&mut self, regex: &Regex, least: usize, most: Option<usize>) -> Result<Regex, RegexError> {
        let copies = most.unwrap_or(least.saturating_add(1));
        let classed: usize = regex
            .parts()
            .map(|part| if let Syntax::Class(chars) = part.syntax() { chars.len() / 10 } else { 0 })
            .sum();
        let width = regex.to_string().chars().count() + classed;
        let brackets = usize::from(!regex.syntax().children().is_empty()) * 2;
        self.length = self
            .length
            .saturating_add((width + brackets).saturating_mul(copies.max(1)).saturating_add(copies - least));
        if self.length > Regex::MOST_CHARACTERS {
            return fail(self.tokens[0].0, RegexFault::TooLong);
        }
        let further =
            Regex::from(if most.is_some() { Syntax::Optional } else { Syntax::Star }(regex.clone()));
        let factors = (0..copies).map(|copy| if copy < least { regex.clone() } else { further.clone() });
        self.node(Syntax::Concat(factors.collect()))
    }
}
