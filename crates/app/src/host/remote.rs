//! A Web Worker that runs this same program, and the messages to and from it.

use crate::browser;
use finita_workbench::{Reply, Request};
use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Event, MessageEvent, Worker};
use yew::Callback;

/// Dropping it ends the worker, however busy that is.
pub(super) struct Remote {
    worker: Worker,
    _listeners: [EventListener; 2],
}

impl Remote {
    /// Where the browser allows no worker, the one reply is a failure.
    pub(super) fn start(inbox: Callback<Reply>) -> Option<Self> {
        let Some(worker) = spawn() else {
            wasm_bindgen_futures::spawn_local(async move { inbox.emit(Reply::Failed) });
            return None;
        };
        let _listeners = ["message", "error"].map(|name| {
            let inbox = inbox.clone();
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&worker, name, options, move |event| {
                // Or the page would take the worker's failure for its own.
                event.prevent_default();
                inbox.emit(read(event).unwrap_or(Reply::Failed));
            })
        });
        Some(Self { worker, _listeners })
    }

    pub(super) fn post(&self, request: &Request) {
        if let Ok(message) = serde_wasm_bindgen::to_value(request) {
            let _ = self.worker.post_message(&message);
        }
    }
}

/// A worker that has been handed the module that the page has already compiled.
fn spawn() -> Option<Worker> {
    let glue =
        js_sys::Reflect::get(browser::find("link[rel=modulepreload]")?.as_ref(), &"href".into()).ok()?;
    let worker = Worker::new(&browser::find("meta[name=worker]")?.get_attribute("content")?).ok()?;
    worker.post_message(&js_sys::Array::of2(&glue, &wasm_bindgen::module())).ok()?;
    Some(worker)
}

fn read(event: &Event) -> Option<Reply> {
    serde_wasm_bindgen::from_value(event.dyn_ref::<MessageEvent>()?.data()).ok()
}

impl Drop for Remote {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
