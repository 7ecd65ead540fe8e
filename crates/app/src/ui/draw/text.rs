use crate::{app::App, browser, ui::markup::rich, ui::widgets::doubt};
use finita_document::{Error, Notice, Remark};
use finita_text::Lang;
use finita_workbench::Editing;
use std::rc::Rc;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub(super) struct TextProps {
    pub(super) app: App,
    pub(super) lang: Lang,
    pub(super) text: Rc<str>,
    pub(super) errors: Rc<[Error]>,
    pub(super) notices: Rc<[Notice]>,
    pub(super) is_other_format: bool,
}

/// In pixels, as in draw.css.
const LINE: usize = 24;
/// Enough line numbers to fill the tallest screen.
const NUMBERED: usize = 100;
/// In bytes. A browser takes a tenth of a second to lay out a field with this much in it.
const LONGEST_SHOWN: usize = 200_000;
const EXAMPLE: &str = "start: q0\naccept: q1\nq0 -> q0: a, b\nq0 -> q1: b";

#[component]
pub(super) fn TextPanel(TextProps { app, lang, text, errors, notices, is_other_format }: &TextProps) -> Html {
    let node = use_node_ref();
    let scrolled = use_state_eq(|| 0);
    // It stays once it has been shown, or a text that grows by a paste would vanish under the hand.
    let is_wanted = use_state_eq(|| false);
    let want = {
        let is_wanted = is_wanted.setter();
        Callback::from(move |()| is_wanted.set(true))
    };
    if text.len() > LONGEST_SHOWN && !*is_wanted && errors.is_empty() {
        return doubt(
            &lang.text_is_long(text.lines().count()),
            Some((lang.text_show_long(), want.reform(|_| ()))),
        );
    }
    let onscroll = {
        let scrolled = scrolled.setter();
        move |event: Event| {
            scrolled.set(event.target_unchecked_into::<Element>().scroll_top().max(0) as usize)
        }
    };
    let lines = (*scrolled / LINE + 1..=text.split('\n').count()).take(NUMBERED);
    let number = |line: usize| html! { <div class={(!is_other_format && errors.iter().any(|error| error.line == line)).then_some("faulty")}>{ line }</div> };
    let complaint = |error: &Error| {
        let node = node.clone();
        let before =
            text.split_inclusive('\n').take(error.line.saturating_sub(1)).map(str::len).sum::<usize>();
        let column: usize =
            text[before..].chars().take(error.column.saturating_sub(1)).map(char::len_utf16).sum();
        let start = (text[..before].encode_utf16().count() + column) as u32;
        let end = start + error.found.encode_utf16().count() as u32;
        let top = error.line.saturating_sub(3) * LINE;
        let onclick = move |_| {
            if let Some(area) = node.cast::<HtmlTextAreaElement>() {
                let _ = area.focus().and_then(|()| area.set_selection_range(start, end));
                area.set_scroll_top(top as i32);
            }
        };
        html! { <button class="quiet" {onclick}><span>{ rich(&lang.error(error)) }</span></button> }
    };
    let told = |notice: &Notice| {
        let has_other =
            notice.remark == Remark::Doubtful && notice.meanings().iter().any(|meaning| !meaning.is_empty());
        doubt(
            &lang.notice(notice),
            has_other.then(|| (lang.reread_loosely(), app.sends(Editing::LoosenText))),
        )
    };
    html! {
        <>
            <div class="source">
                <div class="gutter" aria-hidden="true" style={format!("top: -{}px", *scrolled % LINE)}>{ for lines.map(number) }</div>
                <textarea ref={node.clone()} aria-label={lang.as_text()} value={AttrValue::Rc(text.clone())} placeholder={EXAMPLE} wrap="off"
                    spellcheck="false" autocapitalize="off" autocomplete="off" aria-invalid={(!errors.is_empty()).to_string()} {onscroll}
                    oninput={app.on(|event: InputEvent| Editing::TypeText(browser::value(&event)))}
                    onfocus={want.reform(|_| ())} onchange={app.sends(Editing::LeaveText)} />
            </div>
            <>{ for notices.iter().map(told) }</>
            if !errors.is_empty() {
                if *is_other_format {
                    { doubt(&lang.text_other_format().into(), Some((lang.text_open_other(), app.sends(Editing::OpenText)))) }
                } else {
                    <div class="complaints" role="alert">{ for errors.iter().take(3).map(complaint) }</div>
                }
                <div class="row">
                    <span class="muted gap">{ lang.drawing_waits() }</span>
                    <button class="small" onclick={app.sends(Editing::DiscardText)}>{ lang.discard_text() }</button>
                </div>
            }
        </>
    }
}
