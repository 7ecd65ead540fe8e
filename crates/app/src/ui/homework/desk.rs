//! The screen on which one question is answered: the task, what is given, and the tool to answer with.

use super::{card, feedback, table};
use crate::ui::lesson::{self, Board};
use crate::ui::widgets::{Entry, ExpressionField, TextField, doubt};
use crate::ui::{draw, markup::rich, notebook::paragraphs};
use crate::{app::App, browser};
use finita_marking::{Ask, Matter};
use finita_notebook::Asked;
use finita_text::Lang;
use finita_workbench::{Answering, Desk, Reader, Tool, Workbench};
use yew::prelude::*;

pub(in crate::ui) fn screen(app: &App, bench: &Workbench, reader: &Reader) -> Html {
    let (lang, Some(asked)) = (bench.lang(), reader.block().and_then(|block| block.question())) else {
        return Html::default();
    };
    let Some(desk) = bench.desk() else {
        return html! { <>{ task(reader, asked, lang) }{ name_prompt(app, lang) }</> };
    };
    let given = bench.player().filter(|_| asked.picture().is_some());
    html! {
        <key={format!("{} {}", bench.open_id(), asked.name)}>
            { task(reader, asked, lang) }
            if desk.tool() == Tool::Canvas && desk.forms().is_empty() {
                { draw::panes(app, bench) }
                { guesses(desk) }
            } else {
                <div class="desk">
                    if let Some(player) = given {
                        <div class="given"><Board app={app.clone()}>{ lesson::content(app, bench, player) }</Board></div>
                    }
                    { answer(app, bench, desk) }
                </div>
            }
            { feedback::feedback(app, lang, desk) }
            { feedback::bar(app, lang, reader, asked, desk) }
        </>
    }
}

fn task(reader: &Reader, asked: &Asked, lang: Lang) -> Html {
    let prose = reader.notebook().task(reader.at());
    html! {
        <section class="asked" tabindex="0" aria-label={lang.exercise_task()}>
            <div class="row wrapping">
                <p>if reader.is_self_check() { <b>{ asked.question.ask.title(lang) }</b> } else { { card::title(asked, lang) } }</p>
                { card::terms(asked, lang) }
            </div>
            if !prose.is_empty() { { paragraphs(&prose) } }
        </section>
    }
}

fn name_prompt(app: &App, lang: Lang) -> Html {
    let app = app.clone();
    let oncommit = Callback::from(move |name| app.submit(Answering::Name(name)));
    html! {
        <div class="waiting name-prompt">
            <p>{ lang.desk_needs_name() }</p>
            // Leaving the field commits it, so the button has only to take the focus.
            <div class="row"><Entry value="" label={lang.your_name()} placeholder={lang.your_name()} {oncommit} /><button class="primary">{ lang.desk_begin() }</button></div>
        </div>
    }
}

fn guesses(desk: &Desk) -> Html {
    html! { <>{ for desk.guesses().iter().map(|guess| doubt(guess, None)) }</> }
}

fn answer(app: &App, bench: &Workbench, desk: &Desk) -> Html {
    let lang = bench.lang();
    let (tools, body) = match desk.tool() {
        Tool::Canvas => (Html::default(), draw::canvas(app, bench)),
        Tool::Expression => (Html::default(), expression(app, lang, desk)),
        Tool::Table => table::editor(app, lang, desk),
    };
    let is_drawn = desk.tool() == Tool::Canvas;
    html! {
        <section class="pane answer-pane" aria-label={lang.your_answer()}>
            <div class="pane-head">
                { parts(app, lang, desk) }
                <span class="gap" />
                { tools }
                if desk.shows_result() {
                    <button class="quiet small" onclick={app.sends(Answering::Draw(!is_drawn))}>{ if is_drawn { lang.desk_tabulate() } else { lang.desk_draw() } }</button>
                }
            </div>
            { guesses(desk) }
            { body }
        </section>
    }
}

/// The answer's heading, or a tab for each of its tables.
fn parts(app: &App, lang: Lang, desk: &Desk) -> Html {
    let tab = |(index, form): (usize, &finita_marking::table::Form)| {
        html! {
            <button class="tab small" aria-pressed={(index == desk.shown()).to_string()} onclick={app.sends(Answering::ShowTable(index))}>
                { format!("{}. {}", index + 1, form.title) }
            </button>
        }
    };
    match desk.forms() {
        [only] if desk.tool() == Tool::Table => html! { <h2>{ only.title }</h2> },
        [] | [_] => html! { <h2>{ lang.your_answer() }</h2> },
        forms => html! { <div class="row parts">{ for forms.iter().enumerate().map(tab) }</div> },
    }
}

fn expression(app: &App, lang: Lang, desk: &Desk) -> Html {
    let question = desk.question();
    let answer = desk.answer();
    let typed = Some(&answer.expression)
        .filter(|text| !text.trim().is_empty())
        .map(|text| question.read_expression(text));
    let reading =
        typed.map(|mut typed| match (typed.doubt.take_if(|_| typed.regex.is_ok()), typed.or_told()) {
            (_, Err(cause)) => html! { <p class="complaint">{ rich(&cause) }</p> },
            (Some(text), _) => doubt(&text, None),
            (None, Ok(regex)) => {
                let shown = Matter::Expression(regex).expression(lang).unwrap_or_default();
                html! { <p class="muted">{ rich(&lang.desk_read_as(shown)) }</p> }
            }
        });
    let check = app.sends(Answering::Check);
    let onkeydown = move |event: KeyboardEvent| {
        if event.key() == "Enter" && !event.is_composing() && browser::within(&event, "input").is_some() {
            check.emit(());
        }
    };
    html! {
        <div class="written-answer" onkeydown={question.is_checked.then(|| Callback::from(onkeydown))}>
            <ExpressionField {lang} label={lang.expression()} value={answer.expression.clone()} oninput={app.on(Answering::Expression)} />
            <div aria-live="polite">{ reading }</div>
            if question.ask == Ask::ToRegex {
                <TextField label={lang.desk_working()} rows={6} value={answer.working.clone()} oninput={app.on(Answering::Working)} />
            }
        </div>
    }
}
