//! Doubtful signs, as the operators that they were probably meant to be.

use super::{Lexer, MOST_IN_CLASS, Token};
use crate::regex::fault::{RegexError, RegexFault, fail};
use crate::regex::{Syntax, respell::Glyph};
use crate::signs::{MAYBE_ANY, MAYBE_EMPTY, MAYBE_EPSILON};
use std::collections::BTreeSet;

/// Operations that expressions lack. They stay symbols in either reading.
const UNSUPPORTED: &str = "∩¬∖…";
/// Signs with which no operand begins.
const AFTER_OPERANDS: &str = ")}|∪*∗+⁺?^∘·,";
/// A notice names this many signs, and shows this much of each.
const MOST_DOUBTS: usize = 6;
const LONGEST_DOUBT: usize = 20;

pub(super) struct Notes {
    pub(super) doubts: Vec<String>,
    /// Whether a full stop is any symbol. Otherwise each stands between two operands, and joins them.
    dot_is_any: bool,
    /// How many sets, such as `{0,1}`, are open.
    sets: usize,
    /// The tokens that stand for every symbol but those of their class.
    exclusions: Vec<usize>,
}

impl Notes {
    pub(super) fn new(glyphs: &[Glyph]) -> Self {
        let inked: Vec<Glyph> = glyphs.iter().copied().filter(|glyph| !glyph.is_space()).collect();
        let joins = |at: usize| {
            let has_left = at.checked_sub(1).is_some_and(|before| !inked[before].is("({|∪+∘·,."));
            has_left && inked.get(at + 1).is_some_and(|after| !after.is(AFTER_OPERANDS))
        };
        let dot_is_any = (0..inked.len()).any(|at| inked[at].is(".") && !joins(at));
        Self { doubts: Vec::new(), dot_is_any, sets: 0, exclusions: Vec::new() }
    }
}

