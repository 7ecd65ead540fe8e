//! The dialog that is open, and the frame that all have.

use super::export::ExportView;
use super::icons::{self, Icon};
use super::{
    classroom, exercise, found, gallery, gradebook, grading, homework, keys::shortcut, lasting, library,
    notebook, notices,
};
use crate::{app::App, browser};
use finita_editor::Command;
use finita_text::Lang;
use finita_workbench::{Dialog, PageMessage, Workbench};
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

pub(super) fn dialog(app: &App, bench: &Workbench) -> Html {
    let (lang, Some(dialog)) = (bench.lang(), bench.dialog()) else { return Html::default() };
    let (title, body) = match dialog {
        Dialog::Library(shelf) => (lang.library(), library::library(app, bench, shelf)),
        Dialog::Examples(progress) => (lang.examples_and_exercises(), gallery::gallery(app, lang, progress)),
        Dialog::Question(setter) => (lang.form_title(), homework::form(app, lang, setter)),
        Dialog::HandIn => (lang.hand_in(), homework::hand_in(app, bench)),
        Dialog::Review(review) => (lang.book_answer(), gradebook::review(app, bench, review)),
        Dialog::Mistake(mistake) => (lang.mistake_title(), gradebook::mistake(app, bench, mistake)),
        Dialog::Export => (lang.export_title(), html! { <ExportView app={app.clone()} {lang} /> }),
        Dialog::Grades(grades) => (lang.grade_title(), grading::grades(app, bench, grades)),
        Dialog::Exercise(form) => (lang.exercise_set_title(), exercise::form(app, bench, form)),
        Dialog::Found(own) => (lang.found_title(), found::found(app, lang, own)),
        Dialog::Notation => (lang.notation_title(), classroom::notation(app, lang)),
        Dialog::Qr => (lang.qr_code(), classroom::qr(bench)),
        Dialog::Outline => (lang.notebook_outline(), notebook::outline(app, bench)),
        Dialog::AddToNotebook(notebooks) => {
            (lang.notebook_add_title(), notebook::choice(app, lang, notebooks))
        }
        Dialog::Install => (lang.install(), lasting::install_by_hand(app, lang)),
        Dialog::Help => (lang.help(), help(lang)),
    };
    let uses_drawing = matches!(
        dialog,
        Dialog::Export | Dialog::Grades(_) | Dialog::Exercise(_) | Dialog::Qr | Dialog::AddToNotebook(_)
    );
    html! {
        <Modal key={title} {title} {lang} onclose={app.sends(PageMessage::CloseDialog)}>
            { notices::latest(app, bench) }
            if uses_drawing { { notices::faulty_text(app, bench) } }
            { body }
        </Modal>
    }
}

#[derive(Properties, PartialEq)]
struct ModalProps {
    title: &'static str,
    lang: Lang,
    onclose: Callback<Event>,
    children: Html,
}

#[component]
fn Modal(props: &ModalProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let opener = gloo::utils::document().active_element();
        node.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
        move || {
            if let Some(opener) = opener {
                let _ = opener.unchecked_into::<HtmlElement>().focus();
            }
        }
    });
    let close = props.onclose.reform(MouseEvent::into);
    let on_backdrop =
        close.filter_reform(|event: MouseEvent| browser::within(&event, ".sheet").is_none().then_some(event));
    html! {
        <dialog ref={node} aria-label={props.title} onclose={props.onclose.clone()} onclick={move |event| { on_backdrop.emit(event); }}>
            <div class="sheet">
                <div class="sheet-head"><h2>{ props.title }</h2>{ icons::button(Icon::Close, props.lang.close(), close) }</div>
                <div class="sheet-body" tabindex="0" role="group" aria-label={props.title}>{ props.children.clone() }</div>
            </div>
        </dialog>
    }
}

fn help(lang: Lang) -> Html {
    let section = |text: &'static str| {
        let mut lines = text.lines();
        let title = lines.next();
        let line =
            |(how, what): (&'static str, &'static str)| html! { <><dt>{ how }</dt><dd>{ what }</dd></> };
        html! { <section><h3>{ title }</h3><dl>{ for lines.filter_map(|line| line.split_once(": ")).map(line) }</dl></section> }
    };
    let command = |command: Command| {
        Some(html! { <><dt><kbd>{ shortcut(command, lang)? }</kbd></dt><dd>{ command.title(lang) }</dd></> })
    };
    html! {
        <div class="help">
            <div>{ for [lang.help_pointer(), lang.help_touch(), lang.help_player(), lang.help_present()].map(section) }</div>
            <div>
                { section(lang.help_keyboard()) }
                <section><dl class="keys">{ for Command::all().filter_map(command) }</dl></section>
            </div>
        </div>
    }
}
