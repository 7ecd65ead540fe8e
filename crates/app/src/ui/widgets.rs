//! Menus and fields that several screens use.

use super::{hooks::use_field_value, markup::rich};
use crate::browser::{self, within};
use finita_lesson::Page;
use finita_text::{Lang, Rich};
use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement, Node};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub(super) struct MenuProps {
    pub(super) face: Html,
    #[prop_or_default]
    pub(super) label: Option<AttrValue>,
    /// Classes for the whole: `right` and `up` say where the popup opens.
    #[prop_or_default]
    pub(super) class: Classes,
    #[prop_or_default]
    pub(super) onopen: Callback<()>,
    pub(super) children: Html,
}

/// A button with a popup, which closes on Escape, on a click outside, or when one of its `.item`s is chosen.
#[component]
pub(super) fn Menu(props: &MenuProps) -> Html {
    let open = use_state_eq(|| false);
    let whole = use_node_ref();
    let button = use_node_ref();
    use_effect_with(*open, {
        let (open, whole) = (open.setter(), whole.clone());
        move |&is_open| {
            let close_outside = |name| {
                let (open, whole) = (open.clone(), whole.clone());
                EventListener::new(&gloo::utils::document(), name, move |event| {
                    let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
                    open.set(whole.get().is_some_and(|whole| whole.contains(target.as_ref())));
                })
            };
            let listeners = is_open.then(|| ["pointerdown", "focusin"].map(close_outside));
            move || drop(listeners)
        }
    });
    let close = {
        let (open, button) = (open.setter(), button.clone());
        move || {
            button.cast::<HtmlElement>().map(|button| button.focus());
            open.set(false);
        }
    };
    let toggle = {
        let (open, onopen) = (open.clone(), props.onopen.clone());
        move |_| {
            if !*open {
                onopen.emit(());
            }
            open.set(!*open);
        }
    };
    let onkeydown = {
        let close = close.clone();
        let whole = whole.clone();
        let is_open = *open;
        move |event: KeyboardEvent| match event.key().as_str() {
            "Escape" if is_open => {
                event.prevent_default();
                close();
            }
            _ => {
                if let Some(whole) = whole.cast() {
                    walk_items(&whole, &event);
                }
            }
        }
    };
    let onclick = move |event: MouseEvent| {
        if within(&event, ".item").is_some() {
            close();
        }
    };
    html! {
        <div class={classes!("menu", props.class.clone())} ref={whole} {onkeydown}>
            <button ref={button} aria-expanded={open.to_string()} aria-label={props.label.clone()} title={props.label.clone()} onclick={toggle}>
                { props.face.clone() }
            </button>
            if *open { <div class="popup" {onclick}>{ props.children.clone() }</div> }
        </div>
    }
}

/// Moves the focus through a menu's items with the up and down arrows.
pub(super) fn walk_items(menu: &Element, event: &KeyboardEvent) {
    let step = match event.key().as_str() {
        "ArrowDown" => 1,
        "ArrowUp" => -1,
        _ => return,
    };
    let Ok(list) = menu.query_selector_all(".item") else { return };
    let items: Vec<HtmlElement> = (0..list.length()).filter_map(|i| list.get(i)?.dyn_into().ok()).collect();
    let here = items.iter().position(|item| within(event, ".item").is_some_and(|focused| focused == **item));
    if !items.is_empty() {
        event.prevent_default();
        let _ = items[here.map_or(0, |here| (here + items.len()).saturating_add_signed(step) % items.len())]
            .focus();
    }
}

/// One choice of a menu.
pub(super) fn item(text: impl Into<AttrValue>, onclick: Callback<MouseEvent>) -> Html {
    html! { <button class="item" {onclick}>{ text.into() }</button> }
}

#[derive(Properties, PartialEq)]
pub(super) struct EntryProps {
    pub(super) value: AttrValue,
    pub(super) label: AttrValue,
    #[prop_or_default]
    pub(super) placeholder: AttrValue,
    #[prop_or_default]
    pub(super) class: Classes,
    /// Takes the text, or gives the reason why not.
    pub(super) oncommit: Callback<String, Option<Rich>>,
}

/// A field that commits on Enter or on leaving it. A text that is refused stays, with the reason.
#[component]
pub(super) fn Entry(props: &EntryProps) -> Html {
    let typed = use_state(|| None::<(String, Option<Rich>)>);
    let oninput = {
        let typed = typed.setter();
        move |event: InputEvent| typed.set(Some((browser::value(&event), None)))
    };
    let onchange = {
        let (typed, oncommit) = (typed.setter(), props.oncommit.clone());
        move |event: Event| {
            let text = browser::value(&event);
            typed.set(oncommit.emit(text.clone()).map(|error| (text, Some(error))));
        }
    };
    let onkeydown = {
        let typed = typed.setter();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" && !event.is_composing() {
                typed.set(None);
            }
        }
    };
    let (value, error) = typed
        .as_ref()
        .map_or((props.value.clone(), None), |(text, error)| (text.clone().into(), error.as_ref()));
    html! {
        <span class={classes!("entry", props.class.clone())}>
            <input type="text" size={(value.chars().count() + 1).clamp(3, 30).to_string()} value={&value} aria-label={props.label.clone()}
                placeholder={props.placeholder.clone()} aria-invalid={error.is_some().to_string()}
                autocomplete="off" autocapitalize="off" spellcheck="false" {oninput} {onchange} {onkeydown} />
            if let Some(error) = error { <span class="complaint" role="alert">{ rich(error) }</span> }
        </span>
    }
}

