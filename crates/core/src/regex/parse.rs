use super::{Regex, Syntax, print::may_join};

/// How a plain `+` is read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Plus {
    /// Union when an operand follows it and the expression holds no `|` or `∪`; otherwise one or more.
    #[default]
    Guess,
    /// Always union.
    Union,
    /// Always one or more.
    Repeat,
}

/// Why an expression could not be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{fault:?} at character {at}")]
#[non_exhaustive]
pub struct RegexError {
    /// The character at fault, counted from 0; the length, if the expression ends too early.
    pub at: usize,
    /// What is wrong there.
    pub fault: RegexFault,
}

/// The causes of a [`RegexError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum RegexFault {
    /// An operand should begin here.
    MissingOperand,
    /// This bracket or quote is never closed.
    Unclosed,
    /// This bracket closes nothing.
    Unopened,
    /// This class is empty, negated, or has a range that runs backwards or is too long.
    BadClass,
    /// This `\` or `^` is not followed by what it needs.
    Dangling,
    /// There are more than [`Regex::MOST_NESTING`] levels.
    TooDeep,
    /// There are more than [`Regex::MOST_CHARACTERS`].
    TooLong,
}

const MOST_IN_CLASS: usize = 10_000;
const MOST_IN_CLASSES: usize = 1_000_000;

pub(super) fn is_operator(c: char) -> bool {
    "∪|∘·*∗⁺^?+εϵλ∅Σ()[]\\\"".contains(c)
}

impl Regex {
    /// The longest text that is read.
    pub const MOST_CHARACTERS: usize = 100_000;

    /// Reads an expression. Union is `∪` or `|`; concatenation is adjacency, `∘` or `·`; and there are
    /// `*`, `⁺` or `^+`, `?`, `ε` or `λ`, `∅`, `Σ`, classes such as `[0-9]`, `\` before an operator
    /// to make it a symbol, and `"quotes"` around a symbol with a long name. Spaces mean nothing.
    ///
    /// # Errors
    /// The first fault, with its character.
    pub fn parse(text: &str, plus: Plus) -> Result<Self, RegexError> {
        let chars: Vec<char> = text.chars().take(Self::MOST_CHARACTERS + 1).collect();
        if chars.len() > Self::MOST_CHARACTERS {
            return fail(Self::MOST_CHARACTERS, RegexFault::TooLong);
        }
        let mut tokens = Lexer { chars: &chars, at: 0, classed: 0 }.tokens()?;
        let has_bar = tokens.iter().any(|token| matches!(token.1, Token::Union));
        for index in 0..tokens.len() {
            if let Token::Plus = tokens[index].1 {
                let is_between = matches!(tokens.get(index + 1), Some((_, Token::Leaf(_) | Token::Open)));
                let is_union = plus == Plus::Union || (plus == Plus::Guess && is_between && !has_bar);
                tokens[index].1 = if is_union { Token::Union } else { Token::Postfix(Syntax::Plus) };
            }
        }
        tokens.push((chars.len(), Token::End));
        let mut parser = Parser { tokens: &tokens, depth: 0 };
        let regex = parser.union()?;
        match parser.tokens[0] {
            (_, Token::End) => Ok(regex),
            (at, _) => fail(at, RegexFault::Unopened),
        }
    }
}

fn fail<T>(at: usize, fault: RegexFault) -> Result<T, RegexError> {
    Err(RegexError { at, fault })
}

enum Token {
    Leaf(Syntax),
    Union,
    Dot,
    Plus,
    Postfix(fn(Regex) -> Syntax),
    Open,
    Close,
    End,
}

struct Lexer<'a> {
    chars: &'a [char],
    at: usize,
    classed: usize,
}

