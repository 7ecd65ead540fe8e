//! What a person does to the whole page: keys, pasting, and dropping files.

use super::{files, gradebook, keys};
use crate::app::App;
use finita_workbench::{Dialog, DialogKind, Focus, Marking, Opening, PageMessage};
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Event, KeyboardEvent};

pub(super) fn listen(app: &App) -> Vec<EventListener> {
    let on = |name: &'static str, handle: fn(&App, &Event)| {
        let (app, options) = (app.clone(), EventListenerOptions::enable_prevent_default());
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
    let dropped = event.dyn_ref().and_then(DragEvent::data_transfer).and_then(|data| data.files());
    let Some(dropped) = dropped.filter(|dropped| dropped.length() > 0) else { return };
    event.prevent_default();
    if app.bench().gradebook().is_some() {
        return gradebook::take(app, &dropped);
    }
    // Many files at once are answers to grade, or else those that a notebook wants.
    let are_answers = dropped.length() > 1 && app.bench().reader().is_none();
    let is_grading = are_answers || matches!(app.bench().dialog(), Some(Dialog::Grades(_)));
    if is_grading {
        app.send(PageMessage::OpenDialog(DialogKind::Grades));
        files::read(&dropped, app.on(Marking::Grade));
    } else {
        files::read(&dropped, app.on(Opening::File));
    }
}