impl Lexer<'_> {
    /// The next token, if it is doubtful and doubtful signs are operators.
    pub(super) fn loose_token(&mut self) -> Result<Option<Token>, RegexError> {
        if self.loose.is_none() {
            return Ok(None);
        }
        let before = self.rest;
        let token = match self.exclusion()? {
            Some(token) => Some(token),
            None => self.constant().or_else(|| self.braces()).or_else(|| self.operator()),
        };
        if token.is_some() {
            let length = if before[0].is("{") { set_length(before) } else { before.len() - self.rest.len() };
            self.doubt(&before[..length]);
        } else if before[0].is(UNSUPPORTED) && !self.spelling.is_symbol(before[0].c) {
            self.doubt(&before[..1]);
        }
        Ok(token.or_else(|| self.within_set()))
    }

    fn doubt(&mut self, glyphs: &[Glyph]) {
        let spell = |glyph: &Glyph| glyph.is_escaped.then_some('\\').into_iter().chain([glyph.c]);
        let sign: String = glyphs.iter().flat_map(spell).take(LONGEST_DOUBT).collect();
        if let Some(Notes { doubts, .. }) = &mut self.loose
            && doubts.len() < MOST_DOUBTS
            && !doubts.contains(&sign)
        {
            doubts.push(sign);
        }
    }

    /// Passes a text if it comes next, unless it is a word over the alphabet.
    fn eat_doubtful(&mut self, text: &str) -> bool {
        let count = text.chars().count();
        let comes_next = self
            .rest
            .iter()
            .take(count)
            .filter(|glyph| !glyph.is_escaped)
            .map(|glyph| glyph.c)
            .eq(text.chars());
        let is_doubtful = comes_next && !text.chars().all(|c| self.spelling.is_symbol(c));
        if is_doubtful {
            self.skip(count);
        }
        is_doubtful
    }

    fn eat_any(&mut self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.eat_doubtful(text))
    }

    fn follows_operand(&self) -> bool {
        self.tokens.last().is_some_and(|token| token.1.ends_operand())
    }

    /// Whether the next so many glyphs stand between two operands.
    fn is_between(&self, count: usize) -> bool {
        let after = self.rest.iter().skip(count).find(|glyph| !glyph.is_space());
        let has_left = self.follows_operand() || matches!(self.tokens.last(), Some((_, Token::Plus)));
        has_left && after.is_some_and(|after| !after.is(AFTER_OPERANDS))
    }

    fn stands_apart(&self, count: usize) -> bool {
        let before = self.all[..self.all.len() - self.rest.len()].last();
        [before, self.rest.get(count)].iter().all(|glyph| glyph.is_some_and(|glyph| glyph.is_space()))
    }

    fn constant(&mut self) -> Option<Token> {
        let is_closed = self.spelling.is_closed;
        let is_choice = !self.follows_operand() && self.rest.get(1).is_none_or(|after| after.is(" )|∪+"));
        let syntax = if self.eat_any(MAYBE_EMPTY) || self.eat_doubtful("{}") {
            Syntax::Empty
        } else if self.eat_any(MAYBE_EPSILON)
            || (is_choice && self.eat_doubtful("!"))
            || (is_closed && self.eat_any(&["e", "E"]))
        {
            Syntax::Epsilon
        } else if self.eat_any(MAYBE_ANY) || (self.loose.as_ref()?.dot_is_any && self.eat_doubtful(".")) {
            Syntax::Any
        } else if matches!(self.rest[0], Glyph { c: 'd', is_escaped: true, .. })
            && !self.spelling.is_symbol('d')
        {
            self.skip(1);
            Syntax::Class(('0'..='9').collect())
        } else {
            return None;
        };
        Some(Token::Leaf(syntax))
    }

    fn operator(&mut self) -> Option<Token> {
        // A small letter is an operator only where it could hardly be a symbol.
        let is_odd = |lexer: &Self, count| {
            lexer.is_between(count) && (lexer.spelling.is_closed || lexer.stands_apart(count))
        };
        let is_in_set = self.loose.as_ref()?.sets > 0;
        let Glyph { c, is_escaped, .. } = self.rest[0];
        if is_escaped && ",;".contains(c) && self.is_between(1) && !self.spelling.is_symbol(c) {
            // A thin space of LaTeX's.
            self.skip(1);
            Some(Token::Dot)
        } else if self.eat_doubtful(".") || (is_odd(self, 1) && !is_odd(self, 2) && self.eat_doubtful("o")) {
            Some(Token::Dot)
        } else if (self.is_between(2) && self.eat_doubtful("||"))
            || (self.is_between(1) && (self.eat_any(&["U", "/"]) || (!is_in_set && self.eat_doubtful(","))))
            || (is_odd(self, 1) && self.eat_any(&["u", "v"]))
            || (is_odd(self, 2) && self.eat_any(&["or", "ou"]))
        {
            Some(Token::Bar)
        } else {
            None
        }
    }

    /// `{2,3}` as a count, or else the beginning of a set.
    fn braces(&mut self) -> Option<Token> {
        if !self.rest[0].is("{") || self.spelling.is_symbol('{') {
            return None;
        }
        let before = self.rest;
        let length = set_length(self.rest);
        let has_symbols = before[..length].iter().all(|glyph| glyph.is("{, }") || glyph.is(&self.digits));
        let is_list = before[..length].iter().any(|glyph| glyph.is(","));
        let is_repeated = before.get(length).is_some_and(|after| after.is("*∗^⁺"));
        if self.follows_operand()
            && !(is_list && (has_symbols || is_repeated))
            && let Some(count) = self.count()
        {
            return Some(count);
        }
        self.rest = &before[1..];
        self.loose.as_mut()?.sets += 1;
        Some(Token::Open)
    }

    fn count(&mut self) -> Option<Token> {
        self.skip(1);
        let least = self.number(usize::MAX);
        let most = if self.eat(",").is_some() {
            self.eat(" ");
            self.number(usize::MAX)
        } else {
            least
        };
        self.eat("}")?;
        least.or(most)?;
        let least = least.unwrap_or(0);
        most.is_none_or(|most| least <= most).then_some(Token::Times(least, most))
    }

    fn within_set(&mut self) -> Option<Token> {
        if self.loose.as_ref()?.sets == 0 {
            return None;
        }
        if self.eat(",}")? == ',' {
            return Some(Token::Or);
        }
        self.loose.as_mut()?.sets -= 1;
        Some(Token::Close)
    }

    /// Whether the digits after a `^` are all one number, though digits are symbols too. That is a doubt.
    pub(super) fn is_long_power(&mut self) -> bool {
        let length = self.rest.iter().take_while(|glyph| glyph.is("0123456789")).count();
        let are_symbols =
            self.spelling.is_closed && self.rest[..length].iter().skip(1).all(|glyph| glyph.is(&self.digits));
        let is_doubtful = length > 1 && self.loose.is_some() && !are_symbols;
        if is_doubtful {
            let caret = self.all.len() - self.rest.len() - 1;
            self.doubt(&self.all[caret..=caret + length]);
        }
        is_doubtful
    }

    /// `[^x]`, for now as the class of what it leaves out.
    fn exclusion(&mut self) -> Result<Option<Token>, RegexError> {
        let [open, caret, ..] = *self.rest else { return Ok(None) };
        if !open.is("[") || !caret.is("^") {
            return Ok(None);
        }
        self.skip(2);
        let class = self.class(open.at)?;
        if let Some(notes) = &mut self.loose {
            notes.exclusions.push(self.tokens.len());
        }
        Ok(Some(Token::Leaf(Syntax::Class(class))))
    }

    /// An exclusion ranges over the alphabet and the other symbols of the expression.
    pub(super) fn settle_exclusions(&mut self) -> Result<(), RegexError> {
        let exclusions = self.loose.as_ref().map(|notes| notes.exclusions.clone()).unwrap_or_default();
        let Some(&first) = exclusions.first() else { return Ok(()) };
        let mut symbols: BTreeSet<String> = self.spelling.alphabet.iter().cloned().collect();
        for (_, token) in &self.tokens {
            match token {
                Token::Leaf(Syntax::Symbol(symbol)) => symbols.extend([symbol.clone()]),
                Token::Leaf(Syntax::Class(chars)) => symbols.extend(chars.iter().map(char::to_string)),
                _ => {}
            }
        }
        if symbols.len() > MOST_IN_CLASS {
            return fail(self.tokens[first].0, RegexFault::BadClass);
        }
        for index in exclusions {
            self.count_classed(self.tokens[index].0, symbols.len())?;
            if let Token::Leaf(Syntax::Class(left_out)) = &self.tokens[index].1 {
                let left_out: BTreeSet<String> = left_out.iter().map(char::to_string).collect();
                let others =
                    symbols.difference(&left_out).map(|symbol| Syntax::Symbol(symbol.clone()).into());
                self.tokens[index].1 = Token::Leaf(Syntax::Union(others.collect()));
            }
        }
        Ok(())
    }
}

/// How many glyphs there are from an opening brace to the next closing one, if that is near.
fn set_length(glyphs: &[Glyph]) -> usize {
    glyphs.iter().take(LONGEST_DOUBT).position(|glyph| glyph.is("}")).map_or(1, |close| close + 1)
}
