//! Test words, checked as the drawing changes, and the shortest words.

use super::shown::Shown;
use crate::browser;
use crate::ui::icons::{self, Icon};
use crate::ui::{markup::rich, widgets::Entry};
use finita_document::Test;
use finita_editor::Edit;
use finita_editor::Verdicts;
use finita_lesson::Action;
use finita_workbench::Playing;
use yew::prelude::*;

#[component]
pub(super) fn WordsPanel(shown: &Shown) -> Html {
    let tests = &shown.document.tests;
    let lang = shown.lang;
    let verdicts = use_memo(shown.clone(), |shown| Verdicts::of(&shown.document, lang));
    let typed = use_state(String::new);
    let run = |word: &str| {
        let label = format!("{}: {}", lang.view_run(), if word.is_empty() { "ε" } else { word });
        icons::button(Icon::Run, label, shown.app.sends(Playing::Act(Action::run(word))))
    };
    let add = |accept: bool| {
        let (typed, add) =
            (typed.clone(), shown.does(Edit::Test(tests.len(), Test { word: (*typed).clone(), accept })));
        Callback::from(move |()| {
            add.emit(());
            typed.set(String::new());
            browser::focus(".new-word input");
        })
    };
    let row = |(index, test): (usize, &Test)| {
        let verdict = verdicts.tests.get(index);
        let accept = test.accept;
        let (class, sign, name) = match verdict {
            Some(verdict) if verdict.0 == accept => ("good", "✓", lang.test_passes()),
            Some(_) => ("bad", "×", lang.test_fails()),
            None => ("muted", "?", lang.no_start()),
        };
        html! {
            <li key={index} {class}>
                <div class="row">
                    <b class="sign" role="img" aria-label={name}>{ sign }</b>
                    <Entry class="plain math" value={test.word.clone()} label={lang.word()} placeholder="ε"
                        oncommit={shown.entry(move |word| Edit::Test(index, Test { word, accept }))} />
                    <button class="quiet small" onclick={shown.does(Edit::Test(index, Test { accept: !accept, ..test.clone() }))}>
                        { if accept { lang.must_accept() } else { lang.must_reject() } }
                    </button>
                    { run(&test.word) }
                    { icons::button(Icon::Close, lang.delete(), shown.does(Edit::RemoveTest(index))) }
                </div>
                if let Some(verdict) = verdict.filter(|verdict| verdict.0 != accept) { <p>{ rich(&lang.test_but(verdict.1.clone())) }</p> }
            </li>
        }
    };
    let passed = verdicts.tests.iter().zip(tests).filter(|(verdict, test)| verdict.0 == test.accept).count();
    let oninput = {
        let typed = typed.setter();
        move |event: InputEvent| typed.set(browser::value(&event))
    };
    let onsubmit = add(true).reform(|event: SubmitEvent| event.prevent_default());
    html! {
        <div class="panel">
            <form class="new-word row" {onsubmit}>
                <input type="text" class="math" aria-label={lang.new_test_word()} placeholder="ε" value={(*typed).clone()} {oninput}
                    autocomplete="off" autocapitalize="off" spellcheck="false" />
                <button type="submit" class="small">{ lang.must_accept() }</button>
                <button type="button" class="small" onclick={add(false).reform(|_| ())}>{ lang.must_reject() }</button>
            </form>
            <p class="muted" role="status">
                { if tests.is_empty() { lang.tests_explained().into() } else { rich(&lang.tests_passed(passed, tests.len())) } }
            </p>
            <ul class="tests">{ for tests.iter().enumerate().take(500).map(row) }</ul>
            <dl class="facts shortest">
                for (name, word, typed) in &verdicts.shortest {
                    <dt>{ *name }</dt>
                    <dd class="row"><span class="gap">{ rich(word) }</span>{ typed.as_deref().map(&run) }</dd>
                }
            </dl>
        </div>
    }
}
