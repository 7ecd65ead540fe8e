//! The bar in which a learner answers, in place of the player's.

use crate::ui::icons::{Icon, icon};
use crate::ui::widgets::{expression_signs, select, signs};
use crate::{app::App, browser};
use finita_lesson::{Form, Question};
use finita_text::{Lang, Rich};
use finita_workbench::{Player, Practice, Practising, Workbench};
use yew::prelude::*;

pub(super) fn bar(app: &App, bench: &Workbench, player: &Player, practice: &Practice) -> Html {
    let lang = bench.lang();
    let set_level = app.on(|level: String| Practising::SetLevel(level.parse().unwrap_or_default()));
    let levels: Vec<(&str, &str)> = ["1", "2", "3"].into_iter().zip(lang.practice_levels().lines()).collect();
    html! {
        <div class="player answering">
            if let Some(question) = practice.question() {
                <Answer app={app.clone()} {lang} form={question.form()} typed={practice.typed().to_owned()} prompt={question.prompt.clone()} />
                <button onclick={app.sends(Practising::Hint)}>{ if practice.is_answer_next() { lang.show_answer() } else { lang.hint() } }</button>
            } else {
                <button class="primary" onclick={app.sends(Practising::Another)}>{ lang.practice_another() }</button>
                { select(lang.practice_level(), &levels, &bench.level().to_string(), set_level) }
            }
            { progress(lang, player, practice) }
            <button class="quiet stop" title={lang.practice_stop()} onclick={app.sends(Practising::Stop)}>{ icon(Icon::Close) }<span>{ lang.practice_stop() }</span></button>
        </div>
    }
}

/// The steps that are done: those before the one that is asked for.
fn progress(lang: Lang, player: &Player, practice: &Practice) -> Html {
    let last = player.last_step();
    let done = if practice.question().is_some() { player.step().saturating_sub(1) } else { last };
    let more = if player.has_more() { "+" } else { "" };
    html! {
        <span class="gap row how-far">
            <progress aria-label={lang.practice_progress()} max={last.max(1).to_string()} value={done.to_string()} />
            <span class="muted">{ format!("{} / {}{more}", lang.number(done), lang.number(last)) }</span>
        </span>
    }
}

#[derive(Properties, PartialEq)]
struct AnswerProps {
    app: App,
    lang: Lang,
    form: Form,
    typed: AttrValue,
    prompt: Rich,
}

#[component]
fn Answer(AnswerProps { app, lang, form, typed, prompt }: &AnswerProps) -> Html {
    let node = use_node_ref();
    // On a phone that would raise a keyboard over the states that are there to be tapped.
    use_effect_with(prompt.clone(), |_| {
        if browser::matches("(pointer: fine)") {
            browser::focus(".answer :is(input, button)");
        }
    });
    if *form == Form::YesNo {
        let button = |yes: bool, name: &'static str| html! { <button class="primary" onclick={app.sends(Practising::Say(yes))}>{ name }</button> };
        return html! { <div class="answer row">{ button(true, lang.answer_yes()) }{ button(false, lang.answer_no()) }</div> };
    }
    let set = app.on(Practising::Type);
    let placeholder = match form {
        Form::State => lang.answer_state(),
        Form::States => lang.answer_states(),
        _ => lang.your_answer(),
    };
    let offered = match form {
        Form::Expression => expression_signs(*lang).to_vec(),
        Form::States => vec!["∅", "∪"],
        Form::Word => vec![lang.empty_word()],
        Form::State | Form::YesNo => Vec::new(),
    };
    html! {
        <form class={classes!("answer", "row", (*form == Form::Expression).then_some("long"))} onsubmit={app.sends(Practising::Check).reform(|event: SubmitEvent| event.prevent_default())}>
            <input ref={&node} type="text" class="math" aria-label={lang.your_answer()} value={typed} autocomplete="off" autocapitalize="off" spellcheck="false"
                placeholder={placeholder}
                oninput={set.reform(|event: InputEvent| browser::value(&event))} />
            { signs(&offered, &node, *lang, &set) }
            <button class="primary">{ lang.check() }</button>
            if *form == Form::Word { <button type="button" onclick={app.sends(Practising::SayNoWord)}>{ format!("{} {}", Question::NO_WORD, lang.answer_no_word()) }</button> }
        </form>
    }
}
