//! Answering a notebook's questions, and handing the answers in.

use crate::desk::{Desk, Telling};
use crate::{Answering, Effect, HistoryEntry, Mode, Reader, Screen, TextFile, Work, Workbench};
use finita_document::{Document, Link, fa, pack};
use finita_lesson::{Source, operand_documents};
use finita_marking::{Ask, Paper, Points};
use finita_notebook::{Notebook, QuestionForm, Spot};
use finita_text::Rich;
use std::rc::Rc;

/// In the page's own address: the question at the place is being answered.
const AT_DESK: &str = "answer";

impl Workbench {
    /// The question that is being answered, if one is.
    pub fn desk(&self) -> Option<&Desk> {
        self.reader()?.desk.as_deref()
    }

    pub(super) fn desk_mut(&mut self) -> Option<&mut Desk> {
        self.reader.as_mut().filter(|_| self.screen == Screen::Notebook)?.desk.as_deref_mut()
    }

    /// The drawing that the canvas edits: an answer's, or else the open document.
    pub(crate) fn edited(&mut self) -> &mut Work {
        let desk = self
            .reader
            .as_mut()
            .filter(|_| self.screen == Screen::Notebook)
            .and_then(|reader| reader.desk.as_mut());
        desk.and_then(|desk| desk.work_mut()).unwrap_or(&mut self.work)
    }

    pub(crate) fn on_answering(&mut self, message: Answering) {
        match message {
            Answering::CheckMyTable => self.check_my_table().unwrap_or_else(|cause| self.fail(cause)),
            _ if self.reader().is_none() => {}
            Answering::Open(block) => self.open_question(block),
            Answering::Leave => self.leave_question(),
            Answering::Return => self.return_to_construction(),
            Answering::Name(name) => self
                .reader
                .iter_mut()
                .for_each(|reader| reader.change_paper(|paper| paper.student.clone_from(&name))),
            Answering::HandIn => self.hand_in(),
            Answering::Paste(text) => self.take_as_answer(&text),
            _ => self.desk_mut().into_iter().for_each(|desk| match message.clone() {
                Answering::Table(edit) => desk.edit_table(edit),
                Answering::ShowTable(table) => desk.show_table(table),
                Answering::Draw(is_drawn) => desk.draw_result(is_drawn),
                Answering::Expression(text) => desk.type_expression(text),
                Answering::Working(text) => desk.type_working(text),
                Answering::Check => desk.check(),
                Answering::Hint => desk.tell(Telling::Hint),
                Answering::Why => desk.tell(Telling::Why),
                Answering::Select(fault) => desk.select(fault),
                _ => {}
            }),
        }
    }

    fn open_question(&mut self, block: usize) {
        let is_question = |reader: &&Reader| {
            reader.notebook().blocks().get(block).is_some_and(|own| own.question().is_some())
        };
        let Some(reader) = self.reader().filter(is_question).filter(|_| self.presenting.is_none()) else {
            return;
        };
        if !matches!(reader.mode, Mode::Answering) {
            // Back must return to this place in the page.
            self.jump_to(Spot { block, step: None });
            self.sync_address();
            self.history_entry = HistoryEntry::New;
        }
        self.change_notebook(|reader| reader.mode = Mode::Answering);
        self.jump_to(Spot { block, step: None });
        self.dialog = None;
        self.drop_passing_notice();
    }

    fn leave_question(&mut self) {
        self.change_notebook(|reader| reader.mode = Mode::Reading);
        self.reader.iter_mut().for_each(|reader| reader.jumps += 1);
        (self.dialog, self.history_entry) = (None, HistoryEntry::New);
    }

    pub(super) fn add_desk(&self, reader: &Reader, address: &mut Link) {
        if matches!(reader.mode, Mode::Answering) {
            address.set(AT_DESK, "1");
        }
    }

    /// Goes on answering after a reload, or Forward.
    pub(super) fn resume_desk(&mut self, address: &Link) {
        let is_wanted = address.get(AT_DESK).is_some() && self.presenting.is_none();
        self.reader.iter_mut().filter(|_| is_wanted).for_each(|reader| reader.mode = Mode::Answering);
    }

    /// Goes straight to the table, if the notebook is only there to check one.
    pub(super) fn resume_self_check(&mut self) {
        let reader = self.reader().filter(|reader| reader.is_self_check());
        if let Some((block, _)) = reader.and_then(|reader| reader.notebook().questions().next()) {
            self.change_notebook(|reader| reader.mode = Mode::Answering);
            self.jump_to(Spot { block, step: None });
        }
    }

    /// Keeps the desk on the question of the place, and its marks on what that gives.
    pub(crate) fn refresh_desk(&mut self) {
        let Some(reader) = self.reader.as_mut().filter(|reader| reader.arrival == crate::Arrival::Here)
        else {
            return;
        };
        let block = reader.block().cloned().filter(|_| matches!(reader.mode, Mode::Answering));
        let asked = block.as_ref().and_then(|block| block.question());
        if matches!(reader.mode, Mode::Answering) && asked.is_none() {
            reader.mode = Mode::Reading;
        }
        let asked = asked.filter(|asked| !asked.awaits_name());
        let is_current =
            |desk: &Desk| asked.is_some_and(|asked| Rc::ptr_eq(desk.question(), &asked.question));
        if !reader.desk.as_deref().is_some_and(is_current) {
            reader.close_desk();
            if let Some(asked) = asked {
                let answer = reader.paper().answers.get(&asked.name).cloned().unwrap_or_default();
                let id = format!("{} {}", reader.id, asked.name);
                reader.desk =
                    Some(Desk::new(&asked.name, asked.question.clone(), answer, id, self.lang).into());
            }
            self.save();
        }
        let spotlight = self.desk().map(Desk::spotlight).unwrap_or_default();
        self.play(|player| player.light(spotlight));
    }

