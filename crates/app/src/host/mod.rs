//! The browser's side of the workbench: it carries out effects, and reports what happens. It decides nothing.

mod address;
mod delivery;
mod fetch;
mod lasting;
mod picture;
mod remote;
mod reports;
mod storage;

pub(crate) use fetch::fonts;
pub(crate) use reports::environment;

use crate::browser;
use address::AddressBar;
use finita_text::Rich;
use finita_workbench::{Effect, Happening, Receipt, Reply, Thread};
use gloo::{events::EventListener, timers::callback::Timeout};
use remote::Remote;
use std::collections::BTreeMap;
use storage::LocalStorage;
use yew::Callback;

/// What effects have for whoever sent the message.
#[derive(Default)]
pub(crate) struct Response {
    pub(crate) is_key_taken: bool,
    pub(crate) refusal: Option<Rich>,
    /// The workbench must have these before any other message.
    pub(crate) receipts: Option<Vec<Receipt>>,
}

pub(crate) struct Host {
    /// Takes what happens later. It is never called while effects are being carried out.
    inbox: Callback<Happening>,
    storage: LocalStorage,
    address: AddressBar,
    timer: Option<Timeout>,
    workers: BTreeMap<Thread, Remote>,
    listeners: Vec<EventListener>,
}

impl Host {
    pub(crate) fn new(inbox: Callback<Happening>) -> Self {
        let address = AddressBar::default();
        let listeners = reports::listen(&inbox, &address);
        Self {
            inbox,
            storage: LocalStorage::open(),
            address,
            timer: None,
            workers: BTreeMap::new(),
            listeners,
        }
    }

    pub(crate) fn carry_out(&mut self, effects: Vec<Effect>, response: &mut Response) {
        for effect in effects {
            match effect {
                Effect::Store(writes) => {
                    response.receipts =
                        Some(writes.iter().map(|write| write.carry_out(&mut self.storage)).collect());
                }
                Effect::Remember(preference) => preference.carry_out(&mut self.storage),
                Effect::AskToKeep => self.listeners.extend(lasting::ask(&self.inbox)),
                Effect::Install => browser::announce("finita-install"),
                Effect::Address(place, entry) => self.address.show(place, entry),
                Effect::SetTimer(milliseconds) => {
                    let inbox = self.inbox.clone();
                    self.timer = Some(Timeout::new(milliseconds, move || inbox.emit(Happening::Timer)));
                }
                Effect::ClearTimer => self.timer = None,
                Effect::StartWorker(thread, job) => {
                    self.workers.remove(&thread);
                    let inbox = self.inbox.reform(move |reply| Happening::Worker(job, reply));
                    let worker = Remote::start(if thread == Thread::Errand { later(inbox) } else { inbox });
                    self.workers.extend(worker.map(|worker| (thread, worker)));
                }
                Effect::Post(thread, request) => {
                    self.workers.get(&thread).into_iter().for_each(|worker| worker.post(&request));
                }
                Effect::StopWorker(thread) => _ = self.workers.remove(&thread),
                Effect::Copy(text) => browser::copy_quietly(&text),
                Effect::Download(file) => browser::download(&file.name, file.text.as_str()),
                Effect::DownloadBytes { name, bytes } => browser::download(&name, bytes.as_slice()),
                Effect::Deliver(delivery) => delivery::hand_over(delivery, self.inbox.clone()),
                Effect::Fetch(path) => fetch::text(path, self.inbox.clone()),
                Effect::Fullscreen(is_on) => browser::set_fullscreen(is_on),
                Effect::KeyTaken => response.is_key_taken = true,
                Effect::Refused(cause) => response.refusal = Some(cause),
            }
        }
    }
}

/// Passes each reply on in a task of its own, since merely receiving a large one takes tens of milliseconds.
fn later(inbox: Callback<Reply>) -> Callback<Reply> {
    Callback::from(move |reply| {
        let inbox = inbox.clone();
        Timeout::new(0, move || inbox.emit(reply)).forget();
    })
}
