//! The gradebook's screen: choosing the files, how far marking is, and the book.

mod review;
mod sheets;

pub(super) use review::review;

use super::files::{self, choose};
use super::markup::rich;
use crate::app::App;
use finita_gradebook::Pile;
use finita_text::{Lang, Rich};
use finita_workbench::{File, Gradebook, Grading, Stage};
use sheets::Sheets;
use web_sys::{FileList, HtmlInputElement};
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
        Stage::Reading(done, total) => progress(lang.book_reading(done, total), done, total),
        Stage::Marking(_, 0) => progress(lang.work_begun().into(), 0, 0),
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
        input.files().iter().for_each(|files| take(&app, files));
        input.set_value("");
    };
    html! { <input {id} type="file" hidden=true multiple=true webkitdirectory={is_folder} {onchange} /> }
}

/// Reads a class's files, and hands them over all at once unless that has been cancelled.
pub(super) fn take(app: &App, chosen: &FileList) {
    let (app, chosen) = (app.clone(), files::named(chosen));
    let stage_is = |app: &App, is_so: &dyn Fn(&Stage) -> bool| {
        app.bench().gradebook().is_some_and(|gradebook| is_so(gradebook.stage()))
    };
    if chosen.is_empty() || !stage_is(&app, &|stage| matches!(stage, Stage::Empty | Stage::Marked(_))) {
        return;
    }
    wasm_bindgen_futures::spawn_local(async move {
        let (mut read, total) = (Vec::new(), chosen.len());
        for batch in chosen.chunks(BATCH) {
            let done = read.len();
            app.send(Grading::Reading(done, total));
            let begun: Vec<_> =
                batch.iter().map(|(path, file)| (path, files::content(file, Pile::longest(path)))).collect();
            for (path, content) in begun {
                // A path begins with the folder that was chosen.
                let name = path.split_once('/').map_or(path.as_str(), |(_, within)| within).to_owned();
                read.push(File { name, bytes: content.await.map_err(Into::into) });
            }
            if !stage_is(
                &app,
                &|stage| matches!(*stage, Stage::Reading(own, all) if (own, all) == (done, total)),
            ) {
                return;
            }
        }
        app.send(Grading::Take(read));
    });
}
