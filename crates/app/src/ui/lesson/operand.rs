//! Choosing an operand: this automaton, an expression, one from the library, or an example.

use crate::app::App;
use crate::browser;
use crate::ui::widgets::ExpressionField;
use finita_document::{Link, examples};
use finita_lesson::{Change, Source};
use finita_text::Lang;
use finita_workbench::{Playing, Shelving};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub(super) struct OperandProps {
    pub(super) app: App,
    pub(super) lang: Lang,
    pub(super) setting: &'static str,
    pub(super) label: AttrValue,
    pub(super) value: AttrValue,
}

#[component]
pub(super) fn OperandField(OperandProps { app, lang, setting, label, value }: &OperandProps) -> Html {
    // Each group's name, and each of its choices as a value and a name.
    let groups = use_memo(*lang, |lang| {
        let packed = |document| Source::Packed(Link::of(document).get("v1").unwrap_or_default()).write();
        let shelf = app.bench().shelf();
        let own = shelf.iter().filter_map(|entry| {
            if let Shelving::Automaton(document) = &entry.content { Some(document) } else { None }
        });
        let named = |title: &str| if title.is_empty() { lang.untitled() } else { title }.to_owned();
        let examples = examples::names()
            .filter_map(|name| Some((Source::Example(name).write(), lang.example(name)?.title)));
        [
            (
                lang.library(),
                own.map(|document| (packed(document), named(&document.title))).collect::<Vec<_>>(),
            ),
            (lang.examples(), examples.collect()),
        ]
    });
    let source = Source::read(value);
    let setting = *setting;
    let set = app.on(move |value| Playing::Set(Change { setting: setting.to_owned(), value }));
    let option = |own: &str, name: &str, is_chosen: bool| {
        html! { <option key={format!("{own}{name}{is_chosen}")} value={own.to_owned()} selected={is_chosen}>{ name.to_owned() }</option> }
    };
    let is_listed = groups.iter().flat_map(|group| &group.1).any(|choice| choice.0 == **value);
    html! {
        <div class="field operand">
            <label class="select">
                <span>{ label.clone() }</span>
                <select aria-label={label} onchange={set.reform(|event: Event| browser::value(&event))}>
                    <>{ option(&Source::Own.write(), lang.operand_own(), source == Source::Own) }</>
                    <>{ option(&Source::Expression("Σ*").write(), lang.expression(), matches!(source, Source::Expression(_))) }</>
                    if matches!(source, Source::Packed(_)) && !is_listed { { option(value, lang.operand_linked(), true) } }
                    for (name, choices) in groups.iter().filter(|group| !group.1.is_empty()) {
                        <optgroup label={*name}>
                            { for choices.iter().enumerate().map(|(at, choice)| html! { <key={at}>{ option(&choice.0, &choice.1, choice.0 == **value) }</> }) }
                        </optgroup>
                    }
                </select>
            </label>
            if let Source::Expression(text) = source {
                <ExpressionField lang={*lang} label={format!("{label}: {}", lang.expression())} value={text.to_owned()}
                    oninput={set.reform(|text: String| Source::Expression(&text).write())} />
            }
        </div>
    }
}
