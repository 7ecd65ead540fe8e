//! The second pass over an expression: its glyphs become tokens.

mod loose;

use super::fault::{RegexError, RegexFault, fail};
use super::{Plus, Regex, Spelling, Syntax, print::may_join, respell::Glyph};

const MOST_IN_CLASS: usize = 10_000;
const MOST_IN_CLASSES: usize = 1_000_000;

pub(super) enum Token {
    Leaf(Syntax),
    /// `∪` or `|`, beside which a choice may be empty.
    Bar,
    /// Any other sign of union.
    Or,
    Dot,
    /// A plain `+`, until it is known what that means.
    Plus,
    Postfix(fn(Regex) -> Syntax),
    /// At least so many times, and at most so many if there is a most.
    Times(usize, Option<usize>),
    Open,
    Close,
    End,
}

impl Token {
    fn ends_operand(&self) -> bool {
        matches!(self, Self::Leaf(_) | Self::Postfix(_) | Self::Times(..) | Self::Close)
    }
}

pub(super) struct Lexer<'a> {
    all: &'a [Glyph],
    rest: &'a [Glyph],
    spelling: &'a Spelling,
    tokens: Vec<(usize, Token)>,
    /// How many characters the classes have had so far.
    classed: usize,
    /// The digits that are known to be symbols, so that they may not be counts.
    digits: String,
    /// Present when doubtful signs are read as operators.
    loose: Option<loose::Notes>,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(glyphs: &'a [Glyph], spelling: &'a Spelling, is_loose: bool) -> Self {
        Self {
            all: glyphs,
            rest: glyphs,
            spelling,
            tokens: Vec::new(),
            classed: 0,
            digits: symbol_digits(glyphs, spelling),
            loose: is_loose.then(|| loose::Notes::new(glyphs)),
        }
    }

    pub(super) fn into_doubts(self) -> Vec<String> {
        self.loose.map(|notes| notes.doubts).unwrap_or_default()
    }

    pub(super) fn tokens(&mut self) -> Result<Vec<(usize, Token)>, RegexError> {
        self.drop_anchors();
        while let Some(&glyph) = self.rest.first() {
            if glyph.is_space() {
                self.skip(1);
                continue;
            }
            let token = match self.loose_token()? {
                Some(token) => token,
                None => self.token(glyph)?,
            };
            self.tokens.push((glyph.at, token));
        }
        self.settle_exclusions()?;
        self.settle_pluses();
        Ok(std::mem::take(&mut self.tokens))
    }

    fn skip(&mut self, count: usize) {
        self.rest = &self.rest[count..];
    }

    /// Passes the next glyph if it is one of these signs.
    fn eat(&mut self, signs: &str) -> Option<char> {
        let glyph = self.rest.first().copied().filter(|glyph| glyph.is(signs))?;
        self.skip(1);
        Some(glyph.c)
    }

    /// `^…$`, as programmers write it, means the whole word, as an expression does anyway.
    fn drop_anchors(&mut self) {
        if let [first, inside @ .., last] = self.rest
            && first.is("^")
            && last.is("$")
        {
            self.rest = inside;
        }
    }

    fn token(&mut self, Glyph { at, c, is_escaped }: Glyph) -> Result<Token, RegexError> {
        self.skip(1);
        Ok(match c {
            _ if is_escaped => Token::Leaf(Syntax::Symbol(c.into())),
            '∪' | '|' => Token::Bar,
            '∘' | '·' => Token::Dot,
            '+' => Token::Plus,
            '*' | '∗' => Token::Postfix(Syntax::Star),
            '⁺' => Token::Postfix(Syntax::Plus),
            '?' => Token::Postfix(Syntax::Optional),
            '^' => self.exponent().ok_or(RegexError { at, fault: RegexFault::Dangling })?,
            '(' => {
                if matches!(self.rest, [mark, colon, ..] if mark.is("?") && colon.is(":")) {
                    self.skip(2);
                }
                Token::Open
            }
            ')' => Token::Close,
            ']' => return fail(at, RegexFault::Unopened),
            '[' if self.rest.iter().find(|glyph| !glyph.is_space()).is_some_and(|glyph| glyph.is("^")) => {
                return fail(at, RegexFault::BadClass);
            }
            '[' => Token::Leaf(Syntax::Class(self.class(at)?)),
            '"' => match self.quoted() {
                name if name.is_empty() => Token::Leaf(Syntax::Epsilon),
                name => Token::Leaf(Syntax::Symbol(name)),
            },
            'ε' | 'ϵ' | 'λ' => Token::Leaf(Syntax::Epsilon),
            '∅' => Token::Leaf(Syntax::Empty),
            'Σ' => Token::Leaf(Syntax::Any),
            _ => Token::Leaf(Syntax::Symbol(c.into())),
        })
    }

    /// What follows a `^`. Where digits are symbols, a power with no brackets is one digit, as in LaTeX.
    fn exponent(&mut self) -> Option<Token> {
        while self.eat(" ").is_some() {}
        let close = self.eat("{(").map(|open| if open == '{' { "}" } else { ")" });
        while close.is_some() && self.eat(" ").is_some() {}
        let token = match self.eat("*∗+?") {
            Some('+') => Token::Postfix(Syntax::Plus),
            Some('?') => Token::Postfix(Syntax::Optional),
            Some(_) => Token::Postfix(Syntax::Star),
            None => {
                let is_one_digit = close.is_none() && !self.digits.is_empty() && !self.is_long_power();
                let times = self.number(if is_one_digit { 1 } else { usize::MAX })?;
                Token::Times(times, Some(times))
            }
        };
        while close.is_some() && self.eat(" ").is_some() {}
        close.is_none_or(|close| self.eat(close).is_some()).then_some(token)
    }

    fn number(&mut self, most_digits: usize) -> Option<usize> {
        let digits = std::iter::from_fn(|| self.eat("0123456789")?.to_digit(10)).take(most_digits);
        digits.fold(None, |sum, digit| {
            Some(sum.unwrap_or(0_usize).saturating_mul(10).saturating_add(digit as usize))
        })
    }

    /// The glyphs before a closing sign, which the first pass has made sure of.
    fn until(&mut self, close: &str) -> &'a [Glyph] {
        let rest = self.rest;
        let length = rest.iter().take_while(|glyph| !glyph.is(close)).count();
        self.skip(rest.len().min(length + 1));
        &rest[..length]
    }

    /// A backslash before an accent stays, or the name would not be in the normal form that its text is in.
    fn quoted(&mut self) -> String {
        let spell = |glyph: &Glyph| {
            (glyph.is_escaped && may_join(glyph.c)).then_some('\\').into_iter().chain([glyph.c])
        };
        self.until("\"").iter().flat_map(spell).collect()
    }

    fn class(&mut self, open: usize) -> Result<Vec<char>, RegexError> {
        let inside: Vec<Glyph> = self.until("]").iter().copied().filter(|glyph| !glyph.is_space()).collect();
        let mut rest = &inside[..];
        let mut chars = Vec::new();
        while let [low, after @ ..] = rest {
            let (high, after) = match after {
                [dash, high, after @ ..] if dash.is("-–") => (high, after),
                _ => (low, after),
            };
            chars.extend((low.c..=high.c).take(MOST_IN_CLASS + 1));
            if low.c > high.c || chars.len() > MOST_IN_CLASS {
                return fail(open, RegexFault::BadClass);
            }
            rest = after;
        }
        self.count_classed(open, chars.len())?;
        if chars.is_empty() { fail(open, RegexFault::BadClass) } else { Ok(chars) }
    }

    fn count_classed(&mut self, open: usize, count: usize) -> Result<(), RegexError> {
        self.classed += count;
        if self.classed > MOST_IN_CLASSES { fail(open, RegexFault::BadClass) } else { Ok(()) }
    }

    fn settle_pluses(&mut self) {
        let has_bar = self.tokens.iter().any(|token| matches!(token.1, Token::Bar));
        for index in 0..self.tokens.len() {
            if let Token::Plus = self.tokens[index].1 {
                let is_between =
                    matches!(self.tokens.get(index + 1), Some((_, Token::Leaf(_) | Token::Open)));
                let is_union = match self.spelling.plus {
                    Plus::Guess => is_between && !has_bar,
                    plus => plus == Plus::Union,
                };
                self.tokens[index].1 = if is_union { Token::Or } else { Token::Postfix(Syntax::Plus) };
            }
        }
    }
}

/// The digits of the alphabet, and those that stand where no count could. 0 and 1 come together.
fn symbol_digits(glyphs: &[Glyph], spelling: &Spelling) -> String {
    let mut found: Vec<char> = ('0'..='9').filter(|&digit| spelling.is_symbol(digit)).collect();
    let mut may_be_count = false;
    for (index, glyph) in glyphs.iter().enumerate() {
        let before = index.checked_sub(1).map(|before| glyphs[before]);
        if !glyph.c.is_ascii_digit() {
            let follows_operand = before.is_some_and(|before| !before.is("(|∪+"));
            may_be_count =
                glyph.is("^") || (glyph.is("{") && follows_operand) || (may_be_count && glyph.is(",( "));
        } else if !may_be_count && !spelling.is_closed && !found.contains(&glyph.c) {
            found.extend(if glyph.is("01") { vec!['0', '1'] } else { vec![glyph.c] });
        }
    }
    found.into_iter().collect()
}
