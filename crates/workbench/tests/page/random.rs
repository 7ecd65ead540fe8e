//! Two tabs on one storage, in which anything happens in any order.
//!
//! To follow edits, some moves add a test word that is used nowhere else: a mark. A mark must stay for good, unless
//! a person takes it out of the document that they see. In a notebook, a mark is a paragraph.

use crate::browser::{Browser, Tab};
use crate::moves::{Errand, Move, any_move, links, pick};
use crate::{homework_moves, notebook_moves};
use finita_document::{Document, Test, fa};
use finita_editor::Edit;
use finita_workbench::{
    Answering, Arrival, Editing, Grading, Opening, PageMessage, Player, Playing, Reader, Shelved, Shelving,
    Showing, Toggle, Writing,
};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::BTreeSet;

#[derive(Clone, Debug)]
enum Event {
    Move(Move),
    Mark,
    Timer,
    WorkerRuns,
    WorkerDies,
    ReplyArrives,
    HearsOfStorage,
    /// A file of the site comes, or fails to.
    Fetched(bool),
    /// Storage has room for this many more bytes.
    Room(Option<usize>),
    /// A reload while anything may be under way.
    Interrupt,
    Reopen,
    BackUp,
    /// Restores the latest backup, of either tab.
    Restore,
}

fn event() -> impl Strategy<Value = Event> {
    prop_oneof![
        56 => any_move().prop_map(Event::Move),
        12 => Just(Event::Mark),
        5 => Just(Event::Timer),
        6 => Just(Event::WorkerRuns),
        1 => Just(Event::WorkerDies),
        7 => Just(Event::ReplyArrives),
        5 => Just(Event::HearsOfStorage),
        4 => prop::sample::select(vec![None, None, Some(0), Some(30), Some(400)]).prop_map(Event::Room),
        1 => Just(Event::Interrupt),
        3 => Just(Event::Reopen),
        2 => Just(Event::BackUp),
        2 => Just(Event::Restore),
    ]
}

/// Storage has room here, since a notebook that it has refused cannot be read off the shelf.
fn event_with_notebooks() -> impl Strategy<Value = Event> {
    prop_oneof![
        10 => event().prop_map(|event| if let Event::Room(_) = event { Event::Timer } else { event }),
        10 => notebook_moves::any_move().prop_map(Event::Move),
        2 => Just(Event::Mark),
        1 => prop::bool::weighted(0.8).prop_map(Event::Fetched),
    ]
}

fn event_with_homework() -> impl Strategy<Value = Event> {
    prop_oneof![
        2 => event_with_notebooks(),
        3 => homework_moves::any_move().prop_map(Event::Move),
    ]
}

type Marks = BTreeSet<String>;

fn marks_of(document: &Document) -> Marks {
    document.tests.iter().map(|test| test.word.clone()).filter(|word| word.starts_with("mark")).collect()
}

fn marks_in(notebook: &str) -> Marks {
    notebook
        .split(|sign: char| !sign.is_alphanumeric())
        .filter(|word| word.starts_with("mark"))
        .map(String::from)
        .collect()
}

fn marks_on_screen(tab: &Tab) -> Marks {
    match tab.bench.reader().or(tab.bench.notebook_behind()) {
        Some(reader) => marks_in(&reader.text()),
        None => marks_of(tab.bench.work().document()),
    }
}

fn marks_on_shelf(entry: &Shelved, browser: &Browser) -> Marks {
    match &entry.content {
        Shelving::Automaton(document) => marks_of(document),
        Shelving::Notebook { .. } => {
            marks_in(&browser.stored(&format!("finita:notebook:{}", entry.id)).concat())
        }
        Shelving::Unreadable => panic!("{} cannot be read", entry.id),
    }
}

/// What a tab holds for as long as it lives, while it says that it cannot save.
fn marks_with_warning(tab: &Tab) -> Marks {
    let shelf = tab.bench.storage_fault().map(|_| tab.bench.shelf()).unwrap_or_default();
    shelf.iter().flat_map(|entry| marks_on_shelf(entry, &tab.browser)).collect()
}

struct World {
    browser: Browser,
    tabs: [Tab; 2],
    /// The marks that must not be lost.
    promised: Marks,
    marks_made: usize,
    /// With the marks that it holds.
    backup: Option<(String, Marks)>,
}

