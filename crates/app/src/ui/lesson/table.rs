//! A lesson's table. Of a long one, only the rows in view are on the page.

use crate::app::App;
use crate::browser::within;
use crate::ui::markup::{line, rich, wrapping};
use finita_diagram::Size;
use finita_lesson::stage::Grid;
use finita_lesson::{Cell, Row, Table, Target};
use finita_text::{Lang, Rich};
use finita_workbench::Playing;
use std::ops::Range;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub(super) struct TableProps {
    pub(super) grid: Grid,
    pub(super) size: Size,
    pub(super) step: usize,
    pub(super) lang: Lang,
    pub(super) app: App,
    pub(super) pane: usize,
    /// Whether it has only the rows near the view, and so must say where that is.
    pub(super) is_partial: bool,
}

/// A longer table has only the rows in view on the page, and this many on either side.
const MOST_WHOLE: usize = 64;
const SPARE_ROWS: usize = 3;
/// In ems: what "new row" needs, in any language, of the columns after the first.
const ROOM_FOR_REMARK: f64 = 5.5;
/// Browsers cap an element's height, so a table of more pixels than this scrolls faster than its scroll bar.
const TALLEST: f64 = 6e6;
/// A partial table says where it is scrolled to in steps of this many rows.
const STRIDE: usize = 16;
const MOST_COLUMNS: usize = 300;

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
struct Window {
    rows: Range<usize>,
    above: f64,
    below: f64,
}

