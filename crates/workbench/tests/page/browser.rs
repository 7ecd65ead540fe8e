//! A browser: storage that can fill, and tabs with a history, a timer and a worker. Nothing happens in it until a test
//! says so, which is how things come late.

use finita_core::Budget;
use finita_workbench::*;
use serde::{Serialize, de::DeserializeOwned};
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, VecDeque};
use std::rc::Rc;

pub(crate) const SITE: &str = "https://finita.example/";
/// A timer of more milliseconds than this is Play's.
const PROMPT: u32 = 100;

#[derive(Default)]
pub(crate) struct Storage {
    pub(crate) items: BTreeMap<String, String>,
    /// How many bytes its values may have together.
    quota: Option<usize>,
    /// What a tab in another process could have seen after each key that was removed.
    pub(crate) after_removals: Vec<Snapshot>,
}

impl Storage {
    fn size(&self) -> usize {
        self.items.values().map(String::len).sum()
    }
}

impl Store for Storage {
    fn keys(&self) -> Vec<String> {
        self.items.keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.items.get(key).cloned()
    }

    fn set(&mut self, key: &str, value: &str) -> Result<(), Full> {
        let others = self.size() - self.items.get(key).map_or(0, String::len);
        if self.quota.is_some_and(|quota| others + value.len() > quota) {
            return Err(Full);
        }
        self.items.insert(key.to_owned(), value.to_owned());
        Ok(())
    }

    fn remove(&mut self, key: &str) {
        if self.items.remove(key).is_some() {
            self.after_removals.push(Snapshot::of(self));
        }
    }
}

#[derive(Clone, Default)]
pub(crate) struct Browser {
    pub(crate) storage: Rc<RefCell<Storage>>,
    pub(crate) clock: Rc<Cell<f64>>,
    pub(crate) language: String,
    pub(crate) forbids_workers: bool,
    pub(crate) blocks_storage: bool,
    /// Whether an errand waits for [`Tab::run_errand`]. Otherwise it is over before anything else happens.
    pub(crate) delays_errands: bool,
}

impl Browser {
    /// Leaves room for this many more bytes, or with `None` for any number.
    pub(crate) fn leave_room(&self, room: Option<usize>) {
        let mut storage = self.storage.borrow_mut();
        storage.quota = room.map(|room| storage.size() + room);
    }

    pub(crate) fn stored_documents(&self) -> Vec<String> {
        self.stored("finita:doc:")
    }

    pub(crate) fn stored_notebooks(&self) -> Vec<String> {
        self.stored("finita:notebook:")
    }

    /// The values of the keys that begin so.
    pub(crate) fn stored(&self, prefix: &str) -> Vec<String> {
        let storage = self.storage.borrow();
        storage.items.iter().filter(|item| item.0.starts_with(prefix)).map(|item| item.1.clone()).collect()
    }

    pub(crate) fn open(&self, address: &str) -> Tab {
        let place = Place { fragment: address.trim_start_matches(SITE).to_owned(), state: None };
        self.load(vec![place], 0)
    }

    fn snapshot(&self) -> Option<Snapshot> {
        (!self.blocks_storage).then(|| Snapshot::of(&*self.storage.borrow()))
    }

    fn after(&self, milliseconds: u32) -> f64 {
        self.clock.set(self.clock.get() + f64::from(milliseconds));
        self.clock.get()
    }

    fn load(&self, history: Vec<Place>, entry: usize) -> Tab {
        let now = self.after(1);
        let environment = Environment {
            place: history[entry].clone(),
            site: SITE.to_owned(),
            storage: self.snapshot(),
            languages: vec![self.language.clone()],
            seed: now as u64,
            ..Environment::default()
        };
        let (bench, effects) = Workbench::start(environment, now);
        let mut tab = Tab {
            bench,
            browser: self.clone(),
            history,
            entry,
            timer: None,
            worker: None,
            errand: None,
            mail: VecDeque::new(),
            fetches: VecDeque::new(),
            measured: None,
            downloads: Vec::new(),
            clipboard: String::new(),
            petitions: 0,
        };
        tab.carry_out(effects);
        tab
    }
}

struct Worker {
    job: Job,
    server: Server,
    requests: VecDeque<Request>,
}

/// A message as the other thread gets it.
fn posted<T: Serialize + DeserializeOwned>(message: &T) -> T {
    serde_json::from_str(&serde_json::to_string(message).unwrap()).unwrap()
}

