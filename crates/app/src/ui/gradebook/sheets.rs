//! A book's three sheets: the marks, the common mistakes, and what a person has to look at.

use super::marks::Marks;
use crate::app::App;
use crate::ui::{markup::rich, widgets::select};
use finita_gradebook::Book;
use finita_text::Lang;
use finita_workbench::{Grading, Sheet};
use std::collections::BTreeMap;
use std::rc::Rc;
use yew::prelude::*;

/// So many students are on the page at a time. The workbook holds all of what is cut short here.
const PAGE: usize = 300;
const MOST_GROUPS: usize = 8;
const MOST_NAMES: usize = 12;
const MOST_REASONS: usize = 4;
const MOST_WARNINGS: usize = 500;

#[derive(Properties)]
pub(super) struct SheetsProps {
    pub(super) app: App,
    pub(super) lang: Lang,
    pub(super) book: Rc<Book>,
    pub(super) sheet: Sheet,
}

impl PartialEq for SheetsProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.book, &other.book) && (self.lang, self.sheet) == (other.lang, other.sheet)
    }
}

#[component]
pub(super) fn Sheets(&SheetsProps { ref app, lang, ref book, sheet }: &SheetsProps) -> Html {
    let first = use_state_eq(|| 0);
    let warnings = book.warnings(lang);
    let tab = |own: Sheet, name: String| {
        html! { <button class="tab" aria-pressed={(own == sheet).to_string()} onclick={app.sends(Grading::Show(own))}>{ name }</button> }
    };
    let content = match sheet {
        Sheet::Marks => {
            let students = *first..book.students.len().min(*first + PAGE);
            html! { <Marks key={*first} app={app.clone()} {lang} book={book.clone()} {students} /> }
        }
        Sheet::Mistakes => mistakes(app, lang, book),
        Sheet::Warnings => to_look_at(lang, &warnings),
    };
    let turn = {
        let first = first.setter();
        Callback::from(move |value: String| first.set(value.parse().unwrap_or(0)))
    };
    let count = book.students.len();
    let pages: Vec<_> = (0..count)
        .step_by(PAGE)
        .map(|from| (from.to_string(), format!("{}–{}", from + 1, count.min(from + PAGE))))
        .collect();
    let pages: Vec<_> = pages.iter().map(|(value, name)| (value.as_str(), name.as_str())).collect();
    html! {
        <>
            <div class="pane-head">
                { tab(Sheet::Marks, lang.book_marks().to_owned()) }
                { tab(Sheet::Mistakes, lang.book_mistakes().to_owned()) }
                <span class={(!warnings.is_empty()).then_some("urgent")}>{ tab(Sheet::Warnings, format!("{} ({})", lang.book_warnings(), lang.number(warnings.len()))) }</span>
                <span class="gap" />
                if pages.len() > 1 && sheet == Sheet::Marks { { select(lang.book_students(), &pages, &first.to_string(), turn) } }
                if book.has_mistakes() { <button class="small" onclick={app.sends(Grading::ShowMistake(0))}>{ lang.mistake_show_commonest() }</button> }
                <span role="status" class="muted">{ rich(&lang.book_count_students(count)) }</span>
            </div>
            <div class="book-sheet" tabindex="0" role="group" aria-label={lang.book_title()}>{ content }</div>
        </>
    }
}

fn mistakes(app: &App, lang: Lang, book: &Book) -> Html {
    let more = |count: usize, shown: usize| {
        (count > shown).then(|| html! { <span class="muted">{ rich(&lang.book_more(count - shown)) }</span> })
    };
    let ranks: BTreeMap<(usize, usize), usize> = book
        .commonest()
        .iter()
        .enumerate()
        .map(|(rank, (column, group))| ((*column, group.students[0]), rank))
        .collect();
    let question = |column: usize| {
        let groups = Some(book.groups(column)).filter(|groups| !groups.is_empty())?;
        let group = |group: &finita_gradebook::Group| {
            let reasons = book.shared_reasons(column, group);
            let name = |&student: &usize| html! { <button class="link" onclick={app.sends(Grading::Review { student, column })}>{ book.students[student].name.clone() }</button> };
            html! {
                <li>
                    <b>{ rich(&lang.book_count_students(group.students.len())) }</b>
                    <div>
                        for reason in reasons.iter().take(MOST_REASONS) { <p>{ reason.clone() }</p> }
                        { more(reasons.len(), MOST_REASONS) }
                        <div class="row wrapping">{ for group.students.iter().take(MOST_NAMES).map(name) }{ more(group.students.len(), MOST_NAMES) }</div>
                    </div>
                    <button class="small" onclick={app.sends(Grading::ShowMistake(ranks[&(column, group.students[0])]))}>{ lang.mistake_show() }</button>
                </li>
            }
        };
        Some(html! {
            <section class="mistakes">
                <h3>{ format!("{} {}", lang.book_question(), book.columns[column].name) }</h3>
                <ol>{ for groups.iter().take(MOST_GROUPS).map(group) }</ol>
                { more(groups.len(), MOST_GROUPS) }
            </section>
        })
    };
    let questions: Vec<Html> = (0..book.columns.len()).filter_map(question).collect();
    html! { if questions.is_empty() { <p class="muted legend">{ lang.book_no_mistakes() }</p> } else { { for questions } } }
}

fn to_look_at(lang: Lang, warnings: &[(String, String)]) -> Html {
    html! {
        if warnings.is_empty() {
            <p class="muted legend">{ lang.book_no_warnings() }</p>
        } else {
            <table class="grades" aria-label={lang.book_warnings()}>
                <thead><tr><th scope="col">{ lang.book_about() }</th><th scope="col">{ lang.book_reasons() }</th></tr></thead>
                <tbody>for (about, reason) in warnings.iter().take(MOST_WARNINGS) { <tr><th scope="row">{ about.clone() }</th><td>{ reason.clone() }</td></tr> }</tbody>
            </table>
            if warnings.len() > MOST_WARNINGS { <p class="muted legend">{ rich(&lang.book_more(warnings.len() - MOST_WARNINGS)) }</p> }
        }
    }
}
