//! The field in which a name, a label or a note is typed, on top of where it will stand.

use crate::browser::{self, within};
use crate::ui::keys::CANVAS;
use crate::{
    app::App,
    ui::markup::rich,
    ui::widgets::{expression_signs, signs},
};
use finita_diagram::{Point, Size};
use finita_editor::{Editing as Typed, Field};
use finita_text::Lang;
use finita_workbench::Editing;
use gloo::events::EventListener;
use wasm_bindgen::JsValue;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub(super) struct FieldProps {
    pub(super) app: App,
    pub(super) lang: Lang,
    pub(super) field: Field,
    pub(super) at: Point,
    pub(super) pane: Size,
}

/// The room that the field needs below its middle, for itself and a complaint.
const BELOW: f64 = 70.0;

/// How far down the canvas can be seen, which an on-screen keyboard makes less than its height.
fn visible_height() -> Option<f64> {
    let viewport = gloo::utils::window().visual_viewport()?;
    Some(
        viewport.offset_top() + viewport.height()
            - Element::from(browser::find(CANVAS)?).get_bounding_client_rect().top(),
    )
}

/// The field as it is now. Rendering pauses for events, so a component's properties can be a key behind.
fn present(app: &App) -> Option<Field> {
    app.bench().work().editor().field().map(|(field, _)| field.clone())
}

/// Gives a new field its text and the focus. A textarea has the same methods.
fn begin(input: &HtmlInputElement, field: &Field) {
    let set = |name: &str, value: JsValue| _ = js_sys::Reflect::set(input, &name.into(), &value);
    let end = field.text.encode_utf16().count();
    set("value", field.text.as_str().into());
    let _ = input.focus();
    set("selectionStart", if field.appends { end } else { 0 }.into());
    set("selectionEnd", end.into());
}

/// As near a point as keeps all of the field in sight.
fn placed(at: Point, pane: Size, is_prose: bool) -> String {
    let half = if is_prose { 150.0 } else { 110.0 };
    let x = at.x.min(pane.width - half).max(half);
    let y = at.y.min(visible_height().unwrap_or(pane.height).min(pane.height) - BELOW).max(26.0);
    format!("left: {x:.0}px; top: {y:.0}px")
}

/// What a key ends the field with, if it does.
fn ending(event: &KeyboardEvent) -> Option<Editing> {
    // Safari ends a composition just before the Enter that confirms it, which then has this code.
    let is_composing = event.is_composing() || event.key_code() == 229;
    match event.key().as_str() {
        _ if is_composing => None,
        "Enter" if !event.shift_key() && within(event, "button").is_none() => Some(Editing::SubmitField),
        "Escape" => Some(Editing::Cancel),
        _ => None,
    }
}

#[component]
pub(super) fn FieldView(FieldProps { app, lang, field, at, pane }: &FieldProps) -> Html {
    let field = present(app).unwrap_or_else(|| field.clone());
    let node = use_node_ref();
    let redraw = use_force_update();
    use_effect_with(node.clone(), {
        let app = app.clone();
        move |node| {
            if let Some((input, field)) = node.cast().zip(present(&app)) {
                begin(&input, &field);
            }
            let viewport = gloo::utils::window().visual_viewport();
            let listener = viewport
                .map(|viewport| EventListener::new(&viewport, "resize", move |_| redraw.force_update()));
            move || drop(listener)
        }
    });
    let finish = {
        let app = app.clone();
        Callback::from(move |ending: Editing| {
            app.send(ending);
            let is_closed = app.bench().work().editor().field().is_none();
            if is_closed {
                browser::focus(CANVAS);
            }
        })
    };
    let onkeydown = {
        let finish = finish.clone();
        move |event: KeyboardEvent| {
            if let Some(ending) = ending(&event) {
                event.prevent_default();
                finish.emit(ending);
            }
        }
    };
    let onfocusout = {
        let app = app.clone();
        move |event: FocusEvent| {
            let next = event.related_target().map(wasm_bindgen::JsCast::unchecked_into::<Element>);
            if next.is_some_and(|next| next.closest(".in-place").ok().flatten().is_none()) {
                app.send(Editing::LeaveField);
            }
        }
    };
    let set_text = app.on(Editing::TypeInField);
    let oninput = set_text.reform(|event: InputEvent| browser::value(&event));
    let is_expression = matches!(field.what, Typed::Expression(_) | Typed::Claim(_));
    let signs = is_expression.then(|| signs(&expression_signs(*lang), &node, *lang, &set_text));
    let add_epsilon = {
        let sign = lang.empty_word();
        let app = app.clone();
        let node = node.clone();
        let text = field.text.trim().trim_end_matches(',').to_owned();
        move |_| {
            app.send(Editing::TypeInField(if text.is_empty() {
                sign.to_owned()
            } else {
                format!("{text}, {sign}")
            }));
            node.cast::<HtmlInputElement>().map(|input| input.focus());
        }
    };
    let is_label = matches!(field.what, Typed::Label(_));
    let is_prose = !is_label && !matches!(field.what, Typed::Name(_));
    let label = field.what.title(*lang);
    let value = field.text.clone();
    let invalid = field.error.is_some().to_string();
    html! {
        <div class={classes!("in-place", is_prose.then_some("prose"))} style={placed(*at, *pane, is_prose)} {onkeydown} {onfocusout}>
            <div class="row">
                if let Typed::Note(_) = field.what {
                    <textarea ref={node} rows="3" aria-label={label} placeholder={label} {value} {oninput} />
                } else {
                    <input ref={node} type="text" aria-label={label} placeholder={if is_label { lang.empty_word() } else { label }} {value} {oninput}
                        aria-invalid={invalid} autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="done" />
                }
                if is_label { <button class="square math" title={lang.add_epsilon()} onclick={add_epsilon}><i>{ lang.empty_word() }</i></button> }
                <button class="square primary" aria-label={lang.done()} title={lang.done()} onclick={finish.reform(|_| Editing::SubmitField)}>{ "✓" }</button>
            </div>
            if let Some(signs) = signs { <div class="row">{ signs }</div> }
            if let Some(error) = &field.error { <p class="complaint" role="alert">{ rich(error) }</p> }
        </div>
    }
}
