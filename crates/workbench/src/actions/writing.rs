//! Writing a notebook: adding the screen to one, and editing, moving and removing its blocks.

use super::walking::Entrance;
use crate::library::{Record, Sort};
use crate::reader::{Arrival, Canvas, Mode, Reader};
use crate::{File, FormEdit, Remedy, Screen, Workbench, Writing};
use finita_document::Link;
use finita_lesson::View;
use finita_notebook::{Live, Notebook, Spot};
use finita_text::Lang;
use std::ops::Range;

impl Workbench {
    pub(crate) fn on_writing(&mut self, message: Writing) {
        match message {
            Writing::New => self.new_notebook(),
            Writing::NewWorksheet => self.new_worksheet(),
            Writing::AddScreen(id) => self.add_screen(id),
            Writing::LeaveCanvas => self.leave_canvas(),
            // The library renames one that is behind the canvas too.
            Writing::Retitle(title) if self.notebook_behind().is_some() => self.retitle(&title),
            _ if self.reader().is_none_or(|reader| reader.arrival != Arrival::Here) => {}
            Writing::Type(text) => self.reader.iter_mut().for_each(|reader| reader.type_draft(&text)),
            Writing::Begin => self.change_notebook(|reader| reader.mode = Mode::Writing),
            Writing::End => {
                self.change_notebook(|reader| reader.mode = Mode::Reading);
                self.drop_passing_notice();
            }
            Writing::Retitle(title) => self.retitle(&title),
            Writing::Undo => self.change_notebook(Reader::undo),
            Writing::Redo => self.change_notebook(Reader::redo),
            Writing::Duplicate(block) => {
                self.change_notebook(|reader| reader.edit(&reader.notebook().doubled(block)))
            }
            Writing::MoveDown(block) => {
                self.change_notebook(|reader| reader.edit(&reader.notebook().swapped(block)))
            }
            Writing::Remove(block) => {
                self.change_notebook(|reader| reader.edit(&reader.notebook().without(block)))
            }
            Writing::Turn { block, view, page } => {
                self.rewrite_block(block, |live, source, lang| Some(live.turned_to(source, view, page, lang)))
            }
            Writing::Feed { block, value } => {
                self.rewrite_block(block, |live, source, lang| live.with_typed(source, value.trim(), lang))
            }
            Writing::EditText(blocks) => {
                self.change_notebook(|reader| reader.begin_draft(within(blocks, reader)))
            }
            Writing::EditQuestion(blocks) => self.open_setter(blocks),
            Writing::Form(edit @ (FormEdit::Save | FormEdit::Draw)) => {
                self.edit_form(edit.clone());
                let drawn = self.save_question().filter(|_| matches!(edit, FormEdit::Draw));
                drawn.into_iter().for_each(|block| self.edit_on_canvas(block..block + 1));
            }
            Writing::Form(edit) => self.edit_form(edit),
            Writing::EditOnCanvas(blocks) => self.edit_on_canvas(blocks),
            Writing::Supply { name, file } => self.supply(&name, file),
        }
    }

    pub(super) fn new_notebook_id(&mut self) -> String {
        Sort::Notebook.id(self.new_id())
    }

    /// Ends any typing, and makes a change. Every player is parked meanwhile, since blocks may move.
    pub(crate) fn change_notebook(&mut self, change: impl FnOnce(&mut Reader)) {
        self.park();
        let Some(reader) = &mut self.reader else { return };
        reader.finish_draft();
        reader.close_desk();
        change(reader);
        let at = reader.at;
        self.enter_block(at, Entrance::AsItIs);
    }

    /// A title may be a new first block, which moves the one that is on the canvas.
    fn retitle(&mut self, title: &str) {
        self.change_notebook(|reader| {
            let count = reader.notebook().blocks().len();
            reader.edit(&Notebook::retitled(&reader.text(), title));
            let added = reader.notebook().blocks().len().saturating_sub(count);
            if let Mode::OnCanvas(Canvas { blocks, .. }) = &mut reader.mode {
                *blocks = blocks.start + added..blocks.end + added;
            }
        });
    }

