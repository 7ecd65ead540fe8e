//! Setting a question through its form.

use super::writing::within;
use crate::library::Sort;
use crate::reader::Reader;
use crate::{Dialog, FormEdit, Mode, Shelving, Workbench};
use finita_document::Document;
use finita_notebook::{Block, Notebook, Paragraph, QuestionForm, Spot, Supply};
use std::ops::Range;
use std::rc::Rc;

/// What a new automaton on the canvas begins as.
const FIRST_STATE: &str = "start: q0";

/// A question's form, and what it would make.
pub struct Setter {
    pub form: QuestionForm,
    /// The question that it replaces, or none where a new one is to go.
    blocks: Range<usize>,
    /// The block that it makes; `None` until it has an automaton.
    pub preview: Option<Block>,
    /// The prose before that block.
    pub task: Vec<Paragraph>,
    /// The automata of the library, to choose from.
    pub automata: Vec<Rc<Document>>,
}

impl Setter {
    pub fn is_new(&self) -> bool {
        self.blocks.is_empty()
    }

    pub fn is_sound(&self) -> bool {
        self.preview.as_ref().is_some_and(|block| block.question().is_some())
    }

    /// The notebook's text with it, and its block's number there.
    fn written(&self, notebook: &Notebook) -> (Notebook, usize) {
        let text = match notebook.blocks()[self.blocks.clone()].first().and_then(Block::question) {
            Some(_) => notebook.with_question(self.blocks.start, &self.form.task, &self.form.block()),
            None => notebook.spliced(self.blocks.clone(), &self.form.text()),
        };
        let written = notebook.with_text(&text);
        let after = notebook.blocks().len() - self.blocks.end;
        let block = written.blocks().len().saturating_sub(after + 1);
        (written, block)
    }

    fn refresh(&mut self, notebook: &Notebook) {
        let (written, block) = self.written(notebook);
        self.task = written.task(block);
        self.preview = written.blocks().get(block).filter(|_| !self.form.is_empty()).cloned();
    }
}

impl Workbench {
    pub(super) fn new_worksheet(&mut self) {
        let reader = Reader::new(
            Sort::Notebook.id(self.new_id()),
            &format!("# {}\n", self.lang.worksheet_untitled()),
            self.lang,
        );
        self.open_reader(reader, Spot::default());
        self.change_notebook(|reader| reader.mode = Mode::Writing);
        self.open_setter(1..1);
    }

    pub(super) fn open_setter(&mut self, blocks: Range<usize>) {
        self.change_notebook(|_| {});
        let Some(reader) = self.reader() else { return };
        let blocks = within(blocks, reader);
        let notebook = reader.notebook();
        let form = match notebook.blocks()[blocks.clone()].first() {
            Some(block) if block.question().is_none() && !block.is_faulty_question() => return,
            Some(block) => {
                let mut form = QuestionForm::of(block);
                notebook.task_source(blocks.start).clone_into(&mut form.task);
                form
            }
            None => {
                // An exam's questions all have checking off.
                let before = notebook.questions().rfind(|(block, _)| *block < blocks.start);
                let mut form = QuestionForm::default();
                form.set(
                    "check",
                    if before.is_some_and(|(_, asked)| !asked.question.is_checked) { "off" } else { "" },
                );
                form
            }
        };
        let automata = self.shelf().into_iter().filter_map(|shelved| {
            if let Shelving::Automaton(own) = shelved.content { Some(own) } else { None }
        });
        let mut setter = Setter {
            form,
            blocks,
            preview: None,
            task: Vec::new(),
            automata: automata.filter(|own| !own.states.is_empty()).collect(),
        };
        setter.refresh(notebook);
        self.dialog = Some(Dialog::Question(setter.into()));
    }

    pub(super) fn edit_form(&mut self, edit: FormEdit) {
        let (Some(Dialog::Question(setter)), Some(reader)) = (&mut self.dialog, &self.reader) else { return };
        setter.blocks = within(setter.blocks.clone(), reader);
        let form = &mut setter.form;
        match edit {
            FormEdit::Ask(ask) => form.choose(ask),
            FormEdit::Supply(supply) if Supply::all_for(form.ask).contains(&supply) => form.supply = supply,
            FormEdit::Task(text) => form.task = text,
            FormEdit::Body(text) => form.body = text,
            FormEdit::Set(name, value) => form.set(name, &value),
            FormEdit::Draw if form.body.trim().is_empty() => FIRST_STATE.clone_into(&mut form.body),
            FormEdit::Supply(_) | FormEdit::Save | FormEdit::Draw => {}
        }
        setter.refresh(reader.notebook());
    }

    /// Puts the question into the notebook, and gives its block.
    pub(super) fn save_question(&mut self) -> Option<usize> {
        let Some(Dialog::Question(setter)) = &self.dialog else { return None };
        let (written, block) =
            self.reader().filter(|_| setter.is_sound()).map(|reader| setter.written(reader.notebook()))?;
        self.dialog = None;
        self.change_notebook(|reader| reader.edit(written.text()));
        self.jump_to(Spot { block, step: None });
        Some(block)
    }
}
