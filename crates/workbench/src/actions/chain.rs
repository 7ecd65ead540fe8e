//! Taking a lesson's result further, and going back along the trail that this leaves.

use crate::address::Owner;
use crate::player::Destination;
use crate::trail::{Stop, Trail};
use crate::{Crumb, HistoryEntry, Screen, Waypoint, Workbench};
use finita_document::{Document, Link};
use finita_lesson::{Input, View};

/// A result that goes straight into another construction is left out of the library, as a linked document is. One
/// with more transitions than this is too large to live in an address.
const MOST_UNSAVED: usize = 1000;
/// A stop's link holds its document if that takes no more bytes than this. A larger one is in the library.
const LONGEST_STOP: usize = 100_000;

impl Workbench {
    /// The trail that led to what is on screen.
    pub fn trail(&self) -> Vec<Crumb> {
        self.work.trail.crumbs(self.screen.view(), self.lang)
    }

    pub(super) fn take_result(&mut self, result: Document, destination: Destination) {
        match destination {
            Destination::Screen(screen) => self.open_result(result, screen),
            Destination::Answer => self.answer_with(result),
        }
    }

    /// The lesson on screen, as a stop.
    fn stop(&self) -> Option<Stop> {
        let player = self.player()?;
        let expression = player.controls().iter().find_map(|control| match control.input {
            Input::Expression(usual) => Some(self.settings.get(control.setting).unwrap_or(usual)),
            _ => None,
        });
        let document = Some(self.work.link()).filter(|link| link.to_string().len() <= LONGEST_STOP);
        let mut link = self.with_screen(document.unwrap_or_default());
        ["at", "try", "lang"].into_iter().for_each(|parameter| link.remove(parameter));
        Some(Stop {
            view: player.view(),
            link,
            work: self.work.id().to_owned(),
            input: expression.unwrap_or(&self.work.document().title).to_owned(),
            is_exercise: self.work.document().exercise.is_some(),
        })
    }

    fn open_result(&mut self, mut result: Document, screen: Screen) {
        let source = self.work.document().title.split(" · ").next().unwrap_or_default();
        if !source.is_empty() && self.screen.view().is_some_and(View::needs_document) {
            result.title = format!("{source} · {}", result.title);
        }
        let is_passing = screen != Screen::Drawing && result.edges.len() <= MOST_UNSAVED;
        let stop = self.stop();
        let trail = self.work.trail.clone();
        let work = self.new_work(result);
        // The same result, opened again, makes no second entry in the library.
        if !self.library.find(&work.record()).is_some_and(|id| self.open_stored(&id)) {
            self.switch_to(if is_passing { work } else { work.kept() });
        }
        self.work.trail = stop.map(|stop| trail.then(stop, self.work.document())).unwrap_or_default();
        self.screen = screen;
    }

    /// Opens the work that a stop was made on, with the trail that it had then.
    fn return_to(&mut self, stop: &Stop, link: &Link, earlier: Vec<Stop>) {
        let owner = Owner { id: stop.work.clone(), was_refused: false, trail: Trail::default() };
        self.arrive(link, Some(&owner));
        // It may have been edited since.
        let linked = link.document().ok().flatten();
        let trail = Trail::of(earlier, linked.as_ref().unwrap_or(self.work.document()));
        self.work.trail = trail.kept_for(self.work.document());
        self.follow_lesson(link);
        self.history_entry = HistoryEntry::New;
    }

    pub(super) fn go_back_to(&mut self, waypoint: Waypoint) {
        let Some((stop, earlier)) = self.work.trail.back_to(waypoint) else { return };
        let mut link = stop.link.clone();
        if waypoint == Waypoint::Origin {
            link.remove("step");
            if stop.view.needs_document() {
                link.set("view", Screen::Drawing.name());
            }
        }
        self.return_to(&stop, &link, earlier);
    }

    /// Puts a result in place of the exercise's drawing, as a step that can be undone.
    fn answer_with(&mut self, mut answer: Document) {
        if self.work.document().exercise.is_none() {
            self.go_back_to(Waypoint::Origin);
        }
        let sheet = self.work.document().clone();
        if sheet.exercise.is_none() {
            return self.open_result(answer, Screen::Drawing);
        }
        answer.title.clone_from(&sheet.title);
        answer.comments.clone_from(&sheet.comments);
        answer.tests.clone_from(&sheet.tests);
        answer.exercise.clone_from(&sheet.exercise);
        if answer.symbols().iter().all(|symbol| sheet.alphabet.contains(symbol)) {
            answer.alphabet.clone_from(&sheet.alphabet);
        }
        self.turn_to(Screen::Drawing);
        self.work.editor.adopt(answer);
        self.work.editor.run(finita_editor::Command::Fit);
        self.tell(self.lang.answer_replaced(), None);
    }
}
