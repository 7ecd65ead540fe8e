//! From a text in columns to rows of cells: CSV as RFC 4180 has it, TSV, bars, or spaces.

use super::{Cell, Row};
use crate::cell::{is_formula, is_mark, row_name};
use crate::import::markdown;
use crate::scanner::lines;
use rustc_hash::FxHashSet;

/// A field in quotes may run over this many lines.
const MOST_LINES_IN_FIELD: usize = 50;

#[derive(Clone, Copy, PartialEq)]
enum Columns {
    Separated(char),
    Barred,
    Aligned,
    /// By single spaces, in which case every row must be whole.
    Spaced,
}

/// Splits a line at a separator that is outside quotes and brackets, and takes a field's own quotes off. Tells
/// whether the line ends within quotes.
fn split(line: &str, separator: char) -> (Vec<String>, bool) {
    // What would end the quotes or the brackets that the cell is in.
    let mut cells = vec![String::new()];
    let mut awaited = None;
    let mut chars = line.chars().peekable();
    while let Some(c) = chars.next() {
        let last = cells.len() - 1;
        match (c, awaited) {
            ('"', Some('"')) if chars.next_if_eq(&'"').is_some() => cells[last].push(c),
            ('"' | '”', Some(close)) if c == close => awaited = None,
            ('"' | '“', None) if cells[last].trim_start().is_empty() => {
                awaited = Some(if c == '"' { c } else { '”' })
            }
            (_, None) if c == separator => cells.push(String::new()),
            ('{' | '(', None) if separator == ',' && cells[last].chars().all(is_mark) => {
                let close = if c == '{' { '}' } else { ')' };
                awaited = (chars.peek() != Some(&',') && chars.clone().take(2000).any(|next| next == close))
                    .then_some(close);
                cells[last].push(c);
            }
            _ => {
                awaited.take_if(|close| *close == c);
                cells[last].push(c);
            }
        }
    }
    (cells, awaited == Some('"'))
}

/// Columns that are set apart by two spaces or more. Marks stay with their name.
fn split_aligned(line: &str) -> Vec<String> {
    let mut cells: Vec<String> =
        line.split("  ").filter(|cell| !cell.trim().is_empty()).map(String::from).collect();
    if cells.len() > 1 && cells[0].chars().all(is_mark) {
        cells[1] = cells[..2].concat();
        cells.remove(0);
    }
    cells
}

pub(super) fn is_rule(line: &str) -> bool {
    let has_stroke = line.contains("--")
        || line.contains("==")
        || line.contains('─')
        || (line.contains("|-") || line.contains(":-")) && line.matches('|').count() > 1;
    has_stroke
        && line.chars().all(|c| matches!(c, '|' | '-' | ':' | '+' | '=' | '─'..='╿') || c.is_whitespace())
}

fn columns(text: &str) -> Columns {
    // The lines in which a mark stands outside quotes and braces.
    let count = |mark: char| {
        let has_mark = |line: &&str| {
            line.split('"')
                .step_by(2)
                .any(|part| part.split(['{', '}']).step_by(2).any(|part| part.contains(mark)))
        };
        lines(text).take(200).filter(has_mark).count()
    };
    // Commas also stand within cells, so they are the last resort.
    let separator =
        ['\t', ';', '|', ','].into_iter().find(|&mark| count(mark) >= count(',').saturating_sub(1).max(2));
    let is_aligned = lines(text).any(|line| line.trim().contains("  "));
    match separator {
        _ if lines(text).any(|line| is_rule(line) && line.contains('|')) => Columns::Barred,
        Some('|') => Columns::Barred,
        Some(separator) => Columns::Separated(separator),
        None if is_aligned => Columns::Aligned,
        None => Columns::Spaced,
    }
}

/// The fields of the record that begins at the first line, and how many lines it takes.
fn record(lines: &[&str], separator: char) -> (Vec<String>, usize) {
    let (fields, is_open) = split(lines[0], separator);
    let closes = |line: &&str| line.matches('"').count() % 2 == 1;
    match lines[1..].iter().take(MOST_LINES_IN_FIELD).position(closes).filter(|_| is_open) {
        Some(more) => {
            let mut length = more + 2;
            let (mut fields, mut is_open) = split(&lines[..length].join("\n"), separator);
            while is_open && length < lines.len().min(MOST_LINES_IN_FIELD) {
                length += 1;
                (fields, is_open) = split(&lines[..length].join("\n"), separator);
            }
            (fields, length)
        }
        None => (fields, 1),
    }
}

/// Takes off the apostrophe with which Finita keeps a spreadsheet from running a cell.
fn unguarded(field: &str) -> Cell {
    Cell::of(field.trim().strip_prefix('\'').filter(|rest| is_formula(rest)).unwrap_or(field))
}

pub(super) fn rows(text: &str) -> Vec<Row> {
    let text = text.replace(['│', '┃', '║'], "|");
    let columns = columns(&text);
    let lines = lines(&text).collect::<Vec<_>>();
    let mut at = 0;
    let mut rows = Vec::new();
    while let Some(line) = lines.get(at) {
        let (cells, length): (Vec<Cell>, _) = match columns {
            _ if is_rule(line) || line.starts_with("sep=") => (Vec::new(), 1),
            Columns::Separated(separator) => {
                let (fields, length) = record(&lines[at..], separator);
                (fields.iter().map(|field| unguarded(field)).collect(), length)
            }
            Columns::Barred => (markdown::split_row(line).into_iter().map(markdown::cell).collect(), 1),
            Columns::Aligned => (split_aligned(line).iter().map(|field| Cell::of(field)).collect(), 1),
            Columns::Spaced => (
                split_aligned(&line.replace(", ", ",").replace(' ', "  "))
                    .iter()
                    .map(|field| Cell::of(field))
                    .collect(),
                1,
            ),
        };
        rows.extend(Row::new(at + 1, cells));
        at += length;
    }
    let widest = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    if matches!(columns, Columns::Aligned | Columns::Spaced) {
        // A header has nothing to show that its first cell is empty.
        let is_short =
            |row: &&mut Row| row.cells.len() + 1 == widest && row_name(row.name()).1 == Default::default();
        let header = rows.iter_mut().take_while(|row| row.cells.len() < widest).filter(is_short).last();
        header.into_iter().for_each(|header| header.cells.insert(0, Cell::default()));
    }
    let is_ragged = columns == Columns::Spaced && rows.iter().any(|row| row.cells.len() != widest);
    if is_ragged { Vec::new() } else { rows }
}

/// The tables of a text. A header may be repeated on each page, but one with the same states below it begins another table.
pub(in crate::import) fn delimited(text: &str) -> Vec<Vec<Row>> {
    let rows = rows(text);
    let header = rows.iter().find(|row| row.cells.len() > 1).map(|row| row.cells.clone());
    let mut tables = vec![Vec::new()];
    let mut names = FxHashSet::default();
    let mut rows = rows.into_iter().peekable();
    while let Some(row) = rows.next() {
        let starts_again = rows.peek().is_some_and(|next| names.contains(&row_name(next.name()).0));
        if Some(&row.cells) == header.as_ref() && starts_again {
            tables.push(Vec::new());
            names.clear();
        }
        names.insert(row_name(row.name()).0);
        tables.last_mut().into_iter().for_each(|table: &mut Vec<Row>| table.push(row.clone()));
    }
    tables
}