    pub(super) fn take_as_answer(&mut self, text: &str) {
        if let Some(Err(cause)) = self.desk_mut().map(|desk| desk.take_text(text)) {
            self.fail(self.lang.desk_not_taken(cause));
        }
    }

    pub(super) fn paper_file(&self) -> Option<TextFile> {
        let reader = self.reader.as_ref().filter(|reader| !reader.paper().is_empty())?;
        let paper = reader.titled_paper();
        Some(TextFile::titled(
            &format!("{} {}", paper.student, reader.title(self.lang)),
            Paper::EXTENSION,
            paper.write(),
        ))
    }

    fn hand_in(&mut self) {
        self.stop_editing_input();
        self.save();
        let is_named = self.reader().is_some_and(|reader| !reader.paper().student.trim().is_empty());
        let Some(file) = self.paper_file().filter(|_| is_named) else {
            return self.fail(self.lang.hand_in_needs_name());
        };
        self.dialog = None;
        self.tell(self.lang.hand_in_done(file.name.as_str()), None);
        self.effects.push(Effect::Download(file));
    }

    /// Takes the answers of a handed-in file, for the questions that have none here.
    pub(super) fn open_paper(&mut self, text: &str) -> Result<Rich, Rich> {
        let lang = self.lang;
        let theirs = Paper::read(text, self.lang)?;
        let is_theirs = |reader: &Reader| reader.titled_paper().worksheet == theirs.worksheet;
        if !self.reader().is_some_and(is_theirs) {
            return Err(lang.paper_needs_worksheet(theirs.worksheet.as_str()));
        }
        let (mut taken, mut left) = (0, 0);
        self.change_notebook(|reader| {
            reader.change_paper(|paper| {
                for (name, answer) in theirs.answers.into_iter().filter(|(_, answer)| !answer.is_blank()) {
                    let own = paper.answers.entry(name).or_default();
                    if own.is_blank() {
                        (*own, taken) = (answer, taken + 1);
                    } else {
                        left += usize::from(*own != answer);
                    }
                }
                if paper.student.trim().is_empty() {
                    paper.student = theirs.student;
                }
            });
        });
        Ok(lang.paper_taken(taken).and(if left > 0 { lang.paper_left(left) } else { Rich::default() }))
    }

    /// Opens a notebook of one question, for the construction on screen.
    fn check_my_table(&mut self) -> Result<(), Rich> {
        let Some(ask) = self.screen.view().and_then(Ask::of_table) else { return Ok(()) };
        self.stop_editing_input();
        self.save();
        let lang = self.lang;
        let subject = self.subject();
        let origin = self.place();
        let (given, second) = match ask {
            Ask::Product => {
                let [first, second] = operand_documents(&subject, crate::player::page_budget())?;
                (first, Some(Source::Packed(&pack(&fa::write(&second))).write()))
            }
            _ => (Document::clone(&subject.document), None),
        };
        let title = format!(
            "{}: {}, {}",
            lang.check_my_table(),
            self.title(),
            ask.view().map_or("", |view| view.title(lang))
        );
        let setting = |name: &str| {
            if name == "second" { second.clone() } else { subject.settings.get(name).map(String::from) }
        };
        let text = QuestionForm::self_check(ask, &title, &given, setting);
        let notebook = Notebook::read(&text, lang);
        let Some((block, _)) = notebook.questions().next() else {
            return Err(notebook.blocks().iter().find_map(|block| block.cause()).unwrap_or_default());
        };
        self.open_text(&text, Spot { block, step: None });
        for reader in self.reader.iter_mut() {
            (reader.mode, reader.origin) = (Mode::Answering, Some(origin.clone()));
        }
        Ok(())
    }

    /// Back from checking one's own table: to where that began, or else to the construction on what was given.
    fn return_to_construction(&mut self) {
        let Some(reader) = self.reader() else { return };
        match (reader.origin.clone(), reader.block().and_then(|block| block.question()?.construction_link()))
        {
            (Some(origin), _) => self.visit(&origin),
            (None, Some(link)) => self.visit(&crate::Place { fragment: link.to_string(), state: None }),
            (None, None) => return,
        }
        self.history_entry = HistoryEntry::New;
    }

    /// Leaves the notebook for a copy of the answer's drawing, on which to run a word.
    pub(super) fn take_answer_out(&mut self) {
        self.stop_editing_input();
        self.save();
        let Some(drawing) = self.desk().and_then(Desk::work).map(|work| Document::clone(work.document()))
        else {
            return;
        };
        let way_back = self.way_back();
        let work = self.new_work(drawing);
        self.switch_to(work);
        self.offer_way_back(way_back);
    }
}

impl Reader {
    /// Whether it is only there to check one's own table.
    pub fn is_self_check(&self) -> bool {
        let mut questions = self.notebook().questions();
        let is_table = |ask: Ask| ask.view().and_then(Ask::of_table).is_some();
        questions
            .next()
            .is_some_and(|(_, only)| is_table(only.question.ask) && only.question.points == Points::NONE)
            && questions.next().is_none()
    }
}