impl World {
    fn stored_marks(&self) -> Marks {
        let documents =
            self.browser.stored_documents().into_iter().flat_map(|text| marks_of(&fa::read(&text).unwrap()));
        documents.chain(marks_in(&self.browser.stored_notebooks().join("\n"))).collect()
    }

    fn happen(&mut self, side: usize, event: &Event) {
        let tab = &mut self.tabs[side];
        match event {
            Event::Move(made) => self.make(side, made),
            Event::Mark => self.mark(side),
            Event::Timer => _ = tab.ring_timer(),
            Event::WorkerRuns => _ = tab.run_worker(),
            Event::WorkerDies => tab.crash_worker(),
            Event::ReplyArrives => _ = tab.deliver(),
            Event::HearsOfStorage => _ = tab.hear_of_storage(),
            Event::Fetched(is_online) => _ = tab.answer_fetch(*is_online),
            Event::Room(room) => self.browser.leave_room(*room),
            Event::Interrupt => self.reload(side),
            Event::Reopen => self.check_reopening(side),
            Event::BackUp => {
                let text = tab.back_up();
                let marks = &marks_in(&text.replace("\\n", " ")) & &self.promised;
                self.backup = Some((text, marks));
            }
            Event::Restore => {
                let Some((text, marks)) = &self.backup else { return };
                tab.restore(text);
                self.promised.extend(marks.iter().cloned());
            }
        }
    }

    fn mark(&mut self, side: usize) {
        let tab = &mut self.tabs[side];
        self.marks_made += 1;
        let (word, place) = (format!("mark{}", self.marks_made), tab.bench.work().document().tests.len());
        match tab.bench.reader().map(Reader::arrival) {
            // It is left as it is being typed.
            Some(Arrival::Here) => tab.send(Writing::EditText(0..0)).send(Writing::Type(word.clone())),
            Some(_) => return,
            None => tab.send(Editing::Typed(Edit::Test(place, Test { word: word.clone(), accept: true }))),
        };
        assert!(marks_on_screen(tab).contains(&word));
        self.promised.insert(word);
    }

    fn make(&mut self, side: usize, made: &Move) {
        let tab = &mut self.tabs[side];
        let (before, shelf) = (marks_on_screen(tab), tab.bench.shelf());
        let shelved: Vec<Marks> = shelf.iter().map(|entry| marks_on_shelf(entry, &self.browser)).collect();
        made.make(tab);
        let given_up = match made {
            Move::Edit(_)
            | Move::Append(_)
            | Move::Open(Opening::Reread(_))
            | Move::Write(Writing::Type(_) | Writing::Remove(_) | Writing::Undo | Writing::Redo) => {
                &before - &marks_on_screen(tab)
            }
            Move::Page(PageMessage::Key(press, _)) if press.control => &before - &marks_on_screen(tab),
            Move::Shelf(Errand::Delete, entry) => pick(*entry, &shelved).unwrap_or_default(),
            _ => Marks::new(),
        };
        self.promised = &self.promised - &given_up;
    }

    /// A reload in spite of the warning loses what storage has refused, but for the document on screen.
    fn reload(&mut self, side: usize) {
        let stored = self.stored_marks();
        let tab = &mut self.tabs[side];
        let given_up = &(&marks_with_warning(tab) - &stored) - &marks_on_screen(tab);
        tab.reload();
        self.promised = &self.promised - &given_up;
    }

    fn check_nothing_is_lost(&self) {
        let held: Marks = self.tabs.iter().flat_map(marks_with_warning).chain(self.stored_marks()).collect();
        assert_eq!(&self.promised - &held, Marks::new(), "lost");
    }

