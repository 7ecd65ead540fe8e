//! The table of marks: a row for each student, and a column for each question.

use crate::app::App;
use crate::ui::{hooks::use_gradually, markup::rich};
use finita_gradebook::{Book, Cell};
use finita_marking::{Outcome, Points};
use finita_text::Lang;
use finita_workbench::Grading;
use std::{ops::Range, rc::Rc};
use yew::prelude::*;

/// About so many cells are put on the page in one task.
const CELLS_AT_ONCE: usize = 600;

/// The class that colours a cell.
pub(super) fn tone(cell: &Cell) -> &'static str {
    match cell.outcome {
        Outcome::Right => "good",
        Outcome::Wrong if cell.earned > Points::NONE => "found",
        Outcome::Wrong => "bad",
        Outcome::Blank => "faint",
        Outcome::Unreadable | Outcome::Undecided => "current",
    }
}

/// All that is seen of a cell.
#[derive(PartialEq)]
struct Face {
    text: AttrValue,
    tone: &'static str,
    verdict: &'static str,
    is_changed: bool,
}

impl Face {
    fn of(cell: &Cell, lang: Lang) -> Self {
        let text = match cell.outcome {
            _ if cell.needs_person() => "?".into(),
            Outcome::Blank if cell.changed.is_none() => "–".into(),
            _ => cell.points().shown(lang).into(),
        };
        Self { text, tone: tone(cell), verdict: cell.verdict(lang), is_changed: cell.changed.is_some() }
    }
}

#[derive(Properties, PartialEq)]
struct RowProps {
    app: App,
    student: usize,
    name: AttrValue,
    faces: Vec<Face>,
    total: AttrValue,
    /// Whether a cell still waits for a person's mark.
    is_open: bool,
}

/// A component, so that a changed mark draws only its own row again.
#[component]
fn Row(&RowProps { ref app, student, ref name, ref faces, ref total, is_open }: &RowProps) -> Html {
    let cell = |(column, face): (usize, &Face)| {
        html! {
            <td><button class={classes!(face.tone, face.is_changed.then_some("changed"))} title={face.verdict}
                onclick={app.sends(Grading::Review { student, column })}>{ face.text.clone() }</button></td>
        }
    };
    html! {
        <tr>
            <th scope="row">{ name.clone() }</th>
            { for faces.iter().enumerate().map(cell) }
            <td class="total">{ total.clone() }if is_open { { " + ?" } }</td>
        </tr>
    }
}

#[derive(Properties)]
pub(super) struct MarksProps {
    pub(super) app: App,
    pub(super) lang: Lang,
    pub(super) book: Rc<Book>,
    pub(super) students: Range<usize>,
}

impl PartialEq for MarksProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.book, &other.book) && self.lang == other.lang && self.students == other.students
    }
}

#[component]
pub(super) fn Marks(&MarksProps { ref app, lang, ref book, ref students }: &MarksProps) -> Html {
    let batch = CELLS_AT_ONCE.div_ceil(book.columns.len().max(1));
    let shown = use_gradually(students.len(), batch, batch);
    let row = |student: usize| {
        let own = &book.students[student];
        let faces: Vec<Face> = own.cells.iter().map(|cell| Face::of(cell, lang)).collect();
        let is_open = own.cells.iter().any(Cell::needs_person);
        html! { <Row key={student} app={app.clone()} {student} name={own.name.clone()} {faces} total={own.total().shown(lang)} {is_open} /> }
    };
    let heading = |name: &str, points: Points| html! { <th scope="col">{ name }{ " " }<small class="muted">{ rich(&points.counted(lang)) }</small></th> };
    html! {
        <>
            <table class="marks" aria-label={lang.book_marks()} aria-busy={(shown < students.len()).then_some("true")}>
                <thead><tr>
                    <th scope="col">{ lang.book_student() }</th>
                    for column in &book.columns { { heading(&column.name, column.points) } }
                    { heading(lang.book_total(), book.most()) }
                </tr></thead>
                <tbody>{ for students.clone().take(shown).map(row) }</tbody>
            </table>
            <p class="muted legend">{ lang.book_legend() }</p>
        </>
    }
}
