//! The subset table, as it is shown.

use super::so_far::{RowNames, Spot, TableSoFar};
use super::timeline::Step;
use crate::letters::Letters;
use crate::{Cell, Row, Table, Target, transitions};
use finita_diagram::Tone;
use finita_text::{Rich, math};
use std::rc::Rc;

/// In ems: a wide letter, and what ` = ` adds between a name and its set.
const LETTER: f64 = 0.9;
const BEFORE_SET: f64 = 1.3;
/// Letters may stand in for sets, once one is wider than this, in a table whose rows two letters can name.
const LONG_SET: f64 = 4.0;
const MOST_LETTERED: usize = 26 * 27;

/// What a frame's rows are made from.
struct Rows {
    so_far: TableSoFar,
    spot: Spot,
    found: Vec<usize>,
    /// Whether the spot is the step's own, and not something that is pointed at.
    is_step: bool,
}

pub(super) fn table(
    so_far: &TableSoFar,
    spot: &Spot,
    is_step: bool,
    set_width: f64,
    letters: &Letters,
) -> Table {
    let is_few = so_far.table.is_complete() && so_far.table.rows() <= MOST_LETTERED;
    let lettered = (matches!(so_far.names, RowNames::Sets) && set_width > LONG_SET && is_few).then(|| {
        let so_far = TableSoFar { names: RowNames::Letters(letters.clone()), ..so_far.clone() };
        named_table(&so_far, spot, is_step, set_width).into()
    });
    Table { lettered, ..named_table(so_far, spot, is_step, set_width) }
}

fn named_table(so_far: &TableSoFar, spot: &Spot, is_step: bool, set_width: f64) -> Table {
    let lang = so_far.pen.lang();
    let head = transitions::head(&so_far.pen, so_far.table.columns());
    let (first, other) = match &so_far.names {
        RowNames::Sets => (set_width, set_width),
        RowNames::Letters(letters) => {
            let name = LETTER * letters.name(so_far.table.rows()).len() as f64;
            (name + BEFORE_SET + set_width, name)
        }
    };
    let current = match so_far.now {
        Step::Row(row) | Step::Cell(row, _) | Step::Within(row, ..) => row,
        Step::Opening(_) | Step::Start | Step::Looking(_) => 0,
    };
    let rows = Rows { so_far: so_far.clone(), spot: spot.clone(), found: spot.found(&so_far.table), is_step };
    Table {
        name: lang.subsets_table().to_owned(),
        widths: [first].into_iter().chain(head[1..].iter().map(|text| text.width().max(other))).collect(),
        head,
        rows: so_far.rows,
        room: so_far.table.rows(),
        current: Some(current),
        row: Rc::new(move |row| rows.row(row)),
        lettered: None,
    }
}

impl Rows {
    fn row(&self, row: usize) -> Row {
        let cells = (0..self.so_far.columns()).map(|column| self.cell(row, column));
        let cells = [self.heading(row)].into_iter().chain(cells);
        Row { is_start: row == 0, is_accepting: self.so_far.table.is_accepting(row), ..Row::of(cells) }
    }

    fn heading(&self, row: usize) -> Cell {
        let so_far = &self.so_far;
        let is_current = self.spot.row == Some(row);
        let is_waiting = row >= so_far.rows_done() && !is_current;
        let tone = if is_current {
            Tone::Current
        } else if self.found.contains(&row) {
            Tone::Found
        } else if is_waiting {
            Tone::Faint
        } else {
            Tone::Plain
        };
        let text = match so_far.names {
            RowNames::Sets => so_far.set(row),
            RowNames::Letters(_) => math!("{} = {}", so_far.name(row), so_far.set(row)),
        };
        Cell { dashed: is_waiting, ..Cell::new(text, tone).at(Target::Row(row)) }
    }

    fn cell(&self, row: usize, column: usize) -> Cell {
        let so_far = &self.so_far;
        let is_here = self.spot.holds((row, column));
        if let Some(partial) = self.spot.partial.as_ref().filter(|_| is_here) {
            return Cell { dashed: true, ..Cell::new(partial.clone(), Tone::Found) };
        }
        if !so_far.is_filled(row, column) {
            let is_new = self.is_step
                && column == 0
                && so_far.table.found_by(row).is_some_and(|cell| self.spot.holds(cell));
            return Cell { tells_new_row: is_new, ..Cell::default() };
        }
        let text =
            so_far.table.target(row, column).map_or_else(|| Rich::math("–"), |target| so_far.name(target));
        Cell::lit(text, Tone::Found, is_here).at(Target::Cell(row, column))
    }
}
