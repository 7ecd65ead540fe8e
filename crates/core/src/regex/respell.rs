//! The first pass over an expression: LaTeX and look-alikes become the signs that they stand for.

use super::fault::{RegexError, RegexFault, fail};
use super::{Manner, Spelling};
use crate::signs::{self, Command};

/// A character, and where in the text it came from.
#[derive(Clone, Copy)]
pub(super) struct Glyph {
    pub(super) at: usize,
    pub(super) c: char,
    /// Whether it is a symbol, whatever else it could be.
    pub(super) is_escaped: bool,
}

impl Glyph {
    pub(super) fn is(self, signs: &str) -> bool {
        !self.is_escaped && signs.contains(self.c)
    }

    pub(super) fn is_space(self) -> bool {
        !self.is_escaped && self.c.is_whitespace()
    }
}

/// No command that Finita knows has a longer name.
const LONGEST_COMMAND: usize = 24;
/// A backslash and fewer letters than this is an escaped letter, unless it is a whole command.
const SHORTEST_COMMAND: usize = 3;

/// The command whose name begins a text, and the length of that name.
fn command(chars: &[char]) -> Option<(Command, usize)> {
    let name: String = chars.iter().take_while(|c| c.is_ascii_alphabetic()).take(LONGEST_COMMAND).collect();
    let whole = (name.len() > 1).then_some(name.len());
    let mut lengths = whole.into_iter().chain((SHORTEST_COMMAND..name.len()).rev());
    lengths.find_map(|length| Some((signs::command(&name[..length])?, length)))
}

/// Whether a text is between dollars or has something that only LaTeX has, outside its quotes and classes.
fn is_latex(chars: &[char], spelling: &Spelling) -> bool {
    let mut at = 0;
    let mut close = None;
    let mut dollars = 0;
    let mut has_caret = false;
    let mut has_spacing = chars.starts_with(&['\\', '(']) && chars.ends_with(&['\\', ')']);
    while let Some(&c) = chars.get(at) {
        at += 1;
        match (c, close) {
            ('\\', None) if command(&chars[at..]).is_some() => return true,
            ('^', None) if chars.get(at) == Some(&'{') => return true,
            ('^', None) => has_caret = true,
            ('\\', _) => {
                has_spacing |= close.is_none() && matches!(chars.get(at), Some(',' | ';'));
                at += 1;
            }
            ('"', None) => close = Some('"'),
            ('[', None) => close = Some(']'),
            ('$', None) => dollars += 1,
            _ => _ = close.take_if(|close| *close == c),
        }
    }
    let mut inked = chars.iter().filter(|c| !c.is_whitespace());
    let has_content = inked.clone().any(|c| !"$*+?".contains(*c));
    let is_wrapped = inked.next() == Some(&'$') && inked.next_back() == Some(&'$');
    (has_caret && has_spacing) || (is_wrapped && has_content && dollars % 2 == 0 && !spelling.is_symbol('$'))
}

pub(super) fn glyphs(chars: &[char], spelling: &Spelling) -> Result<Vec<Glyph>, RegexError> {
    let is_verbatim = spelling.manner == Manner::Verbatim;
    let is_latex = !is_verbatim && is_latex(chars, spelling);
    let mut pass = Pass { chars, spelling, is_latex, at: 0, glyphs: Vec::new(), braces: Vec::new() };
    while let Some(&c) = chars.get(pass.at) {
        match c {
            '"' => pass.enclosed('"')?,
            '[' => pass.enclosed(']')?,
            '\\' if is_verbatim => pass.escape()?,
            '\\' => pass.backslash()?,
            _ if is_verbatim => pass.put(c, 1),
            _ => pass.character(c),
        }
    }
    Ok(pass.glyphs)
}

#[derive(Clone, Copy, PartialEq)]
enum Brace {
    /// It only groups for LaTeX, and is not printed.
    Hidden,
    Shown,
}

struct Pass<'a> {
    chars: &'a [char],
    spelling: &'a Spelling,
    is_latex: bool,
    at: usize,
    glyphs: Vec<Glyph>,
    /// Those that are open.
    braces: Vec<Brace>,
}

