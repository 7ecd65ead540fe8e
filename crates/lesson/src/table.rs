//! The table of a step.

use crate::Target;
use finita_diagram::Tone;
use finita_text::Rich;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A table's columns are as wide as this many of its first rows need.
const MEASURED_ROWS: usize = 64;

/// A table whose rows are made when they are looked at, since there may be very many.
#[derive(Clone)]
pub struct Table {
    pub name: String,
    /// The first column holds the rows' headers.
    pub head: Vec<Rich>,
    /// In ems. They are the same on every step, so nothing jumps.
    pub widths: Vec<f64>,
    pub rows: usize,
    /// How many rows to leave room for.
    pub room: usize,
    /// The row to keep in view.
    pub current: Option<usize>,
    pub row: Rc<dyn Fn(usize) -> Row>,
    /// The same with letters for its long sets, which its first column explains. They are also the letters of the
    /// result's states.
    pub lettered: Option<Box<Table>>,
}

impl PartialEq for Table {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.row, &other.row)
    }
}

impl Table {
    pub fn new(
        name: &str,
        head: impl Into<Vec<Rich>>,
        rows: usize,
        row: impl Fn(usize) -> Row + 'static,
    ) -> Self {
        let head = head.into();
        let mut widths: Vec<f64> = head.iter().map(Rich::width).collect();
        for cells in (0..rows.min(MEASURED_ROWS)).map(|index| row(index).cells) {
            widths.iter_mut().zip(cells).for_each(|(width, cell)| *width = width.max(cell.text.width()));
        }
        Self {
            name: name.to_owned(),
            head,
            widths,
            rows,
            room: rows,
            current: None,
            row: Rc::new(row),
            lettered: None,
        }
    }

    /// The same table with only its first rows so far.
    pub(crate) fn up_to(self, rows: usize) -> Self {
        Self { rows, ..self }
    }

    /// Like [`Self::up_to`], with the newest row kept in view.
    pub(crate) fn grown_to(self, rows: usize) -> Self {
        self.up_to(rows).viewing(rows.checked_sub(1))
    }

    pub(crate) fn viewing(self, current: Option<usize>) -> Self {
        Self { current, ..self }
    }

    /// A table of the same size and widths, with other rows.
    pub(crate) fn with_rows(self, row: impl Fn(usize) -> Row + 'static) -> Self {
        Self { row: Rc::new(row), ..self }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub is_start: bool,
    pub is_accepting: bool,
    pub is_struck: bool,
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn of(cells: impl IntoIterator<Item = Cell>) -> Self {
        Self { cells: cells.into_iter().collect(), ..Self::default() }
    }

    /// → for the start, and * for an accepting state.
    pub fn marks(&self) -> String {
        [if self.is_start { "→" } else { "" }, if self.is_accepting { "*" } else { "" }].concat()
    }

    /// Row number `row`, which is explained when any of its cells is pointed at.
    pub(crate) fn numbered(row: usize, cells: impl IntoIterator<Item = Cell>) -> Self {
        Self::of(cells.into_iter().map(|cell| cell.at(Target::Row(row))))
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Cell {
    pub text: Rich,
    pub tone: Tone,
    /// It waits, or is still being worked out.
    pub dashed: bool,
    /// Whether it is empty, and the place to say that its row is new.
    pub tells_new_row: bool,
    pub target: Option<Target>,
}

impl Cell {
    pub fn plain(text: impl Into<Rich>) -> Self {
        Self::new(text, Tone::Plain)
    }

    pub(crate) fn new(text: impl Into<Rich>, tone: Tone) -> Self {
        Self { text: text.into(), tone, ..Self::default() }
    }

    /// A cell that has a tone while the step is about it, and is plain otherwise.
    pub(crate) fn lit(text: impl Into<Rich>, tone: Tone, is_lit: bool) -> Self {
        Self::new(text, if is_lit { tone } else { Tone::Plain })
    }

    /// A question mark where a value is still to come.
    pub(crate) fn unknown(tone: Tone) -> Self {
        Self { dashed: true, ..Self::new(Rich::math(" ? "), tone) }
    }

    /// A dot where a mark may come.
    pub(crate) fn unmarked() -> Self {
        Self::new(Rich::math("·"), Tone::Faint)
    }

    pub(crate) fn at(self, target: Target) -> Self {
        Self { target: Some(target), ..self }
    }
}
