//! The documents that this browser keeps.

use super::icons::{self, Icon};
use super::{lasting, thumbnail::Thumbnail, widgets::Entry};
use crate::app::App;
use finita_editor::Command;
use finita_text::Lang;
use finita_workbench::{Keeping, Opening, Shelved, Shelving, Workbench};
use yew::prelude::*;

pub(super) fn library(app: &App, bench: &Workbench, shelf: &[Shelved]) -> Html {
    html! {
        <>
            { lasting::tools(app, bench, !shelf.is_empty()) }
            <ul class="cards">{ for shelf.iter().map(|entry| card(app, bench, entry)) }</ul>
        </>
    }
}

fn card(app: &App, bench: &Workbench, Shelved { id, content }: &Shelved) -> Html {
    let lang = bench.lang();
    let (own_title, picture) = match content {
        Shelving::Automaton(document) => {
            (document.title.clone(), html! { <Thumbnail document={document.clone()} {lang} /> })
        }
        Shelving::Notebook { title, has_answers } => {
            let (sign, kind) = if *has_answers {
                (Icon::Table, lang.library_answers())
            } else {
                (Icon::Outline, lang.notebook())
            };
            (
                title.clone().unwrap_or_default(),
                html! { <span class="thumbnail book">{ icons::icon(sign) }{ kind }</span> },
            )
        }
        Shelving::Unreadable => return unreadable(app, lang, id),
    };
    let title = if own_title.is_empty() { lang.untitled() } else { &own_title };
    let named = |action: &str| format!("{action}: {title}");
    let rename = {
        let (app, id) = (app.clone(), id.clone());
        Callback::from(move |title: String| {
            app.send(Keeping::Rename { id: id.clone(), title });
            None
        })
    };
    html! {
        <li key={id.clone()} class={classes!("card", (bench.open_id() == id).then_some("open"))}>
            <button class="quiet" aria-label={named(lang.open())} onclick={app.sends(Opening::Stored(id.clone()))}>
                { picture }
            </button>
            <div class="row">
                <Entry class="plain" value={own_title.clone()} label={lang.title()} placeholder={lang.untitled()} oncommit={rename} />
                { icons::button(Icon::Copy, named(lang.duplicate()), app.sends(Keeping::Duplicate(id.clone()))) }
                { icons::button(Icon::Of(Command::Delete), named(lang.delete()), app.sends(Keeping::Delete(id.clone()))) }
            </div>
        </li>
    }
}

fn unreadable(app: &App, lang: Lang, id: &str) -> Html {
    html! {
        <li key={id} class="card">
            <span class="thumbnail">{ lang.library_unreadable() }</span>
            <button onclick={app.sends(Keeping::DownloadStored(id.to_owned()))}>{ icons::icon(Icon::Download) }{ lang.download() }</button>
        </li>
    }
}
