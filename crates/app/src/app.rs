//! The handle through which components act on the model, and the clocks that run it.

use crate::address::{AddressBar, PAUSE};
use crate::model::{Model, Tick};
use crate::rescue;
use gloo::timers::callback::Timeout;
use std::cell::{Ref, RefCell};
use std::rc::Rc;
use yew::Callback;

#[derive(Clone)]
pub(crate) struct App(Rc<Shared>);

struct Shared {
    model: RefCell<Model>,
    redraw: Callback<()>,
    address: RefCell<(AddressBar, Option<Timeout>)>,
    clock: RefCell<Option<(Tick, Timeout)>>,
}

/// There is one app. A component that must follow the model takes what it shows as further properties.
impl PartialEq for App {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl App {
    pub(crate) fn new(redraw: Callback<()>) -> Self {
        let (address, clock) = Default::default();
        let app = Self(Rc::new(Shared { model: Model::new().into(), redraw, address, clock }));
        crate::worker::on_reply(app.on(Model::receive));
        app.follow();
        app
    }

    pub(crate) fn model(&self) -> Ref<'_, Model> {
        self.0.model.borrow()
    }

    /// Changes the model, then brings storage, the address bar and the screen up to date.
    pub(crate) fn act<T: Default>(&self, action: impl FnOnce(&mut Model) -> T) -> T {
        // An event that an action itself sets off, such as a blur, is no second action.
        let Ok(mut model) = self.0.model.try_borrow_mut() else { return T::default() };
        if rescue::has_failed() {
            return T::default();
        }
        let result = action(&mut model);
        model.catch_up();
        drop(model);
        self.follow();
        self.0.redraw.emit(());
        result
    }

    /// A callback that acts with its event.
    pub(crate) fn on<E: 'static>(&self, action: impl Fn(&mut Model, E) + 'static) -> Callback<E> {
        let app = self.clone();
        Callback::from(move |event| app.act(|model| action(model, event)))
    }

    /// A callback that acts whatever its event is.
    pub(crate) fn does<E: 'static>(&self, action: impl Fn(&mut Model) + 'static) -> Callback<E> {
        self.on(move |model, _| action(model))
    }

    fn follow(&self) {
        if rescue::has_failed() {
            return;
        }
        let mut model = self.0.model.borrow_mut();
        let mut address = self.0.address.borrow_mut();
        let is_new_entry = std::mem::take(&mut model.is_new_entry);
        if address.0.show(&model.place(), is_new_entry) {
            address.1 = None;
        } else if address.1.is_none() {
            let app = self.clone();
            address.1 = Some(Timeout::new(PAUSE, move || {
                app.0.address.borrow_mut().1 = None;
                app.follow();
            }));
        }

        let (tick, mut clock) = (model.next_tick(), self.0.clock.borrow_mut());
        if tick != clock.as_ref().map(|clock| clock.0) {
            let app = self.clone();
            *clock = tick.map(|tick| {
                let ring = move || {
                    app.0.clock.take();
                    app.act(|model| model.tick(tick));
                };
                (tick, Timeout::new(tick.delay(), ring))
            });
        }
    }
}
