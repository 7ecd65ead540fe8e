//! A notebook while it is written: each block with its tools, and the one that is being typed beside its preview.
//! Constructions are small here, so that many blocks can be seen and put in order.

use super::{live, prose::ProseView, remarks};
use crate::ui::icons::{self, Icon, icon};
use crate::ui::{
    homework,
    thumbnail::Thumbnail,
    widgets::{Entry, page_switch, select},
};
use crate::{app::App, browser};
use finita_editor::Command;
use finita_lesson::{Input, View};
use finita_notebook::{Content, Live, Notebook};
use finita_text::Lang;
use finita_workbench::{Draft, Mode, Player, Reader, Workbench, Writing};
use gloo::timers::callback::Timeout;
use std::ops::Range;
use std::rc::Rc;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

pub(super) fn blocks(app: &App, bench: &Workbench, reader: &Reader) -> Html {
    let lang = bench.lang();
    let notebook = reader.notebook();
    let draft = if let Mode::Drafting(draft) = reader.mode() { Some(&**draft) } else { None };
    let drafted = |from: usize, to: usize| {
        draft.filter(|draft| draft.blocks == (from..to)).map(|draft| drafting(app, lang, draft))
    };
    let with_tools = |index: usize| {
        let own_tools = draft.is_none().then(|| tools(app, lang, notebook, index));
        let choices = draft.is_none().then(|| turning(app, lang, notebook, index));
        html! { <div class="written">{ own_tools }{ sketch(app, notebook, index, bench.block_player(index), choices) }</div> }
    };
    // What is being typed may become several blocks or none, so the others have no tools until it is done.
    let gap =
        |index: usize| if draft.is_none() { Some(adding(app, lang, index)) } else { drafted(index, index) };
    // Nothing is added between a task and its question.
    let goes_on = |index: usize| {
        notebook.is_task(index) || (notebook.holds_task(index) && !notebook.task(index + 1).is_empty())
    };
    html! {
        <>
            { gap(0) }
            for index in 0..notebook.blocks().len() {
                <section key={index} class={notebook.is_task(index).then_some("is-task")} data-block={index.to_string()}>
                    { drafted(index, index + 1).or_else(|| (!notebook.is_task(index)).then(|| with_tools(index))) }
                    if draft.is_some() || !goes_on(index) { { gap(index + 1) } }
                </section>
            }
        </>
    }
}

fn adding(app: &App, lang: Lang, index: usize) -> Html {
    html! {
        <div class="adding row">
            <button class="quiet small" onclick={app.sends(Writing::EditText(index..index))}>{ icon(Icon::Text) }{ lang.block_add_text() }</button>
            <button class="quiet small" onclick={app.sends(Writing::EditOnCanvas(index..index))}>{ icon(Icon::Diagram) }{ lang.block_add_automaton() }</button>
            <button class="quiet small" onclick={app.sends(Writing::EditQuestion(index..index))}>{ icon(Icon::Of(Command::Help)) }{ lang.block_add_question() }</button>
        </div>
    }
}

fn tools(app: &App, lang: Lang, notebook: &Notebook, index: usize) -> Html {
    // The focus goes with the block, so that it can be moved again.
    let mover = |class: &'static str, shown: Icon, name: &'static str, past: Option<Range<usize>>| {
        let app = app.clone();
        let is_spent = past.is_none();
        let onclick = move |_| {
            let Some(past) = &past else { return };
            let to = if past.start < index { index - past.len() } else { index + past.len() };
            app.send(Writing::MoveDown(index.min(past.start)));
            Timeout::new(0, move || browser::focus(&format!("[data-block=\"{to}\"] .{class}"))).forget();
        };
        html! { <button class={classes!("quiet", "square", class)} aria-label={name} title={name} aria-disabled={is_spent.then_some("true")} {onclick}>{ icon(shown) }</button> }
    };
    let [above, below] = notebook.neighbours(index);
    let own = index..index + 1;
    let block = &notebook.blocks()[index];
    let is_drawn = block.question().map_or(block.live().is_some(), |asked| asked.drawing().is_some());
    html! {
        <div class="block-tools row">
            if block.question().is_some_and(|asked| !asked.is_sealed()) || block.is_faulty_question() {
                <button class="quiet small" onclick={app.sends(Writing::EditQuestion(own.clone()))}>{ icon(Icon::Options) }{ lang.block_edit_question() }</button>
            }
            if is_drawn {
                <button class="quiet small" onclick={app.sends(Writing::EditOnCanvas(own.clone()))}>{ icon(Icon::Diagram) }{ lang.block_edit_canvas() }</button>
            }
            <button class="quiet small" onclick={app.sends(Writing::EditText(own))}>{ icon(Icon::Of(Command::Edit)) }{ lang.block_edit_text() }</button>
            <div class="row">
                { mover("raise", Icon::Up, lang.block_up(), above) }
                { mover("lower", Icon::Down, lang.block_down(), below) }
                { icons::button(Icon::Copy, lang.duplicate(), app.sends(Writing::Duplicate(index))) }
                { icons::button(Icon::Of(Command::Delete), lang.delete(), app.sends(Writing::Remove(index))) }
            </div>
        </div>
    }
}

