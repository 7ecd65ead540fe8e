//! The address bar. It follows the page without flooding history: only another document makes a new entry.

use crate::browser::now;
use gloo::utils::window;
use wasm_bindgen::JsValue;

/// Browsers refuse history updates that come too fast: Safari allows 100 in 30 s.
const BURST: f64 = 20.0;
pub(crate) const PAUSE: u32 = 400;

/// A fragment, and the library's id for its document. History keeps the id, so a reload knows one's own work.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Place {
    pub(crate) fragment: String,
    pub(crate) id: Option<String>,
}

impl Place {
    pub(crate) fn current() -> Self {
        let id =
            window().history().and_then(|history| history.state()).ok().and_then(|state| state.as_string());
        Self { fragment: window().location().hash().unwrap_or_default(), id }
    }
}

/// Where shared links lead: the site that a single-file copy names, or else this page.
pub(crate) fn base() -> String {
    let site = crate::browser::find("meta[name=site]").and_then(|meta| meta.get_attribute("content"));
    let address = site.or_else(|| window().location().href().ok()).unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

/// Whether a link opens only on this computer.
pub(crate) fn is_local(link: &str) -> bool {
    link.starts_with("file:")
}

#[derive(Default)]
pub(crate) struct AddressBar {
    /// When the updates so far will have been paid for, at one for each pause.
    paid_at: f64,
}

impl AddressBar {
    /// Shows a place. If it is too soon for that, this is false and the caller tries again.
    pub(crate) fn show(&mut self, place: &Place, is_new_entry: bool) -> bool {
        let current = Place::current();
        if *place == current {
            return true;
        }
        if !is_new_entry && place.id == current.id && self.paid_at > now() + BURST * f64::from(PAUSE) {
            return false;
        }
        self.paid_at = self.paid_at.max(now()) + f64::from(PAUSE);
        let (state, url) =
            (place.id.as_deref().map_or(JsValue::NULL, JsValue::from), Some(place.fragment.as_str()));
        // A page in a sandboxed frame may not use history; it works all the same.
        let _ = window().history().and_then(|history| {
            if is_new_entry {
                history.push_state_with_url(&state, "", url)
            } else {
                history.replace_state_with_url(&state, "", url)
            }
        });
        true
    }
}