impl Heights {
    fn of(grid: &Grid, area: Size) -> Self {
        let [head, row] = [1, grid.lines].map(|lines| (Grid::row_height(lines) * grid.size).floor());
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

/// Scrolls sideways to the cell that the step fills.
fn reveal_cell(scroller: &Element) -> Option<()> {
    let cell: HtmlElement = scroller.query_selector("td:has(> .found)").ok()??.unchecked_into();
    scroller.set_scroll_left((cell.offset_left() + cell.offset_width() - scroller.client_width()).max(0));
    Some(())
}

/// What the cell that an event is in stands for.
fn target_of(table: &Table, event: &Event) -> Option<Target> {
    let number = |selector: &str, attribute: &str| {
        within(event, selector)?.get_attribute(attribute)?.parse::<usize>().ok()
    };
    let row = number("tr", "aria-rowindex")?.checked_sub(2).filter(|&row| row < table.rows)?;
    (table.row)(row).cells.get(number("[aria-colindex]", "aria-colindex")? - 1)?.target
}

#[component]
pub(super) fn TableView(props: &TableProps) -> Html {
    let (node, grid, table) = (use_node_ref(), &props.grid, &props.grid.table);
    let (heights, is_long) = (Heights::of(grid, props.size), table.room > MOST_WHOLE);
    let widths = &grid.widths[..grid.widths.len().min(MOST_COLUMNS)];
    let total: f64 = widths.iter().sum();
    let is_wide = total * grid.size > props.size.width + 1.0;
    let (scroll, is_pointed_at, revealed) =
        (use_mut_ref(|| 0.0), use_mut_ref(|| false), use_mut_ref(|| None));
    let wanted = (props.step, heights, table.current);
    let before = revealed.replace(Some(wanted));
    // A row that is pointed at must not move from under the pointer.
    let is_held =
        *is_pointed_at.borrow() && before.is_some_and(|(step, old, _)| (step, old) == (props.step, heights));
    let scrolled = *scroll.borrow();
    let target = table
        .current
        .filter(|_| before != Some(wanted) && !is_held)
        .map(|row| heights.revealing(table, row, scrolled));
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
    let Window { rows: shown, above, below } = window;
    let middle = (props.is_partial && is_long).then(|| shown.start.midpoint(shown.end) / STRIDE * STRIDE);
    use_effect_with((middle, table.clone()), {
        let (app, pane) = (props.app.clone(), props.pane);
        move |&(middle, _)| middle.into_iter().for_each(|row| app.send(Playing::Scrolled { pane, row }))
    });

    let on = |message: fn(Option<Target>) -> Playing| {
        let table = table.clone();
        props.app.on(move |event: Event| message(target_of(&table, &event)))
    };
    let (look, choose) =
        (on(Playing::LookAt), on(|target| target.map_or(Playing::LookAt(None), Playing::Choose)));
    let onkeydown =
        choose.filter_reform(|event: KeyboardEvent| (event.key() == "Enter").then(|| event.into()));
    let leave = props.app.sends(Playing::LookAt(None));
    let onpointerenter = {
        let is_pointed_at = is_pointed_at.clone();
        move |_| _ = is_pointed_at.replace(true)
    };
    let onpointerleave = leave.filter_reform(move |event: PointerEvent| {
        is_pointed_at.replace(false);
        (event.pointer_type() == "mouse").then_some(())
    });
    let gap = |height: f64| html! { if height >= 0.5 { <tr aria-hidden="true" style={format!("height: {height:.0}px")}></tr> } };
    let heading = |text: &Rich| {
        if text.is_empty() {
            html! { <th scope="col"><span class="unseen">{ props.lang.state() }</span></th> }
        } else {
            html! { <th scope="col">{ rich(text) }</th> }
        }
    };
    let is_narrow = widths.iter().skip(1).sum::<f64>() < ROOM_FOR_REMARK;
    let row = |index: usize| {
        let mut row = (table.row)(index);
        for remark in row.cells.iter_mut().filter_map(|cell| cell.remark.as_mut()).filter(|_| is_narrow) {
            props.lang.subsets_new().clone_into(remark);
        }
        html! { <RowView key={index} {index} {row} wraps={grid.lines > 1} /> }
    };
    let style = format!(
        "font-size: {}px; width: {:.2}em; --row: {}px; --head: {}px",
        grid.size,
        total - 0.05,
        heights.row,
        heights.head
    );
    html! {
        <div class={classes!("scroller", is_wide.then_some("wide"))} ref={node} tabindex="0" {onscroll}>
            <table class={classes!("steps", (grid.lines == 1).then_some("unwrapped"))} aria-label={table.name.clone()} aria-rowcount={(table.rows + 1).to_string()} {style}
                onpointermove={look.reform(PointerEvent::into)} onfocusin={look.reform(FocusEvent::into)} onclick={choose.reform(MouseEvent::into)}
                onkeydown={move |event| _ = onkeydown.emit(event)} onpointerleave={move |event| _ = onpointerleave.emit(event)} {onpointerenter} onfocusout={leave.reform(|_| ())}>
                <colgroup>for width in widths { <col style={format!("width: {:.2}%", width * 100.0 / total)} /> }</colgroup>
                <thead><tr aria-rowindex="1">{ for table.head.iter().take(MOST_COLUMNS).map(heading) }</tr></thead>
                <tbody>
                    { gap(above) }
                    <>{ for shown.map(row) }</>
                    { gap(below) }
                </tbody>
            </table>
            if table.head.len() > MOST_COLUMNS { <p class="muted">{ rich(&props.lang.columns_left_out(table.head.len() - MOST_COLUMNS)) }</p> }
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    index: usize,
    row: Row,
    wraps: bool,
}

#[component]
fn RowView(RowProps { index, row, wraps }: &RowProps) -> Html {
    let typeset = if *wraps { wrapping } else { line };
    let cell = |(column, cell): (usize, &Cell)| {
        let class = classes!(
            "value",
            cell.tone.stands_out().then_some("chip"),
            cell.tone.class(),
            cell.dashed.then_some("dashed")
        );
        html! {
            <@{if column == 0 { "th" } else { "td" }} scope={(column == 0).then_some("row")} tabindex={cell.target.map(|_| "0")}
                aria-colindex={(column + 1).to_string()} data-remark={cell.remark.clone()}>
                if column == 0 { <span class="marks">{ row.marks() }</span> }
                if !cell.text.is_empty() { <span {class}>{ typeset(&cell.text) }</span> }
            </@>
        }
    };
    let is_new = row.cells.iter().any(|cell| cell.remark.is_some());
    html! {
        <tr aria-rowindex={(index + 2).to_string()} class={classes!(row.is_struck.then_some("struck"), is_new.then_some("new"))}>
            { for row.cells.iter().take(MOST_COLUMNS).enumerate().map(cell) }
        </tr>
    }
}
