//! Fitting a table to an area. The sizes in ems are also in www/table.css.

use super::Medium;
use crate::{Cell, Row, Table};
use finita_diagram::Size;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// In ems: what a column adds to its text, what the first adds for → and *, and the same for a row and its lines.
const PADDING: f64 = 1.0;
const MARKS: f64 = 1.3;
const LINE: f64 = 1.3;
const AROUND_LINES: f64 = 0.5;
const LEAST_WIDTH: f64 = 1.0;
const MOST_WIDENED: f64 = 1.6;
/// A cell wraps at the first of these widths that will do, each for its cost.
const WRAPPINGS: [(f64, f64); 4] = [(f64::INFINITY, 0.0), (22.0, 0.25), (12.0, 0.4), (7.0, 0.6)];
const EACH_LINE: f64 = 0.12;
const MOST_PAID_LINES: usize = 6;
/// A line that breaks between names is about this full.
const FULLNESS: f64 = 0.8;

/// A table of up to this many rows may be shown whole. Of any, this many rows are enough to follow a step.
const MOST_WHOLE: usize = 32;
const ENOUGH_ROWS: usize = 14;
const SOME_ROWS: [usize; 6] = [ENOUGH_ROWS, 10, 7, 5, 3, 1];
/// What scrolling costs a table that has enough rows in view, and one that is short enough to be taken in whole.
const SCROLLING: f64 = 0.2;
const SCROLLING_SHORT: f64 = 0.5;
/// Showing fewer rows or columns costs this much for each factor of e.
const FEWER_ROWS: f64 = 0.85;
const FEWER_COLUMNS: f64 = 0.7;
/// A table that scrolls sideways keeps room for at least this many columns.
const SOME_COLUMNS: usize = 2;
const SIDEWAYS: f64 = 1.1;
/// A table's largest type, as a share of the medium's.
const TABLE_CEILING: f64 = 0.88;

/// A table, set for its area.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Grid {
    /// A worker sends only the rows near the view.
    #[serde(skip, default = "no_table")]
    pub table: Table,
    /// The size of its type.
    pub size: f64,
    /// Each column's, in ems. Together they are wider than the area only if it has to scroll sideways.
    pub widths: Vec<f64>,
    /// How many lines its fullest cell takes.
    pub lines: usize,
}

fn no_table() -> Table {
    Table::new("", [], 0, |_| Row::of([Cell::default()]))
}

impl Grid {
    /// In ems, what the first column keeps on its left for a row's marks.
    pub const MARKS: f64 = MARKS;
    pub const PADDING: f64 = PADDING;
    pub const LINE: f64 = LINE;

    /// In ems.
    pub fn row_height(lines: usize) -> f64 {
        lines as f64 * LINE + AROUND_LINES
    }

    /// In pixels: the height of its head, and that of each row.
    pub fn heights(&self) -> [f64; 2] {
        [1, self.lines].map(|lines| (Self::row_height(lines) * self.size).floor())
    }

    pub fn scrolls_sideways_in(&self, area: Size) -> bool {
        self.widths.iter().sum::<f64>() * self.size > area.width + 1.0
    }

    /// Whether some of it is out of sight in an area.
    pub fn scrolls_in(&self, area: Size) -> bool {
        let [head, row] = self.heights();
        head + self.table.rows as f64 * row > area.height + 1.0 || self.scrolls_sideways_in(area)
    }

    pub(super) fn of(table: &Table, area: Size, medium: &Medium) -> Self {
        let shapes = Measure::of(table).shapes(medium);
        let size = |shape: &Shape| shape.type_size(area).min(most_type(medium));
        let merit = |shape: &Shape| medium.worth(size(shape)) - shape.cost;
        let fitting = shapes.iter().filter(|shape| size(shape) >= medium.least_text - 1e-6);
        let best = fitting.max_by(|a, b| merit(a).total_cmp(&merit(b))).unwrap_or(&shapes[shapes.len() - 1]);
        // Whole pixels keep rules sharp.
        let size = size(best).floor().max(medium.least_text);
        Self {
            table: table.clone(),
            size,
            widths: widened(&best.widths, area.width / size),
            lines: best.lines,
        }
    }

    /// For paper that has to hold all of a table, on as few sheets as it can.
    pub fn in_least_type(table: &Table, area: Size, medium: &Medium) -> Self {
        Self::of(table, area, &Medium { ceiling: medium.least_text / TABLE_CEILING, ..*medium })
    }
}

