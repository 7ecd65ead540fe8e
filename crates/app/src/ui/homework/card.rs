//! A question as it stands in a notebook: on its page, while that is written, and presented.

use super::tabs::look;
use crate::app::App;
use crate::ui::notebook::{paragraphs, remarks};
use crate::ui::{lesson, markup::rich, thumbnail::Thumbnail};
use finita_document::Document;
use finita_marking::{Points, Question};
use finita_notebook::{Asked, Block, Paragraph};
use finita_text::Lang;
use finita_workbench::{Answering, DialogKind, Notebooks, PageMessage, Progress, Reader, Workbench};
use std::rc::Rc;
use yew::prelude::*;

/// Its name, its kind and its points.
pub(in crate::ui) fn title(asked: &Asked, lang: Lang) -> Html {
    let points = Some(asked.question.points).filter(|&points| points != Points::NONE);
    html! {
        <>
            <b>{ format!("{} {}", asked.label(), asked.question.ask.title(lang)) }</b>
            if let Some(points) = points { { " " }<span class="muted worth">{ rich(&points.counted(lang)) }</span> }
        </>
    }
}

/// The expression that it gives, and what its settings ask for.
pub(super) fn terms(asked: &Asked, lang: Lang) -> Html {
    if asked.awaits_name() {
        return html! { <p class="muted">{ lang.print_personal() }</p> };
    }
    terms_of(&asked.question)
}

pub(in crate::ui) fn terms_of(question: &Question) -> Html {
    html! {
        <>
            if let Some(expression) = question.expression() { <p class="given-expression">{ rich(&expression) }</p> }
            if !question.terms.is_empty() { <p class="muted terms">{ rich(&question.terms) }</p> }
        </>
    }
}

pub(in crate::ui) fn task(task: &[Paragraph]) -> Html {
    html! { if !task.is_empty() { <div class="task-text">{ paragraphs(task) }</div> } }
}

fn unchecked(asked: &Asked, lang: Lang) -> Html {
    html! { if !asked.question.is_checked { <p class="muted">{ lang.form_unchecked() }</p> } }
}

pub(in crate::ui) fn card(
    app: &App,
    bench: &Workbench,
    reader: &Reader,
    index: usize,
    asked: &Asked,
) -> Html {
    let lang = bench.lang();
    let progress = reader.progress(asked);
    let (class, sign, words) = look(progress, lang);
    let action = if progress == Progress::Blank { lang.desk_answer() } else { lang.desk_open() };
    html! {
        <div class="question">
            <div class="row wrapping">
                <div class="gap"><p>{ title(asked, lang) }</p>{ task(&reader.notebook().task(index)) }{ terms(asked, lang) }{ unchecked(asked, lang) }</div>
                if progress != Progress::Blank { <span class={classes!("progress", class)}><span class="tick">{ sign }</span>{ words }</span> }
                <button class={(!progress.is_done()).then_some("primary")} aria-label={format!("{action}: {}", asked.name)}
                    onclick={app.sends(Answering::Open(index))}>{ action }</button>
            </div>
            { givens(given(asked), lang) }
            { remarks(&reader.notebook().blocks()[index].remarks(lang)) }
        </div>
    }
}

fn given(asked: &Asked) -> &[Document] {
    asked.picture().map_or(&[], |_| asked.question.given.documents())
}

/// Small pictures of the automata that a question gives.
pub(in crate::ui) fn givens(documents: &[Document], lang: Lang) -> Html {
    html! {
        if !documents.is_empty() {
            <div class="givens">for document in documents { <Thumbnail document={Rc::new(document.clone())} {lang} /> }</div>
        }
    }
}

/// As its author sees it.
pub(in crate::ui) fn sketch(block: &Block, asked: &Asked, own_task: &[Paragraph], lang: Lang) -> Html {
    let key = asked.drawing().filter(|_| asked.question.ask.has_key());
    html! {
        <>
            <p>{ title(asked, lang) }</p>
            { task(own_task) }
            { terms(asked, lang) }
            { unchecked(asked, lang) }
            { givens(given(asked), lang) }
            if let Some(key) = asked.key_expression(lang) { <p><span class="muted">{ lang.form_key() }{ " " }</span><span class="given-expression">{ rich(&key) }</span></p> }
            if let Some(key) = key { <div class="givens"><span class="muted">{ lang.form_key() }</span><Thumbnail document={Rc::new(key.clone())} {lang} /></div> }
            { remarks(&block.remarks(lang)) }
        </>
    }
}

fn task_on_slide(reader: &Reader) -> Html {
    html! { if reader.notebook().has_task_on_slide(reader.at()) { { task(&reader.notebook().task(reader.at())) } } }
}

/// What is asked, over the picture that a class is shown.
pub(in crate::ui) fn slide_heading(reader: &Reader, asked: &Asked, lang: Lang) -> Html {
    html! {
        if asked.picture().is_some() {
            <div class="slide-heading row wrapping"><p>{ title(asked, lang) }</p>{ terms(asked, lang) }{ task_on_slide(reader) }</div>
        }
    }
}

/// In front of a class.
pub(in crate::ui) fn slide(app: &App, bench: &Workbench, reader: &Reader, asked: &Asked) -> Html {
    let lang = bench.lang();
    match bench.player().filter(|_| asked.picture().is_some()) {
        Some(player) => lesson::content(app, bench, player),
        None => {
            html! { <div class="slide"><div class="centred"><p>{ title(asked, lang) }</p>{ task_on_slide(reader) }{ terms(asked, lang) }</div></div> }
        }
    }
}

/// What ends a notebook's page: how much is done, Hand in, and the worksheet to go on with.
pub(in crate::ui) fn foot(app: &App, lang: Lang, reader: &Reader) -> Html {
    let questions = reader.notebook().questions();
    let total = questions.clone().count();
    let done = questions.clone().filter(|(_, asked)| reader.progress(asked).is_done()).count();
    let begun = questions.filter(|(_, asked)| reader.progress(asked) == Progress::Begun).count();
    let next = reader.next_worksheet();
    html! {
        if total > 0 || next.is_some() {
            <div class={classes!("worksheet-foot", "row", "wrapping", (done + begun > 0).then_some("under-way"))}>
                if total > 0 {
                    <span class="gap">{ rich(&lang.progress_count(done, total)) }if begun > 0 { { " · " }{ rich(&lang.progress_count_begun(begun)) } }</span>
                    <button class="primary" onclick={app.sends(PageMessage::OpenDialog(DialogKind::HandIn))}>{ lang.hand_in() }</button>
                }
                if let Some(next) = next { <button class="next-worksheet" onclick={app.sends(Notebooks::OpenClass(next))}>{ (next.title)(lang) }{ " →" }</button> }
            </div>
        }
    }
}
