//! Expanding a document's own macros and loops, as text and within bounds. Of conditions, only `\ifnum` is evaluated.

use super::loops::{Loop, branch, substituted};
use super::number;
use crate::Limit;
use crate::latex::Cursor;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// Stands where an expansion was given up.
pub(in crate::import) const OVERFLOW: &str = "\\finitaoverflow ";
/// The whole document may expand by this many times what one use of a macro may.
const USES: usize = 8;
/// What an expansion costs beside its length.
const TOLL: usize = 16;

pub(super) struct Expanded {
    pub(super) text: String,
    /// From each offset of the text on, the line of the source.
    lines: Vec<(usize, usize)>,
}

impl Expanded {
    pub(super) fn line_at(&self, offset: usize) -> usize {
        self.lines[..self.lines.partition_point(|(start, _)| *start <= offset)]
            .last()
            .map_or(1, |(_, line)| *line)
    }
}

#[derive(Clone, Default)]
struct Macro {
    parameters: usize,
    /// The first argument is optional, and this if it is not given.
    default: Option<Rc<str>>,
    body: Rc<str>,
    /// Whether it stands for a command of LaTeX's own, whatever that has been made to mean since.
    is_primitive: bool,
}

impl Macro {
    fn plain(body: &str) -> Self {
        Self { body: body.into(), ..Self::default() }
    }

    /// The number of arguments, the default and the body, as `\newcommand` takes them.
    fn read(cursor: &mut Cursor) -> Self {
        let parameters =
            cursor.options().and_then(|count| count.trim().parse().ok()).unwrap_or(0_usize).min(9);
        let default = cursor.options().map(Rc::from);
        Self { parameters, default, ..Self::plain(cursor.argument()) }
    }

    /// Its body with the arguments that come next. `None` if that is longer than `most`.
    fn applied(&self, cursor: &mut Cursor, most: usize) -> Option<String> {
        let optional = self.default.as_deref().map(|default| cursor.options().unwrap_or(default));
        let mut arguments = Vec::from_iter(optional);
        arguments.resize_with(self.parameters.max(arguments.len()), || cursor.argument());
        let mut text = String::new();
        let mut chars = self.body.chars().peekable();
        while let Some(c) = chars.next() {
            match chars.next_if(|next| c == '\\' || (c == '#' && (next.is_ascii_digit() || *next == '#'))) {
                Some('#') if c == '#' => text.push('#'),
                Some(digit) if c == '#' => {
                    text += arguments.get((digit as usize).wrapping_sub('1' as usize)).unwrap_or(&"#1")
                }
                next => text.extend([Some(c), next].into_iter().flatten()),
            }
            if text.len() > most {
                return None;
            }
        }
        // A command's name must not run on into what follows.
        if text.trim_end_matches(|c: char| c.is_ascii_alphabetic()).ends_with('\\') {
            text.push(' ');
        }
        Some(text)
    }
}

/// A text to which more can be added at the front. The source itself is its end.
struct Input {
    text: String,
    at: usize,
    /// How much of the source has not been read.
    source_left: usize,
}

impl Input {
    fn rest(&self) -> &str {
        &self.text[self.at..]
    }

    fn is_in_source(&self) -> bool {
        self.rest().len() <= self.source_left
    }

    /// Goes on until this many bytes are left, and tells how many lines of the source that has passed.
    fn leave(&mut self, left: usize) -> usize {
        let end = self.text.len();
        self.at = end - left;
        let passed = self.text[end - self.source_left.max(left)..self.at].matches('\n').count();
        self.source_left = self.source_left.min(left);
        passed
    }

    fn push_front(&mut self, text: &str) {
        let Some(start) = self.at.checked_sub(text.len()) else {
            let room = text.len() + self.rest().len();
            self.text = [&" ".repeat(room), self.rest()].concat();
            self.at = room;
            return self.push_front(text);
        };
        // What has been read is overwritten by as many bytes, so that nothing has to move.
        let whole = (0..=start).rev().find(|&at| self.text.is_char_boundary(at)).unwrap_or(0);
        self.text.replace_range(whole..self.at, &[&" ".repeat(start - whole), text].concat());
        self.at = start;
    }
}

#[derive(Default)]
struct Macros {
    /// An environment is the macros `begin NAME` and `end NAME`.
    known: FxHashMap<String, Macro>,
    /// Those that have gone over the limit once.
    endless: FxHashSet<String>,
}

enum Outcome {
    /// The command stays.
    Kept,
    /// It is replaced by this, which is read in turn.
    Replaced(String),
    /// It is replaced by this, for good.
    Printed(String),
    Overflow,
}

impl Macros {
    fn define(&mut self, name: &str, own: Macro) -> Outcome {
        self.known.insert(name.trim().trim_start_matches('\\').to_owned(), own);
        Outcome::Replaced(String::new())
    }

    /// A short text with the macros that take no arguments replaced, as a list or a formula needs.
    fn flattened(&self, text: &str) -> String {
        let mut text = text.to_owned();
        for _ in 0..USES {
            let mut cursor = Cursor(&text);
            let mut names = std::iter::from_fn(|| cursor.find_command());
            let found = names.find_map(|name| {
                Some((format!("\\{name}"), self.known.get(name).filter(|own| own.parameters == 0)?))
            });
            let Some((command, own)) = found else { break };
            text = substituted(&text, &command, &own.body);
        }
        text
    }

