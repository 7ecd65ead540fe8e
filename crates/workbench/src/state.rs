//! The workbench's state, and what the page reads of it. `actions` has what changes it.

use crate::actions::{Fetched, Petition, Underway};
use crate::library::{Library, Setting};
use crate::{
    Delivery, Desk, Dialog, Effect, Fault, HistoryEntry, Job, Notice, Panel, Place, Player, Presenting,
    Remedy,
};
use crate::{Reader, Room, Screen, Shelved, Snapshot, Speed, Welcome, Work};
use finita_document::{Document, Link};
use finita_lesson::stage::Wishes;
use finita_lesson::{Page, Settings, Subject, View};
use finita_text::{Extent, Lang, Notation, Rich};

/// What the browser tells the workbench as it starts.
#[derive(Clone, Default)]
pub struct Environment {
    pub place: Place,
    /// Where shared links lead: an address with no fragment.
    pub site: String,
    /// `None` where storage is blocked.
    pub storage: Option<Snapshot>,
    /// The person's languages as tags, the preferred one first.
    pub languages: Vec<String>,
    pub reduces_motion: bool,
    /// A guess, until the page has been laid out.
    pub room: Room,
    /// Whether a new version of Finita is waiting already.
    pub has_update: bool,
    /// Random bits, from which ids and practice automata are drawn.
    pub seed: u64,
}

/// What the timer is running for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Tick {
    Animate,
    Seek,
    /// This block of a notebook is made ready.
    Ready(usize),
    /// Some files of a gradebook are marked.
    Mark,
    /// Another step or another speed starts the wait again.
    Play {
        step: usize,
        speed: Speed,
    },
}

/// What the browser has been told, so that it hears of changes only.
#[derive(Default)]
pub(crate) struct Outside {
    pub(crate) place: Place,
    pub(crate) timer: Option<Tick>,
    pub(crate) worker: Option<Job>,
    pub(crate) latest_job: Job,
    /// A stored document's id, and the view that storage has for it.
    pub(crate) view: Option<(String, Option<String>)>,
}

pub struct Workbench {
    pub(crate) lang: Lang,
    /// Whether a link chose the language, so that it stays in the address.
    pub(crate) lang_is_linked: bool,
    pub(crate) library: Library,
    /// That the browser keep the library.
    pub(crate) petition: Petition,
    pub(crate) work: Work,
    pub(crate) screen: Screen,
    /// The notebook that is on screen, or one of whose blocks is on the canvas.
    pub(crate) reader: Option<Reader>,
    /// The width that a live block has in a notebook's page, once that is known.
    pub(crate) block_width: Option<f64>,
    pub(crate) settings: Settings,
    /// The lesson of the current or the latest view.
    pub(crate) player: Option<Player>,
    pub(crate) room: Room,
    pub(crate) wishes: Wishes,
    pub(crate) speed: Speed,
    /// How hard the next automaton to practise on is.
    pub(crate) level: usize,
    /// Whether the editor stands in for a lesson's input.
    pub(crate) is_editing_input: bool,
    pub(crate) panel: Panel,
    pub(crate) dialog: Option<Dialog>,
    pub(crate) notice: Option<Notice>,
    pub(crate) presenting: Option<Presenting>,
    pub(crate) is_first_visit: bool,
    pub(crate) has_update: bool,
    pub(crate) errand: Option<Underway>,
    pub(crate) fetched: Option<Fetched>,
    /// An export that a worker has made for the clipboard, until the browser has taken or refused it.
    pub(crate) late_copy: Option<Delivery>,

    pub(crate) site: String,
    pub(crate) is_embedded: bool,
    pub(crate) reduces_motion: bool,
    random: u64,
    /// When the present message came, and when Tidy began, in milliseconds since 1970.
    pub(crate) now: f64,
    pub(crate) animated_since: f64,

    pub(crate) outside: Outside,
    /// Where the present message's place goes in the history, and its effects so far.
    pub(crate) history_entry: HistoryEntry,
    pub(crate) effects: Vec<Effect>,
}

/// What the page reads.
impl Workbench {
    pub fn lang(&self) -> Lang {
        self.lang
    }

    /// The open document; or an answer's drawing, while that is on the canvas.
    pub fn work(&self) -> &Work {
        self.desk().and_then(Desk::work).unwrap_or(&self.work)
    }

    /// The library's id for the open notebook, or else for the open document.
    pub fn open_id(&self) -> &str {
        self.reader.as_ref().map_or(self.work.id(), |reader| &reader.id)
    }

    /// The title of the notebook on screen, or else of the open document.
    pub fn page_title(&self) -> String {
        self.reader().map_or_else(|| self.title().to_owned(), |reader| reader.title(self.lang))
    }

    /// The open document's title, or what stands for it.
    pub fn title(&self) -> &str {
        Some(self.work.document().title.as_str())
            .filter(|title| !title.is_empty())
            .unwrap_or(self.lang.untitled())
    }

    pub fn screen(&self) -> Screen {
        self.screen
    }

    pub fn settings(&self) -> &Settings {
        &self.settings
    }

    /// The player, if a lesson is on screen.
    pub fn player(&self) -> Option<&Player> {
        self.player.as_ref().filter(|_| self.screen != Screen::Drawing)
    }

    pub fn room(&self) -> Room {
        self.room
    }

    pub fn speed(&self) -> Speed {
        self.speed
    }

    /// How hard the next automaton to practise on is.
    pub fn level(&self) -> usize {
        self.level
    }