/// A table in the largest type would dwarf its neighbours.
pub(super) fn most_type(medium: &Medium) -> f64 {
    medium.ceiling * TABLE_CEILING
}

/// Shares out what is left of this many ems, up to where the eye would lose the row.
fn widened(widths: &[f64], ems: f64) -> Vec<f64> {
    let total: f64 = widths.iter().sum();
    widths.iter().map(|width| width * (ems / total).clamp(1.0, MOST_WIDENED)).collect()
}

/// What a table needs, whatever its rows hold.
#[derive(Clone, PartialEq)]
pub(super) struct Measure {
    widths: Rc<[f64]>,
    rows: usize,
}

/// One way to set a table.
pub(super) struct Shape {
    /// In ems.
    pub(super) need: Size,
    pub(super) cost: f64,
    widths: Rc<[f64]>,
    lines: usize,
}

impl Shape {
    fn type_size(&self, area: Size) -> f64 {
        (area.width / self.need.width).min(area.height / self.need.height)
    }
}

impl Measure {
    pub(super) fn of(table: &Table) -> Self {
        Self { widths: table.widths.as_slice().into(), rows: table.room.max(1) }
    }

    /// One that does for both.
    pub(super) fn cover(&self, other: &Self) -> Self {
        let widths = match self.widths.len().cmp(&other.widths.len()) {
            std::cmp::Ordering::Less => other.widths.clone(),
            std::cmp::Ordering::Equal => {
                self.widths.iter().zip(&*other.widths).map(|(a, b)| a.max(*b)).collect()
            }
            std::cmp::Ordering::Greater => self.widths.clone(),
        };
        // Beyond what is ever shown whole, more rows ask for no more room.
        Self { widths, rows: self.rows.max(other.rows).min(MOST_WHOLE + 1) }
    }

    /// How many rows may be in view, each for its cost.
    fn row_counts(&self) -> Vec<(usize, f64)> {
        let enough = self.rows.min(ENOUGH_ROWS) as f64;
        let scrolling = if self.rows <= SOME_ROWS[1] { SCROLLING_SHORT } else { SCROLLING };
        let some = SOME_ROWS.into_iter().filter(|&rows| rows < self.rows);
        let some = some.map(|rows| (rows, scrolling + FEWER_ROWS * (enough / rows as f64).ln()));
        (self.rows <= MOST_WHOLE).then_some((self.rows, 0.0)).into_iter().chain(some).collect()
    }

    /// The last needs the least.
    pub(super) fn shapes(&self, medium: &Medium) -> Vec<Shape> {
        let natural: Vec<f64> =
            self.widths.iter().map(|width| (width * medium.stretch).max(LEAST_WIDTH)).collect();
        let widest = natural.iter().copied().fold(0.0, f64::max);
        let mut shapes = Vec::new();
        let wrappings = WRAPPINGS.into_iter().filter(|&(most, _)| most.is_infinite() || most < widest);
        let wrappings: Vec<(f64, f64)> = wrappings.collect();
        let all = natural.len();
        let narrowest = wrappings[wrappings.len() - 1];
        let some = [all * 2 / 3, all / 3, SOME_COLUMNS]
            .into_iter()
            .filter(|columns| (SOME_COLUMNS..all).contains(columns));
        let sideways = some.map(|columns| {
            (
                narrowest.0,
                narrowest.1 + SIDEWAYS + FEWER_COLUMNS * (all as f64 / columns as f64).ln(),
                columns,
            )
        });
        for (most, cost, columns) in wrappings.iter().map(|&(most, cost)| (most, cost, all)).chain(sideways) {
            let marks = |column: usize| if column == 0 { MARKS } else { 0.0 };
            let widths =
                natural.iter().enumerate().map(|(column, width)| width.min(most) + PADDING + marks(column));
            let widths: Rc<[f64]> = widths.collect();
            let lines = if widest <= most { 1 } else { (widest / (most * FULLNESS)).ceil() as usize };
            let cost = cost + EACH_LINE * (lines.min(MOST_PAID_LINES) - 1) as f64;
            for (rows, scrolling) in self.row_counts() {
                let height = Grid::row_height(1) + rows as f64 * Grid::row_height(lines);
                let need = Size::new(widths.iter().take(columns).sum(), height);
                shapes.push(Shape { need, cost: cost + scrolling, widths: widths.clone(), lines });
            }
        }
        shapes
    }
}