pub(crate) struct Tab {
    pub(crate) bench: Workbench,
    pub(crate) browser: Browser,
    pub(crate) history: Vec<Place>,
    entry: usize,
    timer: Option<u32>,
    worker: Option<Worker>,
    /// The errand's worker, and its request once that has come.
    errand: Option<(Job, Option<Request>)>,
    /// Replies on their way. They outlive their worker.
    mail: VecDeque<(Job, Reply)>,
    /// Files of the site that have been asked for.
    fetches: VecDeque<String>,
    /// The id of the notebook whose page has been measured.
    measured: Option<String>,
    pub(crate) downloads: Vec<TextFile>,
    pub(crate) clipboard: String,
    /// How often the browser has been asked to keep its storage.
    pub(crate) petitions: usize,
}

/// What a person does.
impl Tab {
    pub(crate) fn send(&mut self, message: impl Into<Message>) -> &mut Self {
        let effects = self.bench.update(message.into(), self.browser.after(1));
        self.carry_out(effects);
        self
    }

    pub(crate) fn press(&mut self, name: &str) -> &mut Self {
        self.send(PageMessage::Key(KeyPress { name: name.to_owned(), ..KeyPress::default() }, Focus::Page))
    }

    pub(crate) fn show(&mut self, view: &str) -> &mut Self {
        self.send(PageMessage::Show(finita_lesson::View::named(view).map_or(Screen::Drawing, Screen::Lesson)))
    }

    pub(crate) fn type_text(&mut self, text: &str) -> &mut Self {
        self.send(Editing::TypeText(text.to_owned()))
    }

    /// Back or Forward, if the history goes that far.
    pub(crate) fn travel(&mut self, by: isize) -> &mut Self {
        let Some(entry) = self.entry.checked_add_signed(by).filter(|&entry| entry < self.history.len())
        else {
            return self;
        };
        self.entry = entry;
        self.send(Happening::Visited(self.history[entry].clone()))
    }

    /// Follows a link to this same page.
    pub(crate) fn follow(&mut self, fragment: &str) -> &mut Self {
        let place = Place { fragment: fragment.to_owned(), state: None };
        self.push(place.clone());
        self.send(Happening::Visited(place))
    }

    pub(crate) fn reload(&mut self) -> &mut Self {
        self.send(Happening::Leaving);
        *self = self.browser.load(self.history.clone(), self.entry);
        self
    }
}

/// What happens by itself, sooner or later.
impl Tab {
    pub(crate) fn hear_of_storage(&mut self) -> &mut Self {
        match self.browser.snapshot() {
            Some(snapshot) => self.send(Happening::StorageChanged(snapshot)),
            None => self,
        }
    }

    pub(crate) fn ring_timer(&mut self) -> &mut Self {
        let Some(milliseconds) = self.timer.take() else { return self };
        self.browser.after(milliseconds);
        self.send(Happening::Timer)
    }

    /// Lets the worker take a request and work for a slice, and tells whether it had anything to do.
    pub(crate) fn run_worker(&mut self) -> bool {
        let Some(Worker { job, server, requests }) = &mut self.worker else { return false };
        let had_work = !requests.is_empty() || server.is_busy();
        let answer = requests.pop_front().and_then(|request| server.receive(request));
        let mut slice = 0..2;
        let replies = answer.into_iter().chain(server.work(|| slice.next().is_some()));
        self.mail.extend(replies.map(|reply| (*job, posted(&reply))));
        had_work
    }

    /// Lets the errand's worker start, or else answer; and tells whether there is one.
    pub(crate) fn run_errand(&mut self) -> bool {
        let Some((job, request)) = self.errand.as_mut().map(|(job, request)| (*job, request.take())) else {
            return false;
        };
        let reply = match request {
            Some(request) => posted(&Server::new(Budget::default()).receive(request).unwrap()),
            None if self.browser.forbids_workers => Reply::Failed,
            None => Reply::Ready,
        };
        self.send(Happening::Worker(job, reply));
        true
    }

    pub(crate) fn crash_errand(&mut self) {
        let (job, _) = self.errand.take().expect("an errand");
        self.send(Happening::Worker(job, Reply::Failed));
    }

    pub(crate) fn crash_worker(&mut self) {
        self.mail.extend(self.worker.take().map(|worker| (worker.job, Reply::Failed)));
    }

    /// Hands the oldest reply over, and tells whether there was one.
    pub(crate) fn deliver(&mut self) -> bool {
        self.mail.pop_front().map(|(job, reply)| self.send(Happening::Worker(job, reply))).is_some()
    }

    /// Answers the oldest request for a file of the site, and tells whether there was one.
    pub(crate) fn answer_fetch(&mut self, is_online: bool) -> bool {
        let Some(path) = self.fetches.pop_front() else { return false };
        let text = is_online.then(|| std::fs::read_to_string(format!("../../{path}")).unwrap());
        self.send(Happening::Fetched { path, text });
        true
    }