    /// Whether the editor stands in for a lesson's input.
    pub fn is_editing_input(&self) -> bool {
        self.is_editing_input
    }

    pub fn panel(&self) -> Panel {
        self.panel
    }

    pub fn dialog(&self) -> Option<&Dialog> {
        self.dialog.as_ref()
    }

    pub fn notice(&self) -> Option<&Notice> {
        self.notice.as_ref()
    }

    pub fn presenting(&self) -> Option<Presenting> {
        self.presenting
    }

    pub fn has_contrast(&self) -> bool {
        self.library.setting(Setting::Contrast).is_some()
    }

    pub fn is_embedded(&self) -> bool {
        self.is_embedded
    }

    /// Where to say what to do with the chessboard, on a first visit.
    pub fn welcome(&self) -> Option<Welcome> {
        let player = self.player().filter(|player| self.is_first_visit && player.view() == View::SUBSETS)?;
        if player.page() != Page::Steps || player.practice().is_some() || self.presenting.is_some() {
            None
        } else if self.room.is_small() {
            (player.step() == 0 && !self.is_editing_input).then_some(Welcome::OverExplanation)
        } else {
            Some(Welcome::Above)
        }
    }

    /// Whether to offer a new version of Finita.
    pub fn offers_update(&self) -> bool {
        self.has_update && !self.is_embedded
    }

    /// Why some work is not saved, if any is not.
    pub fn storage_fault(&self) -> Option<Fault> {
        self.library.fault()
    }

    /// The library's documents, the most recently changed first.
    pub fn shelf(&self) -> Vec<Shelved> {
        self.library.shelf(self.lang)
    }
}

impl Workbench {
    /// A workbench with an empty drawing, which has not looked at the address yet.
    pub(crate) fn blank(environment: Environment, now: f64) -> Self {
        // A page that is embedded in another leaves the browser's storage alone.
        let is_embedded = Link::parse(&environment.place.fragment).get("embed").is_some();
        let library = Library::new(environment.storage.filter(|_| !is_embedded));
        let tags = library
            .setting(Setting::Language)
            .into_iter()
            .chain(environment.languages.iter().map(String::as_str));
        let lang = tags.filter_map(Lang::from_tag).next().unwrap_or_default();
        let notation = library.setting(Setting::Notation).and_then(|link| Notation::of(&Link::parse(link)));
        let lang = lang.with(notation.unwrap_or_default());
        let mut bench = Self {
            lang,
            lang_is_linked: false,
            library,
            petition: Petition::Unmade,
            work: Work::new(String::new(), Document::default(), lang),
            screen: Screen::Drawing,
            reader: None,
            block_width: None,
            settings: Settings::default(),
            player: None,
            room: environment.room,
            wishes: Wishes::default(),
            speed: Speed::Normal,
            level: 2,
            is_editing_input: false,
            panel: Panel::Text,
            dialog: None,
            notice: None,
            presenting: None,
            is_first_visit: false,
            has_update: environment.has_update,
            errand: None,
            fetched: None,
            late_copy: None,
            site: environment.site,
            is_embedded,
            reduces_motion: environment.reduces_motion,
            random: environment.seed,
            now,
            animated_since: now,
            outside: Outside::default(),
            history_entry: HistoryEntry::Same,
            effects: Vec::new(),
        };
        bench.work = bench.new_work(Document::default());
        bench
    }

    /// A random number below a bound, by Knuth's linear congruential generator.
    pub(crate) fn random_below(&mut self, bound: u32) -> u32 {
        self.random =
            self.random.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.random >> 32) as u32 % bound
    }

    pub(crate) fn new_id(&mut self) -> String {
        format!("{:x}-{:06x}", self.now as u64, self.random_below(1 << 24))
    }

    pub(crate) fn new_work(&mut self, document: Document) -> Work {
        Work::new(self.new_id(), document, self.lang)
    }

    pub(crate) fn subject(&self) -> Subject {
        if let Some(live) = self.reader().and_then(Reader::block).and_then(|block| block.live()) {
            return Subject { settings: self.settings.clone(), ..live.subject(self.lang) };
        }
        Subject {
            document: self.work.document().clone(),
            scene: self.work.editor.scene().clone(),
            settings: self.settings.clone(),
            lang: self.lang,
            extent: Extent::Screen,
            situation: self.work.trail.situation(self.work.document()),
        }
    }

    /// Whether the canvas is on screen.
    pub(crate) fn is_drawing(&self) -> bool {
        self.screen == Screen::Drawing
            || self.is_editing_input
            || self.desk().is_some_and(|desk| desk.work().is_some())
    }

    /// Does something with the player, if a lesson is on screen.
    pub(crate) fn play<T: Default>(&mut self, action: impl FnOnce(&mut Player) -> T) -> T {
        self.player.as_mut().filter(|_| self.screen != Screen::Drawing).map(action).unwrap_or_default()
    }

    pub(crate) fn fail(&mut self, text: impl Into<Rich>) {
        self.notice = Some(Notice { is_error: true, text: text.into(), remedy: None });
    }

    pub(crate) fn tell(&mut self, text: impl Into<Rich>, remedy: Option<Remedy>) {
        self.notice = Some(Notice { is_error: false, text: text.into(), remedy });
    }

    /// Takes the notice away, unless it offers something that could not be had again.
    pub(crate) fn drop_passing_notice(&mut self) {
        self.notice.take_if(|notice| matches!(notice.remedy, None | Some(Remedy::OpenNotebook(_))));
    }
}