impl Pass<'_> {
    /// One glyph for this many characters.
    fn put(&mut self, c: char, length: usize) {
        self.glyphs.push(Glyph { at: self.at, c, is_escaped: false });
        self.at += length;
    }

    fn escape(&mut self) -> Result<(), RegexError> {
        let c = match self.chars.get(self.at + 1) {
            Some('n') => '\n',
            Some('r') => '\r',
            Some(&c) => c,
            None => return fail(self.at, RegexFault::Dangling),
        };
        self.glyphs.push(Glyph { at: self.at, c, is_escaped: true });
        self.at += 2;
        Ok(())
    }

    /// A quotation or a class, which is kept as it is.
    fn enclosed(&mut self, close: char) -> Result<(), RegexError> {
        let open = self.at;
        self.put(self.chars[open], 1);
        loop {
            match self.chars.get(self.at) {
                Some('\\') => self.escape()?,
                Some(&c) if c == close => {
                    self.put(c, 1);
                    return Ok(());
                }
                Some(&c) => self.put(c, 1),
                None => return fail(open, RegexFault::Unclosed),
            }
        }
    }

    fn backslash(&mut self) -> Result<(), RegexError> {
        let rest = &self.chars[self.at + 1..];
        let letters = rest.iter().take(SHORTEST_COMMAND).take_while(|c| c.is_ascii_alphabetic()).count();
        match (command(rest), rest.first()) {
            (Some((Command::Sign('…' | '\\' | '∩' | '¬'), _)), _) => {
                return fail(self.at, RegexFault::UnknownCommand);
            }
            (Some((Command::Sign(sign), length)), _) => self.put(sign, 1 + length),
            (Some((Command::Space, length)), _) => self.put(' ', 1 + length),
            (Some((Command::Style, length)), _) => self.style(1 + length),
            (None, Some(&brace @ ('{' | '}'))) => self.put(brace, 2),
            (None, Some(',' | ';' | ':' | '!' | ' ')) if self.is_latex => self.put(' ', 2),
            (None, Some('(' | '[')) if self.is_latex && self.glyphs.iter().all(|glyph| glyph.is_space()) => {
                self.at += 2
            }
            (None, Some(')' | ']')) if self.is_latex && rest[1..].iter().all(|c| c.is_whitespace()) => {
                self.at += 2
            }
            (None, Some('|')) if self.is_latex => self.put('|', 2),
            (None, Some(first)) if letters == SHORTEST_COMMAND && !"nr".contains(*first) => {
                return fail(self.at, RegexFault::UnknownCommand);
            }
            (None, _) => self.escape()?,
        }
        Ok(())
    }

    /// Passes a command such as `\texttt`, and the brace of its argument.
    fn style(&mut self, length: usize) {
        self.at += length;
        if self.chars.get(self.at) == Some(&'{') {
            self.braces.push(Brace::Hidden);
            self.at += 1;
        }
    }

    /// In LaTeX a brace is not printed, but those of a power are needed, and `{0,1}` was meant to be.
    fn open_brace(&mut self) {
        let inside = self.chars[self.at + 1..].iter().take_while(|c| !"{}".contains(**c));
        let follows = |signs| self.glyphs.last().is_some_and(|glyph| glyph.is(signs));
        let is_count = follows(")") && inside.clone().all(char::is_ascii_digit);
        if follows("^") || is_count || inside.clone().any(|c| *c == ',') {
            self.braces.push(Brace::Shown);
            self.put('{', 1);
        } else {
            self.braces.push(Brace::Hidden);
            self.at += 1;
        }
    }

    fn raised_number(&mut self) {
        self.put('^', 0);
        self.put('{', 0);
        while let Some(digit) = self.chars.get(self.at).copied().and_then(signs::lowered) {
            self.put(digit, 1);
        }
        self.put('}', 0);
    }

    fn character(&mut self, c: char) {
        match c {
            '{' if self.is_latex => self.open_brace(),
            '}' if self.braces.pop() == Some(Brace::Hidden) => self.at += 1,
            '$' if self.is_latex => self.at += 1,
            '~' if self.is_latex => self.put(' ', 1),
            _ if c.is_ascii() || self.spelling.is_symbol(c) => self.put(c, 1),
            _ if signs::is_invisible(c) => self.at += 1,
            _ if signs::lowered(c).is_some() => self.raised_number(),
            _ => self.put(signs::plain(c), 1),
        }
    }
}
