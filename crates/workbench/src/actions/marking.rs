//! Checking and handing in an answer, setting an exercise, and grading.

use crate::player::page_budget;
use crate::{Dialog, Effect, File, Marking, TextFile, Workbench};
use finita_document::{Document, Link, decoded, fa};
use finita_gradebook::{Pile, workbook_of_grades};
use finita_marking::{Design, ExerciseForm, Finding, Grade, Grader, Paper, findings};
use finita_text::Rich;

impl Workbench {
    pub(crate) fn on_marking(&mut self, message: Marking) {
        match message {
            Marking::Check => self.check(),
            Marking::Hint => self.hint(),
            Marking::DownloadWorkbook => self.download_workbook(),
            Marking::HandInLink => {
                let answer = self.answer();
                self.copy(self.shared(Link::of(&answer)));
                self.repeat_warning();
            }
            Marking::HandInFile => {
                let answer = self.answer();
                self.effects.push(Effect::Download(TextFile::titled(
                    &answer.title,
                    "fa",
                    fa::write(&answer),
                )));
                self.repeat_warning();
            }
            Marking::FillForm(filled) => {
                if let Some(Dialog::Exercise(form)) = &mut self.dialog {
                    *form = filled;
                }
            }
            Marking::CopyExerciseLink => {
                if let Some(sheet) = self.sheet() {
                    self.copy(self.link_to(&sheet));
                }
            }
            Marking::TryExercise => {
                if let Some(sheet) = self.sheet() {
                    self.open_sheet(sheet);
                }
            }
            Marking::Grade(file) => self.grade(file),
            Marking::DownloadGrades => {
                if let Some(Dialog::Grades(grades)) = &self.dialog {
                    let file =
                        TextFile::titled(self.lang.grade_title(), "csv", Grade::csv(grades, self.lang));
                    self.effects.push(Effect::Download(file.for_spreadsheets()));
                }
            }
        }
    }

    /// The text pane's first error, in words.
    fn text_error(&self) -> Option<Rich> {
        self.work.errors().first().map(|error| self.lang.error(error))
    }

    /// A verdict on a drawing that the text has left behind would be one on the wrong answer.
    fn check(&mut self) {
        self.work.editor.settle();
        self.save();
        let document = self.work.document();
        let Some(exercise) = &document.exercise else { return };
        self.work.findings = match self.text_error() {
            Some(cause) => vec![Finding::unmet(self.lang.check_stale(cause))],
            None => findings(exercise, document, page_budget(), self.lang),
        };
        self.work.hints.clear();
    }

    /// Gives the next hint for the drawing as it is, after checking it.
    fn hint(&mut self) {
        self.work.editor.settle();
        self.save();
        if self.work.findings.is_empty() {
            self.check();
        }
        let document = self.work.document();
        let Some(exercise) = document.exercise.as_ref().filter(|_| self.text_error().is_none()) else {
            return;
        };
        let mut hints = Design::of_exercise(exercise).hints(document, page_budget(), self.lang);
        hints.truncate(self.work.hints.len() + 1);
        self.work.hints = hints;
    }

    fn download_workbook(&mut self) {
        let Some(Dialog::Grades(grades)) = &self.dialog else { return };
        let name = TextFile::titled(self.lang.grade_title(), "xlsx", String::new()).name;
        match workbook_of_grades(grades, self.lang) {
            Ok(bytes) => self.effects.push(Effect::DownloadBytes { name, bytes }),
            Err(cause) => self.fail(cause),
        }
    }

    /// Why what would be handed in is not the answer that the student may take it for.
    pub fn hand_in_warning(&self) -> Option<Rich> {
        let lang = self.lang;
        let document = self.work.document();
        match (self.text_error(), document.states.is_empty()) {
            (Some(cause), true) => Some(lang.hand_in_blank(cause)),
            (Some(cause), false) => Some(lang.hand_in_stale(cause)),
            (None, true) => Some(lang.hand_in_empty().into()),
            (None, false) => document.start.is_none().then(|| lang.error_no_start().into()),
        }
    }

    fn repeat_warning(&mut self) {
        if let Some(warning) = self.hand_in_warning() {
            self.fail(warning);
        }
    }

    /// What is handed in: the drawing, with a faulty text as its comments so that the instructor can read it.
    fn answer(&mut self) -> Document {
        self.work.editor.settle();
        self.save();
        let mut answer = Document::clone(self.work.document());
        if let Some(draft) = self.work.draft() {
            answer.comments.extend(
                [self.lang.draft_follows()].into_iter().chain(draft.lines()).map(|line| format!(" {line}")),
            );
        }
        answer
    }

    /// The students' link for an exercise, or what is wrong with its form.
    pub fn exercise_link(&self, form: &ExerciseForm) -> Result<String, Rich> {
        Ok(self.link_to(&form.sheet(self.work.document(), page_budget(), self.lang)?))
    }

    fn sheet(&self) -> Option<Document> {
        let Some(Dialog::Exercise(form)) = &self.dialog else { return None };
        form.sheet(self.work.document(), page_budget(), self.lang).ok()
    }

    fn grader(&self) -> Result<Grader, Rich> {
        Grader::new(self.work.document(), page_budget(), self.lang).map_err(|error| self.lang.error(&error))
    }

    pub(crate) fn open_grading(&mut self) {
        match self.grader() {
            Ok(_) if matches!(self.dialog, Some(Dialog::Grades(_))) => {}
            Ok(_) => self.dialog = Some(Dialog::Grades(Vec::new())),
            Err(cause) => self.fail(cause),
        }
    }

    fn grade(&mut self, File { name, bytes }: File) {
        if let (Ok(grader), Some(Dialog::Grades(grades))) = (self.grader(), &mut self.dialog) {
            let is_paper = |bytes: &[u8]| decoded(bytes).is_ok_and(|(text, _)| Paper::is_meant(&text));
            let bytes = match bytes {
                _ if Pile::is_zip(&name) => Err(self.lang.grade_zip().into()),
                Ok(bytes) if is_paper(&bytes) => Err(self.lang.grade_paper().into()),
                bytes => bytes.map_err(|error| self.lang.error(&error)),
            };
            grades.extend(grader.file(&name, bytes));
        }
    }
}
