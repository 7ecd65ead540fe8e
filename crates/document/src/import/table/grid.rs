//! Finding a table's header, its rows' names and their marks among its cells.

use super::targets::Names;
use super::{Cell, Row};
use crate::cell::{Marks, UNUSUAL, is_mark, row_name};
use crate::{Remark, draft::Draft};
use rustc_hash::FxHashSet;

pub(super) const YES: [&str; 14] =
    ["yes", "y", "true", "t", "1", "x", "✓", "✔", "*", "sí", "si", "sim", "s", "→"];
const NO: [&str; 12] = ["no", "n", "false", "f", "0", "", "-", "–", "✗", "×", "não", "nao"];

const DESCRIPTIONS: [&str; 8] =
    ["remark", "note", "nota", "comment", "coment", "descri", "meaning", "signif"];

pub(super) struct StateRow {
    pub(super) line: usize,
    pub(super) name: String,
    pub(super) is_quoted: bool,
    pub(super) caption: String,
    pub(super) marks: Marks,
    /// One for each heading.
    pub(super) cells: Vec<String>,
}

pub(super) struct Grid {
    /// Without the corner.
    pub(super) header: Vec<String>,
    pub(super) body: Vec<StateRow>,
}

/// Rows above the header are a title: narrower than the next, which is as wide as any and marks no state.
fn header_place(rows: &[Row]) -> Option<usize> {
    let widest = rows.iter().map(|row| row.cells.len()).max()?;
    let last_start = rows.iter().rposition(|row| row_name(row.name()).1.is_start);
    let is_title = |at: usize| match (&rows[at], rows.get(at + 1)) {
        (row, _) if row.cells.len() == 1 => true,
        (row, Some(next)) => {
            let is_header = next.cells.len() == widest && row_name(next.name()).1 == Marks::default();
            let is_group = row.cells.len() == 2 && next.name().is_empty() && row.text(1).chars().count() > 2;
            let has_start_below = !row.name().is_empty() && last_start.is_some_and(|last| last > at);
            row.cells.len() < widest && is_header && (has_start_below || is_group)
        }
        _ => false,
    };
    (0..rows.len()).find(|&at| !is_title(at)).filter(|at| at + 1 < rows.len())
}

/// The symbol in a heading such as `δ(q, a)`, `input 0` or `on a go to`.
pub(super) fn bare_heading(text: &str) -> &str {
    let applied = text
        .strip_prefix("δ(")
        .and_then(|rest| rest.strip_suffix(')')?.split_once(','))
        .map(|(_, symbol)| symbol);
    let named = || {
        let (word, rest) = text.split_once([' ', '=', ':'])?;
        let rest = rest.trim_start().strip_prefix("= ").unwrap_or(rest).trim_start();
        let symbol = rest.split_once(' ').filter(|(first, after)| {
            first.chars().count() == 1 && after.len() > 1 && after.starts_with(char::is_alphabetic)
        });
        let is_named =
            ["input", "on", "symbol", "entrada", "símbolo"].contains(&word.to_lowercase().as_str());
        is_named.then_some(symbol.map_or(rest, |(first, _)| first))
    };
    applied.or_else(named).map(str::trim).filter(|symbol| !symbol.is_empty()).unwrap_or(text)
}

fn is_remark(row: &Row) -> bool {
    let is_prose = row.name().split_whitespace().count() > 2
        || row.name().starts_with("# ")
        || row.name().starts_with("##");
    row.cells.len() == 1 && is_prose && !row.name().contains('"') && !row.name().starts_with(is_mark)
}

