//! A lesson's table.

use super::scrolling::{Scrolling, Window, use_scrolling};
use crate::app::App;
use crate::browser::within;
use crate::ui::markup::{line, rich, wrapping};
use finita_diagram::Size;
use finita_lesson::stage::Grid;
use finita_lesson::{Cell, Row, Table, Target};
use finita_text::{Lang, Rich};
use finita_workbench::Playing;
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

/// In ems: what "new row" needs, in any language, of the columns after the first.
const ROOM_FOR_REMARK: f64 = 5.5;
const MOST_COLUMNS: usize = 300;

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
    let grid = &props.grid;
    let table = &props.grid.table;
    let [head_height, row_height] = grid.heights();
    let widths = &grid.widths[..grid.widths.len().min(MOST_COLUMNS)];
    let total: f64 = widths.iter().sum();
    let is_wide = grid.scrolls_sideways_in(props.size);
    let Scrolling { node, window: Window { rows: shown, above, below }, onscroll, is_pointed_at } =
        use_scrolling(props);

    let on = |message: fn(Option<Target>) -> Playing| {
        let table = table.clone();
        props.app.on(move |event: Event| message(target_of(&table, &event)))
    };
    let look = on(Playing::LookAt);
    let choose = on(|target| target.map_or(Playing::LookAt(None), Playing::Choose));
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
    let new_row = if is_narrow { props.lang.subsets_new() } else { props.lang.subsets_new_row() };
    let row = |index: usize| html! { <RowView key={index} {index} row={(table.row)(index)} wraps={grid.lines > 1} {new_row} /> };
    let style = format!(
        "font-size: {}px; width: {:.2}em; --row: {}px; --head: {}px",
        grid.size,
        total - 0.05,
        row_height,
        head_height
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
    /// What to say if it is new.
    new_row: &'static str,
}

#[component]
fn RowView(RowProps { index, row, wraps, new_row }: &RowProps) -> Html {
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
                aria-colindex={(column + 1).to_string()} data-remark={cell.tells_new_row.then_some(*new_row)}>
                if column == 0 { <span class="marks">{ row.marks() }</span> }
                if !cell.text.is_empty() { <span {class}>{ typeset(&cell.text) }</span> }
            </@>
        }
    };
    let is_new = row.cells.iter().any(|cell| cell.tells_new_row);
    html! {
        <tr aria-rowindex={(index + 2).to_string()} class={classes!(row.is_struck.then_some("struck"), is_new.then_some("new"))}>
            { for row.cells.iter().take(MOST_COLUMNS).enumerate().map(cell) }
        </tr>
    }
}
