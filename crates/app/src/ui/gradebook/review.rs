//! One student's answer to one question, and its mark.

use super::marks::tone;
use crate::app::App;
use crate::ui::icons::{self, Icon};
use crate::ui::{
    homework::{givens, marked_table},
    markup,
    widgets::Entry,
};
use finita_diagram::svg;
use finita_gradebook::Cell;
use finita_workbench::{Gradebook, Grading, Review, Workbench};
use yew::prelude::*;

pub(in crate::ui) fn review(app: &App, bench: &Workbench, review: &Review) -> Html {
    let (lang, Some(book)) = (bench.lang(), bench.gradebook().and_then(Gradebook::book)) else {
        return Html::default();
    };
    let (student, column, count) =
        (&book.students[review.student], &book.columns[review.column], book.students.len());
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
                { icons::button(Icon::Up, lang.book_student_before(), turn(review.student + count - 1)) }
                { icons::button(Icon::Down, lang.book_student_after(), turn(review.student + 1)) }
            </div>
            if cell.changed.is_some() { <p class="muted">{ markup::rich(&lang.book_changed_from(cell.earned.shown(lang).as_str())) }</p> }
            if let Some(excess) = cell.excess(column, lang) { <div class="cautions" role="alert"><p>{ excess }</p></div> }
            <ul class="reasons">for reason in &cell.reasons { <li>{ reason.clone() }</li> }</ul>
            { answer(bench, review, cell) }
            for remark in &cell.remarks { <p class="muted">{ remark.clone() }</p> }
            if !cell.file.is_empty() { <p class="muted"><small>{ cell.file.clone() }</small></p> }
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
