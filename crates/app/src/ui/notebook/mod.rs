//! A notebook: as a page to read or to write, and presented.

mod dialogs;
mod live;
mod page;
mod presented;
mod prose;
mod writing;

pub(super) use dialogs::{choice, outline};
pub(super) use presented::strip;
pub(super) use prose::paragraphs;

use super::{gradebook, homework, markup::rich};
use crate::app::App;
use finita_text::Rich;
use finita_workbench::{Arrival, Mode, Notebooks, Reader, Workbench};
use yew::prelude::*;

pub(super) fn screen(app: &App, bench: &Workbench, reader: &Reader) -> Html {
    let lang = bench.lang();
    match reader.arrival() {
        Arrival::Awaited(_) => {
            html! { <div class="waiting"><p role="status">{ lang.notebook_loading() }</p></div> }
        }
        Arrival::Failed(_) => html! {
            <div class="waiting">
                <p role="alert">{ lang.notebook_not_loaded() }</p>
                <button onclick={app.sends(Notebooks::Retry)}>{ lang.notebook_retry() }</button>
            </div>
        },
        Arrival::Here if bench.presenting().is_some() => presented::screen(app, bench, reader),
        Arrival::Here if matches!(reader.mode(), Mode::Answering) => homework::desk(app, bench, reader),
        Arrival::Here => match bench.gradebook() {
            Some(book) => gradebook::screen(app, lang, book),
            None => page::page(app, bench, reader),
        },
    }
}

/// A block's faults and guesses.
pub(super) fn remarks(remarks: &[Rich]) -> Html {
    html! {
        if !remarks.is_empty() {
            <div class="remarks" role="alert">for remark in remarks { <p>{ rich(remark) }</p> }</div>
        }
    }
}
