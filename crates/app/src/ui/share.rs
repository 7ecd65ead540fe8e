//! The Share button, and what it offers.

use super::markup::rich;
use super::widgets::{Menu, item};
use crate::{app::App, browser};
use finita_text::{Lang, Rich};
use finita_workbench::{Editing, Keeping, PageMessage, Toggle, is_local};
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub(super) struct ShareProps {
    pub(super) app: App,
    pub(super) lang: Lang,
    /// Whether the text has left the drawing behind, which is what a link holds.
    pub(super) has_errors: bool,
    pub(super) is_notebook: bool,
}

#[component]
pub(super) fn Share(ShareProps { app, lang, has_errors, is_notebook }: &ShareProps) -> Html {
    let link = use_state(String::new);
    let is_copied = use_state(|| false);
    // What the students' copy gives away, if the notebook has questions.
    let disclosure = use_state(|| None::<Vec<Rich>>);
    let onopen = {
        let app = app.clone();
        let link = link.setter();
        let is_copied = is_copied.setter();
        let disclosure = disclosure.setter();
        move |()| {
            app.send(Editing::Settle);
            let address = app.bench().share_link();
            let copied = browser::copy(&address);
            let is_copied = is_copied.clone();
            link.set(address);
            let asking = app
                .bench()
                .reader()
                .map(|reader| reader.notebook().clone())
                .filter(|notebook| notebook.has_questions());
            disclosure.set(asking.map(|notebook| notebook.disclosure()));
            wasm_bindgen_futures::spawn_local(async move { is_copied.set(copied.await) });
        }
    };
    let source = finita_document::escape_xml(&format!("{}&embed=1", *link));
    let frame = format!(
        r#"<iframe src="{source}" title="Finita" width="100%" height="600" style="border: 0" allowfullscreen></iframe>"#
    );
    let (explained, download) = match (is_notebook, &*disclosure) {
        (true, Some(_)) => (
            lang.worksheet_link_explained(),
            item(lang.worksheet_download(), app.sends(Keeping::DownloadForStudents)),
        ),
        (true, None) => {
            (lang.notebook_link_explained(), item(lang.notebook_download(), app.sends(Keeping::Download)))
        }
        (false, _) => (lang.link_explained(), item(lang.download_fa(), app.sends(Keeping::Download))),
    };
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <Menu class="share right" face={html! { lang.share() }} {onopen}>
            <p role="status"><b>{ if *is_copied { lang.link_copied() } else { lang.copy_this_link() } }</b></p>
            <input type="text" readonly=true aria-label={lang.link()} value={(*link).clone()} {onfocus} />
            if *has_errors { <p role="alert" class="caution">{ lang.text_has_errors() }</p> }
            for text in disclosure.iter().flatten() { <p role="note" class="disclosure">{ rich(text) }</p> }
            if is_local(&link) {
                <p role="note">{ lang.link_is_local() }</p>
                { download }
            } else {
                <p>{ explained }</p>
                <hr />
                if *is_notebook { { download } }
                { item(lang.qr_code(), app.sends(PageMessage::Toggle(Toggle::Qr))) }
                <p class="muted">{ lang.embed() }</p>
                <input type="text" readonly=true aria-label={lang.embed()} value={frame} {onfocus} />
            }
        </Menu>
    }
}
