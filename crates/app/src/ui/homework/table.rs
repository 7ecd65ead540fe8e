//! A student's table with its marks: to write in, and to look at.
//!
//! These are plain functions. In a component, a field could be given a value from before the last keystroke.

use crate::app::App;
use crate::browser;
use crate::ui::icons::{self, Icon};
use crate::ui::markup::{line, rich};
use crate::ui::widgets::signs;
use finita_marking::table::{Form, Place, Report, Row, Rows, Slot, Table};
use finita_text::Lang;
use finita_workbench::{Answering, Cursor, Desk, TableEdit};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

/// What makes a table one to write in.
struct Pen<'a> {
    app: &'a App,
    cursor: Option<Cursor>,
    /// The field of the cursor.
    field: NodeRef,
}

struct Sheet<'a> {
    form: &'a Form,
    table: &'a Table,
    report: Option<&'a Report>,
    selected: Option<Place>,
    pen: Option<Pen<'a>>,
    lang: Lang,
}

/// A table as it was judged.
pub(in crate::ui) fn marked(form: &Form, table: &Table, report: &Report, lang: Lang) -> Html {
    Sheet { form, table, report: Some(report), selected: None, pen: None, lang }.whole()
}

/// The tools for the table on screen, and the table.
pub(super) fn editor(app: &App, lang: Lang, desk: &Desk) -> (Html, Html) {
    let (Some(table), Some(form)) = (desk.table(), desk.forms().get(desk.shown())) else {
        return Default::default();
    };
    let feedback = desk.feedback();
    let field = NodeRef::default();
    let report =
        feedback.and_then(|feedback| feedback.verdict.tables.get(desk.shown())).map(|(_, report)| report);
    let selected = feedback
        .and_then(|own| own.fault())
        .filter(|(table, _)| *table == desk.shown())
        .map(|(_, fault)| fault.place);
    let write = desk.cursor().map_or_else(Callback::noop, |cursor| {
        app.on(move |text| Answering::Table(TableEdit::Write(cursor, text)))
    });
    let tools = html! {
        <>
            if desk.can_undo() { <button class="small" onclick={app.sends(Answering::Table(TableEdit::Undo))}>{ lang.undo() }</button> }
            <div class="row signs">{ signs(form.signs, &field, lang, &write) }</div>
        </>
    };
    let sheet =
        Sheet { form, table, report, selected, pen: Some(Pen { app, cursor: desk.cursor(), field }), lang };
    let add_row = {
        let app = app.clone();
        let row = table.rows.len();
        move |_| add_row(&app, row)
    };
    let body = html! {
        <div class="sheet-room" onpaste={paste(app)}>
            { sheet.whole() }
            if form.takes_rows() { <button class="small add-row" onclick={add_row}>{ "+ " }{ lang.add_row() }</button> }
            <p class="muted guide">{ rich(&form.guide) }if matches!(form.rows, Rows::Own { .. }) { { " " }{ lang.desk_guide() } }</p>
        </div>
    };
    (tools, body)
}

/// The focus follows as soon as the row is drawn, since the next key may be waiting already.
fn add_row(app: &App, row: usize) {
    app.send(Answering::Table(TableEdit::AddRow));
    let selector = format!("[data-row=\"{row}\"] input");
    wasm_bindgen_futures::spawn_local(async move {
        match browser::find(&selector) {
            Some(field) => _ = field.focus(),
            None => _ = Timeout::new(0, move || browser::focus(&selector)).forget(),
        }
    });
}

/// Several lines that are pasted into a cell are a whole table.
fn paste(app: &App) -> Callback<Event> {
    let app = app.clone();
    Callback::from(move |event: Event| {
        let data = event.dyn_ref().and_then(ClipboardEvent::clipboard_data);
        let text = data.and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        if text.trim().contains('\n') && browser::within(&event, "input").is_some() {
            event.prevent_default();
            app.send(Answering::Paste(text));
        }
    })
}

fn field_at(Cursor { row, column }: Cursor) -> String {
    format!("{row} {}", column.map_or(0, |column| column + 1))
}

