//! Cutting a table into pieces that fit an area of paper, where nothing scrolls.

use finita_diagram::Size;
use finita_lesson::stage::{Grid, Medium};
use finita_lesson::{Cell, Row};
use finita_text::{Rich, Setting};
use std::ops::Range;

/// A window on a table shows this many rows after the current one, if there is room.
const ROWS_AHEAD: usize = 3;

pub(crate) struct Paging<'a> {
    pub(crate) grid: &'a Grid,
    area: Size,
    setting: Setting,
}

impl<'a> Paging<'a> {
    pub(crate) fn new(grid: &'a Grid, area: Size, medium: &Medium) -> Self {
        Self { grid, area, setting: medium.mathematics() }
    }

    pub(crate) fn lines(&self, row: &Row, column: usize) -> Vec<Rich> {
        let marks = if column == 0 { Grid::MARKS } else { 0.0 };
        // Columns are measured from their cells, so the widest fits exactly.
        row.cells[column].text.wrapped(self.grid.widths[column] - 0.7 * Grid::PADDING - marks, self.setting)
    }

    pub(crate) fn height(&self, row: &Row) -> f64 {
        let lines = (0..row.cells.len()).map(|column| self.lines(row, column).len()).fold(1, usize::max);
        Grid::row_height(lines) * self.grid.size
    }

    /// How many of these rows fit below the head.
    fn fitting(&self, rows: impl Iterator<Item = usize>) -> usize {
        let head = Row::of(self.grid.table.head.iter().cloned().map(Cell::plain));
        let mut left = self.area.height - self.height(&head) + 0.5;
        let fits = |&row: &usize| {
            left -= self.height(&(self.grid.table.row)(row));
            left >= 0.0
        };
        rows.take_while(fits).count()
    }

    /// The first rows, or else those that end a little after the current one. There are none if that alone is too tall.
    pub(crate) fn rows_around_current(&self) -> Range<usize> {
        let rows = self.grid.table.rows;
        let current = self.grid.table.current.unwrap_or(0).min(rows.saturating_sub(1));
        let first = self.fitting(0..rows);
        let ends = (current + 1..=rows.min(current + 1 + ROWS_AHEAD)).rev();
        let mut windows =
            ends.map(|end| if end <= first { 0..first } else { end - self.fitting((0..end).rev())..end });
        windows.find(|window| window.contains(&current)).unwrap_or(0..0)
    }

    /// All the rows, a page at a time. A row that is taller than a page has one to itself.
    pub(crate) fn row_pages(&self) -> impl Iterator<Item = Range<usize>> {
        let page = |start: usize| {
            let rows = self.grid.table.rows;
            (start < rows).then(|| start..start + self.fitting(start..rows).max(1))
        };
        std::iter::successors(page(0), move |before| page(before.end))
    }

    /// All the columns after the first, a page at a time. There is always one page.
    pub(crate) fn column_pages(&self) -> Vec<Range<usize>> {
        let widths = &self.grid.widths;
        let room = self.area.width / self.grid.size - widths[0] + 0.01;
        let mut pages = Vec::new();
        let mut page = 1..1;
        let mut used = 0.0;
        for (column, width) in widths.iter().enumerate().skip(1) {
            if used + width > room && !page.is_empty() {
                pages.push(std::mem::replace(&mut page, column..column));
                used = 0.0;
            }
            page.end += 1;
            used += width;
        }
        pages.push(page);
        pages
    }
}
