//! The export dialog.

use crate::{app::App, host};
use finita_export::Format;
use finita_notebook::Notebook;
use finita_text::Lang;
use finita_workbench::{ExportRequest, FontFiles, Handover, PageMessage, Reader, Scope};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub(super) struct ExportProps {
    pub(super) app: App,
    pub(super) lang: Lang,
}

#[component]
pub(super) fn ExportView(ExportProps { app, lang }: &ExportProps) -> Html {
    let fonts = use_state(|| None::<FontFiles>);
    use_effect_with((), {
        let fonts = fonts.setter();
        move |()| spawn_local(async move { fonts.set(Some(host::fonts().await.into())) })
    });
    let row = |scope: Scope, heading: &str, format: Format, is_png: bool| {
        let title = match (scope, format) {
            _ if is_png => lang.format_png(),
            (Scope::Notebook | Scope::WorkedKey, Format::Latex) => lang.format_article(),
            (Scope::Notebook | Scope::WorkedKey, Format::Markdown) => lang.format_notebook(),
            _ => format.title(*lang),
        };
        let button = |name: &'static str, handover: Handover| {
            let request = ExportRequest {
                scope,
                format,
                is_png,
                handover,
                fonts: (*fonts).clone().unwrap_or_default(),
            };
            html! {
                <button class="small" disabled={fonts.is_none()} aria-label={format!("{name}: {heading}, {title}")}
                    onclick={app.sends(PageMessage::Export(request))}>{ name }</button>
            }
        };
        html! {
            <li class="row">
                <span class="gap">{ title }</span>
                { button(lang.download(), Handover::Download) }
                { button(lang.copy(), Handover::Copy) }
            </li>
        }
    };
    let section = |scope: Scope, heading: &'static str, formats: &[Format]| {
        let png = formats.contains(&Format::Svg).then(|| row(scope, heading, Format::Svg, true));
        let others = formats.iter().map(|&format| row(scope, heading, format, false));
        html! { <section><h3>{ heading }</h3><ul>{ png }{ for others }</ul></section> }
    };
    let has_key = |notebook: &Notebook| notebook.has_questions() && !notebook.is_students_copy();
    if app.bench().reader().map(Reader::notebook).is_some_and(has_key) {
        return html! {
            <div class="exports">
                { section(Scope::Notebook, lang.export_students(), &Format::OF_NOTEBOOK) }
                { section(Scope::WorkedKey, lang.export_worked_key(), &Format::OF_NOTEBOOK) }
            </div>
        };
    } else if app.bench().reader().is_some() {
        return html! { <div class="exports">{ section(Scope::Notebook, lang.notebook_export(), &Format::OF_NOTEBOOK) }</div> };
    }
    let of_step: Option<Vec<Format>> =
        app.bench().player().and_then(|player| player.staging()).map(|staging| {
            Format::OF_STEP.into_iter().filter(|format| !format.is_table() || staging.has_table).collect()
        });
    html! {
        <div class="exports">
            if let Some(formats) = of_step {
                <div>
                    { section(Scope::Step, lang.export_step(), &formats) }
                    { section(Scope::Lesson, lang.export_lesson(), &Format::OF_LESSON) }
                </div>
            }
            { section(Scope::Automaton, lang.export_automaton(), &Format::OF_AUTOMATON) }
        </div>
    }
}
