//! An exercise: the student's task and its check, and the instructor's form.

use super::icons::{Icon, icon};
use super::markup::rich;
use super::widgets;
use super::widgets::{ExpressionField, Menu, item};
use crate::{app::App, browser};
use finita_lesson::Action;
use finita_marking::{ExerciseForm, Finding, Standing};
use finita_text::Typed;
use finita_workbench::{Editing, Marking, Playing, Screen, Workbench, is_local};
use yew::prelude::*;

/// A finding's class and its sign.
fn look(standing: Standing) -> (&'static str, &'static str) {
    match standing {
        Standing::Met => ("good", "✓"),
        Standing::Unknown => ("muted", "?"),
        Standing::Unmet => ("bad", "×"),
    }
}

pub(super) fn finding(app: &App, finding: &Finding) -> Html {
    let (class, sign) = look(finding.standing);
    html! {
        <li class={classes!("row", class)}>
            <b>{ sign }</b>
            <p>{ rich(&finding.text) }</p>
            if let Some(replay) = &finding.replay {
                <button class="small" onclick={app.sends(Playing::Act(Action::run(&replay.word)))}><span>{ rich(&replay.label) }</span></button>
            }
        </li>
    }
}

fn hand_in(app: &App, bench: &Workbench) -> Html {
    let lang = bench.lang();
    html! {
        <Menu class="right" face={html! { <>{ lang.hand_in() }{ icon(Icon::Down) }</> }} onopen={app.sends(Editing::Settle)}>
            if let Some(warning) = bench.hand_in_warning() {
                <p role="alert" class="caution">{ rich(&warning) }</p>
                if !bench.work().errors().is_empty() { { item(lang.mend_text(), app.sends(Editing::MendText)) } }
                <hr />
            }
            <p class="muted">{ lang.hand_in_explained() }</p>
            { item(lang.copy_link(), app.sends(Marking::HandInLink)) }
            { item(lang.download_fa(), app.sends(Marking::HandInFile)) }
        </Menu>
    }
}

pub(super) fn task(app: &App, bench: &Workbench) -> Html {
    let lang = bench.lang();
    let findings = bench.work().findings();
    let (Some(exercise), Screen::Drawing) = (&bench.work().document().exercise, bench.screen()) else {
        return Html::default();
    };
    let verdict = |worst: Standing| {
        let text = match worst {
            Standing::Met => lang.exercise_solved(),
            Standing::Unknown => lang.undecided(),
            Standing::Unmet => lang.exercise_unsolved(),
        };
        html! { <li class={look(worst).0}><b>{ text }</b></li> }
    };
    html! {
        <section class="task" aria-label={lang.exercise_task()}>
            <div class="row wrapping">
                <div class="gap"><p class="text" tabindex="0">{ exercise.task.clone() }</p><p class="muted">{ rich(&finita_marking::Design::of_exercise(exercise).terms(lang)) }</p></div>
                <button onclick={app.sends(Marking::Hint)}>{ lang.hint() }</button>
                <button class="primary" onclick={app.sends(Marking::Check)}>{ lang.check() }</button>
                { hand_in(app, bench) }
            </div>
            <ul class="findings" aria-live="polite">
                { findings.iter().map(|finding| finding.standing).min().map(verdict) }
                <>{ for findings.iter().map(|found| finding(app, found)) }</>
                if let Some(hint) = bench.work().hint() { <li class="told">{ rich(hint) }</li> }
            </ul>
        </section>
    }
}

pub(super) fn form(app: &App, bench: &Workbench, form: &ExerciseForm) -> Html {
    let lang = bench.lang();
    let set = |change: fn(&mut ExerciseForm, String)| {
        let form = form.clone();
        app.on(move |text| {
            let mut changed = form.clone();
            change(&mut changed, text);
            Marking::FillForm(changed)
        })
    };
    let typed = |change| set(change).reform(|event: InputEvent| browser::value(&event));
    let field = |label: &'static str, value: &str, change| html! { <label><span>{ label }</span><input type="text" value={value.to_owned()} oninput={typed(change)} /></label> };
    let outcome = match bench.exercise_link(form) {
        Ok(link) => {
            html! {
                <>
                    <label><span>{ lang.exercise_link() }</span><input type="text" readonly=true value={link.clone()} /></label>
                    if is_local(&link) { <p role="note">{ lang.link_is_local() }</p> }
                    <div class="row wrapping">
                        <button class="primary" onclick={app.sends(Marking::CopyExerciseLink)}>{ lang.copy_link() }</button>
                        <button onclick={app.sends(Marking::TryExercise)}>{ lang.exercise_try() }</button>
                    </div>
                </>
            }
        }
        Err(reason) => html! { <p role="status"><b>{ rich(&reason) }</b></p> },
    };
    let Typed { doubt, other, is_loose, .. } = form.key(lang);
    let loosened = other
        .filter(|_| !is_loose)
        .map(|loose| ExerciseForm { expression: loose.to_string(), ..form.clone() });
    let loosen = loosened.map(|form| (lang.reread_loosely(), app.sends(Marking::FillForm(form))));
    html! {
        <div class="form">
            { field(lang.title(), &form.title, |form, text| form.title = text) }
            <label><span>{ lang.exercise_task() }</span><textarea rows="2" value={form.task.clone()} oninput={typed(|form, text| form.task = text)} /></label>
            <div><p>{ lang.exercise_key() }</p><ExpressionField {lang} label={lang.exercise_key()} value={form.expression.clone()} oninput={set(|form, text| form.expression = text)} /></div>
            { doubt.map(|text| widgets::doubt(&text, loosen)) }
            <div class="row wrapping">
                { field(lang.exercise_alphabet(), &form.alphabet, |form, text| form.alphabet = text) }
                { field(lang.exercise_most(), &form.most_states, |form, text| form.most_states = text) }
                <label class="switch">
                    <input type="checkbox" checked={form.must_be_dfa} onchange={app.sends(Marking::FillForm(ExerciseForm { must_be_dfa: !form.must_be_dfa, ..form.clone() }))} />{ lang.must_be_dfa() }
                </label>
            </div>
            { outcome }
            <p class="muted">{ lang.exercise_warning() }</p>
        </div>
    }
}
