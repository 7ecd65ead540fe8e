//! The form through which a question is set.

use super::card;
use crate::app::App;
use crate::ui::markup::rich;
use crate::ui::widgets::{ExpressionField, TextField, select};
use finita_document::{Document, examples, fa, pack};
use finita_lesson::Source;
use finita_marking::{Ask, OPERATIONS};
use finita_notebook::{QuestionForm, Supply};
use finita_text::Lang;
use finita_workbench::{FormEdit, Setter, Writing};
use yew::prelude::*;

struct Fields<'a> {
    app: &'a App,
    setter: &'a Setter,
    form: &'a QuestionForm,
    lang: Lang,
}

pub(in crate::ui) fn form(app: &App, lang: Lang, setter: &Setter) -> Html {
    let (form, fields) = (&setter.form, Fields { app, setter, form: &setter.form, lang });
    let kinds = Ask::ALL.map(|ask| (ask.name(), ask.title(lang)));
    let choose = fields.edits(|name| FormEdit::Ask(Ask::named(&name).unwrap_or_default()));
    let save = if setter.is_new() { lang.form_add() } else { lang.form_save() };
    html! {
        <div class="setter">
            <div class="form">
                { select(lang.form_kind(), &kinds, form.ask.name(), choose) }
                <TextField label={lang.exercise_task()} rows={2} value={form.task.clone()} oninput={fields.edits(FormEdit::Task)} />
                { fields.supply() }
                <div class="row wrapping">for name in form.ask.settings() { <key={*name}>{ fields.setting(name) }</> }</div>
                <div class="row wrapping">
                    { fields.text("name", lang.form_name(), "") }
                    { fields.text("points", lang.book_points(), "1") }
                    { fields.text("alphabet", lang.exercise_alphabet(), "") }
                </div>
                { fields.switch("check", lang.form_checked(), form.get("check") != "off", ["", "off"]) }
                <p class="muted">{ fields.disclosure() }</p>
            </div>
            <div class="setter-side">
                <div class="preview" role="group" aria-label={lang.block_preview()}>{ fields.preview() }</div>
                <button class="primary" aria-disabled={(!setter.is_sound()).then_some("true")} onclick={app.sends(Writing::Form(FormEdit::Save))}>{ save }</button>
            </div>
        </div>
    }
}

