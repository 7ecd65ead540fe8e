//! The pictures, tables and headings of a LaTeX document.

mod arithmetic;
mod comments;
mod loops;
mod macros;

pub(super) use arithmetic::{length, number};
pub(super) use macros::OVERFLOW;

use super::table::{Cell, Row};
use crate::latex::{Cursor, plain, split_outside_groups};

/// Stands for the body of a picture that never ends.
pub(super) const UNENDED: &str = "\\finitaunended";

const TABLES: [&str; 7] = ["tabular", "array", "tabularx", "tabular*", "longtable", "tblr", "NiceTabular"];
const HEADINGS: [&str; 6] = ["chapter", "section", "subsection", "subsubsection", "paragraph", "frametitle"];
/// Commands that draw a table's rules, each with the number of its arguments.
const RULES: [(&str, usize); 11] = [
    ("hline", 0),
    ("toprule", 0),
    ("midrule", 0),
    ("bottomrule", 0),
    ("endhead", 0),
    ("addlinespace", 0),
    ("cline", 1),
    ("cmidrule", 1),
    ("hhline", 1),
    ("noalign", 1),
    ("rowcolor", 1),
];
/// A cell spans this many columns at most.
const WIDEST_CELL: usize = 50;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Picture,
    Table,
    /// Options for the pictures after it.
    Styles,
}

pub(super) struct Block {
    pub(super) kind: Kind,
    pub(super) line: usize,
    /// With its macros expanded. A picture's begins with its options.
    pub(super) text: String,
    /// The lines of `.fa` that Finita left in its comments.
    pub(super) notes: Vec<String>,
}

#[derive(Default)]
pub(super) struct Source {
    pub(super) blocks: Vec<Block>,
    /// Each with its line.
    pub(super) headings: Vec<(usize, String)>,
}

impl Source {
    /// The text's lines end in `\n`.
    pub(super) fn of(text: &str) -> Self {
        let (text, notes) = comments::strip(text);
        let expanded = macros::expand(&text);
        let line_at = |cursor: Cursor| expanded.line_at(expanded.text.len() - cursor.0.len());
        let mut source = Self::default();
        let mut cursor = Cursor(&expanded.text);
        while let Some(command) = cursor.find_command() {
            let line = line_at(cursor);
            if let Some((kind, text)) = source.command(command, line, &mut cursor) {
                let within = &notes[notes.partition_point(|note| note.0 < line)
                    ..notes.partition_point(|note| note.0 <= line_at(cursor))];
                source.blocks.push(Block {
                    kind,
                    line,
                    text,
                    notes: within.iter().map(|note| note.1.clone()).collect(),
                });
            }
        }
        // What is copied out of a picture comes without its environment.
        if source.blocks.iter().all(|block| block.kind == Kind::Styles) && expanded.text.contains("\\node") {
            source.blocks.push(Block {
                kind: Kind::Picture,
                line: 1,
                text: expanded.text,
                notes: Vec::new(),
            });
        }
        source
    }

    fn command(&mut self, command: &str, line: usize, cursor: &mut Cursor) -> Option<(Kind, String)> {
        let before = cursor.0;
        match command {
            "begin" => self.environment(cursor.group()?, line, cursor),
            "tikz" => {
                cursor.options();
                _ = cursor.group().unwrap_or_else(|| cursor.until(';'));
                Some((Kind::Picture, before[..before.len() - cursor.0.len()].to_owned()))
            }
            "tikzset" => Some((Kind::Styles, cursor.group()?.to_owned())),
            "tikzstyle" => Some((Kind::Styles, style(cursor)?)),
            _ if HEADINGS.contains(&command) => {
                cursor.eat("*");
                cursor.options();
                self.headings.push((line, plain(cursor.group()?).replace('\n', " ")));
                None
            }
            _ => None,
        }
    }

    fn environment(&mut self, name: &str, line: usize, cursor: &mut Cursor) -> Option<(Kind, String)> {
        if name == "tikzpicture" {
            return Some((Kind::Picture, cursor.environment(name).unwrap_or(UNENDED).to_owned()));
        } else if name == "frame" {
            cursor.options();
            self.headings.push((line, plain(cursor.group()?).replace('\n', " ")));
        }
        // A table that only lays out pictures or other tables is looked into.
        let innermost = TABLES.contains(&name).then(|| cursor.0.split("\\begin{").next())??;
        let mut ahead = Cursor(innermost);
        let mut body = Cursor(ahead.environment(name).filter(|body| !body.contains("\\tikz"))?);
        cursor.0 = &cursor.0[innermost.len() - ahead.0.len()..];
        if matches!(name, "tabularx" | "tabular*") {
            body.group();
        }
        body.options();
        body.group();
        Some((Kind::Table, body.0.to_owned()))
    }
}

/// What follows `\tikzstyle`, as `\tikzset` would have it.
pub(super) fn style(cursor: &mut Cursor) -> Option<String> {
    let name = cursor.group()?;
    let handler = if cursor.eat("+") { "append style" } else { "style" };
    cursor.eat("=");
    Some(format!("{name}/.{handler}={{{}}}", cursor.options()?))
}

fn without_rules(row: &str) -> &str {
    let mut cursor = Cursor(row);
    if row.starts_with('[') {
        cursor.options();
    }
    loop {
        let mut ahead = cursor;
        let Some(&(_, arguments)) = ahead.command().and_then(|name| RULES.iter().find(|rule| rule.0 == name))
        else {
            return cursor.0;
        };
        if arguments > 0 {
            ahead.between('(', ')');
            ahead.options();
            ahead.group();
        }
        cursor = ahead;
    }
}

/// A cell, and an empty one for each further column that it spans.
fn cells(source: &str) -> impl Iterator<Item = Cell> + use<> {
    let mut cursor = Cursor(source);
    let (text, span) = match cursor.command() {
        Some("multicolumn") => {
            let span = cursor.argument().trim().parse().unwrap_or(1);
            cursor.argument();
            (cursor.argument(), span)
        }
        Some("diagbox" | "backslashbox" | "slashbox") => ("δ", 1),
        _ => (source, 1),
    };
    std::iter::once(Cell::of(&plain(text)))
        .chain(std::iter::repeat_n(Cell::default(), span.clamp(1, WIDEST_CELL) - 1))
}

pub(super) fn rows(block: &Block) -> Vec<Row> {
    const ROW_END: char = '\0';
    let text = block.text.replace("\\\\", "\0").replace("\\tabularnewline", "\0");
    let mut line = block.line;
    let row = |source: &str| {
        let body = without_rules(source);
        let own = line + source[..source.len() - body.trim_start().len()].matches('\n').count();
        line += source.matches('\n').count();
        Row::new(own, split_outside_groups(&body.replace(ROW_END, "\\\\"), '&').into_iter().flat_map(cells))
    };
    split_outside_groups(&text, ROW_END).into_iter().filter_map(row).collect()
}
