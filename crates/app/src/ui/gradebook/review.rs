//! One student's answer to one question, and its mark.

use super::marks::tone;
use crate::app::App;
use crate::ui::icons::{Icon, icon};
use crate::ui::{
    homework::{self, givens, marked_table},
    markup,
    widgets::Entry,
};
use finita_diagram::svg;
use finita_gradebook::Cell;
use finita_text::{Lang, Rich};
use finita_workbench::{Gradebook, Grading, Reader, Review, Workbench};
use yew::prelude::*;

pub(in crate::ui) fn review(app: &App, bench: &Workbench, review: &Review) -> Html {
    let (lang, Some(book)) = (bench.lang(), bench.gradebook().and_then(Gradebook::book)) else {
        return Html::default();
    };
    let student = &book.students[review.student];
    let column = &book.columns[review.column];
    let count = book.students.len();
    let cell = &student.cells[review.column];
    let turn =
        |student: usize| app.sends(Grading::Review { student: student % count, column: review.column });
    let oncommit = {
        let app = app.clone();
        Callback::from(move |text| app.submit(Grading::ChangeMark(text)))
    };
    let mark = if cell.needs_person() { String::new() } else { cell.points().shown(lang) };
    html! {
        <div class="review">
            <div class="row wrapping">
                <h3>{ format!("{} · {} {}", student.name, lang.book_question(), column.name) }</h3>
                <span class={classes!("chip", tone(cell))}>{ cell.verdict(lang) }</span>
                <span class="gap" />
                <div class="row mark">
                    <b>{ lang.book_points() }</b>
                    <key={review.student}><Entry value={mark} label={lang.book_points()} {oncommit} /></>
                    <span class="muted">{ format!("/ {}", column.points.shown(lang)) }</span>
                </div>
            </div>
            <div class="row wrapping students">
                <button class="small" onclick={turn(review.student + count - 1)}>{ icon(Icon::Left) }{ lang.book_student_before() }</button>
                <button class="small" onclick={turn(review.student + 1)}>{ lang.book_student_after() }{ icon(Icon::Right) }</button>
            </div>
            { asked(bench, review) }
            if cell.changed.is_some() { <p class="muted">{ markup::rich(&lang.book_changed_from(cell.earned.shown(lang).as_str())) }</p> }
            if let Some(excess) = cell.excess(column, lang) { <div class="cautions" role="alert"><p>{ excess }</p></div> }
            <ul class="reasons">for reason in reasons(review, cell, lang) { <li>{ markup::rich(&reason) }</li> }</ul>
            { answer(bench, review, cell) }
            for remark in &cell.remarks { <p class="muted">{ remark.clone() }</p> }
            if !cell.file.is_empty() { <p class="muted"><small>{ cell.file.clone() }</small></p> }
        </div>
    }
}

/// A table's faults name their row and column in words here, which a spreadsheet has no room for.
pub(super) fn reasons(review: &Review, cell: &Cell, lang: Lang) -> Vec<Rich> {
    let faults = review.verdict.faults().take(cell.reasons.len());
    let spoken: Vec<Rich> = faults.map(|(_, fault)| fault.spoken().whole(lang)).collect();
    if spoken.is_empty() {
        cell.reasons.iter().map(|reason| Rich::from(reason.as_str())).collect()
    } else {
        spoken
    }
}

/// The question, with its task.
pub(super) fn asked(bench: &Workbench, review: &Review) -> Html {
    let Some(notebook) = bench.reader().map(Reader::notebook) else { return Html::default() };
    let Some((block, asked)) = notebook.questions().nth(review.column) else { return Html::default() };
    html! {
        <div class="was-asked">
            <p>{ homework::title(asked, bench.lang()) }</p>
            { homework::task(&notebook.task(block)) }
            { homework::terms_of(&review.question) }
        </div>
    }
}

fn answer(bench: &Workbench, review: &Review, cell: &Cell) -> Html {
    let (lang, Some(answer)) = (bench.lang(), &cell.answer) else { return Html::default() };
    let tables = review.forms.iter().zip(&review.verdict.tables).filter(|(_, (table, _))| !table.is_blank());
    html! {
        <>
            if let Some((scene, marks)) = &review.picture { <div class="their-drawing">{ markup::element(svg::picture(scene, marks)) }</div> }
            if let Some(link) = &review.link { <p><a href={bench.address_of(link)} target="_blank" rel="noopener">{ lang.book_open_drawing() }</a></p> }
            if !answer.expression.is_empty() { <p class="given-expression math">{ answer.expression.clone() }</p> }
            if !answer.working.is_empty() { <pre>{ answer.working.clone() }</pre> }
            <div class="their-tables">
                { givens(review.question.given.documents(), lang) }
                for (form, (table, report)) in tables { { marked_table(form, table, report, lang) } }
            </div>
            for remark in review.verdict.tables.iter().flat_map(|(_, report)| &report.remarks) { <p class="muted">{ markup::rich(remark) }</p> }
        </>
    }
}
