//! The two panes, and the line that says what kind of automaton the drawing is.

use super::{canvas::canvas, shown::Shown, table::TablePanel, text::TextPanel, words::WordsPanel};
use crate::ui::icons::{Icon, icon};
use crate::ui::{markup::rich, trail::trail, widgets::Menu};
use crate::{app::App, browser};
use finita_editor::Status;
use finita_text::Rich;
use finita_workbench::{Editing, Panel, Workbench};
use yew::prelude::*;

pub(in crate::ui) fn screen(app: &App, bench: &Workbench) -> Html {
    html! { <><div class="above">{ trail(app, bench) }</div>{ panes(app, bench) }</> }
}

pub(in crate::ui) fn panes(app: &App, bench: &Workbench) -> Html {
    let lang = bench.lang();
    let work = bench.work();
    let shown = Shown { app: app.clone(), document: work.document().clone(), lang };
    let tab = |panel: Panel, name: &'static str| {
        let onclick = app.on(move |event: MouseEvent| {
            // On a phone the panel is below the canvas.
            browser::within(&event, ".pane").inspect(|pane| pane.scroll_into_view());
            Editing::ShowPanel(panel)
        });
        html! { <button class="tab" aria-pressed={(bench.panel() == panel).to_string()} {onclick}>{ name }</button> }
    };
    html! {
        <div class="panes drawing">
            <section class="pane">
                <div class="pane-head"><StatusLine ..shown.clone() /></div>
                { canvas(app, bench) }
            </section>
            <section class="pane side">
                <div class="pane-head">
                    { tab(Panel::Text, lang.panel_text()) }
                    { tab(Panel::Table, lang.panel_table()) }
                    { tab(Panel::Words, lang.panel_words()) }
                </div>
                { match bench.panel() {
                    Panel::Text => html! { <TextPanel app={app.clone()} {lang} text={work.text()} errors={work.errors()}
                        notices={work.text_notices()} is_other_format={work.is_text_other_format()} /> },
                    Panel::Table => html! { <TablePanel ..shown /> },
                    Panel::Words => html! { <WordsPanel ..shown /> },
                } }
            </section>
        </div>
    }
}

#[component]
fn StatusLine(Shown { document, lang, .. }: &Shown) -> Html {
    if document.states.is_empty() {
        return html! { <h2>{ if document.is_generalized { lang.new_gnfa() } else { lang.new_automaton() } }</h2> };
    }
    let status = Status::of(document, *lang);
    let brief = [lang.count_states(document.states.len())]
        .into_iter()
        .chain(status.remarks.iter().map(|remark| remark.0.clone()));
    let face = html! { <><b>{ status.kind }</b><span class="muted">{ rich(&Rich::join(brief, &" · ".into())) }</span>{ icon(Icon::Down) }</> };
    html! {
        <Menu class={classes!("status", "quiet", document.start.is_none().then_some("warning"))} {face}>
            <p>{ rich(&status.reason) }</p>
            for remark in &status.remarks { <p>{ rich(&remark.1) }</p> }
        </Menu>
    }
}
