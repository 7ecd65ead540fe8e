//! Keeping work for a term: the warning that the browser may clear it, backups, and installing.

use super::files;
use super::icons::{self, Icon, icon};
use crate::{app::App, browser};
use finita_text::Lang;
use finita_workbench::{Keeping, Lasting, Opening, Screen, Workbench};
use yew::prelude::*;

fn back_up(app: &App, lang: Lang) -> Html {
    let onclick = app.on(|_| Keeping::BackUp { date: browser::today() });
    html! { <button {onclick}>{ icon(Icon::Download) }{ lang.backup_make() }</button> }
}

fn install(app: &App, bench: &Workbench) -> Html {
    html! {
        if let Some(Lasting::AtRisk(Some(_))) = bench.lasting() {
            <button onclick={app.sends(Keeping::Install)}>{ bench.lang().install() }</button>
        }
    }
}

/// It comes while someone is drawing, so in the editor it floats, and the canvas stays where it is. Elsewhere it would
/// lie on the player or on a verdict, and takes room of its own.
pub(super) fn warning(app: &App, bench: &Workbench) -> Html {
    let lang = bench.lang();
    let floats = bench.screen() == Screen::Drawing;
    html! {
        if bench.warns_of_clearing() {
            <aside class={classes!("notice", "lasting", floats.then_some("floating"))} aria-label={lang.lasting_title()}>
                <p role="status">{ lang.lasting_at_risk() }</p>
                <div class="row">{ back_up(app, lang) }{ install(app, bench) }</div>
                { icons::button(Icon::Close, lang.close(), app.sends(Keeping::CloseWarning)) }
            </aside>
        }
    }
}

/// Above the library's documents.
pub(super) fn tools(app: &App, bench: &Workbench, has_documents: bool) -> Html {
    let lang = bench.lang();
    let (place, future) = match bench.lasting() {
        _ if !has_documents => (lang.library_empty(), ""),
        Some(Lasting::AtRisk(_)) => (lang.library_explained(), lang.library_at_risk()),
        Some(Lasting::Promised) => (lang.library_explained(), lang.library_promised()),
        None => (lang.library_explained(), ""),
    };
    html! {
        <div class="library-head">
            <p class="muted">{ place }{ " " }{ future }</p>
            <div class="row wrapping">
                if has_documents { { back_up(app, lang) } }
                <button onclick={files::choose("backup")}>{ lang.backup_restore() }</button>
                { install(app, bench) }
            </div>
            { files::chooser("backup", false, app.on(Opening::File)) }
        </div>
    }
}

/// Safari gives an installed site storage of its own, which begins empty.
pub(super) fn install_by_hand(app: &App, lang: Lang) -> Html {
    html! {
        <div class="install">
            <p>{ lang.install_why() }</p>
            <ol>
                <li><p>{ lang.install_back_up() }</p>{ back_up(app, lang) }</li>
                <li>{ lang.install_add() }</li>
                <li>{ lang.install_restore() }</li>
            </ol>
        </div>
    }
}
