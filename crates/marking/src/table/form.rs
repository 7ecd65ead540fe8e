//! What a table asks for, and what a student has written in it.

use finita_text::Rich;
use serde::{Deserialize, Serialize};

/// A table with nothing in it.
#[derive(Clone, PartialEq)]
pub struct Form {
    pub title: &'static str,
    /// How to fill it in.
    pub guide: Rich,
    /// The heading over the rows' names.
    pub corner: Rich,
    pub columns: Vec<Rich>,
    pub rows: Rows,
    /// The signs that keyboards lack.
    pub signs: &'static [&'static str],
}

#[derive(Clone, PartialEq)]
pub enum Rows {
    /// The student adds, names and marks them. These are the columns' headings as they are typed, and `room` is a
    /// number of rows that owes nothing to the answer.
    Own {
        headings: Vec<String>,
        room: usize,
    },
    /// The student adds them, and they are numbered from 0.
    Numbered {
        room: usize,
    },
    Given(Vec<GivenRow>),
}

#[derive(Clone, PartialEq)]
pub struct GivenRow {
    pub name: Rich,
    pub slots: Vec<Slot>,
}

/// What a cell takes.
#[derive(Clone, Copy, PartialEq)]
pub enum Slot {
    Text,
    /// [`Slot::CROSS`], or nothing.
    Cross,
    /// [`Slot::YES`] or [`Slot::NO`].
    Verdict,
    Nothing,
}

impl Slot {
    pub const CROSS: &str = "×";
    pub const YES: &str = "yes";
    pub const NO: &str = "no";
}

/// A table as it was written.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Table {
    /// Each column's symbols, where the rows are the student's own.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub headings: Vec<String>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Row {
    #[serde(rename = "start", skip_serializing_if = "std::ops::Not::not")]
    pub is_start: bool,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub accepts: bool,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub name: String,
    pub cells: Vec<String>,
}

impl Form {
    /// The table to begin with.
    pub fn blank(&self) -> Table {
        match &self.rows {
            Rows::Own { headings, .. } => {
                Table { headings: headings.clone(), rows: vec![Row { is_start: true, ..Row::default() }] }
            }
            Rows::Numbered { .. } => Table::of_cells([Vec::new()]),
            Rows::Given(rows) => Table::of_cells(rows.iter().map(|_| Vec::new())),
        }
    }

    pub fn takes_rows(&self) -> bool {
        !matches!(self.rows, Rows::Given(_))
    }
}

impl Table {
    pub const MOST_ROWS: usize = 2000;
    pub const MOST_CELLS: usize = 20_000;

    pub(super) fn of_cells(rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        Self {
            headings: Vec::new(),
            rows: rows.into_iter().map(|cells| Row { cells, ..Row::default() }).collect(),
        }
    }

    /// Without spaces around it; empty if there is none.
    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.rows.get(row).map_or("", |row| row.cell(column))
    }

    pub fn is_blank(&self) -> bool {
        self.rows.iter().all(Row::is_blank)
    }

    pub(crate) fn is_too_large(&self) -> bool {
        self.rows.len() > Self::MOST_ROWS || self.rows.len() * self.headings.len() > Self::MOST_CELLS
    }
}

impl Row {
    pub fn cell(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| cell.trim())
    }

    pub fn write(&mut self, column: usize, text: String) {
        self.cells.resize(self.cells.len().max(column + 1), String::new());
        self.cells[column] = text;
    }

    pub fn is_blank(&self) -> bool {
        self.cells.iter().chain([&self.name]).all(|text| text.trim().is_empty())
    }
}
