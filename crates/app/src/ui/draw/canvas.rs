//! Passes pointers and keys to the editor, and shows what it draws.

use super::{field::FieldView, tools};
use crate::ui::diagram::{Manner, layers};
use crate::ui::hooks::{locate, use_active_listener, use_size, wheel_zoom};
use crate::ui::keys::{CANVAS, press_of};
use crate::ui::markup::{element, rich, transform};
use crate::{app::App, browser};
use finita_diagram::{MOST_STATES, Scene, Vec2, svg};
use finita_editor::{Command, Event as Input, Pointer};
use finita_workbench::{Editing, Screen, Workbench};
use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

const LONG_PRESS: u32 = 500;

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

fn pointer(node: &NodeRef, event: &PointerEvent, is_space_down: bool) -> Pointer {
    Pointer {
        id: event.pointer_id(),
        at: locate(node, event),
        is_coarse: event.pointer_type() != "mouse",
        adds: event.shift_key() || event.meta_key(),
        is_free: event.alt_key(),
        pans: event.button() == 1 || is_space_down,
        milliseconds: event.time_stamp(),
    }
}

fn wheel(node: &NodeRef, event: &WheelEvent) -> Input {
    if event.ctrl_key() || event.meta_key() {
        return Input::Zoom(locate(node, event), wheel_zoom(event));
    }
    let by = Vec2::new(event.delta_x(), event.delta_y()) * if event.delta_mode() == 0 { -1.0 } else { -20.0 };
    Input::Pan(if event.shift_key() && by.x == 0.0 { Vec2::new(by.y, 0.0) } else { by })
}

#[component]
fn Canvas(CanvasProps { app, takes_focus }: &CanvasProps) -> Html {
    let (node, is_space_down, hold) = (use_node_ref(), use_mut_ref(|| false), use_mut_ref(|| None));
    let send = app.on(Editing::Pointer);
    let size = use_size(&node);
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
    use_active_listener(&node, "wheel", {
        let (node, send) = (node.clone(), send.clone());
        move |event| {
            event.prevent_default();
            send.emit(wheel(&node, event.unchecked_ref()));
        }
    });
    // The click that a browser makes up after a tap would take the focus from a field that the tap opened.
    use_active_listener(&node, "touchend", |event| {
        if event.cancelable() {
            event.prevent_default();
        }
    });

    let forward = |input: fn(Pointer) -> Input| {
        let (node, is_space_down) = (node.clone(), is_space_down.clone());
        send.reform(move |event: PointerEvent| input(pointer(&node, &event, *is_space_down.borrow())))
    };
    let onpointerdown = {
        let (app, node, press, send) = (app.clone(), node.clone(), forward(Input::Press), send.clone());
        move |event: PointerEvent| {
            let (id, send) = (event.pointer_id(), send.clone());
            if event.button() <= 1 {
                event.prevent_default();
                node.cast::<Element>().map(|canvas| canvas.set_pointer_capture(id));
                hold.replace(Some(Timeout::new(LONG_PRESS, move || send.emit(Input::Hold(id)))));
                press.emit(event);
                let has_field = app.bench().work().editor().field().is_some();
                if !has_field {
                    browser::focus(CANVAS);
                }
            }
        }
    };
    let oncontextmenu = {
        let (node, send) = (node.clone(), send.clone());
        move |event: MouseEvent| {
            event.prevent_default();
            if event.button() == 2 || event.ctrl_key() {
                send.emit(Input::Menu(locate(&node, &event)));
            }
        }
    };
    let onkeydown = {
        let (app, is_space_down) = (app.clone(), is_space_down.clone());
        move |event: KeyboardEvent| {
            let press = press_of(&event);
            // The browser's own paste event is the one that may read the clipboard.
            let is_for_browser = (press.alt && press.name.chars().count() > 1)
                || Command::for_key(press.key()) == Some(Command::Paste);
            if press.name == " " {
                is_space_down.replace(true);
                event.prevent_default();
            } else if !is_for_browser && app.press(Editing::Key(press)) {
                event.prevent_default();
            }
        }
    };
    let lift = {
        let is_space_down = is_space_down.clone();
        Callback::from(move |()| *is_space_down.borrow_mut() = false)
    };

    let bench = app.bench();
    let (editor, lang) = (bench.work().editor(), bench.lang());
    let document = editor.document();
    let mut marks = editor.marks();
    bench.desk().inspect(|desk| desk.paint(&mut marks));
    let group = |parts: Vec<svg::Element>| html! { <g>{ for parts.into_iter().map(element) }</g> };
    html! {
        <div class="stage">
            <div ref={node.clone()} class="canvas" data-cursor={editor.cursor()} tabindex="0" role="application"
                aria-label={lang.canvas()} aria-describedby="canvas-keys"
                {onpointerdown} onpointermove={forward(Input::Move)} onpointerup={forward(Input::Release)}
                onpointercancel={send.reform(|_| Input::Cancel)} onpointerleave={send.reform(|_| Input::Leave)}
                {oncontextmenu} {onkeydown} onkeyup={lift.reform(|_| ())} onblur={lift.reform(|_| ())}>
                <svg class="diagram" aria-hidden="true">
                    <g transform={transform(editor.camera())}>
                        { layers(editor.scene(), &marks, Manner { is_tree: false, is_pointable: false }, group(editor.highlights())) }
                        { group(editor.tools()) }
                    </g>
                </svg>
            </div>
            <p id="canvas-keys" hidden=true>{ lang.canvas_keys() }</p>
            <p class="unseen announcement" aria-live="polite" aria-atomic="true">{ editor.announcement().to_string() }</p>
            if !Scene::can_draw(document) {
                <p class="invitation">{ rich(&lang.too_large_to_draw(MOST_STATES)) }</p>
            } else if editor.scene().items().next().is_none() {
                <p class="invitation">{ if browser::matches("(pointer: coarse)") { lang.invite_touch() } else { lang.invite_pointer() } }</p>
            } else if let Some(prompt) = editor.prompt().or((document.edges.is_empty() && editor.field().is_none()).then(|| lang.invite_edge())) {
                <p class="prompt">{ prompt }</p>
            }
            { tools::beside_selection(app, &bench) }
            { tools::standing(app, &bench) }
            if let Some(at) = editor.menu() { <tools::ContextMenu app={app.clone()} {lang} {at} commands={editor.menu_commands()} /> }
            if let Some((field, at)) = editor.field() {
                <FieldView key={format!("{:?}", field.what)} app={app.clone()} {lang} field={field.clone()} {at} pane={size} />
            }
        </div>
    }
}