    fn definition(&mut self, command: &str, cursor: &mut Cursor) -> Option<Outcome> {
        Some(match command {
            "newcommand"
            | "renewcommand"
            | "providecommand"
            | "DeclareRobustCommand"
            | "DeclareMathOperator" => {
                cursor.eat("*");
                let name = cursor.argument();
                self.define(name, Macro::read(cursor))
            }
            "def" | "gdef" | "edef" | "xdef" => {
                let name = cursor.command()?;
                let rest = cursor.0.trim_start_matches(|c: char| c == '#' || c.is_ascii_digit());
                let parameters = cursor.0[..cursor.0.len() - rest.len()].matches('#').count().min(9);
                cursor.0 = rest;
                let body = cursor.group()?;
                let body =
                    if command.starts_with(['e', 'x']) { self.flattened(body) } else { body.to_owned() };
                self.define(name, Macro { parameters, ..Macro::plain(&body) })
            }
            "let" => {
                let name = cursor.command()?;
                cursor.eat("=");
                let other = cursor.command()?;
                let primitive = || Macro { is_primitive: true, ..Macro::plain(&format!("\\{other} ")) };
                self.define(name, self.known.get(other).cloned().unwrap_or_else(primitive))
            }
            "newenvironment" | "renewenvironment" => {
                let name = cursor.group()?;
                self.define(&format!("begin {name}"), Macro::read(cursor));
                self.define(&format!("end {name}"), Macro::plain(cursor.argument()))
            }
            "pgfmathsetmacro" | "pgfmathtruncatemacro" | "pgfmathparse" => {
                let name = if command == "pgfmathparse" { "pgfmathresult" } else { cursor.argument() };
                let value = number(&self.flattened(cursor.argument()))
                    .map(|value| if command.contains("trunc") { value.trunc() } else { value });
                self.define(name, Macro::plain(&value.map_or("?".to_owned(), |value| value.to_string())))
            }
            _ => return None,
        })
    }

    fn outcome(&mut self, name: &str, cursor: &mut Cursor, most: usize) -> Outcome {
        if self.endless.contains(name) {
            return Outcome::Overflow;
        }
        if name == "ifnum" {
            let branch = branch(cursor, |text| number(&self.flattened(text)));
            return branch.map_or(Outcome::Kept, |branch| Outcome::Replaced(format!("{branch} ")));
        } else if name == "foreach" {
            let Some(own) = Loop::read(cursor) else { return Outcome::Printed("\\foreach ".to_owned()) };
            return own
                .written_out(&self.flattened(own.list), most)
                .map_or(Outcome::Overflow, Outcome::Replaced);
        }
        match self.known.get(name) {
            Some(own) if own.is_primitive => Outcome::Printed(own.body.to_string()),
            Some(own) => own.applied(cursor, most).map_or(Outcome::Overflow, Outcome::Replaced),
            None => self.definition(name, cursor).unwrap_or(Outcome::Kept),
        }
    }
}

/// The name by which a command is known, with that of its environment if it has one.
fn name(cursor: &mut Cursor) -> String {
    let command = cursor.command().unwrap_or_default();
    let environment = matches!(command, "begin" | "end").then(|| cursor.group()).flatten();
    environment.map_or(command.to_owned(), |environment| format!("{command} {environment}"))
}

pub(super) fn expand(source: &str) -> Expanded {
    let mut input = Input { text: source.to_owned(), at: 0, source_left: source.len() };
    let mut macros = Macros::default();
    let mut expanded = Expanded { text: String::new(), lines: Vec::new() };
    // What the document and the macro under way may still expand by, and that macro.
    let mut left_in_all = USES * Limit::Expansion.value();
    let mut left = 0;
    let mut outermost = String::new();
    let mut line = 1;
    while !input.rest().is_empty() {
        let length = input.rest().find('\\').unwrap_or(input.rest().len());
        expanded.text += &input.rest()[..length];
        line += input.leave(input.rest().len() - length);
        if expanded.lines.last().is_none_or(|last| last.1 != line) {
            expanded.lines.push((expanded.text.len(), line));
        }

        let mut cursor = Cursor(input.rest());
        let name = name(&mut cursor);
        if input.is_in_source() {
            left = Limit::Expansion.value();
            outermost.clone_from(&name);
        }
        let most = left.min(left_in_all);
        let outcome = macros.outcome(&name, &mut cursor, most);
        let (taken, after) = (&input.rest()[..input.rest().len() - cursor.0.len()], cursor.0.len());
        let cost = match &outcome {
            Outcome::Replaced(text) => TOLL + text.len(),
            Outcome::Overflow if !macros.endless.contains(&name) => most,
            _ => 0,
        };
        (left, left_in_all) = (left.saturating_sub(cost), left_in_all.saturating_sub(cost));
        match outcome {
            Outcome::Kept => expanded.text += taken,
            Outcome::Printed(ref text) => expanded.text += text,
            Outcome::Replaced(ref text) if cost <= most => {
                line += input.leave(after);
                input.push_front(text);
                continue;
            }
            _ => {
                expanded.text += OVERFLOW;
                macros.endless.extend(macros.known.contains_key(&outermost).then(|| outermost.clone()));
                line += input.leave(after.min(input.source_left));
                continue;
            }
        }
        line += input.leave(after);
    }
    expanded
}
