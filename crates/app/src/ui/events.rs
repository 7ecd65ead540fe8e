//! Events that belong to the whole page: keys, paste, dropped files, history and other tabs.

use super::draw::{CANVAS, key_of};
use super::files;
use crate::browser::within;
use crate::model::{Dialog, Model, Toggle};
use crate::{address::Place, app::App};
use finita_editor::Command;
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DragEvent, Event, KeyboardEvent};

/// Where keys and pastes are the element's own business.
const TYPING: &str = "input:not([type=range], [type=checkbox]), textarea, dialog, .popup";

pub(super) fn listen(app: &App) -> Vec<EventListener> {
    let on = |name: &'static str, handle: fn(&App, &Event)| {
        let (app, options) = (app.clone(), EventListenerOptions::enable_prevent_default());
        EventListener::new_with_options(&gloo::utils::window(), name, options, move |event| {
            handle(&app, event)
        })
    };
    vec![
        on("popstate", |app, _| app.act(|model| model.visit(&Place::current()))),
        on("storage", |app, _| app.act(Model::storage_changed)),
        on("pagehide", |app, _| app.act(|model| model.work.editor.settle())),
        on("keydown", |app, event| {
            if let Some(event) = event.dyn_ref() {
                key(app, event);
            }
        }),
        on("finita-update", |app, _| app.act(|_| ())),
        on("fullscreenchange", |app, _| {
            if gloo::utils::document().fullscreen_element().is_none() {
                app.act(|model| model.presenting = None);
            }
        }),
        on("paste", paste),
        on("dragover", |_, event| event.prevent_default()),
        on("drop", |app, event| {
            if let Some(files) = event
                .dyn_ref()
                .and_then(DragEvent::data_transfer)
                .and_then(|data| data.files())
                .filter(|files| files.length() > 0)
            {
                event.prevent_default();
                // Many files at once are answers to grade.
                let is_grading = files.length() > 1 || matches!(app.model().dialog, Some(Dialog::Grades(_)));
                if is_grading {
                    app.act(Model::show_grading);
                }
                files::read(app, &files, if is_grading { Model::grade_file } else { Model::open_file });
            }
        }),
    ]
}

fn key(app: &App, event: &KeyboardEvent) {
    let name = event.key();
    // A clicker's keys work wherever the focus is, short of a text that they would scroll or a dialog.
    let is_clicker =
        matches!(name.as_str(), "PageDown" | "PageUp") && within(event, "textarea, dialog").is_none();
    let closes_qr =
        app.model().dialog == Some(Dialog::Qr) && matches!(name.as_str(), "q" | "Q" | "PageDown" | "PageUp");
    if closes_qr {
        return app.act(|model| model.dialog = None);
    }
    let is_taken = within(event, TYPING).is_some()
        || (within(event, CANVAS).is_some() && !name.eq_ignore_ascii_case("p"));
    if event.default_prevented() || event.alt_key() || (is_taken && !is_clicker) {
        return;
    }
    let key = key_of(event, &name);
    let handled = app.act(|model| {
        let toggle =
            Toggle::for_key(&name).filter(|&toggle| toggle == Toggle::Present || model.presenting.is_some());
        match (name.as_str(), Command::for_key(key)) {
            ("?", _) => model.dialog = Some(Dialog::Help),
            (_, Some(command @ (Command::Undo | Command::Redo)))
                if model.view.is_none() || model.is_editing_input =>
            {
                model.command(command)
            }
            _ if key.control => return false,
            ("Escape", _) if model.presenting.is_some() => model.toggle(Toggle::Present),
            _ if toggle.is_some() => model.toggle(toggle.unwrap_or(Toggle::Present)),
            _ if model.shown_player().is_none_or(|player| player.practice.is_some()) => return false,
            ("ArrowRight" | "PageDown", _) => model.step(1),
            ("ArrowLeft" | "PageUp", _) => model.step(-1),
            (" " | "ArrowDown", _) if model.presenting.is_some() && within(event, "button").is_none() => {
                model.step(1)
            }
            ("ArrowUp", _) if model.presenting.is_some() => model.step(-1),
            ("Home", _) => model.play(|player| player.go_to(0)),
            ("End", _) => model.play(|player| player.go_to(usize::MAX)),
            ("Escape", _) => model.play(|player| player.pin(None)),
            _ => return false,
        }
        true
    });
    if handled {
        event.prevent_default();
    }
}

fn paste(app: &App, event: &Event) {
    if within(event, TYPING).is_none() {
        event.prevent_default();
        let data = event.dyn_ref().and_then(ClipboardEvent::clipboard_data);
        app.act(|model| {
            model.paste(&data.and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default())
        });
    }
}
