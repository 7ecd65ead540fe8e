//! A common mistake in front of the class. It fills the screen, so that no name shows behind it.

use crate::app::App;
use crate::ui::icons::{Icon, icon};
use crate::ui::{homework, markup};
use finita_diagram::{Marks, Tone, svg};
use finita_marking::table::Report;
use finita_workbench::{Gradebook, Grading, Mistake, Workbench};
use yew::prelude::*;

const MOST_REASONS: usize = 3;

pub(in crate::ui) fn mistake(app: &App, bench: &Workbench, mistake: &Mistake) -> Html {
    let (lang, Mistake { review, is_told, .. }) = (bench.lang(), mistake);
    let Some(book) = bench.gradebook().and_then(Gradebook::book) else { return Html::default() };
    let cell = &book.students[review.student].cells[review.column];
    let reasons = super::review::reasons(review, cell, lang);
    // A table's faults take two lines each, and are all marked on it.
    let faults = review.verdict.faults().count();
    let told = if faults == 0 { MOST_REASONS } else { 1 };
    let drawing = review.picture.as_ref().map(|(scene, marks)| {
        let plain = Marks::all(scene, Tone::Plain, Tone::Plain);
        html! { <div class="their-drawing">{ markup::element(svg::picture(scene, if *is_told { marks } else { &plain })) }</div> }
    });
    let unmarked = Report::default();
    let tables = review.forms.iter().zip(&review.verdict.tables).filter(|(_, (table, _))| !table.is_blank());
    let expression =
        cell.answer.as_ref().map(|answer| answer.expression.clone()).filter(|text| !text.is_empty());
    let is_first = mistake.rank == 0 && !is_told;
    let is_last = mistake.rank + 1 == mistake.count && *is_told;
    html! {
        <div class="mistake">
            { super::review::asked(bench, review) }
            <div class="their-tables">
                { homework::givens(review.question.given.documents(), lang) }
                { drawing }
                if let Some(expression) = expression { <p class="given-expression math">{ expression }</p> }
                for (form, (table, report)) in tables { { homework::marked_table(form, table, if *is_told { report } else { &unmarked }, lang) } }
            </div>
            <div class="told" role="status">
                if *is_told {
                    for reason in reasons.iter().take(told) { <p>{ markup::rich(reason) }</p> }
                    if faults > told { <p class="muted">{ markup::rich(&lang.mistake_others(faults - told)) }</p> }
                } else {
                    <p>{ markup::rich(&lang.mistake_ask(mistake.students, book.students.len())) }</p>
                }
            </div>
            <div class="row">
                <button aria-disabled={is_first.then_some("true")} onclick={app.sends(Grading::MistakeBack)}>{ icon(Icon::Left) }{ lang.back() }</button>
                <span class="muted">{ format!("{} / {}", mistake.rank + 1, mistake.count) }</span>
                <button class="primary" autofocus=true aria-disabled={is_last.then_some("true")} onclick={app.sends(Grading::MistakeOn)}>{ lang.next() }{ icon(Icon::Right) }</button>
            </div>
        </div>
    }
}
