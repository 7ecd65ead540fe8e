//! From a text in columns to a table.

use super::machine::Machine;
use super::{Row, Table, headings};
use finita_document::{MarkedName, RawRow};
use finita_text::{Lang, Rich};
use std::collections::BTreeSet;

/// What a column of the text holds.
enum Column {
    Symbols(String),
    /// A row's name, its set or its marks.
    Name,
    /// Yes or no, for these marks.
    Marks(MarkedName),
    /// Notes, or anything else that is not judged.
    Other,
}

fn is_name(cell: &str) -> bool {
    !cell.contains(['{', '(', ',', '∅'])
}

/// The columns under a row, if it is the header: one that names symbols, and marks no state.
fn header(row: &RawRow, width: usize, machine: &dyn Machine) -> Option<Vec<Column>> {
    let nfa = machine.pen().nfa();
    let column = |heading: &str| match (headings::read(nfa, heading), MarkedName::of_heading(heading)) {
        (Some(_), _) => Column::Symbols(heading.to_owned()),
        (None, Some(marks)) => Column::Marks(marks),
        (None, None) => Column::Name,
    };
    let mut columns: Vec<Column> = row.headings().map(column).collect();
    // Nothing shows that a header's first cells are empty.
    if matches!(columns.first(), Some(Column::Symbols(_))) {
        let lacks_names = !columns.iter().any(|column| matches!(column, Column::Name));
        let missing = width.saturating_sub(columns.len()).max(usize::from(lacks_names));
        columns.splice(0..0, std::iter::repeat_with(|| Column::Name).take(missing));
    }
    let has_symbols = columns.iter().any(|column| matches!(column, Column::Symbols(_)));
    (has_symbols && !MarkedName::of(&row.cells[0]).is_start).then_some(columns)
}

/// A first row in small letters, if that makes it a header: a phone or a spreadsheet puts `A` for `a`.
fn lowered_header(raws: &[RawRow], width: usize, machine: &dyn Machine) -> Option<RawRow> {
    let (first, body) = raws.split_first()?;
    let corner = &first.cells[0];
    let is_row_name = !corner.is_empty() && body.iter().any(|raw| raw.cells[1..].contains(corner));
    let lowered =
        RawRow { line: first.line, cells: first.cells.iter().map(|cell| cell.to_lowercase()).collect() };
    let symbols = symbol_headings(&header(&lowered, width, machine)?);
    let is_header = !is_row_name && headings::columns(machine.pen(), &symbols).is_ok();
    (is_header && header(first, width, machine).is_none_or(|own| symbol_headings(&own) != symbols))
        .then_some(lowered)
}

fn symbol_headings(columns: &[Column]) -> Vec<String> {
    let heading =
        |column: &Column| if let Column::Symbols(text) = column { Some(text.clone()) } else { None };
    columns.iter().filter_map(heading).collect()
}

/// Leaves out the columns at the end whose texts cannot be names, since they repeat or are phrases. It gives their numbers.
fn leave_out_notes(columns: &mut [Column], body: &[RawRow]) -> Vec<usize> {
    let after =
        columns.iter().rposition(|column| matches!(column, Column::Symbols(_))).map_or(0, |last| last + 1);
    let holds_notes = |index: usize| {
        let names = body.iter().filter_map(|raw| raw.cells.get(index)).map(|cell| MarkedName::of(cell).name);
        let mut seen = BTreeSet::new();
        names
            .filter(|name| !name.is_empty())
            .any(|name| (is_name(&name) && name.contains(' ')) || !seen.insert(name))
    };
    let is_named = matches!(columns[0], Column::Name);
    let notes = (after..columns.len())
        .filter(|&index| is_named && matches!(columns[index], Column::Name) && holds_notes(index));
    let notes: Vec<usize> = notes.collect();
    notes.iter().for_each(|&index| columns[index] = Column::Other);
    notes
}

