//! A table's cells as they were written, for a reader that knows better than a guess what they mean.

use super::{Cell, Row, grid::bare_heading, split};
use crate::cell::{Marks, is_mark, row_name};
use crate::scanner::lines;

/// A row of a table.
pub struct RawRow {
    /// Where it stands, from 1.
    pub line: usize,
    /// The last is not empty.
    pub cells: Vec<String>,
}

/// A cell that names a row, taken apart.
pub struct MarkedName {
    /// What is left without the marks.
    pub name: String,
    /// Whether it has an arrow.
    pub is_start: bool,
    /// Whether it has a star.
    pub accepts: bool,
}

impl MarkedName {
    /// Of a cell such as `→ * q0`.
    pub fn of(cell: &str) -> Self {
        let (name, Marks { is_start, accepts }) = row_name(cell);
        Self { name, is_start, accepts }
    }

    /// What a heading such as "Accepting" says of the rows that have a yes under it.
    pub fn of_heading(heading: &str) -> Option<Self> {
        Marks::of_word(heading).map(|Marks { is_start, accepts }| Self {
            name: String::new(),
            is_start,
            accepts,
        })
    }
}

impl RawRow {
    /// The rows of CSV, TSV, Markdown, a LaTeX `tabular`, or columns with spaces between them.
    pub fn all_of(text: &str) -> Vec<Self> {
        let rows = match text {
            _ if text.contains('&') && text.contains("\\\\") => tabular(text),
            _ if text.contains(['\t', ';', '|', '│', '"']) => {
                Some(split::rows(text)).filter(|rows| !rows.is_empty()).unwrap_or_else(|| plain(text))
            }
            _ => plain(text),
        };
        let raw =
            |row: Row| Self { line: row.line, cells: row.cells.into_iter().map(|cell| cell.text).collect() };
        rows.into_iter().map(raw).collect()
    }

    /// Its cells as headings, where `δ(q, a)` is `a`.
    pub fn headings(&self) -> impl Iterator<Item = &str> {
        self.cells.iter().map(|cell| bare_heading(cell))
    }

    /// Whether a cell says yes, as `✓` does.
    pub fn says_yes(cell: &str) -> bool {
        super::grid::YES.contains(&cell.to_lowercase().as_str()) || Marks::of_word(cell).is_some()
    }
}

fn tabular(text: &str) -> Vec<Row> {
    let is_frame =
        |line: &str| ["\\begin", "\\end", "%"].iter().any(|start| line.trim_start().starts_with(start));
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !is_frame(line));
    let row = |line: usize, text: &str| {
        let rules = ["\\hline", "\\toprule", "\\midrule", "\\bottomrule"];
        let text = rules.iter().fold(text.to_owned(), |text, rule| text.replace(rule, ""));
        Row::new(line, text.split('&').map(Cell::of))
    };
    lines.flat_map(|(line, text)| text.split("\\\\").filter_map(move |text| row(line, text))).collect()
}

/// A line's parts between the separators that stand outside all brackets.
fn outside_brackets(line: &str, is_separator: impl Fn(char) -> bool) -> Vec<&str> {
    let mut depth = 0_usize;
    let separates = |sign: char| {
        depth = match sign {
            '{' | '(' | '[' => depth + 1,
            '}' | ')' | ']' => depth.saturating_sub(1),
            _ => depth,
        };
        depth == 0 && is_separator(sign)
    };
    line.split(separates).collect()
}

/// Marks stay with their name, as do the sides of `=` and the members of `1, 3`.
fn spaced(line: &str) -> Vec<String> {
    let mut cells: Vec<String> = Vec::new();
    for word in outside_brackets(line, char::is_whitespace).into_iter().filter(|word| !word.is_empty()) {
        let count = cells.len();
        match cells.last_mut() {
            Some(last)
                if (count == 1 && last.chars().all(is_mark))
                    || last.ends_with(['=', ',', '∪'])
                    || word.starts_with(['=', '∪']) =>
            {
                *last = format!("{last} {word}");
            }
            _ => cells.push(word.to_owned()),
        }
    }
    cells
}

/// Columns with nothing but commas or spaces between them, which the sets in their cells have too.
fn plain(text: &str) -> Vec<Row> {
    let lines =
        || (1..).zip(lines(text)).filter(|(_, line)| !line.trim().is_empty() && !split::is_rule(line));
    let has_commas = lines().all(|(_, line)| outside_brackets(line, |sign| sign == ',').len() > 1);
    let row = |(number, line): (usize, &str)| match has_commas {
        true => Row::new(number, outside_brackets(line, |sign| sign == ',').into_iter().map(Cell::of)),
        false => Row::new(number, spaced(line).iter().map(|cell| Cell::of(cell))),
    };
    lines().filter_map(row).collect()
}
