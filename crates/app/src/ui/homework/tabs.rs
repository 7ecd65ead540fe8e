//! The numbers of the questions, with ticks, in the bar at the top.

use crate::app::App;
use finita_text::Lang;
use finita_workbench::{Answering, Progress, Reader};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub(in crate::ui) struct Tab {
    block: usize,
    name: String,
    progress: Progress,
    is_current: bool,
}

impl Tab {
    pub(in crate::ui) fn all(reader: &Reader) -> Vec<Self> {
        let questions = reader.notebook().questions();
        questions
            .map(|(block, asked)| Self {
                block,
                name: asked.name.clone(),
                progress: reader.progress(asked),
                is_current: block == reader.at(),
            })
            .collect()
    }
}

/// How far a question is: a class, a sign and words. The style sheet draws the signs that are dots.
pub(super) fn look(progress: Progress, lang: Lang) -> (&'static str, &'static str, &'static str) {
    match progress {
        Progress::Blank => ("untouched", "", lang.progress_blank()),
        Progress::Begun => ("begun", "", lang.progress_begun()),
        Progress::Answered => ("answered", "", lang.progress_answered()),
        Progress::Solved => ("done", "✓", lang.progress_done()),
    }
}

pub(in crate::ui) fn tabs(app: &App, lang: Lang, tabs: &[Tab]) -> Html {
    let tab = |tab: &Tab| {
        let (class, sign, words) = look(tab.progress, lang);
        let label = format!("{} {}: {words}", lang.book_question(), tab.name);
        html! {
            <button class={classes!("tab", class)} aria-current={tab.is_current.then_some("page")} aria-label={label.clone()} title={label}
                onclick={app.sends(Answering::Open(tab.block))}>{ tab.name.clone() }if tab.progress != Progress::Blank { <span class="tick">{ sign }</span> }</button>
        }
    };
    html! {
        <nav class="questions" aria-label={lang.desk_questions()}>
            <button class="tab" onclick={app.sends(Answering::Leave)}>{ lang.desk_all() }</button>
            <>{ for tabs.iter().map(tab) }</>
        </nav>
    }
}
