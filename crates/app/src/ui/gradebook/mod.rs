//! The gradebook's screen: choosing the files, how far marking is, and the book.

mod marks;
mod mistake;
mod review;
mod sheets;

pub(super) use mistake::mistake;
pub(super) use review::review;

use super::files::{self, Chosen, choose};
use super::markup::rich;
use crate::app::App;
use finita_gradebook::Pile;
use finita_text::{Lang, Rich};
use finita_workbench::{File, Gradebook, Grading, Stage};
use sheets::Sheets;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// So many files are read at once.
const BATCH: usize = 100;

pub(super) fn screen(app: &App, lang: Lang, gradebook: &Gradebook) -> Html {
    let choosers = html! {
        <>
            <button onclick={choose("class-files")}>{ lang.book_choose_files() }</button>
            <button onclick={choose("class-folder")}>{ lang.choose_folder() }</button>
        </>
    };
    let progress = |text: Rich, done: usize, total: usize| {
        html! {
            <div class="book-empty">
                <p role="status">{ rich(&text) }</p>
                <progress aria-label={lang.book_title()} max={total.max(1).to_string()} value={(total > 0).then(|| done.to_string())} />
                <button onclick={app.sends(Grading::Cancel)}>{ lang.work_cancel() }</button>
            </div>
        }
    };
    let content = match *gradebook.stage() {
        Stage::Empty => html! {
            <div class="book-empty">
                <h2>{ lang.book_title() }</h2>
                <p>{ lang.book_explained() }</p>
                <div class="row wrapping">{ choosers }</div>
                <p class="muted">{ rich(&lang.book_limits(Pile::LONGEST_ZIP / 1_000_000, Pile::MOST_ENTRIES, Pile::MOST_UNPACKED / 1_000_000)) }</p>
            </div>
        },
        Stage::Reading(_, 0) | Stage::Marking(_, 0) => progress(lang.work_begun().into(), 0, 0),
        Stage::Reading(done, total) => progress(lang.book_reading(done, total), done, total),
        Stage::Marking(done, total) => progress(lang.book_marking(done, total), done, total),
        Stage::Marked(ref book) => html! {
            <>
                <Sheets app={app.clone()} {lang} book={book.clone()} sheet={gradebook.sheet()} />
                <div class="row wrapping book-foot">
                    <span class="muted">{ lang.book_add_more() }</span>
                    { choosers }
                    <button class="quiet" onclick={app.sends(Grading::Clear)}>{ lang.book_clear() }</button>
                    <span class="gap" />
                    <button class="primary" onclick={app.sends(Grading::Download)}>{ lang.download_xlsx() }</button>
                </div>
            </>
        },
    };
    html! {
        <section class="pane gradebook" aria-label={lang.book_title()}>
            { chooser(app, "class-files", false) }
            { chooser(app, "class-folder", true) }
            if let Some(failure) = gradebook.failure() { <div class="remarks" role="alert">{ rich(failure) }</div> }
            { content }
        </section>
    }
}

fn chooser(app: &App, id: &'static str, is_folder: bool) -> Html {
    let app = app.clone();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(chosen) = input.files().filter(|chosen| chosen.length() > 0) {
            take(&app, std::future::ready(files::named(&chosen)));
        }
        input.set_value("");
    };
    html! { <input {id} type="file" hidden=true multiple=true webkitdirectory={is_folder} {onchange} /> }
}

/// The folder that holds all the files, with its slash. It is the one that is graded, and so no student.
fn common_folder(chosen: &Chosen) -> &str {
    let folder = chosen.first().and_then(|(path, _)| path.get(..=path.find('/')?));
    folder.filter(|folder| chosen.iter().all(|(path, _)| path.starts_with(folder))).unwrap_or_default()
}

/// Reads a class's files, and hands them over all at once unless that has been cancelled.
pub(super) fn take(app: &App, chosen: impl Future<Output = Chosen> + 'static) {
    let is_free = |own: &Gradebook| matches!(own.stage(), Stage::Empty | Stage::Marked(_));
    if !app.bench().gradebook().is_some_and(is_free) {
        return;
    }
    app.send(Grading::Reading(0, 0));
    let app = app.clone();
    wasm_bindgen_futures::spawn_local(async move {
        let is_still_at = |count: (usize, usize)| {
            let is_so =
                |own: &Gradebook| matches!(*own.stage(), Stage::Reading(done, all) if (done, all) == count);
            app.bench().gradebook().is_some_and(is_so)
        };
        let chosen = chosen.await;
        let folder = common_folder(&chosen);
        let total = chosen.len();
        if !is_still_at((0, 0)) {
            return;
        }
        let mut read = Vec::new();
        for batch in chosen.chunks(BATCH) {
            let done = read.len();
            app.send(Grading::Reading(done, total));
            let begin = |(path, file): &(String, Option<_>)| {
                (path[folder.len()..].to_owned(), files::content(file.as_ref(), Pile::longest(path)))
            };
            for (name, content) in batch.iter().map(begin).collect::<Vec<_>>() {
                read.push(File { name, bytes: content.await.map_err(Into::into) });
            }
            if !is_still_at((done, total)) {
                return;
            }
        }
        app.send(Grading::Take(read));
    });
}
