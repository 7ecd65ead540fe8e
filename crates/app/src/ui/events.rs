//! What a person does to the whole page: keys, pasting, and dropping files.

use super::{dropped::Dropped, files, gradebook, keys};
use crate::app::App;
use finita_workbench::{Dialog, DialogKind, Focus, Grading, Marking, Opening, PageMessage};
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Event, KeyboardEvent};

pub(super) fn listen(app: &App) -> Vec<EventListener> {
    let on = |name: &'static str, handle: fn(&App, &Event)| {
        let app = app.clone();
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&gloo::utils::window(), name, options, move |event| {
            handle(&app, event)
        })
    };
    vec![
        on("keydown", key),
        on("paste", paste),
        on("dragover", |_, event| event.prevent_default()),
        on("drop", drop_files),
    ]
}

fn key(app: &App, event: &Event) {
    let free = event.dyn_ref::<KeyboardEvent>().filter(|key| !key.default_prevented() && !key.alt_key());
    if free.is_some_and(|key| app.press(PageMessage::Key(keys::press_of(key), keys::focus_of(event)))) {
        event.prevent_default();
    }
}

fn paste(app: &App, event: &Event) {
    if !matches!(keys::focus_of(event), Focus::Field | Focus::Sheet) {
        event.prevent_default();
        let data = event.dyn_ref().and_then(ClipboardEvent::clipboard_data);
        app.send(Opening::Paste(data.and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default()));
    }
}

fn drop_files(app: &App, event: &Event) {
    let data = event.dyn_ref().and_then(DragEvent::data_transfer);
    let Some(dropped) = data.as_ref().and_then(Dropped::of) else { return };
    event.prevent_default();
    let has_folder = matches!(dropped, Dropped::Entries(_));
    let has_questions = app.bench().reader().is_some_and(|own| own.notebook().questions().next().is_some());
    if has_folder && has_questions && app.bench().gradebook().is_none() {
        app.send(Grading::Open);
    }
    if app.bench().gradebook().is_some() {
        return gradebook::take(app, dropped.files());
    }
    // Many files at once are answers to grade, or else those that a notebook wants.
    let is_one = matches!(&dropped, Dropped::Files(files) if files.len() == 1);
    let are_answers = !is_one && app.bench().reader().is_none();
    let is_grading = are_answers || matches!(app.bench().dialog(), Some(Dialog::Grades(_)));
    if is_grading {
        app.send(PageMessage::OpenDialog(DialogKind::Grades));
        files::read(dropped.files(), app.on(Marking::Grade));
    } else {
        files::read(dropped.files(), app.on(Opening::File));
    }
}
