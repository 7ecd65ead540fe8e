//! Small services of the browser. None of them panics when the browser refuses.

use gloo::file::{Blob, ObjectUrl};
use gloo::utils::{document, window};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Event, HtmlAnchorElement, HtmlElement};

pub(crate) fn now() -> f64 {
    js_sys::Date::now()
}

/// As in 2026-12-25, where the person is.
pub(crate) fn today() -> String {
    let date = js_sys::Date::new_0();
    format!("{}-{:02}-{:02}", date.get_full_year(), date.get_month() + 1, date.get_date())
}

/// Calls a method that not every browser has, and gives its promise.
pub(crate) fn call(target: &JsValue, method: &str) -> Option<js_sys::Promise> {
    let method: js_sys::Function = js_sys::Reflect::get(target, &method.into()).ok()?.dyn_into().ok()?;
    method.call0(target).ok()?.dyn_into().ok()
}

/// Sends an event to the scripts of www/loader.
pub(crate) fn announce(name: &str) {
    _ = Event::new(name).and_then(|event| window().dispatch_event(&event));
}

pub(crate) fn matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

/// Where full screen is missing or refused, the page fills its window all the same.
pub(crate) fn set_fullscreen(is_on: bool) {
    let (target, method): (JsValue, _) = if is_on {
        (gloo::utils::document_element().into(), "requestFullscreen")
    } else {
        (document().into(), "exitFullscreen")
    };
    if let Some(promise) = call(&target, method) {
        wasm_bindgen_futures::spawn_local(async { _ = JsFuture::from(promise).await });
    }
}

pub(crate) fn languages() -> Vec<String> {
    window().navigator().languages().iter().filter_map(|tag| tag.as_string()).collect()
}

pub(crate) fn is_apple() -> bool {
    window().navigator().user_agent().is_ok_and(|agent| agent.contains("Mac"))
}

pub(crate) fn download(name: &str, content: impl gloo::file::BlobContents) {
    let url = ObjectUrl::from(Blob::new_with_options(content, Some("application/octet-stream")));
    if let Ok(anchor) = document().create_element("a").map(Element::unchecked_into::<HtmlAnchorElement>) {
        anchor.set_href(&url);
        anchor.set_download(name);
        anchor.click();
    }
    gloo::timers::callback::Timeout::new(60_000, move || drop(url)).forget();
}

/// Puts text on the clipboard, and tells whether the browser allowed it. It asks at once, while the
/// person's click still counts as consent.
pub(crate) fn copy(text: &str) -> impl Future<Output = bool> + use<> {
    let clipboard = window().navigator().clipboard();
    let written = JsValue::from(&clipboard).is_object().then(|| JsFuture::from(clipboard.write_text(text)));
    async move {
        match written {
            Some(written) => written.await.is_ok(),
            None => false,
        }
    }
}

pub(crate) fn copy_quietly(text: &str) {
    let copied = copy(text);
    wasm_bindgen_futures::spawn_local(async { _ = copied.await });
}

/// The event's target or its nearest ancestor that fits a selector.
pub(crate) fn within(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// The value of the field that an event came from.
pub(crate) fn value(event: &Event) -> String {
    let value = event.target().and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value.and_then(|value| value.as_string()).unwrap_or_default()
}

pub(crate) fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

pub(crate) fn focus(selector: &str) {
    find(selector).map(|element| element.focus());
}

pub(crate) fn window_size() -> finita_diagram::Size {
    let pixels = |length: Result<wasm_bindgen::JsValue, _>| {
        length.ok().and_then(|length| length.as_f64()).unwrap_or(0.0)
    };
    finita_diagram::Size::new(pixels(window().inner_width()), pixels(window().inner_height()))
}
