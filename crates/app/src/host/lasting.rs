//! Asking the browser to keep its storage, and installing Finita, which www/loader/installing.js makes possible.

use crate::browser;
use finita_workbench::{Happening, Installing, Lasting};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document_element, window};
use js_sys::{Promise, Reflect};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use yew::Callback;

/// In milliseconds. Firefox asks the person, who may never answer.
const PATIENCE: u32 = 20_000;

/// Asks now, and again whenever installing becomes possible or has happened.
pub(super) fn ask(inbox: &Callback<Happening>) -> [EventListener; 2] {
    ask_once(inbox.clone());
    ["finita-installable", "appinstalled"].map(|name| {
        let inbox = inbox.clone();
        EventListener::new(&window(), name, move |_| ask_once(inbox.clone()))
    })
}

fn ask_once(inbox: Callback<Happening>) {
    let report = inbox.reform(|is_granted: bool| {
        Happening::Lasting(if is_granted { Lasting::Promised } else { Lasting::AtRisk(installing()) })
    });
    wasm_bindgen_futures::spawn_local(async move {
        let unanswered = report.clone();
        let _waiting = Timeout::new(PATIENCE, move || unanswered.emit(false));
        let answer = match persist() {
            Some(promise) => JsFuture::from(promise).await.ok(),
            None => None,
        };
        report.emit(answer == Some(JsValue::TRUE));
    });
}

/// There is no `navigator.storage` without HTTPS.
fn persist() -> Option<Promise> {
    browser::call(&Reflect::get(&window().navigator(), &"storage".into()).ok()?, "persist")
}

fn installing() -> Option<Installing> {
    match document_element().get_attribute("data-install")?.as_str() {
        "prompt" => Some(Installing::ByPrompt),
        "share" => Some(Installing::ByHand),
        _ => None,
    }
}
