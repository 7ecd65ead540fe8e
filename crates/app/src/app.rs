//! The handle through which components read the workbench and send it messages.

use crate::host::{self, Host, Response};
use crate::{browser, rescue};
use finita_editor::Edit;
use finita_text::Rich;
use finita_workbench::{Editing, Effect, Happening, Message, Workbench};
use gloo::timers::callback::Timeout;
use std::cell::{Ref, RefCell};
use std::rc::{Rc, Weak};
use yew::Callback;

/// After a reply that took more milliseconds than this to take in, the page gets a turn before it is drawn.
const LONG_UPDATE: f64 = 25.0;

#[derive(Clone)]
pub(crate) struct App {
    shared: Rc<Shared>,
    /// The block of a notebook that its messages come from.
    block: Option<usize>,
}

struct Shared {
    bench: RefCell<Workbench>,
    host: RefCell<Host>,
    redraw: Callback<()>,
}

/// There is one app. A component that must follow the workbench takes what it shows as further properties.
impl PartialEq for App {
    fn eq(&self, other: &Self) -> bool {
        self.block == other.block
    }
}

impl App {
    pub(crate) fn new(redraw: Callback<()>) -> Self {
        let (bench, effects) = Workbench::start(host::environment(), browser::now());
        let shared = Rc::new_cyclic(|shared: &Weak<Shared>| {
            let shared = shared.clone();
            let inbox = Callback::from(move |happening: Happening| {
                if let Some(shared) = shared.upgrade() {
                    Self { shared, block: None }.send(happening);
                }
            });
            Shared { bench: bench.into(), host: Host::new(inbox).into(), redraw }
        });
        let app = Self { shared, block: None };
        app.carry_out(&mut app.shared.bench.borrow_mut(), effects);
        app
    }

    /// The handle for what is inside one of a notebook's live blocks.
    pub(crate) fn within(&self, block: usize) -> Self {
        Self { shared: self.shared.clone(), block: Some(block) }
    }

    pub(crate) fn bench(&self) -> Ref<'_, Workbench> {
        self.shared.bench.borrow()
    }

    pub(crate) fn send(&self, message: impl Into<Message>) {
        self.exchange(message.into());
    }

    /// Sends a key, and tells whether it was taken.
    pub(crate) fn press(&self, message: impl Into<Message>) -> bool {
        self.exchange(message.into()).is_key_taken
    }

    /// Makes an edit from a field, and gives the reason if it is refused.
    pub(crate) fn enter(&self, edit: Edit) -> Option<Rich> {
        self.submit(Editing::Typed(edit))
    }

    /// Sends what a field holds, and gives the reason if it is refused.
    pub(crate) fn submit(&self, message: impl Into<Message>) -> Option<Rich> {
        self.exchange(message.into()).refusal
    }

    /// A callback that makes a message of its event.
    pub(crate) fn on<E, M: Into<Message>>(&self, message: impl Fn(E) -> M + 'static) -> Callback<E> {
        let app = self.clone();
        Callback::from(move |event| app.send(message(event)))
    }

    /// A callback that sends one message, whatever its event is.
    pub(crate) fn sends<E>(&self, message: impl Into<Message> + Clone + 'static) -> Callback<E> {
        self.on(move |_| message.clone())
    }

    fn exchange(&self, message: Message) -> Response {
        // An event that a message itself sets off, such as a blur, is no second message.
        let bench = self.shared.bench.try_borrow_mut().ok().filter(|_| !rescue::has_failed());
        let Some(mut bench) = bench else { return Response::default() };
        let message = match self.block {
            Some(block) => Message::InBlock(block, message.into()),
            None => message,
        };
        let began = browser::now();
        let is_from_worker = matches!(message, Message::Happen(Happening::Worker(..)));
        let effects = bench.update(message, began);
        let response = self.carry_out(&mut bench, effects);
        drop(bench);
        let redraw = self.shared.redraw.clone();
        if is_from_worker && browser::now() - began > LONG_UPDATE {
            Timeout::new(0, move || redraw.emit(())).forget();
        } else {
            redraw.emit(());
        }
        response
    }

    /// Carries out effects, and then those that storage's receipts lead to.
    fn carry_out(&self, bench: &mut Workbench, mut effects: Vec<Effect>) -> Response {
        let mut response = Response::default();
        loop {
            self.shared.host.borrow_mut().carry_out(effects, &mut response);
            rescue::remember(bench);
            let Some(receipts) = response.receipts.take() else { return response };
            effects = bench.update(Happening::Stored(receipts).into(), browser::now());
        }
    }
}