/// The choice of a block's view, of its page and of its word.
fn turning(app: &App, lang: Lang, notebook: &Notebook, block: usize) -> Html {
    let Content::Live(own) = notebook.blocks()[block].content() else { return Html::default() };
    let (view, page) = (own.view(), own.page());
    let title = |view: View| if view == View::PICTURE { lang.block_picture() } else { view.title(lang) };
    let views: Vec<_> = own.views().map(|view| (view.name(), title(view))).collect();
    let choose_view = app.on(move |name: String| Writing::Turn {
        block,
        view: View::named(&name).unwrap_or(View::PICTURE),
        page,
    });
    let choose_page = app.on(move |page| Writing::Turn { block, view, page });
    html! {
        <div class="turning row wrapping">
            { select(lang.block_shows(), &views, view.name(), choose_view) }
            if view != View::PICTURE {
                { page_switch(lang, page, &choose_page) }
            }
            { typed_field(app, lang, own, block) }
        </div>
    }
}

fn typed_field(app: &App, lang: Lang, own: &Live, block: usize) -> Option<Html> {
    let control = own.typed_control(lang)?;
    let (Input::Text(placeholder) | Input::States(placeholder)) = control.input else { return None };
    let value = own.link().get(control.setting).unwrap_or_default().to_owned();
    let app = app.clone();
    let oncommit = move |value| {
        app.send(Writing::Feed { block, value });
        None
    };
    Some(html! {
        <label class="field">
            <span>{ control.label.clone() }</span>
            <Entry class="math" {value} label={control.label} {placeholder} {oncommit} />
        </label>
    })
}

/// A block as a writer sees it. `choices` stand beside a construction.
fn sketch(
    app: &App,
    notebook: &Notebook,
    index: usize,
    player: Option<&Player>,
    choices: Option<Html>,
) -> Html {
    let lang = notebook.lang();
    let block = &notebook.blocks()[index];
    let own = match block.content() {
        Content::Prose(prose) if prose.screens.is_empty() && !notebook.is_task(index) => {
            return html! { <p class="centred muted">{ lang.block_break() }</p> };
        }
        Content::Prose(_) => {
            return html! { <ProseView block={block.clone()} {lang} holds_task={notebook.holds_task(index)} /> };
        }
        Content::Question(asked) => return homework::sketch(block, asked, &notebook.task(index), lang),
        Content::Broken | Content::Wanting(_) => {
            return live::missing(app, lang, block);
        }
        Content::Live(own) => own,
    };
    let field = choices.as_ref().and_then(|_| own.typed_control(lang)).map(|control| control.setting);
    let mut faults = block.remarks(lang);
    faults.extend(player.and_then(|player| live::refusal(block, player, lang)));
    html! {
        <>
            <div class="sketch">
                if own.view().needs_document() { <Thumbnail document={own.document().clone()} {lang} /> }
                <div>
                    <p><b>{ own.title(lang) }</b><br /><code class="muted">{ own.settings(field) }</code></p>
                    { choices }
                </div>
            </div>
            { remarks(&faults) }
        </>
    }
}

fn drafting(app: &App, lang: Lang, draft: &Draft) -> Html {
    html! {
        <div class="drafting">
            <div>
                <Typing app={app.clone()} text={draft.text.clone()} label={lang.block_edit_text()} />
                <div class="row">
                    <p class="gap muted">{ lang.block_hint() }</p>
                    <button class="primary" onclick={app.sends(Writing::Begin)}>{ lang.notebook_done() }</button>
                </div>
            </div>
            <div class="preview" role="group" aria-label={lang.block_preview()}>
                for index in 0..draft.preview.blocks().len() { { sketch(app, &draft.preview, index, None, None) } }
            </div>
        </div>
    }
}

#[derive(Properties, PartialEq)]
struct TypingProps {
    app: App,
    text: Rc<str>,
    label: &'static str,
}

#[component]
fn Typing(TypingProps { app, text, label }: &TypingProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| drop(node.cast::<HtmlTextAreaElement>().map(|field| field.focus())));
    let done = app.sends(Writing::Begin);
    let onkeydown = move |event: KeyboardEvent| {
        let is_sent = event.key() == "Enter" && (event.ctrl_key() || event.meta_key());
        if (is_sent || event.key() == "Escape") && !event.is_composing() {
            event.prevent_default();
            done.emit(());
        }
    };
    html! {
        <textarea ref={node} aria-label={*label} value={AttrValue::Rc(text.clone())} {onkeydown}
            oninput={app.on(|event: InputEvent| Writing::Type(browser::value(&event)))} />
    }
}