/// The column of names is the one that marks the start, wherever it stands.
fn bring_names_first(header: &mut Row, body: &mut [Row]) {
    let marked = |row: &Row| {
        row.cells.iter().position(
            |cell| matches!(row_name(&cell.text), (name, marks) if marks.is_start && !name.is_empty()),
        )
    };
    let columns: Vec<usize> = body.iter().filter_map(marked).collect();
    let has_own_marks = body.iter().any(|row| row_name(row.name()).1 != Marks::default());
    if let (&[column @ (1..)], false) = (&columns[..], has_own_marks)
        && column <= header.cells.len()
        && body.iter().all(|row| row.cells.len() > column)
    {
        header.cells.resize(header.cells.len().max(column + 1), Cell::default());
        body.iter_mut().chain([header]).for_each(|row| row.cells[..=column].rotate_right(1));
    }
}

impl Grid {
    /// `None` if there is no header with rows below it. The title, and what is left out, go to the draft.
    pub(super) fn of(mut rows: Vec<Row>, draft: &mut Draft) -> Option<Self> {
        let mut body = rows.split_off(header_place(&rows)? + 1);
        let mut header = rows.pop()?;
        // "State" and "Input", above the names and the symbols, say nothing.
        rows.pop_if(|row| {
            row.cells.len() == 2 && header.name().is_empty() && row.text(1).split_whitespace().count() < 3
        });
        let mut above = rows.iter();
        draft.document().title =
            above.next().map(Row::joined).unwrap_or_default().trim_start_matches('#').trim().to_owned();
        above.for_each(|row| draft.remark(Remark::Ignored, &row.joined()));
        body.retain(|row| row.cells != header.cells);
        bring_names_first(&mut header, &mut body);
        while let Some(remark) = body.pop_if(|row| is_remark(row)) {
            draft.remark(Remark::Ignored, remark.name());
        }
        // Leading columns that hold only marks belong to the names.
        let holds_marks = |column: &usize| {
            body.iter().all(|row| row.text(*column).chars().all(is_mark) && row.cells.len() > column + 1)
        };
        let leading = (0..header.cells.len().saturating_sub(2)).take_while(holds_marks).count();
        let row = |row: &Row| {
            let (name, marks) = row_name(&(0..=leading).map(|column| row.text(column)).collect::<String>());
            StateRow {
                line: row.line,
                name,
                is_quoted: row.text(leading).ends_with('"'),
                caption: String::new(),
                marks,
                cells: row.cells[leading + 1..].iter().map(|cell| cell.text.clone()).collect(),
            }
        };
        body.iter()
            .filter_map(|row| row.cells[leading].italic.as_ref())
            .for_each(|written| draft.remark(Remark::Italics, written));
        let header = header.cells.drain(leading + 1..).map(|cell| cell.text).collect();
        let mut grid = Self { header, body: body.iter().map(row).collect() };
        // A wider table is over the limit whatever its columns are, and they would take long to look through.
        if grid.header.len() <= 2 * crate::Limit::Symbols.value() {
            grid.take_mark_columns();
            grid.take_captions(draft);
        }
        if !draft.readings.is_literal {
            grid.take_unusual_marks(draft);
        }
        (!grid.body.is_empty()).then_some(grid)
    }

    /// Columns such as "Accepting", of yes and no, become marks.
    fn take_mark_columns(&mut self) {
        let names: FxHashSet<String> = self.body.iter().map(|row| row.name.clone()).collect();
        let mut is_taken = vec![false; self.header.len()];
        for (column, heading) in self.header.iter().enumerate() {
            let is_letter = heading.trim_end_matches('?') == "F";
            let Some(marks) = Marks::of_word(if is_letter { "final" } else { heading }) else { continue };
            let cell = |row: &StateRow| row.cells.get(column).cloned().unwrap_or_default();
            let said = |row: &StateRow| {
                let text = cell(row).to_lowercase();
                let is_yes = YES.contains(&text.as_str()) || Marks::of_word(&text) == Some(marks);
                (is_yes || NO.contains(&text.as_str()) || text.starts_with("reject")).then_some(is_yes)
            };
            let holds_states = self.body.iter().all(|row| cell(row).is_empty() || names.contains(&cell(row)));
            let answers: Option<Vec<bool>> = self.body.iter().map(said).collect();
            if let Some(answers) = answers.filter(|_| !(is_letter && holds_states)) {
                self.body
                    .iter_mut()
                    .zip(answers)
                    .filter(|(_, is_yes)| *is_yes)
                    .for_each(|(row, _)| row.marks.add(marks));
                is_taken[column] = true;
            }
        }
        self.drop_columns(&is_taken);
    }

