//! Shows what the editor draws, and passes it pointers and keys.

use super::input::{Listener, use_listener};
use super::{field::FieldView, tools};
use crate::ui::diagram::{Manner, layers};
use crate::ui::hooks::use_size;
use crate::ui::keys::CANVAS;
use crate::ui::markup::{element, rich, transform};
use crate::{app::App, browser};
use finita_diagram::{MOST_STATES, Scene, svg};
use finita_editor::{Editor, Event as Input};
use finita_text::Lang;
use finita_workbench::{Editing, Screen, Workbench};
use yew::prelude::*;

pub(in crate::ui) fn canvas(app: &App, bench: &Workbench) -> Html {
    let takes_focus = bench.screen() == Screen::Drawing && bench.work().document().states.is_empty();
    html! { <Canvas app={app.clone()} {takes_focus} /> }
}

#[derive(Properties)]
struct CanvasProps {
    app: App,
    takes_focus: bool,
}

/// The canvas follows every change of the workbench.
impl PartialEq for CanvasProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// What to do next, on a canvas that is empty or waits for something.
fn invitation(editor: &Editor, lang: Lang) -> Html {
    let document = editor.document();
    let lacks_edges = document.edges.is_empty() && editor.field().is_none();
    html! {
        if !Scene::can_draw(document) {
            <p class="invitation">{ rich(&lang.too_large_to_draw(MOST_STATES)) }</p>
        } else if editor.scene().items().next().is_none() {
            <p class="invitation">{ if browser::matches("(pointer: coarse)") { lang.invite_touch() } else { lang.invite_pointer() } }</p>
        } else if let Some(prompt) = editor.prompt().or(lacks_edges.then(|| lang.invite_edge())) {
            <p class="prompt">{ prompt }</p>
        }
    }
}

#[component]
fn Canvas(CanvasProps { app, takes_focus }: &CanvasProps) -> Html {
    let input = use_listener(app);
    let size = use_size(&input.node);
    use_effect({
        let app = app.clone();
        move || {
            if size.width > 0.0 && app.bench().work().editor().pane() != size {
                app.send(Editing::Resize(size));
            }
        }
    });
    use_effect_with(*takes_focus, |&takes_focus| {
        let is_typing = gloo::utils::document()
            .active_element()
            .is_some_and(|element| element.matches("input, textarea").unwrap_or(false));
        if takes_focus && !is_typing {
            browser::focus(CANVAS);
        }
    });

    let bench = app.bench();
    let editor = bench.work().editor();
    let lang = bench.lang();
    let mut marks = editor.marks();
    bench.desk().inspect(|desk| desk.paint(&mut marks));
    let group = |parts: Vec<svg::Element>| html! { <g>{ for parts.into_iter().map(element) }</g> };
    html! {
        <div class="stage">
            <div ref={&input.node} class="canvas" data-cursor={editor.cursor()} tabindex="0" role="application"
                aria-label={lang.canvas()} aria-describedby="canvas-keys"
                onpointerdown={input.on(Listener::press)}
                onpointermove={input.on(|own, event| own.send(Input::Move(own.pointer(event))))}
                onpointerup={input.on(|own, event| own.send(Input::Release(own.pointer(event))))}
                onpointercancel={input.on(|own, _| own.send(Input::Cancel))} onpointerleave={input.on(|own, _| own.send(Input::Leave))}
                oncontextmenu={input.on(Listener::open_menu)}
                onkeydown={input.on(Listener::key)} onkeyup={input.on(Listener::lift_space)} onblur={input.on(Listener::lift_space)}>
                <svg class="diagram" aria-hidden="true">
                    <g transform={transform(editor.camera())}>
                        { layers(editor.scene(), &marks, Manner { is_tree: false, is_pointable: false }, group(editor.highlights())) }
                        { group(editor.tools()) }
                    </g>
                </svg>
            </div>
            <p id="canvas-keys" hidden=true>{ lang.canvas_keys() }</p>
            <p class="unseen announcement" aria-live="polite" aria-atomic="true">{ editor.announcement().to_string() }</p>
            { invitation(editor, lang) }
            { tools::beside_selection(app, &bench) }
            { tools::standing(app, &bench) }
            if let Some(at) = editor.menu() { <tools::ContextMenu app={app.clone()} {lang} {at} commands={editor.menu_commands()} /> }
            if let Some((field, at)) = editor.field() {
                <FieldView key={format!("{:?}", field.what)} app={app.clone()} {lang} field={field.clone()} {at} pane={size} />
            }
        </div>
    }
}