fn row(raw: &RawRow, columns: &[Column], lang: Lang) -> Result<Row, Rich> {
    if let Some(spare) = raw.cells.get(columns.len()) {
        return Err(lang.error_on_line(raw.line, lang.table_spare_cell(spare.as_str())));
    }
    let mut row = Row::default();
    let mut names = Vec::new();
    for (index, column) in columns.iter().enumerate() {
        let cell = raw.cells.get(index).map_or("", String::as_str);
        let (is_start, accepts) = match column {
            Column::Symbols(_) => {
                row.cells.push(cell.to_owned());
                continue;
            }
            Column::Marks(marks) if RawRow::says_yes(cell) => (marks.is_start, marks.accepts),
            Column::Marks(_) | Column::Other => continue,
            Column::Name => {
                let MarkedName { name, is_start, accepts } = MarkedName::of(cell);
                names.extend(Some(name).filter(|name| !name.is_empty()));
                (is_start, accepts)
            }
        };
        row.is_start |= is_start;
        row.accepts |= accepts;
    }
    names.sort_by_key(|name| !is_name(name));
    row.name = names.join(" = ");
    Ok(row)
}

/// A table whose rows are the student's own, and what was guessed in reading it.
pub(super) fn own_rows(text: &str, machine: &dyn Machine) -> Result<(Table, Vec<Rich>), Rich> {
    let pen = machine.pen();
    let lang = machine.pen().lang();
    let mut raws = RawRow::all_of(text);
    let width = raws.iter().map(|raw| raw.cells.len()).max().unwrap_or(0);
    let mut remarks = Vec::new();
    let first = raws.iter().position(|raw| raw.cells.len() > 1 || header(raw, width, machine).is_some());
    let first = first.ok_or(lang.table_none())?;
    if let Some(lowered) = lowered_header(&raws[first..], width, machine) {
        remarks.push(lang.error_on_line(lowered.line, lang.table_header_lowered()));
        raws[first] = lowered;
    }
    let (mut columns, body) = match header(&raws[first], width, machine) {
        Some(columns) => (columns, &raws[first + 1..]),
        None if width == machine.columns().len() + 1 && !raws[first].cells[0].is_empty() => {
            let columns = machine.columns();
            remarks.push(lang.table_no_header(lang.list(columns.iter().map(|column| pen.symbols(column)))));
            let symbols = columns.iter().map(|column| Column::Symbols(headings::write(pen.nfa(), column)));
            ([Column::Name].into_iter().chain(symbols).collect(), &raws[first..])
        }
        None => return Err(lang.error_on_line(raws[first].line, lang.table_bad_header(pen.alphabet()))),
    };
    // Spaces do not show which cell is the empty one.
    let short = body
        .iter()
        .find(|raw| raw.cells.len() < columns.len())
        .filter(|_| !text.contains(['\t', '|', ';', '&']));
    remarks.extend(short.map(|raw| lang.error_on_line(raw.line, lang.table_short_row())));
    remarks.extend(
        leave_out_notes(&mut columns, body).into_iter().map(|index| lang.table_column_left_out(index + 1)),
    );
    let table = Table {
        headings: symbol_headings(&columns),
        rows: body.iter().map(|raw| row(raw, &columns, lang)).collect::<Result<_, _>>()?,
    };
    headings::columns(pen, &table.headings).map_err(|cause| lang.error_on_line(raws[first].line, cause))?;
    if table.is_too_large() {
        return Err(lang.table_too_large(Table::MOST_ROWS, Table::MOST_CELLS));
    }
    Ok((table, remarks))
}

/// Each line's name and its value, with its number: `q, {q,r}` in any kind of columns, or `E(q) = {q,r}`.
pub(super) fn named_values(text: &str) -> Vec<(usize, String, String)> {
    let equation = |(line, text): (usize, &str)| {
        let (name, value) = text.split_once(['=', ':'])?;
        Some((line, name.trim().to_owned(), value.trim().to_owned()))
    };
    let text = &text.replace("\r\n", "\n").replace('\r', "\n");
    let lines = || (1..).zip(text.lines()).filter(|(_, text)| !text.trim().is_empty());
    lines().map(equation).collect::<Option<_>>().unwrap_or_else(|| {
        let value = |raw: RawRow| (raw.line, raw.cells[0].clone(), raw.cells[1..].join(", "));
        RawRow::all_of(text).into_iter().map(value).collect()
    })
}
