//! The address bar and the history.

use crate::browser::{self, now};
use finita_workbench::{HistoryEntry, Place};
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::JsValue;

/// Browsers refuse history updates that come too fast: Safari allows 100 in 30 s. So after a burst of this
/// many, there is one for each pause of this many milliseconds.
const BURST: f64 = 20.0;
const PAUSE: u32 = 400;
/// In bytes. A longer address takes the browser so long that it gets a task of its own.
const LONG_ADDRESS: usize = 200_000;

pub(super) fn current() -> Place {
    let state = window().history().and_then(|history| history.state()).ok();
    Place {
        fragment: window().location().hash().unwrap_or_default(),
        state: state.and_then(|state| state.as_string()),
    }
}

/// Where shared links lead: the site that a single-file copy names, or else this page.
pub(super) fn site() -> String {
    let site = browser::find("meta[name=site]").and_then(|meta| meta.get_attribute("content"));
    let address = site.or_else(|| window().location().href().ok()).unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

#[derive(Clone, Default)]
pub(super) struct AddressBar(Rc<Pace>);

#[derive(Default)]
struct Pace {
    /// When the updates so far will have been paid for, at one for each pause.
    paid_at: Cell<f64>,
    waiting: RefCell<Option<Waiting>>,
}

/// A place that came too soon, or is too long to show in the task that made it.
struct Waiting {
    place: Place,
    entry: HistoryEntry,
    timer: Timeout,
}

impl AddressBar {
    /// Another step can wait for a moment. A new entry or another owner cannot, since a reload would miss it.
    pub(super) fn show(&self, place: Place, entry: HistoryEntry) {
        let is_too_soon = self.0.paid_at.get() > now() + BURST * f64::from(PAUSE);
        let is_long = place.fragment.len() > LONG_ADDRESS;
        let wait = match entry {
            HistoryEntry::New => {
                self.show_waiting();
                is_long.then_some(0)
            }
            HistoryEntry::Same => {
                (is_long || (is_too_soon && place.state == current().state)).then_some(PAUSE)
            }
        };
        // It overtakes what waits, and has that one's entry and timer.
        let overtaken = self.0.waiting.take();
        let entry = overtaken.as_ref().map_or(entry, |waiting| waiting.entry);
        let Some(wait) = wait else { return self.write(&place, entry) };
        let bar = self.clone();
        let timer =
            overtaken.map_or_else(|| Timeout::new(wait, move || bar.show_waiting()), |waiting| waiting.timer);
        self.0.waiting.replace(Some(Waiting { place, entry, timer }));
    }

    pub(super) fn show_waiting(&self) {
        if let Some(waiting) = self.0.waiting.take() {
            self.write(&waiting.place, waiting.entry);
        }
    }

    /// What waits belongs to an entry that has been left.
    pub(super) fn drop_waiting(&self) {
        self.0.waiting.take();
    }

    fn write(&self, place: &Place, entry: HistoryEntry) {
        self.0.paid_at.set(self.0.paid_at.get().max(now()) + f64::from(PAUSE));
        let state = place.state.as_deref().map_or(JsValue::NULL, JsValue::from);
        let url = Some(place.fragment.as_str());
        // A page in a sandboxed frame may not use history; it works all the same.
        let _ = window().history().and_then(|history| match entry {
            HistoryEntry::New => history.push_state_with_url(&state, "", url),
            HistoryEntry::Same => history.replace_state_with_url(&state, "", url),
        });
    }
}