impl Sheet<'_> {
    fn whole(&self) -> Html {
        let headings: Vec<Html> = match &self.form.rows {
            Rows::Own { headings, .. } if *headings != self.table.headings => self
                .table
                .headings
                .iter()
                .map(|heading| html! { <span class="math">{ heading }</span> })
                .collect(),
            _ => self.form.columns.iter().map(line).collect(),
        };
        let is_grid = matches!(&self.form.rows, Rows::Given(rows) if rows.iter().any(|row| row.slots.contains(&Slot::Cross)));
        html! {
            <table class={classes!("answer-table", is_grid.then_some("crosses"))} aria-label={self.form.title}>
                <thead><tr><td>{ line(&self.form.corner) }</td>for heading in headings { <th scope="col">{ heading }</th> }</tr></thead>
                <tbody>{ for self.table.rows.iter().enumerate().map(|(index, row)| self.row(index, row)) }</tbody>
            </table>
        }
    }

    fn row(&self, index: usize, row: &Row) -> Html {
        let (head, slots) = match &self.form.rows {
            Rows::Own { .. } => (self.own_head(index, row), vec![Slot::Text; self.table.headings.len()]),
            Rows::Numbered { .. } => (html! { index }, vec![Slot::Text]),
            Rows::Given(rows) => {
                rows.get(index).map(|given| (line(&given.name), given.slots.clone())).unwrap_or_default()
            }
        };
        let remove = |pen: &Pen| {
            let label = format!("{}: {}", self.lang.delete(), self.lang.table_row_number(index + 1));
            html! { <td class="remove">{ icons::button(Icon::Close, label, pen.app.sends(Answering::Table(TableEdit::RemoveRow(index)))) }</td> }
        };
        html! {
            <tr data-row={index.to_string()}>
                <th scope="row">{ head }</th>
                for (column, slot) in slots.into_iter().enumerate() { <td>{ self.cell(index, column, slot) }</td> }
                { self.pen.as_ref().filter(|_| self.form.takes_rows()).map(remove) }
            </tr>
        }
    }

    fn is_wrong(&self, place: Place) -> bool {
        self.report.is_some_and(|report| report.faults.iter().any(|fault| fault.place == place))
    }

    /// What stands at a place, in the frame that tells how it was judged.
    fn framed(&self, place: Place, content: Html) -> Html {
        let onward =
            if let Place::Cell(row, column) = place { Place::MissingRow(row, column) } else { place };
        let (class, sign, words) = if self.is_wrong(place) {
            (Some("wrong"), "✗", self.lang.grade_wrong())
        } else if self.is_wrong(onward) {
            (Some("rowless"), "?", self.lang.desk_rowless())
        } else if self.report.is_some_and(|report| report.following.contains(&place)) {
            (Some("follows"), "", self.lang.desk_follows())
        } else {
            (None, "", "")
        };
        let is_selected = self.selected.is_some_and(|selected| selected == place || selected == onward);
        html! {
            <span class={classes!("slot", class, is_selected.then_some("selected"))} title={class.map(|_| words)}>
                { content }
                if class.is_some() { <span class="flag" role="img" aria-label={words}>{ sign }</span> }
            </span>
        }
    }

    fn own_head(&self, index: usize, row: &Row) -> Html {
        let mark = |sign: &'static str, is_on: bool, name: &str, place: Place, edit: TableEdit| {
            let content = match &self.pen {
                Some(pen) => {
                    let label = format!("{}, {name}", self.lang.table_row_number(index + 1));
                    html! { <button class="quiet mark" aria-pressed={is_on.to_string()} aria-label={label} title={name.to_owned()} onclick={pen.app.sends(Answering::Table(edit))}>{ sign }</button> }
                }
                None => html! { <span class="mark">if is_on { { sign } }</span> },
            };
            self.framed(place, content)
        };
        // What is wrong with a start may be its set, and not its arrow.
        let named = Some(Place::Start(index)).filter(|&start| row.is_start && self.is_wrong(start));
        html! {
            <span class="row">
                { mark("→", row.is_start, self.lang.start_state(), Place::Start(index), TableEdit::ToggleStart(index)) }
                { mark("∗", row.accepts, self.lang.accepting_state(), Place::Accepting(index), TableEdit::ToggleAccepting(index)) }
                { self.framed(named.unwrap_or(Place::Name(index)), self.text(Cursor { row: index, column: None }, &row.name)) }
            </span>
        }
    }

    fn row_label(&self, row: usize) -> String {
        match &self.form.rows {
            Rows::Own { .. } => self.lang.table_row_number(row + 1).to_string(),
            Rows::Numbered { .. } => self.lang.table_round_number(row).to_string(),
            Rows::Given(rows) => rows.get(row).map(|given| given.name.to_string()).unwrap_or_default(),
        }
    }

    fn label(&self, Cursor { row, column }: Cursor) -> String {
        let name = self.row_label(row);
        let heading = |column: usize| {
            self.table
                .headings
                .get(column)
                .cloned()
                .or_else(|| Some(self.form.columns.get(column)?.to_string()))
        };
        format!("{name}, {}", column.and_then(heading).unwrap_or_else(|| self.lang.table_state().to_owned()))
    }

    fn cell(&self, row: usize, column: usize, slot: Slot) -> Html {
        let cursor = Cursor { row, column: Some(column) };
        let lang = self.lang;
        let text = self.table.rows[row].cells.get(column).map_or("", String::as_str);
        let choice = |pen: &Pen, value: &str, face: &'static str, label: String| {
            let edit = TableEdit::Write(cursor, if text == value { String::new() } else { value.to_owned() });
            html! { <button class="choice" aria-pressed={(text == value).to_string()} aria-label={label} onclick={pen.app.sends(Answering::Table(edit))}>{ face }</button> }
        };
        let verdicts = [(Slot::YES, lang.answer_yes()), (Slot::NO, lang.answer_no())];
        let content = match (slot, &self.pen) {
            (Slot::Nothing, _) => return Html::default(),
            (Slot::Cross, Some(pen)) => {
                choice(pen, Slot::CROSS, if text.is_empty() { "" } else { Slot::CROSS }, self.label(cursor))
            }
            (Slot::Verdict, Some(pen)) => verdicts
                .into_iter()
                .map(|(value, face)| choice(pen, value, face, format!("{} {face}", self.row_label(row))))
                .collect(),
            (Slot::Verdict, None) => {
                html! { verdicts.iter().find(|(value, _)| *value == text).map_or("", |(_, face)| face) }
            }
            (Slot::Text | Slot::Cross, _) => self.text(cursor, text),
        };
        self.framed(Place::Cell(row, column), content)
    }

    fn text(&self, cursor: Cursor, text: &str) -> Html {
        let Some(pen) = &self.pen else { return html! { <span class="math value">{ text }</span> } };
        let is_pointed = pen.cursor == Some(cursor);
        let place = cursor.column.map_or(Place::Name(cursor.row), |column| Place::Cell(cursor.row, column));
        html! {
            // The unseen copy makes the column as wide as its text.
            <span class="math growing" data-text={text.to_owned()}>
                <input ref={if is_pointed { pen.field.clone() } else { NodeRef::default() }} type="text" size="1" value={text.to_owned()}
                    class={is_pointed.then_some("pointed")} data-field={field_at(cursor)} aria-label={self.label(cursor)}
                    aria-invalid={self.is_wrong(place).then_some("true")} autocomplete="off" autocapitalize="off" spellcheck="false"
                    onfocus={pen.app.sends(Answering::Table(TableEdit::Point(cursor)))} onkeydown={self.walk(pen.app, cursor)}
                    oninput={pen.app.on(move |event: InputEvent| Answering::Table(TableEdit::Write(cursor, browser::value(&event))))} />
            </span>
        }
    }

    /// The arrows go up and down a column. Enter goes on in reading order, and past the end to a new row.
    fn walk(&self, app: &App, cursor: Cursor) -> Callback<KeyboardEvent> {
        let (app, Cursor { row, column }) = (app.clone(), cursor);
        let adds_row =
            self.form.takes_rows() && row + 1 == self.table.rows.len() && !self.table.rows[row].is_blank();
        let find = |cursor: Cursor| browser::find(&format!("[data-field=\"{}\"]", field_at(cursor)));
        Callback::from(move |event: KeyboardEvent| {
            let field = match event.key().as_str() {
                _ if event.is_composing() => return,
                "ArrowUp" => row.checked_sub(1).and_then(|row| find(Cursor { row, column })),
                "ArrowDown" => find(Cursor { row: row + 1, column }),
                "Enter" => {
                    let below = format!("[data-row=\"{}\"] input", row + 1);
                    let next = find(Cursor { row, column: Some(column.map_or(0, |column| column + 1)) })
                        .or_else(|| browser::find(&below));
                    if next.is_none() && adds_row {
                        add_row(&app, row + 1);
                    }
                    next
                }
                _ => return,
            };
            event.prevent_default();
            field.map(|field| field.focus());
        })
    }
}
