//! The dialog in which answers are graded.

use super::files::{choose, chooser};
use super::markup::rich;
use crate::app::App;
use finita_marking::Grade;
use finita_workbench::{Marking, Workbench};
use yew::prelude::*;

fn row(grade: &Grade) -> Html {
    let [name, verdict, rest @ ..] = grade.cells();
    let class = classes!("chip", grade.is_correct.map(|is_correct| if is_correct { "good" } else { "bad" }));
    html! { <tr><th scope="row">{ name }</th><td><span {class}>{ verdict }</span></td>for cell in rest { <td>{ cell }</td> }</tr> }
}

pub(super) fn grades(app: &App, bench: &Workbench, grades: &[Grade]) -> Html {
    let lang = bench.lang();
    let correct = grades.iter().filter(|grade| grade.is_correct == Some(true)).count();
    html! {
        <>
            if bench.work().document().exercise.is_some() {
                <p>{ lang.grade_by_exercise() }</p>
            } else {
                <p>{ rich(&lang.grade_explained(bench.title())) }</p>
            }
            <div class="row wrapping">
                <button onclick={choose("answers")}>{ lang.choose_files() }</button>
                <button onclick={choose("folder")}>{ lang.choose_folder() }</button>
                { chooser("answers", false, app.on(Marking::Grade)) }
                { chooser("folder", true, app.on(Marking::Grade)) }
                if !grades.is_empty() {
                    <span class="gap" role="status">{ rich(&lang.grade_count(correct, grades.len())) }</span>
                    <button title={lang.download_csv_explained()} onclick={app.sends(Marking::DownloadGrades)}>{ lang.download_csv() }</button>
                    <button class="primary" onclick={app.sends(Marking::DownloadWorkbook)}>{ lang.download_xlsx() }</button>
                }
            </div>
            if !grades.is_empty() {
                <table class="grades" aria-label={lang.grade_title()}>
                    <thead><tr>for heading in Grade::head(lang) { <th scope="col">{ heading }</th> }</tr></thead>
                    <tbody>{ for grades.iter().map(row) }</tbody>
                </table>
            }
        </>
    }
}