impl Lexer<'_> {
    fn next(&mut self) -> Option<char> {
        self.at += 1;
        self.chars.get(self.at - 1).copied()
    }

    /// The next character, and whether it was escaped.
    fn escaped(&mut self) -> Result<Option<(char, bool)>, RegexError> {
        match self.next() {
            Some('\\') => match self.next() {
                Some('n') => Ok(Some(('\n', true))),
                Some('r') => Ok(Some(('\r', true))),
                Some(c) => Ok(Some((c, true))),
                None => fail(self.at - 2, RegexFault::Dangling),
            },
            c => Ok(c.map(|c| (c, false))),
        }
    }

    /// A backslash before an accent stays, or the name would not be in the normal form that its text is in.
    fn quoted(&mut self) -> Result<String, RegexError> {
        let spell = |(c, is_escaped): (char, bool)| {
            (is_escaped && may_join(c)).then_some('\\').into_iter().chain([c])
        };
        Ok(self.until('"')?.into_iter().flat_map(spell).collect())
    }

    fn until(&mut self, close: char) -> Result<Vec<(char, bool)>, RegexError> {
        let (open, mut inside) = (self.at - 1, Vec::new());
        loop {
            match self.escaped()? {
                Some((c, false)) if c == close => return Ok(inside),
                Some(c) => inside.push(c),
                None => return fail(open, RegexFault::Unclosed),
            }
        }
    }

    fn class(&mut self) -> Result<Syntax, RegexError> {
        let (open, mut inside, mut chars) = (self.at - 1, self.until(']')?, Vec::new());
        inside.retain(|&(c, is_escaped)| is_escaped || !c.is_whitespace());
        let mut rest = &inside[..];
        while let [(low, _), ref after @ ..] = *rest {
            let (high, after) = if let [('-' | '–', false), (high, _), ref after @ ..] = *after {
                (high, after)
            } else {
                (low, after)
            };
            chars.extend((low..=high).take(MOST_IN_CLASS + 1));
            if low > high || chars.len() > MOST_IN_CLASS {
                return fail(open, RegexFault::BadClass);
            }
            rest = after;
        }
        self.classed += chars.len();
        if chars.is_empty() || inside[0] == ('^', false) || self.classed > MOST_IN_CLASSES {
            return fail(open, RegexFault::BadClass);
        }
        Ok(Syntax::Class(chars))
    }

    fn tokens(mut self) -> Result<Vec<(usize, Token)>, RegexError> {
        let mut tokens = Vec::new();
        loop {
            let at = self.at;
            let Some((c, is_escaped)) = self.escaped()? else { return Ok(tokens) };
            let token = match c {
                _ if is_escaped => Token::Leaf(Syntax::Symbol(c.into())),
                _ if c.is_whitespace() => continue,
                '∪' | '|' => Token::Union,
                '∘' | '·' => Token::Dot,
                '+' => Token::Plus,
                '*' | '∗' => Token::Postfix(Syntax::Star),
                '⁺' => Token::Postfix(Syntax::Plus),
                '?' => Token::Postfix(Syntax::Optional),
                '^' => match self.next() {
                    Some('+') => Token::Postfix(Syntax::Plus),
                    Some('*') => Token::Postfix(Syntax::Star),
                    _ => return fail(at, RegexFault::Dangling),
                },
                '(' => Token::Open,
                ')' => Token::Close,
                ']' => return fail(at, RegexFault::Unopened),
                '[' => Token::Leaf(self.class()?),
                '"' => match self.quoted()? {
                    name if name.is_empty() => Token::Leaf(Syntax::Epsilon),
                    name => Token::Leaf(Syntax::Symbol(name)),
                },
                'ε' | 'ϵ' | 'λ' => Token::Leaf(Syntax::Epsilon),
                '∅' => Token::Leaf(Syntax::Empty),
                'Σ' => Token::Leaf(Syntax::Any),
                _ => Token::Leaf(Syntax::Symbol(c.into())),
            };
            tokens.push((at, token));
        }
    }
}

struct Parser<'a> {
    /// What is left to read. It ends in `End`, which is never passed.
    tokens: &'a [(usize, Token)],
    depth: usize,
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
        let (mut choices, mut factors) = (Vec::new(), vec![self.factor()?]);
        loop {
            match self.tokens[0].1 {
                Token::Dot => self.skip(),
                Token::Leaf(_) | Token::Open => {}
                Token::Union => {
                    choices.push(self.node(Syntax::Concat(std::mem::take(&mut factors)))?);
                    self.skip();
                }
                _ => break,
            }
            factors.push(self.factor()?);
        }
        choices.push(self.node(Syntax::Concat(factors))?);
        self.node(Syntax::Union(choices))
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
        while let Token::Postfix(operator) = self.tokens[0].1 {
            regex = self.node(operator(regex))?;
            self.skip();
        }
        Ok(regex)
    }
}