    /// Gives a live block the text that `rewrite` makes of its present one.
    fn rewrite_block(&mut self, index: usize, rewrite: impl FnOnce(&Live, &str, Lang) -> Option<String>) {
        let lang = self.lang;
        self.change_notebook(|reader| {
            let block = reader.notebook().blocks().get(index).filter(|block| block.question().is_none());
            if let Some(source) = block.and_then(|block| rewrite(block.live()?, block.source(), lang)) {
                reader.edit(&reader.notebook().spliced(index..index + 1, &source));
            }
        });
    }

    fn new_notebook(&mut self) {
        let text = format!("# {}\n", self.lang.notebook_untitled());
        let reader = Reader::new(self.new_notebook_id(), &text, self.lang);
        self.open_reader(reader, Spot::default());
        self.change_notebook(|reader| reader.begin_draft(0..1));
    }

    /// The screen as the text of a block.
    pub(super) fn screen_as_block(&self) -> String {
        let mut screen = Link::default();
        let controls = self.player().map(|player| player.controls()).unwrap_or_default();
        if let Screen::Lesson(view) = self.screen {
            screen.set("view", view.name());
            self.settings.add_to(&mut screen, controls);
            self.wishes.add_to(&mut screen);
            // A field that has not been typed into still has a value.
            for control in controls.iter().filter(|control| self.settings.get(control.setting).is_none()) {
                if let finita_lesson::Input::Expression(usual) = control.input {
                    screen.set(control.setting, usual);
                }
            }
        }
        Live::write(self.work.document(), self.work.name(), &screen, controls)
    }

    pub(super) fn is_screen_blank(&self) -> bool {
        self.work.document().states.is_empty() && self.screen.view().is_none_or(View::needs_document)
    }

    /// Adds the screen to a notebook of the library, or to a new one.
    fn add_screen(&mut self, id: Option<String>) {
        self.dialog = None;
        if self.screen == Screen::Notebook {
            return;
        }
        self.stop_editing_input();
        self.refresh_player();
        if self.is_screen_blank() {
            return self.fail(self.lang.notebook_nothing_to_add());
        }
        let base = id
            .as_ref()
            .filter(|id| Sort::of(id) == Sort::Notebook)
            .and_then(|id| self.library.record(id))
            .cloned();
        let id = id.filter(|_| base.is_some()).unwrap_or_else(|| self.new_notebook_id());
        let before = base
            .as_ref()
            .map_or_else(|| format!("# {}", self.lang.notebook_untitled()), |base| base.text.to_string());
        let text = Notebook::appended(&before, &self.screen_as_block());
        let title =
            Notebook::title_of(&text, self.lang).unwrap_or_else(|| self.lang.notebook_untitled().to_owned());
        match self.reader.as_mut().filter(|reader| reader.id == id) {
            Some(reader) => reader.edit(&text),
            None => {
                let answers = base.as_ref().and_then(|base| base.draft.clone());
                self.library.change(
                    &id,
                    base,
                    Some(Record { text: text.into(), draft: answers }),
                    self.now as u64,
                );
            }
        }
        self.tell(self.lang.notebook_added(title.as_str()), Some(Remedy::OpenNotebook(id)));
    }

    /// Puts a file's automaton into the blocks that want one of this name.
    pub(super) fn supply(&mut self, name: &str, file: File) {
        self.change_notebook(|_| {});
        let Some(reader) = self.reader() else { return };
        let bytes =
            file.bytes.map_err(|error| self.lang.file_failed(file.name.as_str(), self.lang.error(&error)));
        match bytes.and_then(|bytes| reader.notebook().supplied(name, &bytes)) {
            Ok(text) => self.change_notebook(|reader| reader.edit(&text)),
            Err(cause) => self.fail(cause),
        }
    }
}

/// As much of a range, of at most one block, as the notebook has.
pub(super) fn within(blocks: Range<usize>, reader: &Reader) -> Range<usize> {
    let start = blocks.start.min(reader.notebook().blocks().len());
    start..blocks.end.clamp(start, reader.notebook().blocks().len().min(start + 1))
}
