//! Dialogs, notices, the language, the notation and presenting.

use crate::library::Setting;
use crate::player::Direction;
use crate::{
    Dialog, DialogKind, Effect, Mode, PageMessage, Player, Presenting, Reader, Toggle, Work, Workbench,
    is_local,
};
use finita_document::Link;
use finita_marking::ExerciseForm;
use finita_notebook::{Notebook, Spot, WORKSHEETS};
use finita_text::{Lang, Notation, Rich};

impl Workbench {
    pub(crate) fn on_page(&mut self, message: PageMessage) {
        match message {
            PageMessage::Show(screen) => self.show(screen),
            PageMessage::Key(press, focus) => self.press(&press, focus),
            PageMessage::Toggle(toggle) => self.toggle(toggle),
            PageMessage::ChooseLanguage(lang) => self.choose_language(lang),
            PageMessage::ChooseNotation(notation) => self.choose_notation(notation),
            PageMessage::OpenDialog(kind) => self.open_dialog(kind),
            PageMessage::CloseDialog => self.dialog = None,
            PageMessage::CloseNotice => self.notice = None,
            PageMessage::Remedy => self.remedy(),
            PageMessage::CancelErrand => self.cancel_errand(),
            PageMessage::Export(request) => self.export(&request),
        }
    }

    /// The id and the title of each notebook in the library, the latest first.
    fn notebooks(&self) -> Vec<(String, String)> {
        let title = |text: &str| {
            Notebook::title_of(text, self.lang).unwrap_or_else(|| self.lang.notebook_untitled().to_owned())
        };
        let own = self.library.notebooks().filter(|(id, _)| crate::reader::worksheet_of_id(id).is_none());
        own.map(|(id, record)| (id, title(&record.text))).collect()
    }

    fn open_dialog(&mut self, kind: DialogKind) {
        if self.reader().is_some() && matches!(kind, DialogKind::Exercise | DialogKind::Grades) {
            return;
        }
        self.dialog = Some(match kind {
            DialogKind::Library => Dialog::Library(self.shelf()),
            DialogKind::Examples => {
                Dialog::Examples(WORKSHEETS.iter().map(|class| self.worksheet_progress(class)).collect())
            }
            DialogKind::HandIn if self.reader().is_some() => {
                self.stop_editing_input();
                Dialog::HandIn
            }
            DialogKind::Help => Dialog::Help,
            DialogKind::Export => Dialog::Export,
            // The open automaton's title could give the answer away, so it is not the exercise's.
            DialogKind::Exercise => Dialog::Exercise(ExerciseForm::default()),
            DialogKind::Notation => Dialog::Notation,
            DialogKind::Outline if self.reader().is_some() => Dialog::Outline,
            DialogKind::AddToNotebook if self.reader().is_none() => Dialog::AddToNotebook(self.notebooks()),
            DialogKind::Outline | DialogKind::AddToNotebook | DialogKind::HandIn => return,
            DialogKind::Grades => return self.open_grading(),
        });
    }

    fn choose_language(&mut self, lang: Lang) {
        self.library.remember(Setting::Language, Some(lang.code()));
        self.lang_is_linked = false;
        self.drop_passing_notice();
        self.speak(lang);
    }

    /// Changes the language, of a built-in document too.
    pub(crate) fn speak(&mut self, lang: Lang) {
        if lang.code() == self.lang.code() {
            return;
        }
        self.lang = lang.with(self.lang.notation);
        self.work.findings.clear();
        if let Some(link) = self.work.name() {
            self.work = Work::named(self.work.id().to_owned(), link, self.lang);
            self.translate_settings();
        }
    }

    pub(super) fn choose_notation(&mut self, notation: Notation) {
        let mut link = Link::default();
        notation.add_to(&mut link);
        self.library.remember(Setting::Notation, Some(&link.to_string()));
        self.lang = self.lang.with(notation);
    }

    /// A writer's place is where they last typed, which is not where a class is to begin.
    fn ready_notebook_for_class(&mut self) {
        let Some(mode) = self.reader().map(Reader::mode).filter(|mode| !matches!(mode, Mode::Reading)) else {
            return;
        };
        let was_written = matches!(mode, Mode::Writing | Mode::Drafting(_));
        self.change_notebook(|reader| reader.mode = Mode::Reading);
        if was_written {
            self.jump_to(Spot::default());
        }
    }

    pub(crate) fn toggle(&mut self, toggle: Toggle) {
        match (toggle, &mut self.presenting) {
            (Toggle::Present, presenting) => {
                *presenting = presenting.is_none().then(Presenting::default);
                self.effects.push(Effect::Fullscreen(presenting.is_some()));
                self.wishes.hidden = Default::default();
                self.stop_editing_input();
                self.ready_notebook_for_class();
            }
            (Toggle::Contrast, _) => {
                self.library.remember(Setting::Contrast, (!self.has_contrast()).then_some("high"))
            }
            (Toggle::Qr, _) => self.dialog = self.dialog.is_none().then_some(Dialog::Qr),
            (Toggle::Blank, Some(presenting)) => presenting.is_blank ^= true,
            (Toggle::Ask, Some(presenting)) => presenting.asks ^= true,
            (Toggle::Table, _) => self.toggle_table(),
            (Toggle::Pane(pane), Some(_)) => self.toggle_pane(pane),
            (Toggle::Blank | Toggle::Ask | Toggle::Pane(_), None) => {}
        }
    }

    /// One step either way. A blank screen comes back first, and a class is asked before it is told.
    pub(crate) fn present_step(&mut self, direction: Direction) {
        if let Some(presenting) = self.presenting.as_mut().filter(|presenting| presenting.is_blank) {
            return presenting.is_blank = false;
        }
        let asks = self.presenting.is_some_and(|presenting| presenting.asks);
        let step =
            |player: &mut Player| if asks { player.go_asking(direction) } else { player.go(direction) };
        if self.reader().is_some() && self.presenting.is_some() {
            self.walk(direction, step)
        } else {
            self.play(step)
        }
    }

    pub(crate) fn copy(&mut self, text: String) {
        let caveat = if is_local(&text) { self.lang.link_is_local() } else { "" };
        self.tell(Rich::from(self.lang.copied()).and(caveat), None);
        self.effects.push(Effect::Copy(text));
    }
}