    /// The tab's link, in another person's browser, and then its own address show what it shows.
    fn check_reopening(&mut self, side: usize) {
        let tab = &mut self.tabs[side];
        come_to_rest(tab);
        let seen = Seen::in_tab(tab);
        let other = Browser { language: tab.bench.lang().code().to_owned(), ..Browser::default() };
        let shared = Seen::in_tab(other.open(&tab.bench.share_link()).settle()).0;
        if tab.bench.reader().is_some_and(|reader| reader.notebook().is_worksheet())
            && tab.bench.presenting().is_none()
        {
            assert_eq!(shared.1, Some(0), "a worksheet is shared from its top");
        } else {
            assert_eq!(shared, seen.0, "by the link");
        }
        let lang = tab.bench.lang();
        self.reload(side);
        // The other tab may have changed what this browser prefers.
        let tab = self.tabs[side]
            .send(PageMessage::ChooseLanguage(lang))
            .send(PageMessage::ChooseNotation(lang.notation))
            .settle();
        assert_eq!(Seen::in_tab(tab).0, seen.0, "by the address");
        assert!(
            seen.1.is_none() || Seen::in_tab(tab).1 == seen.1,
            "{:?} after {:?}",
            Seen::in_tab(tab).1,
            seen.1
        );
    }
}

/// Ends all that an address does not hold: a gesture, a question to the class, Play and pointing.
fn come_to_rest(tab: &mut Tab) {
    tab.send(Grading::Close).send(Answering::Leave);
    tab.send(Writing::LeaveCanvas).send(Writing::End).send(finita_workbench::Notebooks::Retry).settle();
    tab.send(Editing::Settle).hear_of_storage().settle();
    if tab.bench.presenting().is_some() {
        tab.send(PageMessage::Toggle(Toggle::Present));
    }
    if tab.bench.player().is_some_and(Player::is_running) {
        tab.send(Playing::PlayOrPause);
    }
    tab.send(Playing::LookAt(None)).settle();
}

/// The view, the step and a notebook's block; and the formulas, if there is a frame.
struct Seen(((&'static str, usize), Option<usize>), Option<Vec<String>>);

impl Seen {
    fn in_tab(tab: &Tab) -> Self {
        let showing = tab.bench.player().map(Player::showing);
        assert!(!matches!(showing, Some(Showing::Waiting(_))), "it waits for nothing");
        Self(
            (tab.whereabouts(), tab.bench.reader().map(Reader::at)),
            matches!(showing, Some(Showing::Frame(_))).then(|| tab.formulas()),
        )
    }
}

fn play(link: &str, forbids_workers: bool, shares_document: bool, events: &[(usize, Event)]) {
    let browser = Browser { forbids_workers, ..Browser::default() };
    let tabs = [browser.open(link), browser.open("")];
    let mut world = World { browser, tabs, promised: Marks::new(), marks_made: 0, backup: None };
    if shares_document {
        world.mark(0);
        world.tabs[1] = world.browser.open("");
    }
    let ending = [(0, Event::Reopen), (1, Event::Reopen)];
    for (side, event) in events.iter().chain(&ending) {
        world.happen(*side, event);
        world.check_nothing_is_lost();
    }
    world.browser.leave_room(None);
    world.tabs.iter_mut().for_each(|tab| _ = tab.reload());
    assert!(world.promised.is_subset(&world.stored_marks()), "all is saved once there is room");
}

fn seeded(cases: u32) -> ProptestConfig {
    let cases = std::env::var("PROPTEST_CASES").map_or(cases, |cases| cases.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(11),
        failure_persistence: None,
        max_shrink_iters: 2000,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn nothing_panics_no_edit_is_lost_and_an_address_reopens_its_step(
        link in prop::sample::select(links()),
        forbids_workers in prop::bool::weighted(0.15),
        shares_document: bool,
        events in prop::collection::vec((prop::bool::weighted(0.3).prop_map(usize::from), event()), 0..70),
    ) {
        play(&link, forbids_workers, shares_document, &events);
    }
}

proptest! {
    #![proptest_config(seeded(32))]

    #[test]
    fn all_that_holds_with_notebooks_too(
        link in prop::sample::select(notebook_moves::links()),
        forbids_workers in prop::bool::weighted(0.15),
        shares_document: bool,
        events in prop::collection::vec((prop::bool::weighted(0.3).prop_map(usize::from), event_with_notebooks()), 0..60),
    ) {
        play(&link, forbids_workers, shares_document, &events);
    }

    #[test]
    fn and_with_worksheets(
        link in prop::sample::select(homework_moves::links()),
        forbids_workers in prop::bool::weighted(0.15),
        events in prop::collection::vec((prop::bool::weighted(0.2).prop_map(usize::from), event_with_homework()), 0..80),
    ) {
        play(&link, forbids_workers, false, &events);
    }
}