impl Fields<'_> {
    fn edits(&self, edit: impl Fn(String) -> FormEdit + 'static) -> Callback<String> {
        self.app.on(move |text| Writing::Form(edit(text)))
    }

    fn sets(&self, name: &'static str) -> Callback<String> {
        self.edits(move |value| FormEdit::Set(name, value))
    }

    fn text(&self, name: &'static str, label: &'static str, placeholder: &'static str) -> Html {
        html! { <TextField {label} {placeholder} value={self.form.get(name).to_owned()} oninput={self.sets(name)} /> }
    }

    fn switch(
        &self,
        name: &'static str,
        label: &'static str,
        is_on: bool,
        [on, off]: [&'static str; 2],
    ) -> Html {
        let onchange = self.sets(name).reform(move |_| if is_on { off } else { on }.to_owned());
        html! { <label class="switch"><input type="checkbox" checked={is_on} {onchange} />{ label }</label> }
    }

    fn choice(&self, name: &'static str, label: &str, options: &[(&str, &str)]) -> Html {
        select(label, options, self.form.get(name), self.sets(name))
    }

    fn setting(&self, name: &'static str) -> Html {
        let lang = self.lang;
        let condition = |label| self.switch(name, label, self.form.get(name) == "on", ["on", ""]);
        match name {
            "total" => condition(lang.must_be_total()),
            "minimal" => condition(lang.must_be_minimal()),
            "states" if self.form.ask == Ask::Closure => self.text(name, lang.form_closure_of(), ""),
            "states" => self.text(name, lang.exercise_most(), ""),
            "count" => self.text(name, lang.form_count(), "2"),
            "word" => self.text(name, lang.word(), ""),
            "op" => {
                self.choice(name, lang.operation(), &OPERATIONS.map(|(value, _, name)| (value, name(lang))))
            }
            "pairs" => {
                self.choice(name, lang.pairs(), &[("", lang.pairs_reachable()), ("all", lang.pairs_all())])
            }
            "method" => self.choice(
                name,
                lang.method(),
                &[("", lang.minimize_table()), ("partition", lang.minimize_partition())],
            ),
            "second" if self.form.supply != Supply::Personal => self.second(),
            _ => Html::default(),
        }
    }

    /// Each built-in example, by its name and its title.
    fn examples(&self) -> impl Iterator<Item = (&'static str, String)> {
        examples::names().filter_map(|name| Some((name, self.lang.example(name)?.title)))
    }

    /// Each automaton of the library, as text and by its title. Students do not get the title, which may give the answer away.
    fn own_automata(&self) -> impl Iterator<Item = (String, String)> {
        let title = |title: &str| if title.is_empty() { self.lang.untitled() } else { title }.to_owned();
        self.setter.automata.iter().map(move |document| {
            let mut untitled = Document::clone(document);
            untitled.title.clear();
            (fa::write(&untitled), title(&document.title))
        })
    }

    /// The second automaton of a product.
    fn second(&self) -> Html {
        let lang = self.lang;
        let value = self.form.get("second");
        let expression = if let Source::Expression(text) = Source::read(value) { Some(text) } else { None };
        let mut options = vec![
            (String::new(), "…".to_owned()),
            (Source::Expression(expression.unwrap_or("Σ*")).write(), lang.expression().to_owned()),
        ];
        options
            .extend(self.own_automata().map(|(text, title)| (Source::Packed(&pack(&text)).write(), title)));
        options.extend(self.examples().map(|(name, title)| (Source::Example(name).write(), title)));
        if options.iter().all(|option| option.0 != value) {
            options.push((value.to_owned(), lang.operand_linked().to_owned()));
        }
        html! {
            <div class="second">
                { self.choice("second", lang.form_second(), &borrowed(&options)) }
                if let Some(text) = expression {
                    <ExpressionField {lang} label={format!("{}: {}", lang.form_second(), lang.expression())} value={text.to_owned()}
                        oninput={self.sets("second").reform(|text: String| Source::Expression(&text).write())} />
                }
            </div>
        }
    }

    /// The key, or what is given.
    fn supply(&self) -> Html {
        let lang = self.lang;
        let form = self.form;
        let role = if form.ask.has_key() { lang.form_key() } else { lang.form_given() };
        let named = |supply: Supply| match supply {
            Supply::Expression => ("expression", lang.expression()),
            Supply::Text if form.ask.has_key() => ("text", lang.form_automaton_or_words()),
            Supply::Text => ("text", lang.form_automaton()),
            Supply::Example => ("example", lang.form_example()),
            Supply::Personal => ("personal", lang.form_personal()),
        };
        let supplies: Vec<_> =
            Supply::all_for(form.ask).into_iter().map(|supply| (supply, named(supply))).collect();
        let options: Vec<(&str, &str)> = supplies.iter().map(|(_, option)| *option).collect();
        let choose = self.edits(move |value| {
            FormEdit::Supply(
                supplies
                    .iter()
                    .find(|(_, option)| option.0 == value)
                    .map(|(supply, _)| *supply)
                    .unwrap_or_default(),
            )
        });
        let field = match form.supply {
            Supply::Expression => {
                html! { <ExpressionField {lang} label={lang.expression()} value={form.supplied().to_owned()} oninput={self.sets("expr")} /> }
            }
            Supply::Example => {
                let examples: Vec<_> =
                    self.examples().map(|(name, title)| (name.to_owned(), title)).collect();
                select(lang.examples(), &borrowed(&examples), form.supplied(), self.sets("example"))
            }
            Supply::Personal => {
                let levels: Vec<(&str, &str)> =
                    ["1", "2", "3"].into_iter().zip(lang.practice_levels().lines()).collect();
                select(lang.practice_level(), &levels, form.supplied(), self.sets("level"))
            }
            Supply::Text => self.body(),
        };
        html! { <fieldset aria-label={role}>{ select(role, &options, named(form.supply).0, choose) }{ field }</fieldset> }
    }

    fn body(&self) -> Html {
        let lang = self.lang;
        let form = self.form;
        let own: Vec<_> = [(String::new(), "…".to_owned())].into_iter().chain(self.own_automata()).collect();
        let label = if form.ask.has_key() { lang.form_body_or_words() } else { lang.form_body() };
        let can_be_drawn = form.is_empty()
            || self.setter.preview.as_ref().and_then(|block| block.question()?.drawing()).is_some();
        html! {
            <>
                <TextField class="body" {label} rows={5} value={form.body.clone()} oninput={self.edits(FormEdit::Body)} />
                <div class="row wrapping">
                    if can_be_drawn { <button class="small" onclick={self.app.sends(Writing::Form(FormEdit::Draw))}>{ lang.form_draw() }</button> }
                    if own.len() > 1 { { select(lang.library(), &borrowed(&own), &form.body, self.edits(FormEdit::Body)) } }
                </div>
            </>
        }
    }

    /// What the students' copy gives away.
    fn disclosure(&self) -> &'static str {
        match (self.form.ask.has_key(), self.form.get("check") == "off") {
            (true, true) => self.lang.form_hides(),
            (true, false) => self.lang.form_reveals(),
            (false, _) => self.lang.copy_gives(),
        }
    }

    fn preview(&self) -> Html {
        let (lang, Some(block)) = (self.lang, &self.setter.preview) else {
            let lack = if self.form.ask.has_key() {
                self.lang.form_lacks_key()
            } else {
                self.lang.form_lacks_given()
            };
            return html! { <p class="muted">{ lack }</p> };
        };
        match block.question() {
            Some(asked) => card::sketch(block, asked, &self.setter.task, lang),
            None => html! { <div class="remarks" role="alert">{ block.cause().as_ref().map(rich) }</div> },
        }
    }
}

fn borrowed(options: &[(String, String)]) -> Vec<(&str, &str)> {
    options.iter().map(|(value, name)| (value.as_str(), name.as_str())).collect()
}
