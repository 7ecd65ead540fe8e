//! The automata that a file holds, from which to choose.

use super::{markup::rich, thumbnail::Thumbnail};
use crate::app::App;
use finita_text::Lang;
use finita_workbench::{Found, Opening};
use yew::prelude::*;

pub(super) fn found(app: &App, lang: Lang, Found { name, contents, documents, .. }: &Found) -> Html {
    let card = |index: usize| {
        let import = &contents.found()[index];
        let document = &documents[index];
        let facts = lang
            .on_line(import.line().to_string().as_str())
            .then(" · ")
            .then(lang.count_states(document.states.len()));
        html! {
            <li><button class="card" onclick={app.sends(Opening::Pick(index + 1))}>
                <Thumbnail document={document.clone()} {lang} />
                <span>{ document.title.clone() }</span>
                <small class="muted">{ rich(&facts) }</small>
                for notice in &import.notices { <small class="guess">{ rich(&lang.notice(notice)) }</small> }
            </button></li>
        }
    };
    html! {
        <div class="file-contents">
            <div class="row wrapping">
                <p class="gap">{ rich(&lang.found_count(name.as_str(), documents.len())) }</p>
                <button onclick={app.sends(Opening::KeepAll)}>{ lang.found_keep_all() }</button>
                <button class="primary" onclick={app.sends(Opening::MakeClass)}>{ lang.found_make_class() }</button>
            </div>
            <ul class="cards">{ for (0..documents.len()).map(card) }</ul>
            if !contents.passed_over().is_empty() {
                <h3>{ lang.found_passed_over() }</h3>
                <ul class="passed">for cause in contents.passed_over() { <li>{ rich(&lang.error(cause)) }</li> }</ul>
            }
        </div>
    }
}
