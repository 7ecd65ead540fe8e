//! What the page has to say, above the screen or inside a dialog.

use super::icons::{self, Icon};
use super::markup::rich;
use crate::{app::App, browser};
use finita_text::Lang;
use finita_workbench::{
    DialogKind, Editing, Fault, Imported, Keeping, Opening, PageMessage, Remedy, Workbench, Writing,
};
use yew::prelude::*;

/// Notices that last for as long as they are true.
pub(super) fn standing(app: &App, bench: &Workbench) -> Html {
    let lang = bench.lang();
    let accept_update = |_| browser::announce("finita-accept");
    html! {
        <>
            if let Some(fault) = bench.storage_fault() {
                <div class="notice error" role="alert">
                    <p>{ if fault == Fault::Full { lang.storage_full() } else { lang.storage_blocked() } }</p>
                    <button onclick={app.sends(Keeping::Download)}>{ lang.download() }</button>
                </div>
            }
            if bench.player().is_some() { { faulty_text(app, bench) } }
            if let Some(reader) = bench.notebook_behind() {
                <div class="notice for-block">
                    <p>if bench.awaits_automaton() { { lang.notebook_new_block() } } else { { rich(&lang.notebook_on_canvas(reader.title(lang).as_str())) } }</p>
                    if bench.awaits_automaton() {
                        <button onclick={app.sends(PageMessage::OpenDialog(DialogKind::Library))}>{ lang.library() }</button>
                        <button onclick={app.sends(PageMessage::OpenDialog(DialogKind::Examples))}>{ lang.examples() }</button>
                    }
                    <button class="primary" onclick={app.sends(Writing::LeaveCanvas)}>{ lang.notebook_back() }</button>
                </div>
            }
            if bench.offers_update() {
                <div class="notice" role="status">
                    <p>{ lang.update_ready() }</p>
                    <button onclick={accept_update}>{ lang.update() }</button>
                </div>
            }
            { bench.work().imported().filter(|_| bench.reader().is_none()).map(|imported| import(app, lang, imported)) }
        </>
    }
}

/// For wherever the drawing is used while the text has left it behind.
pub(super) fn faulty_text(app: &App, bench: &Workbench) -> Html {
    html! {
        if !bench.work().errors().is_empty() && bench.reader().is_none() {
            <div class="notice">
                <p>{ bench.lang().text_has_errors() }</p>
                <button onclick={app.sends(Editing::MendText)}>{ bench.lang().mend_text() }</button>
            </div>
        }
    }
}

/// How a file was read, and the other ways to read it.
fn import(app: &App, lang: Lang, Imported { name, import, readings, .. }: &Imported) -> Html {
    let others = lang.other_readings(&import.notices, import.origin, *readings);
    html! {
        <div class="notice import" role="status">
            <div class="gap" tabindex="0">
                <b>{ rich(&lang.import_notices(name.as_str())) }</b>
                <ul>for notice in &import.notices { <li>{ rich(&lang.notice(notice)) }</li> }</ul>
                <div class="row">for (name, _, readings) in others { <button onclick={app.sends(Opening::Reread(readings))}>{ name }</button> }</div>
            </div>
            { icons::button(Icon::Close, lang.close(), app.sends(Opening::CloseImportNotices)) }
        </div>
    }
}

/// What the last action came to, or that a worker is still at it.
pub(super) fn latest(app: &App, bench: &Workbench) -> Html {
    if let Some(doing) = bench.errand() {
        return html! {
            <div class="arriving errand" role="status">
                <p>{ doing }</p>
                <progress aria-hidden="true" />
                <button onclick={app.sends(PageMessage::CancelErrand)}>{ bench.lang().work_cancel() }</button>
            </div>
        };
    }
    let (lang, Some(notice)) = (bench.lang(), bench.notice()) else { return Html::default() };
    html! {
        <div class={classes!("notice", notice.is_error.then_some("error"))} role={if notice.is_error { "alert" } else { "status" }}>
            <p>{ rich(&notice.text) }</p>
            if let Some(remedy) = &notice.remedy {
                <button onclick={app.sends(PageMessage::Remedy)}>
                    { offer(remedy, lang) }
                </button>
            }
            { icons::button(Icon::Close, lang.close(), app.sends(PageMessage::CloseNotice)) }
        </div>
    }
}

fn offer(remedy: &Remedy, lang: Lang) -> &'static str {
    match remedy {
        Remedy::Download(_) => lang.download(),
        Remedy::Undelete { .. } => lang.undo(),
        Remedy::Copy(_) => lang.copy(),
        Remedy::Return(_) => lang.notebook_back(),
        Remedy::OpenNotebook(_) => lang.notebook_open(),
    }
}