    fn drop_columns(&mut self, is_taken: &[bool]) {
        for cells in self.body.iter_mut().map(|row| &mut row.cells).chain([&mut self.header]) {
            let mut is_taken = is_taken.iter();
            cells.retain(|_| is_taken.next() != Some(&true));
        }
    }

    /// A column with a word for its heading, whose cells name no row, describes the states.
    fn take_captions(&mut self, draft: &mut Draft) {
        let names = Names::of(self);
        let describes = |(column, heading): (usize, &String)| {
            let cells =
                || self.body.iter().filter_map(|row| row.cells.get(column)).filter(|cell| !cell.is_empty());
            let is_word = bare_heading(heading).chars().filter(|c| c.is_alphabetic()).count() > 3
                && !heading.starts_with('"');
            let names_row = |cell: &String| {
                names.targets(cell).is_ok_and(|targets| targets.names.iter().any(|name| names.has(name)))
            };
            let is_text = |cell: &String| !names.targets(cell).is_ok_and(|targets| targets.names.is_empty());
            let says_so = DESCRIPTIONS.iter().any(|word| heading.to_lowercase().starts_with(word));
            let differ = cells().filter(|cell| is_text(cell)).collect::<FxHashSet<_>>().len() > 1;
            is_word && !cells().any(names_row) && (differ || (says_so && cells().all(is_text)))
        };
        let is_taken: Vec<bool> = self.header.iter().enumerate().map(describes).collect();
        if !is_taken.contains(&false) {
            return;
        }
        for column in (0..is_taken.len()).filter(|column| is_taken[*column]) {
            draft.remark(Remark::Captions, &self.header[column]);
        }
        for row in &mut self.body {
            let texts =
                row.cells.iter().zip(&is_taken).filter(|(cell, is_taken)| **is_taken && !cell.is_empty());
            row.caption = texts.map(|(cell, _)| cell.as_str()).collect::<Vec<_>>().join("; ");
        }
        self.drop_columns(&is_taken);
    }

    /// A sign such as `@` is a mark if cells name a row without it, and no usual mark has that job.
    fn take_unusual_marks(&mut self, draft: &mut Draft) {
        let used: FxHashSet<String> =
            self.cells().flat_map(|cell| cell.split(['{', '}', ',', ' ', '"'])).map(String::from).collect();
        let usual: Vec<Marks> = self.body.iter().map(|row| row.marks).collect();
        for (sign, marks) in UNUSUAL {
            let names: FxHashSet<&str> = self.body.iter().map(|row| row.name.as_str()).collect();
            let has_usual =
                usual.iter().any(|own| (marks.accepts && own.accepts) || (marks.is_start && own.is_start));
            let signed = || {
                self.body
                    .iter()
                    .filter(|row| !row.is_quoted)
                    .filter_map(|row| Some((&row.name, row.name.strip_prefix(sign)?)))
            };
            let is_free = |(name, bare): (&String, &str)| {
                !used.contains(name) && !names.contains(bare) && !bare.is_empty()
            };
            if has_usual
                || !signed().all(is_free)
                || !signed().any(|(_, bare)| marks.is_start || used.contains(bare))
            {
                continue;
            }
            for row in self.body.iter_mut().filter(|row| !row.is_quoted && row.name.starts_with(sign)) {
                draft.remark(Remark::UnusualMarks, &row.name);
                let (name, more) = row_name(&row.name[sign.len_utf8()..]);
                row.name = name;
                row.marks.add(marks);
                row.marks.add(more);
            }
        }
    }

    pub(super) fn cells(&self) -> impl Iterator<Item = &String> {
        self.body.iter().flat_map(|row| &row.cells).filter(|cell| !cell.is_empty())
    }
}
