//! Reading LaTeX from left to right.

/// What is left of a text. Spaces before anything are passed.
#[derive(Clone, Copy)]
pub(crate) struct Cursor<'a>(pub(crate) &'a str);

/// Each character with its offset and how many braces it is within. A backslash and what it escapes are left out.
fn levels(text: &str) -> impl Iterator<Item = (usize, char, usize)> {
    let mut chars = text.char_indices();
    let mut depth = 0_usize;
    std::iter::from_fn(move || {
        loop {
            match chars.next()? {
                (_, '\\') => _ = chars.next(),
                (at, '{') => {
                    depth += 1;
                    return Some((at, '{', depth - 1));
                }
                (at, c) => {
                    depth = depth.saturating_sub((c == '}').into());
                    return Some((at, c, depth));
                }
            }
        }
    })
}

/// The parts of a text between the separators that are in no braces.
pub(crate) fn split_outside_groups(text: &str, separator: char) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut start = 0;
    for (at, ..) in levels(text).filter(|&(_, c, depth)| c == separator && depth == 0) {
        parts.push(&text[start..at]);
        start = at + separator.len_utf8();
    }
    parts.push(&text[start..]);
    parts
}

/// A text without the spaces around it, and without its braces if it is one group.
pub(crate) fn unbraced(text: &str) -> &str {
    let mut cursor = Cursor(text);
    match cursor.group() {
        Some(inside) if cursor.peek().is_none() => inside.trim(),
        _ => text.trim(),
    }
}

impl<'a> Cursor<'a> {
    pub(crate) fn peek(&mut self) -> Option<char> {
        self.0 = self.0.trim_start();
        self.0.chars().next()
    }

    pub(crate) fn next(&mut self) -> Option<char> {
        let c = self.peek()?;
        self.0 = &self.0[c.len_utf8()..];
        Some(c)
    }

    pub(crate) fn eat(&mut self, text: &str) -> bool {
        self.peek();
        self.0.strip_prefix(text).map(|rest| self.0 = rest).is_some()
    }

    /// The letters that come next, if any.
    pub(crate) fn word(&mut self) -> Option<&'a str> {
        self.peek();
        let (word, rest) =
            self.0.split_at(self.0.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(self.0.len()));
        self.0 = rest;
        Some(word).filter(|word| !word.is_empty())
    }

    /// The name of the command that comes next: its letters, or its one other character.
    pub(crate) fn command(&mut self) -> Option<&'a str> {
        if !self.eat("\\") {
            return None;
        }
        if self.0.starts_with(|c: char| c.is_ascii_alphabetic()) {
            return self.word();
        }
        let (name, rest) = self.0.split_at(self.0.chars().next().map_or(0, char::len_utf8));
        self.0 = rest;
        Some(name)
    }

    /// The name of the next command, however far on it is.
    pub(crate) fn find_command(&mut self) -> Option<&'a str> {
        self.0 = &self.0[self.0.find('\\')?..];
        self.command()
    }

    /// What stands between a pair of signs. One that is never closed takes all that is left, so that no text is
    /// searched twice.
    pub(crate) fn between(&mut self, open: char, close: char) -> Option<&'a str> {
        self.peek().filter(|&next| next == open)?;
        let mut opened = 0_usize;
        let end = levels(self.0).find(|&(_, c, depth)| {
            opened += usize::from(c == open && depth == 0);
            opened -= usize::from(c == close && depth == 0);
            opened == 0
        });
        let (inside, rest) = end.map_or((self.0, ""), |(at, ..)| (&self.0[..at], &self.0[at + 1..]));
        self.0 = rest;
        Some(&inside[1..])
    }

    pub(crate) fn group(&mut self) -> Option<&'a str> {
        self.between('{', '}')
    }

    pub(crate) fn options(&mut self) -> Option<&'a str> {
        self.between('[', ']')
    }

    /// A macro's argument: a group, a command or a character.
    pub(crate) fn argument(&mut self) -> &'a str {
        self.peek();
        let before = self.0;
        self.group().unwrap_or_else(|| {
            _ = self.command().is_some() || self.next().is_some();
            &before[..before.len() - self.0.len()]
        })
    }

    /// What stands before a sign that is in no braces, which is passed too.
    pub(crate) fn until(&mut self, sign: char) -> &'a str {
        let end = levels(self.0).find(|&(_, c, depth)| c == sign && depth == 0);
        let (before, rest) = end.map_or((self.0, ""), |(at, ..)| (&self.0[..at], &self.0[at + 1..]));
        self.0 = rest;
        before
    }

    /// The body of the environment that has just begun; `None` if it never ends.
    pub(crate) fn environment(&mut self, name: &str) -> Option<&'a str> {
        let body = self.0;
        let mut depth = 1_usize;
        while let Some(at) = self.0.find('\\') {
            let length = body.len() - self.0.len() + at;
            match self.find_command() {
                Some("begin") if self.group() == Some(name) => depth += 1,
                Some("end") if self.group() == Some(name) => depth -= 1,
                _ => {}
            }
            if depth == 0 {
                return Some(&body[..length]);
            }
        }
        self.0 = "";
        None
    }
}
