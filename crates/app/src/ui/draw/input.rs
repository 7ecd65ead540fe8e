//! A browser's events on the canvas, as the editor's.

use crate::ui::hooks::{locate, use_active_listener, wheel_zoom};
use crate::ui::keys::{CANVAS, press_of};
use crate::{app::App, browser};
use finita_diagram::Vec2;
use finita_editor::{Command, Event as Input, Pointer};
use finita_workbench::Editing;
use gloo::timers::callback::Timeout;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// In milliseconds.
const LONG_PRESS: u32 = 500;
/// In pixels, for a wheel that counts lines.
const LINE: f64 = 20.0;

/// The canvas's element, and what it remembers between events.
pub(super) struct Listener {
    app: App,
    pub(super) node: NodeRef,
    is_space_down: Cell<bool>,
    long_press: RefCell<Option<Timeout>>,
}

#[hook]
pub(super) fn use_listener(app: &App) -> Rc<Listener> {
    let node = use_node_ref();
    let listener = use_memo(app.clone(), |app| Listener {
        app: app.clone(),
        node: node.clone(),
        is_space_down: Cell::new(false),
        long_press: RefCell::new(None),
    });
    use_active_listener(&node, "wheel", {
        let listener = listener.clone();
        move |event| listener.wheel(event.unchecked_ref())
    });
    // The click that a browser makes up after a tap would take the focus from a field that the tap opened.
    use_active_listener(&node, "touchend", |event| {
        if event.cancelable() {
            event.prevent_default();
        }
    });
    listener
}

impl Listener {
    pub(super) fn on<E: 'static>(self: &Rc<Self>, handle: fn(&Self, &E)) -> Callback<E> {
        let listener = self.clone();
        Callback::from(move |event| handle(&listener, &event))
    }

    pub(super) fn send(&self, input: Input) {
        self.app.send(Editing::Pointer(input));
    }

    pub(super) fn pointer(&self, event: &PointerEvent) -> Pointer {
        Pointer {
            id: event.pointer_id(),
            at: locate(&self.node, event),
            is_coarse: event.pointer_type() != "mouse",
            adds: event.shift_key() || event.meta_key(),
            is_free: event.alt_key(),
            pans: event.button() == 1 || self.is_space_down.get(),
            milliseconds: event.time_stamp(),
        }
    }

    pub(super) fn press(&self, event: &PointerEvent) {
        if event.button() > 1 {
            return;
        }
        event.prevent_default();
        let id = event.pointer_id();
        self.node.cast::<Element>().map(|canvas| canvas.set_pointer_capture(id));
        let hold = self.app.sends(Editing::Pointer(Input::Hold(id)));
        self.long_press.replace(Some(Timeout::new(LONG_PRESS, move || hold.emit(()))));
        self.send(Input::Press(self.pointer(event)));
        let has_field = self.app.bench().work().editor().field().is_some();
        if !has_field {
            browser::focus(CANVAS);
        }
    }

    pub(super) fn open_menu(&self, event: &MouseEvent) {
        event.prevent_default();
        if event.button() == 2 || event.ctrl_key() {
            self.send(Input::Menu(locate(&self.node, event)));
        }
    }

    fn wheel(&self, event: &WheelEvent) {
        event.prevent_default();
        if event.ctrl_key() || event.meta_key() {
            return self.send(Input::Zoom(locate(&self.node, event), wheel_zoom(event)));
        }
        let by =
            Vec2::new(event.delta_x(), event.delta_y()) * if event.delta_mode() == 0 { -1.0 } else { -LINE };
        self.send(Input::Pan(if event.shift_key() && by.x == 0.0 { Vec2::new(by.y, 0.0) } else { by }));
    }

    pub(super) fn key(&self, event: &KeyboardEvent) {
        let press = press_of(event);
        // The browser's own paste event is the one that may read the clipboard.
        let is_for_browser = (press.alt && press.name.chars().count() > 1)
            || Command::for_key(press.key()) == Some(Command::Paste);
        if press.name == " " {
            self.is_space_down.set(true);
            event.prevent_default();
        } else if !is_for_browser && self.app.press(Editing::Key(press)) {
            event.prevent_default();
        }
    }

    pub(super) fn lift_space<E>(&self, _: &E) {
        self.is_space_down.set(false);
    }
}