    /// Lets all happen that is under way, except Play.
    pub(crate) fn settle(&mut self) -> &mut Self {
        for _ in 0..10_000 {
            if self.timer.is_some_and(|milliseconds| milliseconds < PROMPT) {
                self.ring_timer();
            } else if !self.deliver() && !self.run_worker() && !self.run_errand() && !self.answer_fetch(true)
            {
                return self;
            }
        }
        panic!("the page never comes to rest");
    }

    fn push(&mut self, place: Place) {
        self.entry += 1;
        self.history.truncate(self.entry);
        self.history.push(place);
    }

    fn start_worker(&mut self, job: Job) {
        let server = (!self.browser.forbids_workers).then(|| Server::new(Budget::default()));
        self.mail.push_back((job, if server.is_some() { Reply::Ready } else { Reply::Failed }));
        self.worker = server.map(|server| Worker { job, server, requests: VecDeque::new() });
    }

    fn carry_out(&mut self, effects: Vec<Effect>) {
        let (storage, mut receipts) = (self.browser.storage.clone(), Vec::new());
        for effect in effects {
            match effect {
                Effect::Store(writes) => {
                    receipts.extend(writes.iter().map(|write| write.carry_out(&mut *storage.borrow_mut())));
                }
                Effect::Remember(preference) => preference.carry_out(&mut *storage.borrow_mut()),
                Effect::Address(place, HistoryEntry::New) => self.push(place),
                Effect::Address(place, HistoryEntry::Same) => self.history[self.entry] = place,
                Effect::SetTimer(milliseconds) => self.timer = Some(milliseconds),
                Effect::ClearTimer => self.timer = None,
                Effect::StartWorker(Thread::Errand, job) => self.errand = Some((job, None)),
                Effect::Post(Thread::Errand, request) => {
                    self.errand.iter_mut().for_each(|errand| errand.1 = Some(posted(&request)))
                }
                Effect::StopWorker(Thread::Errand) => self.errand = None,
                Effect::StartWorker(Thread::Lesson, job) => self.start_worker(job),
                Effect::Post(Thread::Lesson, request) => {
                    self.worker.iter_mut().for_each(|it| it.requests.push_back(posted(&request)))
                }
                Effect::StopWorker(Thread::Lesson) => self.worker = None,
                Effect::Fetch(path) => self.fetches.push_back(path),
                Effect::Copy(text) => self.clipboard = text,
                Effect::Download(file) | Effect::Deliver(Delivery { file, .. }) => self.downloads.push(file),
                Effect::DownloadBytes { name, .. } => {
                    self.downloads.push(TextFile { name, text: String::new() })
                }
                Effect::AskToKeep => self.petitions += 1,
                Effect::Install | Effect::Fullscreen(_) | Effect::KeyTaken | Effect::Refused(_) => {}
            }
        }
        if !receipts.is_empty() {
            self.send(Happening::Stored(receipts));
        }
        if !self.browser.delays_errands {
            self.run_errand();
        }
        // A notebook's page says how wide it is as soon as it is there.
        let page = self.bench.reader().map(|_| self.bench.open_id().to_owned());
        if std::mem::replace(&mut self.measured, page.clone()) != page && page.is_some() {
            self.send(Notebooks::Resize { window: Room::default().window, width: 990.0 });
        }
    }
}

/// What there is to see.
impl Tab {
    pub(crate) fn player(&self) -> &Player {
        self.bench.player().expect("a lesson is on screen")
    }

    pub(crate) fn reader(&self) -> &Reader {
        self.bench.reader().expect("a notebook is on screen")
    }

    /// The view's name and its step, or the drawing.
    pub(crate) fn whereabouts(&self) -> (&'static str, usize) {
        self.bench.player().map_or(("draw", 0), |player| (player.view().name(), player.step()))
    }

    pub(crate) fn formulas(&self) -> Vec<String> {
        self.player()
            .staging()
            .expect("a frame")
            .telling
            .words
            .formulas
            .iter()
            .map(ToString::to_string)
            .collect()
    }

    pub(crate) fn states(&self) -> Vec<String> {
        self.bench.work().document().states.iter().map(|state| state.name.clone()).collect()
    }

    pub(crate) fn notice(&self) -> String {
        self.bench.notice().map(|notice| notice.text.to_string()).unwrap_or_default()
    }

    pub(crate) fn titles(&self) -> Vec<String> {
        let title = |entry: Shelved| match entry.content {
            Shelving::Automaton(document) => document.title.clone(),
            Shelving::Notebook { title, .. } => title.unwrap_or_default(),
            Shelving::Unreadable => panic!("{} cannot be read", entry.id),
        };
        let mut titles: Vec<String> = self.bench.shelf().into_iter().map(title).collect();
        titles.sort();
        titles
    }

    pub(crate) fn has_worker(&self) -> bool {
        self.worker.is_some()
    }
}
