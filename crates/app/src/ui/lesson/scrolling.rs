//! Keeping a table on the step's row. Of a long one, only the rows in view are on the page.

use super::table::TableProps;
use finita_diagram::Size;
use finita_lesson::Table;
use finita_lesson::stage::Grid;
use finita_workbench::Playing;
use std::cell::RefCell;
use std::ops::Range;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// A longer table has only the rows in view on the page, and this many on either side.
const MOST_WHOLE: usize = 64;
const SPARE_ROWS: usize = 3;
/// Browsers cap an element's height, so a table of more pixels than this scrolls faster than its scroll bar.
const TALLEST: f64 = 6e6;
/// A partial table says where it is scrolled to in steps of this many rows.
const STRIDE: usize = 16;

/// A table's heights in pixels. All its rows are alike, so where it has to scroll to is known without asking the
/// browser, which would lay the page out an extra time.
#[derive(Clone, Copy, PartialEq)]
struct Heights {
    rows: usize,
    row: f64,
    head: f64,
    /// What is in view below the head.
    view: f64,
}

/// The rows that are on the page, and the blank heights above and below them.
#[derive(Clone, PartialEq)]
pub(super) struct Window {
    pub(super) rows: Range<usize>,
    pub(super) above: f64,
    pub(super) below: f64,
}

impl Heights {
    fn of(grid: &Grid, area: Size) -> Self {
        let [head, row] = grid.heights();
        Self { rows: grid.table.rows, row, head, view: area.height - head }
    }

    fn whole(self) -> f64 {
        self.rows as f64 * self.row
    }

    /// Pixels of table for each pixel of scrolling.
    fn speed(self) -> f64 {
        if self.whole() > TALLEST { (self.whole() - self.view) / (TALLEST - self.view) } else { 1.0 }
    }

    /// What a long table has on the page when it is scrolled this far.
    fn window(self, scroll: f64) -> Window {
        let top = (scroll * self.speed()).min(self.whole() - self.view).max(0.0);
        let spare = scroll.min(SPARE_ROWS as f64 * self.row);
        let first = (((top - spare) / self.row).ceil().max(0.0) as usize).min(self.rows);
        let rows = first..self.rows.min(first + 2 * SPARE_ROWS + 1 + (self.view / self.row) as usize);
        let above = (top / self.speed() - (top - first as f64 * self.row)).round();
        Window { below: self.whole().min(TALLEST) - above - rows.len() as f64 * self.row, rows, above }
    }

    /// The least change of a scroll position that shows a row; and below it, as far as there is room, the next and
    /// others that stand out.
    fn revealing(self, table: &Table, row: usize, scroll: f64) -> f64 {
        let in_view = (self.view / self.row) as usize;
        let is_lit = |&other: &usize| (table.row)(other).cells.iter().any(|cell| cell.tone.stands_out());
        let last = (row + 2..self.rows.min(row + in_view)).rev().find(is_lit).unwrap_or(row + 1);
        let top =
            (scroll * self.speed()).max((last + 1) as f64 * self.row - self.view).min(row as f64 * self.row);
        (top.min(self.whole() - self.view).max(0.0) / self.speed()).round()
    }
}

/// Scrolls sideways to the cell that the step fills, or else to one that it concludes from.
fn reveal_cell(scroller: &Element) -> Option<()> {
    let cell: HtmlElement = ["td:has(> .found)", "td:has(> .good)"]
        .into_iter()
        .find_map(|selector| scroller.query_selector(selector).ok()?)?
        .unchecked_into();
    scroller.set_scroll_left((cell.offset_left() + cell.offset_width() - scroller.client_width()).max(0));
    Some(())
}

pub(super) struct Scrolling {
    /// For the element that scrolls.
    pub(super) node: NodeRef,
    pub(super) onscroll: Callback<Event>,
    pub(super) window: Window,
    /// The table keeps this true while a pointer is over it.
    pub(super) is_pointed_at: Rc<RefCell<bool>>,
}

#[hook]
pub(super) fn use_scrolling(props: &TableProps) -> Scrolling {
    let node = use_node_ref();
    let table = &props.grid.table;
    let heights = Heights::of(&props.grid, props.size);
    let is_long = table.room > MOST_WHOLE;
    let is_wide = props.grid.scrolls_sideways_in(props.size);
    let scroll = use_mut_ref(|| 0.0);
    let is_pointed_at = use_mut_ref(|| false);
    let revealed = use_mut_ref(|| None);
    let wanted = (props.step, heights, table.current);
    let before = revealed.replace(Some(wanted));
    // A row that is pointed at must not move from under the pointer.
    let is_held =
        *is_pointed_at.borrow() && before.is_some_and(|(step, old, _)| (step, old) == (props.step, heights));
    let scrolled = *scroll.borrow();
    let is_due = before != Some(wanted) && !is_held;
    let target =
        is_due.then(|| table.current.map_or(scrolled, |row| heights.revealing(table, row, scrolled)));
    scroll.replace(target.unwrap_or(scrolled));
    // It waits here, since a later render's effect takes the place of one that has not run yet.
    let pending = use_mut_ref(|| None);
    if let Some(target) = target.filter(|&target| target != scrolled || is_wide) {
        pending.replace(Some(target));
    }
    use_effect({
        let node = node.clone();
        move || {
            let Some((scroller, target)) = node.cast::<Element>().zip(pending.take()) else { return };
            scroller.set_scroll_top(target as i32);
            if is_wide {
                reveal_cell(&scroller);
            }
        }
    });
    let window = match is_long {
        true => heights.window(*scroll.borrow()),
        false => Window { rows: 0..table.rows, above: 0.0, below: 0.0 },
    };
    let redraw = use_force_update();
    let onscroll = {
        let window = window.clone();
        move |event: Event| {
            let now = event.target_unchecked_into::<Element>().scroll_top().into();
            scroll.replace(now);
            if is_long && heights.window(now) != window {
                redraw.force_update();
            }
        }
    };
    let middle =
        (props.is_partial && is_long).then(|| window.rows.start.midpoint(window.rows.end) / STRIDE * STRIDE);
    use_effect_with((middle, table.clone()), {
        let app = props.app.clone();
        let pane = props.pane;
        move |&(middle, _)| middle.into_iter().for_each(|row| app.send(Playing::Scrolled { pane, row }))
    });
    Scrolling { node, onscroll: onscroll.into(), window, is_pointed_at }
}