/// A labelled list of values, each with its name.
pub(super) fn select(
    label: &str,
    options: &[(&str, &str)],
    chosen: &str,
    onchoose: Callback<String>,
) -> Html {
    let chosen = options.iter().position(|option| option.0 == chosen).unwrap_or(0);
    let option = |(index, (value, name)): (usize, &(&str, &str))| {
        // The key makes a new element, since `selected` only counts on one that nobody has touched.
        html! { <option key={format!("{value}{}", index == chosen)} value={value.to_string()} selected={index == chosen}>{ *name }</option> }
    };
    html! {
        <label class="select">
            <span>{ label }</span>
            <select aria-label={label.to_owned()} onchange={onchoose.reform(|event: Event| browser::value(&event))}>
                { for options.iter().enumerate().map(option) }
            </select>
        </label>
    }
}

/// The signs of regular expressions that keyboards lack.
pub(super) fn expression_signs(lang: Lang) -> [&'static str; 4] {
    [if lang.notation.signs().union == '∪' { "∪" } else { "|" }, lang.empty_word(), "∅", "Σ"]
}

/// A button for each sign, which types it into a field.
pub(super) fn signs(signs: &[&'static str], field: &NodeRef, lang: Lang, oninput: &Callback<String>) -> Html {
    let button = |sign: &'static str| {
        let (field, oninput) = (field.clone(), oninput.clone());
        let onclick = move |_| {
            if let Some(input) = field.cast::<HtmlInputElement>() {
                let [start, end] =
                    [input.selection_start(), input.selection_end()].map(|at| at.ok().flatten().unwrap_or(0));
                let _ = input.set_range_text_with_start_and_end(sign, start, end);
                let _ = input.set_selection_range(start + 1, start + 1);
                // Taking the focus may draw the page, and that would put the old text back.
                oninput.emit(input.value());
                let _ = input.focus();
            }
        };
        html! { <button type="button" class="quiet square math sign" title={lang.insert_sign(sign).to_string()} {onclick} onmousedown={|event: MouseEvent| event.prevent_default()}>{ sign }</button> }
    };
    signs.iter().copied().map(button).collect()
}

/// How some signs were read, and a button for the other way.
pub(super) fn doubt(text: &Rich, other: Option<(&'static str, Callback<MouseEvent>)>) -> Html {
    html! {
        <div class="doubt" role="status">
            <p>{ rich(text) }</p>
            if let Some((name, onclick)) = other { <button class="small" {onclick}>{ name }</button> }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct ExpressionProps {
    pub(super) lang: Lang,
    pub(super) label: AttrValue,
    pub(super) value: AttrValue,
    pub(super) oninput: Callback<String>,
}

#[component]
pub(super) fn ExpressionField(props: &ExpressionProps) -> Html {
    let node = use_node_ref();
    let typed = use_field_value(&node, &props.value, &props.oninput);
    html! {
        <div class="row expression">
            <input ref={&node} type="text" class="math" aria-label={&props.label} autocomplete="off" autocapitalize="off"
                spellcheck="false" oninput={typed.reform(|event: InputEvent| browser::value(&event))} />
            { signs(&expression_signs(props.lang), &node, props.lang, &typed) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub(super) struct TextFieldProps {
    pub(super) label: AttrValue,
    pub(super) value: AttrValue,
    pub(super) oninput: Callback<String>,
    #[prop_or_default]
    pub(super) placeholder: AttrValue,
    #[prop_or_default]
    pub(super) class: Classes,
    /// With this, it takes several lines.
    #[prop_or_default]
    pub(super) rows: Option<usize>,
}

/// A field under its label, which reports every keystroke.
#[component]
pub(super) fn TextField(props: &TextFieldProps) -> Html {
    let node = use_node_ref();
    let oninput = use_field_value(&node, &props.value, &props.oninput)
        .reform(|event: InputEvent| browser::value(&event));
    html! {
        <label class={classes!("text-field", props.class.clone())}>
            <span>{ &props.label }</span>
            if let Some(rows) = props.rows {
                <textarea ref={node} rows={rows.to_string()} aria-label={&props.label} placeholder={&props.placeholder} spellcheck="false" {oninput} />
            } else {
                <input ref={node} type="text" placeholder={&props.placeholder} autocomplete="off" spellcheck="false" {oninput} />
            }
        </label>
    }
}

/// Definition, Steps and Proof.
pub(super) fn page_switch(lang: Lang, shown: Page, onchoose: &Callback<Page>) -> Html {
    let button = |page: Page| {
        let is_shown = page == shown;
        html! {
            <button aria-current={is_shown.then_some("page")} onclick={(!is_shown).then(|| onchoose.reform(move |_| page))}>
                { page.title(lang) }
            </button>
        }
    };
    html! { <div class="pages" role="group" aria-label={lang.page()}>{ for Page::ALL.map(button) }</div> }
}
