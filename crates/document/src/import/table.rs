//! A transition table as CSV, TSV or Markdown, or in columns of spaces.

use super::draft::{Draft, symbol};
use super::{Import, Origin, Remark};
use crate::export::is_formula;
use crate::scanner::{lines, unquote};
use crate::{Error, Label, Problem, fa, label, normalize};
use rustc_hash::FxHashMap;

struct Row {
    line: usize,
    cells: Vec<String>,
}

/// Splits a line at a separator that is outside quotes and brackets, and takes a field's own quotes off.
fn split(line: &str, separator: char) -> Vec<String> {
    // What would end the quotes or the brackets that the cell is in.
    let (mut cells, mut awaited) = (vec![String::new()], None);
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
    cells
}

fn split_markdown(line: &str) -> Vec<String> {
    let line = line.trim();
    let mut raw = vec![String::new()];
    let mut chars = line.strip_prefix('|').unwrap_or(line).chars();
    while let Some(c) = chars.next() {
        let last = raw.len() - 1;
        match c {
            '|' => raw.push(String::new()),
            '\\' => raw[last].extend([c].into_iter().chain(chars.next())),
            _ => raw[last].push(c),
        }
    }
    let plain = |cell: &String| {
        let (mut text, mut chars) = (String::new(), cell.chars().peekable());
        while let Some(c) = chars.next() {
            match c {
                '\\' => text.push(chars.next_if(char::is_ascii_punctuation).unwrap_or(c)),
                '*' if chars.next_if_eq(&'*').is_some() => {}
                '`' | '$' if cell.matches(c).count() % 2 == 0 => {}
                _ => text.push(c),
            }
        }
        text
    };
    raw.iter().map(plain).collect()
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

fn is_mark(c: char) -> bool {
    matches!(c, '→' | '⇒' | '-' | '>' | '*' | '∗') || c.is_whitespace()
}

/// The rows that hold anything, and whether the header may lack its first cell.
fn rows(text: &str) -> (Vec<Row>, bool) {
    let is_rule = |line: &str| {
        line.contains("--") && line.chars().all(|c| matches!(c, '|' | '-' | ':' | '+') || c.is_whitespace())
    };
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
    let mut separators = ['\t', ';', '|', ','].into_iter();
    let separator = separators.find(|&mark| count(mark) >= count(',').saturating_sub(1).max(2));
    let is_markdown = separator == Some('|') || lines(text).any(|line| is_rule(line) && line.contains('|'));
    let cells = |line: &str| match separator {
        _ if is_markdown => split_markdown(line),
        Some(separator) => split(line, separator),
        None => split_aligned(line),
    };
    let row = |(index, line): (usize, &str)| {
        let tidy = |cell: String| {
            let cell = normalize(cell.trim());
            // Finita's own guard against formulas.
            cell.strip_prefix('\'')
                .filter(|rest| !is_markdown && is_formula(rest))
                .map_or(cell.clone(), String::from)
        };
        let mut cells: Vec<String> = cells(line).into_iter().map(tidy).collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        (!cells.is_empty() && !is_rule(line) && !line.starts_with("sep="))
            .then_some(Row { line: index + 1, cells })
    };
    (lines(text).enumerate().filter_map(row).collect(), !is_markdown && separator.is_none())
}

/// A row's name, and whether it is marked as the start and as accepting.
fn name(cell: &str) -> (String, bool, bool) {
    let (mut rest, mut is_start, mut accepts) = (cell.trim(), false, false);
    while let Some(mark) =
        ["→", "⇒", "-->", "->", "=>", ">", "*", "∗"].into_iter().find(|mark| rest.starts_with(mark))
    {
        *(if matches!(mark, "*" | "∗") { &mut accepts } else { &mut is_start }) = true;
        rest = rest[mark.len()..].trim_start();
    }
    let bare = rest.trim_end_matches(['*', '∗']).trim_end();
    let quoted =
        bare.starts_with(['"', '“']).then(|| unquote(bare)).flatten().filter(|quoted| quoted.1 == bare.len());
    (quoted.map_or(bare.to_owned(), |quoted| quoted.0), is_start, accepts || bare.len() < rest.len())
}

fn heading(cell: &str, draft: &mut Draft) -> Vec<Label> {
    let listed = || {
        cell.split_whitespace()
            .map(|part| label::read(part).ok().filter(|labels| labels.len() > 1 || part.chars().count() == 1))
            .collect::<Option<Vec<_>>>()
    };
    let labels =
        label::read(cell).ok().or_else(|| Some(listed()?.concat())).unwrap_or_else(|| vec![symbol(cell)]);
    if labels.iter().filter_map(Label::symbol).any(|name| name.chars().nth(1).is_some()) {
        draft.remark(Remark::Prose, cell);
    }
    labels
}

/// `None` if the text does not have the shape of a table.
pub(super) fn read(text: &str) -> Result<Option<Import>, Error> {
    let (mut rows, is_aligned) = rows(text);
    // Rows above the header are a title: narrower than the next, which is as wide as any and marks no state.
    let widest = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let is_header = |row: &Row| row.cells.len() == widest && matches!(name(&row.cells[0]), (_, false, false));
    let is_title = |at: usize| match (rows[at].cells.len(), rows.get(at + 1)) {
        (1, _) => true,
        (width, Some(next)) => {
            width < widest
                && !rows[at].cells[0].is_empty()
                && is_header(next)
                && rows[at + 1..].iter().any(|row| name(&row.cells[0]).1)
        }
        _ => false,
    };
    let Some(first) = (0..rows.len()).find(|&at| !is_title(at)).filter(|first| first + 1 < rows.len()) else {
        return Ok(None);
    };
    let mut body = rows.split_off(first + 1);
    let mut header = rows.pop().map(|row| row.cells).unwrap_or_default();
    if is_aligned && header.len() + 1 == widest {
        header.insert(0, String::new());
    }
    // A header may be repeated on each page; and a remark below the table is no state.
    body.retain(|row| row.cells != header);
    while body
        .pop_if(|row| {
            row.cells.len() == 1
                && row.cells[0].split_whitespace().count() > 2
                && !row.cells[0].contains('"')
                && !row.cells[0].starts_with(is_mark)
        })
        .is_some()
    {}
    // Leading columns that hold only marks belong to the names.
    while header.len() > 2 && body.iter().all(|row| row.cells[0].chars().all(is_mark) && row.cells.len() > 1)
    {
        header.remove(0);
        body.iter_mut().for_each(|row| row.cells[0] = [row.cells.remove(0), row.cells[0].clone()].concat());
    }

    let mut draft = Draft::default();
    draft.document().title = rows
        .first()
        .map(|row| row.cells.join(", ").trim_start_matches('#').trim().to_owned())
        .unwrap_or_default();
    let columns: Vec<_> =
        header[1..].iter().map(|cell| (!cell.is_empty()).then(|| heading(cell, &mut draft))).collect();
    columns
        .iter()
        .flatten()
        .flatten()
        .filter(|label| label.symbol().is_some())
        .try_for_each(|label| draft.gatherer.declare(label.clone()))?;
    let (mut states, mut squeezed) = (Vec::new(), FxHashMap::default());
    let squeeze = |text: &str| text.split_whitespace().collect::<String>();
    for row in &body {
        let (name, is_start, accepts) = name(&row.cells[0]);
        if name.is_empty() {
            return Err(
                Error::new(Problem::Expected(crate::Expected::Name), &row.cells.concat()).at(row.line, 1)
            );
        } else if draft.gatherer.find_state(&name).is_some() {
            draft.remark(Remark::IrregularRows, &name);
        }
        let state = draft.state(&name, "")?;
        draft.starts.extend(is_start.then_some(state));
        draft.document().states[state].accepting |= accepts;
        squeezed.extend(name.starts_with(['{', '(']).then(|| (squeeze(&name), state)));
        states.push(state);
    }
    for (row, &from) in body.iter().zip(&states) {
        for (column, cell) in row.cells.iter().enumerate().skip(1).filter(|cell| !cell.1.is_empty()) {
            let Some(Some(labels)) = columns.get(column - 1) else {
                return Err(Error::new(Problem::NoHeading, cell).at(row.line, column + 1));
            };
            // A cell that is the name of a row is that state, even if it looks like a set.
            let own = draft
                .gatherer
                .find_state(cell)
                .filter(|_| !cell.starts_with('"'))
                .or_else(|| squeezed.get(&squeeze(cell)).copied());
            let inner = cell.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(cell);
            let names = match inner.trim() {
                _ if own.is_some() => Vec::new(),
                "∅" | "Ø" | "ø" | "-" | "–" | "—" | "−" if draft.gatherer.find_state(inner).is_none() => {
                    Vec::new()
                }
                list => fa::read_names(list).map_err(|error| error.at(row.line, column + 1))?,
            };
            for name in names.iter().map(Some).chain(own.map(|_| None)) {
                if let Some(name) = name.filter(|name| draft.gatherer.find_state(name).is_none()) {
                    draft.remark(Remark::IrregularRows, name);
                }
                let to = name.map_or(Ok(own.unwrap_or(from)), |name| draft.state(name, ""))?;
                draft.connect(from, to, labels)?;
            }
        }
    }
    if let Some(first) =
        draft.document().states.first().map(|state| state.name.clone()).filter(|_| draft.starts.is_empty())
    {
        draft.starts.push(0);
        draft.remark(Remark::GuessedStart, &first);
    }
    if !draft.document().states.iter().any(|state| state.accepting) {
        draft.remark(Remark::NoAccepting, "");
    }
    draft.finish(Origin::Table, "").map(Some)
}
